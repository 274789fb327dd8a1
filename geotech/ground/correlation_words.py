"""How each estimated value was found, as the report says it."""

from geotech.records import define

define(
    {
        "ground.by.soil_cone": (
            "Soil type from the cone, by Robertson's behaviour index (2009, 2010).",
            "Jenis tanah dari sondir, menurut indeks perilaku Robertson (2009, 2010).",
        ),
        "ground.by.weight_cone": (
            "γ from the cone, by Robertson and Cabal (2010).",
            "γ dari sondir, menurut Robertson dan Cabal (2010).",
        ),
        "ground.by.weight": ("γ is assumed from the soil's name.", "γ diasumsikan dari jenis tanah."),
        "ground.by.undrained_pair": (
            "cu = c + σ'·tan φ, with tan φ at most 0.22.",
            "cu = c + σ'·tan φ, dengan tan φ paling besar 0,22.",
        ),
        "ground.by.undrained_cone": ("cu = (qc − σv) / 20.", "cu = (qc − σv) / 20."),
        "ground.by.undrained_spt": (
            "cu = 6 N kPa, after Terzaghi and Peck.",
            "cu = 6 N kPa, menurut Terzaghi dan Peck.",
        ),
        "ground.by.untested": (
            "Untested ground is assumed soft or loose, and no better than the ground beside it.",
            "Tanah yang tidak diuji diasumsikan lunak atau lepas, dan tidak lebih baik dari tanah di dekatnya.",
        ),
        "ground.by.friction_cone": (
            "φ of sand from qc, by Kulhawy and Mayne (1990), at most 40°. As sand turns to silt, its c and φ become "
            "those of silt.",
            "φ pasir dari qc, menurut Kulhawy dan Mayne (1990), paling besar 40°. Seiring pasir menjadi lanau, c dan "
            "φ-nya beralih ke nilai lanau.",
        ),
        "ground.by.friction_spt": (
            "φ of sand from N, by Peck, Hanson and Thornburn (1974), at most 40°.",
            "φ pasir dari N, menurut Peck, Hanson dan Thornburn (1974), paling besar 40°.",
        ),
        "ground.by.friction": (
            "The drained φ is assumed from the soil's name: 25° for clay, 27° for silt.",
            "φ terdrainase diasumsikan dari jenis tanah: 25° untuk lempung, 27° untuk lanau.",
        ),
        "ground.by.cohesion": (
            "The drained c is assumed as 0.1 cu, at most 25 kPa.",
            "c terdrainase diasumsikan 0,1 cu, paling besar 25 kPa.",
        ),
        "ground.by.no_cohesion": ("Elsewhere c is taken as zero.", "Di tempat lain c dianggap nol."),
        "ground.by.rock": (
            "Rock is assumed weak: c = 50 kPa, φ = 35°, E = 200 MPa.",
            "Batuan diasumsikan lemah: c = 50 kPa, φ = 35°, E = 200 MPa.",
        ),
        "ground.by.n_cone": ("N from qc, by Robertson (2012).", "N dari qc, menurut Robertson (2012)."),
        "ground.by.n_strength": (
            "N from the given strength, by the same correlations in reverse.",
            "N dari kuat geser yang diberikan, dengan membalik korelasi yang sama.",
        ),
        "ground.by.qc_spt": (
            "qc is assumed as 200 N kPa in clay, 300 N in silt, 450 N in sand and 600 N in gravel.",
            "qc diasumsikan 200 N kPa pada lempung, 300 N pada lanau, 450 N pada pasir dan 600 N pada kerikil.",
        ),
        "ground.by.fs": (
            "fs is assumed as 3% of qc in clay, 2% in silt and 0.8% in sand.",
            "fs diasumsikan 3% qc pada lempung, 2% pada lanau dan 0,8% pada pasir.",
        ),
        "ground.by.modulus_clay": (
            "The undrained E of clay and silt is assumed as 300 cu.",
            "E tak terdrainase lempung dan lanau diasumsikan 300 cu.",
        ),
        "ground.by.modulus_cone": (
            "E of sand = 3 qc, the middle of Schmertmann's (1978) range.",
            "E pasir = 3 qc, nilai tengah rentang Schmertmann (1978).",
        ),
        "ground.by.modulus_spt": (
            "E of sand = 1,000 N kPa, after Kulhawy and Mayne (1990); 1,200 N is assumed for gravel.",
            "E pasir = 1.000 N kPa, menurut Kulhawy dan Mayne (1990); untuk kerikil diasumsikan 1.200 N.",
        ),
        "ground.by.poisson": (
            "ν is assumed as 0.45 in clay and silt, and 0.3 elsewhere.",
            "ν diasumsikan 0,45 pada lempung dan lanau, dan 0,3 pada tanah lain.",
        ),
        "ground.by.voids": ("e0 is assumed from Cc and the soil's name.", "e0 diasumsikan dari Cc dan jenis tanah."),
        "ground.by.compression_voids": (
            "Cc = 0.40 (e0 − 0.25), by Azzouz, Krizek and Corotis (1976).",
            "Cc = 0,40 (e0 − 0,25), menurut Azzouz, Krizek dan Corotis (1976).",
        ),
        "ground.by.compression": (
            "Cc / (1 + e0) is assumed from cu: 0.30 in very soft clay to 0.08 in hard; 0.6 times that in silt, "
            "1.5 times in peat.",
            "Cc / (1 + e0) diasumsikan dari cu: 0,30 pada lempung sangat lunak hingga 0,08 pada yang keras; "
            "0,6 kalinya pada lanau, 1,5 kalinya pada gambut.",
        ),
        "ground.by.recompression": (
            "Cr is assumed as Cc / 6; where Cc is estimated too, no softer than a constrained modulus of 160 cu.",
            "Cr diasumsikan Cc / 6; jika Cc juga ditaksir, tidak lebih lunak dari modulus terkekang 160 cu.",
        ),
        "ground.by.preconsolidation": (
            "σ'p = cu / 0.22, after Mesri (1975).",
            "σ'p = cu / 0,22, menurut Mesri (1975).",
        ),
        "ground.by.normally_consolidated": (
            "With no OCR or σ'p given, the soil is assumed normally consolidated.",
            "Tanpa OCR atau σ'p, tanah diasumsikan terkonsolidasi normal.",
        ),
        "ground.by.cv": (
            "cv is assumed as 2 m²/year in clay and 10 in silt.",
            "cv diasumsikan 2 m²/tahun pada lempung dan 10 pada lanau.",
        ),
        "ground.by.recompression:strength": (
            "Cr is assumed as Cc / 6, and no softer than a constrained modulus of 160 cu.",
            "Cr diasumsikan Cc / 6, dan tidak lebih lunak dari modulus terkekang 160 cu.",
        ),
        "ground.by.creep": (
            "Creep over {years:d} {years:year|years} takes Cα/Cc as 0.04 in soft clay, 0.05 in organic soil and 0.06 "
            "in peat, after Mesri and Godlewski (1977).",
            "Rangkak selama {years:d} tahun memakai Cα/Cc sebesar 0,04 pada lempung lunak, 0,05 pada tanah organik "
            "dan 0,06 pada gambut, menurut Mesri dan Godlewski (1977).",
        ),
        "ground.by.n60": (
            "SPT counts are corrected to N60 for the hammer's energy, 60% unless stated, and for short rods, by Youd "
            "and others (2001).",
            "Nilai SPT dikoreksi menjadi N60 terhadap energi palu, 60% jika tidak diberikan, dan terhadap batang "
            "pendek, menurut Youd dkk. (2001).",
        ),
        "ground.by.sand_modulus": (
            "E of sand = 660·N60^1.4·(z/10)^0.2 kPa, which is set to lie on the safe side of Burland and Burbidge "
            "(1985).",
            "E pasir = 660·N60^1,4·(z/10)^0,2 kPa, ditetapkan di sisi aman dari Burland dan Burbidge (1985).",
        ),
        "ground.by.sand_modulus:cone": (
            "From the cone, E of sand = 660·N^1.4·(z/10)^0.2 kPa, with N = qc/450 in clean sand and up to qc/300 in "
            "silty sand. It is set to lie on the safe side of Burland and Burbidge (1985).",
            "Dari sondir, E pasir = 660·N^1,4·(z/10)^0,2 kPa, dengan N = qc/450 pada pasir bersih hingga qc/300 pada "
            "pasir kelanauan. Nilainya ditetapkan di sisi aman dari Burland dan Burbidge (1985).",
        ),
    }
)
