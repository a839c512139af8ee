import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { DateTime } from "luxon";
import { api } from "../api/client.ts";
import type { Answer, Payload } from "../api/contract.ts";
import { queryClient } from "../api/queries.ts";
import { useCan } from "../signin/me.ts";
import { uiLocale } from "./t.ts";

export type Settings = Answer<"/settings">;

const SETTINGS_KEY = ["/settings", {}];

/** The answer applies at once, so that the next form is in the new zone and currency. */
export async function changeSettings(body: Payload<"/settings", "patch">): Promise<void> {
  queryClient.setQueryData(SETTINGS_KEY, await api.patch("/settings", { body }));
}

/** The shell has read the settings before it shows any screen. */
export function useSettings(): Settings {
  const settings = useQuery({
    queryKey: SETTINGS_KEY,
    queryFn: () => api.get("/settings", {}),
    staleTime: 60_000,
  });
  if (!settings.data) throw new Error("The settings have not been read yet.");
  return settings.data;
}

/** The zone and the currency. A role that cannot read the settings has a route for these alone. */
export function useRegionQuery(): UseQueryResult<Answer<"/session/region">> {
  const path = useCan()("view") ? "/settings" : "/session/region";
  return useQuery({ queryKey: [path, {}], queryFn: () => api.get(path, {}), staleTime: 60_000 });
}

export function useRegion(): Answer<"/session/region"> {
  const { data } = useRegionQuery();
  if (!data) throw new Error("The region has not been read yet.");
  return data;
}

const moneyFormats = new Map<string, Intl.NumberFormat>();

/** Intl reads a decimal string exactly, so an amount is never a float. */
function formatMoney(amount: string, currency: string): string {
  const format =
    moneyFormats.get(currency) ??
    new Intl.NumberFormat(uiLocale, {
      style: "currency",
      currency,
      currencyDisplay: "narrowSymbol",
      minimumFractionDigits: 2,
      maximumFractionDigits: 4,
      trailingZeroDisplay: "stripIfInteger",
    });
  moneyFormats.set(currency, format);
  return format.format(amount as `${number}`);
}

/** Money in the operator's currency and times in their zone, wherever the browser is. */
export function useFormats() {
  const { timeZone, currency } = useRegion();
  const local = (instant: string) => DateTime.fromISO(instant, { zone: timeZone, locale: uiLocale });
  return {
    money: (amount: string, ownCurrency = currency) => formatMoney(amount, ownCurrency),
    time: (instant: string) => local(instant).toFormat("d LLL yyyy, HH:mm"),
    date: (instant: string) => local(instant).toFormat("d LLL yyyy"),
  };
}

export function isNegative(amount: string): boolean {
  return amount.startsWith("-");
}

export function isZero(amount: string): boolean {
  return !/[1-9]/.test(amount);
}

export const SUBSCRIBER_LANGUAGES = { en: "English", id: "Bahasa Indonesia", sw: "Kiswahili" };
