"""Analysis programs' text output, recast as tables: STAAD's .ANL, SAP2000's .s2k and SAFE's .f2k."""

from __future__ import annotations

import re
from collections.abc import Iterator

from geotech.records import InputError, say
from projects.readers.numbers import Cell, spell
from projects.readers.structure.model import tells_of_model
from projects.readers.units import FORCE, LENGTH
from projects.readers.workbook import Grid

_ANL = re.compile(r"SUPPORT\sREACTIONS?\s*-\s*UNITS?\s+(\w+)\s+(\w+)", re.I)
_ECHO = re.compile(r" *\d+\. +([A-Z*\d-].*)", re.I)
_LOAD = re.compile(r"LOAD(?:ING)? +(COMB\w* +(?:(?:SRSS|ABS) +)?)?(\d+) *(?:LOADTYPE +(.*?) *(?:TITLE +|$))?(.*)")
_FIGURE = r"-?\d*\.\d+(?:E[+-]\d\d)?"
_RESULT = re.compile(rf" *(?:(\d+) +)?(\d+)((?: +{_FIGURE}){{6}}) *")
_S2K = re.compile(r'^TABLE: +"[^"\n]+"\s+(?:\w+|"[\w ]+")=', re.M)
_PAIR = re.compile(r'(\w{1,40}|"[\w ]{1,40}")=("[^"]{0,200}"|\S*)')

_WANTED = {
    "JOINT REACTIONS": "Joint OutputCase CaseType StepType StepNum F1 F2 F3 M1 M2 M3",
    "JOINT COORDINATES|.*POINT (?:COORDINATES|OBJECT CONNECTIVITY)": "Joint Point UniqueName GlobalX GlobalY GlobalZ",
    "LOAD ASSIGNMENTS - POINT LOADS": "Point LoadPat Fx Fy Fgrav Mx My XDim YDim",
    "JOINT LOADS? ASSIGNMENTS - FORCE": "UniqueName LoadPattern FX FY FZ MX MY XDimension YDimension",
}

Numbered = list[tuple[int, list[Cell]]]


def listed_grids(text: str, lines: list[str]) -> list[Grid] | None:
    """None if the text is neither."""
    if _ANL.search(text):
        return _staad(lines)
    return list(_sap(lines)) if _S2K.search(text) else None


def _grid(title: str, header: list[Cell], rows: Numbered) -> Grid:
    first = rows[0][0] if rows else 1
    return Grid("", [[title], header, *(row for _, row in rows)], [first, first, *(line for line, _ in rows)])


def _staad(lines: list[str]) -> list[Grid]:
    commands = [
        (line, match[1].strip().upper()) for line, text in enumerate(lines, 1) if (match := _ECHO.match(text[:200]))
    ]
    title = "STAAD " + ("Z UP" if any(text.startswith("SET Z UP") for _, text in commands) else "Y UP")
    cases = _load_cases([text for _, text in commands])
    rows: Numbered = []
    sizes: list[float] = []
    joint = ""
    for line, text in enumerate(lines, 1):
        if units := _ANL.search(text):
            force, length = FORCE.named(units[1]), LENGTH.named(units[2])
            if not (force and length):
                raise InputError(say("read.on_line", line=line, what=say("read.staad:unit", units=units.groups())))
            sizes = [FORCE.size(force)] * 3 + [FORCE.size(force) * LENGTH.size(length)] * 3
        elif re.search(r"END OF LATEST|MEMBER .*FORCES|JOINT DISPL", text) or _ECHO.match(text[:200]):
            sizes = []
        elif sizes and len(text) < 200 and (result := _RESULT.fullmatch(_parted(text))):
            joint = result[1] or joint
            forces = [float(each) * size for each, size in zip(result[3].split(), sizes, strict=False)]
            rows.append((line, [joint, *cases.get(result[2], (result[2], "")), *forces]))
        elif sizes and re.match(r" *\d+ +(?:\d+ +)?(?:-?\d*\.\d|\*{4})", text[:200]):
            raise InputError(say("read.on_line", line=line, what=say("read.staad:row")))
    header: list[Cell] = ["Joint", "L/C", "Case Type", "FX kN", "FY kN", "FZ kN", "MX kNm", "MY kNm", "MZ kNm"]
    places = list(_joint_coordinates(commands))
    return [_grid(title, header, rows), *([_grid(title, ["Joint", "X m", "Y m", "Z m"], places)] if places else [])]


def _parted(text: str) -> str:
    """A wide negative number runs into the one before it."""
    return re.sub(r"(?<=\d)-", " -", text)


