import { useQuery } from "@tanstack/react-query";
import { DateTime } from "luxon";
import { api } from "../api/client.ts";
import { mergePatch } from "../forms/binding.ts";
import { Form } from "../forms/Form.tsx";
import { changeSettings, type Settings, useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { BusinessFields } from "../settings/BusinessFields.tsx";
import { SettingsForm } from "../settings/SettingsForm.tsx";
import { Loaded } from "../ui/states.tsx";

export function PlaceStep({ isNew, onDone }: { isNew: boolean; onDone: () => void }) {
  return isNew ? (
    <FirstChoice onDone={onDone} />
  ) : (
    <SettingsForm submit={t("Continue")} onDone={onDone}>
      {(form) => <BusinessFields form={form} />}
    </SettingsForm>
  );
}

function FirstChoice({ onDone }: { onDone: () => void }) {
  const settings = useSettings();
  const place = useQuery({ queryKey: ["the phone's place"], queryFn: placeOfPhone, staleTime: Infinity });
  return (
    <Loaded query={place}>
      {({ timeZone, country, currency }) => {
        const offered: Settings = {
          ...settings,
          timeZone,
          currency: currency ?? settings.currency,
          operator: { ...settings.operator, language: country === "ID" ? "id" : settings.operator.language },
          // The defaults are kept for installations that rely on them. A gateway's pay page needs more than their 64 kbit/s.
          logins: { ...settings.logins, checkService: true },
          billing: { ...settings.billing, spendBalance: true, matchLoosely: true, billSuspended: false },
          isolation: { ...settings.isolation, rateLimit: "512k/1M" },
        };
        const save = (chosen: Settings) => {
          // Phone numbers are read by the currency's country, which a currency that several share does not tell.
          const needsCountry = country && chosen.currency === currency && !currency.startsWith(country);
          const operator = needsCountry ? { ...chosen.operator, country } : chosen.operator;
          return changeSettings({
            ...mergePatch(settings, { ...chosen, operator }),
            timeZone: chosen.timeZone,
            currency: chosen.currency,
          });
        };
        return (
          <Form initial={offered} send={save} submit={t("Continue")} done={t("Saved")} onDone={onDone}>
            {(form) => <BusinessFields form={form} />}
          </Form>
        );
      }}
    </Loaded>
  );
}

async function placeOfPhone() {
  const timeZone = DateTime.local().zoneName;
  // A phone in Jakarta is often set to English (United States), so its language is only the second guess.
  const country = countryOf(timeZone) ?? new Intl.Locale(navigator.language).maximize().region;
  const currency = country && (await api.get("/first-run/currency", { country })).currency;
  return { timeZone, country, currency: currency === "" ? undefined : currency };
}

/** Browsers have it as a method, as a property, or not at all. */
interface WithZones {
  getTimeZones?: () => string[] | undefined;
  timeZones?: string[];
}

function countryOf(zone: string): string | undefined {
  const letters = Array.from({ length: 26 }, (_, place) => String.fromCharCode(65 + place));
  return letters
    .flatMap((first) => letters.map((second) => new Intl.Locale(`und-${first}${second}`)))
    .find((locale) => {
      const { getTimeZones, timeZones } = locale as WithZones;
      return (getTimeZones?.call(locale) ?? timeZones)?.includes(zone);
    })?.region;
}
