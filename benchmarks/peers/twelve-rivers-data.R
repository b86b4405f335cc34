# The data of the hierarchical Ricker model, as both of its peers take them.
twelve_rivers <- function(shared) {
  folder <- file.path(shared, "data", "salmon-rivers-simulated")
  cohorts <- read.csv(file.path(folder, "stock_recruit.csv"))
  rivers <- read.csv(file.path(folder, "rivers.csv"))
  rivers <- rivers[rivers$group %in% cohorts$group, ]
  log_area <- log(rivers$wetted_area)
  list(
    N = nrow(cohorts), K = nrow(rivers), river = match(cohorts$group, rivers$group),
    S = as.numeric(cohorts$spawners), R = as.numeric(cohorts$recruits),
    x = log_area - mean(log_area), m = mean(log(cohorts$spawners))
  )
}
