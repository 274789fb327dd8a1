from playwright.sync_api import expect

from projects.services import contents, imports
from tests import laboratory


def test_a_reports_page_stands_beside_its_table_whose_cells_can_be_corrected(page, owner, project, audit):
    _, cone, both, _ = laboratory.readings(1, 8)[0]
    fs = laboratory.comma((both - cone) / 10, 2)
    pdf = laboratory.standard_form(1, count=8).pdf.bytes().replace(f"({fs})".encode(), b"(5,50)", 1)
    batch, _ = imports.stage(owner, project, [("laporan.pdf", pdf)])
    page.goto(f"/imports/{batch.pk}/")
    expect(page.locator(".picture .mark.doubted")).to_have_count(1)
    audit(page)
    page.locator("td.doubted").click()
    page.keyboard.type(fs)
    page.locator("td[data-key='cell.A8']").click()
    page.keyboard.type("1,65")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Accept").click()
    expect(page.get_by_text("The files were imported")).to_be_visible()
    project.refresh_from_db()
    cpt = contents.read(project).get("boreholes")[-1]["cpt"]
    assert (cpt[-1]["depth_m"], max(each["fs_kpa"] for each in cpt) < 300) == (1.65, True)
