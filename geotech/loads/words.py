"""Phrases for combinations, earthquake and wind."""

from geotech.records import define

define(
    {
        "loads.no_gravity": (
            "The dead and live loads add up to nothing, or pull upward. Give the dead load P as positive downward.",
            "Jumlah beban mati dan hidup nol atau menarik ke atas. Isikan beban mati P dengan tanda positif ke bawah.",
        ),
        "loads.lacks_ready": (
            "Column {column} has no load in the combination '{case}', which other columns have. Give it, even as zero.",
            "Kolom {column} tidak memiliki beban pada kombinasi '{case}' yang dimiliki kolom lain. Isikan, walau nol.",
        ),
        "loads.too_many": (
            "These cases give {count} combinations, and the limit is {most}. Keep fewer wind and earthquake cases.",
            "Kasus-kasus ini menghasilkan {count} kombinasi, padahal batasnya {most}. Kurangi kasus angin dan gempa.",
        ),
        "loads.needs_period": (
            "Give the period, or the building's height so that it can be estimated.",
            "Isikan periode, atau tinggi gedung agar periode dapat ditaksir.",
        ),
        "loads.needs_height": (
            "Overturning needs the building's height or its number of storeys. Give one.",
            "Momen guling memerlukan tinggi gedung atau jumlah lantai. Isikan salah satunya.",
        ),
        "loads.other_code": (
            "The earthquake code is {code}, but its figures are not given. Give them, or change the code.",
            "Peraturan gempa yang dipilih {code}, tetapi datanya belum ada. Isikan, atau ganti peraturannya.",
        ),
        "loads.site_study": (
            "Site class SF needs a site-specific study. Put its earthquake in the column loads, or choose another "
            "class.",
            "Kelas situs SF memerlukan kajian spesifik situs. Masukkan gempanya ke beban kolom, atau pilih kelas lain.",
        ),
        "loads.special_site": (
            "More than 3 m of peat makes this a special site (SF), which needs its own study of the earthquake.",
            "Gambut lebih dari 3 m menjadikan lokasi ini situs khusus (SF), yang memerlukan kajian gempa tersendiri.",
        ),
        "ground.below_investigation:class": (
            "The site class ({site}) needs 30 m of ground, but the investigation ends at {investigated} m. "
            "The rest is assumed.",
            "Kelas situs ({site}) memerlukan data 30 m, tetapi penyelidikan berakhir di {investigated} m. "
            "Selebihnya diasumsikan.",
        ),
        "loads.period_limited": (
            "The period of {given} s passes the code's limit, so {limit:.2f} s is used.",
            "Periode {given} s melampaui batas peraturan, sehingga dipakai {limit:.2f} s.",
        ),
        "loads.implausible": (
            "These columns have no downward load from gravity: {columns}. Check their loads and signs.",
            "Kolom berikut tidak memiliki beban gravitasi ke bawah: {columns}. Periksa beban dan tandanya.",
        ),
        "loads.unused": (
            "With no dead load to combine them with, these cases are not used: {cases}.",
            "Karena tidak ada beban mati untuk dikombinasikan, kasus berikut tidak dipakai: {cases}.",
        ),
        "loads.estimated:factored": (
            "Only service combinations were given. Concrete is checked for {factor} times them.",
            "Hanya kombinasi layan yang diberikan. Beton diperiksa terhadap {factor} kali beban itu.",
        ),
        "loads.estimated:service": (
            "Only factored combinations were given. The soil is checked for {factor} times them.",
            "Hanya kombinasi terfaktor yang diberikan. Tanah diperiksa terhadap {factor} kali beban itu.",
        ),
        "loads.estimated:some_factored": (
            "These service combinations hold loads that the cases do not: {names}. Concrete is checked for {factor} "
            "times them too.",
            "Kombinasi layan berikut memuat beban yang tidak ada pada kasus beban: {names}. Beton juga diperiksa "
            "terhadap {factor} kali beban itu.",
        ),
        "loads.estimated:some_service": (
            "These factored combinations hold loads that the cases do not: {names}. The soil is checked for {factor} "
            "times them too.",
            "Kombinasi terfaktor berikut memuat beban yang tidak ada pada kasus beban: {names}. Tanah juga diperiksa "
            "terhadap {factor} kali beban itu.",
        ),
        "loads.ready_only": (
            "Settlement uses the heaviest service combination, and {share} of the lightest is taken to resist "
            "buoyancy.",
            "Penurunan memakai kombinasi layan terberat, dan {share} kali yang teringan dianggap menahan gaya apung.",
        ),
        "loads.no_quake": (
            "No earthquake was given, so none is checked. Nearly every site in Indonesia needs one.",
            "Beban gempa tidak diberikan, sehingga tidak diperiksa. Hampir semua lokasi di Indonesia memerlukannya.",
        ),
        "loads.no_quake:ready": (
            "An earthquake is checked only so far as the ready combinations hold one.",
            "Gempa hanya diperiksa sejauh sudah termuat dalam kombinasi jadi.",
        ),
        "loads.not_added": (
            "The column loads already hold an earthquake, so the building's is not added to them.",
            "Beban kolom sudah memuat gempa, sehingga gempa gedung tidak ditambahkan lagi.",
        ),
        "loads.not_added:one_way": (
            "The column loads hold an earthquake along one axis. The building's is added along the other only.",
            "Beban kolom memuat gempa pada satu sumbu. Gempa gedung hanya ditambahkan pada sumbu lainnya.",
        ),
        "loads.not_added:ready": (
            "Only ready combinations were given, so the building's earthquake is not added. Check that they hold it.",
            "Hanya kombinasi jadi yang diberikan, sehingga gempa gedung tidak ditambahkan. Pastikan sudah termuat.",
        ),
        "loads.not_added:hazard": (
            "Only the site's hazard is given, so no earthquake is added. Check that the ready combinations hold it.",
            "Hanya bahaya gempa lokasi yang diberikan, sehingga gempa tidak ditambahkan. Pastikan kombinasi jadi sudah "
            "memuatnya.",
        ),
        "loads.not_added:hazard_one_way": (
            "The column loads hold an earthquake along one axis only. Import the other, or give the reduction R so "
            "that it is generated.",
            "Beban kolom hanya memuat gempa pada satu sumbu. Impor sumbu lainnya, atau isikan faktor reduksi R agar "
            "gempanya dihitung.",
        ),
        "loads.hazard": ("Earthquake hazard of the site", "Bahaya gempa lokasi"),
        "loads.needs_reduction": (
            "The column loads hold no earthquake, so it must be generated. Give the reduction R of the structural "
            "system: 8 for a special moment frame.",
            "Beban kolom tidak memuat gempa, sehingga gempa harus dihitung. Isikan faktor reduksi R sistem "
            "strukturnya: 8 untuk rangka pemikul momen khusus.",
        ),
        "loads.not_added:wind": (
            "The building's wind is not added where the column loads hold wind, or are ready combinations.",
            "Angin gedung tidak ditambahkan jika beban kolom sudah memuat angin atau berupa kombinasi jadi.",
        ),
        "loads.quake_shared": (
            "The earthquake, {shear:.0f kN} at {height:.1f} m above the base, is shared among the columns by their "
            "weight, shear and overturning alike. It acts along each axis with 30% along the other.",
            "Gempa sebesar {shear:.0f kN} pada {height:.1f} m di atas dasar dibagi ke kolom menurut beratnya, baik "
            "geser maupun gulingnya. Gempa bekerja pada tiap sumbu bersama 30% pada sumbu lainnya.",
        ),
        "loads.sharing": (
            "A column with a share w of the dead and live load, at x from its centroid, takes a shear w·V, an axial "
            "load w·x·M/J and a moment w·r²·M/J, where J = Σw·x² + r² and r = {lever} m is assumed. The same holds "
            "along y. An unsymmetrical plan also counts Σw·x·y.",
            "Kolom dengan bagian w dari beban mati dan hidup, sejarak x dari titik beratnya, memikul geser w·V, aksial "
            "w·x·M/J, dan momen w·r²·M/J, dengan J = Σw·x² + r² dan r = {lever} m (asumsi). Demikian pula arah y. "
            "Denah yang tidak simetris juga memperhitungkan Σw·x·y.",
        ),
        "loads.earthquake": ("Earthquake on the building", "Gempa pada gedung"),
        "loads.wind": ("Wind along {axis}", "Angin arah {axis}"),
        "loads.weight": (
            "Weight of the building: all dead and live load",
            "Berat gedung: seluruh beban mati dan hidup",
        ),
        "loads.given_weight": ("Seismic weight, as given", "Berat seismik, sesuai masukan"),
        "loads.given_period": ("Period, as given", "Periode, sesuai masukan"),
        "loads.given_resultant": ("Height of the resultant, as given", "Tinggi resultan, sesuai masukan"),
        "loads.approximate_period": ("Approximate period of a concrete frame", "Periode pendekatan rangka beton"),
        "loads.limited_period": ("Period, within the code's limit", "Periode, dalam batas peraturan"),
        "loads.cu": ("Coefficient for the period's limit", "Koefisien batas atas periode"),
        "loads.spectrum_peak": (
            "Peak of the spectrum for this zone and ground",
            "Puncak spektrum wilayah dan tanah ini",
        ),
        "loads.spectrum_slope": ("Numerator of its falling branch", "Pembilang cabang menurun spektrum"),
        "loads.fa": ("Short-period site coefficient, class {site}", "Koefisien situs periode pendek, kelas {site}"),
        "loads.fv": ("One-second site coefficient, class {site}", "Koefisien situs periode 1 detik, kelas {site}"),
        "loads.sds": ("Design acceleration, short periods", "Percepatan desain periode pendek"),
        "loads.sd1": ("Design acceleration at one second", "Percepatan desain periode 1 detik"),
        "loads.least_response": ("Least response coefficient", "Koefisien respons minimum"),
        "loads.response": ("Response coefficient", "Koefisien respons gempa"),
        "loads.base_shear": ("Base shear", "Gaya geser dasar"),
        "loads.overturning": ("Overturning moment", "Momen guling"),
        "loads.scale_factor": ("Scale factor for the dynamic analysis", "Faktor skala analisis dinamik"),
        "loads.exponent": ("Exponent for storey forces", "Eksponen distribusi gaya tingkat"),
        "loads.spectrum": ("Design spectrum", "Spektrum desain"),
        "loads.this_building": ("This building", "Gedung ini"),
        "loads.storey_rule": (
            "F = V·zᵏ / Σzᵏ with k = {exponent}, for storeys of equal height and weight.",
            "F = V·zᵏ / Σzᵏ dengan k = {exponent}, untuk tingkat yang sama tinggi dan beratnya.",
        ),
        "loads.wind_rule": (
            "At height z, p = G·(0.8 qz + 0.5 qh) with G = 0.85, and at least {least: kPa}. F is p times the floor's "
            "share of the wall.",
            "Pada tinggi z, p = G·(0,8 qz + 0,5 qh) dengan G = 0,85, dan minimal {least: kPa}. F adalah p kali luas "
            "dinding yang dipikul lantai itu.",
        ),
        "loads.wind_width": ("Width that faces the wind", "Lebar yang menghadap angin"),
        "loads.wind_pressure": ("Pressure and suction together", "Tekan dan isap bersama-sama"),
        "loads.wind_level": ("At the level that the combinations expect", "Pada taraf yang dipakai kombinasi beban"),
        "loads.exposure": ("Exposure coefficient at the roof", "Koefisien eksposur di atap"),
        "loads.velocity_pressure": ("Velocity pressure at the roof", "Tekanan velositas di atap"),
        "loads.floor": ("Floor", "Lantai"),
        "loads.storey_forces": ("Storey forces", "Gaya tingkat"),
        "loads.sum_of_forces": ("Base shear, the sum of F", "Geser dasar, jumlah F"),
        "loads.sum_of_moments": ("Overturning moment, the sum of F·z", "Momen guling, jumlah F·z"),
        "loads.resultant_height": ("Height of the resultant", "Tinggi resultan"),
        "loads.borehole": ("Borehole", "Titik uji"),
        "loads.mean_n": ("Mean N over 30 m", "N rerata 30 m"),
        "loads.soft_clay": ("Clay under 25 kPa", "Lempung di bawah 25 kPa"),
        "loads.site_class": ("Site class", "Kelas situs"),
        "loads.class_rule": (
            "The mean is harmonic. SC is over 50, SD 15 to 50, and SE under 15 or with more than 3 m of soft clay.",
            "Rerata harmonik. SC di atas 50, SD 15 sampai 50, dan SE di bawah 15 atau berlempung lunak lebih dari 3 m.",
        ),
        "method.seismic.sni_1726_2002": ("Base shear, SNI 1726-2002", "Gaya geser dasar, SNI 1726-2002"),
        "method.seismic.sni_1726_2002:scope": (
            "Regular buildings. Only zone 4 on medium ground has been checked against a published example.",
            "Gedung beraturan. Hanya wilayah 4 tanah sedang yang telah dicocokkan dengan contoh terbitan.",
        ),
        "method.seismic.sni_1726_2019": ("Base shear, SNI 1726:2019", "Gaya geser dasar, SNI 1726:2019"),
        "method.seismic.sni_1726_2019:scope": (
            "Regular buildings on classes SA to SE. Cu, the floor where S1 ≥ 0.6, and Fa of SE past Ss = 1 are "
            "unconfirmed.",
            "Gedung beraturan pada kelas SA sampai SE. Cu, batas bawah saat S1 ≥ 0,6, dan Fa kelas SE di atas Ss = 1 "
            "belum terkonfirmasi.",
        ),
        "method.seismic.storey_forces": ("Earthquake forces by storey", "Gaya gempa tiap tingkat"),
        "method.seismic.storey_forces:scope": (
            "Storeys of equal height and weight. Take k = 1 for SNI 1726-2002.",
            "Tingkat yang sama tinggi dan beratnya. Pakai k = 1 untuk SNI 1726-2002.",
        ),
        "method.wind.storey_forces": ("Wind forces by storey", "Gaya angin tiap tingkat"),
        "method.wind.storey_forces:scope": (
            "A closed, rigid building on flat land. Uplift on the roof is not counted.",
            "Gedung tertutup dan kaku di lahan datar. Gaya angkat pada atap tidak dihitung.",
        ),
        "loads.sharing:fixed": (
            "A column with a share w of the dead and live load, at x from its centroid, takes a shear w·V. Its foot "
            "is fixed, and it bends about a point a = {inflection:.2f} m up, half its storey. The overturning left is "
            "M' = M − V·a. The column takes an axial load w·x·M'/J and a base moment w·V·a + w·r²·M'/J, where J = "
            "Σw·x² + r² and r = {lever} m is assumed. The same holds along y. An unsymmetrical plan also counts "
            "Σw·x·y.",
            "Kolom dengan bagian w dari beban mati dan hidup, sejarak x dari titik beratnya, memikul geser w·V. "
            "Kakinya terjepit, dan titik beloknya setinggi a = {inflection:.2f} m, setengah tinggi tingkat. Sisa "
            "momen guling adalah M' = M − V·a. Kolom memikul aksial w·x·M'/J dan momen dasar w·V·a + w·r²·M'/J, "
            "dengan J = Σw·x² + r² dan r = {lever} m (asumsi). Demikian pula arah y. Denah yang tidak simetris juga "
            "memperhitungkan Σw·x·y.",
        ),
        "loads.pga_from_ss": (
            "Peak ground acceleration on rock, assumed from Ss",
            "Percepatan puncak batuan dasar, diasumsikan dari Ss",
        ),
        "loads.fpga": ("Site coefficient FPGA for class {site}", "Koefisien situs FPGA untuk kelas {site}"),
        "loads.surface_pga": (
            "Peak acceleration at the surface, for liquefaction",
            "Percepatan puncak di permukaan, untuk likuefaksi",
        ),
    }
)
