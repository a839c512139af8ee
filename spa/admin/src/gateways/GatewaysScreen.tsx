import { Group, SimpleGrid, Stack, Text } from "@mantine/core";
import { api } from "../api/client.ts";
import type { Payload, Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { FieldRow, SecretField, SwitchField, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { formAction, runNow } from "../forms/formActions.tsx";
import { fromApi } from "../language/api.ts";
import { t } from "../language/t.ts";
import { CheckNotices } from "../machine/CheckNotices.tsx";
import { ActionButton } from "../ui/actions.tsx";
import { Copyable } from "../ui/Copyable.tsx";
import { Panel, Screen } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { Status, switchLook } from "../ui/Status.tsx";

type Gateway = Row<"/gateways">;
type Key =
  "secretKey" | "callbackToken" | "webhookSecret" | "consumerKey" | "consumerSecret" | "passkey" | "privateKey";

/** Each key under the name that the provider's own dashboard gives it. */
const KEYS: Record<string, Partial<Record<Key, string>>> = {
  midtrans: { secretKey: "Server Key" },
  xendit: { secretKey: "Secret key", callbackToken: "Webhook verification token" },
  mpesa: { consumerKey: "Consumer Key", consumerSecret: "Consumer Secret", passkey: "Passkey" },
  paystack: { secretKey: "Secret Key" },
  stripe: { secretKey: "Secret key", webhookSecret: "Webhook signing secret" },
  tripay: { secretKey: "API Key", privateKey: "Private Key" },
  duitku: { secretKey: "API Key" },
  flutterwave: { secretKey: "Secret Key", webhookSecret: "Secret hash" },
};

/** With the others, the key decides. */
const HAVE_SANDBOX = ["midtrans", "mpesa", "tripay", "duitku"];

const HAVE_MERCHANT_CODE = ["tripay", "duitku"];

export function GatewaysScreen() {
  return (
    <Screen
      title={t("Payment gateways")}
      about={t("Subscribers pay through these in the portal, and are back online without you.")}
    >
      <CheckNotices names={["certificate.not_public"]} />
      <Loaded query={useGet("/gateways", {})}>
        {({ items }) => (
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            {items.map((gateway) => (
              <GatewayPanel key={gateway.provider} gateway={gateway} />
            ))}
          </SimpleGrid>
        )}
      </Loaded>
    </Screen>
  );
}

function GatewayPanel({ gateway }: { gateway: Gateway }) {
  const { provider, webhookUrl } = gateway;
  const name = fromApi(gateway.name);
  const register = () => runNow(() => api.post("/gateways/{provider}/registration", { provider }));
  return (
    <Panel
      title={name}
      aside={
        <ActionButton
          {...formAction(webhookUrl ? t("Edit") : t("Set up"), "own", name, <GatewayForm gateway={gateway} />)}
        />
      }
    >
      <Group gap="xs">
        <Status look={webhookUrl ? switchLook(gateway.enabled) : [t("Not set up"), "quiet"]} />
        {gateway.sandbox && <Status look={[t("Sandbox"), "warn"]} />}
      </Group>
      {webhookUrl && provider in KEYS && (
        <Stack gap="xs" mt="sm">
          <Text size="sm">{t("Enter this webhook URL in the provider's dashboard.")}</Text>
          <Copyable label={t("Webhook URL")} text={webhookUrl}>
            {provider === "mpesa" && <ActionButton label={t("Register the paybill")} needs="own" run={register} />}
          </Copyable>
        </Stack>
      )}
    </Panel>
  );
}

function GatewayForm({ gateway }: { gateway: Gateway }) {
  const { provider, sandbox, shortCode, tillNumber, storeNumber, merchantCode, baseUrl } = gateway;
  const initial: Payload<"/gateways/{provider}", "put"> = {
    enabled: gateway.enabled || !gateway.webhookUrl,
    sandbox,
    shortCode,
    tillNumber,
    storeNumber,
    merchantCode,
    baseUrl,
  };
  return (
    <Form initial={initial} send={(body) => api.put("/gateways/{provider}", { provider, body })} done={t("Saved")}>
      {(form) => (
        <>
          {HAVE_MERCHANT_CODE.includes(provider) && (
            <TextField of={form.at("merchantCode")} label={t("Merchant code")} required />
          )}
          {(Object.entries(KEYS[provider] ?? {}) as [Key, string][]).map(([key, label]) => (
            <SecretField key={key} of={form.at(key)} label={label} stored={gateway.keys.includes(key)} required />
          ))}
          {provider === "mpesa" && (
            <FieldRow>
              <TextField of={form.at("shortCode")} label={t("Short code")} required />
              <TextField of={form.at("tillNumber")} label={t("Till number")} />
            </FieldRow>
          )}
          {provider === "mpesa" && (form.value.tillNumber ?? form.value.storeNumber) && (
            <TextField
              of={form.at("storeNumber")}
              label={t("Store number")}
              hint={t("Only if the till's store has another number than the short code.")}
            />
          )}
          {HAVE_SANDBOX.includes(provider) && (
            <SwitchField
              of={form.at("sandbox")}
              label={t("Sandbox")}
              hint={t("For trying it out. No real money moves.")}
            />
          )}
          <SwitchField of={form.at("enabled")} label={t("Offer it to subscribers")} />
        </>
      )}
    </Form>
  );
}
