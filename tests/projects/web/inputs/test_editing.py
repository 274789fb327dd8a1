import pytest
from django.urls import reverse

from geotech.kinds.registry import KINDS
from geotech.project import parse_project
from projects.services import books, catalogue, contents, results
from projects.services.contents import Change
from projects.web.forms.drafts import JOIN
from projects.web.inputs.sections import LISTS, SECTIONS

DEAD = JOIN.join(("loads", "dead", "p_kn"))


def choose_tonnes(client):
    client.post(reverse("units"), {"force": "t", "pressure": "kg/cm²", "grade": "K"}, content_type="application/json")


@pytest.mark.parametrize("name", catalogue.EXAMPLES)
def test_saving_every_page_untouched_changes_nothing_in_any_units(client, owner, open_form, stored, name):
    project = catalogue.create(owner, catalogue.example(name))
    before = stored(project)
    choose_tonnes(client)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "id"
    pages = [("project_section", project, section) for section in SECTIONS]
    pages += [("project_item", project, key, at) for key in LISTS for at in range(len(before.get(key, [])))]
    for page in pages:
        form = open_form(*page)
        assert form.save(**form.draft).status_code == 200
    assert stored(project) == before


def test_tonnes_are_stored_as_kilonewtons_with_what_was_typed_beside_them(client, owner, project, open_form, stored):
    form = open_form("project_section", project, "columns")
    form.draft["columns"][0][DEAD] = "25 t"
    form.save(columns=form.draft["columns"])
    assert stored(project)["columns"][0]["loads"]["dead"]["p_kn"] == 245.16625
    form = open_form("project_section", project, "columns")
    form.draft["columns"][1]["x_m"] = "5"
    form.save(columns=form.draft["columns"])
    for each in (project, catalogue.duplicate(owner, project)):
        assert open_form("project_section", each, "columns").draft["columns"][0][DEAD][2] == "Typed as 25 t"
    choose_tonnes(client)
    assert open_form("project_section", project, "columns").draft["columns"][0][DEAD][::2] == ["25", "= 245.166 kN"]


def test_numbers_are_read_in_their_own_pages_units_whatever_another_tab_chose(client, project, open_form, stored):
    form = open_form("project_section", project, "columns")
    choose_tonnes(client)
    form.draft["columns"][0][DEAD] = "98.0665"
    restated = form.send("restate", {"columns": form.draft["columns"]}).json()
    assert restated["draft"]["columns"][0][DEAD][:2] == ["10", 98.0665]
    form.save(columns=form.draft["columns"])
    assert stored(project)["columns"][0]["loads"]["dead"]["p_kn"] == 98.0665


def test_a_range_is_told_in_the_units_of_the_field(client, project, open_form):
    choose_tonnes(client)
    (error,) = open_form("project_item", project, "options", 0).check(fc_mpa="25")["errors"]
    assert error["path"] == ["fc_mpa"]
    assert error["message"].startswith("25 is outside the range 168.7 to 1,084")


def test_a_fault_is_placed_in_its_cell_and_nothing_is_stored(project, open_form, stored):
    before, form = stored(project), open_form("project_item", project, "boreholes", 0)
    answer = form.save(layers=[*form.draft["layers"], {}, {"top_m": "15", "bottom_m": "25", "soil": "clay"}])
    assert answer.status_code == 400
    assert [each["path"] for each in answer.json()["errors"]] == [["layers", 2, "top_m"]]
    assert stored(project) == before


def test_the_plan_is_redrawn_from_typing_that_is_not_stored(project, open_form, stored):
    form = open_form("project_section", project, "columns")
    panel = form.check(columns=[*form.draft["columns"], {"name": "Z9", "x_m": "9", "y_m": "0", DEAD: "100"}])["panel"]
    assert "Z9" in panel
    assert "700.0" in panel
    assert len(stored(project)["columns"]) == 4


