import { api } from "../api/client.ts";

import { correctingAction, formAction, runNow } from "../forms/formActions.tsx";
import { fromApi, fromApiOrStaff } from "../language/api.ts";
import { isZero, useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { TickFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { type Actions, ActionButton } from "../ui/actions.tsx";
import { Aside, Screen, When } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { type Look, Status } from "../ui/Status.tsx";
import { HeldLineList, HeldLinesNotice } from "./HeldLines.tsx";
import { methodName, type Payer } from "./methods.ts";
import { OrderList } from "./orders.tsx";
import { PayerLink } from "./PayerLink.tsx";
import { AssignmentForm, type Payment, RefundForm } from "./PaymentForms.tsx";
import { ReceiptButtons } from "./Sharing.tsx";
import { SlipList } from "./Slips.tsx";
import { takePaymentAction } from "./TakePayment.tsx";

const STATES: Record<Payment["status"], Look> = {
  credited: [t("Credited"), "good"],
  unassigned: [t("Unassigned"), "warn"],
  reversed: [t("Reversed"), "quiet"],
  duplicate: [t("Repeated"), "quiet"],
};

export function PaymentsScreen() {
  return (
    <Screen title={t("Payments")} actions={<ActionButton primary {...takePaymentAction()} />}>
      <HeldLinesNotice />
      <Sections>
        {[
          { id: "received", label: t("Received"), content: <PaymentList /> },
          { id: "transfers", label: t("Transfers to check"), needs: "sell", content: <SlipList /> },
          { id: "orders", label: t("Online orders"), content: <OrderList /> },
          { id: "held", label: t("Lapsed with credit"), content: <HeldLineList /> },
        ]}
      </Sections>
    </Screen>
  );
}

export function PaymentList({ payer }: { payer?: Payer }) {
  const { money } = useFormats();
  const flagged = useFilter("flagged");
  const amountOf = (payment: Payment) => money(payment.amount, payment.currency);
  return (
    <PagedList
      path="/payments"
      params={{ ...payer, flagged: flagged.value === "true" }}
      filters={<TickFilter of={flagged} label={t("Needs attention")} />}
      empty={t("No payments here")}
      idOf={(payment) => payment.id}
      nameOf={(payment) => payment.reference ?? amountOf(payment)}
      columns={[
        {
          title: t("Amount"),
          cell: (payment) => (
            <>
              {amountOf(payment)}
              {!isZero(payment.refunded) && (
                <Aside>{t("{amount} refunded", { amount: money(payment.refunded, payment.currency) })}</Aside>
              )}
            </>
          ),
        },
        { title: t("Received"), cell: (payment) => <When at={payment.receivedAt} /> },
        {
          title: t("For"),
          cell: (payment) => <PayerLink {...payment} />,
          aside: (payment) => fromApiOrStaff(payment.note),
        },
        {
          title: t("Paid by"),
          cell: (payment) => methodName(payment.method),
          aside: (payment) => payment.reference ?? payment.heldBy?.name,
        },
        {
          title: t("Status"),
          cell: (payment) => <Status look={STATES[payment.status]} />,
          aside: (payment) => fromApi(payment.flag),
        },
      ]}
      actions={(payment) => paymentActions(payment, amountOf(payment))}
    />
  );
}

function paymentActions(payment: Payment, amount: string): Actions {
  const { id } = payment;
  const credited = payment.status === "credited";
  return [
    !credited && formAction(t("Assign"), "sell", amount, <AssignmentForm payment={payment} />),
    credited && formAction(t("Receipt"), "view", amount, <ReceiptButtons id={id} />),
    !!payment.flag && {
      label: t("Mark as dealt with"),
      needs: "manage",
      run: () => runNow(() => api.delete("/payments/{id}/flag", { id })),
    },
    formAction(t("Record a refund"), "manage", amount, <RefundForm id={id} />),
    credited &&
      correctingAction(
        t("Reverse"),
        amount,
        t("For a payment entered by mistake. The period that it bought is taken back too."),
        (note) => api.post("/payments/{id}/reversal", { id, body: { note } }),
      ),
  ];
}
