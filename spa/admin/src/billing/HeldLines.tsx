import { Text } from "@mantine/core";
import { useNavigate } from "react-router";
import type { BulkOutcome } from "../api/batches.ts";
import { api, ApiError } from "../api/client.ts";
import { useRows } from "../api/queries.ts";
import { LoginLink, PaidUntil } from "../connections/access.tsx";
import { CustomerLink } from "../customers/CustomerField.tsx";
import { Form } from "../forms/Form.tsx";
import { formAction, runNow } from "../forms/formActions.tsx";
import { useFormats, useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { BulkReport } from "../lists/BulkReport.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { type Action, ActionButton } from "../ui/actions.tsx";
import { Notice } from "../ui/Status.tsx";

export function useHeldLines() {
  return useRows("/held-connections", {}, { enabled: useSettings().billing.spendBalance }).data ?? [];
}

export function HeldLinesNotice() {
  const navigate = useNavigate();
  const held = useHeldLines();
  return (
    held.length > 0 && (
      <Notice
        tone="warn"
        action={<ActionButton label={t("See the list")} run={() => void navigate("/payments?tab=held")} />}
      >
        {t("Some lapsed connections have enough in their balance, and wait for you to agree.")}
      </Notice>
    )
  );
}

export function HeldLineList() {
  const { money } = useFormats();
  return (
    <PagedList
      path="/held-connections"
      params={{}}
      live
      empty={t("No balance is waiting to be spent")}
      emptyHint={t("A connection that lapsed before balances were spent, or before its import, is listed here first.")}
      idOf={(line) => line.login}
      columns={[
        {
          title: t("Login"),
          cell: (line) => <LoginLink login={line.login} />,
          aside: (line) => line.customer && <CustomerLink id={line.customer} />,
        },
        { title: t("Paid until"), cell: (line) => <PaidUntil at={line.expiresAt} /> },
        { title: t("Price"), cell: (line) => money(line.price), numeric: true },
        { title: t("Balance"), cell: (line) => money(line.balance), numeric: true },
      ]}
      bulk={(logins, untick) => [agreeAction(logins, t("{count} selected", { count: logins.length }), untick)]}
      actions={({ login }) => [
        agreeAction([login], login),
        {
          label: t("Leave it lapsed"),
          needs: "sell",
          run: () => runNow(() => api.delete("/held-connections/{login}", { login })),
        },
      ]}
    />
  );
}

function agreeAction(logins: string[], subject: string, onDone?: () => void): Action {
  const label = t("Renew from the balance");
  const form = (
    <Form
      initial={{}}
      send={(_, { once }) => renewInTurn(logins, once)}
      submit={label}
      onDone={onDone}
      outcome={(outcomes) => <BulkReport outcomes={outcomes} />}
    >
      {() => <Text>{t("Each gets one period from today, and renews from its balance after that.")}</Text>}
    </Form>
  );
  return formAction(label, "sell", subject, form);
}

/** One at a time, since several may share a balance. */
async function renewInTurn(logins: string[], once: string): Promise<BulkOutcome[]> {
  const outcomes: BulkOutcome[] = [];
  for (const login of logins) {
    try {
      await api.post("/held-connections/{login}/renewal", { login, once });
      outcomes.push({ name: login });
    } catch (fault) {
      if (!(fault instanceof ApiError && fault.refused)) throw fault;
      outcomes.push({ name: login, error: fault.message });
    }
  }
  return outcomes;
}
