"""The engineer's waivers and decision, from the comparison page and the API."""

import pytest
from django.urls import reverse

from projects.jobs import queue, work
from projects.models import Revision
from projects.services import catalogue, contents, links, results, revisions, tokens
from projects.services.contents import LEFT_OUT, Change

CLAY = {"soil": "clay", "unit_weight_kn_m3": 18, "undrained_strength_kpa": 120, "description": "Lempung ekspansif"}
HOLE = {"name": "BH-1", "water_table_m": None, "layers": [{"top_m": 0, "bottom_m": 20, **CLAY}]}
OPTIONS = [
    {"name": "Dangkal", "kind": "footings", "depth_m": 1},
    {"name": "Dalam", "kind": "footings", "depth_m": 3},
    {"name": "Terdalam", "kind": "footings", "depth_m": 4},
]
WAIVE = {"action": "waive", "waiver": "stability.expansive Dangkal", "reason": "Swell tests were nil."}


@pytest.fixture
def first(compared):
    """The shallowest pads lie in expansive clay, and fail for that alone."""
    return compared(boreholes=[HOLE], options=OPTIONS)


@pytest.fixture
def searches(first, monkeypatch):
    """Those that are made after the first revision's."""
    made, compare = [], work.compare
    monkeypatch.setattr(work, "compare", lambda *given, **more: made.append(1) or compare(*given, **more))
    return made


@pytest.fixture
def send(client, first):
    """Posts a form on the latest revision's page."""
    return lambda **form: client.post(reverse("revision", args=[latest(first).pk]) + "?lang=en", form, follow=True)


@pytest.fixture
def api(client, owner, first):
    headers = {"Authorization": f"Bearer {tokens.create(owner, 'Test', 'write')[1]}"}

    def call(name, body=None, revision=None):
        address = reverse(f"api_{name}", args=[(revision or latest(first)).pk]) + "?lang=en"
        return client.post(address, body or {}, content_type="application/json", headers=headers)

    return call


def latest(revision):
    return revision.project.revisions.first()


def test_a_waiver_and_a_decision_are_made_and_withdrawn_with_no_search(owner, first, send, searches, read, stored):
    assert first.outcome["recommended"] == "Dalam"
    assert "Swell tests were nil." in read(send(**WAIVE)) and latest(first).outcome["recommended"] == "Dangkal"

    page = read(send(action="decide", option="Terdalam", reason="A basement may follow."))
    assert "The cheapest that passes Dangkal" in page and "sized in revision 1, under other waivers" in page
    assert [latest(first).outcome[key] for key in ("recommended", "cheapest")] == ["Terdalam", "Dangkal"]
    decided = revisions.get(owner, latest(first).pk)
    assert not revisions.is_stale(decided) and stored(first.project)["decision"]["option"] == "Terdalam"

    send(action="withdraw_decision")
    send(**{**WAIVE, "action": "withdraw_waiver"})
    assert results.raw(latest(first), "whole") == results.raw(first, "whole")
    assert (latest(first).number, searches) == (5, [])


def test_the_client_and_the_options_page_see_the_waiver_and_the_cheapest(owner, client, first, send, read):
    send(**WAIVE)
    send(action="decide", option="Dalam", reason="A basement may follow.")
    revision = revisions.get(owner, latest(first).pk)
    assert "Swell tests were nil." in read(client.get(reverse("revision_option", args=[revision.pk, 0])))
    assert "Swell tests" not in read(client.get(reverse("revision_option", args=[revision.pk, 2])))
    revisions.issue(owner, revision)
    page = read(client.get(links.create(owner, revision, language="en").get_absolute_url()))
    assert all(each in page for each in ("Swell tests", "A basement may", "The cheapest that passes Dangkal"))


def test_a_refusal_keeps_what_was_typed_and_stores_nothing(first, send, read, stored):
    answer = send(action="decide", option="Dangkal", reason="A long and careful reason")
    assert answer.status_code == 400 and "Decide on one that passes (Dalam, Terdalam)" in read(answer)
    assert 'value="A long and careful reason"' in answer.text
    assert "decision" not in stored(first.project) and latest(first) == first


