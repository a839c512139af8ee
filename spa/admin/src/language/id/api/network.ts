export const network = {
  'There is no router "<id>"': 'Router "<id>" tidak ada',
  "There can be at most <#most> routers": "Jumlah router maksimal <#most>",
  'The router "<name>" is not registered, so Lango sends it nothing':
    'Router "<name>" belum terdaftar, jadi Lango tidak mengirim apa pun kepadanya',
  "The router is not registered, so Lango sends it nothing.":
    "Router ini belum terdaftar, jadi Lango tidak mengirim apa pun kepadanya.",
  'The router "<id>" has the same key. If this one is its copy, remove its interface lango-hub and set it up again':
    'Router "<id>" punya kunci yang sama. Jika ini salinannya, hapus interface lango-hub di router ini lalu siapkan ulang',
  'The router "<id>" has the same identity and address, so Lango could not tell them apart. Give this one another name under System, Identity, and enter that':
    'Router "<id>" punya identitas dan alamat yang sama, sehingga Lango tidak bisa membedakannya. Beri router ini nama lain di System, Identity, lalu masukkan nama itu',
  "Register a router first: FreeRADIUS answers no other address":
    "Daftarkan router dahulu: FreeRADIUS tidak menjawab alamat lain",
  'names "<id>", which is not a registered router': 'menyebut "<id>", yang bukan router terdaftar',
  "This router does not dial the hub": "Router ini tidak menghubungi hub",
  "must be left out for a router that dials the hub, which gives it one":
    "harus dikosongkan untuk router yang menghubungi hub, karena hub yang memberinya",
  "must be left out for a router that dials the hub": "harus dikosongkan untuk router yang menghubungi hub",
  "must be left out for a Linux router, whose agent calls Lango":
    "harus dikosongkan untuk router Linux, karena agennya yang menghubungi Lango",
  "needs tls to be true": "memerlukan TLS yang aktif",
  "must be a certificate's SHA-256 fingerprint: 64 hex digits":
    "harus berupa sidik jari SHA-256 sertifikat: 64 digit heksadesimal",
  "must be a host such as 10.5.50.1 or wifi.isp.example": "harus berupa host seperti 10.5.50.1 atau wifi.isp.example",
  "must be at most <#most> hosts": "maksimal <#most> host",
  "must be at most 48 plain characters without spaces, for pppd": "maksimal 48 karakter biasa tanpa spasi, untuk pppd",
  "must be a WireGuard public key: 44 characters, of which the last is =":
    "harus berupa kunci publik WireGuard: 44 karakter yang diakhiri =",
  "must lie outside the isolation network <network>, and <range> does not":
    "harus berada di luar jaringan isolir <network>, sedangkan <range> tidak",
  "must lie outside the isolation network <network>": "harus berada di luar jaringan isolir <network>",
  "must be a /27 or smaller. Put a larger one behind commandAddress":
    "harus /27 atau lebih kecil. Tempatkan jaringan yang lebih besar di balik alamat asal perintah",
  "cannot be set together with commandAddress": "tidak bisa diisi bersama alamat asal perintah",
  "needs commandNetwork, which is its far end": "memerlukan jaringan asal perintah, yang menjadi ujung seberangnya",
  "must be at least twice interimIntervalSeconds, or live sessions would be closed":
    "minimal dua kali selang laporan pemakaian, agar sesi yang aktif tidak ikut ditutup",
  "must be the id of a router": "harus berupa ID router",
  "must differ from firstPeer": "harus berbeda dari alamat luar yang pertama",
  "Routers <one> and <other> are both at <address>, so they need the same RADIUS secret":
    "Router <one> dan <other> sama-sama beralamat <address>, jadi secret RADIUS-nya harus sama",
  "must be a path of letters, digits, dots, dashes and underscores":
    "harus berupa path dari huruf, angka, titik, tanda hubung, dan garis bawah",
  "must be like https://lango.example.com; http is for loopback only":
    "harus seperti https://lango.example.com; http hanya untuk loopback",
  "must differ from authPort": "harus berbeda dari port autentikasi",
  "The router did not confirm this command.": "Router tidak mengonfirmasi perintah ini.",
  'There is no failed command "<id>"': 'Perintah gagal "<id>" tidak ada',
  "The test is still waiting in the queue. Its outcome will show in the router's health":
    "Pengujian masih menunggu di antrean. Hasilnya akan tampil di kondisi router",
  "This router dials the hub, which has not been started yet": "Router ini menghubungi hub, yang belum dijalankan",
  "must be 1 to 15 letters, digits, dots, dashes or underscores, such as eth1":
    "harus 1 sampai 15 huruf, angka, titik, tanda hubung, atau garis bawah, seperti eth1",
  "must be between a /16 and a /30": "harus antara /16 dan /30",
  "The script for accel-ppp sets up no tunnel. Register the router by its address":
    "Skrip accel-ppp tidak menyiapkan tunnel. Daftarkan router dengan alamatnya",
  "Say in the settings where routers reach FreeRADIUS first":
    "Isi dahulu di Pengaturan alamat FreeRADIUS yang dijangkau router",
  "accel-ppp needs an isolation network between a /16 and a /30, and <network> is not":
    "accel-ppp memerlukan jaringan isolir antara /16 dan /30, sedangkan <network> bukan",
  "accel-ppp's configuration cannot hold a comma in <+field>. Change it first":
    "Konfigurasi accel-ppp tidak bisa memuat koma di <+field>. Ubah dahulu",
  'In accel-ppp\'s configuration, <+field> cannot start with a space or "${", nor end with a space or "{". Change it first':
    'Dalam konfigurasi accel-ppp, <+field> tidak boleh diawali spasi atau "${", maupun diakhiri spasi atau "{". Ubah dahulu',
  "is used or has expired. Make new lines to paste in the admin":
    "sudah dipakai atau kedaluwarsa. Buat baris baru untuk ditempel di admin",
  "must be 6 or 7": "harus 6 atau 7",
  'Scripts are for RouterOS, and the router "<id>" is of another kind':
    'Skrip hanya untuk RouterOS, sedangkan router "<id>" dari jenis lain',
  "Set publicUrl in the settings first: routers send subscribers there":
    "Isi dahulu Alamat publik di Pengaturan: router mengarahkan pelanggan ke sana",
  "A router fetches its script only over HTTPS, which Lango's address lacks. Import the file instead":
    "Router hanya mengambil skripnya lewat HTTPS, sedangkan alamat Lango belum HTTPS. Impor saja berkasnya",
  "<network> has no room for a gateway and a pool: use /30 or wider":
    "<network> terlalu sempit untuk gateway dan pool: pakai /30 atau lebih lebar",
  "This machine's token is not in force. Pair it again": "Token mesin ini tidak berlaku. Pasangkan lagi",
  'This is the agent of the router "<id>". Set that router up': 'Ini agen router "<id>". Siapkan router itu',
  'This is the agent of the router "<id>". Edit that instead': 'Ini agen router "<id>". Ubah router itu saja',
  "Another machine is paired only over HTTPS, which Lango's address lacks":
    "Mesin lain hanya bisa dipasangkan lewat HTTPS, sedangkan alamat Lango belum HTTPS",
  "This token is not that of a router whose kind is linux": "Token ini bukan milik router berjenis Linux",
  'The site "<name>" has no address yet. Start lango site there, with radius-listen set':
    'Situs "<name>" belum punya alamat. Jalankan lango site di sana, dengan radius-listen terisi',
  "<+machine> is not paired.": "<+machine> belum dipasangkan.",
  "<+machine> does not answer. Check that it runs, and that it reaches the internet.":
    "<+machine> tidak menjawab. Pastikan ia berjalan dan tersambung ke internet.",
  "must be a host name or an IPv4 address alone, such as hub.isp.example":
    "harus berupa nama host atau alamat IPv4 saja, seperti hub.isp.example",
  "The router's agent is not installed yet.": "Agen router ini belum dipasang.",
  'There is no site "<id>"': 'Situs "<id>" tidak ada',
  "must be the id of a site": "harus berupa ID situs",
  "There can be at most <#most> sites and Linux routers together":
    "Jumlah situs dan router Linux seluruhnya maksimal <#most>",
  'There is one hub, and the site "<name>" runs it': 'Hub hanya ada satu, dan situs "<name>" sudah menjalankannya',
  "is used or has expired. Make a new command in the admin":
    "sudah dipakai atau kedaluwarsa. Buat perintah baru di admin",
  'The router "<id>" is at this site. Move it first': 'Router "<id>" ada di situs ini. Pindahkan dahulu',
  "The site's Lango is too old for this. Upgrade it.": "Lango di situs ini terlalu lama untuk ini. Perbarui dahulu.",
  "The agent could not end a link: <+cause>": "Agen tidak bisa memutus sebuah koneksi: <+cause>",
  "The agent could not apply a policy: <+cause>": "Agen tidak bisa menerapkan sebuah aturan: <+cause>",
  "pppd has no such request.": "pppd tidak mengenal permintaan ini.",
  "Lango already has <#count> API sessions to this router.": "Lango sudah punya <#count> sesi API ke router ini.",
  "The router refused <+request>: <+cause>.": "Router menolak <+request>: <+cause>.",
  "No answer from <address>. That usually means a wrong secret, a source address that the router does not know, or a wrong port. The router may also be down.":
    "Tidak ada jawaban dari <address>. Biasanya karena secret salah, alamat asal tidak dikenal router, atau port salah. Bisa juga routernya mati.",
  "The answer from <address> was not valid (<cause>). That usually means a wrong secret.":
    "Jawaban dari <address> tidak valid (<cause>). Biasanya karena secret salah.",
  "Nothing could be sent to <address>: <cause>.": "Tidak ada yang bisa dikirim ke <address>: <cause>.",
  "A connection's own hosts cannot be opened, because the router lacks Lango's firewall rules. Import its script.":
    "Host khusus sambungan tidak bisa dibuka, karena router belum punya aturan firewall Lango. Impor skripnya.",
  "The API at <address> showed the certificate <fingerprint>, not the pinned one. If you replaced it, set api.fingerprint to the new one.":
    "API di <address> menunjukkan sertifikat <fingerprint>, bukan yang tersimpan. Jika Anda menggantinya, isi SHA-256 sertifikat dengan yang baru.",
  'The router refused the API login of "<user>" (<cause>). Check the user\'s name, password, group and allowed address.':
    'Router menolak login API "<user>" (<cause>). Periksa nama, kata sandi, grup, dan alamat yang diizinkan untuk pengguna itu.',
  "The API at <address> listed a row of <menu> without a valid id.":
    "API di <address> menampilkan baris <menu> tanpa ID yang valid.",
  "The router refused <command> (<+cause>). The API user's group needs the policies api, read and write.":
    "Router menolak <command> (<+cause>). Grup pengguna API memerlukan policy api, read, dan write.",
  "<+api> did not answer. Check the VPN, the router's firewall and api.tls.":
    "<+api> tidak menjawab. Periksa VPN, firewall router, dan pilihan TLS.",
  "<+api> refused the connection. Check the port under /ip service.":
    "<+api> menolak koneksi. Periksa port di /ip service.",
  "<+api> failed the TLS handshake. The api-ssl service needs a certificate, its own port, and room under max-sessions.":
    "<+api> gagal dalam handshake TLS. Layanan api-ssl memerlukan sertifikat, port sendiri, dan sisa tempat di max-sessions.",
  "<+api> ended the connection: <+cause>.": "<+api> mengakhiri koneksi: <+cause>.",
  "<+api> hung up. Check api.tls, and under /ip service the allowed addresses and max-sessions.":
    "<+api> memutus koneksi. Periksa pilihan TLS, serta alamat yang diizinkan dan max-sessions di /ip service.",
  "<+api> sent <+what>. Check the port and api.tls.": "<+api> mengirim <+what>. Periksa port dan pilihan TLS.",
  "<+api> failed: <cause>.": "<+api> gagal: <cause>.",
};
