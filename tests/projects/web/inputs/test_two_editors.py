"""Two people on one project: edits are merged cell by cell, and things keep their identity."""

import random

import pytest
from django.urls import reverse

from projects.models import Edit, Project
from projects.services import catalogue, contents
from projects.services.contents import END, LEFT_OUT, Change
from projects.web.forms.drafts import JOIN
from tests.projects.conftest import at_once
from tests.projects.routes.world import PILE_RECORDS
from tests.projects.web.conftest import OpenForm


def load(case, force="p_kn"):
    return JOIN.join(("loads", case, force))


def typed(rows, at, cells):
    return [{**row, **cells} if place == at else row for place, row in enumerate(rows)]


@pytest.fixture
def both(client, colleague, project):
    """The same page, open in the owner's browser and in the engineer's."""
    browsers = client, colleague
    return lambda route, *args: [OpenForm(each, reverse(route, args=[project.pk, *args])) for each in browsers]


def test_different_cells_rows_and_fields_are_all_kept(both, project, stored):
    mine, theirs = both("project_section", "columns")
    added = {"name": "C1", "x_m": "9", "y_m": "0", load("dead"): "90"}
    theirs.save(columns=[added, *typed(theirs.draft["columns"], 1, {load("dead"): "160"})[1:]])
    rows = typed(mine.draft["columns"], 1, {load("dead", "mx_knm"): "5", load("live"): ""})
    answer = mine.save(columns=[*rows, {**added, "name": "C2", "y_m": "4"}]).json()
    assert (answer["merged"], answer["news"]) == (True, "Saved, together with what Engineer saved meanwhile.")
    columns = stored(project)["columns"]
    assert [each["name"] for each in columns] == ["C1", "A2", "B1", "B2", "C2"]
    assert columns[1]["loads"] == {"dead": {"p_kn": 160, "mx_knm": 5}}

    mine, theirs = both("project_section", "details")
    theirs.save(limits={"fs_pile": "3"}, client="PT Satu")
    mine.save(limits={"settlement_mm": "40"}, location="Malang")
    now = stored(project)
    assert (now["limits"], now["client"], now["location"]) == ({"fs_pile": 3, "settlement_mm": 40}, "PT Satu", "Malang")


def test_every_cell_that_both_changed_is_shown_with_who_changed_it_and_is_chosen_alone(owner, both, project, stored):
    contents.save(owner, project, Change(("boreholes", 0, "spt"), [{"depth_m": at, "n": 10} for at in range(1, 21)]))
    mine, theirs = both("project_item", "boreholes", 0)
    theirs.save(spt=[{**row, "n": "20"} for row in theirs.draft["spt"]])
    contents.save(owner, project, Change(("client",), "The last to save did not change those cells"))
    draft = {"spt": [{**row, "n": "30"} for row in mine.draft["spt"]], "water_table_m": "2"}
    cells = mine.save(**draft).json()["cells"]
    assert [(each["theirs"], each["mine"], each["by"]) for each in cells] == [("20", "30", "Engineer")] * 20
    assert cells[0]["place"].startswith("Boreholes › BH-1 › SPT") and " › 1 m › " in cells[0]["place"]
    assert stored(project)["boreholes"][0]["water_table_m"] is None
    mine.send("save", draft, choices={each["id"]: ("mine", "theirs")[at % 2] for at, each in enumerate(cells)})
    hole = stored(project)["boreholes"][0]
    assert ([each["n"] for each in hole["spt"]], hole["water_table_m"]) == ([30, 20] * 10, 2)


def test_a_choice_does_not_cover_a_value_that_came_after_it(both, project, stored):
    mine, theirs = both("project_section", "details")
    theirs.form = theirs.save(client="PT Satu").json()["page"]["form"]
    (cell,) = mine.save(client="PT Saya").json()["cells"]
    theirs.save(client="PT Dua")
    (cell,) = mine.send("save", {"client": "PT Saya"}, choices={cell["id"]: "mine"}).json()["cells"]
    assert cell["theirs"] == stored(project)["client"] == "PT Dua"


def test_an_edit_follows_a_borehole_that_was_renamed_rewritten_and_moved(owner, both, project, stored):
    contents.save(owner, project, Change(("boreholes", END), {"name": "BH-2", "x_m": 1, "y_m": 1}))
    mine, theirs = both("project_item", "boreholes", 1)
    theirs.save(name="S-9", x_m="5", y_m="5")
    contents.save(owner, project, Change(("boreholes", 0), LEFT_OUT), Change(("boreholes", END), {"name": "BH-2"}))
    assert mine.save(water_table_m="2").json()["go"] == reverse("project_item", args=[project.pk, "boreholes", 0])
    assert stored(project)["boreholes"] == [{"name": "S-9", "x_m": 5, "y_m": 5, "water_table_m": 2}, {"name": "BH-2"}]


