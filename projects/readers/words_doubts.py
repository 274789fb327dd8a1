"""Phrases for what a reader guessed, doubted or tested against the file's own sums."""

from geotech.records import define

define({
    "read.field.thickness": ("Thickness of stratum", "Tebal lapisan"),
    "read.field.increments": ("Blows for each 15 cm", "Pukulan tiap 15 cm"),
    "read.field.layer": ("Stratum", "Lapisan"),
    "read.field.energy": ("Hammer energy, %", "Energi palu, %"),
    "read.total.water_table_m": ("{name}: water at {value} m", "{name}: muka air tanah pada {value} m"),
    "read.total.level_m": ("{name}: ground level {value} m", "{name}: elevasi muka tanah {value} m"),
    "read.total.hammer_energy_percent": ("{name}: hammer energy {value}%", "{name}: energi palu {value}%"),
    "read.ask.work": (
        "The work that '{text}' prices, at Rp{price:.0f} for each {unit}",
        "Pekerjaan untuk '{text}', seharga Rp{price:.0f} per {unit}",
    ),
    "read.matched": ("Matched by their words: {matches}.", "Dicocokkan menurut uraiannya: {matches}."),
    "read.matched:one": ("'{text}' → {work}", "'{text}' → {work}"),
    "read.section.boreholes": ("Boreholes", "Titik uji"),
    "read.section.columns": ("Columns", "Kolom"),
    "read.section.load_cases": ("Load cases", "Kasus beban"),
    "read.section.prices": ("Prices", "Harga"),
    "read.section.driving_records": ("Driving records", "Data kalendering"),
    "read.section.load_tests": ("Load tests", "Uji beban"),
    "read.revision.weight": ("ΣP in kN, {kind}", "ΣP dalam kN, {kind}"),
    "read.revision.total": ("{what}: {now}", "{what}: {now}"),
    "read.revision.total:was": ("{what}: {now} (was {was})", "{what}: {now} (semula {was})"),
    "read.header_guessed": (
        "Column {letter} ('{header}') is taken for: {meaning}. That is a guess; if it is wrong, correct it "
        "(column.{letter}).",
        "Kolom {letter} ('{header}') dianggap sebagai: {meaning}. Ini dugaan; jika salah, koreksi (column.{letter}).",
    ),
    "read.ask.unit:doubted": (
        "{why} Which unit are the figures really in (they are marked {unit})",
        "{why} Satuan sebenarnya dari angka itu (tertulis {unit})",
    ),
    "read.doubt.clay": (
        "Half of the readings are over {qc} MPa at a friction ratio of {ratio:.1f}%, which no soil has. In kg/cm² "
        "they are ordinary clay.",
        "Separuh bacaan melebihi {qc} MPa dengan rasio gesekan {ratio:.1f}%, mustahil untuk tanah. Dalam kg/cm², "
        "angka itu wajar untuk lempung.",
    ),
    "read.doubt.value": (
        "'{column}' comes to {value} kPa, which is unlike soil.",
        "'{column}' menjadi {value} kPa, tidak wajar untuk tanah.",
    ),
    "read.qc_doubted:small": (
        "qc never passes {qc} kg/cm², yet the friction ratio of {ratio:.1f}% is that of sand. If the figures are in "
        "MPa, correct the units (qc_unit, fs_unit).",
        "qc tidak pernah melebihi {qc} kg/cm², padahal rasio gesekan {ratio:.1f}% menandakan pasir. Jika angkanya "
        "dalam MPa, koreksi satuannya (qc_unit, fs_unit).",
    ),
    "read.ratio_doubted": (
        "The friction ratio is about {ratio}%, and soil has 0.2 to 15%. Check the units of qc and fs (qc_unit, "
        "fs_unit).",
        "Rasio gesekan sekitar {ratio}%, padahal tanah berkisar 0,2 sampai 15%. Periksa satuan qc dan fs (qc_unit, "
        "fs_unit).",
    ),
    "read.left.qc_large": (
        "qc is {qc} MPa, and no more than {most} MPa can be used.",
        "qc sebesar {qc} MPa, padahal yang dapat dipakai paling besar {most} MPa.",
    ),
    "read.fs_large": (
        "fs is over {most} MPa at {depths} m, and is left empty there.",
        "fs melebihi {most} MPa pada {depths} m, sehingga dikosongkan di sana.",
    ),
    "read.ask.percentages": (
        "No figure under {columns} is over 1. How they are written",
        "Tidak ada angka pada {columns} yang melebihi 1. Cara penulisannya",
    ),
    "read.choice.fractions": ("as fractions: 0.45 is 45%", "sebagai pecahan: 0,45 berarti 45%"),
    "read.choice.percent": ("as percentages: 0.45 is 0.45%", "sebagai persen: 0,45 berarti 0,45%"),
    "read.thickness_disagrees": (
        "The thickness does not fit the depths on lines {lines}. The depths are used.",
        "Tebal tidak sesuai dengan kedalaman pada baris {lines}. Yang dipakai kedalamannya.",
    ),
    "read.soil_carried": (
        "Lines {lines} name no main soil, and take that of the stratum above.",
        "Baris {lines} tidak menyebut tanah utama, sehingga mengikuti lapisan di atasnya.",
    ),
    "read.blows_disagree:seating": (
        "On line {line:d} N is {n}, which counts the blows that seated the sampler. Without them it is {summed}, "
        "which is used.",
        "Pada baris {line:d} N bernilai {n}, termasuk pukulan awal untuk mendudukkan tabung. Tanpa pukulan itu "
        "nilainya {summed}, dan itulah yang dipakai.",
    ),
    "read.energy": (
        "{name}: the hammer's energy runs from {low} to {high}%. The median, {used}%, is used for the whole hole.",
        "{name}: energi palu berkisar {low} sampai {high}%. Mediannya, {used}%, dipakai untuk seluruh lubang.",
    ),
    "read.energy:range": (
        "{name}: a hammer energy of {values}% is not from 20 to 100%, and is left out.",
        "{name}: energi palu {values}% di luar 20 sampai 100%, sehingga tidak dipakai.",
    ),
    "read.heading_twice": (
        "On line {line:d}, a heading stands twice: {names}. The first column under it is used; check that it is the "
        "right one.",
        "Pada baris {line:d}, judul berikut tertulis dua kali: {names}. Yang dipakai kolom pertama; pastikan itu "
        "yang benar.",
    ),
    "read.left.below_hole": (
        "The test at {depth} m is below the end of its hole, at {end} m.",
        "Uji pada {depth} m berada di bawah dasar lubangnya, yaitu {end} m.",
    ),
    "read.left.remoulded": (
        "{heading} is from a specimen that is '{condition}', not from the ground as it lies.",
        "{heading} berasal dari benda uji berkondisi '{condition}', bukan dari tanah asli.",
    ),
    "read.water_unread": (
        "A title speaks of the water table, but no depth was read from it. Enter it yourself. The title: {text}",
        "Ada judul yang menyebut muka air tanah, tetapi kedalamannya tidak terbaca. Isikan sendiri. Judulnya: {text}",
    ),
    "read.water_in_tests": (
        "The water table of {names} is the highest that was noted during its tests. It may be the driller's water.",
        "Muka air tanah {names} diambil dari catatan tertinggi selama pengujian. Mungkin itu air pengeboran.",
    ),
})  # fmt: skip
