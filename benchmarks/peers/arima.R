# auto.arima and ets on ln catch, scored like harvestfit's relativeMae: 3 seasons ahead.
# Rscript arima.R FILE ORIGINS; FILE starts with the columns of series, year and catch. Prints the geometric mean over the series.
suppressMessages(library(forecast))
given <- commandArgs(trailingOnly = TRUE)

relative_errors <- function(pelts) {
  logs <- log(pelts)
  total <- c(naive = 0, arima = 0, ets = 0)
  for (origin in length(logs) - 2 - seq_len(as.integer(given[2]))) {
    known <- logs[seq_len(origin)]
    said <- cbind(logs[origin], as.numeric(forecast(auto.arima(known), h = 3)$mean), as.numeric(forecast(ets(known), h = 3)$mean))
    total <- total + colSums(abs(said - logs[origin + 1:3]))
  }
  total[c("arima", "ets")] / total["naive"]
}

table <- read.csv(given[1])
cat(exp(rowMeans(log(sapply(split(table[[3]], table[[1]]), relative_errors)))), "\n")
