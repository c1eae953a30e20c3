"""The usual names of columns, in English, Spanish, Portuguese and French, best first."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ..runtime.messages import Note, note
from ..text.scanner import fold


@dataclass(frozen=True, eq=False)
class Role:
    """What a column is for.

    `names` are whole names. `words` may stand within a name, beside the words in `beside`, or if
    the role `is_open` beside any that is not `FOREIGN`. `weak` ones often mean something else, so
    they come last. With `bounds`, the column holds numbers, mostly between them.
    """

    label: Note
    names: tuple[str, ...]
    words: tuple[str, ...] = ()
    beside: frozenset[str] = frozenset()
    weak: frozenset[str] = frozenset()
    bounds: tuple[float, float] | None = None
    is_open: bool = False


def plain_name(name: str) -> str:
    """A column's name without case, accents, punctuation or a unit: `Este (m)` is `este`."""
    # Some mining packages name a block's side size(X), or _EAST.
    name = re.sub(r"^_(?=(east|north|rl)$)", "size", re.sub(r"\(([xyz])\)", r"\1", fold(name)))
    name = re.sub(r"\(.*?\)|\[.*?\]", "", name).strip()
    name = re.sub(r"(?<=\w)[ _](m|ft|feet|metres|meters|metros|deg|grados)$", "", name)
    return re.sub(r"[\W_]", "", name)


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


UNITS = _set(
    "m mt mts ft feet pies metre metres meter meters metro metros masl msnm asl amsl deg degree "
    "degrees grados graus degres in en em"
)
PLANNED = _set(
    "plan planned proposed prop design designed nominal target programado programada planificado "
    "propuesto diseno planejado previsto prevu prevue theorique teorico"
)
SURVEYED = _set("actual final surveyed best dgps real reel corrected corr corregido preferred")
LOCAL = _set("local locale mine mina")
MAP_GRIDS = _set("utm mga amg gda agd wgs nad psad sad sirgas etrs rgf mtm nztm nzmg bng nat")
MAGNETIC = _set("mag magnetic magnetico magnetique")
_LINKS = _set("of the de del do da du la")
_GRIDS = (PLANNED | SURVEYED | _LINKS | LOCAL | MAP_GRIDS) | _set(
    "ed osgb itm lambert gauss gk lo sweref epsg ahd national regional reg state plane sp grid map "
    "world proj projected orig original old new gps survey zone zona huso fuso datum collar collet "
    "coll boca hole dh sample samp"
)
_PLACES = _GRIDS | _set(
    "coord coords coordinate coordinates coordenada coordenadas coordonnee location loc position "
    "pos mid middle centre center centro centroid centroide point pt block bloque"
)
# Shapefiles cut names at ten letters, which leaves `Total_Dept`.
_DEPTHS = _words("depth profundidad profundidade profondeur prof dept dep")
# Words which show that a column only tells about the role, or holds something else.
FOREIGN = _set(
    "error err accuracy acc precision uncertainty tolerance method metodo source type tipo date "
    "fecha data time flag status quality comment comments description desc colour color unit units "
    "offset delta diff change shift deviation dev rate size dim inc index idx count min max origin "
    "rot rotation end to toe eoh direction dir bedding vein fault structure foliation water casing "
    "x y z east north easting northing"
)
_ANY = (-math.inf, math.inf)


def _coordinate(label: Note, words: str, more: str, weak: str, weaker: str = "") -> Role:
    """The `weaker` words count only beside the other axes, as `Est` is often an estimate."""
    around = (
        "{}coord {}world {} {}collar collar{} coord{} coordenada{} {}coordinate {}location loc{} "
        "mid{} {}mid {}c {}cen {}centre {}center {}centro centroid{} centroide{} utm{} {}utm {}pt "
        "{}m"
    )
    names = tuple(form.format(word) for form in around.split() for word in words.split())
    every = _words(f"{words} {more} {weak} {weaker}")
    return Role(
        label, (*names, *_words(f"{more} {weak}")), every, _PLACES, _set(f"{weak} {weaker}"), _ANY
    )


