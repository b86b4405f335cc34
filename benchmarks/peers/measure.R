# What every sampler's script measures: the smallest bulk ESS per CPU second, warm-up included.
cpu_seconds <- function(expression) sum(system.time(expression)[c("user.self", "sys.self")])

report_speed <- function(draws, seconds) {
  ess <- posterior::summarise_draws(posterior::as_draws_array(draws), "ess_bulk")
  least <- which.min(ess$ess_bulk)
  cat(sprintf("%.1f CPU s; smallest bulk ESS %.0f (%s)\n", seconds, ess$ess_bulk[least], ess$variable[least]))
  cat(sprintf("%.4g\n", ess$ess_bulk[least] / seconds))
}

# Four seeded chains. Building the model is not timed; adaptation and burn-in are.
measure_jags <- function(file, data, starts, monitored, warm_up, kept) {
  inits <- lapply(1:4, function(chain) c(starts, .RNG.name = "base::Mersenne-Twister", .RNG.seed = chain))
  model <- rjags::jags.model(file, data, inits, n.chains = 4, n.adapt = 0, quiet = TRUE)
  seconds <- cpu_seconds({
    rjags::adapt(model, warm_up / 2, end.adaptation = TRUE, progress.bar = "none")
    update(model, warm_up / 2, progress.bar = "none")
    draws <- rjags::coda.samples(model, monitored, kept, progress.bar = "none")
  })
  report_speed(draws, seconds)
}

# Compiles a TMB model away from its source, and loads it.
load_tmb <- function(file) {
  copy <- file.path(tempdir(), basename(file))
  file.copy(file, copy)
  TMB::compile(copy, "-O2")
  invisible(dyn.load(TMB::dynlib(sub("\\.cpp$", "", copy))))
}
