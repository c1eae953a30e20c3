"""Workbooks written byte by byte from the formats' specifications, with no spreadsheet library.

A sheet is a list of rows. A cell is text, a number, None, or a number and its format's code.
"""

import struct
import zipfile
from xml.sax.saxutils import escape, quoteattr

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
END_OF_CHAIN, FREE = 0xFFFFFFFE, 0xFFFFFFFF


def write_zip(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def filled(rows):
    """Each cell's row, column, value and code."""
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if cell is not None:
                yield row, column, *(cell if isinstance(cell, tuple) else (cell, "General"))


def codes_in(sheets):
    used = (own[3] for rows in sheets.values() if isinstance(rows, list) for own in filled(rows))
    return list(dict.fromkeys(["General", *used]))


def letters(column):
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def xlsx_parts(sheets, hidden=(), more_rows="", after="", strings=""):
    """A sheet may also be the XML of its rows. A code may be a built-in format's number."""
    codes, parts, entries, links = codes_in(sheets), {}, "", ""
    for number, (name, rows) in enumerate(sheets.items(), 1):
        lines = {}
        for row, column, value, code in filled(rows) if isinstance(rows, list) else ():
            cell = f'<c r="{letters(column)}{row + 1}" s="{codes.index(code)}"'
            lines.setdefault(row + 1, []).append(
                f'{cell} t="inlineStr"><is><t>{escape(value)}</t></is></c>'
                if isinstance(value, str)
                else f"{cell}><v>{value!r}</v></c>"
            )
        body = "".join(f'<row r="{line}">{"".join(own)}</row>' for line, own in lines.items())
        parts[f"xl/worksheets/sheet{number}.xml"] = (
            f'<worksheet xmlns="{MAIN}"><sheetData>{rows if isinstance(rows, str) else body}'
            f"{more_rows}</sheetData>{after}</worksheet>"
        )
        state = ' state="hidden"' * (name in hidden)
        entries += f'<sheet name="{name}" sheetId="{number}"{state} r:id="s{number}"/>'
        links += (
            f'<Relationship Id="s{number}" Type="{LINKS}/worksheet" '
            f'Target="worksheets/sheet{number}.xml"/>'
        )
    own = {code: 164 + n for n, code in enumerate(codes) if isinstance(code, str) and n}
    numbers = [0, *(own.get(code, code) for code in codes[1:])]
    return {
        "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types"><Override '
        'PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.'
        'spreadsheetml.sheet.main+xml"/><Default Extension="xml" ContentType="application/vnd.'
        'openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}"><workbookPr/>'
        f"<sheets>{entries}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{PACKAGE}/relationships">{links}'
        "</Relationships>",
        "xl/sharedStrings.xml": f'<sst xmlns="{MAIN}">{strings}</sst>',
        "xl/styles.xml": f'<styleSheet xmlns="{MAIN}"><numFmts>'
        + "".join(f'<numFmt numFmtId="{n}" formatCode={quoteattr(c)}/>' for c, n in own.items())
        + '</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs>'
        + "".join(f'<xf numFmtId="{number}"/>' for number in numbers)
        + '</cellXfs><dxfs><dxf><numFmt numFmtId="165" formatCode="yyyy"/></dxf></dxfs>'
        "</styleSheet>",
        **parts,
    }


_DIGITS = '<number:number number:decimal-places="{}" number:min-integer-digits="{}"/>'
ODS_STYLES = {
    "General": ("number", _DIGITS.format(0, 1)),
    "0.00%": ("percentage", _DIGITS.format(2, 1) + "<number:text>%</number:text>"),
    '0.00"%"': ("number", _DIGITS.format(2, 1) + "<number:text>%</number:text>"),
    '0.00" mts"': ("number", _DIGITS.format(2, 1) + "<number:text> mts</number:text>"),
    "000": ("number", _DIGITS.format(0, 3)),
}


def ods_parts(sheets, hidden=(), more_rows=""):
    codes, styles, body = codes_in(sheets), "", ""
    for n, code in enumerate(codes):
        kind, inner = ODS_STYLES[code]
        styles += (
            f'<number:{kind}-style style:name="N{n}">{inner}</number:{kind}-style><style:style '
            f'style:name="c{n}" style:family="table-cell" style:data-style-name="N{n}"/>'
        )

    def cell(given):
        value, code = given if isinstance(given, tuple) else (given, "General")
        if value is None:
            return "<table:table-cell/>"
        kind = "percentage" if code == "0.00%" else "float"
        stored = '"string"' if isinstance(value, str) else f'"{kind}" office:value="{value!r}"'
        return (
            f'<table:table-cell table:style-name="c{codes.index(code)}" office:value-type={stored}>'
            f"<text:p>{escape(str(value))}</text:p></table:table-cell>"
        )

    for name, rows in sheets.items():
        if not isinstance(rows, str):
            rows = "".join(
                f"<table:table-row>{''.join(map(cell, own))}</table:table-row>" for own in rows
            )
        style = ' table:style-name="hidden"' * (name in hidden)
        body += f'<table:table table:name="{name}"{style}>{rows}{more_rows}</table:table>'
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"'
        for prefix in ("office", "table", "text", "style", "number")
    )
    return {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "content.xml": f"<office:document-content {spaces}><office:automatic-styles>{styles}"
        '<style:style style:name="hidden"><style:table-properties table:display="false"/>'
        "</style:style></office:automatic-styles><office:body><office:spreadsheet>"
        f"{body}</office:spreadsheet></office:body></office:document-content>",
    }