def _load_cases(commands: list[str]) -> dict[str, tuple[str, str]]:
    """Each number's name and type. A combination's type tells whether its factors are those of service."""
    cases: dict[str, tuple[str, str]] = {}
    number = ""
    factors: list[float] | None = None
    for text in commands:
        if match := _LOAD.fullmatch(text):
            number, factors = match[2], [] if match[1] else None
            cases[number] = (f"{number} {match[4]}".strip(), "combination" if match[1] else match[3] or "")
        elif number and text.startswith("SPEC"):
            cases[number] = (cases[number][0], f"{cases[number][1]} spectrum")
        elif number and text.startswith("REPEAT LOAD"):
            factors, cases[number] = [], (cases[number][0], "combination")
        elif factors is not None and len(factors) < 1000 and re.fullmatch(r"[\d. -]+", text):
            factors += [abs(found.value) for word in text.removesuffix("-").split()[1::2] if (found := spell(word))]
            kind = "factored" if max(factors, default=0) >= 1.15 else "service" if set(factors) == {1} else ""
            held = [cases[number], *(cases.get(word, ("", "")) for word in text.split()[::2])]
            spectrum = " spectrum" * any("spectrum" in case_type for _, case_type in held)
            cases[number] = (cases[number][0], f"combination {kind}{spectrum}")
        elif not text.startswith("*"):
            factors = None
    return cases


def _joint_coordinates(commands: list[tuple[int, str]]) -> Iterator[tuple[int, list[Cell]]]:
    """As the listing echoes them. Joints made by generation or REPEAT are not echoed, and are then reported lacking."""
    size, is_inside = 0.0, False
    for line, text in commands:
        if text.startswith("UNIT"):
            named = (LENGTH.named(word) or LENGTH.named(word[:4]) for word in text.split()[1:])
            size = next((LENGTH.size(unit) for unit in named if unit), size)
        elif text[0].isalpha():
            is_inside = re.fullmatch(r"JOINT? COOR\w*", text) is not None
        elif is_inside and size:
            for entry in text.split(";"):
                values = [found.value for word in entry.split() if (found := spell(word))]
                if len(values) == len(entry.split()) == 4:
                    yield line, [values[0], *(value * size for value in values[1:])]


def _sap(lines: list[str]) -> Iterator[Grid]:
    tables: dict[str, list[tuple[int, dict[str, str]]]] = {}
    records: list[tuple[int, dict[str, str]]] = []
    runs_on = False
    for line, text in enumerate(lines, 1):
        if text.startswith("TABLE:"):
            records = tables.setdefault(text[6:].strip(' "').upper(), [])
        elif pairs := {re.sub('[" ]', "", key): value.strip('"') for key, value in _PAIR.findall(text[:2000])}:
            if runs_on and records:
                records[-1][1].update(pairs)
            else:
                records.append((line, pairs))
        runs_on = text.rstrip().endswith("_")
    declared = next((each["CurrUnits"] for _, each in tables.get("PROGRAM CONTROL", []) if "CurrUnits" in each), ",")
    force, length, *_ = [*declared.split(","), ""]
    for name, found in tables.items():
        keys = next((keys for pattern, keys in _WANTED.items() if re.fullmatch(pattern, name)), "").split()
        if tells_of_model(name):
            keys = list(dict.fromkeys(key for _, each in found for key in each))[:50]
        keys = [key for key in keys if key == "GlobalZ" or any(_value(each, key) for _, each in found)]
        if keys and found:
            header: list[Cell] = [f"{key} ({unit})" if (unit := _unit(key, force, length)) else key for key in keys]
            rows: Numbered = [(line, [_value(each, key) for key in keys]) for line, each in found]
            yield _grid(f"TABLE: {name}", header, [(line, row) for line, row in rows if any(row)])


def _value(record: dict[str, str], key: str) -> str:
    """Older files have no global coordinates, and SAFE's may have no level."""
    older = {"GlobalX": ("XorR", "X"), "GlobalY": ("Y",), "GlobalZ": ("Z",)}.get(key, ())
    return next((record[each] for each in (key, *older) if record.get(each)), "0" if key == "GlobalZ" else "")


def _unit(key: str, force: str, length: str) -> str:
    if re.fullmatch(r"(?:Global)?F(?:[123xyzXYZ]|grav)", key):
        return force
    if re.fullmatch(r"M[123xyzXYZ]", key):
        return f"{force}-{length}"
    return length if re.fullmatch(r"Global[XYZ]|[XY]Dim\w*", key) else ""
