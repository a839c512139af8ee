import { Group, Stack, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { DateTime } from "luxon";
import type { Answer, Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { REASONS } from "../connections/access.tsx";
import { isNegative, isZero, useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { Notice } from "../ui/Status.tsx";
import { methodName } from "./methods.ts";

type Due = Answer<"/connections/{login}/due">;
type Outcome = Answer<"/connections/{login}/forecast">["outcome"];

const JUST_NOW = { minutes: 15 };

/** How the figure comes about. */
export function DueSummary({ due, periods }: { due: Due; periods: number }) {
  const { money } = useFormats();
  const owes = isNegative(due.balance);
  const times = periods > 1 ? `${periods} × ` : "";
  const row = (name: string, amount: string, strong = false) => (
    <Group key={name} justify="space-between" wrap="nowrap" align="start">
      <Text size="sm" fw={strong ? 600 : undefined}>
        {name}
      </Text>
      <Text size="sm" fw={strong ? 600 : undefined} style={{ whiteSpace: "nowrap" }}>
        {amount}
      </Text>
    </Group>
  );
  return (
    <Stack gap={2}>
      {periods > 0 &&
        due.parts.map((part) => row(part.kind === "discount" ? t("Discount") : part.name, times + money(part.amount)))}
      {!isZero(due.balance) &&
        (owes ? row(t("Owed already"), money(due.balance.slice(1))) : row(t("Balance"), money(`-${due.balance}`)))}
      {row(t("To pay"), money(due.shortfall), true)}
    </Stack>
  );
}

/** What the money will do, before it is saved. */
export function Forecast(props: { login: string; plan?: string; periods: number; amount: string | null }) {
  const [amount] = useDebouncedValue(props.amount, 200);
  const { data } = useGet("/connections/{login}/forecast", { ...props, amount: amount ?? "0" });
  if (!data || amount !== props.amount) return <Notice tone="quiet" title="…" />;
  return (
    <>
      {amount !== null && <OutcomeNotice outcome={data.outcome} />}
      {data.justMade && <Repeat payment={data.justMade} />}
      {data.slipWaiting && (
        <Notice tone="warn">
          {t("They have reported a transfer. Approve it under Payments, or it may count twice.")}
        </Notice>
      )}
    </>
  );
}

export function OutcomeNotice({
  outcome: { paidUntil, balance, offlineBecause },
}: {
  outcome: Omit<Outcome, "periods">;
}) {
  const { money, date } = useFormats();
  const online = paidUntil ? t("Online until {date}", { date: date(paidUntil) }) : t("Online");
  const rest = isNegative(balance)
    ? t("{amount} still owed", { amount: money(balance.slice(1)) })
    : !isZero(balance) && t("{amount} left over", { amount: money(balance) });
  const state = offlineBecause ? t("Still cut off: {reason}", { reason: REASONS[offlineBecause] }) : online;
  return <Notice tone={offlineBecause ? "warn" : "good"} title={[state, rest].filter(Boolean).join(", ")} />;
}

export function RepeatWarning({ customer }: { customer: string }) {
  const [latest] = useGet("/payments", { customer, limit: 1 }).data?.items ?? [];
  const recent = latest?.status === "credited" && DateTime.fromISO(latest.receivedAt).plus(JUST_NOW) > DateTime.now();
  return recent && <Repeat payment={latest} />;
}

function Repeat({ payment }: { payment: Row<"/payments"> }) {
  const { money, time } = useFormats();
  return (
    <Notice tone="warn" title={t("Is this the same payment again?")}>
      {t("{amount} was recorded at {time} ({method}).", {
        amount: money(payment.amount),
        time: time(payment.receivedAt),
        method: methodName(payment.method),
      })}
    </Notice>
  );
}
