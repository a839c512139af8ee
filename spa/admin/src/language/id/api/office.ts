export const office = {
  "The audit log is not available. Try again.": "Log audit sedang tidak tersedia. Coba lagi.",
  "This needs the role <*needed>, not <+role>": "Ini memerlukan peran <*needed>, bukan <+role>",
  "Setting <+field> needs the role <*needed>, not <+role>":
    "Mengubah <+field> memerlukan peran <*needed>, bukan <+role>",
  "This is for someone who has signed in. A token has no session, password or second factor":
    "Ini untuk orang yang sudah masuk. Token tidak punya sesi, kata sandi, maupun verifikasi dua langkah",
  'Sign in, or send a valid token as "Authorization: Bearer TOKEN"':
    'Masuklah, atau kirim token yang berlaku sebagai "Authorization: Bearer TOKEN"',
  "Send the session's csrfToken as <header>": "Kirim csrfToken sesi ini sebagai <header>",
  "Sign in on Lango's own page": "Masuklah lewat halaman Lango sendiri",
  "Sign in to the portal first": "Masuklah ke portal terlebih dahulu",
  "Too many tries. Try again in <#minutes> min.": "Terlalu banyak percobaan. Coba lagi dalam <#minutes> menit.",
  "Too many requests. Try again in a moment.": "Terlalu banyak permintaan. Coba lagi sebentar lagi.",
  "is wrong, or was used already": "salah, atau sudah pernah dipakai",
  "Wrong email address or password": "Email atau kata sandi salah",
  "You have a second factor already. Remove it first": "Masuk dua langkah Anda sudah aktif. Matikan dahulu",
  "No second factor is waiting to be confirmed": "Tidak ada pengaktifan masuk dua langkah yang menunggu konfirmasi",
  "Enter the code from your authenticator app": "Masukkan kode dari aplikasi autentikator Anda",
  "The code <+problem>": "Kodenya <+problem>",
  "is not your password": "tidak cocok dengan kata sandi Anda",
  'There is no staff member "<id>"': 'Staf "<id>" tidak ada',
  "<email> is on the staff already": "<email> sudah menjadi staf",
  "There can be at most <#most> staff": "Jumlah staf maksimal <#most>",
  "This is the last owner. Make someone else an owner first":
    "Ini pemilik terakhir. Jadikan orang lain pemilik terlebih dahulu",
  "There already is an owner. Reset their password instead": "Pemilik sudah ada. Atur ulang saja kata sandinya",
  "is of a link that was used, replaced or has expired. Ask for a new one":
    "berasal dari tautan yang sudah dipakai, diganti, atau kedaluwarsa. Mintalah tautan baru",
  "is only for a token whose scope is admin": "hanya untuk token dengan cakupan admin",
  "There can be at most <#most> tokens: revoke one first": "Jumlah token maksimal <#most>: cabut salah satu dahulu",
  'There is no token "<id>"': 'Token "<id>" tidak ada',
  "Give only one of actor, login and customer": "Isi salah satu saja: pelaku, login, atau pelanggan",
  "Root token": "Token root",
  "A subscriber": "Seorang pelanggan",
  "Customer <id>": "Pelanggan <id>",
  "Link for the first owner": "Tautan untuk pemilik pertama",
  "Link for <name>": "Tautan untuk <name>",
};
