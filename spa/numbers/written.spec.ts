import { expect, test } from "@playwright/test";
import { decimalsOf, readNumber, thousandsMarkOf } from "./written.ts";

function read(text: string, currency: string, language: string): string {
  const reading = readNumber(text, { decimals: decimalsOf(currency), thousandsMark: thousandsMarkOf(language) });
  if (reading.kind === "ambiguous") return `${reading.whole} or ${reading.fraction}`;
  return reading.kind === "number" ? reading.value : reading.kind;
}

function expectInEitherLanguage(currency: string, expected: string, texts: string[]): void {
  for (const text of texts) {
    for (const language of ["en", "id"]) expect(read(text, currency, language), text).toBe(expected);
  }
}

test("rupiah are read with any mark between their thousands", () => {
  expectInEitherLanguage("IDR", "150000", [
    "150000",
    "150,000",
    "150.000",
    " 150\u00a0000 ",
    "150.000,00",
    "150000.00",
  ]);
  expectInEitherLanguage("IDR", "-1500000", ["-1,500,000", "−1.500.000"]);
});

test("cents are read after either mark, and exactly", () => {
  expectInEitherLanguage("KES", "1450.5", ["1,450.50", "1.450,50", "1 450,5", "1450,50", "01450.5"]);
  expectInEitherLanguage("KES", "0.5", [".5", "0,50"]);
  expectInEitherLanguage("KES", "999999999999999.99", ["999,999,999,999,999.99"]);
});

test("one mark before three digits is a thousands mark only where it can be nothing else", () => {
  expect(read("1,450", "KES", "en")).toBe("1450");
  expect(read("1.450", "KES", "id")).toBe("1450");
  expect(read("1.450", "KES", "en")).toBe("1450 or 1.45");
  expect(read("1,450", "KES", "id")).toBe("1450 or 1,45");
  expectInEitherLanguage("KWD", "1125 or 1.1250", ["1.125"]);
  expectInEitherLanguage("KWD", "1.125", ["1.1250"]);
  expectInEitherLanguage("KWD", "0.125", ["0.125"]);
});

test("what would have to be dropped or guessed is refused", () => {
  expectInEitherLanguage("IDR", "too-precise", ["150,5", "0.500", "1500.000", "1.500,000"]);
  expectInEitherLanguage("KES", "too-precise", ["12.3456", "0.005"]);
  const nonsense = ["", ".", "-", "150rb", "15k", "1e5", "$15", "1,50,000", "1.500.00", "1 5", "15-", "(15)", "--1"];
  expectInEitherLanguage("KES", "unreadable", [...nonsense, "1".repeat(16)]);
});
