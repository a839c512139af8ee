import { readdirSync } from "node:fs";
import path from "node:path";

export const ADMIN = path.resolve(import.meta.dirname, "../admin/src");

type Lists = Record<string, Record<string, string>>;

/** Each text that `t` takes, with its Indonesian. `t.ts` itself loads only in a browser. */
export async function adminTranslations(): Promise<[english: string, indonesian: string][]> {
  const folder = path.join(ADMIN, "language/id");
  const files = readdirSync(folder).filter((file) => file.endsWith(".ts"));
  const modules = await Promise.all(files.map((file) => import(path.join(folder, file)) as Promise<Lists>));
  return modules.flatMap((lists) => Object.values(lists)).flatMap((list) => Object.entries(list));
}
