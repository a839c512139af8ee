export const vouchers = {
  "must be cash or bank": "harus tunai atau bank",
  "Only an agent who keeps a deposit can make vouchers": "Hanya agen dengan deposit yang bisa membuat voucher",
  "must be one of the plans that this agent sells": "harus salah satu paket yang dijual agen ini",
  "Whoever receives your cash has to record that": "Yang menerima uang tunai Anda yang harus mencatatnya",
  'There is no voucher "<code>"': 'Voucher "<code>" tidak ada',
  "must be at most 8 letters or digits": "maksimal 8 huruf atau angka",
  "is too short: a guess would hit a live code more than once in a million tries. A length of <#length> would do":
    "terlalu pendek: tebakan bisa mengenai kode yang berlaku lebih dari sekali dalam sejuta percobaan. Panjang <#length> sudah cukup",
  "This connection is not a voucher": "Sambungan ini bukan voucher",
  "The agent <name> is paused, and gets no new vouchers": "Agen <name> sedang dijeda, dan tidak mendapat voucher baru",
  'There is no agent "<id>"': 'Agen "<id>" tidak ada',
  'must be an existing agent, and there is no "<id>"': 'harus agen yang sudah ada, dan "<id>" tidak ditemukan',
  "There can be at most <#most> agents": "Jumlah agen maksimal <#most>",
  "must be between 0 and 100, with at most 2 decimals": "harus antara 0 dan 100, dengan paling banyak 2 desimal",
  "These vouchers cost <#price>, and the deposit has <#balance>":
    "Voucher ini seharga <#price>, sedangkan depositnya <#balance>",
  "The vouchers are paid for, and still being made": "Vouchernya sudah dibayar, dan masih dibuat",
  "The agent's balance is only <#balance>": "Saldo agen hanya <#balance>",
  "Only a payment or a pay-out can be reversed": "Hanya setoran atau pencairan yang bisa dibalik",
  'There is no holder of cash "<id>"': 'Pemegang uang tunai "<id>" tidak ada',
  "<name> holds only <#amount>": "<name> hanya memegang <#amount>",
  "cannot be changed to or from agent. Invite an agent from its own screen":
    "tidak bisa diubah menjadi atau dari agen. Undang agen dari halamannya sendiri",
  "cannot be agent for a token": "tidak boleh agen untuk sebuah token",
  "This hotspot does not log devices in by their MAC address":
    "Hotspot ini tidak memasukkan perangkat lewat alamat MAC-nya",
};
