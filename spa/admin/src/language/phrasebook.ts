/**
 * `<name>` is kept as it is, and `<#name>` must be a number. `<+name>` is the API's own words again, and `<*name>` is a
 * list of them, in which whatever is in quotes is the user's.
 */
export const BLANK = /<([#+*]?\w+)>/g;

const LISTED = /"[^"]*"|and more|[\w-]+/g;
const NUMBER = /^-?\d[\d.]*$/;

interface Phrase {
  /** The English around the blanks. */
  literals: string[];
  blanks: string[];
  translation: string;
}

/** Recognises an English text by its template. It reads a text once for each template, and never goes back. */
export class Phrasebook {
  private readonly phrases: Phrase[];

  constructor(translations: Record<string, string>) {
    const phrases = Object.entries(translations).map(([template, translation]) => {
      const parts = template.split(BLANK);
      const everyOther = (first: number) => parts.filter((_, place) => place % 2 === first);
      return { literals: everyOther(0), blanks: everyOther(1), translation };
    });
    // Of two that fit, the one that says more is meant.
    this.phrases = phrases.sort((one, other) => other.literals.join("").length - one.literals.join("").length);
  }

  translate(text: string, inner: (text: string) => string = (same) => same): string | undefined {
    for (const phrase of this.phrases) {
      const values = valuesIn(text, phrase);
      if (!values) continue;
      return phrase.translation.replace(BLANK, (_, blank: string) => {
        const value = values[phrase.blanks.indexOf(blank)] ?? "";
        if (blank.startsWith("*")) return value.replace(LISTED, (item) => (item.startsWith('"') ? item : inner(item)));
        return blank.startsWith("+") ? inner(value) : value;
      });
    }
    return undefined;
  }
}

function valuesIn(text: string, { literals, blanks }: Phrase): string[] | undefined {
  const [first = "", last = ""] = [literals[0], literals.at(-1)];
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  const values: string[] = [];
  let read = first.length;
  for (const [place, blank] of blanks.entries()) {
    const literal = literals[place + 1] ?? "";
    const end = place === blanks.length - 1 ? text.length - last.length : text.indexOf(literal, read);
    const value = text.slice(read, end);
    if (end < read || (blank.startsWith("#") && !NUMBER.test(value))) return undefined;
    values.push(value);
    read = end + literal.length;
  }
  return read === text.length ? values : undefined;
}
