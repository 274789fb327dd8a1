"""Phrases for the site's hazards and conditions."""

from geotech.records import define

define(
    {
        "check.settlement.liquefaction": ("Settlement after liquefaction", "Penurunan setelah likuefaksi"),
        "check.stability.peat": ("Peat under the foundation", "Gambut di bawah fondasi"),
        "check.stability.expansive": (
            "Below the active zone of expansive clay",
            "Di bawah zona aktif lempung ekspansif",
        ),
        "check.stability.investigation": (
            "Within the ground that was investigated",
            "Di dalam kedalaman penyelidikan tanah",
        ),
        "hazard.stands_at": (
            "Top of the natural ground under the foundation, at {borehole}",
            "Muka tanah asli di bawah fondasi, di {borehole}",
        ),
        "hazard.felt": (
            "Sand below it that loses volume. Loose sand counts at any depth; dense sand fades out from {full} to "
            "{none} m below the foundation",
            "Pasir di bawahnya yang menyusut. Pasir lepas dihitung pada semua kedalaman; bobot pasir padat berkurang "
            "dari {full} sampai {none} m di bawah fondasi",
        ),
        "hazard.mean_strain": (
            "Its mean loss of volume, from the table of liquefaction",
            "Regangan volume reratanya, dari tabel likuefaksi",
        ),
        "hazard.loaded_to": (
            "Depth to which the load compresses the ground",
            "Kedalaman tanah yang tertekan oleh beban",
        ),
        "hazard.peat_under": ("Peat between these depths", "Gambut di antara kedua kedalaman itu"),
        "hazard.active": ("Foot of the active zone at {borehole}", "Dasar zona aktif di {borehole}"),
        "hazard.founded_at": ("Depth of the base or the tips", "Kedalaman dasar fondasi atau ujung tiang"),
        "hazard.investigated": ("End of the investigation", "Akhir penyelidikan tanah"),
        "hazard.deepest": (
            "Deepest that a base or a tip may stand",
            "Kedalaman terbesar untuk dasar fondasi atau ujung tiang",
        ),
        "hazard.cure.settlement.liquefaction": (
            "Go through the sand that liquefies, or densify it.",
            "Tembus pasir yang terlikuefaksi, atau padatkan.",
        ),
        "hazard.cure.stability.peat": (
            "Dig the peat out, pile through it, or improve it.",
            "Gali habis gambutnya, tembus dengan tiang, atau perbaiki.",
        ),
        "hazard.cure.stability.expansive": (
            "Found below the active zone, or use piles.",
            "Letakkan dasar fondasi di bawah zona aktif, atau pakai tiang.",
        ),
        "hazard.cure.stability.investigation": ("Investigate deeper.", "Lakukan penyelidikan tanah yang lebih dalam."),
        "hazard.sinks.peat": ("peat", "gambut"),
        "hazard.sinks.fill": ("recent fill", "timbunan baru"),
        "hazard.sinks.consolidating": ("clay that is still consolidating", "lempung yang masih berkonsolidasi"),
        "hazard.sinks.soft_clay": ("thick soft clay", "lempung lunak yang tebal"),
        "hazard.sinks.liquefaction": ("liquefaction", "likuefaksi"),
        "hazard.sinks.subsidence": ("regional subsidence", "penurunan tanah regional"),
        "ground.fill_age": (
            "Confirm the age of the fill at {borehole}, from records or settlement plates. It is taken as recent, "
            "which is the bad case: open ground then sinks by {sinks:d} mm more. If it is old, say so in the log.",
            "Pastikan umur urugan di {borehole}, dari catatan atau pelat penurunan. Urugan dianggap baru, yaitu "
            "keadaan terburuk: lahan terbuka masih turun {sinks:d} mm lagi. Jika urugan lama, nyatakan dalam log.",
        ),
        "ground.below_investigation:condition": (
            "Confirm the ground below {investigated} m, where {borehole} ends, by a boring with SPT to {reach} m. If "
            "weak ground lies there, the settlement would be {worst:.0f} mm in place of {settles:.0f}, past the limit "
            "of {limit:.0f}.",
            "Pastikan tanah di bawah {investigated} m, akhir {borehole}, dengan bor SPT hingga {reach} m. Jika di "
            "sana ada tanah lemah, penurunan menjadi {worst:.0f} mm, bukan {settles:.0f}, melampaui batas "
            "{limit:.0f}.",
        ),
        "ground.below_investigation:condition_within": (
            "Confirm the ground below {investigated} m, where {borehole} ends, by a boring with SPT to {reach} m. If "
            "weak ground lies there, the settlement would be {worst:.0f} mm in place of {settles:.0f}, still within "
            "the limit of {limit:.0f}.",
            "Pastikan tanah di bawah {investigated} m, akhir {borehole}, dengan bor SPT hingga {reach} m. Jika di "
            "sana ada tanah lemah, penurunan menjadi {worst:.0f} mm, bukan {settles:.0f}, masih dalam batas "
            "{limit:.0f}.",
        ),
        "ground.below_investigation:condition_fails": (
            "Confirm the ground below {investigated} m, where {borehole} ends, by a boring with SPT to {reach} m. If "
            "weak ground lies there, it would not carry this design at all.",
            "Pastikan tanah di bawah {investigated} m, akhir {borehole}, dengan bor SPT hingga {reach} m. Jika di "
            "sana ada tanah lemah, desain ini sama sekali tidak terdukung.",
        ),
    }
)
