# Times one workload in gstat: Rscript gstat.R JOB FOLDER. It saves the answer there as doubles.
suppressMessages({library(sp); library(gstat)})
job <- commandArgs(TRUE)[1]
folder <- commandArgs(TRUE)[2]

samples <- read.csv(file.path(folder, if (job == "variogram") "large.csv" else "medium.csv"))
coordinates(samples) <- c("x", "y", "z")
centre <- function(corner, count) corner + 15 * (seq_len(count) - 0.5)
blocks <- expand.grid(x = centre(350000, 48), y = centre(6300000, 68), z = centre(2500, 31))
coordinates(blocks) <- c("x", "y", "z")
# gstat's exponential takes a third of the practical range, and its major axis must be the longest.
model <- vgm(psill = 0.85, model = "Exp", range = 140 / 3, nugget = 0.15, anis = c(0, 90, 0, 0.5, 0.5))
offsets <- 15 * ((1:4 - 0.5) / 4 - 0.5)
kriged <- function(formula, ...) krige(formula, samples, blocks, model, nmax = 32, debug.level = 0, ...)@data

set.seed(1)
seconds <- system.time(answer <- switch(job,
  block = kriged(cu ~ 1, block = expand.grid(x = offsets, y = offsets, z = offsets)),
  point = kriged(cu ~ 1),
  sequential = kriged(gauss ~ 1, beta = 0, nsim = 25),
  variogram = variogram(gauss ~ 1, samples, cutoff = 307.5, boundaries = c(0, 15 * 0:20 + 7.5))[1:3]
))[["elapsed"]]
writeBin(as.double(unlist(answer, use.names = FALSE)), file.path(folder, paste0(job, ".gstat")))
cat(sprintf('{"seconds": %f}\n', seconds))
