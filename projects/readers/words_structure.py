"""Phrases for the exports of analysis programs."""

from geotech.records import define

define({
    "read.kind.point_loads": ("Loads of a SAFE model", "Beban model SAFE"),
    "read.field.fgrav": ("Force downward", "Gaya ke bawah"),
    "read.field.joint_case": ("Joint and case", "Titik dan kasus"),
    "read.field.element": ("Point of the mesh", "Titik jaring elemen"),
    "read.field.total": ("Total, to check by", "Jumlah, untuk pemeriksaan"),
    "read.ask.origin": ("Where the forces of '{name}' come from", "Asal gaya pada '{name}'"),
    "read.ask.case:copy": (
        "Kind of the load case '{name}', which may repeat {others} (if it does, leave it out)",
        "Jenis kasus beban '{name}', yang mungkin mengulang {others} (jika ya, pilih tidak dipakai)",
    ),
    "read.copy": (
        "'{name}' is left out: it is the same load as {others}, and would be counted twice.",
        "'{name}' tidak dipakai: bebannya sama dengan {others}, sehingga akan terhitung dua kali.",
    ),
    "read.nonlinear": (
        "These nonlinear cases are added together: {names}. If one starts from the end of another, it holds that "
        "load too: leave the other out.",
        "Kasus nonlinier berikut dijumlahkan: {names}. Jika salah satunya melanjutkan kasus lain, beban itu sudah "
        "termasuk di dalamnya: jangan pakai kasus yang dilanjutkan.",
    ),
    "read.declared": (
        "'{name}' is read as the model declares it, whatever its name suggests: {kind}.",
        "'{name}' dibaca sesuai jenis yang dinyatakan dalam model, bukan menurut namanya: {kind}.",
    ),
    "read.steps:enveloped": (
        "'{name}' has {count} {count:step|steps}, which are never added together. Each force is the largest of them.",
        "'{name}' memiliki {count} langkah, yang tidak pernah dijumlahkan. Tiap gaya diambil yang terbesar.",
    ),
    "read.total.case:unsigned": (
        "{name} ({kind}, without signs): ΣVx {vx:.1f} kN, ΣVy {vy:.1f} kN",
        "{name} ({kind}, tanpa tanda): ΣVx {vx:.1f} kN; ΣVy {vy:.1f} kN",
    ),
    "read.totals:row": (
        "The total on line {line:d} is {total} under '{column}', but the rows add up to {sum}. Rows may be missing.",
        "Jumlah pada baris {line:d} adalah {total} di bawah '{column}', sedangkan baris-barisnya berjumlah {sum}. "
        "Mungkin ada baris yang hilang.",
    ),
    "read.totals:base": (
        "The base reaction of '{name}' is {total:.0f} kN, but its joints add up to {sum:.0f} kN. Some supports may "
        "not have been exported.",
        "Reaksi dasar '{name}' sebesar {total:.0f} kN, sedangkan titik-titiknya berjumlah {sum:.0f} kN. Mungkin ada "
        "tumpuan yang tidak ikut terekspor.",
    ),
    "read.totals:column": (
        "'{column}' is not the sum of the dead and live loads that were read, for: {names}. Unless it has load "
        "factors, a load is missing.",
        "'{column}' tidak sama dengan jumlah beban mati dan hidup yang terbaca, untuk: {names}. Kecuali angkanya "
        "terfaktor, ada beban yang terlewat.",
    ),
    "read.ask.totals": ("{why} Mend the file, or go on", "{why} Perbaiki berkasnya, atau lanjutkan"),
    "read.choice.rows": ("use the rows as they are", "pakai baris apa adanya"),
    "read.local_axes": (
        "These joints have axes of their own, and their reactions are turned to the building's: {joints}.",
        "Titik berikut memiliki sumbu lokal, sehingga reaksinya diputar ke sumbu gedung: {joints}.",
    ),
    "read.local_axes:advanced": (
        "These joints have advanced local axes, which cannot be read: {joints}. Give their axes as angles, or reset "
        "them, and export again.",
        "Titik berikut memakai sumbu lokal lanjutan, yang tidak dapat dibaca: {joints}. Nyatakan sumbunya dengan "
        "sudut, atau kembalikan ke semula, lalu ekspor ulang.",
    ),
    "read.spread_loads": (
        "Only the point loads are read. These loads along lines or over areas are not, so add what the foundation "
        "must carry of them: {tables}.",
        "Hanya beban titik yang dibaca. Beban garis atau beban bidang berikut tidak, jadi tambahkan yang harus "
        "dipikul fondasi: {tables}.",
    ),
    "read.soil_reactions": (
        "{file}: the reactions are left out. In a SAFE model they are the soil's, and its loads are read instead.",
        "{file}: reaksi tidak dipakai. Pada model SAFE itu reaksi tanah, sehingga yang dibaca adalah bebannya.",
    ),
    "read.of_model": (
        "{file} tells of a model's load cases or axes, and has no reactions. It serves only beside a file that has.",
        "{file} memuat kasus beban atau sumbu suatu model, tanpa reaksi. Berkas ini hanya berguna bersama berkas "
        "reaksinya.",
    ),
    "read.wall": (
        "The {count} points at the foot of the wall {name} are gathered into one support, {length} m long. It is "
        "{thickness} mm thick until you enter its thickness.",
        "Sebanyak {count} titik di kaki dinding {name} digabung menjadi satu tumpuan sepanjang {length} m. Tebalnya "
        "{thickness} mm sampai Anda mengisinya.",
    ),
    "read.wall:apart": (
        "Each point of the mesh of {names} is read as a column of its own. Only a straight wall along an axis, that "
        "meets no other, is gathered into one support.",
        "Tiap titik jaring elemen {names} dibaca sebagai kolom tersendiri. Hanya dinding lurus searah sumbu, yang "
        "tidak bertemu dinding lain, digabung menjadi satu tumpuan.",
    ),
})  # fmt: skip
