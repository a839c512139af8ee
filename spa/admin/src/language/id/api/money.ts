export const money = {
  'There is no invoice "<id>"': 'Tagihan "<id>" tidak ada',
  'There is no payment "<id>"': 'Pembayaran "<id>" tidak ada',
  'There is no ledger entry "<number>"': 'Transaksi "<number>" tidak ada',
  'There is no order "<id>"': 'Pesanan "<id>" tidak ada',
  "The ledger does not have <operation> yet": "<operation> belum tercatat di mutasi saldo",
  "To customer <id>": "Ke pelanggan <id>",
  "From <login>": "Dari <login>",
  "is not for a top-up": "tidak berlaku untuk isi saldo",
  "An invoice can have at most <#most> one-off charges": "Satu tagihan maksimal berisi <#most> biaya sekali bayar",
  "must be a sum or a percentage, and not both": "harus berupa nominal atau persentase, tidak keduanya",
  "There is nothing to pay": "Tidak ada yang perlu dibayar",
  'must be set up and enabled, and "<gateway>" is not': 'harus sudah disiapkan dan aktif, sedangkan "<gateway>" belum',
  "is not for <provider>, which has no channels": "tidak berlaku untuk <provider>, yang tidak punya pilihan saluran",
  "The same request is under way already": "Permintaan yang sama sedang diproses",
  "It is for no known order": "Pesanannya tidak dikenal",
  "It is for no known account": "Akunnya tidak dikenal",
  "It is not in <currency>": "Mata uangnya bukan <currency>",
  "It may be the money of order <order>, which is credited by itself":
    "Mungkin ini uang pesanan <order>, yang akan dibukukan otomatis",
  "After it was paid: <+cause>": "Setelah dibayar: <+cause>",
  Refunded: "Dana dikembalikan",
  "The refunded payment is not recorded yet": "Pembayaran yang dananya dikembalikan belum tercatat",
  "The checkout was never opened": "Halaman pembayaran tidak pernah dibuka",
  "The connection is postpaid and owes nothing": "Sambungan ini pascabayar dan tidak punya tunggakan",
  "This key was used for entry <#number>, which has another amount":
    "Kunci ini sudah dipakai untuk transaksi <#number>, dengan nominal lain",
  "Reverse the payment <id> instead": "Balikkan saja pembayaran <id>",
  "Void the invoice <id> instead": "Batalkan saja tagihan <id>",
  "This entry cannot be reversed. Make an adjustment instead":
    "Transaksi ini tidak bisa dibalik. Buat penyesuaian saja",
  "This receipt is credited already, for order <order>": "Bukti bayar ini sudah dibukukan, untuk pesanan <order>",
  "This key or reference was used for <id>, which is another payment":
    "Kunci atau referensi ini sudah dipakai untuk pembayaran lain, yaitu <id>",
  "must be cash, bank or a payment provider": "harus tunai, bank, atau penyedia pembayaran",
  "A postpaid connection changes plan by a plan change, not by a payment":
    "Sambungan pascabayar berganti paket lewat Ganti paket, bukan lewat pembayaran",
  "or customer is required, but not both": "atau pelanggan wajib diisi, tetapi tidak keduanya",
  "The payment is credited already. Reverse it first": "Pembayaran ini sudah dibukukan. Balikkan dahulu",
  "The payment was never credited": "Pembayaran ini tidak pernah dibukukan",
  "The payment is reversed, refunded in full, or has had <#most> refunds":
    "Pembayaran ini sudah dibalik, sudah dikembalikan seluruhnya, atau sudah <#most> kali dikembalikan sebagian",
  "must be at most the <#amount> that is left of the payment": "maksimal <#amount>, yaitu sisa pembayaran ini",
  "is only for a payment in another currency": "hanya untuk pembayaran dalam mata uang lain",
  "is required: say what <foreign> <#amount> is worth in <currency>":
    "wajib diisi: sebutkan nilai <foreign> <#amount> dalam <currency>",
  "This billing day falls before the last change of plan. Set it after the next invoice":
    "Tanggal penagihan ini jatuh sebelum pergantian paket terakhir. Atur setelah tagihan berikutnya",
  "A postpaid connection needs a plan whose period is P1M":
    "Sambungan pascabayar memerlukan paket berperiode satu bulan",
  "The balance is too low": "Saldo tidak cukup",
  "It is renewed already, or its balance no longer covers it": "Sudah diperpanjang, atau saldonya tidak cukup lagi",
  "The connection is postpaid now": "Sambungan ini sekarang pascabayar",
  "The paid time cannot be shared out in this plan's periods. Renew with the plan instead, and it starts when the paid time ends":
    "Masa aktifnya tidak bisa dibagi menurut periode paket ini. Perpanjang saja dengan paket ini, yang akan mulai saat masa aktifnya habis",
  "This connection cannot have days on a promise now": "Sambungan ini belum bisa mendapat janji bayar sekarang",
  "More days would not bring this connection online": "Tambahan hari tidak akan membuat sambungan ini online",
  "must, with any earlier promise, be less than one period of the plan":
    "harus kurang dari satu periode paket, termasuk janji bayar sebelumnya",
  "must be for the same service as the connection": "harus untuk layanan yang sama dengan sambungannya",
  "A postpaid connection is paid by its invoices, which the balance covers by itself":
    "Sambungan pascabayar dibayar lewat tagihannya, yang otomatis dilunasi dari saldo",
  "The balance is <#balance>, and the plan costs <#price>": "Saldonya <#balance>, sedangkan harga paketnya <#price>",
  "must be on or after from, and cover at most <#most> days":
    "tidak boleh sebelum tanggal awal, dan mencakup maksimal <#most> hari",
  "must be a JPEG, PNG or WebP of at most 150 KB": "harus berupa JPEG, PNG, atau WebP maksimal 150 KB",
  "Too many transfers are waiting to be checked": "Terlalu banyak transfer yang menunggu dicek",
  'There is no photo "<id>"': 'Foto "<id>" tidak ada',
  "There is nothing to pay by transfer": "Tidak ada yang perlu dibayar lewat transfer",
  "or photo is required": "atau foto wajib diisi",
  'There is no slip "<id>"': 'Bukti transfer "<id>" tidak ada',
  "must be one of the ways to pay": "harus salah satu cara bayar yang tersedia",
};
