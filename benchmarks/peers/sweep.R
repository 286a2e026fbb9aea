# The sweeps with deSolve and models written in R.
# usage: sweep.R cholera|toxoplasmosis|delay RUNS. Prints the sum of the final values, and the seconds taken.
library(deSolve)
cholera <- function(t, y, beta) {
  infection <- 0.02 * y[1] * y[5] / (100 + y[5]) + beta * y[1] * y[4] / (100 + y[4])
  list(c(0.4 - infection - 0.04 * y[1], infection - 0.05 * y[2], 0.01 * y[2] - 0.04 * y[3], y[2] - 0.1 * y[4], 0.1 * y[4] - 0.1 * y[5]))
}
toxoplasmosis <- function(t, y, beta, shedding = y[6]) {
  people <- 0.0206 * y[1] * y[4]
  cats <- beta * y[5] * y[4]
  list(c(0.0233 - people - 0.0233 * y[1], people - 0.5233 * y[2], 0.5 * y[2] - 0.0233 * y[3], 0.2 * shedding - 0.0384 * y[4],
         0.01153 - cats - 0.01153 * y[5], cats - 0.51153 * y[6], 0.5 * y[6] - 0.01153 * y[7]))
}
delayed <- function(t, y, beta) toxoplasmosis(t, y, beta, if (t <= 2) 0.2 else lagvalue(t - 2, 6))
start <- c(0.9, 0.1, 0, 0, 0.8, 0.2, 0)
run <- switch(commandArgs(TRUE)[1],
  cholera = function(share) lsoda(c(7, 2, 1, 10, 10), c(0, 500), cholera, 0.005 + 0.495 * share, rtol = 1e-8, atol = 1e-10)[2, 3],
  toxoplasmosis = function(share) lsoda(start, c(0, 500), toxoplasmosis, 0.2 + 0.8 * share, rtol = 1e-8, atol = 1e-10)[2, 5],
  delay = function(share) dede(start, seq(0, 500, 2), delayed, 0.2 + 0.8 * share, rtol = 1e-8, atol = 1e-10)[251, 5])
took <- system.time(total <- sum(sapply(seq(0, 1, length.out = as.integer(commandArgs(TRUE)[2])), run)))
cat(format(total, digits = 15), took[["elapsed"]], "\n")
