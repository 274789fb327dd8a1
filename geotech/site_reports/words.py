"""Phrases of the soil report, and of the reports of driving records and load tests."""

from geotech.records import define

define(
    {
        "soil.report": ("Soil report", "Laporan penyelidikan tanah"),
        "soil.sentences": ("{items}", "{items}"),
        "soil.span": ("{least} to {most} m", "{least} sampai {most} m"),
        "soil.span:one": ("{most} m", "{most} m"),
        "soil.extent": (
            "The ground was tested at {count} {count:point|points}, {depth} deep.",
            "Tanah diuji di {count} titik, sedalam {depth}.",
        ),
        "soil.hard": ("Hard ground begins at {depth}.", "Tanah keras mulai pada kedalaman {depth}."),
        "soil.hard:some": (
            "Hard ground was reached at {count} of the {holes} points, where it begins at {depth}.",
            "Tanah keras dicapai di {count} dari {holes} titik, mulai pada kedalaman {depth}.",
        ),
        "soil.hard:none": ("No test ends in hard ground.", "Tidak ada pengujian yang berakhir di tanah keras."),
        "soil.water": ("The water table is at {depth}.", "Muka air tanah berada pada kedalaman {depth}."),
        "soil.water:none": ("No groundwater was met.", "Air tanah tidak dijumpai."),
        "soil.water:unknown": (
            "The water table was not recorded, so it is taken at ground level.",
            "Muka air tanah tidak dicatat, sehingga dianggap berada di permukaan.",
        ),
        "soil.investigation": ("The investigation", "Penyelidikan yang dilakukan"),
        "soil.holes": ("The points that were tested", "Titik-titik yang diuji"),
        "soil.holes:note": (
            "Hard ground is where qc stays at {cone: kPa} or more, or N at {blows} or more, down to the last reading.",
            "Tanah keras: qc tetap {cone: kPa} atau lebih, atau N tetap {blows} atau lebih, hingga bacaan terakhir.",
        ),
        "soil.tests": ("Tests", "Pengujian"),
        "soil.test.layers": ("log", "log bor"),
        "soil.test.spt": ("SPT", "SPT"),
        "soil.test.cpt": ("sondir", "sondir"),
        "soil.level": ("Level", "Elevasi"),
        "soil.depth": ("Depth", "Kedalaman"),
        "soil.water_at": ("Water", "Muka air"),
        "soil.hard_from": ("Hard from", "Tanah keras"),
        "soil.not_met": ("none met", "tidak dijumpai"),
        "soil.unknown": ("unknown", "tidak diketahui"),
        "soil.section": ("Section from {first} to {last}", "Potongan dari {first} ke {last}"),
        "soil.section:levels": (
            "The points are evenly spaced here, and a distance is along the section. The ground between them is not "
            "known.",
            "Titik-titik digambar berjarak sama; jaraknya diukur sepanjang potongan. Tanah di antaranya tidak "
            "diketahui.",
        ),
        "soil.section:depths": (
            "Levels were not given, so all start at zero. The points are evenly spaced here, and a distance is along "
            "the section. The ground between them is not known.",
            "Elevasi tidak diberikan, sehingga semua dimulai dari nol. Titik-titik digambar berjarak sama; jaraknya "
            "diukur sepanjang potongan. Tanah di antaranya tidak diketahui.",
        ),
        "soil.at_distance": ("{name} ({distance:.0f} m)", "{name} ({distance:.0f} m)"),
        "soil.logs": ("Logs and sondir graphs", "Log bor dan grafik sondir"),
        "soil.readings": ("Readings", "Bacaan"),
        "soil.log": ("Log of {name}", "Log bor {name}"),
        "soil.log:sondir": ("Sondir {name}", "Grafik sondir {name}"),
        "soil.log.cone": (
            "qc is the cone's resistance, JHL the friction summed from the top, and FR the friction ratio.",
            "qc adalah perlawanan konus, JHL jumlah hambatan lekat, dan FR rasio gesekan.",
        ),
        "soil.log.estimated": (
            "* The soil is estimated from the readings; no sample was seen.",
            "* Jenis tanah ditaksir dari bacaan; tidak ada contoh tanah yang dilihat.",
        ),
        "soil.log.refusal": (
            "The SPT met refusal at {depths} m, so N there is at least what is shown.",
            "SPT tidak tembus pada {depths} m, sehingga N di sana minimal sebesar yang tergambar.",
        ),
        "soil.model": ("Properties of the ground", "Parameter tanah"),
        "soil.earthquake": ("Site class and liquefaction", "Kelas situs dan likuefaksi"),
        "soil.class": ("The site class is {site}.", "Kelas situsnya {site}."),
        "soil.class:given": (
            "The site class is given as {given}; the tests show {site}.",
            "Kelas situs ditetapkan {given}; hasil uji menunjukkan {site}.",
        ),
        "soil.class:special": (
            "The site is class SF ({reasons}), and needs a study of its own response. Otherwise it would be {site}.",
            "Lokasi termasuk kelas SF ({reasons}), dan memerlukan analisis respons spesifik situs. Tanpa itu, kelasnya "
            "{site}.",
        ),
        "soil.shakes": (
            "Some of the ground liquefies in an earthquake of {pga:.2f} g and magnitude {magnitude}.",
            "Sebagian tanah terlikuefaksi pada gempa {pga:.2f} g bermagnitudo {magnitude}.",
        ),
        "soil.shakes:holds": (
            "No layer is found to liquefy in an earthquake of {pga:.2f} g and magnitude {magnitude}.",
            "Tidak ditemukan lapisan yang terlikuefaksi pada gempa {pga:.2f} g bermagnitudo {magnitude}.",
        ),
        "soil.not_screened": (
            "There is sand below the water, and liquefaction is not screened, since no earthquake hazard is given. "
            "Give Ss and S1 before relying on any allowable load.",
            "Ada pasir di bawah muka air, dan likuefaksi tidak diperiksa karena bahaya gempa tidak diberikan. Isikan "
            "Ss dan S1 sebelum memakai daya dukung izin mana pun.",
        ),
        "soil.not_screened:dry": (
            "No earthquake hazard is given. No sand that could liquefy was found below the water.",
            "Bahaya gempa tidak diberikan. Tidak ditemukan pasir di bawah muka air yang dapat terlikuefaksi.",
        ),
        "soil.no_earthquake": (
            "These loads do not allow for liquefaction, which was not screened.",
            "Daya dukung ini belum memperhitungkan likuefaksi, yang tidak diperiksa.",
        ),
        "soil.spans_at": ("{name} ({spans})", "{name} ({spans})"),
        "soil.hazard.liquefaction": (
            "Ground liquefies at {places}. Open ground then sinks by up to {sinks:d} mm. Piles must go through it, or "
            "it must be densified.",
            "Tanah terlikuefaksi di {places}. Lahan terbuka lalu turun hingga {sinks:d} mm. Tiang harus menembusnya, "
            "atau tanahnya dipadatkan.",
        ),
        "soil.hazard.liquefaction:slight": (
            "Ground liquefies at {places}. Open ground then sinks by up to {sinks:d} mm, which is within the limit. "
            "The allowable loads allow for its lost strength.",
            "Tanah terlikuefaksi di {places}. Lahan terbuka lalu turun hingga {sinks:d} mm, masih dalam batas. Daya "
            "dukung izin sudah memperhitungkan kekuatannya yang hilang.",
        ),
        "soil.hazard.peat": (
            "There is peat at {places}. Nothing may bear on it: dig it out, pile through it or improve it.",
            "Ada gambut di {places}. Fondasi tidak boleh menumpu padanya: gali, tembus dengan tiang, atau perbaiki.",
        ),
        "soil.hazard.expansive": (
            "Clay swells and shrinks with the seasons at {places}. Bases go below it, and tie beams and floors are "
            "kept clear of it.",
            "Lempung mengembang dan menyusut mengikuti musim di {places}. Dasar fondasi diletakkan di bawahnya; sloof "
            "dan lantai diberi rongga.",
        ),
        "soil.hazard.soft_clay": (
            "There is clay softer than {strength: kPa} at {places}. It settles for years under any new load or fill.",
            "Ada lempung dengan kuat geser di bawah {strength: kPa} di {places}. Tanah ini turun bertahun-tahun di "
            "bawah beban atau urugan baru.",
        ),
        "soil.hazard.sinking": (
            "The ground is still sinking, by up to {sinks:d} mm with no building on it. It drags on piles.",
            "Tanah masih turun, hingga {sinks:d} mm tanpa bangunan di atasnya. Tiang akan terkena gesekan negatif.",
        ),
        "soil.hazard.flood": (
            "The water rises to a depth of {depth} m, which lowers the bearing of pads.",
            "Air naik hingga kedalaman {depth} m, yang mengurangi daya dukung telapak.",
        ),
        "soil.pads": ("Allowable loads on pads", "Daya dukung izin fondasi telapak"),
        "soil.pads:site": ("Square pads: the least of all the points", "Telapak persegi: terkecil dari semua titik"),
        "soil.pads:at": ("Square pads at {name}", "Telapak persegi di {name}"),
        "soil.pads:rules": (
            "Bearing is by Hansen on the weakest layer, with a factor of safety of {fs}. Long-term settlement is held "
            "to {limit} mm. Pressures and loads are net: what the column and the pad add to the soil that was dug out.",
            "Daya dukung menurut Hansen pada lapisan terlemah, dengan faktor aman {fs}. Penurunan jangka panjang "
            "dibatasi {limit} mm. Tekanan dan beban adalah neto: tambahan dari kolom dan telapak terhadap tanah yang "
            "digali.",
        ),
        "soil.pads:limits": (
            "They hold for one pad under a central, vertical load. Moments, neighbouring pads and uneven settlement "
            "allow less, and are checked when the building is designed.",
            "Angka ini berlaku untuk satu telapak dengan beban vertikal sentris. Momen, telapak tetangga, dan beda "
            "penurunan menguranginya, dan diperiksa saat bangunan dirancang.",
        ),
        "soil.pads:unseen": (
            "Some loads reach below the end of {holes}, where the ground is assumed.",
            "Sebagian beban menjangkau di bawah ujung {holes}, yang tanahnya diasumsikan.",
        ),
        "soil.pads:finding": (
            "A {width} m square pad, {depth} m deep, is allowed {load:.0f kN}, which is {pressure:.0f kPa} net.",
            "Telapak persegi {width} m pada kedalaman {depth} m diizinkan memikul {load:.0f kN}, atau "
            "{pressure:.0f kPa} neto.",
        ),
        "soil.pads:none": (
            "The ground does not suit pads at the usual depths.",
            "Tanah ini tidak cocok untuk fondasi telapak pada kedalaman yang lazim.",
        ),
        "soil.width": ("Width", "Lebar"),
        "soil.by_bearing": ("By bearing", "Menurut daya dukung"),
        "soil.by_settlement": ("By settlement", "Menurut penurunan"),
        "soil.pressure": ("Allowable pressure", "Tekanan izin"),
        "soil.load": ("Allowable load", "Beban izin"),
        "soil.governs": ("Governed by", "Penentu"),
        "soil.cause.bearing": ("bearing", "daya dukung"),
        "soil.cause.settlement": ("settlement", "penurunan"),
        "soil.cause.settlement.liquefaction": ("×\u00a0liquefaction", "×\u00a0likuefaksi"),
        "soil.cause.stability.peat": ("×\u00a0peat", "×\u00a0gambut"),
        "soil.cause.stability.expansive": ("×\u00a0expansive clay", "×\u00a0lempung ekspansif"),
        "soil.cause.stability.investigation": ("×\u00a0not investigated", "×\u00a0tidak diselidiki"),
        "soil.piles": ("Allowable loads on piles", "Daya dukung izin tiang"),
        "soil.driven:site": ("Driven piles: the least of all the points", "Tiang pancang: terkecil dari semua titik"),
        "soil.driven:at": ("Driven piles at {name}", "Tiang pancang di {name}"),
        "soil.bored:site": (
            "Bored and strauss piles: the least of all the points",
            "Tiang bor dan strauss: terkecil dari semua titik",
        ),
        "soil.bored:at": ("Bored and strauss piles at {name}", "Tiang bor dan strauss di {name}"),
        "soil.tip": ("Depth of the tip", "Kedalaman ujung"),
        "soil.pile.square": ("{cm:.0f}×{cm:.0f}\u00a0cm", "{cm:.0f}×{cm:.0f}\u00a0cm"),
        "soil.pile.circle": ("Ø{cm:.0f}\u00a0cm", "Ø{cm:.0f}\u00a0cm"),
        "soil.piles:rules": (
            "Each is for one pile with its head {head} m deep, net of its own weight, with a factor of safety of {fs}; "
            "{fs_drag} where sinking ground drags on it. Liquefying ground, peat and swelling clay give no support. "
            "The methods are those of Pondasi's designs, which give much less than the direct sondir formula.",
            "Tiap angka untuk satu tiang dengan kepala di kedalaman {head} m, setelah dikurangi beratnya, dengan "
            "faktor aman {fs}; {fs_drag} jika ada gesekan negatif. Tanah terlikuefaksi, gambut, dan lempung ekspansif "
            "tidak mendukung. Metodenya sama dengan desain Pondasi, yang hasilnya jauh di bawah rumus sondir langsung.",
        ),
        "soil.piles:sections": (
            "The section caps the load: a driven pile's by the shipped catalogue, and a bored pile's at a quarter of "
            "{fc: f'c} (assumed).",
            "Penampang membatasi beban: tiang pancang menurut katalog bawaan, dan tiang bor pada seperempat {fc: f'c} "
            "(asumsi).",
        ),
        "soil.piles:limits": (
            "A dash means that no pile may end there, or that it carries nothing. A driven pile may refuse on hard "
            "ground above its tip. Groups, their settlement and sideways loads are checked when the building is "
            "designed.",
            "Tanda pisah berarti tiang tidak boleh berujung di sana, atau tidak memikul apa pun. Tiang pancang dapat "
            "terhenti di tanah keras di atas ujungnya. Kelompok tiang, penurunannya, dan beban lateral diperiksa saat "
            "bangunan dirancang.",
        ),
        "soil.piles:borrowed": (
            "In the tables for all the points, a point that ends early goes on in the ground of a deeper one nearby.",
            "Pada tabel semua titik, titik yang lebih dangkal dilanjutkan dengan data titik terdekat yang lebih dalam.",
        ),
        "soil.piles:shallower": (
            "No load is allowed with the tip at {tip} m or above.",
            "Tidak ada beban yang diizinkan untuk ujung di {tip} m atau lebih dangkal.",
        ),
        "soil.piles:unseen": (
            "A tip within {sizes} times its size of the end of the investigation leans on ground that is assumed. "
            "Confirm that ground before using its load.",
            "Ujung tiang yang berjarak kurang dari {sizes} kali ukurannya dari ujung penyelidikan menumpu pada tanah "
            "yang diasumsikan. Pastikan tanah itu sebelum memakai bebannya.",
        ),
        "soil.piles:finding_unseen": (
            "A {size} m bored pile with its tip at {tip} m is allowed {load:.0f kN}, once the ground below {end} m is "
            "confirmed.",
            "Tiang bor {size} m dengan ujung di {tip} m diizinkan memikul {load:.0f kN}, setelah tanah di bawah {end} "
            "m dipastikan.",
        ),
        "soil.piles:finding": (
            "A {size} m bored pile with its tip at {tip} m is allowed {load:.0f kN}.",
            "Tiang bor {size} m dengan ujung di {tip} m diizinkan memikul {load:.0f kN}.",
        ),
        "soil.piles:none": (
            "No pile load holds for the whole site within the depth that all its tests reach.",
            "Tidak ada daya dukung tiang yang berlaku untuk seluruh lahan pada kedalaman yang dicapai semua pengujian.",
        ),
        "soil.more": ("What more should be investigated", "Penyelidikan lanjutan yang disarankan"),
        "soil.more.one_hole": (
            "One point cannot show how the ground varies. Test at least two more, at the far corners of the building.",
            "Satu titik tidak menunjukkan variasi tanah. Uji sedikitnya dua titik lagi, di sudut-sudut terjauh "
            "bangunan.",
        ),
        "soil.more.no_samples": (
            "No soil was seen: its kinds are estimated from readings. Make one boring, with samples for the "
            "laboratory.",
            "Tidak ada tanah yang dilihat: jenisnya ditaksir dari bacaan. Buat satu titik bor, dengan contoh untuk "
            "laboratorium.",
        ),
        "soil.more.no_hard_ground": (
            "{holes} did not end in hard ground. For piles or a heavy building, go on by a boring with SPT until it is "
            "reached.",
            "{holes} tidak berakhir di tanah keras. Untuk tiang atau bangunan berat, lanjutkan dengan bor dan SPT "
            "hingga tercapai.",
        ),
        "soil.more.lens": (
            "{holes} saw less than {proven} m of hard ground, which may be a lens over softer soil. Bore through it, "
            "with SPT.",
            "{holes} hanya menembus tanah keras kurang dari {proven} m, yang mungkin lensa di atas tanah lunak. Tembus "
            "dengan bor dan SPT.",
        ),
        "soil.more.no_readings": (
            "{holes} {holes:has|have} no SPT or sondir readings. Add either, since piles and liquefaction rest on "
            "them.",
            "{holes} tidak memiliki data SPT atau sondir. Tambahkan salah satunya, sebab tiang dan likuefaksi "
            "bergantung padanya.",
        ),
        "soil.more.water": (
            "The water table was not recorded at {holes}. Read it in a standpipe, in the wet season too.",
            "Muka air tanah tidak dicatat di {holes}. Ukur dengan pipa pantau, juga pada musim hujan.",
        ),
        "soil.more.conflict": (
            "The data of {holes} disagree or have gaps. Test again at those depths.",
            "Data {holes} saling bertentangan atau tidak lengkap. Uji ulang pada kedalaman tersebut.",
        ),
        "soil.more.no_hazard": (
            "Take Ss and S1 from the hazard map, so that the wet sand at {holes} is screened for liquefaction.",
            "Ambil Ss dan S1 dari peta gempa, agar pasir jenuh di {holes} diperiksa terhadap likuefaksi.",
        ),
        "soil.more.liquefaction": (
            "Test the grading and plasticity of the layers that liquefy at {holes}, and have the site's response "
            "studied.",
            "Uji gradasi dan plastisitas lapisan yang terlikuefaksi di {holes}, dan lakukan analisis respons spesifik "
            "situs.",
        ),
        "soil.more.peat": (
            "Probe how far the peat at {holes} extends, and test its organic content and its creep.",
            "Selidiki sebaran gambut di {holes}, serta uji kadar organik dan rangkaknya.",
        ),
        "soil.more.expansive": (
            "Make swell tests on the clay at {holes}, and find how deep its moisture changes with the seasons.",
            "Lakukan uji pengembangan pada lempung di {holes}, dan cari kedalaman perubahan kadar airnya menurut "
            "musim.",
        ),
        "soil.more.oedometer": (
            "How much the soft clay at {holes} compresses is only estimated. Make oedometer tests on undisturbed "
            "samples.",
            "Kemampumampatan lempung lunak di {holes} hanya ditaksir. Lakukan uji konsolidasi pada contoh tak "
            "terganggu.",
        ),
        "soil.more.fill": (
            "Find out when the fill at {holes} was placed. It is taken as recent.",
            "Cari tahu kapan urugan di {holes} dihampar. Urugan itu dianggap baru.",
        ),
        "soil.more.position": (
            "Survey the position and the level of {holes}.",
            "Ukur posisi dan elevasi {holes}.",
        ),
        "soil.more.site_class": (
            "The site class needs {needed} m of ground, and the deepest test ends at {deepest} m. Take one boring that "
            "deep.",
            "Kelas situs memerlukan data {needed} m, sedangkan uji terdalam berakhir di {deepest} m. Buat satu bor "
            "sedalam itu.",
        ),
        "soil.more.load_test": (
            "If piles are chosen, confirm their load by a static test, or by driving records.",
            "Jika tiang dipilih, pastikan daya dukungnya dengan uji beban statis atau kalendering.",
        ),
        "site_report.driving": ("Driving records", "Laporan kalendering"),
        "site_report.load_tests": ("Static load tests", "Laporan uji beban statis"),
        "site_report.item": ("Item", "Uraian"),
        "site_report.number": ("No.", "No."),
        "site_report.measure": ("{value: *}", "{value: *}"),
        "site_report.grade": ("{fc: f'c}", "{fc: f'c}"),
        "site_report.driven": (
            "The pile is {pile}, driven by a {hammer}.",
            "Tiangnya {pile}, dipancang dengan {hammer}.",
        ),
        "site_report.pile_and_hammer": ("The pile and the hammer", "Tiang dan palu"),
        "site_report.pile": ("The pile: {pile}", "Tiang: {pile}"),
        "site_report.pile_unnamed": (
            "The type of pile is not given. Choose it from the catalogue, so that the report names it.",
            "Tipe tiang belum diisi. Pilih dari katalog, agar tercantum dalam laporan.",
        ),
        "site_report.hammer": ("The hammer and the design", "Palu dan rencana"),
        "site_report.final_set": ("The final set", "Set akhir"),
        "site_report.required": ("Ultimate load that must be proved", "Daya dukung ultimit yang harus terbukti"),
        "site_report.largest_set": ("Largest set that proves it", "Set terbesar yang membuktikannya"),
        "site_report.set_to_drive_to": (
            "Final set for one blow, rounded down",
            "Set akhir per pukulan, dibulatkan ke bawah",
        ),
        "site_report.ten_blows": ("Final set for ten blows", "Set akhir untuk sepuluh pukulan"),
        "site_report.proof": ("The load at that set", "Daya dukung pada set itu"),
        "site_report.readings": ("The readings, and each pile's load", "Bacaan dan daya dukung tiap tiang"),
        "site_report.weakest": ("The weakest pile, worked in full", "Perhitungan lengkap tiang terlemah"),
        "store.no_load_tests": ("There is no load test. Enter one.", "Belum ada uji beban. Masukkan datanya."),
        "site_report.tests": ("The tests together", "Ringkasan semua uji"),
        "site_report.test": ("Load test {name}", "Uji beban {name}"),
        "site_report.test_pile": ("The test pile", "Tiang uji"),
        "site_report.readings_of": ("Readings of {name}, in the order taken", "Bacaan {name}, sesuai urutan uji"),
        "site_report.test:failed": (
            "{name} ({installation}, {size} m × {length} m) was loaded to {largest:.0f kN} and settled {settled:.1f} "
            "mm. By Davisson it failed at {failure:.0f kN}.",
            "{name} ({installation}, {size} m × {length} m) dibebani hingga {largest:.0f kN} dan turun {settled:.1f} "
            "mm. Menurut Davisson, tiang runtuh pada {failure:.0f kN}.",
        ),
        "site_report.test:held": (
            "{name} ({installation}, {size} m × {length} m) was loaded to {largest:.0f kN} and settled {settled:.1f} "
            "mm, without failing.",
            "{name} ({installation}, {size} m × {length} m) dibebani hingga {largest:.0f kN} dan turun {settled:.1f} "
            "mm, tanpa runtuh.",
        ),
    }
)
