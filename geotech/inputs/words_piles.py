"""Phrases for faults in the pile records, and the names of their choices."""

from geotech.records import define

define(
    {
        "input.hint_set": (
            "The set is how far one blow drives the pile, in millimetres, and must be above zero. "
            "At refusal, measure it over ten blows or more and divide.",
            "Set adalah penetrasi tiang per pukulan, dalam milimeter, dan harus lebih dari nol. "
            "Jika tiang hampir tidak turun, ukur untuk sepuluh pukulan atau lebih, lalu bagi.",
        ),
        "input.pile_wall": (
            "The wall is thicker than half of the {size} m pile. Leave it out for a solid pile.",
            "Dinding lebih tebal dari setengah ukuran tiang {size} m. Kosongkan untuk tiang pejal.",
        ),
        "input.pile_moments": (
            "The cracking moment exceeds the ultimate moment. Check whether the two are swapped.",
            "Momen retak melebihi momen ultimit. Periksa apakah keduanya tertukar.",
        ),
        "input.pile_allowable": (
            "This section crushes at {crushing:.0f kN}, below that allowable load. Check the load and its unit.",
            "Penampang ini hancur pada {crushing:.0f kN}, di bawah beban izin itu. Periksa beban dan satuannya.",
        ),
        "input.load_curve": (
            "The readings make no curve. Give at least two different loads that settled the pile, in the order taken.",
            "Bacaan belum membentuk kurva. Isikan minimal dua beban berbeda beserta penurunannya, sesuai urutan uji.",
        ),
        "choice.bored": ("bored", "dibor"),
        "choice.driven": ("driven", "dipancang"),
        "choice.circle": ("round", "bulat"),
        "choice.square": ("square", "persegi"),
        "choice.drop": ("drop hammer", "palu jatuh"),
        "choice.diesel": ("diesel hammer", "palu diesel"),
        "choice.hydraulic": ("hydraulic hammer", "palu hidraulis"),
        "choice.steam": ("steam hammer", "palu uap"),
        "choice.hiley": ("Hiley", "Hiley"),
        "choice.gates": ("Gates", "Gates"),
        "choice.navy_mckay": ("Navy-McKay", "Navy-McKay"),
        "choice.janbu": ("Janbu", "Janbu"),
        "choice.enr": ("ENR", "ENR"),
        "choice.enr_modified": ("Modified ENR", "ENR modifikasi"),
        "choice.cpt_combined": ("Combined CPT methods", "Gabungan metode CPT"),
        "choice.lcpc": ("LCPC", "LCPC"),
        "choice.aoki": ("Aoki and De Alencar", "Aoki dan De Alencar"),
        "choice.schmertmann": ("Schmertmann and Nottingham", "Schmertmann dan Nottingham"),
        "choice.direct": ("Direct sondir formula", "Rumus langsung sondir"),
        "choice.meyerhof": ("Meyerhof", "Meyerhof"),
        "choice.decourt": ("Décourt", "Décourt"),
        "choice.spt_combined": ("Combined SPT methods", "Gabungan metode SPT"),
        "choice.oneill": ("O'Neill and Reese", "O'Neill dan Reese"),
        "choice.alpha_beta": ("α and β", "α dan β"),
    }
)
