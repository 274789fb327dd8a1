"""Phrases for piles in ground that sinks, liquefies, swells or floods."""

from geotech.records import define

define(
    {
        "check.pile.drag": ("Pile under drag", "Tiang dengan gesekan negatif"),
        "check.pile.after_liquefaction": ("Pile after liquefaction", "Tiang setelah likuefaksi"),
        "check.pile.flood": ("Pile at the highest water", "Tiang saat air tertinggi"),
        "check.pile.heave": ("Pile against heave", "Tiang terhadap pengembangan tanah"),
        "check.pile.embedment": ("Embedment below liquefying ground", "Tertanam di bawah tanah yang terlikuefaksi"),
        "piled.cure.pile.drag": (
            "Take the piles further below the ground that sinks, coat them, or preload the site.",
            "Perpanjang tiang di bawah tanah yang turun, beri lapisan licin, atau lakukan prapembebanan.",
        ),
        "piled.cure.pile.after_liquefaction": (
            "Take the piles further below the ground that liquefies, or densify it.",
            "Perpanjang tiang di bawah tanah yang terlikuefaksi, atau padatkan tanah itu.",
        ),
        "piled.cure.pile.flood": ("Use more, longer or larger piles.", "Tambah, perpanjang atau perbesar tiang."),
        "piled.cure.pile.heave": (
            "Use longer piles, or fewer, so that each has more dead load.",
            "Perpanjang tiang, atau kurangi jumlahnya agar beban mati tiap tiang lebih besar.",
        ),
        "piled.cure.pile.embedment": ("Lengthen the piles.", "Perpanjang tiang."),
        "piled.state.flood": ("At the highest water:", "Saat air tertinggi:"),
        "piled.state.sinking": ("As the ground sinks and drags:", "Saat tanah turun dan menyeret tiang:"),
        "piled.state.after_quake": (
            "As liquefied ground settles and drags:",
            "Saat tanah yang terlikuefaksi turun dan menyeret tiang:",
        ),
        "piled.state.swelling": ("As the ground swells:", "Saat tanah mengembang:"),
        "piled.hanging_cap": (
            "Weight of the cap and all on it, once the ground has sunk away",
            "Berat poer dan semua di atasnya, setelah tanah di bawahnya turun",
        ),
        "piled.least_embedment": ("Least embedment, assumed", "Panjang tertanam minimum, asumsi"),
        "piled.embedment": (
            "From the deepest liquefying ground that the piles pass to their tips, at {borehole}; less {doubt:g} m "
            "where only blow counts show where that ground ends",
            "Dari tanah terlikuefaksi terdalam yang ditembus sampai ujung tiang, pada {borehole}; dikurangi {doubt:g} "
            "m jika batas tanah itu hanya diketahui dari SPT",
        ),
        "piled.in_active_zone": ("Length of pile in the active zone", "Panjang tiang di zona aktif"),
        "piled.heave_friction": (
            "Mean upward friction, assumed as {alpha:g}·cu",
            "Rerata gesekan ke atas, diasumsikan {alpha:g}·cu",
        ),
        "piled.heave": ("Lift of the swelling ground", "Gaya angkat tanah yang mengembang"),
        "piled.drag_fact": (
            "The sinking ground drags on each with up to {drag:.0f kN}, down to {depth:.1f} m. They are designed for "
            "it.",
            "Tanah yang turun menyeret tiap tiang hingga {drag:.0f kN}, sampai kedalaman {depth:.1f} m. Tiang "
            "dirancang untuk beban itu.",
        ),
        "piled.coat_fact.driven": (
            "The top {length:g} m of each has a slip coat of bitumen, which must survive the driving.",
            "Bagian atas sepanjang {length:g} m dilapisi bitumen sebagai lapisan licin, yang tidak boleh rusak saat "
            "pemancangan.",
        ),
        "piled.coat_fact.bored": (
            "The top {length:g} m of each is cast in a permanent sleeve with a slip coat.",
            "Bagian atas sepanjang {length:g} m dicor dalam selubung permanen berlapisan licin.",
        ),
        "piled.assume.void": (
            "Caps in the active zone are cast over a void, so that swelling clay lifts only the piles' shafts. The "
            "void former is not priced.",
            "Poer di zona aktif dicor di atas rongga, sehingga lempung yang mengembang hanya mengangkat selimut "
            "tiang. Pembentuk rongga belum dihitung biayanya.",
        ),
        "piled.liquefaction:drag": (
            "Liquefying ground gives the piles no friction, base resistance or side support in the earthquake: a "
            "pile's ultimate load goes from {whole:.0f ~kN} to {left:.0f kN}. Afterwards the ground above it drags on "
            "them. They are checked for both. Lateral spreading is not calculated.",
            "Saat gempa, tanah yang terlikuefaksi tidak memberi gesekan, tahanan ujung maupun tahanan samping: daya "
            "dukung ultimit tiang turun dari {whole:.0f ~kN} menjadi {left:.0f kN}. Sesudahnya, tanah di atasnya "
            "menyeret tiang. Keduanya telah diperiksa. Sebaran lateral tidak dihitung.",
        ),
        "piled.liquefaction:above": (
            "The ground that may liquefy takes nothing from the piles' axial capacity. Lateral spreading is not "
            "calculated.",
            "Tanah yang dapat terlikuefaksi tidak mengurangi daya dukung aksial tiang. Sebaran lateral tidak dihitung.",
        ),
        "choice.uncoated": ("No coat", "Tanpa lapisan"),
        "choice.coated": ("Slip coat", "Lapisan licin"),
        "check.pile.buckling": ("Buckling in liquefied ground", "Tekuk di tanah yang terlikuefaksi"),
        "piled.cure.pile.buckling": ("Use stouter piles, or more of them.", "Perbesar atau tambah tiang."),
        "piled.unbraced": (
            "Length in liquefied ground, and an assumed {sizes:g} D into firm ground at each end",
            "Panjang di tanah terlikuefaksi, ditambah {sizes:g} D (asumsi) ke tanah kukuh di tiap ujung",
        ),
        "piled.buckling_load": (
            "Euler's load, with fixed ends that may sway",
            "Beban tekuk Euler, ujung terjepit dan dapat bergoyang",
        ),
        "piled.shielding": (
            "Share of a lone pile's drag that each takes in the group, by Converse-Labarre",
            "Bagian gesekan negatif tiang tunggal yang dipikul tiap tiang dalam kelompok, menurut Converse-Labarre",
        ),
    }
)
