import { recall } from "../memory.ts";
import type { en } from "./en.ts";

export type Words = typeof en;

/** A subscriber fetches only the one that they read. */
export const LANGUAGES = {
  en: { name: "English", load: async (): Promise<Words> => (await import("./en.ts")).en },
  id: { name: "Indonesia", load: async (): Promise<Words> => (await import("./id.ts")).id },
  sw: { name: "Kiswahili", load: async (): Promise<Words> => (await import("./sw.ts")).sw },
};

export type Language = keyof typeof LANGUAGES;

/** The subscriber's choice, else their phone's, else the operator's. English on a phone is often nobody's choice. */
export function chooseLanguage(operators: string | undefined): Language {
  const phones = navigator.language.slice(0, 2);
  const wishes = [recall("language"), phones === "en" ? null : phones, operators];
  return wishes.find((tag): tag is Language => Object.keys(LANGUAGES).includes(tag ?? "")) ?? "en";
}

/** The words for a decision's reason, or for a refusal's code. */
export function explain(words: Words, code: string): string {
  return new Map(Object.entries(words.reasons)).get(code) ?? words.failed;
}
