import type { Page } from "@playwright/test";
import { catalogue } from "../../admin/src/language/id/api/catalogue.ts";
import { adminTranslations } from "../../lint/admin-words.ts";

/** "autoRenew" is two words. A blank, a link and an id with a digit are none. */
function wordsOf(text: string): string[] {
  const plain = text.replace(/\{\w+\}|<[#+*]?\w+>|https?:\S+|[\w-]*\d[\w-]*/g, " ").replace(/([a-z])([A-Z])/g, "$1 $2");
  return plain.toLowerCase().match(/(?<![\w@./-])[a-z]{2,}(?![\w@/]|\.\w)/g) ?? [];
}

/** Every word that the admin or the API says in English, less those that Indonesian borrows, such as "router". */
async function onlyEnglish(): Promise<Set<string>> {
  const lists = Object.values(catalogue) as Record<string, string>[];
  const pairs = [...(await adminTranslations()), ...lists.flatMap((list) => Object.entries(list))];
  const borrowed = new Set(pairs.flatMap(([, indonesian]) => wordsOf(indonesian)));
  return new Set(pairs.flatMap(([english]) => wordsOf(english)).filter((word) => !borrowed.has(word)));
}

const ENGLISH = await onlyEnglish();

/** The texts with an English word in them, whether shown, folded away or read aloud. Code to copy does not count. */
export async function englishOn(page: Page): Promise<string[]> {
  const texts = await page.evaluate(() =>
    [...document.querySelectorAll("title, body *:not(style, script, pre, code, pre *)")].flatMap((element) => [
      ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : "")),
      ...["aria-label", "placeholder", "title", "alt"].map((name) => element.getAttribute(name) ?? ""),
    ]),
  );
  return [...new Set(texts)].filter((text) => wordsOf(text).some((word) => ENGLISH.has(word)));
}
