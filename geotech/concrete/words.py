"""Phrases for sections: steps, checks and what to enlarge."""

from geotech.records import define

define(
    {
        "choice.interior": ("interior", "tengah"),
        "choice.edge": ("edge", "tepi"),
        "choice.corner": ("corner", "sudut"),
        "choice.simply_supported": ("simply supported", "dua tumpuan sederhana"),
        "choice.one_end_continuous": ("one end continuous", "satu ujung menerus"),
        "choice.both_ends_continuous": ("both ends continuous", "kedua ujung menerus"),
        "choice.cantilever": ("cantilever", "kantilever"),
        "check.pile.section": ("Pile section: axial load and bending", "Penampang tiang: aksial dan lentur"),
        "check.pile.section_shear": ("Pile section: shear", "Penampang tiang: geser"),
        "check.pile.cage": ("Pile cage: steel ratio and spacing", "Tulangan tiang: rasio dan jarak"),
        "concrete.development": ("Development length in tension", "Panjang penyaluran tarik"),
        "concrete.hooked": ("Development length with a hook", "Panjang penyaluran dengan kait"),
        "concrete.pushed": ("Development length in compression", "Panjang penyaluran tekan"),
        "concrete.lap": ("Lap length", "Panjang sambungan lewatan"),
        "concrete.depth": ("Effective depth", "Tinggi efektif"),
        "concrete.steel": ("Steel provided", "Tulangan terpasang"),
        "concrete.steel_counted": (
            "Steel counted, up to the ductile limit",
            "Tulangan yang dihitung, sampai batas daktail",
        ),
        "concrete.block": ("Depth of the stress block", "Tinggi blok tegangan"),
        "concrete.block_force": ("Force in the stress block", "Gaya tekan beton"),
        "concrete.beta1": ("Stress block factor", "Faktor blok tegangan"),
        "concrete.axis": ("Depth of the neutral axis, from equilibrium", "Kedalaman garis netral, dari keseimbangan"),
        "concrete.strain": ("Strain of the tension steel", "Regangan tulangan tarik"),
        "concrete.tension_stress": ("Stress in the tension steel", "Tegangan tulangan tarik"),
        "concrete.compression_stress": ("Stress in the compression steel", "Tegangan tulangan tekan"),
        "concrete.phi": ("Strength reduction factor", "Faktor reduksi kekuatan"),
        "concrete.nominal_moment": ("Nominal moment", "Momen nominal"),
        "concrete.nominal_axial": ("Nominal axial strength", "Kuat aksial nominal"),
        "concrete.design_moment": ("Design moment strength φMn", "Kuat lentur rencana φMn"),
        "concrete.design_axial": ("Design axial strength φPn", "Kuat aksial rencana φPn"),
        "concrete.design_shear": ("Design shear strength φVn", "Kuat geser rencana φVn"),
        "concrete.design_stress": ("Design shear stress φvc", "Tegangan geser rencana φvc"),
        "concrete.factored_axial": ("Factored axial load", "Gaya aksial terfaktor"),
        "concrete.factored_moment": ("Factored moment", "Momen terfaktor"),
        "concrete.factored_shear": ("Factored shear", "Gaya geser terfaktor"),
        "concrete.least_steel": ("Least steel", "Tulangan minimum"),
        "concrete.most_steel": ("Most steel", "Tulangan maksimum"),
        "concrete.most_ratio": ("Largest ductile steel ratio", "Rasio tulangan maksimum yang daktail"),
        "concrete.steel_ratio": ("Steel ratio", "Rasio tulangan"),
        "concrete.spacing": ("Spacing of the bars", "Jarak tulangan"),
        "concrete.clear_gap": ("Clear gap between bars", "Jarak bersih antartulangan"),
        "concrete.closest": ("Closest spacing that can be poured", "Jarak terkecil yang dapat dicor"),
        "concrete.widest_mesh": (
            "Widest spacing: twice the thickness, at most 450 mm",
            "Jarak terbesar: dua kali tebal, maksimal 450 mm",
        ),
        "concrete.concrete_shear": ("Shear carried by the concrete", "Kuat geser beton"),
        "concrete.stirrup_shear": ("Shear carried by the stirrups", "Kuat geser sengkang"),
        "concrete.most_stirrup_shear": ("Most shear that stirrups may carry", "Batas kuat geser sengkang"),
        "concrete.least_stirrups": ("Least stirrups", "Sengkang minimum"),
        "concrete.widest_stirrups": ("Widest spacing of stirrups", "Jarak sengkang maksimum"),
        "concrete.no_stirrups_needed": (
            "Widest spacing; the shear is under half of φVc",
            "Jarak maksimum; geser di bawah setengah φVc",
        ),
        "concrete.perimeter": ("Critical perimeter", "Keliling kritis"),
        "concrete.perimeter_at": (
            "Critical perimeter ({at}), from the distances to the edges",
            "Keliling kritis ({at}), menurut jarak ke tepi",
        ),
        "concrete.area_inside": ("Area inside the perimeter", "Luas di dalam keliling kritis"),
        "concrete.punching_stress": ("Two-way shear strength", "Kuat geser dua arah"),
        "concrete.shear_stress": ("Largest shear stress", "Tegangan geser terbesar"),
        "concrete.moment_toward": (
            "Moment about the perimeter's centroid, acting along {axis}",
            "Momen terhadap titik berat keliling kritis, pada arah {axis}",
        ),
        "concrete.share_by_shear": ("Share of the moment carried by shear", "Bagian momen yang disalurkan geser"),
        "concrete.face_inertia": ("Second moment of the shear face", "Momen inersia bidang geser"),
        "concrete.stress_slope": ("Gradient of the shear stress", "Gradien tegangan geser"),
        "concrete.no_perimeter": (
            "The critical perimeter lies beyond the edges, so it cannot punch.",
            "Keliling kritis berada di luar tepi, sehingga geser pons tidak terjadi.",
        ),
        "concrete.squash": ("Squash load", "Kuat aksial murni"),
        "concrete.most_axial": ("Largest design axial load", "Kuat aksial rencana maksimum"),
        "concrete.bar_forces": (
            "Forces in the bars, less the concrete that they displace",
            "Gaya pada tulangan, dikurangi beton yang tergantikan",
        ),
        "concrete.axial_on_curve": (
            "φPn on the diagram, at the load's eccentricity",
            "φPn pada diagram, pada eksentrisitas beban",
        ),
        "concrete.moment_on_curve": (
            "φMn on the diagram, at the load's eccentricity",
            "φMn pada diagram, pada eksentrisitas beban",
        ),
        "concrete.diagram": ("Interaction diagram", "Diagram interaksi"),
        "concrete.curve_nominal": ("Nominal strength", "Kuat nominal"),
        "concrete.curve_design": ("Design strength", "Kuat rencana"),
        "concrete.curve_loads": ("Factored loads", "Beban terfaktor"),
        "concrete.frame": (
            "D{bar:.0f}: {face} across the width and {side} along the height on each face, corners included.",
            "D{bar:.0f}: {face} pada tiap sisi lebar dan {side} pada tiap sisi tinggi, termasuk sudut.",
        ),
        "concrete.folded": (
            "Mu includes the moment about the other axis, in the ratio of the two strengths.",
            "Mu sudah mencakup momen terhadap sumbu lain, sebanding dengan kedua kekuatannya.",
        ),
        "concrete.span_ratio": ("Long span over short span", "Bentang panjang dibagi bentang pendek"),
        "concrete.least_thickness": ("Least thickness", "Tebal minimum"),
        "concrete.least_beam_height": ("Least height of the beam", "Tinggi balok minimum"),
        "concrete.beam_height": (
            "Height of the beam; a twelfth of the span is custom",
            "Tinggi balok; seperdua belas bentang adalah kelaziman",
        ),
        "concrete.beam_width": ("Width of the beam", "Lebar balok"),
        "concrete.slab_thickness": ("Thickness of the slab", "Tebal pelat"),
        "concrete.gross": (
            "Area needed, with 1% of steel and a quarter kept for moments",
            "Luas perlu, dengan tulangan 1% dan seperempat cadangan untuk momen",
        ),
        "concrete.column_side": ("Side of the column", "Sisi kolom"),
        "concrete.add_steel": ("Add steel: {area:.0f} mm² is needed.", "Tambah tulangan: diperlukan {area:.0f} mm²."),
        "concrete.thicken": ("Make it thicker, or use stronger concrete.", "Tambah tebalnya, atau naikkan mutu beton."),
        "concrete.too_weak": (
            "The load exceeds the design strength. Add steel or enlarge the section.",
            "Beban melampaui kuat rencana. Tambah tulangan atau perbesar penampang.",
        ),
        "concrete.too_little_steel": (
            "The tension steel is below the least, {area:.0f} mm². Add bars.",
            "Tulangan tarik kurang dari minimum, {area:.0f} mm². Tambah tulangan.",
        ),
        "concrete.too_much_steel": (
            "The tension steel is above the most, {area:.0f} mm². Deepen the beam or add compression steel.",
            "Tulangan tarik melebihi maksimum, {area:.0f} mm². Pertinggi balok atau tambah tulangan tekan.",
        ),
        "concrete.too_narrow": (
            "Two bars do not fit across. Widen the section, or use thinner bars.",
            "Dua batang tidak muat. Perlebar penampang, atau pakai tulangan yang lebih kecil.",
        ),
        "concrete.no_bars_fit": (
            "No bars that fit can carry this load. Enlarge the section, its height first, or use stronger concrete.",
            "Tidak ada susunan tulangan yang muat dan kuat. Perbesar penampang, terutama tingginya, atau naikkan "
            "mutu beton.",
        ),
        "concrete.steel_order": (
            "The compression steel must lie above the tension steel, at {depth} mm. Reduce its depth.",
            "Tulangan tekan harus berada di atas tulangan tarik, pada {depth} mm. Kurangi kedalamannya.",
        ),
        "concrete.web_too_small": (
            "With any stirrups this section carries only {most:.0f kN}. Enlarge it, or use stronger concrete.",
            "Dengan sengkang apa pun penampang ini hanya memikul {most:.0f kN}. Perbesar penampang, atau naikkan "
            "mutu beton.",
        ),
        "concrete.closer_stirrups": (
            "Use closer or thicker stirrups, or more legs.",
            "Rapatkan atau perbesar sengkang, atau tambah kakinya.",
        ),
        "concrete.enlarge_round": (
            "The section cannot carry this with its cage. Enlarge the diameter, or use stronger concrete.",
            "Penampang dengan tulangannya tidak kuat. Perbesar diameter, atau naikkan mutu beton.",
        ),
        "concrete.cage_light": (
            "The cage has less than the least steel. Add bars.",
            "Tulangan kurang dari minimum. Tambah tulangan.",
        ),
        "concrete.cage_crowded": (
            "Concrete cannot pass between the bars. Use fewer bars, less cover or a larger diameter.",
            "Beton tidak dapat lewat di antara tulangan. Kurangi jumlah tulangan atau selimut, atau perbesar diameter.",
        ),
        "concrete.bars_outside": (
            "These bars lie outside the section, which is {size} mm deep. Move them in.",
            "Tulangan ini berada di luar penampang setinggi {size} mm. Geser ke dalam.",
        ),
        "concrete.column_ratio": (
            "The steel is {percent:.2f}% of the section; a column has 1 to 8%. Change the bars or the section.",
            "Tulangan {percent:.2f}% dari penampang; kolom memakai 1 sampai 8%. Ubah tulangan atau penampangnya.",
        ),
        "concrete.axial_range": (
            "{value: kN} is outside this section's range, {low:.0f ~kN} to {high:.0f kN}. Enlarge the section or add "
            "steel.",
            "{value: kN} berada di luar rentang penampang ini, {low:.0f ~kN} sampai {high:.0f kN}. Perbesar penampang "
            "atau tambah tulangan.",
        ),
    }
)
