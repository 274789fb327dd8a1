"""Word documents: that they hold what the PDFs hold, and that a firm's template can run nothing and fetch nothing."""

import html
import io
import re
import zipfile
from dataclasses import replace

import docx
import pytest
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm
from PIL import Image

from costing.book import default_book, dump_book
from geotech.records import InputError
from projects.document_kinds import KINDS
from projects.reports import Letterhead, calculations_docx, clean_template, report_docx, report_pdf
from projects.reports.book import book_document
from projects.reports.markup import document_html
from projects.reports.report import report_document
from projects.reports.word import as_docx
from projects.reports.word.equations import equations


def opened(content):
    return docx.Document(io.BytesIO(content))


def saved(file):
    stream = io.BytesIO()
    file.save(stream)
    return stream.getvalue()


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def letterhead_file(in_header=""):
    """A firm's template. `in_header` is more markup, or a function of the header's part that gives it."""
    file = docx.Document()
    header = file.sections[0].header
    header.paragraphs[0].text = "PT Kop Surat"
    markup = in_header(header.part) if callable(in_header) else in_header
    header._element.append(parse_xml(f"<w:p {nsdecls('w', 'r', 'a')} xmlns:v='urn:v'>{markup}</w:p>"))
    return file


def field(*pieces):
    middle = "".join(each if each[0] == "<" else f"<w:r><w:instrText>{each}</w:instrText></w:r>" for each in pieces)
    return f'<w:r><w:fldChar w:fldCharType="begin"/></w:r>{middle}<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def link(part, kind, target="logo-elsewhere.png"):
    return part.relate_to(target, kind, is_external=True)


@pytest.mark.parametrize("compose", [report_document, book_document])
def test_word_has_every_word_and_figure_of_the_pdf_and_no_other(comparison_of, compose):
    document = compose(comparison_of(), "id")
    page = re.sub(r"<(head|svg)\b.*?</\1>|<div class=.running.*?(?=<table)", "", document_html(document), flags=re.S)
    page = re.sub(r">[\d.]+&ensp;", ">", re.sub(r"</?(sub|sup)>", "", page))
    body = re.sub(r"<w:instrText.*?</w:instrText>", "", parts_of(as_docx(document))["word/document.xml"].decode())
    in_word = re.sub(r"<[^>]*>", "", re.sub(r">[\d.]+\u2002", ">", body).replace("</w:p>", " "))

    def words(text):
        return set(html.unescape(text).split())

    assert words(in_word) == words(re.sub(r"<[^>]*>", " ", page))
    assert body.count("<w:drawing>") == document_html(document).count("<svg")


def test_headings_captions_tables_and_equations_are_words_own(comparison_of):
    file = opened(calculations_docx(comparison_of(), "en"))
    styled = [(each.style.name, each.text) for each in file.paragraphs]
    assert ("Heading 1", "Rakit") in styled and ("Caption", "Table 1. The options side by side") in styled
    assert {"TOC", "SEQ"} <= {each.split()[0] for each in file.element.xpath("//w:instrText/text()")}
    side_by_side = next(each for each in file.tables if each.cell(0, 0).text == "Option")
    assert side_by_side.rows[1].cells[-1].text == "18,315,000" and side_by_side._tbl.xpath("w:tr[1]//w:tblHeader")
    (equation, *_) = file.element.xpath("//m:oMath")
    assert "".join(equation.itertext()) == "qa = qult / 3 = 900 / 3 = 300\u00a0kPa"
    assert [each.text for each in file.element.xpath("(//m:oMath)[1]/m:sSub/m:sub//m:t")] == ["a", "ult"]


def test_a_long_equation_is_broken_before_a_sign_and_loses_nothing():
    markup = "Q<sub>u</sub> = " + " + ".join(["1,234.5 × e<sup>k<sub>1</sub></sup>"] * 9) + " <b>= 5\u00a0kN</b>"
    lines = [re.sub(r"<[^>]*>", "", each) for each in equations(markup, 300)]
    assert "".join(lines) == re.sub(r"<[^>]*>", "", markup)
    assert len(lines) > 2 and all(each[0] in "+×=" for each in lines[1:])


def test_a_users_text_stays_text(comparison_of):
    name = '</w:t></w:r><w:fldSimple w:instr="DDE"/> & {{client}} ]]>'
    comparison = comparison_of(name)
    project = {**comparison.project, "name": name, "notes": "One\uffff\nTwo", "client": "Klien"}
    template = letterhead_file("<w:r><w:t>{{project}}</w:t></w:r>")
    file = opened(report_docx(replace(comparison, project=project), "en", Letterhead(name, template=saved(template))))
    texts = [each.text for each in file.paragraphs]
    assert name in texts and "One\nTwo" in texts and file.sections[0].header.paragraphs[1].text == name
    assert not file.element.xpath("//w:fldSimple")


def test_a_direction_mark_in_a_name_reaches_no_document(comparison_of, pages_of):
    comparison = comparison_of("Pads\u202e")
    columns = [{**each, "name": each["name"] + "\u202e"} for each in comparison.project["columns"]]
    comparison = replace(comparison, project={**comparison.project, "name": "Gudang\u202e", "columns": columns})
    head = Letterhead("PT\u202e", prepared_by="Perencana\u202e")
    assert "18,315,000" in pages_of(report_pdf(comparison, "en", head))[1]
    texts = [document_html(book_document(comparison, "en", head)).encode(), KINDS["dxf"].make(comparison, "en", head)]
    for kind in ("docx", "xlsx"):
        parts = parts_of(KINDS[kind].make(replace(comparison, price_book=dump_book(default_book())), "en", head))
        texts += [content for name, content in parts.items() if name.endswith(".xml")]
    assert not [each[:80] for each in texts if "\u202e".encode() in each]


