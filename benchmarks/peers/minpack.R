# The squirrel model by MINPACK's Levenberg-Marquardt, as an R user would fit it.
# Rscript minpack.R FILE STARTS RESAMPLES; FILE has pelts, cones and, for many series, stock.
library(minpack.lm)
given <- commandArgs(trailingOnly = TRUE)
set.seed(1)

# The search runs over ln a, the least crowding, b1, b2, s, ln H and ln Z0.
box <- list(low = c(0, 0, 0, 0, 0.3, -3, -3), high = c(log(50), 5, 5, 5, 3, 9, 9))
first <- list(low = c(0.7, 0, 0, 0, 0.6, 1.5, 2.5), high = c(2.7, 0.05, 0.04, 0.04, 1.5, 4, 4.5))

trajectory <- function(p, cones) {
  relief <- p[3] * cones[-length(cones)] + p[4] * cones[-1]
  b <- c(p[2] + max(relief) - relief, 0)
  growth <- exp(p[1])
  s <- p[5]
  h <- exp(p[6])
  z <- exp(p[7])
  y <- numeric(length(cones))
  for (t in seq_along(y)) {
    x <- z / (1 + (z / h)^s)
    y[t] <- z - x
    z <- growth * x * exp(-b[t] * x)
  }
  y
}

descend <- function(from, pelts, cones) {
  misfit <- function(p) trajectory(p, cones) - pelts
  suppressWarnings(nls.lm(from, box$low, box$high, misfit, control = list(maxiter = 200)))
}

least_squares <- function(one) {
  runs <- lapply(seq_len(as.integer(given[2])), function(i) descend(runif(7, first$low, first$high), one$pelts, one$cones))
  winner <- runs[[which.min(vapply(runs, deviance, 0))]]
  expected <- trajectory(winner$par, one$cones)
  for (i in seq_len(as.integer(given[3]))) {
    descend(winner$par, expected + sample(one$pelts - expected, replace = TRUE), one$cones)
  }
  deviance(winner)
}

table <- read.csv(given[1])
all_series <- split(table, if (is.null(table$stock)) "series" else table$stock)
write.csv(data.frame(rss = vapply(all_series, least_squares, 0)), quote = FALSE)
