import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { LoginLink } from "../connections/access.tsx";
import { correctingAction, formAction } from "../forms/formActions.tsx";
import { isZero, useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { formatDay } from "../language/units.ts";
import { TickFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";

import { Screen } from "../ui/Screen.tsx";
import { type Look, Status } from "../ui/Status.tsx";
import type { Payer } from "./methods.ts";
import { InvoiceButtons } from "./Sharing.tsx";
import { takePaymentAction } from "./TakePayment.tsx";

const STATES: Record<Row<"/invoices">["status"], Look> = {
  open: [t("Unpaid"), "warn"],
  overdue: [t("Overdue"), "bad"],
  paid: [t("Paid"), "good"],
  void: [t("Void"), "quiet"],
};

export function InvoicesScreen() {
  return (
    <Screen title={t("Invoices")}>
      <InvoiceList />
    </Screen>
  );
}

export function InvoiceList({ payer }: { payer?: Payer }) {
  const { money } = useFormats();
  const unpaid = useFilter("unpaid");
  return (
    <PagedList
      path="/invoices"
      params={{ ...payer, unpaid: unpaid.value === "true" }}
      filters={<TickFilter of={unpaid} label={t("Unpaid")} />}
      empty={t("No invoices here")}
      emptyHint={t("A connection that is billed monthly gets one on each billing day.")}
      idOf={(invoice) => invoice.id}
      columns={[
        {
          title: t("Number"),
          cell: (invoice) => invoice.id,
          aside: (invoice) => formatDay(invoice.date),
        },
        {
          title: t("For"),
          cell: (invoice) => <LoginLink login={invoice.login} />,
          aside: (invoice) => invoice.customerName,
        },
        { title: t("Due"), cell: (invoice) => formatDay(invoice.dueDate) },
        {
          title: t("Status"),
          cell: (invoice) => <Status look={STATES[invoice.status]} />,
          aside: (invoice) => invoice.voidedBecause,
        },
        {
          title: t("Total"),
          cell: (invoice) => money(invoice.total, invoice.currency),
          aside: ({ owed, total, currency }) =>
            !isZero(owed) && owed !== total && t("{amount} still owed", { amount: money(owed, currency) }),
          numeric: true,
        },
      ]}
      actions={({ id, login, status }) => [
        (status === "open" || status === "overdue") && takePaymentAction({ login }),
        formAction(t("Print or send"), "view", id, <InvoiceButtons id={id} />),
        status !== "void" &&
          correctingAction(t("Make void"), id, t("Its charge is reversed in the ledger."), (note) =>
            api.post("/invoices/{id}/reversal", { id, body: { note } }),
          ),
      ]}
    />
  );
}
