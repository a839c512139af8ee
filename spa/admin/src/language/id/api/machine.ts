export const machine = {
  "Lango could not finish this in time. Try again.": "Lango tidak sempat menyelesaikan ini. Coba lagi.",
  "A part of Lango is not available. Try again.": "Sebagian Lango sedang tidak tersedia. Coba lagi.",
  "Lango failed. Its log has the cause.": "Lango mengalami galat. Penyebabnya tercatat di log.",
  "Lango is stopping": "Lango sedang berhenti",
  "There is no backup yet. Take one first": "Belum ada cadangan. Buat dahulu",
  "Only lango serve keeps backups itself. Here, use lango export":
    "Hanya lango serve yang membuat cadangan sendiri. Di sini, pakai lango export",
  'The backup failed. The screen "This server" says why': 'Pencadangan gagal. Penyebabnya ada di halaman "Server ini"',
  "No time is left to call <+service>": "Tidak ada waktu tersisa untuk menghubungi <+service>",
  "<+service> failed: <cause>": "<+service> gagal: <cause>",
  "The event bus refused an event: <cause>": "Bus event menolak sebuah event: <cause>",
  "Too many writers are changing one item": "Terlalu banyak proses mengubah satu data sekaligus",
  "The store refused an item: its size is over the limit of 400 KB":
    "Penyimpanan menolak sebuah data: ukurannya melebihi batas 400 KB",
  "The store refused an item: a key must have 1 to <#most> bytes":
    "Penyimpanan menolak sebuah data: kuncinya harus 1 sampai <#most> byte",
  "The database did not answer in time": "Basis data tidak menjawab tepat waktu",
  "The database is closed": "Basis data sudah ditutup",
  "No time is left to call the database": "Tidak ada waktu tersisa untuk menghubungi basis data",
  "The queue refused a message: its size is over the limit of 256 KB":
    "Antrean menolak sebuah pesan: ukurannya melebihi batas 256 KB",
  "The server's disk is full, so nothing can be saved": "Disk server penuh, jadi tidak ada yang bisa disimpan",
  "The server's disk refuses to read or write the database": "Disk server menolak membaca atau menulis basis data",
  "The database is damaged, so nothing can be saved": "Basis data rusak, jadi tidak ada yang bisa disimpan",
  "Another program has locked the database": "Program lain mengunci basis data",
  "The database is from a newer Lango": "Basis data ini berasal dari Lango yang lebih baru",
  "The file is not a database of Lango's": "Berkas ini bukan basis data Lango",
  "The command did not start: <cause>": "Perintah tidak bisa dimulai: <cause>",
  "The command was stopped after <#seconds> s. See <file>":
    "Perintah dihentikan setelah <#seconds> detik. Lihat <file>",
  "The command ended with status <#status>. See <file>": "Perintah berakhir dengan status <#status>. Lihat <file>",
  "The disk is too full for <file>, which needs <#size> MB.":
    "Disk terlalu penuh untuk <file>, yang memerlukan <#size> MB.",
  "It needs the package <name>.": "Paket <name> perlu dipasang.",
  "It lacks the privilege CAP_NET_ADMIN.": "Hak CAP_NET_ADMIN belum diberikan.",
  "This kernel has no WireGuard, so it needs the package wireguard-go.":
    "Kernel ini tidak punya WireGuard, jadi paket wireguard-go perlu dipasang.",
  "route_localnet cannot be set on <device>: <cause>": "route_localnet tidak bisa diatur pada <device>: <cause>",
  "<program> did not start: <cause>": "<program> gagal dimulai: <cause>",
  "<program> did not start. It said:\n<output>": "<program> gagal dimulai. Pesannya:\n<output>",
  'There is no job "<name>"': 'Tugas "<name>" tidak ada',
  "Jobs wait for lango restore to finish.": "Tugas menunggu sampai lango restore selesai.",
  "This store is half restored. Run lango restore again to finish it":
    "Penyimpanan ini baru dipulihkan sebagian. Jalankan lango restore lagi untuk menyelesaikannya",
  "An import is under way, and an archive would hold half of it. Export when it has finished":
    "Impor sedang berjalan, sehingga arsip hanya akan memuat sebagiannya. Ekspor setelah impor selesai",
  "must be one more than the secrets": "harus satu lebih banyak daripada rahasianya",
  "<format> is not one that this Lango can read: upgrade it first":
    "<format> tidak bisa dibaca oleh Lango ini: perbarui Lango dahulu",
  "This store is half restored from another archive. Finish that one, or use a new store":
    "Penyimpanan ini baru dipulihkan sebagian dari arsip lain. Selesaikan yang itu, atau pakai penyimpanan baru",
  'There is no restore "<id>"': 'Pemulihan "<id>" tidak ada',
  "This store is in use: it has <contents>. Restore into a new deployment, or into lango serve on a new folder":
    "Penyimpanan ini sudah terpakai: isinya <contents>. Pulihkan ke instalasi baru, atau ke lango serve dengan folder baru",
};
