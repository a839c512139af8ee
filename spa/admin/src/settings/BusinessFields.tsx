import { DateTime } from "luxon";
import { ChoiceField, FieldRow, TextField } from "../forms/fields.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { SUBSCRIBER_LANGUAGES } from "../language/operator.ts";
import { t, uiLocale } from "../language/t.ts";
import type { SettingsFields } from "./SettingsForm.tsx";

const currencyNames = new Intl.DisplayNames(uiLocale, { type: "currency" });
const CURRENCIES = Object.fromEntries(
  Intl.supportedValuesOf("currency").map((code) => [code, `${code} · ${currencyNames.of(code) ?? ""}`]),
);

/** The browser's own zone comes first: it is nearly always the right one. */
const ZONES = Object.fromEntries(
  [DateTime.local().zoneName, "UTC", ...Intl.supportedValuesOf("timeZone")].map((zone) => [zone, zone]),
);

export function BusinessFields({ form }: SettingsFields) {
  const operator = form.at("operator");
  return (
    <>
      <TextField
        of={operator.at("name")}
        label={t("Business name")}
        hint={t("Subscribers see it in the portal, and on receipts and notices.")}
        prose
      />
      <FieldRow>
        <ChoiceField of={form.at("timeZone")} label={t("Time zone")} choices={ZONES} required />
        <ChoiceField
          of={form.at("currency")}
          label={t("Currency")}
          hint={t("Changing it converts no price or balance.")}
          choices={CURRENCIES}
          required
        />
      </FieldRow>
      <ChoiceField
        of={operator.at("language")}
        label={t("Subscribers' language")}
        choices={SUBSCRIBER_LANGUAGES}
        required
      />
    </>
  );
}

export function GeneralFields({ form }: SettingsFields) {
  const operator = form.at("operator");
  return (
    <>
      <BusinessFields form={form} />
      <TextField
        of={operator.at("address")}
        label={t("Business address")}
        hint={t("For receipts and invoices.")}
        prose
      />
      <FieldRow>
        <NumberField
          of={operator.at("reminderDays")}
          label={t("Remind before the end")}
          unit={t("days")}
          hint={t("0 for never.")}
          required
        />
        <TextField
          of={operator.at("country")}
          label={t("Country of phone numbers")}
          hint={t("Such as ID or KE, if not the currency's.")}
        />
      </FieldRow>
      <TextField
        of={form.at("publicUrl")}
        label={t("Public address")}
        type="url"
        placeholder={location.origin}
        hint={t("Where subscribers and gateways reach Lango, if you have a domain of your own.")}
      />
    </>
  );
}
