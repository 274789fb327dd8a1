"""Pinning, changing and releasing a chosen dimension."""

import re

import pytest
from django.urls import reverse

from geotech.kinds.registry import KINDS
from projects.services import books, catalogue, contents, results
from projects.services.contents import LEFT_OUT, Change
from projects.web.results.pins import Pins


@pytest.fixture
def send(client):
    """Posts an option's form as a browser would, with these fields changed; None unticks."""

    def post(revision, index, fields, **part):
        address = reverse("revision_option", args=[revision.pk, index], query=part)
        pins = client.get(address).context["pins"]
        form = {"version": pins.version, **{each.name: each.text for pin in pins.rows for each in pin.inputs}}
        form |= {f"hold.{pin.name}": "on" for pin in pins.rows if pin.held} | fields
        return client.post(address, {key: text for key, text in form.items() if text is not None}, follow=True)

    return post


def asked(revision, index=0):
    return contents.read(revision.project).get("options", index)


def test_a_changed_dimension_is_kept_and_the_page_tells_what_followed(revision, send, read):
    page = send(revision, 0, {"size_m": "2,5"})
    assert asked(revision) == {"name": "Telapak", "kind": "footings", "depth_m": 1.5, "size_m": 2.5}
    option, before = page.context["option"], revision.outcome["options"][0]["total_cost"]
    assert {pad["size_x_m"] for pad in option.design["pads"]} == {2.5}
    assert option.total_cost > before
    assert f"Rp{before:,.0f} → Rp{option.total_cost:,.0f}" in read(page)
    assert page.context["revision"].note == "Telapak: Pad size 2.5 m"
    assert page.context["revision"].notes["id"] == "Telapak: Ukuran telapak 2,5 m"


def test_a_ticked_dimension_keeps_the_chosen_value_and_an_unticked_one_is_released(three, send):
    design = results.option(three, 2).design
    send(three, 2, {"hold.thickness_m": "on", "hold.top_bars": "on", "hold.depth_m": None})
    assert asked(three, 2) == {
        "name": "Rakit",
        "kind": "raft",
        **{key: design[key] for key in ("thickness_m", "top_bars")},
    }


def test_several_values_are_candidates(three, send):
    send(three, 1, {"length_m": "7; 9"})
    assert asked(three, 1)["length_m"] == [7, 9]


def test_the_whole_design_pinned_costs_the_same_and_can_be_released(revision, send):
    held = send(revision, 0, {"action": "hold"}).context
    assert len(asked(revision)["pads"]) == 4
    assert float(held["option"].total_cost) == revision.outcome["options"][0]["total_cost"]
    assert held["pins"].rows == []
    send(held["revision"], 0, {"action": "release"})
    assert not {"pads", "tie_beams", "depth_m"} & asked(revision).keys()


def test_one_cap_is_resized_and_the_others_stay(three, send):
    before = results.option(three, 1).design["groups"]
    place = next(at for at, each in enumerate(before) if each["columns"] == ["B1"])
    after = send(three, 1, {f"groups.{place}.cap.thickness_m": "0.75"}, at="B1").context["option"].design["groups"]
    assert after.pop(place)["cap"]["thickness_m"] == 0.75
    assert after == before[:place] + before[place + 1 :]


def place_of(holders, column):
    return next(at for at, each in enumerate(holders) if column in each["columns"])


def test_a_cap_is_given_another_number_of_piles_and_is_checked_with_them(three, send):
    before = results.option(three, 1).design["groups"]
    place = place_of(before, "B1")
    typed = {
        f"groups.{place}.count": "7",
        f"groups.{place}.diameter_m": "0,4",
        f"groups.{place}.cap.thickness_m": "0,7",
    }
    page = send(three, 1, typed, at="B1").context
    after = page["option"].design["groups"]
    assert (len(after[place]["piles_m"]), after[place]["diameter_m"]) == (7, 0.4)
    assert [each["piles_m"] for each in after if each is not after[place]] == [
        each["piles_m"] for each in before if each is not before[place]
    ]
    assert [each.id for each in page["option"].checks if not each.passes] == []
    assert page["revision"].note == "Strauss, B1: Number of piles 7; Pile size 0.4 m; Cap: Thickness 0.7 m"


def test_one_cap_of_precast_piles_takes_another_size_only_from_the_catalogue(compared, send):
    piles = {"name": "Pancang", "kind": "driven_pile", "shape": "square", "diameter_m": 0.25, "length_m": 9}
    revision = compared(options=[piles])
    place = place_of(results.option(revision, 0).design["groups"], "A1")
    refused = send(revision, 0, {f"groups.{place}.diameter_m": "0.27"}, at="A1").context["pins"].rows
    assert ["0.2, 0.25, 0.3, 0.35, 0.4 m" in row.error for row in refused if row.error] == [True]
    assert asked(revision) == piles
    option = send(revision, 0, {f"groups.{place}.diameter_m": "0.3"}, at="A1").context["option"]
    assert sorted(each["diameter_m"] for each in option.design["groups"]) == [0.25, 0.25, 0.25, 0.3]
    assert option.bill


