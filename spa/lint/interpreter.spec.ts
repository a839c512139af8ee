import { expect, test } from "@playwright/test";
import { catalogue } from "../admin/src/language/id/api/catalogue.ts";
import { Interpreter } from "../admin/src/language/interpreter.ts";
import { BLANK } from "../admin/src/language/phrasebook.ts";

const indonesian = new Interpreter(catalogue);

test("each template is recognised as itself, and its translation keeps every blank", () => {
  const books = [
    [catalogue.sentences, (text: string) => indonesian.sentence(text)],
    [catalogue.notes, (text: string) => indonesian.note(text)],
    [catalogue.changes, (text: string) => indonesian.listOfChanges(text)],
  ] as const;
  const wrong = books.flatMap(([translations, translate]) =>
    Object.entries(translations).filter(([english, translation]) => {
      const blanks: string[] = english.match(BLANK) ?? [];
      const filled = (template: string) => template.replace(BLANK, (blank) => String(701 + blanks.indexOf(blank)));
      return blanks.some((blank) => !translation.includes(blank)) || translate(filled(english)) !== filled(translation);
    }),
  );

  expect(wrong).toEqual([]);
});

for (const [english, translation] of Object.entries({
  "price must not be negative": "harga tidak boleh negatif",
  "isolation.network is required": "isolir › jaringan wajib diisi",
  "unheardOf is required": "unheardOf wajib diisi",
  'plan must be an existing plan, and there is no "x"': 'paket harus paket yang sudah ada, dan "x" tidak ditemukan',
  "The address must be an email address such as name@isp.example":
    "Alamat tujuan harus berupa alamat email seperti nama@isp.example",
  "This needs the role owner or admin, not cashier": "Ini memerlukan peran pemilik atau admin, bukan kasir",
  "The router refused a change of speed: it has no such session (Error-Cause 503).":
    "Router menolak perubahan kecepatan: sesi itu tidak ada padanya (Error-Cause 503).",
  "The database is damaged, so nothing can be saved.": "Basis data rusak, jadi tidak ada yang bisa disimpan.",
  "sms: The gateway answered 500": "sms: Gateway menjawab 500",
  'These columns are not imported: "Name or number", number 3, and more.':
    'Kolom ini tidak diimpor: "Name or number", nomor 3, dan lainnya.',
  'There is no plan "is required $& <id>"': 'Paket "is required $& <id>" tidak ada',
  "A text from a newer Lango": "A text from a newer Lango",
})) {
  test(`it reads: ${english}`, () => {
    expect(indonesian.sentence(english)).toBe(translation);
  });
}

test("an import's changes are translated one by one, around the customer's name", () => {
  expect(
    indonesian.listOfChanges("plan active, no expiry, so autoIsolation is off, customer Sari, S.Pd, balance +5"),
  ).toBe("paket active, tanpa tanggal habis, jadi isolir otomatis mati, pelanggan Sari, S.Pd, saldo +5");
});

test("what staff wrote stays as they wrote it", () => {
  for (const note of ["From her brother", "Balance set to zero by mistake", "The balance is too low", "constructor"]) {
    expect(indonesian.note(note)).toBe(note);
  }
  expect(indonesian.note("Balance set to -1500.50")).toBe("Saldo diatur menjadi -1500.50");
  expect(indonesian.field("members.sari@desa.id.name")).toBe("anggota › sari@desa.id › nama");
  expect(indonesian.field("constructor")).toBe("constructor");
});

test("no text takes long, whatever its length and however often it nearly fits", () => {
  const began = performance.now();
  for (const piece of ["After it was paid: ", ". ", " failed: ", '"', "a ", "id , "]) {
    for (const length of [1990, 1_000_000]) {
      const text = piece.repeat(length / piece.length);
      indonesian.sentence(text);
      indonesian.note(`Account "${text}`);
    }
  }

  expect(performance.now() - began).toBeLessThan(5000);
});