@pytest.mark.parametrize(
    ("name", "body", "place", "cure"),
    [
        ("waive_check", {"check": "punching.footing", "reason": "R"}, "check", "stability.peat"),
        ("waive_check", {"check": "stability.peat", "option": "X", "reason": "R"}, "waivers[0].option", "Terdalam"),
        ("waive_check", {"check": "stability.peat", "reason": " "}, "reason", "reason"),
        ("decide_option", {"option": "X", "reason": "R"}, "decision.option", "Terdalam"),
        ("decide_option", {"option": "Dangkal", "reason": "R"}, "decision.option", "Decide on one that passes"),
    ],
)
def test_the_api_refuses_with_the_place_and_the_cure(api, first, name, body, place, cure):
    answer = api(name, body)
    (fault,) = answer.json()["errors"]
    assert (answer.status_code, fault["place"]) == (400, place) and cure in fault["message"]
    assert latest(first) == first


def test_the_api_judges_with_no_search_and_keeps_a_waiver_that_the_decision_needs(api, searches):
    which = {"check": "stability.expansive"}
    assert api("waive_check", {**which, "reason": "Tested"}).json()["recommended"] == "Dangkal"
    assert api("decide_option", {"option": "Dangkal", "reason": "Mine"}).status_code == 201
    assert "Withdraw the decision first" in api("withdraw_waiver", which).text
    assert api("withdraw_decision").json()["revision"]["number"] == 4
    assert (api("withdraw_waiver", which).json()["cheapest"], searches) == ("Dalam", [])


def test_a_project_that_changed_only_in_its_judgement_is_searched_only_on_request(owner, first, searches):
    contents.save(owner, first.project, Change(("waivers",), [{"check": "stability.expansive", "reason": "Tested"}]))
    queue.compare(owner, first.project)
    assert (latest(first).outcome["recommended"], searches) == ("Dangkal", [])
    contents.save(owner, first.project, Change(("waivers",), LEFT_OUT))
    queue.compare(owner, first.project, size_again=True)
    assert searches == [1] and "sized" not in latest(first).outcome


def test_a_stale_result_cannot_be_judged_but_its_decision_can_be_withdrawn(owner, first, send, api, stored):
    send(action="decide", option="Terdalam", reason="Mine")
    contents.save(owner, first.project, Change(("columns", 0, "loads", "dead", "p_kn"), 9000))
    answer = api("waive_check", {"check": "stability.expansive", "reason": "Tested"})
    assert answer.status_code == 409 and "Compare again" in answer.text
    send(action="withdraw_decision")
    assert not {"decision", "waivers"} & stored(first.project).keys()


def test_an_option_that_is_removed_takes_its_waiver_and_its_decision_along(client, first, send, stored):
    send(**{**WAIVE, "waiver": "stability.peat "})
    send(**WAIVE)
    send(action="decide", option="Dangkal", reason="Mine")
    client.post(reverse("project_item_remove", args=[first.project_id, "options", 0]))
    now = stored(first.project)
    assert len(now["options"]) == 2 and "decision" not in now
    assert [each["check"] for each in now["waivers"]] == ["stability.peat"]


def test_a_result_of_the_first_release_says_so_and_is_never_judged_again(owner, client, first, api, read, searches):
    Revision.objects.filter(pk=first.pk).update(engine_version="1.0.0")
    for name, id in (("revision", first.pk), ("project", first.project_id)):
        page = read(client.get(reverse(name, args=[id]), {"lang": "en"}))
        assert "Later releases mended unsafe methods" in page and "Compare again" in page
    assert api("decide_option", {"option": "Terdalam", "reason": "R"}).status_code == 409
    contents.save(owner, first.project, Change(("decision",), {"option": "Terdalam", "reason": "R"}))
    queue.compare(owner, first.project)
    assert searches == [1]


def test_an_imported_earthquake_asks_for_the_hazard_and_needs_no_more_than_ss_and_s1(owner, client, small_job, read):
    for column in small_job["columns"]:
        column["loads"] |= {"quake_x": {"vx_kn": 10}, "quake_y": {"vy_kn": 10}}
    small_job["boreholes"][0] |= {"water_table_m": 1, "spt": [{"depth_m": z, "n": 6} for z in (2, 4, 6, 8)]}
    project = catalogue.create(owner, small_job)
    overview = reverse("project", args=[project.pk])
    assert "Only Ss and S1 are needed" in read(client.get(overview, {"lang": "en"}))
    contents.save(owner, project, Change(("seismic",), {"ss": 1.2, "s1": 0.5}))
    assert "Ss and S1" not in read(client.get(overview, {"lang": "en"}))
    result = results.whole(queue.compare(owner, project).revision)
    assert "ground.liquefaction" in {each.code for each in result.warnings}
    hazard = {each.symbol: each.result for each in result.workings[0].steps}
    assert hazard["PGA"] == pytest.approx(1.2 / 2.5) and "V" not in hazard
