"""What a grid holds, as far as its description and its values show."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Notes, note, warning
from ..tables.units import GRADE_FRACTIONS, unit_in_name
from ..text.scanner import fold
from .blocks import VARIANCE_NAME, Variable

PER_TONNE, PER_BLOCK = "per tonne", "per block"  # the units of money
LABELS = {
    "money": note("returns, costs or values"),
    "grade": note("grades"),
    "density": note("densities"),
    "proportion": note("proportions"),
    "probability": note("probabilities"),
    "variance": note("variances"),
    "scores": note("normal scores"),
    "categories": note("categories"),
    "flag": note("categories"),  # coded 0 and 1, so that they also serve as numbers
    "elevation": note("elevations"),
    "thickness": note("thicknesses"),
    "tonnes": note("tonnes or volumes"),
    "angles": note("angles"),
    "mask": note("an empty grid's ones"),
    "diagnostics": note("diagnostics of an estimate"),
}
_OUR_NAMES = {
    (VARIANCE_NAME, "variance"): "variance",
    ("grid", "grid"): "mask",
    ("orientation", "azimuth"): "angles",
    ("proportion", "proportion"): "proportion",
}
# A word of these decides alone: cu_var is a variance, and no grade.
_DECISIVE_WORDS = {
    "variance": "var|varian(ce|za|cia)|[os]?k(rig(e|ing)?)?(v|var|variance)|estvar|std|stdev",
    "scores": "n?scores?|nscr|ns|gauss(ian[ao]?|ien(ne)?)?",
    "probability": "prob|probabili(ty|dad|dade|te)",
    "proportion": "prop|propor(tion|cion|cao)|frac|frac(tion|cion|cao)|partial|parcial",
}
_WORDS = {
    "density": r"\w*densi(ty|dad|dade|te)|den|dens|d?bd|sg|rd|isbd|rho|gravity|especifico",
    "grade": "t?(cu|au|ag|zn|pb|ni|co|mo|fe|mn|sn|sb|pt|pd|li|cr|ti|mg|al|ca|bi|hg)"
    "(t|s|tot|eq|cn|pct|ppm|ppb|gt|gpt|ok|id|idw|nn)?|(si|al|fe|ti|mg|ca|mn|cr|li|na)o|treo|"
    "copper|cobre|cuivre|gold|oro|ouro|silver|plata|prata|zinc|lead|plomo|nickel|iron|hierro|"
    "ferro|grades?|ley|leyes|teor|teneur",
    "categories": "facies|codes?|codigo|rock(type|code)?|roca|lith(o|ology)?|lito(logia)?|"
    "domains?|dominios?|zon[ea]s?|clas[se]|classes|ug",
    "elevation": "elev|eleva(tion|cion|cao)|topo|topogra(phy|fia|phie)|dem|dtm|mdt|rl|cota|"
    "surface|superficie|terrain|terreno|dsm|srtm|lidar",
    "thickness": "thick|thickness|potencia|espesor|espessura|epaisseur",
    "tonnes": "tonnes|tons|tonnage|toneladas|tonelaje|mass|volume|volumen",
}
# Symbols that are words or initials too count only as the whole name, or as a formula's start.
_LONE_SYMBOL = re.compile(r"(as|[kpsuvwc])(\d?o\d?)?|(al|fe|cr|li|na)2o\d?")
_CODE = re.compile(r"-[1-9]|-10{2,}|-3276[78]|-?99+(\.9+)?|-9\.9+|-0\.99+")


class Contents(NamedTuple):
    """`kinds` are keys of `LABELS`, and none if nothing shows. A name alone is never certain."""

    kinds: tuple[str, ...]
    is_certain: bool = False


def kinds_in_name(name: str) -> tuple[str, ...]:
    parted = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name)
    words = {word for form in (name, parted) for word in re.findall("[a-z]+", fold(form))}
    is_symbol = _LONE_SYMBOL.fullmatch(fold(name))
    for patterns in (_DECISIVE_WORDS, _WORDS):
        kinds = [
            kind
            for kind, pattern in patterns.items()
            if any(re.fullmatch(pattern, word) for word in words)
        ]
        if kinds:
            return tuple(kinds)
    return ("grade",) if is_symbol else ()


def contents_of(variable: Variable) -> Contents:
    if variable.categories:
        return Contents(("flag" if set(variable.categories) <= {0, 1} else "categories",), True)
    if variable.name in (VARIANCE_NAME, "diagnostics"):
        return Contents(("variance" if variable.name == VARIANCE_NAME else "diagnostics",), True)
    if variable.unit in (PER_TONNE, PER_BLOCK):
        return Contents(("money",), True)
    if variable.unit == "probability":
        return Contents(("probability",), True)
    first = variable.members[0].removesuffix(" (slice)") if variable.members else ""
    if (variable.name, first) in _OUR_NAMES:
        return Contents((_OUR_NAMES[variable.name, first],), True)
    # A slice of a summary keeps the grade's name, and only its member tells what it is.
    for start, kind in (
        (("variance", "width of the"), "variance"),
        (("probability ",), "probability"),
        (("tonnes above", "metal above"), "tonnes"),
    ):
        if first.startswith(start) and first != variable.name:
            return Contents((kind,))
    kinds = kinds_in_name(variable.name)
    if variable.unit in GRADE_FRACTIONS or unit_in_name(variable.name):
        # ore_pct may be a part of the block, but cu_pct is a grade.
        return Contents(kinds or ("grade",), kinds == ("grade",))
    return Contents(kinds)


def code_warnings(name: str, values: Array, is_signed: bool = False) -> Notes:
    """Warn of values such as -1, -99 or 9999 that stand for "no value". `values` has no NaN.

    Where true values may be negative, a code must lie far from all of them.
    """
    if len(values) == 0:
        return ()
    negatives = np.unique(values[values < 0])
    whole = negatives[(negatives % 1 == 0) | (negatives == negatives[:1])]
    suspects = {*whole[:3], *whole[-3:], values.max()}
    codes = [own for own in sorted(suspects) if _CODE.fullmatch(f"{own:.6g}")]
    if not codes:
        return ()
    others = values[~np.isin(values, codes)]
    reach = float(np.abs(others).max()) if len(others) else 0.0
    is_signed = is_signed or bool(len(others) and (others < 0).mean() > 0.2)
    found = []
    for code in codes:
        count = int((values == code).sum())
        if code > 0:
            is_code = len(others) > 0 and code > (2 if code > 900 else 5) * reach
        else:
            is_code = not is_signed or (code <= -99 and code < 2 * others.min(initial=0) - 90)
        if is_code:
            found.append(
                warning(
                    "{name}: {count:,} blocks ({share:.1%}) are exactly {code:g}, which looks "
                    "like a code for no value, and count as that value. If it is one, import the "
                    "model with it in MISSING, or make it the raster's NoData.",
                    name=name,
                    count=count,
                    share=count / len(values),
                    code=float(code),
                )
            )
    return tuple(found)
