"""Run as a script by `capped`: unpacks the workbook on standard input, and writes its cells.

The library reads an error cell, and a formula that was never calculated, as an empty cell, and an empty load is no
load. So such cells are first rewritten as text, which the readers then refuse by its line.
"""

from __future__ import annotations

import gc
import io
import marshal
import re
import sys
import zipfile
from collections.abc import Sequence
from typing import Any

LONGEST_CELL = 2_000
TOO_LARGE = 3
UNCALCULATED = "=?"

_XLSX_FORMULA = re.compile(
    rb"<c ([^<>]{0,200})>\s*<f\b[^<>]{0,200}?(?:/>|>[^<]*</f>)\s*(?:<v ?/>|<v>([^<]*)</v>)?\s*</c>"
)
_XLSX_STYLED = re.compile(
    rb'<c ([^<>]{0,100}?\bs="(\d+)"[^<>/]{0,100})>\s*(?:<f\b[^<>]{0,200}?(?:/>|>[^<]*</f>)\s*)?'
    rb"<v>(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)</v>\s*</c>"
)
_ODS_ERROR = b'office:string-value="" calcext:value-type="error"'
# A FORMULA record whose result is of type 2, and a BOOLERR record whose flag is set, each with one of Excel's errors.
_XLS_FORMULA_ERROR = re.compile(
    rb"(\x06\x00.[\x00-\x20]...\x00..)\x02.[\x00\x07\x0f\x17\x1d\x24\x2a](...\xff\xff)", re.S
)
_XLS_ERROR = re.compile(rb"(\x05\x02\x08\x00...\x00..)[\x00\x07\x0f\x17\x1d\x24\x2a]\x01", re.S)


def main(most_rows: int, most_cells: int, most_width: int) -> None:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum  # Only this process loads it.

    gc.disable()
    content = sys.stdin.buffer.read()
    content = _zip_with_errors_shown(content) if content.startswith(b"PK") else _xls_with_errors_shown(content)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        most_cells -= sheet.height * sheet.width
        if sheet.height > most_rows or sheet.width > most_width or most_cells < 0:
            sys.exit(TOO_LARGE)
        columns = zip(*sheet.to_python(skip_empty_area=True), strict=True)
        rows = list(zip(*map(_plain_column, columns), strict=True))
        sheets.append((about.name, about.visible == SheetVisibleEnum.Visible, sheet.start or (0, 0), rows))
    answer = marshal.dumps(sheets)
    sys.stdout.buffer.writelines([len(answer).to_bytes(8, "big"), answer])


def _plain_column(cells: Sequence[Any]) -> Sequence[str | float]:
    """Only floats and texts. A column of texts stores each once, which is quicker to send."""
    kinds = list(map(type, cells))
    if kinds.count(str) == len(cells):
        return list(map({cell: cell[:LONGEST_CELL].strip() for cell in set(cells)}.__getitem__, cells))
    return [cell if kind is float else _plain(cell) for cell, kind in zip(cells, kinds, strict=True)]


def _plain(cell: Any) -> str | float:
    if type(cell) is bool:
        return "#ERROR" if cell else "FALSE"
    return float(cell) if type(cell) is int else str(cell)[:LONGEST_CELL].strip()


def _xls_with_errors_shown(content: bytes) -> bytes:
    """An error becomes TRUE, which takes the same bytes and which no table of ours has a use for."""
    content = _XLS_FORMULA_ERROR.sub(lambda record: record[1] + b"\x01\x00\x01" + record[2], content)
    return _XLS_ERROR.sub(lambda record: record[1] + b"\x01\x00", content)


def _zip_with_errors_shown(content: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        is_stale = "xl/workbook.xml" in names and b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
        percent_styles = _percent_styles(archive.read("xl/styles.xml")) if "xl/styles.xml" in names else []
        changed = {}
        for name in names:
            if name == "content.xml" or (name.startswith("xl/worksheets/") and name.endswith(".xml")):
                xml = archive.read(name)
                shown = (
                    xml.replace(_ODS_ERROR, b"") if name == "content.xml" else _sheet_with_errors_shown(xml, is_stale)
                )
                if percent_styles:
                    shown = _with_percentages_shown(shown, percent_styles)
                if shown != xml:
                    changed[name] = shown
        if not changed:
            return content
        with zipfile.ZipFile(output := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(names):
                copy.writestr(name, changed.pop(name) if name in changed else archive.read(name))
    return output.getvalue()


def _percent_styles(xml: bytes) -> list[bytes]:
    """The numbers of the styles that show a cell as a percentage."""
    formats = {b"9", b"10"}
    for tag in re.findall(rb"<numFmt [^<>]*>", xml):
        number, code = re.search(rb'numFmtId="(\d+)"', tag), re.search(rb'formatCode="([^"]*)"', tag)
        # A per cent sign in quotes or after a backslash is only printed: it does not scale the figure.
        if number and code and b"%" in re.sub(rb"&quot;.*?&quot;|\\.", b"", code[1]):
            formats.add(number[1])
    styles = re.findall(rb"<xf\b[^<>]*>", xml.partition(b"<cellXfs")[2].partition(b"</cellXfs>")[0])
    numbers = (re.search(rb'numFmtId="(\d+)"', style) for style in styles)
    return [b"%d" % index for index, number in enumerate(numbers) if number and number[1] in formats]


def _with_percentages_shown(xml: bytes, styles: list[bytes]) -> bytes:
    """0.45 that is shown as 45% becomes the text `45%`."""
    wanted = set(styles)

    def shown(cell: re.Match[bytes]) -> bytes:
        if cell[2] not in wanted or re.search(rb'\bt="[^n]', cell[1]):
            return cell[0]
        # One decimal more than three, so that 1.250 is not mistaken for thousands.
        figure = re.sub(rb"(\.\d{3})$", rb"\g<1>0", b"%.10g" % (100 * float(cell[3])))
        return b'<c %s t="str"><v>%s%%</v></c>' % (re.sub(rb'\bt="\w*"', b"", cell[1]), figure)

    return _XLSX_STYLED.sub(shown, xml)


def _sheet_with_errors_shown(xml: bytes, is_stale: bool) -> bytes:
    """A program that writes formulas and does not calculate them leaves no results, or zeros marked as stale."""
    xml = xml.replace(b' t="e"', b' t="str"')
    if b"</f>" not in xml:
        return xml
    all_zero = is_stale and all(cell[2] in (None, b"", b"0") for cell in _XLSX_FORMULA.finditer(xml))

    def shown(cell: re.Match[bytes]) -> bytes:
        if not all_zero and (cell[2] or b't="str"' in cell[1]):
            return cell[0]
        return b'<c %s t="str"><v>%s</v></c>' % (re.sub(rb'\bt="\w*"', b"", cell[1]), UNCALCULATED.encode())

    return _XLSX_FORMULA.sub(shown, xml)


if __name__ == "__main__":
    try:
        main(*map(int, sys.argv[1:]))
    except MemoryError:
        sys.exit(TOO_LARGE)
