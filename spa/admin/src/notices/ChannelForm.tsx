import { api } from "../api/client.ts";
import type { Payload } from "../api/contract.ts";
import { type Binding, bindValue } from "../forms/binding.ts";
import {
  ChoiceField,
  ChoicesField,
  FieldRow,
  LinesField,
  LongTextField,
  SecretField,
  SwitchField,
  TextField,
} from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";
import { type ChannelId, AUTOMATIC_KINDS, type NoticeChannel } from "./names.ts";
import { KEY_HINTS, PresetFields } from "./PresetFields.tsx";

type Fields = Payload<"/notice-channels/{id}", "put">;

const BLANKS: Record<ChannelId, Fields> = {
  whatsapp: { cloud: { phoneNumberId: "" } },
  "whatsapp-gateway": { preset: { provider: "fonnte" } },
  sms: { preset: { provider: "africas-talking" } },
  email: { smtp: { host: "", port: 587, security: "starttls", from: "" } },
};

export function ChannelForm({ id, channel }: { id: ChannelId; channel?: NoticeChannel }) {
  const {
    enabled = true,
    kinds = Object.keys(AUTOMATIC_KINDS) as NoticeChannel["kinds"],
    cloud,
    http,
    smtp,
    preset,
  } = channel ?? {};
  const initial: Fields = { enabled, kinds, ...(channel ? { cloud, http, smtp, preset } : BLANKS[id]) };
  return (
    <Form initial={initial} send={(body) => api.put("/notice-channels/{id}", { id, body })} done={t("Saved")}>
      {(form) => (
        <>
          {initial.cloud && <CloudFields of={form.at("cloud")} />}
          <PresetFields id={id} form={form} />
          {form.value.http && <HttpFields of={form.at("http")} />}
          {initial.smtp && <SmtpFields of={form.at("smtp")} />}
          <SecretField
            of={form.at("secret")}
            label={initial.smtp ? t("Password") : t("Token or API key")}
            hint={form.value.preset && KEY_HINTS[form.value.preset.provider]}
            stored={channel?.hasSecret}
          />
          {initial.cloud && (
            <SecretField
              of={form.at("appSecret")}
              label="App secret"
              hint={t("From your Meta app's basic settings. With it, Lango learns which messages fail.")}
              stored={Boolean(channel?.webhook)}
            />
          )}
          <ChoicesField of={form.at("kinds")} label={t("What it carries")} choices={AUTOMATIC_KINDS} />
          <SwitchField of={form.at("enabled")} label={t("Send through this channel")} />
        </>
      )}
    </Form>
  );
}

function CloudFields({ of }: { of: Binding<Fields["cloud"]> }) {
  return (
    <FieldRow>
      <TextField of={of.at("phoneNumberId")} label="Phone number ID" required />
      <TextField of={of.at("templatePrefix")} label={t("Prefix of your templates' names")} />
    </FieldRow>
  );
}

function HttpFields({ of }: { of: Binding<Fields["http"]> }) {
  const blanks = t("You can use {blanks}.", { blanks: "{{phone}} {{digits}} {{text}} {{secret}}" });
  return (
    <>
      <TextField of={of.at("url")} label="URL" hint={blanks} required />
      <FieldRow>
        <ChoiceField of={of.at("method")} label={t("Method")} choices={{ POST: "POST", GET: "GET" }} required />
        <ChoiceField
          of={of.at("encoding")}
          label={t("Format")}
          none={t("None")}
          choices={{ form: "Form", json: "JSON" }}
        />
      </FieldRow>
      <LongTextField of={of.at("body")} label={t("Body")} />
      <LinesField of={headerLines(of.at("headers"))} label={t("Headers")} placeholder="Authorization: {{secret}}" />
      <FieldRow>
        <TextField of={of.at("username")} label={t("User name")} hint={t("For Basic authentication.")} />
        <TextField of={of.at("successText")} label={t("Text in a successful answer")} />
      </FieldRow>
    </>
  );
}

function headerLines(headers: Binding<Record<string, string> | null | undefined>): Binding<string[]> {
  const split = (line: string): [string, string] => {
    const [name = "", ...value] = line.split(":");
    return [name.trim(), value.join(":").trim()];
  };
  const lines = Object.entries(headers.value ?? {}).map(([name, value]) => `${name}: ${value}`);
  return bindValue(
    headers.name,
    lines,
    (typed) => headers.set(Object.fromEntries(typed.map(split))),
    headers.problem ? { field: headers.name, text: headers.problem } : undefined,
  );
}

function SmtpFields({ of }: { of: Binding<Fields["smtp"]> }) {
  return (
    <>
      <FieldRow>
        <TextField of={of.at("host")} label={t("SMTP server")} required />
        <NumberField of={of.at("port")} label={t("Port")} required />
        <ChoiceField
          of={of.at("security")}
          label={t("Encryption")}
          choices={{ starttls: "STARTTLS", tls: "TLS", none: t("None") }}
          required
        />
      </FieldRow>
      <FieldRow>
        <TextField of={of.at("from")} label={t("Sender's address")} required />
        <TextField of={of.at("username")} label={t("User name")} />
      </FieldRow>
    </>
  );
}
