import { Group, Stack, Text } from "@mantine/core";
import { MessageCircleIcon } from "lucide-react";
import { useGet } from "../api/queries.ts";
import { ReceiptButtons } from "../billing/Sharing.tsx";
import type { Connection } from "../connections/access.tsx";
import { mapLink, OutLink, whatsAppLink } from "../customers/Reach.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { SERVICES, usePlans } from "../plans/usePlans.ts";
import { addressOf } from "../ui/addresses.ts";
import { Copyable } from "../ui/Copyable.tsx";
import { TextLink } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { Notice } from "../ui/Status.tsx";

interface Added {
  connection: Connection;
  password: string;
  paymentFailure?: string;
}

/** Where to go and what to type, as text to pass on. */
export function InstallerDetails({ connection, password, paymentFailure }: Added) {
  const { login, staticIp } = connection;
  const id = connection.customer ?? "";
  const plan = usePlans().all.find((each) => each.id === connection.plan);
  return (
    <Stack>
      <Standing connection={connection} paymentFailure={paymentFailure} />
      <Text fw={600}>{t("For the installer")}</Text>
      <Loaded query={useGet("/customers/{id}", { id })}>
        {(customer) => {
          const facts: [label: string, value: string | null | undefined][] = [
            [t("Name"), customer.name],
            [t("Customer number"), id],
            [t("Phone"), customer.phone],
            [t("Street address"), [customer.address, customer.area].filter(Boolean).join(", ")],
            [t("Map"), customer.location && mapLink(customer)],
            [t("Plan"), plan && `${plan.name} (${SERVICES[plan.service]})`],
            [t("Login"), login],
            [t("Password"), password],
            [t("Static IP"), staticIp],
            [t("Notes"), customer.notes],
          ];
          const text = facts.flatMap(([label, value]) => (value ? [`${label}: ${value}`] : [])).join("\n");
          return (
            <Copyable label={t("For the installer")} text={text}>
              <OutLink href={whatsAppLink(null, text)} label={t("Send to the installer")} icon={MessageCircleIcon} />
            </Copyable>
          );
        }}
      </Loaded>
      {connection.expiresAt && <FirstReceipt login={login} />}
      <Group>
        <TextLink to={addressOf.customer(id)}>{t("Open the customer")}</TextLink>
        <TextLink to={addressOf.connection(login)}>{t("Open the connection")}</TextLink>
      </Group>
    </Stack>
  );
}

function FirstReceipt({ login }: { login: string }) {
  const payment = useGet("/payments", { login }).data?.items.find((each) => each.login === login);
  return payment && <ReceiptButtons id={payment.id} />;
}

function Standing({ connection: { expiresAt }, paymentFailure }: Omit<Added, "password">) {
  const { time } = useFormats();
  if (paymentFailure) {
    return (
      <Notice tone="bad" title={t("Added, but the payment was not confirmed")}>
        {paymentFailure} {t("Open the connection, and check its payments before you take it again.")}
      </Notice>
    );
  }
  return expiresAt ? (
    <Notice tone="good">{t("Added, and paid until {time}.", { time: time(expiresAt) })}</Notice>
  ) : (
    <Notice tone="warn">{t("Added. The line has no paid time until you take a payment.")}</Notice>
  );
}
