import contextlib
import struct
import zipfile

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from workbook_support import (
    LINKS,
    MAIN,
    compound_file,
    letters,
    ods_parts,
    record,
    wide,
    write_workbook,
    write_zip,
    xls_stream,
    xlsx_parts,
)

from orestat.engine import (
    FileError,
    LimitError,
    OrestatError,
    read_table,
    read_values,
    samples_from_table,
)
from orestat.engine.formats.tables import zippedxml
from orestat.engine.formats.tables.numberformats import shown_number
from support import said

KINDS = ["xlsx", "xls", "ods"]
PLAIN = [["hole", "x", "y", "cu"], ["A", 10, 20.5, 0.5], ["Ñ2", 30, 40, 1.25]]
CELLS = {"hole": ["A", "Ñ2"], "x": ["10", "30"], "y": ["20.5", "40"], "cu": ["0.5", "1.25"]}
each_kind = pytest.mark.parametrize("kind", KINDS)


@pytest.fixture
def book(tmp_path):
    def read(kind, rows, sheet="", **options):
        sheets = rows if isinstance(rows, dict) else {"Assays": rows}
        return read_table(write_workbook(tmp_path / f"t.{kind}", sheets, **options), sheet)

    return read


def cells_of(table):
    return {name: column.tolist() for name, column in table.columns.items()}


def graded(*cells, name="cu"):
    return [["x", "y", name], *([row, row, cell] for row, cell in enumerate(cells))]


@each_kind
@pytest.mark.parametrize("name", ["CU_pct", "cu"])
def test_percent_cells_are_read_as_shown_and_give_their_unit(book, kind, name):
    table = book(kind, graded(*((v, "0.00%") for v in (0.005, 0.07, 0.01234, -99)), name=name))
    samples = samples_from_table(table, name)
    assert (samples.values.tolist(), samples.unit) == ([0.5, 7, 1.234], "%")
    assert not any(note.is_warning for note in table.notes)


@each_kind
def test_a_percent_sign_in_quotes_gives_the_unit_and_does_not_scale(book, kind):
    samples = samples_from_table(book(kind, graded((0.5, '0.00"%"'), (2, '0.00"%"'))), "cu")
    assert (samples.values.tolist(), samples.unit) == ([0.5, 2], "%")


@each_kind
def test_a_percent_column_warns_of_plain_cells_and_of_another_unit_in_its_name(book, kind):
    table = book(kind, graded((0.005, "0.00%"), 0.007, "<0.02", 0, name="Mo_ppm"))
    assert read_values(table, "Mo_ppm")[0].tolist() == [0.5, 0.007, 0.01, 0]
    warnings = said(note for note in table.notes if note.is_warning)
    assert "says ppm" in warnings and "1 (rows 3)" in warnings


