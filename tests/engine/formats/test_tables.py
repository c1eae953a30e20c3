import contextlib
import csv
import io
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orestat.engine import (
    FileError,
    InputError,
    LimitError,
    OrestatError,
    Table,
    read_table,
    read_values,
    samples_from_table,
    write_table,
)
from orestat.engine.formats.decoding import decode
from orestat.engine.formats.tables import plainlines
from orestat.engine.formats.tables.reader import parse_table
from support import said, table

CLEAN = "Sondaje,Este,Norte,Ley Año\nA 1,1234.5,2000,0.25\nÑ2,1300,2100.75,1.125\n"
FORMS = {
    "semicolons": "Sondaje;Este;Norte;Ley Año\nA 1;1234,5;2000;0,25\nÑ2;1300;2100,75;1,125\n",
    "grouped": "Sondaje;Este;Norte;Ley Año\nA 1;1.234,5;2.000;0,25\nÑ2;1.300;2.100,75;1,125\n",
    "grouped by spaces": (
        "Sondaje;Este;Norte;Ley Año\nA 1;1 234,5;2\u00a0000;0,25\nÑ2;1 300;2 100,75;1,125\n"
    ),
    "quoted": '"Sondaje","Este","Norte","Ley Año"\n"A 1","1,234.5","2,000","0.25"\n'
    '"Ñ2", "1,300", "2,100.75","1.125"',
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "spaces": 'Sondaje  Este Norte "Ley Año"\n"A 1"  1234.5 2000 0.25\n Ñ2 1300 2100.75 1.125 \n',
    "carriage returns": CLEAN.replace("\n", "\r"),
    "windows": CLEAN.replace("\n", "\r\n"),
    "titles": "Campaign 2024, north zone\nExported,2024\n\n" + CLEAN,
    "padded title": "Assays,,,\n,,,\n" + CLEAN,
    "units": CLEAN.replace("Año\n", "Año\n,(m),(m),%\n"),
    "blanks": (
        ",Sondaje,Este,,Norte,Ley Año,\n"
        "\n"
        ",A 1,1234.5,,2000,0.25,\n"
        ",,,,,,\n"
        ",Ñ2,1300,,2100.75,1.125,\n"
        "\n"
    ),
    "stray spaces": CLEAN.replace(",", " , "),
    "declared": "sep=;\n" + CLEAN.replace(",", ";"),
    "repeated header": CLEAN.replace("Ñ2", "Sondaje,Este,Norte,Ley Año\nÑ2"),
    "exponents": CLEAN.replace("1234.5", "1.2345E+03").replace("0.25", "+.25"),
}


def content(read):
    samples = samples_from_table(read, "ley ano")
    return samples.holes.tolist(), samples.coordinates.tolist(), samples.values.tolist()


EXPECTED = ["A 1", "Ñ2"], [[1234.5, 2000], [1300, 2100.75]], [0.25, 1.125]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_clean_files_result(tmp_path, form, encoding):
    (tmp_path / "t.csv").write_bytes(FORMS[form].encode(encoding))
    assert content(read_table(tmp_path / "t.csv")) == EXPECTED


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_workbook_with_a_title_reads_like_the_clean_file(tmp_path, suffix):
    ogr = pytest.importorskip("osgeo.ogr")
    book = ogr.GetDriverByName(suffix.upper()).CreateDataSource(str(tmp_path / f"t.{suffix}"))
    for name in ("First", "Second"):
        sheet = book.CreateLayer(name)
        for title in ("Campaign 1", " ", "  ", "   "):
            sheet.CreateField(ogr.FieldDefn(title))
        for cells in csv.reader(io.StringIO(CLEAN if name == "Second" else "a,b\n1,2")):
            row = ogr.Feature(sheet.GetLayerDefn())
            for place, cell in enumerate(cells):
                row.SetField(place, cell)
            sheet.CreateFeature(row)
    del row, sheet, book
    assert content(read_table(tmp_path / f"t.{suffix}", "second")) == EXPECTED
    assert "the first is read" in said(read_table(tmp_path / f"t.{suffix}").notes)


def test_a_gslib_file_is_known_by_its_content():
    read = table("Some, title|3|X location|y|Cu (%)|1 2 0.5|3 4|1.5D+00")
    assert samples_from_table(read, "cu").values.tolist() == [0.5, 1.5]
    assert read.row_numbers.tolist() == [6, 7]


def test_text_in_a_number_column_is_counted_by_kind():
    values, notes = read_values(
        table("a,cu|1,NS|1,n/a|1,< 0.01|1,>10|1,0.5|1,|1,-99|1,1e21|1,O.5"), "cu"
    )
    np.testing.assert_array_equal(values, [np.nan, np.nan, 0.005, 10, 0.5, *[np.nan] * 4])
    assert [note.values["count"] for note in notes] == [3, 1, 1, 2]
    assert notes[0].is_warning, "a mistyped number is worse than NS"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('a,cu|1,"1,234"|2,"2,500"', "row 2, column cu: '1,234' could be 1234 or 1.234"),
        ("a,cu|1,0,5|2,0,7", "line 2: there are 3 cells under a header of 2"),
        ('a,b,cu|1,"x,0.5|2,3,0.7|3,4,0.9', "line 2: a quote is opened"),
        ("a b cu|1 2 3|4 6|7 8 9", "line 3: a cell is lacking"),
        ("1,2,3|4,5,6", "no row of column names"),
        ("a,cu", "no rows"),
        (" |", "is empty"),
        ("title|2|x|cu|1 2|3", "GSLIB file of 2 columns"),
        ("a,cu|1,5%|2,30ppm", "mixes the units"),
    ],
)
def test_an_ambiguous_or_broken_file_gets_its_cause(text, message):
    with pytest.raises((FileError, InputError), match=message):
        read_values(table(text), "cu")


