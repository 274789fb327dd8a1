"""Phrases for a pile under lateral load."""

from geotech.records import define

define(
    {
        "method.pile.lateral_linear": ("Lateral pile on linear springs", "Tiang lateral dengan pegas linear"),
        "method.pile.lateral_linear:scope": (
            "A solid round pile of any length in uniform ground, at small deflections. Designs use p-y springs, which "
            "yield.",
            "Tiang bulat pejal, pendek atau panjang, pada tanah seragam dengan simpangan kecil. Desain memakai pegas "
            "p-y, yang dapat leleh.",
        ),
        "choice.free": ("free", "bebas"),
        "choice.fixed": ("fixed", "terjepit"),
        "piles.lateral_failure": (
            "The pile fails sideways: {shear:.1f kN} is more than the {most:.1f kN} at which the ground gives way or "
            "the head moves {sway:.0f} mm. Use more piles or larger ones.",
            "Tiang runtuh secara lateral: {shear:.1f kN} melebihi {most:.1f kN}, yaitu beban saat tanah runtuh atau "
            "kepala tiang bergeser {sway:.0f} mm. Tambah jumlah atau ukuran tiang.",
        ),
        "piles.lateral_failure:moment": (
            "The pile fails sideways under {shear:.1f kN} with {moment:.1f kNm}: the ground gives way or the head "
            "moves over {sway:.0f} mm. Use more piles or larger ones.",
            "Tiang runtuh secara lateral akibat {shear:.1f kN} dan {moment:.1f kNm}: tanah runtuh atau kepala tiang "
            "bergeser lebih dari {sway:.0f} mm. Tambah jumlah atau ukuran tiang.",
        ),
        "piles.lateral_failure:linear": (
            "The pile fails sideways: its head would move {sway:.0f} mm, and past {most:.0f} mm the ground has given "
            "way. Lower the load, or use a larger pile.",
            "Tiang runtuh secara lateral: kepalanya akan bergeser {sway:.0f} mm, padahal di atas {most:.0f} mm tanah "
            "sudah runtuh. Kurangi beban, atau perbesar tiang.",
        ),
        "piles.py_model": (
            "An elastic beam on p-y springs, with a {head} head. Clay: pu = min((3cu + σ'v)D + 0.5cu·z, 9cu·D). Sand: "
            "pu = A·min(C1·z + C2·D, C3·D)·σ'v. Ground above the head is not counted.",
            "Balok elastis di atas pegas p-y, dengan kepala {head}. Lempung: pu = min((3cu + σ'v)D + 0,5cu·z; 9cu·D). "
            "Pasir: pu = A·min(C1·z + C2·D; C3·D)·σ'v. Tanah di atas kepala tiang tidak dihitung.",
        ),
        "piles.py_table": ("The solution at some of the nodes", "Hasil pada sebagian titik"),
        "piles.head_shear": ("Shear at the head", "Gaya lateral di kepala tiang"),
        "piles.head_moment": ("Moment at the head", "Momen di kepala tiang"),
        "piles.rigidity": ("Flexural rigidity", "Kekakuan lentur"),
        "piles.p_multiplier": ("Multiplier on p for the group", "Pengali p untuk kelompok tiang"),
        "piles.soil_reaction": ("Sum of the soil's reactions", "Jumlah reaksi tanah"),
        "piles.head_deflection": ("Deflection of the head, by analysis", "Simpangan kepala tiang, hasil analisis"),
        "piles.largest_moment": ("Largest moment, by analysis", "Momen terbesar, hasil analisis"),
        "piles.moment_depth": ("Its depth below the head", "Kedalamannya dari kepala tiang"),
        "piles.below_head": ("Depth below the head", "Kedalaman dari kepala tiang"),
        "piles.deflection": ("Deflection of the pile", "Simpangan tiang"),
        "piles.bending": ("Moment in the pile", "Momen pada tiang"),
        "piles.beta": ("Characteristic of the beam", "Parameter kekakuan relatif"),
        "piles.long_pile": ("Closed form for a long pile", "Rumus tertutup tiang panjang"),
        "piles.top_soil": ("Mean to 8D below the head", "Rerata sampai 8D di bawah kepala tiang"),
        "piles.passive": ("Passive coefficient", "Koefisien tekanan pasif"),
        "piles.broms_resistance": ("The clay's resistance", "Tahanan lempung"),
        "piles.broms_length": ("Length that resists", "Panjang yang menahan"),
        "piles.broms.short": ("Short pile: the soil gives way", "Tiang pendek: tanah runtuh"),
        "piles.broms.middle": ("Intermediate pile: the head yields", "Tiang sedang: kepala tiang leleh"),
        "piles.broms.long": ("Long pile: the shaft yields", "Tiang panjang: badan tiang leleh"),
        "piles.broms_load": ("Ultimate lateral load", "Tahanan lateral ultimit"),
    }
)