@pytest.mark.parametrize("typed", ["0", "2,5", "many", ""])
def test_a_count_that_is_no_number_of_piles_is_told_at_its_field(three, send, typed):
    place = place_of(results.option(three, 1).design["groups"], "B1")
    page = send(three, 1, {f"groups.{place}.count": typed}, at="B1")
    assert [row.label for row in page.context["pins"].rows if row.error] == ["Number of piles"]
    assert "groups" not in asked(three, 1)


def test_a_pads_bars_are_chosen_afresh_unless_one_is_typed(revision, send):
    before = results.option(revision, 0).design["pads"]
    place = place_of(before, "A1")
    thicker = send(revision, 0, {f"pads.{place}.thickness_m": "0.9"}, at="A1").context
    assert "bottom_bars" not in asked(revision)["pads"][place]
    assert thicker["option"].passes
    sparse = send(thicker["revision"], 0, {f"pads.{place}.bottom_bars.0.spacing_mm": "600"}, at="A1").context["option"]
    along_x, along_y = thicker["option"].design["pads"][place]["bottom_bars"]
    assert sparse.design["pads"][place]["bottom_bars"] == [{**along_x, "spacing_mm": 600}, along_y]
    assert {each.subject for each in sparse.checks if not each.passes} == {"A1"}


def test_a_grade_that_was_edited_since_the_revision_is_not_put_back_by_a_resize(owner, revision, send):
    contents.save(owner, revision.project, Change(("options", 0, "fc_mpa"), 35))
    send(revision, 0, {"pads.0.size_x_m": "2.2"}, at=results.option(revision, 0).design["pads"][0]["columns"][0])
    assert (asked(revision)["fc_mpa"], asked(revision)["pads"][0]["size_x_m"]) == (35, 2.2)


def test_a_rafts_extra_bars_are_changed_and_removed_and_one_column_is_thickened(compared, send):
    mesh = {"diameter_mm": 16, "spacing_mm": 150}
    extra = [{"face": "top", "along": way, "bars": mesh, "zones_m": [[-1, -1, 1, 1]]} for way in "xy"]
    shared = {"columns": ["A1", "A2"], "thickness_m": 0.6, "overhang_m": 0.4}
    raft = {"name": "Rakit", "kind": "raft", "depth_m": 1, "thickness_m": 0.4, "top_bars": mesh, "bottom_bars": mesh}
    revision = compared(options=[{**raft, "extra_bars": extra, "thickenings": [shared]}])
    typed = {"extra_bars.0.bars.diameter_mm": "", "extra_bars.0.bars.spacing_mm": ""}
    page = send(revision, 0, typed | {"extra_bars.1.bars.diameter_mm": "19"}, bars="").context
    assert page["option"].design["extra_bars"] == [{**extra[1], "bars": {**mesh, "diameter_mm": 19}}]
    send(page["revision"], 0, {"thickenings.1.thickness_m": "0.8"}, at="A2")
    assert asked(revision)["thickenings"] == [
        {**shared, "columns": ["A1"]},
        {**shared, "columns": ["A2"], "thickness_m": 0.8},
    ]


def test_a_viewer_sees_what_a_cap_is_and_no_form(client, viewer, three, read):
    client.force_login(viewer)
    page = client.get(reverse("revision_checks", args=[three.pk, 1]), {"at": "B1", "alone": ""})
    assert re.search(r"Number of piles \d+ Pile size 0.3 m Pile length 8 m", read(page))
    assert b"<form" not in page.content


@pytest.mark.parametrize(("typed", "told"), [("deep", "deep"), ("99", "0.4 to 15")])
def test_a_bad_value_is_told_at_its_field_and_stays_as_typed(revision, send, typed, told):
    page = send(revision, 0, {"size_m": typed, "depth_m": "2"})
    rows = {pin.name: pin for pin in page.context["pins"].rows}
    assert page.status_code == 400
    assert told in rows["size_m"].error
    assert [rows[key].inputs[0].text for key in ("size_m", "depth_m")] == [typed, "2"]
    assert asked(revision)["depth_m"] == 1.5
    assert revision.project.revisions.count() == 1


def test_a_colleagues_change_is_kept_or_else_shown_before_it_is_replaced(client, engineer, revision, read, click):
    address = reverse("revision_option", args=[revision.pk, 0])
    send = click(client, address, address, **{"hold.depth_m": "on"})
    contents.save(engineer, revision.project, Change(("options", 0, "depth_m"), 1.8))
    page = send(depth_m="2")
    assert "Engineer has meanwhile changed Options › Telapak › Depth to 1.8 m" in read(page)
    assert asked(revision)["depth_m"] == 1.8
    send(size_m="2")
    assert (asked(revision)["depth_m"], asked(revision)["size_m"]) == (1.8, 2)
    send(depth_m="2", overruled=" ".join(page.context["pins"].overruled))
    assert (asked(revision)["depth_m"], asked(revision)["size_m"]) == (2, 2)


