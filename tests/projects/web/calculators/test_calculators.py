"""The calculators, and the pages of driving records and load tests."""

import html
import io
import json
import re

import pypdf
import pytest
from django.urls import reverse

from costing.calculation import METHODS, calculation_json
from projects.services import catalogue
from tests.projects.routes.world import PILE_RECORDS
from tests.projects.web.conftest import OpenForm


def as_typed(draft):
    """A cell that we showed carries its value. One that is typed is only its text, and 1.135 would be asked about."""
    if isinstance(draft, dict):
        return {key: as_typed(each) for key, each in draft.items()}
    if isinstance(draft, list) and draft and isinstance(draft[0], str):
        return re.sub(r"^(\d{1,3}\.\d{3})$", r"\g<1>0", draft[0])
    return [as_typed(each) for each in draft] if isinstance(draft, list) else draft


def inputs_in(panel):
    return json.loads(html.unescape(re.search(r'name="inputs" value="([^"]*)"', panel)[1]))


def nodes(layout):
    yield layout
    for child in layout.get("children", layout.get("columns", [])):
        yield from nodes(child)


def numbers(value):
    if isinstance(value, dict | list):
        return [each for item in (value.values() if isinstance(value, dict) else value) for each in numbers(item)]
    return [value] if isinstance(value, int | float) else []


def test_every_method_opens_and_runs_through_its_form(client):
    listing = client.get(reverse("calculators")).content.decode()
    for name, method in METHODS.items():
        address = reverse("calculator", args=[name])
        assert f'href="{address}"' in listing
        form = OpenForm(client, address)
        fields = list(nodes(form.form["layout"]))[1:]
        assert all(each["type"] != "kept" and "_" not in each["label"] for each in fields), name
        answer = form.check(**as_typed(form.draft))
        assert answer["errors"] == [], name
        assert '<ol class="steps">' in answer["panel"], name
        typed, given = (
            calculation_json(name, each)["outputs"] for each in (inputs_in(answer["panel"]), method.example)
        )
        assert numbers(typed) == pytest.approx(numbers(given), rel=1e-4, abs=1e-6), name


def test_a_nested_input_is_edited_and_its_page_printed(client):
    """Four piles under a central load take a quarter each."""
    form = OpenForm(client, reverse("calculator", args=["pile.reactions"]))
    piles = [{"0": x, "1": y} for x in ("-1", "1") for y in ("-1", "1")]
    still = {"moment_x_knm": "0", "moment_y_knm": "0", "load_at_m": {"0": "0", "1": "0"}}
    panel = form.check(piles_m=piles, load_kn="1300", **still)["panel"]
    assert "325; 325; 325; 325" in panel
    made = client.post(reverse("calculator_pdf", args=["pile.reactions"]), {"inputs": json.dumps(inputs_in(panel))})
    (page,) = pypdf.PdfReader(io.BytesIO(made.content)).pages
    assert "325; 325; 325; 325" in page.extract_text()


def test_a_field_states_its_range_and_a_value_outside_it_is_told_there(client):
    form = OpenForm(client, reverse("calculator", args=["pile.capacity"]))
    size = next(each for each in nodes(form.form["layout"]) if each["key"] == "size_m")
    low, high = re.search(r"From (\S+) to (\S+)\.$", size["help"]).groups()
    (error,) = form.check(size_m="77")["errors"]
    assert error["path"] == ["size_m"]
    assert all(each in error["message"] for each in ("77", low, high))


def test_results_also_come_in_the_users_units(client, owner):
    owner.preferences = {"units": {"force": "t"}}
    owner.save()
    allowable = calculation_json("pile.capacity", METHODS["pile.capacity"].example)["outputs"]["allowable_kn"]
    panel = OpenForm(client, reverse("calculator", args=["pile.capacity"])).check()["panel"]
    assert pytest.approx(allowable / 9.807, rel=1e-3) in map(float, re.findall(r"= ([\d.]+) t<", panel))


def test_search_finds_a_method_in_either_language(client):
    def found(words):
        shelves = client.get(reverse("calculators"), {"q": words}).context["shelves"]
        return {card["method"].name for _, cards, _ in shelves for card in cards if card["found"]}

    assert "concrete.punching" in found("geser PONS") & found("punching")
    assert "bearing.hansen" not in found("punching")
    assert found("no such method at all") == set()


def test_pile_methods_show_their_scores(client, read):
    text = read(client.get(reverse("calculator", args=["pile.sondir_direct"])))
    assert re.search(r"Median COV Unsafe .*Direct sondir formula \d\.\d\d \d\.\d\d \d", text)


def test_bad_inputs_for_a_pdf_go_back_to_the_form(client, read):
    page = client.post(reverse("calculator_pdf", args=["bearing.hansen"]), {"inputs": "{"}, follow=True)
    assert b'class="notice error"' in page.content


@pytest.mark.parametrize(
    ("route", "shown", "lacking"),
    [("driving", ["Hiley", "P1"], "hammer"), ("load_test", ["Davisson", "T1"], "There is no load test")],
)
def test_pile_records_have_a_page_and_a_pdf_or_say_what_they_lack(
    client, owner, project, small_job, read, route, shown, lacking
):
    full = catalogue.create(owner, small_job | PILE_RECORDS)
    printed = pypdf.PdfReader(io.BytesIO(client.get(reverse(f"{route}_pdf", args=[full.pk])).content))
    for text in (read(client.get(reverse(f"{route}_results", args=[full.pk]))), printed.pages[0].extract_text()):
        assert all(each in text for each in shown)
    assert lacking in read(client.get(reverse(f"{route}_pdf", args=[project.pk]), follow=True))
