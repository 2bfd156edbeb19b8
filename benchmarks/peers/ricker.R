# Ricker's curve with lognormal errors by nlsLM, as an R user would fit it from several starts.
# Rscript ricker.R FILE STARTS; FILE has the columns stock, spawners and recruits. The last row of the output has the seconds that the fits took.
library(minpack.lm)
given <- commandArgs(trailingOnly = TRUE)
set.seed(1)

least_squares <- function(broods) {
  one_start <- function() {
    start <- list(a = mean(broods$recruits) / mean(broods$spawners) * exp(runif(1, -1, 1)), b = exp(runif(1, -1.6, 1.6)) / mean(broods$spawners))
    tryCatch(deviance(suppressWarnings(nlsLM(log(recruits) ~ log(a * spawners * exp(-b * spawners)), broods, start))), error = function(fault) Inf)
  }
  min(replicate(as.integer(given[2]), one_start()))
}

table <- read.csv(given[1])
stocks <- split(table, table$stock)
seconds <- system.time(rss <- sapply(stocks, least_squares))[["elapsed"]]
write.csv(data.frame(rss = c(rss, seconds = seconds)), quote = FALSE)
