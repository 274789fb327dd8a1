"""Grids and forms: paste, undo, units, and that nothing typed is lost."""

from django.urls import reverse
from playwright.sync_api import expect

from projects.services import books, contents
from projects.services.contents import Change

PASTE = """text => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const paste = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(paste);
}"""


def cell(page, grid, label):
    return page.get_by_role("grid", name=grid).get_by_label(label, exact=True)


def save(page):
    page.keyboard.press("Control+s")
    expect(page.locator("#editor-state")).to_have_text("✓ Saved")


def test_a_long_paste_is_asked_about_drawn_undone_and_saved(page, project, stored):
    page.goto(reverse("project_item", args=[project.pk, "boreholes", 0]))
    cell(page, "Sondir readings", "Depth (m), row 1").click()
    rows = "".join(f"{at}\t{2 + at % 7}.250\r\n" for at in range(1, 21))
    page.evaluate(PASTE, "Depth\tqc\r\n" + rows)
    page.get_by_role("button", name="3250", exact=True).click()
    expect(page.locator("#editor-panel svg.plot")).to_be_visible()

    cell(page, "Sondir readings", "Depth (m), row 1").click()
    page.evaluate(PASTE, "".join(f"{at / 100:.2f}\t{3000 + at}\n" for at in range(1, 3001)))
    expect(page.get_by_text("Rows: 3000")).to_be_visible()
    assert page.get_by_role("grid", name="Sondir readings").get_by_role("row").count() < 40
    page.keyboard.press("Control+z")
    expect(cell(page, "Sondir readings", "Cone resistance qc (kPa), row 1")).to_have_value("3250")
    page.keyboard.press("Control+y")
    page.keyboard.press("Control+ArrowDown")
    expect(cell(page, "Sondir readings", "Depth (m), row 3000")).to_be_focused()
    save(page)
    readings = stored(project)["boreholes"][0]["cpt"]
    assert (len(readings), readings[-1]) == (3000, {"depth_m": 30, "qc_kpa": 6000})


def test_a_grid_fills_down_marks_a_fault_and_changes_its_units(page, project, stored):
    page.goto(reverse("project_section", args=[project.pk, "columns"]))
    first = cell(page, "Columns", "P dead (kN), row 1")
    first.click()
    page.keyboard.type("lots")
    expect(first).to_have_attribute("aria-invalid", "true")
    page.keyboard.press("Escape")
    expect(first).to_have_value("150")
    page.keyboard.type("196,133")
    page.get_by_role("button", name="196.133").click()
    first.click()
    for key in ("Shift+ArrowDown", "Shift+ArrowDown", "Control+d"):
        page.keyboard.press(key)
    expect(page.locator("#editor-panel")).to_contain_text("738.4")
    page.get_by_label("Forces").select_option("t")
    expect(cell(page, "Columns", "P dead (t), row 3")).to_have_value("20")
    save(page)
    assert [each["loads"]["dead"]["p_kn"] for each in stored(project)["columns"]] == [196.133] * 3 + [150]


def test_a_paste_headed_in_tonnes_is_converted(page, project, stored):
    page.goto(reverse("project_section", args=[project.pk, "columns"]))
    cell(page, "Columns", "P dead (kN), row 1").click()
    page.evaluate(PASTE, "Dead (ton)\tLive (kN)\n10\t60\n")
    expect(page.get_by_text("Its units (tonf) stay")).to_be_visible()
    save(page)
    assert stored(project)["columns"][0]["loads"] == {"dead": {"p_kn": 98.0665}, "live": {"p_kn": 60}}


def test_a_new_load_case_is_declared_and_filled_before_any_save(page, project, stored):
    page.goto(reverse("project_section", args=[project.pk, "columns"]))
    cell(page, "Load cases", "Name, row 1").click()
    page.keyboard.type("SD")
    expect(cell(page, "Columns", "P SD (kN), row 1")).to_be_visible()
    page.keyboard.type("L")
    cell(page, "Load cases", "Kind, row 1").fill("dead")
    cell(page, "Columns", "P SDL (kN), row 2").fill("40")
    save(page)
    assert stored(project)["columns"][1]["loads"]["SDL"] == {"p_kn": 40}


def test_typing_after_selecting_all_stays_in_the_cell_that_was_in_use(page, project):
    page.goto(reverse("project_section", args=[project.pk, "columns"]))
    name, load = cell(page, "Columns", "Name, row 1"), cell(page, "Columns", "P dead (kN), row 2")
    was = name.input_value()
    load.click()
    page.keyboard.press("Control+a")
    page.keyboard.type("175")
    expect(load).to_have_value("175")
    expect(name).to_have_value(was)


def test_typing_outlives_a_refusal_a_reload_a_second_tab_and_the_login(page, project, owner, log_in, stored):
    address = reverse("project_section", args=[project.pk, "details"])
    page.goto(address)
    page.get_by_label("Client").fill("PT Satu")
    page.locator("#f-limits-settlement_mm").fill("5000")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("5,000 is outside the range").first).to_be_visible()
    page.reload()
    expect(page.locator("#f-limits-settlement_mm")).to_have_value("5000")

    other = page.context.new_page()
    other.goto(address)
    other.get_by_label("Client").fill("PT Dua")
    other.goto(reverse("project", args=[project.pk]))
    expect(other.get_by_text("is not saved yet")).to_be_visible()
    other.close()

    page.context.clear_cookies(name="sessionid")
    page.locator("#f-limits-settlement_mm").fill("40")
    expect(page.get_by_role("link", name="Log in again")).to_be_visible()
    log_in(page.context, owner)
    page.reload()
    expect(page.get_by_label("Client")).to_have_value("PT Satu")
    page.get_by_role("link", name="Overview").click()
    page.wait_for_url(reverse("project", args=[project.pk]))
    assert (stored(project)["client"], stored(project)["limits"]) == ("PT Satu", {"settlement_mm": 40})