@each_kind
def test_depths_with_words_are_numbers_and_padded_holes_keep_their_zeros(book, kind):
    rows = [["hole", "from", "to"], [(7, "000"), (0, '0.00" mts"'), (12.345, '0.00" mts"')]]
    table = book(kind, rows)
    assert table["hole"].tolist() == ["007"] and not table.units
    assert [read_values(table, name)[0][0] for name in ("from", "to")] == [0, 12.345]


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (0.005, "0%", "0.5 %"),
        (0.005, r"0.00\%", "0.005 %"),
        (0.005, "0.00_%", "0.005"),
        (0.005, "0.00\\ %;[Red]\\-0.00\\ %", "0.5 %"),
        (0, '0.0%;-0.0%;"-"', "0 %"),
        (-0.01, "0.0%;0.0", "-0.01"),
        (0.00005, '[<0.0001]"<0.01%";0.00%', "0.005 %"),
        (2, "[<1]0%;0.0", "2"),
        (0.5, '0.00";"%', "50 %"),
        (1.5, '0.00" g/t"', "1.5 g/t"),
        (12.5, "0.00\\ \\m", "12.5"),
        (12.5, "0.00 m", "12.5"),
        (12.5, 'General" mts"', "12.5"),
        (12.5, "[Red][$S/-280A]#,##0", "12.5"),
        (12.5, "0.00E+00", "12.5"),
        (12.5, "# ?/?", "12.5"),
        (12.5, ";;;", "12.5"),
        (12.5, "000", "12.5"),
        (7225653.38, '#,##0,"k"', "7225653.38"),
        (7225653, "0\\ 000\\ 000", "7225653"),
        (0.1 + 0.2, "@", "0.3"),
        (7, '"DH-"000', "DH-007"),
        (1234, "\\D\\H000", "DH1234"),
        (21007, "00\\-000", "21-007"),
        (45, '"N"000', "45"),
        (45352, "dd/mm/yy", "2024-03-01"),
        (45352.5, "[$-340A]d\\-mmm\\-yyyy\\ h:mm;@", "2024-03-01 12:00:00"),
        (59, "yyyy-mm-dd", "1900-02-28"),
        (1.5, "[h]:mm:ss.00", "36:00:00"),
    ],
)
def test_only_a_percentage_a_date_or_a_label_changes_what_is_stored(value, code, shown):
    assert shown_number(value, code).replace("\u202f", " ") == shown


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_built_in_formats_are_known_by_their_numbers(book, kind):
    table = book(kind, [["a", "b", "c", "d"], [(0.25, 9), (0.25, 10), (45352, 14), (0.25, 4)]])
    assert [own[0] for own in cells_of(table).values()] == ["25", "25", "2024-03-01", "0.25"]


def test_dates_may_count_from_1904(tmp_path, book):
    sheets = {"S": graded((43890, 14))}
    assert book("xls", sheets, shared=record(0x22, b"\1\0"))["cu"][0] == "2024-03-01"
    parts = xlsx_parts(sheets)
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("Pr/", 'Pr date1904="1"/')
    assert read_table(write_zip(tmp_path / "t.xlsx", parts))["cu"][0] == "2024-03-01"


FAR_FORMATS = [
    ("xlsx", '<row r="65536"><c r="A65536" s="0"/></row>'),
    ("xlsx", '<row r="1048576" ht="30" customHeight="1"/>'),
    ("xlsx", '<row r="9"><c r="XFD9" t="inlineStr"><is><t> </t></is></c></row>'),
    ("xls", record(0x201, struct.pack("<3H", 65535, 255, 0))),
    (
        "ods",
        '<table:table-row table:number-rows-repeated="1048573"><table:table-cell '
        'table:style-name="c0" table:number-columns-repeated="16384"/></table:table-row>',
    ),
]


@pytest.mark.parametrize(("kind", "more"), FAR_FORMATS, ids=range(len(FAR_FORMATS)))
def test_formats_far_from_the_table_change_nothing(book, kind, more):
    table = book(kind, PLAIN, more_rows=more)
    assert cells_of(table) == CELLS and not table.notes


def test_a_header_coloured_to_the_last_column_changes_nothing(tmp_path):
    parts, sheet = xlsx_parts({"S": PLAIN}), "xl/worksheets/sheet1.xml"
    coloured = "".join(f'<c r="{letters(n)}1" s="0"/>' for n in range(4, 16_384))
    parts[sheet] = parts[sheet].replace("</row>", coloured + "</row>", 1)
    assert cells_of(read_table(write_zip(tmp_path / "t.xlsx", parts))) == CELLS


def test_a_remark_in_the_last_column_is_one_more_column(book):
    table = book("xlsx", [PLAIN[0], [*PLAIN[1], *[None] * 16_379, "check"], PLAIN[2]])
    assert list(cells_of(table).values()) == [*CELLS.values(), ["check", ""]]


@each_kind
def test_a_long_gap_refuses_no_sheet_and_rows_keep_their_numbers(book, kind):
    sheets = {"Assays": PLAIN, "Gap": [*PLAIN[:2], *[[]] * 20_000, PLAIN[2]]}
    assert cells_of(book(kind, sheets)) == CELLS
    gapped = book(kind, sheets, "gap")
    assert (cells_of(gapped), gapped.row_numbers.tolist()) == (CELLS, [2, 20_003])


