"""Phrases of the plate analysis."""

from geotech.records import define

define(
    {
        "method.raft.plate": ("Plate on springs or layered ground", "Pelat di atas pegas atau tanah berlapis"),
        "method.raft.plate:scope": (
            "A weightless elastic rectangle, centred on the origin. Springs take tension unless told otherwise; "
            "layers do not. Moments leave out twist, and their peak under a point load depends on the mesh.",
            "Pelat persegi elastis tanpa berat, berpusat di titik asal. Pegas menahan tarik kecuali diatur lain; "
            "lapisan tidak. Momen belum termasuk puntir, dan puncaknya di bawah beban titik bergantung pada ukuran "
            "elemen.",
        ),
        "plate.coarsened": (
            "Elements of {asked:.2f} m would make the plate analysis too large, so it used {used:.2f} m.",
            "Elemen {asked:.2f} m membuat analisis pelat terlalu besar, sehingga dipakai {used:.2f} m.",
        ),
        "plate.limp": (
            "The plate spreads a load over only {radius} m, less than an element of {mesh} m, so figures under the "
            "columns are rough. Give a finer mesh or a smaller plate.",
            "Pelat hanya menyebarkan beban sejauh {radius} m, kurang dari elemen {mesh} m, sehingga angka di bawah "
            "kolom masih kasar. Perkecil ukuran elemen atau ukuran pelat.",
        ),
        "plate.tension": (
            "Some of the soil is in tension, which real soil cannot take. Let the plate lift off.",
            "Sebagian tanah tertarik, padahal tanah tidak menahan tarik. Izinkan pelat terangkat.",
        ),
        "plate.no_balance": (
            "The ground cannot balance the loads: the plate lifts, tips over or presses harder than the soil bears. "
            "Make it larger or found it on better ground.",
            "Tanah tidak dapat mengimbangi beban: pelat terangkat, terguling, atau menekan melebihi daya dukung. "
            "Perbesar pelat atau letakkan di tanah yang lebih baik.",
        ),
        "plate.no_convergence": (
            "The plate analysis did not converge. Try a thicker or larger plate.",
            "Analisis pelat tidak konvergen. Coba pelat yang lebih tebal atau lebih luas.",
        ),
        "plate.load_outside": (
            "The load at x = {x} m, y = {y} m is off the plate. Move it, or enlarge the plate.",
            "Beban di x = {x} m, y = {y} m berada di luar pelat. Pindahkan beban atau perbesar pelat.",
        ),
        "plate.not_right_angled": (
            "The plate analysis needs an outline whose corners are all right angles. Square its corners.",
            "Analisis pelat memerlukan denah yang semua sudutnya siku-siku. Sikukan sudut-sudutnya.",
        ),
        "plate.too_many_corners": (
            "The outline has too many steps for the plate analysis. Simplify it.",
            "Denah memiliki terlalu banyak lekukan untuk analisis pelat. Sederhanakan denahnya.",
        ),
        "plate.one_soil": (
            "Give either a modulus of subgrade reaction, for springs, or layers, and not both.",
            "Isikan salah satu saja: modulus reaksi tanah untuk pegas, atau lapisan tanah.",
        ),
        "plate.rigidity": ("Bending rigidity of the plate", "Kekakuan lentur pelat"),
        "plate.load": ("Total load", "Beban total"),
        "plate.mesh": ("Largest element, in a mesh of {nodes} nodes", "Elemen terbesar, pada jaring {nodes} titik"),
        "plate.reaction": ("Sum of the soil's reactions", "Jumlah reaksi tanah"),
        "plate.most_settlement": ("Largest settlement, from the analysis", "Penurunan terbesar, dari analisis"),
        "plate.least_settlement": ("Least settlement, from the analysis", "Penurunan terkecil, dari analisis"),
        "plate.profiles": ("Settlement through the lowest point", "Penurunan melalui titik terendah"),
        "plate.along_x": ("Along x, at y = {y:.1f} m", "Arah x, pada y = {y:.1f} m"),
        "plate.along_y": ("Along y, at x = {x:.1f} m", "Arah y, pada x = {x:.1f} m"),
        "plate.from_centre": ("Distance from the centre", "Jarak dari pusat"),
        "plate.settlement": ("Settlement", "Penurunan"),
    }
)
