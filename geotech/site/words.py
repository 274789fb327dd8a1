"""Phrases for the overview of the site."""

from geotech.records import define

define(
    {
        "overview.depth": ("Depth", "Kedalaman"),
        "overview.cone": ("Cone resistance", "Perlawanan konus"),
        "overview.spt": ("SPT blow count", "Nilai N-SPT"),
        "overview.soil": ("Soil profile", "Profil tanah"),
        "overview.no_data": ("no data", "tanpa data"),
        "overview.marked": ("{value}*", "{value}*"),
        "overview.strata": ("Ground model at {borehole}", "Model tanah di {borehole}"),
        "overview.strata:note": (
            "Means over each stratum. * is estimated. CR = Cc/(1 + e0). {water}",
            "Rerata tiap lapisan. * berarti ditaksir. CR = Cc/(1 + e0). {water}",
        ),
        "overview.water": ("The water table is at {depth} m.", "Muka air tanah pada {depth} m."),
        "overview.dry": ("No groundwater was met.", "Air tanah tidak dijumpai."),
        "overview.columns": ("Column loads", "Beban kolom"),
        "overview.columns:note": (
            "P is from the service combinations. Pu, Vu and Mu are the largest factored values.",
            "P dari kombinasi layan. Pu, Vu, dan Mu adalah nilai terfaktor terbesar.",
        ),
        "overview.sustained": ("P, long-term", "P jangka panjang"),
        "overview.most": ("P, most", "P maksimum"),
        "overview.least": ("P, least", "P minimum"),
        "overview.service": ("Service combinations", "Kombinasi layan"),
        "overview.factored": ("Factored combinations", "Kombinasi terfaktor"),
        "overview.combination": ("Combination", "Kombinasi"),
        "overview.about": (
            "Summed about x = {x:.2f} m, y = {y:.2f} m. D is dead load, L live, Lr roof, R rain, W wind and E "
            "earthquake.",
            "Dijumlahkan terhadap x = {x:.2f} m, y = {y:.2f} m. D beban mati, L hidup, Lr atap, R hujan, W angin, E "
            "gempa.",
        ),
        "overview.nearest_borehole": (
            "Each column stands on its nearest borehole.",
            "Tiap kolom dianggap berdiri di atas titik uji terdekat.",
        ),
        "overview.worst_borehole": (
            "Where a borehole's position is not known, any column may stand on it, and the worst governs.",
            "Jika posisi titik uji tidak diketahui, kolom mana pun dapat berada di atasnya, dan yang terburuk "
            "menentukan.",
        ),
        "overview.below": (
            "Below the investigation, the ground is assumed to continue with three quarters of the strength and "
            "stiffness of its last two metres.",
            "Di bawah batas penyelidikan, tanah diasumsikan menerus dengan tiga perempat kekuatan dan kekakuan dua "
            "meter terakhirnya.",
        ),
        "overview.correlations": ("Estimates: {used}", "Taksiran: {used}"),
        "overview.settings": ("Limits and factors in force", "Batas dan faktor yang berlaku"),
        "overview.setting": ("Setting", "Pengaturan"),
        "overview.value": ("Value", "Nilai"),
        "overview.unit": ("Unit", "Satuan"),
        "overview.concrete_code": ("Concrete code", "Peraturan beton"),
        "overview.raft_limit": ("Settlement of a raft", "Penurunan rakit"),
        "overview.group_limit": ("Settlement of a footing or pile group", "Penurunan telapak atau kelompok tiang"),
        "overview.distortion_limit": ("Angular distortion", "Distorsi sudut"),
    }
)