def record(kind, content=b""):
    return struct.pack("<HH", kind, len(content)) + content


def wide(text, count="H"):
    letters = text.encode("utf-16-le")
    return struct.pack(f"<{count}B", len(letters) // 2, 1) + letters


def xls_stream(sheets, hidden=(), more_rows=b"", shared=b""):
    """BIFF 8. A sheet may also be its records, and `shared` are more of the workbook's."""
    codes, bodies = codes_in(sheets), []
    head = record(0x809, struct.pack("<2H12x", 0x600, 5)) + record(0x42, b"\xb0\x04") + shared
    for n, code in enumerate(codes):
        if isinstance(code, str):
            head += record(0x41E, struct.pack("<H", 164 + n) + wide(code))
    for n, code in enumerate(codes):
        head += record(0xE0, struct.pack("<2H16x", 0, 164 + n if isinstance(code, str) else code))
    for rows in sheets.values():
        body = rows if isinstance(rows, bytes) else b""
        for row, column, value, code in () if body else filled(rows):
            place = struct.pack("<3H", row, column, codes.index(code))
            is_text = isinstance(value, str)
            content = wide(value) if is_text else struct.pack("<d", value)
            body += record(0x204 if is_text else 0x203, place + content)
        start = record(0x809, struct.pack("<2H12x", 0x600, 16))
        if isinstance(rows, list):
            extent = len(rows), max(map(len, rows), default=0)
            start += record(0x200, struct.pack("<4xI2xH2x", *extent))
        bodies.append(start + body + more_rows + record(10))
    at = len(head) + sum(10 + len(wide(name, "B")) for name in sheets) + 4
    for name, body in zip(sheets, bodies):
        head += record(0x85, struct.pack("<IBB", at, name in hidden, 0) + wide(name, "B"))
        at += len(body)
    return head + record(10) + b"".join(bodies)


def compound_file(stream, name="Workbook"):
    """One stream, whose sectors lie last first. A short one is in the root's small sectors."""

    def table(numbers):
        return struct.pack(f"<{len(numbers)}I", *numbers).ljust(512, b"\xff")

    def entry(name, kind, child, start, size):
        letters = name.encode("utf-16-le") + b"\0\0"
        links = FREE, FREE, child
        return struct.pack("<64sHBB3I36xIQ", letters, len(letters), kind, 1, *links, start, size)

    is_small, count = len(stream) < 4096, -(-len(stream) // 512)
    assert count <= 125, "one sector must list them all"
    small = [*range(1, -(-len(stream) // 64)), END_OF_CHAIN] if is_small else []
    chain = [0xFFFFFFFD, END_OF_CHAIN, END_OF_CHAIN, END_OF_CHAIN, *range(3, count + 2)]
    root = (count + 2, 512 * count) if is_small else (END_OF_CHAIN, 0)
    directory = entry("Root Entry", 5, 1, *root)
    directory += entry(name, 2, FREE, 0 if is_small else count + 2, len(stream))
    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x9I", 62, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, 2, 1, END_OF_CHAIN, 0, 0
    )
    sectors = [stream[512 * n : 512 * (n + 1)].ljust(512, b"\0") for n in range(count)]
    tables = [table(chain), directory.ljust(512, b"\0"), table(small)]
    return b"".join([header.ljust(512, b"\xff"), *tables, *sectors[::-1]])


def write_workbook(path, sheets, **options):
    """Of the kind that the path's ending names."""
    if path.suffix == ".xls":
        path.write_bytes(compound_file(xls_stream(sheets, **options)))
        return path
    return write_zip(path, (ods_parts if path.suffix == ".ods" else xlsx_parts)(sheets, **options))
