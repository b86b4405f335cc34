# The sturgeon tag model in TMB: seconds for one fit with its errors. Usage: Rscript brownie-tmb.R SHARED
shared <- commandArgs(trailingOnly = TRUE)[1]
here <- dirname(sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
source(file.path(here, "measure.R"))
load_tmb(file.path(shared, "peers", "brownie.cpp"))

tags <- read.csv(file.path(shared, "data", "sturgeon-tags", "tags.csv"))
years <- min(tags$release_year):max(tags$recapture_year)
cell <- cbind(match(tags$release_year, years), match(tags$recapture_year, years))
data <- list(released = rep(0, length(years)), recaptured = matrix(0, length(years), length(years)))
data$released[cell[, 1]] <- tags$released
data$recaptured[cell] <- tags$recaptured
starts <- list(log_f = rep(log(0.1), length(years)), log_mixing = rep(0, 4), log_m = log(0.06), logit_retention = qlogis(0.9), logit_reporting = 30)

fit <- function() {
  model <- TMB::MakeADFun(data, starts, list(log_m = factor(NA), logit_reporting = factor(NA)), DLL = "brownie", silent = TRUE)
  best <- nlminb(model$par, model$fn, model$gr)
  TMB::sdreport(model)
  best$objective
}

objective <- fit()
repeats <- 200
seconds <- cpu_seconds(for (i in seq_len(repeats)) fit()) / repeats
cat(sprintf("objective %.3f\n%.4g\n", objective, seconds))
