import numpy as np
import pytest

from orestat.engine import InputError, read_assays, read_drillholes
from orestat.engine.tables.units import guess_grade_unit, unit_in_name
from support import table

NAMES = {
    "%": "CU_pct|Cu (%)|cu_percent|Ley Cu porc|CUPCT|Fe pourcent",
    "g/t": "AU_gpt|Au g/t|Au_g_per_t|Au (grams per tonne)|AUGT|Oro gr/ton",
    "ppm": "Mo_ppm|As (mg/kg)|Au \u00b5g/g",
    "ppb": "Au_PPB|Au ug/kg|Au (mg/t)",
    "oz/t": "Au_opt|Au_oz_per_ton|Ag oz/t|AuOPT",
    "": "CU|copper|length|weight|optimum|Mg|value_per_block",
}


@pytest.mark.parametrize(
    ("unit", "name"), [(unit, name) for unit, names in NAMES.items() for name in names.split("|")]
)
def test_a_name_states_its_unit(unit, name):
    assert unit_in_name(name) == unit


def test_depths_in_feet_with_collars_in_metres_are_refused():
    holes = read_drillholes(table("hole,x (m),y (m),z (m)|A,0,0,0"))
    with pytest.raises(InputError, match=r"from \(ft\) is in another unit"):
        read_assays(holes, table("hole,from (ft),to (ft),cu|A,0,1,1"), ["cu"])


@pytest.mark.parametrize("name", ["Ouro", "Or", "Prata", "Argent", "AuFA", "AUCUT", "PGE", "4E"])
def test_precious_metals_are_assumed_in_grams_a_tonne_however_they_are_named(name):
    assert guess_grade_unit(name, np.array([0.5, 1, 3])) == "g/t"
