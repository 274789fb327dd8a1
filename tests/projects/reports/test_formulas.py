import html
import math
import re

import pytest

from geotech.calculators import calculate
from geotech.records import Sheet, Step, check, failed, say
from geotech.records.method import METHODS
from geotech.records.sheet import FUNCTIONS
from projects.reports.formulas import figure_html, formula_html, substituted_html, symbol_html
from projects.reports.working import check_html, equation_html, steps_html


@pytest.mark.parametrize(
    ("symbol", "printed"),
    [
        ("phi", "φ"),
        ("N_gamma", "N<sub>γ</sub>"),
        ("sigma_v_p", "σ′<sub>v</sub>"),
        ("Delta_sigma", "Δσ"),
        ("phi_V_c", "φV<sub>c</sub>"),
        ("phi_d", "φ<sub>d</sub>"),
        ("b0", "b<sub>0</sub>"),
        ("lambda_", "λ"),
        ("M_u_x", "M<sub>u,x</sub>"),
        ("p", "p"),
        ("f_c", "f′<sub>c</sub>"),
        ("K_p", "K<sub>p</sub>"),
    ],
)
def test_symbols_print_as_in_a_textbook(symbol, printed):
    assert symbol_html(symbol, "en") == printed


def test_a_word_in_a_symbol_is_in_the_language():
    assert formula_html("W_laps * (1 + waste)", "id") == "W<sub>lewatan</sub> · (1 + sisa)"
    assert formula_html("W_laps * (1 + waste)", "en") == "W<sub>laps</sub> · (1 + waste)"


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c)", "a / (b · c)"),
        ("a / b * c", "(a / b) · c"),
        ("((a * b)) + c", "a · b + c"),
        ("(a + b) ** 2", "(a + b)²"),
        ("-a ** 2", "−a²"),
        ("(-a) ** 2", "(−a)²"),
        ("(a ** 2) ** 3", "(a²)³"),
        ("a ** (2 / 3)", "a<sup>2/3</sup>"),
        ("tan(45 + phi / 2) ** 2", "tan²(45 + φ / 2)"),
        ("0.00025 * sqrt(a) * 1e6", "0.00025 · √(a) · 10<sup>6</sup>"),
        ("abs(a) if a < b else 0", "|a| if a &lt; b, otherwise 0"),
    ],
)
def test_a_formula_has_the_brackets_that_its_meaning_needs(formula, printed):
    assert formula_html(formula, "en") == printed


def test_values_are_put_in_with_the_languages_marks_and_negative_ones_are_bracketed():
    values = {"a": 1234.5, "b": -0.25}
    assert substituted_html("min(a, 1.5) - b ** 2 * b", values, "id") == "min(1.234,5; 1,5) − (−0,25)² × (−0,25)"
    assert substituted_html("a - b", values, "en") == "1,234.5 − (−0.25)"


def test_a_tiny_value_keeps_its_figures():
    assert figure_html(2.5e-9, "id") == "2,5\u00a0×\u00a010<sup>−9</sup>"


def test_a_step_reads_symbol_formula_values_result_and_unit():
    sheet = Sheet("Hansen (1970)", q_ult=900, FS=3)
    sheet.calc("q_a", "q_ult / FS", "kPa", "reports.capacity")
    assert (
        " ".join(re.sub("<.*?>", "", equation_html(sheet.steps[0], "en")).split())
        == "qa = qult / FS = 900 / 3 = 300 kPa"
    )
    assert "Hansen (1970)" in steps_html(sheet.steps, "en")


def _redone(printed):
    """Read a printed line back as a checking engineer would, with no sight of the formula behind it."""
    text = html.unescape(printed.replace("<sup>", "**(").replace("</sup>", ")")).replace("\u00a0", " ")
    text = re.sub(r"(sin|cos|tan)²", r"\g<1>2", text.replace(",", ""))
    text = re.sub(r"\|(?=[\w(−√])", "abs(", text).replace("|", ")")
    marks = {"−": "-", "×": "*", "²": "**2", "³": "**3", "√": "sqrt", "π": "pi", ";": ",", "°": "", "⌈": "ceil(",
             "⌉": ")", "⌊": "floor(", "⌋": ")", "arc": "a", "log(": "log10("}  # fmt: skip
    for mark, python in marks.items():
        text = text.replace(mark, python)
    squares = {f"{name}2": lambda x, name=name: FUNCTIONS[name](x) ** 2 for name in ("sin", "cos", "tan")}
    return eval(text, {**FUNCTIONS, **squares})


@pytest.mark.parametrize("name", sorted(METHODS))
def test_every_printed_line_of_a_calculator_can_be_redone_by_hand(name):
    for step in calculate(name, METHODS[name].example).steps:
        if step.formula and " if " not in step.formula:
            printed = substituted_html(step.formula, step.values, "en")
            largest = max(map(abs, step.values.values()), default=0)
            assert math.isclose(_redone(printed), step.result, rel_tol=0.01, abs_tol=2e-4 * largest), printed


def test_markup_in_a_step_stays_text():
    step = Step("<b>", say("reports.plain", text="<script>"), 1.0, "<i>", source="<img>")
    assert not re.search("<(script|i|img)>", steps_html([step], "en"))


def test_a_check_ends_with_its_verdict_in_words():
    line = check_html(check("settlement.total", "raft", 100.2, 100, "mm", "limit"), "id")
    assert "Tidak memenuhi" in line and "100,2\u00a0mm &gt; 100\u00a0mm (100,2%)" in line


def test_a_check_that_could_not_be_made_gives_its_reason_and_no_figure():
    line = check_html(failed("settlement.total", "raft", say("option.no_design")), "en")
    assert "No design fits" in line and "Demand" not in line


def test_round_off_prints_as_nothing():
    assert figure_html(-2.045e-11, "en") == "0"


def test_a_check_that_counts_faults_and_finds_none_only_passes():
    line = check_html(check("settlement.total", "piles", 0, 0, "", "limit"), "en")
    assert "Passes" in line and "0" not in line


def test_a_tilt_is_written_as_a_distortion_is():
    assert "1/12,500 ≤ 1/300" in check_html(check("settlement.tilt", "raft", 0.00008, 1 / 300, "", "limit"), "en")
