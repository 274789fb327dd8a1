"""Phrases that only stored results name. They describe the methods as those results used them, so they never change."""

from geotech.records import define

define(
    {
        "piles.drag": (
            "At {borehole} the ground settles and drags on the piles down to {depth:.1f} m. That drag is counted as "
            "load, and the friction there is not.",
            "Di {borehole} tanah turun dan menyeret tiang sampai kedalaman {depth:.1f} m. Gesekan negatif ini "
            "dihitung sebagai beban, dan tahanan selimut di bagian itu diabaikan.",
        ),
        "piles.drag:floating": (
            "At {borehole} the piles end at {tip:.1f} m, in ground that is still settling, and will go down with it. "
            "Their settlement counts new fill, but not what older fill has yet to cause. Take them through that "
            "ground, or preload it.",
            "Di {borehole} ujung tiang berada pada {tip:.1f} m, dalam tanah yang masih turun, sehingga tiang ikut "
            "turun. Penurunan tiang memperhitungkan timbunan baru, tetapi tidak sisa penurunan akibat timbunan lama. "
            "Tembuskan tiang melewati lapisan itu, atau lakukan prapembebanan.",
        ),
        "ground.estimated:sleeve": (
            "{borehole} lacks sleeve friction along part of the pile, so it is estimated from qc.",
            "{borehole} tidak memiliki data hambatan lekat di sebagian tiang, sehingga ditaksir dari qc.",
        ),
        "piles.unscored_note": (
            "SPT and laboratory methods are not scored on load tests. The combined SPT method is the mean of Décourt "
            "and O'Neill for a bored pile, and of Décourt and Meyerhof for a driven one.",
            "Metode SPT dan laboratorium tidak dinilai terhadap uji beban. Gabungan SPT adalah rerata Décourt dan "
            "O'Neill untuk tiang bor, dan rerata Décourt dan Meyerhof untuk tiang pancang.",
        ),
        "piles.rule.lcpc": (
            "LCPC: f = qc / α, up to a limit. Clay under 1 MPa: α = 30, f ≤ 15 kPa. Clay to 5 MPa: α = 40, f ≤ 35 "
            "kPa. Stiffer clay, silt, and sand to 5 MPa: α = 60, f ≤ 35 kPa. Sand to 12 MPa: α = 100, f ≤ 80 kPa. "
            "Denser sand: α = 150, f ≤ 120 kPa.",
            "LCPC: f = qc / α, dengan batas. Lempung di bawah 1 MPa: α = 30, f ≤ 15 kPa. Lempung sampai 5 MPa: α = "
            "40, f ≤ 35 kPa. Lempung lebih kaku, lanau, dan pasir sampai 5 MPa: α = 60, f ≤ 35 kPa. Pasir sampai 12 "
            "MPa: α = 100, f ≤ 80 kPa. Pasir lebih padat: α = 150, f ≤ 120 kPa.",
        ),
        "piles.rule.aoki": (
            "Aoki: f = αs·qc / Fs ≤ 120 kPa. αs is 6% in clay, 3% in silt and 1.4% in sand; Fs is 7 bored, 3.5 driven.",
            "Aoki: f = αs·qc / Fs ≤ 120 kPa. αs 6% untuk lempung, 3% lanau dan 1,4% pasir; Fs 7 (bor), 3,5 (pancang).",
        ),
        "piles.rule.schmertmann_clay": (
            "Schmertmann, clay: f = α'·fs ≤ 120 kPa. α' is 1.25, 0.97, 0.76, 0.60, 0.50, 0.42 and 0.40 at fs of 0, "
            "25, 50, 75, 100, 150 and 200 kPa. A bored pile takes 75%.",
            "Schmertmann, lempung: f = α'·fs ≤ 120 kPa. α' = 1,25; 0,97; 0,76; 0,60; 0,50; 0,42 dan 0,40 pada fs 0, "
            "25, 50, 75, 100, 150 dan 200 kPa. Tiang bor memakai 75%.",
        ),
        "piles.rule.alpha_or_beta": (
            "Clay: the lesser of α·cu and (1 − sin φ')·√OCR·tan φ'·σ'v. Bored: α = 0.55 to 0.45, and 0 in the top 1.5 "
            "m. Driven: α = 0.5/√ψ ≤ 1, or 0.5/∜ψ where ψ = cu/σ'v > 1.",
            "Lempung: yang terkecil dari α·cu dan (1 − sin φ')·√OCR·tan φ'·σ'v. Bor: α = 0,55 sampai 0,45, dan 0 pada "
            "1,5 m teratas. Pancang: α = 0,5/√ψ ≤ 1, atau 0,5/∜ψ jika ψ = cu/σ'v > 1.",
        ),
        "piles.rule.beta": (
            "Sand: f = K·tan(0.8φ)·σ'v ≤ 100 kPa. K = (1 − sin φ)·OCR^sin φ ≤ Kp, and at least 1.4·(1 − sin φ) "
            "driven. OCR = 47·N^0.6 / σ'v ≥ 1, with N from φ if it was not measured. It is 1 in fill and in untested "
            "sand.",
            "Pasir: f = K·tan(0,8φ)·σ'v ≤ 100 kPa. K = (1 − sin φ)·OCR^sin φ ≤ Kp, dan minimal 1,4·(1 − sin φ) untuk "
            "tiang pancang. OCR = 47·N^0,6 / σ'v ≥ 1, dengan N dari φ jika tidak diukur. OCR = 1 untuk timbunan dan "
            "pasir yang tidak diuji.",
        ),
        "piles.friction_note": (
            "Each row is the mean of thin slices. Where methods are combined, f is their mean. Gravel counts as sand. "
            "Ground with no data gives no friction, nor does liquefied ground in an earthquake.",
            "Tiap baris adalah rerata irisan tipis. Jika metode digabung, f adalah reratanya. Kerikil dihitung "
            "sebagai pasir. Tanah tanpa data tidak memberi gesekan, demikian pula tanah yang terlikuefaksi saat "
            "gempa.",
        ),
        "piles.neutral_depth": ("Depth where drag ends", "Kedalaman bidang netral"),
        "piles.drag_friction": (
            "Mean β·σ'v above it: β is 0.25 in clay, 0.3 in silt, 0.4 in sand",
            "Rerata β·σ'v di atasnya: β 0,25 (lempung), 0,3 (lanau), 0,4 (pasir)",
        ),
        "piles.drag_load": ("Negative skin friction", "Gesekan selimut negatif"),
        "piles.unit_base_mean": ("Mean of the methods", "Rerata semua metode"),
        "piles.block_shear": (
            "Mean shear on the sides: cu in clay, c + K0·σ'v·tan φ in sand",
            "Rerata geser sisi: cu pada lempung, c + K0·σ'v·tan φ pada pasir",
        ),
    }
)
