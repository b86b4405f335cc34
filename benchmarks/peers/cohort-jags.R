# The independent variant of the salmon cohort model in JAGS. Usage: Rscript cohort-jags.R SHARED
shared <- commandArgs(trailingOnly = TRUE)[1]
here <- dirname(sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
source(file.path(here, "measure.R"))

folder <- file.path(shared, "data", "miramichi-salmon-simulated")
stages <- read.csv(file.path(folder, "stages.csv"))
rivers <- read.csv(file.path(folder, "rivers.csv"))
year <- stages$year - min(stages$year) + 1
river <- match(stages$group, rivers$group)
stage <- match(stages$stage, c("fry", "small_parr", "large_parr", "one_sea_winter", "two_sea_winter"))
count <- nrow(rivers)
observed <- array(NA_real_, c(max(year), count, 5))
# The stage numbered k is first expected in year k, and the adults a year later, after the smolts.
used <- year >= c(1, 2, 3, 5, 6)[stage]
observed[cbind(year, river, stage)[used, ]] <- log(stages$abundance[used])
data <- list(
  L = observed, Y = max(year), K = count, H = rivers$wetted_area / 100,
  cv = as.vector(tapply(stages$log_se[stage == 1], river[stage == 1], mean)),
  zr = seq_len(count), pr = seq_len(count), shift = rep(0, count)
)
starts <- list(f = matrix(4, max(year), count), z = matrix(4.5, max(year), count), sg = matrix(0.3, count, 4))
monitored <- c("sf", "sp", "m", "s2", "sg", "f", "p", "z")
measure_jags(file.path(shared, "peers", "cohort.jags"), data, starts, monitored, warm_up = 2000, kept = 15000)
