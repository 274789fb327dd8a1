"""Phrases for faults in a project, and the names of its choices (`choice.<value>`)."""

from geotech.records import define

define(
    {
        "input.hint_kpa": ("It is in kPa: 1 MPa is 1,000 kPa.", "Satuannya kPa: 1 MPa = 1.000 kPa."),
        "input.hint_mm": ("It is in millimetres.", "Satuannya milimeter."),
        "input.hint_qc": (
            "It is in kPa: 1 kg/cm² is 98.07 kPa, and 1 MPa is 1,000 kPa. Was kg/cm² taken for MPa?",
            "Satuannya kPa: 1 kg/cm² = 98,07 kPa dan 1 MPa = 1.000 kPa. Apakah kg/cm² terbaca sebagai MPa?",
        ),
        "input.hint_fc": ("It is in MPa: K-300 is 24.9.", "Satuannya MPa: K-300 = 24,9."),
        "input.hint_price": ("Give a price in rupiah that is not negative.", "Isikan harga rupiah yang tidak negatif."),
        "input.hint_distortion": ("Give a ratio: 1/300 is 0.00333.", "Isikan rasio: 1/300 = 0,00333."),
        "input.layer_order": (
            "The bottom ({bottom} m) must be deeper than the top ({top} m). Depths run down from ground level.",
            "Batas bawah ({bottom} m) harus lebih dalam dari batas atas ({top} m). Kedalaman diukur dari muka tanah.",
        ),
        "input.layer_overlap": (
            "Layers overlap: this one starts at {top} m, but the one above ends at {bottom} m. Make them meet.",
            "Lapisan bertumpang tindih: lapisan ini mulai di {top} m, padahal lapisan di atasnya berakhir di "
            "{bottom} m. Samakan batasnya.",
        ),
        "input.recompression": (
            "Cr cannot exceed Cc. Check whether the two are swapped.",
            "Cr tidak boleh melebihi Cc. Periksa apakah keduanya tertukar.",
        ),
        "input.half_position": ("Give both X and Y, or neither.", "Isikan X dan Y, atau kosongkan keduanya."),
        "input.repeated_depth": (
            "There are two readings at {depth} m. Remove one, or correct its depth.",
            "Ada dua bacaan pada {depth} m. Hapus salah satu, atau betulkan kedalamannya.",
        ),
        "input.qc_small": (
            "The largest qc is only {largest: kPa}, so the readings look like kg/cm² or MPa. "
            "Multiply kg/cm² by 98.07, or MPa by 1,000.",
            "qc terbesar hanya {largest: kPa}, sehingga bacaan tampaknya dalam kg/cm² atau MPa. "
            "Kalikan kg/cm² dengan 98,07, atau MPa dengan 1.000.",
        ),
        "input.friction_ratio": (
            "fs is typically {percent}% of qc here, where soils give 0.1 to 15%. "
            "Give both in kPa, and the local friction rather than the total JHL.",
            "Di sini fs umumnya {percent}% dari qc, padahal tanah memberi 0,1 sampai 15%. "
            "Isikan keduanya dalam kPa, dan hambatan lekat lokal, bukan JHL.",
        ),
        "input.no_hazard": (
            "Give Ss and S1 for SNI 1726:2019, or the zone for SNI 1726-2002.",
            "Isikan Ss dan S1 untuk SNI 1726:2019, atau wilayah gempa untuk SNI 1726-2002.",
        ),
        "input.no_boreholes": (
            "There is no soil data. Add a borehole with layers, an SPT log or a sondir.",
            "Belum ada data tanah. Tambahkan titik uji berisi lapisan, SPT atau sondir.",
        ),
        "input.empty_borehole": (
            "{name} has no data. Add layers, SPT readings or sondir readings, or remove it.",
            "{name} belum berisi data. Tambahkan lapisan, data SPT atau data sondir, atau hapus titik ini.",
        ),
        "input.no_columns": (
            "There are no columns. Add at least one, with its position and loads.",
            "Belum ada kolom. Tambahkan minimal satu, dengan posisi dan bebannya.",
        ),
        "input.no_loads": (
            "No column has a downward load. Give P, which is positive downward.",
            "Tidak ada kolom dengan beban ke bawah. Isikan P, yang positif ke bawah.",
        ),
        "input.unknown_case": (
            "The load case '{name}' is not known. Did you mean '{nearest}'? Otherwise declare it in load_cases.",
            "Kasus beban '{name}' tidak dikenal. Apakah maksud Anda '{nearest}'? Jika bukan, daftarkan di load_cases.",
        ),
        "input.columns_clash": (
            "Columns {first} and {second} stand in the same place. Move one, or merge them and add their loads.",
            "Kolom {first} dan {second} berada di tempat yang sama. Pindahkan salah satu, atau gabungkan bebannya.",
        ),
        "input.plan_too_wide": (
            "The columns spread over {span} m, and the limit is {most} m. Coordinates are in metres, not millimetres.",
            "Kolom tersebar sejauh {span} m, padahal batasnya {most} m. Koordinat dalam meter, bukan milimeter.",
        ),
        "input.one_wind": (
            "Give either the wind's speed or its pressure.",
            "Isikan salah satu: kecepatan angin atau tekanan tiup.",
        ),
        "input.grid_too_large": (
            "This grid has {count} columns, and the limit is {most}. Use fewer bays.",
            "Denah ini memiliki {count} kolom, padahal batasnya {most}. Kurangi jumlah bentang.",
        ),
        "input.no_such_bay": (
            "The grid has only {count} {count:bay|bays} this way. Count them from 1.",
            "Denah hanya memiliki {count} bentang pada arah ini. Hitung mulai dari 1.",
        ),
        "choice.B": ("B, town or woods", "B, kota atau hutan"),
        "choice.C": ("C, open country", "C, medan terbuka"),
        "choice.D": ("D, shore or flat land", "D, pantai atau dataran"),
        "choice.concrete_roof": ("flat concrete roof", "atap dak beton"),
        "choice.light_roof": ("light steel roof", "atap baja ringan"),
        "choice.clay": ("clay", "lempung"),
        "choice.silt": ("silt", "lanau"),
        "choice.sand": ("sand", "pasir"),
        "choice.gravel": ("gravel", "kerikil"),
        "choice.peat": ("peat", "gambut"),
        "choice.fill": ("fill", "urugan"),
        "choice.rock": ("rock", "batuan"),
        "choice.dead": ("dead", "mati"),
        "choice.live": ("live", "hidup"),
        "choice.roof": ("roof live", "hidup atap"),
        "choice.rain": ("rain", "hujan"),
        "choice.wind": ("wind", "angin"),
        "choice.wind_x": ("wind along x", "angin arah x"),
        "choice.wind_y": ("wind along y", "angin arah y"),
        "choice.quake": ("earthquake", "gempa"),
        "choice.quake_x": ("earthquake along x", "gempa arah x"),
        "choice.quake_y": ("earthquake along y", "gempa arah y"),
        "choice.service": ("service combination", "kombinasi layan"),
        "choice.factored": ("factored combination", "kombinasi terfaktor"),
        "choice.dwelling": ("dwelling", "hunian"),
        "choice.office": ("office", "kantor"),
        "choice.shop": ("shop", "toko"),
        "choice.university": ("university", "perguruan tinggi"),
        "choice.school": ("school", "sekolah"),
        "choice.hotel": ("hotel", "hotel"),
        "choice.hospital": ("hospital", "rumah sakit"),
        "choice.library": ("library", "perpustakaan"),
        "choice.car_park": ("car park", "gedung parkir"),
        "choice.other": ("other", "lainnya"),
        "choice.hard": ("hard", "keras"),
        "choice.medium": ("medium", "sedang"),
        "choice.soft": ("soft", "lunak"),
        "choice.SA": ("SA, hard rock", "SA, batuan keras"),
        "choice.SB": ("SB, rock", "SB, batuan"),
        "choice.SC": ("SC, hard soil", "SC, tanah keras"),
        "choice.SD": ("SD, medium soil", "SD, tanah sedang"),
        "choice.SE": ("SE, soft soil", "SE, tanah lunak"),
        "choice.SF": ("SF, special soil", "SF, tanah khusus"),
        "choice.sni-2847-2002": ("SNI 2847-2002", "SNI 2847-2002"),
        "choice.sni-2847-2019": ("SNI 2847:2019", "SNI 2847:2019"),
        "choice.sni-1726-2002": ("SNI 1726-2002", "SNI 1726-2002"),
        "choice.sni-1726-2019": ("SNI 1726:2019", "SNI 1726:2019"),
        "choice.raft": ("raft", "fondasi rakit"),
        "choice.strauss": ("strauss piles", "tiang strauss"),
        "choice.bored_pile": ("bored piles", "tiang bor"),
        "choice.driven_pile": ("driven piles", "tiang pancang"),
        "choice.footings": ("pad footings", "fondasi telapak"),
        "choice.piled_raft": ("piled raft", "rakit bertiang"),
        "choice.recent": ("recent", "baru"),
        "choice.old": ("old", "lama"),
        "choice.laboratory": ("laboratory", "laboratorium"),
        "choice.cone": ("sondir", "sondir"),
        "choice.spt": ("SPT", "SPT"),
        "input.not_waivable": (
            "'{check}' cannot be waived. Only a check of the site's suitability can: {allowed}. For any other, change "
            "the design, the loads or the limit.",
            "'{check}' tidak dapat dikecualikan. Yang dapat hanya pemeriksaan kelayakan lokasi: {allowed}. Untuk yang "
            "lain, ubah desain, beban, atau batasnya.",
        ),
        "input.waiver_misspelt": (
            "There is no check '{check}'. Did you mean '{allowed}'?",
            "Tidak ada pemeriksaan '{check}'. Apakah maksud Anda '{allowed}'?",
        ),
        "input.no_reason": (
            "Give a reason. The report prints it on its first page.",
            "Isikan alasannya. Laporan mencetaknya di halaman pertama.",
        ),
        "input.unknown_option": (
            "There is no option '{name}'. Name one of these, or remove this entry: {names}.",
            "Tidak ada opsi '{name}'. Pilih salah satu dari berikut, atau hapus isian ini: {names}.",
        ),
    }
)