@each_kind
def test_a_hidden_sheet_is_read_only_by_name_or_for_want_of_another(book, kind):
    sheets = {"Empty": [], "Old": graded(9), "Assays": PLAIN}
    table = book(kind, sheets, hidden=["Old"])
    assert cells_of(table) == CELLS and "only by name: Old" in said(table.notes)
    assert book(kind, sheets, "Old", hidden=["Old"])["cu"].tolist() == ["9"]
    assert book(kind, sheets, hidden=["Old", "Assays"])["cu"].tolist() == ["9"]
    with pytest.raises(FileError, match=r"no sheet 'Empty' with data.*Old, Assays"):
        book(kind, sheets, "Empty")


def test_a_cover_sheet_is_refused_with_the_way_to_the_other_sheets(book):
    with pytest.raises(FileError, match=r"no rows.*sheets Cover, Assays.*layername="):
        book("xlsx", {"Cover": [["Campaign 3"]], "Assays": PLAIN})


def test_a_merged_title_is_skipped_and_a_hole_merged_down_names_each_row(book):
    rows = [["Campaign 3"], [], PLAIN[0], PLAIN[1], [None, *PLAIN[2][1:]]]
    merges = '<mergeCells><mergeCell ref="A1:D2"/><mergeCell ref="A4:A5"/></mergeCells>'
    spans = record(0xE5, struct.pack("<9H", 2, 0, 1, 0, 3, 3, 4, 0, 0))
    for table in book("xlsx", rows, after=merges), book("xls", rows, more_rows=spans):
        assert cells_of(table) == {**CELLS, "hole": ["A", "A"]}


def test_xlsx_gives_rich_text_cached_results_and_errors(book):
    strings = (
        "<si><r><t>ho</t></r><r><rPr><b/></rPr><t>le</t></r><rPh><t>no</t></rPh></si>"
        "<si><t>cu_x000D_</t></si>"
    )
    results = [
        "><f>1/4</f><v>0.25</v>",
        ' t="str"><f>"NS"</f><v>NS</v>',
        ' t="e"><f>1/0</f><v>#DIV/0!</v>',
        ' t="b"><v>1</v>',
        ' t="d"><v>2024-03-01T00:00:00Z</v>',
        "><f>1+1</f><v/>",
    ]
    hole = '<c t="inlineStr"><is><r><t>A</t></r><r><t>1</t></r></is></c>'
    rows = '<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>'
    rows += "".join(f"<row>{hole}<c{result}</c></row>" for result in results)
    table = book("xlsx", rows, strings=strings)
    shown = ["0.25", "NS", "#DIV/0!", "1", "2024-03-01", ""]
    assert cells_of(table) == {"hole": ["A1"] * 6, "cu": shown}
    assert "saved with no result, taken as blank: 1." in said(table.notes)


def test_strict_ooxml_with_prefixes_and_absolute_paths_reads_the_same(tmp_path):
    parts = {
        name.upper(): text.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
        .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
        .replace('Target="', 'Target="/xl/')
        .replace("<", "<x:")
        .replace("<x:/", "</x:")
        .replace("xmlns=", "xmlns:x=")
        for name, text in xlsx_parts({"S": PLAIN}).items()
    }
    assert cells_of(read_table(write_zip(tmp_path / "t.xlsx", parts))) == CELLS


