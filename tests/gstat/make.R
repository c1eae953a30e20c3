# Writes the tables of this folder with gstat 2.1: cd tests/gstat && Rscript make.R
suppressMessages({library(sp); library(gstat)})
save_table <- function(table, name) {
  write.csv(table, paste0(name, ".csv"), row.names = FALSE, quote = FALSE)
}
placed <- function(table, axes) {
  coordinates(table) <- axes
  table
}

set.seed(1)
table <- round(data.frame(x = runif(60, 0, 100), y = runif(60, 0, 80), z = runif(60, 0, 40)), 1)
table$grade <- with(table, round(exp(sin(x / 20 + y / 30) / 2 + z / 80 + rnorm(60, 0, 0.3)), 2))
save_table(table, "samples")

# The exponential's range is a third of the practical one, and a dip of -25 is 335.
cases <- list(
  "2d" = list(
    axes = c("x", "y"), count = c(4, 3), size = c(25, 20), points = c(4, 2),
    model = vgm(0.2, "Sph", 70, anis = c(115, 0.4), add.to = vgm(0.1, "Exp", 10, 0.05))
  ),
  "3d" = list(
    axes = c("x", "y", "z"), count = c(3, 2, 2), size = c(25, 20, 10), points = c(4, 2, 2),
    model = vgm(0.2, "Sph", 80, anis = c(40, 335, 15, 0.5, 0.25), add.to = vgm(0.1, "Exp", 10, 0.05))
  )
)
for (name in names(cases)) with(cases[[name]], {
  lattice <- function(...) setNames(expand.grid(Map(...)), axes)
  samples <- placed(table, axes)
  blocks <- lattice(function(n, side) 5 + side * (1:n - 0.5), count, size)
  offsets <- lattice(function(n, side) side * ((1:n - 0.5) / n - 0.5), points, size)
  centres <- placed(blocks, axes)
  kriged <- function(formula, ...) krige(formula, samples, centres, model, debug.level = 0, ...)@data
  results <- list(
    ordinary = kriged(grade ~ 1),
    simple = kriged(grade ~ 1, beta = 1.1),
    trend = kriged(reformulate(axes, "grade")),
    block = kriged(grade ~ 1, block = offsets),
    simple_block = kriged(grade ~ 1, beta = 1.1, block = offsets),
    trend_block = kriged(reformulate(axes, "grade"), block = offsets),
    moving = kriged(grade ~ 1, nmax = 10, maxdist = 24)
  )
  for (own in names(results)) blocks[paste0(own, c("", "_variance"))] <- results[[own]]
  blocks$inverse_distance <- idw(grade ~ 1, samples, centres, idp = 3, debug.level = 0)$var1.pred
  save_table(signif(blocks, 9), paste0("kriging_", name))

  left_out <- krige.cv(grade ~ 1, samples, model, verbose = FALSE)
  left_out <- data.frame(estimate = left_out$var1.pred, variance = left_out$var1.var)
  save_table(signif(left_out, 9), paste0("crossvalidation_", name))

  # In 3-D gstat's directions are wedges where ours are cones, so it takes all directions there.
  directions <- if (name == "2d") list(alpha = c(25, 115), tol.hor = 30)
  edges <- list(boundaries = c(0, 12 * (0:4 + 0.5)))
  curves <- do.call(variogram, c(list(grade ~ 1, samples), edges, directions))
  curves <- data.frame(pairs = curves$np, distance = curves$dist, gamma = curves$gamma)
  save_table(signif(curves, 9), paste0("variogram_", name))
})
