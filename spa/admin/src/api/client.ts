import { fromApi } from "../language/api.ts";
import { t } from "../language/t.ts";
import type { Answer, Method, Params, Path, Payload } from "./contract.ts";

/** A refusal by the API, or no answer at all (status 0). */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    /** As the API worded it. The message is in the admin's language. */
    readonly detail: string,
    readonly field?: string,
  ) {
    super(fromApi(detail));
  }

  /** Whether it is certain that nothing was done. */
  get refused(): boolean {
    return this.status >= 400 && this.status < 500;
  }
}

const TIME_OUT_MILLIS = 35_000;

let csrfToken = "";

export function rememberCsrfToken(token: string | null | undefined): void {
  csrfToken = token ?? "";
}

export function urlOf<P extends Path>(path: P, params: Params<P>): string {
  return fill(path, params);
}

function fill(path: string, params: object): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params) as [string, string | number | boolean | null | undefined][]) {
    if (path.includes(`{${name}}`)) path = path.replace(`{${name}}`, encodeURIComponent(String(value)));
    else if (value != null && value !== "") query.set(name, String(value));
  }
  return `/api/v1${path}${query.size > 0 ? "?" : ""}${query.toString()}`;
}

/** Any answer but success throws an `ApiError`. */
export async function exchange(url: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set("X-CSRF-Token", csrfToken);
  const response = await fetch(url, { signal: AbortSignal.timeout(TIME_OUT_MILLIS), ...init, headers }).catch(() => {
    throw new ApiError(0, t("Lango did not answer. Check your connection and try again."));
  });
  if (response.ok) return response;
  const problem = (await response.json().catch(() => ({}))) as { detail?: string; field?: string };
  const fallback = t("Lango answered with error {status}.", { status: response.status });
  throw new ApiError(response.status, problem.detail ?? fallback, problem.field);
}

type Call<P extends Path<M>, M extends Method> = Params<P, M> & {
  body?: Payload<P, M>;
  /** The idempotency key of a request that moves money. */
  once?: string;
};

function caller<M extends Method>(method: M) {
  return async <P extends Path<M>>(path: P, call: Call<P, M>): Promise<Answer<P, M>> => {
    const { body, once, ...params } = call as { body?: unknown; once?: string };
    const response = await exchange(fill(path, params), {
      method: method.toUpperCase(),
      headers: { "Content-Type": "application/json", ...(once ? { "Idempotency-Key": once } : {}) },
      body: body === undefined ? null : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text !== "" && response.headers.get("Content-Type")?.includes("json");
    return (isJson ? JSON.parse(text) : text) as Answer<P, M>;
  };
}

export const api = {
  get: caller("get"),
  post: caller("post"),
  put: caller("put"),
  patch: caller("patch"),
  delete: caller("delete"),
};