@pytest.mark.parametrize(("side", "count"), [("mine", 1), ("theirs", 0)])
def test_an_edit_of_a_removed_borehole_brings_it_back_whole_only_if_asked(engineer, both, project, stored, side, count):
    layers, (mine, _) = stored(project)["boreholes"][0]["layers"], both("project_item", "boreholes", 0)
    contents.save(engineer, project, Change(("boreholes", 0), LEFT_OUT))
    (cell,) = mine.save(water_table_m="9").json()["cells"]
    assert (cell["theirs"], cell["by"]) == ("(removed)", "Engineer")
    assert mine.choose(side, water_table_m="9").json()["go"]
    assert stored(project).get("boreholes", []) == [{"name": "BH-1", "water_table_m": 9, "layers": layers}] * count


def test_a_part_that_one_switched_off_and_the_other_changed_is_asked_about(owner, both, project):
    contents.save(owner, project, Change(("wind",), {"speed_m_s": 30}))
    mine, theirs = both("project_section", "building")
    theirs.save(wind={"on": True, "value": {"speed_m_s": "30", "exposure": "C"}})
    assert [each["place"] for each in mine.save(wind={"on": False}).json()["cells"]] == ["Wind"]


def test_edits_that_do_not_fit_together_come_back_as_one_form(both, project, stored):
    mine, theirs = both("project_section", "columns")
    theirs.save(columns=[*theirs.draft["columns"], {"name": "C1", "x_m": "9", "y_m": "0"}])
    answer = mine.save(columns=[*mine.draft["columns"], {"name": "D1", "x_m": "9", "y_m": "0"}]).json()
    assert [row["name"][0] for row in answer["draft"]["columns"][4:]] == ["C1", "D1"]
    mine.form = answer["page"]["form"]
    assert mine.check(**answer["draft"])["errors"][0]["path"] == ["columns", 5, "x_m"]
    mine.save(columns=typed(answer["draft"]["columns"], 5, {"y_m": "4"}))
    assert len(stored(project)["columns"]) == 6


def test_two_new_boreholes_of_one_name_are_not_made_one(both, project, stored):
    mine, theirs = both("project_item_new", "boreholes")
    theirs.save(water_table_m="1")
    assert [each["path"] for each in mine.save(x_m="3", y_m="3").json()["errors"]] == [["name"]]
    mine.save(name="BH-3", x_m="3", y_m="3")
    assert [len(each) for each in stored(project)["boreholes"][1:]] == [2, 3]


def test_typing_from_before_a_reload_is_put_on_what_is_stored_now(both, project):
    mine, theirs = both("project_section", "columns")
    theirs.save(columns=typed(theirs.draft["columns"], 0, {"x_m": "-1"}))
    answer = mine.send("restate", {"columns": typed(mine.draft["columns"], 3, {"x_m": "6"})}).json()
    assert [row["x_m"][1] for row in answer["draft"]["columns"]] == [-1, 4, 0, 6]
    assert answer["page"]["form"]["version"] == Project.objects.get().version


def test_a_form_older_than_the_history_asks_about_every_cell_that_differs(both, project):
    mine, theirs = both("project_section", "columns")
    theirs.save(columns=typed(theirs.draft["columns"], 0, {"x_m": "-1"}))
    Edit.objects.all().delete()
    cells = mine.save(columns=typed(mine.draft["columns"], 3, {"x_m": "6"})).json()["cells"]
    assert [(each["theirs"], each["mine"]) for each in cells] == [("-1 m", "0 m"), ("4 m", "6 m")]


def test_a_renamed_borehole_keeps_its_load_test_which_keeps_it_from_being_removed(
    client, owner, project, open_form, stored, read
):
    contents.save(owner, project, Change(("load_tests",), [{**PILE_RECORDS["load_tests"][0], "borehole": "BH-1"}]))
    stale = open_form("project_item_new", project, "load_tests")
    second = open_form("project_item", project, "load_tests", 0).draft
    open_form("project_item", project, "boreholes", 0).save(name="S-1")
    stale.save(**{**second, "name": "T2"})
    assert [each["borehole"] for each in stored(project)["load_tests"]] == ["S-1", "S-1"]
    page = client.post(reverse("project_item_remove", args=[project.pk, "boreholes", 0]), {"name": "S-1"}, follow=True)
    assert "these refer to it: Load tests T1, Load tests T2" in read(page)