def test_rows_are_numbered_as_the_lines_of_their_file():
    assert table('Title||hole,note,cu|A,"two|lines",1||B,x,2').row_numbers.tolist() == [4, 7]


def test_files_past_the_limits_or_not_text_are_refused(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(2**30 + 1)
    with pytest.raises(LimitError, match="limit is 1,073,741,824"):
        read_table(tmp_path / "big.csv")
    with pytest.raises(LimitError, match="2,001 columns"):
        table(",".join(f"c{i}" for i in range(2001)) + "|" + ",".join("1" * 2001))
    with pytest.raises(FileError, match="not a text file"):
        decode(b"PK\x03\x04\x14\x00\x06\x00" + bytes(range(256)), "t.csv")


PIECES = [
    "x",
    "y",
    "cu",
    ",",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\n",
    "\r",
    '"',
    "'",
    "1",
    "2",
    "0.5",
    "1,5",
    "<",
    "-",
    "e9",
    "#",
    "sep=",
    "ñ",
    "\0",
    "=",
]


@settings(max_examples=600)
@given(
    st.lists(st.sampled_from(PIECES), max_size=30).map(lambda parts: "".join(parts).encode())
    | st.binary(),
    st.sampled_from([b"", b"x,y,cu\n1,2,", b"t\n2\nx\ny\n1"]),
)
def test_any_bytes_give_a_table_or_our_error(content, start):
    with contextlib.suppress(OrestatError):
        read = parse_table(decode(start + content, "t")[0], "t")
        assert all(len(read_values(read, name)[0]) == len(read) for name in read.columns)
        assert np.isfinite(samples_from_table(read, "cu").values).all()


@given(
    st.lists(
        st.tuples(st.text('ab=+@,;"ñ \n', max_size=6).map(str.strip), st.floats(-1e9, 1e9)),
        min_size=1,
        max_size=6,
    )
)
def test_a_written_table_reads_back(tmp_path_factory, rows):
    path, (names, values) = tmp_path_factory.getbasetemp() / "written.csv", zip(*rows)
    write_table(
        path,
        Table(
            "t",
            {"hole": np.array(names, object), "x": np.array(values), "y": np.full(len(rows), 0.5)},
        ),
    )
    read = read_table(path)
    assert (tuple(read["hole"]), tuple(map(float, read["x"]))) == (names, values)


@pytest.mark.parametrize("names", [["text"], ["double"], ["text", "double", "single", "n", "flag"]])
def test_a_table_is_written_as_the_csv_module_writes_its_cells(tmp_path, names):
    texts = ["", 'a "b"', "c,d", "e\nf", "g\rh", " i ", "c,d"]
    numbers = np.array([0.0, -0.0, np.nan, 0.1, 1e22, -np.inf, 0.1])
    words = ["0", "-0", "", "0.1", "1e+22", "-inf", "0.1"]
    columns = {
        "text": (np.array(texts, object), texts),
        "double": (np.column_stack([numbers, numbers])[:, 0], words),
        "single": (numbers.astype(np.float32), words),
        "n": (np.arange(-3, 4), range(-3, 4)),
        "flag": (np.arange(7) < 1, [True, *[False] * 6]),
    }
    write_table(tmp_path / "t.csv", Table("t", {name: columns[name][0] for name in names}))
    expected = io.StringIO()
    rows = zip(*(columns[name][1] for name in names))
    csv.writer(expected, lineterminator="\n").writerows([names, *rows])
    assert (tmp_path / "t.csv").read_bytes().decode() == expected.getvalue()


def test_one_stray_comma_does_not_turn_a_columns_decimals_into_thousands():
    with pytest.raises(InputError, match=r"'1\.234' could be"):
        read_values(table("x;y;au|1.5;2.5;1.234|2.5;2.5;0,5"), "au")
    assert read_values(table("x;y;au|1,5;2,5;1.234|2,5;2,5;0,5"), "au")[1][0].is_warning


def test_a_row_of_totals_is_counted_and_full_width_digits_and_a_stray_byte_are_read():
    read = table("hole,x,cu|A,1,\uff12.5|Total,1,2.5")
    assert (read_values(read, "cu")[0].tolist(), read.notes[0].values["count"]) == ([2.5], 1)
    assert decode("Añó ñé,".encode() + b"\xe9", "t")[0] == "Añó ñé,é"


ODD_LINES = ["", " ", ",,", "# a remark", "#1,2,3", "Total,9,9", " x, y, cu", "7,8", "'01', 5 ,=1"]


@given(st.lists(st.tuples(st.integers(0, 400), st.sampled_from(ODD_LINES)), max_size=5))
def test_a_file_with_no_quotes_reads_as_the_csv_module_reads_it(odd):
    lines = [f"{row}.5,{-row},{row % 7 or ''}" for row in range(400)]
    for place, line in odd:
        lines.insert(place, line)
    body = "\n".join(["1,2,3", *lines])
    with mock.patch.object(plainlines, "RUN_CHARACTERS", 100):
        plain = parse_table(f"x,y,cu\n{body}", "t")
    quoted = parse_table(f'"x",y,cu\n{body}', "t")
    assert plain.row_numbers.tolist() == quoted.row_numbers.tolist()
    assert said(plain.notes) == said(quoted.notes)
    for name in ("x", "y", "cu"):
        assert plain[name].tolist() == quoted[name].tolist()
