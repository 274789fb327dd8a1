"""Phrases for prices, bills and the verdict."""

from geotech.records import define

define(
    {
        "costing.one_price": (
            "Give this rate either a lump price or the code of an analysis. A missing price is never taken as zero.",
            "Isikan harga jadi atau kode analisa, salah satu saja. Harga yang kosong tidak pernah dianggap nol.",
        ),
        "costing.circular_analysis": (
            "This analysis refers to itself: {chain}. Replace one of those parts with a basic price.",
            "Analisa ini merujuk dirinya sendiri: {chain}. Ganti salah satu komponennya dengan harga dasar.",
        ),
        "costing.analysis_too_large": (
            "This analysis nests more than {most} others, or its price is absurdly large. Check its parts.",
            "Analisa ini bersarang lebih dari {most} tingkat, atau harganya terlalu besar. Periksa komponennya.",
        ),
        "costing.analysis_unit": (
            "{code} is priced by the {unit}, but this rate is by the {wanted}. Use an analysis in the same unit.",
            "{code} dihargai per {unit}, sedangkan pekerjaan ini per {wanted}. Pakai analisa dengan satuan yang sama.",
        ),
        "costing.no_such_item": (
            "The book has no price with the code '{code}' (nearest: {nearest}). Add it, or correct the code.",
            "Buku harga tidak memiliki kode '{code}' (terdekat: {nearest}). Tambahkan, atau betulkan kodenya.",
        ),
        "costing.missing": (
            'There is no price for "{what}". Add one for that work, by the {units}.',
            'Tidak ada harga untuk "{what}". Tambahkan harga pekerjaan itu, per {units}.',
        ),
        "costing.basis.quoted": ("Price book {book}", "Buku harga {book}"),
        "costing.basis.circular": ("{source}", "{source}"),
        "costing.basis.adapted": ("Adapted from {source}", "Disesuaikan dari {source}"),
        "costing.basis.circular:own": (
            "Coefficients of {source}, at the prices of {book}",
            "Koefisien {source}, dengan harga {book}",
        ),
        "costing.basis.adapted:own": (
            "Coefficients adapted from {source}, at the prices of {book}",
            "Koefisien disesuaikan dari {source}, dengan harga {book}",
        ),
        "prices.unlikely:low": (
            "{what} is priced at Rp{price} per {per}, where Rp{usual:.0f} or more is usual. Check the figure and its "
            "unit.",
            "Harga {what} Rp{price} per {per}, padahal lazimnya Rp{usual:.0f} atau lebih. Periksa angka dan satuannya.",
        ),
        "prices.unlikely:high": (
            "{what} is priced at Rp{price} per {per}, where up to Rp{usual:.0f} is usual. Check the figure and its "
            "unit.",
            "Harga {what} Rp{price} per {per}, padahal lazimnya paling tinggi Rp{usual:.0f}. Periksa angka dan "
            "satuannya.",
        ),
        "costing.basis.market": ("One seller's market price ({book})", "Harga pasar satu penjual ({book})"),
        "costing.basis.assumed": ("Assumed ({book})", "Asumsi ({book})"),
        "costing.origin.option": ("Given for this option", "Diberikan untuk opsi ini"),
        "costing.origin.project": ("Given for the project", "Diberikan untuk proyek"),
        "choice.quoted": ("quoted", "penawaran"),
        "choice.circular": ("from the regulation", "dari peraturan"),
        "choice.adapted": ("adapted from the regulation", "disesuaikan dari peraturan"),
        "choice.market": ("market, indicative", "pasar, indikatif"),
        "choice.assumed": ("assumed", "asumsi"),
        "choice.labour": ("labour", "tenaga kerja"),
        "choice.material": ("material", "bahan"),
        "choice.plant": ("plant", "peralatan"),
        "costing.line": ("{work}: {parts}", "{work}: {parts}"),
        "costing.list": ("{items}", "{items}"),
        "costing.pile_size": ("{cm} cm", "{cm} cm"),
        "costing.fc": ("{mpa: f'c}", "{mpa: f'c}"),
        "costing.fy": ("fy {mpa} MPa", "fy {mpa} MPa"),
        "costing.variant.hand": ("by hand", "manual"),
        "costing.variant.crane": ("mini crane", "bor mini crane"),
        "costing.variant.rig": ("hydraulic rig", "mesin bor hidraulis"),
        "costing.variant.spun": ("spun", "bulat berongga"),
        "costing.variant.square": ("square", "persegi"),
        "costing.variant.hammer": ("hammer", "palu pancang"),
        "costing.variant.jack": ("jack-in", "tekan hidraulis"),
        "costing.variant.bitumen": ("bitumen", "bitumen"),
        "costing.variant.sleeve": ("permanent sleeve", "selubung permanen"),
        "costing.variant.excavator": ("excavator", "ekskavator"),
        "costing.unit.m": ("m", "m"),
        "costing.unit.m2": ("m²", "m²"),
        "costing.unit.m3": ("m³", "m³"),
        "costing.unit.kg": ("kg", "kg"),
        "costing.unit.each": ("each", "buah"),
        "costing.unit.ls": ("ls", "ls"),
        "costing.kind.raft": ("Raft", "Fondasi rakit"),
        "costing.kind.strauss": ("Strauss piles", "Tiang strauss"),
        "costing.kind.bored_pile": ("Bored piles", "Tiang bor"),
        "costing.kind.driven_pile": ("Driven piles", "Tiang pancang"),
        "costing.kind.footings": ("Pad footings", "Fondasi telapak"),
        "costing.kind.piled_raft": ("Piled raft", "Rakit bertiang"),
        "costing.division.preparation": ("Preparation", "Pekerjaan persiapan"),
        "costing.division.earthworks": ("Earthworks", "Pekerjaan tanah"),
        "costing.division.piles": ("Piling", "Pekerjaan tiang"),
        "costing.division.concrete": ("Foundation concrete", "Pekerjaan beton fondasi"),
        "costing.division.basement": ("Basement", "Pekerjaan basemen"),
        "costing.division.floor": ("Ground slab", "Pekerjaan pelat lantai dasar"),
        "costing.quantity": ("Quantity", "Volume"),
        "costing.unit_price": ("Unit price", "Harga satuan"),
        "costing.amount": ("Amount", "Jumlah"),
        "costing.direct_cost": ("Direct cost", "Biaya langsung"),
        "costing.overhead": ("Overhead and profit", "Overhead dan keuntungan"),
        "costing.tax": ("Tax (PPN)", "PPN"),
        "costing.total_cost": ("Total cost", "Biaya total"),
        "costing.option": ("Option", "Opsi"),
        "costing.rank": ("Rank", "Urutan"),
        "costing.own_prices": ("At its own prices", "Dengan harga sendiri"),
        "costing.common_prices": ("At common prices", "Dengan harga seragam"),
        "costing.gives": ("What else it gives", "Manfaat lain"),
        "costing.like_for_like": ("Like for like", "Perbandingan setara"),
        "costing.like_for_like:note": (
            "Totals of the options that pass, with overhead and tax. Common prices are the project's, on the same "
            "designs.",
            "Total opsi yang memenuhi, termasuk overhead dan pajak. Harga seragam adalah harga proyek, pada desain "
            "yang sama.",
        ),
        "costing.cost_of_a_bay": (
            "Each bay gained costs Rp{cost:.0f} over {name}.",
            "Dibanding {name}, tambahan biayanya Rp{cost:.0f} per petak parkir.",
        ),
        "costing.days_and_carbon": (
            "Days on site and embodied carbon come from assumed rates in the price book. One work follows another, "
            "and curing and waiting are not counted. Crews on each work: {crews}.",
            "Lama pekerjaan dan karbon tertanam dihitung dari angka asumsi dalam buku harga. Pekerjaan berurutan, "
            "masing-masing dengan {crews} regu; perawatan beton dan waktu tunggu tidak dihitung.",
        ),
        "costing.unbuildable": ("It cannot be built here.", "Tidak dapat dibangun di sini."),
        "check.stability.buildable": ("Can be built", "Dapat dibangun"),
        "costing.fails": (
            "{check} ({where}): {demand: *} against a capacity of {capacity: *}.",
            "{check} ({where}): {demand: *} terhadap kapasitas {capacity: *}.",
        ),
        "costing.fails:limit": (
            "{check} ({where}): {demand: *} against a limit of {capacity: *}.",
            "{check} ({where}): {demand: *} terhadap batas {capacity: *}.",
        ),
        "costing.fails:remark": ("{check}: {remark}", "{check}: {remark}"),
        "costing.fails:also": ("{reason} Also failing: {others}.", "{reason} Juga tidak memenuhi: {others}."),
        "costing.verdict.build": (
            "Build {name}, for Rp{total:.0f} with overhead and tax.",
            "Disarankan {name}, dengan biaya Rp{total:.0f} termasuk overhead dan pajak.",
        ),
        "costing.verdict.cheapest": (
            "It is the cheapest option that passes every check. The next, {name}, costs Rp{gap:.0f} ({percent:.0f}%) "
            "more.",
            "Ini opsi termurah yang memenuhi semua pemeriksaan. Opsi berikutnya, {name}, lebih mahal Rp{gap:.0f} "
            "({percent:.0f}%).",
        ),
        "costing.verdict.close": (
            "It is a close call: the next that passes, {name}, costs only Rp{gap:.0f} ({percent:.1f}%) more. Get "
            "quotations for both.",
            "Selisihnya tipis: {name} juga memenuhi, dan hanya lebih mahal Rp{gap:.0f} ({percent:.1f}%). Mintalah "
            "penawaran untuk keduanya.",
        ),
        "costing.verdict.only": (
            "It is the only option that passes every check.",
            "Ini satu-satunya opsi yang memenuhi semua pemeriksaan.",
        ),
        "costing.verdict.alone": (
            "It passes every check. No other option was compared.",
            "Opsi ini memenuhi semua pemeriksaan. Tidak ada opsi lain yang dibandingkan.",
        ),
        "costing.verdict.settles": (
            "It settles about {settlement:.0f} mm in the long term, against a limit of {limit} mm.",
            "Penurunan jangka panjangnya sekitar {settlement:.0f} mm, dengan batas {limit} mm.",
        ),
        "costing.verdict.turns": (
            "At common prices the answer turns: {name} would be Rp{gap:.0f} cheaper.",
            "Dengan harga seragam hasilnya berbalik: {name} lebih murah Rp{gap:.0f}.",
        ),
        "costing.verdict.fails": ("{name} did not pass. {reason}", "{name} tidak memenuhi. {reason}"),
        "costing.verdict.none": (
            "No option passes every check, so none is recommended.",
            "Tidak ada opsi yang memenuhi semua pemeriksaan, sehingga tidak ada yang direkomendasikan.",
        ),
        "costing.cure.settlement": (
            "Against settlement: found deeper, replace or improve the soft soil, or lighten the building.",
            "Untuk penurunan: perdalam fondasi, ganti atau perbaiki tanah lunak, atau ringankan bangunan.",
        ),
        "costing.cure.bearing": (
            "Against bearing failure: widen or deepen the base, or use piles that reach firm ground.",
            "Untuk daya dukung: perlebar atau perdalam dasar fondasi, atau pakai tiang yang mencapai tanah keras.",
        ),
        "costing.cure.pile": (
            "For piles: investigate deeper so that longer ones can be designed, or allow larger ones.",
            "Untuk tiang: perdalam penyelidikan tanah agar tiang lebih panjang dapat dirancang, atau perbesar "
            "tiangnya.",
        ),
        "costing.cure.stability": (
            "Try the other kinds, and investigate down to firm ground.",
            "Coba jenis fondasi lain, dan selidiki tanah sampai lapisan keras.",
        ),
        "costing.cure.concrete": (
            "The concrete fails, not the ground: allow a thicker section, more bars or stronger concrete.",
            "Yang tidak memenuhi adalah betonnya: pertebal penampang, tambah tulangan, atau naikkan mutu beton.",
        ),
        "costing.difference": (
            "{work} at Rp{own:.0f}/{own_unit} against Rp{common:.0f}/{common_unit}",
            "{work} Rp{own:.0f}/{own_unit} dibanding Rp{common:.0f}/{common_unit}",
        ),
        "prices.not_like_for_like": (
            "The prices are not like for like. At the common prices, {name} would cost Rp{worth:.0f} more, before "
            "overhead and tax. It has its own prices: {differences}.",
            "Harganya tidak setara. Dengan harga seragam, {name} lebih mahal Rp{worth:.0f}, sebelum overhead dan "
            "pajak. Opsi ini memakai harga sendiri: {differences}.",
        ),
        "prices.not_like_for_like:dearer": (
            "The prices are not like for like. At the common prices, {name} would cost Rp{worth:.0f} less, before "
            "overhead and tax. It has its own prices: {differences}.",
            "Harganya tidak setara. Dengan harga seragam, {name} lebih murah Rp{worth:.0f}, sebelum overhead dan "
            "pajak. Opsi ini memakai harga sendiri: {differences}.",
        ),
        "options.not_like_for_like": (
            "Only some options include a basement ({names}), so the costs do not buy the same building.",
            "Hanya sebagian opsi yang mencakup basemen ({names}), sehingga biayanya bukan untuk bangunan yang sama.",
        ),
        "prices.zero": (
            "These works are priced at zero, as given: {works}.",
            "Pekerjaan berikut berharga nol, sesuai masukan: {works}.",
        ),
        "prices.fallback": (
            "The project has no price for some lines of these works, so the price book's is used: {works}.",
            "Proyek tidak memiliki harga untuk sebagian baris pekerjaan berikut, sehingga dipakai buku harga: {works}.",
        ),
        "prices.indicative": (
            "{percent:.0f}% of the cost of {name} rests on indicative or assumed prices. Confirm them by quotation.",
            "{percent:.0f}% biaya {name} memakai harga indikatif atau asumsi. Pastikan dengan penawaran.",
        ),
        "method.cost.bill": ("Bill of quantities", "Rencana anggaran biaya"),
        "method.cost.bill:scope": (
            "Quantities times unit prices, then overhead, then tax on both.",
            "Volume kali harga satuan, lalu overhead, lalu pajak atas keduanya.",
        ),
        "costing.fails:site": ("{what} {cure}", "{what} {cure}"),
        "costing.fails.settlement.liquefaction": (
            "After an earthquake, the liquefied ground below would take it down by {demand:.0f} mm, against a limit "
            "of {capacity:.0f} mm.",
            "Setelah gempa, tanah terlikuefaksi di bawahnya menurunkannya {demand:.0f} mm, dengan batas "
            "{capacity:.0f} mm.",
        ),
        "costing.fails.settlement.floor": (
            "The ground floor would settle by {demand:.0f} mm, against a limit of {capacity:.0f} mm.",
            "Lantai dasar akan turun {demand:.0f} mm, dengan batas {capacity:.0f} mm.",
        ),
        "costing.fails.stability.peat": (
            "It bears on {demand:.1f} m of peat.",
            "Fondasi menumpu pada gambut setebal {demand:.1f} m.",
        ),
        "costing.fails.stability.expansive": (
            "It is founded at {capacity} m, in expansive clay that swells down to {demand} m.",
            "Dasarnya di {capacity} m, dalam lempung ekspansif yang mengembang hingga {demand} m.",
        ),
        "costing.fails.stability.investigation": (
            "It stands at {demand} m, but the investigation shows the ground under it only to {capacity} m.",
            "Fondasi menumpu di {demand} m, padahal penyelidikan hanya mendukung kedalaman hingga {capacity} m.",
        ),
        "costing.cure.site": (
            "The site itself is at fault: try piles that go through the bad ground, or improve it. An engineer who "
            "has other evidence may waive that check, with a reason.",
            "Masalahnya ada pada lokasi: coba tiang yang menembus tanah buruk, atau perbaiki tanahnya. Perencana yang "
            "memiliki bukti lain dapat mengecualikan pemeriksaan itu, dengan alasan.",
        ),
        "costing.verdict.build:conditions": (
            "Build {name}, for Rp{total:.0f} with overhead and tax, once its conditions are confirmed.",
            "Disarankan {name}, dengan biaya Rp{total:.0f} termasuk overhead dan pajak, setelah syarat-syaratnya "
            "dipastikan.",
        ),
        "costing.verdict.decided": (
            "This is the engineer's decision. The cheapest option that passes is {name}, at Rp{total:.0f}, which is "
            "Rp{gap:.0f} less.",
            "Ini keputusan perencana. Opsi termurah yang memenuhi adalah {name}, seharga Rp{total:.0f}, lebih murah "
            "Rp{gap:.0f}.",
        ),
        "costing.verdict.cheapest:waived": (
            "It is the cheapest option that passes, with a check waived. The next, {name}, costs Rp{gap:.0f} "
            "({percent:.0f}%) more.",
            "Ini opsi termurah yang memenuhi, dengan pemeriksaan yang dikecualikan. Berikutnya, {name}, lebih mahal "
            "Rp{gap:.0f} ({percent:.0f}%).",
        ),
        "costing.verdict.only:waived": (
            "It is the only option that passes, and does so only with a check waived.",
            "Ini satu-satunya opsi yang memenuhi, dan hanya karena ada pemeriksaan yang dikecualikan.",
        ),
        "costing.verdict.alone:waived": (
            "It passes only with a check waived. No other option was compared.",
            "Opsi ini memenuhi hanya karena ada pemeriksaan yang dikecualikan. Tidak ada opsi lain yang dibandingkan.",
        ),
        "costing.decision": (
            "The engineer recommends {name}. Reason: {reason}",
            "Perencana merekomendasikan {name}. Alasan: {reason}",
        ),
        "costing.decision_fails": (
            "'{name}' does not pass, so it cannot be recommended. {reason} Decide on one that passes ({names}), or "
            "remove the decision.",
            "'{name}' tidak memenuhi, sehingga tidak dapat direkomendasikan. {reason} Pilih opsi yang memenuhi "
            "({names}), atau hapus keputusan ini.",
        ),
        "costing.decision_fails:none": (
            "'{name}' does not pass, so it cannot be recommended. {reason} No option passes: remove the decision.",
            "'{name}' tidak memenuhi, sehingga tidak dapat direkomendasikan. {reason} Tidak ada opsi yang memenuhi: "
            "hapus keputusan ini.",
        ),
        "costing.fails:slope": (
            "{check} ({where}): 1/{demand:.0f} against a limit of 1/{capacity:.0f}.",
            "{check} ({where}): 1/{demand:.0f} terhadap batas 1/{capacity:.0f}.",
        ),
        "costing.waiver:fault": (
            "The engineer waives the failed check “{check}” for {names}. {fault} Reason: {reason}",
            "Perencana mengecualikan pemeriksaan “{check}” yang tidak memenuhi pada {names}. {fault} Alasan: {reason}",
        ),
        "costing.verdict.decided:no_dearer": (
            "This is the engineer's decision. The cheapest of the ranked options is {name}, at Rp{total:.0f}.",
            "Ini keputusan perencana. Opsi termurah yang diurutkan adalah {name}, seharga Rp{total:.0f}.",
        ),
        "costing.pin": ("{what} {values: *}", "{what} {values: *}"),
        "costing.pin:among": ("{what} among {values: *}", "{what} di antara {values: *}"),
        "costing.pin:choice": ("{what}: {value}", "{what}: {value}"),
        "costing.pin:drawn": ("{what} as given", "{what} sesuai masukan"),
        "costing.pin:part": ("{part}: {pin}", "{part}: {pin}"),
        "costing.pins_of": ("{name} ({pins})", "{name} ({pins})"),
        "costing.verdict.pinned": (
            "Some dimensions were pinned, not sized, and an option may do better without its pins: {options}.",
            "Sebagian dimensi dikunci, bukan dirancang, dan suatu opsi dapat lebih baik jika kuncinya dilepas: "
            "{options}.",
        ),
        "costing.cure.pins": (
            "First release the pinned dimensions, which the search could not change: {options}.",
            "Pertama, lepaskan dimensi yang dikunci, yang tidak dapat diubah oleh perancangan: {options}.",
        ),
    }
)