def test_a_renamed_load_case_keeps_its_loads_and_a_colleagues_edit_of_them(owner, both, project, stored):
    case = [Change(("load_cases",), [{"name": "SDL", "kind": "dead"}])]
    contents.save(owner, project, *case, *(Change(("columns", at, "loads", "SDL"), {"p_kn": 40}) for at in (0, 1)))
    mine, theirs = both("project_section", "columns")
    renamed = typed(theirs.draft["load_cases"], 0, {"name": "Finishes"})
    told = theirs.check(load_cases=renamed)
    labels = {each["key"]: each["label"] for each in told["layout"]["children"][0]["columns"]}
    assert (told["errors"], labels[load("SDL")], load("Finishes") in labels) == ([], "P Finishes", False)
    theirs.save(load_cases=renamed)
    mine.save(columns=typed(mine.draft["columns"], 1, {load("SDL"): "45"}))
    assert [each["loads"]["Finishes"]["p_kn"] for each in stored(project)["columns"][:2]] == [40, 45]


def test_renumbered_columns_keep_their_pinned_pads(owner, project, open_form, stored):
    pad = {"size_x_m": 2, "size_y_m": 2, "thickness_m": 0.4, "centre_x_m": 0, "centre_y_m": 0}
    contents.save(owner, project, Change(("options", 0, "pads"), [{**pad, "columns": [each]} for each in ("A1", "A2")]))
    form = open_form("project_section", project, "columns")
    answer = form.save(columns=typed(typed(form.draft["columns"], 0, {"name": "A2"}), 1, {"name": "A3"}))
    assert [each["columns"] for each in stored(project)["options"][0]["pads"]] == [["A2"], ["A3"]], answer.json()


def test_a_renamed_option_keeps_its_waiver_and_the_engineers_decision(owner, project, open_form, stored):
    said = {"option": "Telapak", "reason": "Agreed with the client"}
    waivers = [{**said, "check": "stability.peat"}]
    contents.save(owner, project, Change(("decision",), said), Change(("waivers",), waivers))
    open_form("project_item", project, "options", 0).save(name="Pads")
    assert stored(project)["decision"]["option"] == stored(project)["waivers"][0]["option"] == "Pads"


def test_buttons_and_links_mean_the_borehole_that_they_stood_beside(client, owner, project, stored, click, read):
    contents.save(
        owner, project, *(Change(("boreholes", END), {"name": f"S-{at}", "x_m": at, "y_m": 0}) for at in (2, 3))
    )
    page = reverse("project_item", args=[project.pk, "boreholes", 1])
    copy, remove = (click(client, page, f"{page}{action}/") for action in ("copy", "remove"))
    contents.save(owner, project, Change(("boreholes", 0), LEFT_OUT))
    contents.save(owner, project, Change(("boreholes", 0, "name"), "Timur"))
    assert client.get(page, {"name": "S-2"}, follow=True).context["name"] == "Timur"
    copy()
    remove()
    assert [(each["name"], each["x_m"]) for each in stored(project)["boreholes"]] == [("S-3", 3), ("Timur 2", 2)]
    assert "has been removed meanwhile" in read(copy())
    assert "This is how it last stood" in read(client.get(page, {"name": "Timur"}))


def test_remove_stops_for_what_a_colleague_has_typed_since(client, engineer, project, stored, click, read):
    page = reverse("project_item", args=[project.pk, "boreholes", 0])
    remove = click(client, page, f"{page}remove/")
    contents.save(engineer, project, Change(("boreholes", 0, "water_table_m"), 2))
    assert "Engineer changed it after you opened it" in read(remove())
    assert len(stored(project)["boreholes"]) == 1


def test_making_the_columns_keeps_a_typed_height_and_renews_its_own_floor_area(client, owner, open_form, stored, read):
    project = catalogue.create(owner, {"building": {"height_m": 17.5}})
    open_form("project_grid", project).save(bays_x_m="6", bays_y_m="5", storeys="2")
    first = stored(project)["building"]
    page = client.get(open_form("project_grid", project).save(storeys="4").json()["go"])
    assert stored(project)["building"] == {
        **first,
        "storeys": 4,
        "gross_floor_area_m2": 2 * first["gross_floor_area_m2"],
    }
    assert first["height_m"] == 17.5
    assert "differ from what the grid gives: Height" in read(page)


