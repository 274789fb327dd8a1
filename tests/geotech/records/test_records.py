import pickle

import numpy as np
import pytest

from geotech.records import ArraySheet, Sheet, SolveError, check, number, say


@pytest.mark.parametrize(
    ("value", "spec", "english", "indonesian"),
    [
        (1234567.891, ".2f", "1,234,567.89", "1.234.567,89"),
        (1234.56, "", "1,234.6", "1.234,6"),
        (0.0033333, "", "0.003333", "0,003333"),
        (2.0, "", "2", "2"),
        (-0.001, ".1f", "0.0", "0,0"),
    ],
)
def test_each_language_has_its_own_number_format(value, spec, english, indonesian):
    assert (number(value, "en", spec), number(value, "id", spec)) == (english, indonesian)


def test_a_message_words_the_messages_inside_it():
    message = say("input.range", value=1.5, low=2, high=3000, hint=say("input.check_unit"))
    assert message.text("id") == "1,5 berada di luar rentang 2 sampai 3.000. Periksa nilai dan satuannya."


def test_braces_in_a_users_text_stay_text():
    assert "{name.__class__}" in say("input.duplicate_name", name="{name.__class__}").text()


def test_a_sheet_records_the_formula_that_it_evaluates():
    sheet = Sheet("Rankine", phi=30, unused=1)
    assert sheet.calc("K_a", "tan(45 - phi / 2) ** 2", "", "word.yes") == pytest.approx(1 / 3)
    (step,) = sheet.steps
    assert (step.formula, step.values, step.source) == ("tan(45 - phi / 2) ** 2", {"phi": 30}, "Rankine")


@pytest.mark.parametrize("formula", ["1 / a", "sqrt(a - 1)", "(a - 1) ** 0.5", "exp(1000 + a)"])
def test_a_formula_with_no_finite_value_is_an_error(formula):
    with pytest.raises(SolveError):
        Sheet(a=0).calc("x", formula, "", "word.yes")


@pytest.mark.parametrize(
    ("demand", "capacity", "passes"), [(1, 1, True), (1.000001, 1, False), (1, 0, False), (1, -5, False), (0, 0, True)]
)
def test_a_check_passes_only_within_its_capacity(demand, capacity, passes):
    result = check("bearing.test", "A1", demand, capacity, "kN", "allowable")
    assert result.passes is passes
    assert (result.utilisation <= 1) is passes


def test_a_check_and_its_working_pass_between_processes_unchanged():
    sheet = Sheet("Rankine", phi=30)
    sheet.calc("K_a", "tan(45 - phi / 2) ** 2", "", say("input.more", count=2))
    result = check("bearing.test", "A1", 1, 2, "kN", "allowable", sheet.steps, remark=say("word.yes"))
    assert pickle.loads(pickle.dumps(result)) == result


def test_a_check_refuses_nan():
    with pytest.raises(SolveError):
        check("bearing.test", "A1", float("nan"), 1, "kN", "allowable")


def test_an_array_sheet_prints_the_case_that_is_asked_for():
    sheet = ArraySheet(a=np.array([[1.0], [4.0]]), b=np.array([2.0, 3.0, 5.0]), c=10)
    assert sheet.calc("y", "max(a, b, 2.5) * c", "kN", "x").tolist() == [[25, 30, 50], [40, 40, 50]]
    sheet.either("z", [(sheet["y"] > 35, "y / 2"), (True, "y + a")], "kN", "x")
    assert [(each.formula, each.values, each.result) for each in sheet.steps((0, 1))] == [
        ("max(a, b, 2.5) * c", {"a": 1, "b": 3, "c": 10}, 30),
        ("y + a", {"y": 30, "a": 1}, 31),
    ]
    assert sheet.steps((1, 0))[-1].result == 20
