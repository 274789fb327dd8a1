"""Phrases for bad input and failed solves."""

from geotech.records.messages import define

define(
    {
        "word.yes": ("yes", "ya"),
        "word.bilingual": ("{en}", "{id}"),
        "word.no": ("no", "tidak"),
        "input.more": ("… and {count} more.", "… dan {count} lagi."),
        "input.missing": ("This is required. Fill it in.", "Wajib diisi. Isikan nilainya."),
        "input.missing_key": ("The key {key} is required. Add it.", "Kunci {key} wajib ada. Tambahkan."),
        "input.empty": ("This is empty. Type a name.", "Masih kosong. Ketikkan nama."),
        "input.control": (
            "The text holds a line break or a control character. Remove it.",
            "Teks memuat pindah baris atau karakter kendali. Hapus karakter itu.",
        ),
        "input.not_number": (
            "{value} is not a number. Give one number, without quotes or a unit.",
            "{value} bukan angka. Isikan satu angka, tanpa tanda kutip atau satuan.",
        ),
        "input.not_finite": (
            "NaN and infinity cannot be used. Give a finite number.",
            "NaN dan tak hingga tidak dapat dipakai. Isikan angka berhingga.",
        ),
        "input.not_whole": ("Give a whole number.", "Isikan bilangan bulat."),
        "input.not_text": ("Give plain text, in quotes.", "Isikan teks biasa, dalam tanda kutip."),
        "input.not_list": ("Give a list, in [square brackets].", "Isikan daftar, dalam [kurung siku]."),
        "input.not_object": (
            "Give an object of keys and values, in {{braces}}.",
            "Isikan objek berisi kunci dan nilai, dalam {{kurung kurawal}}.",
        ),
        "input.not_boolean": ("Give true or false.", "Isikan true atau false."),
        "input.invalid": (
            "{value} cannot be used here. See the manual for what this takes.",
            "{value} tidak dapat dipakai di sini. Lihat panduan untuk isian yang benar.",
        ),
        "input.range": (
            "{value} is outside the range {low} to {high}. {hint}",
            "{value} berada di luar rentang {low} sampai {high}. {hint}",
        ),
        "input.check_unit": ("Check the value and its unit.", "Periksa nilai dan satuannya."),
        "input.candidates": (
            "The list has {count} {count:value|values}. Give 1 to {most}.",
            "Daftar berisi {count} nilai. Isikan 1 sampai {most} nilai.",
        ),
        "input.choice": ("{value} is not known. Use one of: {allowed}.", "{value} tidak dikenal. Pilih: {allowed}."),
        "input.unknown_key": (
            "The key '{key}' is not known. Did you mean '{nearest}'?",
            "Kunci '{key}' tidak dikenal. Apakah maksud Anda '{nearest}'?",
        ),
        "input.unknown_key:far": (
            "The key '{key}' is not known. Remove it, or use one of: {known}.",
            "Kunci '{key}' tidak dikenal. Hapus, atau pakai salah satu dari: {known}.",
        ),
        "input.too_few": ("There are too few entries. Give at least {least}.", "Isian kurang. Isikan minimal {least}."),
        "input.too_many": ("This is too long. The limit is {most}.", "Terlalu panjang. Batasnya {most}."),
        "input.duplicate_name": (
            "The name '{name}' is used twice. Give each its own name.",
            "Nama '{name}' dipakai dua kali. Beri nama yang berbeda.",
        ),
        "solve.not_finite": (
            "'{what}' has no finite value for these inputs. Check their sizes and units.",
            "'{what}' tidak bernilai hingga untuk masukan ini. Periksa besar dan satuannya.",
        ),
        "method.unknown": (
            "There is no method '{name}'. Did you mean '{nearest}'?",
            "Tidak ada metode '{name}'. Apakah maksud Anda '{nearest}'?",
        ),
    }
)
