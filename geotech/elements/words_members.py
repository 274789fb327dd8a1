"""Phrases for tie beams, pedestals, the ground slab, pits and bar schedules."""

from geotech.records import define

define(
    {
        "check.flexure.tie_beam": ("Tie beam: tie force and bending", "Sloof: gaya ikat dan lentur"),
        "check.shear.tie_beam": ("Tie beam: shear", "Sloof: geser"),
        "check.flexure.tie_beam_bars": ("Tie beam: least and most steel", "Sloof: tulangan minimum dan maksimum"),
        "check.flexure.untied_moment": ("Moment with no tie beam to take it", "Momen tanpa sloof pemikul"),
        "check.flexure.pedestal": ("Pedestal: axial load and bending", "Pedestal: aksial dan lentur"),
        "check.flexure.pedestal_bars": ("Pedestal: steel ratio and spacing", "Pedestal: rasio dan jarak tulangan"),
        "check.shear.pedestal": ("Pedestal: shear", "Pedestal: geser"),
        "excavation.shoring": (
            "The pit needs shoring, since {reason}. It is priced by area, and still has to be designed.",
            "Galian memerlukan turap, karena {reason}. Biayanya dihitung per luas; turapnya masih harus dirancang.",
        ),
        "excavation.dewatering": (
            "The pit goes below the water table. Pumping is priced; check the base for heave, and neighbours for "
            "settlement.",
            "Galian berada di bawah muka air tanah. Pemompaan sudah dihitung; periksa gaya angkat dasar galian "
            "dan penurunan bangunan tetangga.",
        ),
        "members.shored:deep": ("it is deeper than {most} m", "kedalamannya lebih dari {most} m"),
        "members.shored:wet": (
            "it cuts granular soil below the water table",
            "menembus tanah berbutir di bawah muka air",
        ),
        "members.shored:soft": ("the clay is too soft to stand", "lempungnya terlalu lunak untuk berdiri"),
        "members.shored:room": ("there is no room to slope its sides", "tidak ada ruang untuk melandaikan sisinya"),
        "members.dug_net": ("Plan area times depth", "Luas denah kali kedalaman"),
        "members.dug_working": ("Working space of {space} m all round", "Ruang kerja {space} m di sekelilingnya"),
        "members.dug_sloped": (
            "Sides cut back at 1:1 above a height of {height} m",
            "Sisi dilandaikan 1:1 di atas tinggi {height} m",
        ),
        "members.main_of": ("{mark}: main bars", "{mark}: tulangan utama"),
        "members.spiral_of": ("{mark}: spiral", "{mark}: spiral"),
        "members.stirrups_of": ("{mark}: stirrups", "{mark}: sengkang"),
        "members.schedule": ("Bar schedule", "Daftar tulangan"),
        "members.schedule_note": (
            "A hook is {hook} diameters. Laps join bars of {stock} m. The bill adds {waste:.0%} for offcuts.",
            "Kait sepanjang {hook} diameter. Lewatan menyambung batang {stock} m. RAB menambah {waste:.0%} untuk "
            "sisa potongan.",
        ),
        "members.mark": ("Mark", "Kode"),
        "members.diameter": ("Diameter", "Diameter"),
        "members.cut_length": ("Length with hooks", "Panjang dengan kait"),
        "members.laps": ("Laps", "Lewatan"),
        "members.count": ("Number", "Jumlah"),
        "members.weight": ("Weight", "Berat"),
        "members.bars_kg": ("Bars with their hooks", "Tulangan beserta kaitnya"),
        "members.laps_kg": ("Laps", "Sambungan lewatan"),
        "members.steel_kg": ("Steel, with offcuts", "Baja, termasuk sisa potongan"),
        "members.ground_slab": (
            "The ground floor is assumed to be a {thickness:.0f} mm slab that rests on the ground, with one mesh "
            "of {mesh}. It is priced, not designed.",
            "Lantai dasar diasumsikan berupa pelat {thickness:.0f} mm di atas tanah, dengan satu lapis tulangan "
            "{mesh}. Pelat ini dihitung biayanya, tidak dirancang.",
        ),
        "members.tie_force": (
            "Tie force, push or pull: 0.10 SDS of the larger column load",
            "Gaya ikat, tekan atau tarik: 0,10 SDS dari beban kolom yang lebih besar",
        ),
        "members.own_weight": (
            "Own weight, factored; walls are taken to rest on the ground",
            "Berat sendiri terfaktor; dinding dianggap bertumpu pada tanah",
        ),
        "members.tie_moment": (
            "Moment handed over by the supports, and from own weight",
            "Momen dari tumpuan dan dari berat sendiri",
        ),
        "members.pedestal": (
            "The pedestal is {x:.0f} × {y:.0f} mm, with {bars} and ties {ties}. Its loads are those at its foot.",
            "Pedestal {x:.0f} × {y:.0f} mm, tulangan {bars}, sengkang {ties}. Bebannya dihitung di kaki pedestal.",
        ),
        "members.largest_shear": (
            "Largest factored shear of any combination",
            "Geser terfaktor terbesar dari semua kombinasi",
        ),
        "members.bars_on_a_face": ("Bars at the top, and as many below", "Jumlah tulangan atas, sama dengan bawah"),
        "members.bars_that_fit": ("Bars that fit in two layers", "Jumlah tulangan yang muat dalam dua lapis"),
        "members.untied": (
            "No tie beam lies the way that this moment needs. Use a cap with piles both ways, or centre the footing.",
            "Tidak ada sloof pada arah momen ini. Pakai poer dengan tiang pada kedua arah, atau pusatkan telapaknya.",
        ),
        "members.no_ties": (
            "There are no tie beams, since there is one support.",
            "Tidak ada sloof, karena hanya ada satu tumpuan.",
        ),
        "members.ties": (
            "{length:.0f} m of tie beam, {width:.0f} × {height:.0f} mm, with {bars} top and bottom and stirrups "
            "{stirrups}.",
            "Sloof {width:.0f} × {height:.0f} mm sepanjang {length:.0f} m, tulangan {bars} atas dan bawah, "
            "sengkang {stirrups}.",
        ),
    }
)