def test_a_template_gives_its_page_styles_and_letterhead_and_keeps_none_of_its_old_text(comparison_of):
    template = letterhead_file("<w:r><w:t>Rev. {{revi</w:t></w:r><w:r><w:t>sion}}, {{ 7*7 }}</w:t></w:r>")
    template.sections[0].page_width, template.sections[0].left_margin = Mm(210), Mm(40)
    template.styles["Heading 1"].font.name = "Georgia"
    template.styles["Heading 1"].element.styleId = "Judul1"
    template.styles["Caption"].delete()
    template.add_paragraph("Another client's secret")
    picture = io.BytesIO()
    Image.new("RGB", (7, 7), "red").save(picture, "PNG")
    template.add_picture(picture)
    parts = parts_of(saved(template))
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(b"document.main", b"template.main")

    made = report_docx(comparison_of(), "en", Letterhead("PT Kop Surat", revision="3", template=packed(parts)))
    file, (section,) = opened(made), opened(made).sections
    assert [each.text for each in section.header.paragraphs] == ["PT Kop Surat", "Rev. 3, {{ 7*7 }}"]
    assert "Draft: not yet issued" in section.footer.paragraphs[-1].text
    assert {each.style.font.name for each in file.paragraphs if each.text == "The options compared"} == {"Georgia"}
    room = section.page_width - section.left_margin - section.right_margin
    assert max(each.width for each in file.inline_shapes) == pytest.approx(room, rel=0.001)
    assert not any(b"secret" in each or each == picture.getvalue() for each in parts_of(made).values())


def test_a_cover_stays_where_the_template_says_where_the_content_goes(comparison_of):
    template = docx.Document()
    for text in ("Sampul: {{title}}", "{{ content }}", "Penutup"):
        template.add_paragraph(text)
    made = report_docx(comparison_of(), "id", Letterhead(template=clean_template(saved(template))))
    texts = [each.text for each in opened(made).paragraphs if each.text]
    assert (texts[0], texts[-1]) == ("Sampul: Laporan pemilihan fondasi", "Penutup") and "Gudang" in texts


@pytest.mark.parametrize(
    ("markup", "words"),
    [
        (field("DDE", "AUTO program"), "field DDEAUTO"),
        (field(field("PAGE"), " program"), "field {"),
        (field("PAGE ", field("INCLUDETEXT other.docx")), "field INCLUDETEXT"),
        (field('HYPERLINK "other.exe"'), "field HYPERLINK"),
        ('<w:fldSimple w:instr=" includepicture x "/>', "field INCLUDEPICTURE"),
        ('<a:blip r:embed="rId99"/>', "could not be read"),
        ('<v:imagedata src="logo-elsewhere.png"/>', "links to something outside itself (logo-elsewhere.png)"),
        (lambda part: f'<a:blip r:link="{link(part, RELATIONSHIP_TYPE.IMAGE)}"/>', "(logo-elsewhere.png)"),
        (lambda part: f'<a:blip r:link="{link(part, RELATIONSHIP_TYPE.HYPERLINK, "https://a.invalid")}"/>', "links"),
        (lambda part: f'<w:altChunk r:id="{part.relate_to(part, RELATIONSHIP_TYPE.A_F_CHUNK)}"/>', "an object"),
    ],
)
def test_a_template_that_could_run_or_fetch_or_is_broken_is_refused_with_the_cause(markup, words):
    with pytest.raises(InputError) as refusal:
        clean_template(saved(letterhead_file(markup)))
    assert words in refusal.value.text("en") and refusal.value.problems[0].path == ("template",)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda parts: b"\xd0\xcf\x11\xe0 an old .doc", "could not be read"),
        (lambda parts: packed(parts)[:-200], "could not be read"),
        (lambda parts: packed({"a.txt": b"a"}), "could not be read"),
        (lambda parts: packed({**parts, "word/styles.xml": b"<w:styles"}), "could not be read"),
        (lambda parts: packed({**parts, "word/fontTable.xml": b'<!DOCTYPE a [<!ENTITY b "c">]><a/>'}), "be read"),
        (lambda parts: packed({**parts, "word/vbaProject.bin": b"x"}), "macros"),
        (lambda parts: packed({**parts, "word/media/a.bin": bytes(41_000_000)}), "too large"),
    ],
)
def test_a_file_that_is_no_usable_template_is_refused_with_the_cure(change, words):
    with pytest.raises(InputError, match=words):
        clean_template(change(parts_of(saved(docx.Document()))))


def test_page_numbers_and_a_link_to_the_firms_site_stay_and_an_attached_template_goes():
    def website(part):
        return f'<w:hyperlink r:id="{link(part, RELATIONSHIP_TYPE.HYPERLINK, "https://firm.invalid")}"/>' + field(
            "PAGE"
        )

    file = letterhead_file(website)
    key = link(
        file.part._settings_part, RELATIONSHIP_TYPE.HYPERLINK.replace("hyperlink", "attachedTemplate"), "Old.dotm"
    )
    file.settings.element.append(parse_xml(f'<w:attachedTemplate {nsdecls("w", "r")} r:id="{key}"/>'))
    kept = b"".join(parts_of(clean_template(saved(file))).values())
    assert b"https://firm.invalid" in kept and b">PAGE<" in kept
    assert b"Old.dotm" not in kept and b"attachedTemplate" not in kept
