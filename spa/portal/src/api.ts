import { lastLoginUrl, mac, query } from "./arrival.ts";

export const API = "/api/v1/portal";

const TIME_LIMIT_MS = 35_000;

export interface Plan {
  id: string;
  name: string;
  price: string;
  period: string;
  downloadKbps: number;
  dataLimitBytes?: number | null;
  timeLimitSeconds?: number | null;
  devices: number;
}

export interface Block {
  kind: "expiry" | "abuse" | "staff";
  reason: string;
  until?: string | null;
  device: string;
}

export interface Pass {
  active: boolean;
  reason?: string | null;
  code?: string | null;
  expiresAt?: string | null;
  bytesLeft?: number | null;
  secondsLeft?: number | null;
  added?: string[] | null;
}

export interface Operator {
  name?: string | null;
  logo?: string | null;
  colour: string;
  language: string;
  currency: string;
  timeZone: string;
  supportPhone?: string | null;
  isolationMessage?: string | null;
  redirectUrl?: string | null;
  macLogin: boolean;
  address?: string | null;
}

export interface Visit {
  operator: Operator;
  block?: Block | null;
  plans: Plan[];
  trial?: Plan | null;
  gateways: { id: string; name: string; promptsPhone: boolean; hasChannels: boolean }[];
  loginUrl?: string | null;
  routerRefusal?: string | null;
  pass?: Pass | null;
  order?: string | null;
  signedIn: boolean;
  broadcasts: { text: string; at: string; area?: string | null }[];
  /** Which messages a channel carries, and so can be promised. */
  sends: { code: boolean; verification: boolean };
}

export interface Channel {
  code: string;
  name: string;
  minimum?: string | null;
  maximum?: string | null;
  payerFee: boolean;
  needsPhone: boolean;
}

export interface PayCode {
  channel: string;
  number?: string | null;
  qr?: { size: number; path: string } | null;
  total: string;
  expiresAt?: string | null;
}

export interface Order {
  id: string;
  progress:
    "waiting" | "failed" | "underpaid" | "applying" | "restricted" | "reconnecting" | "ready" | "online" | "credited";
  amount: string;
  payUrl?: string | null;
  code?: PayCode | null;
  hotspot: boolean;
}

/** A request that failed. Its status is 0 if no answer came. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly refusal?: string,
    readonly field?: string,
  ) {
    super(`The portal's API answered ${status}`);
  }
}

export async function call<T = unknown>(method: string, route: string, body?: object, key?: string): Promise<T> {
  const headers: Record<string, string> = { "Content-Type": "application/json" };
  if (mac) headers["X-Device-Mac"] = mac;
  if (key) headers["Idempotency-Key"] = key;

  // A request can hang for ever while the router moves the line from one session to the next.
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), TIME_LIMIT_MS);
  try {
    const response = await fetch(API + route, {
      method,
      headers,
      body: body ? JSON.stringify(body) : null,
      signal: patience.signal,
    });
    const answer: unknown = response.status === 204 ? null : await response.json();
    if (response.ok) return answer as T;
    const { type, field } = answer as { type?: string; field?: string };
    throw new Problem(response.status, type?.split("urn:lango:refusal:")[1], field);
  } catch (fault) {
    throw fault instanceof Problem ? fault : new Problem(0);
  } finally {
    clearTimeout(timer);
  }
}

export function fetchVisit(): Promise<Visit> {
  const told = new URLSearchParams();

  if (lastLoginUrl) told.set("loginUrl", lastLoginUrl);
  for (const name of ["error", "pay", "router"]) {
    const value = query.get(name);
    if (value) told.set(name, value);
  }
  return call("GET", `/visit?${told.toString()}`);
}

export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
