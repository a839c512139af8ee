import { Interpreter } from "./interpreter.ts";
import { uiLanguage } from "./t.ts";

/** The API speaks English, so in English there is none. */
let interpreter: Interpreter | undefined;

export async function fetchApiWords(): Promise<void> {
  if (uiLanguage === "id") interpreter = new Interpreter((await import("./id/api/catalogue.ts")).catalogue);
}

type Text = string | null | undefined;

/** For a text that only the API writes, such as a refusal. */
export function fromApi(text: Text): string {
  return interpreter?.sentence(text ?? "") ?? text ?? "";
}

/** For a note that either the API or a person wrote. */
export function fromApiOrStaff(text: Text): string {
  return interpreter?.note(text ?? "") ?? text ?? "";
}

export function importedChanges(text: string): string {
  return interpreter?.listOfChanges(text) ?? text;
}

export function fieldName(path: string): string {
  return interpreter?.field(path) ?? path;
}

export function apiName(list: Parameters<Interpreter["name"]>[0], name: string): string | undefined {
  return interpreter?.name(list, name);
}
