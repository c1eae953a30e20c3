"""The usual names of columns, in English and Spanish, best first."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..runtime.messages import Note, note
from ..text.scanner import fold


class Role(NamedTuple):
    label: Note
    names: tuple[str, ...]


def plain_name(name: str) -> str:
    """A column's name without case, accents, punctuation or a unit: `Este (m)` is `este`."""
    name = re.sub(r"\(.*?\)|\[.*?\]", "", fold(name)).strip()
    name = re.sub(r"(?<=\w)[ _](m|ft|feet|metres|meters|metros|deg|grados)$", "", name)
    return re.sub(r"[\W_]", "", name)


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


def _coordinate(axis: str, words: str) -> tuple[str, ...]:
    around = (
        "{}coord {} {}collar collar{} coord{} coordenada{} {}coordinate {}location loc{} mid{} "
        "{}mid {}c {}centre {}center {}centro centroid{} centroide{} {}world utm{} {}utm {}pt {}m"
    )
    return tuple(form.format(word) for form in around.split() for word in (axis, *words.split()))


X = Role(note("x (east)"), (*_coordinate("x", "east easting este"), "utme", "e"))
Y = Role(note("y (north)"), (*_coordinate("y", "north northing norte"), "utmn", "n"))
Z = Role(
    note("z (elevation)"),
    (*_coordinate("z", "elevation elev rl cota elevacion altitude altitud"), "level", "height"),
)
DEGREES = Role(note("longitude"), _words("longitude lon long lng latitude lat latitud"))
HOLE = Role(
    note("hole"),
    _words(
        "hole holeid bhid dhid drillhole drillholeid borehole boreholeid holename holeno "
        "holenumber dh ddh sondaje idsondaje sondajeid nombresondaje sondeo pozo idpozo taladro "
        "barreno perforacion well wellid"
    ),
)
# Enough in a drillhole table, which must name its holes; too loose for a table of samples.
ANY_HOLE = Role(HOLE.label, (*HOLE.names, "collar", "collarid", "name", "nombre", "id", "codigo"))
FROM = Role(
    note("from"),
    _words("depthfrom from desde fromdepth mfrom sampfrom geolfrom de inicio start top"),
)
TO = Role(note("to"), _words("depthto to hasta todepth mto sampto geolto a fin final end bottom"))
STATION = Role(
    note("depth of the survey"),
    _words(
        "at depth profundidad prof distance distancia md measureddepth surveydepth dist depthfrom "
        "from desde"
    ),
)
END = Role(
    note("length of the hole"),
    _words(
        "maxdepth totaldepth finaldepth enddepth holedepth eoh td depth length totallength "
        "holelength profundidad profundidadtotal profundidadmaxima prof largo longitud"
    ),
)
AZIMUTH = Role(note("azimuth"), _words("azimuth azimut az azi azim azm brg bearing rumbo"))
DIP = Role(note("dip"), _words("dip inclinacion inclination manteo buzamiento incl inc plunge"))
DENSITY = Role(
    note("density"), _words("density densidad sg specificgravity bulkdensity dens pesoespecifico")
)
CATEGORY = Role(
    note("category"),
    _words("domain dominio lithology litologia lith lito litho rock roca rocktype ug"),
)


def _side(axis: str) -> tuple[str, ...]:
    forms = "d{} {}inc {}size size{} {}siz dim{} {}dim {}length length{} tamano{} tam{} lado{}"
    return tuple(form.format(axis) for form in forms.split())


SIDES = tuple(Role(note("block's side along {axis}", axis=axis), _side(axis)) for axis in "xyz")
