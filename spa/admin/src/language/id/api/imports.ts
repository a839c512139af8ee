export const imports = {
  "must be a character set such as UTF-8 or windows-1250": "harus berupa set karakter seperti UTF-8 atau windows-1250",
  "must be a field, a colon, and a header or a number, as in login:2":
    "harus berupa nama data, titik dua, lalu judul atau nomor kolom, seperti login:2",
  "must be dmy or mdy": "harus dmy atau mdy",
  "must be point or comma": "harus point atau comma",
  "must start with one of <fields>": "harus diawali salah satu dari <fields>",
  "must be all, rejected, cutOff or warned": "harus all, rejected, cutOff, atau warned",
  'There is no import "<id>"': 'Impor "<id>" tidak ada',
  'There is no upload "<id>"': 'Unggahan "<id>" tidak ada',
  "The file is empty.": "Berkasnya kosong.",
  "Part <#part> must be <#expected> bytes long, and is <#actual>.":
    "Bagian <#part> seharusnya <#expected> byte, tetapi ternyata <#actual>.",
  "Part <#part> of the upload has not been sent": "Bagian <#part> dari unggahan belum dikirim",
  "The file is larger than the limit of 50 MB, unpacked size included. Split it.":
    "Berkas melebihi batas 50 MB, termasuk setelah diekstrak. Pecah menjadi beberapa berkas.",
  "The file has more than the limit of <#most> rows. Split it.":
    "Berkas melebihi batas <#most> baris. Pecah menjadi beberapa berkas.",
  "The import stood still for days, and its rows were deleted. Import the file again.":
    "Impor terhenti berhari-hari, dan barisnya sudah dihapus. Impor lagi berkasnya.",
  "Lango failed at or after line <#line>. Its log has the cause.":
    "Lango mengalami galat pada atau setelah baris <#line>. Penyebabnya tercatat di log.",
  "<login> has no password. <+advice>": "<login> tidak punya kata sandi. <+advice>",
  "RouterOS 7 leaves passwords out: export again with show-sensitive.":
    "RouterOS 7 tidak menyertakan kata sandi: ekspor lagi dengan show-sensitive.",
  "Give the user a password in Mikhmon, and export again.":
    "Beri pengguna itu kata sandi di Mikhmon, lalu ekspor lagi.",
  "Salfanet leaves passwords out unless asked: export again with passwords.":
    "Salfanet hanya menyertakan kata sandi jika diminta: ekspor lagi beserta kata sandinya.",
  "PHPNuxBill's CSV files have no passwords or expiry dates: import a dump of its database instead.":
    "Berkas CSV PHPNuxBill tidak memuat kata sandi maupun tanggal habis: impor dump basis datanya saja.",
  "Give the customer a password in PHPNuxBill, and dump again.":
    "Beri pelanggan itu kata sandi di PHPNuxBill, lalu buat dump lagi.",
  "Fill it in, or name the column that has it with the option column.":
    "Isilah, atau tunjuk kolom yang memuatnya di bagian Kolom.",
  "<login> has no plan. Choose one for such rows with the option plan.":
    "<login> tidak punya paket. Pilih satu di “Paket untuk baris tanpa paket”.",
  "Automatic renewal is off, because no paid time is running.":
    "Perpanjangan otomatis mati, karena tidak ada masa aktif yang berjalan.",
  "Automatic renewal is off, because the plan has no price.":
    "Perpanjangan otomatis mati, karena paketnya belum punya harga.",
  "Was postpaid with billing day <#day>. It is prepaid until you make it postpaid here.":
    "Sebelumnya pascabayar dengan tanggal penagihan <#day>. Di sini prabayar sampai Anda menjadikannya pascabayar.",
  "Was postpaid, with no billing day. It is prepaid until you make it postpaid here.":
    "Sebelumnya pascabayar, tanpa tanggal penagihan. Di sini prabayar sampai Anda menjadikannya pascabayar.",
  "It keeps the plan <plan>, which it is paying for.": "Tetap memakai paket <plan>, yang sedang dibayarnya.",
  "It stays <+paidUntil>, which is later than the file says.":
    "Tetap <+paidUntil>, lebih lama daripada yang tertulis di berkas.",
  "It stays <+standing>: an import does not lift that.": "Tetap <+standing>: impor tidak mencabutnya.",
  "The login <login> is the code of a voucher that Lango issued.":
    "Login <login> adalah kode voucher yang diterbitkan Lango.",
  "id <id>, <speed>, <period>, no price": "ID <id>, <speed>, <period>, belum ada harga",
  "id <id>, <speed>, <period>, price <#price>": "ID <id>, <speed>, <period>, harga <#price>",
  "Lango has a block for this device already": "Lango sudah memblokir perangkat ini",
  "must name one plan. <+cause>": "harus menunjuk satu paket. <+cause>",
  "The file gives no expiry for <#count> of its logins. So that nobody is cut off, new ones come in with autoIsolation off.":
    "Berkas tidak memuat tanggal habis untuk <#count> login. Agar tidak ada yang terputus, login baru masuk dengan isolir otomatis mati.",
  "There is no plan <name>. Create one with that name or id, and import again.":
    "Paket <name> tidak ada. Buat paket dengan nama atau ID itu, lalu impor lagi.",
  "Several plans are called <name>. Use an id, such as <id>.":
    "Ada beberapa paket bernama <name>. Pakai ID-nya, misalnya <id>.",
  "The plan <name> stays at <speed>. The file's new connections get its <imported> until they renew.":
    "Paket <name> tetap <speed>. Sambungan baru dari berkas ini mendapat <imported> sampai diperpanjang.",
  "The plan <name> does not allow a VPN. The file's new connections may use one until they renew.":
    "Paket <name> tidak mengizinkan VPN. Sambungan baru dari berkas ini boleh memakainya sampai diperpanjang.",
  "There can be at most <#most> plans.": "Jumlah paket maksimal <#most>.",
  "Plans that come without a price are not for sale, and renew nobody automatically, until you give them one.":
    "Paket yang masuk tanpa harga tidak dijual, dan tidak memperpanjang siapa pun secara otomatis, sampai Anda memberinya harga.",
  "Has never had a plan, so gets no connection. The option plan gives them one, unpaid.":
    "Belum pernah punya paket, jadi tidak mendapat sambungan. Pilih “Paket untuk baris tanpa paket” agar ia mendapat sambungan yang belum dibayar.",
  "The balance <#balance> has more decimals than <currency> allows.":
    "Saldo <#balance> punya lebih banyak desimal daripada yang berlaku untuk <currency>.",
  "The balance stays <#balance>: an import takes no money away.":
    "Saldo tetap <#balance>: impor tidak mengurangi uang.",
  "Balance plans are not imported: in Lango a top-up can be of any amount.":
    "Paket saldo tidak diimpor: di Lango, isi saldo boleh berapa saja.",
  "The bandwidth of the plan <name> is not in tbl_bandwidth.": "Bandwidth paket <name> tidak ada di tbl_bandwidth.",
  "A plan's router is not imported, so its users can log in at every site. To stop that, limit the plan to some routers.":
    "Router pada paket tidak diimpor, jadi penggunanya bisa login di semua lokasi. Untuk mencegahnya, batasi paket ke router tertentu.",
  "PHPNuxBill's postpaid plans come in as prepaid, with the time that their customers have left.":
    "Paket pascabayar PHPNuxBill masuk sebagai prabayar, dengan sisa masa aktif pelanggannya.",
  "has the unknown unit <unit>": "memakai satuan <unit> yang tidak dikenal",
  "<value> is not a whole number": "<value> bukan bilangan bulat",
  "Expiry times are read in the time zone <zone>.": "Waktu habis dibaca dalam zona waktu <zone>.",
  "The dump has no <table>, so no unused vouchers are imported.":
    "Dump tidak memuat <table>, jadi voucher yang belum dipakai tidak diimpor.",
  "<login> has a second running plan, <plan>, under the same login. Only the one that ends last is imported.":
    "<login> punya paket aktif kedua, <plan>, dengan login yang sama. Hanya yang habis paling akhir yang diimpor.",
  "The recharge of <login> ends on <date>, which is not a real date.":
    "Isi ulang <login> berakhir pada <date>, yang bukan tanggal yang valid.",
  "The recharge of <login> belongs to a customer who is not in <table>.":
    "Isi ulang <login> milik pelanggan yang tidak ada di <table>.",
  "The plan of voucher number <number> is not among the imported plans.":
    "Paket voucher nomor <number> tidak termasuk paket yang diimpor.",
  "The dump has <table> twice. Dump one database only.":
    "Dump memuat <table> dua kali. Buat dump satu basis data saja.",
  "The dump does not name the columns of <table>. Dump its structure as well as its data.":
    "Dump tidak menyebutkan kolom-kolom <table>. Sertakan strukturnya selain datanya.",
  "The dump is cut short or damaged at line <#line>. Make it again.":
    "Dump terpotong atau rusak di baris <#line>. Buat ulang.",
  "<value> is not a real date": "<value> bukan tanggal yang valid",
  "A RouterOS profile has no period, so its plan lasts one month.":
    "Profil RouterOS tidak punya periode, jadi paketnya berlaku satu bulan.",
  "The profile <name> is a repeat of line <#line>.": "Profil <name> sudah ada di baris <#line>.",
  "Some secrets for any service have no profile in this file. If they use a VPN, allow that on their plan.":
    "Profil beberapa secret untuk semua layanan tidak ada di berkas ini. Jika mereka memakai VPN, izinkan di paketnya.",
  "A plan allows at most <#most> sessions at once.": "Satu paket mengizinkan maksimal <#most> sesi sekaligus.",
  "The entries under <menu> are not imported.": "Entri di bawah <menu> tidak diimpor.",
  "This RouterOS export has no PPP secrets, hotspot users, profiles or IP bindings.":
    "Ekspor RouterOS ini tidak memuat secret PPP, pengguna hotspot, profil, maupun IP binding.",
  "This is not a command. If it belongs to the line above, that line has lost its backslash.":
    "Ini bukan perintah. Jika ini lanjutan baris di atasnya, baris itu kehilangan garis miring terbaliknya.",
  "The users' server is not imported, so they can log in at every site. To stop that, limit their plan to some routers.":
    "Server pada pengguna tidak diimpor, jadi mereka bisa login di semua lokasi. Untuk mencegahnya, batasi paketnya ke router tertentu.",
  "Mikhmon's expiry times are read in the time zone <zone>.":
    "Waktu habis dari Mikhmon dibaca dalam zona waktu <zone>.",
  "IP bindings that block nothing are not imported, and stay on the router.":
    "IP binding yang tidak memblokir apa pun tidak diimpor, dan tetap ada di router.",
  "This binding blocks an address, and Lango blocks only MAC addresses. Leave it on the router.":
    "Binding ini memblokir alamat IP, sedangkan Lango hanya memblokir alamat MAC. Biarkan di router.",
  "The line is cut short: a quote is not closed, or nothing follows a backslash.":
    "Barisnya terpotong: ada tanda kutip yang tidak ditutup, atau garis miring terbalik tanpa lanjutan.",
  "The phone number <phone> is left out: a spreadsheet has rounded it.":
    "Nomor telepon <phone> dilewati: lembar kerja telah membulatkannya.",
  "The phone number <phone> is left out: it is not one number.":
    "Nomor telepon <phone> dilewati: isinya bukan satu nomor.",
  "The email address <email> is left out: it is not one address.":
    "Alamat email <email> dilewati: isinya bukan satu alamat.",
  "The name has a byte that is not in the file's encoding.":
    "Namanya memuat byte yang tidak ada dalam set karakter berkas.",
  "The login or password has a byte that is not in the file's encoding. Set the option encoding.":
    "Login atau kata sandinya memuat byte yang tidak ada dalam set karakter berkas. Pilih “Set karakter”.",
  "The login <login> is a repeat of line <#line>.": "Login <login> sudah ada di baris <#line>.",
  "The address <address> is a repeat of line <#line>.": "Alamat <address> sudah ada di baris <#line>.",
  "The password starts or ends with a space, or has an invisible character, which is kept.":
    "Kata sandinya diawali atau diakhiri spasi, atau memuat karakter tak terlihat, yang tetap disimpan.",
  "The login or password works only if the file is in Windows-1252. If it is not, set the option encoding.":
    "Login atau kata sandinya hanya benar jika berkas memakai Windows-1252. Jika bukan, pilih “Set karakter”.",
  "The balance <value> is not an amount such as 150.000 or 1,450.00.":
    "Saldo <value> bukan nominal seperti 150.000 atau 1,450.00.",
  "Balances written like 150.000 or 150,000 are read as thousands. If that is wrong, set the option decimalMark.":
    "Saldo yang ditulis seperti 150.000 atau 150,000 dibaca sebagai ribuan. Jika keliru, pilih “Tanda desimal”.",
  "The balance <value> is ambiguous: it may be thousands or a fraction. Set the option decimalMark to point or comma.":
    "Saldo <value> bisa dibaca dua cara: ribuan atau pecahan. Pilih “Tanda desimal”.",
  "The expiry <value> is not a real date such as 2027-01-25.":
    "Tanggal habis <value> bukan tanggal yang valid seperti 2027-01-25.",
  "Line <#one> has the day first, and line <#other> the month.":
    "Baris <#one> menulis tanggal dulu, sedangkan baris <#other> bulan dulu.",
  "The date <value> is ambiguous: it may have the day or the month first, and no other date settles the order.":
    "Tanggal <value> bisa dibaca dua cara, tanggal dulu atau bulan dulu, dan tidak ada tanggal lain yang memastikannya.",
  "<+cause> Set the option dateOrder to dmy or mdy.": "<+cause> Pilih “Urutan tanggal”.",
  "The header at line <#line> has no column <name>.": "Judul kolom di baris <#line> tidak memuat kolom <name>.",
  "No column has a header for the login, such as Username. Name it with the option column, as in login:2, and set headerLine to 0 if the table has no header.":
    "Tidak ada judul kolom untuk login, seperti Username. Tunjuk kolomnya di bagian Kolom, dan isi “Baris judul kolom” dengan 0 jika tabelnya tanpa judul.",
  "Two columns have the same header for <+field>. Choose one with the option column, as in <name>:<number>.":
    "Ada dua kolom dengan judul yang sama untuk <+field>. Pilih salah satu di bagian Kolom (<name>:<number>).",
  "The file has no row that can be its header.": "Berkas tidak punya baris yang bisa menjadi judul kolom.",
  "The row has more cells than the header. Put quotes around a value that contains the separator.":
    "Baris ini punya lebih banyak sel daripada judul kolomnya. Beri tanda kutip pada nilai yang memuat pemisah.",
  "A quote in this row is closed only in a later one, and the rows between were read as one cell.":
    "Tanda kutip di baris ini baru ditutup di baris lain, sehingga baris-baris di antaranya terbaca sebagai satu sel.",
  "At or just after line <#line>, a cell starts with a quote that is not closed at its end.":
    "Pada atau tepat setelah baris <#line>, ada sel yang diawali tanda kutip tetapi tidak ditutup.",
  "This is the header again.": "Ini judul kolom yang terulang.",
  "is a formula's error, or a number that the spreadsheet has rounded":
    "berisi galat rumus, atau angka yang telah dibulatkan lembar kerja",
  "was turned into a date by the spreadsheet. Format the column as text, and type it again":
    "telah diubah menjadi tanggal oleh lembar kerja. Format kolomnya sebagai teks, lalu ketik ulang",
  "is <value>, and must be a day of the month": "berisi <value>, padahal harus tanggal dalam sebulan",
  "is <value>, and must be yes or no": "berisi <value>, padahal harus ya atau tidak",
  "There are no rows under the header at line <#line>.": "Tidak ada baris di bawah judul kolom di baris <#line>.",
  "Dates are read in the time zone <zone>. A date without a time is paid to the end of that day.":
    "Tanggal dibaca dalam zona waktu <zone>. Tanggal tanpa jam berarti aktif sampai akhir hari itu.",
  "These lines are above the header, and are not imported: <*lines>":
    "Baris ini berada di atas judul kolom, dan tidak diimpor: <*lines>",
  "These columns are not imported: <*columns>": "Kolom ini tidak diimpor: <*columns>",
  'The status <value> is none of active, isolated, suspended and banned. Change it, or leave the column out with the option column, as in "standing:".':
    "Status <value> bukan aktif, isolir, ditangguhkan, maupun banned. Ubah isinya, atau pilih “Tidak diimpor” untuk kolom itu.",
  "The workbook is damaged. Save it again, as .xlsx or CSV.":
    "Berkas Excel ini rusak. Simpan ulang sebagai .xlsx atau CSV.",
  "The workbook is empty.": "Berkas Excel ini kosong.",
  "The sheet <name> is not imported. The option sheet chooses it.":
    "Lembar <name> tidak diimpor. Tulis namanya di “Lembar” untuk memilihnya.",
  "The workbook has no sheet <name>.": "Berkas Excel ini tidak punya lembar <name>.",
  "The file is not UTF-8, and was read as Windows-1252. If names look wrong, set the option encoding.":
    "Berkas ini bukan UTF-8, dan dibaca sebagai Windows-1252. Jika ada nama yang tampak aneh, pilih “Set karakter”.",
  "This is not a RouterOS export, an SQL dump, a CSV file or an Excel workbook. A router's .backup file cannot be read: use /export.":
    "Ini bukan ekspor RouterOS, dump SQL, berkas CSV, maupun berkas Excel. Berkas .backup router tidak bisa dibaca: pakai /export.",
  "This is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV, without a password.":
    "Ini berkas Excel lama (.xls), atau berkas yang dikunci kata sandi. Simpan sebagai .xlsx atau CSV, tanpa kata sandi.",
  "The file is packed, and is damaged or cut short.": "Berkas terkompresi ini rusak atau terpotong.",
  "This is neither an Excel workbook nor a zip of one file. Save it as .xlsx or CSV.":
    "Ini bukan berkas Excel maupun zip berisi satu berkas. Simpan sebagai .xlsx atau CSV.",
  "<value> is not a time such as 1d12h or 03:00:00": "<value> bukan durasi seperti 1d12h atau 03:00:00",
  "<value> is not a size such as 1073741824 or 500MB": "<value> bukan ukuran seperti 1073741824 atau 500MB",
  "Queue priorities and guaranteed minimum speeds are not imported.":
    "Prioritas queue dan jaminan kecepatan minimum tidak diimpor.",
  "has <value>, which is not a speed such as 512k or 10M": "memuat <value>, yang bukan kecepatan seperti 512k atau 10M",
  "The router's API is busy. Try again in a minute.": "API router sedang sibuk. Coba lagi dalam satu menit.",
  "The password did not reach the router in time. Try again.":
    "Kata sandi tidak sampai ke router pada waktunya. Coba lagi.",
  "Only a MikroTik can be imported from directly.": "Hanya MikroTik yang bisa diimpor secara langsung.",
  "The router was not read in time. Try again, or import its export as a file":
    "Router tidak selesai dibaca pada waktunya. Coba lagi, atau impor hasil ekspornya sebagai berkas",
  "The site's answer is empty. Upgrade its Lango.": "Jawaban situs kosong. Perbarui Lango di sana.",
  "The router has no PPP secrets, hotspot users or users of User Manager.":
    "Router tidak punya secret PPP, pengguna hotspot, maupun pengguna User Manager.",
  "The router hides its passwords from this user. Sign in as one whose group has the policy sensitive, such as admin.":
    "Router menyembunyikan kata sandi dari pengguna ini. Masuklah sebagai pengguna yang grupnya punya policy sensitive, misalnya admin.",
  "The router is too slow to be read directly. Import its export as a file.":
    "Router terlalu lambat untuk dibaca langsung. Impor hasil ekspornya sebagai berkas.",
  "The router has too many users to be read directly. Import its export as a file.":
    "Pengguna di router terlalu banyak untuk dibaca langsung. Impor hasil ekspornya sebagai berkas.",
  "Give it a Cleartext-Password in radcheck, and export again.":
    "Beri Cleartext-Password di radcheck, lalu ekspor lagi.",
  "It keeps its limits of time, data and devices, which differ from the file's.":
    "Batas waktu, data, dan perangkatnya dipertahankan, walaupun berbeda dari berkas.",
  "The plan <name> is not for every service. The file's new connections may use any until they renew.":
    "Paket <name> tidak berlaku untuk semua layanan. Sambungan baru dari berkas ini boleh memakai layanan apa pun sampai diperpanjang.",
  "Still more plans differ from the file's than can be named here.":
    "Masih ada paket lain yang berbeda dari berkas, terlalu banyak untuk disebutkan di sini.",
  "FreeRADIUS's tables in this file are not imported, since PHPNuxBill's own say more.":
    "Tabel FreeRADIUS di berkas ini tidak diimpor, karena tabel PHPNuxBill sendiri lebih lengkap.",
  "The JSON is cut short or damaged at line <#line>. Make the backup again.":
    "JSON terpotong atau rusak di baris <#line>. Buat ulang cadangannya.",
  "Time and data that were used before are not imported, so limits start afresh.":
    "Waktu dan data yang sudah terpakai tidak diimpor, jadi kuota dihitung dari awal.",
  "PHPNuxBill's transactions, logs and used vouchers are not imported.":
    "Transaksi, log, dan voucher terpakai dari PHPNuxBill tidak diimpor.",
  "A user or a group can have at most <#most> attributes.": "Satu pengguna atau grup maksimal punya <#most> atribut.",
  "A login's own number of devices lasts until it is renewed. After that its plan's counts.":
    "Jumlah perangkat khusus sebuah login berlaku sampai diperpanjang. Setelah itu mengikuti paketnya.",
  "It has several values of <attribute>. Its own counts, or else that of its first group.":
    "Ada beberapa nilai <attribute>. Yang dipakai adalah miliknya sendiri, atau jika tidak ada, milik grup pertamanya.",
  "FreeRADIUS's radcheck is missing. Put all of its tables into one dump, or their CSV files into one zip.":
    "Tabel radcheck FreeRADIUS tidak ada. Gabungkan semua tabelnya dalam satu dump, atau berkas CSV-nya dalam satu zip.",
  "A login without Simultaneous-Use gets its plan's number of devices, which is one in a new plan.":
    "Login tanpa Simultaneous-Use mengikuti jumlah perangkat paketnya, yaitu satu untuk paket baru.",
  "The file has no radusergroup, so nothing that a group sets is imported: no speed, and no suspension.":
    "Berkas tidak memuat radusergroup, jadi pengaturan dari grup tidak diimpor: baik kecepatan maupun penangguhan.",
  "<login> is in a group, but not in radcheck.": "<login> ada di sebuah grup, tetapi tidak ada di radcheck.",
  "<login> signs in to manage routers, and is no subscriber.":
    "<login> dipakai untuk mengelola router, dan bukan pelanggan.",
  "By its name, <name> is for those who are cut off.":
    "Dilihat dari namanya, <name> dipakai untuk pelanggan yang diisolir.",
  "FreeRADIUS lets it in with any, which Lango does not. Give it a Cleartext-Password.":
    "FreeRADIUS menerimanya dengan kata sandi apa pun, sedangkan Lango tidak. Beri Cleartext-Password.",
  "FreeRADIUS has only its hash, which cannot be turned back. Give it a Cleartext-Password.":
    "FreeRADIUS hanya menyimpan hash-nya, yang tidak bisa dikembalikan. Beri Cleartext-Password.",
  "The expiry <value> may have the day or the month first. Set the option dateOrder to dmy or mdy.":
    "Tanggal habis <value> bisa berarti tanggal dulu atau bulan dulu. Pilih “Urutan tanggal”.",
  "The file has no speed for <name>. It gets Lango's plan of that name, or else the plan for rows that name none.":
    "Berkas tidak memuat kecepatan untuk <name>. Dipakai paket Lango yang bernama sama, atau jika tidak ada, paket untuk baris tanpa paket.",
  "The file does not say whether it was used, so its time starts at its next login.":
    "Berkas tidak menyebutkan apakah sudah dipakai, jadi masa aktifnya mulai pada login berikutnya.",
  "The router's firewall cuts off its address <address>.": "Firewall router memutus alamatnya, <address>.",
  "It has used up its time or data on the router.": "Kuota waktu atau datanya sudah habis di router.",
  "The limitation <limitation> of the profile <profile> is not in this file.":
    "Limitation <limitation> dari profil <profile> tidak ada di berkas ini.",
  "Its profile never expires, so the date in its comment is not imported.":
    "Profilnya tidak pernah kedaluwarsa, jadi tanggal di komentarnya tidak diimpor.",
  "Its profile <profile> puts it in the address list <list>, which the router's firewall cuts off.":
    "Profilnya, <profile>, memasukkannya ke address list <list>, yang diputus oleh firewall router.",
  "Its profile <profile> has the pool <pool>, which the router's firewall cuts off.":
    "Profilnya, <profile>, memakai pool <pool>, yang diputus oleh firewall router.",
  "This line changes an entry, and only lines that add one are read. Export again.":
    "Baris ini mengubah sebuah entri, sedangkan yang dibaca hanya baris yang menambah entri. Ekspor lagi.",
  "It has an empty one on the router, which Lango does not allow. Set one there and import again, or add it here.":
    "Kata sandinya kosong di router, dan Lango tidak mengizinkannya. Isi di sana lalu impor lagi, atau tambahkan di sini.",
  "It has no profile, so User Manager refuses it. It comes in unpaid.":
    "Tidak punya profil, jadi User Manager menolaknya. Masuk sebagai belum dibayar.",
  "Some users of User Manager have no profile in this file, so it does not say what they have paid for.":
    "Beberapa pengguna User Manager tidak punya profil di berkas ini, jadi tidak diketahui apa yang sudah mereka bayar.",
  "It has further profiles in User Manager, which are not imported: <#count>.":
    "Masih punya <#count> profil lain di User Manager, yang tidak diimpor.",
  "An export does not say when User Manager's profiles end. On RouterOS 7, importing from the router itself brings the dates.":
    "Hasil ekspor tidak menyebutkan kapan profil User Manager berakhir. Di RouterOS 7, impor langsung dari router membawa tanggalnya.",
  "The file does not say when its profile ends, so it comes in without an expiry.":
    "Berkas tidak menyebutkan kapan profilnya berakhir, jadi masuk tanpa tanggal habis.",
  "It comes in restricted. Check its plan when you lift that.":
    "Masuk dalam keadaan dibatasi. Periksa paketnya saat Anda mencabut pembatasan itu.",
  "The setting <setting> is not imported. It is set for: <names>":
    "Pengaturan <setting> tidak diimpor. Dipakai oleh: <names>",
  "Still more settings are not imported than can be named here.":
    "Masih ada pengaturan lain yang tidak diimpor, terlalu banyak untuk disebutkan di sini.",
  "The location <location> is left out: it has no coordinates.": "Lokasi <location> dilewati: tidak memuat koordinat.",
  "The field <+field> is cut to <#most> bytes.": "Kolom <+field> dipotong menjadi <#most> byte.",
  "The password of <login> is masked. Export again as a user who may see passwords.":
    "Kata sandi <login> disamarkan. Ekspor lagi sebagai pengguna yang boleh melihat kata sandi.",
  "There are more remarks on this file than can be shown.":
    "Catatan tentang berkas ini terlalu banyak untuk ditampilkan semua.",
  "These settings are not imported: <settings>": "Pengaturan ini tidak diimpor: <settings>",
  "These plans have no speed limit in the file, and get 1 Gbit/s: <plans>":
    "Paket ini tidak punya batas kecepatan di berkas, dan mendapat 1 Gbit/s: <plans>",
  "Its plan <plan> has no speed limit in the file, and gets 1 Gbit/s.":
    "Paketnya, <plan>, tidak punya batas kecepatan di berkas, dan mendapat 1 Gbit/s.",
  "The expiry <value> is no date. If it is a day of the month, choose its column with the option column, as in billingDay:5.":
    "Tanggal habis <value> bukan tanggal lengkap. Jika itu tanggal tagihan tiap bulan, pilih “Hari tagihan” untuk kolomnya.",
  "The billing day is not imported for a login that is prepaid, is unpaid or has an expiry date.":
    "Hari tagihan tidak diimpor untuk login yang prabayar, belum dibayar, atau punya tanggal habis.",
  "A due day of the month is read as paid through the next such day. The file does not say who is behind: check that yourself.":
    "Tanggal jatuh tempo bulanan dibaca sebagai lunas sampai tanggal itu berikutnya. Berkas tidak menyebutkan siapa yang menunggak: periksalah sendiri.",
  "This line is under no header of a table of FreeRADIUS.":
    "Baris ini tidak berada di bawah judul kolom tabel FreeRADIUS mana pun.",
  "The spreadsheet has changed this value. Import the CSV file as it was exported.":
    "Lembar kerja telah mengubah nilai ini. Impor berkas CSV-nya persis seperti saat diekspor.",
  "<+cause> A zip of several may hold only FreeRADIUS's tables, each with its header.":
    "<+cause> Zip berisi beberapa berkas hanya boleh memuat tabel FreeRADIUS, masing-masing dengan judul kolomnya.",
  "The address <address> is left out. If it is a static IP, choose its column with the option column, as in staticIp:5.":
    "Alamat <address> dilewati. Jika itu IP statis, pilih “IP statis” untuk kolomnya.",
  "Only the first <#most> columns are read.": "Hanya <#most> kolom pertama yang dibaca.",
  "Mikhmon's CSV does not say which profiles never expire. The router's export does.":
    "CSV Mikhmon tidak menyebutkan profil mana yang tidak pernah kedaluwarsa. Hasil ekspor router menyebutkannya.",
  "The number of devices <value> is not a whole number.": "Jumlah perangkat <value> bukan bilangan bulat.",
  "Where a plan has no speed limit one way, it gets 1 Gbit/s.":
    "Jika paket tidak punya batas kecepatan di satu arah, arah itu mendapat 1 Gbit/s.",
  "The plan <name> stays as it is, although the file differs in: <*terms>.":
    "Paket <name> tidak diubah, walaupun berkas berbeda dalam: <*terms>.",
  "is <value>, and must be Kbps or Mbps": "berisi <value>, padahal harus Kbps atau Mbps",
  "This dump or backup has no <table>. Dump the whole database of PHPNuxBill or FreeRADIUS, with its structure.":
    "Dump atau cadangan ini tidak memuat <table>. Buat dump seluruh basis data PHPNuxBill atau FreeRADIUS, beserta strukturnya.",
  "Others have theirs, so it has an empty one on the router, unless its line was exported without show-sensitive. Set one there and import again, or add it here.":
    "Pengguna lain punya kata sandi, jadi miliknya memang kosong di router, kecuali barisnya diekspor tanpa show-sensitive. Isi di sana lalu impor lagi, atau tambahkan di sini.",
  "The login <login> is a repeat of line <#line>: it differs only in case, which Lango ignores. Rename one of them.":
    "Login <login> sudah ada di baris <#line>: bedanya hanya huruf besar-kecil, yang diabaikan Lango. Ganti salah satunya.",
};
