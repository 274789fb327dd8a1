"""Phrases for the ground model."""

from geotech.records import define

define(
    {
        "ground.span": ("{top} to {bottom} m", "{top} sampai {bottom} m"),
        "ground.gap": (
            "{borehole} has no data from {spans}. That ground is taken as soft or loose, and gives piles no friction.",
            "{borehole} tidak memiliki data pada {spans}. Tanah di sana dianggap lunak atau lepas, dan tidak memberi "
            "gesekan pada tiang.",
        ),
        "ground.gap:untested": (
            "{borehole} names the soil from {spans} but has no test there. It is taken as soft or loose.",
            "{borehole} menyebut jenis tanah pada {spans} tetapi tanpa hasil uji. Tanahnya dianggap lunak atau lepas.",
        ),
        "ground.gap:cone": (
            "{borehole} has no cone readings from {spans}. Its other tests stand in for them.",
            "{borehole} tidak memiliki bacaan sondir pada {spans}. Hasil uji lainnya dipakai sebagai pengganti.",
        ),
        "ground.gap:layers": (
            "{borehole} has no layer from {spans}. The soil there is taken as clay.",
            "{borehole} tidak memiliki lapisan pada {spans}. Tanah di sana dianggap lempung.",
        ),
        "ground.below_investigation": (
            "The load reaches to about {reach} m, but {borehole} ends at {investigated} m. Weaker ground than its "
            "last metres is assumed below. A boring to {reach} m would confirm it.",
            "Pengaruh beban mencapai sekitar {reach} m, tetapi {borehole} berakhir di {investigated} m. Di bawahnya "
            "diasumsikan tanah yang lebih lemah daripada meter-meter terakhirnya. Pastikan dengan bor hingga {reach} "
            "m.",
        ),
        "ground.below_investigation:refusal": (
            "The load reaches to about {reach} m, but the sondir {borehole} met refusal at {investigated} m and the "
            "ground below is unknown. If the hard layer is only a lens, settlement will be larger. Make a boring with "
            "SPT to {reach} m.",
            "Pengaruh beban mencapai sekitar {reach} m, tetapi sondir {borehole} terhenti di tanah keras pada "
            "{investigated} m dan tanah di bawahnya tidak diketahui. Jika lapisan keras itu hanya lensa, penurunan "
            "akan lebih besar. Lakukan bor dengan SPT hingga {reach} m.",
        ),
        "ground.implausible": (
            "{borehole}, {soil} from {span}, has unusual values: {values}. They are used as given; check them.",
            "{borehole}, {soil} pada {span}, memiliki nilai tak lazim: {values}. Nilai dipakai apa adanya; periksa "
            "lagi.",
        ),
        "ground.odd_value": (
            "{what} {value} (usually {low} to {high})",
            "{what} {value} (lazimnya {low} sampai {high})",
        ),
        "ground.implausible:hard": (
            "Half the readings of {borehole} pass {mpa} MPa, which is harder than a sondir can push through. "
            "Check that kg/cm² was not taken for MPa.",
            "Separuh bacaan {borehole} melebihi {mpa} MPa, lebih keras daripada yang dapat ditembus sondir. "
            "Pastikan kg/cm² tidak terbaca sebagai MPa.",
        ),
        "ground.implausible:soft": (
            "No reading of {borehole} passes {kpa: kPa}. Check that they are not in kg/cm².",
            "Tidak ada bacaan {borehole} yang melebihi {kpa: kPa}. Pastikan satuannya bukan kg/cm².",
        ),
        "ground.implausible:distant": (
            "More than {metres} m from every column, and so treated as of unknown position: {boreholes}. Put boreholes "
            "and columns on the same axes.",
            "Lebih dari {metres} m dari semua kolom, sehingga posisinya dianggap tidak diketahui: {boreholes}. Samakan "
            "sumbu titik uji dan kolom.",
        ),
        "ground.estimated": (
            "At {borehole} these are partly or wholly estimated, not measured: {properties}.",
            "Pada {borehole}, nilai berikut sebagian atau seluruhnya ditaksir, bukan diukur: {properties}.",
        ),
        "ground.estimated:water": (
            "The water table at {borehole} is not given, so it is assumed at ground level. Giving it may save money.",
            "Muka air tanah di {borehole} tidak diberikan, sehingga diasumsikan di muka tanah. Mengisinya dapat "
            "menghemat biaya.",
        ),
        "ground.estimated:unnamed": (
            "Some SPT readings of {borehole} have no soil name, so they are taken as clay. Add the layers.",
            "Sebagian data SPT {borehole} tanpa jenis tanah, sehingga dianggap lempung. Tambahkan lapisannya.",
        ),
        "ground.peat": (
            "{borehole} has peat. It goes on settling by creep and decay, which is not calculated: carry the building "
            "through it or dig it out.",
            "{borehole} mengandung gambut. Gambut terus turun akibat rangkak dan pelapukan, yang tidak dihitung: "
            "teruskan beban menembusnya atau gali habis.",
        ),
        "ground.soil": ("soil type", "jenis tanah"),
        "ground.unit_weight_kn_m3": ("unit weight", "berat isi"),
        "ground.undrained_kpa": ("undrained strength", "kuat geser tak terdrainase"),
        "ground.friction_deg": ("friction angle", "sudut geser"),
        "ground.modulus_kpa": ("modulus", "modulus"),
        "ground.compression": ("compressibility", "kemampumampatan"),
        "ground.given.unit_weight_kn_m3": ("γ in kN/m³ of", "γ dalam kN/m³ sebesar"),
        "ground.given.friction_angle_deg": ("φ in degrees of", "φ dalam derajat sebesar"),
        "ground.given.cohesion_kpa": ("c in kPa of", "c dalam kPa sebesar"),
        "ground.given.undrained_strength_kpa": ("cu in kPa of", "cu dalam kPa sebesar"),
        "ground.given.modulus_kpa": ("E in kPa of", "E dalam kPa sebesar"),
        "ground.given.compression_index": ("Cc of", "Cc sebesar"),
        "ground.needs_recompression": (
            "An overconsolidated clay needs Cr. Give it; it is commonly a fifth to a tenth of Cc.",
            "Lempung terkonsolidasi lebih memerlukan Cr. Isikan; umumnya seperlima sampai sepersepuluh Cc.",
        ),
        "ground.added_stress": ("Added vertical stress", "Tambahan tegangan vertikal"),
        "ground.corner_distance": ("Distance to the far corner", "Jarak ke sudut terjauh"),
        "ground.corner_influence": ("Influence of one rectangle", "Faktor pengaruh satu persegi panjang"),
        "ground.final_stress": ("Final effective stress", "Tegangan efektif akhir"),
        "ground.reloading": ("Change of void ratio in recompression", "Perubahan angka pori saat rekompresi"),
        "ground.virgin": ("Change of void ratio past preconsolidation", "Perubahan angka pori setelah prakonsolidasi"),
        "ground.consolidation": ("Consolidation settlement", "Penurunan konsolidasi"),
        "ground.cut_off": (
            "Depth at {borehole} where Δσ falls to a tenth of σ'0",
            "Kedalaman di {borehole} tempat Δσ tinggal sepersepuluh σ'0",
        ),
        "ground.immediate_sum": ("Immediate settlement, summed", "Jumlah penurunan segera"),
        "ground.consolidation_sum": ("Consolidation, summed", "Jumlah penurunan konsolidasi"),
        "ground.long_term": ("Long-term settlement", "Penurunan jangka panjang"),
        "ground.sublayers": ("Settlement by sublayer", "Penurunan tiap sublapisan"),
        "ground.sublayers:note": (
            "Each row sums thin slices and shows their means. si = H·(Δσ − ν·ΣΔσh)/E, where ΣΔσh = Δσx + Δσy. "
            "sc = H·(RR·log(σ'p/σ'0) + CR·log((σ'0 + Δσ)/σ'p)), or H·RR·log((σ'0 + Δσ)/σ'0) below σ'p. "
            "CR = Cc/(1 + e0), RR = Cr/(1 + e0).",
            "Tiap baris menjumlahkan irisan tipis dan menampilkan reratanya. "
            "si = H·(Δσ − ν·ΣΔσh)/E, dengan ΣΔσh = Δσx + Δσy. "
            "sc = H·(RR·log(σ'p/σ'0) + CR·log((σ'0 + Δσ)/σ'p)), atau H·RR·log((σ'0 + Δσ)/σ'0) di bawah σ'p. "
            "CR = Cc/(1 + e0), RR = Cr/(1 + e0).",
        ),
        "ground.top": ("Top", "Atas"),
        "ground.bottom": ("Bottom", "Bawah"),
        "ground.soil_heading": ("Soil", "Tanah"),
        "method.stress.two_to_one": ("Added stress, 2:1 spread", "Tambahan tegangan, sebaran 2:1"),
        "method.stress.two_to_one:scope": (
            "The mean stress under a rectangle whose load spreads at two down to one across.",
            "Tegangan rerata di bawah persegi panjang dengan sebaran dua vertikal banding satu horizontal.",
        ),
        "method.stress.boussinesq": ("Added stress, Boussinesq", "Tambahan tegangan, Boussinesq"),
        "method.stress.boussinesq:scope": (
            "Any point under or beside a flexible rectangle on elastic ground.",
            "Sembarang titik di bawah atau di samping persegi panjang fleksibel pada tanah elastis.",
        ),
        "method.settlement.consolidation": ("Consolidation settlement", "Penurunan konsolidasi"),
        "method.settlement.consolidation:scope": (
            "One layer of clay or silt, with stresses at its middle. Split a thick layer.",
            "Satu lapisan lempung atau lanau, dengan tegangan di tengahnya. Lapisan tebal perlu dibagi.",
        ),
        "ground.borrowed": (
            "{borehole} ends early, so from {top} to {bottom} m it takes the ground of {lender}.",
            "{borehole} berakhir lebih dangkal, sehingga dari {top} sampai {bottom} m dipakai data {lender}.",
        ),
        "ground.borrowed:water": (
            "{borehole} gives no water table, so it takes the highest of the other holes.",
            "{borehole} tanpa data muka air, sehingga dipakai yang tertinggi dari titik lain.",
        ),
        "ground.conflict": (
            "The tests at {borehole} disagree: {conflicts}. The weaker is used. If you know which is right, name it "
            "as the layer's source to trust.",
            "Hasil uji di {borehole} bertentangan: {conflicts}. Yang lebih lemah dipakai. Jika Anda tahu mana yang "
            "benar, pilih sebagai sumber yang dipakai pada lapisan itu.",
        ),
        "ground.conflict_span": (
            "from {span} {stronger} shows up to {ratio:.1f} times what {weaker} does",
            "pada {span} {stronger} menunjukkan hingga {ratio:.1f} kali {weaker}",
        ),
        "ground.source.laboratory": ("the laboratory", "laboratorium"),
        "ground.source.cone": ("the sondir", "sondir"),
        "ground.source.spt": ("the SPT", "SPT"),
        "ground.peat:logged": (
            "{borehole} has peat from {spans}. It creeps for as long as the building stands, so an option passes only "
            "if it digs the peat out or goes through it.",
            "{borehole} mengandung gambut pada {spans}. Gambut terus merangkak selama bangunan berdiri, sehingga opsi "
            "hanya memenuhi jika gambut digali habis atau ditembus.",
        ),
        "ground.peat:cone": (
            "From {spans}, {borehole} reads as peat: very low qc at a high friction ratio. An option passes only if "
            "it digs that ground out or goes through it. If a sample shows it to be clay, log it as a layer.",
            "Pada {spans}, bacaan {borehole} menunjukkan gambut: qc sangat rendah dengan rasio gesekan tinggi. Opsi "
            "hanya memenuhi jika tanah itu digali habis atau ditembus. Jika contoh tanah menunjukkan lempung, isikan "
            "sebagai lapisan.",
        ),
        "ground.expansive": (
            "{borehole} has expansive clay, which swells and shrinks with the seasons from {spans}. Bases go below "
            "that zone, piles take no support from it, and tie beams and floors must be kept clear of it.",
            "{borehole} mengandung lempung ekspansif, yang mengembang dan menyusut mengikuti musim pada {spans}. "
            "Dasar fondasi diletakkan di bawah zona itu, tiang tidak mengandalkannya, dan sloof serta lantai harus "
            "diberi rongga di atasnya.",
        ),
        "ground.below_investigation:hard": (
            "The load reaches to about {reach} m, but {borehole} ends in hard ground at {investigated} m, and what "
            "lies below is unknown. If the hard layer is only a lens, settlement will be larger. A boring with SPT to "
            "{reach} m would settle it.",
            "Pengaruh beban mencapai sekitar {reach} m, tetapi {borehole} berakhir di tanah keras pada {investigated} "
            "m dan tanah di bawahnya tidak diketahui. Jika lapisan keras itu hanya lensa, penurunan akan lebih besar. "
            "Pastikan dengan bor SPT hingga {reach} m.",
        ),
        "ground.creep_sum": (
            "Creep over {years:d} {years:year|years}, summed: sc·(Cα/Cc)·log(t/tp) / log(max(σ'1/σ'0, 2))",
            "Jumlah rangkak selama {years:d} tahun: sc·(Cα/Cc)·log(t/tp) / log(maks(σ'1/σ'0, 2))",
        ),
        "ground.sinking": (
            "Sinking of the ground itself, under fill or its own weight",
            "Penurunan tanah itu sendiri, akibat timbunan atau beratnya sendiri",
        ),
        "ground.sinking:note": (
            "σ'0 is the stress before recent and new fill, and Δσ is their weight. Each row sums consolidation and "
            "creep over {years:d} {years:year|years} as for any load, with what peat and recent fill settle by "
            "themselves.",
            "σ'0 adalah tegangan sebelum urugan dan timbunan baru, dan Δσ adalah beratnya. Tiap baris menjumlahkan "
            "konsolidasi dan rangkak selama {years:d} tahun seperti beban lain, ditambah penurunan gambut dan urugan "
            "baru itu sendiri.",
        ),
    }
)
