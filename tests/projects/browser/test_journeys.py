"""From an empty account to the client's report."""

import pypdf
import xlsxwriter
from playwright.sync_api import expect

from projects.models import Project

DOWNLOAD = "Download the report (PDF)"
WAY_TO = """target => {
    const here = document.activeElement;
    const tab = here.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING ? "Tab" : "Shift+Tab";
    return here === target ? [] : here.closest("[role=grid]") ? ["Escape", tab] : [tab];
}"""
JOINTS = {"1": (0, 0), "2": (4000, 0), "3": (0, 4000), "4": (4000, 4000)}


def sondir_sheet(folder):
    """Raw gauge readings, with semicolons and decimal commas. It does not say its friction divisor."""
    rows = [f"{at / 5:.1f};{40 + 3 * at};{46 + 3 * at}".replace(".", ",") for at in range(1, 51)]
    path = folder / "sondir.csv"
    path.write_text("\n".join(["Kedalaman (m);Cw (kg/cm2);Tw (kg/cm2)", *rows]))
    return path


def etabs_export(folder):
    reactions = [
        ["TABLE:  Joint Reactions"],
        ["Story", "Label", "Unique Name", "Output Case", "Case Type", "FX", "FY", "FZ", "MX", "MY", "MZ"],
        ["", "", "", "", "", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
        *(
            ["Base", joint, joint, case, "LinStatic", 0, 0, force, 0, 0, 0]
            for joint in JOINTS
            for case, force in (("Dead", 200), ("Live", 60))
        ),
    ]
    joints = [
        ["TABLE:  Point Object Connectivity"],
        ["UniqueName", "Story", "X", "Y", "Z"],
        ["", "", "mm", "mm", "mm"],
        *([joint, "Base", x, y, 0] for joint, (x, y) in JOINTS.items()),
    ]
    path = folder / "etabs.xlsx"
    with xlsxwriter.Workbook(path) as book:
        for name, rows in (("Joint Reactions", reactions), ("Point Object Connectivity", joints)):
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
    return path


def first_page(download):
    return pypdf.PdfReader(download.value.path()).pages[0].extract_text()


def test_two_files_become_a_report_in_at_most_fifteen_clicks(page, tmp_path, audit):
    clicks = []

    def click(target):
        clicks.append(target)
        target.click(timeout=120_000)

    page.goto("/")
    with page.expect_file_chooser() as chooser:
        click(page.get_by_text("Drop files here"))
    chooser.value.set_files([sondir_sheet(tmp_path), etabs_export(tmp_path)])
    click(page.get_by_label("divisor"))
    page.keyboard.type("10")
    click(page.get_by_role("button", name="Continue"))
    expect(page.get_by_text("ΣP 800.0 kN")).to_be_visible()
    audit(page)
    click(page.get_by_label("Project name"))
    page.keyboard.type("Rumah dua lantai")
    click(page.get_by_role("button", name="Accept"))
    click(page.get_by_role("button", name="Compare"))
    with page.expect_download(timeout=120_000) as download:
        click(page.get_by_role("button", name=DOWNLOAD).first)
    assert "Rumah dua lantai" in first_page(download)
    assert len(clicks) <= 15


def test_a_small_job_is_done_by_keyboard_alone(page, stored):
    keys = page.keyboard

    def tab_to(target):
        element = target.element_handle()
        for _ in range(60):
            if not (presses := element.evaluate(WAY_TO)):
                return
            for key in presses:
                keys.press(key)
        raise AssertionError(f"Tab never reaches {target}")

    def open_by_keys(role, name):
        tab_to(page.get_by_role(role, name=name).first)
        with page.expect_navigation(timeout=120_000):
            keys.press("Enter")

    def type_rows(grid, *rows):
        tab_to(page.get_by_role("grid", name=grid, exact=True).locator("input").first)
        for row in rows:
            for at, text in enumerate(row):
                keys.type(text)
                keys.press("Tab" if at < len(row) - 1 else "Enter")

    page.goto("/")
    open_by_keys("button", "Start empty")
    open_by_keys("link", "Type a borehole")
    tab_to(page.get_by_role("combobox", name="Water table"))
    keys.press("ArrowDown")
    type_rows("Layers", ["0", "20", "sand", "", "18", "0", "34"])
    open_by_keys("link", "Loads")
    type_rows("Columns", *([name, x, y, "", "", "150", "50"] for name, x, y in ("A00", "B40", "C04", "D44")))
    open_by_keys("link", "Options")
    open_by_keys("link", "Pad footings")
    open_by_keys("button", "Save")
    open_by_keys("button", "Compare")
    tab_to(page.get_by_role("button", name=DOWNLOAD).first)
    with page.expect_download(timeout=120_000) as download:
        keys.press("Enter")
    assert "Pad footings" in first_page(download)
    job = stored(Project.objects.get())
    assert job["boreholes"][0]["water_table_m"] is None
    assert job["boreholes"][0]["layers"][0]["friction_angle_deg"] == 34
    assert job["columns"][3] == {
        "name": "D",
        "x_m": 4,
        "y_m": 4,
        "loads": {"dead": {"p_kn": 150}, "live": {"p_kn": 50}},
    }


def test_files_dragged_from_the_desktop_may_miss_the_zone_and_a_double_click_makes_one_token(page, tmp_path, owner):
    """The browser itself makes the drag's events, as it does for the system's own."""
    page.goto("/")
    box = page.get_by_role("heading", name="Current projects").bounding_box()
    devtools = page.context.new_cdp_session(page)
    files = {"items": [], "files": [str(sondir_sheet(tmp_path))], "dragOperationsMask": 1}
    for step in ("dragEnter", "dragOver", "drop"):
        devtools.send("Input.dispatchDragEvent", {"type": step, "x": box["x"] + 5, "y": box["y"] + 5, "data": files})
    expect(page.get_by_label("divisor")).to_be_visible()

    page.goto("/account/tokens/")
    page.get_by_label("What it is for").fill("Script")
    page.get_by_role("button", name="Make a token").dblclick()
    expect(page.locator(".secret")).to_be_visible()
    page.reload()
    assert owner.tokens.count() == 1
