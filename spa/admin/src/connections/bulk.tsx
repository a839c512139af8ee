import { Text } from "@mantine/core";
import { inBatches } from "../api/batches.ts";
import { api } from "../api/client.ts";
import type { Payload } from "../api/contract.ts";
import { ChoiceField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { formAction } from "../forms/formActions.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";
import { BulkReport } from "../lists/BulkReport.tsx";
import { usePlans } from "../plans/usePlans.ts";
import type { Permission } from "../signin/me.ts";
import type { Actions } from "../ui/actions.tsx";
import { CONSEQUENCES } from "./actions.tsx";

/** "renew" would book the full price beside a credit. */
type Kind = Exclude<Payload<"/connection-actions", "post">["action"], "renew">;

const KINDS: Record<Kind, { label: string; needs: Permission; text: string; danger?: boolean }> = {
  take_payment: {
    label: t("Take payment"),
    needs: "sell",
    text: t("Each gets one period. What it owes beyond its balance is recorded as paid in cash."),
  },
  extend: {
    label: t("Give free days"),
    needs: "manage",
    text: t("For making up for an outage. No payment is recorded."),
  },
  change_plan: {
    label: t("Change plan"),
    needs: "sell",
    text: t("Each moves at once, and the difference in price goes to its balance."),
  },
  disconnect: { label: t("Disconnect"), needs: "operate", text: CONSEQUENCES.disconnect },
  restrict: { label: t("Restrict"), needs: "serve", text: CONSEQUENCES.restrict },
  unrestrict: { label: t("Lift the restriction"), needs: "serve", text: t("Those with paid time get back online.") },
  activate: { label: t("Activate"), needs: "serve", text: t("Those with paid time get back online.") },
  suspend: { label: t("Suspend"), needs: "serve", text: CONSEQUENCES.suspend },
  ban: { label: t("Ban"), needs: "serve", text: CONSEQUENCES.ban, danger: true },
  delete: { label: t("Delete"), needs: "manage", text: CONSEQUENCES.delete, danger: true },
};

export function bulkConnectionActions(logins: string[], untick: () => void): Actions {
  return (Object.keys(KINDS) as Kind[]).map((kind) => ({
    ...formAction(
      KINDS[kind].label,
      KINDS[kind].needs,
      t("{count} selected", { count: logins.length }),
      <BulkForm action={kind} logins={logins} onDone={untick} />,
    ),
    danger: KINDS[kind].danger,
  }));
}

function BulkForm({ action, logins, onDone }: { action: Kind; logins: string[]; onDone: () => void }) {
  const plans = usePlans();
  const { label, text, danger } = KINDS[action];
  const initial: { plan?: string; days?: number } = {};
  const send = (values: typeof initial, { once }: { once: string }) =>
    inBatches(logins, async (batch, number) => {
      const { results } = await api.post("/connection-actions", {
        body: { action, logins: batch, ...values },
        once: `${once}-${number}`,
      });
      return results.map(({ login, error }) => ({ name: login, error }));
    });
  return (
    <Form
      initial={initial}
      send={send}
      submit={label}
      danger={danger}
      onDone={onDone}
      outcome={(outcomes) => <BulkReport outcomes={outcomes} />}
    >
      {(form) => (
        <>
          <Text>{text}</Text>
          <Text size="sm" c="dimmed" lineClamp={3}>
            {logins.join(", ")}
          </Text>
          {action === "extend" && <NumberField of={form.at("days")} label={t("Days")} required />}
          {action === "change_plan" && (
            <ChoiceField of={form.at("plan")} label={t("New plan")} choices={plans.offers} required />
          )}
        </>
      )}
    </Form>
  );
}
