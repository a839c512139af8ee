import { Text } from "@mantine/core";
import { api } from "../api/client.ts";
import type { Payload, Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { CustomerField } from "../customers/CustomerField.tsx";
import type { Binding } from "../forms/binding.ts";
import { SwitchField, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { MoneyField } from "../forms/numbers.tsx";
import { fromApiOrStaff } from "../language/api.ts";
import { useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { Notice } from "../ui/Status.tsx";
import { methodName, type Payer } from "./methods.ts";
import { PayerButtons } from "./PayerSearch.tsx";

export type Payment = Row<"/payments">;

function PayerFields({ form }: { form: Binding<Payer> }) {
  return (
    <>
      {!form.value.customer && (
        <TextField
          of={form.at("login")}
          label={t("Login")}
          hint={t("Renews this connection if there is enough. The rest goes to the balance.")}
          required
        />
      )}
      {!form.value.login && <CustomerField of={form.at("customer")} label={t("Or top up a customer's balance")} />}
    </>
  );
}

export function AssignmentForm({ payment }: { payment: Payment }) {
  const foreign = payment.currency !== useSettings().currency;
  const likely = useGet("/payments/{id}/suggestions", { id: payment.id }).data?.items ?? [];
  const initial: Payload<"/payments/{id}/assignment", "post"> = {};
  return (
    <Form
      initial={initial}
      send={(body) => api.post("/payments/{id}/assignment", { id: payment.id, body })}
      submit={t("Assign")}
      done={t("Payment recorded")}
    >
      {(form) => (
        <>
          <Notice tone="quiet">
            {[methodName(payment.method), payment.reference, fromApiOrStaff(payment.note)].filter(Boolean).join(" · ")}
          </Notice>
          {likely.length > 0 && <Text size="sm">{t("It may be for:")}</Text>}
          <PayerButtons
            payers={likely}
            onChoose={(payer) => form.set({ ...form.value, login: null, customer: null, ...payer })}
          />
          <PayerFields form={form} />
          {payment.account && (
            <SwitchField
              of={form.at("remember")}
              label={t("Do the same whenever “{account}” is typed", { account: payment.account })}
              hint={t("Not for a word that other payers may type too.")}
            />
          )}
          {foreign && <MoneyField of={form.at("amount")} label={t("What it is worth")} required />}
        </>
      )}
    </Form>
  );
}

export function RefundForm({ id }: { id: string }) {
  return (
    <Form
      initial={{ amount: null as string | null, note: "" }}
      send={(body, { once }) => api.post("/payments/{id}/refunds", { id, body, once })}
      submit={t("Record a refund")}
      done={t("Done")}
      danger
    >
      {(form) => (
        <>
          <Text>{t("For money that you have handed back. Lango itself sends none.")}</Text>
          <MoneyField of={form.at("amount")} label={t("Amount")} hint={t("Leave it empty for all of it.")} />
          <TextField of={form.at("note")} label={t("Reason")} prose required />
        </>
      )}
    </Form>
  );
}