def test_only_cells_that_both_changed_are_chosen_and_no_undo_brings_the_old_table_back(
    page, project, engineer, stored, audit
):
    page.goto(reverse("project_section", args=[project.pk, "columns"]))
    contents.save(engineer, project, *(Change(("columns", at, "x_m"), x) for at, x in ((0, -1), (1, 4.5), (3, 4.5))))
    for row in (2, 3, 4):
        cell(page, "Columns", f"X (m), row {row}").fill(f"{row}.5" if row % 2 else "5.5")
    page.keyboard.press("Control+s")
    rows = page.locator(".clash tbody tr")
    expect(rows).to_have_text([f"Columns › {name} › X4.5 mEngineer5.5 m" for name in ("A2", "B2")])
    audit(page)
    rows.first.get_by_label("5.5").check()
    rows.last.get_by_label("4.5").check()
    page.get_by_role("button", name="Save as chosen").click()
    expect(page.get_by_text("together with what Engineer saved")).to_be_visible()
    cell(page, "Columns", "X (m), row 1").click()
    page.keyboard.press("Control+z")
    expect(cell(page, "Columns", "X (m), row 1")).to_have_value("-1")
    assert [each["x_m"] for each in stored(project)["columns"]] == [-1, 5.5, 3.5, 4.5]


def test_unsaved_typing_comes_back_on_a_borehole_that_was_renamed_and_edited_meanwhile(page, project, engineer, stored):
    page.goto(reverse("project_item", args=[project.pk, "boreholes", 0]))
    page.locator("input[id^=f-layers-0-]").nth(1).fill("25")
    page.goto(reverse("project", args=[project.pk]))
    changes = Change(("boreholes", 0, "name"), "S-1"), Change(("boreholes", 0, "layers", 0, "soil"), "gravel")
    contents.save(engineer, project, *changes)
    page.locator("[data-drafts] a").click()
    expect(page.get_by_text("What you typed here earlier is back")).to_be_visible()
    save(page)
    (hole,) = stored(project)["boreholes"]
    assert (hole["name"], hole["layers"][0]["bottom_m"], hole["layers"][0]["soil"]) == ("S-1", 25, "gravel")


CLIPBOARDS = {
    "Excel": (
        "Mati (ton)\tHidup (ton)\r\n 20,50 \t5\r\n\t\r\n30\t7,5\r\n",
        '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body><table><tr><td class=xl65>Mati</td></tr></table>',
    ),
    "LibreOffice": (
        '"Dead\n(ton)"\t"Live\n(ton)"\n20.5\t5\n\t\n30\t7.5\n',
        '<html><head><meta name="generator" content="LibreOffice"/></head><body><table><tr><td sdval="5">5</table>',
    ),
    "Sheets": (
        "LL (t)\tDL (t)\n5\t20,5\n\t\n7,5\t30",
        '<google-sheets-html-origin><table data-sheets-root="1"><tbody><tr><td>LL (t)</td></tr></tbody></table>',
    ),
}
COPY = """([text, html]) => navigator.clipboard.write([new ClipboardItem({
    "text/plain": new Blob([text], { type: "text/plain" }),
    ...(html && { "text/html": new Blob([html], { type: "text/html" }) }),
})])"""


def test_each_spreadsheets_clipboard_is_pasted_alike_and_plain_figures_can_be_called_tonnes(page, project, stored):
    def paste(text, html=""):
        cell(page, "Columns", "P dead (kN), row 1").click()
        page.evaluate(COPY, [text, html])
        page.keyboard.press("Control+v")
        expect(page.get_by_text("Rows pasted")).to_be_visible()

    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(reverse("project_section", args=[project.pk, "columns"]))
    for forms in CLIPBOARDS.values():
        paste(*forms)
        # 20.5 and 30 t of dead load, and 5 and 7.5 t of live, with the last column's 150 and 50 kN.
        expect(page.locator("#editor-panel tbody td.n")).to_have_text(["645.2", "172.6"])
        page.keyboard.press("Control+z")
        expect(page.locator("#editor-panel tbody td.n")).to_have_text(["600.0", "200.0"])
        page.keyboard.type("150")
    paste("80,50\r\n10\r\n")
    page.get_by_label("Forces").select_option("t")
    page.get_by_role("button", name="No, those were t").click()
    expect(cell(page, "Columns", "P dead (t), row 1")).to_have_value("80.5")
    save(page)
    loads = [[each["loads"][case]["p_kn"] for case in ("dead", "live")] for each in stored(project)["columns"][:3]]
    assert loads == [[789.435325, 50], [98.0665, 50], [150, 50]]


def test_a_refused_save_says_why_in_view_until_it_is_mended(page, project):
    page.goto(reverse("project_section", args=[project.pk, "columns"]))
    size = cell(page, "Columns", "Size along x (mm), row 1")
    size.fill("6")
    page.get_by_role("link", name="Overview").click()
    bar = page.locator("#editor-bar")
    expect(bar).to_contain_text("This could not be saved")
    expect(bar.get_by_text("6 is outside the range")).to_be_in_viewport()
    size.fill("600")
    expect(bar).to_have_text("Save Not saved yet Discard changes")


def test_choosing_a_price_book_puts_it_to_use(page, owner, project):
    book = books.copy(owner, None)
    page.goto(reverse("project_section", args=[project.pk, "prices"]))
    with page.expect_navigation():
        page.get_by_role("combobox", name="Price book").select_option(str(book.pk))
    project.refresh_from_db()
    assert project.price_book == book
