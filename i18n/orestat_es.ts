<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>Orestat</name>
<message><source>'{name}' is given twice.</source>
  <translation type="unfinished"></translation></message>
<message><source>'{text}' is not a coordinate system. Type a code such as EPSG:32719.</source>
  <translation type="unfinished"></translation></message>
<message><source>'{unit}' is not a unit of grade. Use one of: {units}.</source>
  <translation type="unfinished"></translation></message>
<message><source>'{word}' is not a direction. Type azimuths such as 75; 165, or azimuth/dip, or downhole, all or fan.</source>
  <translation type="unfinished"></translation></message>
<message><source>'{word}' is not a shape. Use some of: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>(none)</source>
  <translation type="unfinished"></translation></message>
<message><source>({axes}) has two lengths, but the data are 3-D. Add the third, which is vertical before rotation.</source>
  <translation type="unfinished"></translation></message>
<message><source>0 means no limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>1 in each block that is kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>1 measured, 2 indicated, 3 inferred, 4 unclassified; or 1 ore, 2 uncertain, 3 waste.</source>
  <translation type="unfinished"></translation></message>
<message><source>1,000</source>
  <translation>1 000</translation></message>
<message><source>2σ (% of the mean)</source>
  <translation type="unfinished"></translation></message>
<message><source>3-D points at the composites' middles.</source>
  <translation type="unfinished"></translation></message>
<message><source>50 or more give a steady 5–95% band.</source>
  <translation type="unfinished"></translation></message>
<message><source>5–95%</source>
  <translation type="unfinished"></translation></message>
<message><source>A 2-D grid has no benches. Untick 'by bench'.</source>
  <translation type="unfinished"></translation></message>
<message><source>A 2-D grid has no elevations to compare with a surface. Use a 3-D grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>A 3-D grid in the collars' coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><source>A 3-D grid's blocks have their own height. Leave the thickness empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>A 3-D line for each hole.</source>
  <translation type="unfinished"></translation></message>
<message><source>A CSV file can't hold lines. Write {what} as a GeoPackage.</source>
  <translation type="unfinished"></translation></message>
<message><source>A GeoTIFF with a band for each level of each realization.</source>
  <translation type="unfinished"></translation></message>
<message><source>A GeoTIFF with a band for each level.</source>
  <translation type="unfinished"></translation></message>
<message><source>A GeoTIFF with a named band for each level of each statistic.</source>
  <translation type="unfinished"></translation></message>
<message><source>A band holds 90% of the realizations.</source>
  <translation type="unfinished"></translation></message>
<message><source>A block has a value but no density. Fill the density grid, or use the plain mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>A block needs more than one point. Raise the discretization.</source>
  <translation type="unfinished"></translation></message>
<message><source>A block would be conditioned on {count:,} samples, and the limit is {limit:,}. Set the most samples to use; a few dozen are enough.</source>
  <translation type="unfinished"></translation></message>
<message><source>A block's truth is the mean of those in it.</source>
  <translation type="unfinished"></translation></message>
<message><source>A bracket needs two parts or more, with | between them.</source>
  <translation type="unfinished"></translation></message>
<message><source>A by-product</source>
  <translation type="unfinished"></translation></message>
<message><source>A class needs {holes} holes within {limits}, in turn.</source>
  <translation type="unfinished"></translation></message>
<message><source>A cross variogram needs a second field. Choose one.</source>
  <translation type="unfinished"></translation></message>
<message><source>A dip or a roll needs three lengths. Add the minor one.</source>
  <translation type="unfinished"></translation></message>
<message><source>A direction's azimuth is up to 360 degrees, and its dip from -90 to 90.</source>
  <translation type="unfinished"></translation></message>
<message><source>A downhole variogram needs each sample's hole. Choose the hole field.</source>
  <translation type="unfinished"></translation></message>
<message><source>A fraction, such as 0.87.</source>
  <translation type="unfinished"></translation></message>
<message><source>A grade, or one for each domain as in Oxide: 3; Sulphide: 8.</source>
  <translation type="unfinished"></translation></message>
<message><source>A grid has no holes. Leave out the downhole direction.</source>
  <translation type="unfinished"></translation></message>
<message><source>A grid of codes. The zone 'all' is the whole model.</source>
  <translation type="unfinished"></translation></message>
<message><source>A kriging system would hold {count:,} samples, and the limit is {limit:,}. Set the most samples to use; a few dozen are enough.</source>
  <translation type="unfinished"></translation></message>
