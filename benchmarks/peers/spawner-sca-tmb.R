# The case spawner-sca-margaree in TMB: four variants with standard errors, and five peels of the third without.
# Compiling the model and reading the tables are not timed. Usage: Rscript spawner-sca-tmb.R SHARED
shared <- commandArgs(trailingOnly = TRUE)[1]
here <- dirname(sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
source(file.path(here, "measure.R"))

load_tmb(file.path(shared, "peers", "spawner_sca.cpp"))

read_table <- function(name) read.csv(file.path(shared, "data", "margaree-alewife", name))
catches <- read_table("catch.csv")
ages <- read_table("ages-raised.csv")
indices <- read_table("index-with-simulated-larvae.csv")
weights <- read_table("weights.csv")$weight

fit <- function(series, estimate_m = FALSE, normal = FALSE, last = 2019, errors = TRUE) {
  years <- 1983:last
  count <- length(years)
  landings <- catches$catch[seq_len(count)]
  cells <- subset(expand.grid(p = 0:8, first = 2:6, t = seq_len(count)), first + p <= 10)
  found <- match(paste(years[cells$t], cells$first + cells$p, cells$p), paste(ages$year, ages$age, ages$previous_spawnings))
  fish <- ifelse(is.na(found), 0, ages$count[found])
  total <- ave(fish, cells$t, FUN = sum)
  raised <- fish * landings[cells$t] / pmax(1e-9, ave(fish * weights[cells$first + cells$p - 1], cells$t, FUN = sum))
  sampled <- as.integer(tapply(fish, cells$t, sum) > 0)
  cohort <- paste(cells$first, pmax(1, cells$t - cells$p))
  live <- ave(fish, cohort, FUN = sum) > 0
  cohort <- factor(cohort[live])
  index <- indices[indices$series %in% series & indices$year <= last, ]
  on_ssb <- series == "larvae"
  data <- list(
    cy = cells$t[live] - 1, cm = cells$first[live] - 2, cp = cells$p[live], cs = as.integer(cohort) - 1,
    obs = (if (normal) raised else fish * pmin(1, 500 / pmax(1, total)))[live], sampled = sampled, w = weights,
    landings = landings, catch_weight = 200 * (1 - normal * sampled),
    iy = index$year - 1983, is = match(index$series, series) - 1, index = index$index,
    index_weight = ifelse(index$series == "cpue", 50, 5) + 0, on_ssb = as.integer(on_ssb),
    normal = as.integer(normal), tie_final = as.integer(length(series) == 0), ages_weight = 1, Mj = 0.4, M_prior = c(0, 0)
  )
  starts <- list(
    log_n = log(as.vector(tapply(raised[live], cohort, sum))), logit_u = rep(0, count), z_init = 1, log_M = log(if (estimate_m) 0.5 else 0.4),
    log_q = vapply(series, function(name) mean(log(index$index[index$series == name])) - mean(log(2 * landings)), 0), h = rep(1, length(series))
  )
  map <- list()
  if (!estimate_m) map$log_M <- factor(NA)
  if (any(on_ssb)) map$h <- factor(ifelse(on_ssb, NA, seq_along(series)))
  if (length(series) == 0) map$logit_u <- factor(c(seq_len(count - 1), NA))
  model <- TMB::MakeADFun(data, starts, map, DLL = "spawner_sca", silent = TRUE)
  best <- nlminb(model$par, model$fn, model$gr, control = list(iter.max = 5000, eval.max = 10000))
  if (errors) TMB::sdreport(model)
  best$objective
}

seconds <- cpu_seconds({
  objectives <- c(fit(c("cpue", "larvae"), TRUE), fit(character()), fit("cpue", TRUE), fit(character(), normal = TRUE))
  for (last in 2018:2014) fit("cpue", TRUE, last = last, errors = FALSE)
})
cat(sprintf("%.2f CPU s; objectives %s\n", seconds, paste(sprintf("%.3f", objectives), collapse = ", ")))
cat(sprintf("%.4g\n", seconds))
