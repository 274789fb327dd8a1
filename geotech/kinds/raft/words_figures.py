"""Phrases that describe a raft, its drawings and its tables."""

from geotech.records import define

define(
    {
        "raft.rectangle": ("{x:.2f} × {y:.2f} m", "{x:.2f} × {y:.2f} m"),
        "raft.shaped": (
            "of {area:.0f} m² that follows the building",
            "seluas {area:.0f} m² yang mengikuti denah gedung",
        ),
        "raft.summary": (
            "A raft {shape}, {thickness} m thick, founded at {depth} m",
            "Fondasi rakit {shape}, tebal {thickness} m, pada kedalaman {depth} m",
        ),
        "raft.summary:replaced": (
            "{raft} on {replaced} m of compacted sand and gravel",
            "{raft} di atas {replaced} m sirtu padat",
        ),
        "raft.summary:basement": ("{raft}, with a basement.", "{raft}, dengan basemen."),
        "raft.summary:plain": ("{raft}.", "{raft}."),
        "raft.concrete_fact": (
            "{area:.0f} m² and {volume:.0f} m³ of concrete, {fc: f'c}, with bars of fy {fy} MPa.",
            "Luas {area:.0f} m² dan beton {volume:.0f} m³, {fc: f'c}, dengan tulangan fy {fy} MPa.",
        ),
        "raft.meshes_fact": (
            "Top mesh {top} and bottom mesh {bottom}, both ways, with {cover} mm of cover.",
            "Tulangan atas {top} dan bawah {bottom}, dua arah, dengan selimut {cover} mm.",
        ),
        "raft.extra_fact": (
            "Zones of extra bars: {count:d}, as on the bar plans.",
            "Tulangan tambahan pada {count:d} zona, sesuai denah penulangan.",
        ),
        "raft.drops_fact": (
            "Thickened to {thickness} m under {count:d} of the columns.",
            "Ditebalkan menjadi {thickness} m di bawah {count:d} kolom.",
        ),
        "raft.buried_fact": (
            "{height} m of backfill on the raft, and a pedestal up through it for each column.",
            "Urugan {height} m di atas rakit, dengan pedestal untuk tiap kolom.",
        ),
        "raft.is_floor": (
            "The raft is also the lowest floor, so it needs no ground slab and no tie beams.",
            "Rakit sekaligus menjadi lantai terbawah, sehingga tidak perlu pelat lantai dasar maupun sloof.",
        ),
        "raft.of_thickenings": ("thickenings", "penebalan"),
        "element.bedding": ("bedding under the raft", "lapisan dasar rakit"),
        "raft.bedding_fact": (
            "The topsoil is stripped to {depth} m, and made up with {bedding} m of compacted sand and gravel.",
            "Tanah permukaan dikupas sampai {depth} m, lalu diganti {bedding} m sirtu padat.",
        ),
        "raft.assumes_stripped": (
            "The topsoil is taken to end at {depth} m. Dig out any roots or loose fill below that, and keep rainwater "
            "from scouring the edges with an apron or a drain. That work is not in the bill.",
            "Tanah permukaan dianggap berakhir pada {depth} m. Gali akar atau urugan lepas di bawahnya, dan lindungi "
            "tepi rakit dari gerusan air hujan dengan rabat atau saluran. Pekerjaan itu belum termasuk dalam RAB.",
        ),
        "raft.assumes_half_space": (
            "The raft is a plate on layered ground that takes no tension and bears at most its ultimate pressure."
            " Its long-term stiffness serves for every combination.",
            "Rakit dimodelkan sebagai pelat di atas tanah berlapis yang tidak menahan tarik dan dibatasi tekanan "
            "ultimitnya. Kekakuan jangka panjang tanah dipakai untuk semua kombinasi.",
        ),
        "raft.assumes_springs": (
            "The raft is a plate on springs of {k: kN/m³}, as given. Springs miss the dishing of a raft, and so "
            "its sagging moments may be too low.",
            "Rakit dimodelkan sebagai pelat di atas pegas {k: kN/m³}, sesuai masukan. Pegas tidak menangkap "
            "lendutan mangkuk, sehingga momen tulangan bawah bisa terlalu kecil.",
        ),
        "raft.assumes_plate": (
            "The concrete is uncracked and the building adds no stiffness. Moments are means over {strip:.1f} m "
            "and shear over {span:.1f} m, with no stirrups. Loads on the lowest floor count only if they are in "
            "the column loads.",
            "Beton dianggap tidak retak dan kekakuan gedung tidak diperhitungkan. Momen dirata-ratakan selebar "
            "{strip:.1f} m dan geser selebar {span:.1f} m, tanpa sengkang. Beban lantai terbawah hanya "
            "diperhitungkan jika termasuk dalam beban kolom.",
        ),
        "raft.assumes_starters": (
            "The columns' starter bars are not designed or priced here. Check that {thickness} m of raft anchors them.",
            "Stek kolom tidak dirancang atau dihitung biayanya di sini. Pastikan rakit setebal {thickness} m cukup "
            "untuk penyalurannya.",
        ),
        "raft.assumes_confined": (
            "The property line stops the fill short of the width that the load spreads over. The checks take the "
            "ground beyond it to stay in place.",
            "Batas lahan memotong sirtu sebelum mencapai lebar sebaran beban. Pemeriksaan menganggap tanah di luarnya "
            "tetap di tempat.",
        ),
        "raft.assumes_fill": (
            "The replacing fill is assumed to reach φ = {phi}° and E = {modulus} MPa. Compact it in thin lifts "
            "and test it.",
            "Sirtu pengganti diasumsikan mencapai φ = {phi}° dan E = {modulus} MPa. Padatkan lapis demi lapis dan"
            " uji kepadatannya.",
        ),
        "raft.assumes_turned": (
            "The raft and its columns are turned by {turn:.1f}°. Its bars and checks follow its own sides, called"
            " x and y.",
            "Rakit dan kolomnya berputar {turn:.1f}°. Tulangan dan pemeriksaan mengikuti sisi rakit, yang disebut"
            " x dan y.",
        ),
        "raft.cure_deeper": ("Found deeper, at {depth} m", "Perdalam dasar rakit menjadi {depth} m"),
        "raft.cure_replace": (
            "Found at {depth} m and replace {replaced} m of soil",
            "Dasar rakit pada {depth} m, dengan penggantian tanah {replaced} m",
        ),
        "raft.cure_basement": (
            "Add a basement, founded at {depth} m",
            "Tambah basemen, dengan dasar rakit pada {depth} m",
        ),
        "raft.range": ("{least} to {most}", "{least} sampai {most}"),
        "raft.number": ("{value}", "{value}"),
        "raft.plan": ("Plan of the raft", "Denah rakit"),
        "raft.plan_note": (
            "{thickness} m thick, with its underside {depth} m below ground.",
            "Tebal {thickness} m, dengan sisi bawah {depth} m di bawah muka tanah.",
        ),
        "raft.section": ("Section through raft and soil", "Potongan rakit dan tanah"),
        "raft.section_note": (
            "Along {axis}, through the heaviest column, on borehole {name}. The raft is {thickness} m thick and "
            "founded at {depth} m.",
            "Arah {axis}, melalui kolom terberat, pada titik uji {name}. Tebal rakit {thickness} m, pada "
            "kedalaman {depth} m.",
        ),
        "raft.meshes": ("Base meshes", "Tulangan utama rakit"),
        "raft.bars_note": (
            "Laid in the mesh {mesh}: {marks}. Bars are spread across each zone, and bundled against the mesh's where "
            "gaps would be too narrow. The line shows their length.",
            "Dipasang pada jaring {mesh}: {marks}. Tulangan disebar selebar zona, dan dibundel pada jaring jika "
            "celahnya terlalu sempit. Garis menunjukkan panjangnya.",
        ),
        "raft.extra_bars": ("Extra bars", "Tulangan tambahan"),
        "raft.face": ("Face", "Sisi"),
        "raft.direction": ("Along", "Arah"),
        "raft.bars": ("Bars", "Tulangan"),
        "raft.zones": ("Zones", "Zona"),
        "raft.settlement": ("Settlement", "Penurunan"),
        "raft.pressure": ("Effective contact pressure", "Tekanan kontak efektif"),
        "raft.under": ("In the long term, under {name}.", "Jangka panjang, akibat {name}."),
        "raft.bottom_moment": ("Moment for the bottom bars", "Momen untuk tulangan bawah"),
        "raft.top_moment": ("Moment for the top bars", "Momen untuk tulangan atas"),
        "raft.moments_note": (
            "The largest of all factored combinations, with twist, as a mean over {width:.1f} m.",
            "Terbesar dari semua kombinasi terfaktor, termasuk puntir, rata-rata selebar {width:.1f} m.",
        ),
        "raft.method": ("Method", "Metode"),
        "raft.bearing_methods": ("Bearing capacity by each method", "Daya dukung menurut tiap metode"),
        "raft.q_general": ("Ultimate", "Ultimit"),
        "raft.q_local": ("Ultimate, local shear", "Ultimit, geser lokal"),
        "raft.qa_general": ("Net allowable", "Izin neto"),
        "raft.qa_local": ("Net allowable, local shear", "Izin neto, geser lokal"),
        "raft.from_spt": ("Bowles (1977), from N = {n:.1f}", "Bowles (1977), dari N = {n:.1f}"),
        "raft.weakest_layer": ("Hansen on the weakest layer (governs)", "Hansen pada lapisan terlemah (menentukan)"),
        "raft.bearing_note": (
            "Central load on borehole {name}, with the wide-footing factor. The mean net pressure is {net:.0f kPa}. "
            "All rows but the last average the soil over {width:.1f} m (c = {c:.0f kPa}, φ = {phi:.1f}°), "
            "which can hide a soft layer.",
            "Beban sentris pada titik uji {name}, dengan faktor fondasi lebar. Tekanan neto rata-rata {net:.0f kPa}. "
            "Selain baris terakhir, tanah dirata-ratakan sedalam {width:.1f} m (c = {c:.0f kPa}; φ = "
            "{phi:.1f}°), yang dapat menyembunyikan lapisan lunak.",
        ),
        "raft.settlement_methods": ("Settlement by each method", "Penurunan menurut tiap metode"),
        "raft.layer": ("Layer", "Lapisan"),
        "raft.part": ("Part", "Jenis"),
        "raft.clay_layers": ("Cohesive, {top:.1f} to {bottom:.1f} m", "Kohesif, {top:.1f} s.d. {bottom:.1f} m"),
        "raft.sand_layers": ("Granular, {top:.1f} to {bottom:.1f} m", "Granular, {top:.1f} s.d. {bottom:.1f} m"),
        "raft.all_layers": ("All", "Semua"),
        "raft.immediate": ("Immediate", "Segera"),
        "raft.consolidation": ("Consolidation", "Konsolidasi"),
        "raft.long_term": ("Long term", "Jangka panjang"),
        "raft.modified_meyerhof": ("Modified Meyerhof", "Meyerhof modifikasi"),
        "raft.sum_of_largest": ("Sum of the largest above", "Jumlah nilai terbesar di atas"),
        "raft.flexible_sublayers": ("Sublayers under a flexible raft", "Sublapisan di bawah rakit fleksibel"),
        "raft.plate_and_soil": ("Plate and soil together", "Interaksi pelat dan tanah"),
        "raft.settlement_note": (
            "Governing: {method}. Borehole {name}, under a mean net pressure of {net:.0f kPa}. The sums are for the "
            "middle of a limp raft under an even load; the plate has the raft's stiffness and the real columns.",
            "Yang menentukan: {method}. Titik uji {name}, dengan tekanan neto rata-rata {net:.0f kPa}. Penjumlahan "
            "berlaku di tengah rakit fleksibel berbeban merata; analisis pelat memakai kekakuan rakit dan kolom "
            "sebenarnya.",
        ),
        "raft.time_note": (
            "The load is put on at once. The rate rests on cv, which is uncertain even when measured; creep is "
            "left out.",
            "Beban dianggap bekerja sekaligus. Lajunya bergantung pada cv, yang tidak pasti sekalipun diukur; "
            "rangkak tidak termasuk.",
        ),
        "raft.strip_moments": ("Moments in the heaviest strip", "Momen pada lajur terberat"),
        "raft.strip_note": (
            "{name}, as a mean over {width:.1f} m. Positive is tension at the bottom.",
            "{name}, rata-rata selebar {width:.1f} m. Positif berarti tarik di sisi bawah.",
        ),
        "raft.strips_note": (
            "The bars follow the plate. The rigid method holds the columns level, so it misses the dishing that "
            "adds to the bottom moment.",
            "Penulangan mengikuti analisis pelat. Metode kaku menganggap kolom tetap rata, sehingga tidak "
            "menangkap lendutan mangkuk yang menambah momen tulangan bawah.",
        ),
        "raft.plan_note:drops": (
            "{plan} Thickenings are {thickness} m thick in all.",
            "{plan} Tebal total pada penebalan {thickness} m.",
        ),
        "raft.bearing": ("Bearing", "Daya dukung"),
        "raft.stability": ("Stability", "Stabilitas"),
        "raft.bending": ("Bending", "Lentur"),
        "raft.pressure_note": (
            "In the long term, under {name}. The colours stop at {cap:.0f kPa}; the peak is {peak:.0f kPa}.",
            "Jangka panjang, akibat {name}. Skala warna berhenti pada {cap:.0f kPa}; puncaknya {peak:.0f kPa}.",
        ),
    }
)
