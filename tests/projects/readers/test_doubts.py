"""Kinds of fault, on other files than those that first showed them."""

import io

import pytest
import xlsxwriter

from geotech.records import InputError
from projects.readers import soil_of
from projects.readers.work_names import match_work

LOG = "Dari (m);Sampai (m);Deskripsi"
PRICES = "Uraian;Satuan;Harga satuan (Rp)\n"


def strata(result):
    return [(each["top_m"], each["bottom_m"], each["soil"]) for each in result["boreholes"][0]["layers"]]


@pytest.mark.parametrize(
    ("description", "soil"),
    [
        ("Mengandung kerikil dan pasir, lempung kaku", "clay"), ("With lenses of sand, soft silt", "silt"),
        ("Some gravel, dense sand with clay", "sand"), ("Sedikit pasir", None), ("Grey clay without sand", "clay"),
    ],
)  # fmt: skip
def test_a_lesser_soil_that_is_named_first_is_not_the_main_one(description, soil):
    assert soil_of(description) == soil


def test_a_row_with_depths_of_its_own_and_no_main_soil_is_asked_about_and_an_empty_one_is_told(asked, read, warned):
    assert asked(f"{LOG}\n0;2;Pasir padat,\n2;6;dengan kerikil") == ["soil.dengan_kerikil"]
    assert "Lines 3" in warned(read(f"{LOG};N\n0;2;Pasir;9\n2;6;;4"), "read.soil_carried")


@pytest.mark.parametrize(
    "text",
    [
        "Thickness (m),Soil\n3,clay\n9,sand",
        "No;Kedalaman (m);Tebal (m);Jenis tanah\n1;3;3;Lempung\n2;12;9;Pasir",
        "Kedalaman (m);Tebal (m);Jenis tanah\n0;3;Lempung\n3;9;Pasir",
        "Lapisan;Tebal (m);Jenis tanah\n1.0;3;Lempung\n#REF!;9;Pasir",
        "Lapisan;Jenis tanah\n0 - 3;Lempung\n3 - 12;Pasir",
        "Lapisan;Kedalaman (m);Keterangan\nLempung;0 - 3;lunak\nPasir;3 - 12;padat",
    ],
)
def test_strata_by_thickness_or_under_the_word_for_layer(read, text):
    assert strata(read(text)) == [(0, 3, "clay"), (3, 12, "sand")]


def test_numbers_of_layers_are_never_depths_and_thicknesses_are_tested(read, warned):
    for first, second in (("1", "2"), ("1.0", "2.0"), ("1E+00", "#N/A")):
        with pytest.raises(InputError, match="No column was found for: Depth"):
            read(f"Layer,Soil\n{first},clay\n{second},sand")
    assert "lines 3" in warned(read(f"{LOG};Tebal (m)\n0;3;Lempung;3\n3;8;Pasir;6"), "read.thickness_disagrees")


def test_an_n_that_counts_the_seating_blows_is_not_used(read):
    assert read("Depth (m),N1,N2,N3,N\n2,3,4,5,12")["boreholes"][0]["spt"][0]["n"] == 9


def test_a_second_column_under_the_same_words_is_asked_about_unless_it_is_the_same_figures(asked):
    assert asked("Depth (m),N-SPT,N-SPT\n2,4,9\n4,18,7") == ["column.C"]
    assert asked("Depth (m),Blows,N value\n1.8,3,\n2,,8\n4,5,7") == ["column.C"]
    assert asked("Depth (m),Blows,N value\n2,,8\n4,5/3/4,7") == []
    assert asked("Depth (m),qc (kg/cm2),qc (MPa)\n0.2,10,0.98\n0.4,20,1.96") == []


def test_a_column_headed_as_the_running_total_that_falls_holds_its_steps(read, warned):
    rows = "".join(f"{0.2 * n:.1f},20,{each}\n" for n, each in enumerate((12, 8, 16, 10, 14, 6), 1))
    result = read("Kedalaman (m),qc (kg/cm2),JHP (kg/cm)\n" + rows)
    assert result["boreholes"][0]["cpt"][1]["fs_kpa"] == pytest.approx(8 / 20 * 98.0665)
    assert warned(result, "read.header_guessed")


def test_a_total_that_began_on_another_sheet_gives_its_first_row_no_friction(read):
    cpt = read("Kedalaman (m),qc (kg/cm2),JHL (kg/cm)\n10.2,20,500\n10.4,22,520")["boreholes"][0]["cpt"]
    assert [each.get("fs_kpa") for each in cpt] == [None, 98.0665]


