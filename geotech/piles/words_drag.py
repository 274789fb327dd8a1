"""Phrases for piles in ground that sinks, and for their overall factor of safety."""

from geotech.records import define

define(
    {
        "piles.drag:plane": (
            "At {borehole} the ground sinks and drags on the piles down to {depth:.1f} m. That drag is counted as a "
            "load beside the dead load.",
            "Di {borehole} tanah turun dan menyeret tiang sampai kedalaman {depth:.1f} m. Gesekan negatif ini "
            "dihitung sebagai beban, bersama beban mati.",
        ),
        "piles.drag:sinks_with_it": (
            "At {borehole} the piles end at {tip:.1f} m, in ground that has yet to sink by {sinks:.0f} mm, and will "
            "go down with it.",
            "Di {borehole} ujung tiang berada pada {tip:.1f} m, dalam tanah yang masih akan turun {sinks:.0f} mm, "
            "sehingga tiang ikut turun.",
        ),
        "piles.plane_model": (
            "One pile on {borehole}, under dead load. Ground that sinks further than the pile drags on it, and the "
            "rest holds it. Friction builds up over {slip:g} mm of slip, and the base on its hyperbola.",
            "Satu tiang pada {borehole}, dengan beban mati. Tanah yang turun melebihi tiang menyeretnya, dan sisanya "
            "menahan. Gesekan terbentuk penuh pada pergeseran {slip:g} mm, dan tahanan ujung mengikuti hiperbolanya.",
        ),
        "piles.sinks_slowly": (
            "Sinking of the ground's surface, over the building's life",
            "Penurunan muka tanah selama umur bangunan",
        ),
        "piles.sinks_after_quake": (
            "Sinking of the ground's surface, as liquefied ground settles",
            "Penurunan muka tanah akibat pemadatan tanah yang terlikuefaksi",
        ),
        "piles.liquefied_drag": (
            "Liquefied ground holds nothing, and drags with an assumed {percent:g}% of its usual friction.",
            "Tanah yang terlikuefaksi tidak menahan, dan menyeret dengan {percent:g}% gesekan biasanya (asumsi).",
        ),
        "piles.coated_drag": (
            "Down to {depth:g} m a slip coat leaves an assumed {percent:g}% of the drag, and no support.",
            "Sampai {depth:g} m, lapisan licin menyisakan {percent:g}% gesekan negatif (asumsi), dan tidak memberi "
            "tahanan.",
        ),
        "piles.dead_on_head": (
            "Dead load on one pile, with weights",
            "Beban mati pada satu tiang, termasuk berat sendiri",
        ),
        "piles.neutral_plane": (
            "Neutral plane, where pile and ground settle alike",
            "Bidang netral, tempat tiang dan tanah turun sama besar",
        ),
        "piles.drag_above": (
            "Drag above it, from β·σ'v: β is 0.25 in clay, 0.3 in silt, 0.4 in sand",
            "Gesekan negatif di atasnya, dari β·σ'v: β 0,25 (lempung), 0,3 (lanau), 0,4 (pasir)",
        ),
        "piles.shaft_below": (
            "Ultimate shaft resistance of the ground that does not drag",
            "Tahanan selimut ultimit dari tanah yang tidak menyeret",
        ),
        "piles.allowed_with_drag": ("Allowable load and drag together", "Batas izin untuk beban dan gesekan negatif"),
        "piles.unified": (
            "For comparison, by the unified method: drag loads the pile's section and settles it, but takes nothing "
            "from its capacity.",
            "Sebagai pembanding, menurut metode terpadu (unified): gesekan negatif membebani penampang dan menurunkan "
            "tiang, tetapi tidak mengurangi daya dukungnya.",
        ),
        "piles.unified_safety": (
            "Factor of safety of the whole pile on dead load",
            "Faktor aman seluruh tiang terhadap beban mati",
        ),
        "piles.force_at_plane": ("Force in the pile at the neutral plane", "Gaya dalam tiang di bidang netral"),
        "piles.sinks_at_plane": ("Sinking of the ground at the neutral plane", "Penurunan tanah di bidang netral"),
        "piles.overall_safety": (
            "The piles' overall factor of safety on the building's lasting load is {factor:.1f}: {required:.2f} "
            "required, times {grouping:.2f} for grouping, {weights:.2f} for the foundation's weight, "
            "{other_cases:.2f} for other loads and hazards, and {spare:.2f} to spare.",
            "Faktor aman keseluruhan tiang terhadap beban tetap gedung adalah {factor:.1f}: {required:.2f} yang "
            "disyaratkan, dikali {grouping:.2f} untuk efek kelompok, {weights:.2f} untuk berat fondasi, "
            "{other_cases:.2f} untuk beban dan bahaya lain, serta {spare:.2f} cadangan.",
        ),
        "piles.safety": ("What makes up the overall factor of safety", "Rincian faktor aman keseluruhan"),
        "piles.safety:note": (
            "The overall factor is the sum of the piles' ultimate loads, each taken alone, over the building's dead "
            "and live load. It is the product of the rows above it.",
            "Faktor keseluruhan adalah jumlah daya dukung ultimit semua tiang tunggal, dibagi beban mati dan hidup "
            "gedung. Nilainya adalah hasil kali baris-baris di atasnya.",
        ),
        "piles.safety.part": ("Part", "Bagian"),
        "piles.safety.factor": ("Factor", "Faktor"),
        "piles.safety.required": ("The factor required of one pile", "Faktor yang disyaratkan untuk satu tiang"),
        "piles.safety.grouping": ("Group efficiency", "Efisiensi kelompok"),
        "piles.safety.weights": ("Net weight of piles and concrete on them", "Berat neto tiang dan beton di atasnya"),
        "piles.safety.other_cases": (
            "Moments, wind, earthquake, drag, liquefaction, flood and block failure",
            "Momen, angin, gempa, gesekan negatif, likuefaksi, banjir dan keruntuhan blok",
        ),
        "piles.safety.spare": (
            "To spare: whole piles, one length, and what settlement, sway or the section asks",
            "Cadangan: pembulatan jumlah tiang, panjang seragam, serta syarat penurunan, simpangan atau penampang",
        ),
        "piles.safety.overall": ("Overall", "Keseluruhan"),
    }
)
