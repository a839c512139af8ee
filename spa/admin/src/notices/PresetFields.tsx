import type { Payload } from "../api/contract.ts";
import { type Binding, bindValue } from "../forms/binding.ts";
import { ChoiceField, FieldRow, TextField } from "../forms/fields.tsx";
import { t } from "../language/t.ts";
import { type ChannelId, type Provider, PROVIDER_NAMES } from "./names.ts";

type Fields = Payload<"/notice-channels/{id}", "put">;

const OFFERED: Partial<Record<ChannelId, Provider[]>> = {
  "whatsapp-gateway": ["fonnte", "wablas"],
  sms: ["africas-talking"],
};

const OWN_REQUEST: Fields["http"] = {
  url: "",
  method: "POST",
  encoding: "form",
  body: "to={{digits}}&message={{text}}",
};

export const KEY_HINTS: Record<Provider, string> = {
  fonnte: t("The token of your device in Fonnte."),
  wablas: t("The device's token, a dot, and its secret key: token.secret"),
  "africas-talking": t("The API key of your app."),
};

/** The choice of a provider that Lango knows, and what it needs besides a key. */
export function PresetFields({ id, form }: { id: ChannelId; form: Binding<Fields> }) {
  const offered = OFFERED[id];
  if (!offered) return null;
  const preset = form.at("preset");
  const provider = preset.value?.provider;
  const choose = (chosen: Provider | null | undefined) =>
    form.set({
      ...form.value,
      preset: chosen ? { provider: chosen } : undefined,
      http: chosen ? undefined : OWN_REQUEST,
    });
  return (
    <>
      <ChoiceField
        of={bindValue<Provider | null | undefined>("provider", provider, choose)}
        label={t("Provider")}
        none={t("Another provider")}
        choices={Object.fromEntries(offered.map((each) => [each, PROVIDER_NAMES[each]]))}
      />
      {provider === "wablas" && (
        <TextField of={preset.at("server")} label={t("Your Wablas address")} placeholder="tegal.wablas.com" required />
      )}
      {provider === "africas-talking" && (
        <FieldRow>
          <TextField of={preset.at("username")} label={t("User name")} required />
          <TextField of={preset.at("senderId")} label="Sender ID" hint={t("Only if you have registered one.")} />
        </FieldRow>
      )}
    </>
  );
}
