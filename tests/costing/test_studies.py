from dataclasses import replace

import pytest

from costing.comparison import compare
from costing.result import dump_comparison, dump_study, load_comparison, load_study
from costing.studies import response, strictness_study, uncertainty_study
from geotech.kinds.registry import KINDS
from geotech.project import parse_project
from geotech.site.model import build_site

SAND = {"top_m": 0, "bottom_m": 25, "soil": "sand", "friction_angle_deg": 32, "modulus_kpa": 6000}
JOB = {
    "boreholes": [{"name": "B", "water_table_m": None, "layers": [SAND]}],
    "columns": [{"name": f"C{k}", "x_m": 6 * k, "y_m": 0, "loads": {"dead": {"p_kn": 700}}} for k in range(2)],
    "options": [{"name": "Pads", "kind": "footings"}, {"name": "Piles", "kind": "strauss"}],
}


def table(study, id):
    return next(each for each in study.figures.tables if each.id == id)


@pytest.fixture(scope="module")
def result():
    return compare(parse_project(JOB))


@pytest.fixture(scope="module")
def study(result):
    return uncertainty_study(result)


def test_the_study_is_seeded_and_reports_its_progress(study, result):
    seen = []
    assert (
        uncertainty_study(load_comparison(dump_comparison(result)), progress=lambda *step: seen.append(step)) == study
    )
    assert seen == [(done, 8) for done in range(9)]
    assert dump_study(load_study(dump_study(study))) == dump_study(study)


def test_the_ranges_hold_todays_figures_and_the_wins_add_up(study, result):
    rows = table(study, "ranges").rows
    assert sum(row[1] for row in rows) == pytest.approx(100)
    for (_, _, _, cheap, dear, least, most), option in zip(rows, result.options, strict=True):
        assert cheap < option.total_cost < dear
        assert least < option.settlement_mm < most
    assert "not a probability of failure" in study.messages[-1].text()


def test_with_no_ranges_the_study_is_the_comparison(result):
    none = {"ground_percent": 0, "loads_percent": 0, "prices_percent": 0}
    rows = table(uncertainty_study(compare(parse_project({**JOB, "uncertainty": none}))), "ranges").rows
    for row, option in zip(rows, result.options, strict=True):
        assert row[1] == (100 if option.name == result.recommended else 0)
        assert row[3] == pytest.approx(float(option.total_cost), rel=1e-3)


def test_at_the_break_even_price_two_fixed_designs_cost_the_same(result):
    pads = result.options[0].design
    rival = {**pads, "name": "Rival", "prices": [{"work": "rebar", "unit": "kg", "price": 5000}]}
    steel = sum(float(line.quantity) for line in result.options[0].bill if line.work == "rebar")
    concrete = sum(float(line.quantity) for line in result.options[0].bill if line.work == "concrete")
    # The rival saves 15,000 a kg on steel, and pays 1.5 times that saving more for its concrete.
    rival["prices"].append({"work": "concrete", "unit": "m3", "price": 1e6 + 1.5 * 15000 * steel / concrete})
    prices = [{"work": "rebar", "unit": "kg", "price": 20000}, {"work": "concrete", "unit": "m3", "price": 1e6}]
    messages = uncertainty_study(compare(parse_project({**JOB, "options": [pads, rival], "prices": prices}))).messages
    (rise,) = (each for each in messages if each.code == "study.rises")
    assert rise.values["percent"] == pytest.approx(50, abs=0.5)
    assert "from Rp20,000 to Rp" in rise.text()


def test_each_point_of_the_strictness_curve_is_the_comparison_at_that_limit(result):
    (plot,) = strictness_study(result).figures.plots
    strict = compare(parse_project({**JOB, "limits": {"settlement_mm": 40}}))
    for series, option in zip(plot.series, strict.options, strict=True):
        costs = [cost for _, cost in series.points]
        assert costs == sorted(costs, reverse=True)
        assert dict(series.points)[40] == pytest.approx(float(option.total_cost) / 1e6, rel=0.01)
    assert plot.series[0].points[0][1] > plot.series[0].points[-1][1]


def test_the_cost_at_each_end_of_the_loads_is_that_of_a_comparison_with_those_loads():
    def alone(load_kn):
        columns = [{**each, "loads": {"dead": {"p_kn": load_kn}}} for each in JOB["columns"]]
        return compare(parse_project({**JOB, "columns": columns, "options": JOB["options"][:1]}))

    rows = table(uncertainty_study(alone(700)), "swings").rows
    (ends,) = (row[1:] for row in rows if row[0].code == "study.input.loads")
    assert ends == pytest.approx([float(alone(load).options[0].total_cost) for load in (630, 770)], abs=1000)


def test_under_many_columns_each_end_is_the_comparison_on_the_same_size_of_pile(monkeypatch):
    def piles(load_kn, **fixed):
        columns = [{**each, "loads": {"dead": {"p_kn": load_kn}}} for each in JOB["columns"]]
        options = [{**JOB["options"][1], **fixed}]
        return compare(parse_project({**JOB, "columns": columns, "options": options, "uncertainty": wide}))

    wide = {"loads_percent": 50}
    monkeypatch.setattr(response, "MANY_COLUMNS", 1)
    today = piles(700)
    size = today.options[0].design["groups"][0]["diameter_m"]
    (ends,) = (row[1:] for row in table(uncertainty_study(today), "swings").rows if row[0].code == "study.input.loads")
    kept = [float(piles(load, diameter_m=size).options[0].total_cost) for load in (350, 1050)]
    assert ends == pytest.approx(kept, abs=1000)
    assert kept != pytest.approx([float(piles(load).options[0].total_cost) for load in (350, 1050)], abs=1000)


def test_a_result_of_an_older_engine_is_worked_out_again_before_it_is_studied(study, result):
    halved = [replace(each, bill=each.bill[::2]) for each in result.options]
    assert uncertainty_study(replace(result, engine_version="0.9", options=halved)) == study


def test_a_kinds_short_cut_to_its_settlement_agrees_with_its_checks(result):
    site = build_site(parse_project(JOB))
    for option in result.options:
        kind = KINDS[option.kind]
        assert kind.settlement(kind.spec(**option.design), site) == pytest.approx(option.settlement_mm, abs=0.01)
