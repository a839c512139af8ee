import { addresses } from "./id/addresses.ts";
import { imports } from "./id/imports.ts";
import { machine } from "./id/machine.ts";
import { messages } from "./id/messages.ts";
import { money } from "./id/money.ts";
import { network } from "./id/network.ts";
import { paying } from "./id/paying.ts";
import { people } from "./id/people.ts";
import { plans } from "./id/plans.ts";
import { settings } from "./id/settings.ts";
import { shared } from "./id/shared.ts";
import { staff } from "./id/staff.ts";
import { subscribers } from "./id/subscribers.ts";
import { vouchers } from "./id/vouchers.ts";

/** The English text is the key, so a text without its Indonesian is a type error. */
const INDONESIAN = {
  ...shared,
  ...subscribers,
  ...people,
  ...plans,
  ...vouchers,
  ...addresses,
  ...money,
  ...messages,
  ...paying,
  ...network,
  ...settings,
  ...staff,
  ...imports,
  ...machine,
};

type Blanks<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Blanks<Rest> : never;
type Filling<Text> = [Blanks<Text>] extends [never] ? [] : [Record<Blanks<Text>, string | number>];

const STORED_AS = "lango-language";

export const uiLanguage = /^(id|in)\b/.test(localStorage.getItem(STORED_AS) ?? navigator.language) ? "id" : "en";

/** Day before month, and a 24-hour clock, in both languages. */
export const uiLocale = uiLanguage === "id" ? "id-ID" : "en-GB";

/** The language is fixed while the page lives, which lets constants hold translated text. */
export function switchLanguage(): void {
  localStorage.setItem(STORED_AS, uiLanguage === "id" ? "en" : "id");
  location.reload();
}

export const OTHER_LANGUAGE = uiLanguage === "id" ? "English" : "Bahasa Indonesia";

export function t<Text extends keyof typeof INDONESIAN>(text: Text, ...[filling]: Filling<Text>): string {
  const template: string = uiLanguage === "id" ? INDONESIAN[text] : text;
  const values: Record<string, string | number> = filling ?? {};
  return template.replace(/\{(\w+)\}/g, (_, name: string) => values[name]?.toLocaleString(uiLocale) ?? "");
}
