<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>Orestat</name>
<message><source>'if' takes a condition and its result, any more such pairs, and the result for the rest, as in if(cu &gt; 0.3, 1, 0).</source>
  <translation>«if» lleva una condición y su resultado, los demás pares que quiera, y el resultado para el resto, como en if(cu &gt; 0.3, 1, 0).</translation></message>
<message><source>'{key}' belongs in a domain's own section.</source>
  <translation>«{key}» va en la sección propia de un dominio.</translation></message>
<message><source>'{key}' can't differ by domain. Move it to {section}.</source>
  <translation>«{key}» no puede variar por dominio. Muévala a {section}.</translation></message>
<message><source>'{name}' is a domain, but the study has none. Give the categories or the solids, or remove the section.</source>
  <translation>«{name}» es un dominio, pero el estudio no tiene ninguno. Indique las litologías o los sólidos, o quite la sección.</translation></message>
<message><source>'{name}' is a new category.</source>
  <translation>«{name}» es un dominio nuevo.</translation></message>
<message><source>'{name}' is given twice.</source>
  <translation>«{name}» aparece dos veces.</translation></message>
<message><source>'{name}' is no section of a plan, and no column of the assays. The sections are: {names}.</source>
  <translation>«{name}» no es una sección de un plan, ni una columna de los ensayos. Las secciones son: {names}.</translation></message>
<message><source>'{name}' is not expected here. The grades and domains are: {names}.</source>
  <translation>No se esperaba «{name}» aquí. Las leyes y los dominios son: {names}.</translation></message>
<message><source>'{name}' must be a whole number, and not {value}.</source>
  <translation>«{name}» debe ser un número entero, y no {value}.</translation></message>
<message><source>'{name}' takes one value.</source>
  <translation>«{name}» lleva un solo valor.</translation></message>
<message><source>'{name}' takes two values or more.</source>
  <translation>«{name}» lleva dos valores o más.</translation></message>
<message><source>'{text}' gives some wall two slopes. Give one slope for all the walls, and then sectors that don't overlap.</source>
  <translation>«{text}» da dos ángulos a una misma pared. Indique un ángulo para todas las paredes, y luego sectores que no se traslapen.</translation></message>
<message><source>'{text}' is not a coordinate system. Type a code such as EPSG:32719.</source>
  <translation>«{text}» no es un sistema de coordenadas. Escriba un código como EPSG:32719.</translation></message>
<message><source>'{text}' is not a slope. Type degrees, such as 45, or with a sector, such as 45, 38 from 30 to 120.</source>
  <translation>«{text}» no es un ángulo de talud. Escriba grados, como 45, o con un sector, como 45, 38 de 30 a 120.</translation></message>
<message><source>'{unit}' is not a unit of grade. Use one of: {units}.</source>
  <translation>«{unit}» no es una unidad de ley. Use una de estas: {units}.</translation></message>
<message><source>'{word}' is not a direction. Type azimuths such as 75; 165, or azimuth/dip, or downhole, horizontal, all or fan.</source>
  <translation>«{word}» no es una dirección. Escriba azimuts como 75; 165, o azimut/inclinación, o sondaje, horizontal, todas o abanico.</translation></message>
<message><source>'{word}' is not a shape. Use some of: {names}.</source>
  <translation>«{word}» no es una forma. Use algunas de estas: {names}.</translation></message>
<message><source>(none)</source>
  <translation>(ninguna)</translation></message>
<message><source>({axes}) has two lengths, but the data are 3-D. Add the third, which is vertical before rotation.</source>
  <translation>({axes}) tiene dos longitudes, pero los datos son 3D. Añada la tercera, que es vertical antes de la rotación.</translation></message>
<message><source>({distance} from the plane)</source>
  <translation>(a {distance} del plano)</translation></message>
<message><source>0 follows the image's patterns alone, and 1 the local mean alone.</source>
  <translation>0 sigue solo los patrones de la imagen, y 1, solo la media local.</translation></message>
<message><source>0 is no limit.</source>
  <translation>0 es sin límite.</translation></message>
<message><source>0, as they are measured from the vertical</source>
  <translation>0, pues se miden desde la vertical</translation></message>
<message><source>1 in each block that is kept.</source>
  <translation>1 en cada bloque que se conserva.</translation></message>
<message><source>1 in the pit and 0 outside, on the values' grid.</source>
  <translation>1 dentro del rajo y 0 fuera, en la grilla de los valores.</translation></message>
<message><source>1 measured, 2 indicated, 3 inferred, 4 unclassified; or 1 ore, 2 uncertain, 3 waste.</source>
  <translation>1 medido, 2 indicado, 3 inferido, 4 sin categoría; o 1 mineral, 2 incierto, 3 estéril.</translation></message>
<message><source>1,000</source>
  <translation>1 000</translation></message>
<message><source>2σ (% of the mean)</source>
  <translation>2σ (% de la media)</translation></message>
<message><source>3-D</source>
  <translation>3D</translation></message>
<message><source>3-D lines. Empty joins the samples of each hole.</source>
  <translation>Líneas 3D. Si se deja en blanco, se unen las muestras de cada sondaje.</translation></message>
<message><source>3-D points at the composites' middles.</source>
  <translation>Puntos 3D en el centro de cada compósito.</translation></message>
<message><source>3-D points at their centres.</source>
  <translation>Puntos 3D en sus centros.</translation></message>
<message><source>3-D view</source>
  <translation>Vista 3D</translation></message>
<message><source>3d, web page, html, orbit, blocks, drillholes, wireframes, topography, view, taladros</source>
  <translation>3d, página web, html, girar, bloques, sondajes, taladros, wireframes, sólidos, topografía, vista</translation></message>
<message><source>50 or more give a steady 5–95% band.</source>
  <translation>50 o más dan una banda de 5–95% estable.</translation></message>
<message><source>50 or more give steady probabilities, and a steady 5–95% band.</source>
  <translation>50 o más dan probabilidades estables, y una banda de 5–95% estable.</translation></message>
<message><source>5–95%</source>
  <translation>5–95%</translation></message>
<message><source>A 2-D grid has no benches. Untick 'by bench'.</source>
  <translation>Una grilla 2D no tiene bancos. Desmarque «Por banco».</translation></message>
<message><source>A 2-D grid has no elevations to compare with a solid. Use a 3-D grid.</source>
  <translation>Una grilla 2D no tiene cotas que comparar con un sólido. Use una grilla 3D.</translation></message>
<message><source>A 2-D grid has no elevations to compare with a surface. Use a 3-D grid.</source>
  <translation>Una grilla 2D no tiene cotas que comparar con una superficie. Use una grilla 3D.</translation></message>
<message><source>A 2-D grid has no levels. Use one set of proportions, or grids of them.</source>
  <translation>Una grilla 2D no tiene niveles. Use un solo juego de proporciones, o grillas de ellas.</translation></message>
<message><source>A 2-D grid has no solids, so their layer is empty.</source>
  <translation>Una grilla 2D no tiene sólidos, por lo que su capa queda vacía.</translation></message>
<message><source>A 2-D grid has only its plan.</source>
  <translation>Una grilla 2D solo tiene su planta.</translation></message>
<message><source>A 3-D grid in the collars' coordinates.</source>
  <translation>Una grilla 3D en las coordenadas de los collares.</translation></message>
<message><source>A 3-D grid's blocks have their own height. Leave the thickness empty.</source>
  <translation>Los bloques de una grilla 3D tienen su propia altura. Deje vacía la potencia.</translation></message>
<message><source>A 3-D line for each hole.</source>
  <translation>Una línea 3D por sondaje.</translation></message>
<message><source>A CSV file can't hold lines. Write {what} as a GeoPackage.</source>
  <translation>Un archivo CSV no admite líneas. Escriba {what} como GeoPackage.</translation></message>
<message><source>A GeoTIFF of category codes and their names, with a band for each level of each realization.</source>
  <translation>Un GeoTIFF de códigos de litología con sus nombres, con una banda por cada nivel de cada realización.</translation></message>
<message><source>A GeoTIFF with a band for each level of each realization.</source>
  <translation>Un GeoTIFF con una banda por cada nivel de cada realización.</translation></message>
<message><source>A GeoTIFF with a band for each level.</source>
  <translation>Un GeoTIFF con una banda por nivel.</translation></message>
<message><source>A GeoTIFF with a named band for each level of each statistic.</source>
  <translation>Un GeoTIFF con una banda con nombre por cada nivel de cada estadística.</translation></message>
<message><source>A Q-Q plot needs two domains or two sets. Choose a domain field or other samples, or leave its output empty.</source>
  <translation>Un gráfico Q-Q necesita dos dominios o dos conjuntos. Elija un campo de dominio u otras muestras, o deje esa salida en blanco.</translation></message>
<message><source>A band holds 90% of the realizations.</source>
  <translation>La banda contiene el 90% de las realizaciones.</translation></message>
<message><source>A band is a member below {members}, a level below {levels} and their values. Check that the variable describes these bands.</source>
  <translation>Una banda es un miembro menor que {members}, un nivel menor que {levels} y sus valores. Revise que la variable describa estas bandas.</translation></message>
<message><source>A block has a value but no density. Fill the density grid, or use the plain mean.</source>
  <translation>Un bloque tiene valor, pero no densidad. Complete la grilla de densidad, o use la media simple.</translation></message>
<message><source>A block needs more than one point. Raise the discretization.</source>
  <translation>Un bloque requiere más de un punto. Aumente la discretización.</translation></message>
<message><source>A block takes the solid</source>
  <translation>Un bloque toma el sólido</translation></message>
<message><source>A block uses only the samples of its domain, which is its value in the grid, unless a boundary is made soft.</source>
  <translation>Un bloque usa solo las muestras de su dominio, que es su valor en la grilla, salvo que una frontera se declare blanda.</translation></message>
<message><source>A block would be conditioned on {count:,} samples, and the limit is {limit:,}. Set the most samples to use; a few dozen are enough.</source>
  <translation>Un bloque se condicionaría a {count:,} muestras, y el límite es {limit:,}. Fije el máximo de muestras; bastan unas decenas.</translation></message>
<message><source>A block's truth is the mean of those in it.</source>
  <translation>El valor real de un bloque es la media de los que contiene.</translation></message>
<message><source>A bracket needs two parts or more, with | between them.</source>
  <translation>Un paréntesis requiere dos partes o más, separadas por |.</translation></message>
<message><source>A by-product</source>
  <translation>Un subproducto</translation></message>
<message><source>A cap is proposed where the richest 1% of the composites hold over a tenth of the metal. The errors are those of kriging each hole from the others, without the proposed cap and with it, against the uncapped grades.</source>
  <translation>Se propone un tope donde el 1% más rico de los compósitos contiene más de un décimo del fino. Los errores son los de estimar cada sondaje con los demás, sin el tope propuesto y con él, frente a las leyes sin recortar.</translation></message>
<message><source>A cap must be a number.</source>
  <translation>Un tope debe ser un número.</translation></message>
<message><source>A class needs {holes} holes within {limits}, in turn.</source>
  <translation>Las categorías requieren {holes} sondajes a menos de {limits}, respectivamente.</translation></message>
<message><source>A closed solid for each unit, or the shell.</source>
  <translation>Un sólido cerrado por cada unidad, o la envolvente.</translation></message>
<message><source>A column of rock types, to estimate by.</source>
  <translation>Una columna de litologías, para estimar por cada una.</translation></message>
<message><source>A composite with a smaller share assayed is not used to estimate.</source>
  <translation>Un compósito con una fracción analizada menor no se usa para estimar.</translation></message>
<message><source>A cross variogram needs a second field. Choose one.</source>
  <translation>Un variograma cruzado requiere un segundo campo. Elija uno.</translation></message>
<message><source>A cut-off on a grade can't be negative. 0 takes every block.</source>
  <translation>Una ley de corte no puede ser negativa. 0 toma todos los bloques.</translation></message>
<message><source>A dip or a roll needs three lengths. Add the minor one.</source>
  <translation>Una inclinación o un giro (dip o roll) requiere tres longitudes. Añada la menor.</translation></message>
<message><source>A direction's azimuth is up to 360 degrees, and its dip from -90 to 90.</source>
  <translation>El azimut de una dirección llega hasta 360 grados, y su inclinación va de -90 a 90.</translation></message>
<message><source>A downhole variogram needs each sample's hole. Choose the hole field.</source>
  <translation>Un variograma a lo largo del sondaje requiere conocer el de cada muestra. Elija el campo de sondaje.</translation></message>
<message><source>A face has {count:,} corners, and the limit is {limit:,}. Export the mesh as triangles.</source>
  <translation>Una cara tiene {count:,} vértices, y el límite es {limit:,}. Exporte la triangulación como triángulos.</translation></message>
<message><source>A field has a variance of 1, so the model {model} is scaled to that sill. If it is an indicator's model, it is too rough for the field: leave the model empty.</source>
  <translation>Un campo tiene varianza 1, así que el modelo {model} se escala a esa meseta. Si es el modelo de un indicador, es demasiado irregular para el campo: deje vacío el modelo.</translation></message>
<message><source>A fit from samples needs shapes with a range and a sill. For others, fit an experimental variogram.</source>
  <translation>Un ajuste a partir de muestras necesita formas con alcance y meseta. Para las demás, ajuste un variograma experimental.</translation></message>
<message><source>A fit needs samples at {count} places or more.</source>
  <translation>Un ajuste necesita muestras en {count} lugares o más.</translation></message>
<message><source>A fraction, such as 0.87.</source>
  <translation>Una fracción, como 0.87.</translation></message>
<message><source>A grade is there twice: {names}. The covariables must differ from the main grade and from each other.</source>
  <translation>Una ley aparece dos veces: {names}. Las covariables deben ser distintas de la ley principal y entre sí.</translation></message>
<message><source>A grade, or one for each domain as in Oxide: 3; Sulphide: 8.</source>
  <translation>Una ley, o una por dominio como en Óxido: 3; Sulfuro: 8.</translation></message>
<message><source>A grid from 'Local orientation', or in 2-D a raster of azimuths. Its angles replace those of the search and the model, block by block.</source>
  <translation>Una grilla de «Orientación local» o, en 2D, un ráster de azimuts. Sus ángulos reemplazan los de la búsqueda y del modelo, bloque a bloque.</translation></message>
<message><source>A grid has no holes. Leave out the downhole direction.</source>
  <translation>Una grilla no tiene sondajes. Quite la dirección downhole.</translation></message>
<message><source>A grid keeps seven digits, so each value is stored to within {error:.2g}.</source>
  <translation>Una grilla guarda siete cifras, así que cada valor se almacena con un error de a lo más {error:.2g}.</translation></message>
<message><source>A grid named after each category, or one with a band for each, such as a summary of realizations. In each block they sum to 1.</source>
  <translation>Una grilla con el nombre de cada litología, o una sola con una banda para cada una, como un resumen de realizaciones. En cada bloque suman 1.</translation></message>
<message><source>A grid of codes. The zone 'all' is the whole model.</source>
  <translation>Una grilla de códigos. La zona «all» es todo el modelo.</translation></message>
<message><source>A grid of proportions</source>
  <translation>Una grilla de proporciones</translation></message>
<message><source>A grid with the patterns to reproduce, in cells of the blocks' size. It can lie anywhere. NoData is left out. With no samples, its name enters the seed, so the same image under another variable's or file's name gives other realizations.</source>
  <translation>Una grilla con los patrones a reproducir, en celdas del tamaño de los bloques. Puede estar en cualquier lugar. Las celdas sin datos se omiten. Si no hay muestras, su nombre entra en la semilla, de modo que la misma imagen con otro nombre de variable o de archivo da otras realizaciones.</translation></message>
<message><source>A hole's trace needs rows of x, y and z.</source>
  <translation>La traza de un sondaje necesita filas de x, y, z.</translation></message>
<message><source>A joint simulation needs two grades or more. Choose more fields.</source>
  <translation>Una simulación conjunta necesita dos leyes o más. Elija más campos.</translation></message>
<message><source>A kriging system would hold {count:,} samples, and the limit is {limit:,}. Set the most samples to use; a few dozen are enough.</source>
  <translation>Un sistema de kriging tendría {count:,} muestras, y el límite es {limit:,}. Fije el máximo de muestras; bastan unas decenas.</translation></message>
<message><source>A lag holds the pairs within this distance of it. Empty or 0 is half the lag. With less, some pairs are left out; with more, lags share pairs, which smooths the curve.</source>
  <translation>Un paso reúne los pares que están a esta distancia de él o menos. Si se deja en blanco o en 0, es medio paso. Con menos, quedan pares fuera; con más, los pasos comparten pares, lo que suaviza la curva.</translation></message>
<message><source>A lag is a vector of x, y or x, y, z, and these have the shape {shape}. For distances along a direction, use variogram_along.</source>
  <translation>Un paso es un vector de x, y o de x, y, z, y estos tienen la forma {shape}. Para distancias a lo largo de una dirección, use variogram_along.</translation></message>
<message><source>A lag tolerance needs its lag. Give the lag too.</source>
  <translation>La tolerancia en distancia necesita su paso. Indique también el paso.</translation></message>
<message><source>A layer of meshes, or a mesh file. A solid's ends count as much as its walls.</source>
  <translation>Una capa o un archivo de triangulaciones. Los extremos de un sólido cuentan tanto como sus paredes.</translation></message>
<message><source>A layer of them, or a mesh file.</source>
  <translation>Una capa de ellos, o un archivo de triangulaciones.</translation></message>
<message><source>A layer or a mesh file, in place of the raster.</source>
  <translation>Una capa o un archivo de malla, en lugar del ráster.</translation></message>
<message><source>A layer or a mesh file, such as a pit's design.</source>
  <translation>Una capa o un archivo de triangulación, como el diseño de un rajo.</translation></message>
<message><source>A layer or a mesh file, such as the topography.</source>
  <translation>Una capa o un archivo de triangulación, como la topografía.</translation></message>
<message><source>A length of {length:,.1f} has no density, and is weighted by the mean, {mean:.3g}.</source>
  <translation>Un largo de {length:,.1f} no tiene densidad, y se pondera con la media, {mean:.3g}.</translation></message>
<message><source>A length of {length:g} would give about {count:,.0f} composites, and the limit is {limit:,}. Check the length and the depths.</source>
  <translation>Un largo de {length:g} daría cerca de {count:,.0f} compósitos, y el límite es {limit:,}. Revise el largo y las profundidades.</translation></message>
<message><source>A limit per hole needs each sample's hole. Choose the hole field.</source>
  <translation>Un límite por sondaje requiere conocer el de cada muestra. Elija el campo de sondaje.</translation></message>
<message><source>A line for each field, in the order that their brackets first open, or one for all. Empty fits them to the indicator variograms, and reports them.</source>
  <translation>Una línea por campo, en el orden en que se abren sus paréntesis por primera vez, o una para todos. Si se deja en blanco, se ajustan a los variogramas de indicadores y se informan.</translation></message>
<message><source>A line for each unit, such as dyke: ellipsoid(8, 8, 1, azimuth=90, dip=-70), or sphere(1) for none. Only the ratios matter. A line with no name serves the rest, and a unit with no line has it fitted.</source>
  <translation>Una línea por unidad, como dique: ellipsoid(8, 8, 1, azimuth=90, dip=-70), o sphere(1) si no tiene. Solo importan las razones. Una línea sin nombre sirve para las demás, y a una unidad sin línea se le ajusta una.</translation></message>
<message><source>A line may start with a domain's name and a colon; one with no name serves the rest.</source>
  <translation>Una línea puede comenzar con el nombre de un dominio y dos puntos; una sin nombre sirve para los demás.</translation></message>
<message><source>A linear or power model has no sill to fix. Leave the sill empty.</source>
  <translation>Un modelo lineal o de potencia no tiene meseta que fijar. Deje vacía la meseta.</translation></message>
<message><source>A linear or power model has no sill, which {purpose} needs. Use another shape.</source>
  <translation>Un modelo lineal o de potencia no tiene meseta, y {purpose} la requiere. Use otra forma.</translation></message>
<message><source>A local mean moves the target to its own mean. For the samples' histogram, the image's grades are first changed to theirs, rank for rank.</source>
  <translation>Una media local lleva el objetivo a su propia media. Para el histograma de las muestras, las leyes de la imagen se cambian antes por las de ellas, cuantil a cuantil.</translation></message>
<message><source>A local mean needs samples, for the histogram of the grades.</source>
  <translation>Una media local necesita muestras, para el histograma de las leyes.</translation></message>
<message><source>A majority needs categories, but the grid has over 1,000 values. Use the mean.</source>
  <translation>La mayoría requiere códigos de dominio, pero la grilla tiene más de 1000 valores. Use la media.</translation></message>
<message><source>A matrix of sills is for several grades. Choose the covariables for cokriging, or give each term one number.</source>
  <translation>Una matriz de mesetas es para varias leyes. Elija las covariables para el cokriging, o dé a cada término un solo número.</translation></message>
<message><source>A member for each realization.</source>
  <translation>Un miembro por realización.</translation></message>
<message><source>A mesh needs rows of x, y and z, and rows of three vertex numbers.</source>
  <translation>Una malla necesita filas de x, y, z, y filas de tres números de vértice.</translation></message>
<message><source>A mesh of {count:,} triangles is too large for a layer, whose limit is {limit:,}. Simplify it, or use its file in place of a layer.</source>
  <translation>Una triangulación de {count:,} triángulos es demasiado grande para una capa, cuyo límite es {limit:,}. Simplifíquela, o use su archivo en lugar de una capa.</translation></message>
<message><source>A method object holds its own options. Give them there, as in TurningBands(lines=500), and not beside it.</source>
  <translation>Un objeto de método lleva sus propias opciones. Indíquelas en él, como en TurningBands(lines=500), y no a su lado.</translation></message>
<message><source>A model can have at most {limit} terms.</source>
  <translation>Un modelo puede tener hasta {limit} términos.</translation></message>
<message><source>A model can't be fitted to: {measures}. Use one of variogram, covariance, correlogram, pairwise relative or indicator.</source>
  <translation>No se puede ajustar un modelo a: {measures}. Use variograma, covarianza, correlograma, relativo por pares o indicador.</translation></message>
<message><source>A model can't be made of {given}. Give a model, a fit or a text such as 0.1 nugget + 0.9 spherical(100).</source>
  <translation>No se puede formar un modelo a partir de {given}. Indique un modelo, un ajuste o un texto como 0.1 nugget + 0.9 spherical(100).</translation></message>
<message><source>A model of the grades must be typed, and serves only the way from the grade variance. Change the method, or use the scores' model.</source>
  <translation>Un modelo de las leyes debe escribirse, y solo sirve para el coeficiente según la varianza de las leyes. Cambie el método, o use el modelo de los valores gaussianos.</translation></message>
<message><source>A model of the grades serves only the coefficient from the grade variance.</source>
  <translation>Un modelo de las leyes solo sirve para el coeficiente según la varianza de las leyes.</translation></message>
<message><source>A model that you give is kept, and drawn over the data with its misfit. Start a line with a domain's name and a colon to keep that one and fit the rest.</source>
  <translation>El modelo que usted indique se conserva, y se dibuja sobre los datos con su desajuste. Empiece una línea con el nombre de un dominio y dos puntos para conservar ese modelo y ajustar los demás.</translation></message>
<message><source>A moving neighbourhood takes at most {limit} samples. Set the most samples to use.</source>
  <translation>Una vecindad móvil admite hasta {limit} muestras. Fije el máximo de muestras.</translation></message>
<message><source>A moving search follows it, but the sill is not the variance.</source>
  <translation>Una búsqueda móvil la sigue, pero la meseta no es la varianza.</translation></message>
<message><source>A name in quotes is a category, and a number is needed here. A grid's name goes bare, or in square brackets.</source>
  <translation>Un nombre entre comillas es una litología o un dominio, y aquí se necesita un número. El nombre de una grilla va sin comillas, o entre corchetes.</translation></message>
<message><source>A name in the domain field. Its samples alone fill every block, so that 'Merge grades by domain' can pair them with simulated domains.</source>
  <translation>Un nombre del campo de dominio. Solo sus muestras llenan todos los bloques, para que «Combinar leyes por dominio» pueda emparejarlos con los dominios simulados.</translation></message>
<message><source>A negative assay is</source>
  <translation>Ensayos negativos</translation></message>
<message><source>A nugget has no range, and every other shape needs one.</source>
  <translation>El efecto pepita no tiene alcance, y todas las demás formas lo requieren.</translation></message>
<message><source>A page for each straight part. With a spacing, one line and its parallels.</source>
  <translation>Una página por cada tramo recto. Con un espaciamiento, una sola línea y sus paralelas.</translation></message>
<message><source>A pair weighs the product of its samples' weights.</source>
  <translation>Cada par se pondera por el producto de los ponderadores de sus muestras.</translation></message>
<message><source>A pairwise relative variogram needs values from 0 up. Use another measure.</source>
  <translation>Un variograma relativo por pares requiere valores no negativos. Use otra medida.</translation></message>
<message><source>A pit needs a 3-D grid, and this one has no levels. Choose another.</source>
  <translation>Un rajo necesita una grilla 3D, y esta no tiene niveles. Elija otra.</translation></message>
<message><source>A pit needs the prices and both costs.</source>
  <translation>Un rajo necesita los precios y ambos costos.</translation></message>
<message><source>A place matches if at most this share of the nodes differ, or if grades differ on average by at most this share of their range. Empty takes 0.02, or for grades a quarter of the usual difference of adjacent cells.</source>
  <translation>Un lugar coincide si difiere a lo sumo esta fracción de los nodos, o si las leyes difieren en promedio a lo sumo en esta fracción de su rango. Si se deja en blanco, se usa 0.02, o para leyes un cuarto de la diferencia habitual entre celdas vecinas.</translation></message>
<message><source>A plane needs a point of x, y and z, and finite numbers.</source>
  <translation>Un plano necesita un punto x, y, z, y números finitos.</translation></message>
<message><source>A point layer, or a table with x, y and z columns.</source>
  <translation>Una capa de puntos, o una tabla con columnas x, y, z.</translation></message>
<message><source>A point layer, which is 3-D if it has Z, or any table with coordinate columns.</source>
  <translation>Una capa de puntos, que es 3D si tiene Z, o cualquier tabla con columnas de coordenadas.</translation></message>
<message><source>A point that lies on a sample differs from it by {error:.4g}. The realizations are not conditioned on these samples.</source>
  <translation>Un punto que cae sobre una muestra difiere de ella en {error:.4g}. Las realizaciones no están condicionadas a estas muestras.</translation></message>
<message><source>A polygon's top, {top:g}, is not above its bottom, {bottom:g}. Check the two fields.</source>
  <translation>El techo de un polígono, {top:g}, no está sobre su piso, {bottom:g}. Revise los dos campos.</translation></message>
<message><source>A projected system, in metres or feet. Leave it empty for the input's own, or for a local mine grid.</source>
  <translation>Un sistema proyectado, en metros o pies. Déjelo vacío para usar el de la entrada, o coordenadas locales de mina.</translation></message>
<message><source>A raster of elevations, at which the domains stop.</source>
  <translation>Un ráster de cotas, en el que terminan los dominios.</translation></message>
<message><source>A raster of elevations, such as a pit's floor.</source>
  <translation>Un ráster de cotas, como el fondo de un rajo.</translation></message>
<message><source>A raster of elevations, such as the topography.</source>
  <translation>Un ráster de cotas, como la topografía.</translation></message>
<message><source>A raster of elevations.</source>
  <translation>Un ráster de cotas.</translation></message>
<message><source>A raster of elevations. Above it is air. Empty takes the grid's top.</source>
  <translation>Un ráster de cotas. Sobre él hay aire. Si se deja en blanco, se usa el techo de la grilla.</translation></message>
<message><source>A raster of elevations. Empty takes a surface through the collars.</source>
  <translation>Un ráster de cotas. Si se deja en blanco, se usa una superficie que pasa por los collares.</translation></message>
<message><source>A raster of elevations. Rock below it with no grade, or outside the proportion, is waste and costs its mining.</source>
  <translation>Un ráster de cotas. La roca bajo él que no tiene ley, o que queda fuera de la proporción, es estéril y paga su costo de mina.</translation></message>
<message><source>A raster of elevations. The statement is of the rock above it.</source>
  <translation>Un ráster de cotas. La declaración es de la roca que está sobre él.</translation></message>
<message><source>A raster of one band.</source>
  <translation>Un ráster de una banda.</translation></message>
<message><source>A raster of the whole pit's elevations, and of the ground's outside it.</source>
  <translation>Un ráster con las cotas de todo el rajo, y con las del terreno fuera de él.</translation></message>
<message><source>A realization is all NoData. Check another set.</source>
  <translation>Una realización está entera sin datos. Verifique otro conjunto.</translation></message>
<message><source>A resolution of {side:g} cuts the grid into {count:,} cells, and the limit is {limit:,}. Use a coarser one.</source>
  <translation>Una resolución de {side:g} divide la grilla en {count:,} celdas, y el límite es {limit:,}. Use una más gruesa.</translation></message>
<message><source>A revenue factor multiplies the price, so it must be above 0 and at most 10. Type such as 0.6, 0.8, 1, 1.2.</source>
  <translation>Un factor de ingreso multiplica el precio, así que debe ser mayor que 0 y a lo más 10. Escriba, por ejemplo, 0.6, 0.8, 1, 1.2.</translation></message>
<message><source>A row for each axis, swath and source.</source>
  <translation>Una fila por eje, franja y fuente.</translation></message>
<message><source>A row for each cut-off. Metal is in tonnes, and ratios are the truth over the model.</source>
  <translation>Una fila por ley de corte. El fino va en toneladas, y las razones son lo real sobre el modelo.</translation></message>
<message><source>A row for each direction and lag that has pairs.</source>
  <translation>Una fila por cada dirección y paso con pares.</translation></message>
<message><source>A row for each domain, and one for all.</source>
  <translation>Una fila por dominio, y una para el total.</translation></message>
<message><source>A row for each figure: the realizations' value, and the samples' or the model's. In a comparison, the second set's and the first's.</source>
  <translation>Una fila por cifra: el valor de las realizaciones, y el de las muestras o el modelo. En una comparación, el del segundo conjunto y el del primero.</translation></message>
<message><source>A row for each kind of contact and bin. Distances are negative in the first domain.</source>
  <translation>Una fila por tipo de contacto y clase. Las distancias son negativas en el primer dominio.</translation></message>
<message><source>A row for each level, named by its floor.</source>
  <translation>Una fila por nivel, con la cota de su piso como nombre.</translation></message>
<message><source>A row for each plan, with its means over the blocks.</source>
  <translation>Una fila por plan, con sus medias sobre los bloques.</translation></message>
<message><source>A row for each plane, direction and lag.</source>
  <translation>Una fila por plano, dirección y paso.</translation></message>
<message><source>A row for each realization: the bias of its mean and variance, and the mean squared errors of its blocks and swaths.</source>
  <translation>Una fila por realización: el sesgo de su media y de su varianza, y los errores cuadráticos medios de sus bloques y franjas.</translation></message>
<message><source>A row for each revenue factor.</source>
  <translation>Una fila por factor de ingreso.</translation></message>
<message><source>A row for each spacing and weighting.</source>
  <translation>Una fila por espaciamiento y ponderación.</translation></message>
<message><source>A row for each support and weighting, or with no support, for each spacing and weighting.</source>
  <translation>Una fila por soporte y ponderación o, sin soporte, por espaciamiento y ponderación.</translation></message>
<message><source>A row for each zone and cut-off.</source>
  <translation>Una fila por zona y ley de corte.</translation></message>
<message><source>A row of units becomes part of the columns' names.</source>
  <translation>Una fila de unidades pasa a ser parte de los nombres de las columnas.</translation></message>
<message><source>A sample is estimated only from its own domain.</source>
  <translation>Cada muestra se estima solo con las de su dominio.</translation></message>
<message><source>A scheduler is given, but Dask is missing. Install it for this Python (python -m pip install distributed), or leave the scheduler's address empty.</source>
  <translation>Se indicó un planificador, pero falta Dask. Instálelo para este Python (python -m pip install distributed), o deje vacía la dirección del planificador.</translation></message>
<message><source>A second set, to compare with the first by Q-Q plots, domain by domain.</source>
  <translation>Un segundo conjunto, que se compara con el primero mediante gráficos Q-Q, dominio por dominio.</translation></message>
<message><source>A section needs a 3-D grid and a line of some length.</source>
  <translation>Una sección requiere una grilla 3D y una línea de algún largo.</translation></message>
<message><source>A section {length:.6g} long. Its x is the distance along the line and its y the elevation, so it has no coordinate system.</source>
  <translation>Una sección de {length:.6g} de largo. Su x es la distancia a lo largo de la línea y su y es la cota, así que no tiene sistema de coordenadas.</translation></message>
<message><source>A section's line needs two different points.</source>
  <translation>La línea de una sección necesita dos puntos distintos.</translation></message>
<message><source>A shell needs samples on both sides of its cut-off, {cutoff:g}, but they run from {low:g} to {high:g}. Choose a cut-off between those.</source>
  <translation>Una envolvente necesita muestras a ambos lados de su ley de corte, {cutoff:g}, pero estas van de {low:g} a {high:g}. Elija una ley de corte entre esos valores.</translation></message>
<message><source>A short remainder is</source>
  <translation>Un resto corto</translation></message>
<message><source>A shorter composite, cut by a contact, joins its neighbour or is dropped.</source>
  <translation>Un compósito más corto, cortado por un contacto, se une a su vecino o se descarta.</translation></message>
<message><source>A sill must be a number from 0.</source>
  <translation>Una meseta debe ser un número no negativo.</translation></message>
<message><source>A sliver is shorter than</source>
  <translation>Un retazo es más corto que</translation></message>
<message><source>A smaller patch takes the class around it.</source>
  <translation>Un parche menor toma la categoría que lo rodea.</translation></message>
<message><source>A soft boundary needs a domain, its neighbour and a distance above zero, as in Oxide: Fresh(20).</source>
  <translation>Una frontera blanda necesita un dominio, su vecino y una distancia mayor que cero, como en Óxido: Primario(20).</translation></message>
<message><source>A spacing needs one straight line. Select one, or leave it empty.</source>
  <translation>El espaciamiento necesita una sola línea recta. Seleccione una, o déjelo en blanco.</translation></message>
<message><source>A sphere has one radius. For several, write ellipsoid.</source>
  <translation>Una esfera tiene un solo radio. Para varios, escriba elipsoide.</translation></message>
<message><source>A study in an extent can't turn its grid.</source>
  <translation>Un estudio dentro de una extensión no puede rotar su grilla.</translation></message>
<message><source>A study needs assays of {field} in two holes or more, at different places. Check the tables.</source>
  <translation>Un estudio requiere ensayos de {field} en dos sondajes o más, en lugares distintos. Revise las tablas.</translation></message>
<message><source>A surface is a raster of one band, but {name} has more. Choose another.</source>
  <translation>Una superficie es un ráster de una banda, pero {name} tiene más. Elija otro.</translation></message>
<message><source>A surface's attitude is averaged over it. Empty takes a block's side.</source>
  <translation>La orientación de una superficie se promedia en esta distancia. Si se deja en blanco, se usa el lado de un bloque.</translation></message>
<message><source>A surface's dip needs a 3-D grid. Choose one.</source>
  <translation>El manteo de una superficie necesita una grilla 3D. Elija una.</translation></message>
<message><source>A surface, or closed solids such as stopes. The statement is of the rock above or inside.</source>
  <translation>Una superficie, o sólidos cerrados, como caserones. La declaración es de la roca que está encima o dentro.</translation></message>
<message><source>A table needs columns of different names and of one length, and these are: {columns}.</source>
  <translation>Una tabla necesita columnas de nombres distintos y de un mismo largo, y estas son: {columns}.</translation></message>
<message><source>A table or point layer with each hole's name, x, y and z.</source>
  <translation>Una tabla o capa de puntos con el nombre, x, y, z de cada sondaje.</translation></message>
<message><source>A table with x and y columns, and z if it is 3-D.</source>
  <translation>Una tabla con columnas x e y, y z si es 3D.</translation></message>
<message><source>A table's columns are a DataFrame, or a dict of them by name.</source>
  <translation>Las columnas de una tabla son un DataFrame, o un dict de ellas por nombre.</translation></message>
<message><source>A target uses only the samples of its domain, unless a boundary is made soft.</source>
  <translation>Un objetivo usa solo las muestras de su dominio, salvo que una frontera se declare blanda.</translation></message>
<message><source>A training image is compared with the whole grid. Leave the domains empty.</source>
  <translation>La imagen de entrenamiento se compara con toda la grilla. Deje los dominios en blanco.</translation></message>
<message><source>A trend that is fixed by few samples runs away: use more samples, or ordinary kriging.</source>
  <translation>Una tendencia fijada por pocas muestras se dispara: use más muestras, o kriging ordinario.</translation></message>
<message><source>A triangle of the mesh '{name}' names a vertex that is not among its {count:,}. Export it again.</source>
  <translation>Un triángulo de la malla «{name}» nombra un vértice que no está entre sus {count:,}. Expórtela de nuevo.</translation></message>
<message><source>A unique neighbourhood takes at most {limit:,} samples, and there are {count:,}. Use the Hamiltonian sampler.</source>
  <translation>Una vecindad única admite hasta {limit:,} muestras, y hay {count:,}. Use el muestreador hamiltoniano.</translation></message>
<message><source>A value such as &lt;0.01 is</source>
  <translation>Un valor como &lt;0.01 es</translation></message>
<message><source>A value such as &gt;10 is always the limit.</source>
  <translation>Un valor como &gt;10 es siempre el límite.</translation></message>
<message><source>A variable known everywhere, to which the grade's mean is linear.</source>
  <translation>Una variable conocida en todas partes, de la que la ley media depende linealmente.</translation></message>
<message><source>A variogram needs samples at two places or more.</source>
  <translation>Un variograma requiere muestras en dos lugares o más.</translation></message>
<message><source>A wall reaches the grid's side, and stands vertical there: the rock beyond costs nothing, so the value is too high. Widen the grid.</source>
  <translation>Una pared llega al borde de la grilla, y allí queda vertical: la roca de más allá no cuesta nada, así que el valor es demasiado alto. Amplíe la grilla.</translation></message>
<message><source>A whole domain uses all its samples. Leave the search empty.</source>
  <translation>Un dominio completo usa todas sus muestras. Deje la búsqueda en blanco.</translation></message>
<message><source>A window needs at least 1 sample.</source>
  <translation>Una ventana requiere al menos 1 muestra.</translation></message>
<message><source>A window with fewer makes up the number with the mean of one twice as wide.</source>
  <translation>Una ventana con menos completa el número con la media de otra del doble de ancho.</translation></message>
<message><source>A worker of the cluster has no Orestat engine. Install version {ours} on each.</source>
  <translation>Un proceso de trabajo del clúster no tiene el motor de Orestat. Instale la versión {ours} en cada uno.</translation></message>
<message><source>A worker of the cluster has version {theirs} of the engine, and this is {ours}. Install this one on each, and start them again.</source>
  <translation>Un proceso de trabajo del clúster tiene la versión {theirs} del motor, y esta es la {ours}. Instale esta en cada uno, y reinícielos.</translation></message>
<message><source>A year's production. Empty doubles the quarter's in x and y.</source>
  <translation>La producción de un año. Si se deja en blanco, se duplica en x e y la del trimestre.</translation></message>
<message><source>A4 pages.</source>
  <translation>Páginas A4.</translation></message>
<message><source>ASSUMED</source>
  <translation>SUPUESTO</translation></message>
<message><source>ASSUMED: a cap at the 99th percentile. Choose the cap from the report's plots.</source>
  <translation>SUPUESTO: un tope en el percentil 99. Elija el tope con los gráficos del informe.</translation></message>
<message><source>ASSUMED: a cut-off of 0, so all the estimated rock is stated. Give a cut-off, or prices and costs, in the plan.</source>
  <translation>SUPUESTO: una ley de corte de 0, así que se declara toda la roca estimada. Indique en el plan una ley de corte, o precios y costos.</translation></message>
<message><source>ASSUMED: a density of {density:.2f} t/m³ for {name}, the mean of all the measurements. Tonnes and metal are in proportion to it.</source>
  <translation>SUPUESTO: una densidad de {density:.2f} t/m³ para {name}, la media de todas las mediciones. El tonelaje y el fino son proporcionales a ella.</translation></message>
<message><source>ASSUMED: a density of {density:.2f} t/m³ for {name}, the mean of its {count:,} composites, which can't be kriged.</source>
  <translation>SUPUESTO: una densidad de {density:.2f} t/m³ para {name}, la media de sus {count:,} compósitos, que no permiten un kriging.</translation></message>
<message><source>ASSUMED: a density of {density} t/m³. Tonnes and metal are in proportion to it: give the measured density.</source>
  <translation>SUPUESTO: una densidad de {density} t/m³. El tonelaje y el fino son proporcionales a ella: indique la densidad medida.</translation></message>
<message><source>ASSUMED: a quarter's production is a volume of {size}. Give the mine's own.</source>
  <translation>SUPUESTO: la producción de un trimestre es un volumen de {size}. Indique el de la mina.</translation></message>
<message><source>ASSUMED: blocks of 1 unit, as the coordinates step by 1. If they are block numbers, the tonnes are far too low: give the block size.</source>
  <translation>SUPUESTO: bloques de 1 unidad, pues las coordenadas avanzan de 1 en 1. Si son números de bloque, el tonelaje es demasiado bajo: indique el tamaño de bloque.</translation></message>
<message><source>ASSUMED: in {name}, 1 is measured, 2 indicated and 3 inferred. If not, name the classes with the block calculator.</source>
  <translation>SUPUESTO: en {name}, 1 es medido, 2 indicado y 3 inferido. Si no es así, nombre las categorías con la calculadora de bloques.</translation></message>
<message><source>ASSUMED: lengths are in metres, as there is no coordinate system. If they are in feet, tonnes and metal are 35 times too high: set the length unit.</source>
  <translation>SUPUESTO: las longitudes están en metros, pues no hay sistema de coordenadas. Si están en pies, el tonelaje y el fino son 35 veces los reales: indique la unidad de longitud.</translation></message>
<message><source>ASSUMED: pit walls of {slope} degrees.</source>
  <translation>SUPUESTO: taludes del rajo de {slope} grados.</translation></message>
<message><source>ASSUMED: the 2-D grid is 1 unit thick. Tonnes and metal are in proportion to that: give the thickness.</source>
  <translation>SUPUESTO: la grilla 2D tiene 1 unidad de potencia. El tonelaje y el fino son proporcionales a ella: indique la potencia.</translation></message>
<message><source>ASSUMED: the coordinates are block numbers, as blocks of 1 unit can't hold what the column {column} states. The blocks are taken as cubes of {side:.4g}, which can. Distances are then not true: give the block size.</source>
  <translation>SUPUESTO: las coordenadas son números de bloque, pues en bloques de 1 unidad no cabe lo que indica la columna {column}. Los bloques se toman como cubos de {side:.4g}, donde sí cabe. Las distancias no son entonces las reales: indique el tamaño de bloque.</translation></message>
<message><source>ASSUMED: the distances {limits} for measured, indicated and inferred, from the drill spacing alone. A competent person must choose them.</source>
  <translation>SUPUESTO: las distancias {limits} para medido, indicado e inferido, solo según el espaciamiento de los sondajes. Debe elegirlas una persona competente.</translation></message>
<message><source>ASSUMED: the fitted model's shortest range lies across the local surface, and its longest along the major axis. The fit itself ignores the orientation, and so underrates the continuity along a fold. Type a model, and cross-validate it.</source>
  <translation>SUPUESTO: el menor alcance del modelo ajustado es perpendicular a la superficie local, y el mayor sigue el eje mayor. El ajuste mismo ignora la orientación, por lo que subestima la continuidad a lo largo de un pliegue. Escriba un modelo y haga su validación cruzada.</translation></message>
<message><source>ASSUMED: the flattest of the slopes, in the pit's {count:,} blocks whose domain has none. Give a slope with no domain's name for them.</source>
  <translation>SUPUESTO: el más tendido de los taludes, en los {count:,} bloques del rajo cuyo dominio no tiene uno. Indique para ellos un ángulo sin nombre de dominio.</translation></message>
<message><source>ASSUMED: the heights of {name} run along its first axis, then its second. OMF 1 doesn't say which, so look at the surface.</source>
  <translation>SUPUESTO: las alturas de {name} avanzan por su primer eje, y luego por el segundo. OMF 1 no indica cuál, así que revise la superficie.</translation></message>
<message><source>ASSUMED: the limits {limits}, which merely split the blocks in thirds. Choose limits that match a drill spacing you trust.</source>
  <translation>SUPUESTO: los límites {limits}, que solo reparten los bloques en tercios. Elija límites que correspondan a una malla de sondajes de su confianza.</translation></message>
<message><source>ASSUMED: the model is not rotated, as its blocks line up at no azimuth. If it is, give the azimuth.</source>
  <translation>SUPUESTO: el modelo no está rotado, pues sus bloques no se alinean en ningún azimut. Si lo está, indique el azimut.</translation></message>
<message><source>ASSUMED: the nearest elevation, in {count:,} of the pit's columns that the topography doesn't cover. Give a wider topography.</source>
  <translation>SUPUESTO: la cota más cercana, en {count:,} columnas del rajo que la topografía no cubre. Indique una topografía más amplia.</translation></message>
<message><source>ASSUMED: the part of a block outside its proportion is waste, and none of it air. Give the topography.</source>
  <translation>SUPUESTO: la parte de un bloque fuera de su proporción es estéril, y nada de ella es aire. Entregue la topografía.</translation></message>
<message><source>ASSUMED: the pit is cut in a surface through the collars. Its waste depends on that: give the topography.</source>
  <translation>SUPUESTO: el rajo se excava en una superficie que pasa por los collares. Su estéril depende de ella: indique la topografía.</translation></message>
<message><source>ASSUMED: the plant recovers all the metal. Give the recoveries.</source>
  <translation>SUPUESTO: la planta recupera todo el metal. Indique las recuperaciones.</translation></message>
<message><source>ASSUMED: the price of {grade} is for a {sold_by}. Type its unit, as in 4.2/lb, 2000/oz or 110/t.</source>
  <translation>SUPUESTO: el precio de {grade} es por {sold_by}. Escriba su unidad, como en 4.2/lb, 2000/oz o 110/t.</translation></message>
<message><source>ASSUMED: {column} in {table} is measured from the vertical, so that 0 is straight down. If it is a dip, choose its sign in the advanced parameters.</source>
  <translation>SUPUESTO: {column} en {table} se mide desde la vertical, de modo que 0 es hacia abajo. Si se mide desde la horizontal, elija su signo en los parámetros avanzados.</translation></message>
<message><source>ASSUMED: {count:,} blocks with no value are mined for nothing. As rock they hold {tonnes:,.0f} t, and the pit is then too large and its value too high. Give the mining cost and the topography.</source>
  <translation>SUPUESTO: {count:,} bloques sin valor se extraen sin costo. Si son roca, suman {tonnes:,.0f} t, y el rajo es demasiado grande y su valor demasiado alto. Indique el costo de mina y la topografía.</translation></message>
<message><source>ASSUMED: {count:,} blocks with no value are rock, up to the grid's top, and their {tonnes:,.0f} t cost their mining. If some are air, give the topography.</source>
  <translation>SUPUESTO: {count:,} bloques sin valor son roca, hasta el techo de la grilla, y sus {tonnes:,.0f} t pagan su extracción. Si algunos son aire, indique la topografía.</translation></message>
<message><source>ASSUMED: {name} is in {unit}, as its name doesn't say. If it isn't, the metal is wrong by a factor of 10,000: set the grade unit.</source>
  <translation>SUPUESTO: {name} está en {unit}, pues su nombre no lo dice. Si no es así, el fino está errado por un factor de 10 000: indique la unidad de ley.</translation></message>
<message><source>About a third of the drill spacing, and a third as high.</source>
  <translation>Cerca de un tercio del espaciamiento de los sondajes, y un tercio de eso en altura.</translation></message>
<message><source>About the drill spacing.</source>
  <translation>Del orden del espaciamiento de los sondajes.</translation></message>
<message><source>About the longest side of a triangle, and never more than a block's. A finer one traces thinner bodies. Empty takes about a tenth of the drill spacing.</source>
  <translation>Aproximadamente el lado mayor de un triángulo, y nunca más que el de un bloque. Una más fina traza cuerpos más delgados. Si se deja en blanco, se usa cerca de un décimo del espaciamiento de los sondajes.</translation></message>
<message><source>About {share:.0%} of the estimates use one hole only, which copies its grades sideways. Limit the samples per hole, or use longer composites.</source>
  <translation>Cerca del {share:.0%} de las estimaciones usa un solo sondaje, lo que copia sus leyes hacia los lados. Limite las muestras por sondaje, o use compósitos más largos.</translation></message>
<message><source>About {share:.1%} of the blocks have too few samples in the search, and are simulated without conditioning.</source>
  <translation>Cerca del {share:.1%} de los bloques tiene muy pocas muestras en la búsqueda, y se simula sin condicionar.</translation></message>
<message><source>Above</source>
  <translation>Encima</translation></message>
<message><source>Add a structure</source>
  <translation>Agregar una estructura</translation></message>
<message><source>Add the diagnostics</source>
  <translation>Añadir los diagnósticos</translation></message>
<message><source>Adding up by class</source>
  <translation>Cubicando por categoría</translation></message>
<message><source>Adding up by domain</source>
  <translation>Cubicando por dominio</translation></message>
<message><source>Adding up the estimate</source>
  <translation>Cubicando la estimación</translation></message>
<message><source>Adding up the realizations</source>
  <translation>Cubicando las realizaciones</translation></message>
<message><source>Adds up the tonnes, the mean grade and the metal at or above each cut-off, for the whole model and by zone or bench. Tonnes are metric, and metal is in tonnes; the benefit is the metal less the cut-off times the tonnes (Alfaro, 2007). Use it for the resource statement.
With realizations, each gets its own curve, and the table gives the expected values with their 5%, 50% and 95% quantiles.</source>
  <translation>Suma el tonelaje, la ley media y el fino desde cada ley de corte, inclusive, para todo el modelo y por zona o banco. Las toneladas son métricas, y el fino va en toneladas; el beneficio es el fino menos la ley de corte por el tonelaje (Alfaro, 2007). Úselo para la declaración de recursos.
Con realizaciones, cada una tiene su curva, y la tabla da los valores esperados con sus cuantiles de 5%, 50% y 95%.</translation></message>
<message><source>Adds waste around the grid and up to the ground, as far as the walls can reach. It needs the mining cost.</source>
  <translation>Agrega estéril alrededor de la grilla y hasta el terreno, tan lejos como puedan llegar las paredes. Necesita el costo de mina.</translation></message>
<message><source>Against inverse distance</source>
  <translation>Frente al inverso de la distancia</translation></message>
<message><source>Against the true values</source>
  <translation>Frente a los valores reales</translation></message>
<message><source>Agreement (%)</source>
  <translation>Acuerdo (%)</translation></message>
<message><source>Agreement between chains</source>
  <translation>Acuerdo entre cadenas</translation></message>
<message><source>All collars</source>
  <translation>Todos los collares</translation></message>
<message><source>All directions</source>
  <translation>Todas las direcciones</translation></message>
<message><source>All files (*)</source>
  <translation>Todos los archivos (*)</translation></message>
<message><source>All structures share one correlation, as sills fitted to the cross variograms did not predict hidden samples clearly better. A covariable then helps only where {name} is missing.</source>
  <translation>Todas las estructuras comparten una correlación, pues las mesetas ajustadas a los variogramas cruzados no predijeron claramente mejor las muestras ocultas. Así, una covariable solo ayuda donde falta {name}.</translation></message>
<message><source>All the centroids have one {axis}, so the blocks' size along it is unknown. Give the block size.</source>
  <translation>Todos los centroides tienen la misma {axis}, así que se desconoce el tamaño de los bloques en ese eje. Indique el tamaño de bloque.</translation></message>
<message><source>All the values are equal, so there is no variogram to fit. Check the field.</source>
  <translation>Todos los valores son iguales, así que no hay variograma que ajustar. Revise el campo.</translation></message>
<message><source>All the values are equal, so there is no variogram to map. Check the field.</source>
  <translation>Todos los valores son iguales, así que no hay variograma que representar. Revise el campo.</translation></message>
<message><source>All the values are equal, so there is nothing to simulate. Check the field.</source>
  <translation>Todos los valores son iguales, así que no hay nada que simular. Revise el campo.</translation></message>
<message><source>All three checks pass</source>
  <translation>Cumple las tres pruebas</translation></message>
<message><source>All together</source>
  <translation>Todo junto</translation></message>
<message><source>All values</source>
  <translation>Todos los valores</translation></message>
<message><source>Allow anisotropy in plan, and a dip</source>
  <translation>Permitir anisotropía en planta, e inclinación</translation></message>
<message><source>Allow zonal anisotropy</source>
  <translation>Permitir anisotropía zonal</translation></message>
<message><source>Along the drawn line</source>
  <translation>Línea trazada</translation></message>
<message><source>Along the grid's x</source>
  <translation>Eje x de la grilla</translation></message>
<message><source>Along the grid's y</source>
  <translation>Eje y de la grilla</translation></message>
<message><source>Along the model's axes, in Gaussian values and in grades, beside that of points. 'Fit variogram model' can model the blocks' Gaussian one.</source>
  <translation>Según los ejes del modelo, en valores gaussianos y en leyes, junto al de puntos. «Ajustar modelo de variograma» puede modelar el gaussiano de los bloques.</translation></message>
<message><source>Along the search's longest axis; the others shrink in proportion.</source>
  <translation>En el eje mayor de la búsqueda; los demás se reducen en proporción.</translation></message>
<message><source>Along which the sections run, in degrees clockwise from north.</source>
  <translation>La dirección de las secciones, en grados desde el norte y en sentido horario.</translation></message>
<message><source>Along x, y and z, such as 15, 15, 10. One size serves every axis.</source>
  <translation>En x, y, z, como 15, 15, 10. Un solo tamaño sirve para todos los ejes.</translation></message>
<message><source>Along x, y and z. The grid grows by whole blocks if the drilling needs it.</source>
  <translation>Según x, y, z. La grilla crece en bloques enteros si los sondajes lo requieren.</translation></message>
<message><source>Along x, y or x, y, z.</source>
  <translation>En x, y o en x, y, z.</translation></message>
<message><source>An elevation. Blank is no limit.</source>
  <translation>Una cota. Si se deja en blanco, no hay límite.</translation></message>
<message><source>An equivalent grade, a return or a value, in place of the first grade.</source>
  <translation>Una ley equivalente, un retorno o un valor, en lugar de la primera ley.</translation></message>
<message><source>An error is the estimate less the sample. A good model has a mean error near 0, and a slope and a mean squared standardized error near 1.</source>
  <translation>El error es la estimación menos la muestra. Un buen modelo tiene un error medio cercano a 0, y una pendiente y un error estandarizado cuadrático medio cercanos a 1.</translation></message>
<message><source>An estimate, or realizations.</source>
  <translation>Una estimación, o realizaciones.</translation></message>
<message><source>An extent is the least x, the greatest x, the least y and the greatest y.</source>
  <translation>Una extensión es la x mínima, la x máxima, la y mínima y la y máxima.</translation></message>
<message><source>An external drift must be known at the samples and at the targets. Give both.</source>
  <translation>Una deriva externa debe conocerse en las muestras y en los objetivos. Indique ambas.</translation></message>
<message><source>An indicator variogram needs a threshold. Give one.</source>
  <translation>Un variograma de indicadores requiere un umbral. Indique uno.</translation></message>
<message><source>An intercept is a run of one category or solid, or else of assays.</source>
  <translation>Un intercepto es un tramo continuo de una litología o de un sólido o, a falta de ellos, de ensayos.</translation></message>
<message><source>Analysis</source>
  <translation>Análisis</translation></message>
<message><source>Anamorphosis</source>
  <translation>Anamorfosis</translation></message>
<message><source>Anamorphosis of points</source>
  <translation>Anamorfosis puntual</translation></message>
<message><source>Angles are in degrees, from -360 to 360.</source>
  <translation>Los ángulos van en grados, de -360 a 360.</translation></message>
<message><source>Angular tolerance</source>
  <translation>Tolerancia angular</translation></message>
<message><source>Anisotropy</source>
  <translation>Anisotropía</translation></message>
<message><source>Annealing left {share:.2%} of the values outside their bounds, by at most {most:.3g}. They were moved onto the bounds.</source>
  <translation>El recocido dejó el {share:.2%} de los valores fuera de sus límites, a lo sumo por {most:.3g}. Se llevaron a los límites.</translation></message>
<message><source>Another area of drilling is left out: {count:,} holes ({names}), with {share:.0%} of the assayed core. To study it, set EXTENT to {extent}.</source>
  <translation>Se deja fuera otro sector perforado: {count:,} sondajes ({names}), con el {share:.0%} del testigo analizado. Para estudiarlo, ponga EXTENT en {extent}.</translation></message>
<message><source>Any block model.</source>
  <translation>Cualquier modelo de bloques.</translation></message>
<message><source>Apply the proposed top cuts</source>
  <translation>Aplicar los topes propuestos</translation></message>
<message><source>Are the scores of {name} bi-Gaussian?</source>
  <translation>¿Son bigaussianos los valores gaussianos de {name}?</translation></message>
<message><source>Area to study</source>
  <translation>Sector de estudio</translation></message>
<message><source>As factors on the grid's.</source>
  <translation>Como factores del de la grilla.</translation></message>
<message><source>As factors on the search.</source>
  <translation>Como factores de la búsqueda.</translation></message>
<message><source>As found.</source>
  <translation>Como se encontró.</translation></message>
<message><source>As given.</source>
  <translation>Según lo indicado.</translation></message>
<message><source>As sampled</source>
  <translation>Según muestreo</translation></message>
<message><source>As x, y, x, y, in place of a layer of lines.</source>
  <translation>Como x, y, x, y, en lugar de una capa de líneas.</translation></message>
<message><source>Assays</source>
  <translation>Ensayos</translation></message>
<message><source>Assays, by length</source>
  <translation>Ensayos, ponderados por largo</translation></message>
<message><source>Assumptions, and what is left out</source>
  <translation>Supuestos, y lo que queda fuera</translation></message>
<message><source>At a cut-off of {cutoff:g} {unit} the estimate holds {kriged} t of metal, and the realizations {mean} t on average.</source>
  <translation>Con una ley de corte de {cutoff:g} {unit}, la estimación contiene {kriged} t de fino, y las realizaciones {mean} t en promedio.</translation></message>
<message><source>At a cut-off of {cutoff} of {name}, as the mean of {count:,} realizations.</source>
  <translation>Con un corte de {cutoff} de {name}, como media de {count:,} realizaciones.</translation></message>
<message><source>At a cut-off of {cutoff} of {name}, from the estimate.</source>
  <translation>Con un corte de {cutoff} de {name}, según la estimación.</translation></message>
<message><source>At a spacing of {spacing:g}, over {limit:,} samples would weigh on the block. Leave it out.</source>
  <translation>Con un espaciamiento de {spacing:g}, en el bloque influirían más de {limit:,} muestras. Exclúyalo.</translation></message>
<message><source>At an azimuth</source>
  <translation>Azimut dado</translation></message>
<message><source>At least one range must be finite.</source>
  <translation>Al menos un alcance debe ser finito.</translation></message>
<message><source>At most {limit} fields can be correlated. Choose fewer.</source>
  <translation>Se pueden correlacionar como máximo {limit} campos. Elija menos.</translation></message>
<message><source>At most {limit} grades can be modelled together. Keep the covariables that are best correlated.</source>
  <translation>Se pueden modelar juntas a lo sumo {limit} leyes. Conserve las covariables mejor correlacionadas.</translation></message>
<message><source>At most {limit} grades can be simulated together. Choose fewer.</source>
  <translation>Se pueden simular juntas como máximo {limit} leyes. Elija menos.</translation></message>
<message><source>At most {limit} shapes can be fitted.</source>
  <translation>Se pueden ajustar hasta {limit} formas.</translation></message>
<message><source>At the cut-off, by domain and class.</source>
  <translation>A la ley de corte, por dominio y categoría.</translation></message>
<message><source>At the samples</source>
  <translation>En las muestras</translation></message>
<message><source>At the samples the local mean averages {theirs:.4g}, and their grades {own:.4g}. Check that it is of this variable, in the same unit.</source>
  <translation>En las muestras la media local promedia {theirs:.4g}, y sus leyes {own:.4g}. Compruebe que sea de esta variable, en la misma unidad.</translation></message>
<message><source>At {cutoff:g} {unit} the estimate has {change:.0%} fewer tonnes than the realizations, as a smoother model does above the mean grade.</source>
  <translation>A {cutoff:g} {unit}, la estimación tiene un {change:.0%} menos de tonelaje que las realizaciones, como ocurre con un modelo más suave sobre la ley media.</translation></message>
<message><source>At {cutoff:g} {unit} the estimate has {change:.0%} fewer tonnes.</source>
  <translation>A {cutoff:g} {unit}, la estimación tiene un {change:.0%} menos de tonelaje.</translation></message>
<message><source>At {cutoff:g} {unit} the estimate has {change:.0%} more tonnes.</source>
  <translation>A {cutoff:g} {unit}, la estimación tiene un {change:.0%} más de tonelaje.</translation></message>
<message><source>At {slope:g}° over {benches} benches, a block would lie under too many others. Check that the slope is in degrees, or use fewer benches.</source>
  <translation>A {slope:g}° en {benches} bancos, un bloque quedaría bajo demasiados otros. Revise que el talud esté en grados, o use menos bancos.</translation></message>
<message><source>Automatic fit</source>
  <translation>Ajuste automático</translation></message>
<message><source>Averages the samples around each block, in a moving window or in bands along an axis (Ávalos, 2014). Use it as the drift of Filtersim or direct sampling. Of categories it gives the local proportions, which SNESIM takes too.</source>
  <translation>Promedia las muestras en torno a cada bloque, en una ventana móvil o en franjas a lo largo de un eje (Ávalos, 2014). Úselo como deriva de Filtersim o del muestreo directo. Con litologías da las proporciones locales, que SNESIM también acepta.</translation></message>
<message><source>Axes of the filters</source>
  <translation>Ejes de los filtros</translation></message>
<message><source>Azimuth</source>
  <translation>Azimut</translation></message>
<message><source>Azimuth field</source>
  <translation>Campo de azimut</translation></message>
<message><source>Azimuth of greatest continuity</source>
  <translation>Azimut de mayor continuidad</translation></message>
<message><source>Azimuth of the block's y axis</source>
  <translation>Azimut del eje y del bloque</translation></message>
<message><source>Azimuth of the blocks' y axis</source>
  <translation>Azimut del eje y de los bloques</translation></message>
<message><source>Azimuth of the major axis</source>
  <translation>Azimut del eje mayor</translation></message>
<message><source>Azimuth of the y axis</source>
  <translation>Azimut del eje y</translation></message>
<message><source>Azimuths such as 75; 165, or azimuth/dip with dips negative down, or downhole. 'horizontal' takes all azimuths in plan, and 'fan' is enough to fit any anisotropy. Empty is all directions together.</source>
  <translation>Azimuts como 75; 165, o azimut/inclinación con inclinaciones negativas hacia abajo, o sondaje. «horizontal» toma todos los azimuts en planta, y «abanico» basta para ajustar cualquier anisotropía. Si se deja en blanco, se usan todas las direcciones juntas.</translation></message>
<message><source>Bandwidth</source>
  <translation>Ancho de banda</translation></message>
<message><source>Bars are the declustered samples, and dots the realizations.</source>
  <translation>Las barras son las muestras desagrupadas, y los puntos, las realizaciones.</translation></message>
<message><source>Below</source>
  <translation>Debajo</translation></message>
<message><source>Below the line the intervals are too narrow, and above it too wide. The realizations' mean errs by {bias:.4g} on average, and by {rmse:.4g} as a root mean square.</source>
  <translation>Bajo la línea los intervalos son demasiado estrechos, y sobre ella, demasiado anchos. La media de las realizaciones tiene un error medio de {bias:.4g}, y un RMSE de {rmse:.4g}.</translation></message>
<message><source>Bench {floor} to {top}</source>
  <translation>Banco {floor} a {top}</translation></message>
<message><source>Benches</source>
  <translation>Bancos</translation></message>
<message><source>Benches in a block's cone</source>
  <translation>Bancos del cono de un bloque</translation></message>
<message><source>Beside the value of that realization's own pit.</source>
  <translation>Junto al valor del rajo propio de esa realización.</translation></message>
<message><source>Between nearest samples the variogram is {ratio:.3g} times the model's. Either the chains have not converged, or the model is too smooth for the data: add a nugget or shorten its ranges.</source>
  <translation>Entre las muestras más cercanas, el variograma es {ratio:.3g} veces el del modelo. O las cadenas no convergieron, o el modelo es demasiado suave para los datos: añada un efecto pepita o acorte sus alcances.</translation></message>
<message><source>Between sections, which lie at its multiples. Empty gives about 20 pages, through the centres of blocks.</source>
  <translation>Entre las secciones, que quedan en sus múltiplos. Si se deja en blanco, se hacen unas 20 páginas, por los centros de los bloques.</translation></message>
<message><source>Bias of the mean (%)</source>
  <translation>Sesgo de la media (%)</translation></message>
<message><source>Bias of the variance (%)</source>
  <translation>Sesgo de la varianza (%)</translation></message>
<message><source>Bins of each score</source>
  <translation>Intervalos de cada puntaje</translation></message>
<message><source>Bins on each side</source>
  <translation>Clases a cada lado</translation></message>
<message><source>Blend the seams</source>
  <translation>Suavizar las uniones</translation></message>
<message><source>Block at {place}: estimate {estimate:.6g}, variance {variance:.4g}. Samples: {count:,}.</source>
  <translation>Bloque en {place}: estimación {estimate:.6g}, varianza {variance:.4g}. Muestras: {count:,}.</translation></message>
<message><source>Block at {place}: {name} = {value}</source>
  <translation>Bloque en {place}: {name} = {value}</translation></message>
<message><source>Block calculator</source>
  <translation>Calculadora de bloques</translation></message>
<message><source>Block counts</source>
  <translation>Número de bloques</translation></message>
<message><source>Block counts must be whole numbers from 1.</source>
  <translation>Los números de bloques deben ser enteros desde 1.</translation></message>
<message><source>Block model</source>
  <translation>Modelo de bloques</translation></message>
<message><source>Block models</source>
  <translation>Modelos de bloques</translation></message>
<message><source>Block size</source>
  <translation>Tamaño de bloque</translation></message>
<message><source>Block sizes from {columns}.</source>
  <translation>Tamaños de bloque tomados de {columns}.</translation></message>
<message><source>Block sizes must be above zero.</source>
  <translation>Los tamaños de bloque deben ser mayores que cero.</translation></message>
<message><source>Block sizes to try</source>
  <translation>Tamaños de bloque por probar</translation></message>
<message><source>Block value</source>
  <translation>Valor del bloque</translation></message>
<message><source>Block values</source>
  <translation>Valorizar bloques</translation></message>
<message><source>Block variance</source>
  <translation>Varianza de bloque</translation></message>
<message><source>Blocks</source>
  <translation>Bloques</translation></message>
<message><source>Blocks at or above it are 'inside', with code 1, and the rest 'outside', with 0.</source>
  <translation>Los bloques que la alcanzan son «inside», con código 1, y los demás «outside», con 0.</translation></message>
<message><source>Blocks at the edge of a surface, which take the proportion of the part that it covers: {count:,}.</source>
  <translation>Bloques en el borde de una superficie, que toman la proporción de la parte que esta cubre: {count:,}.</translation></message>
<message><source>Blocks below the lowest are hidden. With several, the colours are classes between them.</source>
  <translation>Se ocultan los bloques bajo la menor. Con varias, los colores son los intervalos entre ellas.</translation></message>
<message><source>Blocks below {cutoff:g} are hidden.</source>
  <translation>Se ocultan los bloques bajo {cutoff:g}.</translation></message>
<message><source>Blocks compared: {count:,} of the model's {total:,}. Those with no truth, left out, hold {tonnes:,.0f} t.</source>
  <translation>Bloques comparados: {count:,} de los {total:,} del modelo. Los que no tienen valor real, omitidos, contienen {tonnes:,.0f} t.</translation></message>
<message><source>Blocks for the plant with no density or proportion: {count:,}. A statement leaves them out, so here they count as waste. Fill those gaps.</source>
  <translation>Bloques para la planta sin densidad o sin proporción: {count:,}. Una declaración los deja fuera, así que aquí cuentan como estéril. Complete esos vacíos.</translation></message>
<message><source>Blocks in polygons of two domains, which take the first: {count:,}.</source>
  <translation>Bloques en polígonos de dos dominios, que toman el primero: {count:,}.</translation></message>
<message><source>Blocks in the pit with no grade, which are waste or air: {count:,}.</source>
  <translation>Bloques sin ley dentro del rajo, que son estéril o aire: {count:,}.</translation></message>
<message><source>Blocks inside the proportion but with no grade, left out: {count:,}. They hold {tonnes:,.0f} t. If they will be mined, estimate them or give them a grade of 0.</source>
  <translation>Bloques dentro de la proporción pero sin ley, omitidos: {count:,}. Contienen {tonnes:,.0f} t. Si se van a extraer, estímelos o asígneles ley 0.</translation></message>
<message><source>Blocks inside the proportion but with no value, left out: {count:,}. Their volume is {volume:,.0f}, or {share:.1%} of all that is inside.</source>
  <translation>Bloques dentro de la proporción pero sin valor, omitidos: {count:,}. Su volumen es {volume:,.0f}, el {share:.1%} de todo lo que queda dentro.</translation></message>
<message><source>Blocks left as NoData because the result is undefined, as on division by zero: {count:,}.</source>
  <translation>Bloques que quedan sin datos porque el resultado no está definido, como al dividir por cero: {count:,}.</translation></message>
<message><source>Blocks left as NoData because their domain's grid has no value there, over all realizations: {count:,}. Simulate each domain everywhere on the grid.</source>
  <translation>Bloques que quedan sin datos porque la grilla de su dominio no tiene valor allí, en todas las realizaciones: {count:,}. Simule cada dominio en toda la grilla.</translation></message>
<message><source>Blocks left as NoData where some of the grids have a value and others don't: {count:,}. To fill a grid's gaps, use otherwise(A, 0).</source>
  <translation>Bloques que quedan sin datos donde unas grillas tienen valor y otras no: {count:,}. Para llenar los vacíos de una grilla, use otherwise(A, 0).</translation></message>
<message><source>Blocks left out as nearer to unassayed core</source>
  <translation>Bloques excluidos por estar más cerca de testigo sin analizar</translation></message>
<message><source>Blocks need sizes. Give them, or a discretization of 1.</source>
  <translation>Los bloques requieren tamaños. Indíquelos, o use una discretización de 1.</translation></message>
<message><source>Blocks of ore</source>
  <translation>Bloques de mineral</translation></message>
<message><source>Blocks of the class {name}: {count:,}.</source>
  <translation>Bloques de la categoría {name}: {count:,}.</translation></message>
<message><source>Blocks of waste with no {what}, mined at the others' mean of {usual:.3g}: {count:,}.</source>
  <translation>Bloques de estéril sin {what}, que se extraen con la media de los demás, {usual:.3g}: {count:,}.</translation></message>
<message><source>Blocks of {size} are far too large for drilling that reaches {reach:g}. Use smaller blocks, or a smaller extent.</source>
  <translation>Los bloques de {size} son demasiado grandes para una perforación que alcanza {reach:g}. Use bloques menores o una extensión menor.</translation></message>
<message><source>Blocks of {size} are large for the drilling, so only the supported part of each counts: {count:,} blocks hold the rock of {whole:,.1f}.</source>
  <translation>Los bloques de {size} son grandes para la perforación, así que solo cuenta la parte respaldada de cada uno: {count:,} bloques contienen la roca de {whole:,.1f}.</translation></message>
<message><source>Blocks of {size} are larger than the distance {reach:g}, so whole blocks count rock that no core supports. Use smaller blocks, or ask for the supported proportion and count the tonnes with it.</source>
  <translation>Los bloques de {size} son mayores que la distancia {reach:g}, así que los bloques enteros cuentan roca que ningún testigo respalda. Use bloques menores, o pida la proporción respaldada y calcule el tonelaje con ella.</translation></message>
<message><source>Blocks of {size}.</source>
  <translation>Bloques de {size}.</translation></message>
<message><source>Blocks oriented: {count:,} of {total:,}, at up to {far:.4g} from a surface. The surfaces, smoothed over {smoothing:g}, dip from {low:.0f} to {high:.0f} degrees.</source>
  <translation>Bloques orientados: {count:,} de {total:,}, hasta a {far:.4g} de una superficie. Las superficies, suavizadas en {smoothing:g}, mantean de {low:.0f} a {high:.0f} grados.</translation></message>
<message><source>Blocks reach {reach:g} from the core, which doesn't join the holes: they fall into {count:,} groups, such as fences, and the rock between these is not counted. To count it, raise max_distance in the plan, and run the study again.</source>
  <translation>Los bloques llegan a {reach:g} del testigo, lo que no une los sondajes: forman {count:,} grupos, como secciones, y la roca entre ellos no se cuenta. Para contarla, aumente max_distance en el plan y repita el estudio.</translation></message>
<message><source>Blocks shown</source>
  <translation>Bloques mostrados</translation></message>
<message><source>Blocks stay inside it. Empty takes the area of drilling with most assayed core, and lists the others.</source>
  <translation>Los bloques quedan dentro de él. Si se deja en blanco, se usa el sector perforado con más testigo analizado y se listan los demás.</translation></message>
<message><source>Blocks tested: {count:,}. This plan is varied:</source>
  <translation>Bloques probados: {count:,}. Se varía este plan:</translation></message>
<message><source>Blocks that are NoData in only some realizations, left as NoData: {count:,}.</source>
  <translation>Bloques sin datos solo en algunas realizaciones, que quedan sin datos: {count:,}.</translation></message>
<message><source>Blocks that are better sent to the plant: {count:,}, with {tonnes:,.0f} t. Those that also pay for their mining: {paying:,.0f}, worth {total:,.0f}.</source>
  <translation>Bloques que conviene enviar a planta: {count:,}, con {tonnes:,.0f} t. Los que además pagan su extracción: {paying:,.0f}, que valen {total:,.0f}.</translation></message>
<message><source>Blocks that both the pit and the proportion cut count by the product of the two, and hold {tonnes:,.0f} t. If both leave the air out, give only the pit.</source>
  <translation>Los bloques cortados por el rajo y por la proporción cuentan según el producto de ambos, y contienen {tonnes:,.0f} t. Si ambos excluyen el aire, indique solo el rajo.</translation></message>
<message><source>Blocks that only one set fills, left out: {count:,}.</source>
  <translation>Bloques con valor en un solo conjunto, excluidos: {count:,}.</translation></message>
<message><source>Blocks that sub-blocks fill only in part: {count:,}. Give grade-tonnage the proportion, or their tonnes count whole.</source>
  <translation>Bloques que los subbloques ocupan solo en parte: {count:,}. Entregue la proporción a las curvas tonelaje-ley, o su tonelaje contará entero.</translation></message>
<message><source>Blocks that take a sample's value: {count:,}.</source>
  <translation>Bloques que toman el valor de una muestra: {count:,}.</translation></message>
<message><source>Blocks to test</source>
  <translation>Bloques de prueba</translation></message>
<message><source>Blocks under half covered by the true grid, left out: {count:,}.</source>
  <translation>Bloques que la grilla real cubre en menos de la mitad, excluidos: {count:,}.</translation></message>
<message><source>Blocks wholly inside: {whole:,}; partly: {partly:,}; outside: {outside:,}.</source>
  <translation>Bloques enteramente dentro: {whole:,}; en parte: {partly:,}; fuera: {outside:,}.</translation></message>
<message><source>Blocks whose local mean is outside the training image's values, {low:.4g} to {high:.4g}, and can't be reached: {count:,}.</source>
  <translation>Bloques cuya media local queda fuera de los valores de la imagen de entrenamiento, de {low:.4g} a {high:.4g}, y es inalcanzable: {count:,}.</translation></message>
<message><source>Blocks whose proportion is more than their part below the topography, and is cut to it: {count:,}.</source>
  <translation>Bloques cuya proporción supera su parte bajo la topografía, y se recorta a ella: {count:,}.</translation></message>
<message><source>Blocks with a grade but no density, thickness or proportion, which earn nothing: {count:,}.</source>
  <translation>Bloques con ley pero sin densidad, potencia o proporción, que no dan ingreso: {count:,}.</translation></message>
<message><source>Blocks with a grade but no domain, which take the lines that name none: {count:,}.</source>
  <translation>Bloques con ley pero sin dominio, que toman las líneas que no nombran ninguno: {count:,}.</translation></message>
<message><source>Blocks with a grade but no proportion, left out: {count:,}. Whole, they would hold {tonnes:,.0f} t.</source>
  <translation>Bloques con ley pero sin proporción, omitidos: {count:,}. Enteros, contendrían {tonnes:,.0f} t.</translation></message>
<message><source>Blocks with a grade but no zone: {count:,}. Their {tonnes:,.0f} t count in the whole, and in the row 'no zone'.</source>
  <translation>Bloques con ley pero sin zona: {count:,}. Sus {tonnes:,.0f} t cuentan en el total y en la fila «no zone» (sin zona).</translation></message>
<message><source>Blocks with a grade but no {what}, left out: {count:,}. At the others' mean, {usual:.3g}, they would hold {tonnes:,.0f} t.</source>
  <translation>Bloques con ley pero sin {what}, omitidos: {count:,}. Con la media de los demás, {usual:.3g}, contendrían {tonnes:,.0f} t.</translation></message>
<message><source>Blocks with a grade that the topography doesn't cover, and so doesn't cut: {count:,}.</source>
  <translation>Bloques con ley que la topografía no cubre, y por tanto no recorta: {count:,}.</translation></message>
<message><source>Blocks with a truth but no grade in the model, left out: {count:,}. They hold {tonnes:,.0f} t.</source>
  <translation>Bloques con valor real pero sin ley en el modelo, omitidos: {count:,}. Contienen {tonnes:,.0f} t.</translation></message>
<message><source>Blocks with a truth that only some realizations fill, left out: {count:,}. They hold {tonnes:,.0f} t.</source>
  <translation>Bloques con ley real que solo algunas realizaciones llenan, omitidos: {count:,}. Contienen {tonnes:,.0f} t.</translation></message>
<message><source>Blocks with a value but no domain: {count:,}.</source>
  <translation>Bloques con valor pero sin dominio: {count:,}.</translation></message>
<message><source>Blocks with a value but no proportion, left out: {count:,}. Whole, their volume is {volume:,.0f}.</source>
  <translation>Bloques con valor pero sin proporción, omitidos: {count:,}. Enteros, su volumen es {volume:,.0f}.</translation></message>
<message><source>Blocks with a value that are wholly above the topography, and are taken as air: {count:,}.</source>
  <translation>Bloques con valor que están enteros sobre la topografía, y se toman como aire: {count:,}.</translation></message>
<message><source>Blocks with a value: {count:,}.</source>
  <translation>Bloques con valor: {count:,}.</translation></message>
<message><source>Blocks with no equivalent grade, as {name} earns nothing in their domain: {count:,}.</source>
  <translation>Bloques sin ley equivalente, porque {name} no da ingreso en su dominio: {count:,}.</translation></message>
<message><source>Blocks with no grade that could be air or waste, left as NoData: {count:,}. A topography over them tells which.</source>
  <translation>Bloques sin ley que pueden ser aire o estéril, y quedan sin datos: {count:,}. Una topografía que los cubra lo decide.</translation></message>
<message><source>Blocks with no local mean, which take the mean of the others: {count:,}.</source>
  <translation>Bloques sin media local, que toman la media de los demás: {count:,}.</translation></message>
<message><source>Blocks with no {name}, left out of its average: {count:,}. They hold {tonnes:,.0f} t.</source>
  <translation>Bloques sin {name}, omitidos de su promedio: {count:,}. Contienen {tonnes:,.0f} t.</translation></message>
<message><source>Blocks with no {name}, which are valued on their other grades: {count:,}.</source>
  <translation>Bloques sin {name}, que se valorizan por sus otras leyes: {count:,}.</translation></message>
<message><source>Blocks within {reach:g} of assayed core: {near:,}. Of these, {air:,} are above the collars, {deep:,} below the drilling and {barren:,} nearer to unassayed core, which leaves {kept:,}.</source>
  <translation>Bloques a menos de {reach:g} de testigo analizado: {near:,}. De ellos, {air:,} están sobre los collares, {deep:,} bajo lo perforado y {barren:,} más cerca de testigo sin analizar, con lo que quedan {kept:,}.</translation></message>
<message><source>Blocks worth more than their revenue less their processing cost: {count:,}. Check that the three grids were made together, and are not swapped.</source>
  <translation>Bloques que valen más que su ingreso menos su costo de planta: {count:,}. Revise que las tres grillas se hayan hecho juntas y que no estén intercambiadas.</translation></message>
<message><source>Blocks, and as dots the samples, in the same colours.</source>
  <translation>Los bloques y, como puntos, las muestras, con los mismos colores.</translation></message>
<message><source>Blocks: tonnage (%)</source>
  <translation>Bloques: tonelaje (%)</translation></message>
<message><source>Both are at the statement's cut-off. Rock is dropped or added where a model or its pit ends. Rock that crosses the cut-off is under 'grade changed'.</source>
  <translation>Ambos están a la ley de corte de la declaración. La roca se retira o se agrega donde termina un modelo o su rajo. La que cruza la ley de corte figura en «cambio de ley».</translation></message>
<message><source>Bottom field of the polygons</source>
  <translation>Campo de piso de los polígonos</translation></message>
<message><source>Bottom surface</source>
  <translation>Superficie inferior</translation></message>
<message><source>Bottom surface, triangulated</source>
  <translation>Superficie inferior, triangulada</translation></message>
<message><source>Boundary of the polygons</source>
  <translation>Contorno de los polígonos</translation></message>
<message><source>Brackets can be at most {limit} deep.</source>
  <translation>Los paréntesis admiten hasta {limit} niveles.</translation></message>
<message><source>Break at contacts</source>
  <translation>Cortar en los contactos</translation></message>
<message><source>Break-even cut-off</source>
  <translation>Ley de corte de equilibrio</translation></message>
<message><source>Breaking at contacts needs categories. Choose the lithology field.</source>
  <translation>Para cortar en los contactos hacen falta litologías o dominios. Elija el campo de litología.</translation></message>
<message><source>Builds smooth domains from logged rock types, or a grade shell from a cut-off, as a grid and as closed solids. Kriging takes the grid, for hard boundaries.
Each unit is stretched along its own anisotropy, which is fitted unless you give it. Look at the report's sections, then steer the model with the order and the anisotropies.</source>
  <translation>Construye dominios suaves a partir de las litologías mapeadas, o una envolvente a partir de una ley de corte, como grilla y como sólidos cerrados. El kriging usa la grilla, para fronteras duras.
Cada unidad se alarga según su propia anisotropía, que se ajusta si usted no la indica. Revise las secciones del informe, y luego guíe el modelo con el orden y las anisotropías.</translation></message>
<message><source>By bench</source>
  <translation>Por banco</translation></message>
<message><source>By chance</source>
  <translation>Por azar</translation></message>
<message><source>By domain</source>
  <translation>Por dominio</translation></message>
<message><source>By sweep</source>
  <translation>Por iteración</translation></message>
<message><source>By-products</source>
  <translation>Subproductos</translation></message>
<message><source>CSV block table (*.csv);;GeoPackage (*.gpkg);;GSLIB (*.gslib *.dat *.out);;SGeMS (*.sgems);;VTK image (*.vti);;Legacy VTK (*.vtk);;OMF 1 (*.omf)</source>
  <translation>Tabla de bloques CSV (*.csv);;GeoPackage (*.gpkg);;GSLIB (*.gslib *.dat *.out);;SGeMS (*.sgems);;Imagen VTK (*.vti);;VTK clásico (*.vtk);;OMF 1 (*.omf)</translation></message>
<message><source>CSV, TSV, GSLIB, Excel or ODS.</source>
  <translation>CSV, TSV, GSLIB, Excel u ODS.</translation></message>
<message><source>CV</source>
  <translation>CV</translation></message>
<message><source>CV after capping</source>
  <translation>CV tras el recorte</translation></message>
<message><source>Calculated blocks</source>
  <translation>Bloques calculados</translation></message>
<message><source>Can't read {path} as a grid: {cause}. It may be cut short or damaged: copy it again, or make it again.</source>
  <translation>No se puede leer {path} como grilla: {cause}. Puede estar truncado o dañado: cópielo o genérelo de nuevo.</translation></message>
<message><source>Can't read {path}: {cause}. Check that you may, and that no other program holds it.</source>
  <translation>No se puede leer {path}: {cause}. Compruebe que tiene permiso, y que ningún otro programa lo bloquea.</translation></message>
<message><source>Can't write {path}: {cause}. Check that the disk has room, that you may write there, and that no other program has the file open.</source>
  <translation>No se puede escribir {path}: {cause}. Compruebe que hay espacio en el disco, que tiene permiso para escribir allí y que ningún otro programa tiene abierto el archivo.</translation></message>
<message><source>Cancelled. Nothing was written.</source>
  <translation>Cancelado. No se escribió nada.</translation></message>
<message><source>Candidate patterns</source>
  <translation>Patrones candidatos</translation></message>
<message><source>Cap</source>
  <translation>Tope</translation></message>
<message><source>Cap applied</source>
  <translation>Tope aplicado</translation></message>
<message><source>Cap proposed</source>
  <translation>Tope propuesto</translation></message>
<message><source>Capped</source>
  <translation>Recortadas</translation></message>
<message><source>Capped CV</source>
  <translation>CV recortado</translation></message>
<message><source>Capped mean</source>
  <translation>Media recortada</translation></message>
<message><source>Capped samples</source>
  <translation>Muestras recortadas</translation></message>
<message><source>Capping {name}</source>
  <translation>Recortando {name}</translation></message>
<message><source>Caps</source>
  <translation>Topes (capping)</translation></message>
<message><source>Caps and the reach of high grades act on {name} alone. A covariable's high values count in full: cap those beforehand.</source>
  <translation>Los topes y el alcance de las leyes altas actúan solo sobre {name}. Los valores altos de una covariable cuentan por completo: recórtelos antes.</translation></message>
<message><source>Caps high grades at a value or a percentile, in each domain, so that a few samples don't carry the estimate. It adds the capped grade as a new column, and gives the metal removed.
Choose the cap where the probability plot's tail breaks up, and weigh that against the metal lost.</source>
  <translation>Limita las leyes altas a un valor o a un percentil, en cada dominio, para que unas pocas muestras no dominen la estimación. Añade la ley recortada como columna nueva, y da el fino eliminado.
Elija el tope donde se disgrega la cola del gráfico de probabilidad, y sopéselo con el fino que se pierde.</translation></message>
<message><source>Categories are at most {limit} whole numbers, and the training image holds {count:,} values from {low:g} to {high:g}. Merge or classify them, or simulate them as grades with Filtersim or direct sampling.</source>
  <translation>Las litologías son a lo sumo {limit} números enteros, y la imagen de entrenamiento contiene {count:,} valores de {low:g} a {high:g}. Únalos o clasifíquelos, o simúlelos como leyes con Filtersim o muestreo directo.</translation></message>
<message><source>Categories are used as numbers, by their codes: {codes}.</source>
  <translation>Se usan dominios como números, por sus códigos: {codes}.</translation></message>
<message><source>Categories have no cut-offs. Leave the cut-offs empty.</source>
  <translation>Los dominios no tienen leyes de corte. Deje vacías las leyes de corte.</translation></message>
<message><source>Categories of {name}: {count}.</source>
  <translation>Litologías o dominios de {name}: {count}.</translation></message>
<message><source>Categories, or a single realization, are checked against the training image alone. Leave the samples, the model, the second set and the true values empty.</source>
  <translation>Las litologías, o una sola realización, se contrastan solo con la imagen de entrenamiento. Deje vacíos las muestras, el modelo, el segundo conjunto y los valores reales.</translation></message>
<message><source>Category</source>
  <translation>Litología</translation></message>
<message><source>Category or grade field</source>
  <translation>Campo de litología o de ley</translation></message>
<message><source>Cell size</source>
  <translation>Tamaño de celda</translation></message>
<message><source>Cell sizes and the number of origins must be above zero.</source>
  <translation>Los tamaños de celda y el número de orígenes deben ser mayores que cero.</translation></message>
<message><source>Cells of the training image that are NoData, and are left out of the patterns: {count:,}.</source>
  <translation>Celdas sin datos en la imagen de entrenamiento, excluidas de los patrones: {count:,}.</translation></message>
<message><source>Cells of {cell}, from {origins} origins.</source>
  <translation>Celdas de {cell}, desde {origins} orígenes.</translation></message>
<message><source>Central interval</source>
  <translation>Intervalo central</translation></message>
<message><source>Centre of the block</source>
  <translation>Centro del bloque</translation></message>
<message><source>Change of support</source>
  <translation>Cambio de soporte</translation></message>
<message><source>Change of support of {name}</source>
  <translation>Cambio de soporte de {name}</translation></message>
<message><source>Change-of-support coefficient</source>
  <translation>Coeficiente de cambio de soporte</translation></message>
<message><source>Changes since the earlier model</source>
  <translation>Cambios desde el modelo anterior</translation></message>
<message><source>Check</source>
  <translation>Prueba</translation></message>
<message><source>Check its coordinates, unless it is a scout hole.</source>
  <translation>Revise sus coordenadas, salvo que sea un sondaje de reconocimiento.</translation></message>
<message><source>Check realizations</source>
  <translation>Verificar realizaciones</translation></message>
<message><source>Check that scores are bi-Gaussian</source>
  <translation>Verificar la bigaussianidad</translation></message>
<message><source>Check the cross sills, and cap the covariables' extreme values.</source>
  <translation>Revise las mesetas cruzadas, y recorte los valores extremos de las covariables.</translation></message>
<message><source>Check these</source>
  <translation>Revise esto</translation></message>
<message><source>Checking the statement on the realizations</source>
  <translation>Comprobando la declaración en las realizaciones</translation></message>
<message><source>Checks by lag</source>
  <translation>Pruebas por paso</translation></message>
<message><source>Checks on {count:,} realizations of {name}</source>
  <translation>Verificación de {count:,} realizaciones de {name}</translation></message>
<message><source>Choices</source>
  <translation>Decisiones</translation></message>
<message><source>Choose a block model, samples, or both.</source>
  <translation>Elija un modelo de bloques, muestras o ambos.</translation></message>
<message><source>Choose at least one output.</source>
  <translation>Elija al menos una salida.</translation></message>
<message><source>Choose the samples and their grade field.</source>
  <translation>Elija las muestras y su campo de ley.</translation></message>
<message><source>Class</source>
  <translation>Categoría</translation></message>
<message><source>Classes</source>
  <translation>Categorías</translation></message>
<message><source>Classes blocks as measured, indicated or inferred: by kriging variance, by the holes within a distance, or by the simulated error of a production volume (±15% at 90%). Or calls them ore, waste or uncertain from realizations (Ávalos, 2014).
Give the output to grade-tonnage as its zones. Classes are a competent person's judgement: these rules only draft them.</source>
  <translation>Categoriza los bloques como medidos, indicados o inferidos: por la varianza de kriging, por los sondajes dentro de una distancia, o por el error simulado de un volumen de producción (±15% al 90%). O bien los declara mineral, estéril o inciertos según las realizaciones (Ávalos, 2014).
Entregue la salida a las curvas tonelaje-ley como zonas. La categorización es juicio de una persona competente: estas reglas solo dan un borrador.</translation></message>
<message><source>Classes by variance need the grid of kriging variances. Choose that output of the kriging.</source>
  <translation>La categorización por varianza requiere la grilla de varianzas de kriging. Elija esa salida del kriging.</translation></message>
<message><source>Classes of patterns</source>
  <translation>Clases de patrones</translation></message>
<message><source>Classifier</source>
  <translation>Clasificador</translation></message>
<message><source>Classify by</source>
  <translation>Categorizar por</translation></message>
<message><source>Classify resources</source>
  <translation>Categorizar recursos</translation></message>
<message><source>Cleaning passes</source>
  <translation>Pasadas de limpieza</translation></message>
<message><source>Click a block for its samples and their weights.</source>
  <translation>Haga clic en un bloque para ver sus muestras y sus ponderadores.</translation></message>
<message><source>Closed wireframes, in place of the categories. Each name is a domain, and only the rock inside them counts.</source>
  <translation>Sólidos cerrados, en lugar de las litologías. Cada nombre es un dominio, y solo cuenta la roca dentro de ellos.</translation></message>
<message><source>Closed wireframes. Composites always break at their contacts.</source>
  <translation>Sólidos cerrados. Los compósitos siempre se cortan en sus contactos.</translation></message>
<message><source>Closed wireframes: a layer of them, or a mesh file.</source>
  <translation>Sólidos cerrados: una capa o un archivo de triangulación.</translation></message>
<message><source>Code</source>
  <translation>Código</translation></message>
<message><source>Codes for missing values</source>
  <translation>Códigos de dato ausente</translation></message>
<message><source>Coefficient</source>
  <translation>Coeficiente</translation></message>
<message><source>Coincident samples are always left out together.</source>
  <translation>Las muestras coincidentes se excluyen siempre juntas.</translation></message>
<message><source>Coincident samples were merged and averaged: {count:,} samples became {points:,}.</source>
  <translation>Las muestras coincidentes se unieron y promediaron: {count:,} muestras quedaron en {points:,}.</translation></message>
<message><source>Cokriging is ordinary or simple, and takes no trend or drift. Choose one of those, or leave the covariables empty.</source>
  <translation>El cokriging es ordinario o simple, y no admite tendencia ni deriva. Elija uno de esos dos, o deje las covariables en blanco.</translation></message>
<message><source>Cokriging of {name}</source>
  <translation>Cokriging de {name}</translation></message>
<message><source>Collars</source>
  <translation>Collares</translation></message>
<message><source>Collars far above or below all their neighbours: {names}. Check their elevations, unless they were drilled from underground.</source>
  <translation>Collares muy por encima o por debajo de todos sus vecinos: {names}. Revise sus cotas, salvo que se hayan perforado desde interior mina.</translation></message>
<message><source>Columns</source>
  <translation>Columnas</translation></message>
<message><source>Columns imported: {columns}.</source>
  <translation>Columnas importadas: {columns}.</translation></message>
<message><source>Compares a model with what was found later, a grid or blast holes, in tonnes, grade and metal above each cut-off, over the blocks that have both. Use it to find conditional bias (Alfaro, 2007).
It also gives what the model's ore truly held, the ore that it sent to waste, and the waste that it sent to the plant.
Realizations are compared one by one, in error, swaths and variograms too, and give a hit rate (Ávalos, 2014).</source>
  <translation>Compara un modelo con lo que se encontró después, una grilla o pozos de tronadura, en tonelaje, ley y fino sobre cada ley de corte, en los bloques que tienen ambos. Úselo para detectar el sesgo condicional (Alfaro, 2007).
También entrega lo que realmente contenía el mineral del modelo, el mineral que envió a botadero y el estéril que envió a planta.
Las realizaciones se comparan una a una, también en error, gráficos de deriva y variogramas, y entregan un porcentaje de acierto (Ávalos, 2014).</translation></message>
<message><source>Compares the mean grade of samples and of several models in slabs along each axis of the grid. Use it after estimating, to find local bias. A sound estimate follows its declustered samples, more smoothly.
Only blocks that every model fills are used, and the samples in them. Realizations show as a band. With domains, each also gets swaths of its own.</source>
  <translation>Compara la ley media de las muestras y de varios modelos en franjas a lo largo de cada eje de la grilla. Úselo después de estimar, para encontrar sesgos locales. Una buena estimación sigue a sus muestras desagrupadas, con más suavidad.
Solo se usan los bloques que todos los modelos llenan, y las muestras que contienen. Las realizaciones se muestran como una banda. Con dominios, cada uno tiene además sus propios gráficos de deriva.</translation></message>
<message><source>Compile with numba</source>
  <translation>Compilar con numba</translation></message>
<message><source>Compiling. This takes some seconds, once after each installation.</source>
  <translation>Compilando. Tarda algunos segundos, una sola vez tras cada instalación.</translation></message>
<message><source>Composite by</source>
  <translation>Compositar por</translation></message>
<message><source>Composite by length, by bench or by intercept.</source>
  <translation>Elija compositar por largo, por banco o por intercepto.</translation></message>
<message><source>Composite drillholes</source>
  <translation>Compositar sondajes</translation></message>
<message><source>Composite length of the patterns</source>
  <translation>Largo de compósito de las mallas</translation></message>
<message><source>Composite length or bench height</source>
  <translation>Largo de compósito o altura de banco</translation></message>
<message><source>Composites</source>
  <translation>Compósitos</translation></message>
<message><source>Composites left out because under {coverage:.0%} of their length has data: {count:,}.</source>
  <translation>Compósitos excluidos porque menos del {coverage:.0%} de su largo tiene datos: {count:,}.</translation></message>
<message><source>Composites outside the solids, left out: {count:,}.</source>
  <translation>Compósitos fuera de los sólidos, que se omiten: {count:,}.</translation></message>
<message><source>Composites, declustered</source>
  <translation>Compósitos, desagrupados</translation></message>
<message><source>Composites: {count:,}, from {holes:,} holes.</source>
  <translation>Compósitos: {count:,}, de {holes:,} sondajes.</translation></message>
<message><source>Compositing all the assays</source>
  <translation>Compositando todos los ensayos</translation></message>
<message><source>Compositing {name}</source>
  <translation>Compositando {name}</translation></message>
<message><source>Condition by</source>
  <translation>Condicionar por</translation></message>
<message><source>Conditioned by {method} kriging on every sample, with no search.</source>
  <translation>Condicionamiento por kriging {method} con todas las muestras, en vecindad única.</translation></message>
<message><source>Conditioned by {method} kriging. Search: {search}, using at most {most:,} of {count:,} samples.</source>
  <translation>Condicionamiento por kriging {method}. Búsqueda: {search}, con hasta {most:,} de las {count:,} muestras.</translation></message>
<message><source>Cone ±°</source>
  <translation>Cono ±°</translation></message>
<message><source>Confidence (%)</source>
  <translation>Confianza (%)</translation></message>
<message><source>Connectivity</source>
  <translation>Conectividad</translation></message>
<message><source>Constant grades</source>
  <translation>Leyes constantes</translation></message>
<message><source>Contact analysis</source>
  <translation>Análisis de contactos</translation></message>
<message><source>Contact analysis needs each sample's hole, from, to and domain. Use composites made with categories.</source>
  <translation>El análisis de contactos requiere el sondaje, desde, hasta y el dominio de cada muestra. Use compósitos hechos con litologías o dominios.</translation></message>
<message><source>Contact table</source>
  <translation>Tabla de contactos</translation></message>
<message><source>Contacts</source>
  <translation>Contactos</translation></message>
<message><source>Contacts cut some composites short, and each is kriged as a whole sample. Merging never crosses a contact.</source>
  <translation>Los contactos dejan algunos compósitos muy cortos, y el kriging toma cada uno como una muestra entera. La unión nunca cruza un contacto.</translation></message>
<message><source>Contacts of {name}</source>
  <translation>Contactos de {name}</translation></message>
<message><source>Coordinate system</source>
  <translation>Sistema de coordenadas</translation></message>
<message><source>Coordinates need two columns, x and y, or three, with z.</source>
  <translation>Las coordenadas requieren dos columnas, x e y, o tres, con z.</translation></message>
<message><source>Copied.</source>
  <translation>Copiado.</translation></message>
<message><source>Copy</source>
  <translation>Copiar</translation></message>
<message><source>Copy the model's text.</source>
  <translation>Copiar el texto del modelo.</translation></message>
<message><source>Correlation</source>
  <translation>Correlación</translation></message>
<message><source>Correlations</source>
  <translation>Correlaciones</translation></message>
<message><source>Correlations need two fields or more. Choose more fields.</source>
  <translation>Las correlaciones necesitan dos campos o más. Elija más campos.</translation></message>
<message><source>Costs can't be negative, and the price must be above the selling cost.</source>
  <translation>Los costos no pueden ser negativos, y el precio debe superar el costo de venta.</translation></message>
<message><source>Count</source>
  <translation>Cantidad</translation></message>
<message><source>Count the uncertainty of a typed model</source>
  <translation>Considerar la incertidumbre de un modelo ingresado</translation></message>
<message><source>Counts and totals are means over the realizations.</source>
  <translation>Los conteos y los totales son medias sobre las realizaciones.</translation></message>
<message><source>Covariable {name}: {count:,} samples, at {more:,} points where {main} is missing.</source>
  <translation>Covariable {name}: {count:,} muestras, con {more:,} puntos donde falta {main}.</translation></message>
<message><source>Covariables</source>
  <translation>Covariables</translation></message>
<message><source>Covariables are fields of samples, and go with no grid and no second field. Leave one or the other empty.</source>
  <translation>Las covariables son campos de las muestras, y no se combinan con una grilla ni con un segundo campo. Deje en blanco lo uno o lo otro.</translation></message>
<message><source>Create block grid</source>
  <translation>Crear grilla de bloques</translation></message>
<message><source>Cross-validate</source>
  <translation>Validación cruzada</translation></message>
<message><source>Cross-validated samples</source>
  <translation>Muestras validadas</translation></message>
<message><source>Cross-validating</source>
  <translation>Haciendo la validación cruzada</translation></message>
<message><source>Cross-validating {name}</source>
  <translation>Haciendo la validación cruzada de {name}</translation></message>
<message><source>Cross-validation of {name}</source>
  <translation>Validación cruzada de {name}</translation></message>
<message><source>Cross-validation of {name}, leaving out each hole</source>
  <translation>Validación cruzada de {name}, dejando fuera cada sondaje</translation></message>
<message><source>Cross-validation, by ordinary kriging with its usual search. A lower root mean square error is better. The slope and the ratio should be near 1.</source>
  <translation>Validación cruzada, por kriging ordinario con su búsqueda habitual. Es mejor una raíz del error cuadrático medio (RMSE) más baja. La pendiente y la razón deberían estar cerca de 1.</translation></message>
<message><source>Crosswise: roll</source>
  <translation>Transversal: giro</translation></message>
<message><source>Cut blocks away</source>
  <translation>Cortar los bloques</translation></message>
<message><source>Cut-off</source>
  <translation>Ley de corte</translation></message>
<message><source>Cut-off grade</source>
  <translation>Ley de corte</translation></message>
<message><source>Cut-off of connected bodies</source>
  <translation>Ley de corte de los cuerpos conexos</translation></message>
<message><source>Cut-off, for a grade shell</source>
  <translation>Ley de corte, para una envolvente</translation></message>
<message><source>Cut-offs</source>
  <translation>Leyes de corte</translation></message>
<message><source>Cut-offs apply only to numbers, so they are ignored.</source>
  <translation>Las leyes de corte solo se aplican a números, así que se ignoran.</translation></message>
<message><source>Cutting at the topography</source>
  <translation>Cortando con la topografía</translation></message>
<message><source>DXF (*.dxf);;OBJ (*.obj);;STL (*.stl);;OMF 1 (*.omf)</source>
  <translation>DXF (*.dxf);;OBJ (*.obj);;STL (*.stl);;OMF 1 (*.omf)</translation></message>
<message><source>Dask scheduler's address</source>
  <translation>Dirección del planificador de Dask</translation></message>
<message><source>Dask scheduler's address (empty works on this computer)</source>
  <translation>Dirección del planificador de Dask (vacío trabaja en este equipo)</translation></message>
<message><source>Data</source>
  <translation>Datos</translation></message>
<message><source>Decluster samples</source>
  <translation>Desagrupar muestras</translation></message>
<message><source>Declustered</source>
  <translation>Desagrupada</translation></message>
<message><source>Declustered mean</source>
  <translation>Media desagrupada</translation></message>
<message><source>Declustered proportions: {shares}.</source>
  <translation>Proporciones desagrupadas: {shares}.</translation></message>
<message><source>Declustered samples</source>
  <translation>Muestras desagrupadas</translation></message>
<message><source>Declustering of {name}</source>
  <translation>Desagrupamiento de {name}</translation></message>
<message><source>Declustering weights, for the samples' histogram. Empty declusters by polygons of influence.</source>
  <translation>Ponderadores de desagrupamiento, para el histograma de las muestras. Si se deja en blanco, se desagrupa por polígonos de influencia.</translation></message>
<message><source>Declustering weights, for the statistics.</source>
  <translation>Ponderadores de desagrupamiento, para las estadísticas.</translation></message>
<message><source>Declustering weights, or lengths, for the percentile and the metal.</source>
  <translation>Ponderadores de desagrupamiento, o largos, para el percentil y el fino.</translation></message>
<message><source>Declustering weights, or lengths. Empty weighs all samples alike.</source>
  <translation>Ponderadores de desagrupamiento, o largos. Si se deja en blanco, todas las muestras pesan igual.</translation></message>
<message><source>Declustering weights. Empty declusters by polygons of influence.</source>
  <translation>Ponderadores de desagrupamiento. Si se deja en blanco, se desagrupa por polígonos de influencia.</translation></message>
<message><source>Declustering weights. Empty weighs all samples alike.</source>
  <translation>Ponderadores de desagrupamiento. Si se deja en blanco, todas las muestras pesan igual.</translation></message>
<message><source>Declustering {name}</source>
  <translation>Desagrupando {name}</translation></message>
<message><source>Degrees clockwise from north. The grid turns about its origin.</source>
  <translation>Grados desde el norte, en sentido horario. La grilla gira en torno a su origen.</translation></message>
<message><source>Degrees clockwise from north; best that of the grid to simulate.</source>
  <translation>Grados desde el norte, en sentido horario; de preferencia, el de la grilla por simular.</translation></message>
<message><source>Degrees from horizontal. Empty gives the thickness along the hole.</source>
  <translation>Grados desde la horizontal. Si se deja en blanco, se da la potencia a lo largo del sondaje.</translation></message>
<message><source>Delivered grade</source>
  <translation>Ley entregada</translation></message>
<message><source>Density</source>
  <translation>Densidad</translation></message>
<message><source>Density (t/m³)</source>
  <translation>Densidad (t/m³)</translation></message>
<message><source>Density field</source>
  <translation>Campo de densidad</translation></message>
<message><source>Density grid</source>
  <translation>Grilla de densidad</translation></message>
<message><source>Departure</source>
  <translation>Desviación</translation></message>
<message><source>Describe samples</source>
  <translation>Describir muestras</translation></message>
<message><source>Diagnostics</source>
  <translation>Diagnósticos</translation></message>
<message><source>Dip</source>
  <translation>Inclinación</translation></message>
<message><source>Dip direction of the vein</source>
  <translation>Dirección de manteo de la veta</translation></message>
<message><source>Dip field</source>
  <translation>Campo de inclinación</translation></message>
<message><source>Dip of the vein</source>
  <translation>Manteo de la veta</translation></message>
<message><source>Dips of sign '{sign}' are taken as down, as most of the drilled length has that sign.</source>
  <translation>Las inclinaciones de signo «{sign}» se toman hacia abajo, pues la mayor parte de lo perforado tiene ese signo.</translation></message>
<message><source>Dips that point down are</source>
  <translation>Las inclinaciones hacia abajo son</translation></message>
<message><source>Direct sampling</source>
  <translation>Muestreo directo</translation></message>
<message><source>Direct sampling needs 1 to {most} nodes, a power from 0 to 4, a scanned share above 0, and that share, the threshold and the drift's weight from 0 to 1.</source>
  <translation>El muestreo directo requiere de 1 a {most} nodos, una potencia de 0 a 4, una fracción por recorrer mayor que 0, y que esa fracción, el umbral y el peso de la deriva estén entre 0 y 1.</translation></message>
<message><source>Direct sampling with {nodes} nodes and a threshold of {threshold:.2g}, scanning up to {fraction:.1%} of the image.</source>
  <translation>Muestreo directo con {nodes} nodos y un umbral de {threshold:.2g}, recorriendo hasta el {fraction:.1%} de la imagen.</translation></message>
<message><source>Direction</source>
  <translation>Dirección</translation></message>
<message><source>Direction {name}: {lags} lags of {lag:g}, within {tolerance:.3g}°.</source>
  <translation>Dirección {name}: {lags} pasos de {lag:g}, con una tolerancia de {tolerance:.3g}°.</translation></message>
<message><source>Directions</source>
  <translation>Direcciones</translation></message>
<message><source>Directions with no pairs, left out: {names}.</source>
  <translation>Direcciones sin pares, excluidas: {names}.</translation></message>
<message><source>Distance</source>
  <translation>Distancia</translation></message>
<message><source>Domain</source>
  <translation>Dominio</translation></message>
<message><source>Domain field</source>
  <translation>Campo de dominio</translation></message>
<message><source>Domain field of the polygons</source>
  <translation>Campo de dominio de los polígonos</translation></message>
<message><source>Domain field of the samples</source>
  <translation>Campo de dominio de las muestras</translation></message>
<message><source>Domain of each grid</source>
  <translation>Dominio de cada grilla</translation></message>
<message><source>Domain of the target</source>
  <translation>Dominio del objetivo</translation></message>
<message><source>Domain outside the solids</source>
  <translation>Dominio fuera de los sólidos</translation></message>
<message><source>Domain simulation</source>
  <translation>Simulación de dominios</translation></message>
<message><source>Domain: {name}</source>
  <translation>Dominio: {name}</translation></message>
<message><source>Domains</source>
  <translation>Dominios</translation></message>
<message><source>Domains from the categories by</source>
  <translation>Método para pasar de litologías a dominios</translation></message>
<message><source>Domains of the grid</source>
  <translation>Dominios de la grilla</translation></message>
<message><source>Domains that only one set has: {names}.</source>
  <translation>Dominios que están en un solo conjunto: {names}.</translation></message>
<message><source>Domains that you haven't opened take the automatic fit: {names}.</source>
  <translation>Los dominios que no ha abierto usan el ajuste automático: {names}.</translation></message>
<message><source>Domains with blocks but no samples: {names}.</source>
  <translation>Dominios con bloques pero sin muestras: {names}.</translation></message>
<message><source>Domains with no sample of {name}, left out: {names}.</source>
  <translation>Dominios sin muestras de {name}, omitidos: {names}.</translation></message>
<message><source>Dots are the samples' indicator variograms, summed over the field's thresholds; larger ones have more pairs. The red line is what the model implies. Misfit: {misfit:.0%}.</source>
  <translation>Los puntos son los variogramas de indicadores de las muestras, sumados sobre los umbrales del campo; los mayores tienen más pares. La línea roja es lo que implica el modelo. Desajuste: {misfit:.0%}.</translation></message>
<message><source>Dots are the samples' indicator variograms. Lines are what the scores' variogram implies if pairs are bi-Gaussian.</source>
  <translation>Los puntos son los variogramas de indicadores de las muestras. Las líneas son lo que implica el variograma de los valores gaussianos si los pares son bigaussianos.</translation></message>
<message><source>Downhole</source>
  <translation>A lo largo del sondaje</translation></message>
<message><source>Draft classes</source>
  <translation>Categorías preliminares</translation></message>
<message><source>Draft statement</source>
  <translation>Declaración preliminar</translation></message>
<message><source>Drafting classes</source>
  <translation>Asignando categorías preliminares</translation></message>
<message><source>Drag a section's line on the map, or click its two ends.</source>
  <translation>Arrastre la línea de una sección en el mapa, o haga clic en sus dos extremos.</translation></message>
<message><source>Drag sideways for the range, and up or down for the sill.</source>
  <translation>Arrastre hacia los lados para el alcance, y hacia arriba o abajo para la meseta.</translation></message>
<message><source>Drag the squares on the curves, and the axes on the maps.</source>
  <translation>Arrastre los cuadrados en las curvas, y los ejes en los mapas.</translation></message>
<message><source>Drag to turn the model's axis to where the blue reaches farthest. The dashed line is the data's own direction, and the ellipses are the ranges.</source>
  <translation>Arrastre para girar el eje del modelo hacia donde el azul llega más lejos. La línea discontinua es la dirección de los datos, y las elipses son los alcances.</translation></message>
<message><source>Drag to turn, scroll to zoom, and drag with the right button to move.</source>
  <translation>Arrastre para girar, use la rueda para acercar, y arrastre con el botón derecho para desplazar.</translation></message>
<message><source>Drag up or down for the nugget.</source>
  <translation>Arrastre hacia arriba o abajo para el efecto pepita.</translation></message>
<message><source>Draw a line</source>
  <translation>Trazar una línea</translation></message>
<message><source>Draw sections</source>
  <translation>Imprimir plantas y secciones (PDF)</translation></message>
<message><source>Drawing the deposit in 3-D</source>
  <translation>Dibujando el yacimiento en 3D</translation></message>
<message><source>Drawing the swaths of {name}</source>
  <translation>Dibujando los gráficos de deriva de {name}</translation></message>
<message><source>Drawn at random, the same for every plan.</source>
  <translation>Elegidos al azar, los mismos para todos los planes.</translation></message>
<message><source>Draws Gaussian values at samples, with a mean of 0 and the model's variogram, so that each lies within its bounds. Use it for censored or interval data, or to study the step that 'Simulate domains' takes by itself.
The default is exact Hamiltonian sampling (Pakman and Paninski, 2014). The other four are the Gibbs samplers that Troncoso (2016) compares. Each realization is a chain of its own, and the report shows whether they have converged.</source>
  <translation>Simula valores gaussianos en las muestras, con media 0 y el variograma del modelo, de modo que cada uno quede entre sus límites. Úselo con datos censurados o de intervalo, o para estudiar el paso que «Simular dominios» da por sí solo.
Por defecto usa el muestreo hamiltoniano exacto (Pakman y Paninski, 2014). Los otros cuatro son los muestreadores de Gibbs que compara Troncoso (2016). Cada realización es una cadena propia, y el informe muestra si convergieron.</translation></message>
<message><source>Draws equally likely block models of several grades that keep their relations, their bounds and their sum. Use it for an equivalent grade, a block's value or a contaminant: grades simulated apart don't rise and fall together, so their sum's band is wrong.
The grades become independent factors, which are simulated and transformed back at each point. Where a sample lacks a grade, each realization draws it.</source>
  <translation>Genera modelos de bloques equiprobables de varias leyes, que conservan sus relaciones, sus límites y su suma. Úselo para una ley equivalente, el valor de un bloque o un contaminante: las leyes simuladas por separado no suben y bajan juntas, y la banda de su suma resulta errónea.
Las leyes se convierten en factores independientes, que se simulan y se transforman de vuelta en cada punto. Si a una muestra le falta una ley, cada realización la sortea.</translation></message>
<message><source>Draws equally likely block models that honour the samples, their histogram and their variogram. The spread between them is the uncertainty: give them to grade-tonnage.
Grades go to normal scores, are simulated by turning bands, sequentially or by LU, and are transformed back. A block is the mean of its points, or is drawn directly by the discrete Gaussian model (Zúñiga, 2009).</source>
  <translation>Genera modelos de bloques equiprobables que respetan las muestras, su histograma y su variograma. La dispersión entre ellos es la incertidumbre: entréguelos a las curvas tonelaje-ley.
Las leyes pasan a valores gaussianos, se simulan por bandas rotantes, secuencialmente o por LU, y se transforman de vuelta. Un bloque es la media de sus puntos, o se simula directamente con el modelo gaussiano discreto (Zúñiga, 2009).</translation></message>
<message><source>Draws equally likely models of categories, or of grades cut into classes by thresholds. Use it for categories that follow no order of contacts, or for grades whose highs and lows have different continuity.
Along a random path, simple kriging of each indicator gives the probabilities of the classes. Their order relations are corrected, and one is drawn. Within its class, a grade follows the declustered samples.</source>
  <translation>Genera modelos equiprobables de litologías, o de leyes divididas en clases por umbrales. Úselo para litologías que no siguen un orden de contactos, o para leyes cuyos valores altos y bajos tienen distinta continuidad.
A lo largo de un camino aleatorio, el kriging simple de cada indicador da las probabilidades de las clases. Se corrigen sus relaciones de orden, y se sortea una. Dentro de su clase, la ley sigue a las muestras desagrupadas.</translation></message>
<message><source>Draws equally likely models of rock types that honour the logs, their proportions and their contacts. Use it when the boundaries between domains are themselves uncertain, and then merge the grades by domain.
A rule cuts Gaussian fields into the categories: one field is truncated Gaussian simulation, and several are hierarchical plurigaussian simulation (Troncoso, 2016). The rule, the proportions and the variograms come from the samples unless you give them.</source>
  <translation>Genera modelos equiprobables de litologías que respetan el mapeo, sus proporciones y sus contactos. Úselo cuando las propias fronteras entre dominios son inciertas, y luego combine las leyes por dominio.
Una regla de truncación divide campos gaussianos en las litologías: con un campo es simulación gaussiana truncada, y con varios, plurigaussiana jerárquica (Troncoso, 2016). La regla, las proporciones y los variogramas provienen de las muestras, salvo que usted los indique.</translation></message>
<message><source>Drill spacing</source>
  <translation>Espaciamiento de los sondajes</translation></message>
<message><source>Drill spacings</source>
  <translation>Espaciamientos de sondajes</translation></message>
<message><source>Drill spacings need one model. Run them for a domain at a time.</source>
  <translation>Los espaciamientos de sondajes necesitan un solo modelo. Ejecútelos para un dominio a la vez.</translation></message>
<message><source>Drilled blocks need a 3-D grid and a distance above zero.</source>
  <translation>Los bloques respaldados requieren una grilla 3D y una distancia mayor que cero.</translation></message>
<message><source>Drilled length by solid: {lengths}. In none: {outside:,.1f}.</source>
  <translation>Largo perforado por sólido: {lengths}. Fuera de todos: {outside:,.1f}.</translation></message>
<message><source>Drilled length in two solids: {length:,.1f}. The first counts: {names}.</source>
  <translation>Largo perforado dentro de dos sólidos: {length:,.1f}. Prevalece el primero: {names}.</translation></message>
<message><source>Drillholes and samples</source>
  <translation>Sondajes y muestras</translation></message>
<message><source>E</source>
  <translation>E</translation></message>
<message><source>Each adds a pattern's plain mean to its scores, so that classes follow it more.</source>
  <translation>Cada uno añade la media simple de un patrón a sus puntajes, para que las clases la sigan más.</translation></message>
<message><source>Each block of {size} m is taken or left whole, with no other dilution or loss.</source>
  <translation>Cada bloque de {size} m se toma o se deja entero, sin otra dilución ni pérdida.</translation></message>
<message><source>Each block takes the domain of its nearest composite. That is no geological model, and the band doesn't include its doubt.</source>
  <translation>Cada bloque toma el dominio de su compósito más cercano. Eso no es un modelo geológico, y la banda no incluye su incertidumbre.</translation></message>
<message><source>Each block's domain: the grid that the estimate or the simulation filled.</source>
  <translation>El dominio de cada bloque: la grilla que llenó la estimación o la simulación.</translation></message>
<message><source>Each block's true grade against the model's, and the tonnes sent the wrong way.</source>
  <translation>La ley real de cada bloque frente a la del modelo, y el tonelaje enviado al destino equivocado.</translation></message>
<message><source>Each block's uncertainty over the realizations.</source>
  <translation>La incertidumbre de cada bloque entre las realizaciones.</translation></message>
<message><source>Each block's value less its costs, or realizations.</source>
  <translation>El valor de cada bloque, descontados sus costos, o realizaciones.</translation></message>
<message><source>Each category is a domain with hard boundaries and its own models.</source>
  <translation>Cada litología es un dominio con fronteras duras y modelos propios.</translation></message>
<message><source>Each cell has its commonest category.</source>
  <translation>Cada celda lleva su litología más frecuente.</translation></message>
<message><source>Each domain gets its own maps.</source>
  <translation>Cada dominio tiene sus propios mapas.</translation></message>
<message><source>Each domain gets its own model.</source>
  <translation>Cada dominio recibe su propio modelo.</translation></message>
<message><source>Each domain is worked on apart.</source>
  <translation>Cada dominio se trata por separado.</translation></message>
<message><source>Each domain of the grid is analysed apart, with its own samples.</source>
  <translation>Cada dominio de la grilla se analiza por separado, con sus propias muestras.</translation></message>
<message><source>Each domain of the grid is estimated apart, from its own samples.</source>
  <translation>Cada dominio de la grilla se estima por separado, con sus propias muestras.</translation></message>
<message><source>Each domain's blocks are also checked alone, against its own samples. With a grid of domains and no field, a sample takes the domain of its block.</source>
  <translation>Los bloques de cada dominio se revisan además por separado, contra sus propias muestras. Con una grilla de dominios y sin campo, cada muestra toma el dominio de su bloque.</translation></message>
<message><source>Each domain's cap, its means and CVs, and the percent of metal removed.</source>
  <translation>El tope de cada dominio, sus medias y CV, y el porcentaje de fino eliminado.</translation></message>
<message><source>Each domain's histogram.</source>
  <translation>El histograma de cada dominio.</translation></message>
<message><source>Each dot is one realization. The three block models' means are within {apart:.1%} of each other.</source>
  <translation>Cada punto es una realización. Las medias de los tres modelos de bloques difieren a lo más en un {apart:.1%}.</translation></message>
<message><source>Each doubles the template's reach. Empty takes 3 for grades and 4 for categories; in 3-D, the number follows the shape of the bodies.</source>
  <translation>Cada una duplica la extensión de la plantilla. Si se deja en blanco, se usan 3 para leyes y 4 para litologías; en 3D, el número depende de la forma de los cuerpos.</translation></message>
<message><source>Each doubles the template's reach. Empty takes 4, and more for long bodies in 3-D.</source>
  <translation>Cada una duplica la extensión de la plantilla. Si se deja en blanco, se usan 4, y más para cuerpos largos en 3D.</translation></message>
<message><source>Each draws again the stray blocks of a category, where they are commoner than in the image.</source>
  <translation>Cada una vuelve a simular los bloques aislados de una litología, si son más frecuentes que en la imagen.</translation></message>
<message><source>Each estimate with ±2σ, which holds the truth about 95% of the time.</source>
  <translation>Cada estimación con ±2σ, que contiene el valor real cerca del 95% de las veces.</translation></message>
<message><source>Each fault in the tables, by hole and row.</source>
  <translation>Cada defecto de las tablas, por sondaje y fila.</translation></message>
<message><source>Each field against each other, without its top 0.5%, and its histogram.</source>
  <translation>Cada campo contra cada uno de los demás, sin su 0.5% más alto, y su histograma.</translation></message>
<message><source>Each field's normal law, cut at its thresholds. A hatched part is left to another field.</source>
  <translation>La distribución normal de cada campo, cortada en sus umbrales. La parte rayada queda para otro campo.</translation></message>
<message><source>Each grade</source>
  <translation>Cada ley</translation></message>
<message><source>Each grade needs the same number of realizations, and the band needs {count} or more. Simulate more.</source>
  <translation>Todas las leyes necesitan el mismo número de realizaciones, y la banda necesita {count} o más. Simule más.</translation></message>
<message><source>Each grade's variogram is on the diagonal, with the cross variograms under it. Larger dots have more pairs. The grey line is the samples' variance or covariance.</source>
  <translation>El variograma de cada ley está en la diagonal, con los variogramas cruzados debajo. Los puntos mayores tienen más pares. La línea gris es la varianza o la covarianza de las muestras.</translation></message>
<message><source>Each hole hidden</source>
  <translation>Ocultando cada sondaje</translation></message>
<message><source>Each hole is predicted from the other holes, at {count:,} composites in all. RMSE is the root mean square error, declustered; taking the mean grade everywhere gives {spread}.</source>
  <translation>Cada sondaje se predice con los demás, en {count:,} compósitos en total. El RMSE es la raíz del error cuadrático medio, desagrupado; usar la ley media en todas partes da {spread}.</translation></message>
<message><source>Each in place of the most samples.</source>
  <translation>Cada uno reemplaza el máximo de muestras.</translation></message>
<message><source>Each is scaled to the data's variance.</source>
  <translation>Todas se escalan a la varianza de los datos.</translation></message>
<message><source>Each is stated apart too.</source>
  <translation>Cada uno se declara también por separado.</translation></message>
<message><source>Each kind's share of all contacts. The samples' are between those that the blocks keep, down the holes or between neighbours. The realizations' are between blocks.</source>
  <translation>La fracción de cada tipo entre todos los contactos. Los de las muestras son entre las que conservan los bloques, a lo largo de los sondajes o entre vecinas. Los de las realizaciones son entre bloques.</translation></message>
<message><source>Each of its members becomes a column.</source>
  <translation>Cada uno de sus miembros pasa a ser una columna.</translation></message>
<message><source>Each pair is taken over the rows that have both. The rank correlation is not ruled by a few rich samples, as the linear one can be.</source>
  <translation>Cada par se calcula con las filas que tienen ambos campos. Unas pocas muestras ricas no dominan la correlación de rangos, como sí pueden dominar la lineal.</translation></message>
<message><source>Each pattern's score under each filter, drawn at the pattern's centre. Patterns with like scores share a class. The axes count cells.</source>
  <translation>El puntaje de cada patrón con cada filtro, dibujado en el centro del patrón. Los patrones de puntajes parecidos comparten una clase. Los ejes cuentan celdas.</translation></message>
<message><source>Each point needs a finite coordinate on each of the grid's axes.</source>
  <translation>Cada punto necesita una coordenada finita en cada eje de la grilla.</translation></message>
<message><source>Each realization draws its own mean, sill, nugget and ranges around the model, and may pass the richest sample unless a highest value is given. With a fitted model it always does.</source>
  <translation>Cada realización sortea su propia media, meseta, pepita y alcances en torno al modelo, y puede superar la muestra más rica si no se indica un valor máximo. Con un modelo ajustado siempre lo hace.</translation></message>
<message><source>Each realization draws its own mean, sill, nugget and ranges around the model, as far as the samples leave them in doubt.</source>
  <translation>Cada realización sortea su propia media, meseta, pepita y alcances en torno al modelo, según la duda que dejan las muestras.</translation></message>
<message><source>Each realization draws its own model from those that the data allow.</source>
  <translation>Cada realización sortea su propio modelo entre los que admiten los datos.</translation></message>
<message><source>Each realization is reconciled on its own, and lines are their means.</source>
  <translation>Cada realización se concilia por separado, y las líneas son sus promedios.</translation></message>
<message><source>Each realization's error. Sound realizations have about twice the error of their mean, so compare them with other realizations, and not with an estimate.</source>
  <translation>El error de cada realización. Las realizaciones correctas tienen cerca del doble del error de su promedio, así que compárelas con otras realizaciones y no con una estimación.</translation></message>
<message><source>Each sample against the mean of the realizations in its block; the correlation is {value:.2f}. They are equal only where a simulated point lies on the sample.</source>
  <translation>Cada muestra frente a la media de las realizaciones en su bloque; la correlación es {value:.2f}. Solo coinciden donde un punto simulado cae sobre la muestra.</translation></message>
<message><source>Each sample hidden</source>
  <translation>Ocultando cada muestra</translation></message>
<message><source>Each sample is estimated from its neighbours in the same hole, which flatters any model. Leave out a hole instead.</source>
  <translation>Cada muestra se estima con sus vecinas del mismo sondaje, lo que favorece a cualquier modelo. Mejor excluya un sondaje.</translation></message>
<message><source>Each sample takes the drift of its block.</source>
  <translation>Cada muestra toma la deriva de su bloque.</translation></message>
<message><source>Each slice is the most drilled along its axis, and shows the samples within a block of it.</source>
  <translation>Cada corte es el más perforado de su eje, e incluye las muestras a menos de un bloque de él.</translation></message>
<message><source>Each slice is the most drilled along its axis.</source>
  <translation>Cada corte es el más perforado a lo largo de su eje.</translation></message>
<message><source>Each slice is the richest along its axis, and shows the samples within a block of it.</source>
  <translation>Cada corte es el más rico de su eje, e incluye las muestras a menos de un bloque de él.</translation></message>
<message><source>Each step is an algorithm of the toolbox, and its files are in the output folder. To redo one, change its command:</source>
  <translation>Cada paso es un algoritmo de la caja de herramientas, y sus archivos están en la carpeta de salida. Para repetir uno, modifique su comando:</translation></message>
<message><source>Each term needs a symmetric matrix of sills, all of one size.</source>
  <translation>Cada término necesita una matriz simétrica de mesetas, todas del mismo tamaño.</translation></message>
<message><source>Earlier classes</source>
  <translation>Categorías anteriores</translation></message>
<message><source>Earlier density (t/m³)</source>
  <translation>Densidad anterior (t/m³)</translation></message>
<message><source>Earlier density grid</source>
  <translation>Grilla de densidad anterior</translation></message>
<message><source>Earlier grades</source>
  <translation>Leyes anteriores</translation></message>
<message><source>Earlier grid for the cut-off</source>
  <translation>Grilla anterior para el corte</translation></message>
<message><source>Earlier pit</source>
  <translation>Rajo anterior</translation></message>
<message><source>Earlier proportion</source>
  <translation>Proporción anterior</translation></message>
<message><source>Earlier study</source>
  <translation>Estudio anterior</translation></message>
<message><source>Earlier thickness grid</source>
  <translation>Grilla de potencia anterior</translation></message>
<message><source>Easting</source>
  <translation>Este</translation></message>
<message><source>Edited and not yet saved: {names}.</source>
  <translation>Editados y aún sin guardar: {names}.</translation></message>
<message><source>Efficiency</source>
  <translation>Eficiencia</translation></message>
<message><source>Elevation</source>
  <translation>Cota</translation></message>
<message><source>Elevation of any bench floor</source>
  <translation>Cota del piso de un banco cualquiera</translation></message>
<message><source>Empty assumes 2.7, with a warning.</source>
  <translation>Si se deja en blanco, se supone 2.7, con una advertencia.</translation></message>
<message><source>Empty cells this near a sampled one are filled. Empty takes 1.5 times a cell's longest side, and 0 fills none.</source>
  <translation>Se llenan las celdas vacías a esta distancia de una muestreada. Si se deja en blanco, se usa 1.5 veces el lado mayor de una celda, y 0 no llena ninguna.</translation></message>
<message><source>Empty compares all the rock as one.</source>
  <translation>Si se deja en blanco, toda la roca se compara junta.</translation></message>
<message><source>Empty draws the samples alone.</source>
  <translation>Si se deja en blanco, se dibujan solo las muestras.</translation></message>
<message><source>Empty estimates it from the assays' density column, or else assumes 2.7, with a warning.</source>
  <translation>Si se deja en blanco, se estima con la columna de densidad de los ensayos, o si no se supone 2.7, con una advertencia.</translation></message>
<message><source>Empty finds it, between -45 and 45.</source>
  <translation>Si se deja en blanco, se deduce, entre -45 y 45.</translation></message>
<message><source>Empty finds it, or takes the largest of sub-blocks. Give it where the coordinates are block numbers.</source>
  <translation>Si se deja en blanco, se deduce, o se usa el mayor de los sub-bloques. Indíquelo si las coordenadas son números de bloque.</translation></message>
<message><source>Empty fits it.</source>
  <translation>Si se deja en blanco, se ajusta.</translation></message>
<message><source>Empty fits one to the samples.</source>
  <translation>Si se deja en blanco, se ajusta uno a las muestras.</translation></message>
<message><source>Empty fits one, and reports it.</source>
  <translation>Si se deja en blanco, se ajusta uno y se informa.</translation></message>
<message><source>Empty is 30, 30 or 10, 10, 10.</source>
  <translation>Si se deja en blanco, se usa 30, 30 o 10, 10, 10.</translation></message>
<message><source>Empty is domain.</source>
  <translation>Si se deja en blanco, se usa domain.</translation></message>
<message><source>Empty measures it. Give it where the pattern is uneven, as with blast holes, fences or many scout holes: it decides which holes form one area, and how far a study reaches.</source>
  <translation>Si se deja en blanco, se mide. Indíquelo cuando la malla es irregular, como con pozos de tronadura, perfiles o muchos sondajes de reconocimiento: decide qué sondajes forman un sector y hasta dónde llega un estudio.</translation></message>
<message><source>Empty numbers the polygons.</source>
  <translation>Si se deja en blanco, se numeran los polígonos.</translation></message>
<message><source>Empty numbers them.</source>
  <translation>Si se deja en blanco, se numeran.</translation></message>
<message><source>Empty takes 15, or what spans a third of the samples' extent.</source>
  <translation>Si se deja en blanco, se usan 15, o los que abarquen un tercio de la extensión de las muestras.</translation></message>
<message><source>Empty takes a column with a usual name such as hole or BHID.</source>
  <translation>Si se deja en blanco, se usa una columna de nombre habitual, como sondaje o BHID.</translation></message>
<message><source>Empty takes a column with a usual name, in English, Spanish, Portuguese or French.</source>
  <translation>Si se deja en blanco, se usa una columna con un nombre habitual en inglés, español, portugués o francés.</translation></message>
<message><source>Empty takes a column with a usual name.</source>
  <translation>Si se deja en blanco, se usa una columna de nombre habitual.</translation></message>
<message><source>Empty takes a field called name, domain or layer.</source>
  <translation>Si se deja en blanco, se usa un campo llamado name, domain o layer.</translation></message>
<message><source>Empty takes a quarter of the composite length.</source>
  <translation>Si se deja en blanco, se usa un cuarto del largo del compósito.</translation></message>
<message><source>Empty takes a sphere of five drill spacings.</source>
  <translation>Si se deja en blanco, se usa una esfera de cinco espaciamientos de sondajes.</translation></message>
<message><source>Empty takes a usual name such as dx, dy or dz. With none, targets are points.</source>
  <translation>Si se deja en blanco, se usa un nombre habitual, como dx, dy o dz. Si no lo hay, los objetivos son puntos.</translation></message>
<message><source>Empty takes about half the drill spacing.</source>
  <translation>Si se deja en blanco, se usa cerca de la mitad del espaciamiento de los sondajes.</translation></message>
<message><source>Empty takes enough to span the grid.</source>
  <translation>Si se deja en blanco, se usan las suficientes para abarcar la grilla.</translation></message>
<message><source>Empty takes it from the name or the values, which give {unit}.</source>
  <translation>Si se deja en blanco, se toma del nombre o de los valores, que dan {unit}.</translation></message>
<message><source>Empty takes it from the samples' spacing.</source>
  <translation>Si se deja en blanco, se deduce del espaciamiento de las muestras.</translation></message>
<message><source>Empty takes its value in the grid.</source>
  <translation>Si se deja en blanco, se usa su valor en la grilla.</translation></message>
<message><source>Empty takes name, domain or layer.</source>
  <translation>Si se deja en blanco, se usa name, domain o layer.</translation></message>
<message><source>Empty takes the assays' commonest length, or with no grades the logs' median.</source>
  <translation>Si se deja en blanco, se usa el largo más frecuente de los ensayos o, si no hay leyes, la mediana de los intervalos del mapeo.</translation></message>
<message><source>Empty takes the column named score.</source>
  <translation>Si se deja en blanco, se usa la columna llamada score.</translation></message>
<message><source>Empty takes the column of the same name as in the first set.</source>
  <translation>Si se deja en blanco, se usa la columna del mismo nombre que en el primer conjunto.</translation></message>
<message><source>Empty takes the composite length along the holes, and half their spacing across.</source>
  <translation>Si se deja en blanco, se usa el largo de compósito a lo largo de los sondajes, y la mitad de su espaciamiento entre ellos.</translation></message>
<message><source>Empty takes the geometry, or a column with a usual name such as x, east or este.</source>
  <translation>Si se deja en blanco, se usa la geometría, o una columna de nombre habitual, como x, east o este.</translation></message>
<message><source>Empty takes the geometry, or a column with a usual name such as y, north or norte.</source>
  <translation>Si se deja en blanco, se usa la geometría, o una columna de nombre habitual, como y, north o norte.</translation></message>
<message><source>Empty takes the geometry, or a column with a usual name such as z, elevation or cota.</source>
  <translation>Si se deja en blanco, se usa la geometría, o una columna de nombre habitual, como z, elevation o cota.</translation></message>
<message><source>Empty takes the geometry, or a column with a usual name.</source>
  <translation>Si se deja en blanco, se usa la geometría, o una columna de nombre habitual.</translation></message>
<message><source>Empty takes the median distance to the second nearest other hole: {spacing:.3g}.</source>
  <translation>Si se deja en blanco, se usa la mediana de la distancia al segundo sondaje más cercano: {spacing:.3g}.</translation></message>
<message><source>Empty takes the name of the samples' domain field.</source>
  <translation>Si se deja en blanco, se usa el nombre del campo de dominio de las muestras.</translation></message>
<message><source>Empty takes the name of the samples' drift field.</source>
  <translation>Si se deja en blanco, se usa el nombre del campo de deriva de las muestras.</translation></message>
<message><source>Empty takes the provider's setting, which is every core by default. Results don't depend on it.</source>
  <translation>Si se deja en blanco, se usa el ajuste del proveedor, que por defecto es todos los núcleos. No influye en los resultados.</translation></message>
<message><source>Empty takes the samples' usual length.</source>
  <translation>Si se deja en blanco, se usa el largo habitual de las muestras.</translation></message>
<message><source>Empty takes them from the samples' extent.</source>
  <translation>Si se deja en blanco, se deducen de la extensión de las muestras.</translation></message>
<message><source>Empty takes this model's.</source>
  <translation>Si se deja en blanco, se usa lo indicado para este modelo.</translation></message>
<message><source>Empty takes twice the model's ranges, or more to span the gaps between holes.</source>
  <translation>Si se deja en blanco, se usa el doble de los alcances del modelo, o más para cubrir los espacios entre sondajes.</translation></message>
<message><source>Empty takes what spans a third of the samples' extent.</source>
  <translation>Si se deja en blanco, se usan los que abarquen un tercio de la extensión de las muestras.</translation></message>
<message><source>Empty weighs all blocks alike.</source>
  <translation>Si se deja en blanco, todos los bloques pesan igual.</translation></message>
<message><source>End it in .csv, .gpkg, .gslib, .sgems, .vti, .vtk or .omf.</source>
  <translation>Termínelo en .csv, .gpkg, .gslib, .sgems, .vti, .vtk u .omf.</translation></message>
<message><source>End it in .dxf, .obj, .stl or .omf.</source>
  <translation>Termínelo en .dxf, .obj, .stl u .omf.</translation></message>
<message><source>End it in .omf.</source>
  <translation>Termínelo en .omf.</translation></message>
<message><source>Equivalence factors</source>
  <translation>Factores de equivalencia</translation></message>
<message><source>Equivalent grade</source>
  <translation>Ley equivalente</translation></message>
<message><source>Error allowed (%)</source>
  <translation>Error admitido (%)</translation></message>
<message><source>Errors</source>
  <translation>Errores</translation></message>
<message><source>Errors by spacing</source>
  <translation>Errores por espaciamiento</translation></message>
<message><source>Estimate</source>
  <translation>Estimación</translation></message>
<message><source>Estimate of {name}</source>
  <translation>Estimación de {name}</translation></message>
<message><source>Estimate {estimate:.6g}, variance {variance:.6g}, from {count:,} samples in pass {number}. The negative weights add up to {negative:.3g}.</source>
  <translation>Estimación {estimate:.6g}, varianza {variance:.6g}, con {count:,} muestras en la pasada {number}. Los ponderadores negativos suman {negative:.3g}.</translation></message>
<message><source>Estimated: {count:,} of {total:,}.</source>
  <translation>Estimados: {count:,} de {total:,}.</translation></message>
<message><source>Estimates</source>
  <translation>Estimaciones</translation></message>
<message><source>Estimates each block by weighting its samples by a power of their inverse distance (Alfaro, 2007). It needs no variogram, and is a usual check on kriging.
Distances are measured in the search's shape, so an ellipsoid gives anisotropy.</source>
  <translation>Estima cada bloque ponderando sus muestras por una potencia del inverso de su distancia (Alfaro, 2007). No requiere variograma, y es un control habitual del kriging.
Las distancias se miden según la forma de la búsqueda, así que un elipsoide da anisotropía.</translation></message>
<message><source>Estimates each sample from the others, and compares. Use it to choose between models, searches or estimators (see Deutsch, Szymanski and Deutsch, 2014).
In drillholes, leave out the whole hole: a composite's own neighbours make any model look good.</source>
  <translation>Estima cada muestra a partir de las demás, y compara. Úselo para elegir entre modelos, búsquedas o estimadores (véase Deutsch, Szymanski y Deutsch, 2014).
En sondajes, excluya el sondaje entero: con los vecinos de un compósito, cualquier modelo parece bueno.</translation></message>
<message><source>Estimates far outside the samples' range, from {low:.4g} to {high:.4g}: {count:,}. {cure}</source>
  <translation>Estimaciones muy fuera del rango de las muestras, de {low:.4g} a {high:.4g}: {count:,}. {cure}</translation></message>
<message><source>Estimates the mean grade of each block, or the grade at its centre, with the weights that give the least error under a variogram model (Matheron; see Alfaro, 2007). Use it for the best single model of a deposit. With covariables it cokriges: other grades then help where the main one was not assayed.
Samples are found with an octree (Reyes and Pazos, 2012). Coincident samples are averaged. Blocks with too few samples in the search are NoData. Estimates are smoother than the truth: for the spread of block grades, simulate.</source>
  <translation>Estima la ley media de cada bloque, o la ley en su centro, con los ponderadores que dan el menor error según un modelo de variograma (Matheron; véase Alfaro, 2007). Úselo para obtener el mejor modelo único de un yacimiento. Con covariables hace cokriging: otras leyes ayudan donde la principal no fue analizada.
Las muestras se buscan con un octree (Reyes y Pazos, 2012). Las coincidentes se promedian. Los bloques con muy pocas muestras en la búsqueda quedan sin datos. Las estimaciones son más suaves que la realidad: para conocer la dispersión de las leyes de bloque, simule.</translation></message>
<message><source>Estimates, or realizations. The cut-off and the grade unit are the first one's.</source>
  <translation>Estimaciones o realizaciones. La ley de corte y la unidad de ley son las de la primera.</translation></message>
<message><source>Estimates, or realizations. The equivalent grade and the grade unit are the first one's.</source>
  <translation>Estimaciones o realizaciones. La ley equivalente y la unidad de ley son las de la primera.</translation></message>
<message><source>Estimation</source>
  <translation>Estimación</translation></message>
<message><source>Estimation variance</source>
  <translation>Varianza de estimación</translation></message>
<message><source>Estimation variance and drill spacing</source>
  <translation>Varianza de estimación y malla de sondajes</translation></message>
<message><source>Estimator</source>
  <translation>Estimador</translation></message>
<message><source>Every block of the grid is NoData, so there is nothing to fill. Choose another grid.</source>
  <translation>Todos los bloques de la grilla están sin datos, así que no hay nada que llenar. Elija otra grilla.</translation></message>
<message><source>Every block of the result is NoData. Check the expression.</source>
  <translation>Todos los bloques del resultado quedan sin datos. Revise la expresión.</translation></message>
<message><source>Every block of {name} is NoData. Choose a grid of block values.</source>
  <translation>Todos los bloques de {name} están sin datos. Elija una grilla de valores de bloque.</translation></message>
<message><source>Every block of {name} is NoData. Choose a grid of grades.</source>
  <translation>Todos los bloques de {name} están sin datos. Elija una grilla de leyes.</translation></message>
<message><source>Every block of {name} is NoData. Choose another grid.</source>
  <translation>Todos los bloques de {name} están sin datos. Elija otra grilla.</translation></message>
<message><source>Every column of the samples must have one entry for each point.</source>
  <translation>Cada columna de las muestras debe tener un dato por punto.</translation></message>
<message><source>Every hole starts underground, so a pit needs the topography. Give it.</source>
  <translation>Todos los sondajes parten bajo tierra, así que un rajo necesita la topografía. Indíquela.</translation></message>
<message><source>Every realization is pulled to the target histogram. So their spread shows where the values lie, and understates how uncertain the grid's overall mean or proportions are.</source>
  <translation>Todas las realizaciones son atraídas hacia el histograma objetivo. Por eso su dispersión muestra dónde están los valores, y subestima la incertidumbre de la media o las proporciones globales de la grilla.</translation></message>
<message><source>Every row and column. A row with no coordinates has no geometry.</source>
  <translation>Todas las filas y columnas. Una fila sin coordenadas no tiene geometría.</translation></message>
<message><source>Every sample has the same grade, so blocks have it too. Choose another field.</source>
  <translation>Todas las muestras tienen la misma ley, y por tanto los bloques también. Elija otro campo.</translation></message>
<message><source>Every sample is {name}, so there is no contact to model. Choose a field with two units or more.</source>
  <translation>Todas las muestras son {name}, por lo que no hay contacto que modelar. Elija un campo con dos o más unidades.</translation></message>
<message><source>Every sample is {name}, so there is nothing to simulate. Choose a field with two categories or more.</source>
  <translation>Todas las muestras son {name}, así que no hay nada que simular. Elija un campo con dos litologías o más.</translation></message>
<message><source>Every variable</source>
  <translation>Todas las variables</translation></message>
<message><source>Example deposit</source>
  <translation>Yacimiento de ejemplo</translation></message>
<message><source>Expected + and another term, or the end of the line.</source>
  <translation>Se esperaba + y otro término, o el final de la línea.</translation></message>
<message><source>Expected = and a number, as in min=4.</source>
  <translation>Se esperaba = y un número, como en min=4.</translation></message>
<message><source>Expected a closing bracket.</source>
  <translation>Se esperaba un paréntesis de cierre.</translation></message>
<message><source>Expected a comma or a closing bracket.</source>
  <translation>Se esperaba una coma o un paréntesis de cierre.</translation></message>
<message><source>Expected a cost for a tonne of rock.</source>
  <translation>Se esperaba un costo por tonelada de roca.</translation></message>
<message><source>Expected a heading such as [blocks], [CU_pct] or [CU_pct: oxide].</source>
  <translation>Se esperaba un encabezado como [blocks], [CU_pct] o [CU_pct: oxide].</translation></message>
<message><source>Expected a key, = and a value, such as cap = 3.5.</source>
  <translation>Se esperaba una clave, = y un valor, como cap = 3.5.</translation></message>
<message><source>Expected a matrix of sills such as [2 | -0.5 1], whose rows have one number, then two, and so on, with spaces between them.</source>
  <translation>Se esperaba una matriz de mesetas como [2 | -0.5 1], cuyas filas tienen un número, luego dos, y así sucesivamente, separados por espacios.</translation></message>
<message><source>Expected a name or an opening bracket.</source>
  <translation>Se esperaba un nombre o un paréntesis de apertura.</translation></message>
<message><source>Expected a name, a colon and a number, as in Dacite: 0.2.</source>
  <translation>Se esperaba un nombre, dos puntos y un número, como en Dacita: 0.2.</translation></message>
<message><source>Expected a neighbour and its distance, as in Fresh(20).</source>
  <translation>Se esperaba un vecino y su distancia, como en Primario(20).</translation></message>
<message><source>Expected a number that is not negative.</source>
  <translation>Se esperaba un número no negativo.</translation></message>
<message><source>Expected a number, a name or an opening bracket.</source>
  <translation>Se esperaba un número, un nombre o un paréntesis de apertura.</translation></message>
<message><source>Expected a number.</source>
  <translation>Se esperaba un número.</translation></message>
<message><source>Expected a price, such as 4.2/lb.</source>
  <translation>Se esperaba un precio, como 4.2/lb.</translation></message>
<message><source>Expected a recovery, such as 0.87 or 87%.</source>
  <translation>Se esperaba una recuperación, como 0.87 u 87%.</translation></message>
<message><source>Expected a unit's name.</source>
  <translation>Se esperaba el nombre de una unidad.</translation></message>
<message><source>Expected an anisotropy, such as ellipsoid(5, 5, 1, dip=-60).</source>
  <translation>Se esperaba una anisotropía, como ellipsoid(5, 5, 1, dip=-60).</translation></message>
<message><source>Expected an opening bracket.</source>
  <translation>Se esperaba un paréntesis de apertura.</translation></message>
<message><source>Expected an operator, such as + or 'and'.</source>
  <translation>Se esperaba un operador, como + o «and».</translation></message>
<message><source>Expected grades</source>
  <translation>Leyes esperadas</translation></message>
<message><source>Expected one of: {names}.</source>
  <translation>Se esperaba uno de estos: {names}.</translation></message>
<message><source>Expected the end of the line.</source>
  <translation>Se esperaba el fin de la línea.</translation></message>
<message><source>Expected the end of the text.</source>
  <translation>Se esperaba el final del texto.</translation></message>
<message><source>Expected | or a closing bracket.</source>
  <translation>Se esperaba | o un paréntesis de cierre.</translation></message>
<message><source>Experimental variogram</source>
  <translation>Variograma experimental</translation></message>
<message><source>Export block model</source>
  <translation>Exportar modelo de bloques</translation></message>
<message><source>Export points to OMF</source>
  <translation>Exportar puntos a OMF</translation></message>
<message><source>Export solids and surfaces</source>
  <translation>Exportar sólidos y superficies</translation></message>
<message><source>Expression</source>
  <translation>Expresión</translation></message>
<message><source>External drift at the blocks</source>
  <translation>Deriva externa en los bloques</translation></message>
<message><source>External drift at the samples</source>
  <translation>Deriva externa en las muestras</translation></message>
<message><source>External drift at the target</source>
  <translation>Deriva externa en el objetivo</translation></message>
<message><source>External drift at the targets</source>
  <translation>Deriva externa en los objetivos</translation></message>
<message><source>Factors have no high grades to restrict. Top-cut the grades instead.</source>
  <translation>Los factores no tienen leyes altas que restringir. En su lugar, recorte las leyes.</translation></message>
<message><source>Factors on the search, such as 1, 2, 4. A block takes the first that finds enough.</source>
  <translation>Factores de la búsqueda, como 1, 2, 4. Un bloque toma la primera que encuentra muestras suficientes.</translation></message>
<message><source>Factors on the search. A block takes the first pass that finds enough composites.</source>
  <translation>Factores de la búsqueda. Un bloque toma la primera pasada que encuentra suficientes compósitos.</translation></message>
<message><source>Fade toward the window's edge</source>
  <translation>Atenuar hacia el borde de la ventana</translation></message>
<message><source>Farther blocks are NoData, and keep the model's own angles. Empty is no limit.</source>
  <translation>Los bloques más lejanos quedan sin datos, y conservan los ángulos del modelo. Si se deja en blanco, no hay límite.</translation></message>
<message><source>Farthest distance from the drilling</source>
  <translation>Distancia máxima a los sondajes</translation></message>
<message><source>Fewer than two units are left without the intervals that are too short, and the samples that disagree at one place. Ignore fewer intervals, or check the coordinates.</source>
  <translation>Quedan menos de dos unidades sin los tramos demasiado cortos y las muestras que discrepan en un mismo lugar. Ignore menos tramos, o revise las coordenadas.</translation></message>
<message><source>Fewest matching patterns</source>
  <translation>Mínimo de patrones coincidentes</translation></message>
<message><source>Fewest samples</source>
  <translation>Mínimo de muestras</translation></message>
<message><source>Field</source>
  <translation>Campo</translation></message>
<message><source>Field to colour by</source>
  <translation>Campo para los colores</translation></message>
<message><source>Field {number}: {rule}</source>
  <translation>Campo {number}: {rule}</translation></message>
<message><source>Figures</source>
  <translation>Cifras</translation></message>
<message><source>File</source>
  <translation>Archivo</translation></message>
<message><source>Files disagree on this.</source>
  <translation>Cada archivo sigue su propia convención.</translation></message>
<message><source>Filter scores are compared only where every node is known and none is a sample.</source>
  <translation>Los puntajes de los filtros se comparan solo donde todos los nodos son conocidos y ninguno es una muestra.</translation></message>
<message><source>Filters can follow the axes along which the template has several cells: {axes}. Name some of those, or none for all.</source>
  <translation>Los filtros pueden seguir los ejes en que la plantilla tiene varias celdas: {axes}. Indique algunos de ellos, o ninguno para usarlos todos.</translation></message>
<message><source>Filtersim</source>
  <translation>Filtersim</translation></message>
<message><source>Filtersim with a template of {template}, a patch of {patch} and {grids} multiple grids. The finest has {patterns:,} patterns in {classes:,} classes.</source>
  <translation>Filtersim con una plantilla de {template}, un parche de {patch} y {grids} multigrillas. La más fina tiene {patterns:,} patrones en {classes:,} clases.</translation></message>
<message><source>Finding the pit</source>
  <translation>Buscando el rajo</translation></message>
<message><source>Finds the open pit of greatest value that keeps to the slopes, exactly. Use it to limit a resource to what could be mined. It has no ramps, least width or schedule.
Revenue factors give nested pits, which show how the pit grows with the price.
With realizations, the pit is that of greatest mean value. It comes with the spread of its value, and each block's probability of being in a realization's own pit.</source>
  <translation>Encuentra, de forma exacta, el rajo de mayor valor que respeta los taludes. Úselo para limitar un recurso a lo que podría explotarse. No tiene rampas, ancho mínimo ni plan de producción.
Los factores de ingreso dan rajos anidados, que muestran cómo crece el rajo con el precio.
Con realizaciones, el rajo es el de mayor valor medio. Viene con la dispersión de su valor, y con la probabilidad de que cada bloque esté en el rajo propio de una realización.</translation></message>
<message><source>First realization</source>
  <translation>Primera realización</translation></message>
<message><source>Fit</source>
  <translation>Encuadrar</translation></message>
<message><source>Fit variogram model</source>
  <translation>Ajustar modelo de variograma</translation></message>
<message><source>Fits a nugget and nested structures to all the directions of an experimental variogram at once, angles included, by weighted least squares. The shapes are those of Alfaro (2007), and kriging and simulation take the result. It keeps the simplest model that the data support, and takes the nugget from the downhole direction if there is one.
Given samples instead, it fits by likelihood, which needs no lags or directions and which no extreme assay can rule. With nothing fixed, that is the model which kriging would choose for itself.
Given a variogram with covariables, it fits a linear model of coregionalization for cokriging, by the iteration of Goulard and Voltz (1992). A model of one grade then gives the shapes and ranges, and only the sills are fitted.
Given a model, it draws that over the data instead, so that you can adjust it by eye. Domains for which you give none are fitted.</source>
  <translation>Ajusta un efecto pepita y estructuras anidadas a todas las direcciones de un variograma experimental a la vez, ángulos incluidos, por mínimos cuadrados ponderados. Las formas son las de Alfaro (2007), y el kriging y la simulación aceptan el resultado. Conserva el modelo más simple que los datos respaldan, y toma el efecto pepita de la dirección a lo largo del sondaje si existe.
Si recibe muestras, ajusta por verosimilitud, que no necesita pasos ni direcciones y que ningún ensayo extremo puede dominar. Sin nada fijo, ese es el modelo que el kriging elegiría por sí mismo.
Si recibe un variograma con covariables, ajusta un modelo lineal de corregionalización para el cokriging, con la iteración de Goulard y Voltz (1992). En ese caso, un modelo de una sola ley da las formas y los alcances, y solo se ajustan las mesetas.
Si recibe un modelo, lo dibuja sobre los datos, para que usted lo ajuste a ojo. Los dominios para los que no indique ninguno se ajustan.</translation></message>
<message><source>Fitted by likelihood, and the best of several on hidden holes.</source>
  <translation>Ajustado por verosimilitud, y el mejor de varios en sondajes ocultos.</translation></message>
<message><source>Fitted model of {names}: {model}</source>
  <translation>Modelo ajustado de {names}: {model}</translation></message>
<message><source>Fitted model: {model}</source>
  <translation>Modelo ajustado: {model}</translation></message>
<message><source>Fitted to the logs. Only the ratios matter.</source>
  <translation>Ajustada a los mapeos. Solo importan las proporciones.</translation></message>
<message><source>Fitted variogram</source>
  <translation>Variograma ajustado</translation></message>
<message><source>Fitting</source>
  <translation>Ajustando</translation></message>
<message><source>Fitting the model of {name}</source>
  <translation>Ajustando el modelo de {name}</translation></message>
<message><source>Fitting the normal scores' model</source>
  <translation>Ajustando el modelo de los valores gaussianos</translation></message>
<message><source>Fixed nugget</source>
  <translation>Efecto pepita fijo</translation></message>
<message><source>Fixed total sill</source>
  <translation>Meseta total fija</translation></message>
<message><source>Flag blocks</source>
  <translation>Codificar bloques</translation></message>
<message><source>Flag samples</source>
  <translation>Codificar muestras</translation></message>
<message><source>Flag with</source>
  <translation>Codificar con</translation></message>
<message><source>Flagged blocks</source>
  <translation>Bloques codificados</translation></message>
<message><source>Flagged samples</source>
  <translation>Muestras codificadas</translation></message>
<message><source>Flights bounced over {limit:,} times in {count:,} of the chains, which went on by {sweeps} Gibbs sweeps. The bounds are very narrow, or the model is too smooth for them: add a nugget to it.</source>
  <translation>Las trayectorias rebotaron más de {limit:,} veces en {count:,} de las cadenas, que continuaron con {sweeps} iteraciones de Gibbs. Los límites son muy estrechos, o el modelo es demasiado suave para ellos: añádale un efecto pepita.</translation></message>
<message><source>Folds</source>
  <translation>Particiones</translation></message>
<message><source>For a file with no coordinates that doesn't state them. x runs fastest, then y, then z.</source>
  <translation>Para un archivo sin coordenadas que no lo declara. x varía más rápido, luego y, luego z.</translation></message>
<message><source>For a grade: %, g/t, ppm, ppb or oz/t.</source>
  <translation>Para una ley: %, g/t, ppm, ppb u oz/t.</translation></message>
<message><source>For a metric tonne at the plant, with overheads, such as 11, or 11; Oxide: 7.</source>
  <translation>Por tonelada métrica en planta, con gastos generales; por ejemplo 11, u 11; Óxido: 7.</translation></message>
<message><source>For a metric tonne at the plant, with overheads.</source>
  <translation>Por tonelada métrica en la planta, con gastos generales.</translation></message>
<message><source>For a metric tonne of ore, with overheads.</source>
  <translation>Por tonelada métrica de mineral, con los gastos generales.</translation></message>
<message><source>For a metric tonne of rock with no value. Empty mines it for nothing, with a warning.</source>
  <translation>Por tonelada métrica de roca sin valor. Si se deja en blanco, se extrae sin costo, con una advertencia.</translation></message>
<message><source>For a metric tonne of rock, in the prices' currency.</source>
  <translation>Por tonelada métrica de roca, en la moneda de los precios.</translation></message>
<message><source>For a metric tonne of rock, such as 2.5, or by domain: 2.5; Gravel: 1.5.</source>
  <translation>Por tonelada métrica de roca; por ejemplo 2.5, o por dominio: 2.5; Grava: 1.5.</translation></message>
<message><source>For a metric tonne of rock.</source>
  <translation>Por tonelada métrica de roca.</translation></message>
<message><source>For a pound if grades are in %, and a troy ounce if in g/t.</source>
  <translation>Por libra si las leyes están en %, y por onza troy si están en g/t.</translation></message>
<message><source>For a scatter matrix, and each pair's correlations over the rows that have both.</source>
  <translation>Para una matriz de dispersión, y las correlaciones de cada par en las filas que tienen ambos campos.</translation></message>
<message><source>For a scatter plot and a correlation, over the rows that have both.</source>
  <translation>Para una nube de dispersión y una correlación, en las filas que tienen ambos.</translation></message>
<message><source>For a solid whose walls, top and bottom are separate objects or layers.</source>
  <translation>Para un sólido cuyas paredes, techo y piso son objetos o capas distintos.</translation></message>
<message><source>For a tonne, before its costs.</source>
  <translation>Por tonelada, antes de sus costos.</translation></message>
<message><source>For distances: how many each class needs within its limit.</source>
  <translation>Para distancias: cuántos requiere cada categoría dentro de su límite.</translation></message>
<message><source>For distances: the composites.</source>
  <translation>Para distancias: los compósitos.</translation></message>
<message><source>For domains from solids, such as Waste. Empty leaves NoData.</source>
  <translation>Para dominios según sólidos, como Estéril. Si se deja en blanco, quedan sin datos.</translation></message>
<message><source>For domains from solids. The last keeps every block that has a proportion.</source>
  <translation>Para dominios según sólidos. La última opción conserva todo bloque que tenga proporción.</translation></message>
<message><source>For domains with no grid, such as Gravel: 0; Dyke: 0.05.</source>
  <translation>Para dominios sin grilla, como Grava: 0; Dique: 0.05.</translation></message>
<message><source>For each block: its samples, holes, pass and mean distance; with kriging also the slope of regression, the efficiency and the sum of negative weights.</source>
  <translation>Para cada bloque: sus muestras, sondajes, pasada y distancia media; con kriging, también la pendiente de regresión, la eficiencia y la suma de ponderadores negativos.</translation></message>
<message><source>For each class, the steps from the earlier model to this one.</source>
  <translation>Para cada categoría, las etapas desde el modelo anterior hasta este.</translation></message>
<message><source>For each domain and pair of fields: the rows that have both, and their linear and rank correlation.</source>
  <translation>Por dominio y par de campos: las filas que tienen ambos, y su correlación lineal y de rangos.</translation></message>
<message><source>For each pair of domains or of sets: their quantiles, and the Kolmogorov–Smirnov distance.</source>
  <translation>Para cada par de dominios o de conjuntos: sus cuantiles y la distancia de Kolmogorov–Smirnov.</translation></message>
<message><source>For grade-tonnage.</source>
  <translation>Para las curvas tonelaje-ley.</translation></message>
<message><source>For grades, such as 0.2, 0.5, 1. Empty takes six of the declustered quantiles.</source>
  <translation>Para leyes, como 0.2, 0.5, 1. Si se deja en blanco, se usan seis de los cuantiles desagrupados.</translation></message>
<message><source>For grades: points along x, y and z, such as 3, 3, 1, which are averaged. Empty is the block's centre alone.</source>
  <translation>Para leyes: puntos en x, y, z, como 3, 3, 1, que se promedian. Si se deja en blanco, se usa solo el centro del bloque.</translation></message>
<message><source>For one block or polygon, or for a grid. They are scaled to add up to 1, and only the samples that have one are used.</source>
  <translation>Para un bloque o polígono, o para una grilla. Se escalan para que sumen 1, y solo se usan las muestras que tienen uno.</translation></message>
<message><source>For ore and waste.</source>
  <translation>Para mineral y estéril.</translation></message>
<message><source>For points and for blocks: the tonnage as a share of the whole, its mean grade, and the metal as their product.</source>
  <translation>Para puntos y para bloques: el tonelaje como fracción del total, su ley media, y el fino como producto de ambos.</translation></message>
<message><source>For sequential simulation. Empty takes enough to span the grid.</source>
  <translation>Para la simulación secuencial. Si se deja en blanco, se usan las suficientes para abarcar la grilla.</translation></message>
<message><source>For simple cokriging, in their order. Empty takes their declustered means.</source>
  <translation>Para el cokriging simple, en su orden. Si se deja en blanco, se usan sus medias desagrupadas.</translation></message>
<message><source>For simple kriging. Empty takes the declustered mean.</source>
  <translation>Para el kriging simple. Si se deja en blanco, se usa la media desagrupada.</translation></message>
<message><source>For targets with sizes.</source>
  <translation>Para objetivos con tamaño.</translation></message>
<message><source>For targets with sizes. 1 is the centre alone. Empty is 6, 6 or 4, 4, 4.</source>
  <translation>Para objetivos con tamaño. 1 es solo el centro. Si se deja en blanco, se usa 6, 6 o 4, 4, 4.</translation></message>
<message><source>For the cross partition.</source>
  <translation>Para la partición cruzada.</translation></message>
<message><source>For the cross variogram of a grid.</source>
  <translation>Para el variograma cruzado de una grilla.</translation></message>
<message><source>For the cross variogram.</source>
  <translation>Para el variograma cruzado.</translation></message>
<message><source>For the density-weighted mean.</source>
  <translation>Para la media ponderada por densidad.</translation></message>
<message><source>For the discrete Gaussian model.</source>
  <translation>Para el modelo gaussiano discreto.</translation></message>
<message><source>For the discrete Gaussian model. Placing them at random is faster, but raises the mean grade where they crowd into rich ground.</source>
  <translation>Para el modelo gaussiano discreto. Ubicarlas al azar es más rápido, pero sube la ley media donde se concentran en zonas ricas.</translation></message>
<message><source>For the indicator: 1 at or above it, else 0.</source>
  <translation>Para el indicador: 1 si lo iguala o lo supera; si no, 0.</translation></message>
<message><source>For the moving neighbourhood. Empty takes the model's ranges.</source>
  <translation>Para la vecindad móvil. Si se deja en blanco, se usan los alcances del modelo.</translation></message>
<message><source>For the pit: {terms}</source>
  <translation>Para el rajo: {terms}</translation></message>
<message><source>For the sensitivity, such as 0.2, 0.4. Empty takes a few round ones.</source>
  <translation>Para la sensibilidad, como 0.2, 0.4. Si se deja en blanco, se usan algunos valores redondos.</translation></message>
<message><source>For the simulated error: x, y, z of a quarter's production.</source>
  <translation>Para el error simulado: x, y, z de la producción de un trimestre.</translation></message>
<message><source>For true thickness, give both the vein's dip direction and its dip.</source>
  <translation>Para la potencia real, indique la dirección de manteo de la veta y su manteo.</translation></message>
<message><source>From 0 to 1, on the same grid. It enters the supported proportion.</source>
  <translation>De 0 a 1, en la misma grilla. Entra en la proporción respaldada.</translation></message>
<message><source>From 0 to 1, such as the part below the topography.</source>
  <translation>De 0 a 1, como la parte bajo la topografía.</translation></message>
<message><source>From 1, the lowest. With nothing chosen, the middle one.</source>
  <translation>Desde 1, el más bajo. Si no se elige nada, el central.</translation></message>
<message><source>From above</source>
  <translation>Desde arriba</translation></message>
<message><source>From and to are blank, negative or not increasing, so the interval is left out.</source>
  <translation>Desde y hasta faltan, son negativos o no son crecientes, así que el intervalo se excluye.</translation></message>
<message><source>From field</source>
  <translation>Campo «desde»</translation></message>
<message><source>From here on, the figures are of the whole model, with no pit.</source>
  <translation>De aquí en adelante, las cifras son de todo el modelo, sin rajo.</translation></message>
<message><source>From one section to the next.</source>
  <translation>De una sección a la siguiente.</translation></message>
<message><source>From the 5% to the 95% quantile of the realizations. The band holds only the doubt that was simulated.</source>
  <translation>Del cuantil 5% al 95% de las realizaciones. La banda solo cubre la incertidumbre que se simuló.</translation></message>
<message><source>From the earlier model's metal to this one's.</source>
  <translation>Del fino del modelo anterior al de este.</translation></message>
<message><source>From the normal scores algorithm.</source>
  <translation>La del algoritmo de valores gaussianos.</translation></message>
<message><source>From {count:,} realizations, in this order: {names}.</source>
  <translation>De {count:,} realizaciones, en este orden: {names}.</translation></message>
<message><source>Gaussian simulation assumes that pairs of normal scores are bi-Gaussian. This transforms the grades, tests that in three ways, and gives a verdict (Zúñiga, 2009). Run it on one domain at a time.
Lagged scatter plots should be elliptical; indicator variograms should be those that the scores' variogram implies; and the root of the variogram over the madogram should be √π.</source>
  <translation>La simulación gaussiana supone que los pares de valores gaussianos son bigaussianos. Este algoritmo transforma las leyes, lo pone a prueba de tres maneras y da un veredicto (Zúñiga, 2009). Ejecútelo en un dominio a la vez.
Las nubes de correlación diferida deberían ser elípticas; los variogramas de indicadores, los que implica el variograma de los valores gaussianos; y la raíz del variograma dividida por el madograma, √π.</translation></message>
<message><source>Gaussian values</source>
  <translation>Valores gaussianos</translation></message>
<message><source>Gaussian values within bounds</source>
  <translation>Valores gaussianos entre límites</translation></message>
<message><source>Gelman and Rubin's ratio over {count:,} chains is {ratio:.3f}. It is 1 when they agree, and under 1.1 is good.</source>
  <translation>La razón de Gelman y Rubin en {count:,} cadenas es {ratio:.3f}. Vale 1 cuando concuerdan, y bajo 1.1 es buena.</translation></message>
<message><source>Geology</source>
  <translation>Geología</translation></message>
<message><source>Gets composites.gpkg, estimate.tif, variance.tif, realizations.tif, statement.csv, grade_tonnage.csv, plan.ini and the steps' files.</source>
  <translation>Recibe composites.gpkg, estimate.tif, variance.tif, realizations.tif, statement.csv, grade_tonnage.csv, plan.ini y los archivos de los pasos.</translation></message>
<message><source>Gibbs sampler, Hamiltonian, truncated gaussian, inequality, censored, Markov chain, convergence</source>
  <translation>muestreador de Gibbs, hamiltoniano, gaussiana truncada, desigualdad, censurado, cadena de Markov, convergencia</translation></message>
<message><source>Give a block model, samples, or both.</source>
  <translation>Indique un modelo de bloques, muestras o ambos.</translation></message>
<message><source>Give a cap, or else a percentile above 1 and up to 100, such as 99.</source>
  <translation>Indique un tope, o bien un percentil mayor que 1 y de hasta 100, como 99.</translation></message>
<message><source>Give a grid, or a cell size and an azimuth: one of the two.</source>
  <translation>Indique una grilla, o un tamaño de celda y un azimut: una de las dos cosas.</translation></message>
<message><source>Give a mean for each covariable, in their order, or for none: {names}.</source>
  <translation>Indique una media para cada covariable, en su orden, o para ninguna: {names}.</translation></message>
<message><source>Give a surface, polygons or solids to flag the blocks by.</source>
  <translation>Indique una superficie, polígonos o sólidos con que codificar los bloques.</translation></message>
<message><source>Give a target proportion for each category, by name or in this order: {categories}. They must add up to 1, or to 100.</source>
  <translation>Indique una proporción objetivo para cada litología, por nombre o en este orden: {categories}. Deben sumar 1, o 100.</translation></message>
<message><source>Give a whole number of holes for each class, such as 3, 2, 1.</source>
  <translation>Indique un número entero de sondajes por categoría, como 3, 2, 1.</translation></message>
<message><source>Give an azimuth, section lines or a line's ends: only one of them.</source>
  <translation>Indique un azimut, líneas de sección o los extremos de una línea: solo uno de ellos.</translation></message>
<message><source>Give an elevation, a level or a line: only one of them.</source>
  <translation>Indique una cota, un nivel o una línea: solo uno de ellos.</translation></message>
<message><source>Give an experimental variogram, or samples and their grade field.</source>
  <translation>Indique un variograma experimental, o muestras y su campo de ley.</translation></message>
<message><source>Give at least one point, and none whose coordinates are NaN or infinite.</source>
  <translation>Indique al menos un punto, y ninguno con coordenadas NaN o infinitas.</translation></message>
<message><source>Give at most {limit:,} cut-offs, all finite.</source>
  <translation>Indique hasta {limit:,} leyes de corte, todas finitas.</translation></message>
<message><source>Give both bounds for each sample, once or for each realization.</source>
  <translation>Indique ambos límites de cada muestra, una vez o para cada realización.</translation></message>
<message><source>Give both each block's revenue and its processing cost.</source>
  <translation>Indique tanto el ingreso de cada bloque como su costo de planta.</translation></message>
<message><source>Give both the mining cost and the processing cost.</source>
  <translation>Indique tanto el costo de mina como el de planta.</translation></message>
<message><source>Give both the origin and the block counts, or else samples to cover.</source>
  <translation>Indique el origen y el número de bloques, o bien las muestras por cubrir.</translation></message>
<message><source>Give fewer cut-offs.</source>
  <translation>Indique menos leyes de corte.</translation></message>
<message><source>Give grids of grades, or a constant for each domain.</source>
  <translation>Indique grillas de leyes, o una constante para cada dominio.</translation></message>
<message><source>Give one block size, or one for each of the {count} axes.</source>
  <translation>Indique un tamaño de bloque, o uno para cada uno de los {count} ejes.</translation></message>
<message><source>Give one cell size, or one for each of the {count} axes.</source>
  <translation>Indique un tamaño de celda, o uno para cada uno de los {count} ejes.</translation></message>
<message><source>Give one lowest or highest value for all the grades, or one for each of the {count}.</source>
  <translation>Indique un valor mínimo o máximo para todas las leyes, o uno para cada una de las {count}.</translation></message>
<message><source>Give one of the two: '{one}', '{other}'.</source>
  <translation>Indique solo uno de estos dos: «{one}», «{other}».</translation></message>
<message><source>Give one, two or three lengths, not {count}.</source>
  <translation>Indique una, dos o tres longitudes, no {count}.</translation></message>
<message><source>Give the categories, or change the method.</source>
  <translation>Indique las litologías, o cambie el método.</translation></message>
<message><source>Give the limits of measured and indicated, and of inferred if it has one, in rising order.</source>
  <translation>Indique los límites de medido e indicado, y el de inferido si lo tiene, en orden creciente.</translation></message>
<message><source>Give the new block size, or else one factor or one for each of the {count} axes.</source>
  <translation>Indique el nuevo tamaño de bloque, o bien un factor, o uno para cada uno de los {count} ejes.</translation></message>
<message><source>Give the pit's surface or its solid, or change this.</source>
  <translation>Indique la superficie del rajo o su sólido, o cambie esto.</translation></message>
<message><source>Give the solids, or change the method.</source>
  <translation>Indique los sólidos, o cambie el método.</translation></message>
<message><source>Give the topography, or write collars.</source>
  <translation>Indique la topografía, o escriba collars.</translation></message>
<message><source>Give three weights above zero: of samples, of frozen nodes and of the rest.</source>
  <translation>Indique tres ponderadores mayores que cero: de las muestras, de los nodos congelados y del resto.</translation></message>
<message><source>Give two grades or more, and one equivalence factor for each.</source>
  <translation>Indique dos leyes o más, y un factor de equivalencia para cada una.</translation></message>
<message><source>Give {one} or {other}, not both.</source>
  <translation>Indique {one} o {other}, no ambas cosas.</translation></message>
<message><source>Given weights choose the samples of one support. Give one block or polygon, and no search.</source>
  <translation>Los ponderadores dados eligen las muestras de un solo soporte. Indique un bloque o polígono, y ninguna búsqueda.</translation></message>
<message><source>Gives each block the attitude of the nearest surface, such as a vein's walls or a folded contact. Give the result to an estimator as its local orientation, and the search and the variogram model will follow the surfaces block by block.
The third, minor axis lies across the surface. The major axis lies in it, and points down its dip unless you give it an azimuth.</source>
  <translation>Da a cada bloque la orientación de la superficie más cercana, como las cajas de una veta o un contacto plegado. Entregue el resultado a un estimador como su orientación local, y la búsqueda y el modelo de variograma seguirán las superficies bloque a bloque.
El tercer eje, el menor, es perpendicular a la superficie. El eje mayor está contenido en ella, y apunta manteo abajo salvo que se le dé un azimut.</translation></message>
<message><source>Gives each block the grade of the domain that it has, pairing realization k of the domains with realization k of each domain's grades. Use it so that grade-tonnage carries the uncertainty of both the boundaries and the grades.
Make each domain's grades with 'Simulate grades' and its option 'One domain, everywhere'. Constants serve barren domains; alone, they make a grid of densities.</source>
  <translation>Asigna a cada bloque la ley del dominio que le corresponde, emparejando la realización k de los dominios con la realización k de las leyes de cada dominio. Úselo para que las curvas tonelaje-ley recojan la incertidumbre de las fronteras y de las leyes.
Genere las leyes de cada dominio con «Simular leyes» y su opción «Un dominio, en toda la grilla». Las constantes sirven para dominios estériles; solas, dan una grilla de densidades.</translation></message>
<message><source>Gives each block the grade of the sample nearest to its centre, which is the method of polygons (Alfaro, 2007). Its mean is a declustered one, so it is the usual check for bias in swath plots; its single blocks are poor estimates.
Nearest is measured in the search's shape, so an ellipsoid gives anisotropy.</source>
  <translation>Asigna a cada bloque la ley de la muestra más cercana a su centro, que es el método de los polígonos (Alfaro, 2007). Su media está desagrupada, por lo que es el control habitual del sesgo en los gráficos de deriva; bloque a bloque, estima mal.
La cercanía se mide según la forma de la búsqueda, así que un elipsoide da anisotropía.</translation></message>
<message><source>Gives each sample the name of the solid around it, or the domain of its block in a grid. Estimators take that column as their domain field.
A composite goes by its middle. So that none straddles a contact, give the solids to 'Composite drillholes' instead.</source>
  <translation>Asigna a cada muestra el nombre del sólido que la contiene, o el dominio de su bloque en una grilla. Los estimadores toman esa columna como campo de dominio.
Un compósito se codifica por su punto medio. Para que ninguno cruce un contacto, entregue los sólidos a «Compositar sondajes».</translation></message>
<message><source>Gives less weight to samples that are close together, so that infill drilling of rich zones doesn't raise the mean. The weights average 1.
Use it before a histogram or a simulation. Cells follow GSLIB's declus (see Zúñiga, 2009). Polygons weigh each sample by the area or volume that is nearest to it.</source>
  <translation>Da menos peso a las muestras que están juntas, para que los sondajes de relleno en zonas ricas no eleven la media. Los ponderadores promedian 1.
Úselo antes de un histograma o una simulación. Las celdas siguen a declus de GSLIB (véase Zúñiga, 2009). Los polígonos ponderan cada muestra por el área o el volumen que le es más cercano.</translation></message>
<message><source>Gives the error of estimating a block, a polygon or a whole domain from its samples with equal, polygon, inverse-distance, kriging or your own weights, as a variance and as ±2σ (Alfaro, 2007).
With spacings, it gives the error of a block under square drill patterns. That needs only a model, so it can plan drilling.</source>
  <translation>Entrega el error de estimar un bloque, un polígono o un dominio completo con sus muestras, con ponderadores iguales, de polígonos, de inverso de la distancia, de kriging o propios, como varianza y como ±2σ (Alfaro, 2007).
Con espaciamientos, entrega el error de un bloque bajo mallas cuadradas de sondajes. Para eso basta un modelo, por lo que sirve para planificar una campaña.</translation></message>
<message><source>Gives the probability that a point is at or above it. The model is then the indicator's.</source>
  <translation>Da la probabilidad de que un punto lo iguale o lo supere. El modelo es entonces el del indicador.</translation></message>
<message><source>Gives the proportion of each block that is below a surface, above another, inside polygons and inside solids: any of these, or all together. Grade-tonnage takes it as its proportion.
Or gives each block a domain, from solids, from the polygon around its centre or from the nearest logged sample. Kriging takes that as its grid, for hard boundaries.
The log compares each solid's volume with that of its blocks.</source>
  <translation>Da la proporción de cada bloque que está bajo una superficie, sobre otra, dentro de polígonos y dentro de sólidos: cualquiera de estas condiciones, o todas juntas. Las curvas tonelaje-ley la toman como proporción.
O bien asigna a cada bloque un dominio, según sólidos, el polígono que contiene su centro o la muestra mapeada más cercana. El kriging toma el resultado como grilla, para usar fronteras duras.
El registro compara el volumen de cada sólido con el de sus bloques.</translation></message>
<message><source>Giving each block a domain</source>
  <translation>Asignando un dominio a cada bloque</translation></message>
<message><source>Giving each block its density</source>
  <translation>Asignando a cada bloque su densidad</translation></message>
<message><source>Giving each block its nearest composite</source>
  <translation>Dando a cada bloque su compósito más cercano</translation></message>
<message><source>Global grade-tonnage</source>
  <translation>Tonelaje-ley global</translation></message>
<message><source>Goes from collar, survey and assay tables to composites, a kriged block model, conditional realizations, draft classes and a draft statement, with its uncertainty and its checks.
It makes its choices from the data, and writes them in plan.ini. Edit that and give it back, to steer the study or to add the prices and costs for a pit. The result is a draft for a competent person to review.</source>
  <translation>Va desde las tablas de collares, desviaciones y ensayos hasta compósitos, un modelo de bloques por kriging, realizaciones condicionales, categorías preliminares y una declaración preliminar, con su incertidumbre y sus controles.
Toma sus decisiones a partir de los datos, y las escribe en plan.ini. Edítelo y entréguelo de nuevo, para guiar el estudio o agregar los precios y costos de un rajo. El resultado es un borrador que debe revisar una persona competente.</translation></message>
<message><source>Grade</source>
  <translation>Ley</translation></message>
<message><source>Grade and tonnage</source>
  <translation>Tonelaje y ley</translation></message>
<message><source>Grade and tonnage of {name}</source>
  <translation>Tonelaje y ley de {name}</translation></message>
<message><source>Grade field</source>
  <translation>Campo de ley</translation></message>
<message><source>Grade fields</source>
  <translation>Campos de ley</translation></message>
<message><source>Grade simulation</source>
  <translation>Simulación de leyes</translation></message>
<message><source>Grade unit</source>
  <translation>Unidad de ley</translation></message>
<message><source>Grade {number} of the model has no variance. Give it a sill above zero.</source>
  <translation>La ley {number} del modelo no tiene varianza. Dele una meseta mayor que cero.</translation></message>
<message><source>Grade-tonnage curves</source>
  <translation>Curvas tonelaje-ley</translation></message>
<message><source>Grade-tonnage table</source>
  <translation>Tabla tonelaje-ley</translation></message>
<message><source>Grades</source>
  <translation>Leyes</translation></message>
<message><source>Grades are cut in three classes, at the image's terciles.</source>
  <translation>Las leyes se dividen en tres clases, en los terciles de la imagen.</translation></message>
<message><source>Grades are in {unit}. Tonnes are metric, and metal is in tonnes.</source>
  <translation>Las leyes están en {unit}. Las toneladas son métricas, y el fino va en toneladas.</translation></message>
<message><source>Grades from this up form the bodies whose connectivity is compared with the image's. Empty takes the image's upper quartile.</source>
  <translation>Las leyes desde este valor forman los cuerpos cuya conectividad se compara con la de la imagen. Si se deja en blanco, se usa el cuartil superior de la imagen.</translation></message>
<message><source>Grades of each domain</source>
  <translation>Leyes de cada dominio</translation></message>
<message><source>Grades or categories.</source>
  <translation>Leyes, litologías o dominios.</translation></message>
<message><source>Grades or categories. Empty takes the one named as the grid's variable, if any.</source>
  <translation>Leyes, litologías o dominios. Si se deja en blanco, se usa el que se llame como la variable de la grilla, si existe.</translation></message>
<message><source>Grades, categories or realizations of either.</source>
  <translation>Leyes o dominios, o sus realizaciones.</translation></message>
<message><source>Greatest distance from a sample</source>
  <translation>Distancia máxima a una muestra</translation></message>
<message><source>Greatest distance from assayed core</source>
  <translation>Distancia máxima al testigo analizado</translation></message>
<message><source>Greatest distance to fill</source>
  <translation>Distancia máxima de relleno</translation></message>
<message><source>Grid</source>
  <translation>Grilla</translation></message>
<message><source>Grid files need GDAL's Python package. Install it (python3-gdal, or conda install gdal), or use CSV or GSLIB files.</source>
  <translation>Los archivos de grilla requieren el paquete de Python de GDAL. Instálelo (python3-gdal, o conda install gdal), o use archivos CSV o GSLIB.</translation></message>
<message><source>Grid for the cut-off</source>
  <translation>Grilla para el corte</translation></message>
<message><source>Grid of domains</source>
  <translation>Grilla de dominios</translation></message>
<message><source>Grid of grades</source>
  <translation>Grilla de leyes</translation></message>
<message><source>Grid of scores</source>
  <translation>Grilla de valores gaussianos</translation></message>
<message><source>Grid: {grid}, with {count:,} blocks to fill.</source>
  <translation>Grilla: {grid}, con {count:,} bloques por llenar.</translation></message>
<message><source>Grid: {grid}.</source>
  <translation>Grilla: {grid}.</translation></message>
<message><source>Grids</source>
  <translation>Grillas</translation></message>
<message><source>Grids of proportions</source>
  <translation>Grillas de proporciones</translation></message>
<message><source>HTML files (*.html)</source>
  <translation>Archivos HTML (*.html)</translation></message>
<message><source>Half the cone's angle, or the steepest horizontal pair, in degrees. Empty is 22.5, or 0 along a grid's rows and levels.</source>
  <translation>La mitad del ángulo del cono, o la mayor inclinación de un par horizontal, en grados. Si se deja en blanco, es 22.5, o 0 a lo largo de las filas y los niveles de una grilla.</translation></message>
<message><source>Half-axes, as in sphere(300), ellipsoid(200, 100, 50, azimuth=30, dip=-20) or box(60, 60, 20); or all.</source>
  <translation>Semiejes, como en esfera(300), elipsoide(200, 100, 50, azimut=30, manteo=-20) o caja(60, 60, 20); o «todas», para usar todas las muestras.</translation></message>
<message><source>Hamiltonian</source>
  <translation>hamiltoniano</translation></message>
<message><source>Hard boundaries: a block takes the samples, the histogram and the model of its domain, which is its value in the grid.</source>
  <translation>Fronteras duras: un bloque toma las muestras, el histograma y el modelo de su dominio, que es su valor en la grilla.</translation></message>
<message><source>Hermite polynomials</source>
  <translation>Polinomios de Hermite</translation></message>
<message><source>Hermite series</source>
  <translation>serie de Hermite</translation></message>
<message><source>Hidden holes</source>
  <translation>Sondajes ocultos</translation></message>
<message><source>Hiding holes needs a domain of {count} samples or more.</source>
  <translation>Para ocultar sondajes se necesita un dominio de {count} muestras o más.</translation></message>
<message><source>High-grade threshold</source>
  <translation>Umbral de leyes altas</translation></message>
<message><source>Higher composites would count as the cap.</source>
  <translation>Los compósitos más altos contarían como el tope.</translation></message>
<message><source>Higher gives the nearest nodes more weight. 0 weighs all alike.</source>
  <translation>Una potencia mayor da más peso a los nodos más cercanos. 0 los pondera todos por igual.</translation></message>
<message><source>Higher gives the nearest samples more weight.</source>
  <translation>Una potencia mayor da más peso a las muestras más cercanas.</translation></message>
<message><source>Higher holds each realization closer to the target, at some cost to its patterns. 0 leaves it free, and often biased.</source>
  <translation>Un valor mayor mantiene cada realización más cerca del objetivo, con algún costo para sus patrones. 0 la deja libre, y a menudo sesgada.</translation></message>
<message><source>Highest</source>
  <translation>Máximo</translation></message>
<message><source>Highest possible value</source>
  <translation>Valor máximo posible</translation></message>
<message><source>Highest possible values</source>
  <translation>Valores máximos posibles</translation></message>
<message><source>Histogram</source>
  <translation>Histograma</translation></message>
<message><source>Histogram, against the training image</source>
  <translation>Histograma, frente a la imagen de entrenamiento</translation></message>
<message><source>Hit rate</source>
  <translation>Porcentaje de acierto</translation></message>
<message><source>Hit rate at the first cut-off above 0</source>
  <translation>Tasa de acierto en la primera ley de corte mayor que 0</translation></message>
<message><source>Hole</source>
  <translation>Sondaje</translation></message>
<message><source>Hole field</source>
  <translation>Campo de sondaje</translation></message>
<message><source>Hole traces</source>
  <translation>Trazas de los sondajes</translation></message>
<message><source>Hole {hole} ({table}, row {row}) lies {distance:,.0f} from the other collars, at {place}. {advice}</source>
  <translation>El sondaje {hole} ({table}, fila {row}) está a {distance:,.0f} de los demás collares, en {place}. {advice}</translation></message>
<message><source>Hole, depth, azimuth and dip. With none, holes take the angles in the assays or the collars, or are vertical.</source>
  <translation>Sondaje, profundidad, azimut e inclinación. Sin ellas, los sondajes toman los ángulos de los ensayos o de los collares, o son verticales.</translation></message>
<message><source>Hole, from, to and a rock type or domain. If the assays have that column, choose them here too. A script may give the field alone, which is then one of the assays.</source>
  <translation>Sondaje, desde, hasta y la litología o el dominio. Si esa columna está en los ensayos, elíjalos aquí también. Un script puede indicar solo el campo, que entonces se busca en los ensayos.</translation></message>
<message><source>Hole, from, to and the grades.</source>
  <translation>Sondaje, desde, hasta y las leyes.</translation></message>
<message><source>Holes and blocks</source>
  <translation>Sondajes y bloques</translation></message>
<message><source>Holes taken as drilled from underground: {count:,} ({names}).</source>
  <translation>Sondajes tomados como subterráneos: {count:,} ({names}).</translation></message>
<message><source>Holes that each class needs</source>
  <translation>Sondajes que requiere cada categoría</translation></message>
<message><source>Holes that pass within a drill spacing of this extent are kept.</source>
  <translation>Se conservan los sondajes que pasan a menos de un espaciamiento de esta extensión.</translation></message>
<message><source>Holes that point upward: {count:,} ({holes}). Unless they were drilled from underground, check the sign of their dips.</source>
  <translation>Sondajes que apuntan hacia arriba: {count:,} ({holes}). Salvo que sean subterráneos, revise el signo de sus inclinaciones.</translation></message>
<message><source>Holes within ±{half}.</source>
  <translation>Sondajes a ±{half}.</translation></message>
<message><source>Holes, or samples if there are none, are dealt among them at random.</source>
  <translation>Los sondajes, o las muestras si no los hay, se reparten entre ellas al azar.</translation></message>
<message><source>Honour the samples</source>
  <translation>Condicionar a las muestras</translation></message>
<message><source>Horizontal variograms of the normal scores against distance, with cross variograms under the diagonal. Dots are the samples, and red lines the realizations.</source>
  <translation>Variogramas horizontales de los valores gaussianos según la distancia, con los variogramas cruzados bajo la diagonal. Los puntos son las muestras, y las líneas rojas, las realizaciones.</translation></message>
<message><source>How far from assayed core the rock counts: the drill spacing.</source>
  <translation>Hasta qué distancia del testigo analizado cuenta la roca: el espaciamiento de los sondajes.</translation></message>
<message><source>How far from the contact to look.</source>
  <translation>Hasta qué distancia del contacto mirar.</translation></message>
<message><source>How many blocks to join along each axis, such as 2, 2, 1. With neither, 2.</source>
  <translation>Cuántos bloques unir en cada eje, como 2, 2, 1. Sin tamaño ni factores, 2.</translation></message>
<message><source>How many fit in a block, such as 8, 4, 2. One number serves all three.</source>
  <translation>Cuántos caben en un bloque, como 8, 4, 2. Un solo número sirve para los tres ejes.</translation></message>
<message><source>How many groups of similar patterns to make. For the cross partition, a class with more than its share of this many may be split again.</source>
  <translation>Cuántos grupos de patrones similares se forman. En la partición cruzada, una clase con más patrones que el total dividido por este número puede dividirse de nuevo.</translation></message>
<message><source>How many holes each class needs within its limit.</source>
  <translation>Cuántos sondajes necesita cada categoría dentro de su límite.</translation></message>
<message><source>How many simulated points inform the next, in sequential simulation; twice as many on the coarse grids. More reproduce the variogram better, and take longer.</source>
  <translation>Cuántos puntos ya simulados informan el siguiente, en la simulación secuencial; el doble en las grillas gruesas. Con más se reproduce mejor el variograma, y se tarda más.</translation></message>
<message><source>How many simulated points inform the next; twice as many on the coarse grids.</source>
  <translation>Cuántos puntos ya simulados informan el siguiente; el doble en las grillas gruesas.</translation></message>
<message><source>How often a chain visits every sample. Empty is 12 flights for the Hamiltonian sampler, and 1,000 sweeps for the others.</source>
  <translation>Cuántas veces una cadena visita todas las muestras. Si se deja en blanco, se usan 12 trayectorias para el muestreador hamiltoniano, y 1000 iteraciones para los demás.</translation></message>
<message><source>How often two cells of a category, this far apart, are in one body.</source>
  <translation>Con qué frecuencia dos celdas de una litología, a esta distancia, están en un mismo cuerpo.</translation></message>
<message><source>How often two cells of at least {cutoff}, this far apart, are in one body.</source>
  <translation>Con qué frecuencia dos celdas de al menos {cutoff}, a esta distancia, están en un mismo cuerpo.</translation></message>
<message><source>If nothing in it matches, the best place is taken. Empty takes a quarter, or 60,000 cells if that is less.</source>
  <translation>Si nada en ella coincide, se toma el mejor lugar. Si se deja en blanco, se usa un cuarto, o 60 000 celdas si eso es menos.</translation></message>
<message><source>If these scores are kriged or averaged, their back-transform is a median and not a mean grade: it understates the metal.</source>
  <translation>Si estos valores gaussianos se estiman por kriging o se promedian, su transformación inversa es una mediana y no una ley media: subestima el fino.</translation></message>
<message><source>Import block model</source>
  <translation>Importar modelo de bloques</translation></message>
<message><source>Import points</source>
  <translation>Importar puntos</translation></message>
<message><source>Import solids and surfaces</source>
  <translation>Importar sólidos y superficies</translation></message>
<message><source>Import table</source>
  <translation>Importar tabla</translation></message>
<message><source>In '{text}', a slope must be above 0 and at most 90 degrees, and an azimuth from 0 to 360.</source>
  <translation>En «{text}», un talud debe ser mayor que 0 y de a lo más 90 grados, y un azimut debe ir de 0 a 360.</translation></message>
<message><source>In 3-D. Empty takes the block's height.</source>
  <translation>En 3D. Si se deja en blanco, se usa la altura del bloque.</translation></message>
<message><source>In a block's cone. More follow the slope more closely.</source>
  <translation>En el cono de un bloque. Con más, el talud se sigue mejor.</translation></message>
<message><source>In a nested pit, or a realization's: {doubt}</source>
  <translation>En un rajo anidado, o en el de una realización: {doubt}</translation></message>
<message><source>In a table of centroids. The other formats always hold every block.</source>
  <translation>En una tabla de centroides. Los demás formatos llevan siempre todos los bloques.</translation></message>
<message><source>In degrees, clockwise from north.</source>
  <translation>En grados desde el norte, en sentido horario.</translation></message>
<message><source>In degrees, such as 45, or with a sector: 45, 38 from 30 to 120.</source>
  <translation>En grados, como 45, o con un sector: 45, 38 de 30 a 120.</translation></message>
<message><source>In degrees, such as 45. With a sector and a domain: 45, 38 from 30 to 120; Oxide: 35. A sector runs clockwise between true azimuths, and the north wall is at 0.</source>
  <translation>En grados, como 45. Con un sector y un dominio: 45, 38 de 30 a 120; Óxidos: 35. Un sector va en sentido horario entre azimuts verdaderos, y la pared norte está en 0.</translation></message>
<message><source>In no domain, but counted in the whole: {tonnes:,.0f} t.</source>
  <translation>Sin dominio, pero contadas en el total: {tonnes:,.0f} t.</translation></message>
<message><source>In normal scores. With no field, or a blank cell, there is no lower bound.</source>
  <translation>En valores gaussianos. Sin campo, o con la celda en blanco, no hay límite inferior.</translation></message>
<message><source>In place of a grid of the drift.</source>
  <translation>En lugar de una grilla de la deriva.</translation></message>
<message><source>In place of an origin and counts.</source>
  <translation>En lugar del origen y el número de bloques.</translation></message>
<message><source>In place of one thickness.</source>
  <translation>En lugar de una potencia única.</translation></message>
<message><source>In place of samples.</source>
  <translation>En lugar de muestras.</translation></message>
<message><source>In place of solids.</source>
  <translation>En lugar de sólidos.</translation></message>
<message><source>In plan</source>
  <translation>En planta</translation></message>
<message><source>In t/m³, in place of one density.</source>
  <translation>En t/m³, en lugar de una densidad única.</translation></message>
<message><source>In t/m³. A value here replaces the measurements.</source>
  <translation>En t/m³. Un valor aquí reemplaza las mediciones.</translation></message>
<message><source>In the blocks that a hole crosses ({count:,}, or {share:.1%}), the discrete Gaussian model may differ from averaged points: {reason}.</source>
  <translation>En los bloques que cruza un sondaje ({count:,}, o el {share:.1%}), el modelo gaussiano discreto puede diferir de los puntos promediados: {reason}.</translation></message>
<message><source>In the first realization, the kriged probabilities were corrected at {share:.1%} of the nodes. There, the largest change in a probability averages {size:.3f}. Indicators with models of their own need a correction nearly everywhere, so judge by its size.</source>
  <translation>En la primera realización, las probabilidades del kriging se corrigieron en el {share:.1%} de los nodos. En ellos, el mayor cambio de una probabilidad promedia {size:.3f}. Los indicadores con modelos propios requieren corrección en casi todas partes, así que juzgue por su tamaño.</translation></message>
<message><source>In the grid's unit of length: one size, or x, y or x, y, z. Empty takes from an eighth to a third of the grid, so as to hold about 8 samples.</source>
  <translation>En la unidad de longitud de la grilla: un tamaño, o x, y o x, y, z. Si se deja en blanco, se usa entre un octavo y un tercio de la grilla, para contener unas 8 muestras.</translation></message>
<message><source>In the grids' order, with semicolons between. Empty takes the domain that a grid was simulated for, or else its file's name.</source>
  <translation>En el orden de las grillas, separados por punto y coma. Si se deja en blanco, se usa el dominio para el que se simuló cada grilla o, si no, el nombre de su archivo.</translation></message>
<message><source>In the picture, the arrow keys step, the wheel zooms and a drag pans.</source>
  <translation>En la imagen, las flechas avanzan, la rueda acerca y al arrastrar se desplaza.</translation></message>
<message><source>In the picture, the left and right keys step too.</source>
  <translation>En la imagen, también avanzan las flechas izquierda y derecha.</translation></message>
<message><source>In the picture, the up and down keys step too.</source>
  <translation>En la imagen, también avanzan las flechas arriba y abajo.</translation></message>
<message><source>In the price's form, or as a percentage of it.</source>
  <translation>Escrito como el precio, o como un porcentaje de él.</translation></message>
<message><source>In the section across it</source>
  <translation>En la sección transversal</translation></message>
<message><source>In the section along that</source>
  <translation>En la sección paralela a esa dirección</translation></message>
<message><source>In the unit of length. Empty assumes 1, with a warning.</source>
  <translation>En la unidad de longitud. Si se deja en blanco, se supone 1, con una advertencia.</translation></message>
<message><source>In the unit of what it is on. Empty pays for the processing, or with no costs is 0.</source>
  <translation>En la unidad de aquello a lo que se aplica. Si se deja en blanco, paga la planta, o es 0 si no hay costos.</translation></message>
<message><source>In their own solid</source>
  <translation>En su propio sólido</translation></message>
<message><source>In trials the drift left {share:.0%} of the target's standard deviation. To restore it, the drift's weight is lowered by {cut:.0%}, so the local mean is followed less closely.</source>
  <translation>En las pruebas, la deriva dejó el {share:.0%} de la desviación estándar objetivo. Para recuperarla, el ponderador de la deriva se reduce en un {cut:.0%}, por lo que la media local se sigue con menos fidelidad.</translation></message>
<message><source>In trials the drift left {share:.0%} of the target's standard deviation. To restore it, the patterns' means scatter about the local mean, as they do in the image.</source>
  <translation>En las pruebas, la deriva dejó el {share:.0%} de la desviación estándar objetivo. Para recuperarla, las medias de los patrones se dispersan en torno a la media local, como en la imagen.</translation></message>
<message><source>In trials the local proportions came out with {share:.0%} too much contrast, so they are softened to make up for it.</source>
  <translation>En las pruebas, las proporciones locales resultaron con un {share:.0%} de contraste de más, así que se atenúan para compensarlo.</translation></message>
<message><source>In {count:,} blocks a sample has a category whose proportion there is 0 ({names}). The samples are honoured: check the proportions.</source>
  <translation>En {count:,} bloques hay una muestra de una litología cuya proporción allí es 0 ({names}). Las muestras se respetan: revise las proporciones.</translation></message>
<message><source>In {count:,} samples the grades add up to a little more than the total, up to {highest:.6g}. They are scaled down to it.</source>
  <translation>En {count:,} muestras las leyes suman algo más que el total, hasta {highest:.6g}. Se reducen en proporción hasta el total.</translation></message>
<message><source>In {count:,} samples the grades add up to more than the total, {total:g}, and reach {highest:.6g}. Check the total's unit, and that no grade is part of another.</source>
  <translation>En {count:,} muestras las leyes suman más que el total, {total:g}, y llegan a {highest:.6g}. Revise la unidad del total, y que ninguna ley sea parte de otra.</translation></message>
<message><source>Indicator kriging takes no covariables. Leave the threshold empty, or cokrige fields that hold 0 and 1.</source>
  <translation>El kriging de indicadores no admite covariables. Deje el umbral en blanco, o haga el cokriging de campos que contengan 0 y 1.</translation></message>
<message><source>Indicator variograms</source>
  <translation>Variogramas de indicadores</translation></message>
<message><source>Indicators are 0 or 1, so they have no high grades to limit. Leave one of the two thresholds empty.</source>
  <translation>Los indicadores valen 0 o 1, así que no tienen leyes altas que limitar. Deje vacío uno de los dos umbrales.</translation></message>
<message><source>Indicators are 0 or 1, so they take no cap. Leave the caps empty.</source>
  <translation>Los indicadores valen 0 o 1, por lo que no admiten tope. Deje los topes en blanco.</translation></message>
<message><source>Inner patch</source>
  <translation>Parche interior</translation></message>
<message><source>Inputs</source>
  <translation>Entradas</translation></message>
<message><source>Intended</source>
  <translation>Objetivo</translation></message>
<message><source>Intercepts have no usual length. Give the least length to keep.</source>
  <translation>Los interceptos no tienen un largo habitual. Indique el largo mínimo que se conserva.</translation></message>
<message><source>Interval</source>
  <translation>Intervalo</translation></message>
<message><source>Intervals ignored, as shorter than {length:g}: {count:,}, with {samples:,} samples.</source>
  <translation>Tramos ignorados por medir menos de {length:g}: {count:,}, con {samples:,} muestras.</translation></message>
<message><source>Inverse distance</source>
  <translation>Inverso de la distancia</translation></message>
<message><source>Inverse distance estimate of {name}</source>
  <translation>Estimación de {name} por inverso de la distancia</translation></message>
<message><source>Isolated blocks that took their surroundings' class: {count:,}.</source>
  <translation>Bloques aislados que tomaron la categoría de su entorno: {count:,}.</translation></message>
<message><source>It decides the metal.</source>
  <translation>Determina el fino.</translation></message>
<message><source>It decides the tonnes, which are always metric.</source>
  <translation>Determina las toneladas, que son siempre métricas.</translation></message>
<message><source>It gets a GeoTIFF of realizations for each grade, named after it.</source>
  <translation>Recibe un GeoTIFF de realizaciones por cada ley, con el nombre de esta.</translation></message>
<message><source>It has {count} numbers, and takes one of: {counts}.</source>
  <translation>Tiene {count} números, y admite una de estas cantidades: {counts}.</translation></message>
<message><source>It includes its own value.</source>
  <translation>Incluye su propio valor.</translation></message>
<message><source>It is centred on the support. Empty takes the samples inside, and those nearest to any part of it.</source>
  <translation>Se centra en el soporte. Si se deja en blanco, se usan las muestras interiores y las más cercanas a cualquier parte de él.</translation></message>
<message><source>It is from a later release of Orestat. Upgrade to run it.</source>
  <translation>Es de una versión posterior de Orestat. Actualícelo para ejecutarlo.</translation></message>
<message><source>It is kept in the output, for grade-tonnage.</source>
  <translation>Se guarda en la salida, para las curvas tonelaje-ley.</translation></message>
<message><source>It is the model of the factors, with a sill of 1: one for all, or a line for each, as in 'factor 2: ...'. Empty fits them, and reports them.</source>
  <translation>Es el modelo de los factores, con meseta 1: uno para todos, o una línea para cada uno, como en «factor 2: ...». Si se deja en blanco, se ajustan y se informan.</translation></message>
<message><source>It is the model of the normal scores, with a sill of 1. Empty fits one, and reports it.</source>
  <translation>Es el modelo de los valores gaussianos, con meseta 1. Si se deja en blanco, se ajusta uno y se informa.</translation></message>
<message><source>It is the model of the normal scores. Empty takes the one that made the realizations.</source>
  <translation>Es el modelo de los valores gaussianos. Si se deja en blanco, se usa el que generó las realizaciones.</translation></message>
<message><source>It keeps the origin and the azimuth.</source>
  <translation>Conserva el origen y el azimut.</translation></message>
<message><source>It must be a whole number.</source>
  <translation>Debe ser un número entero.</translation></message>
<message><source>It must be above zero.</source>
  <translation>Debe ser mayor que cero.</translation></message>
<message><source>It must be from {least:g} to {most:g}.</source>
  <translation>Debe estar entre {least:g} y {most:g}.</translation></message>
<message><source>It serves every grade, and is kept in the outputs.</source>
  <translation>Vale para todas las leyes, y se guarda en las salidas.</translation></message>
<message><source>It takes no name. A domain's value goes in that domain's section.</source>
  <translation>No admite nombres. El valor de un dominio va en la sección de ese dominio.</translation></message>
<message><source>It takes two realizations and four sweeps to compare chains.</source>
  <translation>Para comparar cadenas hacen falta dos realizaciones y cuatro iteraciones.</translation></message>
<message><source>Its Hermite series</source>
  <translation>Su serie de Hermite</translation></message>
<message><source>Its block that holds the point is kriged. With no grid and no block size, the point itself is.</source>
  <translation>Se estima su bloque que contiene el punto. Sin grilla ni tamaño de bloque, se estima el punto mismo.</translation></message>
<message><source>Its cap of {cap:g} also lowers borrowed samples of {name}: {count:,}.</source>
  <translation>Su tope de {cap:g} también rebaja muestras tomadas de {name}: {count:,}.</translation></message>
<message><source>Its dip</source>
  <translation>Su inclinación</translation></message>
<message><source>Its extension tells its format. A Surpac .dtm needs its .str beside it.</source>
  <translation>Su extensión indica el formato. Un .dtm de Surpac necesita su .str al lado.</translation></message>
<message><source>Its filled blocks. Empty takes the samples' box.</source>
  <translation>Sus bloques con valor. Si se deja en blanco, se usa la caja que contiene las muestras.</translation></message>
<message><source>Its name, in an OMF file that holds several. Empty takes the first.</source>
  <translation>Su nombre, en un archivo OMF que contiene varios. Si se deja en blanco, se usa el primero.</translation></message>
<message><source>Its name. With no grid of domains, every block is taken to be of it.</source>
  <translation>Su nombre. Sin grilla de dominios, se supone que todos los bloques son de él.</translation></message>
<message><source>Its number in the file, from 1.</source>
  <translation>Su número en el archivo, desde 1.</translation></message>
<message><source>Its output folder. The report then shows what has changed, and where.</source>
  <translation>Su carpeta de salida. El informe muestra entonces qué cambió, y dónde.</translation></message>
<message><source>Its root mean square (%)</source>
  <translation>Su media cuadrática (%)</translation></message>
<message><source>Its samples are too few or too far apart to fit a variogram, so another field's is used: {model}</source>
  <translation>Sus muestras son muy pocas o están muy separadas para ajustar un variograma, así que se usa el de otro campo: {model}</translation></message>
<message><source>Its samples are too few or too far apart to fit a variogram, so another indicator's is used: {model}</source>
  <translation>Sus muestras son muy pocas o están muy separadas para ajustar un variograma, así que se usa el de otro indicador: {model}</translation></message>
<message><source>Its x and y look swapped.</source>
  <translation>Sus x e y parecen intercambiadas.</translation></message>
<message><source>Join all into one mesh</source>
  <translation>Unir todo en una sola triangulación</translation></message>
<message><source>Joins blocks into larger ones, by their mean, their density-weighted mean or their majority, each realization on its own. Categories always go by majority. Use it to see how larger mining units dilute the grades, which is the support effect (Alfaro, 2007).
New blocks at the edges may be only partly filled: their proportion is the second output.</source>
  <translation>Une bloques en otros mayores, por su media, su media ponderada por densidad o su mayoría, cada realización por separado. Los dominios y demás códigos van siempre por mayoría. Úselo para ver cómo las unidades de selección mayores diluyen las leyes, que es el efecto de soporte (Alfaro, 2007).
Los bloques nuevos del borde pueden quedar ocupados solo en parte: su proporción es la segunda salida.</translation></message>
<message><source>Joins those of one domain within a block, for far fewer rows.</source>
  <translation>Une los de un mismo dominio dentro de un bloque, y así da muchas menos filas.</translation></message>
<message><source>Keep blocks that assayed core supports</source>
  <translation>Conservar bloques respaldados por ensayos</translation></message>
<message><source>Keep only the composites that have a domain</source>
  <translation>Conservar solo los compósitos que tienen dominio</translation></message>
<message><source>Keep the blocks that the topography cuts</source>
  <translation>Conservar los bloques que corta la topografía</translation></message>
<message><source>Keep the covariables of what is left out</source>
  <translation>Conservar las covariables de lo que se deja fuera</translation></message>
<message><source>Keeping the supported blocks</source>
  <translation>Conservando los bloques respaldados</translation></message>
<message><source>Keeps a grid's blocks that are near assayed core. It leaves out those above a surface through the collars (holes from underground keep theirs), those below the drilling, and those nearer to a long unassayed stretch than to an assayed one.
Core usually goes unassayed because it looked barren, so estimating across it invents ore. Use it after creating a grid, and before estimating.</source>
  <translation>Conserva los bloques de una grilla que están cerca de testigo analizado. Excluye los que quedan sobre una superficie que pasa por los collares (los sondajes subterráneos conservan los suyos), los que quedan bajo lo perforado, y los más cercanos a un tramo largo sin analizar que a uno analizado.
El testigo suele quedar sin analizar porque parecía estéril, de modo que estimar a través de él inventa mineral. Úselo después de crear la grilla y antes de estimar.</translation></message>
<message><source>Kernel k-means is DisPat. None is SIMPAT, which searches every pattern and is far slower.</source>
  <translation>K-medias con kernel es DisPat. Ninguno es SIMPAT, que busca en todos los patrones y es mucho más lento.</translation></message>
<message><source>Key</source>
  <translation>Clave</translation></message>
<message><source>Kind of kriging</source>
  <translation>Tipo de kriging</translation></message>
<message><source>Kinds of contact: {count}, in {lags} bins of {lag:g} on each side.</source>
  <translation>Tipos de contacto: {count}, en {lags} clases de {lag:g} a cada lado.</translation></message>
<message><source>Krige blocks</source>
  <translation>Kriging de bloques</translation></message>
<message><source>Krige points or sub-blocks</source>
  <translation>Kriging de puntos o subbloques</translation></message>
<message><source>Kriges at the features of a point layer or the rows of a table, and adds the estimate and its variance to them (Matheron; see Alfaro, 2007). Use it where the targets are not a regular grid.
If the targets have size columns, such as dx, dy and dz, each is a block of its own size, as in a sub-celled model.</source>
  <translation>Estima por kriging en los objetos de una capa de puntos o en las filas de una tabla, y les añade la estimación y su varianza (Matheron; véase Alfaro, 2007). Úselo cuando los objetivos no forman una grilla regular.
Si los objetivos tienen columnas de tamaño, como dx, dy y dz, cada uno es un bloque de su propio tamaño, como en un modelo con subceldas.</translation></message>
<message><source>Krige…</source>
  <translation>Kriging…</translation></message>
<message><source>Kriging</source>
  <translation>Kriging</translation></message>
<message><source>Kriging can give a block a grade below zero.</source>
  <translation>El kriging puede dar a un bloque una ley bajo cero.</translation></message>
<message><source>Kriging is unstable near ({where}): the model is too smooth for samples so close that differ so much. Add a nugget to the model, of 1% of its sill or more.</source>
  <translation>El kriging es inestable cerca de ({where}): el modelo es demasiado suave para muestras tan cercanas y tan distintas. Añada al modelo un efecto pepita del 1% de su meseta o más.</translation></message>
<message><source>Kriging neighbourhood analysis</source>
  <translation>Análisis de la vecindad de kriging</translation></message>
<message><source>Kriging neighbourhood analysis of {name}</source>
  <translation>Análisis de la vecindad de kriging de {name}</translation></message>
<message><source>Kriging of {name}</source>
  <translation>Kriging de {name}</translation></message>
<message><source>Kriging predicts hidden holes {loss:.0%} worse than inverse distance. Check the model, the domains and the highest grades.</source>
  <translation>El kriging predice los sondajes ocultos un {loss:.0%} peor que el inverso de la distancia. Revise el modelo, los dominios y las leyes más altas.</translation></message>
<message><source>Kriging the block…</source>
  <translation>Estimando el bloque…</translation></message>
<message><source>Kriging variance</source>
  <translation>Varianza de kriging</translation></message>
<message><source>Kriging variances don't average. Krige the larger blocks instead.</source>
  <translation>Las varianzas de kriging no se promedian. Haga el kriging de los bloques mayores.</translation></message>
<message><source>Kriging weights</source>
  <translation>Ponderadores de kriging</translation></message>
<message><source>Kriging weights of one block</source>
  <translation>Ponderadores de kriging de un bloque</translation></message>
<message><source>Kriging weights of {name}</source>
  <translation>Ponderadores de kriging de {name}</translation></message>
<message><source>Kriging {name}</source>
  <translation>Haciendo el kriging de {name}</translation></message>
<message><source>LU</source>
  <translation>LU</translation></message>
<message><source>LU takes at most {limit:,} points and samples together, and here are {points:,} points and {data:,} samples. Use turning bands, or fewer points a block.</source>
  <translation>LU admite hasta {limit:,} puntos y muestras en total, y aquí hay {points:,} puntos y {data:,} muestras. Use bandas rotantes, o una discretización menor.</translation></message>
<message><source>Laboratories use negative numbers as codes.</source>
  <translation>Los laboratorios usan números negativos como códigos.</translation></message>
<message><source>Lag</source>
  <translation>Paso</translation></message>
<message><source>Lag tolerance</source>
  <translation>Tolerancia en distancia</translation></message>
<message><source>Lagged scatter plots</source>
  <translation>Nubes de correlación diferida</translation></message>
<message><source>Lagrange multiplier</source>
  <translation>Multiplicador de Lagrange</translation></message>
<message><source>Lags</source>
  <translation>Pasos</translation></message>
<message><source>Larger dots have more pairs. The grey line is the level between unrelated samples.</source>
  <translation>Los puntos mayores tienen más pares. La línea gris es el nivel entre muestras sin relación.</translation></message>
<message><source>Laying out the grid</source>
  <translation>Definiendo la grilla</translation></message>
<message><source>Least coverage</source>
  <translation>Cobertura mínima</translation></message>
<message><source>Least grade called ore</source>
  <translation>Menor ley tomada como mineral</translation></message>
<message><source>Least probability called ore</source>
  <translation>Menor probabilidad tomada como mineral</translation></message>
<message><source>Leave it empty to composite categories alone.</source>
  <translation>Déjelo vacío para compositar solo litologías.</translation></message>
<message><source>Leave out</source>
  <translation>Excluir</translation></message>
<message><source>Leave out air above the collars</source>
  <translation>Excluir el aire sobre los collares</translation></message>
<message><source>Leave out the rows or the columns that are not needed.</source>
  <translation>Quite las filas o las columnas que no hagan falta.</translation></message>
<message><source>Leaving out a hole needs each sample's hole. Choose the hole field.</source>
  <translation>Para excluir un sondaje hay que conocer el de cada muestra. Elija el campo de sondaje.</translation></message>
<message><source>Left as NoData, as the surfaces don't cover them: {count:,} blocks.</source>
  <translation>Quedan sin datos, porque las superficies no los cubren: {count:,} bloques.</translation></message>
<message><source>Left as NoData, as they are over {distance:g} from every sample: {count:,} blocks.</source>
  <translation>Quedan sin datos, por estar a más de {distance:g} de toda muestra: {count:,} bloques.</translation></message>
<message><source>Left as NoData, because their samples lie on one line or plane, or have one value of the drift, and can't fix the trend: {count:,}. Use more samples.</source>
  <translation>Quedan sin datos, porque sus muestras están en una línea o un plano, o tienen un solo valor de la deriva, y no determinan la tendencia: {count:,}. Use más muestras.</translation></message>
<message><source>Left as NoData, in no domain: {count:,} blocks.</source>
  <translation>Quedan sin datos, fuera de todo dominio: {count:,} bloques.</translation></message>
<message><source>Left as NoData, with no value of the drift: {count:,}.</source>
  <translation>Quedan sin datos, por no tener valor de la deriva: {count:,}.</translation></message>
<message><source>Left as NoData, with too few samples in the search: {count:,}.</source>
  <translation>Quedan sin datos, por tener muy pocas muestras en la búsqueda: {count:,}.</translation></message>
<message><source>Left out, above the cut-off but outside the pit: {tonnes:,.0f} t.</source>
  <translation>Quedan fuera, sobre el corte pero fuera del rajo: {tonnes:,.0f} t.</translation></message>
<message><source>Left out, above the cut-off but unclassified: {tonnes:,.0f} t.</source>
  <translation>Quedan fuera, sobre el corte pero sin clasificar: {tonnes:,.0f} t.</translation></message>
<message><source>Left out, as they lie {where}: {count:,} of {total:,} assayed holes ({names}), with {share:.1%} of the assayed core.</source>
  <translation>Se dejan fuera, por estar {where}: {count:,} de {total:,} sondajes analizados ({names}), con el {share:.1%} del testigo analizado.</translation></message>
<message><source>Left out, below the cut-off: {tonnes:,.0f} t.</source>
  <translation>Quedan fuera, bajo el corte: {tonnes:,.0f} t.</translation></message>
<message><source>Left out, with some grade but no {name} for the cut-off: {tonnes:,.0f} t.</source>
  <translation>Quedan fuera, con alguna ley pero sin {name} para el corte: {tonnes:,.0f} t.</translation></message>
<message><source>Left out: {columns} ({reason}). To import one, name it in FIELDS.</source>
  <translation>Se omite: {columns} ({reason}). Para importar una, nómbrela en FIELDS.</translation></message>
<message><source>Left: a block in a realization of the first set, against the same in the second. Such pairs compare two methods only if both drew the same field, as turning bands do with one seed and model. Errors are taken without their sign, and lean blocks inflate relative ones.</source>
  <translation>Izquierda: un bloque en una realización del primer conjunto, contra lo mismo en el segundo. Estos pares comparan dos métodos solo si ambos generaron el mismo campo, como hacen las bandas rotantes con una misma semilla y un mismo modelo. Los errores se toman sin signo, y los bloques pobres inflan los relativos.</translation></message>
<message><source>Left: the samples' anamorphosis, its Hermite series, and the blocks'. The series swings in the tails, so the curves and the simulation use its exact sum. Right: how much of the variance the polynomials hold.</source>
  <translation>Izquierda: la anamorfosis de las muestras, su serie de Hermite y la de los bloques. La serie oscila en las colas, así que las curvas y la simulación usan su suma exacta. Derecha: cuánta varianza recogen los polinomios.</translation></message>
<message><source>Length unit</source>
  <translation>Unidad de longitud</translation></message>
<message><source>Lengthwise: dip</source>
  <translation>Longitudinal: inclinación</translation></message>
<message><source>Lets the lower tail run past the data, to this. Empty stops at the lowest sample.</source>
  <translation>Extiende la cola inferior más allá de los datos, hasta este valor. Si se deja en blanco, la cola termina en la muestra más baja.</translation></message>
<message><source>Lets the upper tail run past the data, to this. Empty stops at the highest sample.</source>
  <translation>Extiende la cola superior más allá de los datos, hasta este valor. Si se deja en blanco, la cola termina en la muestra más alta.</translation></message>
<message><source>Level {level}, centred on z {z:.10g}, of {member}.</source>
  <translation>Nivel {level}, centrado en z {z:.10g}, de {member}.</translation></message>
<message><source>Limits by domain and pass</source>
  <translation>Límites por dominio y pasada</translation></message>
<message><source>Limits of the classes</source>
  <translation>Límites de las categorías</translation></message>
<message><source>Limits on samples can't be negative. Use 0 for no limit.</source>
  <translation>Los límites de muestras no pueden ser negativos. Use 0 para no poner límite.</translation></message>
<message><source>Line {line} of the plan doesn't reach {names}, where the study's own {key} stands. Remove that to use yours.</source>
  <translation>La línea {line} del plan no alcanza a {names}, donde rige el {key} que eligió el estudio. Quítelo para usar el suyo.</translation></message>
<message><source>Line {line} of the plan has no effect: every domain has its own {key}.</source>
  <translation>La línea {line} del plan no tiene efecto: cada dominio tiene su propio {key}.</translation></message>
<message><source>Line {line} of the plan has no effect: {why}.</source>
  <translation>La línea {line} del plan no tiene efecto: {why}.</translation></message>
<message><source>Linear correlation</source>
  <translation>Correlación lineal</translation></message>
<message><source>Lines such as Dacite: 3.5; a number alone serves the rest. Higher samples count as the cap, and the log says how much metal that removes.</source>
  <translation>Líneas como Dacita: 3.5; un número solo sirve para los demás. Las muestras más altas cuentan como el tope, y el registro indica cuánto fino se quita.</translation></message>
<message><source>Lines such as Dacite: min=8/4/1, max=24, per_hole=3, per_octant=4, passes=1/2/4. Slashes part the passes' values. They overrule the numbers above, and a line with no name serves every domain.</source>
  <translation>Líneas como Dacita: min=8/4/1, max=24, por_sondaje=3, por_octante=4, pasadas=1/2/4. Las barras separan los valores de las pasadas. Prevalecen sobre los números anteriores, y una línea sin nombre sirve para todos los dominios.</translation></message>
<message><source>Lines such as Oxide: Mixed(20), Fresh(5). Oxide then also uses those neighbours' samples that lie within that distance of it. For both ways, write two lines.</source>
  <translation>Líneas como Óxido: Mixto(20), Primario(5). Óxido usa entonces también las muestras de esos vecinos que estén a menos de esa distancia de él. Para ambos sentidos, escriba dos líneas.</translation></message>
<message><source>Lithology or domain field</source>
  <translation>Campo de litología o dominio</translation></message>
<message><source>Lithology or domain table</source>
  <translation>Tabla de litología o dominios</translation></message>
<message><source>Local mean</source>
  <translation>Media local</translation></message>
<message><source>Local orientation</source>
  <translation>Orientación local</translation></message>
<message><source>Local proportions</source>
  <translation>Proporciones locales</translation></message>
<message><source>Local proportions must lie from 0 to 1, and add up to 1 in each block. These add up to between {low:.4g} and {high:.4g}. If they are percentages, divide them by 100.</source>
  <translation>Las proporciones locales deben ir de 0 a 1, y sumar 1 en cada bloque. Estas suman entre {low:.4g} y {high:.4g}. Si son porcentajes, divídalas por 100.</translation></message>
<message><source>Local proportions need a grid or a member for each category of the image ({categories}), or for all but the first. These were given: {names}. The local mean algorithm makes them from samples.</source>
  <translation>Las proporciones locales requieren una grilla o un miembro por cada litología de la imagen ({categories}), o por todas menos la primera. Se indicaron: {names}. El algoritmo de media local las calcula con muestras.</translation></message>
<message><source>Log</source>
  <translation>Registro</translation></message>
<message><source>Logged samples</source>
  <translation>Muestras mapeadas</translation></message>
<message><source>Looking north</source>
  <translation>Mirando al norte</translation></message>
<message><source>Looking west</source>
  <translation>Mirando al oeste</translation></message>
<message><source>Lower bound field</source>
  <translation>Campo de límite inferior</translation></message>
<message><source>Lowest</source>
  <translation>Mínimo</translation></message>
<message><source>Lowest and highest value</source>
  <translation>Valores mínimo y máximo</translation></message>
<message><source>Lowest possible value</source>
  <translation>Valor mínimo posible</translation></message>
<message><source>Lowest possible values</source>
  <translation>Valores mínimos posibles</translation></message>
<message><source>Made by</source>
  <translation>Origen</translation></message>
<message><source>Made on {date}. It is a draft for a competent person, and claims no compliance with any reporting code. Resources are not reserves.</source>
  <translation>Elaborada el {date}. Es un borrador para una persona competente, y no afirma cumplir ningún código de reporte. Los recursos no son reservas.</translation></message>
<message><source>Major</source>
  <translation>Mayor</translation></message>
<message><source>Make fewer realizations, or take them from 'bands' as they are made.</source>
  <translation>Genere menos realizaciones, o tómelas de «bands» a medida que se generan.</translation></message>
<message><source>Make fewer realizations, or write them to a file with write_bands.</source>
  <translation>Genere menos realizaciones, o escríbalas en un archivo con write_bands.</translation></message>
<message><source>Makes a block draw on several holes; 0 means no limit. Empty is no limit, or an eighth of the samples where kriging chooses the search.</source>
  <translation>Hace que un bloque use varios sondajes; 0 es sin límite. Si se deja en blanco, no hay límite, o es un octavo de las muestras cuando el kriging elige la búsqueda.</translation></message>
<message><source>Makes a point layer from a CSV, TSV, GSLIB, SGeMS, Excel, ODS or OMF 1 file, with any usual separator, encoding and decimal mark, and with titles or a row of units. Use it for blast holes, or for composites from another program.
In number columns, NS and the missing codes become NULL, &lt;0.01 half that, and &gt;10 the limit. The log counts each.</source>
  <translation>Crea una capa de puntos desde un archivo CSV, TSV, GSLIB, SGeMS, Excel, ODS u OMF 1, con cualquier separador, codificación y signo decimal habituales, y con títulos o una fila de unidades. Úselo para pozos de tronadura, o para compósitos de otro programa.
En las columnas numéricas, NS y los códigos de dato ausente pasan a NULL, &lt;0.01 a la mitad de eso, y &gt;10 al límite. El registro cuenta cada caso.</translation></message>
<message><source>Makes a tidy table from a file whose columns QGIS lists wrongly or can't open: one with titles above the header, a row of units, or another encoding. Use it on such assays and surveys before choosing their fields in a dialog.
Cells stay as text, so that later steps apply and count their own rules.</source>
  <translation>Crea una tabla ordenada desde un archivo que QGIS no abre o cuyas columnas lista mal: uno con títulos sobre el encabezado, una fila de unidades u otra codificación. Úselo con esos ensayos y desviaciones antes de elegir sus campos en un diálogo.
Las celdas quedan como texto, para que los pasos siguientes apliquen y cuenten sus propias reglas.</translation></message>
<message><source>Makes a training image from dense samples. Use it on the blast holes of a mined bench, to simulate the benches below with its patterns.
Each sample moves to its cell, and small gaps are filled by inverse distance (Ávalos, 2014). Larger gaps stay NoData, which simulation leaves out.</source>
  <translation>Crea una imagen de entrenamiento con muestras densas. Úselo con los pozos de tronadura de un banco explotado, para simular con sus patrones los bancos inferiores.
Cada muestra se migra a su celda, y los huecos pequeños se llenan por inverso de la distancia (Ávalos, 2014). Los mayores quedan sin datos, y la simulación los excluye.</translation></message>
<message><source>Makes an empty block model, from its lower corner and counts or around some samples. It is a GeoTIFF with a band for each level, where 1 marks the blocks to fill. Start with it: every estimate and simulation fills such a grid.</source>
  <translation>Crea un modelo de bloques vacío, a partir de su esquina inferior y su número de bloques, o en torno a unas muestras. Es un GeoTIFF con una banda por nivel, donde el 1 marca los bloques por llenar. Créelo primero: toda estimación o simulación llena una grilla como esta.</translation></message>
<message><source>Many holes lie apart at the usual spacing of {spacing:,.3g}. If they are a wider pattern around closer drilling, such as blast holes, give their spacing as SPACING.</source>
  <translation>Muchos sondajes quedan aislados con el espaciamiento habitual de {spacing:,.3g}. Si forman una malla más amplia en torno a una perforación más densa, como pozos de tronadura, indique su espaciamiento en SPACING.</translation></message>
<message><source>Many samples share a block. Where they crowd into rich ground, this model raises the mean grade: compare it with averaged points.</source>
  <translation>Muchas muestras comparten bloque. Donde se concentran en terreno rico, este modelo eleva la ley media: compárelo con los puntos promediados.</translation></message>
<message><source>Map follows</source>
  <translation>Seguir en el mapa</translation></message>
<message><source>Map values</source>
  <translation>Valores del mapa</translation></message>
<message><source>Mapping</source>
  <translation>Calculando mapas</translation></message>
<message><source>Maps the variogram in every direction of the plan, and of the vertical sections along and across its greatest continuity. Low values that reach far show where grades are most continuous (see Zúñiga, 2009).
Use the directions that it suggests for the experimental variogram.</source>
  <translation>Representa el variograma en todas las direcciones de la planta, y de las secciones verticales paralela y transversal a su mayor continuidad. Los valores bajos que llegan lejos muestran dónde las leyes son más continuas (véase Zúñiga, 2009).
Use las direcciones que sugiere para el variograma experimental.</translation></message>
<message><source>Marginal cut-off</source>
  <translation>Ley de corte marginal</translation></message>
<message><source>Maximum</source>
  <translation>Máximo</translation></message>
<message><source>Mean</source>
  <translation>Media</translation></message>
<message><source>Mean difference over the mean grade (%)</source>
  <translation>Diferencia media sobre la ley media (%)</translation></message>
<message><source>Mean error</source>
  <translation>Error medio</translation></message>
<message><source>Mean error {mean_error:.4g}, RMSE {rmse:.4g}, correlation {correlation:.3f}, slope {slope:.3f}.</source>
  <translation>Error medio {mean_error:.4g}, RMSE {rmse:.4g}, correlación {correlation:.3f}, pendiente {slope:.3f}.</translation></message>
<message><source>Mean grade</source>
  <translation>Ley media</translation></message>
<message><source>Mean grades in slabs along each axis.</source>
  <translation>Leyes medias por franjas a lo largo de cada eje.</translation></message>
<message><source>Mean grades of the compared blocks, in swaths one block wide.</source>
  <translation>Leyes medias de los bloques comparados, en franjas de un bloque de ancho.</translation></message>
<message><source>Mean of the realizations</source>
  <translation>Media de las realizaciones</translation></message>
<message><source>Mean relative error (%)</source>
  <translation>Error relativo medio (%)</translation></message>
<message><source>Mean squared error of swaths along x</source>
  <translation>Error cuadrático medio de las franjas según x</translation></message>
<message><source>Mean squared error of swaths along y</source>
  <translation>Error cuadrático medio de las franjas según y</translation></message>
<message><source>Mean squared error of swaths along z</source>
  <translation>Error cuadrático medio de las franjas según z</translation></message>
<message><source>Mean squared error of the blocks</source>
  <translation>Error cuadrático medio de los bloques</translation></message>
<message><source>Mean squared std. error</source>
  <translation>Error estand. cuadrático medio</translation></message>
<message><source>Mean std. error</source>
  <translation>Error estand. medio</translation></message>
<message><source>Mean value of each realization's own pit</source>
  <translation>Valor medio del rajo propio de cada realización</translation></message>
<message><source>Means of the covariables</source>
  <translation>Medias de las covariables</translation></message>
<message><source>Means over the test blocks.</source>
  <translation>Medias sobre los bloques de prueba.</translation></message>
<message><source>Measure</source>
  <translation>Medida</translation></message>
<message><source>Measured, indicated and inferred, by name or as 1, 2 and 3. Other blocks are left out.</source>
  <translation>Medido, indicado e inferido, por nombre o como 1, 2 y 3. Los demás bloques quedan fuera.</translation></message>
<message><source>Measures how much values differ with distance, in chosen directions, on samples or on a grid (Alfaro, 2007). Lags are centred: with a lag of 10, the bins are 0 to 5, 5 to 15, and so on, unless you give a lag tolerance.
Its table is the input of the variogram fit. The measures are those of GSLIB's gamv.</source>
  <translation>Mide cuánto difieren los valores con la distancia, en las direcciones elegidas, en muestras o en una grilla (Alfaro, 2007). Los pasos están centrados: con un paso de 10, las clases van de 0 a 5, de 5 a 15, etc., salvo que indique una tolerancia en distancia.
Su tabla es la entrada del ajuste del variograma. Las medidas son las de gamv, de GSLIB.</translation></message>
<message><source>Measuring</source>
  <translation>Calculando curvas</translation></message>
<message><source>Measuring the part of each block in the pit</source>
  <translation>Midiendo la parte de cada bloque que está en el rajo</translation></message>
<message><source>Measuring the part of each block in the solids</source>
  <translation>Midiendo la parte de cada bloque dentro de los sólidos</translation></message>
<message><source>Measuring the variogram of {name}</source>
  <translation>Midiendo el variograma de {name}</translation></message>
<message><source>Median</source>
  <translation>Mediana</translation></message>
<message><source>Member of the grid</source>
  <translation>Realización o estadística de la grilla</translation></message>
<message><source>Merge grades by domain</source>
  <translation>Combinar leyes por dominio</translation></message>
<message><source>Merge sub-blocks</source>
  <translation>Unir subbloques</translation></message>
<message><source>Merge them or drop them.</source>
  <translation>Únalos o descártelos.</translation></message>
<message><source>Merged grades</source>
  <translation>Leyes combinadas</translation></message>
<message><source>Merged over {count:,} realizations: {names}.</source>
  <translation>Combinados en {count:,} realizaciones: {names}.</translation></message>
<message><source>Mesh files</source>
  <translation>Archivos de triangulaciones</translation></message>
<message><source>Meshes: {meshes:,}. Triangles: {count:,}.</source>
  <translation>Triangulaciones: {meshes:,}. Triángulos: {count:,}.</translation></message>
<message><source>Metal</source>
  <translation>Fino</translation></message>
<message><source>Metal (share × grade)</source>
  <translation>Fino (fracción × ley)</translation></message>
<message><source>Metal (tonnage share × grade)</source>
  <translation>Fino (fracción de tonelaje × ley)</translation></message>
<message><source>Metal at risk</source>
  <translation>Fino en riesgo</translation></message>
<message><source>Metal is the share of the blocks above the cut-off times their equivalent grade: multiply it by the grid's tonnes. 'Apart' pairs each grade with another realization of the others, as if they had been simulated one by one.</source>
  <translation>El fino es la proporción de bloques sobre la ley de corte por su ley equivalente: multiplíquelo por las toneladas de la grilla. «Por separado» combina cada ley con otra realización de las demás, como si se hubieran simulado una por una.</translation></message>
<message><source>Metal price</source>
  <translation>Precio del metal</translation></message>
<message><source>Metal removed</source>
  <translation>Fino eliminado</translation></message>
<message><source>Metal removed (%)</source>
  <translation>Fino eliminado (%)</translation></message>
<message><source>Metal, truth over model</source>
  <translation>Fino, real sobre modelo</translation></message>
<message><source>Metal, {name}</source>
  <translation>Fino, {name}</translation></message>
<message><source>Method</source>
  <translation>Método</translation></message>
<message><source>Minimum</source>
  <translation>Mínimo</translation></message>
<message><source>Mining cost</source>
  <translation>Costo de mina</translation></message>
<message><source>Mining cost per tonne</source>
  <translation>Costo de mina por tonelada</translation></message>
<message><source>Minor</source>
  <translation>Menor</translation></message>
<message><source>Misfit</source>
  <translation>Desajuste</translation></message>
<message><source>Misfit: {misfit:.1%} of the variogram's level, as a weighted root mean square.</source>
  <translation>Desajuste: {misfit:.1%} del nivel del variograma, como media cuadrática ponderada.</translation></message>
<message><source>Model</source>
  <translation>Modelo</translation></message>
<message><source>Model (t)</source>
  <translation>Modelo (t)</translation></message>
<message><source>Model domains</source>
  <translation>Modelar dominios</translation></message>
<message><source>Model file</source>
  <translation>Archivo del modelo</translation></message>
<message><source>Model grade</source>
  <translation>Ley del modelo</translation></message>
<message><source>Model of {names}: {model}</source>
  <translation>Modelo de {names}: {model}</translation></message>
<message><source>Model, at the grid's support</source>
  <translation>Modelo, en el soporte de la grilla</translation></message>
<message><source>Model: {model}</source>
  <translation>Modelo: {model}</translation></message>
<message><source>Modelling makes smooth solids that honour the logs.</source>
  <translation>El modelamiento crea sólidos suaves que respetan el mapeo.</translation></message>
<message><source>Modelling the domains</source>
  <translation>Modelando los dominios</translation></message>
<message><source>Models and plans (*.txt *.ini)</source>
  <translation>Modelos y planes (*.txt *.ini)</translation></message>
<message><source>Models can't be drawn around a Gaussian or sine model with no nugget, whose kriging is unstable. Add a nugget of 1% of the sill.</source>
  <translation>No se pueden sortear modelos en torno a un modelo gaussiano o seno sin efecto pepita, cuyo kriging es inestable. Agregue un efecto pepita del 1% de la meseta.</translation></message>
<message><source>More fields</source>
  <translation>Más campos</translation></message>
<message><source>More fields, for a model of several grades. Each adds its own variogram, and its cross variograms from the samples that have both.</source>
  <translation>Más campos, para un modelo de varias leyes. Cada uno agrega su propio variograma, y sus variogramas cruzados a partir de las muestras que tienen ambas leyes.</translation></message>
<message><source>More follow the slope more closely, and take longer.</source>
  <translation>Con más se sigue mejor el talud, y se tarda más.</translation></message>
<message><source>More grades</source>
  <translation>Otras leyes</translation></message>
<message><source>More grades to estimate, such as AU_gpt; MO_ppm.</source>
  <translation>Otras leyes por estimar, como AU_gpt; MO_ppm.</translation></message>
<message><source>More grids, each averaged over the blocks above the cut-off.</source>
  <translation>Más grillas, cada una promediada en los bloques sobre la ley de corte.</translation></message>
<message><source>More holes that lie far from the rest: {count:,} ({names}).</source>
  <translation>Más sondajes alejados del resto: {count:,} ({names}).</translation></message>
<message><source>More make each realization's variogram steadier.</source>
  <translation>Con más, el variograma de cada realización es más estable.</translation></message>
<message><source>More models</source>
  <translation>Más modelos</translation></message>
<message><source>More variables</source>
  <translation>Más variables</translation></message>
<message><source>Most blocks return over {limit:,} a tonne. If that is in dollars, check the units of the prices and the grades.</source>
  <translation>La mayoría de los bloques rinde más de {limit:,} por tonelada. Si son dólares, revise las unidades de los precios y de las leyes.</translation></message>
<message><source>Most earlier nodes</source>
  <translation>Máximo de nodos previos</translation></message>
<message><source>Most holes are within 20° of horizontal. If the survey measures from the vertical, choose that for the dips in the advanced parameters.</source>
  <translation>La mayoría de los sondajes está a menos de 20° de la horizontal. Si las inclinaciones se miden desde la vertical, indíquelo en los parámetros avanzados.</translation></message>
<message><source>Most known nodes</source>
  <translation>Máximo de nodos conocidos</translation></message>
<message><source>Most memory for a run, in MB (0 is what is free)</source>
  <translation>Memoria máxima por ejecución, en MB (0 es la que esté libre)</translation></message>
<message><source>Most of the image is interpolated, so its patterns are smoother than the deposit's. Use larger cells, or denser samples.</source>
  <translation>La mayor parte de la imagen está interpolada, así que sus patrones son más suaves que los del yacimiento. Use celdas mayores, o muestras más densas.</translation></message>
<message><source>Most of the local mean lies outside the training image's values, {low:.4g} to {high:.4g}. Check that both are of one variable, in one unit.</source>
  <translation>La mayor parte de la media local queda fuera de los valores de la imagen de entrenamiento, de {low:.4g} a {high:.4g}. Compruebe que ambas sean de la misma variable, en la misma unidad.</translation></message>
<message><source>Most samples</source>
  <translation>Máximo de muestras</translation></message>
<message><source>Most samples per hole</source>
  <translation>Máximo de muestras por sondaje</translation></message>
<message><source>Most samples per octant</source>
  <translation>Máximo de muestras por octante</translation></message>
<message><source>Multiple grids</source>
  <translation>Multigrillas</translation></message>
<message><source>Multiple grids number from 1 to {most}.</source>
  <translation>El número de multigrillas va de 1 a {most}.</translation></message>
<message><source>Multiples of the revenue, for nested pits, such as 0.6, 0.8, 1, 1.2.</source>
  <translation>Múltiplos del ingreso, para rajos anidados, como 0.6, 0.8, 1, 1.2.</translation></message>
<message><source>N</source>
  <translation>N</translation></message>
<message><source>N NE E SE S SW W NW</source>
  <translation>N NE E SE S SO O NO</translation></message>
<message><source>Name at least one field, and a known rule for negatives and overlaps.</source>
  <translation>Indique al menos un campo, y una regla conocida para los negativos y los traslapes.</translation></message>
<message><source>Name columns for their variable</source>
  <translation>Nombrar las columnas según su variable</translation></message>
<message><source>Name field</source>
  <translation>Campo del nombre</translation></message>
<message><source>Name field of the polygons</source>
  <translation>Campo de nombre de los polígonos</translation></message>
<message><source>Name field of the solids</source>
  <translation>Campo con el nombre de los sólidos</translation></message>
<message><source>Name of the new column</source>
  <translation>Nombre de la columna nueva</translation></message>
<message><source>Name of the result</source>
  <translation>Nombre del resultado</translation></message>
<message><source>Names, with semicolons between. Empty takes all. Those like cu_r1, cu_r2 are realizations of one variable.</source>
  <translation>Nombres separados por punto y coma. Si se deja en blanco, se usan todas. Las del tipo cu_r1, cu_r2 son realizaciones de una variable.</translation></message>
<message><source>Nearest neighbour</source>
  <translation>Vecino más cercano</translation></message>
<message><source>Nearest neighbour estimate of {name}</source>
  <translation>Estimación de {name} por vecino más cercano</translation></message>
<message><source>Nearest sample</source>
  <translation>Muestra más cercana</translation></message>
<message><source>Needed if a price, a recovery or a cost names a domain.</source>
  <translation>Se necesita si un precio, una recuperación o un costo nombra un dominio.</translation></message>
<message><source>Needed if a slope names a domain.</source>
  <translation>Se necesita si un talud nombra un dominio.</translation></message>
<message><source>Needed if this model has one.</source>
  <translation>Se necesita si este modelo tiene una.</translation></message>
<message><source>Needed only for a raster that doesn't name its categories.</source>
  <translation>Solo hace falta con un ráster que no nombra sus litologías.</translation></message>
<message><source>Needed with 3-D samples.</source>
  <translation>Necesario con muestras 3D.</translation></message>
<message><source>Negative estimates, kept: {count:,}, down to {lowest:.4g}.</source>
  <translation>Estimaciones negativas, conservadas: {count:,}, hasta {lowest:.4g}.</translation></message>
<message><source>Negative estimates, set to zero: {count:,}.</source>
  <translation>Estimaciones negativas, llevadas a cero: {count:,}.</translation></message>
<message><source>Negative is down.</source>
  <translation>Negativa es hacia abajo.</translation></message>
<message><source>Negative values, taken as they are: {count:,}. If they are laboratory codes, add them to the codes for missing values.</source>
  <translation>Valores negativos, tomados tal cual: {count:,}. Si son códigos de laboratorio, añádalos a los códigos de dato ausente.</translation></message>
<message><source>Negative weights</source>
  <translation>Ponderadores negativos</translation></message>
<message><source>Nested pits</source>
  <translation>Rajos anidados</translation></message>
<message><source>Nested pits need each block's revenue and processing cost. Give both.</source>
  <translation>Los rajos anidados necesitan el ingreso y el costo de planta de cada bloque. Indique ambos.</translation></message>
<message><source>Net smelter return</source>
  <translation>Retorno neto de fundición</translation></message>
<message><source>New block size</source>
  <translation>Nuevo tamaño de bloque</translation></message>
<message><source>New blocks must be whole multiples of the grid's, {size}, along each axis.</source>
  <translation>Los bloques nuevos deben ser múltiplos enteros de los de la grilla, {size}, en cada eje.</translation></message>
<message><source>New blocks that are only partly filled: {count:,}. Counted whole, they raise the tonnes by {excess:.1%}: give grade-tonnage the proportion output.</source>
  <translation>Bloques nuevos ocupados solo en parte: {count:,}. Contados enteros, elevan el tonelaje en {excess:.1%}: entregue la salida de proporción a las curvas tonelaje-ley.</translation></message>
<message><source>New grid: {grid}, by {method}.</source>
  <translation>Grilla nueva: {grid}, por {method}.</translation></message>
<message><source>No Dask scheduler answers at {address}. Check the address, which looks like tcp://host:8786, and that the scheduler is running; or leave it empty to work on this computer.</source>
  <translation>Ningún planificador de Dask responde en {address}. Revise la dirección, que tiene la forma tcp://host:8786, y que el planificador esté en marcha; o déjela vacía para trabajar en este equipo.</translation></message>
<message><source>No assayed hole is in the extent ({extent}). The holes lie in {holes}. Check the extent and its coordinate system.</source>
  <translation>No hay ningún sondaje analizado en la extensión ({extent}). Los sondajes están en {holes}. Revise la extensión y su sistema de coordenadas.</translation></message>
<message><source>No block gets a domain. Check the extents, the elevations and the coordinate systems.</source>
  <translation>Ningún bloque recibe un dominio. Revise las extensiones, las cotas y los sistemas de coordenadas.</translation></message>
<message><source>No block has a grade, a density and a proportion together. Check those grids.</source>
  <translation>Ningún bloque tiene a la vez ley, densidad y proporción. Revise esas grillas.</translation></message>
<message><source>No block has a grade, tonnes, a class and a place in the pit together. Check those grids.</source>
  <translation>Ningún bloque tiene a la vez ley, tonelaje, categoría y un lugar en el rajo. Revise esas grillas.</translation></message>
<message><source>No block has a value in every model. Check the grids.</source>
  <translation>Ningún bloque tiene valor en todos los modelos. Revise las grillas.</translation></message>
<message><source>No block has both a model's grade and a true one. Check that they cover the same ground.</source>
  <translation>Ningún bloque tiene a la vez ley del modelo y ley real. Compruebe que cubran el mismo terreno.</translation></message>
<message><source>No block has both a true value and realizations. Check the two grids.</source>
  <translation>Ningún bloque tiene a la vez un valor real y realizaciones. Revise las dos grillas.</translation></message>
<message><source>No block has both a value and a domain. Check the grid of domains.</source>
  <translation>Ningún bloque tiene a la vez valor y dominio. Revise la grilla de dominios.</translation></message>
<message><source>No block has these domains, so they are not used: {names}.</source>
  <translation>Ningún bloque tiene estos dominios, así que no se usan: {names}.</translation></message>
<message><source>No block is inside. Check the elevations and the coordinate systems.</source>
  <translation>Ningún bloque queda dentro. Revise las cotas y los sistemas de coordenadas.</translation></message>
<message><source>No block of the grid has a domain, so there is nothing to fill. Check the grid of domains.</source>
  <translation>Ningún bloque de la grilla tiene dominio, así que no hay nada que llenar. Revise la grilla de dominios.</translation></message>
<message><source>No block of the grid is supported by assayed core. Use smaller blocks or a longer distance.</source>
  <translation>Ningún bloque de la grilla está respaldado por testigo analizado. Use bloques menores o una distancia mayor.</translation></message>
<message><source>No block of {name} is negative. Check that it holds values less their costs, and not grades or revenue.</source>
  <translation>Ningún bloque de {name} es negativo. Revise que contenga valores con sus costos descontados, y no leyes ni ingresos.</translation></message>
<message><source>No block pays for its processing. Check the units of the prices and the grades.</source>
  <translation>Ningún bloque paga su procesamiento. Revise las unidades de los precios y de las leyes.</translation></message>
<message><source>No block pays for the waste above it, so there is no pit.</source>
  <translation>Ningún bloque paga el estéril que tiene encima, así que no hay rajo.</translation></message>
<message><source>No block with a value has the domain '{name}'. Choose one of: {names}.</source>
  <translation>Ningún bloque con valor tiene el dominio «{name}». Elija uno de estos: {names}.</translation></message>
<message><source>No block's centre is in {names}, so no block has that domain.</source>
  <translation>Ningún centro de bloque está en {names}, por lo que ningún bloque tiene ese dominio.</translation></message>
<message><source>No block's most central sample is of {names}, so no log says where that is. Use smaller blocks, or group it with another category.</source>
  <translation>En ningún bloque la muestra más central es de {names}, así que el mapeo no indica dónde está. Use bloques menores, o agrúpela con otra litología.</translation></message>
<message><source>No cap.</source>
  <translation>Sin tope.</translation></message>
<message><source>No composite has enough data. Use a shorter length or a lower least coverage.</source>
  <translation>Ningún compósito tiene datos suficientes. Use un largo menor o una cobertura mínima más baja.</translation></message>
<message><source>No composite lies inside the solids. Check that both are in the same coordinates.</source>
  <translation>Ningún compósito queda dentro de los sólidos. Compruebe que ambos estén en las mismas coordenadas.</translation></message>
<message><source>No direction dips, so the vertical range is a guess. Add 0/-90 or downhole.</source>
  <translation>Ninguna dirección se inclina, así que el alcance vertical es una conjetura. Añada 0/-90 o downhole.</translation></message>
<message><source>No grade field is chosen, so only the categories are composited.</source>
  <translation>No se eligió un campo de ley, así que solo se compositan las litologías.</translation></message>
<message><source>No grid is named {name}. The grids are: {names}. A category's name goes in quotes.</source>
  <translation>Ninguna grilla se llama {name}. Las grillas son: {names}. El nombre de una litología o de un dominio va entre comillas.</translation></message>
<message><source>No hole ({ours}) enters a solid ({theirs}). Check the elevations and the coordinate systems.</source>
  <translation>Ningún sondaje ({ours}) entra en un sólido ({theirs}). Revise las cotas y los sistemas de coordenadas.</translation></message>
<message><source>No hole crosses such a contact with samples on both sides. Check the domains.</source>
  <translation>Ningún sondaje cruza un contacto así con muestras a ambos lados. Revise los dominios.</translation></message>
<message><source>No hole has a value of {field}. Check the tables.</source>
  <translation>Ningún sondaje tiene un valor de {field}. Revise las tablas.</translation></message>
<message><source>No hole of {table} ({theirs}) is among the collars ({ours}). Check that the tables belong together, and the column that names the holes.</source>
  <translation>Ningún sondaje de {table} ({theirs}) está entre los collares ({ours}). Compruebe que las tablas se correspondan, y la columna que nombra los sondajes.</translation></message>
<message><source>No lag has {least} pairs. Use longer lags.</source>
  <translation>Ningún paso tiene {least} pares. Use pasos más largos.</translation></message>
<message><source>No map: there are no pairs, or the values are equal.</source>
  <translation>No hay mapa: no hay pares, o los valores son iguales.</translation></message>
<message><source>No model was given, and none can be fitted. {cause} Or type a model.</source>
  <translation>No se indicó un modelo, y no se puede ajustar ninguno. {cause} O escriba un modelo.</translation></message>
<message><source>No model was given, and none can be fitted: that takes {count} samples, with several outside the commonest category. Type a model.</source>
  <translation>No se indicó un modelo, y no se puede ajustar ninguno: hacen falta {count} muestras, con varias fuera de la litología más frecuente. Escriba un modelo.</translation></message>
<message><source>No model was given, and one can be fitted only to 30 samples or more whose bounds are classes between the same few thresholds. Type a model.</source>
  <translation>No se indicó un modelo, y solo se puede ajustar uno a 30 muestras o más cuyos límites sean clases entre unos pocos umbrales comunes. Escriba un modelo.</translation></message>
<message><source>No pair of samples falls in any lag. Use longer lags or a wider tolerance.</source>
  <translation>Ningún par de muestras cae en algún paso. Use pasos más largos o una tolerancia mayor.</translation></message>
<message><source>No pairs. Try a longer lag
or a wider tolerance.</source>
  <translation>No hay pares. Pruebe con más
paso o más tolerancia.</translation></message>
<message><source>No pit constrains the figures.</source>
  <translation>Ningún rajo limita las cifras.</translation></message>
<message><source>No point ({ours}) lies in any domain ({theirs}). Check the elevations and the coordinate systems.</source>
  <translation>Ningún punto ({ours}) está en un dominio ({theirs}). Revise las cotas y los sistemas de coordenadas.</translation></message>
<message><source>No proposed cap is applied. Type it in the plan, or tick APPLY_CAPS.</source>
  <translation>No se aplica ningún tope propuesto. Escríbalo en el plan, o marque APPLY_CAPS.</translation></message>
<message><source>No sample has any of the domains {names}. The samples' are: {sampled}. Make the names agree.</source>
  <translation>Ninguna muestra tiene alguno de los dominios {names}. Los de las muestras son: {sampled}. Haga coincidir los nombres.</translation></message>
<message><source>No sample has enough others in its search. Widen the search, or lower the fewest samples.</source>
  <translation>Ninguna muestra tiene suficientes vecinas en su búsqueda. Amplíe la búsqueda, o reduzca el mínimo de muestras.</translation></message>
<message><source>No sample has the domain '{name}'. Choose one of: {names}.</source>
  <translation>Ninguna muestra tiene el dominio «{name}». Elija uno de estos: {names}.</translation></message>
<message><source>No sample has {axis} between {low:.10g} and {high:.10g}, which is most of the grid: {below:,} lie before that and {above:,} beyond. Check for a stray collar, and give a greatest distance from the samples.</source>
  <translation>Ninguna muestra tiene {axis} entre {low:.10g} y {high:.10g}, que es la mayor parte de la grilla: {below:,} quedan antes y {above:,} después. Busque un collar mal ubicado e indique una distancia máxima a las muestras.</translation></message>
<message><source>No sample is in the search around {name}. Widen it.</source>
  <translation>No hay muestras en la búsqueda en torno a {name}. Amplíela.</translation></message>
<message><source>No sample lies in a block with a drift. Choose the samples' drift field.</source>
  <translation>Ninguna muestra cae en un bloque con deriva. Elija el campo de deriva de las muestras.</translation></message>
<message><source>No sample lies in a cell of the grid. Choose another grid, or none.</source>
  <translation>Ninguna muestra cae en una celda de la grilla. Elija otra grilla, o ninguna.</translation></message>
<message><source>No sample lies within a window of the grid. Widen the window.</source>
  <translation>No hay muestras a menos de una ventana de la grilla. Amplíe la ventana.</translation></message>
<message><source>No sample of {name} is within {reach:g} of {what}, so that boundary stays hard.</source>
  <translation>Ninguna muestra de {name} está a menos de {reach:g} de {what}, por lo que esa frontera sigue siendo dura.</translation></message>
<message><source>No section meets a block with a value, or a sample. Check the lines and the spacing.</source>
  <translation>Ninguna sección corta un bloque con valor ni una muestra. Revise las líneas y el espaciamiento.</translation></message>
<message><source>No slope names a domain, so the domains are not used.</source>
  <translation>Ningún talud nombra un dominio, así que los dominios no se usan.</translation></message>
<message><source>No solid is named '{name}'. The solids are: {names}.</source>
  <translation>Ningún sólido se llama «{name}». Los sólidos son: {names}.</translation></message>
<message><source>No solid reaches the grid. Check their coordinates and their units.</source>
  <translation>Ningún sólido llega a la grilla. Revise sus coordenadas y sus unidades.</translation></message>
<message><source>No sub-block has its centre in a solid. Split the blocks more finely.</source>
  <translation>Ningún subbloque tiene su centro en un sólido. Divida más los bloques.</translation></message>
<message><source>No template of {template} cells fits in the training image clear of its NoData. Use a smaller template, or fill the image's gaps.</source>
  <translation>Ninguna plantilla de {template} celdas cabe en la imagen de entrenamiento sin tocar celdas sin datos. Use una plantilla menor, o llene los huecos de la imagen.</translation></message>
<message><source>No topography was given.</source>
  <translation>No se indicó una topografía.</translation></message>
<message><source>No weights were given, so the samples are declustered: each weighs as the drilled ground nearest to it, up to {reach:.4g} away.</source>
  <translation>No se dieron ponderadores, así que las muestras se desagrupan: cada una pesa según el terreno perforado más cercano a ella, hasta una distancia de {reach:.4g}.</translation></message>
<message><source>NoData blocks stay NoData.</source>
  <translation>Los bloques sin datos siguen sin datos.</translation></message>
<message><source>NoData is written as {code:.0f}.</source>
  <translation>Los bloques sin datos se escriben como {code:.0f}.</translation></message>
<message><source>Normal scores</source>
  <translation>Valores gaussianos</translation></message>
<message><source>Normal scores back to grades</source>
  <translation>Transformar valores gaussianos a leyes</translation></message>
<message><source>Northing</source>
  <translation>Norte</translation></message>
<message><source>Not compared, as the earlier model lacks them: {names}.</source>
  <translation>No se comparan, porque faltan en el modelo anterior: {names}.</translation></message>
<message><source>Not from this run: {names}. They may have been changed since an earlier one, so they stay. Move or delete them.</source>
  <translation>No son de esta ejecución: {names}. Pueden haber sido modificados desde una anterior, por lo que se conservan. Muévalos o elimínelos.</translation></message>
<message><source>Nothing reaches the cut-off. Check it and its unit.</source>
  <translation>Nada alcanza la ley de corte. Revise su valor y su unidad.</translation></message>
<message><source>Nugget</source>
  <translation>Efecto pepita</translation></message>
<message><source>Number of lags</source>
  <translation>Número de pasos</translation></message>
<message><source>Number of realizations</source>
  <translation>Número de realizaciones</translation></message>
<message><source>Numbers in an expression have a decimal point, as in 0.5.</source>
  <translation>En una expresión los números llevan punto decimal, como 0.5.</translation></message>
<message><source>Numbers that mean no value, or the word none. Magnitudes from 1e20 always do.</source>
  <translation>Números que significan dato ausente, o la palabra none si no hay ninguno. Las magnitudes desde 1e20 siempre lo significan.</translation></message>
<message><source>Numbers, or categories with names.</source>
  <translation>Números, o dominios con nombre.</translation></message>
<message><source>OMF 1 (*.omf)</source>
  <translation>OMF 1 (*.omf)</translation></message>
<message><source>OMF element</source>
  <translation>Elemento OMF</translation></message>
<message><source>Oblique</source>
  <translation>Oblicua</translation></message>
<message><source>Octants follow the search's axes; 2-D data have four. 0 means no limit.</source>
  <translation>Los octantes siguen los ejes de la búsqueda; los datos 2D tienen cuatro. 0 es sin límite.</translation></message>
<message><source>Of all the rock in each block.</source>
  <translation>De toda la roca de cada bloque.</translation></message>
<message><source>Of grades, or of categories.</source>
  <translation>De leyes, o de litologías o dominios.</translation></message>
<message><source>Of samples, of frozen nodes and of the other pasted nodes.</source>
  <translation>De las muestras, de los nodos congelados y de los demás nodos pegados.</translation></message>
<message><source>Of sub-blocks. Empty writes it beside the output.</source>
  <translation>Por los subbloques. Si se deja en blanco, se escribe junto a la salida.</translation></message>
<message><source>Of the blast holes.</source>
  <translation>De los pozos de tronadura.</translation></message>
<message><source>Of the grid's y axis, in degrees.</source>
  <translation>Del eje y de la grilla, en grados.</translation></message>
<message><source>Of the main grade, by turning bands with {points} points a block.</source>
  <translation>De la ley principal, por bandas rotantes con una discretización de {points} puntos.</translation></message>
<message><source>Of the normal scores, for simulation. Fitted by likelihood.</source>
  <translation>De los valores gaussianos, para simular. Ajustado por verosimilitud.</translation></message>
<message><source>Of the stated rock, {tonnes:,.0f} t have no {name}, and count with none of it.</source>
  <translation>De la roca declarada, {tonnes:,.0f} t no tienen {name}, y cuentan con ley cero.</translation></message>
<message><source>Of the waste, {tonnes:,.0f} t have no value.</source>
  <translation>Del estéril, {tonnes:,.0f} t no tienen valor asignado.</translation></message>
<message><source>Of {count:,} block centres tried, in two solids: {both:,}; not in the solid of their own domain: {differing:,}.</source>
  <translation>De {count:,} centros de bloque probados, en dos sólidos: {both:,}; fuera del sólido de su propio dominio: {differing:,}.</translation></message>
<message><source>Of {count} cell sizes from {low:g} to {high:g}, {size:g} gives the {extreme} mean.</source>
  <translation>De {count} tamaños de celda entre {low:g} y {high:g}, {size:g} da la {extreme} media.</translation></message>
<message><source>On one grid. Realization k of each goes with realization k of the others.</source>
  <translation>Sobre una misma grilla. La realización k de cada una va con la realización k de las demás.</translation></message>
<message><source>On the right is their Q-Q plot, from the 1st to the 99th percentile.</source>
  <translation>A la derecha está su gráfico Q-Q, del percentil 1 al 99.</translation></message>
<message><source>On the same blocks, or on smaller ones.</source>
  <translation>En los mismos bloques, o en otros menores.</translation></message>
<message><source>On the same grid and of the same support.</source>
  <translation>En la misma grilla y con el mismo soporte.</translation></message>
<message><source>On the same grid, such as a nearest neighbour estimate.</source>
  <translation>En la misma grilla, como una estimación por vecino más cercano.</translation></message>
<message><source>On the same grid.</source>
  <translation>En la misma grilla.</translation></message>
<message><source>On the same grid. With no drift field, each sample takes its block's value.</source>
  <translation>En la misma grilla. Sin campo de deriva, cada muestra toma el valor de su bloque.</translation></message>
<message><source>On the same grid: the output of the local mean, or a grid for each category, named after it or in the order of the codes. The first may be left out.</source>
  <translation>En la misma grilla: la salida de la media local, o una grilla por litología, con su nombre o en el orden de los códigos. La primera puede omitirse.</translation></message>
<message><source>On the volume's mean grade.</source>
  <translation>Sobre la ley media del volumen.</translation></message>
<message><source>One chain can't show that this sampler has converged. Make two realizations or more, or use the Hamiltonian sampler.</source>
  <translation>Una sola cadena no puede mostrar que este muestreador convergió. Haga dos realizaciones o más, o use el muestreador hamiltoniano.</translation></message>
<message><source>One domain only</source>
  <translation>Solo un dominio</translation></message>
<message><source>One domain, everywhere</source>
  <translation>Un dominio, en toda la grilla</translation></message>
<message><source>One for all the grades, or one for each. Empty stops at the highest sample, unless each realization draws its own model.</source>
  <translation>Uno para todas las leyes, o uno para cada una. Si se deja en blanco, se llega hasta la muestra más alta, salvo que cada realización sortee su propio modelo.</translation></message>
<message><source>One for all the grades, or one for each. Empty stops at the lowest sample.</source>
  <translation>Uno para todas las leyes, o uno para cada una. Si se deja en blanco, se llega hasta la muestra más baja.</translation></message>
<message><source>One for each grade, such as 1; 0.6. The report then gives the band of the equivalent grade's metal, from 19 realizations or more. Empty gives the grades equal shares in it.</source>
  <translation>Uno para cada ley, como 1; 0.6. El informe da entonces la banda del fino de la ley equivalente, con 19 realizaciones o más. Si se deja en blanco, las leyes aportan partes iguales.</translation></message>
<message><source>One grid is 2-D and the other 3-D. Give two of a kind.</source>
  <translation>Una grilla es 2D y la otra 3D. Indique dos del mismo tipo.</translation></message>
<message><source>One line, which may bend.</source>
  <translation>Una sola línea, que puede ser quebrada.</translation></message>
<message><source>One self-contained web page, with plots.</source>
  <translation>Una página web, en un solo archivo, con gráficos.</translation></message>
<message><source>One self-contained web page. The folder gets it too, as report.html.</source>
  <translation>Una página web, en un solo archivo. También queda en la carpeta, como report.html.</translation></message>
<message><source>One serves every indicator; or give a line each, which starts with its category or threshold and a colon. Empty fits them, and reports them.</source>
  <translation>Uno solo sirve para todos los indicadores; o indique una línea para cada uno, que empiece con su litología o umbral y dos puntos. Si se deja en blanco, se ajustan y se informan.</translation></message>
<message><source>One shared path is many times faster, but its realizations share the small errors of its neighbourhoods.</source>
  <translation>Un camino compartido es muchas veces más rápido, pero sus realizaciones comparten los pequeños errores de sus vecindades.</translation></message>
<message><source>One size, or x, y, z. The wide drill spacing is a good choice. Empty scans sizes for the most declustered mean.</source>
  <translation>Un tamaño, o x, y, z. El espaciamiento amplio de los sondajes es una buena elección. Si se deja en blanco, se prueban varios tamaños y se toma la media más desagrupada.</translation></message>
<message><source>One under half the length can join the composite above it.</source>
  <translation>Uno de menos de medio largo puede unirse al compósito anterior.</translation></message>
<message><source>One unit of length is {metres:g} m.</source>
  <translation>Una unidad de longitud es {metres:g} m.</translation></message>
<message><source>One web page.</source>
  <translation>Una página web.</translation></message>
<message><source>One, or two as in Oxide; Sulphide. Empty takes every kind of contact.</source>
  <translation>Uno, o dos como en Óxido; Sulfuro. Si se deja en blanco, se usan todos los tipos de contacto.</translation></message>
<message><source>Only Filtersim with a classifier has classes of patterns. Choose one.</source>
  <translation>Solo Filtersim con un clasificador tiene clases de patrones. Elija uno.</translation></message>
<message><source>Only a model or a term adds to a model, and not {given}. Read a text with parse_model, and take a fit's model.</source>
  <translation>A un modelo solo se le suma un modelo o un término, y no {given}. Lea un texto con parse_model, y de un ajuste tome su modelo.</translation></message>
<message><source>Only kriging has a variance, and so standardized errors.</source>
  <translation>Solo el kriging tiene varianza y, por tanto, errores estandarizados.</translation></message>
<message><source>Only kriging uses covariables. Choose it, or leave them empty.</source>
  <translation>Solo el kriging usa covariables. Elíjalo, o déjelas en blanco.</translation></message>
<message><source>Only one bracket of the rule is named '{name}', so it shares its field with no other. Check the spelling.</source>
  <translation>Solo un paréntesis de la regla se llama «{name}», así que no comparte su campo con ningún otro. Revise cómo está escrito.</translation></message>
<message><source>Only one model has a grid for the cut-off. Give both one, or neither.</source>
  <translation>Solo un modelo tiene grilla para el corte. Indique una para ambos, o para ninguno.</translation></message>
<message><source>Only one model has a pit, so the rock outside it counts as a change.</source>
  <translation>Solo un modelo tiene rajo, así que la roca fuera de él cuenta como un cambio.</translation></message>
<message><source>Only one model has classes, so all their rock is compared as one.</source>
  <translation>Solo un modelo tiene categorías, así que toda su roca se compara junta.</translation></message>
<message><source>Only one sample in {every:,} is drawn, since the limit is {limit:,}.</source>
  <translation>Solo se dibuja una muestra de cada {every:,}, pues el límite es {limit:,}.</translation></message>
<message><source>Only samples with a grade then count.</source>
  <translation>Entonces solo cuentan las muestras con ley.</translation></message>
<message><source>Only the first {count} directions are drawn.</source>
  <translation>Solo se dibujan las primeras {count} direcciones.</translation></message>
<message><source>Only the first {count} fields are drawn.</source>
  <translation>Solo se dibujan los primeros {count} campos.</translation></message>
<message><source>Only the holes in</source>
  <translation>Solo los sondajes en</translation></message>
<message><source>Only the main area of drilling</source>
  <translation>Solo el sector perforado principal</translation></message>
<message><source>Only the power shape takes an exponent, as in power(1, exponent=1.5).</source>
  <translation>Solo la forma de potencia lleva exponente, como en potencia(1, exponente=1.5).</translation></message>
<message><source>Only the {count} largest domains are compared.</source>
  <translation>Solo se comparan los {count} dominios más grandes.</translation></message>
<message><source>Only {name} is left out, and the covariables of the same samples are used. That tests the filling of missing assays, and flatters a block model.</source>
  <translation>Solo se deja fuera {name}, y se usan las covariables de las mismas muestras. Eso prueba el relleno de ensayos faltantes, y es optimista para un modelo de bloques.</translation></message>
<message><source>Only {name} is simulated, and the other grades enter the cut-off at their estimates. So this band is narrower than the whole doubt.</source>
  <translation>Solo se simula {name}, y las demás leyes entran en el corte con sus estimaciones. Por eso esta banda es más estrecha que la duda total.</translation></message>
<message><source>Opacity</source>
  <translation>Opacidad</translation></message>
<message><source>Open Krige with these samples and models.</source>
  <translation>Abrir el kriging de bloques con estas muestras y estos modelos.</translation></message>
<message><source>Open a model file</source>
  <translation>Abrir un archivo de modelos</translation></message>
<message><source>Open surfaces</source>
  <translation>Superficies abiertas</translation></message>
<message><source>Open these layers in 3-D, in the browser.</source>
  <translation>Abrir estas capas en 3D, en el navegador.</translation></message>
<message><source>Open…</source>
  <translation>Abrir…</translation></message>
<message><source>Or a grid</source>
  <translation>O una grilla</translation></message>
<message><source>Or a grid of domains</source>
  <translation>O una grilla de dominios</translation></message>
<message><source>Or a grid of scores</source>
  <translation>O una grilla de valores gaussianos</translation></message>
<message><source>Or a level</source>
  <translation>O un nivel</translation></message>
<message><source>Or a line's ends</source>
  <translation>O los extremos de una línea</translation></message>
<message><source>Or a percentile</source>
  <translation>O un percentil</translation></message>
<message><source>Or a section line</source>
  <translation>O una línea de sección</translation></message>
<message><source>Or an azimuth</source>
  <translation>O un azimut</translation></message>
<message><source>Or ask for less: fewer realizations, larger blocks or fewer outputs.</source>
  <translation>O pida menos: menos realizaciones, bloques mayores o menos salidas.</translation></message>
<message><source>Or blast holes</source>
  <translation>O pozos de tronadura</translation></message>
<message><source>Or factors</source>
  <translation>O factores</translation></message>
<message><source>Or polygons</source>
  <translation>O polígonos</translation></message>
<message><source>Or samples</source>
  <translation>O muestras</translation></message>
<message><source>Or section lines</source>
  <translation>O líneas de sección</translation></message>
<message><source>Order relations</source>
  <translation>Relaciones de orden</translation></message>
<message><source>Ordinary kriging follows local means, at the cost of more variance.</source>
  <translation>El kriging ordinario sigue las medias locales, a costa de más varianza.</translation></message>
<message><source>Ordinary kriging takes the mean from the nearby samples.</source>
  <translation>El kriging ordinario toma la media de las muestras cercanas.</translation></message>
<message><source>Ore</source>
  <translation>Mineral</translation></message>
<message><source>Ore and waste called right</source>
  <translation>Acierto en mineral y estéril</translation></message>
<message><source>Ore to waste (t)</source>
  <translation>Mineral a botadero (t)</translation></message>
<message><source>Orientation</source>
  <translation>Orientación</translation></message>
<message><source>Origin</source>
  <translation>Origen</translation></message>
<message><source>Origins</source>
  <translation>Orígenes</translation></message>
<message><source>Other cut-offs</source>
  <translation>Otras leyes de corte</translation></message>
<message><source>Other cut-offs. Empty takes a few round ones.</source>
  <translation>Otras leyes de corte. Si se deja en blanco, se usan algunas redondas.</translation></message>
<message><source>Other fields that tell of the grade, for cokriging. They help most where the grade itself was not assayed. Each sill of the model is then a matrix, as in [2 | -0.5 1] nugget, and the search takes the most samples of each field.</source>
  <translation>Otros campos que informan sobre la ley, para el cokriging. Ayudan sobre todo donde la ley misma no fue analizada. Cada meseta del modelo es entonces una matriz, como en [2 | -0.5 1] nugget, y la búsqueda toma el máximo de muestras de cada campo.</translation></message>
<message><source>Other realizations on the same grid, to compare.</source>
  <translation>Otras realizaciones en la misma grilla, para comparar.</translation></message>
<message><source>Other samples</source>
  <translation>Otras muestras</translation></message>
<message><source>Otherwise a composite takes the category that fills most of it.</source>
  <translation>Si no, el compósito toma la litología que ocupa su mayor parte.</translation></message>
<message><source>Otherwise they are kept. They are counted either way.</source>
  <translation>Si no, se conservan. En ambos casos se cuentan.</translation></message>
<message><source>Output folder</source>
  <translation>Carpeta de salida</translation></message>
<message><source>Over the pit, the ground is up to {height:,.1f} above the grid's top, and that rock costs nothing, so the value is too high. Widen the grid.</source>
  <translation>Sobre el rajo, el terreno está hasta {height:,.1f} por encima del techo de la grilla, y esa roca no cuesta nada, así que el valor es demasiado alto. Amplíe la grilla.</translation></message>
<message><source>Overall slopes</source>
  <translation>Ángulos de talud global</translation></message>
<message><source>PDF files (*.pdf)</source>
  <translation>Archivos PDF (*.pdf)</translation></message>
<message><source>Pages</source>
  <translation>Páginas</translation></message>
<message><source>Pages: {count:,}.</source>
  <translation>Páginas: {count:,}.</translation></message>
<message><source>Paired realizations</source>
  <translation>Realizaciones pareadas</translation></message>
<message><source>Paired values</source>
  <translation>Valores pareados</translation></message>
<message><source>Pairs</source>
  <translation>Pares</translation></message>
<message><source>Pairs are formed within each domain.</source>
  <translation>Los pares se forman dentro de cada dominio.</translation></message>
<message><source>Partial blocks weigh that much.</source>
  <translation>Los bloques parciales pesan en esa medida.</translation></message>
<message><source>Parts of a total can't be negative, and {name} is in {count:,} samples. If those are laboratory codes, add them to the codes for missing values.</source>
  <translation>Las partes de un total no pueden ser negativas, y {name} lo es en {count:,} muestras. Si son códigos de laboratorio, agréguelos a los códigos de valores faltantes.</translation></message>
<message><source>Pass {number}. {search}</source>
  <translation>Pasada {number}. {search}</translation></message>
<message><source>Passes are increasing factors above zero, such as 1, 2, 4.</source>
  <translation>Las pasadas son factores crecientes mayores que cero, como 1, 2, 4.</translation></message>
<message><source>Path</source>
  <translation>Camino</translation></message>
<message><source>Pattern frequencies</source>
  <translation>Frecuencias de patrones</translation></message>
<message><source>Pit</source>
  <translation>Rajo</translation></message>
<message><source>Pit shell</source>
  <translation>Rajo óptimo (pit)</translation></message>
<message><source>Pit's surface</source>
  <translation>Superficie del rajo</translation></message>
<message><source>Pit's value</source>
  <translation>Valor del rajo</translation></message>
<message><source>Pit's value in each realization</source>
  <translation>Valor del rajo en cada realización</translation></message>
<message><source>Pit, triangulated</source>
  <translation>Rajo triangulado</translation></message>
<message><source>Places the holes by minimum curvature, and averages their assays over even lengths, benches or whole intercepts, weighting by length. Each composite is a 3-D point with its grades and their assayed lengths. Use it first: estimation needs samples of one support (Alfaro, 2007).
With solids, composites break where a hole enters or leaves one, and take its name as their domain.
Faults in the tables don't stop the run: each is listed by hole and row in the table of problems.</source>
  <translation>Ubica los sondajes por mínima curvatura, y promedia sus ensayos en largos iguales, bancos o interceptos enteros, ponderando por el largo. Cada compósito es un punto 3D con sus leyes y sus largos analizados. Úselo primero: la estimación requiere muestras de igual soporte (Alfaro, 2007).
Con sólidos, los compósitos se cortan donde un sondaje entra en uno o sale de él, y toman su nombre como dominio.
Los defectos de las tablas no detienen la ejecución: cada uno figura, con su sondaje y su fila, en la tabla de problemas.</translation></message>
<message><source>Placing the logs</source>
  <translation>Ubicando el mapeo</translation></message>
<message><source>Plan</source>
  <translation>Planta</translation></message>
<message><source>Plan: azimuth</source>
  <translation>Planta: azimut</translation></message>
<message><source>Plots the mean grade against the distance down the holes from the contacts between two domains. A jump calls for a hard boundary; a gradual change, for estimating across it.
Give it short composites broken at contacts, or assays, with a hole, from, to and domain.</source>
  <translation>Grafica la ley media según la distancia, a lo largo de los sondajes, a los contactos entre dos dominios. Un salto pide una frontera dura; un cambio gradual, estimar a través de ella.
Entréguele compósitos cortos cortados en los contactos, o ensayos, con sondaje, desde, hasta y dominio.</translation></message>
<message><source>Plunge of the major axis</source>
  <translation>Inclinación del eje mayor</translation></message>
<message><source>Point</source>
  <translation>Punto</translation></message>
<message><source>Points</source>
  <translation>Puntos</translation></message>
<message><source>Points along x, y and z, such as 4, 4, 4; or 1 for the block's centre alone.</source>
  <translation>Puntos en x, y, z, como 4, 4, 4; o 1 para usar solo el centro del bloque.</translation></message>
<message><source>Points along x, y and z; or 1 for the block's centre alone. Empty is 6, 6 in 2-D and 4, 4, 4 in 3-D.</source>
  <translation>Puntos en x, y, z; o 1 para usar solo el centro del bloque. Si se deja en blanco, se usa 6, 6 en 2D y 4, 4, 4 en 3D.</translation></message>
<message><source>Points are the blocks' centres.</source>
  <translation>Los puntos son los centros de los bloques.</translation></message>
<message><source>Points are the blocks' centres. The discrete Gaussian model draws one value a block, so it is faster than averaging, and approximate.</source>
  <translation>Los puntos son los centros de los bloques. El modelo gaussiano discreto simula un valor por bloque, así que es más rápido que promediar, y aproximado.</translation></message>
<message><source>Points by domain: {counts}. In none: {outside:,}.</source>
  <translation>Puntos por dominio: {counts}. Fuera de todos: {outside:,}.</translation></message>
<message><source>Points in each block: {points}.</source>
  <translation>Puntos en cada bloque: {points}.</translation></message>
<message><source>Points in two solids: {count:,}. The first counts: {names}.</source>
  <translation>Puntos dentro de dos sólidos: {count:,}. Prevalece el primero: {names}.</translation></message>
<message><source>Points of the block</source>
  <translation>Discretización del bloque</translation></message>
<message><source>Points of the truth outside the grid, left out: {count:,}.</source>
  <translation>Puntos reales fuera de la grilla, excluidos: {count:,}.</translation></message>
<message><source>Points per block</source>
  <translation>Discretización</translation></message>
<message><source>Points should follow the samples. Blocks share their mean, and spread less.</source>
  <translation>Los puntos deberían seguir a las muestras. Los bloques comparten su media, y se dispersan menos.</translation></message>
<message><source>Points with a category, such as composites.</source>
  <translation>Puntos con litología o dominio, como los compósitos.</translation></message>
<message><source>Points with scores.</source>
  <translation>Puntos con valores gaussianos.</translation></message>
<message><source>Points, or a table with coordinate columns.</source>
  <translation>Puntos, o una tabla con columnas de coordenadas.</translation></message>
<message><source>Points: tonnage (%)</source>
  <translation>Puntos: tonelaje (%)</translation></message>
<message><source>Points: {count:,}, in {dimensions}-D.</source>
  <translation>Puntos: {count:,}, en {dimensions}D.</translation></message>
<message><source>Polygons</source>
  <translation>Polígonos</translation></message>
<message><source>Polygons need a boundary; cells don't.</source>
  <translation>Los polígonos requieren un contorno; las celdas, no.</translation></message>
<message><source>Position</source>
  <translation>Posición</translation></message>
<message><source>Power of the inverse distance</source>
  <translation>Potencia del inverso de la distancia</translation></message>
<message><source>Power of the local proportions</source>
  <translation>Potencia de las proporciones locales</translation></message>
<message><source>Prices</source>
  <translation>Precios</translation></message>
<message><source>Print these sections.</source>
  <translation>Imprimir estas secciones.</translation></message>
<message><source>Printed on the page, such as the effective date and the reasons for the cut-off.</source>
  <translation>Se imprimen en la página, como la fecha efectiva y las razones de la ley de corte.</translation></message>
<message><source>Prints benches or vertical sections as a PDF, a page each, at true scale: the blocks, the nearby samples and holes, solids' outlines and the topography. Blocks and samples share one colour scale on every page. Use it to check a model against its holes, and for a report.
The Sections dock, in the Orestat menu, shows the same pictures one at a time.</source>
  <translation>Imprime plantas de bancos o secciones verticales en un PDF, una por página y sin exageración vertical: los bloques, las muestras y los sondajes cercanos, los contornos de los sólidos y la topografía. Bloques y muestras comparten una escala de colores en todas las páginas. Sirve para revisar un modelo frente a sus sondajes, y para un informe.
El panel Secciones, del menú Orestat, muestra las mismas imágenes una a una.</translation></message>
<message><source>Probabilities that kriging put outside 0 to 1, and were brought back: {count:,}.</source>
  <translation>Probabilidades que el kriging dejó fuera de 0 a 1, y se corrigieron: {count:,}.</translation></message>
<message><source>Probability of being in the pit</source>
  <translation>Probabilidad de estar en el rajo</translation></message>
<message><source>Probability of less</source>
  <translation>Probabilidad acumulada</translation></message>
<message><source>Problems</source>
  <translation>Problemas</translation></message>
<message><source>Processing cost</source>
  <translation>Costo de planta</translation></message>
<message><source>Processing cost per tonne</source>
  <translation>Costo de planta por tonelada</translation></message>
<message><source>Proportion below the topography</source>
  <translation>Proporción bajo la topografía</translation></message>
<message><source>Proportion filled</source>
  <translation>Proporción ocupada</translation></message>
<message><source>Proportion of each block</source>
  <translation>Proporción de cada bloque</translation></message>
<message><source>Proportions</source>
  <translation>Proporciones</translation></message>
<message><source>Proportions are given for {count} categories, and there are {wanted}. Give one for each, by name or in this order: {names}.</source>
  <translation>Se indicaron proporciones para {count} litologías, y hay {wanted}. Indique una para cada una, por nombre o en este orden: {names}.</translation></message>
<message><source>Proportions are typed, vary by level, or come from grids. Choose one way.</source>
  <translation>Las proporciones se escriben, varían por nivel o provienen de grillas. Elija una sola forma.</translation></message>
<message><source>Proportions from 0 to 1, or domain codes with their names.</source>
  <translation>Proporciones de 0 a 1, o códigos de dominio con sus nombres.</translation></message>
<message><source>Proportions of the realizations: {shares}.</source>
  <translation>Proporciones de las realizaciones: {shares}.</translation></message>
<message><source>Proportions used: {shares}.</source>
  <translation>Proporciones usadas: {shares}.</translation></message>
<message><source>Proposed: {cap:g}, which removes {share:.1%} of the metal.</source>
  <translation>Propuesto: {cap:g}, que elimina el {share:.1%} del fino.</translation></message>
<message><source>Prototypes</source>
  <translation>Prototipos</translation></message>
<message><source>Pull to the target</source>
  <translation>Atracción hacia el objetivo</translation></message>
<message><source>Q-Q plots</source>
  <translation>Gráficos Q-Q</translation></message>
<message><source>Q-Q plots' points</source>
  <translation>Puntos de los gráficos Q-Q</translation></message>
<message><source>Q-Q plots, from the 1st to the 99th percentile. Like sets follow the line.</source>
  <translation>Gráficos Q-Q, del percentil 1 al 99. Dos conjuntos parecidos siguen la recta.</translation></message>
<message><source>Quantiles</source>
  <translation>Cuantiles</translation></message>
<message><source>Quantiles and the interval are shares from 0 to 1, such as 0.05 for 5%.</source>
  <translation>Los cuantiles y el intervalo son fracciones de 0 a 1, como 0.05 para 5%.</translation></message>
<message><source>Quantiles of {name}. One population follows the line. K–S is the widest gap between the two cumulative shares.</source>
  <translation>Cuantiles de {name}. Una misma población sigue la recta. K–S es la mayor diferencia entre las dos proporciones acumuladas.</translation></message>
<message><source>Quartiles, with whiskers at 5% and 95%. The triangle is the mean.</source>
  <translation>Cuartiles, con bigotes en 5% y 95%. El triángulo es la media.</translation></message>
<message><source>RMSE</source>
  <translation>RMSE</translation></message>
<message><source>RMSE {rmse}, mean error {error}, slope {slope:.2f}, error² / variance {ratio:.2f}</source>
  <translation>RMSE {rmse}, error medio {error}, pendiente {slope:.2f}, error² / varianza {ratio:.2f}</translation></message>
<message><source>Random seed</source>
  <translation>Semilla aleatoria</translation></message>
<message><source>Ranges and search sizes must be above zero, or inf.</source>
  <translation>Los alcances y los tamaños de búsqueda deben ser mayores que cero, o inf.</translation></message>
<message><source>Ranges may then be inf. Unticked, none is over twice the longest lag.</source>
  <translation>Los alcances pueden ser entonces inf. Sin marcar, ninguno supera el doble del paso más largo.</translation></message>
<message><source>Rank correlation</source>
  <translation>Correlación de rangos</translation></message>
<message><source>Reach of high grades</source>
  <translation>Radio de influencia de las leyes altas</translation></message>
<message><source>Reach of the surfaces</source>
  <translation>Distancia máxima a las superficies</translation></message>
<message><source>Read the models of: {names}.</source>
  <translation>Se leyeron los modelos de: {names}.</translation></message>
<message><source>Reading</source>
  <translation>Leyendo</translation></message>
<message><source>Reading…</source>
  <translation>Leyendo…</translation></message>
<message><source>Reads a table of block centroids (CSV, Excel or GeoPackage), or a GSLIB, SGeMS or OMF 1 grid, and finds its geometry. Sub-blocks, with columns dx, dy and dz, are regularized to whole blocks, with the proportion that they fill. Use it for a model or a training image from another program.
A grid file holds one variable: the first goes to the output, and each other one beside it, named after it.</source>
  <translation>Lee una tabla de centroides de bloques (CSV, Excel o GeoPackage), o una grilla GSLIB, SGeMS u OMF 1, y deduce su geometría. Los subbloques, con columnas dx, dy y dz, se regularizan a bloques enteros, con la proporción que ocupan. Úselo para un modelo o una imagen de entrenamiento de otro programa.
Un archivo de grilla contiene una variable: la primera va a la salida, y cada una de las demás queda a su lado, con su nombre.</translation></message>
<message><source>Reads wireframes from a DXF, OBJ, STL, PLY, GOCAD, Surpac or OMF 1 file into a layer, with a row for each solid or surface. Use it to bring domains, a pit or the topography from another program, and to check them.
The log gives each one's volume and faults: open edges, duplicate faces, and edges of more than two faces.</source>
  <translation>Lee wireframes de un archivo DXF, OBJ, STL, PLY, GOCAD, Surpac u OMF 1 en una capa, con una fila por cada sólido o superficie. Úselo para traer dominios, un rajo o la topografía de otro programa, y para revisarlos.
El registro da el volumen y los defectos de cada uno: aristas abiertas, caras duplicadas y aristas de más de dos caras.</translation></message>
<message><source>Realization</source>
  <translation>Realización</translation></message>
<message><source>Realization or statistic</source>
  <translation>Realización o estadística</translation></message>
<message><source>Realizations</source>
  <translation>Realizaciones</translation></message>
<message><source>Realizations are compared with an estimate, which is smoother. That alone changes the figures above a cut-off.</source>
  <translation>Se comparan realizaciones con una estimación, que es más suave. Eso basta para cambiar las cifras sobre una ley de corte.</translation></message>
<message><source>Realizations of grades; or of categories, to compare with a training image.</source>
  <translation>Realizaciones de leyes; o de litologías, para comparar con una imagen de entrenamiento.</translation></message>
<message><source>Realizations of the domains, or one fixed model of them.</source>
  <translation>Realizaciones de los dominios, o un modelo fijo de ellos.</translation></message>
<message><source>Realizations over estimate</source>
  <translation>Realizaciones sobre estimación</translation></message>
<message><source>Realizations {first} to {last}, with the seed {seed}.</source>
  <translation>Realizaciones {first} a {last}, con la semilla {seed}.</translation></message>
<message><source>Realizations, highest</source>
  <translation>Realizaciones, máximo</translation></message>
<message><source>Realizations, lowest</source>
  <translation>Realizaciones, mínimo</translation></message>
<message><source>Realizations, on average</source>
  <translation>Realizaciones, en promedio</translation></message>
<message><source>Realizations, or one estimate, for each domain over the whole grid.</source>
  <translation>Realizaciones, o una estimación, de cada dominio en toda la grilla.</translation></message>
<message><source>Reblock</source>
  <translation>Rebloquear</translation></message>
<message><source>Reblocked</source>
  <translation>Modelo rebloqueado</translation></message>
<message><source>Reconcile</source>
  <translation>Conciliar</translation></message>
<message><source>Reconciliation</source>
  <translation>Conciliación</translation></message>
<message><source>Reconciliation of {name}</source>
  <translation>Conciliación de {name}</translation></message>
<message><source>Recoveries</source>
  <translation>Recuperaciones</translation></message>
<message><source>Recovery (0 to 1)</source>
  <translation>Recuperación (0 a 1)</translation></message>
<message><source>Redo</source>
  <translation>Rehacer</translation></message>
<message><source>Relations</source>
  <translation>Relaciones</translation></message>
<message><source>Remarks</source>
  <translation>Observaciones</translation></message>
<message><source>Remove this structure</source>
  <translation>Quitar esta estructura</translation></message>
<message><source>Removed, from an earlier run: {names}.</source>
  <translation>Eliminados, de una ejecución anterior: {names}.</translation></message>
<message><source>Replaces each grade of some samples, or of a grid, by the standard normal value of the same rank, which is the Gaussian anamorphosis (Zúñiga, 2009). The scores' variogram is the one that a simulation needs.
Of equal grades, the one with richer neighbours gets the higher score. Keep the table to transform back.</source>
  <translation>Reemplaza cada ley de unas muestras, o de una grilla, por el valor normal estándar del mismo cuantil, que es la anamorfosis gaussiana (Zúñiga, 2009). El variograma de estos valores es el que requiere una simulación.
Entre leyes iguales, la de vecinos más ricos recibe el valor mayor. Guarde la tabla para la transformación inversa.</translation></message>
<message><source>Report</source>
  <translation>Informe</translation></message>
<message><source>Reports need matplotlib. Install it for QGIS's Python, or leave the report empty.</source>
  <translation>Los informes requieren matplotlib. Instálelo para el Python de QGIS, o deje vacío el informe.</translation></message>
<message><source>Resolution of the solids</source>
  <translation>Resolución de los sólidos</translation></message>
<message><source>Resource statement</source>
  <translation>Declaración de recursos</translation></message>
<message><source>Resource study</source>
  <translation>Estudio de recursos</translation></message>
<message><source>Resource study of {name}</source>
  <translation>Estudio de recursos de {name}</translation></message>
<message><source>Resources</source>
  <translation>Recursos</translation></message>
<message><source>Result</source>
  <translation>Resultado</translation></message>
<message><source>Revenue</source>
  <translation>Ingreso</translation></message>
<message><source>Revenue factor</source>
  <translation>Factor de ingreso</translation></message>
<message><source>Revenue factors</source>
  <translation>Factores de ingreso</translation></message>
<message><source>Rock still counts to {reach:g} from the core, by line {line} of the plan. Empty that max_distance to follow the spacing of {spacing:g}.</source>
  <translation>La roca sigue contando hasta {reach:g} del testigo, por la línea {line} del plan. Vacíe ese max_distance para seguir el espaciamiento de {spacing:g}.</translation></message>
<message><source>Rock type or grade field</source>
  <translation>Campo de litología o de ley</translation></message>
<message><source>Roll</source>
  <translation>Giro</translation></message>
<message><source>Root mean square error</source>
  <translation>Raíz del error cuadrático medio</translation></message>
<message><source>Round steps over the main grade's range, for the grade-tonnage curves.</source>
  <translation>Pasos redondos en el rango de la ley principal, para las curvas tonelaje-ley.</translation></message>
<message><source>Rounded to whole blocks. Empty gives about 25 along each axis.</source>
  <translation>Se redondea a bloques enteros. Si se deja en blanco, se hacen unas 25 por eje.</translation></message>
<message><source>Row by row is texture synthesis. It meets samples late, so it suits runs with none.</source>
  <translation>Fila por fila es síntesis de texturas. Encuentra tarde las muestras, así que conviene cuando no las hay.</translation></message>
<message><source>Rows with no coordinates, kept with no geometry: {count:,}.</source>
  <translation>Filas sin coordenadas, conservadas sin geometría: {count:,}.</translation></message>
<message><source>Rows with no coordinates, left out: {count:,}.</source>
  <translation>Filas sin coordenadas, omitidas: {count:,}.</translation></message>
<message><source>Rows with no value are skipped and counted.</source>
  <translation>Las filas sin valor se omiten y se cuentan.</translation></message>
<message><source>Rows: {rows:,}. Columns: {columns:,}.</source>
  <translation>Filas: {rows:,}. Columnas: {columns:,}.</translation></message>
<message><source>Rows: {rows:,}. Whole blocks: {whole:,}; blocks that a boundary cuts: {cut:,}.</source>
  <translation>Filas: {rows:,}. Bloques enteros: {whole:,}; bloques cortados por un límite: {cut:,}.</translation></message>
<message><source>Rule</source>
  <translation>Regla de truncación</translation></message>
<message><source>Rule and thresholds</source>
  <translation>Regla y umbrales</translation></message>
<message><source>Rule proposed from the contacts: {rule}</source>
  <translation>Regla propuesta según los contactos: {rule}</translation></message>
<message><source>Running on the cluster at {address}. Workers: {workers}; threads in all: {threads}.</source>
  <translation>Ejecutando en el clúster de {address}. Procesos de trabajo: {workers}; hilos en total: {threads}.</translation></message>
<message><source>Runs the work on a Dask cluster that you trust, such as tcp://host:8786. Empty takes the provider's setting, and 'none' works on this computer. Results don't depend on it.</source>
  <translation>Ejecuta el trabajo en un clúster de Dask de su confianza, como tcp://host:8786. Si se deja en blanco, se usa el ajuste del proveedor, y «none» trabaja en este equipo. No influye en los resultados.</translation></message>
<message><source>S</source>
  <translation>S</translation></message>
<message><source>SIS, sisim, indicator, rock types, categories, thresholds, realizations</source>
  <translation>SIS, sisim, indicador, tipos de roca, categorías, umbrales, realizaciones</translation></message>
<message><source>SNESIM</source>
  <translation>SNESIM</translation></message>
<message><source>SNESIM needs a template and a grid of several cells, at least one known node and one matching pattern, and a power from 0 to 10.</source>
  <translation>SNESIM requiere una plantilla y una grilla de varias celdas, al menos un nodo conocido y un patrón coincidente, y una potencia de 0 a 10.</translation></message>
<message><source>SNESIM with a template of {template}, {grids} multiple grids and up to {nodes} known nodes. Distinct patterns: {count:,}.</source>
  <translation>SNESIM con una plantilla de {template}, {grids} multigrillas y hasta {nodes} nodos conocidos. Patrones distintos: {count:,}.</translation></message>
<message><source>Sample counts are whole numbers from 1, and factors are above zero.</source>
  <translation>Los números de muestras son enteros desde 1, y los factores, mayores que cero.</translation></message>
<message><source>Sample counts to try</source>
  <translation>Números de muestras por probar</translation></message>
<message><source>Sample {place}</source>
  <translation>Muestra {place}</translation></message>
<message><source>Sampler</source>
  <translation>Muestreador</translation></message>
<message><source>Sampler: {method}. Sweeps: {sweeps:,}.</source>
  <translation>Muestreador: {method}. Iteraciones: {sweeps:,}.</translation></message>
<message><source>Samples</source>
  <translation>Muestras</translation></message>
<message><source>Samples above this are used only within their reach.</source>
  <translation>Las muestras que lo superan se usan solo dentro de su radio de influencia.</translation></message>
<message><source>Samples and holes within half of it are drawn.</source>
  <translation>Se dibujan las muestras y los sondajes hasta la mitad de este ancho, a cada lado.</translation></message>
<message><source>Samples and holes within half of it are drawn. Empty takes the bench, or three blocks.</source>
  <translation>Se dibujan las muestras y los sondajes hasta la mitad de este ancho, a cada lado. Si se deja en blanco, se usa el banco, o tres bloques.</translation></message>
<message><source>Samples at one point have bounds that exclude each other (rows {rows}). Keep one of them.</source>
  <translation>Hay muestras en un mismo punto con límites que se excluyen (filas {rows}). Conserve una de ellas.</translation></message>
<message><source>Samples capped: {count:,}, which removes {removed:.3g}% of the metal.</source>
  <translation>Muestras recortadas: {count:,}, lo que elimina el {removed:.3g}% del fino.</translation></message>
<message><source>Samples farther from the grid than half a window, left out: {count:,}.</source>
  <translation>Muestras a más de media ventana de la grilla, excluidas: {count:,}.</translation></message>
<message><source>Samples honoured</source>
  <translation>Muestras respetadas</translation></message>
<message><source>Samples in NoData blocks, which only condition their neighbours: {count:,}.</source>
  <translation>Muestras en bloques sin datos, que solo condicionan a sus vecinos: {count:,}.</translation></message>
<message><source>Samples in blue, and simulated points in red. Each plot should mirror the one across the diagonal. The top 0.5% of each grade is left out.</source>
  <translation>Las muestras en azul, y los puntos simulados en rojo. Cada gráfico debería ser el reflejo del que está al otro lado de la diagonal. Se omite el 0.5% más alto de cada ley.</translation></message>
<message><source>Samples in none of the blocks' domains, or in one of no weight: {count:,}.</source>
  <translation>Muestras que no están en ningún dominio de los bloques, o están en uno sin ponderadores: {count:,}.</translation></message>
<message><source>Samples left out because their block has one nearer to its centre: {count:,}. To use them all, composite to the size of the blocks.</source>
  <translation>Muestras excluidas porque su bloque tiene otra más cerca del centro: {count:,}. Para usarlas todas, composite al tamaño de los bloques.</translation></message>
<message><source>Samples left out, as they share a place with one of another unit: {count:,}.</source>
  <translation>Muestras excluidas por compartir lugar con una de otra unidad: {count:,}.</translation></message>
<message><source>Samples not used, because no block or target has their domain ({names}): {count:,}.</source>
  <translation>Muestras no usadas, porque ningún bloque u objetivo tiene su dominio ({names}): {count:,}.</translation></message>
<message><source>Samples of {name}: {count:,}, in {dimensions}-D.</source>
  <translation>Muestras de {name}: {count:,}, en {dimensions}D.</translation></message>
<message><source>Samples off the grid, in its NoData or above the topography, which shape the domains but are in none: {count:,}.</source>
  <translation>Muestras fuera de la grilla, en sus bloques sin datos o sobre la topografía, que dan forma a los dominios pero no están en ninguno: {count:,}.</translation></message>
<message><source>Samples on a simulated point: {count:,}. The largest difference there, in any realization, is {error:.3g}.</source>
  <translation>Muestras sobre un punto simulado: {count:,}. La mayor diferencia allí, en cualquier realización, es {error:.3g}.</translation></message>
<message><source>Samples outside the drift's blocks, not used: {count:,}.</source>
  <translation>Muestras fuera de los bloques de la deriva, no usadas: {count:,}.</translation></message>
<message><source>Samples outside the grid's cells, left out: {count:,}.</source>
  <translation>Muestras fuera de las celdas de la grilla, excluidas: {count:,}.</translation></message>
<message><source>Samples outside the grid, which condition nothing: {count:,} of {total:,}.</source>
  <translation>Muestras fuera de la grilla, que no condicionan nada: {count:,} de {total:,}.</translation></message>
<message><source>Samples outside those blocks or of no weight, left out: {count:,}.</source>
  <translation>Muestras fuera de esos bloques o de peso nulo, excluidas: {count:,}.</translation></message>
<message><source>Samples share blocks, so each block's expected score is kriged from where they are, using at most {most:,}.</source>
  <translation>Hay muestras que comparten bloque, así que el valor gaussiano esperado de cada bloque se estima por kriging desde su ubicación real, con un máximo de {most:,}.</translation></message>
<message><source>Samples that share a place with one of another domain, and give way to it: {count:,}.</source>
  <translation>Muestras que coinciden con una de otro dominio, y le ceden el lugar: {count:,}.</translation></message>
<message><source>Samples that share blocks</source>
  <translation>Muestras que comparten bloque</translation></message>
<message><source>Samples to cover</source>
  <translation>Muestras que debe cubrir</translation></message>
<message><source>Samples weigh their length, times this.</source>
  <translation>Cada muestra se pondera por su largo, multiplicado por este campo.</translation></message>
<message><source>Samples whose polygon lies outside the grid, or is too small to measure, get a weight of 0: {count:,}.</source>
  <translation>Muestras cuyo polígono queda fuera de la grilla, o es demasiado pequeño para medirlo, y reciben un ponderador de 0: {count:,}.</translation></message>
<message><source>Samples with grades</source>
  <translation>Muestras con leyes</translation></message>
<message><source>Samples with scores</source>
  <translation>Muestras con valores gaussianos</translation></message>
<message><source>Samples with values</source>
  <translation>Muestras con valores</translation></message>
<message><source>Samples, holes, pass, mean distance, slope, efficiency and negative weights.</source>
  <translation>Muestras, sondajes, pasada, distancia media, pendiente, eficiencia y ponderadores negativos.</translation></message>
<message><source>Samples: {count:,}. With a lower bound: {lower:,}. With an upper bound: {upper:,}. With equal bounds, and so exact: {exact:,}.</source>
  <translation>Muestras: {count:,}. Con límite inferior: {lower:,}. Con límite superior: {upper:,}. Con límites iguales, y por tanto exactas: {exact:,}.</translation></message>
<message><source>Save into a model file</source>
  <translation>Guardar en un archivo de modelos</translation></message>
<message><source>Save this domain's model into a file or a study's plan. Its other lines stay.</source>
  <translation>Guardar el modelo de este dominio en un archivo o en el plan de un estudio. Sus otras líneas se conservan.</translation></message>
<message><source>Saved in {path}.</source>
  <translation>Guardado en {path}.</translation></message>
<message><source>Save…</source>
  <translation>Guardar…</translation></message>
<message><source>Says what share of a deposit is above each cut-off when it is mined in blocks of a given size, from the samples and their variogram alone. Use it to choose a block size, or to judge the smoothing of an estimate.
The grades are expanded in Hermite polynomials, and the discrete Gaussian model shrinks them by the change-of-support coefficient r (Zúñiga, 2009).</source>
  <translation>Calcula qué fracción de un yacimiento supera cada ley de corte si se explota en bloques de cierto tamaño, solo con las muestras y su variograma. Úselo para elegir un tamaño de bloque, o para juzgar el suavizamiento de una estimación.
Las leyes se desarrollan en polinomios de Hermite, y el modelo gaussiano discreto las contrae según el coeficiente de cambio de soporte r (Zúñiga, 2009).</translation></message>
<message><source>Scale 1:{ratio:,.10g} on A4</source>
  <translation>Escala 1:{ratio:,.10g} en A4</translation></message>
<message><source>Score field</source>
  <translation>Campo de valor gaussiano</translation></message>
<message><source>Score maps</source>
  <translation>Mapas de puntajes</translation></message>
<message><source>Scores beyond the table, which take its lowest or highest value: {count:,}.</source>
  <translation>Valores gaussianos fuera de la tabla, que toman su valor mínimo o máximo: {count:,}.</translation></message>
<message><source>Scores of pairs of samples. The clouds should be elliptical, with half of the pairs' weight inside the solid ellipse and 95% inside the dotted one.</source>
  <translation>Valores gaussianos de pares de muestras. Las nubes deberían ser elípticas, con la mitad del peso de los pares dentro de la elipse continua y el 95% dentro de la punteada.</translation></message>
<message><source>Search</source>
  <translation>Búsqueda</translation></message>
<message><source>Search for the nearest sample</source>
  <translation>Búsqueda de la muestra más cercana</translation></message>
<message><source>Search passes</source>
  <translation>Pasadas de búsqueda</translation></message>
<message><source>Search: {search}, using {least} to {most:,} of {count:,} samples.</source>
  <translation>Búsqueda: {search}, con {least} a {most:,} de las {count:,} muestras.</translation></message>
<message><source>Searches to try</source>
  <translation>Búsquedas por probar</translation></message>
<message><source>Second field</source>
  <translation>Segundo campo</translation></message>
<message><source>Second grid</source>
  <translation>Segunda grilla</translation></message>
<message><source>Second set</source>
  <translation>Segundo conjunto</translation></message>
<message><source>Section</source>
  <translation>Sección</translation></message>
<message><source>Section across</source>
  <translation>Sección transversal</translation></message>
<message><source>Section along</source>
  <translation>Sección paralela</translation></message>
<message><source>Section at {azimuth:.4g}° from A ({x}, {y})</source>
  <translation>Sección a {azimuth:.4g}° desde A ({x}, {y})</translation></message>
<message><source>Section east {x}, looking west</source>
  <translation>Sección este {x}, vista al oeste</translation></message>
<message><source>Section north {y}, looking north</source>
  <translation>Sección norte {y}, vista al norte</translation></message>
<message><source>Sections</source>
  <translation>Secciones</translation></message>
<message><source>Sections where the pit is largest.</source>
  <translation>Secciones donde el rajo es más grande.</translation></message>
<message><source>Sections with no block and no sample, left out: {count:,}.</source>
  <translation>Secciones sin bloques ni muestras, omitidas: {count:,}.</translation></message>
<message><source>Selling cost</source>
  <translation>Costo de venta</translation></message>
<message><source>Selling costs</source>
  <translation>Costos de venta</translation></message>
<message><source>Semi-major</source>
  <translation>Semimayor</translation></message>
<message><source>Sensitivity to the cut-off</source>
  <translation>Sensibilidad a la ley de corte</translation></message>
<message><source>Separate domains may model it better.</source>
  <translation>Dominios separados podrían modelarla mejor.</translation></message>
<message><source>Sequential indicator simulation</source>
  <translation>Simulación secuencial de indicadores</translation></message>
<message><source>Sequential path</source>
  <translation>Camino secuencial</translation></message>
<message><source>Sequential simulation can't keep {most:,} samples for each of {count:,} blocks. Lower the most samples to use, or use turning bands.</source>
  <translation>La simulación secuencial no puede guardar {most:,} muestras para cada uno de {count:,} bloques. Reduzca el máximo de muestras, o use bandas rotantes.</translation></message>
<message><source>Sequential simulation on {grids} multiple grids, with {nodes} earlier nodes and {path}.</source>
  <translation>Simulación secuencial en {grids} multigrillas, con {nodes} nodos previos y {path}.</translation></message>
<message><source>Sequential simulation takes a grid of at most {limit:,} points, and this has {count:,}. Use turning bands, the discrete Gaussian model, or fewer points a block.</source>
  <translation>La simulación secuencial admite una grilla de hasta {limit:,} puntos, y esta tiene {count:,}. Use bandas rotantes, el modelo gaussiano discreto, o una discretización menor.</translation></message>
<message><source>Set blocks with a proportion of 0 to NoData</source>
  <translation>Dejar sin datos los bloques de proporción 0</translation></message>
<message><source>Set in the plan.</source>
  <translation>Fijado en el plan.</translation></message>
<message><source>Set negative estimates to zero</source>
  <translation>Llevar a cero las estimaciones negativas</translation></message>
<message><source>Several grids are named {name}. Use their letters.</source>
  <translation>Varias grillas se llaman {name}. Use sus letras.</translation></message>
<message><source>Several models need the rule whose brackets they are for. Type it.</source>
  <translation>Varios modelos requieren la regla a cuyos paréntesis corresponden. Escríbala.</translation></message>
<message><source>Shapes</source>
  <translation>Tipos de estructura</translation></message>
<message><source>Share below</source>
  <translation>Fracción debajo</translation></message>
<message><source>Share estimated</source>
  <translation>Fracción estimada</translation></message>
<message><source>Share in a block of their own</source>
  <translation>Fracción en un bloque de su dominio</translation></message>
<message><source>Share in their solid</source>
  <translation>Fracción en su sólido</translation></message>
<message><source>Share of the blocks</source>
  <translation>Fracción de los bloques</translation></message>
<message><source>Share of the image to scan</source>
  <translation>Fracción de la imagen por recorrer</translation></message>
<message><source>Share of the samples</source>
  <translation>Fracción de las muestras</translation></message>
<message><source>Shares from 0 to 1.</source>
  <translation>Fracciones de 0 a 1.</translation></message>
<message><source>Shares that sum to 1, such as Dacite: 0.3; Diorite: 70%. Empty takes those of the declustered samples.</source>
  <translation>Fracciones que suman 1, como Dacita: 0.3; Diorita: 70%. Si se deja en blanco, se usan las de las muestras desagrupadas.</translation></message>
<message><source>Shares that sum to 1, such as Host: 0.7; Vein: 30%, or in the order of the codes. Empty takes those of the target histogram.</source>
  <translation>Fracciones que suman 1, como Caja: 0.7; Veta: 30%, o en el orden de los códigos. Si se deja en blanco, se usan las del histograma objetivo.</translation></message>
<message><source>Shorter intervals of one unit, down the hole, are ignored and counted.</source>
  <translation>Los tramos más cortos de una unidad, a lo largo del sondaje, se ignoran y se cuentan.</translation></message>
<message><source>Shortest interval to honour</source>
  <translation>Tramo más corto que se respeta</translation></message>
<message><source>Shows how the slope of regression, the kriging efficiency and the negative weights follow the number of samples, the size of the search and the size of the blocks, varying one at a time (see Deutsch, Szymanski and Deutsch, 2014).
Use it before kriging. Choose the plan where the slope and the efficiency level off, before negative weights grow.</source>
  <translation>Muestra cómo cambian la pendiente de regresión, la eficiencia de kriging y los ponderadores negativos con el número de muestras, el tamaño de la búsqueda y el de los bloques, variando uno a la vez (véase Deutsch, Szymanski y Deutsch, 2014).
Úselo antes del kriging. Elija el plan en que la pendiente y la eficiencia se estabilizan, antes de que crezcan los ponderadores negativos.</translation></message>
<message><source>Shows whether realizations of grades reproduce the samples' histogram, the variogram model, the trends and the samples themselves. With domains, each is also checked alone.
Given a second set, it compares the two: grade-tonnage and metal curves, Q-Q plots, paired values and their relative error, conditional variances and the widths of intervals (Zúñiga, 2009). Given true values, it draws the accuracy plot.
Given a training image, it compares the histograms, variograms, pattern frequencies and connectivity of the two, for categories as well as grades.</source>
  <translation>Muestra si las realizaciones de leyes reproducen el histograma de las muestras, el modelo de variograma, las tendencias y las muestras mismas. Con dominios, cada uno se revisa además por separado.
Con un segundo conjunto, compara ambos: curvas tonelaje-ley y de fino, gráficos Q-Q, valores pareados y su error relativo, varianzas condicionales y anchos de los intervalos (Zúñiga, 2009). Con valores reales, dibuja el gráfico de exactitud.
Con una imagen de entrenamiento, compara los histogramas, los variogramas, las frecuencias de patrones y la conectividad de ambas, tanto para litologías como para leyes.</translation></message>
<message><source>Shows which samples kriging uses for one block or point, and the weight of each, with the Lagrange multiplier (Alfaro, 2007). Use it to check a search, or to see why a block has its grade.
With the grid and the settings of 'Krige blocks', the samples and weights are exactly those that it uses.</source>
  <translation>Indica qué muestras usa el kriging para un bloque o punto, y el ponderador de cada una, con el multiplicador de Lagrange (Alfaro, 2007). Úselo para revisar una búsqueda, o para ver por qué un bloque tiene su ley.
Con la grilla y los parámetros de «Kriging de bloques», las muestras y los ponderadores son exactamente los que este usa.</translation></message>
<message><source>Sill</source>
  <translation>Meseta</translation></message>
<message><source>Simple cokriging uses the declustered mean of {name}, {mean:.6g}.</source>
  <translation>El cokriging simple usa la media desagrupada de {name}, {mean:.6g}.</translation></message>
<message><source>Simple kriging uses the declustered mean, {mean:.6g}.</source>
  <translation>El kriging simple usa la media desagrupada, {mean:.6g}.</translation></message>
<message><source>Simplify the meshes, or leave some out.</source>
  <translation>Simplifique las triangulaciones, u omita algunas.</translation></message>
<message><source>Simulate domains</source>
  <translation>Simular dominios</translation></message>
<message><source>Simulate grades</source>
  <translation>Simular leyes</translation></message>
<message><source>Simulate several grades jointly</source>
  <translation>Simular varias leyes en conjunto</translation></message>
<message><source>Simulated domains</source>
  <translation>Dominios simulados</translation></message>
<message><source>Simulated points lie from {low:.6g} to {high:.6g}.</source>
  <translation>Los puntos simulados van de {low:.6g} a {high:.6g}.</translation></message>
<message><source>Simulates categories, such as rock types, with the shapes of a training image. Use it for a few categories in veins or channels, when the image is large and repeats itself.
Each block is drawn from the counts of the image's patterns that match its surroundings (Strebelle, 2002). They are kept as a list, as in IMPALA.</source>
  <translation>Simula litologías o dominios con las formas de una imagen de entrenamiento. Úselo para pocas litologías en vetas o canales, cuando la imagen es grande y repetitiva.
Cada bloque se sortea según el conteo de los patrones de la imagen que coinciden con su entorno (Strebelle, 2002). Se guardan como lista, igual que en IMPALA.</translation></message>
<message><source>Simulates grades or categories by copying cells from a training image. It needs no template, so use it with many categories, an image full of gaps, or dense samples.
For each block, the image is scanned for a place whose surroundings match (Mariethoz and others, 2010). Row by row, with a full scan, that is texture synthesis.</source>
  <translation>Simula leyes o litologías copiando celdas de una imagen de entrenamiento. No requiere plantilla, así que úselo con muchas litologías, una imagen llena de huecos o muestras densas.
Para cada bloque se recorre la imagen en busca de un lugar cuyo entorno coincida (Mariethoz y otros, 2010). Fila por fila, y recorriéndola entera, eso es síntesis de texturas.</translation></message>
<message><source>Simulates grades or categories by pasting patterns from a training image, such as a mined-out bench. Use it where shapes matter that a variogram can't describe; it is the fastest of the three methods.
Patterns are classed by their filter scores (Zhang and others, 2006). A local mean steers where the rich and the poor ones go (Ávalos, 2014).</source>
  <translation>Simula leyes o litologías pegando patrones de una imagen de entrenamiento, como un banco ya explotado. Úselo donde importan formas que un variograma no describe; es el más rápido de los tres métodos.
Los patrones se clasifican por los puntajes de sus filtros (Zhang y otros, 2006). Una media local guía dónde van los ricos y los pobres (Ávalos, 2014).</translation></message>
<message><source>Simulating</source>
  <translation>Simulando</translation></message>
<message><source>Simulation of {name}</source>
  <translation>Simulación de {name}</translation></message>
<message><source>Single pairs, with the input's rows; at most 100,000, at random.</source>
  <translation>Pares individuales, con las filas de la entrada; hasta 100 000, al azar.</translation></message>
<message><source>Size along x</source>
  <translation>Tamaño en x</translation></message>
<message><source>Size along y</source>
  <translation>Tamaño en y</translation></message>
<message><source>Size along z</source>
  <translation>Tamaño en z</translation></message>
<message><source>Size columns</source>
  <translation>Columnas de tamaño</translation></message>
<message><source>Sizes come first, then named values such as azimuth=30.</source>
  <translation>Primero van los tamaños, y después los valores con nombre, como azimut=30.</translation></message>
<message><source>Sizes to scan</source>
  <translation>Tamaños por probar</translation></message>
<message><source>Sizes, domains, drifts and groups need one entry for each point.</source>
  <translation>Los tamaños, dominios, derivas y grupos necesitan una entrada por cada punto.</translation></message>
<message><source>Slab width</source>
  <translation>Ancho de influencia</translation></message>
<message><source>Slice</source>
  <translation>Planta o sección</translation></message>
<message><source>Slice block model</source>
  <translation>Plantas y secciones</translation></message>
<message><source>Slivers are</source>
  <translation>Un retazo de compósito</translation></message>
<message><source>Slivers are 'kept', 'merged', 'dropped' or 'merged or dropped'.</source>
  <translation>Las opciones para los retazos son 'kept', 'merged', 'dropped' y 'merged or dropped'.</translation></message>
<message><source>Slivers shorter than {least:g}, dropped: {count:,}, with a length of {length:,.2f} in all.</source>
  <translation>Retazos más cortos que {least:g}, descartados: {count:,}, con un largo total de {length:,.2f}.</translation></message>
<message><source>Slivers shorter than {least:g}, merged with a neighbour: {count:,}.</source>
  <translation>Retazos más cortos que {least:g}, unidos a un vecino: {count:,}.</translation></message>
<message><source>Slivers shorter than {least:g}, which would be kriged as whole samples: {count:,}, down to {shortest:.2g}. {cure}</source>
  <translation>Retazos más cortos que {least:g}, que el kriging tomaría como muestras enteras: {count:,}; el menor mide {shortest:.2g}. {cure}</translation></message>
<message><source>Slope</source>
  <translation>Pendiente</translation></message>
<message><source>Slope of the samples on the estimates</source>
  <translation>Pendiente de las muestras sobre las estimaciones</translation></message>
<message><source>Slopes in {name}, in degrees: {slopes}.</source>
  <translation>Taludes en {name}, en grados: {slopes}.</translation></message>
<message><source>Slopes, in degrees: {slopes}.</source>
  <translation>Taludes, en grados: {slopes}.</translation></message>
<message><source>Smelting, refining and freight, in the price's unit.</source>
  <translation>Fundición, refinación y flete, en la unidad del precio.</translation></message>
<message><source>Smelting, refining, freight and royalties, such as CU_pct: 0.4/lb; AU_gpt: 3%.</source>
  <translation>Fundición, refinación, flete y regalías; por ejemplo CU_pct: 0.4/lb; AU_gpt: 3%.</translation></message>
<message><source>Smooth away patches of fewer blocks than</source>
  <translation>Tamaño mínimo de una mancha, en bloques</translation></message>
<message><source>Smooth grades on the same grid, as 'Local mean' makes, for the realizations to vary about. The model is then that of the scores' residuals.</source>
  <translation>Leyes suavizadas en la misma grilla, como las de «Media local», en torno a las cuales varían las realizaciones. El modelo es entonces el de los residuos de los valores gaussianos.</translation></message>
<message><source>Smooth solids that honour the logs. The others are nearest, solids and none.</source>
  <translation>Sólidos suaves que respetan los mapeos. Los otros son nearest, solids y none.</translation></message>
<message><source>Smoothing distance</source>
  <translation>Distancia de suavizado</translation></message>
<message><source>Smooths the jumps in grade between patterns, if they exceed the image's own. Unticked, every grade is a value of the image.</source>
  <translation>Suaviza los saltos de ley entre patrones, si superan los de la propia imagen. Sin marcar, cada ley es un valor de la imagen.</translation></message>
<message><source>So few sweeps can't show that the chains have converged. Use 4 or more.</source>
  <translation>Tan pocas iteraciones no pueden mostrar que las cadenas convergieron. Use 4 o más.</translation></message>
<message><source>So that a block draws on several holes. 0 is no limit.</source>
  <translation>Para que un bloque use varios sondajes. 0 es sin límite.</translation></message>
<message><source>Soft boundaries</source>
  <translation>Fronteras blandas</translation></message>
<message><source>Soft boundaries shape the estimate. The realizations keep hard ones.</source>
  <translation>Las fronteras blandas actúan en la estimación. Las realizaciones las mantienen duras.</translation></message>
<message><source>Soft boundaries: '{name}' is named as its own neighbour. Name another domain.</source>
  <translation>Fronteras blandas: «{name}» figura como su propio vecino. Indique otro dominio.</translation></message>
<message><source>Soft boundary: it also uses the samples of {name} within {reach:g} of {what}: {count:,} of {total:,}.</source>
  <translation>Frontera blanda: usa también las muestras de {name} a menos de {reach:g} de {what}: {count:,} de {total:,}.</translation></message>
<message><source>Solid lines are blocks, and dashed ones points, along each azimuth and dip. Blocks have no nugget. Their Gaussian values have a sill of 1, and their grades the block variance.</source>
  <translation>Las líneas continuas son bloques y las segmentadas, puntos, según cada azimut e inclinación. Los bloques no tienen efecto pepita. La meseta de sus valores gaussianos es 1, y la de sus leyes es la varianza de bloques.</translation></message>
<message><source>Solid {name}: counted whole, its blocks hold {blocks:,.1f}, where it fills {claimed:,.1f}. For tonnes, use its proportions or smaller sub-blocks.</source>
  <translation>Sólido {name}: contados enteros, sus bloques suman {blocks:,.1f}, pero él ocupa {claimed:,.1f}. Para el tonelaje, use sus proporciones o subbloques más pequeños.</translation></message>
<message><source>Solid {name}: its faces enclose {whole:,.1f}, but {found:,.1f} is found inside. It has gaps or crosses itself: mend it where it was made.</source>
  <translation>Sólido {name}: sus caras encierran {whole:,.1f}, pero en su interior se mide {found:,.1f}. Tiene huecos o se cruza a sí mismo: repárelo en el programa donde se hizo.</translation></message>
<message><source>Solid {name}: its volume is {whole:,.1f}, and its blocks hold {blocks:,.1f} ({share:.2%}).</source>
  <translation>Sólido {name}: su volumen es {whole:,.1f}, y sus bloques suman {blocks:,.1f} ({share:.2%}).</translation></message>
<message><source>Solid {name}: {volume:,.1f} ({share:.2%}) is cut off by the surfaces or polygons.</source>
  <translation>Sólido {name}: {volume:,.1f} ({share:.2%}) queda excluido por las superficies o los polígonos.</translation></message>
<message><source>Solid {name}: {volume:,.1f} ({share:.2%}) lies in NoData blocks.</source>
  <translation>Sólido {name}: {volume:,.1f} ({share:.2%}) está en bloques sin datos.</translation></message>
<message><source>Solid {name}: {volume:,.1f} ({share:.2%}) lies outside the grid.</source>
  <translation>Sólido {name}: {volume:,.1f} ({share:.2%}) está fuera de la grilla.</translation></message>
<message><source>Solid {name}: {volume:,.1f} ({share:.2%}) overlaps solids that come before it, and counts for them.</source>
  <translation>Sólido {name}: {volume:,.1f} ({share:.2%}) se traslapa con sólidos que lo preceden, y cuenta para ellos.</translation></message>
<message><source>Solids</source>
  <translation>Sólidos</translation></message>
<message><source>Solids and surfaces</source>
  <translation>Sólidos y superficies</translation></message>
<message><source>Solids or surfaces, to be outlined.</source>
  <translation>Sólidos o superficies, cuyos contornos se dibujan.</translation></message>
<message><source>Solids that are not used: {names}.</source>
  <translation>Sólidos que no se usan: {names}.</translation></message>
<message><source>Solids to use, in order</source>
  <translation>Sólidos que se usan, en orden</translation></message>
<message><source>Some blocks have a revenue but no processing cost, or the reverse. Make the two together.</source>
  <translation>Algunos bloques tienen ingreso pero no costo de planta, o al revés. Genere los dos juntos.</translation></message>
<message><source>Some blocks lie before the origin. Give the model's lower corner, or leave it empty.</source>
  <translation>Algunos bloques quedan antes del origen. Indique la esquina inferior del modelo, o déjela vacía.</translation></message>
<message><source>Some grids hold grades of points, and others grades of blocks.</source>
  <translation>Unas grillas contienen leyes puntuales, y otras, leyes de bloque.</translation></message>
<message><source>Some grids hold more realizations than the {count:,} that can be paired. The rest are not used.</source>
  <translation>Algunas grillas contienen más realizaciones que las {count:,} que se pueden emparejar. El resto no se usa.</translation></message>
<message><source>Some of the grid's blocks count only in part. For tonnes, give their proportion in the Rock.</source>
  <translation>Algunos bloques de la grilla cuentan solo en parte. Para el tonelaje, indique su proporción en Rock.</translation></message>
<message><source>Some samples have no domain. Name it, or leave those rows out.</source>
  <translation>Algunas muestras no tienen dominio. Asígneles uno, o excluya esas filas.</translation></message>
<message><source>Some values are beyond ±10, so they are hardly normal scores. Check the input.</source>
  <translation>Hay valores más allá de ±10, que difícilmente son gaussianos. Revise la entrada.</translation></message>
<message><source>Some variograms don't say which fields they are of. Give the table that the variogram algorithm wrote with covariables.</source>
  <translation>Algunos variogramas no indican de qué campos son. Entregue la tabla que el algoritmo de variograma escribió con covariables.</translation></message>
<message><source>Source of the drift</source>
  <translation>Fuente de la deriva</translation></message>
<message><source>Spacing</source>
  <translation>Espaciamiento</translation></message>
<message><source>Spacings and the composite length must be above zero.</source>
  <translation>Los espaciamientos y el largo de compósito deben ser mayores que cero.</translation></message>
<message><source>Split the blocks less, or leave out what is in no solid.</source>
  <translation>Divida menos los bloques, u omita lo que está fuera de los sólidos.</translation></message>
<message><source>Splits the blocks that a solid or the topography cuts, and gives each sub-block the name of the solid around its centre. The other blocks stay whole.
The table has each one's centre, sides, domain, volume and parent block. 'Krige points or sub-blocks' takes it as its targets, and mine planning programs import it as a CSV file.</source>
  <translation>Divide los bloques que corta un sólido o la topografía, y asigna a cada subbloque el nombre del sólido que contiene su centro. Los demás bloques quedan enteros.
La tabla trae el centro, los lados, el dominio, el volumen y el bloque padre de cada uno. «Kriging de puntos o subbloques» los estima, y los programas de planificación minera la importan como archivo CSV.</translation></message>
<message><source>Start again from the model that kriging would choose.</source>
  <translation>Volver a empezar desde el modelo que elegiría el kriging.</translation></message>
<message><source>Start from the models in a file.</source>
  <translation>Empezar desde los modelos de un archivo.</translation></message>
<message><source>Start here</source>
  <translation>Empiece aquí</translation></message>
<message><source>Start with the name of a grade: {names}.</source>
  <translation>Comience con el nombre de una ley: {names}.</translation></message>
<message><source>Starts names such as 'variance' with their variable's. A script or a model that doesn't set this keeps the plain names.</source>
  <translation>Antepone el nombre de la variable a nombres como «variance». Un script o un modelo que no fije esta opción conserva los nombres simples.</translation></message>
<message><source>Statement of each realization</source>
  <translation>Declaración de cada realización</translation></message>
<message><source>Statement's table</source>
  <translation>Tabla de la declaración</translation></message>
<message><source>States the tonnes, each grade and each metal at a cut-off, by class and by domain, with the sensitivity to the cut-off. Use it for the table that a competent person reviews. The page records the inputs, the assumptions, the date and what was left out.
With realizations, each is counted alone, and the figures have a band. With an earlier model, it shows what changed, why and where.</source>
  <translation>Declara el tonelaje, cada ley y cada fino a una ley de corte, por categoría y por dominio, con la sensibilidad a la ley de corte. Úselo para la tabla que revisa una persona competente. La página registra las entradas, los supuestos, la fecha y lo que quedó fuera.
Con realizaciones, cada una se cuenta por separado, y las cifras tienen una banda. Con un modelo anterior, muestra qué cambió, por qué y dónde.</translation></message>
<message><source>Stating the resources</source>
  <translation>Declarando los recursos</translation></message>
<message><source>Statistic</source>
  <translation>Estadística</translation></message>
<message><source>Statistics</source>
  <translation>Estadísticas</translation></message>
<message><source>Statistics of {name}</source>
  <translation>Estadísticas de {name}</translation></message>
<message><source>Std. dev.</source>
  <translation>Desv. est.</translation></message>
<message><source>Step</source>
  <translation>Etapa</translation></message>
<message><source>Step by step</source>
  <translation>Paso a paso</translation></message>
<message><source>Stop</source>
  <translation>Detener</translation></message>
<message><source>Strip ratio</source>
  <translation>Razón estéril/mineral</translation></message>
<message><source>Study plan</source>
  <translation>Plan del estudio</translation></message>
<message><source>Sub-block</source>
  <translation>Dividir en subbloques</translation></message>
<message><source>Sub-blocks</source>
  <translation>Subbloques</translation></message>
<message><source>Sub-blocks along x, y and z</source>
  <translation>Subbloques en x, y, z</translation></message>
<message><source>Sub-blocks are averaged by volume times {density}.</source>
  <translation>Los subbloques se promedian por volumen multiplicado por {density}.</translation></message>
<message><source>Sub-blocks are averaged by {tonnage}.</source>
  <translation>Los sub-bloques se promedian ponderando por {tonnage}.</translation></message>
<message><source>Sub-blocks are regularized to whole blocks.</source>
  <translation>Los subbloques se regularizan a bloques enteros.</translation></message>
<message><source>Such a cut-off is implausible. Check that the price is for a {sold_by}.</source>
  <translation>Esa ley de corte es inverosímil. Compruebe que el precio sea por {sold_by}.</translation></message>
<message><source>Such as (gravel | (andesite | porphyry | breccia)). Each bracket is a Gaussian field, and only parts that are next to each other touch. Brackets with the same name before them share a field: (iron: (a | b) | iron: (c | d)). Empty proposes a rule from the contacts, and reports it.</source>
  <translation>Por ejemplo, (grava | (andesita | pórfido | brecha)). Cada paréntesis es un campo gaussiano, y solo se tocan las partes contiguas. Los paréntesis precedidos del mismo nombre comparten un campo: (hierro: (a | b) | hierro: (c | d)). Si se deja en blanco, se propone una regla a partir de los contactos y se informa.</translation></message>
<message><source>Such as 0, 0.3, 0.5. Each includes its own value. Empty takes round steps.</source>
  <translation>Por ejemplo, 0, 0.3, 0.5. Cada una incluye su propio valor. Si se deja en blanco, se usan valores redondos.</translation></message>
<message><source>Such as 0.3, 0.5. Each includes its own value. Empty gives no probabilities, tonnes or metal.</source>
  <translation>Por ejemplo, 0.3, 0.5. Cada una incluye su propio valor. Si se deja en blanco, no se calculan probabilidades, tonelaje ni fino.</translation></message>
<message><source>Such as 0.6, 0.8, 1, 1.2. Each multiplies the revenue, and gives a nested pit.</source>
  <translation>Por ejemplo, 0.6, 0.8, 1, 1.2. Cada uno multiplica el ingreso y da un rajo anidado.</translation></message>
<message><source>Such as 0.88 or 88%. Empty assumes all the metal.</source>
  <translation>Como 0.88 u 88%. Si se deja en blanco, se supone todo el metal.</translation></message>
<message><source>Such as 1 for normal scores. Empty fits it, or with samples takes their variance.</source>
  <translation>Por ejemplo, 1 para valores gaussianos. Si se deja en blanco, se ajusta, o con muestras se usa su varianza.</translation></message>
<message><source>Such as 25, 50, 100. With no samples, empty takes 1/4 to 8 times the block.</source>
  <translation>Por ejemplo, 25, 50, 100. Si se deja en blanco y no hay muestras, se usa de 1/4 a 8 veces el bloque.</translation></message>
<message><source>Such as 4.2/lb, 2000/oz or 110/t. With prices and costs, a pit is found.</source>
  <translation>Como 4.2/lb, 2000/oz o 110/t. Con precios y costos, se busca un rajo.</translation></message>
<message><source>Such as 99, of each domain that has no cap. With neither, 99 is assumed.</source>
  <translation>Por ejemplo, 99, de cada dominio sin tope. Sin tope ni percentil, se supone 99.</translation></message>
<message><source>Such as CU_pct: 0.88; CU_pct: Oxide: 60%; AU_gpt: 0.7. Empty assumes all the metal, with a warning.</source>
  <translation>Por ejemplo, CU_pct: 0.88; CU_pct: Óxido: 60%; AU_gpt: 0.7. Si se deja en blanco, se supone todo el metal, con una advertencia.</translation></message>
<message><source>Such as CU_pct: 4.2/lb; AU_gpt: 2000/oz. Also /t, /kg or /g.</source>
  <translation>Por ejemplo, CU_pct: 4.2/lb; AU_gpt: 2000/oz. También /t, /kg o /g.</translation></message>
<message><source>Such as CuEq or density.</source>
  <translation>Por ejemplo, CuEq o densidad.</translation></message>
<message><source>Such as Dyke; Porphyry. Where solids overlap, the first counts. Empty takes all, in the order of the layer or the file.</source>
  <translation>Por ejemplo, Dique; Pórfido. Donde los sólidos se traslapan, prevalece el primero. Si se deja en blanco, se usan todos, en el orden de la capa o del archivo.</translation></message>
<message><source>Such as Waste, to estimate that rock too. Empty leaves it out.</source>
  <translation>Por ejemplo, Estéril, para estimar también esa roca. Si se deja en blanco, queda fuera.</translation></message>
<message><source>Such as Waste. Empty leaves that ground out.</source>
  <translation>Por ejemplo, Estéril. Si se deja en blanco, ese terreno se omite.</translation></message>
<message><source>Such as Waste. Empty leaves those samples' domain blank.</source>
  <translation>Por ejemplo, Estéril. Si se deja en blanco, esas muestras quedan sin dominio.</translation></message>
<message><source>Such as a fold's axis or an ore shoot: the major axis is the line in the surface nearest to it. Empty points it down the dip.</source>
  <translation>Como el eje de un pliegue o un clavo mineralizado: el eje mayor es la línea de la superficie más cercana a esa dirección. Si se deja en blanco, apunta manteo abajo.</translation></message>
<message><source>Such as cover, dyke, stock. Each cuts those after it, and those not named. Among the rest, a block takes the unit that it is deepest inside.</source>
  <translation>Por ejemplo: cobertura, dique, stock. Cada una corta a las que le siguen y a las no nombradas. Entre las demás, un bloque toma la unidad en la que está más adentro.</translation></message>
<message><source>Such as ellipsoid(200, 200, 50). Its shape decides what is nearest.</source>
  <translation>Por ejemplo, elipsoide(200, 200, 50). Su forma decide cuál es la más cercana.</translation></message>
<message><source>Such as if(rock == "oxide", 0.6, 0.9) * CU_pct + 0.55 * AU_gpt.</source>
  <translation>Por ejemplo, if(roca == "óxido", 0.6, 0.9) * CU_pct + 0.55 * AU_gpt.</translation></message>
<message><source>Such as rock types, and not grades.</source>
  <translation>Como tipos de roca, y no leyes.</translation></message>
<message><source>Such as rock types. An image that names its categories needs no tick.</source>
  <translation>O cualquier otro código. No hace falta marcarlo si la imagen nombra sus litologías.</translation></message>
<message><source>Such as x, or x, z. Patterns are classed only by how they change along these axes of the grid. Empty takes all.</source>
  <translation>Por ejemplo x, o x, z. Los patrones se clasifican solo por cómo cambian a lo largo de estos ejes de la grilla. Si se deja en blanco, se usan todos.</translation></message>
<message><source>Such as xinc; yinc; zinc. Empty takes usual names.</source>
  <translation>Por ejemplo, xinc; yinc; zinc. Si se deja en blanco, se usan los nombres habituales.</translation></message>
<message><source>Summarise realizations</source>
  <translation>Resumir realizaciones</translation></message>
<message><source>Summary</source>
  <translation>Resumen</translation></message>
<message><source>Summary of {name}</source>
  <translation>Resumen de {name}</translation></message>
<message><source>Support</source>
  <translation>Soporte</translation></message>
<message><source>Supported blocks</source>
  <translation>Bloques respaldados</translation></message>
<message><source>Supported proportion</source>
  <translation>Proporción respaldada</translation></message>
<message><source>Surfaces</source>
  <translation>Superficies</translation></message>
<message><source>Surfaces give proportions, not domains. Flag by them first, with empty blocks as NoData, and use that as the grid.</source>
  <translation>Las superficies dan proporciones, no dominios. Marque primero con ellas, dejando sin datos los bloques vacíos, y use el resultado como grilla.</translation></message>
<message><source>Survey depth field</source>
  <translation>Campo de profundidad de la medición</translation></message>
<message><source>Surveys</source>
  <translation>Desviaciones (survey)</translation></message>
<message><source>Swath plots</source>
  <translation>Gráficos de deriva (swath plots)</translation></message>
<message><source>Swaths</source>
  <translation>Derivas</translation></message>
<message><source>Swaths are over the {count:,} blocks that every model fills.</source>
  <translation>Los gráficos de deriva abarcan los {count:,} bloques que todos los modelos llenan.</translation></message>
<message><source>Swaths of {name}</source>
  <translation>Gráficos de deriva de {name}</translation></message>
<message><source>Sweep</source>
  <translation>Iteración</translation></message>
<message><source>Sweeps</source>
  <translation>Iteraciones</translation></message>
<message><source>Table</source>
  <translation>Tabla</translation></message>
<message><source>Table of changes</source>
  <translation>Tabla de cambios</translation></message>
<message><source>Table of nested pits</source>
  <translation>Tabla de rajos anidados</translation></message>
<message><source>Tails belong to the transform of samples, and there is none here. Leave the lowest and highest values empty.</source>
  <translation>Las colas son parte de la transformación de las muestras, y aquí no la hay. Deje vacíos los valores mínimo y máximo.</translation></message>
<message><source>Taken as dykes or veins, whose intercepts are joined along any sheet-like anisotropy, and which end soon after a hole that stops in them: {names}.</source>
  <translation>Se toman como diques o vetas, cuyas intersecciones se unen a lo largo de su anisotropía si es tabular, y que terminan poco después de un sondaje que se detiene en ellos: {names}.</translation></message>
<message><source>Taken from the block model itself: {factors}.</source>
  <translation>Se toma del propio modelo de bloques: {factors}.</translation></message>
<message><source>Takes one level of a block model, or a vertical section under a line, as a styled raster of one band. Use it to map or print a model.
A section's x is the distance along the line and its y the elevation, so it lies apart from the map: zoom to the layer to see it.</source>
  <translation>Extrae un nivel de un modelo de bloques, o una sección vertical bajo una línea, como ráster de una banda con su estilo. Úselo para llevar un modelo a un plano o imprimirlo.
En una sección, x es la distancia a lo largo de la línea e y es la cota, por lo que queda aparte del mapa: haga zoom a la capa para verla.</translation></message>
<message><source>Takes the level that holds it.</source>
  <translation>Toma el nivel que la contiene.</translation></message>
<message><source>Takes vertical proportion curves from the samples.</source>
  <translation>Toma de las muestras las curvas de proporción vertical.</translation></message>
<message><source>Target histogram</source>
  <translation>Histograma objetivo</translation></message>
<message><source>Target proportions</source>
  <translation>Proporciones objetivo</translation></message>
<message><source>Target proportions are for categories. Leave them empty for grades.</source>
  <translation>Las proporciones objetivo son para litologías. Déjelas vacías para leyes.</translation></message>
<message><source>Targets</source>
  <translation>Objetivos</translation></message>
<message><source>Targets with no orientation, which keep the search's and the model's own angles: {count:,}.</source>
  <translation>Objetivos sin orientación, que conservan los ángulos de la búsqueda y del modelo: {count:,}.</translation></message>
<message><source>Targets' domain field</source>
  <translation>Campo de dominio de los objetivos</translation></message>
<message><source>Targets' x field</source>
  <translation>Campo x de los objetivos</translation></message>
<message><source>Targets' y field</source>
  <translation>Campo y de los objetivos</translation></message>
<message><source>Targets' z field</source>
  <translation>Campo z de los objetivos</translation></message>
<message><source>Template</source>
  <translation>Plantilla</translation></message>
<message><source>Text files (*.txt)</source>
  <translation>Archivos de texto (*.txt)</translation></message>
<message><source>Text is always categories.</source>
  <translation>El texto siempre se toma como litologías o dominios.</translation></message>
<message><source>Text or whole numbers.</source>
  <translation>Texto o números enteros.</translation></message>
<message><source>Text or whole numbers. Rows with no value are skipped and counted.</source>
  <translation>Texto o números enteros. Las filas sin valor se omiten y se cuentan.</translation></message>
<message><source>Text such as 0.1 nugget + 0.9 spherical(100, 50, 20, azimuth=30), or the path of a file that holds it.</source>
  <translation>Un texto como 0.1 pepita + 0.9 esférico(100, 50, 20, azimut=30), o la ruta de un archivo que lo contenga.</translation></message>
<message><source>That is among the largest sizes, so the mean follows a trend and not the clustering. Give a cell size near the wide drill spacing.</source>
  <translation>Ese tamaño está entre los mayores, así que la media sigue una tendencia y no el agrupamiento. Indique un tamaño de celda cercano al espaciamiento amplio de los sondajes.</translation></message>
<message><source>That is large. A few rich samples or a trend can lift some dots far above the variance, and a fit by likelihood doesn't follow those. Judge the model by the short lags, and by how it predicts hidden holes.</source>
  <translation>Es grande. Unas pocas muestras ricas o una tendencia pueden llevar algunos puntos muy por encima de la varianza, y un ajuste por verosimilitud no los sigue. Juzgue el modelo por los pasos cortos y por cómo predice los sondajes ocultos.</translation></message>
<message><source>That is over a million million pairs. Use fewer lags, a narrower tolerance, or reblock the grid.</source>
  <translation>Es más de un millón de millones de pares. Use menos pasos o una tolerancia menor, o rebloquee la grilla.</translation></message>
<message><source>That is the pit of greatest mean value over {count:,} realizations. Its value is from {p05:,.0f} to {p95:,.0f} (5–95%), and negative in {loss:.0%} of them. A pit for each would give a mean of {bound:,.0f}: an upper bound, as it needs the grades to be known beforehand.</source>
  <translation>Ese es el rajo de mayor valor medio en {count:,} realizaciones. Su valor va de {p05:,.0f} a {p95:,.0f} (5–95%), y es negativo en el {loss:.0%} de ellas. Un rajo para cada una daría una media de {bound:,.0f}: un límite superior, pues exige conocer las leyes de antemano.</translation></message>
<message><source>That is {count:,} columns, and the limit is {limit:,}. Export to GSLIB instead.</source>
  <translation>Son {count:,} columnas, y el límite es {limit:,}. Exporte a GSLIB.</translation></message>
<message><source>That is {count:,} values, and the limit is {limit:,}. Make fewer realizations a run.</source>
  <translation>Son {count:,} valores, y el límite es {limit:,}. Genere menos realizaciones por ejecución.</translation></message>
<message><source>That needs the grades' prices.</source>
  <translation>Eso necesita los precios de las leyes.</translation></message>
<message><source>That of every grade field. It tells which assays are impossible.</source>
  <translation>La de todos los campos de ley. Indica qué ensayos son imposibles.</translation></message>
<message><source>That of the Gaussian values, such as 1 spherical(200), or the path of a file that holds it. Empty fits one with a sill of 1, if the bounds cut the values into classes.</source>
  <translation>El de los valores gaussianos, como 1 esférico(200), o la ruta de un archivo que lo contenga. Si se deja en blanco, se ajusta uno de meseta 1, si los límites dividen los valores en clases.</translation></message>
<message><source>That of the blocks to simulate: x, y or x, y, z. Empty takes the samples' spacing.</source>
  <translation>El de los bloques por simular: x, y o x, y, z. Si se deja en blanco, se usa el espaciamiento de las muestras.</translation></message>
<message><source>That of the cut-off.</source>
  <translation>La de la ley de corte.</translation></message>
<message><source>The 3-D page is {path}.</source>
  <translation>La página 3D es {path}.</translation></message>
<message><source>The 3-D view needs the Python package plotly. Install it for QGIS's Python.</source>
  <translation>La vista 3D necesita el paquete de Python plotly. Instálelo para el Python de QGIS.</translation></message>
<message><source>The 90% intervals hold {share:.1%} of {count:,} true values.</source>
  <translation>Los intervalos de 90% contienen el {share:.1%} de {count:,} valores reales.</translation></message>
<message><source>The 90% intervals of the simulation's model hold {coverage:.0%} of those composites.</source>
  <translation>Los intervalos al 90% del modelo de la simulación contienen el {coverage:.0%} de esos compósitos.</translation></message>
<message><source>The Hamiltonian one converges in a few flights. The unique neighbourhood takes at most 5,000 samples, the dual ones converge slowly, and the moving neighbourhood can diverge.</source>
  <translation>El hamiltoniano converge en pocas trayectorias. La vecindad única admite hasta 5000 muestras, los duales convergen con lentitud, y la vecindad móvil puede divergir.</translation></message>
<message><source>The STL is written as text, with every digit. Many programs read STL in single precision, which would move these vertices by up to {error:.2g}. DXF and OMF are safer.</source>
  <translation>El STL se escribe como texto, con todos los dígitos. Muchos programas leen STL en precisión simple, lo que desplazaría estos vértices hasta en {error:.2g}. DXF y OMF son más seguros.</translation></message>
<message><source>The agreement is a percent above 50, such as 85.</source>
  <translation>El acuerdo es un porcentaje mayor que 50, como 85.</translation></message>
<message><source>The angles need an azimuth, a dip and a roll for each target.</source>
  <translation>Los ángulos necesitan un azimut, una inclinación y un giro para cada objetivo.</translation></message>
<message><source>The anisotropy</source>
  <translation>La anisotropía</translation></message>
<message><source>The anisotropy ({axes}) is too long. Its longest axis can be at most {limit:,} times its shortest.</source>
  <translation>La anisotropía ({axes}) es demasiado alargada. Su eje mayor puede ser a lo más {limit:,} veces el menor.</translation></message>
<message><source>The argument '{argument}' is empty. Give at least one.</source>
  <translation>El argumento «{argument}» está vacío. Indique al menos uno.</translation></message>
<message><source>The array has the shape {given}, and this grid needs {wanted}: level, row, column, which is z, y, x. Transpose it if it is in x, y, z order, or give it flat, with x changing fastest.</source>
  <translation>El arreglo tiene la forma {given}, y esta grilla requiere {wanted}: nivel, fila, columna, es decir, z, y, x. Transpóngalo si está en orden x, y, z, o entréguelo plano, con x variando más rápido.</translation></message>
<message><source>The azimuth and dip returned are those of {domain}, which has most samples.</source>
  <translation>El azimut y la inclinación entregados son los de {domain}, que tiene más muestras.</translation></message>
<message><source>The azimuth, dip and roll of each block, in degrees.</source>
  <translation>El azimut, la inclinación y el giro de cada bloque, en grados.</translation></message>
<message><source>The band covers the doubt in the grades between the holes, and in their mean and variogram. It leaves out the doubt in the volume, the domains and the density, errors of sampling and assaying, and any kind of ore that no hole has met.</source>
  <translation>La banda cubre la incertidumbre de las leyes entre sondajes, y la de su media y su variograma. No incluye la del volumen, los dominios y la densidad, los errores de muestreo y de análisis, ni ningún tipo de mineral que los sondajes no hayan cortado.</translation></message>
<message><source>The bands are {width:g} wide along {axis}.</source>
  <translation>Las franjas tienen {width:g} de ancho en {axis}.</translation></message>
<message><source>The benches must be from 1 to {most}.</source>
  <translation>Los bancos deben ser de 1 a {most}.</translation></message>
<message><source>The best fitting of this many is pasted, which hides the seams. 1 draws a single pattern from the nearest class.</source>
  <translation>De este número se pega el que mejor calza, lo que oculta las uniones. 1 sortea un solo patrón de la clase más cercana.</translation></message>
<message><source>The best pit at each multiple of the revenue. Its tonnes to the plant, and its value in the table, are at the full price.</source>
  <translation>El mejor rajo para cada múltiplo del ingreso. Sus toneladas a planta, y su valor en la tabla, son al precio completo.</translation></message>
<message><source>The better of plant and dump.</source>
  <translation>El mejor entre planta y botadero.</translation></message>
<message><source>The black line is the direction of greatest continuity. Cells with under 5 pairs are blank.</source>
  <translation>La línea negra es la dirección de mayor continuidad. Las celdas con menos de 5 pares quedan en blanco.</translation></message>
<message><source>The block at ({point}) is NoData in the grid, so it is not estimated. Choose another.</source>
  <translation>El bloque en ({point}) está sin datos en la grilla, por lo que no se estima. Elija otro.</translation></message>
<message><source>The block is centred between four holes of each pattern.</source>
  <translation>El bloque se centra entre cuatro sondajes de cada malla.</translation></message>
<message><source>The block model {name} is tilted, and a grid can turn only about the vertical. Use 'Import points', which gives its blocks' centres.</source>
  <translation>El modelo de bloques {name} está inclinado, y una grilla solo puede girar en torno a la vertical. Use «Importar puntos», que da los centros de sus bloques.</translation></message>
<message><source>The block models disagree by {apart:.1%} in mean grade: {kriged:.4g} in the estimate, {simulated:.4g} in the realizations and {nearest:.4g} by the nearest sample. The deposit may need domains, a top cut or more holes at its edges.</source>
  <translation>Los modelos de bloques difieren en un {apart:.1%} en ley media: {kriged:.4g} en la estimación, {simulated:.4g} en las realizaciones y {nearest:.4g} por la muestra más cercana. El yacimiento puede necesitar dominios, un recorte de leyes altas o más sondajes en sus bordes.</translation></message>
<message><source>The block size has two lengths, so the grid is 2-D and the samples' z is ignored.</source>
  <translation>El tamaño de bloque tiene dos longitudes, así que la grilla es 2D y se ignora la z de las muestras.</translation></message>
<message><source>The block size is one length or three, x, y and z, all above zero.</source>
  <translation>El tamaño de bloque es una longitud o tres, x, y, z, todas mayores que cero.</translation></message>
<message><source>The block's points are far apart for the model's range, so the coefficient is too high. Use more points a block.</source>
  <translation>Los puntos del bloque están muy separados para el alcance del modelo, así que el coeficiente es demasiado alto. Use una discretización más fina.</translation></message>
<message><source>The blocks likeliest to be ore are called ore, until their share is nearest to the true one. The hit rate is the share of all blocks that is then called right. Calls made at random would reach the rate by chance.</source>
  <translation>Los bloques con más probabilidad de ser mineral se toman como mineral, hasta que su proporción es la más cercana a la real. El porcentaje de acierto es la parte de todos los bloques que así queda bien clasificada. Una clasificación aleatoria alcanzaría el porcentaje por azar.</translation></message>
<message><source>The blocks of a 2-D grid have no z.</source>
  <translation>Los bloques de una grilla 2D no tienen z.</translation></message>
<message><source>The blocks of {names} differ from their solids by over a tenth in volume. Use smaller blocks, or take proportions from the solids with 'Flag blocks'.</source>
  <translation>Los bloques de {names} difieren de sus sólidos en más de un décimo del volumen. Use bloques más pequeños, u obtenga proporciones de los sólidos con «Codificar bloques».</translation></message>
<message><source>The blocks to fill. The solids stop at its sides and NoData.</source>
  <translation>Los bloques que se llenan. Los sólidos terminan en sus bordes y en sus bloques sin datos.</translation></message>
<message><source>The blocks to fill; NoData blocks are skipped. Any raster serves as a 2-D grid.</source>
  <translation>Los bloques por llenar; se omiten los que están sin datos. Cualquier ráster sirve como grilla 2D.</translation></message>
<message><source>The blocks to orient; NoData blocks are skipped.</source>
  <translation>Los bloques por orientar; se omiten los bloques sin datos.</translation></message>
<message><source>The blocks would be cut into over {limit:,} pieces. Use a larger block size.</source>
  <translation>Los bloques se cortarían en más de {limit:,} trozos. Use un tamaño de bloque mayor.</translation></message>
<message><source>The blocks' azimuth is {azimuth:g}, from grid_azimuth.</source>
  <translation>El azimut de los bloques es {azimuth:g}, según grid_azimuth.</translation></message>
<message><source>The blocks' mean squared error is {error:.4g}.</source>
  <translation>El error cuadrático medio de los bloques es {error:.4g}.</translation></message>
<message><source>The bottom surface is above the top one everywhere. Swap them.</source>
  <translation>La superficie inferior está en todas partes sobre la superior. Intercámbielas.</translation></message>
<message><source>The break-even cut-off: (mining + processing cost) over ((price - selling cost) × recovery × the metal in one unit of grade). Use it to choose the cut-off of a statement (see Ávalos, 2014).
The marginal cut-off leaves out the mining cost, for rock that must be moved anyway. Use one currency throughout.</source>
  <translation>La ley de corte de equilibrio: (costo de mina + costo de planta) dividido por ((precio - costo de venta) × recuperación × el fino de una unidad de ley). Úselo para elegir la ley de corte de una declaración de recursos (véase Ávalos, 2014).
La ley de corte marginal excluye el costo de mina, para la roca que de todos modos hay que mover. Use una sola moneda.</translation></message>
<message><source>The cap</source>
  <translation>El tope</translation></message>
<message><source>The cap of {cap:g} lowers no sample.</source>
  <translation>El tope de {cap:g} no rebaja ninguna muestra.</translation></message>
<message><source>The cap of {cap:g} lowers {capped:,} of {count:,} samples. It removes {metal_removed:.3g}% of their metal, and takes their mean from {mean:.4g} to {capped_mean:.4g}.</source>
  <translation>El tope de {cap:g} rebaja {capped:,} de {count:,} muestras. Quita el {metal_removed:.3g}% de su fino, y lleva su media de {mean:.4g} a {capped_mean:.4g}.</translation></message>
<message><source>The cells of {path} are not rectangles. Warp it to a regular grid first.</source>
  <translation>Las celdas de {path} no son rectángulos. Remuestréelo primero a una grilla regular.</translation></message>
<message><source>The cells searched around a block, in odd numbers. Empty takes 9, 9 in 2-D and 7, 7, 5 in 3-D.</source>
  <translation>Las celdas que se examinan en torno a un bloque, en números impares. Si se deja en blanco, se usa 9, 9 en 2D y 7, 7, 5 en 3D.</translation></message>
<message><source>The centroids are not those of one regular grid. Sub-blocks need columns of their sizes, named dx, dy and dz; otherwise give or check the block size, the origin and the azimuth.</source>
  <translation>Los centroides no son los de una grilla regular. Los sub-bloques necesitan columnas con sus tamaños, llamadas dx, dy y dz; si no, indique o revise el tamaño de bloque, el origen y el azimut.</translation></message>
<message><source>The centroids are {dimensions}-D, so the block size and the origin must be too.</source>
  <translation>Los centroides son {dimensions}D, así que el tamaño de bloque y el origen también deben serlo.</translation></message>
<message><source>The chains have not converged: their variance or variogram changed by {change:.0%} over the later half of the sweeps. Use more sweeps, or the Hamiltonian sampler.</source>
  <translation>Las cadenas no convergieron: su varianza o su variograma cambió un {change:.0%} en la segunda mitad de las iteraciones. Use más iteraciones, o el muestreador hamiltoniano.</translation></message>
<message><source>The chains have not converged: they disagree, with a ratio of {ratio:.2f} where under 1.1 is good. Use more sweeps, or the Hamiltonian sampler.</source>
  <translation>Las cadenas no convergieron: discrepan, con una razón de {ratio:.2f}, cuando lo bueno es menos de 1.1. Use más iteraciones, o el muestreador hamiltoniano.</translation></message>
<message><source>The chains' mean variogram after some sweeps, between samples and their neighbours.</source>
  <translation>El variograma medio de las cadenas tras algunas iteraciones, entre las muestras y sus vecinas.</translation></message>
<message><source>The change-of-support coefficient is {coefficient:.4f}.</source>
  <translation>El coeficiente de cambio de soporte es {coefficient:.4f}.</translation></message>
<message><source>The change-of-support coefficient {way} is {coefficient:.4f}, with {points} points a block.</source>
  <translation>El coeficiente de cambio de soporte {way} es {coefficient:.4f}, con una discretización de {points} puntos.</translation></message>
<message><source>The checks need {least} samples or more, with grades that differ. Check the field, or give more samples.</source>
  <translation>Las pruebas requieren {least} muestras o más, con leyes distintas. Revise el campo, o entregue más muestras.</translation></message>
<message><source>The choices are those of the plan {path}.</source>
  <translation>Las decisiones son las del plan {path}.</translation></message>
<message><source>The chosen unit of length is not that of {crs}. The chosen one is used.</source>
  <translation>La unidad de longitud elegida no es la de {crs}. Se usa la elegida.</translation></message>
<message><source>The classes are drafts, by distance and holes alone.</source>
  <translation>Las categorías son preliminares, solo por distancia y sondajes.</translation></message>
<message><source>The closest pairs have a mean score of {mean:.2f}, not 0: rich or lean zones were sampled closer. That alone can fail the scatter plots and the indicators; the madogram's check suffers least.</source>
  <translation>Los pares más cercanos tienen un valor gaussiano medio de {mean:.2f}, y no 0: las zonas ricas o pobres se muestrearon más densamente. Solo eso puede hacer fallar las nubes y los indicadores; la prueba del madograma es la menos afectada.</translation></message>
<message><source>The cloud is a random sample of {count:,} of the pairs.</source>
  <translation>La nube es una muestra aleatoria de {count:,} de los pares.</translation></message>
<message><source>The cloud is that of {name} alone.</source>
  <translation>La nube es solo la de {name}.</translation></message>
<message><source>The cloud: half the squared difference of each pair.</source>
  <translation>La nube: la mitad del cuadrado de la diferencia de cada par.</translation></message>
<message><source>The cluster at {address} was lost: its scheduler has stopped, or has no workers left. Nothing was written. Start it again, and run again.</source>
  <translation>Se perdió el clúster de {address}: su planificador se detuvo, o ya no tiene procesos de trabajo. No se escribió nada. Reinícielo, y vuelva a ejecutar.</translation></message>
<message><source>The cluster runs {name} {theirs}, and this program {name} {ours}. Give the cluster the same version.</source>
  <translation>El clúster usa {name} {theirs}, y este programa, {name} {ours}. Instale en el clúster la misma versión.</translation></message>
<message><source>The collar is repeated; the first is used.</source>
  <translation>El collar está repetido; se usa el primero.</translation></message>
<message><source>The collar lacks a name or a coordinate, so it is left out.</source>
  <translation>Al collar le falta el nombre o una coordenada, así que se excluye.</translation></message>
<message><source>The collars are in {own}, and the grid in {wanted}. Reproject the collars.</source>
  <translation>Los collares están en {own} y la grilla en {wanted}. Reproyecte los collares.</translation></message>
<message><source>The collars are in {own}, but {chosen} was chosen. Reproject them first, or leave the system empty.</source>
  <translation>Los collares están en {own}, pero se eligió {chosen}. Reproyéctelos primero, o deje vacío el sistema.</translation></message>
<message><source>The column of measured densities.</source>
  <translation>La columna de densidades medidas.</translation></message>
<message><source>The column of the assays to work on.</source>
  <translation>La columna de los ensayos con que se trabaja.</translation></message>
<message><source>The column with the categories' names or codes. Rows with no value are skipped and counted.</source>
  <translation>La columna con los nombres o códigos de las litologías. Las filas sin valor se omiten y se cuentan.</translation></message>
<message><source>The column with the grades, or with the categories' names or codes. Rows with no value are skipped and counted.</source>
  <translation>La columna con las leyes, o con los nombres o códigos de las litologías. Las filas sin valor se omiten y se cuentan.</translation></message>
<message><source>The column with the rock type or domain.</source>
  <translation>La columna con la litología o el dominio.</translation></message>
<message><source>The column with the values. Rows with no value are skipped and counted.</source>
  <translation>La columna con los valores. Las filas sin valor se omiten y se cuentan.</translation></message>
<message><source>The column {column} adds up to {total:,.0f} t, which on these blocks implies {density:,.5g} t/m³. It is not used, so grade-tonnage will give other tonnes. Check the block size, and give a coordinate system if lengths are in feet.</source>
  <translation>La columna {column} suma {total:,.0f} t, lo que en estos bloques implica {density:,.5g} t/m³. No se usa, así que tonelaje-ley dará otro tonelaje. Revise el tamaño de bloque, e indique un sistema de coordenadas si las longitudes están en pies.</translation></message>
<message><source>The column {column} adds up to {total:,.0f} t. Give grade-tonnage the density grid to get them.</source>
  <translation>La columna {column} suma {total:,.0f} t. Para obtenerlas, entregue a tonelaje-ley la grilla de densidad.</translation></message>
<message><source>The column {column} adds up to {total:,.0f} t. To count each block at its own tonnes, give grade-tonnage the grid '{grid}' as its density.</source>
  <translation>La columna {column} suma {total:,.0f} t. Para contar cada bloque con su propio tonelaje, entregue a tonelaje-ley la grilla «{grid}» como densidad.</translation></message>
<message><source>The column {column} adds up to {total:,.0f}, but the blocks' sizes give a volume of {volume:,.0f}. Check the block size, and whether the blocks are whole.</source>
  <translation>La columna {column} suma {total:,.0f}, pero los tamaños de los bloques dan un volumen de {volume:,.0f}. Revise el tamaño de bloque, y si los bloques están enteros.</translation></message>
<message><source>The column {name} must be a list of one value for each row.</source>
  <translation>La columna {name} debe ser una lista de un valor por cada fila.</translation></message>
<message><source>The column's name. Empty takes a usual one, such as x, east or este.</source>
  <translation>El nombre de la columna. Si se deja en blanco, se usa uno habitual, como x, east o este.</translation></message>
<message><source>The column's name. Empty takes a usual one, such as y, north or norte.</source>
  <translation>El nombre de la columna. Si se deja en blanco, se usa uno habitual, como y, north o norte.</translation></message>
<message><source>The column's name. Empty takes a usual one, such as z, elevation or cota.</source>
  <translation>El nombre de la columna. Si se deja en blanco, se usa uno habitual, como z, elevation o cota.</translation></message>
<message><source>The columns are Series with different indexes, so their rows may not match. Join them in a DataFrame first.</source>
  <translation>Las columnas son Series con índices distintos, por lo que sus filas pueden no coincidir. Únalas antes en un DataFrame.</translation></message>
<message><source>The comma in '{text}' could be decimal or mark thousands. Use a point, or no mark.</source>
  <translation>La coma de «{text}» podría ser decimal o marcar miles. Use un punto, o ninguna marca.</translation></message>
<message><source>The commonest contacts first. Larger dots have more samples.</source>
  <translation>Primero los contactos más frecuentes. Los puntos mayores tienen más muestras.</translation></message>
<message><source>The composite length is {length:g}, the commonest of the intervals.</source>
  <translation>El largo de compósito es {length:g}, el más frecuente de los intervalos.</translation></message>
<message><source>The composite length is {length:g}, the median of the logs.</source>
  <translation>El largo de compósito es {length:g}, la mediana de los intervalos del mapeo.</translation></message>
<message><source>The composite length must be above zero.</source>
  <translation>El largo de compósito debe ser mayor que cero.</translation></message>
<message><source>The coordinates are taken as block numbers, counted from {first:g} at the origin, and rising to the east, to the north and upward.</source>
  <translation>Las coordenadas se toman como números de bloque, contados desde {first:g} en el origen, y crecientes hacia el este, el norte y arriba.</translation></message>
<message><source>The counts are multiplied by the local proportion over the image's, to this power.</source>
  <translation>Los conteos se multiplican por la proporción local dividida por la de la imagen, elevada a esta potencia.</translation></message>
<message><source>The counts need an origin. Give it too.</source>
  <translation>Las cantidades necesitan un origen. Indíquelo también.</translation></message>
<message><source>The covariables are left out too, at the same sample, hole or fold.</source>
  <translation>Las covariables también se dejan fuera, en la misma muestra, sondaje o grupo.</translation></message>
<message><source>The curves are the model, averaged over the pairs' directions.</source>
  <translation>Las curvas son el modelo, promediado sobre las direcciones de los pares.</translation></message>
<message><source>The cut-off is on one estimate of {name}, so every realization takes the same blocks.</source>
  <translation>El corte se aplica a una sola estimación de {name}, así que todas las realizaciones toman los mismos bloques.</translation></message>
<message><source>The cut-off is the one that pays for the processing.</source>
  <translation>El corte es el que paga la planta.</translation></message>
<message><source>The cut-off is {cutoff:,.10g} {unit} of {name}, and includes its own value.</source>
  <translation>El corte es {cutoff:,.10g} {unit} de {name}, e incluye su propio valor.</translation></message>
<message><source>The cut-off would be in {old} for the earlier model, and in {new} for this one. Give the same grade first in both, in one unit.</source>
  <translation>El corte estaría en {old} para el modelo anterior, y en {new} para este. Ponga primero la misma ley en ambos, en una sola unidad.</translation></message>
<message><source>The cut-off's grid</source>
  <translation>La grilla del corte</translation></message>
<message><source>The cut-off's grid is: {formula}</source>
  <translation>La grilla del corte es: {formula}</translation></message>
<message><source>The cut-off's grid records no prices or recoveries. If it rests on some, give them in the remarks.</source>
  <translation>La grilla del corte no registra precios ni recuperaciones. Si depende de ellos, indíquelos en las observaciones.</translation></message>
<message><source>The cut-offs must be finite numbers.</source>
  <translation>Las leyes de corte deben ser números finitos.</translation></message>
<message><source>The data are 2-D, so a direction can't dip. Give the z field, or leave out the dip.</source>
  <translation>Los datos son 2D, así que una dirección no puede inclinarse. Indique el campo z, o quite la inclinación.</translation></message>
<message><source>The declustered composites. The histogram's last bar gathers the top 0.5%.</source>
  <translation>Los compósitos desagrupados. La última barra del histograma reúne el 0.5% superior.</translation></message>
<message><source>The declustered mean is {mean:.5g}, against {naive:.5g} with equal weights.</source>
  <translation>La media desagrupada es {mean:.5g}, frente a {naive:.5g} con ponderadores iguales.</translation></message>
<message><source>The declustered samples are compared with points at the blocks' centres, in {count} realizations, since whole blocks scatter less. They should agree where the blocks cover the same ground as the samples.</source>
  <translation>Las muestras desagrupadas se comparan con puntos en los centros de los bloques, en {count} realizaciones, porque los bloques enteros se dispersan menos. Deberían coincidir si los bloques cubren el mismo terreno que las muestras.</translation></message>
<message><source>The declustering cell: twice the drill spacing, and four composites high.</source>
  <translation>La celda de desagrupamiento: el doble del espaciamiento de los sondajes, y cuatro compósitos de alto.</translation></message>
<message><source>The density</source>
  <translation>La densidad</translation></message>
<message><source>The density field must be read with the assays.</source>
  <translation>El campo de densidad debe leerse con los ensayos.</translation></message>
<message><source>The density is kriged in each block, from {name}.</source>
  <translation>La densidad se estima por kriging en cada bloque, a partir de {name}.</translation></message>
<message><source>The density-weighted mean and the density grid go together. Give both, or neither.</source>
  <translation>La media ponderada por densidad y la grilla de densidad van juntas. Indique ambas, o ninguna.</translation></message>
<message><source>The density-weighted mean keeps the metal where density varies.</source>
  <translation>La media ponderada por densidad conserva el fino donde la densidad varía.</translation></message>
<message><source>The deposit in 3-D</source>
  <translation>El yacimiento en 3D</translation></message>
<message><source>The depth, azimuth or dip is blank or impossible, so this station is left out.</source>
  <translation>La profundidad, el azimut o la inclinación falta o es imposible, así que esta medición se excluye.</translation></message>
<message><source>The discrete Gaussian model may differ from averaged points here: {reason}. Simulate both and compare them.</source>
  <translation>Aquí el modelo gaussiano discreto puede diferir de los puntos promediados: {reason}. Simule de ambas maneras y compare.</translation></message>
<message><source>The discrete Gaussian model needs several points a block, to find the block's variance. Give a discretization such as 4, 4, 4, or simulate points.</source>
  <translation>El modelo gaussiano discreto requiere varios puntos por bloque, para calcular su varianza. Indique una discretización como 4, 4, 4, o simule puntos.</translation></message>
<message><source>The discretization is one, two or three whole numbers, such as 4, 4, 4.</source>
  <translation>La discretización es uno, dos o tres números enteros, como 4, 4, 4.</translation></message>
<message><source>The distance between filter scores, and the drift from the known nodes, compare prototypes. Choose a classifier, or leave these two at their defaults.</source>
  <translation>La distancia entre puntajes de los filtros, y la deriva de los nodos conocidos, comparan prototipos. Elija un clasificador, o deje esas dos opciones en sus valores por defecto.</translation></message>
<message><source>The distance from the drilling and the resolution must be above zero.</source>
  <translation>La distancia a los sondajes y la resolución deben ser mayores que cero.</translation></message>
<message><source>The distance to fill must be 0 or more.</source>
  <translation>La distancia de relleno debe ser 0 o más.</translation></message>
<message><source>The distances must grow from measured to inferred.</source>
  <translation>Las distancias deben crecer de medido a inferido.</translation></message>
<message><source>The domain at each block's centre.</source>
  <translation>El dominio en el centro de cada bloque.</translation></message>
<message><source>The domain field has over {limit} values. Choose the field of rock types.</source>
  <translation>El campo de dominio tiene más de {limit} valores. Elija el campo de litologías.</translation></message>
<message><source>The domains are modelled from the logs. Look at them on sections, and steer them in the plan; the band doesn't include their doubt.</source>
  <translation>Los dominios se modelan a partir de los mapeos. Revíselos en secciones, y guíelos en el plan; la banda no incluye su duda.</translation></message>
<message><source>The domains are {names}, and not {chosen}. Check the names.</source>
  <translation>Los dominios son {names}, y no {chosen}. Revise los nombres.</translation></message>
<message><source>The domains can't be interpolated, as some samples are very far from the rest. Check their coordinates.</source>
  <translation>No se pueden interpolar los dominios, porque algunas muestras están muy lejos de las demás. Revise sus coordenadas.</translation></message>
<message><source>The domains stop there. Empty takes three drill spacings, or two for a shell.</source>
  <translation>Los dominios terminan ahí. Si se deja en blanco, se usan tres espaciamientos de sondajes, o dos para una envolvente.</translation></message>
<message><source>The domains stop {distance:g} from the samples, whose holes are about {spacing:.3g} apart.</source>
  <translation>Los dominios terminan a {distance:g} de las muestras, cuyos sondajes están a unos {spacing:.3g} entre sí.</translation></message>
<message><source>The dots are the measure '{measure}', scaled to the data's variance.</source>
  <translation>Los puntos son la medida «{measure}», escalada a la varianza de los datos.</translation></message>
<message><source>The drift</source>
  <translation>La deriva</translation></message>
<message><source>The drift comes from the local mean's grid or from the known nodes, not from both. Leave the local mean empty, or choose it as the drift.</source>
  <translation>La deriva proviene de la grilla de media local o de los nodos conocidos, no de ambos. Deje vacía la media local, o elíjala como deriva.</translation></message>
<message><source>The drift has no value at any target. Give one that covers them.</source>
  <translation>La deriva no tiene valor en ningún objetivo. Indique una que los cubra.</translation></message>
<message><source>The drift is the same at every sample, so it explains nothing. Use ordinary kriging.</source>
  <translation>La deriva es igual en todas las muestras, así que no explica nada. Use kriging ordinario.</translation></message>
<message><source>The drift is used only by kriging with an external drift, so it is ignored.</source>
  <translation>La deriva solo se usa en el kriging con deriva externa, así que se ignora.</translation></message>
<message><source>The drift weighs {weight:g}.</source>
  <translation>La deriva pesa {weight:g}.</translation></message>
<message><source>The drift's weight</source>
  <translation>El peso de la deriva</translation></message>
<message><source>The drift's weight is raised from {given:g} to {weight:g}, as the lower one did not keep the target's spread.</source>
  <translation>El ponderador de la deriva se sube de {given:g} a {weight:g}, pues el menor no conservaba la dispersión objetivo.</translation></message>
<message><source>The drift's window</source>
  <translation>La ventana de la deriva</translation></message>
<message><source>The drift, on the same grid: the mean grade around each block, or the proportion of each category. Of two categories, the second one's proportion is enough.</source>
  <translation>La deriva, en la misma grilla: la ley media en torno a cada bloque, o la proporción de cada litología. Con dos litologías, basta la proporción de la segunda.</translation></message>
<message><source>The drill spacing must be above zero. Leave it empty to measure it.</source>
  <translation>El espaciamiento de sondajes debe ser mayor que cero. Déjelo en blanco para medirlo.</translation></message>
<message><source>The drill spacing of {spacing:,.0f} comes from {holes:,} holes with about {intercept:,.0f} of assayed core each. Blocks reach that far from every hole, so check the plan: the tonnes may be mostly extrapolated.</source>
  <translation>El espaciamiento de {spacing:,.0f} proviene de {holes:,} sondajes con cerca de {intercept:,.0f} de testigo analizado cada uno. Los bloques llegan a esa distancia de cada sondaje, así que revise la planta: el tonelaje puede ser en su mayoría extrapolado.</translation></message>
<message><source>The earlier model ({theirs}) shares no ground with this one ({ours}). Check that it is of this deposit, and in the same coordinates.</source>
  <translation>El modelo anterior ({theirs}) no comparte terreno con este ({ours}). Revise que sea de este yacimiento, y que esté en las mismas coordenadas.</translation></message>
<message><source>The earlier model is on another grid, so it needs its own: {what}.</source>
  <translation>El modelo anterior está en otra grilla, así que necesita la suya: {what}.</translation></message>
<message><source>The earlier model takes this one's {what}.</source>
  <translation>El modelo anterior toma de este: {what}.</translation></message>
<message><source>The earlier model: {message}</source>
  <translation>El modelo anterior: {message}</translation></message>
<message><source>The earlier study has no prices, so the two are compared with no cut-off and no pit.</source>
  <translation>El estudio anterior no tiene precios, así que ambos se comparan sin ley de corte y sin rajo.</translation></message>
<message><source>The earlier study is of {old}, and this one of {new}. Choose one of the same grade.</source>
  <translation>El estudio anterior es de {old}, y este de {new}. Elija uno de la misma ley.</translation></message>
<message><source>The earlier {old} is compared with {new}. Check that.</source>
  <translation>Se compara {old}, del modelo anterior, con {new}. Revíselo.</translation></message>
<message><source>The elevation of a plan must be a finite number.</source>
  <translation>La cota de una planta debe ser un número finito.</translation></message>
<message><source>The elevation of the pit and of the ground around it. The red line is the crest, and any dashed line is the edge of the values' grid.</source>
  <translation>La cota del rajo y del terreno que lo rodea. La línea roja es la cresta, y la discontinua, si la hay, es el borde de la grilla de los valores.</translation></message>
<message><source>The empty block model.</source>
  <translation>El modelo de bloques vacío.</translation></message>
<message><source>The equivalence factors are not used: the equivalent grade's band needs a report, and {count} realizations or more.</source>
  <translation>Los factores de equivalencia no se usan: la banda de la ley equivalente necesita un informe, y {count} realizaciones o más.</translation></message>
<message><source>The equivalent grade, together and apart</source>
  <translation>La ley equivalente, en conjunto y por separado</translation></message>
<message><source>The error and the confidence are percents, such as 15 and 90.</source>
  <translation>El error y la confianza son porcentajes, como 15 y 90.</translation></message>
<message><source>The error of one block, against the spacing of a square pattern.</source>
  <translation>El error de un bloque según el espaciamiento de una malla cuadrada.</translation></message>
<message><source>The errors are against the samples as they are, so they show a cap's bias.</source>
  <translation>Los errores se miden contra las muestras sin recortar, por lo que muestran el sesgo de un tope.</translation></message>
<message><source>The estimate has no diagnostics. Ask for them when estimating.</source>
  <translation>La estimación no tiene diagnósticos. Pídalos al estimar.</translation></message>
<message><source>The estimate has no variance. Only kriging gives one.</source>
  <translation>La estimación no tiene varianza. Solo el kriging entrega una.</translation></message>
<message><source>The estimates are at separate targets, and not on a grid. Use their table, or estimate a grid.</source>
  <translation>Las estimaciones están en objetivos separados, y no en una grilla. Use su tabla, o estime una grilla.</translation></message>
<message><source>The expected curves, and the second set's error against the first.</source>
  <translation>Las curvas esperadas, y el error del segundo conjunto respecto del primero.</translation></message>
<message><source>The exponent must be above 0 and below 2.</source>
  <translation>El exponente debe ser mayor que 0 y menor que 2.</translation></message>
<message><source>The expression has over {limit:,} parts. Calculate it in several runs.</source>
  <translation>La expresión tiene más de {limit:,} partes. Calcúlela en varias ejecuciones.</translation></message>
<message><source>The expression is nested over {limit} deep. Calculate it in several runs.</source>
  <translation>La expresión tiene más de {limit} niveles de anidación. Calcúlela en varias ejecuciones.</translation></message>
<message><source>The extent holds no block's centre. Widen it, or use smaller blocks.</source>
  <translation>La extensión no contiene el centro de ningún bloque. Amplíela o use bloques menores.</translation></message>
<message><source>The factors' fitted variograms</source>
  <translation>Variogramas ajustados de los factores</translation></message>
<message><source>The farthest node is dropped until this many match. More give steadier counts, but break long bodies.</source>
  <translation>Se descarta el nodo más lejano hasta que coincida este número. Con más, los conteos son más estables, pero se cortan los cuerpos largos.</translation></message>
<message><source>The field '{name}' is cut again inside its own bracket. Only separate branches can share a field: rename one, or write the parts side by side in one bracket.</source>
  <translation>El campo «{name}» se vuelve a cortar dentro de su propio paréntesis. Solo las ramas separadas pueden compartir un campo: cambie un nombre, o escriba las partes seguidas en un mismo paréntesis.</translation></message>
<message><source>The field holds</source>
  <translation>El campo contiene</translation></message>
<message><source>The field is taken as categories.</source>
  <translation>El campo se toma como litologías.</translation></message>
<message><source>The field is taken as grades.</source>
  <translation>El campo se toma como leyes.</translation></message>
<message><source>The figures are inside the pit '{name}'.</source>
  <translation>Las cifras son del interior del rajo «{name}».</translation></message>
<message><source>The figures are means over {count:,} realizations, each counted alone.</source>
  <translation>Las cifras son medias de {count:,} realizaciones, cada una contada por separado.</translation></message>
<message><source>The figures are of an estimate, and have no band.</source>
  <translation>Las cifras son de una estimación, y no tienen banda.</translation></message>
<message><source>The file doesn't state its block size or origin. What you don't give is taken as cells of 1 from (0, 0).</source>
  <translation>El archivo no declara su tamaño de bloque ni su origen. Lo que usted no indique se toma como celdas de 1 desde (0, 0).</translation></message>
<message><source>The first gives blocks their exact variance. The second needs only the model. The report has both.</source>
  <translation>El primero da a los bloques su varianza exacta. El segundo solo requiere el modelo. El informe trae ambos.</translation></message>
<message><source>The first grade that would give the same return alone.</source>
  <translation>La primera ley que, por sí sola, daría el mismo retorno.</translation></message>
<message><source>The first realization</source>
  <translation>La primera realización</translation></message>
<message><source>The first variable.</source>
  <translation>La primera variable.</translation></message>
<message><source>The first {count} realizations of {name} are used. For another number, give the simulation's blocks(count).</source>
  <translation>Se usan las primeras {count} realizaciones de {name}. Para otro número, entregue blocks(count) de la simulación.</translation></message>
<message><source>The folder has a plan.ini with changes, which this run doesn't follow. To follow it, give it as the plan.</source>
  <translation>La carpeta tiene un plan.ini con cambios, que esta ejecución no sigue. Para seguirlo, indíquelo como el plan.</translation></message>
<message><source>The format follows the extension and the content.</source>
  <translation>El formato se deduce de la extensión y del contenido.</translation></message>
<message><source>The format of '{name}' is not known. End the name in one of: {suffixes}.</source>
  <translation>No se conoce el formato de «{name}». Termine el nombre en uno de estos: {suffixes}.</translation></message>
<message><source>The functions are: {names}. A variable with an odd name goes in square brackets, as in [Cu (%)].</source>
  <translation>Las funciones son: {names}. Una variable de nombre inusual va entre corchetes, como [Cu (%)].</translation></message>
<message><source>The grades are in different units: {units}. Convert them to one.</source>
  <translation>Las leyes están en unidades distintas: {units}. Conviértalas a una sola.</translation></message>
<message><source>The grades are: {names}.</source>
  <translation>Las leyes son: {names}.</translation></message>
<message><source>The grades' model is scaled from its sill of {sill:.5g} to their variance.</source>
  <translation>El modelo de las leyes se escala de su meseta de {sill:.5g} a la varianza de ellas.</translation></message>
<message><source>The grades' samples must be alike: all 2-D or all 3-D, and all with domains or weights if one has them. Read them with the same columns.</source>
  <translation>Las muestras de las leyes deben ser del mismo tipo: todas 2D o todas 3D, y todas con dominios o ponderadores si alguna los tiene. Léalas con las mismas columnas.</translation></message>
<message><source>The greatest distance from the direction's line, or from the horizontal plane. Empty or 0 is no limit.</source>
  <translation>La mayor distancia a la línea de la dirección, o al plano horizontal. Si se deja en blanco o en 0, no hay límite.</translation></message>
<message><source>The greatest variance or distance of measured, indicated and, if it has one, inferred. Empty assumes them, with a warning.</source>
  <translation>La varianza o distancia máxima de medido, indicado y, si la tiene, inferido. Si se deja en blanco, se suponen, con una advertencia.</translation></message>
<message><source>The grid and the variables are as {name} describes them.</source>
  <translation>La grilla y las variables son las que describe {name}.</translation></message>
<message><source>The grid has no block with a value, so it bounds nothing. Choose another.</source>
  <translation>La grilla no tiene ningún bloque con valor, así que no delimita nada. Elija otra.</translation></message>
<message><source>The grid has one level, so each level of the image gives 2-D patterns.</source>
  <translation>La grilla tiene un solo nivel, así que cada nivel de la imagen aporta patrones 2D.</translation></message>
<message><source>The grid has {count:,} domains, and at most {limit} are checked. Group them.</source>
  <translation>La grilla tiene {count:,} dominios, y se revisan como máximo {limit}. Agrúpelos.</translation></message>
<message><source>The grid has {count:,} members, and scores are made of one. Choose a grid of one.</source>
  <translation>La grilla tiene {count:,} miembros, y los valores gaussianos se calculan de uno. Elija una grilla de un solo miembro.</translation></message>
<message><source>The grid has {levels:,} levels, and a GeoTIFF holds {limit:,}. Check the unit of the blocks' height, or use higher blocks.</source>
  <translation>La grilla tiene {levels:,} niveles, y un GeoTIFF admite {limit:,}. Revise la unidad de la altura de los bloques, o use bloques más altos.</translation></message>
<message><source>The grid holds point grades, which promise more selectivity than mining blocks gives. For a resource, use block support.</source>
  <translation>La grilla contiene leyes puntuales, que prometen más selectividad que la de explotar bloques. Para calcular recursos, use soporte de bloque.</translation></message>
<message><source>The grid holds the grades of {domain} as if every block were of it. Merge the grades by domain first.</source>
  <translation>La grilla contiene las leyes de {domain} como si todos los bloques fueran de ese dominio. Combine primero las leyes por dominio.</translation></message>
<message><source>The grid holds the value {code:g}, which this format takes for NoData. Export to CSV instead.</source>
  <translation>La grilla contiene el valor {code:g}, que este formato toma por dato ausente. Exporte a CSV.</translation></message>
<message><source>The grid holds {count:,} realizations of the domains, and only the first is used. To use them all, simulate each domain everywhere, and merge by domain.</source>
  <translation>La grilla contiene {count:,} realizaciones de los dominios, y solo se usa la primera. Para usarlas todas, simule cada dominio en toda la grilla, y combine por dominio.</translation></message>
<message><source>The grid is 2-D, so bands follow x or y. Choose one of those.</source>
  <translation>La grilla es 2D, así que las franjas siguen x o y. Elija uno de esos ejes.</translation></message>
<message><source>The grid is 2-D, so it has no elevation at which to outline solids.</source>
  <translation>La grilla es 2D, así que no tiene una cota a la cual cortar los sólidos.</translation></message>
<message><source>The grid is 2-D, so its plan shows the samples of every elevation.</source>
  <translation>La grilla es 2D, así que su planta muestra las muestras de todas las cotas.</translation></message>
<message><source>The grid is 3-D, so the point needs x, y and z.</source>
  <translation>La grilla es 3D, por lo que el punto necesita x, y, z.</translation></message>
<message><source>The grid is turned {azimuth:g}° about its origin, which this format doesn't state. Tell whoever reads it.</source>
  <translation>La grilla está girada {azimuth:g}° en torno a su origen, y este formato no lo declara. Avise a quien lo lea.</translation></message>
<message><source>The grid of classes</source>
  <translation>La grilla de categorías</translation></message>
<message><source>The grid of domains</source>
  <translation>La grilla de dominios</translation></message>
<message><source>The grid of domains that made this one, {name}, is gone. Put it beside this grid.</source>
  <translation>Ya no está la grilla de dominios con que se hizo esta, {name}. Póngala junto a esta grilla.</translation></message>
<message><source>The grid of true values</source>
  <translation>La grilla de valores reales</translation></message>
<message><source>The grid of true values holds several realizations, and the first is used.</source>
  <translation>La grilla de valores reales contiene varias realizaciones, y se usa la primera.</translation></message>
<message><source>The grid of weights</source>
  <translation>La grilla de ponderadores</translation></message>
<message><source>The grid of zones</source>
  <translation>La grilla de zonas</translation></message>
<message><source>The grid of {name} doesn't hold two realizations or more. Choose the output of a simulation.</source>
  <translation>La grilla de {name} no contiene dos realizaciones o más. Elija la salida de una simulación.</translation></message>
<message><source>The grid reaches this far, and farther blocks are NoData. Empty fills the samples' box.</source>
  <translation>La grilla llega hasta aquí, y los bloques más lejanos quedan sin datos. Si se deja en blanco, se llena la caja que contiene las muestras.</translation></message>
<message><source>The grid would have {count:,} blocks, and the limit is {limit:,}. Check the unit of the block size, or use larger blocks.</source>
  <translation>La grilla tendría {count:,} bloques, y el límite es {limit:,}. Revise la unidad del tamaño de bloque, o use bloques mayores.</translation></message>
<message><source>The grid {title} holds categories, and not grades. Check that the inputs are not swapped.</source>
  <translation>La grilla {title} contiene códigos, como litologías o dominios, y no leyes. Compruebe que las entradas no estén intercambiadas.</translation></message>
<message><source>The grid {title} holds several statistics. Give realizations, or one estimate.</source>
  <translation>La grilla {title} contiene varias estadísticas. Entregue realizaciones, o una estimación.</translation></message>
<message><source>The grid {title} holds the grades of {domain}, but is named {name}. Check the order of the names, or leave them empty.</source>
  <translation>La grilla {title} contiene las leyes de {domain}, pero se nombró {name}. Revise el orden de los nombres, o déjelos vacíos.</translation></message>
<message><source>The grid {title} lacks {missing}. Realization k of the domains goes with realization k of the grades: simulate the same ones of each.</source>
  <translation>A la grilla {title} le falta {missing}. La realización k de los dominios va con la realización k de las leyes: simule las mismas de cada uno.</translation></message>
<message><source>The grid's elevations run from {low:.10g} to {high:.10g}. Choose one between.</source>
  <translation>Las cotas de la grilla van de {low:.10g} a {high:.10g}. Elija una intermedia.</translation></message>
<message><source>The grid's levels run from 1 to {count:,}. Choose one of them.</source>
  <translation>Los niveles de la grilla van de 1 a {count:,}. Elija uno de ellos.</translation></message>
<message><source>The grid's members run from 1 to {count:,}. Choose one of them.</source>
  <translation>Los miembros de la grilla van de 1 a {count:,}. Elija uno de ellos.</translation></message>
<message><source>The grid's origin and azimuth must be finite numbers.</source>
  <translation>El origen y el azimut de la grilla deben ser números finitos.</translation></message>
<message><source>The grids are: {names}.</source>
  <translation>Las grillas son: {names}.</translation></message>
<message><source>The grids differ, so blocks are compared by the parts that they share. The earlier one is {grid}.</source>
  <translation>Las grillas difieren, así que los bloques se comparan por las partes que comparten. La anterior es {grid}.</translation></message>
<message><source>The grids hold different numbers of realizations: {counts}. Give as many of each, or one estimate.</source>
  <translation>Las grillas tienen distinto número de realizaciones: {counts}. Entregue igual número en cada una, o una sola estimación.</translation></message>
<message><source>The grids hold different variables: {names}. Check that they are the same grade.</source>
  <translation>Las grillas contienen variables distintas: {names}. Compruebe que sean la misma ley.</translation></message>
<message><source>The grids of grades are in different units: {units}. Make them all in one.</source>
  <translation>Las grillas de leyes están en unidades distintas: {units}. Genérelas todas en una.</translation></message>
<message><source>The grids of proportions are matched to the categories by name.</source>
  <translation>Las grillas de proporciones se asocian a las litologías por nombre.</translation></message>
<message><source>The grids of proportions don't bear the categories' names, so they are taken in this order: {names}.</source>
  <translation>Las grillas de proporciones no llevan los nombres de las litologías, así que se toman en este orden: {names}.</translation></message>
<message><source>The grids' realizations are numbered differently, and paired in order.</source>
  <translation>Las realizaciones de las grillas tienen distinta numeración, y se emparejan en orden.</translation></message>
<message><source>The highest degree.</source>
  <translation>El grado máximo.</translation></message>
<message><source>The histogram's last bar gathers the top 0.5%. On the probability plot, a lognormal population is straight.</source>
  <translation>La última barra del histograma reúne el 0.5% superior. En el gráfico de probabilidad, una población lognormal es una recta.</translation></message>
<message><source>The hole has a dip but no azimuth or survey, so it is taken as vertical.</source>
  <translation>El sondaje tiene inclinación, pero no azimut ni desviaciones, por lo que se toma como vertical.</translation></message>
<message><source>The hole has no interval in {table}.</source>
  <translation>El sondaje no tiene intervalos en {table}.</translation></message>
<message><source>The hole has no survey, so it is taken as vertical.</source>
  <translation>El sondaje no tiene mediciones de desviación, así que se toma como vertical.</translation></message>
<message><source>The hole has no survey, so it keeps the collar's direction.</source>
  <translation>El sondaje no tiene mediciones de desviación, así que mantiene la dirección del collar.</translation></message>
<message><source>The hole has no usable collar, so the row is left out.</source>
  <translation>El sondaje no tiene un collar utilizable, así que la fila se excluye.</translation></message>
<message><source>The hole has one station, so it runs straight.</source>
  <translation>El sondaje tiene una sola medición, así que es recto.</translation></message>
<message><source>The hole turns over 30° from the last station. Check the azimuth and the dip's sign.</source>
  <translation>El sondaje gira más de 30° desde la medición anterior. Revise el azimut y el signo de la inclinación.</translation></message>
<message><source>The horizontal direction takes every azimuth. Give it no other.</source>
  <translation>La dirección horizontal toma todos los azimuts. No le indique otra.</translation></message>
<message><source>The image and the first realizations. The axes count cells.</source>
  <translation>La imagen y las primeras realizaciones. Los ejes cuentan celdas.</translation></message>
<message><source>The image is {grid}. {samples:,} samples lie in {sampled:,} cells; {filled:,} more cells are filled by inverse distance within {reach:g}, and {empty:,} are NoData.</source>
  <translation>La imagen es {grid}. {samples:,} muestras caen en {sampled:,} celdas; otras {filled:,} celdas se llenan por inverso de la distancia hasta {reach:g}, y {empty:,} quedan sin datos.</translation></message>
<message><source>The image whose patterns the realizations should have.</source>
  <translation>La imagen cuyos patrones deberían tener las realizaciones.</translation></message>
<message><source>The image's cells, in place of a size and an azimuth.</source>
  <translation>Las celdas de la imagen, en lugar de un tamaño y un azimut.</translation></message>
<message><source>The image's commonest patterns of {window} cells. Over all patterns the Jensen–Shannon divergence is {divergence}, on a scale from 0 for the same frequencies to 1 for no pattern in common.</source>
  <translation>Los patrones de {window} celdas más frecuentes en la imagen. Sobre todos los patrones, la divergencia de Jensen–Shannon es {divergence}, en una escala de 0, para frecuencias iguales, a 1, si no hay patrones en común.</translation></message>
<message><source>The input already has a column {old}, which is kept as {new}.</source>
  <translation>La entrada ya tiene una columna {old}, que se conserva como {new}.</translation></message>
<message><source>The input with a column &lt;field&gt;_capped.</source>
  <translation>La entrada con una columna &lt;campo&gt;_capped.</translation></message>
<message><source>The input with a column for each realization: r1, r2 and so on.</source>
  <translation>La entrada con una columna por realización: r1, r2, etc.</translation></message>
<message><source>The input with a domain column.</source>
  <translation>La entrada, con una columna de dominio.</translation></message>
<message><source>The input with a score column.</source>
  <translation>La entrada con una columna score.</translation></message>
<message><source>The input with a value column.</source>
  <translation>La entrada con una columna value.</translation></message>
<message><source>The input with a weight column.</source>
  <translation>La entrada con una columna weight.</translation></message>
<message><source>The input with estimate, variance, error and standardized_error.</source>
  <translation>La entrada con las columnas estimate, variance, error y standardized_error.</translation></message>
<message><source>The interval goes past the hole's stated end; it is kept.</source>
  <translation>El intervalo sobrepasa el fondo declarado del sondaje; se conserva.</translation></message>
<message><source>The interval overlaps another; the shared stretch counts once, at their mean.</source>
  <translation>El intervalo se traslapa con otro; el tramo común cuenta una vez, con la media de ambos.</translation></message>
<message><source>The interval overlaps another; the shared stretch takes the earlier row.</source>
  <translation>El intervalo se traslapa con otro; el tramo común toma la fila anterior.</translation></message>
<message><source>The known nodes need no grid, but they can't say where the grade is high.</source>
  <translation>Los nodos conocidos no requieren una grilla, pero no pueden indicar dónde la ley es alta.</translation></message>
<message><source>The kriging variance; or for distances any grid of the blocks; or realizations.</source>
  <translation>La varianza de kriging; o, para distancias, cualquier grilla de los bloques; o realizaciones.</translation></message>
<message><source>The lag must be above zero.</source>
  <translation>El paso debe ser mayor que cero.</translation></message>
<message><source>The lag tolerance must be above zero, and at most {limit} lags.</source>
  <translation>La tolerancia en distancia debe ser mayor que cero, y de {limit} pasos como máximo.</translation></message>
<message><source>The lags span too many blocks. Use fewer lags or shorter ones, or reblock the grid.</source>
  <translation>Los pasos abarcan demasiados bloques. Use menos pasos o más cortos, o rebloquee la grilla.</translation></message>
<message><source>The last two need realizations.</source>
  <translation>Las dos últimas opciones requieren realizaciones.</translation></message>
<message><source>The layer of {path} has unsaved edits. Save or discard them, or choose another name.</source>
  <translation>La capa de {path} tiene cambios sin guardar. Guárdelos o descártelos, o elija otro nombre.</translation></message>
<message><source>The layer of {path} still shows the file that was replaced. Remove the layer, and run this again.</source>
  <translation>La capa de {path} aún muestra el archivo que fue reemplazado. Quite la capa y vuelva a ejecutar.</translation></message>
<message><source>The least and greatest x, then y. Empty takes the area with most assayed core.</source>
  <translation>El menor y el mayor x, y luego y. Si se deja en blanco, se usa el área con más testigo analizado.</translation></message>
<message><source>The least coverage is a fraction from 0 to 1, such as 0.5.</source>
  <translation>La cobertura mínima es una fracción de 0 a 1, como 0.5.</translation></message>
<message><source>The least length of a composite must be zero or more.</source>
  <translation>El largo mínimo de un compósito debe ser cero o más.</translation></message>
<message><source>The least length, {least:g}, is more than the composite length, {length:g}. Lower it.</source>
  <translation>El largo mínimo, {least:g}, supera el largo del compósito, {length:g}. Redúzcalo.</translation></message>
<message><source>The least revenue factor whose pit holds each block.</source>
  <translation>El menor factor de ingreso cuyo rajo contiene cada bloque.</translation></message>
<message><source>The limit '{name}' has {count} values, and the search passes are {passes}. Give one value, or one for each pass.</source>
  <translation>El límite «{name}» tiene {count} valores, y las pasadas de búsqueda son {passes}. Indique un valor, o uno por pasada.</translation></message>
<message><source>The limit '{name}' takes whole numbers, and 0 for no limit. Put a slash between the passes' own, as in min=8/4.</source>
  <translation>El límite «{name}» admite números enteros, y 0 para no limitar. Separe los de cada pasada con una barra, como en min=8/4.</translation></message>
<message><source>The limit per octant allows {most} samples in all, under the minimum of {least}. Change one.</source>
  <translation>El límite por octante permite {most} muestras en total, menos que el mínimo de {least}. Cambie uno de los dos.</translation></message>
<message><source>The line doesn't cross the grid ({extent}). Draw it over the blocks.</source>
  <translation>La línea no cruza la grilla ({extent}). Trácela sobre los bloques.</translation></message>
<message><source>The local mean</source>
  <translation>La media local</translation></message>
<message><source>The local mean alone varies about as much as the training image, or more. So the target's variance is raised toward the sum of the local mean's and the image's at shorter distances.</source>
  <translation>La media local por sí sola varía casi tanto como la imagen de entrenamiento, o más. Por eso la varianza objetivo se eleva hacia la suma de la de la media local y la de la imagen a distancias menores.</translation></message>
<message><source>The local mean has a weight of 0, so it is not used.</source>
  <translation>La media local tiene peso 0, así que no se usa.</translation></message>
<message><source>The local mean has no value in the blocks to fill. Check its grid.</source>
  <translation>La media local no tiene valores en los bloques por llenar. Revise su grilla.</translation></message>
<message><source>The local mean is NoData in every block to fill. Choose another.</source>
  <translation>La media local está sin datos en todos los bloques por llenar. Elija otra.</translation></message>
<message><source>The local mean is compared with the image's mean in this window, in odd numbers of cells. Empty takes 31, 31 in 2-D and 15, 15, 7 in 3-D.</source>
  <translation>La media local se compara con la media de la imagen en esta ventana, en números impares de celdas. Si se deja en blanco, se usa 31, 31 en 2D y 15, 15, 7 en 3D.</translation></message>
<message><source>The local mean moves the target's mean from {own:.4g} to {mean:.4g}, and its spread does not follow. Poorer ground usually varies less, and richer ground more, so tonnes above a high cut-off may be wrong. Use an image of ground like this, or the histogram of samples from it.</source>
  <translation>La media local lleva la media objetivo de {own:.4g} a {mean:.4g}, y su dispersión no la acompaña. Un sector más pobre suele variar menos, y uno más rico, más, por lo que el tonelaje sobre una ley de corte alta puede ser erróneo. Use una imagen de un sector semejante a este, o el histograma de muestras tomadas en él.</translation></message>
<message><source>The local mean of a grade is one grid with one member, and no categories. Make it with the local mean algorithm, or by kriging.</source>
  <translation>La media local de una ley es una sola grilla, con un miembro y sin litologías. Genérela con el algoritmo de media local, o por kriging.</translation></message>
<message><source>The local mean weighs {weight:g}, against the image's mean in windows of {window} cells.</source>
  <translation>La media local pesa {weight:g}, frente a la media de la imagen en ventanas de {window} celdas.</translation></message>
<message><source>The local orientation has nothing to turn, as the estimate is the same in every direction. Give the search or the model a long and a short axis.</source>
  <translation>La orientación local no tiene nada que girar, pues la estimación es igual en todas las direcciones. Dé a la búsqueda o al modelo un eje largo y uno corto.</translation></message>
<message><source>The local proportions take the place of the target proportions.</source>
  <translation>Las proporciones locales reemplazan a las proporciones objetivo.</translation></message>
<message><source>The logged units; or with a cut-off, the grade.</source>
  <translation>Las unidades mapeadas; o, con una ley de corte, la ley.</translation></message>
<message><source>The lower bound is above the upper one in {count:,} of the samples (rows {rows}). Check that the two fields are not swapped.</source>
  <translation>El límite inferior supera al superior en {count:,} de las muestras (filas {rows}). Compruebe que los dos campos no estén intercambiados.</translation></message>
<message><source>The lower corner of the first block, not its centre: x, y or x, y, z.</source>
  <translation>La esquina inferior del primer bloque, no su centro: x, y o x, y, z.</translation></message>
<message><source>The lower corner of the first block. Empty finds it.</source>
  <translation>La esquina inferior del primer bloque. Si se deja en blanco, se deduce.</translation></message>
<message><source>The lower corner.</source>
  <translation>La esquina inferior.</translation></message>
<message><source>The major axis takes an azimuth, and with it a plunge from -90 to 90.</source>
  <translation>El eje mayor admite un azimut y, junto con él, una inclinación de -90 a 90.</translation></message>
<message><source>The map shows this bench of the grid, and only its samples.</source>
  <translation>El mapa muestra este banco de la grilla, y solo sus muestras.</translation></message>
<message><source>The maps are plans, near the middle.</source>
  <translation>Los mapas son plantas cercanas al centro.</translation></message>
<message><source>The maps use {count:,} of the samples, at random.</source>
  <translation>Los mapas usan {count:,} de las muestras, tomadas al azar.</translation></message>
<message><source>The mean against the cell size. The red dot is the size used, and the grey line the plain mean.</source>
  <translation>La media según el tamaño de celda. El punto rojo es el tamaño usado, y la línea gris, la media simple.</translation></message>
<message><source>The mean is used only by simple kriging, so it is ignored.</source>
  <translation>La media solo se usa en el kriging simple, así que se ignora.</translation></message>
<message><source>The mean of each slice of blocks, and of the samples in it.</source>
  <translation>La media de cada franja de bloques, y la de las muestras que contiene.</translation></message>
<message><source>The mean pattern of {shown:,} of the {count:,} classes, in rows from the commonest. They hold {share:.0%} of the patterns.</source>
  <translation>El patrón medio de {shown:,} de las {count:,} clases, en filas desde la más frecuente. Reúnen el {share:.0%} de los patrones.</translation></message>
<message><source>The mean, or a member for each category's proportion.</source>
  <translation>La media, o un miembro para la proporción de cada litología.</translation></message>
<message><source>The mesh '{name}' has a vertex that is NaN or infinite. Export it again.</source>
  <translation>La malla «{name}» tiene un vértice que es NaN o infinito. Expórtela de nuevo.</translation></message>
<message><source>The mesh '{name}' has no triangles.</source>
  <translation>La malla «{name}» no tiene triángulos.</translation></message>
<message><source>The middle of a pattern, which is frozen once pasted. Empty takes about half the template.</source>
  <translation>El centro de un patrón, que se congela una vez pegado. Si se deja en blanco, se usa cerca de la mitad de la plantilla.</translation></message>
<message><source>The minimum of {least:,} samples is above the {count:,} that there are. Lower it.</source>
  <translation>El mínimo de {least:,} muestras supera las {count:,} que hay. Redúzcalo.</translation></message>
<message><source>The minimum of {least} samples is above the maximum of {most}. Change one.</source>
  <translation>El mínimo de {least} muestras supera el máximo de {most}. Cambie uno de los dos.</translation></message>
<message><source>The mining cost</source>
  <translation>El costo de mina</translation></message>
<message><source>The mining cost must be 0 or more.</source>
  <translation>El costo de mina debe ser 0 o más.</translation></message>
<message><source>The model and the histogram are taken as known, so with few samples the realizations differ too little. Ask for the model's uncertainty to count it.</source>
  <translation>El modelo y el histograma se dan por conocidos, así que con pocas muestras las realizaciones difieren demasiado poco. Pida la incertidumbre del modelo para considerarla.</translation></message>
<message><source>The model as text, which any MODEL parameter takes.</source>
  <translation>El modelo como texto, que cualquier parámetro MODEL acepta.</translation></message>
<message><source>The model comes from {source}, because it predicted {what} {gain:.1%} better than the usual fit.</source>
  <translation>El modelo proviene de {source}, porque predijo {what} un {gain:.1%} mejor que el ajuste habitual.</translation></message>
<message><source>The model comes from {source}, because no other fit predicted {what} clearly better.</source>
  <translation>El modelo proviene de {source}, porque ningún otro ajuste predijo {what} claramente mejor.</translation></message>
<message><source>The model has no variance. Give a term a sill above zero.</source>
  <translation>El modelo no tiene varianza. Dé a algún término una meseta mayor que cero.</translation></message>
<message><source>The model holds point grades, which vary more than a truth that is the mean of several points. Simulate blocks, or a finer grid and reblock it.</source>
  <translation>El modelo contiene leyes puntuales, que varían más que una ley real que es el promedio de varios puntos. Simule bloques, o simule una grilla más fina y rebloquéela.</translation></message>
<message><source>The model is all nugget, so in the discrete Gaussian model every block has the mean grade. Give a model with a range.</source>
  <translation>El modelo es efecto pepita puro, así que en el modelo gaussiano discreto todos los bloques tienen la ley media. Indique un modelo con alcance.</translation></message>
<message><source>The model is empty. Type one, such as 0.1 nugget + 0.9 spherical(100).</source>
  <translation>El modelo está vacío. Escriba uno, como 0.1 pepita + 0.9 esférico(100).</translation></message>
<message><source>The model is in {unit} and the truth in {stated}. Convert one.</source>
  <translation>El modelo está en {unit} y los valores reales en {stated}. Convierta uno de los dos.</translation></message>
<message><source>The model is mostly nugget, so these categories will be scattered among each other. Group them, or type a model.</source>
  <translation>El modelo es sobre todo efecto pepita, así que estas litologías quedarán entremezcladas. Agrúpelas, o escriba un modelo.</translation></message>
<message><source>The model is nearly all nugget, so estimates will be little more than local means. Try longer composites or a top cut.</source>
  <translation>El modelo es casi todo efecto pepita, así que las estimaciones serán poco más que medias locales. Pruebe compósitos más largos o un recorte de leyes altas.</translation></message>
<message><source>The model is sparse: few of its blocks touch each other, and they fill {share:.2%} of its grid. Check that the block size is not too small, and that they are not sub-blocks.</source>
  <translation>El modelo es disperso: pocos de sus bloques se tocan, y llenan el {share:.2%} de su grilla. Revise que el tamaño de bloque no sea demasiado pequeño, y que no sean sub-bloques.</translation></message>
<message><source>The model is that of</source>
  <translation>El modelo es el de</translation></message>
<message><source>The model is too large to draw whole, so its blocks of {size} are joined into blocks of {larger}, by their mean or their commonest category. The limits are {blocks:,} blocks, and {faces:,} faces in sight.</source>
  <translation>El modelo es demasiado grande para dibujarlo entero, así que sus bloques de {size} se unen en bloques de {larger}, con su media o su código más frecuente. Los límites son {blocks:,} bloques y {faces:,} caras a la vista.</translation></message>
<message><source>The model is too smooth for LU at this spacing of points. Add a nugget to the model, of 1% of its sill or more, or use turning bands.</source>
  <translation>El modelo es demasiado suave para LU con esta separación de puntos. Añádale un efecto pepita del 1% de su meseta o más, o use bandas rotantes.</translation></message>
<message><source>The model misses the indicator variograms by {misfit:.0%}, as it does when a category keeps to one part of the deposit. Look at the fit in the report, and give grids of proportions or type a model.</source>
  <translation>El modelo se aparta un {misfit:.0%} de los variogramas de indicadores, como ocurre cuando una litología se limita a una parte del yacimiento. Mire el ajuste en el informe, y dé grillas de proporciones o escriba un modelo.</translation></message>
<message><source>The model's matrices have {rows} rows, and the grades are {count}: {names}. Give a row for each, in that order.</source>
  <translation>Las matrices del modelo tienen {rows} filas, y las leyes son {count}: {names}. Indique una fila para cada una, en ese orden.</translation></message>
<message><source>The model's sill for {name} is {sill:.4g} and its samples' variance {variance:.4g}. The estimates depend on that scale: check the units, and that the rows go in the order of the grade field and then the covariables.</source>
  <translation>La meseta del modelo para {name} es {sill:.4g} y la varianza de sus muestras, {variance:.4g}. Las estimaciones dependen de esa escala: revise las unidades, y que las filas sigan el orden del campo de ley y luego las covariables.</translation></message>
<message><source>The model's sill is {sill:.4g} and the samples' variance {variance:.4g}. The estimates don't depend on that scale, but the kriging variances do.</source>
  <translation>La meseta del modelo es {sill:.4g} y la varianza de las muestras, {variance:.4g}. Las estimaciones no dependen de esa escala, pero las varianzas de kriging sí.</translation></message>
<message><source>The model's sill is {sill:.4g}, and not the scores' 1. On skewed grades that shifts the mean and the metal: scale its sills to add up to 1.</source>
  <translation>La meseta del modelo es {sill:.4g}, y no el 1 de los valores gaussianos. Con leyes asimétricas eso desplaza la media y el fino: escale sus mesetas para que sumen 1.</translation></message>
<message><source>The model's sill is {sill:.4g}, but about the local mean the scores have a variance of {variance:.3g}. Give the model of those residuals, or leave the model empty.</source>
  <translation>La meseta del modelo es {sill:.4g}, pero en torno a la media local los valores gaussianos tienen una varianza de {variance:.3g}. Indique el modelo de esos residuos, o deje el modelo en blanco.</translation></message>
<message><source>The model's sill is {sill:.4g}, but normal scores have a variance of 1, so the realizations won't have the samples' histogram. It may be the grades' model: give that of the scores, or leave the model empty.</source>
  <translation>La meseta del modelo es {sill:.4g}, pero los valores gaussianos tienen varianza 1, así que las realizaciones no tendrán el histograma de las muestras. Quizá sea el modelo de las leyes: indique el de los valores gaussianos, o deje vacío el modelo.</translation></message>
<message><source>The modelled domains</source>
  <translation>Los dominios modelados</translation></message>
<message><source>The models are for the domains {names}, and the samples have none of those. Check the names and the domain field.</source>
  <translation>Los modelos son de los dominios {names}, y las muestras no tienen ninguno de ellos. Revise los nombres y el campo de dominio.</translation></message>
<message><source>The models are for the domains {names}. Choose the domain field, or give one model with no name.</source>
  <translation>Los modelos son para los dominios {names}. Elija el campo de dominio, o indique un solo modelo sin nombre.</translation></message>
<message><source>The models have no names, so they are taken in this order: {names}.</source>
  <translation>Los modelos no tienen nombre, así que se toman en este orden: {names}.</translation></message>
<message><source>The most alike come first.</source>
  <translation>Los más parecidos van primero.</translation></message>
<message><source>The moving window is {sides}.</source>
  <translation>La ventana móvil es de {sides}.</translation></message>
<message><source>The nearest are used.</source>
  <translation>Se usan los más cercanos.</translation></message>
<message><source>The nearest are used; 0 means no limit. Empty is 32; 64 in drillholes where kriging chooses the search; and no limit if the search is 'all'.</source>
  <translation>Se usan las más cercanas; 0 es sin límite. Si se deja en blanco, son 32; 64 en sondajes cuando el kriging elige la búsqueda; y sin límite si la búsqueda es «all».</translation></message>
<message><source>The nearest this many are matched.</source>
  <translation>Se comparan los más cercanos, hasta este número.</translation></message>
<message><source>The nested structures, such as spherical + exponential. Empty tries one or two of either; from samples, exponential ones.</source>
  <translation>Las estructuras anidadas, como esférico + exponencial. Si se deja en blanco, se prueba con una o dos de esas formas; con muestras, exponenciales.</translation></message>
<message><source>The nugget must be from 0 up to the sill, and the sill above zero.</source>
  <translation>El efecto pepita debe estar entre 0 y la meseta, y la meseta debe ser mayor que cero.</translation></message>
<message><source>The nugget, {nugget:.4g}, is from the downhole variogram.</source>
  <translation>El efecto pepita, {nugget:.4g}, proviene del variograma a lo largo del sondaje.</translation></message>
<message><source>The number of bins</source>
  <translation>El número de intervalos</translation></message>
<message><source>The number of candidates</source>
  <translation>El número de candidatos</translation></message>
<message><source>The number of classes</source>
  <translation>El número de clases</translation></message>
<message><source>The number of lags must be from 1 to {limit:,}.</source>
  <translation>El número de pasos debe estar entre 1 y {limit:,}.</translation></message>
<message><source>The number of lines must be from 10 to {limit:,}.</source>
  <translation>El número de líneas debe estar entre 10 y {limit:,}.</translation></message>
<message><source>The number of realizations, and the first one's number, are from 1.</source>
  <translation>El número de realizaciones, y el de la primera, parten de 1.</translation></message>
<message><source>The number of uniform filters</source>
  <translation>El número de filtros uniformes</translation></message>
<message><source>The one mean serves every domain. Leave it empty to give each its own.</source>
  <translation>La misma media sirve para todos los dominios. Déjela vacía para que cada uno tenga la suya.</translation></message>
<message><source>The order</source>
  <translation>El orden</translation></message>
<message><source>The orientation has no value at any target. Give one that covers them.</source>
  <translation>La orientación no tiene valor en ningún objetivo. Indique una que los cubra.</translation></message>
<message><source>The orientation is in {own}, and the targets in {wanted}. Reproject the targets.</source>
  <translation>La orientación está en {own}, y los objetivos en {wanted}. Reproyecte los objetivos.</translation></message>
<message><source>The origin, block size and count must all be x, y or all be x, y, z.</source>
  <translation>El origen, el tamaño y el número de bloques deben ser todos x, y o todos x, y, z.</translation></message>
<message><source>The others are whole bench heights from it.</source>
  <translation>Los demás quedan a alturas enteras de banco de él.</translation></message>
<message><source>The output {path} is also an input, and would destroy it. Choose another name.</source>
  <translation>La salida {path} es también una entrada, y la destruiría. Elija otro nombre.</translation></message>
<message><source>The outputs could not be moved into place, nor all the earlier files put back. Those are kept in {folders}</source>
  <translation>No se pudo poner las salidas en su sitio, ni devolver todos los archivos anteriores. Estos se conservan en {folders}</translation></message>
<message><source>The outputs need about {needed} on the disk of {path}, and {free} is free. Free some room, or write to another disk. {way_out}</source>
  <translation>Las salidas requieren cerca de {needed} en el disco de {path}, y hay {free} libres. Libere espacio, o escriba en otro disco. {way_out}</translation></message>
<message><source>The pairwise relative variogram is steadier on skewed, clustered grades.</source>
  <translation>El variograma relativo por pares es más estable con leyes asimétricas y agrupadas.</translation></message>
<message><source>The parent blocks. NoData blocks are left out.</source>
  <translation>Los bloques padre. Los bloques sin datos se omiten.</translation></message>
<message><source>The part of a composite that must be assayed, from 0 to 1. With 0, all the metal is kept.</source>
  <translation>La parte de un compósito que debe estar analizada, de 0 a 1. Con 0 se conserva todo el fino.</translation></message>
<message><source>The part of each block that counts. With it, a block that is large for the distance may be kept for a small supported part, so count the tonnes with it.</source>
  <translation>La parte de cada bloque que cuenta. Con ella, un bloque grande para la distancia puede conservarse por una pequeña parte respaldada, así que calcule el tonelaje con ella.</translation></message>
<message><source>The part of each block that is inside, from 0 to 1: a pit shell, or blocks flagged by a design or by stopes.</source>
  <translation>La parte de cada bloque que queda dentro, de 0 a 1: un rajo óptimo, o bloques codificados con un diseño o con caserones.</translation></message>
<message><source>The patch</source>
  <translation>El parche</translation></message>
<message><source>The patch, of {patch}, must fit in the template, of {template}.</source>
  <translation>El parche, de {patch}, debe caber en la plantilla, de {template}.</translation></message>
<message><source>The path {path} is too long for this system. Shorten it by {count:,} characters.</source>
  <translation>La ruta {path} es demasiado larga para este sistema. Acórtela en {count:,} caracteres.</translation></message>
<message><source>The patterns' divergence from the training image is {divergence:.2g}, on a scale from 0 for the same frequencies to 1 for no pattern in common.</source>
  <translation>La divergencia de los patrones respecto de la imagen de entrenamiento es {divergence:.2g}, en una escala de 0, para frecuencias iguales, a 1, si no hay patrones en común.</translation></message>
<message><source>The pit</source>
  <translation>El rajo</translation></message>
<message><source>The pit has {count:,} blocks, and is worth {value:,.0f}. It sends {plant:,.0f} t to the plant and {waste:,.0f} t to the dump, a strip ratio of {ratio:.2f}.</source>
  <translation>El rajo tiene {count:,} bloques y vale {value:,.0f}. Envía {plant:,.0f} t a planta y {waste:,.0f} t a botadero, con una razón estéril/mineral de {ratio:.2f}.</translation></message>
<message><source>The pit in each realization</source>
  <translation>El rajo en cada realización</translation></message>
<message><source>The pit is a 2-D raster, and the grades are 3-D. If it holds elevations, flag the blocks between it and the topography, and give those.</source>
  <translation>El rajo es un ráster 2D, y las leyes son 3D. Si contiene cotas, codifique los bloques entre él y la topografía, e indique esos.</translation></message>
<message><source>The pit is sought in the grid {grid}.</source>
  <translation>El rajo se busca en la grilla {grid}.</translation></message>
<message><source>The pit is the best for the values in {values}, with slopes in degrees of {slopes}.</source>
  <translation>El rajo es el óptimo para los valores de {values}, con taludes en grados de {slopes}.</translation></message>
<message><source>The pit reaches the grid's lowest level, and might go deeper.</source>
  <translation>El rajo llega al nivel más bajo de la grilla, y podría ser más profundo.</translation></message>
<message><source>The pit rests on the same prices, recoveries and costs.</source>
  <translation>El rajo se basa en los mismos precios, recuperaciones y costos.</translation></message>
<message><source>The plan has a section for {name}, which is not studied. To estimate it, add it to more_fields.</source>
  <translation>El plan tiene una sección para {name}, que no se estudia. Para estimarla, agréguela a more_fields.</translation></message>
<message><source>The plan has no section for {name}. Its grades are: {names}.</source>
  <translation>El plan no tiene una sección para {name}. Sus leyes son: {names}.</translation></message>
<message><source>The plan of a resource study. Change what you like, and give this file to the study as its plan. An empty or missing value is chosen from the data. A domain's section overrules its grade's. Comments like this one are the study's, and one that starts with ASSUMED warns until you change its value or remove it. Start yours with # alone: they are kept, and shown in the report.</source>
  <translation>El plan de un estudio de recursos. Cambie lo que quiera, y entregue este archivo al estudio como su plan. Un valor en blanco o ausente se elige a partir de los datos. La sección de un dominio prevalece sobre la de su ley. Los comentarios como este son del estudio, y el que empieza con SUPUESTO advierte hasta que usted cambie su valor o lo quite. Empiece los suyos solo con #: se conservan, y se muestran en el informe.</translation></message>
<message><source>The plan turns uncertainty off, so the band takes the mean grade and the variogram as known, and is too narrow. It also leaves out the doubt in the volume, the domains, the density and the assays.</source>
  <translation>El plan desactiva la incertidumbre, así que la banda toma la ley media y el variograma como conocidos, y es demasiado estrecha. Tampoco incluye la del volumen, los dominios, la densidad y los análisis.</translation></message>
<message><source>The plan's grid, {old}, becomes {new} to suit the drilling and the extent. Its blocks keep their places.</source>
  <translation>La grilla del plan, {old}, pasa a ser {new} para ajustarse a los sondajes y a la extensión. Sus bloques conservan su lugar.</translation></message>
<message><source>The plan, line {line}: {cause}</source>
  <translation>El plan, línea {line}: {cause}</translation></message>
<message><source>The plan.ini of an earlier run, with your changes. What it holds is kept, unless a setting here differs from its default.</source>
  <translation>El plan.ini de una ejecución anterior, con sus cambios. Lo que contiene se conserva, salvo que un ajuste de aquí difiera de su valor predeterminado.</translation></message>
<message><source>The plant takes the blocks of positive value. With their revenue and processing cost, it also takes those that lose less there than on the dump.</source>
  <translation>A planta van los bloques de valor positivo. Con su ingreso y su costo de planta, van también los que pierden menos allí que en el botadero.</translation></message>
<message><source>The point ({point}) is outside the grid ({grid}). Choose one inside.</source>
  <translation>El punto ({point}) está fuera de la grilla ({grid}). Elija uno dentro de ella.</translation></message>
<message><source>The point must be x, y or x, y, z.</source>
  <translation>El punto debe ser x, y o bien x, y, z.</translation></message>
<message><source>The points have no z, which their domain depends on. Choose its field.</source>
  <translation>Los puntos no tienen z, y su dominio depende de ella. Elija su campo.</translation></message>
<message><source>The polygon {name} has next to no area. Leave it out.</source>
  <translation>El polígono {name} casi no tiene área. Exclúyalo.</translation></message>
<message><source>The power must be from 0 to 20; 2 is usual.</source>
  <translation>La potencia debe estar entre 0 y 20; lo habitual es 2.</translation></message>
<message><source>The price</source>
  <translation>El precio</translation></message>
<message><source>The price is for</source>
  <translation>El precio es por</translation></message>
<message><source>The processing cost</source>
  <translation>El costo de planta</translation></message>
<message><source>The proportion</source>
  <translation>La proporción</translation></message>
<message><source>The proportion of {name} must be above 0, as it has samples.</source>
  <translation>La proporción de {name} debe ser mayor que 0, pues tiene muestras.</translation></message>
<message><source>The proportions at ({where}) are {shares}. In every block to fill they must be from 0, have no NoData, and sum to 1.</source>
  <translation>Las proporciones en ({where}) son {shares}. En cada bloque por llenar deben ser no negativas, tener datos y sumar 1.</translation></message>
<message><source>The proportions sum to {total:.4g}, and must sum to 1. Type shares such as 0.25, or percentages such as 25%.</source>
  <translation>Las proporciones suman {total:.4g}, y deben sumar 1. Escriba fracciones como 0.25, o porcentajes como 25%.</translation></message>
<message><source>The proportions vary by level, as the samples' do.</source>
  <translation>Las proporciones varían por nivel, como las de las muestras.</translation></message>
<message><source>The proposed caps are applied, in the estimate and the realizations.</source>
  <translation>Los topes propuestos se aplican, en la estimación y en las realizaciones.</translation></message>
<message><source>The pull to the target histogram must be from 0 to 0.99.</source>
  <translation>La atracción hacia el histograma objetivo debe estar entre 0 y 0.99.</translation></message>
<message><source>The quantiles of the realizations and of the image.</source>
  <translation>Los cuantiles de las realizaciones y de la imagen.</translation></message>
<message><source>The ratio should be √π at every lag. The band is the tolerance, and filled dots are the lags that are judged.</source>
  <translation>La razón debería ser √π en todos los pasos. La banda es la tolerancia, y los puntos llenos son los pasos que se juzgan.</translation></message>
<message><source>The reach of high grades must be above zero.</source>
  <translation>El radio de influencia de las leyes altas debe ser mayor que cero.</translation></message>
<message><source>The realizations are checked against the model {model}</source>
  <translation>Las realizaciones se contrastan con el modelo {model}</translation></message>
<message><source>The realizations don't all fill the same blocks. Check a set that does.</source>
  <translation>No todas las realizaciones llenan los mismos bloques. Verifique un conjunto en que sí lo hagan.</translation></message>
<message><source>The realizations exaggerate the trend: ground that should be rich is too rich, and poor ground too poor. Unless the samples bear that out, give the local mean less weight.</source>
  <translation>Las realizaciones exageran la tendencia: el terreno que debería ser rico es demasiado rico, y el pobre, demasiado pobre. Salvo que las muestras lo confirmen, dé menos peso a la media local.</translation></message>
<message><source>The realizations flatten the trend: ground that should be rich is too poor, and poor ground too rich. Check that the samples agree with the local mean, and give it more weight.</source>
  <translation>Las realizaciones aplanan la tendencia: el terreno que debería ser rico es demasiado pobre, y el pobre, demasiado rico. Compruebe que las muestras concuerdan con la media local, y dele más peso.</translation></message>
<message><source>The realizations have a mean of {mean:.4g} and a standard deviation of {deviation:.4g}.</source>
  <translation>Las realizaciones tienen una media de {mean:.4g} y una desviación estándar de {deviation:.4g}.</translation></message>
<message><source>The realizations have categories that the training image lacks: {lacking}. Choose the image that they were made from.</source>
  <translation>Las realizaciones tienen litologías que faltan en la imagen de entrenamiento: {lacking}. Elija la imagen con que se generaron.</translation></message>
<message><source>The realizations have {share:.0%} of the local mean's contrast.</source>
  <translation>Las realizaciones tienen el {share:.0%} del contraste de la media local.</translation></message>
<message><source>The realizations hold {share:.0%} of the target's metal. Use an image whose mean grade is nearer to the target's, or aim for the samples' histogram.</source>
  <translation>Las realizaciones contienen el {share:.0%} del metal del objetivo. Use una imagen cuya ley media sea más cercana a la del objetivo, o tome como objetivo el histograma de las muestras.</translation></message>
<message><source>The realizations honour no samples, so all have the one model: none draws its own.</source>
  <translation>Las realizaciones no respetan ninguna muestra, así que todas tienen el mismo modelo: ninguna sortea el suyo.</translation></message>
<message><source>The realizations miss the target histogram, so tonnes above a cut-off or by category would too. Raise the pull to the target. If there is a local mean, lower its weight or make it with a narrower window.</source>
  <translation>Las realizaciones no alcanzan el histograma objetivo, y lo mismo ocurriría con las toneladas sobre una ley de corte o por litología. Aumente la atracción hacia el objetivo. Si hay una media local, reduzca su peso o calcúlela con una ventana más estrecha.</translation></message>
<message><source>The realizations vary about the local mean, and take it as known.</source>
  <translation>Las realizaciones varían en torno a la media local, y la dan por conocida.</translation></message>
<message><source>The realizations' histogram is far from the training image's. That is expected only if a local mean, the samples or another target steered them.</source>
  <translation>El histograma de las realizaciones dista mucho del de la imagen de entrenamiento. Solo es de esperar si las guió una media local, las muestras u otro objetivo.</translation></message>
<message><source>The realizations' mean, {simulated:.4g}, is over 10% from the samples', {sampled:.4g}. Check the declustering, and whether the grid reaches far past the samples.</source>
  <translation>La media de las realizaciones, {simulated:.4g}, difiere en más de 10% de la de las muestras, {sampled:.4g}. Revise el desagrupamiento, y si la grilla se extiende mucho más allá de las muestras.</translation></message>
<message><source>The realizations' proportions are {shares}.</source>
  <translation>Las proporciones de las realizaciones son {shares}.</translation></message>
<message><source>The realizations, as a check</source>
  <translation>Las realizaciones, como control</translation></message>
<message><source>The realizations, the first one's number and the sweeps are from 1.</source>
  <translation>Las realizaciones, el número de la primera y las iteraciones parten de 1.</translation></message>
<message><source>The recovery</source>
  <translation>La recuperación</translation></message>
<message><source>The recovery is a fraction above 0 and up to 1, such as 0.87.</source>
  <translation>La recuperación es una fracción mayor que 0 y de hasta 1, como 0.87.</translation></message>
<message><source>The red line is the model averaged over the pairs' directions; the dotted one is on the axis.</source>
  <translation>La línea roja es el modelo promediado en las direcciones de los pares; la punteada va sobre el eje.</translation></message>
<message><source>The results mix categories and numbers. Use one kind.</source>
  <translation>Los resultados mezclan dominios y números. Use un solo tipo.</translation></message>
<message><source>The revenue</source>
  <translation>El ingreso</translation></message>
<message><source>The richest {few:,} of {count:,} samples hold {held:.0%} of the metal. A cap of {cap:g} is proposed: it lowers {capped:,} samples, removes {removed:.1%} of the metal, and {effect}.</source>
  <translation>Las {few:,} muestras más ricas de {count:,} contienen el {held:.0%} del fino. Se propone un tope de {cap:g}: rebaja {capped:,} muestras, quita el {removed:.1%} del fino y {effect}.</translation></message>
<message><source>The rock that widens the grid needs a mining cost. Give one.</source>
  <translation>La roca que amplía la grilla necesita un costo de mina. Indique uno.</translation></message>
<message><source>The rock type or domain of each sample.</source>
  <translation>El tipo de roca o el dominio de cada muestra.</translation></message>
<message><source>The rows are a plan and two sections, near the middle.</source>
  <translation>Las filas son una planta y dos secciones, cerca del centro.</translation></message>
<message><source>The rows of each matrix are: {names}. The model gives these correlations:</source>
  <translation>Las filas de cada matriz son: {names}. El modelo da estas correlaciones:</translation></message>
<message><source>The rule must be 'centre', 'majority' or 'any part'.</source>
  <translation>La regla debe ser 'centre', 'majority' o 'any part'.</translation></message>
<message><source>The same seed and inputs give the same result.</source>
  <translation>La misma semilla y las mismas entradas dan el mismo resultado.</translation></message>
<message><source>The sampler diverged: by sweep {sweep:,} a value was {value:.3g} standard deviations from the mean. A moving neighbourhood's conditional laws belong to no joint law, so its values can grow without end. Use the Hamiltonian sampler.</source>
  <translation>El muestreador divergió: en la iteración {sweep:,} un valor estaba a {value:.3g} desviaciones estándar de la media. Las distribuciones condicionales de una vecindad móvil no provienen de una distribución conjunta, así que sus valores pueden crecer sin fin. Use el muestreador hamiltoniano.</translation></message>
<message><source>The samples ({samples}) lie nowhere near the grid or the targets ({grid}). Check the coordinate columns and the coordinate systems.</source>
  <translation>Las muestras ({samples}) están muy lejos de la grilla o de los objetivos ({grid}). Revise las columnas de coordenadas y los sistemas de coordenadas.</translation></message>
<message><source>The samples are 2-D but the blocks or targets are 3-D. Choose the samples' z field, or work on a 2-D grid.</source>
  <translation>Las muestras son 2D, pero los bloques u objetivos son 3D. Elija el campo z de las muestras, o trabaje en una grilla 2D.</translation></message>
<message><source>The samples are 3-D but the blocks or targets are 2-D, so z is ignored: samples at every elevation ({low:g} to {high:g}) are used as if on one plane. For a block model, use a 3-D grid.</source>
  <translation>Las muestras son 3D, pero los bloques u objetivos son 2D, así que se ignora z: las muestras de todas las cotas ({low:g} a {high:g}) se usan como si estuvieran en un plano. Para un modelo de bloques, use una grilla 3D.</translation></message>
<message><source>The samples are 3-D, so each polygon needs a top and a bottom. Choose those fields.</source>
  <translation>Las muestras son 3D, así que cada polígono requiere un techo y un piso. Elija esos campos.</translation></message>
<message><source>The samples are {dimensions}-D, but the block size has {count} lengths. Change it, or choose the z field.</source>
  <translation>Las muestras son {dimensions}D, pero el tamaño de bloque tiene {count} longitudes. Cámbielo, o elija el campo z.</translation></message>
<message><source>The samples around ({point}) lie on one line or plane, or have one value of the drift, and can't fix the trend. Use more samples.</source>
  <translation>Las muestras en torno a ({point}) están sobre una línea o un plano, o tienen un solo valor de la deriva, y no permiten determinar la tendencia. Use más muestras.</translation></message>
<message><source>The samples fall in {count:,} blocks, and those of a block count as one in the search.</source>
  <translation>Las muestras caen en {count:,} bloques, y las de un mismo bloque cuentan como una en la búsqueda.</translation></message>
<message><source>The samples have a single value, so they give no histogram. Aim for the image's.</source>
  <translation>Las muestras tienen un único valor, así que no dan un histograma. Tome como objetivo el de la imagen.</translation></message>
<message><source>The samples have categories that the training image lacks: {lacking}. The image has {present}. Rename or merge them, leave those samples out, or use another image.</source>
  <translation>Las muestras tienen litologías que faltan en la imagen de entrenamiento: {lacking}. La imagen tiene {present}. Renómbrelas o únalas, excluya esas muestras, o use otra imagen.</translation></message>
<message><source>The samples have domains but the targets have none. Give the targets' domains too.</source>
  <translation>Las muestras tienen dominios, pero los objetivos no. Indique también los dominios de los objetivos.</translation></message>
<message><source>The samples have no categories. Choose the lithology field.</source>
  <translation>Las muestras no tienen litologías ni dominios. Elija el campo de litología.</translation></message>
<message><source>The samples have no domains. Choose the domain field.</source>
  <translation>Las muestras no tienen dominios. Elija el campo de dominio.</translation></message>
<message><source>The samples have no holes, so no interval can be ignored as too short.</source>
  <translation>Las muestras no tienen sondajes, por lo que ningún tramo puede ignorarse por corto.</translation></message>
<message><source>The samples have no weights, so where rich zones are drilled closer they lie above a sound model. Decluster them, or add a nearest neighbour model.</source>
  <translation>Las muestras no tienen ponderadores, así que donde las zonas ricas están más perforadas quedan por encima de un buen modelo. Desagrúpelas, o añada un modelo por vecino más cercano.</translation></message>
<message><source>The samples lie at one point, so they make no image.</source>
  <translation>Las muestras están en un solo punto, así que no forman una imagen.</translation></message>
<message><source>The samples lie on one line or plane, so they can't fix a linear trend. Use ordinary kriging.</source>
  <translation>Las muestras están en una línea o un plano, así que no determinan una tendencia lineal. Use kriging ordinario.</translation></message>
<message><source>The samples name no holes, so each counts as one. Choose the hole field.</source>
  <translation>Las muestras no indican su sondaje, así que cada una cuenta como uno. Elija el campo de sondaje.</translation></message>
<message><source>The samples rule out the training image's mean or proportions, so the target is moved toward theirs.</source>
  <translation>Las muestras descartan la media o las proporciones de la imagen de entrenamiento, así que el objetivo se acerca a las de ellas.</translation></message>
<message><source>The samples that made this grid, {name}, are gone. Load them, and choose them above.</source>
  <translation>Ya no están las muestras con que se hizo esta grilla, {name}. Cárguelas y elíjalas arriba.</translation></message>
<message><source>The samples used, around the target. A circle's area is its weight: blue if positive, red if negative. A dashed line outlines the search, if it is in view.</source>
  <translation>Las muestras usadas, en torno al objetivo. El área de cada círculo es su ponderador: azul si es positivo, rojo si es negativo. Una línea segmentada marca la búsqueda, si cabe en la vista.</translation></message>
<message><source>The samples used, with weight and distance.</source>
  <translation>Las muestras usadas, con las columnas weight y distance.</translation></message>
<message><source>The samples with equal weights, and declustered.</source>
  <translation>Las muestras con ponderadores iguales, y desagrupadas.</translation></message>
<message><source>The samples' column to fit.</source>
  <translation>La columna de las muestras que se ajusta.</translation></message>
<message><source>The samples' {what} hold NaN or infinity. Leave those rows out.</source>
  <translation>Hay NaN o infinito en las muestras ({what}). Excluya esas filas.</translation></message>
<message><source>The samples, from {least:.4g} to {most:.4g}, are unlike the training image, from {low:.4g} to {high:.4g}, so they may stand out from the blocks around them. Check the units, or aim for the samples' histogram.</source>
  <translation>Las muestras, de {least:.4g} a {most:.4g}, no se parecen a la imagen de entrenamiento, de {low:.4g} a {high:.4g}, así que pueden destacar entre los bloques vecinos. Revise las unidades, o tome como objetivo el histograma de las muestras.</translation></message>
<message><source>The scheduler at {address} has no workers. Start some with 'dask worker {address}'.</source>
  <translation>El planificador de {address} no tiene procesos de trabajo. Inicie algunos con «dask worker {address}».</translation></message>
<message><source>The scores are hardly correlated even at the shortest lag, so the checks can tell nothing. Use a shorter lag.</source>
  <translation>Los valores gaussianos apenas se correlacionan, aun en el paso más corto, así que las pruebas no dicen nada. Use un paso más corto.</translation></message>
<message><source>The scores fail {count} of the three checks. Gaussian simulation may misjudge how high and low grades connect: split the samples into domains, or simulate indicators.</source>
  <translation>Los valores gaussianos no cumplen {count} de las tres pruebas. La simulación gaussiana puede representar mal la conexión de las leyes altas y bajas: separe las muestras en dominios, o simule indicadores.</translation></message>
<message><source>The scores pass all three checks: nothing here speaks against Gaussian simulation.</source>
  <translation>Los valores gaussianos cumplen las tres pruebas: nada aquí desaconseja la simulación gaussiana.</translation></message>
<message><source>The search and the model are turned to the local orientation at each target.</source>
  <translation>La búsqueda y el modelo se giran según la orientación local en cada objetivo.</translation></message>
<message><source>The second grid</source>
  <translation>La segunda grilla</translation></message>
<message><source>The second set</source>
  <translation>El segundo conjunto</translation></message>
<message><source>The sectors of '{text}' don't go all the way round. Put a slope for the other walls before them, as in 45, 38 from 30 to 120.</source>
  <translation>Los sectores de «{text}» no dan la vuelta completa. Anteponga un ángulo para las demás paredes, como en 45, 38 de 30 a 120.</translation></message>
<message><source>The settings that made this grid.</source>
  <translation>Los parámetros con que se hizo esta grilla.</translation></message>
<message><source>The share of realizations that must agree on ore or on waste.</source>
  <translation>El porcentaje de realizaciones que debe coincidir en mineral o en estéril.</translation></message>
<message><source>The share of realizations that must be within it.</source>
  <translation>El porcentaje de realizaciones que debe quedar dentro del error.</translation></message>
<message><source>The share of the realizations that the central interval holds.</source>
  <translation>La fracción de las realizaciones que contiene el intervalo central.</translation></message>
<message><source>The share of the realizations whose own pit holds each block.</source>
  <translation>La fracción de las realizaciones cuyo rajo propio contiene cada bloque.</translation></message>
<message><source>The shared stretch never counts twice.</source>
  <translation>El tramo común nunca cuenta dos veces.</translation></message>
<message><source>The shared structures fit poorly (misfit {misfit:.0%}). Look at the plots; top cuts, another structure or fewer covariables may help.</source>
  <translation>Las estructuras compartidas se ajustan mal (desajuste de {misfit:.0%}). Mire los gráficos; pueden ayudar los recortes, otra estructura o menos covariables.</translation></message>
<message><source>The shares are of the samples within the limits: the grid, and the topography. A solid misses intervals that are thinner than its resolution, here {side:.3g}. A block has one domain, so blocks miss more.</source>
  <translation>Las fracciones son de las muestras dentro de los límites: la grilla y la topografía. Un sólido omite los tramos más delgados que su resolución, aquí {side:.3g}. Un bloque tiene un solo dominio, por lo que los bloques omiten más.</translation></message>
<message><source>The shortest interval can't be negative. Use 0 to honour them all.</source>
  <translation>El tramo más corto no puede ser negativo. Use 0 para respetarlos todos.</translation></message>
<message><source>The sign of the dips may be wrong. With '{sign}' as down, {rising} rise from collars near {high:,.0f}, and {sinking} go down from near {low:,.0f}. Choose the sign in the advanced parameters.</source>
  <translation>El signo de las inclinaciones puede estar errado. Con «{sign}» hacia abajo, {rising} suben desde collares cercanos a la cota {high:,.0f}, y {sinking} bajan desde cerca de {low:,.0f}. Elija el signo en los parámetros avanzados.</translation></message>
<message><source>The sills are fitted to the cross variograms, as that predicted hidden samples {gain:.1%} better than one correlation for all structures.</source>
  <translation>Las mesetas se ajustaron a los variogramas cruzados, pues así las muestras ocultas se predijeron un {gain:.1%} mejor que con una sola correlación para todas las estructuras.</translation></message>
<message><source>The sills of term {number}, {term}, are not positive semi-definite, so a variance could come out negative. Bring its cross sills nearer to zero: none may pass the square root of the product of its two grades' sills.</source>
  <translation>Las mesetas del término {number}, {term}, no forman una matriz semidefinida positiva, así que una varianza podría resultar negativa. Acerque a cero sus mesetas cruzadas: ninguna puede superar la raíz cuadrada del producto de las mesetas de sus dos leyes.</translation></message>
<message><source>The simulation's 90% intervals hold only {coverage:.0%} of the samples of hidden holes, so its bands are too narrow.</source>
  <translation>Los intervalos al 90% de la simulación contienen solo el {coverage:.0%} de las muestras de los sondajes ocultos, así que sus bandas son demasiado estrechas.</translation></message>
<message><source>The size of a pattern, in odd numbers of cells. Empty takes 9, 9 in 2-D and 9, 9, 5 in 3-D.</source>
  <translation>El tamaño de un patrón, en números impares de celdas. Si se deja en blanco, se usa 9, 9 en 2D y 9, 9, 5 en 3D.</translation></message>
<message><source>The slab's width must be above zero.</source>
  <translation>El ancho de influencia debe ser mayor que cero.</translation></message>
<message><source>The slider starts at the lowest, and stops at each. Empty starts it with about a quarter of the blocks shown.</source>
  <translation>El deslizador parte en la menor, y se detiene en cada una. Si se deja en blanco, parte mostrando cerca de un cuarto de los bloques.</translation></message>
<message><source>The slopes name domains ({names}). Give the grid of domains.</source>
  <translation>Los taludes nombran dominios ({names}). Indique la grilla de dominios.</translation></message>
<message><source>The slopes name {name}, and the grid's domains are {names}. Check its spelling.</source>
  <translation>Los taludes nombran {name}, y los dominios de la grilla son {names}. Revise cómo está escrito.</translation></message>
<message><source>The smallest, the largest and how many, such as 10, 250, 25. Empty goes up to half the extent.</source>
  <translation>El menor, el mayor y cuántos, como 10, 250, 25. Si se deja en blanco, se llega a la mitad de la extensión.</translation></message>
<message><source>The smoothing and the reach must be above zero, or left empty.</source>
  <translation>El suavizado y la distancia máxima deben ser mayores que cero, o quedar en blanco.</translation></message>
<message><source>The solid {name} is not watertight. Vertical lines that met a gap or a stray face, and were settled from their neighbours: {count:,}.</source>
  <translation>El sólido {name} no es hermético. Líneas verticales que dieron con un hueco o una cara suelta, y se resolvieron según sus vecinas: {count:,}.</translation></message>
<message><source>The solids ({theirs}) don't reach the grid ({ours}). Check the elevations and the coordinate systems.</source>
  <translation>Los sólidos ({theirs}) no llegan a la grilla ({ours}). Revise las cotas y los sistemas de coordenadas.</translation></message>
<message><source>The solids are too thin to take any block by this rule. Give a block to the solid with any part of it, or use sub-blocks.</source>
  <translation>Los sólidos son demasiado delgados para tomar algún bloque con esta regla. Asigne cada bloque al sólido que ocupa alguna parte de él, o use subbloques.</translation></message>
<message><source>The solids give the domains, so the logged categories are not used.</source>
  <translation>Los sólidos dan los dominios, así que no se usan las litologías mapeadas.</translation></message>
<message><source>The solids have {count:,} triangles, and are simplified to {limit:,} or so.</source>
  <translation>Los sólidos tienen {count:,} triángulos, y se simplifican a unos {limit:,}.</translation></message>
<message><source>The solids of {names} miss over a tenth of their samples, in intervals that are thin or were ignored. A finer resolution traces thinner ones.</source>
  <translation>Los sólidos de {names} omiten más de un décimo de sus muestras, en tramos delgados o ignorados. Una resolución más fina traza tramos más delgados.</translation></message>
<message><source>The spacing is {spacing:g}.</source>
  <translation>El espaciamiento es {spacing:g}.</translation></message>
<message><source>The spacing must be above zero.</source>
  <translation>El espaciamiento debe ser mayor que cero.</translation></message>
<message><source>The split is one whole number from 1 to {most}, or three for x, y and z, such as 4, 4, 2.</source>
  <translation>La división es un número entero de 1 a {most}, o tres para x, y, z, como 4, 4, 2.</translation></message>
<message><source>The star marks the statement's cut-off. The other rows are not statements.</source>
  <translation>El asterisco marca la ley de corte de la declaración. Las demás filas no son declaraciones.</translation></message>
<message><source>The statement has one cut-off, and doesn't follow the processing costs of single domains. The pit does.</source>
  <translation>La declaración tiene un solo corte, y no sigue los costos de planta de cada dominio. El rajo sí.</translation></message>
<message><source>The statement, as a web page to print.</source>
  <translation>La declaración, como página web para imprimir.</translation></message>
<message><source>The statement, to print</source>
  <translation>La declaración, para imprimir</translation></message>
<message><source>The study adds a column of its own named '{name}'. Rename the grade's column.</source>
  <translation>El estudio añade una columna propia llamada «{name}». Cambie el nombre de la columna de ley.</translation></message>
<message><source>The study takes {count:,} of {total:,} holes, at a drill spacing of {spacing}. Lengths are in {unit}, in models and searches too. Coordinate system: {crs}. To change a choice, edit plan.ini and give it to the study as its plan.</source>
  <translation>El estudio toma {count:,} de {total:,} sondajes, con un espaciamiento de {spacing}. Las longitudes están en {unit}, también en modelos y búsquedas. Sistema de coordenadas: {crs}. Para cambiar una decisión, edite plan.ini y entréguelo al estudio como su plan.</translation></message>
<message><source>The study's {holes:,} holes, and the rock that it counts: {volume} m³ within {reach} of assayed core.</source>
  <translation>Los {holes:,} sondajes del estudio, y la roca que cuenta: {volume} m³ a menos de {reach} de testigo analizado.</translation></message>
<message><source>The support is a point, at each block's centre.</source>
  <translation>El soporte es un punto, en el centro de cada bloque.</translation></message>
<message><source>The support is the block, as {counts} points.</source>
  <translation>El soporte es el bloque, discretizado en {counts} puntos.</translation></message>
<message><source>The surface {name} ({theirs}) has no value over the grid ({ours}). Choose one that covers it.</source>
  <translation>La superficie {name} ({theirs}) no tiene valores sobre la grilla ({ours}). Elija una que la cubra.</translation></message>
<message><source>The surface {name} has faces one above another. A top takes the highest, and a bottom the lowest. If it is a solid, give it as one.</source>
  <translation>La superficie {name} tiene caras unas sobre otras. Como superficie superior se toma la más alta, y como inferior, la más baja. Si es un sólido, entréguelo como tal.</translation></message>
<message><source>The surfaces ({surfaces}) come near no block of the grid ({grid}). Check the coordinate systems, and the reach.</source>
  <translation>Las superficies ({surfaces}) no se acercan a ningún bloque de la grilla ({grid}). Revise los sistemas de coordenadas y la distancia máxima.</translation></message>
<message><source>The surfaces have no area. Export them again.</source>
  <translation>Las superficies no tienen área. Expórtelas de nuevo.</translation></message>
<message><source>The table has X0 and ANGLE1, so its centroids are in the model's own axes, and the grid is too: it is not in place on the map. Export world coordinates to place it.</source>
  <translation>La tabla tiene X0 y ANGLE1, así que sus centroides están en los ejes propios del modelo, y la grilla también: no queda en su lugar en el mapa. Exporte las coordenadas reales para ubicarla.</translation></message>
<message><source>The table is from the realizations: what would be there if each block's grade were known.</source>
  <translation>La tabla proviene de las realizaciones: lo que habría si se conociera la ley de cada bloque.</translation></message>
<message><source>The table that the variogram algorithm wrote. With samples, it is only drawn under the model.</source>
  <translation>La tabla que escribió el algoritmo de variograma. Con muestras, solo se dibuja bajo el modelo.</translation></message>
<message><source>The table's values must rise with its scores, with no blanks. Use the table that the normal scores algorithm wrote.</source>
  <translation>Las leyes de la tabla deben crecer con sus valores gaussianos, sin blancos. Use la tabla que escribió el algoritmo de valores gaussianos.</translation></message>
<message><source>The tables' headers state another unit of length than the chosen one, or the coordinate system's. Change one.</source>
  <translation>Los encabezados de las tablas declaran una unidad de longitud distinta de la elegida, o de la del sistema de coordenadas. Cambie una.</translation></message>
<message><source>The tails move the mean grade from {before:.4g} to {after:.4g}. Set them nearer to the data.</source>
  <translation>Las colas llevan la ley media de {before:.4g} a {after:.4g}. Acérquelas a los datos.</translation></message>
<message><source>The tails must take in the data, which run from {low:g} to {high:g}. To lower high grades, top-cut them first.</source>
  <translation>Las colas deben abarcar los datos, que van de {low:g} a {high:g}. Para reducir las leyes altas, recórtelas primero.</translation></message>
<message><source>The target has a domain but the samples have none. Give theirs too.</source>
  <translation>El objetivo tiene un dominio, pero las muestras no. Indique también el de ellas.</translation></message>
<message><source>The target has a mean of {mean:.4g} and a standard deviation of {deviation:.4g}.</source>
  <translation>El objetivo tiene una media de {mean:.4g} y una desviación estándar de {deviation:.4g}.</translation></message>
<message><source>The target has no orientation, and keeps the model's angles.</source>
  <translation>El objetivo no tiene orientación, y conserva los ángulos del modelo.</translation></message>
<message><source>The target proportions are {shares}.</source>
  <translation>Las proporciones objetivo son {shares}.</translation></message>
<message><source>The target uses only the samples of its domain.</source>
  <translation>El objetivo usa solo las muestras de su dominio.</translation></message>
<message><source>The targets are blocks, with the sizes in {names}.</source>
  <translation>Los objetivos son bloques, con los tamaños de {names}.</translation></message>
<message><source>The targets are points.</source>
  <translation>Los objetivos son puntos.</translation></message>
<message><source>The targets with estimate and variance columns.</source>
  <translation>Los objetivos con las columnas estimate y variance.</translation></message>
<message><source>The targets' coordinates hold NaN or infinity. Leave those rows out.</source>
  <translation>Las coordenadas de los objetivos contienen NaN o infinito. Excluya esas filas.</translation></message>
<message><source>The template</source>
  <translation>La plantilla</translation></message>
<message><source>The template has {count:,} nodes, and the limit is {limit:,}. Use a smaller one, and more multiple grids.</source>
  <translation>La plantilla tiene {count:,} nodos, y el límite es {limit:,}. Use una menor, y más multigrillas.</translation></message>
<message><source>The test blocks are drawn from its filled ones.</source>
  <translation>Los bloques de prueba se sortean entre los que tienen valor.</translation></message>
<message><source>The text has {count:,} characters, and the limit is {limit:,}. Check that it is the right text or file.</source>
  <translation>El texto tiene {count:,} caracteres, y el límite es {limit:,}. Compruebe que sea el texto o el archivo correcto.</translation></message>
<message><source>The thickness</source>
  <translation>La potencia</translation></message>
<message><source>The third length of ({axes}) is laid across the local surface, but is not the shortest. Check their order.</source>
  <translation>La tercera longitud de ({axes}) queda perpendicular a la superficie local, pero no es la menor. Revise su orden.</translation></message>
<message><source>The threshold {threshold:g} has every sample on one side: they run from {low:g} to {high:g}. Choose one between.</source>
  <translation>El umbral {threshold:g} deja todas las muestras a un lado: van de {low:g} a {high:g}. Elija uno intermedio.</translation></message>
<message><source>The threshold {threshold:g} leaves a class with no samples, which run from {low:g} to {high:g}. Move it or leave it out.</source>
  <translation>El umbral {threshold:g} deja una clase sin muestras; estas van de {low:g} a {high:g}. Muévalo o quítelo.</translation></message>
<message><source>The thresholds vary from block to block. These are for the mean proportions.</source>
  <translation>Los umbrales varían de bloque a bloque. Estos son los de las proporciones medias.</translation></message>
<message><source>The tolerance is from 0 to 90 degrees, and the bandwidth above zero.</source>
  <translation>La tolerancia va de 0 a 90 grados, y el ancho de banda es mayor que cero.</translation></message>
<message><source>The tonnages differ by at most {gap:.2f} points at these cut-offs. The Kolmogorov–Smirnov distance is {distance:.4f}. The mean conditional variance is {first} in the first set and {second} in the second.</source>
  <translation>Los tonelajes difieren a lo sumo en {gap:.2f} puntos en estas leyes de corte. La distancia de Kolmogórov–Smirnov es {distance:.4f}. La varianza condicional media es {first} en el primer conjunto y {second} en el segundo.</translation></message>
<message><source>The tonnes and the metal of each class are the same.</source>
  <translation>El tonelaje y el fino de cada categoría son los mismos.</translation></message>
<message><source>The tonnes in {path} don't suit its model. Check that the two studies have the same unit of length.</source>
  <translation>El tonelaje de {path} no corresponde a su modelo. Revise que ambos estudios tengan la misma unidad de longitud.</translation></message>
<message><source>The topography cuts {count:,} of the pit's blocks of ore. Their values are taken as given, so those must be of the part below the ground.</source>
  <translation>La topografía corta {count:,} bloques de mineral del rajo. Sus valores se toman tal como vienen, así que deben ser los de la parte bajo el terreno.</translation></message>
<message><source>The topography lacks {share:.2g}% of the grid's area. Its nearest elevation is used there.</source>
  <translation>La topografía no cubre el {share:.2g}% del área de la grilla. Ahí se usa su cota más cercana.</translation></message>
<message><source>The total is in the unit of the first grade, and {name} states none. Put first a grade that does.</source>
  <translation>El total va en la unidad de la primera ley, y {name} no indica ninguna. Ponga primero una ley que la indique.</translation></message>
<message><source>The total must be above zero, such as 100 for grades in percent.</source>
  <translation>El total debe ser mayor que cero, como 100 para leyes en porcentaje.</translation></message>
<message><source>The totals are of the blocks with a grade. The other grids also cover {count:,} blocks with none, which hold {tonnes:,.0f} t of rock.</source>
  <translation>Los totales son de los bloques con ley. Las otras grillas cubren además {count:,} bloques sin ley, que contienen {tonnes:,.0f} t de roca.</translation></message>
<message><source>The training image has room for {used} of the {asked} multiple grids.</source>
  <translation>En la imagen de entrenamiento caben {used} de las {asked} multigrillas.</translation></message>
<message><source>The training image has so few patterns that realizations will repeat them. Use a smaller template, or a larger image.</source>
  <translation>La imagen de entrenamiento tiene tan pocos patrones que las realizaciones los repetirán. Use una plantilla menor, o una imagen mayor.</translation></message>
<message><source>The training image has {count:,} cells, and the limit is {limit:,}. Use a part of it.</source>
  <translation>La imagen de entrenamiento tiene {count:,} celdas, y el límite es {limit:,}. Use una parte.</translation></message>
<message><source>The training image has {count:,} members. Only the first, {name}, is used.</source>
  <translation>La imagen de entrenamiento tiene {count:,} miembros. Solo se usa el primero, {name}.</translation></message>
<message><source>The training image holds one value or none, so it has no patterns. Choose another.</source>
  <translation>La imagen de entrenamiento contiene un solo valor o ninguno, así que no tiene patrones. Elija otra.</translation></message>
<message><source>The training image holds only {count} whole numbers, and they are taken as grades. If they are categories, tick CATEGORICAL.</source>
  <translation>La imagen de entrenamiento contiene solo {count} números enteros, y se toman como leyes. Si son litologías, marque «Los valores son litologías o dominios» (CATEGORICAL).</translation></message>
<message><source>The training image is 2-D, and the grid has {levels:,} levels, so the image can't say how levels follow each other. Use a 3-D image, or simulate one level.</source>
  <translation>La imagen de entrenamiento es 2D, y la grilla tiene {levels:,} niveles, así que la imagen no indica cómo se suceden los niveles. Use una imagen 3D, o simule un solo nivel.</translation></message>
<message><source>The training image's azimuth is {theirs:g}, and the grid's is {ours:g}. Patterns follow the grid's axes, so they are turned by the difference.</source>
  <translation>El azimut de la imagen de entrenamiento es {theirs:g}, y el de la grilla, {ours:g}. Los patrones siguen los ejes de la grilla, así que giran en la diferencia.</translation></message>
<message><source>The training image's cells are {theirs}, and the grid's are {ours}. Patterns are copied cell for cell, so their size on the ground changes. If that is not meant, reblock the image to the grid's cells.</source>
  <translation>Las celdas de la imagen de entrenamiento son de {theirs}, y las de la grilla, de {ours}. Los patrones se copian celda a celda, así que su tamaño en el terreno cambia. Si no es lo que busca, rebloquee la imagen a las celdas de la grilla.</translation></message>
<message><source>The training image, of {image} cells, is smaller than the template, of {template}. Use a smaller template, or a larger image.</source>
  <translation>La imagen de entrenamiento, de {image} celdas, es menor que la plantilla, de {template}. Use una plantilla menor, o una imagen mayor.</translation></message>
<message><source>The training image, of {image} cells, is too small for neighbourhoods of {nodes} nodes. Use fewer nodes, or a larger image with at least 3 cells each way.</source>
  <translation>La imagen de entrenamiento, de {image} celdas, es demasiado pequeña para vecindades de {nodes} nodos. Use menos nodos, o una imagen mayor, de al menos 3 celdas por lado.</translation></message>
<message><source>The triangles of {file} don't fit the points of {strings}. Save the pair again in Surpac.</source>
  <translation>Los triángulos de {file} no corresponden a los puntos de {strings}. Vuelva a guardar el par en Surpac.</translation></message>
<message><source>The true grid must have the model's dimensions, and its blocks or smaller ones. Reblock the model to it.</source>
  <translation>La grilla real debe tener las dimensiones del modelo, y sus mismos bloques u otros menores. Rebloquee el modelo a ella.</translation></message>
<message><source>The truth of a block is the mean of the points in it, usually {count:g}.</source>
  <translation>El valor real de un bloque es la media de los puntos que contiene, por lo general {count:g}.</translation></message>
<message><source>The truth, {name}, holds several realizations. Give it one grade for each block.</source>
  <translation>La realidad, {name}, contiene varias realizaciones. Entregue una sola ley por bloque.</translation></message>
<message><source>The two models have different units of length. Convert one.</source>
  <translation>Los dos modelos tienen distintas unidades de longitud. Convierta uno.</translation></message>
<message><source>The two sets</source>
  <translation>Los dos conjuntos</translation></message>
<message><source>The two sets are in different units. Compare sets of one variable.</source>
  <translation>Los dos conjuntos están en unidades distintas. Compare conjuntos de una misma variable.</translation></message>
<message><source>The two sets fill no block in common. Simulate both on one grid.</source>
  <translation>Los dos conjuntos no llenan ningún bloque en común. Simule ambos en una misma grilla.</translation></message>
<message><source>The units from youngest to oldest, as in cover, dyke. Each cuts those after it.</source>
  <translation>Las unidades de la más joven a la más antigua, como en cobertura, dique. Cada una corta a las que la siguen.</translation></message>
<message><source>The value</source>
  <translation>El valor</translation></message>
<message><source>The value of this one pit in each realization. A pit for each would need the grades to be known beforehand.</source>
  <translation>El valor de este mismo rajo en cada realización. Un rajo para cada una exigiría conocer las leyes de antemano.</translation></message>
<message><source>The values are Gaussian with a mean of 0 and the model's sill, {sill:.4g}, but a bound forces one to {value:.4g}. Give the bounds as normal scores.</source>
  <translation>Los valores son gaussianos de media 0 y con la meseta del modelo, {sill:.4g}, pero un límite lleva uno a {value:.4g}. Indique los límites como valores gaussianos.</translation></message>
<message><source>The values are categories</source>
  <translation>Los valores son litologías o dominios</translation></message>
<message><source>The values don't fill the grid once for each member.</source>
  <translation>Los valores no llenan la grilla una vez por cada miembro.</translation></message>
<message><source>The values suggest grades if there are thresholds, fractions or over 50 different numbers.</source>
  <translation>Los valores sugieren leyes si hay umbrales, decimales o más de 50 números distintos.</translation></message>
<message><source>The variance of each estimate's error.</source>
  <translation>La varianza del error de cada estimación.</translation></message>
<message><source>The variogram climbs on past its sill or its last lag (misfit {misfit:.0%}). That shows a trend. {advice}</source>
  <translation>El variograma sigue subiendo más allá de su meseta o de su último paso (desajuste {misfit:.0%}). Eso indica una tendencia. {advice}</translation></message>
<message><source>The variogram is erratic or fits poorly (misfit {misfit:.0%}). Look at its plot; a top cut or the pairwise relative measure may steady it.</source>
  <translation>El variograma es errático o se ajusta mal (desajuste de {misfit:.0%}). Mire su gráfico; un recorte de leyes altas o la medida relativa por pares pueden estabilizarlo.</translation></message>
<message><source>The variogram is of several domains ({names}), and each needs its own model. Fit each of its by_domain() in turn.</source>
  <translation>El variograma es de varios dominios ({names}), y cada uno necesita su propio modelo. Ajuste por separado cada uno de su by_domain().</translation></message>
<message><source>The variogram is of several grades. Fit a model of coregionalization to it, or measure it with no covariables.</source>
  <translation>El variograma es de varias leyes. Ajústele un modelo de corregionalización, o mídalo sin covariables.</translation></message>
<message><source>The variogram, the madogram, their ratio, and the indicator variograms beside the implied ones.</source>
  <translation>El variograma, el madograma, su razón, y los variogramas de indicadores junto a los teóricos.</translation></message>
<message><source>The weights add up to {total:.6g}, and were scaled to 1.</source>
  <translation>Los ponderadores suman {total:.6g}, y se escalaron a 1.</translation></message>
<message><source>The weights add up to {total:g}, and must add up to 1.</source>
  <translation>Los ponderadores suman {total:g}, y deben sumar 1.</translation></message>
<message><source>The weights are averaged over this many shifts of the cells.</source>
  <translation>Los ponderadores se promedian sobre este número de desplazamientos de las celdas.</translation></message>
<message><source>The weights need one number for each sample.</source>
  <translation>Se necesita un ponderador para cada muestra.</translation></message>
<message><source>The window needs one size above zero, or one for each of the grid's axes. Bands need one width.</source>
  <translation>La ventana requiere un tamaño mayor que cero, o uno por cada eje de la grilla. Las franjas requieren un solo ancho.</translation></message>
<message><source>The zones have over {limit:,} values. Choose a grid of codes or classes.</source>
  <translation>Las zonas tienen más de {limit:,} valores. Elija una grilla de códigos o categorías.</translation></message>
<message><source>The {count:,} samples fall in {blocks:,} blocks, each of which takes the category of the sample nearest to its centre. Samples that share a block with a nearer one of another category, and so are not honoured: {lost:,}.</source>
  <translation>Las {count:,} muestras caen en {blocks:,} bloques, y cada uno toma la litología de la muestra más cercana a su centro. Muestras que comparten bloque con una más cercana de otra litología, y por eso no se respetan: {lost:,}.</translation></message>
<message><source>The {count:,} samples of {name} fill every block, for merging by domain.</source>
  <translation>Las {count:,} muestras de {name} llenan todos los bloques, para combinar por dominio.</translation></message>
<message><source>The {count} heaviest samples:</source>
  <translation>Las {count} muestras de mayor ponderador:</translation></message>
<message><source>Their domain field</source>
  <translation>Campo de dominio de las otras muestras</translation></message>
<message><source>Their grade field</source>
  <translation>Campo de ley de las otras muestras</translation></message>
<message><source>Their weight field</source>
  <translation>Campo de ponderador de las otras muestras</translation></message>
<message><source>Then the output also serves as the grid to estimate.</source>
  <translation>Así la salida sirve también como grilla por estimar.</translation></message>
<message><source>There are no cross variograms. Measure the variogram with covariables.</source>
  <translation>No hay variogramas cruzados. Mida el variograma con covariables.</translation></message>
<message><source>There are no samples. Check the input, its filter and its selection.</source>
  <translation>No hay muestras. Revise la entrada, su filtro y su selección.</translation></message>
<message><source>There are no targets to estimate. Check the input, its filter and its selection.</source>
  <translation>No hay objetivos por estimar. Revise la entrada, su filtro y su selección.</translation></message>
<message><source>There are over {limit} categories. If the values are grades, summarise them as grades.</source>
  <translation>Hay más de {limit} litologías. Si los valores son leyes, resúmalos como leyes.</translation></message>
<message><source>There are over {limit} different slopes. Group the domains.</source>
  <translation>Hay más de {limit} taludes distintos. Agrupe los dominios.</translation></message>
<message><source>There are over {limit} revenue factors. Give fewer.</source>
  <translation>Hay más de {limit} factores de ingreso. Indique menos.</translation></message>
<message><source>There are several models, and only one can be used here. Choose it.</source>
  <translation>Hay varios modelos, y aquí solo se puede usar uno. Elíjalo.</translation></message>
<message><source>There are too few pairs to trust this model. Give a model of your own.</source>
  <translation>Hay muy pocos pares para confiar en este modelo. Indique un modelo propio.</translation></message>
<message><source>There are {count} grids of grades and {names} names. Give a name for each grid, in their order, or none.</source>
  <translation>Hay {count} grillas de leyes y {names} nombres. Indique un nombre por grilla, en su orden, o ninguno.</translation></message>
<message><source>There are {count} models for {wanted} indicators. Give one for all, or a line for each of: {names}.</source>
  <translation>Hay {count} modelos para {wanted} indicadores. Indique uno para todos, o una línea para cada uno de estos: {names}.</translation></message>
<message><source>There are {count} models, and the rule {rule} has {wanted} fields. Give a line for each, in the order that their brackets first open, or one line for all. Brackets with the same name before them are one field.</source>
  <translation>Hay {count} modelos, y la regla {rule} tiene {wanted} campos. Indique una línea para cada uno, en el orden en que se abren sus paréntesis por primera vez, o una para todos. Los paréntesis precedidos del mismo nombre son un solo campo.</translation></message>
<message><source>There can be at most {limit} directions.</source>
  <translation>Puede haber hasta {limit} direcciones.</translation></message>
<message><source>There can be at most {limit} thresholds.</source>
  <translation>Puede haber hasta {limit} umbrales.</translation></message>
<message><source>There is a cap for {names}, but the domains are: {domains}. Check the names and the domain field.</source>
  <translation>Hay un tope para {names}, pero los dominios son: {domains}. Revise los nombres y el campo de dominio.</translation></message>
<message><source>There is no 3-D view, as QGIS's Python lacks plotly.</source>
  <translation>No hay vista en 3D, pues al Python de QGIS le falta plotly.</translation></message>
<message><source>There is no category '{name}'. The categories are: {names}.</source>
  <translation>No existe la litología «{name}». Las litologías son: {names}.</translation></message>
<message><source>There is no domain '{name}'. Check the name against: {names}.</source>
  <translation>No hay un dominio «{name}». Compare el nombre con: {names}.</translation></message>
<message><source>There is no file {path}. Check its name and folder.</source>
  <translation>No existe el archivo {path}. Revise su nombre y su carpeta.</translation></message>
<message><source>There is no map of this domain. {cause}</source>
  <translation>No hay mapa de este dominio. {cause}</translation></message>
<message><source>There is no model for '{name}'. The models are those of the factors, and not of the grades: add a line that starts '{name}:', or one with no name to serve the rest.</source>
  <translation>No hay modelo para «{name}». Los modelos son los de los factores, y no los de las leyes: agregue una línea que empiece con «{name}:», o una sin nombre para el resto.</translation></message>
<message><source>There is no model for the domain '{domain}'. Add a line that starts '{domain}:', or one with no name to serve the rest.</source>
  <translation>No hay modelo para el dominio «{domain}». Añada una línea que empiece con «{domain}:», o una sin nombre que sirva para el resto.</translation></message>
<message><source>There is no row for kriging, which takes up to {limit:,} samples in one system.</source>
  <translation>No hay fila para el kriging, que admite hasta {limit:,} muestras en un sistema.</translation></message>
<message><source>There is no single model, so the variograms are shown without one.</source>
  <translation>No hay un modelo único, así que los variogramas se muestran sin él.</translation></message>
<message><source>There is no solid. Give at least one.</source>
  <translation>No hay ningún sólido. Indique al menos uno.</translation></message>
<message><source>There is not enough memory. Use larger blocks, a smaller area or fewer samples.</source>
  <translation>No hay memoria suficiente. Use bloques mayores, un área menor o menos muestras.</translation></message>
<message><source>There is nothing to composite. Choose a grade or a lithology field.</source>
  <translation>No hay nada que compositar. Elija un campo de ley o de litología.</translation></message>
<message><source>There is nothing to draw: every block of the grid is NoData.</source>
  <translation>No hay nada que dibujar: todos los bloques de la grilla están sin datos.</translation></message>
<message><source>There must be two folds or more.</source>
  <translation>Debe haber dos particiones o más.</translation></message>
<message><source>There would be more than {limit:,} sub-blocks. {way_out}</source>
  <translation>Habría más de {limit:,} subbloques. {way_out}</translation></message>
<message><source>There would be {count:,} sections, and the limit is {limit:,}. Widen the spacing.</source>
  <translation>Habría {count:,} secciones, y el límite es {limit:,}. Aumente el espaciamiento.</translation></message>
<message><source>These are block averages of scores, and the table is that of points. For block grades, simulate with the transform.</source>
  <translation>Estos son promedios de bloque de valores gaussianos, y la tabla es puntual. Para obtener leyes de bloque, simule con la transformación.</translation></message>
<message><source>These are no classes of resource, and count as unclassified: {names}.</source>
  <translation>Estas no son categorías de recursos, y cuentan como sin clasificar: {names}.</translation></message>
<message><source>These are not the weights that made the file: they give {own:.6g}, and it holds {stored:.6g}. The samples or the settings have changed since, or only selected samples were used. Krige again.</source>
  <translation>Estos no son los ponderadores con que se hizo el archivo: dan {own:.6g}, y este contiene {stored:.6g}. Las muestras o los parámetros han cambiado, o se usaron solo las muestras seleccionadas. Repita el kriging.</translation></message>
<message><source>These are the scores of {category}.</source>
  <translation>Estos son los puntajes de {category}.</translation></message>
<message><source>These are two resources. At a cut-off of {cutoff:g} {unit} the estimate holds {kriged} t of metal, outside the realizations' band of {low} to {high} t. Take the doubt as at least their difference.</source>
  <translation>Estos son dos recursos distintos. Con una ley de corte de {cutoff:g} {unit}, la estimación contiene {kriged} t de fino, fuera de la banda de las realizaciones, de {low} a {high} t. Considere que la incertidumbre es al menos su diferencia.</translation></message>
<message><source>These are variograms of indicators, for six categories at most.</source>
  <translation>Son variogramas de indicadores, de seis litologías como máximo.</translation></message>
<message><source>These are {count} of {total:,} pairs.</source>
  <translation>Estos son {count} de {total:,} pares.</translation></message>
<message><source>These counts are summed over the realizations.</source>
  <translation>Estos conteos se suman sobre las realizaciones.</translation></message>
<message><source>These domains have blocks or targets but no samples: {lacking}. The samples' domains are: {names}. Make the names agree, or set those blocks to NoData.</source>
  <translation>Estos dominios tienen bloques u objetivos, pero no muestras: {lacking}. Los dominios de las muestras son: {names}. Haga coincidir los nombres, o deje esos bloques sin datos.</translation></message>
<message><source>These domains have no grades: {lacking}. Give each a grid, or a constant such as 0. Those given are: {names}.</source>
  <translation>Estos dominios no tienen leyes: {lacking}. Dé a cada uno una grilla, o una constante como 0. Los indicados son: {names}.</translation></message>
<message><source>These domains have one estimate for all realizations, so their grades carry no uncertainty: {names}.</source>
  <translation>Estos dominios tienen una sola estimación para todas las realizaciones, así que sus leyes no aportan incertidumbre: {names}.</translation></message>
<message><source>These errors are of the mean grade within the blocks as they are. They leave out any doubt in the domain's shape, and they depend on the model's sill.</source>
  <translation>Estos errores son los de la ley media dentro de los bloques tal como están. No incluyen la incertidumbre en la forma del dominio, y dependen de la meseta del modelo.</translation></message>
<message><source>These grades are given twice: {names}. Give each once, under its own name.</source>
  <translation>Estas leyes aparecen dos veces: {names}. Indique cada una una sola vez, con su propio nombre.</translation></message>
<message><source>These models are not used, as no sample has their domain: {names}. Check the names and the domain field.</source>
  <translation>Estos modelos no se usan, pues ninguna muestra tiene su dominio: {names}. Revise los nombres y el campo de dominio.</translation></message>
<message><source>These models are not used, as they name no factor or domain: {names}.</source>
  <translation>Estos modelos no se usan, porque no nombran ningún factor ni dominio: {names}.</translation></message>
<message><source>They are kriged in the same blocks, and reported above the main grade's cut-off.</source>
  <translation>Se estiman por kriging en los mismos bloques, y se informan sobre la ley de corte de la principal.</translation></message>
<message><source>They get a domain even with their centre in the air. Tick it if the tonnes will be weighted by each block's proportion below the topography.</source>
  <translation>Reciben un dominio aunque su centro esté en el aire. Márquelo si el tonelaje se ponderará por la proporción de cada bloque bajo la topografía.</translation></message>
<message><source>They have no neighbour in their domain, so they can only be dropped.</source>
  <translation>No tienen vecino en su dominio, así que solo se pueden descartar.</translation></message>
<message><source>They reach up and down without end, unless fields bound them.</source>
  <translation>Se prolongan sin límite hacia arriba y hacia abajo, salvo que unos campos los acoten.</translation></message>
<message><source>They reach {distance:g} from the samples. A unit that is thinner than the drill spacing may pinch out between holes: compare its share of the blocks with its share of the samples.</source>
  <translation>Llegan hasta {distance:g} de las muestras. Una unidad más delgada que el espaciamiento de los sondajes puede acuñarse entre ellos: compare su fracción de los bloques con su fracción de las muestras.</translation></message>
<message><source>They take the class around them. 0 leaves them.</source>
  <translation>Toman la categoría que las rodea. Con 0 no se suaviza.</translation></message>
<message><source>Thickness grid</source>
  <translation>Grilla de potencia</translation></message>
<message><source>Thickness of a 2-D grid</source>
  <translation>Potencia de una grilla 2D</translation></message>
<message><source>Thin lines are chains, and the thick one is their mean. Values are scaled to a sill of 1. The lines level off as the chains converge, but also when they are stuck, so check that the chains agree. The bounds can hold the level away from 1.</source>
  <translation>Las líneas finas son cadenas, y la gruesa es su media. Los valores se escalan a una meseta de 1. Las líneas se estabilizan cuando las cadenas convergen, pero también cuando se estancan, así que compruebe que las cadenas concuerden. Los límites pueden mantener el nivel lejos de 1.</translation></message>
<message><source>Thin lines are up to 20 realizations, and the thick one is their mean.</source>
  <translation>Las líneas finas son hasta 20 realizaciones, y la gruesa es su media.</translation></message>
<message><source>This classifier uses no filters, so their axes change nothing.</source>
  <translation>Este clasificador no usa filtros, así que sus ejes no cambian nada.</translation></message>
<message><source>This comma could be decimal or a separator. Use a decimal point, or put a space after the comma.</source>
  <translation>Esta coma puede ser decimal o un separador. Use punto decimal, o deje un espacio después de la coma.</translation></message>
<message><source>This comma could be decimal or a separator. Use a decimal point, or put semicolons or spaces after the separators.</source>
  <translation>Esta coma puede ser decimal o un separador. Use punto decimal, o ponga punto y coma o espacios tras los separadores.</translation></message>
<message><source>This comma could be decimal or mark thousands. Use a point, or no mark.</source>
  <translation>Esta coma puede ser decimal o de miles. Use un punto, o ninguna marca.</translation></message>
<message><source>This depth is surveyed twice; the first is used.</source>
  <translation>Esta profundidad está medida dos veces; se usa la primera.</translation></message>
<message><source>This domain already has a line. Keep one of the two.</source>
  <translation>Este dominio ya tiene una línea. Deje una de las dos.</translation></message>
<message><source>This domain already has a model. To add a term, start the line with +.</source>
  <translation>Este dominio ya tiene un modelo. Para añadir un término, empiece la línea con +.</translation></message>
<message><source>This grid doesn't record what made it.</source>
  <translation>Esta grilla no registra con qué se hizo.</translation></message>
<message><source>This is more than the price.</source>
  <translation>Esto supera el precio.</translation></message>
<message><source>This model is a first look, and its statement a draft that claims no compliance with any reporting code. It knows no geology, economics or data quality beyond what it was given, and a competent person must review every choice.</source>
  <translation>Este modelo es una primera mirada, y su declaración un borrador que no pretende cumplir ningún código de reporte. No sabe de geología, economía ni calidad de los datos más de lo que se le entregó, y una persona competente debe revisar cada decisión.</translation></message>
<message><source>This needs about {needed} of memory, and {free} is available. {way_out}</source>
  <translation>Esto requiere cerca de {needed} de memoria, y hay {free} disponibles. {way_out}</translation></message>
<message><source>This needs the Python package {name}, which can't be imported. Install it.</source>
  <translation>Esto necesita el paquete de Python {name}, que no se puede importar. Instálelo.</translation></message>
<message><source>This needs {key} in {section}. Add it.</source>
  <translation>Esto necesita {key} en {section}. Agréguelo.</translation></message>
<message><source>This quote or bracket is never closed.</source>
  <translation>Esta comilla o este corchete no se cierra.</translation></message>
<message><source>This view needs matplotlib. Install it for QGIS's Python.</source>
  <translation>Esta vista necesita matplotlib. Instálelo para el Python de QGIS.</translation></message>
<message><source>Those of a model to compare with, on any grid, with the same grade first.</source>
  <translation>Las de un modelo con el cual comparar, en cualquier grilla, con la misma ley en primer lugar.</translation></message>
<message><source>Thousands of intervals overlap in one hole. Check the hole, from and to columns.</source>
  <translation>Miles de intervalos se traslapan en un sondaje. Revise las columnas de sondaje, desde y hasta.</translation></message>
<message><source>Threads</source>
  <translation>Hilos de cálculo</translation></message>
<message><source>Threads (0 uses every core)</source>
  <translation>Hilos (0 usa todos los núcleos)</translation></message>
<message><source>Threshold</source>
  <translation>Umbral</translation></message>
<message><source>Threshold for indicator kriging</source>
  <translation>Umbral para el kriging de indicadores</translation></message>
<message><source>Thresholds</source>
  <translation>Umbrales</translation></message>
<message><source>Thresholds: {thresholds}. The declustered shares under them are {shares}.</source>
  <translation>Umbrales: {thresholds}. Las fracciones desagrupadas bajo ellos son {shares}.</translation></message>
<message><source>To aim for the samples' histogram, give samples.</source>
  <translation>Para tomar como objetivo el histograma de las muestras, indique muestras.</translation></message>
<message><source>To check by domain, give the grid of domains; or, for a model of one domain alone, its name and the samples' domain field.</source>
  <translation>Para revisar por dominio, indique la grilla de dominios; o bien, para un modelo de un solo dominio, su nombre y el campo de dominio de las muestras.</translation></message>
<message><source>To continue an earlier run, or to split one. The first is 1.</source>
  <translation>Para continuar una ejecución anterior, o dividir una. La primera es 1.</translation></message>
<message><source>To field</source>
  <translation>Campo «hasta»</translation></message>
<message><source>To fit by likelihood: a point layer, or any table with coordinate columns.</source>
  <translation>Para ajustar por verosimilitud: una capa de puntos, o cualquier tabla con columnas de coordenadas.</translation></message>
<message><source>To give the spacings' errors as percents.</source>
  <translation>Para dar en porcentaje los errores de cada espaciamiento.</translation></message>
<message><source>To limit high grades, give both their threshold and their reach.</source>
  <translation>Para limitar las leyes altas, indique su umbral y su radio de influencia.</translation></message>
<message><source>To overrule the usual unit.</source>
  <translation>Para reemplazar la unidad habitual.</translation></message>
<message><source>To simulate the domain '{name}' everywhere, give samples and their domain field.</source>
  <translation>Para simular el dominio «{name}» en toda la grilla, indique muestras y su campo de dominio.</translation></message>
<message><source>To steer the model, edit these lines and give them as the anisotropy.</source>
  <translation>Para guiar el modelo, edite estas líneas e ingréselas como anisotropía.</translation></message>
<message><source>To test for NoData, use missing(A).</source>
  <translation>Para saber si un bloque está sin datos, use missing(A).</translation></message>
<message><source>To the plant</source>
  <translation>A planta</translation></message>
<message><source>Tolerance</source>
  <translation>Tolerancia</translation></message>
<message><source>Tonnage</source>
  <translation>Tonelaje</translation></message>
<message><source>Tonnage (% of the whole)</source>
  <translation>Tonelaje (% del total)</translation></message>
<message><source>Tonnage (share of blocks)</source>
  <translation>Tonelaje (fracción de bloques)</translation></message>
<message><source>Tonnes are metric and ounces are troy. Metal is that in the ground, before recovery. Figures are rounded, and may not add up.</source>
  <translation>Las toneladas son métricas y las onzas son troy. El fino es el contenido en el yacimiento, antes de la recuperación. Las cifras están redondeadas, y pueden no sumar el total.</translation></message>
<message><source>Tonnes of waste</source>
  <translation>Toneladas de estéril</translation></message>
<message><source>Tonnes to the plant</source>
  <translation>Toneladas a planta</translation></message>
<message><source>Too few samples are in the search around ({point}), so it has no estimate. {search}</source>
  <translation>Hay muy pocas muestras en la búsqueda en torno a ({point}), por lo que no tiene estimación. {search}</translation></message>
<message><source>Top cut</source>
  <translation>Recortar leyes altas (capping)</translation></message>
<message><source>Top cut of {name}</source>
  <translation>Recorte de leyes altas de {name}</translation></message>
<message><source>Top cuts</source>
  <translation>Recorte de leyes altas</translation></message>
<message><source>Top field of the polygons</source>
  <translation>Campo de techo de los polígonos</translation></message>
<message><source>Top surface</source>
  <translation>Superficie superior</translation></message>
<message><source>Top surface, triangulated</source>
  <translation>Superficie superior, triangulada</translation></message>
<message><source>Topography</source>
  <translation>Topografía</translation></message>
<message><source>Topography, triangulated</source>
  <translation>Topografía, triangulada</translation></message>
<message><source>Total</source>
  <translation>Total</translation></message>
<message><source>Total sill {sill}</source>
  <translation>Meseta total {sill}</translation></message>
<message><source>Training image</source>
  <translation>Imagen de entrenamiento</translation></message>
<message><source>Training image from samples</source>
  <translation>Imagen de entrenamiento desde muestras</translation></message>
<message><source>Training images</source>
  <translation>Imágenes de entrenamiento</translation></message>
<message><source>Transform table</source>
  <translation>Tabla de transformación</translation></message>
<message><source>Transform to normal scores and back</source>
  <translation>Transformar a valores gaussianos y de vuelta</translation></message>
<message><source>Trial realizations keep only {share:.0%} of the target's standard deviation, so tonnes above a cut-off will differ from the target's. If the ground is unlike the image, aim for the samples' histogram. If Filtersim's template spans several bodies, make it smaller.</source>
  <translation>Las realizaciones de prueba conservan solo el {share:.0%} de la desviación estándar objetivo, por lo que el tonelaje sobre una ley de corte diferirá del objetivo. Si el sector no se parece a la imagen, use como objetivo el histograma de las muestras. Si la plantilla de Filtersim abarca varios cuerpos, redúzcala.</translation></message>
<message><source>True grade</source>
  <translation>Ley real</translation></message>
<message><source>True grid</source>
  <translation>Grilla real</translation></message>
<message><source>True values</source>
  <translation>Valores reales</translation></message>
<message><source>True values held</source>
  <translation>Valores reales contenidos</translation></message>
<message><source>Truth (t)</source>
  <translation>Real (t)</translation></message>
<message><source>Turning bands are the fastest. LU is exact, and takes at most 5,000 points and samples.</source>
  <translation>Las bandas rotantes son lo más rápido. LU es exacto, y admite hasta 5000 puntos y muestras.</translation></message>
<message><source>Turning lines</source>
  <translation>Líneas rotantes</translation></message>
<message><source>Turns realizations into statistics of each block, to map their uncertainty. For grades: the mean, the variance, quantiles, the width of an interval, and above each cut-off the probability and the expected tonnes and metal. For categories: the most probable, the entropy and the probability of each.
The mean is smooth, like an estimate. For a resource, give grade-tonnage the realizations and not their mean.</source>
  <translation>Convierte las realizaciones en estadísticas de cada bloque, para cartografiar su incertidumbre. Para leyes: la media, la varianza, cuantiles, el ancho de un intervalo y, sobre cada ley de corte, la probabilidad y el tonelaje y el fino esperados. Para litologías: la más probable, la entropía y la probabilidad de cada una.
La media es suave, como una estimación. Para calcular recursos, entregue a las curvas tonelaje-ley las realizaciones y no su media.</translation></message>
<message><source>Turns the normal scores of samples, or of every member of a grid, back into grades, by the table that the normal scores algorithm wrote. It is linear between the table's rows (see Zúñiga, 2009).
Use it on simulated points. Kriged scores come back as a median, not as a mean grade.</source>
  <translation>Devuelve a leyes los valores gaussianos de unas muestras, o de todos los miembros de una grilla, con la tabla que escribió el algoritmo de valores gaussianos. Es lineal entre las filas de la tabla (véase Zúñiga, 2009).
Úselo con puntos simulados. Los valores gaussianos estimados por kriging vuelven como una mediana, no como una ley media.</translation></message>
<message><source>Twice the model's ranges, or more to span the gaps between holes.</source>
  <translation>El doble de los alcances del modelo, o más para cubrir los vacíos entre sondajes.</translation></message>
<message><source>Two anisotropies have no name. Start each with its unit and a colon.</source>
  <translation>Hay dos anisotropías sin nombre. Comience cada una con su unidad y dos puntos.</translation></message>
<message><source>Two caps are for one domain. Type them as in Oxide: 3; Sulphide: 8.</source>
  <translation>Hay dos topes para un mismo dominio. Escríbalos como en Óxido: 3; Sulfuro: 8.</translation></message>
<message><source>Two models are compared by one grid of classes each, not by several.</source>
  <translation>Dos modelos se comparan con una grilla de categorías cada uno, no con varias.</translation></message>
<message><source>Two or more. A sample needs only one of them.</source>
  <translation>Dos o más. Basta con que una muestra tenga uno de ellos.</translation></message>
<message><source>Two outputs are both {path}. Give each its own name.</source>
  <translation>Dos salidas son {path}. Dé a cada una su propio nombre.</translation></message>
<message><source>Type the constants in the grids' own unit, with no % sign.</source>
  <translation>Escriba las constantes en la unidad de las grillas, sin el signo %.</translation></message>
<message><source>Unassayed core is</source>
  <translation>El testigo sin analizar es</translation></message>
<message><source>Under Advanced Parameters</source>
  <translation>En Parámetros avanzados</translation></message>
<message><source>Under this model one grade follows exactly from the others, so cokriging has no single answer. Bring the cross sills nearer to zero, or leave a covariable out.</source>
  <translation>Con este modelo una ley se deduce exactamente de las otras, así que el cokriging no tiene solución única. Acerque a cero las mesetas cruzadas, o quite una covariable.</translation></message>
<message><source>Undo</source>
  <translation>Deshacer</translation></message>
<message><source>Uniform filters</source>
  <translation>Filtros uniformes</translation></message>
<message><source>Unit of the result</source>
  <translation>Unidad del resultado</translation></message>
<message><source>Units from youngest to oldest</source>
  <translation>Unidades, de la más joven a la más antigua</translation></message>
<message><source>Unrounded: a row for each cut-off, domain and class.</source>
  <translation>Sin redondear: una fila por cada ley de corte, dominio y categoría.</translation></message>
<message><source>Untick it if a topography will cut the blocks.</source>
  <translation>Desmárquelo si va a cortar los bloques con una topografía.</translation></message>
<message><source>Untick it only if the values are Gaussian with a mean of 0.</source>
  <translation>Desmárquelo solo si los valores son gaussianos de media 0.</translation></message>
<message><source>Unticked, all samples in the window weigh alike, and the mean has steps.</source>
  <translation>Sin marcar, todas las muestras de la ventana pesan igual, y la media tiene saltos.</translation></message>
<message><source>Unticked, every grade of the sample, hole or fold is hidden, as at a block. Tick it to test the filling of missing assays.</source>
  <translation>Sin marcar, se ocultan todas las leyes de la muestra, el sondaje o el grupo, como en un bloque. Márquelo para probar el relleno de ensayos faltantes.</translation></message>
<message><source>Unticked, only the vertical range may differ.</source>
  <translation>Sin marcar, solo puede diferir el alcance vertical.</translation></message>
<message><source>Unticked, the samples give only the histogram.</source>
  <translation>Sin marcar, las muestras solo dan el histograma.</translation></message>
<message><source>Upper bound field</source>
  <translation>Campo de límite superior</translation></message>
<message><source>Use a coarser resolution, larger blocks or a smaller area.</source>
  <translation>Use una resolución más gruesa, bloques más grandes o un área menor.</translation></message>
<message><source>Use a smaller training image or template, or fewer multiple grids.</source>
  <translation>Use una imagen de entrenamiento o una plantilla menor, o menos multigrillas.</translation></message>
<message><source>Use fewer samples or threads, or fewer realizations a run.</source>
  <translation>Use menos muestras o hilos, o menos realizaciones por ejecución.</translation></message>
<message><source>Use fewer solids at once, or simplify them.</source>
  <translation>Use menos sólidos a la vez, o simplifíquelos.</translation></message>
<message><source>Use fewer threads, or fewer samples in each search.</source>
  <translation>Use menos hilos, o menos muestras en cada búsqueda.</translation></message>
<message><source>Use from 1 to {nodes} earlier nodes, and from 1 to {grids} multiple grids.</source>
  <translation>Use de 1 a {nodes} nodos previos, y de 1 a {grids} multigrillas.</translation></message>
<message><source>Use larger blocks, or a smaller area.</source>
  <translation>Use bloques mayores, o un área menor.</translation></message>
<message><source>Use turning bands, the discrete Gaussian model, or fewer points a block.</source>
  <translation>Use bandas rotantes, el modelo gaussiano discreto, o una discretización menor.</translation></message>
<message><source>Value</source>
  <translation>Valor</translation></message>
<message><source>Value field</source>
  <translation>Campo de valor</translation></message>
<message><source>Value of each block</source>
  <translation>Valor de cada bloque</translation></message>
<message><source>Value, 5% quantile</source>
  <translation>Valor, cuantil 5%</translation></message>
<message><source>Value, 95% quantile</source>
  <translation>Valor, cuantil 95%</translation></message>
<message><source>Value, in millions</source>
  <translation>Valor, en millones</translation></message>
<message><source>Values against scores, for the way back.</source>
  <translation>Leyes frente a valores gaussianos, para la transformación inversa.</translation></message>
<message><source>Values each block from its grades' prices, recoveries and selling costs. Gives the net smelter return (NSR) of a tonne and the equivalent grade, for a statement's cut-off; and the block's value, for a pit.
The value is the better of plant and dump: the revenue less the processing cost if that is positive, less the mining cost. With realizations, each is valued apart. Use one currency throughout.</source>
  <translation>Valoriza cada bloque según los precios, recuperaciones y costos de venta de sus leyes. Entrega el retorno neto de fundición (NSR) por tonelada y la ley equivalente, para el corte de una declaración; y el valor del bloque, para un rajo.
El valor es el mejor entre planta y botadero: el ingreso menos el costo de planta, si es positivo, menos el costo de mina. Con realizaciones, cada una se valoriza por separado. Use una sola moneda.</translation></message>
<message><source>Valuing the blocks</source>
  <translation>Valorizando los bloques</translation></message>
<message><source>Valuing the realizations</source>
  <translation>Valorizando las realizaciones</translation></message>
<message><source>Variance</source>
  <translation>Varianza</translation></message>
<message><source>Variance about 0</source>
  <translation>Varianza en torno a 0</translation></message>
<message><source>Varied</source>
  <translation>Se varía</translation></message>
<message><source>Variogram</source>
  <translation>Variograma</translation></message>
<message><source>Variogram and madogram</source>
  <translation>Variograma y madograma</translation></message>
<message><source>Variogram cloud</source>
  <translation>Nube variográfica</translation></message>
<message><source>Variogram editor</source>
  <translation>Editor de variogramas</translation></message>
<message><source>Variogram maps</source>
  <translation>Mapas variográficos</translation></message>
<message><source>Variogram maps of {name}</source>
  <translation>Mapas variográficos de {name}</translation></message>
<message><source>Variogram model</source>
  <translation>Modelo de variograma</translation></message>
<message><source>Variogram of blocks</source>
  <translation>Variograma de bloques</translation></message>
<message><source>Variogram of nearest samples, over the model's</source>
  <translation>Variograma entre vecinas, sobre el modelo</translation></message>
<message><source>Variogram of the normal scores, for simulation</source>
  <translation>Variograma de los valores gaussianos, para la simulación</translation></message>
<message><source>Variogram of {name}</source>
  <translation>Variograma de {name}</translation></message>
<message><source>Variogram of {name}, for kriging</source>
  <translation>Variograma de {name}, para el kriging</translation></message>
<message><source>Variograms</source>
  <translation>Variogramas</translation></message>
<message><source>Variograms of the compared blocks.</source>
  <translation>Variogramas de los bloques comparados.</translation></message>
<message><source>Variograms of the fields</source>
  <translation>Variogramas de los campos</translation></message>
<message><source>Variograms of the grades, in up to 20 realizations. The model is turned into grades at the grid's support. Samples are points, so they lie above blocks; and conditioning draws realizations from the model towards the samples.</source>
  <translation>Variogramas de las leyes, en hasta 20 realizaciones. El modelo se lleva a leyes en el soporte de la grilla. Las muestras son puntos, por lo que quedan sobre los bloques; y el condicionamiento aleja las realizaciones del modelo, hacia las muestras.</translation></message>
<message><source>Variograms of the indicators</source>
  <translation>Variogramas de los indicadores</translation></message>
<message><source>Variograms, against the training image</source>
  <translation>Variogramas, frente a la imagen de entrenamiento</translation></message>
<message><source>Variography</source>
  <translation>Variografía</translation></message>
<message><source>Vary the proportions by level</source>
  <translation>Variar las proporciones por nivel</translation></message>
<message><source>Verdict</source>
  <translation>Veredicto</translation></message>
<message><source>Vertical proportion curves.</source>
  <translation>Curvas de proporción vertical.</translation></message>
<message><source>View</source>
  <translation>Vista</translation></message>
<message><source>View in 3-D</source>
  <translation>Ver en 3D</translation></message>
<message><source>Views</source>
  <translation>Vistas</translation></message>
<message><source>Volume for indicated</source>
  <translation>Volumen para indicado</translation></message>
<message><source>Volume for measured</source>
  <translation>Volumen para medido</translation></message>
<message><source>Volume of the blocks</source>
  <translation>Volumen de los bloques</translation></message>
<message><source>Volume of the solid</source>
  <translation>Volumen del sólido</translation></message>
<message><source>Volumes</source>
  <translation>Volúmenes</translation></message>
<message><source>W</source>
  <translation>O</translation></message>
<message><source>Waste</source>
  <translation>Estéril</translation></message>
<message><source>Waste to plant (t)</source>
  <translation>Estéril a planta (t)</translation></message>
<message><source>Weight</source>
  <translation>Ponderador</translation></message>
<message><source>Weight field</source>
  <translation>Campo de ponderador</translation></message>
<message><source>Weight of the drift</source>
  <translation>Peso de la deriva</translation></message>
<message><source>Weighted statistics of a field in each domain, with a histogram, a probability plot, box plots, and a scatter plot against a second field. Use it to choose domains and top cuts. It needs no coordinates, so it also serves raw assays.
Q-Q plots compare the domains with each other, or the samples with a second set, such as another drilling campaign.
With more fields it gives a scatter matrix, and each pair's linear and rank correlation.
The variance divides by the sum of the weights.</source>
  <translation>Estadísticas ponderadas de un campo en cada dominio, con un histograma, un gráfico de probabilidad, diagramas de caja y un gráfico de dispersión contra un segundo campo. Úselo para elegir dominios y recortes. No necesita coordenadas, así que también sirve para los ensayos originales.
Los gráficos Q-Q comparan los dominios entre sí, o las muestras con un segundo conjunto, como otra campaña de sondajes.
Con más campos entrega una matriz de dispersión, y la correlación lineal y de rangos de cada par.
La varianza se divide por la suma de los ponderadores.</translation></message>
<message><source>Weights</source>
  <translation>Ponderadores</translation></message>
<message><source>Weights can't be negative, or all zero. Check the weight field.</source>
  <translation>Los ponderadores no pueden ser negativos, ni todos cero. Revise el campo de ponderador.</translation></message>
<message><source>Weights of the grid</source>
  <translation>Ponderadores de la grilla</translation></message>
<message><source>Weights of the nodes</source>
  <translation>Ponderadores de los nodos</translation></message>
<message><source>Weights the grades by mass. Where it is blank, its mean is used.</source>
  <translation>Pondera las leyes por masa. Donde está en blanco, se usa su media.</translation></message>
<message><source>What each block would cost at the plant, for nested pits.</source>
  <translation>Lo que costaría cada bloque en planta, para rajos anidados.</translation></message>
<message><source>What each block would cost at the plant.</source>
  <translation>Lo que costaría cada bloque en la planta.</translation></message>
<message><source>What each block would earn at the plant, for nested pits.</source>
  <translation>Lo que rendiría cada bloque en planta, para rajos anidados.</translation></message>
<message><source>What each block would earn at the plant. With the processing cost, it tells ore from waste and gives nested pits.</source>
  <translation>Lo que rendiría cada bloque en la planta. Con el costo de planta, distingue el mineral del estéril y da rajos anidados.</translation></message>
<message><source>What is at or above each cut-off, in the whole deposit.</source>
  <translation>Lo que iguala o supera cada ley de corte, en todo el yacimiento.</translation></message>
<message><source>What is at or above each cut-off.</source>
  <translation>Lo que iguala o supera cada ley de corte.</translation></message>
<message><source>What the grades can't add up to more than, in the first one's unit: 100 for oxides in percent, or 1 for fractions. Empty sets no limit.</source>
  <translation>Lo máximo que pueden sumar las leyes, en la unidad de la primera: 100 para óxidos en porcentaje, o 1 para fracciones. Si se deja en blanco, no hay límite.</translation></message>
<message><source>What the output holds. The proportion heeds solids too.</source>
  <translation>Lo que contiene la salida. La proporción también considera los sólidos.</translation></message>
<message><source>Where a domain has under five holes, single composites are hidden instead, which flatters every estimator.</source>
  <translation>Donde un dominio tiene menos de cinco sondajes se ocultan compósitos sueltos, lo que favorece a todos los estimadores.</translation></message>
<message><source>Where a few samples hold much of the metal, the report proposes a cap. Read its evidence first.</source>
  <translation>Cuando unas pocas muestras contienen gran parte del fino, el informe propone un tope. Lea primero su evidencia.</translation></message>
<message><source>Where assays overlap</source>
  <translation>Donde los ensayos se traslapan</translation></message>
<message><source>Where solids overlap, the first counts: {names}.</source>
  <translation>Donde los sólidos se traslapan, prevalece el primero: {names}.</translation></message>
<message><source>Where the stated metal of {name} was gained, in blue, and lost, in red. Each cell sums the blocks behind it.</source>
  <translation>Dónde se ganó fino declarado de {name}, en azul, y dónde se perdió, en rojo. Cada celda suma los bloques que hay detrás.</translation></message>
<message><source>Where the tables and rasters go.</source>
  <translation>Dónde quedan las tablas y los rásteres.</translation></message>
<message><source>Where there are fewer than {count} samples, a wider mean makes them up.</source>
  <translation>Donde hay menos de {count} muestras, las completa una media más amplia.</translation></message>
<message><source>Whether core with no assay is unknown (missing) or barren (zero).</source>
  <translation>Si el testigo sin ensayo es desconocido (missing) o estéril (zero).</translation></message>
<message><source>Whether core with no assay is unknown, or was left out because it is barren.</source>
  <translation>Indica si la ley del testigo sin ensayo se desconoce, o si no se analizó por ser estéril.</translation></message>
<message><source>Which realization or statistic, from 1.</source>
  <translation>Qué realización o estadística, desde 1.</translation></message>
<message><source>White lines are the solids.</source>
  <translation>Las líneas blancas son los sólidos.</translation></message>
<message><source>Whole assays, up to the block's height.</source>
  <translation>Ensayos enteros, hasta la altura del bloque.</translation></message>
<message><source>Whole multiples of the present size: x, y or x, y, z.</source>
  <translation>Múltiplos enteros del tamaño actual: x, y o x, y, z.</translation></message>
<message><source>Whole numbers are</source>
  <translation>Los números enteros son</translation></message>
<message><source>Why</source>
  <translation>Por qué</translation></message>
<message><source>Widen the grid for the walls</source>
  <translation>Ampliar la grilla para las paredes</translation></message>
<message><source>Wider gives a smoother map.</source>
  <translation>Una tolerancia mayor da un mapa más suave.</translation></message>
<message><source>Width of a bin</source>
  <translation>Ancho de clase</translation></message>
<message><source>Width of a swath</source>
  <translation>Ancho de franja</translation></message>
<message><source>Width of the band</source>
  <translation>Ancho de la banda</translation></message>
<message><source>Width of the {share:.0%} interval</source>
  <translation>Ancho del intervalo del {share:.0%}</translation></message>
<message><source>Window of the drift</source>
  <translation>Ventana de la deriva</translation></message>
<message><source>Window or band width</source>
  <translation>Ventana o ancho de franja</translation></message>
<message><source>With a threshold, the mean is the share of samples that reach it, from 0 to 1. Leave it empty.</source>
  <translation>Con un umbral, la media es la fracción de muestras que lo alcanzan, de 0 a 1. Déjela vacía.</translation></message>
<message><source>With bands, the mean varies along that axis of the grid alone.</source>
  <translation>Con franjas, la media varía solo a lo largo de ese eje de la grilla.</translation></message>
<message><source>With covariables, the measure must be the variogram or the cross variogram. Choose one of those.</source>
  <translation>Con covariables, la medida debe ser el variograma o el variograma cruzado. Elija una de esas.</translation></message>
<message><source>With domains, a line for each may start with its name and a colon. Empty fits one, and reports it.</source>
  <translation>Con dominios, cada uno puede tener una línea que empiece con su nombre y dos puntos. Si se deja en blanco, se ajusta uno y se informa.</translation></message>
<message><source>With fewer in the search, a block has no estimate, or is simulated without them.</source>
  <translation>Con menos en la búsqueda, el bloque queda sin estimar, o se simula sin ellas.</translation></message>
<message><source>With fewer, a block waits for the next pass. As 8/4/1, a limit differs by pass.</source>
  <translation>Con menos, un bloque espera la pasada siguiente. Escrito como 8/4/1, un límite varía por pasada.</translation></message>
<message><source>With its dip, gives intercepts their true thickness.</source>
  <translation>Con su manteo, da a los interceptos su potencia real.</translation></message>
<message><source>With its one hole or place left out, no sample remains. Cross-validation needs more.</source>
  <translation>Al excluir su único sondaje o lugar, no queda ninguna muestra. La validación cruzada requiere más.</translation></message>
<message><source>With no classes, this is an inventory and not a resource.</source>
  <translation>Sin categorías, esto es un inventario y no un recurso.</translation></message>
<message><source>With no domain field, each sample takes the domain of its block.</source>
  <translation>Sin campo de dominio, cada muestra toma el dominio de su bloque.</translation></message>
<message><source>With no extent, leaves out stray holes and other areas, as the resource study does.</source>
  <translation>Si no hay extensión, deja fuera los sondajes aislados y los demás sectores, como lo hace el estudio de recursos.</translation></message>
<message><source>With no field, or a blank cell, there is no upper bound. Equal bounds are an exact value.</source>
  <translation>Sin campo, o con la celda en blanco, no hay límite superior. Dos límites iguales son un valor exacto.</translation></message>
<message><source>With no grid, polygons are bounded by the samples' box: {grid}.</source>
  <translation>Sin grilla, los polígonos se limitan a la caja que contiene las muestras: {grid}.</translation></message>
<message><source>With no samples there is nothing to fit a model to. Type a model.</source>
  <translation>Sin muestras no hay a qué ajustar un modelo. Escriba uno.</translation></message>
<message><source>With no samples, the result is an unconditional Gaussian field of mean 0.</source>
  <translation>Sin muestras, el resultado es un campo gaussiano no condicional de media 0.</translation></message>
<message><source>With no samples, the values are taken as standard normal.</source>
  <translation>Sin muestras, los valores se toman como normales estándar.</translation></message>
<message><source>With no search and no limits, a field of up to 5,000 samples is conditioned on them all.</source>
  <translation>Sin búsqueda ni límites, un campo de hasta 5000 muestras se condiciona a todas ellas.</translation></message>
<message><source>With no topography, domains and their volumes may include air above the collars.</source>
  <translation>Sin topografía, los dominios y sus volúmenes pueden incluir aire sobre los collares.</translation></message>
<message><source>With no topography, the pit's {count:,} top blocks that are worth exactly 0 are taken as air, and weigh nothing.</source>
  <translation>Sin topografía, los {count:,} bloques superiores del rajo que valen exactamente 0 se toman como aire, y no pesan.</translation></message>
<message><source>With only {count} realizations, quantiles and probabilities are rough. Use 50 or more.</source>
  <translation>Con solo {count} realizaciones, los cuantiles y las probabilidades son imprecisos. Use 50 o más.</translation></message>
<message><source>With only {count} realizations, the 5–95% band is too narrow. Use 50 or more.</source>
  <translation>Con solo {count} realizaciones, la banda de 5–95% es demasiado estrecha. Use 50 o más.</translation></message>
<message><source>With only {count} realizations, the classes are unsteady. Use 50 or more.</source>
  <translation>Con solo {count} realizaciones, las categorías son inestables. Use 50 o más.</translation></message>
<message><source>With only {count} realizations, the widest intervals are too narrow. Use 50 or more.</source>
  <translation>Con solo {count} realizaciones, los intervalos más anchos resultan demasiado estrechos. Use 50 o más.</translation></message>
<message><source>With over {limit:,} points, the GeoPackage gets no spatial index. If it draws slowly, run QGIS's 'Create spatial index' on it.</source>
  <translation>Con más de {limit:,} puntos, el GeoPackage queda sin índice espacial. Si se dibuja con lentitud, aplíquele «Crear índice espacial» de QGIS.</translation></message>
<message><source>With samples, give a block's centre and size, or polygons, or a grid: one of the three.</source>
  <translation>Con muestras, indique el centro y el tamaño de un bloque, o polígonos, o una grilla: uno de los tres.</translation></message>
<message><source>With samples, {name} alone is fitted. For a model of all the variogram's grades, leave the samples empty.</source>
  <translation>Con muestras, solo se ajusta {name}. Para un modelo de todas las leyes del variograma, deje las muestras en blanco.</translation></message>
<message><source>With samples: each is estimated apart.</source>
  <translation>Con muestras: cada uno se estima por separado.</translation></message>
<message><source>With samples: its filled blocks are estimated as one, for the error of the mean grade.</source>
  <translation>Con muestras: sus bloques con valor se estiman como uno solo, para obtener el error de la ley media.</translation></message>
<message><source>With samples: where the block is.</source>
  <translation>Con muestras: dónde está el bloque.</translation></message>
<message><source>With several grades the nugget and the sill are matrices, which one number can't fix. Leave both empty, or type the whole model.</source>
  <translation>Con varias leyes, el efecto pepita y la meseta son matrices, que un solo número no puede fijar. Deje ambos en blanco, o escriba el modelo completo.</translation></message>
<message><source>With so few points a block, their own noise is counted as the model's error.</source>
  <translation>Con una discretización tan gruesa, el ruido de los puntos se cuenta como error del modelo.</translation></message>
<message><source>With solids: those outside them are left out, and counted.</source>
  <translation>Con sólidos: los que quedan fuera de ellos se omiten y se cuentan.</translation></message>
<message><source>With the fields name, closed, triangles, area and volume.</source>
  <translation>Con los campos name, closed, triangles, area y volume.</translation></message>
<message><source>With the price for a {sold_by}, the break-even cut-off is {full:.4g} {unit}, and the marginal one {marginal:.4g}.</source>
  <translation>Con el precio por {sold_by}, la ley de corte de equilibrio es {full:.4g} {unit}, y la marginal, {marginal:.4g}.</translation></message>
<message><source>With these blocks and {benches} benches, walls meant for {asked:g}° can stand at {made:.0f}°, which overstates the pit's value. Use more benches.</source>
  <translation>Con estos bloques y {benches} bancos, las paredes previstas a {asked:g}° pueden quedar a {made:.0f}°, lo que exagera el valor del rajo. Use más bancos.</translation></message>
<message><source>With {count} samples the model is little more than a guess. Give a model of your own.</source>
  <translation>Con {count} muestras el modelo es poco más que una conjetura. Indique un modelo propio.</translation></message>
<message><source>With {count} samples, no variogram can be fitted, so that of all domains together is used: {model}</source>
  <translation>Con {count} muestras no se puede ajustar un variograma, así que se usa el de todos los dominios juntos: {model}</translation></message>
<message><source>With {count} samples, the grades' relations are little more than a guess, and lean on those of all domains together.</source>
  <translation>Con {count} muestras, las relaciones entre las leyes son poco más que una conjetura, y se apoyan en las de todos los dominios juntos.</translation></message>
<message><source>Within the limits</source>
  <translation>Dentro de los límites</translation></message>
<message><source>Within ±{error:.0%} at {confidence:.0%}: measured over a volume of {small}, and indicated over {large}.</source>
  <translation>Dentro de ±{error:.0%} al {confidence:.0%}: medido en un volumen de {small}, e indicado en uno de {large}.</translation></message>
<message><source>Without the transform, values are Gaussian with a mean of 0 and the model's sill, {sill:.4g}, but one is {value:.4g}. If they are grades, tick the transform.</source>
  <translation>Sin la transformación, los valores son gaussianos de media 0 y con la meseta del modelo, {sill:.4g}, pero uno vale {value:.4g}. Si son leyes, marque la transformación.</translation></message>
<message><source>Without the transform, values are taken as Gaussian with a mean of 0, but theirs is {mean:.4g}. If they are grades, tick the transform.</source>
  <translation>Sin la transformación, los valores se toman como gaussianos de media 0, pero la suya es {mean:.4g}. Si son leyes, marque la transformación.</translation></message>
<message><source>Workers of the cluster fail each time that they take one task, most likely for want of memory. Give each more memory, or fewer threads.</source>
  <translation>Los procesos de trabajo del clúster fallan cada vez que toman cierta tarea, probablemente por falta de memoria. Dé a cada uno más memoria, o menos hilos.</translation></message>
<message><source>Works out an expression in every block, on every level and realization. Use it for an equivalent grade, a density by rock type, or to overrule classes.
A grid goes by its variable's name, or by A, B, C in the order given; an odd name goes in square brackets, as in [Cu (%)]. A category goes in quotes, as in rock == "oxide". x, y and z are the block's centre.
Operators: + - * / ^, comparisons, and, or, not, in. Functions: if(condition, result, else), min, max, abs, sqrt, exp, ln, log10, round, floor, ceil. missing(A) tests for NoData, otherwise(A, B) fills it, and nodata gives it.</source>
  <translation>Calcula una expresión en cada bloque, en todos los niveles y realizaciones. Úsela para una ley equivalente, una densidad por litología, o para corregir categorías.
Una grilla se nombra por su variable, o por A, B, C en el orden dado; un nombre inusual va entre corchetes, como [Cu (%)]. Una litología o un dominio va entre comillas, como en roca == "óxido". x, y, z son el centro del bloque.
Operadores: + - * / ^, comparaciones, and, or, not, in. Funciones: if(condición, resultado, si no), min, max, abs, sqrt, exp, ln, log10, round, floor, ceil. missing(A) indica si falta el dato, otherwise(A, B) lo rellena, y nodata deja el bloque sin datos.</translation></message>
<message><source>Write empty blocks too</source>
  <translation>Escribir también los bloques vacíos</translation></message>
<message><source>Writes a synthetic copper-gold porphyry to try the tools on: collar, survey, assay and lithology tables, solids, a topography and a training image. The example models for the model designer come with it. Lengths are metres on a local grid.
Next, run the resource study on those tables, with the grade field CU_pct.</source>
  <translation>Escribe un pórfido sintético de cobre y oro para probar las herramientas: tablas de collares, desviaciones, ensayos y litología, sólidos, una topografía y una imagen de entrenamiento. Incluye los modelos de ejemplo para el diseñador de modelos. Las longitudes son metros en un sistema local.
Luego, ejecute el estudio de recursos sobre esas tablas, con el campo de ley CU_pct.</translation></message>
<message><source>Writes one or several variables of a block model as a table of centroids (CSV or GeoPackage), as GSLIB or SGeMS, as VTK for ParaView, or as OMF 1. The format follows the extension. Use it to take a model to mine planning.
Except with VTK, a small .orestat.json file beside it keeps what the format can't hold, so that importing it again changes nothing.</source>
  <translation>Escribe una o varias variables de un modelo de bloques como tabla de centroides (CSV o GeoPackage), como GSLIB o SGeMS, como VTK para ParaView, o como OMF 1. El formato depende de la extensión. Úselo para llevar un modelo a la planificación minera.
Salvo con VTK, un pequeño archivo .orestat.json guarda a su lado lo que el formato no admite, para que nada cambie al importarlo de nuevo.</translation></message>
<message><source>Writes one web page that shows the blocks above a cut-off, the holes coloured by grade, solids and the topography. Turn it, slide the cut-off, switch parts off, and point at a block or a sample for its value. Use it to see a deposit whole, or to show it to someone who has no QGIS.
The page needs no network, and holds the data that it shows. A large model is drawn in larger blocks, and the page says so.</source>
  <translation>Escribe una página web que muestra los bloques sobre una ley de corte, los sondajes coloreados por ley, los sólidos y la topografía. Gírela, deslice la ley de corte, apague partes, y apunte a un bloque o a una muestra para ver su valor. Úselo para ver un yacimiento completo, o para mostrarlo a quien no tiene QGIS.
La página no necesita red, y contiene los datos que muestra. Un modelo grande se dibuja con bloques mayores, y la página lo indica.</translation></message>
<message><source>Writes points, with all their columns, in the Open Mining Format (OMF 1). Use it to take composites or blast holes to a 3-D modelling program. Text becomes categories.</source>
  <translation>Escribe puntos, con todas sus columnas, en el Open Mining Format (OMF 1). Úselo para llevar compósitos o pozos de tronadura a un programa de modelamiento 3D. El texto se convierte en códigos con nombre.</translation></message>
<message><source>Writes solids and surfaces as DXF, OBJ, STL or OMF 1. The format follows the extension. Use it to take domains or a pit to another program.
Each keeps its name, as a DXF layer or as an object. None of these formats holds the coordinate system.</source>
  <translation>Escribe sólidos y superficies como DXF, OBJ, STL u OMF 1. El formato depende de la extensión. Úselo para llevar dominios o un rajo a otro programa.
Cada uno conserva su nombre, como capa DXF o como objeto. Ninguno de estos formatos guarda el sistema de coordenadas.</translation></message>
<message><source>Writing the 3-D page, which will open in your browser…</source>
  <translation>Escribiendo la página 3D, que se abrirá en su navegador…</translation></message>
<message><source>Writing the report</source>
  <translation>Escribiendo el informe</translation></message>
<message><source>Written to {folder}: {names}.</source>
  <translation>Escrito en {folder}: {names}.</translation></message>
<message><source>Written when the input is a grid.</source>
  <translation>Se escribe cuando la entrada es una grilla.</translation></message>
<message><source>X column</source>
  <translation>Columna X</translation></message>
<message><source>X field</source>
  <translation>Campo X</translation></message>
<message><source>Y column</source>
  <translation>Columna Y</translation></message>
<message><source>Y field</source>
  <translation>Campo Y</translation></message>
<message><source>Your own weights</source>
  <translation>Ponderadores propios</translation></message>
<message><source>Z column</source>
  <translation>Columna Z</translation></message>
<message><source>Z field</source>
  <translation>Campo Z</translation></message>
<message><source>Zeros of the first set, which have no relative error: {count:,}.</source>
  <translation>Ceros del primer conjunto, que no tienen error relativo: {count:,}.</translation></message>
<message><source>Zone</source>
  <translation>Zona</translation></message>
<message><source>Zones or classes</source>
  <translation>Zonas o categorías</translation></message>
<message><source>Zoom to this section. Press again for the whole model.</source>
  <translation>Acercar a esta sección. Pulse otra vez para ver todo el modelo.</translation></message>
<message><source>a block</source>
  <translation>un bloque</translation></message>
<message><source>a change of support</source>
  <translation>un cambio de soporte</translation></message>
<message><source>a coordinate is not a number, or is absurdly large</source>
  <translation>una coordenada no es un número, o es absurdamente grande</translation></message>
<message><source>a drift</source>
  <translation>una deriva</translation></message>
<message><source>a face has fewer than three corners</source>
  <translation>una cara tiene menos de tres vértices</translation></message>
<message><source>a face names a vertex that is not in the file</source>
  <translation>una cara nombra un vértice que no está en el archivo</translation></message>
<message><source>a fold</source>
  <translation>una partición</translation></message>
<message><source>a gram</source>
  <translation>gramo</translation></message>
<message><source>a hole</source>
  <translation>un sondaje</translation></message>
<message><source>a kilogram</source>
  <translation>kilogramo</translation></message>
<message><source>a path each</source>
  <translation>un camino para cada una</translation></message>
<message><source>a pit</source>
  <translation>un rajo</translation></message>
<message><source>a pit for each: an upper bound</source>
  <translation>un rajo para cada una: límite superior</translation></message>
<message><source>a pound</source>
  <translation>libra</translation></message>
<message><source>a record is of an unknown kind</source>
  <translation>un registro es de un tipo desconocido</translation></message>
<message><source>a sample</source>
  <translation>una muestra</translation></message>
<message><source>a tonne</source>
  <translation>tonelada</translation></message>
<message><source>a training image</source>
  <translation>una imagen de entrenamiento</translation></message>
<message><source>a troy ounce</source>
  <translation>onza troy</translation></message>
<message><source>agreement of realizations on ore and waste</source>
  <translation>acuerdo de las realizaciones en mineral y estéril</translation></message>
<message><source>all</source>
  <translation>total</translation></message>
<message><source>all directions</source>
  <translation>omnidireccional</translation></message>
<message><source>all the rock</source>
  <translation>toda la roca</translation></message>
<message><source>along the grid's x</source>
  <translation>en el eje x de la grilla</translation></message>
<message><source>along the grid's y</source>
  <translation>en el eje y de la grilla</translation></message>
<message><source>along the grid's {axis}</source>
  <translation>en el eje {axis} de la grilla</translation></message>
<message><source>an empty grid's ones</source>
  <translation>los unos de una grilla vacía</translation></message>
<message><source>angles</source>
  <translation>ángulos</translation></message>
<message><source>anisotropy, fan, rose, continuity, direction, azimuth, plunge</source>
  <translation>anisotropía, abanico, roseta, continuidad, dirección, azimut, buzamiento</translation></message>
<message><source>apart</source>
  <translation>por separado</translation></message>
<message><source>apart from the main area of drilling</source>
  <translation>apartados del sector perforado principal</translation></message>
<message><source>around its centre</source>
  <translation>que contiene su centro</translation></message>
<message><source>as most of the drilling has them</source>
  <translation>como en la mayor parte de lo perforado</translation></message>
<message><source>at its own factor</source>
  <translation>a su propio factor</translation></message>
<message><source>at the full price</source>
  <translation>al precio completo</translation></message>
<message><source>automatic</source>
  <translation>auto</translation></message>
<message><source>azimuth</source>
  <translation>azimut</translation></message>
<message><source>azimuth {azimuth:g}°</source>
  <translation>azimut {azimuth:g}°</translation></message>
<message><source>azimuth {azimuth:g}°, dip {dip:g}°</source>
  <translation>azimut {azimuth:g}°, incl. {dip:g}°</translation></message>
<message><source>band {number}</source>
  <translation>banda {number}</translation></message>
<message><source>bands along x</source>
  <translation>franjas en x</translation></message>
<message><source>bands along y</source>
  <translation>franjas en y</translation></message>
<message><source>bands along z</source>
  <translation>franjas en z</translation></message>
<message><source>below that detection limit</source>
  <translation>menor que ese límite de detección</translation></message>
<message><source>bench</source>
  <translation>banco</translation></message>
<message><source>bench {number}</source>
  <translation>banco {number}</translation></message>
<message><source>benches</source>
  <translation>bancos</translation></message>
<message><source>between filter scores</source>
  <translation>entre puntajes de los filtros</translation></message>
<message><source>bigaussian, normal scores, madogram, indicator variogram, h-scatter, simulation</source>
  <translation>bigaussiana, binormalidad, valores gaussianos, madograma, variograma de indicadores, nube de correlación diferida, simulación</translation></message>
<message><source>blast holes, grade control, dilution, ore loss, misclassification, truth, reconciliation</source>
  <translation>pozos de tronadura, control de leyes, dilución, pérdida de mineral, mala clasificación, reconciliación, conciliación, taladros de voladura</translation></message>
<message><source>blast holes, grade control, migrate, rasterize, multiple-point, MPS, blastholes</source>
  <translation>pozos de tronadura, control de leyes, migrar, rasterizar, multipunto, MPS, taladros de voladura</translation></message>
<message><source>block</source>
  <translation>bloque</translation></message>
<message><source>block model, prototype, mask, rotated, extent, blockmodel, framework, parent cell</source>
  <translation>modelo de bloques, prototipo, máscara, rotado, extensión, malla, grid, celda madre</translation></message>
<message><source>block value</source>
  <translation>valor del bloque</translation></message>
<message><source>block's side along {axis}</source>
  <translation>lado del bloque en {axis}</translation></message>
<message><source>blocks</source>
  <translation>bloques</translation></message>
<message><source>blocks by averaging points</source>
  <translation>bloques, promediando puntos</translation></message>
<message><source>blocks by the discrete Gaussian model</source>
  <translation>bloques, con el modelo gaussiano discreto</translation></message>
<message><source>boundary, hard, soft, domains, contact plot</source>
  <translation>frontera, dura, blanda, dominios, perfil de contacto</translation></message>
<message><source>break-even, marginal, economics, price, cost, recovery, cutoff, breakeven</source>
  <translation>equilibrio, crítica, marginal, economía, precio, costo, recuperación, ley mínima</translation></message>
<message><source>cap</source>
  <translation>tope</translation></message>
<message><source>cap, capping, outliers, high grades, metal removed, topcut, top-cut, grade cutting</source>
  <translation>tope, capping, valores atípicos, leyes altas, fino eliminado, capeo, acotamiento, altos erráticos, recorte</translation></message>
<message><source>categories</source>
  <translation>litologías o dominios</translation></message>
<message><source>categories if named like facies, rock or domain</source>
  <translation>litologías si el nombre es como facies, roca o dominio</translation></message>
<message><source>category</source>
  <translation>litología o dominio</translation></message>
<message><source>cell size</source>
  <translation>tamaño de celda</translation></message>
<message><source>cells</source>
  <translation>celdas</translation></message>
<message><source>class</source>
  <translation>categoría</translation></message>
<message><source>class changed</source>
  <translation>cambio de categoría</translation></message>
<message><source>cokriging</source>
  <translation>el cokriging</translation></message>
<message><source>conditional simulation, turning bands, sequential, SGS, LU, discrete gaussian model, realizations, gaussian, uncertainty, risk</source>
  <translation>simulación condicional, bandas rotantes, secuencial, SGS, LU, modelo gaussiano discreto, realizaciones, gaussiana, incertidumbre, riesgo</translation></message>
<message><source>cookie cutter, rock types, realizations, combine, geological uncertainty, density</source>
  <translation>simulación en cascada, tipos de roca, realizaciones, unir, incertidumbre geológica, densidad</translation></message>
<message><source>coordinates</source>
  <translation>coordenadas</translation></message>
<message><source>correlation {value:.2f}</source>
  <translation>correlación {value:.2f}</translation></message>
<message><source>correlogram</source>
  <translation>correlograma</translation></message>
<message><source>count where they are</source>
  <translation>cuentan donde están</translation></message>
<message><source>covariance</source>
  <translation>covarianza</translation></message>
<message><source>cross partition</source>
  <translation>partición cruzada</translation></message>
<message><source>cross variogram</source>
  <translation>variograma cruzado</translation></message>
<message><source>cross-section, bench, plan, level, PDF, print, plot, drillholes, view, taladros</source>
  <translation>sección, perfil, corte, banco, planta, nivel, PDF, imprimir, plano, sondajes, taladros, vista</translation></message>
<message><source>csv, centroids, gslib, sgems, training image, sub-blocks, regularize, geopackage, omf</source>
  <translation>csv, centroides, gslib, sgems, imagen de entrenamiento, subbloques, regularizar, geopackage, omf</translation></message>
<message><source>csv, centroids, gslib, sgems, vtk, paraview, omf, geopackage, mine planning</source>
  <translation>csv, centroides, gslib, sgems, vtk, paraview, omf, geopackage, planificación minera</translation></message>
<message><source>csv, excel, clean, header, encoding, assays, surveys, xlsx, collar, lithology, drillholes, taladros, ensayes</source>
  <translation>csv, excel, limpiar, encabezado, codificación, ensayos, desviaciones, xlsx, collares, litología, sondajes, taladros, ensayes</translation></message>
<message><source>csv, excel, gslib, sgems, omf, read, text, samples, blast holes, xlsx</source>
  <translation>csv, excel, gslib, sgems, omf, leer, texto, muestras, pozos de tronadura, xlsx, taladros de voladura, blastholes</translation></message>
<message><source>cumulative (%)</source>
  <translation>acumulado (%)</translation></message>
<message><source>curvature along {axis}</source>
  <translation>curvatura según {axis}</translation></message>
<message><source>cut-off ({unit})</source>
  <translation>ley de corte ({unit})</translation></message>
<message><source>cut-off, {name}</source>
  <translation>ley de corte, {name}</translation></message>
<message><source>demo, tutorial, synthetic, drillholes, sample data</source>
  <translation>demostración, tutorial, sintético, sondajes, datos de prueba, taladros</translation></message>
<message><source>densities</source>
  <translation>densidades</translation></message>
<message><source>density</source>
  <translation>densidad</translation></message>
<message><source>density changed</source>
  <translation>cambio de densidad</translation></message>
<message><source>density-weighted mean</source>
  <translation>media ponderada por densidad</translation></message>
<message><source>depth of the survey</source>
  <translation>profundidad de la medición</translation></message>
<message><source>diagnostics</source>
  <translation>diagnósticos</translation></message>
<message><source>diagnostics of an estimate</source>
  <translation>diagnósticos de una estimación</translation></message>
<message><source>dip</source>
  <translation>inclinación</translation></message>
<message><source>discrete gaussian model, hermite, anamorphosis, selectivity, global grade-tonnage, SMU</source>
  <translation>modelo gaussiano discreto, hermite, anamorfosis, selectividad, tonelaje-ley global, SMU</translation></message>
<message><source>distance</source>
  <translation>distancia</translation></message>
<message><source>distance and holes</source>
  <translation>distancia y sondajes</translation></message>
<message><source>distance from A</source>
  <translation>distancia desde A</translation></message>
<message><source>distance from the contact</source>
  <translation>distancia al contacto</translation></message>
<message><source>domains from polygons</source>
  <translation>dominios según polígonos</translation></message>
<message><source>domains from solids</source>
  <translation>dominios según sólidos</translation></message>
<message><source>domains from the nearest sample</source>
  <translation>dominios según la muestra más cercana</translation></message>
<message><source>domains, solids, wireframes, back-flag, code, select, inside</source>
  <translation>dominios, sólidos, wireframes, codificar, marcar, flaguear, seleccionar, dentro</translation></message>
<message><source>down</source>
  <translation>abajo</translation></message>
<message><source>downhole</source>
  <translation>a lo largo del sondaje</translation></message>
<message><source>drift, trend, moving window, moving average, bands, local proportions</source>
  <translation>deriva, tendencia, ventana móvil, media móvil, franjas, proporciones locales</translation></message>
<message><source>drift, validation, local bias, trend, slices, swath plots</source>
  <translation>deriva, derivas, swath, validación, sesgo local, tendencia, tajadas, franjas</translation></message>
<message><source>drillholes, block model, kriging, simulation, grade-tonnage, automatic, first look, workflow, resource estimate, collar, survey, assays, capping, pit, sondajes, taladros, ensayes</source>
  <translation>sondajes, modelo de bloques, kriging, simulación, tonelaje-ley, automático, primera aproximación, flujo de trabajo, estimación de recursos, collares, desviaciones, ensayos, ensayes, taladros, sondeos, barrenos, rajo, tajo</translation></message>
<message><source>drillholes, desurvey, assays, bench, vein, intercept, traces, solids, slivers, compositing, boreholes, collar, survey, lithology, sondajes, taladros, ensayes</source>
  <translation>sondajes, sondeos, taladros, trayectoria, ensayos, compósitos, banco, veta, intercepto, trazas, sólidos, retazos, compositación, barrenos, collares, desviaciones, litología, logueo, ensayes</translation></message>
<message><source>dropped</source>
  <translation>se descarta</translation></message>
<message><source>dual</source>
  <translation>dual</translation></message>
<message><source>dual with annealing</source>
  <translation>dual con recocido simulado</translation></message>
<message><source>dynamic anisotropy, locally varying anisotropy, lva, fold, vein, dip, wireframe</source>
  <translation>anisotropía dinámica, anisotropía local, lva, pliegue, veta, manteo, buzamiento, wireframe</translation></message>
<message><source>e-type, mean, variance, quantile, probability, entropy, uncertainty, post-processing, summarize</source>
  <translation>e-type, media, varianza, cuantil, probabilidad, entropía, incertidumbre, posproceso, promedio</translation></message>
<message><source>each block's value</source>
  <translation>el valor de cada bloque</translation></message>
<message><source>earlier</source>
  <translation>anterior</translation></message>
<message><source>east</source>
  <translation>este</translation></message>
<message><source>elevation</source>
  <translation>cota</translation></message>
<message><source>elevations</source>
  <translation>cotas</translation></message>
<message><source>entropy</source>
  <translation>entropía</translation></message>
<message><source>equal</source>
  <translation>iguales</translation></message>
<message><source>error</source>
  <translation>error</translation></message>
<message><source>estimate</source>
  <translation>estimación</translation></message>
<message><source>expected</source>
  <translation>esperado</translation></message>
<message><source>expression, formula, script, equivalent grade, density by rock type, override, if</source>
  <translation>expresión, fórmula, script, ley equivalente, densidad por litología, corregir, condición</translation></message>
<message><source>extension variance, error, confidence, drill spacing study, polygon, panel, infill, drillholes, taladros</source>
  <translation>varianza de extensión, error, confianza, estudio de malla, espaciamiento, polígono, panel, relleno, sondajes, taladros</translation></message>
<message><source>external drift</source>
  <translation>deriva externa</translation></message>
<message><source>factor on the block size</source>
  <translation>factor del tamaño de bloque</translation></message>
<message><source>factor on the search</source>
  <translation>factor de la búsqueda</translation></message>
<message><source>fails</source>
  <translation>no cumple</translation></message>
<message><source>feet</source>
  <translation>pies</translation></message>
<message><source>field {number}</source>
  <translation>campo {number}</translation></message>
<message><source>first set</source>
  <translation>primer conjunto</translation></message>
<message><source>frequency (%)</source>
  <translation>frecuencia (%)</translation></message>
<message><source>from</source>
  <translation>desde</translation></message>
<message><source>from the Gaussian correlation</source>
  <translation>según la correlación gaussiana</translation></message>
<message><source>from the coordinate system</source>
  <translation>según el sistema de coordenadas</translation></message>
<message><source>from the grade variance</source>
  <translation>según la varianza de las leyes</translation></message>
<message><source>from the grid or the column's name</source>
  <translation>según la grilla o el nombre de la columna</translation></message>
<message><source>from the top</source>
  <translation>desde arriba</translation></message>
<message><source>g/t or ppm</source>
  <translation>g/t o ppm</translation></message>
<message><source>gaussian, transform, anamorphosis, backtr, tails</source>
  <translation>gaussiana, transformación inversa, anamorfosis, backtr, colas</translation></message>
<message><source>gaussian, transform, anamorphosis, nscore, despike</source>
  <translation>gaussiana, transformación, anamorfosis, puntajes normales, nscore, desempate</translation></message>
<message><source>given</source>
  <translation>dados</translation></message>
<message><source>grade changed</source>
  <translation>cambio de ley</translation></message>
<message><source>grade, equivalent or nsr. Empty is the main grade, or nsr if the costs set the cut-off.</source>
  <translation>grade, equivalent o nsr. Si se deja en blanco, es la ley principal, o nsr si los costos fijan el corte.</translation></message>
<message><source>grades</source>
  <translation>leyes</translation></message>
<message><source>grades or values</source>
  <translation>leyes o valores</translation></message>
<message><source>gradient along {axis}</source>
  <translation>gradiente según {axis}</translation></message>
<message><source>gram</source>
  <translation>gramo</translation></message>
<message><source>greatest</source>
  <translation>mayor</translation></message>
<message><source>grid</source>
  <translation>grilla</translation></message>
<message><source>half the limit</source>
  <translation>la mitad del límite</translation></message>
<message><source>hidden holes</source>
  <translation>los sondajes ocultos</translation></message>
<message><source>hidden samples</source>
  <translation>las muestras ocultas</translation></message>
<message><source>high</source>
  <translation>alto</translation></message>
<message><source>hole</source>
  <translation>sondaje</translation></message>
<message><source>horizontal</source>
  <translation>horizontal</translation></message>
<message><source>idw, interpolate, block model, check estimate, ID2, ID3</source>
  <translation>idw, interpolar, modelo de bloques, estimación de control, IVOR, ID2, ID3, inverso al cuadrado</translation></message>
<message><source>implicit, geological model, wireframe, solid, grade shell, lithology, dyke, RBF, modelling, modeling, domaining</source>
  <translation>implícito, modelo geológico, wireframe, sólido, envolvente, isoley, grade shell, litología, dique, RBF, modelamiento, unidades geológicas, unidades de estimación</translation></message>
<message><source>in the study</source>
  <translation>en el estudio</translation></message>
<message><source>indicated</source>
  <translation>indicado</translation></message>
<message><source>indicator</source>
  <translation>indicador</translation></message>
<message><source>inferred</source>
  <translation>inferido</translation></message>
<message><source>intercept</source>
  <translation>intercepto</translation></message>
<message><source>interval (%)</source>
  <translation>intervalo (%)</translation></message>
<message><source>inverse distance</source>
  <translation>inverso de la distancia</translation></message>
<message><source>it adds up over blocks, and can't be averaged</source>
  <translation>se suma entre bloques, y no se puede promediar</translation></message>
<message><source>it describes the whole grid</source>
  <translation>describe toda la grilla</translation></message>
<message><source>it ends too soon</source>
  <translation>termina antes de tiempo</translation></message>
<message><source>it holds more triangles than it says</source>
  <translation>contiene más triángulos de los que declara</translation></message>
<message><source>it holds {found:,} of the {rows:,} rows</source>
  <translation>contiene {found:,} de las {rows:,} filas</translation></message>
<message><source>it is not text</source>
  <translation>no es texto</translation></message>
<message><source>it numbers the blocks</source>
  <translation>numera los bloques</translation></message>
<message><source>it repeats a coordinate</source>
  <translation>repite una coordenada</translation></message>
<message><source>it was not asked for</source>
  <translation>no se pidió</translation></message>
<message><source>its block</source>
  <translation>su bloque</translation></message>
<message><source>its blocks or samples</source>
  <translation>sus bloques o muestras</translation></message>
<message><source>its header is missing</source>
  <translation>le falta el encabezado</translation></message>
<message><source>its parts don't fit together</source>
  <translation>sus partes no concuerdan</translation></message>
<message><source>its samples</source>
  <translation>sus muestras</translation></message>
<message><source>joint simulation, cosimulation, multivariate, projection pursuit, PPMT, MAF, compositional, log-ratios, imputation, equivalent grade</source>
  <translation>simulación conjunta, cosimulación, multivariable, búsqueda de proyecciones, PPMT, MAF, datos composicionales, log-cocientes, imputación, ley equivalente</translation></message>
<message><source>k-means</source>
  <translation>k-medias</translation></message>
<message><source>kept</source>
  <translation>se conserva</translation></message>
<message><source>kernel k-means</source>
  <translation>k-medias con kernel</translation></message>
<message><source>kilogram</source>
  <translation>kilogramo</translation></message>
<message><source>kna, qkna, slope of regression, kriging efficiency, negative weights, block size, neighborhood, search ellipsoid</source>
  <translation>kna, qkna, pendiente de regresión, eficiencia de kriging, ponderadores negativos, tamaño de bloque, elipsoide de búsqueda, plan de estimación</translation></message>
<message><source>kriging</source>
  <translation>kriging</translation></message>
<message><source>kriging variance</source>
  <translation>varianza de kriging</translation></message>
<message><source>kriging, cokriging, targets, sub-celled, subblocks, blast holes, locations</source>
  <translation>kriging, krigeado, cokriging, objetivos, subceldas, subbloques, pozos de tronadura, ubicaciones</translation></message>
<message><source>kriging, ordinary, simple, universal, drift, indicator, interpolate, block model, kt3d, cokriging, OK, estimate grades, search ellipsoid</source>
  <translation>kriging, krigeado, krigeaje, ordinario, simple, universal, deriva, indicador, interpolar, modelo de bloques, kt3d, cokriging, cokrigeado, estimación de leyes, elipsoide de búsqueda</translation></message>
<message><source>lag {lag:.3g}: {share:.0%} inside</source>
  <translation>paso {lag:.3g}: {share:.0%} dentro</translation></message>
<message><source>least</source>
  <translation>menor</translation></message>
<message><source>leave one out, jackknife, k-fold, errors, validation, cross-validation, crossvalidation</source>
  <translation>dejar uno fuera, jackknife, particiones, errores, validación, validación cruzada</translation></message>
<message><source>left out</source>
  <translation>fuera del estudio</translation></message>
<message><source>length</source>
  <translation>largo</translation></message>
<message><source>length of the hole</source>
  <translation>largo del sondaje</translation></message>
<message><source>length of the interval</source>
  <translation>largo del intervalo</translation></message>
<message><source>level, bench, plan, section, cross-section, view, slice</source>
  <translation>nivel, banco, planta, sección, perfil, vista, cortar, corte</translation></message>
<message><source>lie at random in their block</source>
  <translation>se ubican al azar en su bloque</translation></message>
<message><source>line {line:,} can't be read</source>
  <translation>no se puede leer la línea {line:,}</translation></message>
<message><source>linear trend</source>
  <translation>tendencia lineal</translation></message>
<message><source>local mean</source>
  <translation>media local</translation></message>
<message><source>longitude</source>
  <translation>longitud geográfica</translation></message>
<message><source>low</source>
  <translation>bajo</translation></message>
<message><source>lowers the error on hidden holes by {gain:.1%}</source>
  <translation>reduce el error en los sondajes ocultos en un {gain:.1%}</translation></message>
<message><source>madogram</source>
  <translation>madograma</translation></message>
<message><source>majority</source>
  <translation>mayoría</translation></message>
<message><source>mask, envelope, unassayed, air, extrapolation, drillholes, taladros, ensayes</source>
  <translation>máscara, envolvente, sin analizar, aire, extrapolación, sondajes, taladros, ensayes</translation></message>
<message><source>mean</source>
  <translation>media</translation></message>
<message><source>mean along {axis}</source>
  <translation>media según {axis}</translation></message>
<message><source>mean of the realizations</source>
  <translation>promedio de las realizaciones</translation></message>
<message><source>mean squared error</source>
  <translation>error cuadrático medio</translation></message>
<message><source>mean {mean:.4g}</source>
  <translation>media {mean:.4g}</translation></message>
<message><source>measured</source>
  <translation>medido</translation></message>
<message><source>measured + indicated</source>
  <translation>medido + indicado</translation></message>
<message><source>measured values</source>
  <translation>valores medidos</translation></message>
<message><source>measured, indicated, inferred, confidence, category, ore, waste, spotted dog, classification, JORC, NI 43-101</source>
  <translation>medido, indicado, inferido, confianza, categoría, clasificar, mineral, estéril, bloques aislados, clasificación, categorización</translation></message>
<message><source>measured, indicated, inferred, tonnes, metal, ounces, cut-off, pit, compare models, report, reporting, JORC, NI 43-101, cutoff</source>
  <translation>medido, indicado, inferido, tonelaje, fino, onzas, ley de corte, rajo, tajo, comparar modelos, cubicación, informe, reporte, inventario</translation></message>
<message><source>merged</source>
  <translation>se une</translation></message>
<message><source>merged, or else dropped</source>
  <translation>se une o, si no se puede, se descarta</translation></message>
<message><source>metal (t)</source>
  <translation>fino (t)</translation></message>
<message><source>metal above {number}</source>
  <translation>fino sobre {number}</translation></message>
<message><source>metal removed (%)</source>
  <translation>fino eliminado (%)</translation></message>
<message><source>metres</source>
  <translation>metros</translation></message>
<message><source>metres or feet. Empty takes the coordinate system's unit, or else metres.</source>
  <translation>metres o feet. Si se deja en blanco, se usa la unidad del sistema de coordenadas, o si no, metros.</translation></message>
<message><source>mining cost</source>
  <translation>costo de mina</translation></message>
<message><source>missing</source>
  <translation>dato ausente</translation></message>
<message><source>model</source>
  <translation>modelo</translation></message>
<message><source>modelling</source>
  <translation>modelamiento</translation></message>
<message><source>most probable</source>
  <translation>más probable</translation></message>
<message><source>most samples</source>
  <translation>máximo de muestras</translation></message>
<message><source>moving neighbourhood</source>
  <translation>vecindad móvil</translation></message>
<message><source>moving window</source>
  <translation>ventana móvil</translation></message>
<message><source>multiple-point, MPS, training image, DS, texture synthesis, drift, simulation</source>
  <translation>multipunto, MPS, imagen de entrenamiento, DS, síntesis de texturas, deriva, simulación</translation></message>
<message><source>multiple-point, MPS, training image, IMPALA, facies, rock types, simulation</source>
  <translation>multipunto, MPS, imagen de entrenamiento, IMPALA, facies, tipos de roca, simulación</translation></message>
<message><source>multiple-point, MPS, training image, patterns, drift, local mean, DisPat, SIMPAT, simulation</source>
  <translation>multipunto, MPS, imagen de entrenamiento, patrones, deriva, media local, DisPat, SIMPAT, simulación</translation></message>
<message><source>nearest neighbour</source>
  <translation>vecino más cercano</translation></message>
<message><source>negative</source>
  <translation>negativas</translation></message>
<message><source>net smelter return, NSR, equivalent grade, economics, price, recovery, cost, profit</source>
  <translation>retorno neto de fundición, NSR, ley equivalente, economía, precio, recuperación, costo, beneficio, valorización</translation></message>
<message><source>no</source>
  <translation>no</translation></message>
<message><source>no domain</source>
  <translation>sin dominio</translation></message>
<message><source>no domains are modelled</source>
  <translation>no se modela ningún dominio</translation></message>
<message><source>no pit is optimized</source>
  <translation>no se optimiza ningún rajo</translation></message>
<message><source>no value</source>
  <translation>sin valor</translation></message>
<message><source>no zone</source>
  <translation>sin zona</translation></message>
<message><source>node by node</source>
  <translation>nodo a nodo</translation></message>
<message><source>none</source>
  <translation>ninguno</translation></message>
<message><source>normal score</source>
  <translation>valor gaussiano</translation></message>
<message><source>normal scores</source>
  <translation>valores gaussianos</translation></message>
<message><source>north</source>
  <translation>norte</translation></message>
<message><source>nothing is kriged for {section}</source>
  <translation>no se estima nada por kriging para {section}</translation></message>
<message><source>now</source>
  <translation>actual</translation></message>
<message><source>numba is missing or switched off, so this runs about 100 times slower. Install it for QGIS's Python (python3-numba on Debian and Ubuntu; elsewhere python -m pip install numba), and tick 'Compile with numba' under Options, Processing, Providers, Orestat.</source>
  <translation>numba falta o está desactivado, así que esto va unas 100 veces más lento. Instálelo para el Python de QGIS (python3-numba en Debian y Ubuntu; en otros sistemas, python -m pip install numba), y marque «Compilar con numba» en Opciones, Procesos, Proveedores, Orestat.</translation></message>
<message><source>numba {found} is older than {oldest}, so this runs about 100 times slower. Upgrade it for QGIS's Python with python -m pip install --upgrade numba.</source>
  <translation>numba {found} es anterior a {oldest}, así que esto corre unas 100 veces más lento. Actualícelo en el Python de QGIS con python -m pip install --upgrade numba.</translation></message>
<message><source>numba {version} could not compile {kernel} ({cause}), so that step runs about 100 times slower, with the same result. Another version of numba may cure it.</source>
  <translation>numba {version} no pudo compilar {kernel} ({cause}), así que ese paso corre unas 100 veces más lento, con el mismo resultado. Otra versión de numba puede resolverlo.</translation></message>
<message><source>omf, open mining format, leapfrog, composites, samples, write</source>
  <translation>omf, open mining format, leapfrog, compósitos, muestras, escribir</translation></message>
<message><source>one shared path</source>
  <translation>un camino compartido</translation></message>
<message><source>only the main grade is simulated</source>
  <translation>solo se simula la ley principal</translation></message>
<message><source>optimized, given or none. Empty optimizes a pit if there are prices and costs.</source>
  <translation>optimized, given o none. Si se deja en blanco, se optimiza un rajo cuando hay precios y costos.</translation></message>
<message><source>ordinary</source>
  <translation>ordinario</translation></message>
<message><source>ordinary kriging</source>
  <translation>kriging ordinario</translation></message>
<message><source>ore</source>
  <translation>mineral</translation></message>
<message><source>ore sent to waste</source>
  <translation>mineral a botadero</translation></message>
<message><source>orientation</source>
  <translation>orientación</translation></message>
<message><source>outside</source>
  <translation>fuera</translation></message>
<message><source>outside the extent</source>
  <translation>fuera de la extensión</translation></message>
<message><source>pairwise relative</source>
  <translation>relativo por pares</translation></message>
<message><source>passes</source>
  <translation>cumple</translation></message>
<message><source>pattern, from the commonest</source>
  <translation>patrón, desde el más frecuente</translation></message>
<message><source>per block</source>
  <translation>por bloque</translation></message>
<message><source>per tonne</source>
  <translation>por tonelada</translation></message>
<message><source>pit</source>
  <translation>rajo</translation></message>
<message><source>pit surface</source>
  <translation>superficie del rajo</translation></message>
<message><source>plurigaussian, truncated gaussian, rock types, lithology, facies, categories, realizations, truncation rule, vertical proportion curves, PGS</source>
  <translation>plurigaussiana, gaussiana truncada, tipos de roca, litología, unidades geológicas, facies, categorías, realizaciones, regla de truncación, bandera, curvas de proporción vertical, dominios, PGS</translation></message>
<message><source>point</source>
  <translation>punto</translation></message>
<message><source>points</source>
  <translation>puntos</translation></message>
<message><source>polygonal, nn, voronoi, check estimate, global bias, neighbor</source>
  <translation>poligonal, nn, voronoi, estimación de control, sesgo global, vecino más próximo</translation></message>
<message><source>polygons</source>
  <translation>polígonos</translation></message>
<message><source>polynomials</source>
  <translation>polinomios</translation></message>
<message><source>position</source>
  <translation>posición</translation></message>
<message><source>positive</source>
  <translation>positivas</translation></message>
<message><source>pound</source>
  <translation>libra</translation></message>
<message><source>ppb</source>
  <translation>ppb</translation></message>
<message><source>probabilities</source>
  <translation>probabilidades</translation></message>
<message><source>probability above {number}</source>
  <translation>probabilidad sobre {number}</translation></message>
<message><source>probability of {name}</source>
  <translation>probabilidad de {name}</translation></message>
<message><source>processing cost</source>
  <translation>costo de planta</translation></message>
<message><source>proportion</source>
  <translation>proporción</translation></message>
<message><source>proportions</source>
  <translation>proporciones</translation></message>
<message><source>quantile {number}</source>
  <translation>cuantil {number}</translation></message>
<message><source>radius {length}</source>
  <translation>radio {length}</translation></message>
<message><source>raises the error on hidden holes by {loss:.1%}</source>
  <translation>aumenta el error en los sondajes ocultos en un {loss:.1%}</translation></message>
<message><source>random</source>
  <translation>aleatorio</translation></message>
<message><source>realization</source>
  <translation>realización</translation></message>
<message><source>realization {number}</source>
  <translation>realización {number}</translation></message>
<message><source>realizations</source>
  <translation>realizaciones</translation></message>
<message><source>regularize, aggregate, upscale, support, mining unit, dilution</source>
  <translation>regularizar, agregar, rebloqueo, soporte, unidad de selección minera, dilución</translation></message>
<message><source>relative error (%)</source>
  <translation>error relativo (%)</translation></message>
<message><source>resource statement, cut-off, tonnes, metal, inventory, bench, class, cutoff, tons</source>
  <translation>declaración de recursos, ley de corte, toneladas, fino, metal, inventario, cubicación, banco, categoría, curva de ley-tonelaje</translation></message>
<message><source>returns, costs or values</source>
  <translation>retornos, costos o valores</translation></message>
<message><source>revenue</source>
  <translation>ingreso</translation></message>
<message><source>revenue factor</source>
  <translation>factor de ingreso</translation></message>
<message><source>rock added</source>
  <translation>roca agregada</translation></message>
<message><source>rock dropped</source>
  <translation>roca retirada</translation></message>
<message><source>roll</source>
  <translation>giro</translation></message>
<message><source>row by row</source>
  <translation>fila por fila</translation></message>
<message><source>sample, {name}</source>
  <translation>muestra, {name}</translation></message>
<message><source>samples</source>
  <translation>muestras</translation></message>
<message><source>samples (bars)</source>
  <translation>muestras (barras)</translation></message>
<message><source>score</source>
  <translation>valor gaussiano</translation></message>
<message><source>search</source>
  <translation>búsqueda</translation></message>
<message><source>second set</source>
  <translation>segundo conjunto</translation></message>
<message><source>sections along the grid's x</source>
  <translation>secciones según la x de la grilla</translation></message>
<message><source>sections along the grid's y</source>
  <translation>secciones según la y de la grilla</translation></message>
<message><source>semivariogram, correlogram, covariance, madogram, downhole, cloud, gamv, variography, continuity</source>
  <translation>semivariograma, correlograma, covarianza, madograma, a lo largo del sondaje, nube variográfica, gamv, variografía, continuidad</translation></message>
<message><source>semivariogram, model, nugget, sill, range, anisotropy, variogram modelling, modeling, spherical, exponential</source>
  <translation>semivariograma, modelo, efecto pepita, meseta, alcance, anisotropía, modelamiento, esférico, exponencial</translation></message>
<message><source>sequential</source>
  <translation>secuencial</translation></message>
<message><source>share (%)</source>
  <translation>frecuencia (%)</translation></message>
<message><source>share connected</source>
  <translation>fracción conectada</translation></message>
<message><source>simple</source>
  <translation>simple</translation></message>
<message><source>simple kriging</source>
  <translation>kriging simple</translation></message>
<message><source>simulated error of a production volume</source>
  <translation>error simulado de un volumen de producción</translation></message>
<message><source>simulation</source>
  <translation>la simulación</translation></message>
<message><source>spacing</source>
  <translation>espaciamiento</translation></message>
<message><source>standardized error</source>
  <translation>error estandarizado</translation></message>
<message><source>statistics, histogram, probability plot, box plot, scatter, Q-Q plot, exploratory, EDA, QQ, correlation, coefficient of variation</source>
  <translation>estadísticas, histograma, gráfico de probabilidad, diagrama de caja, dispersión, gráfico Q-Q, cuantiles, exploratorio, EDA, análisis exploratorio de datos, correlación, coeficiente de variación</translation></message>
<message><source>stop</source>
  <translation>detenerse</translation></message>
<message><source>sub-celled, subcells, subblocks, split, solids, wireframes, parent</source>
  <translation>subceldas, subbloques, sub-bloques, dividir, sólidos, wireframes, bloque padre</translation></message>
<message><source>sweep</source>
  <translation>iteración</translation></message>
<message><source>sweep {number:,}</source>
  <translation>iteración {number:,}</translation></message>
<message><source>take the earlier row</source>
  <translation>tomar la fila anterior</translation></message>
<message><source>take their mean</source>
  <translation>tomar su media</translation></message>
<message><source>taken as below a detection limit</source>
  <translation>tomados como menores que un límite de detección</translation></message>
<message><source>taken as missing</source>
  <translation>tomados como ausentes</translation></message>
<message><source>taken as zero</source>
  <translation>tomados como cero</translation></message>
<message><source>that fills most of it</source>
  <translation>que ocupa la mayor parte de él</translation></message>
<message><source>the block's side, {value:.3g} m, is not under {limit} m</source>
  <translation>el lado del bloque, {value:.3g} m, no es menor que {limit} m</translation></message>
<message><source>the experimental variogram</source>
  <translation>un ajuste al variograma experimental</translation></message>
<message><source>the format is unknown</source>
  <translation>el formato es desconocido</translation></message>
<message><source>the grades</source>
  <translation>las leyes</translation></message>
<message><source>the likelihood of the normal scores</source>
  <translation>la verosimilitud de los valores gaussianos</translation></message>
<message><source>the likelihood of the values</source>
  <translation>la verosimilitud de los valores</translation></message>
<message><source>the limit</source>
  <translation>el límite</translation></message>
<message><source>the local mean</source>
  <translation>la media local</translation></message>
<message><source>the log-grades' standard deviation, {value:.2f}, is not under {limit}</source>
  <translation>la desviación estándar de los logaritmos de las leyes, {value:.2f}, no es menor que {limit}</translation></message>
<message><source>the main range, {value:.3g} m, is not over {limit} m</source>
  <translation>el alcance principal, {value:.3g} m, no es mayor que {limit} m</translation></message>
<message><source>the mean of the known nodes</source>
  <translation>la media de los nodos conocidos</translation></message>
<message><source>the model's ore, truly</source>
  <translation>mineral del modelo, real</translation></message>
<message><source>the nearest sample</source>
  <translation>la muestra más cercana</translation></message>
<message><source>the normal scores</source>
  <translation>los valores gaussianos</translation></message>
<message><source>the nugget, {value:.2f} of the sill, is not under {limit}</source>
  <translation>el efecto pepita, {value:.2f} de la meseta, no es menor que {limit}</translation></message>
<message><source>the pairwise relative variogram</source>
  <translation>un ajuste al variograma relativo por pares</translation></message>
<message><source>the proportion inside surfaces and polygons</source>
  <translation>la proporción dentro de superficies y polígonos</translation></message>
<message><source>the samples', declustered</source>
  <translation>el de las muestras, desagrupadas</translation></message>
<message><source>the slope and the efficiency</source>
  <translation>el cálculo de la pendiente y la eficiencia</translation></message>
<message><source>the study has no domains</source>
  <translation>el estudio no tiene dominios</translation></message>
<message><source>the training image's</source>
  <translation>el de la imagen de entrenamiento</translation></message>
<message><source>the usual unit</source>
  <translation>la unidad habitual</translation></message>
<message><source>the {kind} at line {line:,} can't be read</source>
  <translation>no se puede leer el {kind} de la línea {line:,}</translation></message>
<message><source>thickness</source>
  <translation>potencia</translation></message>
<message><source>thickness counted</source>
  <translation>espesor contado</translation></message>
<message><source>thicknesses</source>
  <translation>potencias</translation></message>
<message><source>this pit</source>
  <translation>este rajo</translation></message>
<message><source>to</source>
  <translation>hasta</translation></message>
<message><source>together</source>
  <translation>en conjunto</translation></message>
<message><source>tonne</source>
  <translation>tonelada</translation></message>
<message><source>tonnes</source>
  <translation>toneladas</translation></message>
<message><source>tonnes above {number}</source>
  <translation>tonelaje sobre {number}</translation></message>
<message><source>tonnes or volumes</source>
  <translation>tonelajes o volúmenes</translation></message>
<message><source>topography, surface, proportion, polygons, domains, pit, lithology, solids, wireframes, flagging, coding, depletion, DTM, DEM</source>
  <translation>topografía, superficie, proporción, polígonos, dominios, rajo, tajo, litología, codificar, sólidos, wireframes, marcar, flaguear, codificación, explotado</translation></message>
<message><source>training image</source>
  <translation>imagen de entrenamiento</translation></message>
<message><source>troy ounce</source>
  <translation>onza troy</translation></message>
<message><source>troy oz per short ton</source>
  <translation>onzas troy por tonelada corta</translation></message>
<message><source>true values held (%)</source>
  <translation>valores reales contenidos (%)</translation></message>
<message><source>truth</source>
  <translation>real</translation></message>
<message><source>turning bands</source>
  <translation>bandas rotantes</translation></message>
<message><source>ultimate pit, optimization, Lerchs-Grossmann, pseudoflow, nested pits, revenue factor, strip ratio, open pit, optimisation, pit optimiser, pit optimizer</source>
  <translation>pit final, rajo final, tajo, optimización, Lerchs-Grossmann, pseudoflujo, pits anidados, factor de ingreso, relación de desbroce, cielo abierto, pit shell, tajo óptimo, razón estéril-mineral</translation></message>
<message><source>uncertain</source>
  <translation>incierto</translation></message>
<message><source>unclassified</source>
  <translation>sin categoría</translation></message>
<message><source>unique neighbourhood</source>
  <translation>vecindad única</translation></message>
<message><source>up</source>
  <translation>arriba</translation></message>
<message><source>up to {count:,} pairs</source>
  <translation>≤ {count:,} pares</translation></message>
<message><source>validation, simulation, histogram, variogram reproduction, swath, accuracy plot, compare</source>
  <translation>validación, simulación, histograma, reproducción del variograma, franjas, gráfico de exactitud, comparar</translation></message>
<message><source>value</source>
  <translation>valor</translation></message>
<message><source>values to average</source>
  <translation>valores para promediar</translation></message>
<message><source>variance</source>
  <translation>varianza</translation></message>
<message><source>variance held (%)</source>
  <translation>varianza recogida (%)</translation></message>
<message><source>variances</source>
  <translation>varianzas</translation></message>
<message><source>variogram</source>
  <translation>variograma</translation></message>
<message><source>vertical</source>
  <translation>vertical</translation></message>
<message><source>waste</source>
  <translation>estéril</translation></message>
<message><source>waste sent to the plant</source>
  <translation>estéril a planta</translation></message>
<message><source>weight</source>
  <translation>ponderador</translation></message>
<message><source>weights</source>
  <translation>ponderadores</translation></message>
<message><source>weights, cells, polygons of influence, voronoi, mean, bias, declustering</source>
  <translation>ponderadores, desagrupamiento, celdas, polígonos de influencia, voronoi, media, sesgo, desclusterización, pesos</translation></message>
<message><source>weights, lagrange, screen effect, negative weights, search, block audit</source>
  <translation>ponderadores, pesos, lagrange, efecto pantalla, ponderadores negativos, búsqueda, auditoría de bloque</translation></message>
<message><source>whatever its values suggest</source>
  <translation>lo que sugieran sus valores</translation></message>
<message><source>width of the {number}% interval</source>
  <translation>ancho del intervalo de {number}%</translation></message>
<message><source>wireframe, mesh, triangulation, dxf, stl, obj, omf, convert, mine planning</source>
  <translation>wireframe, malla, triangulación, sólido, dxf, stl, obj, omf, convertir, planificación minera</translation></message>
<message><source>wireframe, mesh, triangulation, dxf, stl, obj, ply, gocad, surpac, dtm, omf, volume</source>
  <translation>wireframe, malla, triangulación, sólido, dxf, stl, obj, ply, gocad, surpac, dtm, omf, volumen</translation></message>
<message><source>with any part of it</source>
  <translation>que ocupa alguna parte de él</translation></message>
<message><source>x (east)</source>
  <translation>x (este)</translation></message>
<message><source>x, y for a 2-D grid, or x, y, z. One size serves every axis. With samples, empty takes a third of their spacing.</source>
  <translation>x, y para una grilla 2D, o x, y, z. Un solo tamaño sirve para todos los ejes. Si se deja en blanco y hay muestras, se usa un tercio de su espaciamiento.</translation></message>
<message><source>x, y or x, y, z, of a block centred on the point, in place of the grid's.</source>
  <translation>x, y o x, y, z, de un bloque centrado en el punto, en lugar del de la grilla.</translation></message>
<message><source>x, y or x, y, z.</source>
  <translation>En 2D: x, y. En 3D: x, y, z.</translation></message>
<message><source>x, y, z. Empty takes about a third of the drill spacing, and a third as high.</source>
  <translation>x, y, z. Si se deja en blanco, se usa cerca de un tercio del espaciamiento de los sondajes en planta, y un tercio de eso en altura.</translation></message>
<message><source>y (north)</source>
  <translation>y (norte)</translation></message>
<message><source>yes</source>
  <translation>sí</translation></message>
<message><source>z (elevation)</source>
  <translation>z (cota)</translation></message>
<message><source>zero</source>
  <translation>cero</translation></message>
<message><source>zones or domains</source>
  <translation>zonas o dominios</translation></message>
<message><source>{cause} Choose other fields, or work on each grade alone.</source>
  <translation>{cause} Elija otros campos, o trabaje con cada ley por separado.</translation></message>
<message><source>{cause} See character {place}: {before}▶{after}</source>
  <translation>{cause} Vea el carácter {place}: {before}▶{after}</translation></message>
<message><source>{cause} So {name} gets cross sills of zero, and adds nothing here.</source>
  <translation>{cause} Por eso {name} recibe mesetas cruzadas nulas, y no aporta nada aquí.</translation></message>
<message><source>{cause} Their cross sills can't be checked.</source>
  <translation>{cause} Sus mesetas cruzadas no se pueden comprobar.</translation></message>
<message><source>{column} holds no densities in t/m³.</source>
  <translation>{column} no contiene densidades en t/m³.</translation></message>
<message><source>{column} holds no density above zero. Choose another field.</source>
  <translation>{column} no contiene ninguna densidad mayor que cero. Elija otro campo.</translation></message>
<message><source>{column} holds text that is no bound, such as '{text}' (rows {rows}). Give a number, or a blank for no bound.</source>
  <translation>{column} contiene texto que no es un límite, como «{text}» (filas {rows}). Indique un número, o deje en blanco si no hay límite.</translation></message>
<message><source>{column} is {value:g}, which is impossible in the unit that it seems to have. It is kept, and raises the metal. Mend it, or set the grade unit.</source>
  <translation>{column} vale {value:g}, lo que es imposible en la unidad que parece tener. Se conserva, y aumenta el fino. Corríjalo, o indique la unidad de ley.</translation></message>
<message><source>{column} is {value:g}, which is impossible: it is over 100%. It is left out. Mend it, or set the grade unit.</source>
  <translation>{column} vale {value:g}, lo que es imposible: supera el 100%. Se omite. Corríjalo, o indique la unidad de la ley.</translation></message>
<message><source>{column}: '{text}' is read as {value:.10g}, because the table's decimal mark is '{mark}'.</source>
  <translation>{column}: «{text}» se lee como {value:.10g}, porque el signo decimal de la tabla es «{mark}».</translation></message>
<message><source>{column}: cells above the upper limit, taken as that limit: {count:,}. They are {tally}.</source>
  <translation>{column}: celdas sobre el límite superior, tomadas como ese límite: {count:,}. Son {tally}.</translation></message>
<message><source>{column}: cells below detection, taken as {factor:g} times the limit: {count:,}. They are {tally}.</source>
  <translation>{column}: celdas bajo el límite de detección, tomadas como {factor:g} veces el límite: {count:,}. Son {tally}.</translation></message>
<message><source>{column}: cells of text, taken as missing: {count:,}. They are {tally}.</source>
  <translation>{column}: celdas de texto, tomadas como ausentes: {count:,}. Son {tally}.</translation></message>
<message><source>{column}: cells such as '{text}', taken as negative: {count:,}.</source>
  <translation>{column}: celdas como «{text}», tomadas como negativas: {count:,}.</translation></message>
<message><source>{column}: cells with a code for no value ({codes}), taken as missing: {count:,}.</source>
  <translation>{column}: celdas con un código de dato ausente ({codes}), tomadas como ausentes: {count:,}.</translation></message>
<message><source>{column}: names that differ only in case or accents are kept apart: {names}. If they are one category, spell them alike.</source>
  <translation>{column}: los nombres que solo difieren en mayúsculas o tildes se mantienen separados: {names}. Si son un mismo dominio, escríbalos igual.</translation></message>
<message><source>{column}: negative assays ({seen}), {outcome}: {count:,}.</source>
  <translation>{column}: ensayos negativos ({seen}), {outcome}: {count:,}.</translation></message>
<message><source>{column}: {lost:,.1f} of the assayed length of {assayed:,.1f} is in composites with too little coverage, and is not used.</source>
  <translation>{column}: del largo analizado de {assayed:,.1f}, {lost:,.1f} está en compósitos con cobertura insuficiente, y no se usa.</translation></message>
<message><source>{count:,} blocks have no local mean, and take that of the nearest block.</source>
  <translation>{count:,} bloques no tienen media local, y toman la del bloque más cercano.</translation></message>
<message><source>{count:,} holes are about {close:g} apart, but the others set the spacing, and blocks reach {reach:g} from every hole. If those are scout holes, the tonnes are far too high: set EXTENT to {extent}.</source>
  <translation>{count:,} sondajes están a unos {close:g} entre sí, pero los demás fijan el espaciamiento, y los bloques llegan a {reach:g} de cada sondaje. Si esos son de exploración, el tonelaje es demasiado alto: fije EXTENT en {extent}.</translation></message>
<message><source>{count:,} points a block is past the limit of {limit:,}. Use fewer.</source>
  <translation>Una discretización de {count:,} puntos supera el límite de {limit:,}. Use menos.</translation></message>
<message><source>{count:,} rows have both. Their correlation is {value:.3f}.</source>
  <translation>{count:,} filas tienen ambos. Su correlación es {value:.3f}.</translation></message>
<message><source>{count:,} samples have equal bounds, and beside {others:,} others the limit is {limit:,}. Work on a part of the deposit at a time.</source>
  <translation>{count:,} muestras tienen límites iguales, y junto a otras {others:,} el máximo es {limit:,}. Trabaje con una parte del yacimiento a la vez.</translation></message>
<message><source>{count:,} samples would weigh on one block, and the limit is {limit:,}. Use a smaller block or longer composites.</source>
  <translation>En un bloque influirían {count:,} muestras, y el límite es {limit:,}. Use un bloque menor o compósitos más largos.</translation></message>
<message><source>{count:,} samples would weigh on one domain, and the limit is {limit:,}. Use longer composites.</source>
  <translation>{count:,} muestras intervendrían en un dominio, y el límite es {limit:,}. Use compósitos más largos.</translation></message>
<message><source>{domain} is checked without its samples. {cause}</source>
  <translation>{domain} se comprueba sin sus muestras. {cause}</translation></message>
<message><source>{field} has {count:,} different values, and the limit is {limit} categories. Choose a field of rock types, or group them.</source>
  <translation>{field} tiene {count:,} valores distintos, y el límite es {limit} litologías. Elija un campo de litología, o agrúpelos.</translation></message>
<message><source>{file} has no element '{name}' of that kind. Choose one of: {names}.</source>
  <translation>{file} no tiene un elemento «{name}» de ese tipo. Elija uno de estos: {names}.</translation></message>
<message><source>{file} has {count:,} triangles, and the limit is {limit:,}. Simplify it, or split it.</source>
  <translation>{file} tiene {count:,} triángulos, y el límite es {limit:,}. Simplifíquelo o divídalo.</translation></message>
<message><source>{file} has {size:,} bytes, and the limit is {limit:,}. Export fewer objects to each file.</source>
  <translation>{file} tiene {size:,} bytes, y el límite es {limit:,}. Exporte menos objetos en cada archivo.</translation></message>
<message><source>{file} holds CAD solids, which have no triangles. Convert them to meshes, or export them as OBJ or STL.</source>
  <translation>{file} contiene sólidos de CAD, que no tienen triángulos. Conviértalos en mallas, o expórtelos como OBJ o STL.</translation></message>
<message><source>{file} holds a block model, and no solid or surface. Use 'Import block model'.</source>
  <translation>{file} contiene un modelo de bloques, y ningún sólido ni superficie. Use «Importar modelo de bloques».</translation></message>
<message><source>{file} holds its coordinates in single precision, which has moved them by up to {error:.2g}. If that matters, export it as DXF or OBJ.</source>
  <translation>{file} guarda sus coordenadas en precisión simple, lo que las ha desplazado hasta en {error:.2g}. Si eso importa, expórtelo como DXF u OBJ.</translation></message>
<message><source>{file} holds no block model. Use 'Import points' or 'Import solids and surfaces'.</source>
  <translation>{file} no contiene un modelo de bloques. Use «Importar puntos» o «Importar sólidos y superficies».</translation></message>
<message><source>{file} holds no faces. Check that it is the right file.</source>
  <translation>{file} no contiene caras. Compruebe que es el archivo correcto.</translation></message>
<message><source>{file} holds no points, lines or blocks. For its surfaces, use 'Import solids and surfaces'.</source>
  <translation>{file} no contiene puntos, líneas ni bloques. Para sus superficies, use «Importar sólidos y superficies».</translation></message>
<message><source>{file} holds only strings or points, and no faces. Triangulate them in the program that made them, and export the wireframe.</source>
  <translation>{file} contiene solo líneas (strings) o puntos, y ninguna cara. Triangúlelos en el programa que los creó, y exporte el wireframe.</translation></message>
<message><source>{file} is OMF 2, which is not read. Export it as OMF 1, DXF or CSV.</source>
  <translation>{file} es OMF 2, que no se lee. Expórtelo como OMF 1, DXF o CSV.</translation></message>
<message><source>{file} is a binary DXF, which is not read. Export it as an ASCII DXF.</source>
  <translation>{file} es un DXF binario, que no se lee. Expórtelo como DXF ASCII.</translation></message>
<message><source>{file} is damaged, or is not what its extension says: {cause}. Export it again.</source>
  <translation>{file} está dañado, o no es lo que indica su extensión: {cause}. Vuelva a exportarlo.</translation></message>
<message><source>{file} is in {program}'s own format, which is not read. Export it as DXF or OBJ.</source>
  <translation>{file} está en el formato propio de {program}, que no se lee. Expórtelo como DXF u OBJ.</translation></message>
<message><source>{file} is not a mesh file of a known kind. Export it as one of {kinds}.</source>
  <translation>{file} no es un archivo de triangulaciones de un tipo conocido. Expórtelo como uno de estos: {kinds}.</translation></message>
<message><source>{file} needs its string file, which holds the points. Put {strings} beside it.</source>
  <translation>{file} necesita su archivo de strings, que contiene los puntos. Ponga {strings} a su lado.</translation></message>
<message><source>{file} unpacks to more than the limit of {limit:,} bytes. Export fewer objects or fewer columns.</source>
  <translation>Al descomprimirse, {file} supera el límite de {limit:,} bytes. Exporte menos objetos o menos columnas.</translation></message>
<message><source>{file}: objects that are not meshes, skipped: {kinds}.</source>
  <translation>{file}: objetos que no son triangulaciones, omitidos: {kinds}.</translation></message>
<message><source>{file}: only '{name}' is read. To read another, give its name as the element: {others}.</source>
  <translation>{file}: solo se lee «{name}». Para leer otro, indique su nombre como elemento: {others}.</translation></message>
<message><source>{file}: only the rows that QGIS shows are used, and it hides some kinds of DXF mesh. To be sure of them all, use 'Import solids and surfaces' first.</source>
  <translation>{file}: solo se usan las filas que muestra QGIS, que oculta algunos tipos de malla DXF. Para contar con todas, use antes 'Importar sólidos y superficies'.</translation></message>
<message><source>{function}: the argument '{argument}' must be {wanted}, and not {given}. See help(engine.{function}).</source>
  <translation>{function}: el argumento «{argument}» debe ser {wanted}, y no {given}. Vea help(engine.{function}).</translation></message>
<message><source>{gamma} at a distance of {distance}, from {pairs:,} pairs</source>
  <translation>{gamma} a una distancia de {distance}, con {pairs:,} pares</translation></message>
<message><source>{holes:,} holes, with a length of {drilled}, of which {assayed} ({share:.0%}) is assayed for {name}.</source>
  <translation>{holes:,} sondajes, con un largo de {drilled}, de los cuales {assayed} ({share:.0%}) tienen ensayos de {name}.</translation></message>
<message><source>{label} ({key}) can't be '{value}'. {hint}</source>
  <translation>{label} ({key}) no puede ser «{value}». {hint}</translation></message>
<message><source>{label} ({key}) is needed.</source>
  <translation>Falta indicar {label} ({key}).</translation></message>
<message><source>{label} ({key}): there is no file or fitting layer '{value}'. Check its name.</source>
  <translation>{label} ({key}): no hay un archivo ni una capa adecuada «{value}». Revise su nombre.</translation></message>
<message><source>{lags} lags of {lag:g} in the directions {names}.</source>
  <translation>{lags} pasos de {lag:g} en las direcciones {names}.</translation></message>
<message><source>{lags} lags of {lag:g}, every 10° with a tolerance of {tolerance:g}°.</source>
  <translation>{lags} pasos de {lag:g}, cada 10°, con una tolerancia de {tolerance:g}°.</translation></message>
<message><source>{members:,} members of {levels:,} levels need {bands:,} bands, and a GeoTIFF holds {limit:,}. Make at most {most:,} realizations a run, and continue from the next with FIRST_REALIZATION and the same seed; or use fewer levels.</source>
  <translation>{members:,} miembros de {levels:,} niveles requieren {bands:,} bandas, y un GeoTIFF admite {limit:,}. Genere hasta {most:,} realizaciones por ejecución, y continúe desde la siguiente con FIRST_REALIZATION y la misma semilla; o use menos niveles.</translation></message>
<message><source>{name} ({count:,} samples)</source>
  <translation>{name} ({count:,} muestras)</translation></message>
<message><source>{name} and {main} differ in their dimensions, or only one has domains. Take both from their table with the same columns.</source>
  <translation>{name} y {main} difieren en sus dimensiones, o solo una tiene dominios. Tome ambas de su tabla con las mismas columnas.</translation></message>
<message><source>{name} and {other} are assayed together at {count} samples, and it takes {least} or more to measure their relation.</source>
  <translation>{name} y {other} están analizadas juntas en {count} muestras, y se necesitan {least} o más para medir su relación.</translation></message>
<message><source>{name} and {other} have no cross variogram, as too few samples have both. Leave one out, or join this domain to another.</source>
  <translation>{name} y {other} no tienen variograma cruzado, pues muy pocas muestras tienen ambas. Quite una, o una este dominio a otro.</translation></message>
<message><source>{name} beside it holds the grid, the units and the categories, for importing it again.</source>
  <translation>A su lado, {name} guarda la grilla, las unidades y los nombres de los códigos, para importarlo de nuevo.</translation></message>
<message><source>{name} can't be reprojected from {own} to {wanted}. Check both systems.</source>
  <translation>{name} no se puede reproyectar de {own} a {wanted}. Revise ambos sistemas.</translation></message>
<message><source>{name} earns nothing, so give the cut-off.</source>
  <translation>{name} no genera ingresos, así que indique la ley de corte.</translation></message>
<message><source>{name} has angles beyond 360 degrees. A code for no value must be NoData.</source>
  <translation>{name} tiene ángulos de más de 360 grados. Un código de valor faltante debe quedar sin datos.</translation></message>
<message><source>{name} has negative values. Give the processing cost as a positive amount.</source>
  <translation>{name} tiene valores negativos. Indique el costo de planta como un monto positivo.</translation></message>
<message><source>{name} has no assay in the study's area. Leave it out.</source>
  <translation>{name} no tiene ensayos en el área del estudio. Déjela fuera.</translation></message>
<message><source>{name} has no class named measured, indicated or inferred, but: {names}. Choose a grid of classes, or rename these with the block calculator.</source>
  <translation>{name} no tiene ninguna categoría llamada medido, indicado o inferido, sino: {names}. Elija una grilla de categorías, o renombre estas con la calculadora de bloques.</translation></message>
<message><source>{name} has no pairs, or the same value in all of them. Leave it out, or join this domain to another.</source>
  <translation>{name} no tiene pares, o tiene el mismo valor en todos. Quítela, o una este dominio a otro.</translation></message>
<message><source>{name} has no price, so it adds nothing to a block's value.</source>
  <translation>{name} no tiene precio, así que no agrega nada al valor de un bloque.</translation></message>
<message><source>{name} has no samples here, so it is not used.</source>
  <translation>{name} no tiene muestras aquí, así que no se usa.</translation></message>
<message><source>{name} has no value in any block.</source>
  <translation>{name} no tiene valor en ningún bloque.</translation></message>
<message><source>{name} has over {limit:,} different texts, so it is left out.</source>
  <translation>{name} tiene más de {limit:,} textos distintos, así que se excluye.</translation></message>
<message><source>{name} has values such as {value:g}, and each is taken as a zone or domain. Check that it is a grid of codes.</source>
  <translation>{name} tiene valores como {value:g}, y cada uno se toma como una zona o un dominio. Revise que sea una grilla de códigos.</translation></message>
<message><source>{name} has values that are not whole numbers, so they are not categories. Summarise them as grades.</source>
  <translation>{name} tiene valores no enteros, así que no son litologías. Resúmalos como leyes.</translation></message>
<message><source>{name} has {count:,} blocks, and the limit for OMF is {limit:,}. Export a part of it.</source>
  <translation>{name} tiene {count:,} bloques, y el límite para OMF es {limit:,}. Exporte una parte.</translation></message>
<message><source>{name} has {count:,} distinct values, and the limit for categories is {limit}. Merge them, or take them as grades.</source>
  <translation>{name} tiene {count:,} valores distintos, y el límite de litologías es {limit}. Únalos, o tómelos como leyes.</translation></message>
<message><source>{name} has {count:,} values that are not whole numbers, so they are no codes of zones or domains. Choose a grid of codes or classes.</source>
  <translation>{name} tiene {count:,} valores que no son enteros, así que no son códigos de zonas ni de dominios. Elija una grilla de códigos o de categorías.</translation></message>
<message><source>{name} holds bodies that pass through each other. They are taken as separate solids of that name, so the ground that they share is inside. If one is a cavity, give it another name and put it first.</source>
  <translation>{name} contiene cuerpos que se atraviesan. Se toman como sólidos separados con ese nombre, de modo que el terreno que comparten queda dentro. Si uno es una cavidad, dele otro nombre y póngalo primero.</translation></message>
<message><source>{name} holds categories, not local mean grades. Choose another grid.</source>
  <translation>{name} contiene litologías, no leyes medias locales. Elija otra grilla.</translation></message>
<message><source>{name} holds infinite values. To keep a block out of the pit, give it a large negative value.</source>
  <translation>{name} contiene valores infinitos. Para dejar un bloque fuera del rajo, asígnele un valor muy negativo.</translation></message>
<message><source>{name} holds nested pits. Choose one with the block calculator, as in otherwise(A &lt;= 0.8, 0).</source>
  <translation>{name} contiene rajos anidados. Elija uno con la calculadora de bloques, como en otherwise(A &lt;= 0.8, 0).</translation></message>
<message><source>{name} holds other values than whole numbers, so they are not categories.</source>
  <translation>{name} contiene valores no enteros, así que no son litologías.</translation></message>
<message><source>{name} holds several statistics or realizations, and the first is used: {member}.</source>
  <translation>{name} contiene varias estadísticas o realizaciones, y se usa la primera: {member}.</translation></message>
<message><source>{name} holds text, taken as {count:,} categories.</source>
  <translation>{name} contiene texto, que se toma como {count:,} litologías.</translation></message>
<message><source>{name} holds the layers {layers}, which writing the file would destroy. Choose another name, or 'Save to GeoPackage' to add a layer.</source>
  <translation>{name} contiene las capas {layers}, que se destruirían al escribir el archivo. Elija otro nombre, o «Guardar en GeoPackage» para añadir una capa.</translation></message>
<message><source>{name} holds {held}, not {wanted}. Choose another grid.</source>
  <translation>{name} contiene {held}, no {wanted}. Elija otra grilla.</translation></message>
<message><source>{name} is a block model, read as its blocks' centres.</source>
  <translation>{name} es un modelo de bloques, leído como los centros de sus bloques.</translation></message>
<message><source>{name} is a copy of {other}, but for its unit or origin.</source>
  <translation>{name} es una copia de {other}, salvo por su unidad u origen.</translation></message>
<message><source>{name} is a set of lines, read as its segments' middles.</source>
  <translation>{name} es un conjunto de líneas, leído como los puntos medios de sus segmentos.</translation></message>
<message><source>{name} is a solid of {count:,} triangles, with a volume of {volume:,.7g}.</source>
  <translation>{name} es un sólido de {count:,} triángulos, con un volumen de {volume:,.7g}.</translation></message>
<message><source>{name} is an open surface of {count:,} triangles, with an area of {area:,.7g}. Open edges: {edges:,}.</source>
  <translation>{name} es una superficie abierta de {count:,} triángulos, con un área de {area:,.7g}. Aristas abiertas: {edges:,}.</translation></message>
<message><source>{name} is an open surface, and not a solid: it has no inside. Open edges: {edges:,}. Close it where it was made, leave it out, or use it as a top or a bottom surface.</source>
  <translation>{name} es una superficie abierta, y no un sólido: no tiene interior. Aristas abiertas: {edges:,}. Ciérrela en el programa donde se hizo, omítala, o úsela como superficie superior o inferior.</translation></message>
<message><source>{name} is assayed on {share:.0%} of the length that {main} is, and is estimated in the same blocks. If only rich core has it, its estimate is too high.</source>
  <translation>{name} tiene ensayos en el {share:.0%} del largo en que los tiene {main}, y se estima en los mismos bloques. Si solo el testigo rico los tiene, su estimación es demasiado alta.</translation></message>
<message><source>{name} is averaged over the sub-blocks, and not added up.</source>
  <translation>{name} se promedia entre los subbloques, y no se suma.</translation></message>
<message><source>{name} is damaged or from a later release, so it is ignored.</source>
  <translation>{name} está dañado o es de una versión posterior, así que se ignora.</translation></message>
<message><source>{name} is for a tonne, and a pit needs it for the whole block. Choose the block's value.</source>
  <translation>{name} es por tonelada, y un rajo lo necesita para el bloque entero. Elija el valor del bloque.</translation></message>
<message><source>{name} is in Web Mercator, which stretches distances and inflates tonnes. Reproject it to UTM.</source>
  <translation>{name} está en Web Mercator, que alarga las distancias e infla el tonelaje. Reproyecte a UTM.</translation></message>
<message><source>{name} is in degrees ({crs}), so distances would be wrong. Reproject it to a system in metres or feet.</source>
  <translation>{name} está en grados ({crs}), así que las distancias serían erróneas. Reproyecte a un sistema en metros o pies.</translation></message>
<message><source>{name} is in {own}, whose unit is not that of {wanted}, and reprojecting would leave z in the old unit. Convert all three coordinates first.</source>
  <translation>{name} está en {own}, cuya unidad no es la de {wanted}, y al reproyectar z quedaría en la unidad anterior. Convierta primero las tres coordenadas.</translation></message>
<message><source>{name} is in {path}.</source>
  <translation>{name} está en {path}.</translation></message>
<message><source>{name} is missing in {count:,} of {total:,} samples. Each realization draws it there, given the other grades and the neighbours.</source>
  <translation>{name} falta en {count:,} de {total:,} muestras. Cada realización la sortea allí, según las demás leyes y las muestras vecinas.</translation></message>
<message><source>{name} is no grid of orientations for {dimensions}-D data. In 3-D it has an azimuth, a dip and a roll, as 'Local orientation' writes them. In 2-D it has an azimuth.</source>
  <translation>{name} no es una grilla de orientaciones para datos {dimensions}D. En 3D tiene un azimut, una inclinación y un giro, como los escribe «Orientación local». En 2D tiene un azimut.</translation></message>
<message><source>{name} is not one grid of domains: it has fractions, or several members. Choose a grid of categories or of whole numbers.</source>
  <translation>{name} no es una sola grilla de dominios: tiene fracciones, o varios miembros. Elija una grilla de códigos con nombre o de números enteros.</translation></message>
<message><source>{name} is not watertight, but its gaps are only {share:.2g}% of its area, so it counts as closed. Open edges: {edges:,}.</source>
  <translation>{name} no es hermético, pero sus huecos son solo el {share:.2g}% de su área, por lo que se considera cerrado. Aristas abiertas: {edges:,}.</translation></message>
<message><source>{name} is on line {first} too. Keep one.</source>
  <translation>{name} también está en la línea {first}. Deje uno.</translation></message>
<message><source>{name} is on the DXF layer {layer}.</source>
  <translation>{name} está en la capa DXF {layer}.</translation></message>
<message><source>{name} is one estimate for all realizations, so it adds no uncertainty.</source>
  <translation>{name} es una sola estimación para todas las realizaciones, así que no aporta incertidumbre.</translation></message>
<message><source>{name} is one grid's letter and another's name. Type [{name}] for the name, or give the grids in another order.</source>
  <translation>{name} es la letra de una grilla y el nombre de otra. Escriba [{name}] para el nombre, o entregue las grillas en otro orden.</translation></message>
<message><source>{name} is reprojected from {own} to {wanted}.</source>
  <translation>{name} se reproyecta de {own} a {wanted}.</translation></message>
<message><source>{name} is simulated as a share of the total or of another grade, so its lowest possible value can only be 0. Give 0, or leave it empty.</source>
  <translation>{name} se simula como una fracción del total o de otra ley, así que su valor mínimo posible solo puede ser 0. Indique 0, o déjelo en blanco.</translation></message>
<message><source>{name} is taken as the block's coordinate. For the grid, type [{name}].</source>
  <translation>{name} se toma como la coordenada del bloque. Para la grilla, escriba [{name}].</translation></message>
<message><source>{name} is taken as the proportion of {category}.</source>
  <translation>{name} se toma como la proporción de {category}.</translation></message>
<message><source>{name} is used as the density, but is not named like one. Check that it is the right grid.</source>
  <translation>{name} se usa como densidad, pero su nombre no es el de una. Revise que sea la grilla correcta.</translation></message>
<message><source>{name} is {value:g} at every sample, so it says nothing of the other grades.</source>
  <translation>{name} vale {value:g} en todas las muestras, así que no dice nada de las otras leyes.</translation></message>
<message><source>{name} is {value:g} in every sample here, so it is simulated with no doubt.</source>
  <translation>{name} vale {value:g} en todas las muestras de este dominio, así que se simula sin incertidumbre.</translation></message>
<message><source>{name} is {value:g} in every sample, so there is nothing to simulate. Leave it out of the fields.</source>
  <translation>{name} vale {value:g} en todas las muestras, así que no hay nada que simular. Quítela de los campos.</translation></message>
<message><source>{name} must have as many realizations as the values.</source>
  <translation>{name} debe tener tantas realizaciones como los valores.</translation></message>
<message><source>{name} of {grade}</source>
  <translation>{name} de {grade}</translation></message>
<message><source>{name} reaches {highest:g}, which can't be a percentage. Check the grade unit.</source>
  <translation>{name} llega a {highest:g}, que no puede ser un porcentaje. Revise la unidad de ley.</translation></message>
<message><source>{name} runs from {low:.4g} to {high:.4g}, and normal scores from about -3 to 3. Check that it is the grid of scores.</source>
  <translation>{name} va de {low:.4g} a {high:.4g}, y los valores gaussianos van de cerca de -3 a 3. Revise que sea la grilla de valores gaussianos.</translation></message>
<message><source>{name} says it is in degrees ({crs}), but its coordinates can't be. They are taken as a local grid.</source>
  <translation>{name} declara estar en grados ({crs}), pero sus coordenadas no pueden serlo. Se toman como coordenadas locales.</translation></message>
<message><source>{name} says that it is in {stated}, but {unit} is used, as chosen.</source>
  <translation>{name} declara estar en {stated}, pero se usa {unit}, como se eligió.</translation></message>
<message><source>{name} seems to hold {held}, but is used as {wanted}. Check that it is the right grid.</source>
  <translation>{name} parece contener {held}, pero se usa como {wanted}. Revise que sea la grilla correcta.</translation></message>
<message><source>{name} takes {share:.1%} of the blocks, against the {wanted:.1%} intended. The logs outweigh the proportions within their ranges: check that the grid stops at the ground and near the drilling, or vary the proportions by level.</source>
  <translation>{name} ocupa el {share:.1%} de los bloques, frente al {wanted:.1%} buscado. Dentro de su alcance, el mapeo pesa más que las proporciones: compruebe que la grilla termine en la superficie y cerca de los sondajes, o varíe las proporciones por nivel.</translation></message>
<message><source>{name} was assayed selectively: where it is missing, {other} is much leaner or richer. Its grades there rest on carrying their relation beyond the samples.</source>
  <translation>{name} se analizó de forma selectiva: donde falta, {other} es mucho más baja o más alta. Allí sus leyes dependen de extrapolar la relación entre ambas.</translation></message>
<message><source>{name} was assayed together with all the other grades in {count} samples, and their relation needs {fewest} or more. Leave it out, and simulate it alone.</source>
  <translation>{name} se analizó junto con todas las demás leyes en {count} muestras, y su relación necesita {fewest} o más. Quítela, y simúlela sola.</translation></message>
<message><source>{name} was not as an earlier run left it, so it is kept as {kept}.</source>
  <translation>{name} no estaba como lo dejó una ejecución anterior, por lo que se conserva como {kept}.</translation></message>
<message><source>{name}: data that are colours, or lie on other parts of it, left out: {names}.</source>
  <translation>{name}: datos que son colores, o que están en otras de sus partes, omitidos: {names}.</translation></message>
<message><source>{name}: duplicate faces: {duplicates:,}; faces with two corners in one place: {collapsed:,}; edges of more than two faces: {crowded:,}.</source>
  <translation>{name}: caras duplicadas: {duplicates:,}; caras con dos vértices en un mismo lugar: {collapsed:,}; aristas de más de dos caras: {crowded:,}.</translation></message>
<message><source>{name}: fitted anisotropy ellipsoid({axes}).</source>
  <translation>{name}: anisotropía ajustada ellipsoid({axes}).</translation></message>
<message><source>{name}: its axes are in different units ({units}), and none is converted. Export it with one unit.</source>
  <translation>{name}: sus ejes están en unidades distintas ({units}), y ninguno se convierte. Expórtelo con una sola unidad.</translation></message>
<message><source>{name}: its solid holds {honoured:,} of its {count:,} samples, and has a volume of {volume:,.0f}.</source>
  <translation>{name}: su sólido contiene {honoured:,} de sus {count:,} muestras, y tiene un volumen de {volume:,.0f}.</translation></message>
<message><source>{name}: no anisotropy predicts hidden holes clearly better.</source>
  <translation>{name}: ninguna anisotropía predice claramente mejor los sondajes ocultos.</translation></message>
<message><source>{name}: sub-blocks with no value, in blocks that have one: {count:,}. Give grade-tonnage the grid '{own}', or they count at that grade.</source>
  <translation>{name}: subbloques sin valor, en bloques que sí lo tienen: {count:,}. Entregue la grilla «{own}» a las curvas tonelaje-ley, o contarán con esa ley.</translation></message>
<message><source>{name}: the red line is the cap.</source>
  <translation>{name}: la línea roja es el tope.</translation></message>
<message><source>{name}: z is a depth, so its sign is changed.</source>
  <translation>{name}: z es una profundidad, por lo que se cambia su signo.</translation></message>
<message><source>{name}: {count:,} blocks ({share:.1%}) are exactly {code:g}, which looks like a code for no value, and count as that value. If it is one, import the model with it in MISSING, or make it the raster's NoData.</source>
  <translation>{name}: {count:,} bloques ({share:.1%}) valen exactamente {code:g}, que parece un código de valor ausente, y cuentan con ese valor. Si lo es, importe el modelo con ese código en MISSING, o defínalo como el valor sin datos del ráster.</translation></message>
<message><source>{name}: {share:.0%} of the densities are outside {low:g} to {high:g} t/m³, such as {value:.3g}. Check the grid and its unit: tonnes are in proportion to it.</source>
  <translation>{name}: el {share:.0%} de las densidades está fuera de {low:g} a {high:g} t/m³, como {value:.3g}. Revise la grilla y su unidad: el tonelaje es proporcional a ella.</translation></message>
<message><source>{name}: {share:.1%} of the blocks are negative, down to {lowest:.4g}, and take metal away. Check that they are grades, and not normal scores or codes.</source>
  <translation>{name}: el {share:.1%} de los bloques es negativo, hasta {lowest:.4g}, y resta fino. Revise que sean leyes, y no valores gaussianos ni códigos.</translation></message>
<message><source>{number:,} of {count:,}</source>
  <translation>{number:,} de {count:,}</translation></message>
<message><source>{one} and {other} were not simulated together, so their realizations don't rise and fall together. If the grades do, the result's band is too narrow. Take both from one run of 'Simulate several grades jointly'.</source>
  <translation>{one} y {other} no se simularon en conjunto, así que sus realizaciones no suben y bajan juntas. Si las leyes sí lo hacen, la banda del resultado es demasiado estrecha. Tome ambas de una misma ejecución de 'Simular varias leyes en conjunto'.</translation></message>
<message><source>{one} on {our} support is compared with {other} on {their} support. Check that they are the same thing.</source>
  <translation>Se compara {one}, con soporte de {our}, con {other}, con soporte de {their}. Compruebe que sean lo mismo.</translation></message>
<message><source>{other} is a copy of {one}, or is calculated from it: their rank correlation is {rank:.4f}. Leave one out, and calculate it from the other's realizations.</source>
  <translation>{other} es una copia de {one}, o se calcula a partir de ella: su correlación de rangos es {rank:.4f}. Quite una, y calcúlela con las realizaciones de la otra.</translation></message>
<message><source>{parameter} overrules line {line} of the plan: {key} is {new}, and not {old}.</source>
  <translation>{parameter} prevalece sobre la línea {line} del plan: {key} es {new}, y no {old}.</translation></message>
<message><source>{part} never passes {whole} in the samples, so it is simulated as a share of it.</source>
  <translation>{part} nunca supera a {whole} en las muestras, así que se simula como una fracción de ella.</translation></message>
<message><source>{path} can't be read as models, so it is left as it is. Mend it, or choose another file. {cause}</source>
  <translation>{path} no se puede leer como modelos, así que queda como está. Corríjalo, o elija otro archivo. {cause}</translation></message>
<message><source>{path} exists, and is not this example's. Choose an empty folder.</source>
  <translation>{path} ya existe, y no es de este ejemplo. Elija una carpeta vacía.</translation></message>
<message><source>{path} exists, and would be replaced. Give the output another name.</source>
  <translation>{path} ya existe, y sería reemplazado. Dé otro nombre a la salida.</translation></message>
<message><source>{path} has no {name}. Choose the output folder of an earlier study.</source>
  <translation>{path} no tiene {name}. Elija la carpeta de salida de un estudio anterior.</translation></message>
<message><source>{path} has {size:,} bytes, and the limit is {limit:,}. Split it, or leave out columns.</source>
  <translation>{path} tiene {size:,} bytes, y el límite es {limit:,}. Divídalo, o quite columnas.</translation></message>
<message><source>{path} is a device or a pipe. Give the name of a file.</source>
  <translation>{path} es un dispositivo o una tubería. Indique el nombre de un archivo.</translation></message>
<message><source>{path} is a folder. Give the name of a file.</source>
  <translation>{path} es una carpeta. Indique el nombre de un archivo.</translation></message>
<message><source>{path} is an Orestat grid whose metadata is lost or disagrees with its bands, so its levels can't be told apart. It is unfinished, or another tool changed it. Use the original, with its .aux.xml file if it has one, or make it again.</source>
  <translation>{path} es una grilla de Orestat cuyos metadatos se perdieron o no concuerdan con sus bandas, así que no se distinguen sus niveles. Está inconclusa, u otra herramienta la modificó. Use el original, con su archivo .aux.xml si lo tiene, o vuelva a generarla.</translation></message>
<message><source>{path} is in grid format {theirs}, and this release reads up to {ours}. Update Orestat.</source>
  <translation>{path} está en el formato de grilla {theirs}, y esta versión lee hasta el {ours}. Actualice Orestat.</translation></message>
<message><source>{path} is not a table or a layer that QGIS can open. Save it as CSV or GeoPackage.</source>
  <translation>{path} no es una tabla ni una capa que QGIS pueda abrir. Guárdelo como CSV o GeoPackage.</translation></message>
<message><source>{path} is open or protected, so it can't be replaced. Remove its layer from the project, close it in other programs, or choose another name.</source>
  <translation>{path} está abierto o protegido, y no se puede reemplazar. Quite su capa del proyecto, ciérrelo en otros programas o elija otro nombre.</translation></message>
<message><source>{path} unpacks to {size:,} bytes, and the limit is {limit:,}. Save the sheet as CSV.</source>
  <translation>{path} ocupa {size:,} bytes al descomprimirse, y el límite es {limit:,}. Guarde la hoja como CSV.</translation></message>
<message><source>{path} was not written by Orestat. Its {count:,} bands are taken as realizations of a 2-D grid, and not as levels.</source>
  <translation>{path} no fue escrito por Orestat. Sus {count:,} bandas se toman como realizaciones de una grilla 2D, y no como niveles.</translation></message>
<message><source>{rmse} (automatic fit: {rival})</source>
  <translation>{rmse} (ajuste automático: {rival})</translation></message>
<message><source>{search} At most {most} a hole.</source>
  <translation>{search} A lo más {most} por sondaje.</translation></message>
<message><source>{search} At most {most} an octant.</source>
  <translation>{search} A lo más {most} por octante.</translation></message>
<message><source>{search} Its passes are {factors} times that size.</source>
  <translation>{search} Sus pasadas son {factors} veces ese tamaño.</translation></message>
<message><source>{section} can't differ by domain.</source>
  <translation>{section} no puede variar por dominio.</translation></message>
<message><source>{section} has no key '{key}'. Check it against: {names}.</source>
  <translation>{section} no tiene la clave «{key}». Compárela con: {names}.</translation></message>
<message><source>{share:.0%} of the blocks are nearly flat, where the direction of dip, and so the major axis, swings at random. Give the major axis an azimuth, unless the first two ranges are equal.</source>
  <translation>El {share:.0%} de los bloques es casi horizontal, y allí la dirección de manteo, y con ella el eje mayor, varía al azar. Dé un azimut al eje mayor, salvo que los dos primeros alcances sean iguales.</translation></message>
<message><source>{share:.0%} of the samples have one grade. Their scores come from breaking ties, so the checks say little about them.</source>
  <translation>El {share:.0%} de las muestras tiene una misma ley. Sus valores gaussianos provienen del desempate, así que las pruebas dicen poco de ellas.</translation></message>
<message><source>{share:.0%} quantile</source>
  <translation>cuantil {share:.0%}</translation></message>
<message><source>{table} follows the MRT template: names from H1000, units from H1001.</source>
  <translation>{table} sigue el formato MRT: nombres de H1000, unidades de H1001.</translation></message>
<message><source>{table} has a polygon with a hole, which can't be a face of a mesh. Triangulate it.</source>
  <translation>{table} tiene un polígono con un hueco, que no puede ser una cara de una triangulación. Triangúlelo.</translation></message>
<message><source>{table} has azimuths in {column} but no dips. If the holes are inclined, choose the dip field.</source>
  <translation>{table} tiene azimuts en {column}, pero no inclinaciones. Si los sondajes son inclinados, elija el campo de inclinación.</translation></message>
<message><source>{table} has column names but no rows. Check that it is the right file.</source>
  <translation>{table} tiene nombres de columnas, pero no filas. Compruebe que sea el archivo correcto.</translation></message>
<message><source>{table} has no 'distance' and 'gamma' columns. Give the table that the variogram algorithm wrote.</source>
  <translation>{table} no tiene las columnas «distance» y «gamma». Entregue la tabla que escribió el algoritmo del variograma experimental.</translation></message>
<message><source>{table} has no collar with a name, x, y and z. Check its columns.</source>
  <translation>{table} no tiene ningún collar con nombre, x, y, z. Revise sus columnas.</translation></message>
<message><source>{table} has no column '{name}', so {column} is used.</source>
  <translation>{table} no tiene la columna «{name}», por lo que se usa {column}.</translation></message>
<message><source>{table} has no column '{name}'. Choose one of: {columns}.</source>
  <translation>{table} no tiene una columna «{name}». Elija una de estas: {columns}.</translation></message>
<message><source>{table} has no column for the {role} among: {columns}. Choose it in the advanced parameters, or name it '{usual}'.</source>
  <translation>{table} no tiene una columna de «{role}» entre estas: {columns}. Elíjala en los parámetros avanzados, o llámela «{usual}».</translation></message>
<message><source>{table} has no column of values besides its geometry.</source>
  <translation>{table} no tiene columnas de valores aparte de su geometría.</translation></message>
<message><source>{table} has no column {names}, and is compared without. If it has another name, choose it in the advanced parameters.</source>
  <translation>{table} no tiene la columna {names}, y se compara sin ella. Si tiene otro nombre, elíjala en los parámetros avanzados.</translation></message>
<message><source>{table} has no coordinate columns and states no grid. Give the block counts, or choose the x and y fields among: {columns}. If those are values, add a row of names.</source>
  <translation>{table} no tiene columnas de coordenadas ni indica una grilla. Indique el número de bloques, o elija los campos x e y entre: {columns}. Si esos son valores, agregue una fila de nombres.</translation></message>
<message><source>{table} has no field '{field}'. Choose one of {fields}.</source>
  <translation>{table} no tiene el campo «{field}». Elija uno de estos: {fields}.</translation></message>
<message><source>{table} has no interval with a collar, depths and a value. Check the chosen fields.</source>
  <translation>{table} no tiene ningún intervalo con collar, profundidades y valor. Revise los campos elegidos.</translation></message>
<message><source>{table} has no lag with pairs. Use longer lags or a wider tolerance.</source>
  <translation>{table} no tiene ningún paso con pares. Use pasos más largos o una tolerancia mayor.</translation></message>
<message><source>{table} has no lines with z. Give the hole traces that 'Composite drillholes' writes.</source>
  <translation>{table} no tiene líneas con z. Indique las trazas de sondajes que escribe «Compositar sondajes».</translation></message>
<message><source>{table} has no polygon to use. Choose a polygon layer, and a field that names each.</source>
  <translation>{table} no tiene ningún polígono utilizable. Elija una capa de polígonos, y un campo que nombre cada uno.</translation></message>
<message><source>{table} has no polygons with z, so it holds no solid or surface. Give a mesh file, or a layer from 'Import solids and surfaces'.</source>
  <translation>{table} no tiene polígonos con z, por lo que no contiene sólidos ni superficies. Indique un archivo de triangulaciones, o una capa de «Importar sólidos y superficies».</translation></message>
<message><source>{table} has no row of column names above its data. Add one.</source>
  <translation>{table} no tiene una fila de nombres de columnas sobre sus datos. Añádala.</translation></message>
<message><source>{table} has no row with coordinates. Check its columns.</source>
  <translation>{table} no tiene filas con coordenadas. Revise sus columnas.</translation></message>
<message><source>{table} has no rows. Check its filter and its selection.</source>
  <translation>{table} no tiene filas. Revise su filtro y su selección.</translation></message>
<message><source>{table} has no sheet '{sheet}' with data. Those with data are: {sheets}.</source>
  <translation>{table} no tiene una hoja «{sheet}» con datos. Las que tienen datos son: {sheets}.</translation></message>
<message><source>{table} has no usable row: none is left with {what}. Check the chosen columns and the codes for missing values.</source>
  <translation>{table} no tiene filas utilizables: no queda ninguna con {what}. Revise las columnas elegidas y los códigos de dato ausente.</translation></message>
<message><source>{table} has over {limit:,} cells, which is the limit. Save the sheet as CSV, or split it.</source>
  <translation>{table} tiene más de {limit:,} celdas, que es el límite. Guarde la hoja como CSV, o divídala.</translation></message>
<message><source>{table} has the sheets {sheets}, and the first is read. To read another, add |layername= and its name to the path.</source>
  <translation>{table} tiene las hojas {sheets}, y se lee la primera. Para leer otra, añada |layername= y su nombre a la ruta.</translation></message>
<message><source>{table} has two columns named {title}; the later one is now {own}.</source>
  <translation>{table} tiene dos columnas llamadas {title}; la segunda pasa a ser {own}.</translation></message>
<message><source>{table} has unsaved edits, and QGIS doesn't see its percentages as the spreadsheet shows them. Discard the edits, and make them in the spreadsheet.</source>
  <translation>{table} tiene cambios sin guardar, y QGIS no ve sus porcentajes como los muestra la planilla. Descarte los cambios y hágalos en la planilla.</translation></message>
<message><source>{table} has {count:,} columns, and the limit is {limit:,}. Leave some out.</source>
  <translation>{table} tiene {count:,} columnas, y el límite es {limit:,}. Quite algunas.</translation></message>
<message><source>{table} has {count:,} lines, and the limit is {limit:,}. Split it.</source>
  <translation>{table} tiene {count:,} líneas, y el límite es {limit:,}. Divida el archivo.</translation></message>
<message><source>{table} has {rows:,} rows, which is no multiple of the grid's {blocks:,} blocks. Check the counts; the file may be cut short.</source>
  <translation>{table} tiene {rows:,} filas, que no es múltiplo de los {blocks:,} bloques de la grilla. Revise el número de bloques; el archivo puede estar truncado.</translation></message>
<message><source>{table} holds the faces of a solid, from z {low:.10g} to {high:.10g}, and polygons are read only as outlines in plan. Give it as the solids (SOLIDS) instead.</source>
  <translation>{table} contiene las caras de un sólido, de z {low:.10g} a {high:.10g}, y los polígonos se leen solo como contornos en planta. Entréguelo como sólidos (SOLIDS).</translation></message>
<message><source>{table} is a model tilted by {angle:g}°, and a grid turns only about the vertical. Export it on level blocks.</source>
  <translation>{table} es un modelo inclinado en {angle:g}°, y una grilla solo gira en torno a la vertical. Expórtelo en bloques horizontales.</translation></message>
<message><source>{table} is damaged or cut short, or is not a workbook. Open it in a spreadsheet, and save it again as .xlsx or CSV.</source>
  <translation>{table} está dañado o incompleto, o no es un libro de cálculo. Ábralo en un programa de planillas y guárdelo de nuevo como .xlsx o CSV.</translation></message>
<message><source>{table} is empty. Check that it is the right file.</source>
  <translation>{table} no contiene nada. Compruebe que sea el archivo correcto.</translation></message>
<message><source>{table} is in SGeMS's binary project format, and only its text form is read. In SGeMS, save the object as GSLIB.</source>
  <translation>{table} está en el formato binario de proyecto de SGeMS, y solo se lee su forma de texto. En SGeMS, guarde el objeto como GSLIB.</translation></message>
<message><source>{table} is in degrees of longitude and latitude, so distances would be wrong. Reproject it to a system in metres or feet.</source>
  <translation>{table} está en grados de longitud y latitud, así que las distancias serían erróneas. Reproyecte a un sistema en metros o pies.</translation></message>
<message><source>{table} is in {program}'s binary format, which is not read. Export it as CSV.</source>
  <translation>{table} está en el formato binario de {program}, que no se lee. Expórtelo como CSV.</translation></message>
<message><source>{table} is not UTF-8, so it is read as Windows-1252. If its letters look wrong, save it as UTF-8.</source>
  <translation>{table} no está en UTF-8, así que se lee como Windows-1252. Si sus letras se ven mal, guárdelo como UTF-8.</translation></message>
<message><source>{table} is not a text file, or is damaged. Save it as CSV, in UTF-8; a workbook must end in .xlsx, .xls or .ods.</source>
  <translation>{table} no es un archivo de texto, o está dañado. Guárdelo como CSV, en UTF-8; un libro debe terminar en .xlsx, .xls u .ods.</translation></message>
<message><source>{table} is protected by a password. Open it in a spreadsheet, and save a copy with no password, or as CSV.</source>
  <translation>{table} está protegido con contraseña. Ábralo en un programa de planillas y guarde una copia sin contraseña, o como CSV.</translation></message>
<message><source>{table} must hold one line. Select it, and tick 'Selected features only'.</source>
  <translation>{table} debe contener una sola línea. Selecciónela, y marque «Objetos seleccionados solamente».</translation></message>
<message><source>{table}, line {line}: a GSLIB file of {count} columns needs that many numbers on each line, with decimal points and spaces between. Mend the line; the file may be cut short.</source>
  <translation>{table}, línea {line}: un archivo GSLIB de {count} columnas requiere otros tantos números en cada línea, con punto decimal y separados por espacios. Corrija la línea; el archivo puede estar truncado.</translation></message>
<message><source>{table}, line {line}: a cell is lacking, and with spaces as separators it can't be told which. Put a code such as -999 in the gap, or save the table as CSV.</source>
  <translation>{table}, línea {line}: falta una celda, y con espacios como separador no se sabe cuál. Ponga un código como -999 en el hueco, o guarde la tabla como CSV.</translation></message>
<message><source>{table}, line {line}: a quote is opened and not closed, or a cell is far too long. Mend that line.</source>
  <translation>{table}, línea {line}: hay comillas sin cerrar, o una celda demasiado larga. Corrija esa línea.</translation></message>
<message><source>{table}, line {line}: a second table starts here. Save each in a file of its own.</source>
  <translation>{table}, línea {line}: aquí empieza una segunda tabla. Guarde cada una en su propio archivo.</translation></message>
<message><source>{table}, line {line}: there are {count} cells under a header of {width}, so values would land in the wrong columns. Put quotes around cells that hold the separator, such as decimal commas, or save the table with semicolons.</source>
  <translation>{table}, línea {line}: hay {count} celdas bajo un encabezado de {width}, así que los valores caerían en columnas equivocadas. Ponga entre comillas las celdas que contienen el separador, como las comas decimales, o guarde la tabla con punto y coma.</translation></message>
<message><source>{table}, row {row}, column {column}: '{text}' could be {one:.10g} or {other:.10g}, and the other cells don't show which. Save the table with decimal points and no thousands separators.</source>
  <translation>{table}, fila {row}, columna {column}: «{text}» puede ser {one:.10g} o {other:.10g}, y las demás celdas no lo aclaran. Guarde la tabla con punto decimal y sin separador de miles.</translation></message>
<message><source>{table}, row {row}, hole {hole}: {what} Rows like it: {count:,}, in {holes}.</source>
  <translation>{table}, fila {row}, sondaje {hole}: {what} Filas así: {count:,}, en {holes}.</translation></message>
<message><source>{table}, row {row}: a block's size is blank or not above zero. Mend it.</source>
  <translation>{table}, fila {row}: el tamaño de un bloque está en blanco o no es mayor que cero. Corríjalo.</translation></message>
<message><source>{table}, row {row}: an interval of hole {hole} overlaps another. Mend it, or let overlaps be averaged.</source>
  <translation>{table}, fila {row}: un intervalo del sondaje {hole} se traslapa con otro. Corríjalo, o permita promediar los traslapes.</translation></message>
<message><source>{table}, row {row}: blocks overlap there or are repeated, so their tonnes would count twice. Mend the table, or check the z column and the azimuth.</source>
  <translation>{table}, fila {row}: allí hay bloques traslapados o repetidos, y su tonelaje contaría dos veces. Corrija la tabla, o revise la columna z y el azimut.</translation></message>
<message><source>{table}: azimuth from {azimuth}, dip from {dip}.</source>
  <translation>{table}: azimut de {azimuth}, inclinación de {dip}.</translation></message>
<message><source>{table}: comments, totals and repeats of the header, skipped: {count:,}.</source>
  <translation>{table}: comentarios, totales y repeticiones del encabezado, omitidos: {count:,}.</translation></message>
<message><source>{table}: coordinates from {columns}.</source>
  <translation>{table}: coordenadas tomadas de {columns}.</translation></message>
<message><source>{table}: depths of the stations from {column}.</source>
  <translation>{table}: profundidades de las estaciones de {column}.</translation></message>
<message><source>{table}: every point's z is 0. If the elevations are in a column, choose it as the z field.</source>
  <translation>{table}: la z de todos los puntos es 0. Si las cotas están en una columna, elíjala como campo z.</translation></message>
<message><source>{table}: formulas that were saved with no result, taken as blank: {count:,}. Open the workbook in a spreadsheet, and save it again.</source>
  <translation>{table}: fórmulas guardadas sin resultado, que se toman como celdas en blanco: {count:,}. Abra el libro en un programa de planillas y guárdelo de nuevo.</translation></message>
<message><source>{table}: from and to are blank or not increasing in rows {rows}, so the samples have no depths down their holes.</source>
  <translation>{table}: desde y hasta están en blanco o no crecen en las filas {rows}, por lo que las muestras no tienen profundidad en sus sondajes.</translation></message>
<message><source>{table}: hidden sheets, which are read only by name: {sheets}.</source>
  <translation>{table}: hojas ocultas, que solo se leen por su nombre: {sheets}.</translation></message>
<message><source>{table}: holes from {column}, joined to the collars' {alias}.</source>
  <translation>{table}: sondajes de {column}, unidos a {alias} de los collares.</translation></message>
<message><source>{table}: holes from {column}, joined to the collars' {alias}. It differs on every row, so if it only numbers the rows, choose the hole field.</source>
  <translation>{table}: sondajes de {column}, unidos a {alias} de los collares. Cambia en cada fila: si solo numera las filas, elija el campo de sondaje.</translation></message>
<message><source>{table}: holes matched to a collar despite case, spaces or zeros: {count:,} ({names}).</source>
  <translation>{table}: sondajes asociados a un collar pese a diferir en mayúsculas, espacios o ceros: {count:,} ({names}).</translation></message>
<message><source>{table}: holes whose last assay is many times longer than the rest of the hole: {names}. It is kept, and adds tonnes: check its depths.</source>
  <translation>{table}: sondajes cuyo último ensayo es muchas veces más largo que el resto del sondaje: {names}. Se conserva, y suma toneladas: revise sus profundidades.</translation></message>
<message><source>{table}: intervals start at {start} and end at {end}.</source>
  <translation>{table}: los intervalos empiezan en {start} y terminan en {end}.</translation></message>
<message><source>{table}: intervals start at {start}, and their length is {span}.</source>
  <translation>{table}: los intervalos empiezan en {start}, y su largo es {span}.</translation></message>
<message><source>{table}: lengths of the holes from {column}.</source>
  <translation>{table}: largos de los sondajes de {column}.</translation></message>
<message><source>{table}: line {line} is taken as a row of units.</source>
  <translation>{table}: la línea {line} se toma como fila de unidades.</translation></message>
<message><source>{table}: lines with fewer cells than the header, the last taken as blank: {count:,} (lines {lines}).</source>
  <translation>{table}: líneas con menos celdas que el encabezado, con las últimas tomadas en blanco: {count:,} (líneas {lines}).</translation></message>
<message><source>{table}: most of {column} is over 90°, so it is no dip. If 0 is straight down, choose dips measured from the vertical. If 180 is, subtract 90 from the column.</source>
  <translation>{table}: la mayor parte de {column} supera los 90°, por lo que no se mide desde la horizontal. Si 0 es hacia abajo, elija inclinaciones medidas desde la vertical. Si lo es 180, reste 90 a la columna.</translation></message>
<message><source>{table}: numbers in {column} that are not formatted in {unit} like the others, and are read as they are shown: {count:,} (rows {rows}). Check their scale.</source>
  <translation>{table}: números de {column} que no tienen formato de {unit} como los demás, y se leen tal como se ven: {count:,} (filas {rows}). Revise su escala.</translation></message>
<message><source>{table}: polygons lie one above another, but their z is not used, so each counts from the top of the grid to its bottom. If they are benches or lids, give fields for their top and their bottom. If they are a solid's faces, give them as the solids.</source>
  <translation>{table}: hay polígonos unos sobre otros, pero su z no se usa, así que cada uno cuenta desde el techo de la grilla hasta su piso. Si son bancos o tapas, indique campos para su techo y su piso. Si son las caras de un sólido, entréguelas como sólidos.</translation></message>
<message><source>{table}: row {row} is not a line. Delete it, or select the others.</source>
  <translation>{table}: la fila {row} no es una línea. Elimínela, o seleccione las demás.</translation></message>
<message><source>{table}: rows skipped for lack of {what}: {count:,} (rows {rows}).</source>
  <translation>{table}: filas omitidas por falta de {what}: {count:,} (filas {rows}).</translation></message>
<message><source>{table}: rows that are not polygons with z, skipped: {count:,}.</source>
  <translation>{table}: filas que no son polígonos con z, omitidas: {count:,}.</translation></message>
<message><source>{table}: rows that describe the variables, skipped: {count:,}.</source>
  <translation>{table}: filas que describen las variables, omitidas: {count:,}.</translation></message>
<message><source>{table}: rows with no coordinates or no size, skipped: {count:,}.</source>
  <translation>{table}: filas sin coordenadas o sin tamaño, omitidas: {count:,}.</translation></message>
<message><source>{table}: rows with no coordinates, skipped: {count:,}.</source>
  <translation>{table}: filas sin coordenadas, omitidas: {count:,}.</translation></message>
<message><source>{table}: rows with no polygon or no name, skipped: {count:,}.</source>
  <translation>{table}: filas sin polígono o sin nombre, omitidas: {count:,}.</translation></message>
<message><source>{table}: the column names are on line {line}; what is above is skipped.</source>
  <translation>{table}: los nombres de las columnas están en la línea {line}; se omite lo anterior.</translation></message>
<message><source>{table}: the column {column} holds no assay. Choose a column of numbers; rock types go in the lithology field.</source>
  <translation>{table}: la columna {column} no contiene ensayos. Elija una columna de números; los tipos de roca van en el campo de litología.</translation></message>
<message><source>{table}: the column {column} is in another unit of length than those read before it. Convert coordinates and depths to one unit.</source>
  <translation>{table}: la columna {column} está en otra unidad de longitud que las leídas antes. Convierta las coordenadas y las profundidades a una sola unidad.</translation></message>
<message><source>{table}: the column {column} mixes the units {units}. Convert it to one.</source>
  <translation>{table}: la columna {column} mezcla las unidades {units}. Conviértala a una sola.</translation></message>
<message><source>{table}: the heading of {column} says {stated}, but its cells are formatted in {unit}. The heading's unit is used. Correct the one that is wrong.</source>
  <translation>{table}: el encabezado de {column} dice {stated}, pero sus celdas tienen formato de {unit}. Se usa la unidad del encabezado. Corrija la que esté mal.</translation></message>
<message><source>{table}: the {role} could be any of {columns}. Choose it in the advanced parameters, or rename the others.</source>
  <translation>{table}: la columna de «{role}» puede ser cualquiera de {columns}. Elíjala en los parámetros avanzados, o cambie el nombre de las otras.</translation></message>
<message><source>{table}: values of {column} that are impossible, being over 100%, used as they are: {count:,} (rows {rows}). They raise every mean: mend or cap them.</source>
  <translation>{table}: valores de {column} imposibles, por superar el 100%, usados tal cual: {count:,} (filas {rows}). Aumentan todas las medias: corríjalos o recórtelos.</translation></message>
<message><source>{table}: x and y look like degrees of longitude and latitude (around {x:.4f}, {y:.4f}), so distances would be wrong. Reproject them to a system in metres or feet. If they are a local grid, add 1,000 to both.</source>
  <translation>{table}: x e y parecen grados de longitud y latitud (cerca de {x:.4f}, {y:.4f}), por lo que las distancias serían erróneas. Reproyéctelas a un sistema en metros o pies. Si son coordenadas locales, sume 1000 a ambas.</translation></message>
<message><source>{table}: x and y may be degrees of longitude and latitude (around {x:.4f}, {y:.4f}). If so, distances are wrong: reproject them to a system in metres or feet.</source>
  <translation>{table}: x e y podrían ser grados de longitud y latitud (cerca de {x:.4f}, {y:.4f}). De ser así, las distancias son erróneas: reproyéctelas a un sistema en metros o pies.</translation></message>
<message><source>{table}: {azimuth} and {dip} change too fast to be a hole's, so they are not used. If they are, give this table as the surveys too.</source>
  <translation>{table}: {azimuth} y {dip} cambian demasiado rápido para ser de un sondaje, por lo que no se usan. Si lo son, entregue esta tabla también como desviaciones.</translation></message>
<message><source>{table}: {columns} not taken as z. If the points are 3-D, choose the z field.</source>
  <translation>{table}: no se usa {columns} como z. Si los puntos son 3D, elija el campo z.</translation></message>
<message><source>{table}: {column} is a planned position, not a surveyed one.</source>
  <translation>{table}: {column} es una posición programada, no una levantada.</translation></message>
<message><source>{table}: {column} is formatted in {unit}, and is read as it is shown.</source>
  <translation>{table}: {column} tiene formato de {unit}, y se lee tal como se ve.</translation></message>
<message><source>{table}: {column} seems to be measured from another north than that of the collars' grid. It is used as it is; if the two differ, correct it first.</source>
  <translation>{table}: {column} parece medirse desde un norte distinto al de las coordenadas de los collares. Se usa tal cual; si ambos difieren, corríjalo antes.</translation></message>
<message><source>{table}: {column} would be both the grade and a coordinate. Choose the x and y fields.</source>
  <translation>{table}: {column} sería a la vez la ley y una coordenada. Elija los campos x e y.</translation></message>
<message><source>{table}: {used:,} of {count:,} rows have at least one of the grades, and are used.</source>
  <translation>{table}: {used:,} de {count:,} filas tienen al menos una de las leyes, y se usan.</translation></message>
<message><source>{table}: {used} taken, and not {others}. If that is wrong, choose the fields in the advanced parameters.</source>
  <translation>{table}: se usa {used}, y no {others}. Si no corresponde, elija los campos en los parámetros avanzados.</translation></message>
<message><source>{tonnes:,.0f} tonnes are left out, because they are nearer to unassayed core than to assayed core. If that core is barren, set unassayed core to zero.</source>
  <translation>Se excluyen {tonnes:,.0f} toneladas, por estar más cerca de testigo sin analizar que de testigo analizado. Si ese testigo es estéril, tome como cero el testigo sin analizar.</translation></message>
<message><source>{tonnes:,.0f} tonnes in all, {share:.0%} of the solids within the grid, are left out because no assayed core supports them. The study reaches {reach:g} from that core; a larger drill spacing reaches farther.</source>
  <translation>Quedan fuera {tonnes:,.0f} toneladas en total, el {share:.0%} de los sólidos dentro de la grilla, porque ningún testigo analizado las respalda. El estudio alcanza {reach:g} desde ese testigo; con un espaciamiento de sondajes mayor llega más lejos.</translation></message>
<message><source>{way_out} Or raise 'Most memory for a run' under Options, Processing, Providers, Orestat.</source>
  <translation>{way_out} O aumente «Memoria máxima por ejecución» en Opciones, Procesos, Proveedores, Orestat.</translation></message>
<message><source>{what} can't be {value:g}. Density is in t/m³, such as 2.7; thickness is above zero; and a proportion is from 0 to 1, not a percent. A code for no value must be NoData.</source>
  <translation>{what} no puede ser {value:g}. La densidad va en t/m³, como 2.7; la potencia es mayor que cero; y una proporción va de 0 a 1, no en porcentaje. Un código de valor ausente debe quedar sin datos.</translation></message>
<message><source>{what} comes from {name}: from {low:.3g} to {high:.3g}{unit}, with a mean of {mean:.3g}.</source>
  <translation>{what} proviene de {name}: de {low:.3g} a {high:.3g}{unit}, con una media de {mean:.3g}.</translation></message>
<message><source>{what} has no block in this domain.</source>
  <translation>{what} no tiene ningún bloque en este dominio.</translation></message>
<message><source>{what} has {theirs:,} realizations and the grades have {ours:,}. Give it one, or as many.</source>
  <translation>{what} tiene {theirs:,} realizaciones y las leyes tienen {ours:,}. Debe tener una, o el mismo número.</translation></message>
<message><source>{what} in {domain}</source>
  <translation>{what} en {domain}</translation></message>
<message><source>{what} is a GeoTIFF, so its name must end in .tif. To get another format, export it afterwards.</source>
  <translation>{what} es un GeoTIFF, así que su nombre debe terminar en .tif. Para obtener otro formato, expórtelo después.</translation></message>
<message><source>{what} is for categories, and the field is taken as grades. Leave it empty, or choose categories.</source>
  <translation>{what} es para litologías, y el campo se toma como leyes. Déjelo vacío, o elija litologías.</translation></message>
<message><source>{what} is for grades, and the field is taken as categories. Leave it empty, or choose grades.</source>
  <translation>{what} es para leyes, y el campo se toma como litologías. Déjelo vacío, o elija leyes.</translation></message>
<message><source>{what} is in {own}, and the other grid in {wanted}. Reproject it to that.</source>
  <translation>{what} está en {own}, y la otra grilla en {wanted}. Reproyecte a ese sistema.</translation></message>
<message><source>{what} is needed.</source>
  <translation>Falta indicar {what}.</translation></message>
<message><source>{what} is no extent. Type the least x, the greatest x, the least y and the greatest y, or draw it on the map.</source>
  <translation>{what} no es una extensión. Escriba la x mínima, la x máxima, la y mínima y la y máxima, o dibújela en el mapa.</translation></message>
<message><source>{what} is not given for the domain {domain}. Add a line for it, or one with no domain, which serves the rest.</source>
  <translation>{what} no se indica para el dominio {domain}. Agregue una línea para él, o una sin dominio, que sirve para el resto.</translation></message>
<message><source>{what} is on another grid: {theirs}, not {ours}. Make both on the same grid.</source>
  <translation>{what} está en otra grilla: {theirs}, y no {ours}. Genere todo en la misma grilla.</translation></message>
<message><source>{what} is the grid of the grades itself. Check it.</source>
  <translation>{what} es la propia grilla de las leyes. Revísela.</translation></message>
<message><source>{what} is {cost:,.10g} a tonne.</source>
  <translation>{what} es {cost:,.10g} por tonelada.</translation></message>
<message><source>{what} is {value:.4g}{unit}.</source>
  <translation>{what} es {value:.4g}{unit}.</translation></message>
<message><source>{what} must be a number from 0 to {last}.</source>
  <translation>{what} debe ser un número de 0 a {last}.</translation></message>
<message><source>{what} must be a whole number.</source>
  <translation>{what} debe ser un número entero.</translation></message>
<message><source>{what} must be from {least:g} to {most:g}.</source>
  <translation>{what} debe estar entre {least:g} y {most:g}.</translation></message>
<message><source>{what} must be true or false.</source>
  <translation>{what} debe ser true o false.</translation></message>
<message><source>{what} needs four numbers: x, y, x, y.</source>
  <translation>{what} necesita cuatro números: x, y, x, y.</translation></message>
<message><source>{what} needs one odd number of cells, or one for each of the grid's {axes} axes, such as 9, 9 or 7, 7, 5.</source>
  <translation>{what} requiere un número impar de celdas, o uno para cada uno de los {axes} ejes de la grilla, como 9, 9 o 7, 7, 5.</translation></message>
<message><source>{what} needs realizations of the values. Give them, or leave it empty.</source>
  <translation>{what} necesita realizaciones de los valores. Indíquelas, o déjelo en blanco.</translation></message>
<message><source>{what} takes the smallest size, the largest, and a count from 2 to 1,000.</source>
  <translation>{what} lleva el tamaño menor, el mayor y una cantidad de 2 a 1000.</translation></message>
<message><source>{what} would not be used by this method. Choose another method, or flag a proportion by it first, with empty blocks as NoData, and use that as the grid.</source>
  <translation>Este método no usaría {what}. Elija otro método, o calcule primero con ello una proporción, con los bloques vacíos como sin datos, y úsela como grilla.</translation></message>
<message><source>{what}: '{name}' is a domain, but the samples have none. Choose the domain field.</source>
  <translation>{what}: «{name}» es un dominio, pero las muestras no tienen. Elija el campo de dominio.</translation></message>
<message><source>{what}: '{name}' is there twice. Keep one.</source>
  <translation>{what}: «{name}» aparece dos veces. Deje una.</translation></message>
<message><source>{what}: '{text}' is read as the separate numbers {numbers}. If the comma is decimal, type a point instead.</source>
  <translation>{what}: «{text}» se lee como los números separados {numbers}. Si la coma es decimal, escriba un punto en su lugar.</translation></message>
<message><source>{what}: '{text}' is read as {numbers}.</source>
  <translation>{what}: «{text}» se lee como {numbers}.</translation></message>
<message><source>{what}: '{value}' is not a raster file. Check its name, or save the layer as a GeoTIFF.</source>
  <translation>{what}: «{value}» no es un archivo ráster. Revise su nombre, o guarde la capa como GeoTIFF.</translation></message>
<message><source>{what}: '{word}' is not a number. Type numbers such as 0.3, 0.5, or with decimal commas 0,3; 0,5.</source>
  <translation>{what}: «{word}» no es un número. Escriba números como 0.3, 0.5 o, con coma decimal, 0,3; 0,5.</translation></message>
<message><source>{what}: a price of {price:,.10g} and a selling cost of {selling:,.6g} for a {sold_by}, and a recovery of {recovery:.4g}%.</source>
  <translation>{what}: un precio de {price:,.10g} y un costo de venta de {selling:,.6g} por {sold_by}, y una recuperación de {recovery:.4g}%.</translation></message>
<message><source>{what}: no sample has the category {unknown}. Correct the name or leave it out. The samples have: {names}.</source>
  <translation>{what}: ninguna muestra tiene la litología {unknown}. Corrija el nombre o quítelo. Las muestras tienen: {names}.</translation></message>
<message><source>{what}: no sample has the domain '{name}'. Check the name against: {names}.</source>
  <translation>{what}: ninguna muestra tiene el dominio «{name}». Compare el nombre con: {names}.</translation></message>
<message><source>{what}: that format can't hold a layer of solids. Write a GeoPackage; 'Export solids and surfaces' turns it into other formats.</source>
  <translation>{what}: ese formato no puede guardar una capa de sólidos. Escriba un GeoPackage; «Exportar sólidos y superficies» lo convierte a otros formatos.</translation></message>
<message><source>{what}: the comma in '{text}' could be decimal or mark thousands. Use a point, or no mark.</source>
  <translation>{what}: la coma de «{text}» puede ser decimal o de miles. Use un punto, o ningún signo.</translation></message>
<message><source>{what}: the format of '{name}' is not known. End the name in .gpkg or .csv.</source>
  <translation>{what}: no se conoce el formato de «{name}». Termine el nombre en .gpkg o .csv.</translation></message>
<message><source>{what}: the samples' category {missing} is missing. Add it, or filter its samples out.</source>
  <translation>{what}: falta la litología {missing} de las muestras. Añádala, o excluya sus muestras con un filtro.</translation></message>
<message><source>{what}: there is no file or layer '{value}'. Check its name.</source>
  <translation>{what}: no hay un archivo ni una capa «{value}». Revise su nombre.</translation></message>
<message><source>{what}: {names} is given twice.</source>
  <translation>{what}: {names} aparece dos veces.</translation></message>
<message><source>{where}, continuity is greatest at azimuth {azimuth:g}°, dip {dip:g}°.</source>
  <translation>{where}, la mayor continuidad tiene azimut {azimuth:g}° e inclinación {dip:g}°.</translation></message>
<message><source>{where}, no direction stands out: the data are isotropic there, or too few.</source>
  <translation>{where}, no destaca ninguna dirección: los datos son allí isótropos, o muy pocos.</translation></message>
<message><source>√variogram / madogram</source>
  <translation>√variograma / madograma</translation></message>
</context>
</TS>