def test_a_load_case_has_its_columns_as_soon_as_it_is_named(project, open_form):
    def needs_shown(answer):
        grid = answer["layout"]["children"][0]
        return {name.lstrip(JOIN) for name, _, is_on in grid["switches"] if is_on}

    form = open_form("project_section", project, "columns")
    assert needs_shown(form.check(load_cases=[{"name": "SDL"}])) == {"dead", "live", "SDL"}
    form.draft["columns"][0][JOIN.join(("loads", "SDL", "p_kn"))] = "40"
    renamed = form.check(columns=form.draft["columns"], load_cases=[{"name": "Finishes", "kind": "dead"}])
    assert needs_shown(renamed) == {"dead", "live", "SDL", "Finishes"}
    assert renamed["errors"]


def test_the_totals_beside_the_grid_include_shears_where_there_are_any(client, project, open_form):
    choose_tonnes(client)
    form = open_form("project_section", project, "columns")
    assert "ΣVx" not in form.check()["panel"]
    quake = [{**each, JOIN.join(("loads", "quake_x", "vx_kn")): "3,1"} for each in form.draft["columns"]]
    panel = form.check(columns=quake)["panel"]
    assert ("ΣVx (t)" in panel, ">12.40<" in panel, "ΣVy" in panel) == (True, True, False)


def test_removing_a_borehole_never_takes_the_one_that_moved_into_its_place(client, project, stored):
    address = reverse("project_item_remove", args=[project.pk, "boreholes", 0])
    client.post(address, {"name": "BH-0"})
    assert len(stored(project)["boreholes"]) == 1
    client.post(address, {"name": "BH-1"})
    assert not stored(project).get("boreholes")


def test_a_new_option_takes_a_number_a_list_and_a_basement(project, open_form, stored):
    form = open_form("project_item_new", project, "options", query="?kind=strauss")
    price = {"work": "rebar", "unit": "kg", "price": "15.500"}
    answer = form.save(diameter_m="0,3; 0,4", length_m="6", basement={"on": True}, prices=[price], fc_mpa="K-300")
    assert answer.json()["go"] == reverse("project_item", args=[project.pk, "options", 1])
    assert stored(project)["options"][1] == {
        "name": "strauss",
        "kind": "strauss",
        "diameter_m": [0.3, 0.4],
        "length_m": 6,
        "fc_mpa": 24.9,
        "basement": {},
        "prices": [{**price, "price": 15500}],
    }
    assert open_form("project_item", project, "options", 1).draft["fc_mpa"][2] == "Typed as K-300"


def test_an_option_that_goes_by_its_kind_is_shown_in_words_and_keeps_its_name(owner, project, open_form, stored):
    contents.save(owner, project, Change(("options", 0), {"name": "bored_pile", "kind": "bored_pile"}))
    form = open_form("project_item", project, "options", 0)
    assert form.draft["name"][0] == "Bored piles"
    form.save(**form.draft)
    assert stored(project)["options"][0]["name"] == "bored_pile"


def test_every_kind_can_be_listed_and_an_option_copied(client, project, stored):
    options = reverse("project_items", args=[project.pk, "options"])
    assert "Add the other kinds (5)" in client.get(options).text
    client.post(reverse("project_every_kind", args=[project.pk]))
    assert "Add the other kinds" not in client.get(options).text
    assert sorted(each["kind"] for each in stored(project)["options"]) == sorted(KINDS)
    client.post(reverse("project_item_copy", args=[project.pk, "options", 0]))
    first, *_, last = stored(project)["options"]
    assert last == {**first, "name": first["name"] + " 2"}


def test_pinned_groups_survive_an_edit_and_can_be_released(owner, project, open_form, stored):
    cap = {"outline_m": [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]], "thickness_m": 0.5, "depth_m": 1}
    groups = [{"columns": ["A1"], "diameter_m": 0.3, "length_m": 6, "piles_m": [[0, 0]], "cap": cap}]
    contents.save(owner, project, Change(("options", 0), {"name": "Tiang", "kind": "strauss", "groups": groups}))
    form = open_form("project_item", project, "options", 0)
    form.save(**{**form.draft, "fc_mpa": "30"})
    assert stored(project)["options"][0] == {"name": "Tiang", "kind": "strauss", "fc_mpa": 30, "groups": groups}
    form.save(groups={**form.draft["groups"], "on": False})
    assert "groups" not in stored(project)["options"][0]


