import { api, exchange, urlOf } from "../api/client.ts";
import type { Answer } from "../api/contract.ts";

export type Import = Answer<"/imports/{id}">;
export type Column = Import["columns"][number];

/** A file that Lango holds. */
export interface Uploaded {
  id: string;
  name: string;
}

/** What settles an ambiguous file. Empty text leaves it to Lango. */
export interface Choices {
  plan: string;
  dateOrder: string;
  decimalMark: string;
  encoding: string;
  sheet: string;
  headerLine: string;
  /** Each field's column number, or "" for a field that is left out. */
  columns: Record<string, string>;
}

export const NO_CHOICES: Choices = {
  plan: "",
  dateOrder: "",
  decimalMark: "",
  encoding: "",
  sheet: "",
  headerLine: "",
  columns: {},
};

const SLOW_LINK_MILLIS = 600_000;

function sendBytes(method: string, url: string, body: Blob | null): Promise<Response> {
  const headers = { "Content-Type": "application/octet-stream" };
  return exchange(url, { method, headers, body, signal: AbortSignal.timeout(SLOW_LINK_MILLIS) });
}

/** Sends the file once, in parts that a Lambda can take, and returns the id by which it is previewed and imported. */
export async function upload(file: File, onProgress: (share: number) => void): Promise<string> {
  const { id, partBytes } = await api.post("/import-uploads", { body: { size: file.size } });
  for (let part = 0; part * partBytes < file.size; part++) {
    onProgress((part * partBytes) / file.size);
    await sendBytes(
      "PUT",
      `/api/v1/import-uploads/${id}/parts/${part}`,
      file.slice(part * partBytes, (part + 1) * partBytes),
    );
  }
  return id;
}

export function discard(id: string): void {
  // Failing this, Lango deletes it after an hour.
  api.delete("/import-uploads/{id}", { id }).catch(() => undefined);
}

export async function start(id: string, { columns, ...choices }: Choices, dryRun: boolean): Promise<Import> {
  const query = new URLSearchParams(
    Object.entries({ ...choices, upload: id, dryRun: String(dryRun) }).filter(([, value]) => value !== ""),
  );
  for (const [field, column] of Object.entries(columns)) query.append("column", `${field}:${column}`);
  return (await (await sendBytes("POST", `${urlOf("/imports", {})}?${query.toString()}`, null)).json()) as Import;
}
