"""Phrases for a pile's axial capacity, its settlement and its group."""

from geotech.records import define

define(
    {
        "method.pile.capacity": ("Axial capacity of a pile", "Daya dukung aksial tiang"),
        "method.pile.capacity:scope": (
            "One bored or driven concrete pile, from a sondir, an SPT log or laboratory values. This is the ground's "
            "resistance: check the pile's section and its group as well.",
            "Satu tiang beton bor atau pancang, dari sondir, SPT atau data laboratorium. Ini tahanan tanah: periksa "
            "juga penampang tiang dan kelompoknya.",
        ),
        "method.pile.sondir_direct": ("Direct sondir formula", "Rumus langsung sondir"),
        "method.pile.sondir_direct:scope": (
            "A round pile. Customary, but far above what load tests measure: use it for comparison.",
            "Tiang bulat. Lazim dipakai, tetapi jauh di atas hasil uji beban: pakai sebagai pembanding.",
        ),
        "method.pile.group_efficiency": ("Efficiency of a pile group", "Efisiensi kelompok tiang"),
        "method.pile.group_efficiency:scope": (
            "A rectangular group at one spacing. Check block failure as well.",
            "Kelompok persegi dengan jarak seragam. Periksa juga keruntuhan blok.",
        ),
        "method.pile.reactions": ("Pile reactions under a cap", "Reaksi tiang di bawah poer"),
        "method.pile.reactions:scope": (
            "Equal vertical piles in any layout, under a rigid cap.",
            "Tiang vertikal yang sama dalam susunan sembarang, di bawah poer kaku.",
        ),
        "piles.tip_too_deep": (
            "The tip at {tip} m is below the investigation: {borehole} ends at {depth} m. Shorten the pile, or add a "
            "deeper sounding or boring.",
            "Ujung tiang pada {tip} m berada di bawah penyelidikan tanah: {borehole} berakhir di {depth} m. Perpendek "
            "tiang, atau tambahkan sondir atau bor yang lebih dalam.",
        ),
        "piles.tip_above_head": (
            "The tip at {tip} m must be below the head at {head} m. Lengthen the pile.",
            "Ujung tiang pada {tip} m harus di bawah kepalanya pada {head} m. Perpanjang tiang.",
        ),
        "piles.bored_only": (
            "{method} is for bored piles. Choose another method, or leave it out.",
            "{method} hanya untuk tiang bor. Pilih metode lain, atau kosongkan.",
        ),
        "piles.no_data": (
            "{method} needs {data} at the tip, {tip} m down, and there are none. Choose another method or length.",
            "{method} memerlukan {data} di ujung tiang, kedalaman {tip} m, yang tidak tersedia. Pilih metode atau "
            "panjang lain.",
        ),
        "piles.data.cpt": ("sondir readings", "data sondir"),
        "piles.data.spt": ("SPT readings", "data SPT"),
        "piles.data.laboratory": ("measured strengths", "data kuat geser"),
        "piles.overlap": (
            "Piles of {size} m overlap at a spacing of {spacing} m. Give the spacing from centre to centre.",
            "Tiang {size} m saling bertumpuk pada jarak {spacing} m. Isikan jarak dari as ke as.",
        ),
        "piles.same_place": (
            "Two piles stand in the same place. Move or remove one.",
            "Dua tiang berada di tempat yang sama. Pindahkan atau hapus salah satu.",
        ),
        "piles.axial_failure": (
            "The pile fails: {load:.0f kN} is not below its ultimate load of {ultimate:.0f kN}.",
            "Tiang runtuh: beban {load:.0f kN} tidak di bawah daya dukung ultimitnya, {ultimate:.0f kN}.",
        ),
        "piles.direct_formula": (
            "The direct sondir formula overstates a pile's capacity. {evidence} Confirm it by a load test.",
            "Rumus langsung sondir menaksir daya dukung terlalu tinggi. {evidence} Pastikan dengan uji beban.",
        ),
        "piles.other_method": (
            "{method} does not apply along the whole pile at {borehole}. Where it does not, we used: {others}.",
            "{method} tidak berlaku di sepanjang tiang pada {borehole}. Di bagian itu dipakai: {others}.",
        ),
        "piles.too_shallow": (
            "The tip at {tip:g} m is less than {sizes} {sizes:pile size|pile sizes} deep. Pile methods overrate so "
            "shallow a base: lengthen the pile, or check it as a footing.",
            "Ujung tiang pada {tip:g} m lebih dangkal dari {sizes} kali ukuran tiang. Metode tiang memberi hasil "
            "terlalu tinggi untuk dasar sedangkal ini: perpanjang tiang, atau periksa sebagai fondasi telapak.",
        ),
        "piles.soft_clay": (
            "At {borehole} the piles pass through thick soft clay. Later fill or pumping of groundwater would drag "
            "them down: enter any planned fill.",
            "Di {borehole} tiang menembus lempung lunak yang tebal. Timbunan atau pemompaan air tanah di kemudian hari "
            "akan menimbulkan gesekan negatif: isikan rencana timbunan, jika ada.",
        ),
        "piles.no_blows": (
            "N is 0 at the tip, {tip} m down at {borehole}, so the base carries nothing.",
            "N = 0 di ujung tiang, kedalaman {tip} m pada {borehole}, sehingga tahanan ujung tidak dihitung.",
        ),
        "piles.assumed_section": (
            "The strength of '{name}' is calculated from an assumed section. Enter your supplier's figures in the "
            "catalogue before ordering.",
            "Kekuatan '{name}' dihitung dari penampang asumsi. Isikan data pemasok Anda di katalog sebelum memesan.",
        ),
        "piles.unresisted": (
            "One pile or one row cannot take {moment:.1f kNm} of the moment. Tie beams must.",
            "Satu tiang atau satu baris tidak dapat memikul momen {moment:.1f kNm}. Momen itu harus dipikul sloof.",
        ),
        "ground.gap:pile": (
            "{borehole} has no data for {length:.1f} m of the pile, between {top:.1f} and {bottom:.1f} m. No friction "
            "is counted there.",
            "{borehole} tidak memiliki data untuk {length:.1f} m panjang tiang, antara {top:.1f} dan {bottom:.1f} m. "
            "Gesekan di bagian itu tidak dihitung.",
        ),
        "ground.below_investigation:pile": (
            "The pile's base bears on ground down to {reach:.1f} m, but {borehole} ends at {depth:.1f} m. Cautious "
            "values are used below it; confirm them by a deeper boring.",
            "Ujung tiang bertumpu pada tanah sampai {reach:.1f} m, padahal {borehole} berakhir di {depth:.1f} m. Di "
            "bawahnya dipakai nilai konservatif; pastikan dengan bor yang lebih dalam.",
        ),
        "ground.estimated:least_sleeve": (
            "{borehole} lacks sleeve friction along part of the pile, so the reading that gives the pile least is "
            "assumed. Entering the sleeve readings may shorten the piles.",
            "{borehole} tidak memiliki data hambatan lekat di sebagian tiang, sehingga dipakai nilai yang paling "
            "merugikan tiang. Mengisi data hambatan lekat dapat memperpendek tiang.",
        ),
        "ground.estimated:untested_pile": (
            "At {borehole}, {length:.1f} m of the pile is in layers that were never tested. Their strength is assumed "
            "from their names; confirm it by a sondir or SPT.",
            "Di {borehole}, {length:.1f} m panjang tiang berada di lapisan yang tidak diuji. Kekuatannya diasumsikan "
            "dari jenis tanah; pastikan dengan sondir atau SPT.",
        ),
        "piles.score": (
            "{method}: on {tests} published load tests, predicted over measured has a median of {median:.2f} and a COV "
            "of {cov:.2f}; the allowable load exceeded the measured failure load in {unsafe} of them.",
            "{method}: pada {tests} uji beban terpublikasi, rasio prediksi terhadap hasil uji bermedian {median:.2f} "
            "dengan COV {cov:.2f}; daya dukung izin melampaui beban runtuh pada {unsafe} di antaranya.",
        ),
        "piles.score:sand": (
            "{method}: on {tests} published load tests of driven piles in sand, predicted over measured has a median "
            "of {median:.2f} and a COV of {cov:.2f}; the allowable load exceeded the measured failure load in "
            "{unsafe} of them. It is not scored in clay, or for bored piles.",
            "{method}: pada {tests} uji beban terpublikasi untuk tiang pancang di pasir, rasio prediksi terhadap "
            "hasil uji bermedian {median:.2f} dengan COV {cov:.2f}; daya dukung izin melampaui beban runtuh pada "
            "{unsafe} di antaranya. Belum dinilai untuk lempung maupun tiang bor.",
        ),
        "piles.not_scored": ("{method}: not scored on load tests.", "{method}: belum dinilai terhadap uji beban."),
        "piles.scores_note": (
            "Median and COV are of predicted over measured failure load: for CPT methods on {tests} published static "
            "tests (Davisson), and for the laboratory method on other tests, of driven piles in sand. The last column "
            "counts tests that failed below the allowable load. The combined CPT method is LCPC for a bored pile, and "
            "the mean of LCPC and Aoki for a driven one. SPT methods are not scored.",
            "Median dan COV adalah untuk rasio prediksi terhadap beban runtuh: metode CPT pada {tests} uji statis "
            "terpublikasi (Davisson), dan metode laboratorium pada uji lain, untuk tiang pancang di pasir. Kolom "
            "terakhir: jumlah uji yang runtuh di bawah daya dukung izin. Gabungan CPT adalah LCPC untuk tiang bor, "
            "dan rerata LCPC dan Aoki untuk tiang pancang. Metode SPT belum dinilai.",
        ),
        "piles.unscored_note:spt": (
            "SPT methods are not scored on load tests. For a driven pile, the combined SPT method is the mean of "
            "Décourt and Meyerhof. For a bored pile it is the mean of Décourt and O'Neill on the shaft, and O'Neill "
            "at the base.",
            "Metode SPT belum dinilai terhadap uji beban. Untuk tiang pancang, gabungan SPT adalah rerata Décourt dan "
            "Meyerhof. Untuk tiang bor: rerata Décourt dan O'Neill pada selimut, dan O'Neill pada ujung.",
        ),
        "piles.rule.lcpc:smooth": (
            "LCPC: f = qc / α, up to a limit. Clay under 1 MPa: α = 30, f ≤ 15 kPa. Clay to 5 MPa: α = 40, f ≤ 35 "
            "kPa. Stiffer clay, silt, and sand to 5 MPa: α = 60, f ≤ 35 kPa. Sand to 12 MPa: α = 100, f ≤ 80 kPa. "
            "Denser sand: α = 150, f ≤ 120 kPa. A step up between classes is climbed over 40% more qc. Where no log "
            "names the soil, f lies between the values for clay and sand: at fs where clay gives more, and otherwise "
            "by Ic from 2.8 to 2.4.",
            "LCPC: f = qc / α, dengan batas. Lempung di bawah 1 MPa: α = 30, f ≤ 15 kPa. Lempung sampai 5 MPa: α = "
            "40, f ≤ 35 kPa. Lempung lebih kaku, lanau, dan pasir sampai 5 MPa: α = 60, f ≤ 35 kPa. Pasir sampai 12 "
            "MPa: α = 100, f ≤ 80 kPa. Pasir lebih padat: α = 150, f ≤ 120 kPa. Lonjakan antarkelas diratakan "
            "sepanjang kenaikan qc 40%. Jika jenis tanah tidak tercatat, f berada di antara nilai lempung dan pasir: "
            "sebesar fs jika nilai lempung lebih besar, selain itu menurut Ic dari 2,8 sampai 2,4.",
        ),
        "piles.rule.aoki:sleeve": (
            "Aoki: f = fs / Fs ≤ 120 kPa, with fs kept between 1.4% and 6% of qc. Fs is 7 bored, 3.5 driven.",
            "Aoki: f = fs / Fs ≤ 120 kPa, dengan fs dibatasi antara 1,4% dan 6% dari qc. Fs 7 (bor), 3,5 (pancang).",
        ),
        "piles.rule.schmertmann_clay:lesser": (
            "Schmertmann, clay: f = α'·fs ≤ 120 kPa. α' is 1.25, 0.97, 0.76, 0.60, 0.50, 0.42 and 0.40 at fs of 0, 25, "
            "50, 75, 100, 150 and 200 kPa. A bored pile takes 75%. Where no log names the soil, "
            "f is the lesser of the values for clay and sand.",
            "Schmertmann, lempung: f = α'·fs ≤ 120 kPa. α' = 1,25; 0,97; 0,76; 0,60; 0,50; 0,42 dan 0,40 pada fs 0, "
            "25, 50, 75, 100, 150 dan 200 kPa. Tiang bor memakai 75%. Jika jenis tanah tidak tercatat, dipakai yang "
            "terkecil dari nilai lempung dan pasir.",
        ),
        "piles.rule.schmertmann_sand": (
            "Schmertmann, sand: f = {factor:.2f}·fs for this L/D, with fs ≤ 150 kPa, times z/8D above a depth of 8D. A "
            "bored pile takes 75%.",
            "Schmertmann, pasir: f = {factor:.2f}·fs untuk L/D ini, dengan fs ≤ 150 kPa, dikali z/8D di atas kedalaman "
            "8D. Tiang bor memakai 75%.",
        ),
        "piles.rule.direct": ("Direct formula: f = fs, so its sum is JHL.", "Rumus langsung: f = fs; jumlahnya JHL."),
        "piles.rule.meyerhof": (
            "Sand: f = 2N kPa driven, or N kPa bored, with N ≤ 50.",
            "Pasir: f = 2N kPa (pancang) atau N kPa (bor), dengan N ≤ 50.",
        ),
        "piles.rule.decourt": (
            "f = 10β(N/3 + 1) kPa with N ≤ 50, falling to nothing between N = 3 and 0. β is 1 driven; bored, it is 0.8 "
            "in clay, 0.65 in silt and 0.5 in sand.",
            "f = 10β(N/3 + 1) kPa dengan N ≤ 50, turun sampai nol dari N = 3 ke 0. β = 1 untuk tiang pancang; untuk "
            "tiang bor 0,8 (lempung), 0,65 (lanau) dan 0,5 (pasir).",
        ),
        "piles.rule.oneill": (
            "Sand: f = β·σ'v ≤ 190 kPa. β = 1.5 − 0.245√z, from 0.25 to 1.2, times N/15 where N < 15.",
            "Pasir: f = β·σ'v ≤ 190 kPa. β = 1,5 − 0,245√z, antara 0,25 dan 1,2, dikali N/15 jika N < 15.",
        ),
        "piles.rule.alpha": (
            "Clay: f = α·cu with cu ≤ 250 kPa. Bored: α = 0.55, falling to 0.45 from 150 to 250 kPa, and 0 in the top "
            "1.5 m. Driven: α = 0.5/√ψ ≤ 1, or 0.5/∜ψ where ψ = cu/σ'v > 1.",
            "Lempung: f = α·cu dengan cu ≤ 250 kPa. Bor: α = 0,55, turun ke 0,45 dari 150 sampai 250 kPa, dan 0 pada "
            "1,5 m teratas. Pancang: α = 0,5/√ψ ≤ 1, atau 0,5/∜ψ jika ψ = cu/σ'v > 1.",
        ),
        "piles.rule.alpha_or_beta:least": (
            "Clay: the lesser of α·cu and (1 − sin φ')·√OCR·tan φ'·σ'v, with φ' of 20° where no higher one was "
            "measured. Bored: α = 0.55 to 0.45, and 0 in the top 1.5 m. Driven: α = 0.5/√ψ ≤ 1, or 0.5/∜ψ where ψ = "
            "cu/σ'v > 1.",
            "Lempung: yang terkecil dari α·cu dan (1 − sin φ')·√OCR·tan φ'·σ'v, dengan φ' 20° jika tidak terukur "
            "lebih besar. Bor: α = 0,55 sampai 0,45, dan 0 pada 1,5 m teratas. Pancang: α = 0,5/√ψ ≤ 1, atau 0,5/∜ψ "
            "jika ψ = cu/σ'v > 1.",
        ),
        "piles.rule.beta:capped": (
            "Sand: f = K·tan(0.8φ)·σ'v ≤ 100 kPa, with φ ≤ 37°. K = (1 − sin φ)·OCR^sin φ ≤ Kp, and at least "
            "1.4·(1 − sin φ) driven. "
            "OCR = 47·N^0.6 / σ'v ≥ 1, with N from φ if it was not measured. It is 1 in fill and in untested "
            "sand.",
            "Pasir: f = K·tan(0,8φ)·σ'v ≤ 100 kPa, dengan φ ≤ 37°. K = (1 − sin φ)·OCR^sin φ ≤ Kp, dan minimal "
            "1,4·(1 − sin φ) "
            "untuk tiang pancang. OCR = 47·N^0,6 / σ'v ≥ 1, dengan N dari φ jika tidak diukur. OCR = 1 untuk timbunan "
            "dan pasir yang tidak diuji.",
        ),
        "piles.friction_by.lcpc": ("f LCPC", "f LCPC"),
        "piles.friction_by.aoki": ("f Aoki", "f Aoki"),
        "piles.friction_by.alpha": ("f α", "f α"),
        "piles.friction_by.meyerhof": ("f Meyerhof", "f Meyerhof"),
        "piles.friction_by.decourt": ("f Décourt", "f Décourt"),
        "piles.friction_by.oneill": ("f O'Neill", "f O'Neill"),
        "piles.qc_round_tip": (
            "qc from {top:.2f} to {bottom:.2f} m, in twelve equal steps: {readings: kPa}.",
            "qc dari {top:.2f} sampai {bottom:.2f} m, dalam dua belas langkah yang sama: {readings: kPa}.",
        ),
        "piles.friction_table": ("Shaft friction by depth", "Gesekan selimut per kedalaman"),
        "piles.friction_note:holding": (
            "Each row is the mean of thin slices. Where methods are combined, f is their mean. Gravel counts as sand. "
            "Ground with no data gives no friction, nor does peat, the active zone of expansive clay, or liquefied "
            "ground in an earthquake.",
            "Tiap baris adalah rerata irisan tipis. Jika metode digabung, f adalah reratanya. Kerikil dihitung "
            "sebagai pasir. Tanah tanpa data tidak memberi gesekan, demikian pula gambut, zona aktif lempung "
            "ekspansif, dan tanah yang terlikuefaksi saat gempa.",
        ),
        "piles.methods_used": ("{methods}", "{methods}"),
        "piles.from": ("From", "Dari"),
        "piles.to": ("To", "Sampai"),
        "piles.soil": ("Soil", "Tanah"),
        "piles.pile": ("Pile", "Tiang"),
        "piles.square": ("Square {size}", "Persegi {size}"),
        "piles.size": ("Pile size", "Ukuran tiang"),
        "piles.weight": ("Weight of the pile", "Berat tiang"),
        "piles.base_area": ("Area of the base", "Luas ujung tiang"),
        "piles.perimeter": ("Perimeter", "Keliling tiang"),
        "piles.calibration": ("Calibration by load tests", "Faktor kalibrasi uji beban"),
        "piles.total_friction": ("Sum of friction along the shaft", "Jumlah gesekan sepanjang selimut"),
        "piles.shaft": ("Ultimate shaft resistance", "Tahanan selimut ultimit"),
        "piles.base": ("Ultimate base resistance", "Tahanan ujung ultimit"),
        "piles.ultimate": ("Ultimate load", "Daya dukung ultimit"),
        "piles.allowable": ("Allowable load", "Daya dukung izin"),
        "piles.uplift": ("Allowable uplift on the shaft", "Tahanan tarik izin selimut"),
        "piles.base_factor": ("Base factor for this pile and soil", "Faktor ujung untuk tiang dan tanah ini"),
        "piles.soil_factor": ("Factor for the soil at the tip", "Faktor tanah di ujung tiang"),
        "piles.qc_mean": ("Mean qc within 1.5D of the tip", "Rerata qc dalam 1,5D dari ujung"),
        "piles.qc_clipped": (
            "Mean of those steps, each cut to 1.3 times their mean, and those above the tip raised to 0.7 times",
            "Rerata nilai tersebut, masing-masing dibatasi 1,3 kali reratanya, dan yang di atas ujung minimal 0,7 kali",
        ),
        "piles.qc_below": ("qc by the minimum path, 0.7D to 4D below", "qc lintasan minimum, 0,7D sampai 4D di bawah"),
        "piles.qc_above": ("qc by the minimum path, 8D above", "qc lintasan minimum, 8D di atas"),
        "piles.n_meyerhof": ("Mean N from 8D above to 3D below", "Rerata N dari 8D di atas sampai 3D di bawah"),
        "piles.n_decourt": ("Mean N within 1.5 m of the tip", "Rerata N dalam 1,5 m dari ujung"),
        "piles.n_oneill": ("Mean N to 2D below the tip", "Rerata N sampai 2D di bawah ujung"),
        "piles.cu_mean": ("Mean cu to 2D below the tip", "Rerata cu sampai 2D di bawah ujung"),
        "piles.phi_mean": ("Mean φ from D above to 3D below", "Rerata φ dari D di atas sampai 3D di bawah"),
        "piles.nc": ("Bearing factor for clay", "Faktor daya dukung lempung"),
        "piles.nq": ("Bearing factor, from the table", "Faktor daya dukung, dari tabel"),
        "piles.stress_at_tip": ("Effective stress at the tip", "Tegangan efektif di ujung"),
        "piles.embedment": ("Length in the bearing stratum", "Panjang di lapisan pendukung"),
        "piles.unit_base": ("Unit base resistance", "Tahanan ujung satuan"),
        "piles.unit_base_by_shares": (
            "Mean of the methods, each by its share of the pile's lowest D",
            "Rerata metode, menurut bagiannya pada D terbawah tiang",
        ),
        "piles.firmness": (
            "Share kept beside ground that bears little or nothing",
            "Bagian yang tersisa di dekat tanah yang hampir tidak mendukung",
        ),
        "piles.no_base_blows": ("No base resistance: N is 0 at the tip", "Tanpa tahanan ujung: N = 0 di ujung"),
        "piles.no_base_unknown": (
            "No base resistance: the tip is in peat or in ground with no data",
            "Tanpa tahanan ujung: ujung berada di gambut atau tanah tanpa data",
        ),
        "piles.no_base_liquefies": ("No base resistance: the ground liquefies", "Tanpa tahanan ujung: likuefaksi"),
        "piles.no_base_held": (
            "No base resistance: the tip is in peat or in swelling clay",
            "Tanpa tahanan ujung: ujung berada di gambut atau lempung yang mengembang",
        ),
        "piles.weak_distance": ("From the tip to the weakest layer", "Jarak ujung ke lapisan terlemah"),
        "piles.weak_bearing": ("Base resistance in that layer", "Tahanan ujung di lapisan itu"),
        "piles.punching": ("Base resistance over the weaker layer", "Tahanan ujung di atas lapisan lemah"),
        "piles.capacity_plot": (
            "Allowable load of a {size} m pile against depth, {borehole}",
            "Daya dukung izin tiang {size} m terhadap kedalaman, {borehole}",
        ),
        "piles.methods_table": (
            "A {size} m pile with its tip at {tip} m by each method, {borehole}",
            "Tiang {size} m dengan ujung pada {tip} m menurut tiap metode, {borehole}",
        ),
        "piles.as_designed": ("As designed", "Dipakai dalam desain"),
        "piles.chosen_tip": ("Chosen length", "Panjang terpilih"),
        "piles.tip_depth": ("Depth of the tip", "Kedalaman ujung"),
        "piles.method": ("Method", "Metode"),
        "piles.median": ("Median", "Median"),
        "piles.unsafe": ("Unsafe", "Tidak aman"),
        "piles.group_angle": ("Angle of size over spacing", "Sudut diameter terhadap jarak"),
        "piles.efficiency": ("Group efficiency", "Efisiensi kelompok"),
        "piles.moment_x": ("Moment about the group's x axis", "Momen terhadap sumbu x kelompok"),
        "piles.moment_y": ("Moment about the group's y axis", "Momen terhadap sumbu y kelompok"),
        "piles.sum_xx": ("Σx² from the centroid", "Σx² dari titik berat"),
        "piles.sum_yy": ("Σy² from the centroid", "Σy² dari titik berat"),
        "piles.sum_xy": ("Σxy from the centroid", "Σxy dari titik berat"),
        "piles.slope_x": ("Rise of reaction along x", "Kenaikan reaksi searah x"),
        "piles.slope_y": ("Rise of reaction along y", "Kenaikan reaksi searah y"),
        "piles.reaction_table": ("Reactions, R = P/n + a·x + b·y", "Reaksi tiang, R = P/n + a·x + b·y"),
        "piles.largest_reaction": ("Largest reaction", "Reaksi terbesar"),
        "piles.block_shear:cone": (
            "Mean shear on the sides: cu in clay, c + K0·σ'v·tan φ in sand; by a cone alone, the sand's or fs, up to "
            "cu",
            "Rerata geser sisi: cu pada lempung, c + K0·σ'v·tan φ pada pasir; dari sondir saja, nilai pasir atau fs, "
            "maksimal cu",
        ),
        "piles.block_sides": ("Shear on the block's sides", "Tahanan geser sisi blok"),
        "piles.block_layer": (
            "Its net bearing over B/2: Nc·cu in clay, (Nq − 1)(1 + sin φ)σ'v + Nc·c in sand",
            "Daya dukung netonya setebal B/2: Nc·cu (lempung), (Nq − 1)(1 + sin φ)σ'v + Nc·c (pasir)",
        ),
        "piles.block": ("Ultimate load of the block", "Daya dukung ultimit blok"),
        "piles.block_uplift": ("Ultimate uplift of the block", "Tahanan tarik ultimit blok"),
        "piles.base_modulus": ("Soil modulus to 2D below the tip", "Modulus tanah sampai 2D di bawah ujung"),
        "piles.shaft_slip": ("Slip for half the shaft resistance", "Pergeseran untuk separuh tahanan selimut"),
        "piles.base_slip": ("Slip for half the base resistance", "Pergeseran untuk separuh tahanan ujung"),
        "piles.friction_depth": ("From the head to the centre of friction", "Jarak kepala ke pusat gesekan"),
        "piles.axial_rigidity": ("Axial rigidity", "Kekakuan aksial"),
        "piles.hyperbolas": (
            "At a slip Δ the shaft takes Ps = Us·Δ/(Δs + Δ) and the base Pb = Ub·Δ/(Δb + Δ). The head settles by "
            "Δ + (Ps·Lf + Pb·L)/EA.",
            "Pada pergeseran Δ, selimut memikul Ps = Us·Δ/(Δs + Δ) dan ujung Pb = Ub·Δ/(Δb + Δ). Kepala tiang turun "
            "sebesar Δ + (Ps·Lf + Pb·L)/EA.",
        ),
        "piles.settlement_plot": ("Load against settlement of one pile", "Kurva beban–penurunan tiang tunggal"),
        "piles.load": ("Load", "Beban"),
        "piles.settlement": ("Settlement", "Penurunan"),
        "piles.predicted": ("Predicted", "Prediksi"),
    }
)
