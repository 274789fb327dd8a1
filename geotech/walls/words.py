"""Phrases for walls and for parking demand."""

from geotech.records import define

define(
    {
        "choice.active": ("active", "aktif"),
        "choice.at_rest": ("at rest", "diam"),
        "choice.propped": ("propped at the top", "ditumpu di atas"),
        "check.wall.flexure": ("Wall: bending", "Dinding: lentur"),
        "check.wall.shear": ("Wall: shear", "Dinding: geser"),
        "method.wall.basement": (
            "Basement wall: earth, water and surcharge",
            "Dinding basemen: tanah, air, dan beban permukaan",
        ),
        "method.wall.basement:scope": (
            "Level ground and one soil, without cohesion or earthquake. The forces are unfactored.",
            "Muka tanah datar dan satu jenis tanah, tanpa kohesi dan gempa. Gaya belum terfaktor.",
        ),
        "method.wall.gravity": ("Gravity retaining wall", "Dinding penahan tanah gravitasi"),
        "method.wall.gravity:scope": (
            "Drained granular backfill, on sand, clay or a mixture. No earthquake, and no check of the slope as a "
            "whole.",
            "Urugan berbutir yang terdrainase, di atas pasir, lempung, atau campurannya. Tanpa gempa dan tanpa "
            "stabilitas lereng global.",
        ),
        "method.wall.cantilever": ("Cantilever retaining wall", "Dinding penahan tanah kantilever"),
        "method.wall.cantilever:scope": (
            "Drained granular backfill. It finds the stem's bars, not the base's. No earthquake, and no check of "
            "the slope as a whole.",
            "Urugan berbutir yang terdrainase. Menghitung tulangan badan, bukan pelat dasar. Tanpa gempa dan "
            "tanpa stabilitas lereng global.",
        ),
        "method.parking.demand": ("Parking demand", "Kebutuhan parkir"),
        "method.parking.demand:scope": (
            "One car for 200 m² of university, 100 m² of office or 60 m² of shop; the last two are unconfirmed. "
            "Local rules govern.",
            "Satu mobil per 200 m² perguruan tinggi, 100 m² kantor, atau 60 m² toko; dua yang terakhir belum "
            "terkonfirmasi. Peraturan daerah yang menentukan.",
        ),
        "walls.active": ("Coefficient of active pressure", "Koefisien tekanan tanah aktif"),
        "walls.at_rest": ("Coefficient of pressure at rest", "Koefisien tekanan tanah diam"),
        "walls.earth_at_foot": ("Earth pressure at the foot", "Tekanan tanah di kaki dinding"),
        "walls.surcharge": ("Pressure from the surcharge", "Tekanan akibat beban permukaan"),
        "walls.water_at_foot": ("Water pressure at the foot", "Tekanan air di kaki dinding"),
        "walls.buoyant": ("Change in earth pressure under water", "Perubahan tekanan tanah di bawah air"),
        "walls.prop": ("Force in the prop", "Gaya pada tumpuan atas"),
        "walls.foot_shear": ("Shear at the foot", "Geser di kaki dinding"),
        "walls.foot_moment": ("Moment at the foot", "Momen di kaki dinding"),
        "walls.span_moment": ("Largest moment in the span, from the diagram", "Momen lapangan terbesar, dari diagram"),
        "walls.moment": ("Moment", "Momen"),
        "walls.above_foot": ("Height above the foot", "Tinggi dari kaki dinding"),
        "walls.moment_plot": ("Bending in the wall", "Momen lentur dinding"),
        "walls.too_low": (
            "The wall is lower than the {retained} m of soil that it retains. Raise it.",
            "Dinding lebih rendah daripada {retained} m tanah yang ditahannya. Tinggikan dinding.",
        ),
        "walls.no_parking_rate": (
            "There is no standard rate for the use '{use}'. Give the floor area for one car from the local rules.",
            "Tidak ada angka baku untuk fungsi '{use}'. Isikan luas lantai per mobil menurut peraturan daerah.",
        ),
        "walls.cars_required": ("Cars required", "Kebutuhan parkir mobil"),
        "walls.share_by_cars": ("Share met by car bays", "Bagian yang dipenuhi petak mobil"),
        "walls.share_with_motorcycles": (
            "Share met, with two motorcycles as one car",
            "Bagian terpenuhi, dua sepeda motor setara satu mobil",
        ),
        "walls.heel_height": (
            "Height of the soil over the heel, from the underside",
            "Tinggi tanah di atas tumit, dari dasar",
        ),
        "walls.thrust": ("Active thrust, parallel to the slope", "Gaya tanah aktif, sejajar lereng"),
        "walls.passive": ("Passive resistance in front", "Tahanan pasif di depan dinding"),
        "walls.overturning_moment": ("Overturning moment about the toe", "Momen guling terhadap ujung kaki"),
        "walls.resisting_moment": ("Resisting moment about the toe", "Momen penahan terhadap ujung kaki"),
        "walls.weights": ("Weights, and their arms from the toe", "Berat dan lengannya dari ujung kaki"),
        "walls.part_wall": ("Wall", "Dinding"),
        "walls.part_soil": ("Soil over the heel", "Tanah di atas tumit"),
        "walls.weight": ("Weight of wall and soil", "Berat dinding dan tanah"),
        "walls.weight_moment": ("Its moment about the toe", "Momennya terhadap ujung kaki"),
        "walls.vertical": ("Vertical force on the base", "Gaya vertikal pada dasar"),
        "walls.loaded_heel": (
            "The same, with the surcharge over the heel",
            "Idem, dengan beban permukaan di atas tumit",
        ),
        "walls.fs_overturning": ("Safety against overturning", "Faktor aman guling"),
        "walls.fs_sliding": ("Safety against sliding", "Faktor aman geser"),
        "walls.eccentricity": ("Eccentricity", "Eksentrisitas"),
        "walls.most": ("Largest pressure under the base", "Tegangan tanah terbesar"),
        "walls.least": ("Least pressure under the base", "Tegangan tanah terkecil"),
        "walls.stem_moment": ("Factored moment at the foot of the stem", "Momen terfaktor di kaki badan"),
        "walls.section": ("Section through the wall", "Potongan dinding"),
        "walls.steep": (
            "The backfill cannot stand steeper than its friction angle, {friction}°. Flatten it.",
            "Urugan tidak dapat lebih curam daripada sudut gesernya, {friction}°. Landaikan.",
        ),
        "walls.topples": (
            "The wall topples: its safety against overturning is {factor:.2f}. Widen the base.",
            "Dinding terguling: faktor aman gulingnya {factor:.2f}. Perlebar dasarnya.",
        ),
        "walls.overturns": (
            "Safety against overturning is below {needed}. Widen the base.",
            "Faktor aman guling kurang dari {needed}. Perlebar dasarnya.",
        ),
        "walls.slides": (
            "Safety against sliding is below {needed}. Widen the base behind, or found it deeper.",
            "Faktor aman geser kurang dari {needed}. Perlebar dasar ke belakang, atau perdalam.",
        ),
        "walls.lifts": (
            "The resultant is outside the middle third of the base. Widen the base.",
            "Resultan berada di luar sepertiga tengah dasar. Perlebar dasarnya.",
        ),
        "walls.overloads": (
            "The pressure exceeds the allowable {allowable: kPa}. Lengthen the toe.",
            "Tegangan tanah melampaui daya dukung izin {allowable: kPa}. Perpanjang ujung kaki.",
        ),
        "walls.bearing_unchecked": (
            "Bearing is not checked. Give the allowable bearing, from the Terzaghi calculator for a strip.",
            "Daya dukung belum diperiksa. Isikan daya dukung izin, dari kalkulator Terzaghi untuk fondasi menerus.",
        ),
        "walls.narrow_base": (
            "The base is narrower than what stands on it. Make it at least {least} m.",
            "Dasar lebih sempit daripada bagian di atasnya. Buat minimal {least} m.",
        ),
        "walls.top_heavy": (
            "The stem is thicker at its top than at its foot. Swap the two.",
            "Badan lebih tebal di puncak daripada di kakinya. Tukar kedua nilai.",
        ),
        "walls.thin_stem": (
            "The stem is too thin for its moment or its shear. Thicken its foot.",
            "Badan terlalu tipis untuk momen atau gesernya. Pertebal kaki badan.",
        ),
    }
)