def test_names_under_an_unknown_header_still_name_the_soundings(read):
    holes = read("Lokasi uji,Depth (m),qc (MPa)\nS-9,0.2,1\nS-9,0.4,2\nS-3,0.2,3\nS-3,0.4,4")["boreholes"]
    assert [each["name"] for each in holes] == ["S-9", "S-3"]


def test_every_column_of_figures_that_is_not_used_is_named(read, warned):
    result = read("No,Depth (m),N,N60,Kadar air\n" + "".join(f"{n},{n},4,3,{'55' * (n > 60)}\n" for n in range(1, 70)))
    assert warned(result, "read.columns_unused").endswith("D N60, E Kadar air.")


def test_percentages_are_asked_about_where_they_may_be_fractions(asked, read):
    text = f"{LOG};PI;Fines\n0;4;Lempung;0,45;0,92"
    assert asked(text) == ["percentages"]
    assert read(text, percentages="fractions")["boreholes"][0]["layers"][0]["fines_percent"] == 92


@pytest.mark.parametrize(("shown_as", "stored"), [("0.0%", 0.0425), ('0.0"%"', 4.25)])
def test_a_workbooks_percentage_is_read_as_it_is_shown(read, shown_as, stored):
    with xlsxwriter.Workbook(output := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Depth (m)", "qc (kPa)", "Rf"])
        sheet.write_row(1, 0, [0.2, 1000])
        sheet.write_formula(1, 2, "=1", book.add_format({"num_format": shown_as}), stored)
    assert read(output.getvalue())["boreholes"][0]["cpt"][0]["fs_kpa"] == 42.5


@pytest.mark.parametrize(("header", "value"), [("cu (kPa)", "0,4"), ("cu (kg/cm2)", "35")])
def test_a_strength_that_no_soil_has_in_its_stated_unit_is_asked_about(asked, header, value):
    assert asked(f"{LOG};{header}\n0;4;Lempung;{value}") == ["cu_unit"]


def test_a_level_and_an_energy_are_read_from_the_titles(read):
    text = f"Elevasi;: +12,50 m\nElevasi muka air tanah : 9 m\nEnergy ratio: 72%\n{LOG}\n0;4;Lempung"
    (hole,) = read(text)["boreholes"]
    assert (hole["level_m"], hole["hammer_energy_percent"], hole.get("water_table_m")) == (12.5, 72, None)


@pytest.mark.parametrize(
    ("text", "work"),
    [
        ("Pekerjaan galian tanah pondasi", "excavation"), ("Membuang tanah bekas galian", "spoil"),
        ("Urugan kembali bekas galian", "backfill"), ("Urugan pasir bawah pondasi", "replacement_fill"),
        ("Beton ready mix K-300 untuk pile cap", "concrete"), ("Cor beton bored pile K-350", "pile_concrete"),
        ("Pengadaan tiang pancang beton 30x30", "pile_supply"), ("Pemancangan tiang beton", "pile_driving"),
        ("Bobok kepala tiang", "pile_head_cutting"), ("Penyambungan tiang pancang", "pile_joint"),
        ("Besi beton ulir BJTS 420", "rebar"), ("Bekisting beton pile cap", "formwork"),
        ("Mobilisasi alat pancang", "mobilisation"), ("Blinding concrete", "lean_concrete"),
    ],
)  # fmt: skip
def test_ordinary_words_name_their_work(text, work):
    assert match_work(text)[:2] == (work, True)


@pytest.mark.parametrize(
    "row",
    [
        "Beton bertulang K-300;m3;4.500.000", "Bored pile D40;m;450.000", "Bekisting kolom;m2;250.000",
        "Pembesian ulir;kg;190.000", "Urugan tanah;m3;90.000", "Beton K-125;m3;900.000",
    ],
)  # fmt: skip
def test_a_doubtful_price_is_offered_and_never_taken_in_silence(asked, row):
    assert asked(PRICES + row) == ["work.2"]


def test_of_several_prices_for_one_work_that_for_foundations_is_taken_and_equals_are_asked_about(read, asked):
    prices = read(PRICES + "Bekisting balok;m2;300.000\nBekisting pondasi;m2;200.000\nBesi ulir;ton;15.000.000")[
        "prices"
    ]
    assert [(each["work"], each["price"]) for each in prices[1:]] == [("formwork", 200_000), ("rebar", 15_000)]
    text = PRICES + "Galian tanah 1 m;m3;80.000\nGalian tanah 2 m;m3;95.000"
    assert asked(text) == ["work.2", "work.3"]
    assert read(text, **{"work.2": "skip", "work.3": "excavation"})["prices"][1]["work"] == "excavation"
