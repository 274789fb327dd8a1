"""Phrases for the slabs, beams and columns of a frame."""

from geotech.records import define

define(
    {
        "choice.four_faces": ("four faces", "keempat sisi"),
        "choice.three_or_opposite_faces": ("three faces, or two opposite", "tiga sisi, atau dua yang berlawanan"),
        "choice.fewer_faces": ("fewer faces", "kurang dari itu"),
        "concrete.along": ("Bars along {axis}", "Tulangan arah {axis}"),
        "concrete.resistance": ("Coefficient of resistance", "Koefisien tahanan"),
        "concrete.steel_needed": ("Steel needed", "Tulangan perlu"),
        "concrete.bars_closer": (
            "The bars along {axis} must be at most {spacing:.0f} mm apart. Close them up.",
            "Jarak tulangan arah {axis} maksimal {spacing:.0f} mm. Rapatkan.",
        ),
        "concrete.bars_crowded": (
            "The bars along {axis} are too close to pour. Use thicker bars.",
            "Tulangan arah {axis} terlalu rapat untuk dicor. Pakai tulangan yang lebih besar.",
        ),
        "concrete.slab_brittle": (
            "There is too much steel along {axis} for a ductile slab. Thicken it, or use thinner bars.",
            "Tulangan arah {axis} terlalu banyak untuk pelat yang daktail. Pertebal pelat, atau pakai tulangan "
            "yang lebih kecil.",
        ),
        "concrete.frame_shear": (
            "Design shear, with both ends at their strength",
            "Gaya geser rencana, saat kedua ujung mencapai kuat lenturnya",
        ),
        "concrete.end_zone": ("Length of the zone at each end", "Panjang daerah di tiap ujung"),
        "concrete.end_spacing": ("Spacing at the ends", "Jarak sengkang di ujung"),
        "concrete.middle_shear": ("Shear beyond the end zones", "Gaya geser di luar daerah ujung"),
        "concrete.middle_spacing": ("Spacing between the end zones", "Jarak sengkang di luar daerah ujung"),
        "concrete.widest_between": ("Widest spacing between the end zones", "Jarak maksimum di luar daerah ujung"),
        "concrete.first_stirrup": (
            "The first stirrup lies within {distance:.0f} mm of the joint's face.",
            "Sengkang pertama berjarak maksimal {distance:.0f} mm dari muka join.",
        ),
        "concrete.outer_area": ("Area of the section", "Luas penampang"),
        "concrete.outer_perimeter": ("Perimeter of the section", "Keliling penampang"),
        "concrete.threshold": ("Torsion that may be ignored", "Torsi yang boleh diabaikan"),
        "concrete.torsion_ignored": (
            "The torsion is below that, so only shear is designed for.",
            "Torsi lebih kecil daripada itu, sehingga hanya geser yang diperhitungkan.",
        ),
        "concrete.hoop_area": ("Area inside the stirrup's centre line", "Luas di dalam garis pusat sengkang"),
        "concrete.hoop_perimeter": ("Length of the stirrup's centre line", "Keliling garis pusat sengkang"),
        "concrete.crushing": ("Stress at which the web crushes", "Batas tegangan hancur badan"),
        "concrete.flow_area": ("Area inside the shear flow", "Luas di dalam lintasan aliran geser"),
        "concrete.leg_for_torsion": ("One leg, for torsion", "Satu kaki sengkang, untuk torsi"),
        "concrete.legs_for_shear": ("Both legs, for shear", "Kedua kaki sengkang, untuk geser"),
        "concrete.torsion_bars": (
            "Longitudinal steel for torsion, round the perimeter",
            "Tulangan memanjang untuk torsi, di sekeliling penampang",
        ),
        "concrete.torsion_strength": (
            "Design torsion φTn, after the shear's share",
            "Kuat torsi rencana φTn, setelah bagian untuk geser",
        ),
        "concrete.torsion_crushes": (
            "Shear and torsion give {stress:.2f} MPa, above the limit of {limit:.2f}. Widen the beam, or use "
            "stronger concrete.",
            "Geser dan torsi menghasilkan {stress:.2f} MPa, melampaui batas {limit:.2f}. Perlebar balok, atau "
            "naikkan mutu beton.",
        ),
        "concrete.cracked_column": ("Second moment of the cracked column", "Momen inersia kolom retak"),
        "concrete.cracked_beam": ("Second moment of the cracked beam", "Momen inersia balok retak"),
        "concrete.psi": ("Columns' stiffness over the beams'", "Kekakuan kolom dibagi kekakuan balok"),
        "concrete.length_factor": (
            "Effective length factor, from the alignment chart's equation",
            "Faktor panjang efektif, dari persamaan nomogram",
        ),
        "concrete.gyration": ("Radius of gyration", "Jari-jari girasi"),
        "concrete.slenderness": ("Slenderness", "Kelangsingan"),
        "concrete.short_limit": ("Limit for a short column", "Batas kolom pendek"),
        "concrete.short": (
            "The column is short, so its moment is not magnified.",
            "Kolom tergolong pendek, sehingga momennya tidak diperbesar.",
        ),
        "concrete.inertia": ("Second moment of the gross section", "Momen inersia penampang bruto"),
        "concrete.stiffness": ("Stiffness, after cracking and creep", "Kekakuan, setelah retak dan rangkak"),
        "concrete.buckling": ("Buckling load", "Beban tekuk kritis"),
        "concrete.least_moment": ("Least moment", "Momen minimum"),
        "concrete.moment_shape": ("Factor for the moment's shape", "Faktor bentuk momen"),
        "concrete.magnifier": ("Moment magnifier", "Faktor pembesaran momen"),
        "concrete.magnified": ("Magnified moment", "Momen yang diperbesar"),
        "concrete.too_slender": (
            "The slenderness is {value:.0f}; this method holds from 0 to {most}. Enlarge the section or brace the "
            "column.",
            "Kelangsingan {value:.0f}; metode ini berlaku dari 0 sampai {most}. Perbesar penampang atau beri pengaku.",
        ),
        "concrete.buckles": (
            "The column buckles at {most:.0f kN}. Enlarge the section or brace the column.",
            "Kolom menekuk pada {most:.0f kN}. Perbesar penampang atau beri pengaku.",
        ),
        "concrete.too_flexible": (
            "A magnifier of {value:.2f} is more than the code allows. Enlarge the section.",
            "Faktor pembesaran {value:.2f} melebihi batas peraturan. Perbesar penampang.",
        ),
        "concrete.axial_stress": ("Mean axial stress", "Tegangan aksial rata-rata"),
        "concrete.confinement": ("Widest spacing that confines the ends", "Jarak maksimum untuk kekangan di ujung"),
        "concrete.unconfined": (
            "To confine the ends, ties must be at most {spacing:.0f} mm apart. Close them up.",
            "Untuk mengekang ujung kolom, jarak sengkang maksimal {spacing:.0f} mm. Rapatkan.",
        ),
        "concrete.joint_area": ("Effective area of the joint", "Luas efektif join"),
        "concrete.joint_small": (
            "The joint is too small for the beams' bars. Deepen the column, or use stronger concrete.",
            "Join terlalu kecil untuk tulangan balok. Perbesar kolom, atau naikkan mutu beton.",
        ),
    }
)
