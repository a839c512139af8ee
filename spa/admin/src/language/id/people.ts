export const people = {
  "Street address": "Alamat",
  Area: "Wilayah",
  "All areas": "Semua wilayah",
  "A village, an estate or a collector's round.": "Desa, perumahan, atau rute penagih.",
  Notes: "Catatan",
  "Only staff see them.": "Hanya staf yang melihatnya.",
  Location: "Lokasi",
  "Paste a map link or coordinates": "Tempel tautan peta atau koordinat",
  "Use this phone's location": "Pakai lokasi ponsel ini",
  "Accurate to about {metres} m.": "Akurat sekitar {metres} m.",
  "A phone gives its location only to an HTTPS address. Paste a map link.":
    "Ponsel hanya memberikan lokasinya ke alamat HTTPS. Tempel tautan peta.",
  "Allow this site to use the location in your browser's settings, or paste a map link.":
    "Izinkan situs ini memakai lokasi di pengaturan peramban, atau tempel tautan peta.",
  "The phone could not find its location. Try again outdoors, or paste a map link.":
    "Ponsel tidak menemukan lokasinya. Coba lagi di luar ruangan, atau tempel tautan peta.",
  Call: "Telepon",
  Map: "Peta",
  "Without a location": "Tanpa lokasi",
  "This number is already on file": "Nomor ini sudah terdaftar",
  "It is the same person": "Ini orang yang sama",
  "Choose from the list, or empty this field.": "Pilih dari daftar, atau kosongkan kolom ini.",
  "Add as a new customer": "Tambahkan sebagai pelanggan baru",
  "No connection": "Belum ada sambungan",
  "{count} of {all} cut off": "{count} dari {all} terputus",
  "Add subscriber": "Tambah pelanggan",
  "First payment": "Pembayaran pertama",
  "For the installer": "Untuk teknisi pemasang",
  "Send by WhatsApp": "Kirim lewat WhatsApp",
  "Open the connection": "Buka sambungan",
  "Added, but the payment was not confirmed": "Sudah ditambahkan, tetapi pembayarannya belum terkonfirmasi",
  "Open the connection, and check its payments before you take it again.":
    "Buka sambungannya dan periksa pembayarannya sebelum mencatat lagi.",
  "Added, and paid until {time}.": "Sudah ditambahkan, lunas sampai {time}.",
  "Added. The line has no paid time until you take a payment.":
    "Sudah ditambahkan. Sambungan belum punya masa aktif sampai Anda menerima pembayaran.",
  "Who had this address?": "Siapa pemakai IP ini?",
  "The audit log records each look-up.": "Setiap pencarian dicatat di log audit.",
  "Look up": "Cari",
  "Date and time": "Tanggal dan jam",
  "That of whoever asks. Abuse reports are often in UTC.":
    "Zona waktu pihak yang bertanya. Laporan penyalahgunaan sering memakai UTC.",
  "Older sessions are still being read, so someone may be missing. Ask again later.":
    "Sesi lama masih dibaca, jadi mungkin ada yang belum tampil. Cari lagi nanti.",
  "There are several candidates. Compare their routers and times before you name anyone.":
    "Ada beberapa kemungkinan. Bandingkan router dan waktunya sebelum menyebut nama.",
  "{ip} at {time}": "{ip} pada {time}",
  "Nobody is on record for {ip} at {time}": "Tidak ada catatan pemakai {ip} pada {time}",
  "Sessions are kept for 400 days. If a router shares this address by NAT, look up the inner address from its own log.":
    "Sesi disimpan 400 hari. Jika router membagi alamat ini lewat NAT, cari alamat dalamnya dari log router itu.",
  "Others who had it around that time": "Pemakai lain di sekitar waktu itu",
  "No customer on record": "Tidak ada pelanggan tercatat",
  "Worked out from the audit log": "Disimpulkan dari log audit",
  "Lango no longer has this connection": "Sambungan ini sudah tidak ada di Lango",
  "Then {login}": "Saat itu {login}",
  Evidence: "Bukti",
  "Reported by the router": "Dilaporkan router",
  "Not certain": "Belum pasti",
  "The router's records do not cover that moment.": "Catatan router tidak mencakup saat itu.",
  "After an upgrade or a restore, enters older records into the newer lists.":
    "Setelah pembaruan atau pemulihan, memasukkan catatan lama ke daftar yang lebih baru.",
};
