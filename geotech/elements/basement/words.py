"""Phrases for basements and their parking."""

from geotech.records import define

define(
    {
        "check.wall.vertical_steel": ("Wall: least vertical steel", "Dinding: tulangan vertikal minimum"),
        "check.wall.horizontal_steel": ("Wall: least horizontal steel", "Dinding: tulangan horizontal minimum"),
        "check.wall.spacing": ("Wall: spacing of bars", "Dinding: jarak tulangan"),
        "check.flexure.basement_floor": (
            "Basement floor: bending under water pressure",
            "Lantai basemen: lentur akibat tekanan air",
        ),
        "check.flexure.basement_floor_steel": ("Basement floor: least steel", "Lantai basemen: tulangan minimum"),
        "check.flexure.basement_floor_spacing": ("Basement floor: spacing of bars", "Lantai basemen: jarak tulangan"),
        "check.punching.basement_floor": (
            "Basement floor: punching under water pressure",
            "Lantai basemen: geser pons akibat tekanan air",
        ),
        "basement.floor": ("basement floor", "lantai basemen"),
        "basement.vertical": ("wall, vertical", "dinding, vertikal"),
        "basement.horizontal": ("wall, horizontal", "dinding, horizontal"),
        "basement.both_faces": ("Steel on both faces", "Tulangan pada kedua muka"),
        "basement.water_pressure": (
            "Pressure of the highest water under the floor",
            "Tekanan air tertinggi di bawah lantai",
        ),
        "basement.net_uplift": (
            "Factored uplift, less the floor's weight",
            "Tekanan angkat terfaktor, dikurangi berat lantai",
        ),
        "basement.span": ("Longest span between columns", "Bentang terpanjang antarkolom"),
        "basement.panel_load": ("Uplift on one panel", "Gaya angkat pada satu panel"),
        "basement.floats": (
            "The building is too light for the water. Raise the basement, or thicken its floor.",
            "Gedung terlalu ringan terhadap air. Naikkan basemen, atau pertebal lantainya.",
        ),
        "basement.summary": (
            "A basement of {area:,.0f} m², {height:.2f} m high, with its floor {depth:.2f} m below ground.",
            "Basemen seluas {area:,.0f} m², tinggi {height:.2f} m, dengan lantai {depth:.2f} m di bawah muka tanah.",
        ),
        "basement.wall": (
            "Its wall is {thickness:.0f} mm thick ({support}), with {vertical} vertically and {horizontal} "
            "horizontally on each face.",
            "Dindingnya setebal {thickness:.0f} mm ({support}), dengan {vertical} vertikal dan {horizontal} "
            "horizontal pada tiap muka.",
        ),
        "basement.floor_fact": (
            "Its floor is {thickness:.0f} mm thick, with {bars} both ways on each face. "
            "For {edge:.1f} m from the wall it has at least the wall's thickness and bars.",
            "Lantainya setebal {thickness:.0f} mm, dengan {bars} dua arah pada tiap muka. "
            "Sejauh {edge:.1f} m dari dinding, tebal dan tulangannya minimal sama dengan dinding.",
        ),
        "basement.pressures": (
            "The basement wall carries earth without cohesion, the highest water and a surcharge of {surcharge: kPa}. "
            "Earth pressure from an earthquake is not included.",
            "Dinding basemen memikul tanah tanpa kohesi, muka air tertinggi, dan beban permukaan {surcharge: kPa}. "
            "Tekanan tanah akibat gempa tidak diperhitungkan.",
        ),
        "basement.propped": (
            "The basement wall leans on the ground floor. Do not backfill until that floor is cast.",
            "Dinding basemen bersandar pada lantai dasar. Jangan mengurug sebelum lantai itu dicor.",
        ),
        "basement.raised": (
            "The basement wall is {height:.2f} m high, not {asked:.2f} m, so that it reaches the ground.",
            "Dinding basemen dibuat setinggi {height:.2f} m, bukan {asked:.2f} m, agar mencapai muka tanah.",
        ),
        "basement.floor_rests": (
            "The basement's floor and wall rest on the ground. The floor spans between columns only against water "
            "from below.",
            "Lantai dan dinding basemen bertumpu pada tanah. Lantai membentang antarkolom hanya terhadap tekanan "
            "air dari bawah.",
        ),
        "basement.schedule": ("Bar schedule of the basement", "Daftar tulangan basemen"),
        "basement.space": ("{area:,.0f} m² of basement.", "Basemen seluas {area:,.0f} m²."),
        "basement.no_parking": (
            "No parking fits: it needs a height of {height:.2f} m, and a clear run between columns for the ramp "
            "and an aisle.",
            "Parkir tidak muat: diperlukan tinggi {height:.2f} m, serta jalur bebas kolom untuk ramp dan gang.",
        ),
        "basement.parking": (
            "Parking for {cars} {cars:car|cars} and {motorcycles} {motorcycles:motorcycle|motorcycles}.",
            "Parkir untuk {cars} mobil dan {motorcycles} sepeda motor.",
        ),
        "basement.parking:share": (
            "Parking for {cars} {cars:car|cars} and {motorcycles} {motorcycles:motorcycle|motorcycles}, {share:.0%} of "
            "the demand.",
            "Parkir untuk {cars} mobil dan {motorcycles} sepeda motor, {share:.0%} dari kebutuhan.",
        ),
        "basement.cars": ("Car bays", "Petak mobil"),
        "basement.motorcycles": ("Motorcycle bays", "Petak sepeda motor"),
        "basement.share": ("{share:.0%}", "{share:.0%}"),
        "basement.item": ("Item", "Uraian"),
        "basement.value": ("Value", "Nilai"),
        "basement.demand": ("Parking against demand", "Parkir dibandingkan kebutuhan"),
        "basement.rate": (
            "Demand is one car for {area:.0f} m² of floor. Local rules govern.",
            "Kebutuhan dihitung satu mobil per {area:.0f} m² lantai. Peraturan daerah yang menentukan.",
        ),
        "basement.no_demand": (
            "Demand needs the gross floor area, and a use with a known rate: university, office or shop.",
            "Kebutuhan memerlukan luas lantai bruto, dan fungsi yang ada angkanya: perguruan tinggi, kantor, atau "
            "toko.",
        ),
        "basement.plan": ("Parking in the basement", "Denah parkir basemen"),
        "basement.ramp": ("Ramp 1:7", "Ramp 1:7"),
        "element.ramp": ("ramp", "ramp"),
        "basement.ramp_priced": (
            "One ramp is allowed for: {width:g} × {length:.1f} m on the slope, as a {thickness:.0f} mm slab with "
            "{mesh} both ways on each face. It is priced, not designed.",
            "Satu ramp diperhitungkan: {width:g} × {length:.1f} m panjang miring, berupa pelat {thickness:.0f} mm "
            "dengan {mesh} dua arah pada tiap muka. Biayanya dihitung, tetapi strukturnya tidak dirancang.",
        ),
        "basement.plan_note": (
            "{cars} {cars:car|cars} and {motorcycles} {motorcycles:motorcycle|motorcycles}. Aisles are {aisle:.1f} m "
            "wide, for one direction at a time. The ramp is {width:.1f} × {length:.1f} m in plan; two directions need "
            "6.5 m. Stairs, lifts and plant rooms will take some bays.",
            "{cars} mobil dan {motorcycles} sepeda motor. Gang selebar {aisle:.1f} m, untuk satu arah bergantian. "
            "Ramp {width:.1f} × {length:.1f} m pada denah; dua arah memerlukan 6,5 m. Tangga, lift, dan ruang mesin "
            "akan mengurangi jumlah petak.",
        ),
        "basement.section": ("Section through the basement wall", "Potongan dinding basemen"),
        "basement.section_note": ("Both faces have the same bars.", "Kedua muka bertulangan sama."),
        "basement.vertical_label": ("{bars} vertical", "{bars} vertikal"),
        "basement.horizontal_label": ("{bars} horizontal", "{bars} horizontal"),
    }
)
