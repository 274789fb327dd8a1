"""Phrases for liquefaction."""

from geotech.records import define

define(
    {
        "ground.liquefaction": (
            "At {borehole} the ground from {spans} may liquefy at {pga:.2f} g and magnitude {magnitude}. It is then "
            "given no friction on piles, and almost no strength under a raft or footing. Afterwards the ground may "
            "sink by up to about {sinks:.0f} mm, which is in no option's settlement. Such a site needs its own study.",
            "Di {borehole}, tanah pada {spans} dapat mengalami likuefaksi pada {pga:.2f} g dan magnitudo {magnitude}. "
            "Saat itu tanah dianggap tanpa gesekan pada tiang, dan hampir tanpa kekuatan di bawah rakit atau telapak. "
            "Sesudahnya tanah dapat turun hingga sekitar {sinks:.0f} mm, yang tidak termasuk dalam penurunan opsi mana "
            "pun. Lokasi seperti ini memerlukan kajian tersendiri.",
        ),
        "ground.liquefaction:unsure": (
            "At {borehole}, {metres:.1f} m of ground below the water has neither sleeve friction nor a soil name, and "
            "is taken as clay or silt. If it is loose sand it may liquefy: add the sleeve readings or the soil names.",
            "Di {borehole}, tanah setebal {metres:.1f} m di bawah muka air tidak memiliki hambatan lekat maupun nama "
            "tanah, dan dianggap lempung atau lanau. Jika ternyata pasir lepas, tanah itu dapat mengalami likuefaksi: "
            "lengkapi bacaan hambatan lekat atau nama tanahnya.",
        ),
        "liquefaction.not_screened": (
            "There is sand below the water table, and with no earthquake hazard given it is not screened for "
            "liquefaction.",
            "Ada pasir di bawah muka air tanah; karena bahaya gempa tidak diberikan, likuefaksinya tidak diperiksa.",
        ),
        "liquefaction.stresses": (
            "The effective stress cannot exceed the total. Check whether the two are swapped.",
            "Tegangan efektif tidak boleh melebihi tegangan total. Periksa apakah keduanya tertukar.",
        ),
        "liquefaction.title": ("Liquefaction at {borehole}", "Likuefaksi di {borehole}"),
        "liquefaction.by_metre": ("The weakest slice in each metre", "Irisan terlemah pada tiap meter"),
        "liquefaction.worst": ("The weakest slice of all:", "Irisan yang paling lemah:"),
        "liquefaction.liquefies": ("Liquefies", "Likuefaksi"),
        "liquefaction.reduction": ("Stress reduction with depth", "Reduksi tegangan terhadap kedalaman"),
        "liquefaction.csr": ("Cyclic stress ratio", "Rasio tegangan siklik"),
        "liquefaction.normalised": ("Resistance, normalised for overburden", "Tahanan, dinormalkan terhadap tegangan"),
        "liquefaction.friction": ("Normalised friction ratio", "Rasio gesekan ternormalkan"),
        "liquefaction.index": ("Soil behaviour index", "Indeks perilaku tanah"),
        "liquefaction.grains": ("Correction for fines", "Koreksi butir halus"),
        "liquefaction.clean_sand": ("Clean-sand equivalent", "Nilai setara pasir bersih"),
        "liquefaction.too_dense": (
            "Too dense to liquefy: a nominal value",
            "Terlalu padat untuk likuefaksi: nilai nominal",
        ),
        "liquefaction.crr": ("Cyclic resistance at magnitude 7.5", "Tahanan siklik pada magnitudo 7,5"),
        "liquefaction.magnitude": ("Magnitude scaling factor", "Faktor skala magnitudo"),
        "liquefaction.overburden": ("Correction for high overburden", "Koreksi tegangan tinggi"),
        "liquefaction.strain": (
            "Largest loss of volume, if it liquefies",
            "Regangan volume terbesar, jika terlikuefaksi",
        ),
        "liquefaction.sinking": (
            "Sinking of open ground: εv times thickness, summed over the slices that liquefy",
            "Penurunan lahan terbuka: jumlah εv kali tebal irisan yang terlikuefaksi",
        ),
        "liquefaction.safety": ("Factor of safety", "Faktor aman"),
        "method.liquefaction.spt": ("Liquefaction from the SPT", "Likuefaksi dari SPT"),
        "method.liquefaction.spt:scope": (
            "Saturated sand and non-plastic silt under level ground, down to 23 m. It caught 51 of 57 case histories "
            "that liquefied, and cleared 33 of 47 that did not.",
            "Pasir dan lanau nonplastis jenuh di bawah lahan datar, hingga 23 m. Metode ini mengenali 51 dari 57 "
            "kasus yang terlikuefaksi, dan meloloskan 33 dari 47 yang tidak.",
        ),
        "method.liquefaction.cpt": ("Liquefaction from the cone", "Likuefaksi dari sondir"),
        "method.liquefaction.cpt:scope": (
            "Saturated sand-like soil under level ground, down to 23 m. A mechanical sleeve reads high, which "
            "flatters it.",
            "Tanah kepasiran jenuh di bawah lahan datar, hingga 23 m. Selimut sondir mekanis membaca tinggi, sehingga "
            "hasilnya optimistis.",
        ),
        "ground.liquefaction:checked": (
            "At {borehole} the ground from {spans} may liquefy at {pga:.2f} g and magnitude {magnitude}, and open "
            "ground would then sink by about {sinks:.0f} mm. Every option is checked for the strength that is lost "
            "and for that settlement.",
            "Di {borehole}, tanah pada {spans} dapat mengalami likuefaksi pada {pga:.2f} g dan magnitudo {magnitude}, "
            "lalu lahan terbuka turun sekitar {sinks:.0f} mm. Setiap opsi diperiksa terhadap hilangnya kekuatan dan "
            "penurunan itu.",
        ),
        "ground.liquefaction:assumed": (
            "At {borehole} the ground from {spans} may liquefy at {pga:.2f} g and magnitude {magnitude}, and open "
            "ground would then sink by about {sinks:.0f} mm. Every option is checked for that. Part of this ground "
            "was not tested but assumed, so a deeper boring may help.",
            "Di {borehole}, tanah pada {spans} dapat mengalami likuefaksi pada {pga:.2f} g dan magnitudo {magnitude}, "
            "lalu lahan terbuka turun sekitar {sinks:.0f} mm. Setiap opsi diperiksa terhadapnya. Sebagian tanah ini "
            "tidak diuji melainkan diasumsikan, sehingga bor yang lebih dalam mungkin membantu.",
        ),
        "ground.not_screened": (
            "There is sand below the water and the loads may hold an earthquake, but no hazard is given, so "
            "liquefaction is not screened. Give Ss and S1 under Earthquake; the column loads stay as they are.",
            "Ada pasir di bawah muka air dan beban dapat memuat gempa, tetapi bahaya gempa tidak diberikan, sehingga "
            "likuefaksi tidak diperiksa. Isikan Ss dan S1 pada Gempa; beban kolom tidak berubah.",
        ),
        "ground.not_screened:condition": (
            "Give the site's earthquake hazard, Ss and S1, so that liquefaction is screened. At {pga} g the sand at "
            "{borehole} would liquefy, lose its bearing and sink by about {sinks:d} mm.",
            "Isikan bahaya gempa lokasi, Ss dan S1, agar likuefaksi diperiksa. Pada {pga} g, pasir di {borehole} akan "
            "terlikuefaksi, kehilangan daya dukung, dan turun sekitar {sinks:d} mm.",
        ),
        "ground.not_screened:unnamed": (
            "Confirm by samples or sleeve readings that the wet ground at {borehole} is clay. If it is sand, it "
            "liquefies and sinks by about {sinks:d} mm.",
            "Pastikan dengan contoh tanah atau bacaan hambatan lekat bahwa tanah jenuh di {borehole} adalah lempung. "
            "Jika ternyata pasir, tanah itu terlikuefaksi dan turun sekitar {sinks:d} mm.",
        ),
        "ground.special_site": (
            "The site is class SF ({reasons}), so a site-specific study of its response must confirm the earthquake. "
            "The base shear used is {shear:.0f kN}; the worst ordinary class would give {worst:.0f kN}.",
            "Lokasi termasuk kelas SF ({reasons}), sehingga gempanya harus dipastikan dengan analisis respons "
            "spesifik situs. Geser dasar yang dipakai {shear:.0f kN}; kelas biasa terburuk memberikan {worst:.0f kN}.",
        ),
        "ground.special_site:hazard": (
            "The site is class SF ({reasons}), so a site-specific study of its response must confirm the earthquake in "
            "the column loads. The surface is taken to shake at {pga:.2f} g; the worst ordinary class would give "
            "{worst:.2f} g.",
            "Lokasi termasuk kelas SF ({reasons}), sehingga gempa pada beban kolom harus dipastikan dengan analisis "
            "respons spesifik situs. Percepatan permukaan yang dipakai {pga:.2f} g; kelas biasa terburuk memberikan "
            "{worst:.2f} g.",
        ),
        "liquefaction.special.liquefies": ("ground that liquefies", "tanah yang terlikuefaksi"),
        "liquefaction.special.peat": ("more than 3 m of peat", "gambut lebih dari 3 m"),
        "liquefaction.special.soft": ("more than 35 m of soft clay", "lempung lunak lebih dari 35 m"),
        "liquefaction.depth_term": ("Term of the stress reduction", "Suku reduksi tegangan"),
        "liquefaction.exponent:spt": (
            "Stress exponent, 0.784 − 0.0768·√Ncs, found by iteration",
            "Eksponen tegangan, 0,784 − 0,0768·√Ncs, dengan iterasi",
        ),
        "liquefaction.exponent:cone": (
            "Stress exponent, 1.338 − 0.249·qcs^0.264, found by iteration",
            "Eksponen tegangan, 1,338 − 0,249·qcs^0,264, dengan iterasi",
        ),
        "liquefaction.most_scaling": (
            "Largest magnitude scaling for this density",
            "Faktor skala magnitudo terbesar untuk kepadatan ini",
        ),
        "liquefaction.overburden_slope": ("Coefficient of the overburden correction", "Koefisien koreksi tegangan"),
        "liquefaction.density": ("Relative density", "Kepadatan relatif"),
        "liquefaction.flows_at": (
            "Factor of safety at which strain runs to its limit",
            "Faktor aman saat regangan mencapai batasnya",
        ),
        "liquefaction.shear_strain": ("Largest shear strain", "Regangan geser terbesar"),
        "liquefaction.volume": ("Loss of volume afterwards", "Regangan volume sesudahnya"),
        "liquefaction.pore_pressure": ("Rise of pore pressure, over σ'v", "Kenaikan tekanan pori, dibagi σ'v"),
        "liquefaction.residual": ("Strength when liquefied, over σ'v", "Kuat geser saat terlikuefaksi, dibagi σ'v"),
        "liquefaction.sinking:felt": (
            "Sinking of open ground: εv times thickness, summed, with deep dense sand faded out",
            "Penurunan lahan terbuka: jumlah εv kali tebal, dengan pasir padat yang dalam dikurangi bobotnya",
        ),
        "method.liquefaction.boulanger_idriss_spt": (
            "Liquefaction and its effects, from the SPT",
            "Likuefaksi dan akibatnya, dari SPT",
        ),
        "method.liquefaction.boulanger_idriss_spt:scope": (
            "Saturated sand and non-plastic silt under level ground. Designs use it. It caught 53 of 57 case "
            "histories that liquefied, and cleared 31 of 47 that did not.",
            "Pasir dan lanau nonplastis jenuh di bawah lahan datar. Dipakai dalam desain. Metode ini mengenali 53 "
            "dari 57 kasus yang terlikuefaksi, dan meloloskan 31 dari 47 yang tidak.",
        ),
        "method.liquefaction.boulanger_idriss_cpt": (
            "Liquefaction and its effects, from the cone",
            "Likuefaksi dan akibatnya, dari sondir",
        ),
        "method.liquefaction.boulanger_idriss_cpt:scope": (
            "Saturated sand-like soil under level ground. Designs use it. It is not scored on case histories.",
            "Tanah kepasiran jenuh di bawah lahan datar. Dipakai dalam desain. Belum dinilai terhadap kasus nyata.",
        ),
    }
)
