import { ActionIcon, Group, Text } from "@mantine/core";
import { type LucideIcon, MapPinIcon, MessageCircleIcon, PhoneIcon } from "lucide-react";
import type { Row } from "../api/contract.ts";
import { takePaymentAction } from "../billing/TakePayment.tsx";
import { ACCESS } from "../connections/access.tsx";
import { callLink, leavingFor, mapLink, OutLink, whatsAppLink } from "../customers/Reach.tsx";
import { isZero, useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { useCan } from "../signin/me.ts";
import { ActionButton } from "../ui/actions.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Aside, TextLink } from "../ui/Screen.tsx";
import { Status } from "../ui/Status.tsx";

type Owing = Row<"/arrears">;

export function OwingRow({ row }: { row: Owing }) {
  const { money } = useFormats();
  const can = useCan();
  const { login, customer, reminder } = row;
  const name = row.name ?? login ?? "";
  return (
    <li>
      <Group justify="space-between" align="start" wrap="nowrap">
        <div>
          {can("view") ? (
            <TextLink to={customer ? addressOf.customer(customer) : addressOf.connection(login ?? "")}>{name}</TextLink>
          ) : (
            <Text fw={500}>{name}</Text>
          )}
          <Aside>{[row.name && login, row.address].filter(Boolean).join(" · ")}</Aside>
        </div>
        <Text fw={650} flex="none">
          {row.unpriced && isZero(row.amount) ? t("No price yet") : money(row.amount)}
        </Text>
      </Group>
      <Group gap={6} wrap="nowrap">
        <Marks row={row} />
        <IconLink href={callLink(row)} label={t("Call")} icon={PhoneIcon} />
        <IconLink href={mapLink(row)} label={t("Map")} icon={MapPinIcon} />
      </Group>
      <Group gap={6}>
        <ActionButton primary {...takePaymentAction(login ? { login } : { customer }, name)} />
        {reminder && (
          <OutLink href={whatsAppLink(row.internationalPhone, reminder)} label={t("Remind")} icon={MessageCircleIcon} />
        )}
      </Group>
    </li>
  );
}

function Marks({ row: { kind, overdue, dueAt, access, promisedUntil } }: { row: Owing }) {
  const { date } = useFormats();
  // An invoice's due date ends at the midnight that begins the next.
  const day = date(new Date(Date.parse(dueAt) - 1).toISOString());
  const due = overdue ? t("Was due {day}", { day }) : t("Due {day}", { day });
  return (
    <Group gap={6} flex={1}>
      <Status look={[kind === "debt" ? t("Balance below zero") : due, overdue ? "bad" : "quiet"]} />
      {kind === "postpaid" && <Status look={[t("Postpaid"), "quiet"]} />}
      {access && access !== "active" && <Status look={ACCESS[access]} />}
      {promisedUntil && <Status look={[t("Promised by {day}", { day: date(promisedUntil) }), "warn"]} />}
    </Group>
  );
}

function IconLink({ href, label, icon: Symbol }: { href?: string; label: string; icon: LucideIcon }) {
  return (
    href && (
      <ActionIcon {...leavingFor(href)} variant="subtle" color="gray" size="lg" aria-label={label}>
        <Symbol size={16} />
      </ActionIcon>
    )
  );
}
