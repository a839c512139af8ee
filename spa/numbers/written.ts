// Numbers as people type and paste them. The admin and the portal both read them here.

export interface Notation {
  /** How many digits may follow the decimal mark. */
  decimals: number;
  /** That of the writer's language. It settles only what the digits leave open. */
  thousandsMark: "." | ",";
}

export type Reading =
  | { kind: "number"; value: string }
  | { kind: "ambiguous"; whole: string; fraction: string }
  | { kind: "too-precise" }
  | { kind: "unreadable" };

const MOST_DIGITS = 15;
const THOUSANDS_OR_FRACTION = /^([1-9]\d{0,2})([.,])(\d{3})$/;
const WITH_THOUSANDS = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const WITHOUT_THOUSANDS = /^(?=\D?\d)(\d*)(?:[.,](\d*))?$/;

/** Takes 1,450.50, 1.450,50 and 1 450,50 alike, gives an exact decimal string, and never drops or guesses anything. */
export function readNumber(text: string, { decimals, thousandsMark }: Notation): Reading {
  const written = text.trim().replace(/\s/g, " ");
  const sign = /^[-−]/.test(written) ? "-" : "";
  const digits = written.slice(sign.length);

  const [, before, mark, after = ""] = THOUSANDS_OR_FRACTION.exec(digits) ?? [];
  if (before && (decimals >= 3 || (decimals > 0 && mark !== thousandsMark))) {
    const short = after.replace(/0$/, "");
    // With other than three decimals, the fraction can be read only one way.
    const fraction = `${sign}${before}${mark ?? ""}${short === after ? `${after}0` : short}`;
    return { kind: "ambiguous", whole: sign + before + after, fraction };
  }

  const parts = WITH_THOUSANDS.exec(digits) ?? WITHOUT_THOUSANDS.exec(digits);
  if (!parts) return { kind: "unreadable" };
  const whole = (parts[1] ?? "").replace(/\D/g, "").replace(/^0+/, "") || "0";
  const writtenFraction = parts[parts.length - 1] ?? "";
  const fraction = writtenFraction.replace(/0+$/, "");
  if (whole.length > MOST_DIGITS) return { kind: "unreadable" };
  // 1500.000 is more likely a million and a half with one mark missing.
  if (fraction.length > decimals || (decimals < 3 && writtenFraction.length > 2)) return { kind: "too-precise" };
  return { kind: "number", value: sign + whole + (fraction && `.${fraction}`) };
}

/** Nobody pays part of a rupiah. */
export function decimalsOf(currency: string): number {
  if (currency === "IDR") return 0;
  return new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2;
}

export function thousandsMarkOf(language: string): Notation["thousandsMark"] {
  return language === "id" ? "." : ",";
}