def test_an_unlikely_price_is_saved_only_when_it_is_confirmed(project, open_form, stored):
    form = open_form("project_section", project, "prices")
    draft = {"prices": [{"work": "rebar", "unit": "kg", "price": "14.500.000"}]}
    queries = form.save(**draft).json()["queries"]
    assert ("Rp14,500,000 per kg" in queries[0], "prices" in stored(project)) == (True, False)
    form.form = form.send("save", draft, confirmed=queries).json()["page"]["form"]
    assert form.save(**draft, costs={"tax_percent": "12"}).status_code == 200


def test_saves_of_different_rows_at_the_same_moment_are_all_kept(transactional_db, both, project, stored):
    forms = [*both("project_section", "columns"), *both("project_section", "columns")]
    drafts = [typed(form.draft["columns"], at, {load("live"): str(at + 1)}) for at, form in enumerate(forms)]
    at_once(*(lambda form=form, rows=rows: form.save(columns=rows) for form, rows in zip(forms, drafts, strict=True)))
    assert [each["loads"]["live"]["p_kn"] for each in stored(project)["columns"]] == [1, 2, 3, 4]


FIELDS = {"dead": load("dead"), "live": load("live"), "name": "name"}


class Typist:
    """Edits a form that grows stale. A column is known by its y, which nobody edits, and each typed value is new."""

    def __init__(self, browser, address, chance, values):
        self.browser, self.address, self.chance, self.values = browser, address, chance, values
        self.reload()

    def reload(self):
        self.form = OpenForm(self.browser, self.address)
        self.rows = [dict(row) for row in self.form.draft["columns"]]
        self.seen = self.cells()

    def cells(self):
        """By column and field."""
        text = [{key: each[0] if isinstance(each, list) else each for key, each in row.items()} for row in self.rows]
        return {(row["y_m"], field): row[key] for row in text for field, key in FIELDS.items()}

    def type(self):
        luck, at, value = self.chance.random(), self.chance.randrange(len(self.rows)), str(next(self.values))
        if luck < 0.15:
            self.rows.insert(at, {"x_m": "0", "y_m": value, **dict.fromkeys(FIELDS.values(), value)})
        elif luck < 0.25 and len(self.rows) > 3:
            del self.rows[at]
        elif luck < 0.3:
            self.rows.append(self.rows.pop(at))
        else:
            self.rows[at][self.chance.choice(list(FIELDS.values()))] = value

    def save(self):
        """Gives the conflicts that were shown, each with the side that was chosen."""
        answer = self.form.save(columns=self.rows).json()
        shown = [(each, self.chance.choice(["mine", "theirs"])) for each in answer.get("cells", [])]
        if shown:
            answer = self.form.send("save", {"columns": self.rows}, choices={c["id"]: side for c, side in shown}).json()
        assert "merged" in answer, answer
        return shown


@pytest.mark.parametrize("seed", range(2))
def test_no_accepted_value_is_lost_unless_the_one_who_replaced_it_was_shown_it(client, colleague, owner, stored, seed):
    def cells():
        rows = [(f"{each['y_m']:g}", each) for each in stored(project)["columns"]]
        loads = {(y, case): f"{each['loads'][case]['p_kn']:g}" for y, each in rows for case in ("dead", "live")}
        return loads | {(y, "name"): each["name"] for y, each in rows}

    chance, values = random.Random(seed), iter(range(100, 900))
    loads = {"dead": {"p_kn": 9}, "live": {"p_kn": 9}}
    project = catalogue.create(
        owner, {"columns": [{"name": f"K{y}", "x_m": 0, "y_m": y, "loads": loads} for y in range(7)]}
    )
    address, conflicts = reverse("project_section", args=[project.pk, "columns"]), 0
    typists = [Typist(each, address, chance, values) for each in (client, colleague)]
    for _ in range(20):
        for each in typists:
            for _ in range(chance.randrange(3)):
                each.type()
        typist, before = chance.choice(typists), cells()
        shown, after, mine = typist.save(), cells(), typist.cells()
        told = " ".join(f"{cell['place']} {cell['theirs']} {cell['mine']}" for cell, _ in shown).split()
        told, conflicts = {each.strip(";") for each in told}, conflicts + len(shown)
        for place, value in before.items():
            # A stored value goes only if this user saw it on the page and changed it, or was shown it now.
            is_own_change = typist.seen.get(place) == value != mine.get(place)
            assert after.get(place) == value or is_own_change or value in told, (place, value, shown)
        for place, value in mine.items():
            if value != typist.seen.get(place):
                assert after.get(place) == value or value in told, (place, value, shown)
        # Nothing that was removed or replaced comes back unasked.
        assert all(value in (before.get(place), mine.get(place)) for place, value in after.items())
        assert all(place in before or place not in typist.seen or shown for place in after)
        typist.reload()
    assert conflicts
