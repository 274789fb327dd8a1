"""Phrases of a raft's inputs and checks."""

from geotech.records import define

define(
    {
        "choice.top": ("top", "atas"),
        "choice.bottom": ("bottom", "bawah"),
        "choice.x": ("x", "x"),
        "choice.y": ("y", "y"),
        "check.bearing.contact": ("Base lifted off the soil", "Bagian dasar yang terangkat"),
        "check.bearing.gross": ("Gross pressure under gravity", "Tekanan bruto akibat gravitasi"),
        "check.bearing.net": ("Net pressure under gravity", "Tekanan neto akibat gravitasi"),
        "check.bearing.lateral": ("Gross pressure with wind or earthquake", "Tekanan bruto dengan angin atau gempa"),
        "check.stability.columns_on_raft": ("Every column on the raft", "Semua kolom berada di atas rakit"),
        "check.settlement.raft_analysis": ("Analysis of plate and soil", "Analisis pelat dan tanah"),
        "check.settlement.tilt": ("Tilt of the raft", "Kemiringan rakit"),
        "check.stability.confined_fill": (
            "Depth of replaced soil at the property line",
            "Tebal tanah pengganti di batas lahan",
        ),
        "raft.tilt_along": (
            "Slope along {axis} of the plane that best fits the plate's settlement",
            "Kemiringan arah {axis} bidang yang paling mendekati penurunan pelat",
        ),
        "raft.deepest_confined": (
            "Deepest fill that may be cut short at the boundary; B is the raft's width, and k is assumed",
            "Sirtu tertebal yang boleh terpotong di batas lahan; B adalah lebar rakit, dan k diasumsikan",
        ),
        "raft.found_deeper": (
            "The fill would be a trench in soft soil. Found deeper, or widen the raft.",
            "Sirtu akan berupa parit di tanah lunak. Perdalam dasar rakit, atau perlebar rakit.",
        ),
        "raft.walls_weight": ("Weight of the basement's walls", "Berat dinding basemen"),
        "raft.dead_factor": ("Factor on dead load in this combination", "Faktor beban mati pada kombinasi ini"),
        "raft.moment_toward": (
            "Moment towards {axis} at the underside: loads off centre, column moments, and shears times their height",
            "Momen ke arah {axis} di dasar rakit: beban eksentris, momen kolom, dan geser dikali tingginya",
        ),
        "check.punching.raft_column": ("Punching at a column", "Geser pons di kolom"),
        "check.punching.raft_thickening": ("Punching round a thickening", "Geser pons di keliling penebalan"),
        "check.punching.raft_group": ("Punching round close columns", "Geser pons di kelompok kolom berdekatan"),
        "check.punching.raft_pile": ("Punching at a pile", "Geser pons di tiang"),
        "check.shear.raft": ("One-way shear", "Geser satu arah"),
        "check.flexure.raft_top": ("Bending, top bars", "Lentur, tulangan atas"),
        "check.flexure.raft_bottom": ("Bending, bottom bars", "Lentur, tulangan bawah"),
        "check.flexure.raft_least": ("Least steel", "Tulangan minimum"),
        "check.flexure.raft_spacing": ("Spacing of the mesh", "Jarak tulangan"),
        "check.flexure.raft_room": ("Room for the extra bars", "Ruang untuk tulangan tambahan"),
        "raft.zone_order": (
            "A zone is x0, y0, x1, y1, with x1 above x0 and y1 above y0.",
            "Zona ditulis x0, y0, x1, y1, dengan x1 lebih dari x0 dan y1 lebih dari y0.",
        ),
        "raft.outline_and_size": (
            "The outline already fixes the plan. Leave out either this or the outline.",
            "Garis tepi sudah menetapkan denah. Kosongkan isian ini atau garis tepinya.",
        ),
        "raft.size_and_overhang": (
            "Both sizes already fix the plan. Leave out the overhang, or a size.",
            "Kedua ukuran sudah menetapkan denah. Kosongkan tonjolan atau salah satu ukuran.",
        ),
        "raft.too_many": (
            "These lists make {count:d} combinations of plan, depth and replaced soil, and the most is {most:d}. "
            "Shorten them, or leave some out.",
            "Daftar ini menghasilkan {count:d} kombinasi denah, kedalaman, dan penggantian tanah, padahal "
            "maksimumnya {most:d}. Perpendek atau kosongkan sebagian.",
        ),
        "raft.too_thin": (
            "A raft {thickness} m thick has no room for bars inside a cover of {cover} mm. Thicken it.",
            "Rakit setebal {thickness} m tidak menyisakan ruang tulangan dengan selimut {cover} mm. Pertebal rakit.",
        ),
        "raft.not_thicker": (
            "A thickening must be thicker than the raft. Give its whole thickness.",
            "Penebalan harus lebih tebal dari rakit. Isikan tebal totalnya.",
        ),
        "raft.not_right_angled": (
            "The outline must be one shape with right angles whose sides do not cross. It may be turned. Give its"
            " corners in order, in metres.",
            "Garis tepi harus satu bentuk bersudut siku yang sisinya tidak berpotongan; boleh diputar. Isikan "
            "titik sudutnya berurutan, dalam meter.",
        ),
        "raft.unknown_column": (
            "A thickening names the column {name}, which the project does not have. Correct the name.",
            "Penebalan menyebut kolom {name} yang tidak ada dalam proyek. Perbaiki namanya.",
        ),
        "raft.columns_off": (
            "These columns are not wholly on the raft: {names}. Enlarge or move it, or leave its plan open.",
            "Kolom berikut tidak seluruhnya di atas rakit: {names}. Perbesar atau geser rakit, atau kosongkan "
            "denahnya.",
        ),
        "raft.beyond_line": (
            "Length of the raft's edge beyond the property line",
            "Panjang tepi rakit di luar batas lahan",
        ),
        "raft.no_contact": (
            "No pressure without tension balances this load: the raft lifts or overturns.",
            "Tidak ada tekanan tanpa tarik yang mengimbangi beban ini: rakit terangkat atau terguling.",
        ),
        "raft.lifted": ("Share of the base that lifts", "Bagian dasar yang terangkat"),
        "raft.gross": ("Largest gross pressure; u is the water's", "Tekanan bruto terbesar; u adalah tekanan air"),
        "raft.ultimate": (
            "Ultimate pressure of the weakest layer, under a central load",
            "Tekanan ultimit lapisan terlemah, pada beban sentris",
        ),
        "raft.net": ("Net pressure", "Tekanan neto"),
        "raft.total_load": ("Columns, raft, walls and backfill", "Kolom, rakit, dinding, dan urugan"),
        "raft.area": ("Area of the raft", "Luas rakit"),
        "raft.eccentricity": ("Eccentricity from the centroid", "Eksentrisitas dari titik berat"),
        "raft.on_borehole": (
            "On borehole {name}, the worst for this check.",
            "Pada titik uji {name}, yang terburuk untuk pemeriksaan ini.",
        ),
        "raft.sustained_load": ("Sustained load of columns and walls", "Beban tetap kolom dan dinding"),
        "raft.own_weight": ("Weight of the raft and the backfill on it", "Berat rakit dan urugan di atasnya"),
        "raft.backfill_weight": ("Weight of the backfill on the raft", "Berat urugan di atas rakit"),
        "raft.drops_weight": (
            "What the thickenings weigh beyond the soil dug out for them, over the raft's area",
            "Kelebihan berat penebalan terhadap tanah galiannya, dibagi luas rakit",
        ),
        "raft.loaded_size": ("Size of the loaded area along {axis}", "Ukuran bidang beban arah {axis}"),
        "raft.to_edge": (
            "From its face to the raft's edge, towards {way}",
            "Dari mukanya ke tepi rakit, ke arah {way}",
        ),
        "raft.relieving_pressure": (
            "Mean factored pressure of the soil inside the perimeter, from the plate, without the raft's weight",
            "Tekanan tanah terfaktor rata-rata di dalam keliling kritis, dari analisis pelat, tanpa berat rakit",
        ),
        "raft.relief": (
            "Weight of the soil dug out, less what replaced soil adds",
            "Berat tanah galian, dikurangi tambahan berat tanah pengganti",
        ),
        "raft.flexible": (
            "First, the middle of a flexible raft under that pressure spread evenly:",
            "Pertama, titik tengah rakit fleksibel di bawah tekanan tersebut yang merata:",
        ),
        "raft.on_half_space": (
            "Largest settlement of the plate on the same sublayers, under the real columns, with elements of "
            "{mesh:.2f} m",
            "Penurunan terbesar pelat di atas sublapisan yang sama, di bawah kolom sebenarnya, dengan elemen "
            "{mesh:.2f} m",
        ),
        "raft.on_springs": (
            "Largest settlement of the plate on springs, with elements of {mesh:.2f} m",
            "Penurunan terbesar pelat di atas pegas, dengan elemen {mesh:.2f} m",
        ),
        "raft.governs": ("Governing method: {method}.", "Metode penentu: {method}."),
        "raft.method_plate": ("plate and soil together", "interaksi pelat dan tanah"),
        "raft.method_sublayers": ("sum over sublayers", "penjumlahan sublapisan"),
        "raft.settlement_of": ("Settlement of column {name}", "Penurunan kolom {name}"),
        "raft.apart": ("Distance between them", "Jarak antara keduanya"),
        "raft.along": ("{what}, along {axis}", "{what}, arah {axis}"),
        "raft.top_face": ("top face", "sisi atas"),
        "raft.bottom_face": ("bottom face", "sisi bawah"),
        "raft.top_mesh": ("Top mesh", "Tulangan atas"),
        "raft.bottom_mesh": ("Bottom mesh", "Tulangan bawah"),
        "raft.top_extra": ("Extra top bars", "Tulangan tambahan atas"),
        "raft.bottom_extra": ("Extra bottom bars", "Tulangan tambahan bawah"),
        "raft.chairs": ("Chairs", "Cakar ayam (penyangga)"),
        "raft.thickenings": ("Thickenings", "Penebalan"),
        "raft.shear_at": (
            "Shear along {axis} beside column {name}, from the plate, for one metre of a strip {width:.1f} m wide",
            "Geser arah {axis} di dekat kolom {name}, dari analisis pelat, per meter lajur selebar {width:.1f} m",
        ),
        "raft.moment_at": (
            "Moment with twist at x = {x:.1f}, y = {y:.1f}, from the plate, for one metre of a strip {width:.1f} "
            "m wide",
            "Momen termasuk puntir di x = {x:.1f}; y = {y:.1f}, dari analisis pelat, per meter lajur selebar "
            "{width:.1f} m",
        ),
        "raft.steel_for_strength": ("Steel that the moment needs there", "Tulangan yang diperlukan momen di titik itu"),
        "raft.shrinkage_steel": ("Shrinkage steel of the whole section", "Tulangan susut seluruh penampang"),
        "raft.least_steel": ("Least steel on this face", "Tulangan minimum pada sisi ini"),
        "raft.room": (
            "Width taken in each metre by the bars and their gaps, with extra bars bundled against the mesh's",
            "Lebar yang terpakai tiap meter oleh tulangan dan celahnya, dengan tulangan tambahan dibundel pada jaring",
        ),
        "ground.liquefaction:raft": (
            "Sand under the raft may liquefy, from {top:.1f} m down. Bearing in an earthquake is checked with next "
            "to no strength there, but the settlement that follows liquefaction is not calculated. Improve that "
            "ground, or have it studied.",
            "Pasir di bawah rakit dapat terlikuefaksi mulai kedalaman {top:.1f} m. Daya dukung saat gempa diperiksa"
            " dengan kekuatan lapisan itu hampir nol, tetapi penurunan pascalikuefaksi tidak dihitung. Perbaiki "
            "tanahnya atau lakukan kajian khusus.",
        ),
        "ground.soft:raft": (
            "The raft stands over peat or uncompacted fill, from {top:.1f} m down. Peat goes on creeping for "
            "decades and fill settles unevenly; neither is in the calculated settlement.",
            "Di bawah rakit terdapat gambut atau urugan yang tidak dipadatkan, mulai kedalaman {top:.1f} m. Gambut "
            "terus merangkak puluhan tahun dan urugan turun tidak merata; keduanya tidak termasuk dalam penurunan "
            "terhitung.",
        ),
        "raft.from_fill": (
            "What the same sum gains from {height:g} m of new fill of {weight:g kN/m³}, reaching {beyond:g} m beyond "
            "the columns",
            "Tambahan pada jumlah yang sama akibat timbunan baru {height:g} m seberat {weight:g kN/m³}, sampai "
            "{beyond:g} m di luar kolom",
        ),
        "raft.with_fill": ("With the new fill", "Termasuk timbunan baru"),
        "raft.column_loads": ("Sum of the column loads", "Jumlah beban kolom"),
        "raft.inner_layer": (
            "Depth to the inner layer of bars: thickness, cover and the largest bar",
            "Tinggi efektif ke lapis tulangan dalam: tebal, selimut, dan tulangan terbesar",
        ),
        "raft.between_layers": (
            "Mean depth of the two layers of bars: thickness, cover and the largest bar",
            "Tinggi efektif rata-rata kedua lapis tulangan: tebal, selimut, dan tulangan terbesar",
        ),
        "raft.thickened_depth": (
            "With the thickening, by its share of the strip's width",
            "Dengan penebalan, sebanding bagiannya pada lebar lajur",
        ),
        "raft.in_mesh": ("The mesh, {bars}", "Jaring tulangan, {bars}"),
        "raft.in_extra": ("Extra bars there, {bars}", "Tulangan tambahan di titik itu, {bars}"),
        "raft.from_wall": (
            "The part of that moment that comes from the foot of the basement wall",
            "Bagian momen tersebut yang berasal dari kaki dinding basemen",
        ),
    }
)