def test_xls_gives_packed_numbers_split_strings_cached_results_and_errors(book):
    def at(row, column, kind, content):
        return record(kind, struct.pack("<3H", row, column, 0) + content)

    # The second string starts in narrow letters with a run of rich text, and goes on in wide ones.
    strings = record(0xFC, struct.pack("<2I", 3, 3) + wide("x") + b"\3\0\x08\1\0a")
    strings += record(0x3C, b"\1" + "ño".encode("utf-16-le") + bytes(4) + wide("cu"))
    cells = b"".join(at(0, n, 0xFD, struct.pack("<I", n)) for n in range(3))
    # -5 as an integer, 12345 in hundredths, and the high half of the double 1.5.
    cells += at(
        1, 0, 0xBD, struct.pack("<iHiHIH", -5 << 2 | 2, 0, 12345 << 2 | 3, 0, 0x3FF8 << 16, 2)
    )
    cells += at(2, 0, 6, struct.pack("<d8x", 0.25))
    cells += at(2, 1, 6, bytes(6) + b"\xff\xff" + bytes(8)) + record(0x207, wide("NS"))
    cells += at(2, 2, 6, b"\2\0\7\0\0\0\xff\xff" + bytes(8))
    chart = record(0x809, bytes(16)) + at(1, 0, 0x203, struct.pack("<d", 9)) + record(10)
    assert cells_of(book("xls", cells + chart, shared=strings)) == {
        "x": ["-5", "0.25"],
        "año": ["123.45", "NS"],
        "cu": ["1.5", "#DIV/0!"],
    }


def test_the_oldest_xls_that_databases_export_is_read(tmp_path):
    stream = record(9, b"\2\0\x10\0") + record(0x1E, b"\7General") + record(0x1E, b"\0020%")
    stream += record(4, bytes(7) + b"\3A\xf1o") + record(4, b"\0\0\1\0\0\0\0\2cu")
    stream += record(2, b"\1\0\0\0\0\0\0\7\0")
    stream += record(3, b"\1\0\1\0\0\1\0" + struct.pack("<d", 0.02))
    (tmp_path / "t.xls").write_bytes(stream + record(10))
    assert cells_of(read_table(tmp_path / "t.xls")) == {"Año": ["7"], "cu": ["2"]}


def test_ods_gives_repeats_dates_errors_and_a_columns_style_but_no_comments(book):
    def row(*cells, more=""):
        inner = "".join(f"<table:table-cell {cell}</table:table-cell>" for cell in cells)
        return f"<table:table-row {more}>{inner}</table:table-row>"

    number = 'office:value-type="float" office:value="{}"'.format
    comment = "<office:annotation><text:p>Ask</text:p></office:annotation>"
    rows = '<table:table-column table:default-cell-style-name="c1"/>' + row(
        "><text:p>hole</text:p>",
        f"> {comment}<text:p>c<text:span>u</text:span></text:p>",
        "><text:p>drilled<text:s/>on</text:p>",
    )
    repeated = number(2) + ' table:number-columns-repeated="2">'
    rows += row(number(7) + ">", repeated, more='table:number-rows-repeated="2"')
    rows += row(
        number(8) + ">",
        number(0) + ' table:formula="of:=1/0"><text:p>#DIV/0!</text:p>',
        'office:value-type="date" office:date-value="2024-03-01"><text:p>1/3/24</text:p>',
    )
    assert cells_of(book("ods", {"S": rows, "Styles": [[(1, "000")]]})) == {
        "hole": ["007", "007", "008"],
        "cu": ["2", "2", "#DIV/0!"],
        "drilled on": ["2", "2", "2024-03-01"],
    }


def test_a_workbook_is_known_by_its_content_whichever_ending_it_has(tmp_path):
    assert cells_of(read_table(write_zip(tmp_path / "t.xls", xlsx_parts({"S": PLAIN})))) == CELLS
    (tmp_path / "t.xls").write_text("\n".join("\t".join(map(str, row)) for row in PLAIN), "utf-8")
    assert cells_of(read_table(tmp_path / "t.xls")) == CELLS


def test_a_workbook_with_a_password_says_so(tmp_path):
    (tmp_path / "t.xlsx").write_bytes(compound_file(bytes(99), "EncryptedPackage"))
    write_workbook(tmp_path / "t.xls", {"S": PLAIN}, shared=record(0x2F, bytes(6)))
    manifest = {"META-INF/manifest.xml": "<m:manifest><m:encryption-data/></m:manifest>"}
    write_zip(tmp_path / "t.ods", {**ods_parts({}), **manifest})
    for kind in KINDS:
        with pytest.raises(FileError, match=f"t.{kind} is protected by a password"):
            read_table(tmp_path / f"t.{kind}")


