"""Every phrase that the source or a template names exists, in both languages, with the same values."""

import ast
import importlib
import re
import string
import typing
from pathlib import Path

import pytest
from pydantic import BaseModel

from costing.book import PriceBook
from costing.calculation import METHODS
from geotech.project import Project
from geotech.records.messages import CATALOGUE, parts_of, say, unit_in

ROOT = Path(__file__).parent.parent
SOURCES = [
    path for folder in ("geotech", "costing", "projects", "foundation_site") for path in (ROOT / folder).rglob("*.py")
]

# The position of the phrase's code among each function's arguments.
NAMED_AT = {"say": 0, "Message": 0, "phrase": 0, "calc": 3, "note": 3}


@pytest.fixture(scope="module", autouse=True)
def every_phrase_is_defined():
    for path in SOURCES:
        if "define(" in path.read_text():
            importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"))


def literals(node):
    if isinstance(node, ast.IfExp):
        return literals(node.body) + literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def calls():
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Call):
                yield path, getattr(node.func, "id", getattr(node.func, "attr", "")), node


def fields(phrase):
    return {name for _, name, _, _ in string.Formatter().parse(phrase) if name}


def test_the_source_names_no_undefined_phrase():
    named = {
        (path.name, code)
        for path, name, node in calls()
        if name in NAMED_AT and len(node.args) > NAMED_AT[name]
        for code in literals(node.args[NAMED_AT[name]])
    }
    assert len(named) > 500
    assert sorted(each for each in named if each[1] not in CATALOGUE) == []


def test_templates_name_no_undefined_phrase():
    texts = {path.name: path.read_text() for path in (ROOT / "templates").rglob("*.*")}
    named = {(name, code) for name, text in texts.items() for code in re.findall(r"""{% t ["']([^"']+)["'] """, text)}
    assert named
    assert sorted(each for each in named if each[1] not in CATALOGUE) == []


def test_every_value_that_a_phrase_prints_is_given():
    lacking = [
        (path.name, code)
        for path, name, node in calls()
        if name == "say"
        and node.args
        and all(keyword.arg for keyword in node.keywords)
        and isinstance(node.args[0], ast.Constant)
        for code in literals(node.args[0])
        if code in CATALOGUE and not fields(CATALOGUE[code][0]) <= {keyword.arg for keyword in node.keywords}
    ]
    assert lacking == []


def test_both_languages_print_the_same_values():
    unlike = [code for code, (english, indonesian) in CATALOGUE.items() if fields(english) != fields(indonesian)]
    assert unlike == ["word.bilingual"]


def test_no_sentence_is_left_in_english():
    english = re.compile(r"\b(the|and|of|with|is|are|for|from|not|this|that)\b", re.IGNORECASE)
    assert [
        code for code, (_, text) in CATALOGUE.items() if not text or english.search(re.sub(r"{.*?}", "", text))
    ] == []


def test_every_choice_of_every_input_has_a_name():
    seen, choices = set(), set()

    def walk(annotation):
        if typing.get_origin(annotation) is typing.Literal:
            choices.update(each for each in typing.get_args(annotation) if isinstance(each, str))
        elif isinstance(annotation, type) and issubclass(annotation, BaseModel) and annotation not in seen:
            seen.add(annotation)
            for key, field in annotation.model_fields.items():
                if key != "format":
                    walk(field.annotation)
        else:
            for each in typing.get_args(annotation):
                walk(each)

    for model in (Project, PriceBook, *(method.inputs for method in METHODS.values())):
        walk(model)
    assert sorted(each for each in choices if f"choice.{each}" not in CATALOGUE) == []


def test_no_phrase_that_a_page_can_show_names_a_key_of_the_file():
    """The readers' phrases name the settings that the command line takes, and the API's its own words."""
    key = re.compile(r"\b[a-z]+(_[a-z0-9]+)*_(m|mm|m2|m3|kn|knm|kpa|mpa|deg|percent)\b")
    shown = {code: pair for code, pair in CATALOGUE.items() if not code.startswith(("read.", "api.", "terminal."))}
    assert [code for code, pair in shown.items() if key.search(re.sub(r"{.*?}", "", " ".join(pair)))] == []


COUNTED = "days|piles|caps|columns|rows|cars|motorcycles|boreholes|readings|joints|options|minutes|years|pages|items"
NEVER_ONE = ("limit", "too_", "piled.summary", "piled.tested", "reports.some_rows", "changes.piles", "calibrated")
"""These state a limit, count nothing, or have another wording for one."""


def test_a_counted_noun_has_its_singular():
    bare = re.compile(rf"\{{(?!most)\w+(:[^}}|]*)?\}} (more )?({COUNTED})\b")
    found = [code for code, (english, _) in CATALOGUE.items() if bare.search(english)]
    assert [code for code in found if not any(each in code for each in NEVER_ONE)] == []


@pytest.mark.parametrize(("days", "text"), [(1, "1 day"), (1.2, "1 day"), (1.6, "2 days"), (0, "0 days")])
def test_a_noun_follows_its_count_as_it_is_printed(days, text):
    assert say("reports.count_days", days=days).text() == text
    assert say("reports.count_days", days=days).text("id") == f"{text[0]} hari"


@pytest.mark.parametrize(("name", "printed"), [("Pads\u202e", "Pads"), ("\u2067Pads", "Pads"), ("مسجد", "مسجد\u200e")])
def test_a_name_cannot_turn_the_figure_after_it(name, printed):
    assert say("costing.verdict.build", name=name, total=5623100).text().startswith(f"Build {printed}, for Rp5,623,100")


IN_SI = ("ground.by.", "piles.rule.", "ground.given.", "input.", "method.", "loads.soft_clay", "piles.elastic_slope")
"""These quote a published formula, label a line of working, or speak of what is typed."""


def test_a_force_a_pressure_or_a_grade_names_its_unit_inside_its_braces():
    """Write {load:.0f kN}, not {load:.0f} kN, or a reader who chose tonnes gets kN. See records/messages.py."""
    engine = "".join(path.read_text() for path in SOURCES if path.relative_to(ROOT).parts[0] in ("geotech", "costing"))
    outside = re.compile(r"kN|kPa|f'c \{\}|\{\} ?\{unit\}")

    def bare(phrase):
        return re.sub(r"\{(?!unit\}).*?\}", "{}", phrase)

    def units(phrase):
        return {(name, unit_in(spec, {"unit": "*"})) for _, name, spec in parts_of(phrase) if "|" not in spec and name}

    assert [
        code
        for code, pair in CATALOGUE.items()
        if f'"{code}"' in engine
        and not code.startswith(IN_SI)
        and (any(outside.search(bare(each)) for each in pair) or units(pair[0]) != units(pair[1]))
        and code != "word.bilingual"
    ] == []