def test_a_resize_from_an_earlier_revision_keeps_the_later_ones(revision, send, read):
    pads = results.option(revision, 0).design["pads"]
    first, second = place_of(pads, "A1"), place_of(pads, "B2")
    send(revision, 0, {f"pads.{first}.size_x_m": "2.2"}, at="A1")
    send(revision, 0, {f"pads.{second}.size_x_m": "2.4"}, at="B2")
    assert [asked(revision)["pads"][at]["size_x_m"] for at in (first, second)] == [2.2, 2.4]
    assert "changed since revision 1" in read(send(revision, 0, {f"pads.{first}.size_x_m": "2.6"}, at="A1"))
    assert asked(revision)["pads"][first]["size_x_m"] == 2.2


def test_a_resize_from_an_earlier_revision_does_not_overrule_a_later_pin(revision, send, read):
    send(revision, 0, {"depth_m": "2"})
    place = place_of(results.option(revision, 0).design["pads"], "A1")
    assert "changed since revision 1" in read(send(revision, 0, {f"pads.{place}.size_x_m": "2.2"}, at="A1"))


def test_the_last_resize_is_undone_alone(revision, send):
    pads = results.option(revision, 0).design["pads"]
    second = send(revision, 0, {f"pads.{place_of(pads, 'A1')}.size_x_m": "2.2"}, at="A1").context["revision"]
    before = asked(revision)
    third = send(second, 0, {f"pads.{place_of(pads, 'B2')}.size_x_m": "0.4"}, at="B2").context["revision"]
    assert send(third, 0, {"action": "back"}).context["revision"].note == "Telapak: as it was in revision 2"
    assert asked(revision) == before


def test_what_changed_after_a_resize_is_one_line_in_either_language(client, three, send):
    before = results.option(three, 1).design["groups"]
    place = place_of(before, "A2")
    count = len(before[place]["piles_m"])
    send(three, 1, {f"groups.{place}.count": str(count + 1)}, at="A2")
    address = reverse("changes", args=[three.project_id])
    drawn, resized = client.get(address).context["lists"][0][1]
    assert (drawn.before, drawn.after) == ("sized by Pondasi", "kept as drawn")
    assert re.fullmatch(rf"A2: {count} piles? → {count + 1}; Cap, Outline [\d. ×]+m → [\d. ×]+m", resized.summary)
    assert f"Strauss, A2: Jumlah tiang {count + 1}" in client.get(address, {"lang": "id"}).text


@pytest.mark.parametrize("is_edited_again", [False, True])
def test_cancelling_a_pin_takes_it_back_or_says_that_it_stays(
    client, engineer, revision, send, read, monkeypatch, is_edited_again
):
    monkeypatch.setattr("projects.jobs.runner.send", lambda id: None)
    job = send(revision, 0, {"depth_m": "2"}).context["job"]
    later = [Change(("client",), "PT Lain"), *[Change(("options", 0, "depth_m"), 2.5)] * is_edited_again]
    contents.save(engineer, revision.project, *later)
    told = read(client.post(reverse("job_cancel", args=[job.pk]), follow=True))
    assert ("the option stays" if is_edited_again else "The option is as it was") in told
    assert asked(revision)["depth_m"] == (2.5 if is_edited_again else 1.5)
    assert contents.read(revision.project).get("client") == "PT Lain"


def test_an_option_that_was_renamed_cannot_be_pinned(owner, revision, send, read):
    contents.save(owner, revision.project, Change(("options", 0, "name"), "Lain"))
    assert "no longer has this option" in read(send(revision, 0, {"depth_m": "2"}))
    assert asked(revision)["depth_m"] == 1.5


def test_pinning_one_kind_of_a_project_without_options_keeps_the_others(owner, compared):
    revision = compared(options=[{"name": "footings", "kind": "footings"}])
    contents.save(owner, revision.project, Change(("options",), LEFT_OUT))
    Pins(owner, revision, results.option(revision, 0)).apply({"depth_m": "2.2"})
    written = contents.read(revision.project).get("options")
    assert [each["kind"] for each in written] == list(KINDS)
    assert [each.get("depth_m") for each in written if len(each) > 2] == [2.2]


def test_a_comparison_that_fails_after_a_pin_says_why_on_the_same_page(owner, revision, send, read):
    catalogue.use_book(owner, revision.project, books.create(owner, {"name": "Kosong", "year": 2026}))
    text = read(send(revision, 0, {"depth_m": "2"}))
    assert "older than its inputs" in text
    assert re.search(r"Comparison: Failed .{0,120}price", text)