X = _coordinate(
    note("x (east)"), "x east easting este", "leste estant eastings utme abscisse", "e", "est"
)
Y = _coordinate(
    note("y (north)"), "y north northing norte", "nord nordant northings utmn ordonnee", "n"
)
Z = _coordinate(
    note("z (elevation)"),
    "z elevation elev rl cota elevacion altitude altitud",
    "elevacao reducedlevel mrl elevat elv",
    "level height",
    "cote alt altura groundlevel gl",
)
# The words for x and y that are used together.
PARTNERS = dict(
    zip(
        _words("x east easting este leste estant eastings utme est e"),
        _words("y north northing norte norte nordant northings utmn nord n"),
    )
)
_DEGREES = _words("longitude lon long lng latitude lat latitud")
DEGREES = Role(note("longitude"), _DEGREES, _DEGREES, _PLACES | _set("dd dec decimal"))
_HOLES = _words(
    "hole holeid bhid dhid drillhole drillholeid borehole boreholeid holename holeno "
    "holenumber dh ddh sondaje idsondaje sondajeid nombresondaje sondeo pozo idpozo taladro "
    "barreno perforacion well wellid furo sondagem sondage forage trou bh bore"
)
_NAMING = _LINKS | _set(
    "id ident identifier name no nr num number code drill company nombre numero nro n codigo cod "
    "nome nom"
)
HOLE = Role(note("hole"), _HOLES, _HOLES, _NAMING)
# Enough in a drillhole table, which must name its holes; too loose for a table of samples.
_SITES = _words("site collar name nombre nome nom trench channel id codigo")
ANY_HOLE = Role(
    HOLE.label,
    (*_HOLES, "siteid", "collarid", *_SITES),
    (*_HOLES, *_SITES),
    _NAMING,
    frozenset(("siteid", "collarid", *_SITES)),
)
_INTERVALS = (_LINKS | SURVEYED | frozenset(_DEPTHS)) | _set(
    "sample samp assay interval int geol lith litho downhole md muestra tramo amostra"
)
FROM = Role(
    note("from"),
    _words("depthfrom from desde fromdepth mfrom sampfrom geolfrom de inicio start top"),
    _words("from desde de inicio start top topo techo ini inicial debut begin fr fm dfrom"),
    _INTERVALS,
    bounds=_ANY,
)
TO = Role(
    note("to"),
    _words("depthto to hasta todepth mto sampto geolto a fin final end bottom"),
    _words("to hasta ate a fin fim final end bottom base bot piso dto"),
    _INTERVALS,
    bounds=_ANY,
)
SPAN = Role(
    note("length of the interval"),
    _words("length interval largo longitud comprimento longueur"),
    _words("length largo comprimento longueur"),
    _INTERVALS,
    bounds=(0, math.inf),
)
STATION = Role(
    note("depth of the survey"),
    _words(
        "at depth profundidad prof distance distancia md measureddepth surveydepth dist depthfrom "
        "from desde"
    ),
    (
        *_DEPTHS,
        *_words("at distance distancia md dist from desde de length station metraje sdepth"),
        *_words("footage meterage metrage"),
    ),
    _INTERVALS | _set("survey surv measured reading hole dh along"),
    _set("de length station"),
    _ANY,
)
END = Role(
    note("length of the hole"),
    _words(
        "maxdepth totaldepth finaldepth enddepth holedepth eoh td depth length totallength "
        "holelength profundidad profundidadtotal profundidadmaxima prof largo longitud"
    ),
    (*_DEPTHS, *_words("eoh td length largo comprimento longueur")),
    (_LINKS | SURVEYED) | _set("max maximum maxima total totale tot end hole drilled drill furo"),
    bounds=(0, math.inf),
)
_ANGLES = _GRIDS | MAGNETIC | _set("true tn angle angulo start initial north")
_AZIMUTHS = _words("azimuth azimut az azi azim azm brg bearing rumbo azimute azmth acimut rumo")
_HEADINGS = _words("trend direction direccion direcao dipdirection dipdir orientation gisement")
AZIMUTH = Role(
    note("azimuth"),
    _AZIMUTHS,
    (*_AZIMUTHS, *_HEADINGS),
    _ANGLES,
    frozenset(_HEADINGS),
    (-360, 400),
    is_open=True,
)
_DIPS = _words(
    "dip inclinacion inclination manteo buzamiento incl inc plunge mergulho inclinacao pendage "
    "plongee inclinaison inclin inclinatio"
)
DIP = Role(
    note("dip"),
    (*_DIPS, "angle", "angulo"),
    (*_DIPS, "zenith"),
    _ANGLES | _set("from vertical horizontal"),
    _set("zenith angle angulo"),
    (-180, 360),
    is_open=True,
)
_DENSITIES = _words("density densidad sg specificgravity bulkdensity dens pesoespecifico")
DENSITY = Role(
    note("density"),
    _DENSITIES,
    (*_DENSITIES, *_words("densidade densite bd rd dbd isbd massevolumique")),
    SURVEYED
    | _set(
        "bulk dry wet insitu situ relative rock core lab calc measured meas avg mean aparente seca "
        "humeda relativa t g gr cm cc gcm gcc tm per"
    ),
    bounds=(0.8, 9),
)
_CATEGORIES = _words("domain dominio lithology litologia lith lito litho rock roca rocktype ug")
CATEGORY = Role(
    note("category"),
    _CATEGORIES,
    (*_CATEGORIES, *_words("domaine lithologie rocha roche litotipo lithotype geology geologia")),
    _LINKS | _set("code codigo cod type tipo name unit group major main primary"),
)


def _side(axis: str) -> tuple[str, ...]:
    forms = "d{} {}inc {}size size{} {}siz dim{} {}dim {}length length{} tamano{} tam{} lado{}"
    return (
        *(form.format(axis) for form in forms.split()),
        "size" + {"x": "east", "y": "north", "z": "rl"}[axis],
    )


SIDES = tuple(Role(note("block's side along {axis}", axis=axis), _side(axis)) for axis in "xyz")