def test_a_zone_of_extra_bars_is_edited_and_a_fault_in_one_finds_its_row(owner, project, open_form, stored):
    bars = {"face": "top", "along": "x", "bars": {"diameter_mm": 16, "spacing_mm": 150}, "zones_m": [[-1, -1, 1, 1]]}
    contents.save(owner, project, Change(("options", 0), {"name": "Rakit", "kind": "raft", "extra_bars": [bars]}))
    form = open_form("project_item", project, "options", 0)
    zone = form.draft["extra_bars"]["value"][0]["zones_m"][0]
    zone["2"] = "-2"
    assert [each["path"] for each in form.check(**form.draft)["errors"]] == [["extra_bars", "value", 0, "zones_m", 0]]
    zone["2"] = "2,5"
    form.save(**form.draft)
    assert stored(project)["options"][0]["extra_bars"] == [{**bars, "zones_m": [[-1, -1, 2.5, 1]]}]


def test_a_design_put_back_survives_its_form(owner, project, revision, open_form, stored):
    contents.save(owner, project, Change(("options", 0), results.option(revision, 0).design))
    before, form = contents.read(project).valid, open_form("project_item", project, "options", 0)
    assert form.save(**form.draft).status_code == 200
    assert parse_project(stored(project)) == before


def test_a_grid_makes_ordinary_columns_that_show_their_working(client, owner, open_form, stored):
    project = catalogue.create(owner, {})
    answer = open_form("project_grid", project).save(bays_x_m="5 x 6", bays_y_m="3 x 6", storeys="4")
    columns = stored(project)["columns"]
    assert len(columns) == 24
    # Three office floors of 30 × 18 m at 2.4 kPa.
    assert sum(each["loads"]["live"]["p_kn"] for each in columns) == pytest.approx(3 * 540 * 2.4)
    assert "How the grid gave these loads" in client.get(answer.json()["go"]).text


def test_a_grid_does_not_replace_columns_that_were_edited_meanwhile(owner, project, open_form, stored):
    form = open_form("project_grid", project)
    contents.save(owner, project, Change(("columns", 0, "x_m"), -1))
    assert form.save(bays_x_m="4", bays_y_m="4", storeys="2").status_code == 409
    assert "takedown" not in stored(project)


def test_a_project_takes_one_of_the_firms_books_and_gives_it_up(client, owner, project):
    book, address = books.copy(owner, None), reverse("project_book", args=[project.pk])
    for chosen, kept in ((book.pk, book), ("", None)):
        client.post(address, {"book": chosen})
        project.refresh_from_db()
        assert project.price_book == kept


def test_an_archived_project_is_read_only(owner, project, open_form):
    catalogue.archive(owner, project)
    form = open_form("project_section", project, "details")
    assert form.form["readonly"]
    assert form.save(name="Lain").status_code == 400


@pytest.mark.parametrize(
    "columns", [7, "text", [7, None, []], [{"x_m": {"a": 1}, "name": [[], {}], "loads": "1", DEAD: [1, 10**400]}]]
)
def test_a_draft_of_the_wrong_shape_is_no_crash(project, open_form, columns):
    assert open_form("project_section", project, "columns").send("check", {"columns": columns}).status_code == 200


def test_an_unreadable_cell_hides_no_number_that_is_out_of_range(project, open_form):
    row = {"name": "A1", "x_m": "abc", "y_m": "0", "size_x_mm": "6"}
    errors = open_form("project_section", project, "columns").check(columns=[row])["errors"]
    assert [each["path"] for each in errors] == [["columns", 0, "x_m"], ["columns", 0, "size_x_mm"]]


def test_a_load_of_a_case_that_is_no_longer_declared_is_marked_in_its_cell(project, open_form):
    key = DEAD.replace("dead", "SDL")
    row = {"name": "A1", "x_m": "0", "y_m": "0", DEAD: "100", key: "10"}
    (error,) = open_form("project_section", project, "columns").check(columns=[row])["errors"]
    assert error["path"] == ["columns", 0, key]
    assert "under Load cases" in error["message"]
