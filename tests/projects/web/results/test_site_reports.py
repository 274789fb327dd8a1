"""The soil report and the reports of piles: their pages, their documents, and issuing them."""

import io
import re

import docx
import pytest
from django.urls import reverse

from projects.services import catalogue, contents, firms
from projects.services.contents import Change

SONDIR = [{"depth_m": at / 5, "qc_kpa": 1961.33 + 300 * at, "fs_kpa": 49.03} for at in range(1, 51)]


@pytest.fixture
def site(owner):
    """It has no columns."""
    return catalogue.create(owner, {"name": "Lahan", "boreholes": [{"name": "S-1", "water_table_m": 2, "cpt": SONDIR}]})


def text_of(answer):
    file = docx.Document(io.BytesIO(answer.content))
    return " ".join([*file.element.xpath("//w:t/text()"), *(each.text for each in file.sections[0].footer.paragraphs)])


def test_the_page_draws_the_sondir_in_the_readers_units_as_a_laboratory_does(client, site):
    client.post(reverse("units"), {"force": "t", "pressure": "kg/cm²"})
    page = client.get(reverse("soil_report", args=[site.pk]), {"lang": "en"}).text
    assert all(each in page for each in ("qc (kg/cm²)", "JHL (kg/cm)", "FR (%)", "Allowable load (t)"))
    # Fifty readings of 0.5 kg/cm², each over 20 cm, sum to 500 kg/cm.
    assert ">500</text>" in page


def test_an_issued_report_is_signed_and_stays_as_it_was(client, owner, site):
    page, file = (reverse(name, args=[site.pk]) for name in ("soil_report", "soil_report_file"))
    seen = re.search(r'name="seen" value="(\w+)"', client.get(page).text)[1]
    assert "Draf: belum diterbitkan" in text_of(client.get(file, {"file": "docx", "language": "id"}))
    client.post(page, {"seen": seen, "checked_by": "Pemeriksa"})
    contents.save(owner, site, Change(("boreholes", 0, "water_table_m"), 5))
    firms.rename(owner, "Nama baru")

    wanted = {"file": f"{site.issued_reports.get().pk} docx", "language": "id"}
    issued = client.get(file, wanted)
    text = text_of(issued)
    assert all(each in text for each in ("Pemeriksa", "Konsultan Contoh", "Revisi 1", "kedalaman 2\u00a0m"))
    assert "Draf" not in text and "tanah-r1.docx" in issued["Content-Disposition"]
    assert client.get(file, wanted).content == issued.content

    refused = client.post(page, {"seen": seen, "checked_by": "Pemeriksa"})
    assert refused.status_code == 400 and 'value="Pemeriksa"' in refused.text and site.issued_reports.count() == 1