@each_kind
@pytest.mark.parametrize("share", [0, 0.01, 0.5, 0.9])
def test_a_workbook_cut_short_is_refused(tmp_path, kind, share):
    path = write_workbook(tmp_path / f"t.{kind}", {"S": graded(*range(200))})
    path.write_bytes(path.read_bytes()[: int(share * path.stat().st_size)])
    with pytest.raises(FileError, match="damaged or cut short"):
        read_table(path)


@pytest.mark.parametrize(
    "sheet",
    [
        '<!DOCTYPE w [<!ENTITY a "lol"><!ENTITY b "&a;&a;">]><w><row><c><v>&b;</v></c></row></w>',
        "<a>" * 300 + "</a>" * 300,
        f'<a b="{"c" * 5_000_000}"/>',
    ],
    ids=["entities", "depth", "an endless tag"],
)
def test_xml_that_would_swell_is_refused(tmp_path, sheet):
    parts = {**xlsx_parts({"S": PLAIN}), "xl/worksheets/sheet1.xml": sheet}
    with pytest.raises(FileError, match="damaged"):
        read_table(write_zip(tmp_path / "t.xlsx", parts))


def test_a_workbook_that_unpacks_past_the_limits_is_refused(book, monkeypatch):
    endless = FAR_FORMATS[-1][1].replace("/></", "><text:p>1</text:p></table:table-cell></")
    with pytest.raises(LimitError, match="over 50,000,000 cells"):
        book("ods", PLAIN, more_rows=endless)
    monkeypatch.setattr(zippedxml, "MAX_FILE_BYTES", 10_000)
    with pytest.raises(LimitError, match=r"unpacks to .* the limit is 10,000"):
        book("xlsx", PLAIN, after=" " * 10_000)


NUMBERS = st.integers(-(10**12), 10**12).flatmap(
    lambda digits: st.integers(0, 12).map(lambda places: float(f"{digits}e-{places}"))
)


@each_kind
@settings(max_examples=30)
@given(st.lists(st.tuples(st.text("abñ<&€𝄞", min_size=1), NUMBERS), min_size=1, max_size=60))
def test_what_is_written_is_read_back(tmp_path_factory, kind, rows):
    path = tmp_path_factory.getbasetemp() / f"written.{kind}"
    cells = [[name, value, (value, '0.00" mts"')] for name, value in rows]
    table = read_table(write_workbook(path, {"S": [["hole", "x", "y"], *cells]}))
    assert table["hole"].tolist() == [name for name, _ in rows]
    for name in "xy":
        assert np.array(table[name], float).tolist() == [value for _, value in rows]


@given(st.floats(), st.text('0#?.,%;"\\[]<>=1_*-/ hmsdyE@General', max_size=20))
def test_any_format_shows_any_number(value, code):
    shown = shown_number(value, code)
    if np.isfinite(value) and abs(value) < 1e300 and not set(code) & set('%hmsdy-"\\eErGanl'):
        assert float(shown) == pytest.approx(value, rel=1e-14)
    assert shown


@each_kind
@settings(max_examples=150)
@given(st.lists(st.tuples(st.floats(0, 1, exclude_max=True), st.binary(max_size=2)), max_size=4))
def test_any_damage_gives_a_table_or_our_error(tmp_path_factory, kind, changes):
    def spoiled(content):
        for share, put in changes:
            at = int(share * len(content))
            content = content[:at] + put + content[at + len(put) :]
        return content

    sheets = {"S": [*PLAIN, [(7, "000"), 1, 2, (0.01, "0.00%")]], "T": PLAIN}
    path = write_workbook(tmp_path_factory.getbasetemp() / f"spoiled.{kind}", sheets)
    whole = path.read_bytes()
    if kind == "xls":
        inside = compound_file(spoiled(xls_stream(sheets)))
    else:
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        longest = max(parts, key=lambda name: len(parts[name]))
        inside = write_zip(path, {**parts, longest: spoiled(parts[longest])}).read_bytes()
    for content in (spoiled(whole), inside):
        path.write_bytes(content)
        with contextlib.suppress(OrestatError):
            table = read_table(path)
            assert all(len(column) == len(table) for column in table.columns.values())
