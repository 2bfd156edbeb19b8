# auto.arima and ets on ln catch, scored like harvestfit's relativeMae: 20 origins, 3 seasons ahead.
# Rscript arima.R FILE; FILE has series and pelts. Prints the geometric mean over the series.
suppressMessages(library(forecast))

relative_errors <- function(pelts) {
  logs <- log(pelts)
  total <- c(naive = 0, arima = 0, ets = 0)
  for (origin in length(logs) - 22:3) {
    known <- logs[seq_len(origin)]
    said <- cbind(logs[origin], as.numeric(forecast(auto.arima(known), h = 3)$mean), as.numeric(forecast(ets(known), h = 3)$mean))
    total <- total + colSums(abs(said - logs[origin + 1:3]))
  }
  total[c("arima", "ets")] / total["naive"]
}

table <- read.csv(commandArgs(trailingOnly = TRUE)[1])
cat(exp(rowMeans(log(sapply(split(table$pelts, table$series), relative_errors)))), "\n")
