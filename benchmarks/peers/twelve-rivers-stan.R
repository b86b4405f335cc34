# The hierarchical Ricker model of twelve rivers in Stan. Usage: Rscript twelve-rivers-stan.R SHARED
shared <- commandArgs(trailingOnly = TRUE)[1]
here <- dirname(sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
source(file.path(here, "measure.R"))
source(file.path(here, "twelve-rivers-data.R"))

data <- twelve_rivers(shared)
# Debian's BH package is empty, and leaves Boost to the system.
boost <- if (dir.exists(system.file("include", "boost", package = "BH"))) NULL else "/usr/include"
model <- rstan::stan_model(file.path(shared, "peers", "hierarchical.stan"), boost_lib = boost)
starts <- function() list(a = data$m, b = 1, ls = data$m + data$x)
seconds <- cpu_seconds(
  fit <- rstan::sampling(model, data, chains = 4, cores = 1, warmup = 1000, iter = 3500, init = starts, seed = 1, refresh = 0)
)
report_speed(rstan::extract(fit, "lp__", include = FALSE, permuted = FALSE), seconds)
