export const subscribers = {
  'There is no connection "<login>"': 'Sambungan "<login>" tidak ada',
  'There already is a connection "<login>"': 'Sambungan "<login>" sudah ada',
  'There is no customer "<id>"': 'Pelanggan "<id>" tidak ada',
  'must be an existing customer, and there is no "<id>"': 'harus pelanggan yang sudah ada, dan "<id>" tidak ditemukan',
  "must have a latitude between -90 and 90 and a longitude between -180 and 180":
    "harus punya lintang antara -90 dan 90 serta bujur antara -180 dan 180",
  "must be coordinates such as -6.2, 106.8, or a map link that has them. A short link has none: open it, and copy the coordinates":
    "harus berupa koordinat seperti -6.2, 106.8, atau tautan peta yang memuatnya. Tautan pendek tidak memuatnya: buka tautannya, lalu salin koordinatnya",
  "must each be one name or one IPv4 address, which <host> is not":
    "masing-masing harus satu nama atau satu alamat IPv4, sedangkan <host> bukan",
  "The connection already has <#count> different plans paid ahead":
    "Sambungan ini sudah membayar di muka untuk <#count> paket yang berbeda",
  "The connection is being renamed": "Login sambungan ini sedang diganti",
  "The connection is being renamed again": "Login sambungan ini sedang diganti lagi",
  "A voucher's login is its code, and cannot be changed": "Login voucher adalah kodenya, dan tidak bisa diganti",
  "The rename has begun, and will be finished within a minute":
    "Penggantian login sudah dimulai, dan akan selesai dalam satu menit",
  "The connection's latest change is not filed yet": "Perubahan terakhir sambungan ini belum selesai dicatat",
  'The <+owner> "<name>" has no free address left in <ranges>. Add a range to it, or give this connection a static IP':
    'Tidak ada lagi alamat bebas di <ranges> untuk <+owner> "<name>". Tambahkan rentang, atau beri sambungan ini IP statis',
  '<address> already belongs to "<login>"': '<address> sudah dipakai oleh "<login>"',
  "This connection has no customer": "Sambungan ini tidak punya pelanggan",
  "The email address is verified already": "Alamat email ini sudah terverifikasi",
  "The customer still has connections. Delete them, or take them off the customer, first":
    "Pelanggan ini masih punya sambungan. Hapus sambungannya, atau lepaskan dari pelanggan ini, terlebih dahulu",
  "The customer's balance is <#balance>. Settle it first": "Saldo pelanggan ini <#balance>. Selesaikan dahulu",
  'There is no block of the device "<id>"': 'Tidak ada blokir untuk perangkat "<id>"',
  'There is no live session "<id>"': 'Sesi aktif "<id>" tidak ada',
  'There is no plan "<id>"': 'Paket "<id>" tidak ada',
  'must be an existing plan, and there is no "<id>"': 'harus paket yang sudah ada, dan "<id>" tidak ditemukan',
  "There can be at most <#most> plans": "Jumlah paket maksimal <#most>",
  'The plan "<name>" has no price yet, so it cannot be bought':
    'Paket "<name>" belum punya harga, jadi belum bisa dibeli',
  "need a plan for one device at a time, since two cannot share an address":
    "memerlukan paket untuk satu perangkat saja, karena dua perangkat tidak bisa berbagi alamat",
  "must be an ISO 8601 period such as P1M, P7D or PT24H": "harus berupa periode ISO 8601 seperti P1M, P7D, atau PT24H",
  "must be between one minute and ten years": "harus antara satu menit dan sepuluh tahun",
  "needs a dataLimitBytes after which it applies": "memerlukan kuota data, karena baru berlaku setelah kuota itu habis",
  "must be at most <#most> routers, or none for all": "maksimal <#most> router, atau kosong untuk semua",
  'must be registered routers, and there is no "<id>"': 'harus router yang terdaftar, dan "<id>" tidak ditemukan',
  "must be at least as fast as the plan": "tidak boleh lebih lambat daripada paketnya",
  "Connections or vouchers are still on this plan. Move or delete them first":
    "Masih ada sambungan atau voucher yang memakai paket ini. Pindahkan atau hapus dahulu",
  "must be a voucher's code": "harus berupa kode voucher",
  "must all belong to this batch": "semuanya harus berasal dari batch ini",
  'There is no voucher batch "<id>"': 'Batch voucher "<id>" tidak ada',
  "A voucher cannot top up itself, or a postpaid, suspended or banned connection":
    "Voucher tidak bisa mengisi ulang dirinya sendiri, maupun sambungan yang pascabayar, ditangguhkan, atau ditutup",
  "This voucher is used, revoked or past its date": "Voucher ini sudah dipakai, dicabut, atau kedaluwarsa",
  "This voucher is for another kind of service": "Voucher ini untuk jenis layanan lain",
  "The connection could not take the voucher, which is still unused":
    "Sambungan tidak bisa menerima voucher ini. Vouchernya masih belum terpakai",
  "A voucher's password is its code": "Kata sandi voucher adalah kodenya",
  "must be a hotspot plan that is on sale": "harus paket hotspot yang sedang dijual",
  "and chapId must be octal escapes, as the router gave them":
    "dan chapId harus berupa escape oktal, seperti yang diberikan router",
  "must be a time with its offset, such as 2027-01-10T16:00:00+07:00":
    "harus berupa waktu beserta zonanya, seperti 2027-01-10T16:00:00+07:00",
  "must be left out, since the connection is the new customer's":
    "harus dikosongkan, karena sambungan ini milik pelanggan baru",
  "must be left out. Take a payment afterwards": "harus dikosongkan. Terima pembayarannya sesudah ini",
  "must be a time that has passed": "harus waktu yang sudah lewat",
};
