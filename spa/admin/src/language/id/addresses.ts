export const addresses = {
  "Add a range": "Tambah rentang",
  Addresses: "Alamat",
  "DNS server": "Server DNS",
  "Each new connection of a group gets the lowest free address of its ranges as its static IP. A group's ranges come before the plan's.":
    "Setiap sambungan baru dalam grup mendapat alamat bebas terendah dari rentangnya sebagai IP statis. Rentang grup didahulukan dari rentang paket.",
  "First and last address": "Alamat pertama dan terakhir",
  "Left empty, it comes from the group's or the plan's range, if there is one.":
    "Jika kosong, diambil dari rentang grup atau paket, bila ada.",
  "PPPoE interface": "Antarmuka PPPoE",
  "Range {number}": "Rentang {number}",
  "Remove this range": "Hapus rentang ini",
  "Run “sh {file}” as root on that machine, and restart accel-ppp. Then delete the file, which holds the secret.":
    "Jalankan “sh {file}” sebagai root di mesin itu, lalu mulai ulang accel-ppp. Setelah itu hapus berkasnya, karena berisi secret.",
  "Show the script": "Tampilkan skrip",
  "Static IPs for new connections": "IP statis untuk sambungan baru",
  "Still reachable while isolated": "Tetap bisa dibuka saat diisolir",
  "Subscribers' network": "Jaringan pelanggan",
  "The configuration is checked against accel-ppp's source only. Try it on a spare machine first.":
    "Konfigurasi ini hanya dicocokkan dengan kode sumber accel-ppp. Coba dulu di mesin cadangan.",
  "This connection's own hosts stay closed at these routers: {routers}.":
    "Host khusus sambungan ini tetap tertutup di router berikut: {routers}.",
  "Up to 10 names or IP addresses, one a line. They need a plan that isolates, and Linux (pppd) or a MikroTik with the API.":
    "Hingga 10 nama atau alamat IP, satu per baris. Perlu paket yang mengisolir, serta Linux (pppd) atau MikroTik dengan API.",
  "Up to 10 ranges, one a line. Each new connection gets the lowest free address.":
    "Hingga 10 rentang, satu per baris. Setiap sambungan baru mendapat alamat bebas terendah.",
};
