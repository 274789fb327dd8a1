"""What the report says of spectra, envelopes and combinations that were dropped."""

from geotech.records import define

define({
    "choice.static": ("static, with its signs", "statik, bertanda"),
    "choice.steps": ("the largest of its steps", "terbesar dari langkah-langkahnya"),
    "choice.spectrum": ("response spectrum", "respons spektrum"),
    "choice.envelope": ("envelope", "selubung"),
    "loads.unsigned": (
        "These cases come from a response spectrum or an envelope, and have no signs: {cases}. They are applied with "
        "the worst signs that could act together (#1, #2, …): each shear adds to its moment, each axial force acts "
        "up and down, and the axial forces overturn the building rather than all push down.",
        "Kasus berikut berasal dari respons spektrum atau selubung, sehingga tidak bertanda: {cases}. Gayanya diberi "
        "tanda terburuk yang mungkin bekerja serentak (#1, #2, …): tiap geser menambah momennya, tiap gaya aksial "
        "bekerja ke atas dan ke bawah, dan gaya aksial mengguling gedung, bukan menekan semuanya.",
    ),
    "loads.unsigned:envelope": (
        "These combinations are envelopes, whose largest and smallest forces do not act at once and have lost their "
        "signs: {cases}. They are applied in the worst patterns within their bounds (#1, #2, …): each shear adds to "
        "its moment, with the largest and with the smallest axial force.",
        "Kombinasi berikut berupa selubung, yang gaya terbesar dan terkecilnya tidak bekerja serentak dan kehilangan "
        "tandanya: {cases}. Gayanya disusun dalam pola terburuk di dalam batasnya (#1, #2, …): tiap geser menambah "
        "momennya, bersama gaya aksial terbesar maupun terkecil.",
    ),
    "loads.one_side": (
        "Only one side of the envelope is given for: {cases}. The least axial forces, which govern uplift and "
        "overturning, may be missing. Give both sides, named alike but for (Max) and (Min).",
        "Hanya satu sisi selubung yang diberikan untuk: {cases}. Gaya aksial terkecil, yang menentukan cabut dan "
        "guling, mungkin tidak ada. Berikan kedua sisi dengan nama sama, berakhiran (Max) dan (Min).",
    ),
    "loads.steps_enveloped": (
        "These cases had several steps, such as accidental eccentricities: {cases}. Each force is the largest of "
        "the steps.",
        "Kasus berikut memiliki beberapa langkah, misalnya eksentrisitas tak terduga: {cases}. Tiap gaya diambil "
        "yang terbesar dari langkah-langkahnya.",
    ),
    "loads.enveloped": (
        "These cases give too many combinations to try one by one: {cases}. Their envelope is used, with the worst "
        "signs (#1, #2, …), which errs on the safe side.",
        "Kasus berikut menghasilkan terlalu banyak kombinasi untuk dicoba satu per satu: {cases}. Dipakai "
        "selubungnya dengan tanda terburuk (#1, #2, …), yang berada di sisi aman.",
    ),
    "loads.dropped": (
        "{dropped} of {count} combinations {dropped:is left out, because it is|are left out, because they are} "
        "not the worst for any column, any pair of "
        "neighbours or the whole building.",
        "{dropped} dari {count} kombinasi tidak dipakai, karena bukan yang terburuk bagi kolom mana pun, pasangan "
        "kolom yang berdekatan, maupun seluruh gedung.",
    ),
    "loads.all_down": (
        "In these earthquake cases every column pushes down, which no earthquake along the ground does: {cases}. If "
        "they come from a response spectrum, set their origin to that under Load cases.",
        "Pada kasus gempa berikut semua kolom menekan ke bawah, padahal gempa mendatar tidak demikian: {cases}. Jika "
        "berasal dari respons spektrum, pilih asal itu pada Kasus beban.",
    ),
})  # fmt: skip