<message><source>A length of {length:,.1f} has no density, and is weighted by the mean, {mean:.3g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>A length of {length:g} would give about {count:,.0f} composites, and the limit is {limit:,}. Check the length and the depths.</source>
  <translation type="unfinished"></translation></message>
<message><source>A limit per hole needs each sample's hole. Choose the hole field.</source>
  <translation type="unfinished"></translation></message>
<message><source>A linear or power model has no sill to fix. Leave the sill empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>A linear or power model has no sill, which {purpose} needs. Use another shape.</source>
  <translation type="unfinished"></translation></message>
<message><source>A majority needs categories, but the grid has over 1,000 values. Use the mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>A model can have at most {limit} terms.</source>
  <translation type="unfinished"></translation></message>
<message><source>A model can't be fitted to: {measures}. Use one of variogram, covariance, correlogram, pairwise relative or indicator.</source>
  <translation type="unfinished"></translation></message>
<message><source>A model of the grades must be typed, and serves only the way from the grade variance. Change the method, or use the scores' model.</source>
  <translation type="unfinished"></translation></message>
<message><source>A model of the grades serves only the coefficient from the grade variance.</source>
  <translation type="unfinished"></translation></message>
<message><source>A negative assay is</source>
  <translation type="unfinished"></translation></message>
<message><source>A nugget has no range, and every other shape needs one.</source>
  <translation type="unfinished"></translation></message>
<message><source>A pair weighs the product of its samples' weights.</source>
  <translation type="unfinished"></translation></message>
<message><source>A pairwise relative variogram needs values from 0 up. Use another measure.</source>
  <translation type="unfinished"></translation></message>
<message><source>A point layer, which is 3-D if it has Z, or any table with coordinate columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>A point that lies on a sample differs from it by {error:.4g}. The realizations are not conditioned on these samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>A polygon's top, {top:g}, is not above its bottom, {bottom:g}. Check the two fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>A projected system, in metres or feet. Leave it empty for the input's own, or for a local mine grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>A proportion is from 0 to 1, but the grid reaches {value:g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster of elevations, such as a pit's floor.</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster of elevations, such as the topography.</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster of elevations. Empty takes a surface through the collars.</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster of one band.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each axis, swath and source.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each cut-off. Metal is in tonnes, and ratios are the truth over the model.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each direction and lag that has pairs.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each domain, and one for all.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each figure: the realizations' value, and the samples' or the model's. In a comparison, the second set's and the first's.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each kind of contact and bin. Distances are negative in the first domain.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each level, named by its floor.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each plan, with its means over the blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each plane, direction and lag.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each spacing and weighting.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each support and weighting, or with no support, for each spacing and weighting.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each zone and cut-off.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row of units becomes part of the columns' names.</source>
  <translation type="unfinished"></translation></message>
<message><source>A sample is estimated only from its own domain.</source>
  <translation type="unfinished"></translation></message>
<message><source>A section needs a 3-D grid and a line of some length.</source>
  <translation type="unfinished"></translation></message>
<message><source>A section {length:.6g} long. Its x is the distance along the line and its y the elevation, so it has no coordinate system.</source>
  <translation type="unfinished"></translation></message>
<message><source>A short remainder is</source>
  <translation type="unfinished"></translation></message>
<message><source>A sill must be a number from 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>A sphere has one radius. For several, write ellipsoid.</source>
  <translation type="unfinished"></translation></message>
<message><source>A study needs assays of {field} in two holes or more, at different places. Check the tables.</source>
  <translation type="unfinished"></translation></message>
<message><source>A surface is a raster of one band, but {name} has more. Choose another.</source>
  <translation type="unfinished"></translation></message>
<message><source>A table or point layer with each hole's name, x, y and z.</source>
  <translation type="unfinished"></translation></message>
<message><source>A table with x and y columns, and z if it is 3-D.</source>
  <translation type="unfinished"></translation></message>
<message><source>A value such as &lt;0.01 is</source>
  <translation type="unfinished"></translation></message>
<message><source>A value such as &gt;10 is always the limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>A variable known everywhere, to which the grade's mean is linear.</source>
  <translation type="unfinished"></translation></message>
<message><source>A variogram needs samples at two places or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>A year's production. Empty doubles the quarter's in x and y.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: a cap at the 99th percentile. Choose the cap from the report's plots.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: a density of {density} t/m³. Tonnes and metal are in proportion to it: give the measured density.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: a quarter's production is a volume of {size}. Give the mine's own.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: lengths are in metres, as there is no coordinate system. If they are in feet, tonnes and metal are 35 times too high: set the length unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: one density of {density:.2f} t/m³, the mean of the column {column}. Tonnes and metal are in proportion to it.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: the 2-D grid is 1 unit thick. Tonnes and metal are in proportion to that: give the thickness.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: the distances {limits} for measured, indicated and inferred, from the drill spacing alone. A competent person must choose them.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: the limits {limits}, which merely split the blocks in thirds. Choose limits that match a drill spacing you trust.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: the model is not rotated, as its blocks line up at no azimuth. If it is, give the azimuth.</source>
  <translation type="unfinished"></translation></message>
<message><source>ASSUMED: {name} is in {unit}, as its name doesn't say. If it isn't, the metal is wrong by a factor of 10,000: set the grade unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>About a third of the spacing, and a third as high.</source>
  <translation type="unfinished"></translation></message>
<message><source>About the drill spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>About {share:.0%} of the estimates use one hole only, which copies its grades sideways. Limit the samples per hole, or use longer composites.</source>
  <translation type="unfinished"></translation></message>
<message><source>About {share:.1%} of the blocks have too few samples in the search, and are simulated without conditioning.</source>
  <translation type="unfinished"></translation></message>
<message><source>Add the diagnostics</source>
  <translation type="unfinished"></translation></message>
<message><source>Adding up by class</source>
  <translation type="unfinished"></translation></message>
<message><source>Adding up by domain</source>
  <translation type="unfinished"></translation></message>
<message><source>Adding up the estimate</source>
  <translation type="unfinished"></translation></message>
<message><source>Adding up the realizations</source>
  <translation type="unfinished"></translation></message>
<message><source>Adds up the tonnes, the mean grade and the metal at or above each cut-off, for the whole model and by zone or bench. Tonnes are metric, and metal is in tonnes; the benefit is the metal less the cut-off times the tonnes (Alfaro, 2007). Use it for the resource statement.
With realizations, each gets its own curve, and the table gives the expected values with their 5%, 50% and 95% quantiles.</source>
  <translation type="unfinished"></translation></message>
<message><source>Against the true values</source>
  <translation type="unfinished"></translation></message>
<message><source>Agreement (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>All the centroids have one {axis}, so the blocks' size along it is unknown. Give the block size.</source>
  <translation type="unfinished"></translation></message>
<message><source>All the values are equal, so there is no variogram to fit. Check the field.</source>
  <translation type="unfinished"></translation></message>
<message><source>All the values are equal, so there is no variogram to map. Check the field.</source>
  <translation type="unfinished"></translation></message>
<message><source>All three checks pass</source>
  <translation type="unfinished"></translation></message>
<message><source>All together</source>
  <translation type="unfinished"></translation></message>
<message><source>Allow anisotropy in plan, and a dip</source>
  <translation type="unfinished"></translation></message>
<message><source>Allow zonal anisotropy</source>
  <translation type="unfinished"></translation></message>
<message><source>Along the search's longest axis; the others shrink in proportion.</source>
  <translation type="unfinished"></translation></message>
<message><source>Along x, y and z, such as 15, 15, 10. One size serves every axis.</source>
  <translation type="unfinished"></translation></message>
<message><source>Along x, y or x, y, z.</source>
  <translation type="unfinished"></translation></message>
<message><source>An elevation. Blank is no limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>An error is the estimate less the sample. A good model has a mean error near 0, and a slope and a mean squared standardized error near 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>An estimate, or realizations.</source>
  <translation type="unfinished"></translation></message>
<message><source>An estimate.</source>
  <translation type="unfinished"></translation></message>
<message><source>An external drift must be known at the samples and at the targets. Give both.</source>
  <translation type="unfinished"></translation></message>
<message><source>An indicator variogram needs a threshold. Give one.</source>
  <translation type="unfinished"></translation></message>
<message><source>An intercept is a run of one category, or of assays if there are no categories.</source>
  <translation type="unfinished"></translation></message>
<message><source>Analysis</source>
  <translation type="unfinished"></translation></message>
<message><source>Anamorphosis</source>
  <translation type="unfinished"></translation></message>
<message><source>Anamorphosis of points</source>
  <translation type="unfinished"></translation></message>
<message><source>Angles are in degrees, from -360 to 360.</source>
  <translation type="unfinished"></translation></message>
<message><source>Angular tolerance</source>
  <translation type="unfinished"></translation></message>
<message><source>Any block model.</source>
  <translation type="unfinished"></translation></message>
<message><source>Are the scores of {name} bi-Gaussian?</source>
  <translation type="unfinished"></translation></message>
<message><source>As factors on the grid's.</source>
  <translation type="unfinished"></translation></message>
<message><source>As factors on the search.</source>
  <translation type="unfinished"></translation></message>
<message><source>As given.</source>
  <translation type="unfinished"></translation></message>
<message><source>Assays</source>
  <translation type="unfinished"></translation></message>
<message><source>Assays, by length</source>
  <translation type="unfinished"></translation></message>
<message><source>Assumed.</source>
  <translation type="unfinished"></translation></message>
<message><source>At a spacing of {spacing:g}, over {limit:,} samples would weigh on the block. Leave it out.</source>
  <translation type="unfinished"></translation></message>
<message><source>At least one range must be finite.</source>
  <translation type="unfinished"></translation></message>
<message><source>At most {limit} shapes can be fitted.</source>
  <translation type="unfinished"></translation></message>
<message><source>At the samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth field</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth of greatest continuity</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth of the block's y axis</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth of the blocks' y axis</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth of the y axis</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuths such as 75; 165, or azimuth/dip with dips negative down, or downhole. 'fan' is enough to fit any anisotropy. Empty is all directions together.</source>
  <translation type="unfinished"></translation></message>
<message><source>Bandwidth</source>
  <translation type="unfinished"></translation></message>
<message><source>Below the line the intervals are too narrow, and above it too wide. The realizations' mean errs by {bias:.4g} on average, and by {rmse:.4g} as a root mean square.</source>
  <translation type="unfinished"></translation></message>
<message><source>Bins on each side</source>
  <translation type="unfinished"></translation></message>
<message><source>Block counts</source>
  <translation type="unfinished"></translation></message>
<message><source>Block counts must be whole numbers from 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>Block model</source>
  <translation type="unfinished"></translation></message>
<message><source>Block models</source>
  <translation type="unfinished"></translation></message>
<message><source>Block size</source>
  <translation type="unfinished"></translation></message>
<message><source>Block sizes must be above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>Block sizes to try</source>
  <translation type="unfinished"></translation></message>
<message><source>Block variance</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks compared: {count:,} of the model's {total:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks in polygons of two domains, which take the first: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks left out as nearer to unassayed core</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks need sizes. Give them, or a discretization of 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks of the class {name}: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks of {size}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks tested: {count:,}. The plan that is varied: {search}, with at most {most} samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks that are NoData in only some realizations, left as NoData: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks that only one set fills, left out: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks that sub-blocks fill only in part: {count:,}. Give grade-tonnage the proportion, or their tonnes count whole.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks to test</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks under half covered by the true grid, left out: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks wholly inside: {whole:,}; partly: {partly:,}; outside: {outside:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks with a grade but no density, thickness or proportion, left out: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks with a truth but no grade in the model, left out: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks with no {name}, left out of its average: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks within {reach:g} of assayed core: {near:,}. Of these, {air:,} are above the collars, {deep:,} below the drilling and {barren:,} nearer to unassayed core, which leaves {kept:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks, and as dots the samples, in the same colours.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks: tonnage (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Bottom field of the polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Bottom surface</source>
  <translation type="unfinished"></translation></message>
<message><source>Boundary of the polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Brackets can be at most {limit} deep.</source>
  <translation type="unfinished"></translation></message>
<message><source>Break at contacts</source>
  <translation type="unfinished"></translation></message>
<message><source>Break-even cut-off</source>
  <translation type="unfinished"></translation></message>
<message><source>Breaking at contacts needs categories. Choose the category field.</source>
  <translation type="unfinished"></translation></message>
<message><source>By bench</source>
  <translation type="unfinished"></translation></message>
<message><source>By-products</source>
  <translation type="unfinished"></translation></message>
<message><source>CSV block table (*.csv);;GeoPackage (*.gpkg);;GSLIB (*.gslib *.dat *.out);;SGeMS (*.sgems);;VTK image (*.vti);;Legacy VTK (*.vtk)</source>
  <translation type="unfinished"></translation></message>
<message><source>CSV, TSV, GSLIB, Excel or ODS.</source>
  <translation type="unfinished"></translation></message>
<message><source>CV</source>
  <translation type="unfinished"></translation></message>
<message><source>CV after capping</source>
  <translation type="unfinished"></translation></message>
<message><source>Can't read the workbook {table}: {cause}. Save it again, or as CSV.</source>
  <translation type="unfinished"></translation></message>
<message><source>Can't read {path} as a grid: {cause}. It may be cut short or damaged: copy it again, or make it again.</source>
  <translation type="unfinished"></translation></message>
<message><source>Can't read {path}: {cause}. Check that you may, and that no other program holds it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Can't write {path}: {cause}. Check that the disk has room, that you may write there, and that no other program has the file open.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cancelled. Nothing was written.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cap</source>
  <translation type="unfinished"></translation></message>
<message><source>Capped</source>
  <translation type="unfinished"></translation></message>
<message><source>Capped CV</source>
  <translation type="unfinished"></translation></message>
<message><source>Capped mean</source>
  <translation type="unfinished"></translation></message>
<message><source>Capped samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Caps high grades at a value or a percentile, in each domain, so that a few samples don't carry the estimate. It adds the capped grade as a new column, and gives the metal removed.
Choose the cap where the probability plot's tail breaks up, and weigh that against the metal lost.</source>
  <translation type="unfinished"></translation></message>
<message><source>Categories have no cut-offs. Leave the cut-offs empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>Categories of {name}: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Category field</source>
  <translation type="unfinished"></translation></message>
<message><source>Cell size</source>
  <translation type="unfinished"></translation></message>
<message><source>Cell sizes and the number of origins must be above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells of {cell}, from {origins} origins.</source>
  <translation type="unfinished"></translation></message>
<message><source>Centre of the block</source>
  <translation type="unfinished"></translation></message>
<message><source>Change of support</source>
  <translation type="unfinished"></translation></message>
<message><source>Change of support of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Change-of-support coefficient</source>
  <translation type="unfinished"></translation></message>
<message><source>Check</source>
  <translation type="unfinished"></translation></message>
<message><source>Check realizations</source>
  <translation type="unfinished"></translation></message>
<message><source>Check that scores are bi-Gaussian</source>
  <translation type="unfinished"></translation></message>
<message><source>Check these</source>
  <translation type="unfinished"></translation></message>
<message><source>Checks by lag</source>
  <translation type="unfinished"></translation></message>
<message><source>Checks on {count:,} realizations of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Choices</source>
  <translation type="unfinished"></translation></message>
<message><source>Choosing the variogram</source>
  <translation type="unfinished"></translation></message>
<message><source>Classes</source>
  <translation type="unfinished"></translation></message>
<message><source>Classes blocks as measured, indicated or inferred: by kriging variance, by the holes within a distance, or by the simulated error of a production volume (±15% at 90%). Or calls them ore, waste or uncertain from realizations (Ávalos, 2014).
Give the output to grade-tonnage as its zones. Classes are a competent person's judgement: these rules only draft them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Classes by variance need the grid of kriging variances. Choose that output of the kriging.</source>
  <translation type="unfinished"></translation></message>
<message><source>Classify by</source>
  <translation type="unfinished"></translation></message>
<message><source>Classify resources</source>
  <translation type="unfinished"></translation></message>
<message><source>Codes for missing values</source>
  <translation type="unfinished"></translation></message>
<message><source>Coefficient</source>
  <translation type="unfinished"></translation></message>
<message><source>Coincident samples are always left out together.</source>
  <translation type="unfinished"></translation></message>
<message><source>Coincident samples were merged and averaged: {count:,} samples became {points:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Collars</source>
  <translation type="unfinished"></translation></message>
<message><source>Columns</source>
  <translation type="unfinished"></translation></message>
<message><source>Compares a model with what was found later, a grid or blast holes, in tonnes, grade and metal above each cut-off, over the blocks that have both. Use it to find conditional bias (Alfaro, 2007).
It also gives what the model's ore truly held, the ore that it sent to waste, and the waste that it sent to the plant.</source>
  <translation type="unfinished"></translation></message>
<message><source>Compares the mean grade of samples and of several models in slabs along each axis of the grid. Use it after estimating, to find local bias. A sound estimate follows its declustered samples, more smoothly.
Only blocks that every model fills are used, and the samples in them. Realizations show as a band.</source>
  <translation type="unfinished"></translation></message>
<message><source>Compile with numba</source>
  <translation type="unfinished"></translation></message>
<message><source>Compiling. This takes some seconds, once after each installation.</source>
  <translation type="unfinished"></translation></message>
<message><source>Composite by</source>
  <translation type="unfinished"></translation></message>
<message><source>Composite by length, by bench or by intercept.</source>
  <translation type="unfinished"></translation></message>
<message><source>Composite drillholes</source>
  <translation type="unfinished"></translation></message>
<message><source>Composite length</source>
  <translation type="unfinished"></translation></message>
<message><source>Composite length of the patterns</source>
  <translation type="unfinished"></translation></message>
<message><source>Composite length or bench height</source>
  <translation type="unfinished"></translation></message>
<message><source>Composites</source>
  <translation type="unfinished"></translation></message>
<message><source>Composites left out because under {coverage:.0%} of their length has data: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Composites, declustered</source>
  <translation type="unfinished"></translation></message>
<message><source>Composites: {count:,}, from {holes:,} holes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Compositing all the assays</source>
  <translation type="unfinished"></translation></message>
<message><source>Compositing for the estimate</source>
  <translation type="unfinished"></translation></message>
<message><source>Condition by</source>
  <translation type="unfinished"></translation></message>
<message><source>Conditioned by {method} kriging on every sample, with no search.</source>
  <translation type="unfinished"></translation></message>
<message><source>Conditioned by {method} kriging. Search: {search}, using at most {most:,} of {count:,} samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Confidence (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Contact analysis</source>
  <translation type="unfinished"></translation></message>
<message><source>Contact analysis needs each sample's hole, from, to and domain. Use composites made with categories.</source>
  <translation type="unfinished"></translation></message>
<message><source>Contact table</source>
  <translation type="unfinished"></translation></message>
<message><source>Contacts of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Coordinate system</source>
  <translation type="unfinished"></translation></message>
<message><source>Coordinates need two columns, x and y, or three, with z.</source>
  <translation type="unfinished"></translation></message>
<message><source>Correlation</source>
  <translation type="unfinished"></translation></message>
<message><source>Costs can't be negative, and the price must be above the selling cost.</source>
  <translation type="unfinished"></translation></message>
<message><source>Count</source>
  <translation type="unfinished"></translation></message>
<message><source>Counts, block size and lower corner. {count:,} blocks are estimated.</source>
  <translation type="unfinished"></translation></message>
<message><source>Create block grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Cross-validate</source>
  <translation type="unfinished"></translation></message>
<message><source>Cross-validated samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Cross-validating</source>
  <translation type="unfinished"></translation></message>
<message><source>Cross-validation of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Cross-validation, leaving out each hole</source>
  <translation type="unfinished"></translation></message>
<message><source>Cut-off</source>
  <translation type="unfinished"></translation></message>
<message><source>Cut-off grade</source>
  <translation type="unfinished"></translation></message>
<message><source>Cut-offs</source>
  <translation type="unfinished"></translation></message>
<message><source>Cutting at the topography</source>
  <translation type="unfinished"></translation></message>
<message><source>Data</source>
  <translation type="unfinished"></translation></message>
<message><source>Decluster samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustered mean</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustered samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustering</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustering cell</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustering of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustering weights, for the statistics.</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustering weights, or lengths, for the percentile and the metal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustering weights, or lengths. Empty weighs all samples alike.</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustering weights. Empty declusters by cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>Declustering weights. Empty weighs all samples alike.</source>
  <translation type="unfinished"></translation></message>
<message><source>Degrees clockwise from north. The grid turns about its origin.</source>
  <translation type="unfinished"></translation></message>
<message><source>Degrees from horizontal. Empty gives the thickness along the hole.</source>
  <translation type="unfinished"></translation></message>
<message><source>Delivered grade</source>
  <translation type="unfinished"></translation></message>
<message><source>Density</source>
  <translation type="unfinished"></translation></message>
<message><source>Density (t/m³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Density field</source>
  <translation type="unfinished"></translation></message>
<message><source>Density grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Departure</source>
  <translation type="unfinished"></translation></message>
<message><source>Describe samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Diagnostics</source>
  <translation type="unfinished"></translation></message>
<message><source>Dip direction of the vein</source>
  <translation type="unfinished"></translation></message>
<message><source>Dip field</source>
  <translation type="unfinished"></translation></message>
<message><source>Dip of the vein</source>
  <translation type="unfinished"></translation></message>
<message><source>Dips of sign '{sign}' are taken as down, as most of the drilled length has that sign.</source>
  <translation type="unfinished"></translation></message>
<message><source>Dips that point down are</source>
  <translation type="unfinished"></translation></message>
<message><source>Direction {name}: {lags} lags of {lag:g}, within {tolerance:.3g}°.</source>
  <translation type="unfinished"></translation></message>
<message><source>Directions</source>
  <translation type="unfinished"></translation></message>
<message><source>Directions with no pairs, left out: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Domain</source>
  <translation type="unfinished"></translation></message>
<message><source>Domain field</source>
  <translation type="unfinished"></translation></message>
<message><source>Domain field of the polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Domain field of the samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Domain: {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Domains</source>
  <translation type="unfinished"></translation></message>
<message><source>Domains of the grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Dots are the samples' indicator variograms. Lines are what the scores' variogram implies if pairs are bi-Gaussian.</source>
  <translation type="unfinished"></translation></message>
<message><source>Drafting classes</source>
  <translation type="unfinished"></translation></message>
<message><source>Drawing swaths</source>
  <translation type="unfinished"></translation></message>
<message><source>Drawn at random, the same for every plan.</source>
  <translation type="unfinished"></translation></message>
<message><source>Draws equally likely block models that honour the samples, their histogram and their variogram. The spread between them is the uncertainty: give them to grade-tonnage.
Grades go to normal scores, are simulated by turning bands, sequentially or by LU, and are transformed back. A block is the mean of its points, or is drawn directly by the discrete Gaussian model (Zúñiga, 2009).</source>
  <translation type="unfinished"></translation></message>
<message><source>Drill spacing</source>
  <translation type="unfinished"></translation></message>
<message><source>Drill spacings</source>
  <translation type="unfinished"></translation></message>
<message><source>Drilled blocks need a 3-D grid and a distance above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>E</source>
  <translation type="unfinished"></translation></message>
<message><source>Each block takes the domain of its nearest composite. That is no geological model, and the band doesn't include its doubt.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each block's true grade against the model's, and the tonnes sent the wrong way.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each block's variance over the realizations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each category is a domain with hard boundaries and its own models.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each domain is worked on apart.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each domain's cap, its means and CVs, and the percent of metal removed.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each domain's histogram.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each dot is one realization. Blocks reach into poorer ground than the composites, so their mean is often lower.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each estimate with ±2σ, which holds the truth about 95% of the time.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each fault in the tables, by hole and row.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each in place of the most samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each is scaled to the data's variance.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each of its members becomes a column.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each sample against the mean of the realizations in its block; the correlation is {value:.2f}. They are equal only where a simulated point lies on the sample.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each sample is estimated from its neighbours in the same hole, which flatters any model. Leave out a hole instead.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each sample takes the drift of its block.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each slice is the richest along its axis, and shows the samples within a block of it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Each step is an algorithm of the toolbox, and its files are in the output folder. To redo one, change its command:</source>
  <translation type="unfinished"></translation></message>
<message><source>Efficiency</source>
  <translation type="unfinished"></translation></message>
<message><source>Elevation</source>
  <translation type="unfinished"></translation></message>
<message><source>Elevation of any bench floor</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty assumes 2.7, with a warning.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty finds it, between -45 and 45.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty finds it, or takes the largest of sub-blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty fits it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty fits one to the samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty fits one, and reports it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty is 30, 30 or 10, 10, 10.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty numbers the polygons.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty numbers them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes 15, or what spans a third of the samples' extent.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes a column with a usual name such as hole or BHID.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes a column with a usual name, in English or Spanish.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes a column with a usual name.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes a sphere of five drill spacings.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes a usual name such as dx. With none, targets are points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes about half the drill spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes it from the samples' spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the column named score.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the commonest length of the intervals.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the composite length along the holes, and half their spacing across.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the geometry, or a column with a usual name such as x, east or este.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the geometry, or a column with a usual name.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the mean of the assays' density column, or else 2.7, with a warning.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the name of the samples' domain field.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the name of the samples' drift field.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the provider's setting, which is every core by default. Results don't depend on it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes the samples' usual length.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes them from the samples' extent.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes twice the model's ranges.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty takes what spans a third of the samples' extent.</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty weighs all blocks alike.</source>
  <translation type="unfinished"></translation></message>
<message><source>End it in .csv, .gpkg, .gslib, .sgems, .vti or .vtk.</source>
  <translation type="unfinished"></translation></message>
<message><source>Error allowed (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Errors</source>
  <translation type="unfinished"></translation></message>
<message><source>Errors by spacing</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimate</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimated: {count:,} of {total:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimates</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimates each block by weighting its samples by a power of their inverse distance (Alfaro, 2007). It needs no variogram, and is a usual check on kriging.
Distances are measured in the search's shape, so an ellipsoid gives anisotropy.</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimates each sample from the others, and compares. Use it to choose between models, searches or estimators (see Deutsch, Szymanski and Deutsch, 2014).
In drillholes, leave out the whole hole: a composite's own neighbours make any model look good.</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimates far outside the samples' range, from {low:.4g} to {high:.4g}: {count:,}. A trend that is fixed by few samples runs away: use more samples, or ordinary kriging.</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimates the mean grade of each block, or the grade at its centre, with the weights that give the least error under a variogram model (Matheron; see Alfaro, 2007). Use it for the best single model of a deposit.
Samples are found with an octree (Reyes and Pazos, 2012). Coincident samples are averaged. Blocks with too few samples in the search are NoData. Estimates are smoother than the truth: for the spread of block grades, simulate.</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimation</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimation variance</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimation variance and drill spacing</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimator</source>
  <translation type="unfinished"></translation></message>
<message><source>Every block of the grid is NoData, so there is nothing to fill. Choose another grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every block of {name} is NoData. Choose a grid of grades.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every block of {name} is NoData. Choose another grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every column of the samples must have one entry for each point.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every row and column. A row with no coordinates has no geometry.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every sample has the same grade, so blocks have it too. Choose another field.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every variable</source>
  <translation type="unfinished"></translation></message>
<message><source>Example deposit</source>
  <translation type="unfinished"></translation></message>
<message><source>Expected + and another term, or the end of the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Expected a comma or a closing bracket.</source>
  <translation type="unfinished"></translation></message>
<message><source>Expected a name or an opening bracket.</source>
  <translation type="unfinished"></translation></message>
<message><source>Expected a number.</source>
  <translation type="unfinished"></translation></message>
<message><source>Expected an opening bracket.</source>
  <translation type="unfinished"></translation></message>
<message><source>Expected one of: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Expected the end of the text.</source>
  <translation type="unfinished"></translation></message>
<message><source>Expected | or a closing bracket.</source>
  <translation type="unfinished"></translation></message>
<message><source>Experimental variogram</source>
  <translation type="unfinished"></translation></message>
<message><source>Export block model</source>
  <translation type="unfinished"></translation></message>
<message><source>External drift at the blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>External drift at the samples</source>
  <translation type="unfinished"></translation></message>
<message><source>External drift at the targets</source>
  <translation type="unfinished"></translation></message>
<message><source>Factors on the search, such as 1, 2, 4. A block takes the first that finds enough.</source>
  <translation type="unfinished"></translation></message>
<message><source>Few of the blocks touch each other. Check that the block size is not too small.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fewest samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Figures</source>
  <translation type="unfinished"></translation></message>
<message><source>File</source>
  <translation type="unfinished"></translation></message>
<message><source>Files disagree on this.</source>
  <translation type="unfinished"></translation></message>
<message><source>First realization</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit variogram model</source>
  <translation type="unfinished"></translation></message>
<message><source>Fits a nugget and nested structures to all the directions of an experimental variogram at once, angles included, by weighted least squares. The shapes are those of Alfaro (2007), and kriging and simulation take the result. It keeps the simplest model that the data support, and takes the nugget from the downhole direction if there is one.
Given a model, it draws that over the data instead, so that you can adjust it by eye.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted model: {model}</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted variogram</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitting the grades' model</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitting the scores' model</source>
  <translation type="unfinished"></translation></message>
<message><source>Fixed nugget</source>
  <translation type="unfinished"></translation></message>
<message><source>Fixed total sill</source>
  <translation type="unfinished"></translation></message>
<message><source>Flag blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>Flag with</source>
  <translation type="unfinished"></translation></message>
<message><source>Flagged blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>Folds</source>
  <translation type="unfinished"></translation></message>
<message><source>For a file with no coordinates that doesn't state them. x runs fastest, then y, then z.</source>
  <translation type="unfinished"></translation></message>
<message><source>For a metric tonne of ore, with overheads.</source>
  <translation type="unfinished"></translation></message>
<message><source>For a metric tonne of rock.</source>
  <translation type="unfinished"></translation></message>
<message><source>For a pound if grades are in %, and a troy ounce if in g/t.</source>
  <translation type="unfinished"></translation></message>
<message><source>For a scatter plot and a correlation, over the rows that have both.</source>
  <translation type="unfinished"></translation></message>
<message><source>For distances: how many each class needs within its limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>For distances: the composites.</source>
  <translation type="unfinished"></translation></message>
<message><source>For each block: its samples, holes, pass and mean distance; with kriging also the slope of regression, the efficiency and the sum of negative weights.</source>
  <translation type="unfinished"></translation></message>
<message><source>For grade-tonnage.</source>
  <translation type="unfinished"></translation></message>
<message><source>For ore and waste.</source>
  <translation type="unfinished"></translation></message>
<message><source>For points and for blocks: the tonnage as a share of the whole, its mean grade, and the metal as their product.</source>
  <translation type="unfinished"></translation></message>
<message><source>For sequential simulation. Empty takes enough to span the grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>For simple kriging. Empty takes the declustered mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>For targets with sizes.</source>
  <translation type="unfinished"></translation></message>
<message><source>For targets with sizes. 1 is the centre alone. Empty is 6, 6 or 4, 4, 4.</source>
  <translation type="unfinished"></translation></message>
<message><source>For the cross variogram of a grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>For the cross variogram.</source>
  <translation type="unfinished"></translation></message>
<message><source>For the density-weighted mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>For the discrete Gaussian model.</source>
  <translation type="unfinished"></translation></message>
<message><source>For the indicator: 1 at or above it, else 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>For the simulated error: x, y, z of a quarter's production.</source>
  <translation type="unfinished"></translation></message>
<message><source>For true thickness, give both the vein's dip direction and its dip.</source>
  <translation type="unfinished"></translation></message>
<message><source>From 0 to 1, such as the part below the topography.</source>
  <translation type="unfinished"></translation></message>
<message><source>From 1, the lowest. With nothing chosen, the middle one.</source>
  <translation type="unfinished"></translation></message>
<message><source>From and to are blank, negative or not increasing, so the interval is left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>From field</source>
  <translation type="unfinished"></translation></message>
<message><source>From the normal scores algorithm.</source>
  <translation type="unfinished"></translation></message>
<message><source>From {count:,} realizations, in this order: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gaussian simulation assumes that pairs of normal scores are bi-Gaussian. This transforms the grades, tests that in three ways, and gives a verdict (Zúñiga, 2009). Run it on one domain at a time.
Lagged scatter plots should be elliptical; indicator variograms should be those that the scores' variogram implies; and the root of the variogram over the madogram should be √π.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gaussian values</source>
  <translation type="unfinished"></translation></message>
<message><source>Gets composites.gpkg, estimate.tif, variance.tif, realizations.tif, grade_tonnage.csv and the steps' files.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give a cap, or else a percentile above 1 and up to 100, such as 99.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give a surface or polygons to flag the blocks by.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give a whole number of holes for each class, such as 3, 2, 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give an elevation, a level or a line: only one of them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give at most {limit:,} cut-offs, all finite.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give both the origin and the block counts, or else samples to cover.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give one block size, or one for each of the {count} axes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give one cell size, or one for each of the {count} axes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give one, two or three lengths, not {count}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give the limits of measured and indicated, and of inferred if it has one, in rising order.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give the new block size, or else one factor or one for each of the {count} axes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give {one} or {other}, not both.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give {one} or {other}: one of the two.</source>
  <translation type="unfinished"></translation></message>
<message><source>Given one, nothing is fitted: it is drawn over the data, with its misfit.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives each block the grade of the sample nearest to its centre, which is the method of polygons (Alfaro, 2007). Its mean is a declustered one, so it is the usual check for bias in swath plots; its single blocks are poor estimates.
Nearest is measured in the search's shape, so an ellipsoid gives anisotropy.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives less weight to samples that are close together, so that infill drilling of rich zones doesn't raise the mean. The weights average 1.
Use it before a histogram or a simulation. Cells follow GSLIB's declus (see Zúñiga, 2009). Polygons weigh each sample by the area or volume that is nearest to it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives the error of estimating a block or a polygon from its samples with equal, polygon, inverse-distance and kriging weights, as a variance and as ±2σ (Alfaro, 2007).
With spacings, it gives the error of a block under square drill patterns. That needs only a model, so it can plan drilling.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives the probability that a point is at or above it. The model is then the indicator's.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives the proportion of each block that is below a surface, above another and inside polygons: any of the three, or all together. Grade-tonnage takes it as its proportion.
Or gives each block a domain, from the polygon around its centre or from the nearest logged sample. Kriging takes that as its grid, for hard boundaries.</source>
  <translation type="unfinished"></translation></message>
<message><source>Giving each block a domain</source>
  <translation type="unfinished"></translation></message>
<message><source>Global grade-tonnage</source>
  <translation type="unfinished"></translation></message>
<message><source>Goes from collar, survey and assay tables to composites, a kriged block model, conditional realizations, draft classes and a grade-tonnage report with its uncertainty and its checks.
It chooses the composite length, the blocks and the variogram models from the data, and the report gives each choice with the command that redoes that step. The result is a first look, not a resource statement.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade and tonnage</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade and tonnage of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade field</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade fields</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade simulation</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade unit</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade-tonnage curves</source>
  <translation type="unfinished"></translation></message>
<message><source>Grade-tonnage table</source>
  <translation type="unfinished"></translation></message>
<message><source>Grades</source>
  <translation type="unfinished"></translation></message>
<message><source>Grades are in {unit}. Tonnes are metric, and metal is in tonnes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grades, categories or realizations of either.</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest distance from a sample</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest distance from assayed core</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid files and spreadsheets need GDAL's Python package. Install it (python3-gdal, or conda install gdal), or use CSV or GSLIB files.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid of grades</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid of scores</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid: {grid}, with {count:,} blocks to fill.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid: {grid}.</source>
  <translation type="unfinished"></translation></message>
<message><source>HTML files (*.html)</source>
  <translation type="unfinished"></translation></message>
<message><source>Half the cone's angle, in degrees. Empty is 22.5, or 0 along a grid's rows.</source>
  <translation type="unfinished"></translation></message>
<message><source>Half-axes, as in sphere(300), ellipsoid(200, 100, 50, azimuth=30, dip=-20) or box(60, 60, 20); or all.</source>
  <translation type="unfinished"></translation></message>
<message><source>Hard boundaries: a block takes the samples, the histogram and the model of its domain, which is its value in the grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Hard boundaries: a block uses only the samples of its domain, which is its value in the grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Hard boundaries: a target uses only the samples of its domain.</source>
  <translation type="unfinished"></translation></message>
<message><source>Hermite polynomials</source>
  <translation type="unfinished"></translation></message>
<message><source>Hermite series</source>
  <translation type="unfinished"></translation></message>
<message><source>High-grade threshold</source>
  <translation type="unfinished"></translation></message>
<message><source>Higher gives the nearest samples more weight.</source>
  <translation type="unfinished"></translation></message>
<message><source>Highest possible value</source>
  <translation type="unfinished"></translation></message>
<message><source>Histogram</source>
  <translation type="unfinished"></translation></message>
<message><source>Hole field</source>
  <translation type="unfinished"></translation></message>
<message><source>Hole traces</source>
  <translation type="unfinished"></translation></message>
<message><source>Hole, depth, azimuth and dip. With none, holes keep the collar's direction, or are vertical.</source>
  <translation type="unfinished"></translation></message>
<message><source>Hole, from, to and a category. Empty looks for the category in the assays.</source>
  <translation type="unfinished"></translation></message>
<message><source>Hole, from, to and the grades.</source>
  <translation type="unfinished"></translation></message>
<message><source>Holes</source>
  <translation type="unfinished"></translation></message>
<message><source>Holes taken as drilled from underground: {count:,} ({names}).</source>
  <translation type="unfinished"></translation></message>
<message><source>Holes that point upward: {count:,} ({holes}). Unless they were drilled from underground, check the sign of their dips.</source>
  <translation type="unfinished"></translation></message>
<message><source>Holes, or samples if there are none, are dealt among them at random.</source>
  <translation type="unfinished"></translation></message>
<message><source>Honour the samples</source>
  <translation type="unfinished"></translation></message>
<message><source>How far from the contact to look.</source>
  <translation type="unfinished"></translation></message>
<message><source>How many blocks to join along each axis, such as 2, 2, 1. With neither, 2.</source>
  <translation type="unfinished"></translation></message>
<message><source>How many simulated points inform the next, in sequential simulation; twice as many on the coarse grids. More reproduce the variogram better, and take longer.</source>
  <translation type="unfinished"></translation></message>
<message><source>If these scores are kriged or averaged, their back-transform is a median and not a mean grade: it understates the metal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import block model</source>
  <translation type="unfinished"></translation></message>
<message><source>Import points</source>
  <translation type="unfinished"></translation></message>
<message><source>Import table</source>
  <translation type="unfinished"></translation></message>
<message><source>In 3-D. Empty takes the block's height.</source>
  <translation type="unfinished"></translation></message>
<message><source>In a table of centroids. The other formats always hold every block.</source>
  <translation type="unfinished"></translation></message>
<message><source>In degrees, clockwise from north.</source>
  <translation type="unfinished"></translation></message>
<message><source>In place of an origin and counts.</source>
  <translation type="unfinished"></translation></message>
<message><source>In place of one thickness.</source>
  <translation type="unfinished"></translation></message>
<message><source>In place of samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>In plan</source>
  <translation type="unfinished"></translation></message>
<message><source>In t/m³, in place of one density.</source>
  <translation type="unfinished"></translation></message>
<message><source>In the section across it</source>
  <translation type="unfinished"></translation></message>
<message><source>In the section along that</source>
  <translation type="unfinished"></translation></message>
<message><source>In the unit of length. Empty assumes 1, with a warning.</source>
  <translation type="unfinished"></translation></message>
<message><source>Indicator variograms</source>
  <translation type="unfinished"></translation></message>
<message><source>Indicators are 0 or 1, so they have no high grades to limit. Leave one of the two thresholds empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>Interval</source>
  <translation type="unfinished"></translation></message>
<message><source>Inverse distance</source>
  <translation type="unfinished"></translation></message>
<message><source>Inverse distance estimate of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Isolated blocks that took their surroundings' class: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>It decides the metal.</source>
  <translation type="unfinished"></translation></message>
<message><source>It decides the tonnes, which are always metric.</source>
  <translation type="unfinished"></translation></message>
<message><source>It is centred on the support. Empty takes the samples inside, and those nearest to any part of it.</source>
  <translation type="unfinished"></translation></message>
<message><source>It is kept in the output, for grade-tonnage.</source>
  <translation type="unfinished"></translation></message>
<message><source>It is the model of the normal scores, with a sill of 1. Empty fits one, and reports it.</source>
  <translation type="unfinished"></translation></message>
<message><source>It is the model of the normal scores. Empty takes the one that made the realizations.</source>
  <translation type="unfinished"></translation></message>
<message><source>It keeps the origin and the azimuth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Its Hermite series</source>
  <translation type="unfinished"></translation></message>
<message><source>Its dip</source>
  <translation type="unfinished"></translation></message>
<message><source>Its filled blocks. Empty takes the samples' box.</source>
  <translation type="unfinished"></translation></message>
<message><source>Joins blocks into larger ones, by their mean, their density-weighted mean or their majority, each realization on its own. Categories always go by majority. Use it to see how larger mining units dilute the grades, which is the support effect (Alfaro, 2007).
New blocks at the edges may be only partly filled: their proportion is the second output.</source>
  <translation type="unfinished"></translation></message>
<message><source>Keep blocks that assayed core supports</source>
  <translation type="unfinished"></translation></message>
<message><source>Keeping the supported blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>Keeps a grid's blocks that are near assayed core. It leaves out those above a surface through the collars (holes from underground keep theirs), those below the drilling, and those nearer to a long unassayed stretch than to an assayed one.
Core usually goes unassayed because it looked barren, so estimating across it invents ore. Use it after creating a grid, and before estimating.</source>
  <translation type="unfinished"></translation></message>
<message><source>Kind of kriging</source>
  <translation type="unfinished"></translation></message>
<message><source>Kinds of contact: {count}, in {lags} bins of {lag:g} on each side.</source>
  <translation type="unfinished"></translation></message>
<message><source>Krige blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>Krige points or sub-blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>Kriges at the features of a point layer or the rows of a table, and adds the estimate and its variance to them (Matheron; see Alfaro, 2007). Use it where the targets are not a regular grid.
If the targets have size columns, such as dx, dy and dz, each is a block of its own size, as in a sub-celled model.</source>
  <translation type="unfinished"></translation></message>
<message><source>Kriging</source>
  <translation type="unfinished"></translation></message>
<message><source>Kriging is unstable near ({where}): the model is too smooth for samples so close that differ so much. Add a nugget to the model, of 1% of its sill or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>Kriging neighbourhood analysis</source>
  <translation type="unfinished"></translation></message>
<message><source>Kriging neighbourhood analysis of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Kriging of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Kriging variance</source>
  <translation type="unfinished"></translation></message>
<message><source>Kriging variances don't average. Krige the larger blocks instead.</source>
  <translation type="unfinished"></translation></message>
<message><source>LU</source>
  <translation type="unfinished"></translation></message>
<message><source>LU takes at most {limit:,} points and samples together, and here are {points:,} points and {data:,} samples. Use turning bands, or fewer points a block.</source>
  <translation type="unfinished"></translation></message>
<message><source>Laboratories use negative numbers as codes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Lag</source>
  <translation type="unfinished"></translation></message>
<message><source>Lagged scatter plots</source>
  <translation type="unfinished"></translation></message>
<message><source>Lags</source>
  <translation type="unfinished"></translation></message>
<message><source>Larger dots have more pairs. The grey line is the level between unrelated samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Laying out the grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Least coverage</source>
  <translation type="unfinished"></translation></message>
<message><source>Leave it empty to composite categories alone.</source>
  <translation type="unfinished"></translation></message>
<message><source>Leave out</source>
  <translation type="unfinished"></translation></message>
<message><source>Leave out air above the collars</source>
  <translation type="unfinished"></translation></message>
<message><source>Leaving out a hole needs each sample's hole. Choose the hole field.</source>
  <translation type="unfinished"></translation></message>
<message><source>Left as NoData, as the surfaces don't cover them: {count:,} blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Left as NoData, because their samples lie on one line or plane, or have one value of the drift, and can't fix the trend: {count:,}. Use more samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Left as NoData, in no domain: {count:,} blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Left as NoData, with no value of the drift: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Left as NoData, with too few samples in the search: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Left: the samples' anamorphosis, its Hermite series, and the blocks'. The series swings in the tails, so the curves and the simulation use its exact sum. Right: how much of the variance the polynomials hold.</source>
  <translation type="unfinished"></translation></message>
<message><source>Length unit</source>
  <translation type="unfinished"></translation></message>
<message><source>Lets the lower tail run past the data, to this. Empty stops at the lowest sample.</source>
  <translation type="unfinished"></translation></message>
<message><source>Lets the upper tail run past the data, to this. Empty stops at the highest sample.</source>
  <translation type="unfinished"></translation></message>
<message><source>Level {level}, centred on z {z:.10g}, of {member}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Limits</source>
  <translation type="unfinished"></translation></message>
<message><source>Limits on samples can't be negative. Use 0 for no limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>Lithology or domain table</source>
  <translation type="unfinished"></translation></message>
<message><source>Log</source>
  <translation type="unfinished"></translation></message>
<message><source>Logged samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Lowest possible value</source>
  <translation type="unfinished"></translation></message>
<message><source>Make blocks with a proportion of 0 NoData</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes a point layer from a CSV, TSV, GSLIB, SGeMS, Excel or ODS file, with any usual separator, encoding and decimal mark, and with titles or a row of units. Use it for blast holes, or for composites from another program.
In number columns, NS and the missing codes become NULL, &lt;0.01 half that, and &gt;10 the limit. The log counts each.</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes a tidy table from a file whose columns QGIS lists wrongly or can't open: one with titles above the header, a row of units, or another encoding. Use it on such assays and surveys before choosing their fields in a dialog.
Cells stay as text, so that later steps apply and count their own rules.</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes an empty block model, from its lower corner and counts or around some samples. It is a GeoTIFF with a band for each level, where 1 marks the blocks to fill. Start with it: every estimate and simulation fills such a grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Many samples share a block. Where they crowd into rich ground, this model raises the mean grade: compare it with averaged points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Map values</source>
  <translation type="unfinished"></translation></message>
<message><source>Maps the variogram in every direction of the plan, and of the vertical sections along and across its greatest continuity. Low values that reach far show where grades are most continuous.
Use the directions that it suggests for the experimental variogram. For one domain, filter the layer.</source>
  <translation type="unfinished"></translation></message>
<message><source>Marginal cut-off</source>
  <translation type="unfinished"></translation></message>
<message><source>Maximum</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean error</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean error {mean_error:.4g}, RMSE {rmse:.4g}, correlation {correlation:.3f}, slope {slope:.3f}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean grade</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean grades in slabs along each axis.</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean squared std. error</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean std. error</source>
  <translation type="unfinished"></translation></message>
<message><source>Means over the test blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Measure</source>
  <translation type="unfinished"></translation></message>
<message><source>Measures how much values differ with distance, in chosen directions, on samples or on a grid (Alfaro, 2007). Lags are centred: with a lag of 10, the bins are 0 to 5, 5 to 15, and so on.
Its table is the input of the variogram fit. The measures are those of GSLIB's gamv.</source>
  <translation type="unfinished"></translation></message>
<message><source>Measuring the grades' variogram</source>
  <translation type="unfinished"></translation></message>
<message><source>Measuring the scores' variogram</source>
  <translation type="unfinished"></translation></message>
<message><source>Median</source>
  <translation type="unfinished"></translation></message>
<message><source>Member</source>
  <translation type="unfinished"></translation></message>
<message><source>Member of the grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Metal</source>
  <translation type="unfinished"></translation></message>
<message><source>Metal (share × grade)</source>
  <translation type="unfinished"></translation></message>
<message><source>Metal (tonnage share × grade)</source>
  <translation type="unfinished"></translation></message>
<message><source>Metal price</source>
  <translation type="unfinished"></translation></message>
<message><source>Metal removed (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Metal, truth over model</source>
  <translation type="unfinished"></translation></message>
<message><source>Method</source>
  <translation type="unfinished"></translation></message>
<message><source>Minimum</source>
  <translation type="unfinished"></translation></message>
<message><source>Mining cost</source>
  <translation type="unfinished"></translation></message>
<message><source>Misfit</source>
  <translation type="unfinished"></translation></message>
<message><source>Misfit: {misfit:.1%} of the variogram's level, as a weighted root mean square.</source>
  <translation type="unfinished"></translation></message>
<message><source>Model</source>
  <translation type="unfinished"></translation></message>
<message><source>Model (t)</source>
  <translation type="unfinished"></translation></message>
<message><source>Model file</source>
  <translation type="unfinished"></translation></message>
<message><source>Model grade</source>
  <translation type="unfinished"></translation></message>
<message><source>Model, at the grid's support</source>
  <translation type="unfinished"></translation></message>
<message><source>Model: {model}</source>
  <translation type="unfinished"></translation></message>
<message><source>More grids, each averaged over the blocks above the cut-off.</source>
  <translation type="unfinished"></translation></message>
<message><source>More make each realization's variogram steadier.</source>
  <translation type="unfinished"></translation></message>
<message><source>More models</source>
  <translation type="unfinished"></translation></message>
<message><source>More variables</source>
  <translation type="unfinished"></translation></message>
<message><source>Most earlier nodes</source>
  <translation type="unfinished"></translation></message>
<message><source>Most holes are within 20° of horizontal. If the survey measures from the vertical, subtract its angles from 90 first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Most samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Most samples per hole</source>
  <translation type="unfinished"></translation></message>
<message><source>Most samples per octant</source>
  <translation type="unfinished"></translation></message>
<message><source>Multiple grids</source>
  <translation type="unfinished"></translation></message>
<message><source>N</source>
  <translation type="unfinished"></translation></message>
<message><source>Name at least one field, and a known rule for negatives and overlaps.</source>
  <translation type="unfinished"></translation></message>
<message><source>Name field of the polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Names, with semicolons between. Empty takes all. Those like cu_r1, cu_r2 are realizations of one variable.</source>
  <translation type="unfinished"></translation></message>
<message><source>Nearest neighbour</source>
  <translation type="unfinished"></translation></message>
<message><source>Nearest neighbour estimate of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed only for a raster that doesn't name its categories.</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed with 3-D samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Negative estimates, kept: {count:,}, down to {lowest:.4g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Negative estimates, set to zero: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Negative values, taken as they are: {count:,}. If they are laboratory codes, add them to the codes for missing values.</source>
  <translation type="unfinished"></translation></message>
<message><source>Negative weights</source>
  <translation type="unfinished"></translation></message>
<message><source>New block size</source>
  <translation type="unfinished"></translation></message>
<message><source>New blocks must be whole multiples of the grid's, {size}, along each axis.</source>
  <translation type="unfinished"></translation></message>
<message><source>New blocks that are only partly filled: {count:,}. Counted whole, they raise the tonnes by {excess:.1%}: give grade-tonnage the proportion output.</source>
  <translation type="unfinished"></translation></message>
<message><source>New grid: {grid}, by {method}.</source>
  <translation type="unfinished"></translation></message>
<message><source>No block gets a domain. Check the extents, the elevations and the coordinate systems.</source>
  <translation type="unfinished"></translation></message>
<message><source>No block has a grade, a density and a proportion together. Check those grids.</source>
  <translation type="unfinished"></translation></message>
<message><source>No block has a value in every model. Check the grids.</source>
  <translation type="unfinished"></translation></message>
<message><source>No block has both a model's grade and a true one. Check that they cover the same ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>No block has both a true value and realizations. Check the two grids.</source>
  <translation type="unfinished"></translation></message>
<message><source>No block is inside. Check the elevations and the coordinate systems.</source>
  <translation type="unfinished"></translation></message>
<message><source>No block of the grid is supported by assayed core. Use smaller blocks or a longer distance.</source>
  <translation type="unfinished"></translation></message>
<message><source>No composite has enough data. Use a shorter length or a lower least coverage.</source>
  <translation type="unfinished"></translation></message>
<message><source>No coordinate system.</source>
  <translation type="unfinished"></translation></message>
<message><source>No direction dips, so the vertical range is a guess. Add 0/-90 or downhole.</source>
  <translation type="unfinished"></translation></message>
<message><source>No grade field is chosen, so only the categories are composited.</source>
  <translation type="unfinished"></translation></message>
<message><source>No hole crosses such a contact with samples on both sides. Check the domains.</source>
  <translation type="unfinished"></translation></message>
<message><source>No hole of {table} ({theirs}) is among the collars ({ours}). Check that the tables belong together, and the column that names the holes.</source>
  <translation type="unfinished"></translation></message>
<message><source>No lag has {least} pairs. Use longer lags.</source>
  <translation type="unfinished"></translation></message>
<message><source>No model was given, and none can be fitted. {cause} Or type a model.</source>
  <translation type="unfinished"></translation></message>
<message><source>No pair of samples falls in any lag. Use longer lags or a wider tolerance.</source>
  <translation type="unfinished"></translation></message>
<message><source>No sample has enough others in its search. Widen the search, or lower the fewest samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>No sample is in the search around {name}. Widen it.</source>
  <translation type="unfinished"></translation></message>
<message><source>No sample lies in a block with a drift. Choose the samples' drift field.</source>
  <translation type="unfinished"></translation></message>
<message><source>No weights were given, so the samples are declustered by cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>NoData blocks stay NoData.</source>
  <translation type="unfinished"></translation></message>
<message><source>NoData is written as {code:.0f}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Normal scores</source>
  <translation type="unfinished"></translation></message>
<message><source>Normal scores back to grades</source>
  <translation type="unfinished"></translation></message>
<message><source>Number of lags</source>
  <translation type="unfinished"></translation></message>
<message><source>Numbers that mean no value, or the word none. Magnitudes from 1e20 always do.</source>
  <translation type="unfinished"></translation></message>
<message><source>Octants follow the search's axes; 2-D data have four. 0 means no limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of grades, or of categories.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of sub-blocks. Empty writes it beside the output.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of the blast holes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of {count} cell sizes from {low:g} to {high:g}, {size:g} gives the {extreme} mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of {count} models, that of the {measure} is used. Its RMSE in cross-validation is {error:.4g}, of {errors}; anisotropy in plan must gain {margin:.1%}.</source>
  <translation type="unfinished"></translation></message>
<message><source>On the same blocks, or on smaller ones.</source>
  <translation type="unfinished"></translation></message>
<message><source>On the same grid and of the same support.</source>
  <translation type="unfinished"></translation></message>
<message><source>On the same grid, such as a nearest neighbour estimate.</source>
  <translation type="unfinished"></translation></message>
<message><source>On the same grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>On the same grid. With no drift field, each sample takes its block's value.</source>
  <translation type="unfinished"></translation></message>
<message><source>On the volume's mean grade.</source>
  <translation type="unfinished"></translation></message>
<message><source>One line, which may bend.</source>
  <translation type="unfinished"></translation></message>
<message><source>One self-contained web page, with plots.</source>
  <translation type="unfinished"></translation></message>
<message><source>One self-contained web page. The folder gets it too, as report.html.</source>
  <translation type="unfinished"></translation></message>
<message><source>One shared path is many times faster, but its realizations share the small errors of its neighbourhoods.</source>
  <translation type="unfinished"></translation></message>
<message><source>One size, or x, y, z. The wide drill spacing is a good choice. Empty scans sizes for the most declustered mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>One under half the length can join the composite above it.</source>
  <translation type="unfinished"></translation></message>
<message><source>One unit of length is {metres:g} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>One, or two as in Oxide; Sulphide. Empty takes every kind of contact.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only kriging has a variance, and so standardized errors.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only samples with a grade then count.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only the power shape takes an exponent, as in power(1, exponent=1.5).</source>
  <translation type="unfinished"></translation></message>
<message><source>Or a grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Or a grid of scores</source>
  <translation type="unfinished"></translation></message>
<message><source>Or a level</source>
  <translation type="unfinished"></translation></message>
<message><source>Or a percentile</source>
  <translation type="unfinished"></translation></message>
<message><source>Or a section line</source>
  <translation type="unfinished"></translation></message>
<message><source>Or blast holes</source>
  <translation type="unfinished"></translation></message>
<message><source>Or factors</source>
  <translation type="unfinished"></translation></message>
<message><source>Or polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Ordinary kriging follows local means, at the cost of more variance.</source>
  <translation type="unfinished"></translation></message>
<message><source>Ordinary kriging takes the mean from the nearby samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Ordinary, of blocks. The model is fitted to the plain or the pairwise relative variogram, whichever cross-validates better.</source>
  <translation type="unfinished"></translation></message>
<message><source>Ore</source>
  <translation type="unfinished"></translation></message>
<message><source>Ore to waste (t)</source>
  <translation type="unfinished"></translation></message>
<message><source>Origin</source>
  <translation type="unfinished"></translation></message>
<message><source>Origins</source>
  <translation type="unfinished"></translation></message>
<message><source>Other realizations on the same grid, to compare.</source>
  <translation type="unfinished"></translation></message>
<message><source>Otherwise a composite takes the category that fills most of it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Otherwise they are kept. They are counted either way.</source>
  <translation type="unfinished"></translation></message>
<message><source>Output folder</source>
  <translation type="unfinished"></translation></message>
<message><source>Pairs are formed within each domain.</source>
  <translation type="unfinished"></translation></message>
<message><source>Partial blocks weigh that much.</source>
  <translation type="unfinished"></translation></message>
<message><source>Passes are increasing factors above zero, such as 1, 2, 4.</source>
  <translation type="unfinished"></translation></message>
<message><source>Places the holes by minimum curvature, and averages their assays over even lengths, benches or whole intercepts, weighting by length. Each composite is a 3-D point with its grades and their assayed lengths. Use it first: estimation needs samples of one support (Alfaro, 2007).
Faults in the tables don't stop the run: each is listed by hole and row in the table of problems.</source>
  <translation type="unfinished"></translation></message>
<message><source>Plan</source>
  <translation type="unfinished"></translation></message>
<message><source>Plots the mean grade against the distance down the holes from the contacts between two domains. A jump calls for a hard boundary; a gradual change, for estimating across it.
Give it short composites broken at contacts, or assays, with a hole, from, to and domain.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points</source>
  <translation type="unfinished"></translation></message>
<message><source>Points along x, y and z, such as 4, 4, 4. 1 is the block's centre alone. Empty is 6, 6 in 2-D and 4, 4, 4 in 3-D.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points are the blocks' centres. The discrete Gaussian model draws one value a block, so it is faster than averaging, and approximate.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points of the block</source>
  <translation type="unfinished"></translation></message>
<message><source>Points of the truth outside the grid, left out: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points per block</source>
  <translation type="unfinished"></translation></message>
<message><source>Points should follow the samples. Blocks share their mean, and spread less.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points with a category, such as composites.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points with scores.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points, or a table with coordinate columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points: tonnage (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Points: {count:,}, in {dimensions}-D.</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons need a boundary; cells don't.</source>
  <translation type="unfinished"></translation></message>
<message><source>Power of the inverse distance</source>
  <translation type="unfinished"></translation></message>
<message><source>Probabilities that kriging put outside 0 to 1, and were brought back: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Problems</source>
  <translation type="unfinished"></translation></message>
<message><source>Processing cost</source>
  <translation type="unfinished"></translation></message>
<message><source>Proportion filled</source>
  <translation type="unfinished"></translation></message>
<message><source>Proportion of each block</source>
  <translation type="unfinished"></translation></message>
<message><source>Proportions from 0 to 1, or domain codes with their names.</source>
  <translation type="unfinished"></translation></message>
<message><source>Quantiles</source>
  <translation type="unfinished"></translation></message>
<message><source>Quantiles and the interval are shares from 0 to 1, such as 0.05 for 5%.</source>
  <translation type="unfinished"></translation></message>
<message><source>Quartiles, with whiskers at 5% and 95%. The triangle is the mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>RMSE</source>
  <translation type="unfinished"></translation></message>
<message><source>Random seed</source>
  <translation type="unfinished"></translation></message>
<message><source>Ranges and search sizes must be above zero, or inf.</source>
  <translation type="unfinished"></translation></message>
<message><source>Ranges may then be inf. Unticked, none is over twice the longest lag.</source>
  <translation type="unfinished"></translation></message>
<message><source>Reach from assayed core</source>
  <translation type="unfinished"></translation></message>
<message><source>Reach of high grades</source>
  <translation type="unfinished"></translation></message>
<message><source>Reads a table of block centroids (CSV, Excel or GeoPackage), or a GSLIB or SGeMS grid, and finds its geometry. Sub-blocks, with columns dx, dy and dz, are regularized to whole blocks, with the proportion that they fill. Use it for a model or a training image from another program.
A grid file holds one variable: the first goes to the output, and each other one beside it, named after it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Realizations</source>
  <translation type="unfinished"></translation></message>
<message><source>Realizations of grades.</source>
  <translation type="unfinished"></translation></message>
<message><source>Realizations over estimate</source>
  <translation type="unfinished"></translation></message>
<message><source>Realizations {first} to {last}, with the seed {seed} and {points} points a block.</source>
  <translation type="unfinished"></translation></message>
<message><source>Realizations, highest</source>
  <translation type="unfinished"></translation></message>
<message><source>Realizations, lowest</source>
  <translation type="unfinished"></translation></message>
<message><source>Realizations, on average</source>
  <translation type="unfinished"></translation></message>
<message><source>Reblock</source>
  <translation type="unfinished"></translation></message>
<message><source>Reblocked</source>
  <translation type="unfinished"></translation></message>
<message><source>Reconcile</source>
  <translation type="unfinished"></translation></message>
<message><source>Reconciliation</source>
  <translation type="unfinished"></translation></message>
<message><source>Reconciliation of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Recovery</source>
  <translation type="unfinished"></translation></message>
<message><source>Replaces each grade of some samples, or of a grid, by the standard normal value of the same rank, which is the Gaussian anamorphosis (Zúñiga, 2009). The scores' variogram is the one that a simulation needs.
Of equal grades, the one with richer neighbours gets the higher score. Keep the table to transform back.</source>
  <translation type="unfinished"></translation></message>
<message><source>Report</source>
  <translation type="unfinished"></translation></message>
<message><source>Reports need matplotlib. Install it for QGIS's Python, or leave the report empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>Resource study</source>
  <translation type="unfinished"></translation></message>
<message><source>Resource study of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Resources</source>
  <translation type="unfinished"></translation></message>
<message><source>Result</source>
  <translation type="unfinished"></translation></message>
<message><source>Root mean square error</source>
  <translation type="unfinished"></translation></message>
<message><source>Rounded to whole blocks. Empty gives about 25 along each axis.</source>
  <translation type="unfinished"></translation></message>
<message><source>Rows with no coordinates, kept with no geometry: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Rows: {rows:,}. Columns: {columns:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>S</source>
  <translation type="unfinished"></translation></message>
<message><source>Sample counts are whole numbers from 1, and factors are above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sample counts to try</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples above this are used only within their reach.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples capped: {count:,}, which removes {removed:.3g}% of the metal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples not used, because no block or target has their domain ({names}): {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples of {name}: {count:,}, in {dimensions}-D.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples on a simulated point: {count:,}. The largest difference there, in any realization, is {error:.3g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples outside the drift's blocks, not used: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples outside those blocks or of no weight, left out: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples that share a place with one of another domain, and give way to it: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples to cover</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples weigh their length, times this.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples whose polygon lies outside the grid, or is too small to measure, get a weight of 0: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples with grades</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples with scores</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples, holes, pass, mean distance, slope, efficiency and negative weights.</source>
  <translation type="unfinished"></translation></message>
<message><source>Says what share of a deposit is above each cut-off when it is mined in blocks of a given size, from the samples and their variogram alone. Use it to choose a block size, or to judge the smoothing of an estimate.
The grades are expanded in Hermite polynomials, and the discrete Gaussian model shrinks them by the change-of-support coefficient r (Zúñiga, 2009).</source>
  <translation type="unfinished"></translation></message>
<message><source>Score field</source>
  <translation type="unfinished"></translation></message>
<message><source>Scores beyond the table, which take its lowest or highest value: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Scores of pairs of samples. The clouds should be elliptical, with half of the pairs' weight inside the solid ellipse and 95% inside the dotted one.</source>
  <translation type="unfinished"></translation></message>
<message><source>Search</source>
  <translation type="unfinished"></translation></message>
<message><source>Search for the nearest sample</source>
  <translation type="unfinished"></translation></message>
<message><source>Search passes</source>
  <translation type="unfinished"></translation></message>
<message><source>Search: {search}, using {least} to {most:,} of {count:,} samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Searches to try</source>
  <translation type="unfinished"></translation></message>
<message><source>Second field</source>
  <translation type="unfinished"></translation></message>
<message><source>Second grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Second set</source>
  <translation type="unfinished"></translation></message>
<message><source>Section</source>
  <translation type="unfinished"></translation></message>
<message><source>Section across</source>
  <translation type="unfinished"></translation></message>
<message><source>Section along</source>
  <translation type="unfinished"></translation></message>
<message><source>Selling cost</source>
  <translation type="unfinished"></translation></message>
<message><source>Sequential path</source>
  <translation type="unfinished"></translation></message>
<message><source>Sequential simulation can't keep {most:,} samples for each of {count:,} blocks. Lower the most samples to use, or use turning bands.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sequential simulation on {grids} multiple grids, with {nodes} earlier nodes and {path}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sequential simulation takes a grid of at most {limit:,} points, and this has {count:,}. Use turning bands, the discrete Gaussian model, or fewer points a block.</source>
  <translation type="unfinished"></translation></message>
<message><source>Set negative estimates to zero</source>
  <translation type="unfinished"></translation></message>
<message><source>Shapes</source>
  <translation type="unfinished"></translation></message>
<message><source>Share estimated</source>
  <translation type="unfinished"></translation></message>
<message><source>Shares from 0 to 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>Shows how the slope of regression, the kriging efficiency and the negative weights follow the number of samples, the size of the search and the size of the blocks, varying one at a time (see Deutsch, Szymanski and Deutsch, 2014).
Use it before kriging. Choose the plan where the slope and the efficiency level off, before negative weights grow.</source>
  <translation type="unfinished"></translation></message>
<message><source>Shows whether realizations of grades reproduce the samples' histogram, the variogram model, the trends and the samples themselves.
Given a second set, it compares the two: grade-tonnage and metal curves, relative errors, the Kolmogorov–Smirnov distance and conditional variances (Zúñiga, 2009). Given true values, it draws the accuracy plot.</source>
  <translation type="unfinished"></translation></message>
<message><source>Simple kriging uses the declustered mean, {mean:.6g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Simulate grades</source>
  <translation type="unfinished"></translation></message>
<message><source>Simulated points lie from {low:.6g} to {high:.6g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Simulating</source>
  <translation type="unfinished"></translation></message>
<message><source>Simulation</source>
  <translation type="unfinished"></translation></message>
<message><source>Simulation of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Single pairs, with the input's rows; at most 100,000, at random.</source>
  <translation type="unfinished"></translation></message>
<message><source>Size along x</source>
  <translation type="unfinished"></translation></message>
<message><source>Size along y</source>
  <translation type="unfinished"></translation></message>
<message><source>Size along z</source>
  <translation type="unfinished"></translation></message>
<message><source>Size columns</source>
  <translation type="unfinished"></translation></message>
<message><source>Sizes come first, then named values such as azimuth=30.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sizes to scan</source>
  <translation type="unfinished"></translation></message>
<message><source>Slice</source>
  <translation type="unfinished"></translation></message>
<message><source>Slice block model</source>
  <translation type="unfinished"></translation></message>
<message><source>Slope</source>
  <translation type="unfinished"></translation></message>
<message><source>Slope of the samples on the estimates</source>
  <translation type="unfinished"></translation></message>
<message><source>Smelting, refining and freight, in the price's unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>Smooth away patches of fewer blocks than</source>
  <translation type="unfinished"></translation></message>
<message><source>Some blocks lie before the origin. Give the model's lower corner, or leave it empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>Some values are beyond ±10, so they are hardly normal scores. Check the input.</source>
  <translation type="unfinished"></translation></message>
<message><source>Spacing</source>
  <translation type="unfinished"></translation></message>
<message><source>Spacings and the composite length must be above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>Statistics</source>
  <translation type="unfinished"></translation></message>
<message><source>Statistics of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Std. dev.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sub-blocks are averaged by volume times {density}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sub-blocks are regularized to whole blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Such a cut-off is implausible. Check that the price is for a {sold_by}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as 0, 0.3, 0.5. Each includes its own value. Empty takes round steps.</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as 0.3, 0.5. Each includes its own value. Empty gives no probabilities, tonnes or metal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as 1 for normal scores. Empty fits it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as 25, 50, 100. With no samples, empty takes 1/4 to 8 times the block.</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as 99, of each domain that has no cap. With neither, 99 is assumed.</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as ellipsoid(200, 200, 50). Its shape decides what is nearest.</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as xinc; yinc; zinc. Empty takes usual names.</source>
  <translation type="unfinished"></translation></message>
<message><source>Summarise realizations</source>
  <translation type="unfinished"></translation></message>
<message><source>Summary</source>
  <translation type="unfinished"></translation></message>
<message><source>Summary of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Support</source>
  <translation type="unfinished"></translation></message>
<message><source>Supported blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>Surfaces give proportions, not domains. Flag by them first, with empty blocks as NoData, and use that as the grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Survey depth field</source>
  <translation type="unfinished"></translation></message>
<message><source>Surveys</source>
  <translation type="unfinished"></translation></message>
<message><source>Swath plots</source>
  <translation type="unfinished"></translation></message>
<message><source>Swaths</source>
  <translation type="unfinished"></translation></message>
<message><source>Swaths are over the {count:,} blocks that every model fills.</source>
  <translation type="unfinished"></translation></message>
<message><source>Swaths of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Table</source>
  <translation type="unfinished"></translation></message>
<message><source>Tails belong to the transform of samples, and there is none here. Leave the lowest and highest values empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>Takes one level of a block model, or a vertical section under a line, as a styled raster of one band. Use it to map or print a model.
A section's x is the distance along the line and its y the elevation, so it lies apart from the map: zoom to the layer to see it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Takes the level that holds it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Targets</source>
  <translation type="unfinished"></translation></message>
<message><source>Targets' domain field</source>
  <translation type="unfinished"></translation></message>
<message><source>Targets' x field</source>
  <translation type="unfinished"></translation></message>
<message><source>Targets' y field</source>
  <translation type="unfinished"></translation></message>
<message><source>Targets' z field</source>
  <translation type="unfinished"></translation></message>
<message><source>Text files (*.txt)</source>
  <translation type="unfinished"></translation></message>
<message><source>Text is always categories.</source>
  <translation type="unfinished"></translation></message>
<message><source>Text or whole numbers.</source>
  <translation type="unfinished"></translation></message>
<message><source>Text such as 0.1 nugget + 0.9 spherical(100, 50, 20, azimuth=30), or the path of a file that holds it.</source>
  <translation type="unfinished"></translation></message>
<message><source>That is among the largest sizes, so the mean follows a trend and not the clustering. Give a cell size near the wide drill spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>That is over a million million pairs. Use fewer lags, a narrower tolerance, or reblock the grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>That is {count:,} columns, and the limit is {limit:,}. Export to GSLIB instead.</source>
  <translation type="unfinished"></translation></message>
<message><source>That of the cut-off.</source>
  <translation type="unfinished"></translation></message>
<message><source>The 90% intervals hold {share:.1%} of {count:,} true values.</source>
  <translation type="unfinished"></translation></message>
<message><source>The agreement is a percent above 50, such as 85.</source>
  <translation type="unfinished"></translation></message>
<message><source>The black line is the direction of greatest continuity. Cells with under 5 pairs are blank.</source>
  <translation type="unfinished"></translation></message>
<message><source>The block is centred between four holes of each pattern.</source>
  <translation type="unfinished"></translation></message>
<message><source>The block size has two lengths, so the grid is 2-D and the samples' z is ignored.</source>
  <translation type="unfinished"></translation></message>
<message><source>The block size is one length or three, x, y and z, all above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The block's points are far apart for the model's range, so the coefficient is too high. Use more points a block.</source>
  <translation type="unfinished"></translation></message>
<message><source>The blocks to fill; NoData blocks are skipped. Any raster serves as a 2-D grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>The blocks would be cut into over {limit:,} pieces. Use a larger block size.</source>
  <translation type="unfinished"></translation></message>
<message><source>The bottom surface is above the top one everywhere. Swap them.</source>
  <translation type="unfinished"></translation></message>
<message><source>The break-even cut-off: (mining + processing cost) over ((price - selling cost) × recovery × the metal in one unit of grade). Use it to choose the cut-off of a statement.
The marginal cut-off leaves out the mining cost, for rock that must be moved anyway. Use one currency throughout.</source>
  <translation type="unfinished"></translation></message>
<message><source>The cap</source>
  <translation type="unfinished"></translation></message>
<message><source>The cells of {path} are not rectangles. Warp it to a regular grid first.</source>
  <translation type="unfinished"></translation></message>
<message><source>The centroids are not those of one regular grid. Sub-blocks need columns of their sizes, named dx, dy and dz; otherwise check the block size, the origin and the azimuth.</source>
  <translation type="unfinished"></translation></message>
<message><source>The centroids are {dimensions}-D, so the block size and the origin must be too.</source>
  <translation type="unfinished"></translation></message>
<message><source>The change-of-support coefficient is {coefficient:.4f}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The change-of-support coefficient {way} is {coefficient:.4f}, with {points} points a block.</source>
  <translation type="unfinished"></translation></message>
<message><source>The checks need {least} samples or more, with grades that differ. Check the field, or give more samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>The chosen unit of length is not that of {crs}. The chosen one is used.</source>
  <translation type="unfinished"></translation></message>
<message><source>The closest pairs have a mean score of {mean:.2f}, not 0: rich or lean zones were sampled closer. That alone can fail the scatter plots and the indicators; the madogram's check suffers least.</source>
  <translation type="unfinished"></translation></message>
<message><source>The cloud is a random sample of {count:,} of the pairs.</source>
  <translation type="unfinished"></translation></message>
<message><source>The cloud: half the squared difference of each pair.</source>
  <translation type="unfinished"></translation></message>
<message><source>The collar is repeated; the first is used.</source>
  <translation type="unfinished"></translation></message>
<message><source>The collar lacks a name or a coordinate, so it is left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>The collars are in {own}, and the grid in {wanted}. Reproject the collars.</source>
  <translation type="unfinished"></translation></message>
<message><source>The collars are in {own}, but {chosen} was chosen. Reproject them first, or leave the system empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>The column of the assays to work on.</source>
  <translation type="unfinished"></translation></message>
<message><source>The column with the values. Rows with no value are skipped and counted.</source>
  <translation type="unfinished"></translation></message>
<message><source>The column's name. Empty takes a usual one, such as x, east or este.</source>
  <translation type="unfinished"></translation></message>
<message><source>The commonest contacts first. Larger dots have more samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>The composite length is {length:g}, the commonest of the intervals.</source>
  <translation type="unfinished"></translation></message>
<message><source>The composite length must be above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The composites' coefficient of variation is {cv:.1f}, and no top cut is applied, so a few high grades may carry much of the metal.</source>
  <translation type="unfinished"></translation></message>
<message><source>The cut-offs must be finite numbers.</source>
  <translation type="unfinished"></translation></message>
<message><source>The data are 2-D, so a direction can't dip. Give the z field, or leave out the dip.</source>
  <translation type="unfinished"></translation></message>
<message><source>The declustered composites. The histogram's last bar gathers the top 0.5%.</source>
  <translation type="unfinished"></translation></message>
<message><source>The declustered mean is {mean:.5g}, against {naive:.5g} with equal weights.</source>
  <translation type="unfinished"></translation></message>
<message><source>The density</source>
  <translation type="unfinished"></translation></message>
<message><source>The density field must be read with the assays.</source>
  <translation type="unfinished"></translation></message>
<message><source>The density-weighted mean and the density grid go together. Give both, or neither.</source>
  <translation type="unfinished"></translation></message>
<message><source>The density-weighted mean keeps the metal where density varies.</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth, azimuth or dip is blank or impossible, so this station is left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>The discrete Gaussian model may differ from averaged points here: {reason}. Simulate both and compare them.</source>
  <translation type="unfinished"></translation></message>
<message><source>The discrete Gaussian model needs several points a block, to find the block's variance. Give a discretization such as 4, 4, 4, or simulate points.</source>
  <translation type="unfinished"></translation></message>
<message><source>The discretization is one, two or three whole numbers, such as 4, 4, 4.</source>
  <translation type="unfinished"></translation></message>
<message><source>The domains are {names}, and not {chosen}. Check the names.</source>
  <translation type="unfinished"></translation></message>
<message><source>The dots are the {measure}, scaled to the data's variance.</source>
  <translation type="unfinished"></translation></message>
<message><source>The drift</source>
  <translation type="unfinished"></translation></message>
<message><source>The drift has no value at any target. Give one that covers them.</source>
  <translation type="unfinished"></translation></message>
<message><source>The drift is the same at every sample, so it explains nothing. Use ordinary kriging.</source>
  <translation type="unfinished"></translation></message>
<message><source>The drift is used only by kriging with an external drift, so it is ignored.</source>
  <translation type="unfinished"></translation></message>
<message><source>The drill spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>The empty block model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The error and the confidence are percents, such as 15 and 90.</source>
  <translation type="unfinished"></translation></message>
<message><source>The error of one block, against the spacing of a square pattern.</source>
  <translation type="unfinished"></translation></message>
<message><source>The estimate by domain</source>
  <translation type="unfinished"></translation></message>
<message><source>The estimate by draft class</source>
  <translation type="unfinished"></translation></message>
<message><source>The expected curves, and the second set's error against the first.</source>
  <translation type="unfinished"></translation></message>
<message><source>The exponent must be above 0 and below 2.</source>
  <translation type="unfinished"></translation></message>
<message><source>The file doesn't state its block size or origin. What you don't give is taken as cells of 1 from (0, 0).</source>
  <translation type="unfinished"></translation></message>
<message><source>The first gives blocks their exact variance. The second needs only the model. The report has both.</source>
  <translation type="unfinished"></translation></message>
<message><source>The first realization</source>
  <translation type="unfinished"></translation></message>
<message><source>The first variable.</source>
  <translation type="unfinished"></translation></message>
<message><source>The format follows the extension and the content.</source>
  <translation type="unfinished"></translation></message>
<message><source>The format of '{name}' is not known. End the name in one of: {suffixes}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grades are in different units: {units}. Convert them to one.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grades' model is scaled from its sill of {sill:.5g} to their variance.</source>
  <translation type="unfinished"></translation></message>
<message><source>The greatest distance from the direction's line. Empty or 0 is no limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>The greatest variance or distance of measured, indicated and, if it has one, inferred. Empty assumes some.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid and the variables are as {name} describes them.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid has no block with a value, so it bounds nothing. Choose another.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid has {count:,} members, and scores are made of one. Choose a grid of one.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid holds point grades, which promise more selectivity than mining blocks gives. For a resource, use block support.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid holds several statistics, and the first is used: {name}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid holds the value {code:g}, which this format takes for NoData. Export to CSV instead.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid holds {name}, not grades. Choose the estimate or the realizations.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid is turned {azimuth:g}° about its origin, which this format doesn't state. Tell whoever reads it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid of domains</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid of true values</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid of true values holds several realizations, and the first is used.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid of weights</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid of zones</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid of {name} doesn't hold two realizations or more. Choose the output of a simulation.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid reaches this far, and farther blocks are NoData. Empty fills the samples' box.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid would have {count:,} blocks, and the limit is {limit:,}. Check the unit of the block size, or use larger blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid's elevations run from {low:.10g} to {high:.10g}. Choose one between.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid's levels run from 1 to {count:,}. Choose one of them.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid's members run from 1 to {count:,}. Choose one of them.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid's origin and azimuth must be finite numbers.</source>
  <translation type="unfinished"></translation></message>
<message><source>The highest degree.</source>
  <translation type="unfinished"></translation></message>
<message><source>The histogram's last bar gathers the top 0.5%. On the probability plot, a lognormal population is straight.</source>
  <translation type="unfinished"></translation></message>
<message><source>The hole has no interval in {table}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The hole has no survey, so it is taken as vertical.</source>
  <translation type="unfinished"></translation></message>
<message><source>The hole has no survey, so it keeps the collar's direction.</source>
  <translation type="unfinished"></translation></message>
<message><source>The hole has no usable collar, so the row is left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>The hole has one station, so it runs straight.</source>
  <translation type="unfinished"></translation></message>
<message><source>The hole turns over 30° from the last station. Check the azimuth and the dip's sign.</source>
  <translation type="unfinished"></translation></message>
<message><source>The input already has a column {old}, which is kept as {new}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The input with a column &lt;field&gt;_capped.</source>
  <translation type="unfinished"></translation></message>
<message><source>The input with a score column.</source>
  <translation type="unfinished"></translation></message>
<message><source>The input with a value column.</source>
  <translation type="unfinished"></translation></message>
<message><source>The input with a weight column.</source>
  <translation type="unfinished"></translation></message>
<message><source>The input with estimate, variance, error and standardized_error.</source>
  <translation type="unfinished"></translation></message>
<message><source>The interval goes past the hole's stated end; it is kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>The interval overlaps another; the shared stretch counts once, at their mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>The interval overlaps another; the shared stretch takes the earlier row.</source>
  <translation type="unfinished"></translation></message>
<message><source>The kriging variance; or for distances any grid of the blocks; or realizations.</source>
  <translation type="unfinished"></translation></message>
<message><source>The lag must be above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The lags span too many blocks. Use fewer lags or shorter ones, or reblock the grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>The last two need realizations.</source>
  <translation type="unfinished"></translation></message>
<message><source>The least coverage is a fraction from 0 to 1, such as 0.5.</source>
  <translation type="unfinished"></translation></message>
<message><source>The limit per octant allows {most} samples in all, under the minimum of {least}. Change one.</source>
  <translation type="unfinished"></translation></message>
<message><source>The line doesn't cross the grid ({extent}). Draw it over the blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>The lower corner of the first block, not its centre: x, y or x, y, z.</source>
  <translation type="unfinished"></translation></message>
<message><source>The lower corner of the first block. Empty finds it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The mean against the cell size. The red dot is the size used, and the grey line the plain mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>The mean is used only by simple kriging, so it is ignored.</source>
  <translation type="unfinished"></translation></message>
<message><source>The mean of each slice of blocks, and of the samples in it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The median distance to the second nearest other hole.</source>
  <translation type="unfinished"></translation></message>
<message><source>The minimum of {least:,} samples is above the {count:,} that there are. Lower it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The minimum of {least} samples is above the maximum of {most}. Change one.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model as text, which any MODEL parameter takes.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model has no variance. Give a term a sill above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model is all nugget, so in the discrete Gaussian model every block has the mean grade. Give a model with a range.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model is empty. Type one, such as 0.1 nugget + 0.9 spherical(100).</source>
  <translation type="unfinished"></translation></message>
<message><source>The model is in {unit} and the truth in {stated}. Convert one.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model is nearly all nugget, so estimates will be little more than local means. Try longer composites, a top cut or separate domains.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model is that of</source>
  <translation type="unfinished"></translation></message>
<message><source>The model is too smooth for LU at this spacing of points. Add a nugget to the model, of 1% of its sill or more, or use turning bands.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model's sill is {sill:.4g} and the samples' variance {variance:.4g}. The estimates don't depend on that scale, but the kriging variances do.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model's sill is {sill:.4g}, and not the scores' 1. On skewed grades that shifts the mean and the metal: scale its sills to add up to 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model's sill is {sill:.4g}, but normal scores have a variance of 1, so the realizations won't have the samples' histogram. It may be the grades' model: give that of the scores, or leave the model empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>The models are for the domains {names}. Choose the domain field, or give one model with no name.</source>
  <translation type="unfinished"></translation></message>
<message><source>The name of the column with the rock type or domain.</source>
  <translation type="unfinished"></translation></message>
<message><source>The nearest are used; 0 means no limit. Empty is 32, or no limit if the search is 'all'.</source>
  <translation type="unfinished"></translation></message>
<message><source>The nested structures, such as spherical + exponential. Empty tries one or two of either.</source>
  <translation type="unfinished"></translation></message>
<message><source>The nugget must be from 0 up to the sill, and the sill above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The nugget, {nugget:.4g}, is from the downhole variogram.</source>
  <translation type="unfinished"></translation></message>
<message><source>The number of lags must be from 1 to {limit:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The number of lines must be from 10 to {limit:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The number of realizations, and the first one's number, are from 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>The one mean serves every domain. Leave it empty to give each its own.</source>
  <translation type="unfinished"></translation></message>
<message><source>The origin, block size and count must all be x, y or all be x, y, z.</source>
  <translation type="unfinished"></translation></message>
<message><source>The others are whole bench heights from it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The output {path} is also an input, and would destroy it. Choose another name.</source>
  <translation type="unfinished"></translation></message>
<message><source>The pairwise relative variogram is steadier on skewed, clustered grades.</source>
  <translation type="unfinished"></translation></message>
<message><source>The part of a composite that must be assayed, from 0 to 1. With 0, all the metal is kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>The polygon {name} has next to no area. Leave it out.</source>
  <translation type="unfinished"></translation></message>
<message><source>The power must be from 0 to 20; 2 is usual.</source>
  <translation type="unfinished"></translation></message>
<message><source>The price is for</source>
  <translation type="unfinished"></translation></message>
<message><source>The proportion</source>
  <translation type="unfinished"></translation></message>
<message><source>The ratio should be √π at every lag. The band is the tolerance, and filled dots are the lags that are judged.</source>
  <translation type="unfinished"></translation></message>
<message><source>The reach of high grades must be above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The realizations are checked against the model {model}</source>
  <translation type="unfinished"></translation></message>
<message><source>The realizations don't all fill the same blocks. Check a set that does.</source>
  <translation type="unfinished"></translation></message>
<message><source>The realizations' mean grade, {simulated:.4g}, is over 10% from the estimate's, {kriged:.4g}. The deposit probably needs domains or a top cut.</source>
  <translation type="unfinished"></translation></message>
<message><source>The realizations' mean, {simulated:.4g}, is over 10% from the samples', {sampled:.4g}. Check the declustering, and whether the grid reaches far past the samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>The recovery is a fraction above 0 and up to 1, such as 0.87.</source>
  <translation type="unfinished"></translation></message>
<message><source>The red line is the model averaged over the pairs' directions, which is what is fitted; the dotted one is on the axis.</source>
  <translation type="unfinished"></translation></message>
<message><source>The rock type or domain of each sample.</source>
  <translation type="unfinished"></translation></message>
<message><source>The same seed and inputs give the same result.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples ({samples}) lie nowhere near the grid or the targets ({grid}). Check the coordinate columns and the coordinate systems.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples are 2-D but the blocks or targets are 3-D. Choose the samples' z field, or work on a 2-D grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples are 3-D but the blocks or targets are 2-D, so z is ignored: samples at every elevation ({low:g} to {high:g}) are used as if on one plane. For a block model, use a 3-D grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples are 3-D, so each polygon needs a top and a bottom. Choose those fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples are {dimensions}-D, but the block size has {count} lengths. Change it, or choose the z field.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples fall in {count:,} blocks, and those of a block count as one in the search.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples have domains but the targets have none. Give the targets' domains too.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples have no domains. Choose the domain field.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples have no weights, so where rich zones are drilled closer they lie above a sound model. Decluster them, or add a nearest neighbour model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples lie on one line or plane, so they can't fix a linear trend. Use ordinary kriging.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples name no holes, so each counts as one. Choose the hole field.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples with equal weights, and declustered.</source>
  <translation type="unfinished"></translation></message>
<message><source>The samples' {what} hold NaN or infinity. Leave those rows out.</source>
  <translation type="unfinished"></translation></message>
<message><source>The scores are hardly correlated even at the shortest lag, so the checks can tell nothing. Use a shorter lag.</source>
  <translation type="unfinished"></translation></message>
<message><source>The scores fail {count} of the three checks. Gaussian simulation may misjudge how high and low grades connect: split the samples into domains, or simulate indicators.</source>
  <translation type="unfinished"></translation></message>
<message><source>The scores pass all three checks: nothing here speaks against Gaussian simulation.</source>
  <translation type="unfinished"></translation></message>
<message><source>The second grid</source>
  <translation type="unfinished"></translation></message>
<message><source>The second set</source>
  <translation type="unfinished"></translation></message>
<message><source>The share of realizations that must agree on ore or on waste.</source>
  <translation type="unfinished"></translation></message>
<message><source>The share of realizations that must be within it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The share of the realizations that the central interval holds.</source>
  <translation type="unfinished"></translation></message>
<message><source>The shared stretch never counts twice.</source>
  <translation type="unfinished"></translation></message>
<message><source>The smallest, the largest and how many, such as 10, 250, 25. Empty goes up to half the extent.</source>
  <translation type="unfinished"></translation></message>
<message><source>The study adds a column of its own named '{name}'. Rename the grade's column.</source>
  <translation type="unfinished"></translation></message>
<message><source>The support is a point, at each block's centre.</source>
  <translation type="unfinished"></translation></message>
<message><source>The support is the block, as {counts} points.</source>
  <translation type="unfinished"></translation></message>
<message><source>The surface {name} ({theirs}) has no value over the grid ({ours}). Choose one that covers it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The table has X0 and ANGLE1, so its centroids are in the model's own axes, and the grid is too: it is not in place on the map. Export world coordinates to place it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The table is from the realizations: what would be there if each block's grade were known. The estimate is smoother, so it gives more tonnes at low cut-offs and fewer at high ones. The band covers the grades only, and not the doubt in the volume, the density or the model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The table that the variogram algorithm wrote.</source>
  <translation type="unfinished"></translation></message>
<message><source>The table's values must rise with its scores, with no blanks. Use the table that the normal scores algorithm wrote.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tables' headers state another unit of length than the chosen one, or the coordinate system's. Change one.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tails move the mean grade from {before:.4g} to {after:.4g}. Set them nearer to the data.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tails must take in the data, which run from {low:g} to {high:g}. To lower high grades, top-cut them first.</source>
  <translation type="unfinished"></translation></message>
<message><source>The targets are blocks, with the sizes in {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The targets are points.</source>
  <translation type="unfinished"></translation></message>
<message><source>The targets with estimate and variance columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>The targets' coordinates hold NaN or infinity. Leave those rows out.</source>
  <translation type="unfinished"></translation></message>
<message><source>The test blocks are drawn from its filled ones.</source>
  <translation type="unfinished"></translation></message>
<message><source>The text has {count:,} characters, and the limit is {limit:,}. Check that it is the right text or file.</source>
  <translation type="unfinished"></translation></message>
<message><source>The thickness</source>
  <translation type="unfinished"></translation></message>
<message><source>The threshold {threshold:g} has every sample on one side: they run from {low:g} to {high:g}. Choose one between.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tolerance is from 0 to 90 degrees, and the bandwidth above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tonnages differ by at most {gap:.2f} points at these cut-offs. The Kolmogorov–Smirnov distance is {distance:.4f}. The mean conditional variance is {first} in the first set and {second} in the second.</source>
  <translation type="unfinished"></translation></message>
<message><source>The true grid must have the model's dimensions, and its blocks or smaller ones. Reblock the model to it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The truth of a block is the mean of the points in it, usually {count:g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The two sets</source>
  <translation type="unfinished"></translation></message>
<message><source>The two sets are in different units. Compare sets of one variable.</source>
  <translation type="unfinished"></translation></message>
<message><source>The two sets fill no block in common. Simulate both on one grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>The values are categories</source>
  <translation type="unfinished"></translation></message>
<message><source>The values don't fill the grid once for each member.</source>
  <translation type="unfinished"></translation></message>
<message><source>The variance of each estimate's error.</source>
  <translation type="unfinished"></translation></message>
<message><source>The variogram climbs on past its sill or its last lag (misfit {misfit:.0%}). That shows a trend, which separate domains would model better.</source>
  <translation type="unfinished"></translation></message>
<message><source>The variogram is erratic or fits poorly (misfit {misfit:.0%}). Look at its plot; a top cut or the pairwise relative measure may steady it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The variogram, the madogram, their ratio, and the indicator variograms beside the implied ones.</source>
  <translation type="unfinished"></translation></message>
<message><source>The weights are averaged over this many shifts of the cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>The zones have over {limit:,} values. Choose a grid of codes or classes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Then the output also serves as the grid to estimate.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no samples. Check the input, its filter and its selection.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no targets to estimate. Check the input, its filter and its selection.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are over {limit} categories. If the values are grades, summarise them as grades.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are too few pairs to trust this model. Give a model of your own.</source>
  <translation type="unfinished"></translation></message>
<message><source>There can be at most {limit} directions.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is a cap for {names}, but the domains are: {domains}. Check the names and the domain field.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no file {path}. Check its name and folder.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no model for the domain '{domain}'. Add a line that starts '{domain}:', or one with no name to serve the rest.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no single model, so the variograms are shown without one.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is not enough memory. Use larger blocks, a smaller area or fewer samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is nothing to composite. Choose a field or a category field.</source>
  <translation type="unfinished"></translation></message>
<message><source>There must be two folds or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>These are block averages of scores, and the table is that of points. For block grades, simulate with the transform.</source>
  <translation type="unfinished"></translation></message>
<message><source>These domains have blocks or targets but no samples: {lacking}. The samples' domains are: {names}. Make the names agree, or set those blocks to NoData.</source>
  <translation type="unfinished"></translation></message>
<message><source>These models are not used, as no sample has their domain: {names}. Check the names and the domain field.</source>
  <translation type="unfinished"></translation></message>
<message><source>They reach up and down without end, unless fields bound them.</source>
  <translation type="unfinished"></translation></message>
<message><source>They take the class around them. 0 leaves them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Thickness grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Thickness of a 2-D grid</source>
  <translation type="unfinished"></translation></message>
<message><source>This automatic model is a first look, not a resource statement. It knows no geology, economics or data quality beyond what it was given, and a competent person must review every choice.</source>
  <translation type="unfinished"></translation></message>
<message><source>This comma could be decimal or a separator. Use a decimal point, or put semicolons or spaces after the separators.</source>
  <translation type="unfinished"></translation></message>
<message><source>This depth is surveyed twice; the first is used.</source>
  <translation type="unfinished"></translation></message>
<message><source>This domain already has a model. To add a term, start the line with +.</source>
  <translation type="unfinished"></translation></message>
<message><source>This rule needs realizations of grades. Simulate them first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Thousands of intervals overlap in one hole. Check the hole, from and to columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>Threads</source>
  <translation type="unfinished"></translation></message>
<message><source>Threads (0 uses every core)</source>
  <translation type="unfinished"></translation></message>
<message><source>Threshold</source>
  <translation type="unfinished"></translation></message>
<message><source>Threshold for indicator kriging</source>
  <translation type="unfinished"></translation></message>
<message><source>To continue an earlier run, or to split one. The first is 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>To field</source>
  <translation type="unfinished"></translation></message>
<message><source>To give the spacings' errors as percents.</source>
  <translation type="unfinished"></translation></message>
<message><source>To limit high grades, give both their threshold and their reach.</source>
  <translation type="unfinished"></translation></message>
<message><source>To overrule the usual unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>To see these over their variograms, redo the simulation with a report.</source>
  <translation type="unfinished"></translation></message>
<message><source>Tolerance</source>
  <translation type="unfinished"></translation></message>
<message><source>Tonnage (% of the whole)</source>
  <translation type="unfinished"></translation></message>
<message><source>Tonnage (share of blocks)</source>
  <translation type="unfinished"></translation></message>
<message><source>Top cut</source>
  <translation type="unfinished"></translation></message>
<message><source>Top cut of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Top field of the polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>Top surface</source>
  <translation type="unfinished"></translation></message>
<message><source>Topography</source>
  <translation type="unfinished"></translation></message>
<message><source>Transform table</source>
  <translation type="unfinished"></translation></message>
<message><source>Transform to normal scores and back</source>
  <translation type="unfinished"></translation></message>
<message><source>Transforming to normal scores</source>
  <translation type="unfinished"></translation></message>
<message><source>True grade</source>
  <translation type="unfinished"></translation></message>
<message><source>True grid</source>
  <translation type="unfinished"></translation></message>
<message><source>True values</source>
  <translation type="unfinished"></translation></message>
<message><source>True values held</source>
  <translation type="unfinished"></translation></message>
<message><source>Truth (t)</source>
  <translation type="unfinished"></translation></message>
<message><source>Turning bands are the fastest. LU is exact, and takes at most 5,000 points and samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Turning bands, with {points} points a block: {count} realizations from the seed {seed}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Turning lines</source>
  <translation type="unfinished"></translation></message>
<message><source>Turns realizations into statistics of each block, to map their uncertainty. For grades: the mean, the variance, quantiles, the width of an interval, and above each cut-off the probability and the expected tonnes and metal. For categories: the most probable, the entropy and the probability of each.
The mean is smooth, like an estimate. For a resource, give grade-tonnage the realizations and not their mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>Turns the normal scores of samples, or of every member of a grid, back into grades, by the table that the normal scores algorithm wrote. It is linear between the table's rows (see Zúñiga, 2009).
Use it on simulated points. Kriged scores come back as a median, not as a mean grade.</source>
  <translation type="unfinished"></translation></message>
<message><source>Twice the spacing, and four composites high.</source>
  <translation type="unfinished"></translation></message>
<message><source>Two caps are for one domain. Type them as in Oxide: 3; Sulphide: 8.</source>
  <translation type="unfinished"></translation></message>
<message><source>Two outputs are both {path}. Give each its own name.</source>
  <translation type="unfinished"></translation></message>
<message><source>Unassayed core is</source>
  <translation type="unfinished"></translation></message>
<message><source>Units</source>
  <translation type="unfinished"></translation></message>
<message><source>Untick it if a topography will cut the blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Untick it only if the values are Gaussian with a mean of 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>Unticked, only the vertical range may differ.</source>
  <translation type="unfinished"></translation></message>
<message><source>Unticked, the samples give only the histogram.</source>
  <translation type="unfinished"></translation></message>
<message><source>Use from 1 to {nodes} earlier nodes, and from 1 to {grids} multiple grids.</source>
  <translation type="unfinished"></translation></message>
<message><source>Value</source>
  <translation type="unfinished"></translation></message>
<message><source>Values against scores, for the way back.</source>
  <translation type="unfinished"></translation></message>
<message><source>Variance</source>
  <translation type="unfinished"></translation></message>
<message><source>Varied</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram and madogram</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram cloud</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram maps</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram maps of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram model</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram of the grades, for kriging</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram of the normal scores, for simulation</source>
  <translation type="unfinished"></translation></message>
<message><source>Variogram of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Variograms</source>
  <translation type="unfinished"></translation></message>
<message><source>Variograms of the grades, in up to 20 realizations. The model is turned into grades at the grid's support. Samples are points, so they lie above blocks; and conditioning draws realizations from the model towards the samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>Variography</source>
  <translation type="unfinished"></translation></message>
<message><source>Verdict</source>
  <translation type="unfinished"></translation></message>
<message><source>Volume for indicated</source>
  <translation type="unfinished"></translation></message>
<message><source>Volume for measured</source>
  <translation type="unfinished"></translation></message>
<message><source>W</source>
  <translation type="unfinished"></translation></message>
<message><source>Waste to plant (t)</source>
  <translation type="unfinished"></translation></message>
<message><source>Weight field</source>
  <translation type="unfinished"></translation></message>
<message><source>Weighted statistics of a field in each domain, with a histogram, a probability plot, box plots, and a scatter plot against a second field. Use it to choose domains and top cuts. It needs no coordinates, so it also serves raw assays.
The variance divides by the sum of the weights.</source>
  <translation type="unfinished"></translation></message>
<message><source>Weights</source>
  <translation type="unfinished"></translation></message>
<message><source>Weights can't be negative, or all zero. Check the weight field.</source>
  <translation type="unfinished"></translation></message>
<message><source>Weights of the grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Weights the grades by mass. Where it is blank, its mean is used.</source>
  <translation type="unfinished"></translation></message>
<message><source>What</source>
  <translation type="unfinished"></translation></message>
<message><source>What is at or above each cut-off, in the whole deposit.</source>
  <translation type="unfinished"></translation></message>
<message><source>What is at or above each cut-off.</source>
  <translation type="unfinished"></translation></message>
<message><source>What the output holds.</source>
  <translation type="unfinished"></translation></message>
<message><source>Where assays overlap</source>
  <translation type="unfinished"></translation></message>
<message><source>Where the tables and rasters go.</source>
  <translation type="unfinished"></translation></message>
<message><source>Whether core with no assay is unknown, or was left out because it is barren.</source>
  <translation type="unfinished"></translation></message>
<message><source>Which realization or statistic of the file, from 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>Which realization or statistic, from 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>Whole assays, up to the block's height. Those under {share:.0%} assayed are not used to estimate.</source>
  <translation type="unfinished"></translation></message>
<message><source>Whole multiples of the present size: x, y or x, y, z.</source>
  <translation type="unfinished"></translation></message>
<message><source>Whole numbers are</source>
  <translation type="unfinished"></translation></message>
<message><source>Why</source>
  <translation type="unfinished"></translation></message>
<message><source>Wider gives a smoother map.</source>
  <translation type="unfinished"></translation></message>
<message><source>Width of a bin</source>
  <translation type="unfinished"></translation></message>
<message><source>Width of a swath</source>
  <translation type="unfinished"></translation></message>
<message><source>With a threshold, the mean is the share of samples that reach it, from 0 to 1. Leave it empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>With domains, a line for each may start with its name and a colon. Empty fits one, and reports it.</source>
  <translation type="unfinished"></translation></message>
<message><source>With fewer in the search, there is no estimate.</source>
  <translation type="unfinished"></translation></message>
<message><source>With its dip, gives intercepts their true thickness.</source>
  <translation type="unfinished"></translation></message>
<message><source>With its one hole or place left out, no sample remains. Cross-validation needs more.</source>
  <translation type="unfinished"></translation></message>
<message><source>With no grid, polygons are bounded by the samples' box: {grid}.</source>
  <translation type="unfinished"></translation></message>
<message><source>With no samples there is nothing to fit a model to. Type a model.</source>
  <translation type="unfinished"></translation></message>
<message><source>With no samples, the result is an unconditional Gaussian field of mean 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>With no samples, the values are taken as standard normal.</source>
  <translation type="unfinished"></translation></message>
<message><source>With only {count} realizations, quantiles and probabilities are rough. Use 50 or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>With only {count} realizations, the 5–95% band is too narrow. Use 50 or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>With only {count} realizations, the classes are unsteady. Use 50 or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>With only {count} realizations, the widest intervals are too narrow. Use 50 or more.</source>
  <translation type="unfinished"></translation></message>
<message><source>With samples, give a block's centre and size, or polygons: one of the two.</source>
  <translation type="unfinished"></translation></message>
<message><source>With samples: each is estimated apart.</source>
  <translation type="unfinished"></translation></message>
<message><source>With samples: where the block is.</source>
  <translation type="unfinished"></translation></message>
<message><source>With so few points a block, their own noise is counted as the model's error.</source>
  <translation type="unfinished"></translation></message>
<message><source>With the price for a {sold_by}, the break-even cut-off is {full:.4g} {unit}, and the marginal one {marginal:.4g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>With {count} samples, no variogram can be fitted, so that of all domains together is used: {model}</source>
  <translation type="unfinished"></translation></message>
<message><source>Within ±{error:.0%} at {confidence:.0%}: measured over a volume of {small}, and indicated over {large}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Without the transform, values are Gaussian with a mean of 0 and the model's sill, {sill:.4g}, but one is {value:.4g}. If they are grades, tick the transform.</source>
  <translation type="unfinished"></translation></message>
<message><source>Without the transform, values are taken as Gaussian with a mean of 0, but theirs is {mean:.4g}. If they are grades, tick the transform.</source>
  <translation type="unfinished"></translation></message>
<message><source>Workflows</source>
  <translation type="unfinished"></translation></message>
<message><source>Write empty blocks too</source>
  <translation type="unfinished"></translation></message>
<message><source>Writes a synthetic copper-gold porphyry to try the tools on: collar, survey, assay and lithology tables, a topography and a training image. The example models for the model designer come with it. Lengths are metres on a local grid.
Next, run the resource study on those tables, with the grade field CU_pct.</source>
  <translation type="unfinished"></translation></message>
<message><source>Writes one or several variables of a block model as a table of centroids (CSV or GeoPackage), as GSLIB or SGeMS, or as VTK for ParaView. The format follows the extension. Use it to take a model to mine planning.
A small .orestat.json file beside it keeps what the format can't hold, so that importing it again changes nothing.</source>
  <translation type="unfinished"></translation></message>
<message><source>Writing the report</source>
  <translation type="unfinished"></translation></message>
<message><source>Written to {folder}: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Written when the input is a grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>X column</source>
  <translation type="unfinished"></translation></message>
<message><source>X field</source>
  <translation type="unfinished"></translation></message>
<message><source>Y column</source>
  <translation type="unfinished"></translation></message>
<message><source>Y field</source>
  <translation type="unfinished"></translation></message>
<message><source>Z column</source>
  <translation type="unfinished"></translation></message>
<message><source>Z field</source>
  <translation type="unfinished"></translation></message>
<message><source>Zone</source>
  <translation type="unfinished"></translation></message>
<message><source>Zones or classes</source>
  <translation type="unfinished"></translation></message>
<message><source>a change of support</source>
  <translation type="unfinished"></translation></message>
<message><source>a fold</source>
  <translation type="unfinished"></translation></message>
<message><source>a gram</source>
  <translation type="unfinished"></translation></message>
<message><source>a hole</source>
  <translation type="unfinished"></translation></message>
<message><source>a path each</source>
  <translation type="unfinished"></translation></message>
<message><source>a pound</source>
  <translation type="unfinished"></translation></message>
<message><source>a sample</source>
  <translation type="unfinished"></translation></message>
<message><source>a tonne</source>
  <translation type="unfinished"></translation></message>
<message><source>a troy ounce</source>
  <translation type="unfinished"></translation></message>
<message><source>agreement of realizations on ore and waste</source>
  <translation type="unfinished"></translation></message>
<message><source>all</source>
  <translation type="unfinished"></translation></message>
<message><source>all directions</source>
  <translation type="unfinished"></translation></message>
<message><source>along the grid's x</source>
  <translation type="unfinished"></translation></message>
<message><source>along the grid's y</source>
  <translation type="unfinished"></translation></message>
<message><source>along the grid's {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>anisotropy, fan, rose, continuity, direction, azimuth, plunge</source>
  <translation type="unfinished"></translation></message>
<message><source>as most of the drilling has them</source>
  <translation type="unfinished"></translation></message>
<message><source>azimuth</source>
  <translation type="unfinished"></translation></message>
<message><source>azimuth {azimuth:g}°</source>
  <translation type="unfinished"></translation></message>
<message><source>azimuth {azimuth:g}°, dip {dip:g}°</source>
  <translation type="unfinished"></translation></message>
<message><source>band {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>below that detection limit</source>
  <translation type="unfinished"></translation></message>
<message><source>bench</source>
  <translation type="unfinished"></translation></message>
<message><source>bench {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>bigaussian, normal scores, madogram, indicator variogram, h-scatter, simulation</source>
  <translation type="unfinished"></translation></message>
<message><source>blast holes, grade control, dilution, ore loss, misclassification, truth</source>
  <translation type="unfinished"></translation></message>
<message><source>block</source>
  <translation type="unfinished"></translation></message>
<message><source>block model, prototype, mask, rotated, extent</source>
  <translation type="unfinished"></translation></message>
<message><source>block's side along {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>blocks by averaging points</source>
  <translation type="unfinished"></translation></message>
<message><source>blocks by the discrete Gaussian model</source>
  <translation type="unfinished"></translation></message>
<message><source>boundary, hard, soft, domains, contact plot</source>
  <translation type="unfinished"></translation></message>
<message><source>break-even, marginal, economics, price, cost, recovery</source>
  <translation type="unfinished"></translation></message>
<message><source>cap</source>
  <translation type="unfinished"></translation></message>
<message><source>cap, capping, outliers, high grades, metal removed</source>
  <translation type="unfinished"></translation></message>
<message><source>categories</source>
  <translation type="unfinished"></translation></message>
<message><source>categories if named like facies, rock or domain</source>
  <translation type="unfinished"></translation></message>
<message><source>category</source>
  <translation type="unfinished"></translation></message>
<message><source>cell size</source>
  <translation type="unfinished"></translation></message>
<message><source>cells</source>
  <translation type="unfinished"></translation></message>
<message><source>class</source>
  <translation type="unfinished"></translation></message>
<message><source>conditional simulation, turning bands, sequential, SGS, LU, discrete gaussian model, realizations, gaussian, uncertainty, risk</source>
  <translation type="unfinished"></translation></message>
<message><source>coordinates</source>
  <translation type="unfinished"></translation></message>
<message><source>correlogram</source>
  <translation type="unfinished"></translation></message>
<message><source>covariance</source>
  <translation type="unfinished"></translation></message>
<message><source>cross variogram</source>
  <translation type="unfinished"></translation></message>
<message><source>csv, centroids, gslib, sgems, training image, sub-blocks, regularize, geopackage</source>
  <translation type="unfinished"></translation></message>
<message><source>csv, centroids, gslib, sgems, vtk, paraview, geopackage, mine planning</source>
  <translation type="unfinished"></translation></message>
<message><source>csv, excel, clean, header, encoding, assays, surveys</source>
  <translation type="unfinished"></translation></message>
<message><source>csv, excel, gslib, sgems, read, text, samples, blast holes</source>
  <translation type="unfinished"></translation></message>
<message><source>cumulative (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>cut-off ({unit})</source>
  <translation type="unfinished"></translation></message>
<message><source>cut-off, {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>demo, tutorial, synthetic, drillholes</source>
  <translation type="unfinished"></translation></message>
<message><source>density</source>
  <translation type="unfinished"></translation></message>
<message><source>density-weighted mean</source>
  <translation type="unfinished"></translation></message>
<message><source>depth of the survey</source>
  <translation type="unfinished"></translation></message>
<message><source>diagnostics</source>
  <translation type="unfinished"></translation></message>
<message><source>dip</source>
  <translation type="unfinished"></translation></message>
<message><source>discrete gaussian model, hermite, anamorphosis, selectivity, global grade-tonnage, SMU</source>
  <translation type="unfinished"></translation></message>
<message><source>distance</source>
  <translation type="unfinished"></translation></message>
<message><source>distance and holes</source>
  <translation type="unfinished"></translation></message>
<message><source>distance from the contact</source>
  <translation type="unfinished"></translation></message>
<message><source>domains from polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>domains from the nearest sample</source>
  <translation type="unfinished"></translation></message>
<message><source>down</source>
  <translation type="unfinished"></translation></message>
<message><source>downhole</source>
  <translation type="unfinished"></translation></message>
<message><source>drift, validation, local bias, trend, slices</source>
  <translation type="unfinished"></translation></message>
<message><source>drillholes, block model, kriging, simulation, grade-tonnage, automatic, first look</source>
  <translation type="unfinished"></translation></message>
<message><source>drillholes, desurvey, assays, bench, vein, intercept, traces</source>
  <translation type="unfinished"></translation></message>
<message><source>e-type, mean, variance, quantile, probability, entropy, uncertainty, post-processing</source>
  <translation type="unfinished"></translation></message>
<message><source>east</source>
  <translation type="unfinished"></translation></message>
<message><source>elevation</source>
  <translation type="unfinished"></translation></message>
<message><source>entropy</source>
  <translation type="unfinished"></translation></message>
<message><source>equal</source>
  <translation type="unfinished"></translation></message>
<message><source>error</source>
  <translation type="unfinished"></translation></message>
<message><source>estimate</source>
  <translation type="unfinished"></translation></message>
<message><source>expected</source>
  <translation type="unfinished"></translation></message>
<message><source>extension variance, error, confidence, drill spacing study, polygon, panel</source>
  <translation type="unfinished"></translation></message>
<message><source>external drift</source>
  <translation type="unfinished"></translation></message>
<message><source>factor on the block size</source>
  <translation type="unfinished"></translation></message>
<message><source>factor on the search</source>
  <translation type="unfinished"></translation></message>
<message><source>fails</source>
  <translation type="unfinished"></translation></message>
<message><source>feet</source>
  <translation type="unfinished"></translation></message>
<message><source>first set</source>
  <translation type="unfinished"></translation></message>
<message><source>from</source>
  <translation type="unfinished"></translation></message>
<message><source>from the Gaussian correlation</source>
  <translation type="unfinished"></translation></message>
<message><source>from the coordinate system</source>
  <translation type="unfinished"></translation></message>
<message><source>from the grade variance</source>
  <translation type="unfinished"></translation></message>
<message><source>from the grid or the column's name</source>
  <translation type="unfinished"></translation></message>
<message><source>g/t or ppm</source>
  <translation type="unfinished"></translation></message>
<message><source>gaussian, transform, anamorphosis, backtr, tails</source>
  <translation type="unfinished"></translation></message>
<message><source>gaussian, transform, anamorphosis, nscore, despike</source>
  <translation type="unfinished"></translation></message>
<message><source>grades</source>
  <translation type="unfinished"></translation></message>
<message><source>gram</source>
  <translation type="unfinished"></translation></message>
<message><source>greatest</source>
  <translation type="unfinished"></translation></message>
<message><source>grid</source>
  <translation type="unfinished"></translation></message>
<message><source>half the limit</source>
  <translation type="unfinished"></translation></message>
<message><source>hole</source>
  <translation type="unfinished"></translation></message>
<message><source>idw, interpolate, block model, check estimate</source>
  <translation type="unfinished"></translation></message>
<message><source>indicated</source>
  <translation type="unfinished"></translation></message>
<message><source>indicator</source>
  <translation type="unfinished"></translation></message>
<message><source>inferred</source>
  <translation type="unfinished"></translation></message>
<message><source>intercept</source>
  <translation type="unfinished"></translation></message>
<message><source>interval (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>inverse distance</source>
  <translation type="unfinished"></translation></message>
<message><source>its block</source>
  <translation type="unfinished"></translation></message>
<message><source>kept</source>
  <translation type="unfinished"></translation></message>
<message><source>kna, qkna, slope of regression, kriging efficiency, negative weights, block size</source>
  <translation type="unfinished"></translation></message>
<message><source>kriging</source>
  <translation type="unfinished"></translation></message>
<message><source>kriging variance</source>
  <translation type="unfinished"></translation></message>
<message><source>kriging, ordinary, simple, universal, drift, indicator, interpolate, block model, kt3d</source>
  <translation type="unfinished"></translation></message>
<message><source>kriging, targets, sub-celled, subblocks, blast holes, locations</source>
  <translation type="unfinished"></translation></message>
<message><source>lag {lag:.3g}: {share:.0%} inside</source>
  <translation type="unfinished"></translation></message>
<message><source>least</source>
  <translation type="unfinished"></translation></message>
<message><source>leave one out, jackknife, k-fold, errors, validation</source>
  <translation type="unfinished"></translation></message>
<message><source>length</source>
  <translation type="unfinished"></translation></message>
<message><source>length of the hole</source>
  <translation type="unfinished"></translation></message>
<message><source>level, bench, plan, section, cross-section, view</source>
  <translation type="unfinished"></translation></message>
<message><source>linear trend</source>
  <translation type="unfinished"></translation></message>
<message><source>longitude</source>
  <translation type="unfinished"></translation></message>
<message><source>madogram</source>
  <translation type="unfinished"></translation></message>
<message><source>majority</source>
  <translation type="unfinished"></translation></message>
<message><source>mask, envelope, unassayed, air, extrapolation</source>
  <translation type="unfinished"></translation></message>
<message><source>mean</source>
  <translation type="unfinished"></translation></message>
<message><source>mean {mean:.4g}</source>
  <translation type="unfinished"></translation></message>
<message><source>measured</source>
  <translation type="unfinished"></translation></message>
<message><source>measured, indicated, inferred, confidence, category, ore, waste, spotted dog</source>
  <translation type="unfinished"></translation></message>
<message><source>merged</source>
  <translation type="unfinished"></translation></message>
<message><source>metal (t)</source>
  <translation type="unfinished"></translation></message>
<message><source>metal above {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>metal removed (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>metres</source>
  <translation type="unfinished"></translation></message>
<message><source>missing</source>
  <translation type="unfinished"></translation></message>
<message><source>model</source>
  <translation type="unfinished"></translation></message>
<message><source>most probable</source>
  <translation type="unfinished"></translation></message>
<message><source>most samples</source>
  <translation type="unfinished"></translation></message>
<message><source>nearest neighbour</source>
  <translation type="unfinished"></translation></message>
<message><source>negative</source>
  <translation type="unfinished"></translation></message>
<message><source>no zone</source>
  <translation type="unfinished"></translation></message>
<message><source>normal score</source>
  <translation type="unfinished"></translation></message>
<message><source>north</source>
  <translation type="unfinished"></translation></message>
<message><source>numba is missing or switched off, so this runs about 100 times slower. Install it for QGIS's Python (python3-numba on Debian and Ubuntu; elsewhere python -m pip install numba), and tick 'Compile with numba' under Options, Processing, Providers, Orestat.</source>
  <translation type="unfinished"></translation></message>
<message><source>one shared path</source>
  <translation type="unfinished"></translation></message>
<message><source>ordinary</source>
  <translation type="unfinished"></translation></message>
<message><source>ordinary kriging</source>
  <translation type="unfinished"></translation></message>
<message><source>ore</source>
  <translation type="unfinished"></translation></message>
<message><source>ore sent to waste</source>
  <translation type="unfinished"></translation></message>
<message><source>pairwise relative</source>
  <translation type="unfinished"></translation></message>
<message><source>passes</source>
  <translation type="unfinished"></translation></message>
<message><source>point</source>
  <translation type="unfinished"></translation></message>
<message><source>points</source>
  <translation type="unfinished"></translation></message>
<message><source>polygonal, nn, voronoi, check estimate, global bias</source>
  <translation type="unfinished"></translation></message>
<message><source>polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>polynomials</source>
  <translation type="unfinished"></translation></message>
<message><source>positive</source>
  <translation type="unfinished"></translation></message>
<message><source>pound</source>
  <translation type="unfinished"></translation></message>
<message><source>ppb</source>
  <translation type="unfinished"></translation></message>
<message><source>probability above {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>probability of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>proportion</source>
  <translation type="unfinished"></translation></message>
<message><source>quantile {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>realization {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>realizations</source>
  <translation type="unfinished"></translation></message>
<message><source>regularize, aggregate, upscale, support, mining unit, dilution</source>
  <translation type="unfinished"></translation></message>
<message><source>relative error (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>resource statement, cut-off, tonnes, metal, inventory, bench, class</source>
  <translation type="unfinished"></translation></message>
<message><source>sample, {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>samples</source>
  <translation type="unfinished"></translation></message>
<message><source>samples (bars)</source>
  <translation type="unfinished"></translation></message>
<message><source>score</source>
  <translation type="unfinished"></translation></message>
<message><source>search</source>
  <translation type="unfinished"></translation></message>
<message><source>second set</source>
  <translation type="unfinished"></translation></message>
<message><source>semivariogram, correlogram, covariance, madogram, downhole, cloud, gamv</source>
  <translation type="unfinished"></translation></message>
<message><source>semivariogram, model, nugget, sill, range, anisotropy</source>
  <translation type="unfinished"></translation></message>
<message><source>sequential</source>
  <translation type="unfinished"></translation></message>
<message><source>share (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>simple</source>
  <translation type="unfinished"></translation></message>
<message><source>simple kriging</source>
  <translation type="unfinished"></translation></message>
<message><source>simulated error of a production volume</source>
  <translation type="unfinished"></translation></message>
<message><source>simulation</source>
  <translation type="unfinished"></translation></message>
<message><source>spacing</source>
  <translation type="unfinished"></translation></message>
<message><source>standardized error</source>
  <translation type="unfinished"></translation></message>
<message><source>statistics, histogram, probability plot, box plot, scatter, exploratory</source>
  <translation type="unfinished"></translation></message>
<message><source>stop</source>
  <translation type="unfinished"></translation></message>
<message><source>take the earlier row</source>
  <translation type="unfinished"></translation></message>
<message><source>take their mean</source>
  <translation type="unfinished"></translation></message>
<message><source>taken as below a detection limit</source>
  <translation type="unfinished"></translation></message>
<message><source>taken as missing</source>
  <translation type="unfinished"></translation></message>
<message><source>taken as zero</source>
  <translation type="unfinished"></translation></message>
<message><source>the block's side, {value:.3g} m, is not under 20 m</source>
  <translation type="unfinished"></translation></message>
<message><source>the format is unknown</source>
  <translation type="unfinished"></translation></message>
<message><source>the grades</source>
  <translation type="unfinished"></translation></message>
<message><source>the limit</source>
  <translation type="unfinished"></translation></message>
<message><source>the log-grades' standard deviation, {value:.2f}, is not under 0.8</source>
  <translation type="unfinished"></translation></message>
<message><source>the main range, {value:.3g} m, is not over 50 m</source>
  <translation type="unfinished"></translation></message>
<message><source>the model's ore, truly</source>
  <translation type="unfinished"></translation></message>
<message><source>the normal scores</source>
  <translation type="unfinished"></translation></message>
<message><source>the nugget, {value:.2f} of the sill, is not under 0.2</source>
  <translation type="unfinished"></translation></message>
<message><source>the proportion inside surfaces and polygons</source>
  <translation type="unfinished"></translation></message>
<message><source>the slope and the efficiency</source>
  <translation type="unfinished"></translation></message>
<message><source>the usual unit</source>
  <translation type="unfinished"></translation></message>
<message><source>to</source>
  <translation type="unfinished"></translation></message>
<message><source>tonne</source>
  <translation type="unfinished"></translation></message>
<message><source>tonnes</source>
  <translation type="unfinished"></translation></message>
<message><source>tonnes above {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>topography, surface, proportion, polygons, domains, pit, lithology</source>
  <translation type="unfinished"></translation></message>
<message><source>troy ounce</source>
  <translation type="unfinished"></translation></message>
<message><source>troy oz per short ton</source>
  <translation type="unfinished"></translation></message>
<message><source>true values held (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>truth</source>
  <translation type="unfinished"></translation></message>
<message><source>turning bands</source>
  <translation type="unfinished"></translation></message>
<message><source>uncertain</source>
  <translation type="unfinished"></translation></message>
<message><source>unclassified</source>
  <translation type="unfinished"></translation></message>
<message><source>up</source>
  <translation type="unfinished"></translation></message>
<message><source>validation, simulation, histogram, variogram reproduction, swath, accuracy plot, compare</source>
  <translation type="unfinished"></translation></message>
<message><source>value</source>
  <translation type="unfinished"></translation></message>
<message><source>variance</source>
  <translation type="unfinished"></translation></message>
<message><source>variance held (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>variogram</source>
  <translation type="unfinished"></translation></message>
<message><source>vertical</source>
  <translation type="unfinished"></translation></message>
<message><source>waste</source>
  <translation type="unfinished"></translation></message>
<message><source>waste sent to the plant</source>
  <translation type="unfinished"></translation></message>
<message><source>weights, cells, polygons of influence, voronoi, mean, bias</source>
  <translation type="unfinished"></translation></message>
<message><source>width of the {number}% interval</source>
  <translation type="unfinished"></translation></message>
<message><source>x (east)</source>
  <translation type="unfinished"></translation></message>
<message><source>x, y for a 2-D grid, or x, y, z. One size serves every axis. With samples, empty takes a third of their spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>x, y or x, y, z.</source>
  <translation type="unfinished"></translation></message>
<message><source>x, y, z. Empty takes about a third of the drill spacing, and a third as high.</source>
  <translation type="unfinished"></translation></message>
<message><source>y (north)</source>
  <translation type="unfinished"></translation></message>
<message><source>z (elevation)</source>
  <translation type="unfinished"></translation></message>
<message><source>zero</source>
  <translation type="unfinished"></translation></message>
<message><source>{cause} See character {place}: {before}▶{after}</source>
  <translation type="unfinished"></translation></message>
<message><source>{column} holds no density above zero. Choose another field.</source>
  <translation type="unfinished"></translation></message>
<message><source>{column}: '{text}' is read as {value:.10g}, because the table's decimal mark is '{mark}'.</source>
  <translation type="unfinished"></translation></message>
<message><source>{column}: cells above the upper limit, taken as that limit: {count:,}. They are {tally}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{column}: cells below detection, taken as {factor:g} times the limit: {count:,}. They are {tally}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{column}: cells of text, taken as missing: {count:,}. They are {tally}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{column}: cells with a code for no value ({codes}), taken as missing: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{column}: names that differ only in case or accents are kept apart: {names}. If they are one category, spell them alike.</source>
  <translation type="unfinished"></translation></message>
<message><source>{column}: negative assays ({seen}), {outcome}: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{column}: {lost:,.1f} of the assayed length of {assayed:,.1f} is in composites with too little coverage, and is not used.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count:,} points a block is past the limit of {limit:,}. Use fewer.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count:,} rows have both. Their correlation is {value:.3f}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count:,} samples would weigh on one block, and the limit is {limit:,}. Use a smaller block or longer composites.</source>
  <translation type="unfinished"></translation></message>
<message><source>{holes:,} holes, with a length of {drilled:,.0f}, of which {assayed:,.0f} ({share:.0%}) is assayed for {name}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{label} ({key}) can't be '{value}'. {hint}</source>
  <translation type="unfinished"></translation></message>
<message><source>{label} ({key}) is needed.</source>
  <translation type="unfinished"></translation></message>
<message><source>{label} ({key}): there is no file or fitting layer '{value}'. Check its name.</source>
  <translation type="unfinished"></translation></message>
<message><source>{lags} lags of {lag:g} in the directions {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{lags} lags of {lag:g}, every 10° with a tolerance of {tolerance:g}°.</source>
  <translation type="unfinished"></translation></message>
<message><source>{members:,} members of {levels:,} levels need {bands:,} bands, and a GeoTIFF holds {limit:,}. Make at most {most:,} realizations a run, and continue from the next with FIRST_REALIZATION and the same seed; or use fewer levels.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} beside it holds the grid, the units and the categories, for importing it again.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} can't be reprojected from {own} to {wanted}. Check both systems.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has over {limit:,} different texts, so it is left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has values that are not whole numbers, so they are not categories. Summarise them as grades.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds categories, not grades. Choose a grid of grades.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds other values than whole numbers, so they are not categories.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds realizations. Reconcile an estimate, or their mean from 'summarise'.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds text, taken as {count:,} categories.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds the layers {layers}, which writing the file would destroy. Choose another name, or 'Save to GeoPackage' to add a layer.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is averaged over the sub-blocks, and not added up.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is damaged or from a later release, so it is ignored.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is in Web Mercator, which stretches distances and inflates tonnes. Reproject it to UTM.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is in degrees ({crs}), so distances would be wrong. Reproject it to a system in metres or feet.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is in {own}, whose unit is not that of {wanted}, and reprojecting would leave z in the old unit. Convert all three coordinates first.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is in {path}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is reprojected from {own} to {wanted}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} reaches {highest:g}, which can't be a percentage. Check the grade unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} says it is in degrees ({crs}), but its coordinates can't be. They are taken as a local grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} says that it is in {stated}, but {unit} is used, as chosen.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name}: sub-blocks with no value, in blocks that have one: {count:,}. Give grade-tonnage the grid '{own}', or they count at that grade.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name}: the red line is the cap.</source>
  <translation type="unfinished"></translation></message>
<message><source>{one} on {our} support is compared with {other} on {their} support. Check that they are the same thing.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} exists, and is not this example's. Choose an empty folder.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} exists, and would be replaced. Give the output another name.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} has {size:,} bytes, and the limit is {limit:,}. Split it, or leave out columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is a folder. Give the name of a file.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is an Orestat grid whose metadata is lost or disagrees with its bands, so its levels can't be told apart. It is unfinished, or another tool changed it. Use the original, or make it again.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is in grid format {theirs}, and this release reads up to {ours}. Update Orestat.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is not a table or a layer that QGIS can open. Save it as CSV or GeoPackage.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} unpacks to {size:,} bytes, and the limit is {limit:,}. Save the sheet as CSV.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} was not written by Orestat. Its {count:,} bands are taken as realizations of a 2-D grid, and not as levels.</source>
  <translation type="unfinished"></translation></message>
<message><source>{search}; {most} samples, {per_hole} a hole</source>
  <translation type="unfinished"></translation></message>
<message><source>{share:.0%} of the samples have one grade. Their scores come from breaking ties, so the checks say little about them.</source>
  <translation type="unfinished"></translation></message>
<message><source>{share:.0%} quantile</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has column names but no rows. Check that it is the right file.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no 'distance' and 'gamma' columns. Give the table that the variogram algorithm wrote.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no collar with a name, x, y and z. Check its columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no column '{name}'. Choose one of: {columns}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no column for the {role} among: {columns}. Choose it in the advanced parameters, or name it '{usual}'.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no column of values besides its geometry.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no coordinate columns and states no grid. Give the block counts, or choose the x and y fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no interval with a collar, depths and a value. Check the chosen fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no lag with pairs. Use longer lags or a wider tolerance.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no polygon to use. Choose a polygon layer, and a field that names each.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no row of column names above its data. Add one.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no row with coordinates. Check its columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no rows. Check its filter and its selection.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no sheet '{sheet}' with data. Those with data are: {sheets}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has no usable row: none is left with {what}. Check the chosen columns and the codes for missing values.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has the sheets {sheets}, and the first is read. To read another, add |layername= and its name to the path.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has two columns named {title}; the later one is now {own}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has {count:,} columns, and the limit is {limit:,}. Leave some out.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has {count:,} lines, and the limit is {limit:,}. Split it.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} has {rows:,} rows, which is no multiple of the grid's {blocks:,} blocks. Check the counts; the file may be cut short.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} is empty. Check that it is the right file.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} is in degrees of longitude and latitude, so distances would be wrong. Reproject it to a system in metres or feet.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} is not UTF-8, so it is read as Windows-1252. If its letters look wrong, save it as UTF-8.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} is not a text file, or is damaged. Save it as CSV, in UTF-8; a workbook must end in .xlsx, .xls or .ods.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table} must hold one line. Select it, and tick 'Selected features only'.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, line {line}: a GSLIB file of {count} columns needs that many numbers on each line, with decimal points and spaces between. Mend the line; the file may be cut short.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, line {line}: a cell is lacking, and with spaces as separators it can't be told which. Put a code such as -999 in the gap, or save the table as CSV.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, line {line}: a quote is opened and not closed, or a cell is far too long. Mend that line.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, line {line}: there are {count} cells under a header of {width}, so values would land in the wrong columns. Put quotes around cells that hold the separator, such as decimal commas, or save the table with semicolons.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, row {row}, column {column}: '{text}' could be {one:.10g} or {other:.10g}, and the other cells don't show which. Save the table with decimal points and no thousands separators.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, row {row}, hole {hole}: {what} Rows like it: {count:,}, in {holes}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, row {row}: a block's size is blank or not above zero. Mend it.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, row {row}: an interval of hole {hole} overlaps another. Mend it, or let overlaps be averaged.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}, row {row}: blocks overlap there or are repeated, so their tonnes would count twice. Mend the table, or check the z column and the azimuth.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: comments, totals and repeats of the header, skipped: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: coordinates from {columns}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: every point's z is 0. If the elevations are in a column, choose it as the z field.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: holes matched to a collar despite case, spaces or zeros: {count:,} ({names}).</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: line {line} is taken as a row of units.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: lines with fewer cells than the header, the last taken as blank: {count:,} (lines {lines}).</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: rows skipped for lack of {what}: {count:,} (rows {rows}).</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: rows with no coordinates or no size, skipped: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: rows with no coordinates, skipped: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: rows with no polygon or no name, skipped: {count:,}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: the column names are on line {line}; what is above is skipped.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: the column {column} holds no assay. Choose a column of numbers; rock types go in the category field.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: the column {column} is in another unit of length than those read before it. Convert coordinates and depths to one unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: the column {column} mixes the units {units}. Convert it to one.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: the {role} could be any of {columns}. Choose it in the advanced parameters, or rename the others.</source>
  <translation type="unfinished"></translation></message>
<message><source>{table}: {column} would be both the grade and a coordinate. Choose the x and y fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>{tonnes:,.0f} tonnes are left out, because they are nearer to unassayed core than to assayed core. If that core is barren, set unassayed core to zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>{unit}; one unit of length is {metres:g} m</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} can't be {value:g}. Density is in t/m³, such as 2.7; thickness is above zero; and a proportion is from 0 to 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} has {theirs:,} realizations and the grades have {ours:,}. Give it one, or as many.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} is a GeoTIFF, so its name must end in .tif. To get another format, export it afterwards.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} is in {own}, and the other grid in {wanted}. Reproject it to that.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} is needed.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} is on another grid: {theirs}, not {ours}. Make both on the same grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} must be a number from 0 to {last}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} must be a whole number.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} must be from {least:g} to {most:g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} must be true or false.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what} takes the smallest size, the largest, and a count from 2 to 1,000.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what}: '{text}' is read as the separate numbers {numbers}. If the comma is decimal, type a point instead.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what}: '{text}' is read as {numbers}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what}: '{value}' is not a raster file. Check its name, or save the layer as a GeoTIFF.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what}: '{word}' is not a number. Type numbers such as 0.3, 0.5, or with decimal commas 0,3; 0,5.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what}: the comma in '{text}' could be decimal or mark thousands. Use a point, or no mark.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what}: the format of '{name}' is not known. End the name in .gpkg or .csv.</source>
  <translation type="unfinished"></translation></message>
<message><source>{what}: there is no file or layer '{value}'. Check its name.</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}, continuity is greatest at azimuth {azimuth:g}°, dip {dip:g}°.</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}, no direction stands out: the data are isotropic there, or too few.</source>
  <translation type="unfinished"></translation></message>
<message><source>√variogram / madogram</source>
  <translation type="unfinished"></translation></message>
</context>
</TS>
