# The hierarchical Ricker model of twelve rivers in JAGS. Usage: Rscript twelve-rivers-jags.R SHARED
shared <- commandArgs(trailingOnly = TRUE)[1]
here <- dirname(sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
source(file.path(here, "measure.R"))
source(file.path(here, "twelve-rivers-data.R"))

data <- twelve_rivers(shared)
data$y <- log(data$R / data$S)
data$R <- NULL
starts <- list(mh = 0, th = 1, a = data$m, b = 1, ts = 1, mt = 10, bt = 1, ls = data$m + data$x)
monitored <- c("lh", "ls", "tau", "mh", "th", "a", "b", "ts", "mt", "bt")
measure_jags(file.path(shared, "peers", "hierarchical.jags"), data, starts, monitored, warm_up = 1000, kept = 10000)
