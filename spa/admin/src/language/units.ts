import { DateTime, Duration } from "luxon";
import { uiLocale } from "./t.ts";

const BYTE_UNITS = ["B", "KB", "MB", "GB", "TB", "PB"];

export function formatNumber(value: number): string {
  return value.toLocaleString(uiLocale, { maximumFractionDigits: 1 });
}

/** In steps of 1024, as RouterOS counts. */
export function formatBytes(bytes: number): string {
  const step = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), BYTE_UNITS.length - 1);
  return `${formatNumber(bytes / 1024 ** step)}\u00a0${BYTE_UNITS[step] ?? ""}`;
}

export function formatTraffic({ uploadBytes, downloadBytes }: { uploadBytes: number; downloadBytes: number }): string {
  return `↓\u00a0${formatBytes(downloadBytes)} ↑\u00a0${formatBytes(uploadBytes)}`;
}

export function formatSpeed(kbps: number): string {
  return kbps < 1000 ? `${kbps}\u00a0kbps` : `${formatNumber(kbps / 1000)}\u00a0Mbps`;
}

/** Its two largest units, such as "3 days, 4 hrs". */
export function formatSeconds(seconds: number): string {
  const units = seconds >= 86_400 ? (["days", "hours"] as const) : (["hours", "minutes"] as const);
  const span = Duration.fromObject({ seconds }, { locale: uiLocale });
  const rounded =
    seconds < 60
      ? span
      : span
          .shiftTo(...units)
          .mapUnits(Math.floor)
          .removeZeros();
  return rounded.toHuman({ unitDisplay: "short", listStyle: "narrow" });
}

export function formatPeriod(iso: string): string {
  return Duration.fromISO(iso, { locale: uiLocale }).toHuman();
}

/** A calendar date, which has no zone. */
export function formatDay(isoDate: string, year = true): string {
  return DateTime.fromISO(isoDate, { zone: "utc", locale: uiLocale }).toFormat(year ? "d LLL yyyy" : "d LLL");
}

export function formatDistance(instant: string): string {
  return DateTime.fromISO(instant, { locale: uiLocale }).toRelative({ rounding: "round" }) ?? "";
}
