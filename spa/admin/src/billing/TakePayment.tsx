import { Stack } from "@mantine/core";
import { useState } from "react";
import { api } from "../api/client.ts";
import { useGet, useSnapshot } from "../api/queries.ts";
import type { Connection } from "../connections/access.tsx";
import { type Binding, bindValue } from "../forms/binding.ts";
import { openDialog } from "../forms/dialogs.tsx";
import { ChoiceField, FieldRow, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { MoneyField } from "../forms/numbers.tsx";
import { isZero } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { usePlans } from "../plans/usePlans.ts";
import { useCan } from "../signin/me.ts";
import type { Action } from "../ui/actions.tsx";
import { Loaded } from "../ui/states.tsx";
import { DueSummary, Forecast, RepeatWarning } from "./Forecast.tsx";
import { COUNTER_METHODS, type Payer } from "./methods.ts";
import { PayerSearch } from "./PayerSearch.tsx";
import { PaymentTaken } from "./Sharing.tsx";

const PERIODS = Object.fromEntries([1, 2, 3, 4, 5, 6, 9, 12, 18, 24].map((count) => [count, String(count)]));

/** The one way to take money. Without a payer, it asks for one. */
export function takePayment(payer: Payer = {}, name = payer.login): void {
  openDialog([t("Take payment"), name].filter(Boolean).join(": "), <TakePayment payer={payer} />);
}

export function takePaymentAction(payer: Payer = {}, name?: string): Action {
  return { label: t("Take payment"), needs: "collect", run: () => takePayment(payer, name) };
}

export function TakePayment({ payer }: { payer: Payer }) {
  const [{ login, customer }, setPayer] = useState(payer);
  if (login) return <ForConnection login={login} />;
  return customer ? <ForCustomer customer={customer} /> : <PayerSearch onChoose={setPayer} />;
}

function ForCustomer({ customer }: { customer: string }) {
  const [chosen, setChosen] = useState<string | null>();
  const [taken, setTaken] = useState(false);
  return (
    <Loaded query={useSnapshot("/connections", { customer, limit: 100 })}>
      {({ items }) => {
        const lines = items.filter((line) => !line.voucher).sort(byUrgency);
        const login = chosen === undefined ? lines[0]?.login : chosen;
        const onDone = () => setTaken(true);
        return (
          <Stack>
            {lines.length > 0 && !taken && (
              <ChoiceField
                of={bindValue("for", login, (next) => setChosen(next))}
                label={t("For")}
                choices={Object.fromEntries(lines.map((line) => [line.login, line.login]))}
                none={t("Only the balance")}
              />
            )}
            {login ? (
              <ForConnection key={login} login={login} onDone={onDone} />
            ) : (
              <TopUp customer={customer} onDone={onDone} />
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}

/** First what a payment can bring back, by the end of its paid time. */
function byUrgency(one: Connection, other: Connection): number {
  const rank = ({ standing, expiresAt }: Connection) => `${standing === "active" ? 0 : 1}${expiresAt ?? ""}`;
  return rank(one).localeCompare(rank(other));
}

interface Tender {
  /** Undefined until it is typed over. */
  amount?: string | null;
  method: string;
  reference?: string | null;
  note?: string | null;
}

const CASH: Tender = { method: "cash" };

function TopUp({ customer, onDone }: { customer: string; onDone: () => void }) {
  return (
    <Form
      initial={CASH}
      send={(tender, { once }) =>
        api.post("/payments", { body: { ...tender, amount: tender.amount ?? "", customer }, once })
      }
      submit={t("Record the payment")}
      onDone={onDone}
      outcome={(payment) => <PaymentTaken payment={payment} />}
    >
      {(form) => (
        <>
          <TenderFields form={form} />
          <RepeatWarning customer={customer} />
        </>
      )}
    </Form>
  );
}

function ForConnection({ login, onDone }: { login: string; onDone?: () => void }) {
  const plans = usePlans();
  const connection = useGet("/connections/{login}", { login }).data;
  const [choice, setChoice] = useState<{ plan?: string; periods: number }>({ periods: 1 });
  // A sum that changed under the form, after a lost answer, would be sent as a second payment.
  const query = useSnapshot("/connections/{login}/due", { login, ...choice });
  const due = query.data;

  async function send({ amount: typed, ...tender }: Tender, { once }: { once: string }) {
    if (!due) throw new Error(t("The amount is still being worked out."));
    const amount = typed ?? due.shortfall;
    if (!isZero(amount) || connection?.postpaid) {
      return api.post("/payments", { body: { ...tender, ...choice, login, amount }, once });
    }
    const method = isZero(due.price) ? "cash" : "balance";
    await api.post("/connections/{login}/renewals", { login, body: { ...choice, method }, once });
    return undefined;
  }

  return (
    <Form
      initial={CASH}
      send={send}
      submit={t("Record the payment")}
      onDone={onDone}
      outcome={(payment) => <PaymentTaken login={login} payment={payment} />}
    >
      {(form) => {
        const choose = (next: typeof choice) => {
          setChoice(next);
          form.set({ ...form.value, amount: undefined });
        };
        return (
          <>
            {connection && !connection.postpaid && (
              <>
                <ChoiceField
                  of={bindValue<string | null | undefined>(
                    "plan",
                    choice.plan ?? due?.plan ?? connection.plan,
                    (plan) => choose({ ...choice, plan: plan ?? undefined }),
                  )}
                  label={t("Plan")}
                  choices={plans.offersBeside(connection.plan)}
                  required
                />
                <ChoiceField
                  of={bindValue<string | null | undefined>("periods", String(choice.periods), (periods) =>
                    choose({ ...choice, periods: Number(periods) }),
                  )}
                  label={t("Periods")}
                  choices={PERIODS}
                  required
                />{" "}
              </>
            )}
            <Loaded query={query}>
              {(shown) => (
                <>
                  <DueSummary due={shown} periods={connection?.postpaid ? 0 : choice.periods} />
                  <TenderFields key={JSON.stringify(choice)} form={form} suggested={shown.shortfall} />
                  <Forecast
                    login={login}
                    {...choice}
                    amount={form.value.amount === undefined ? shown.shortfall : form.value.amount}
                  />
                </>
              )}
            </Loaded>
          </>
        );
      }}
    </Form>
  );
}

function TenderFields({ form, suggested }: { form: Binding<Tender>; suggested?: string }) {
  const can = useCan();
  const amount = form.at("amount");
  return (
    <>
      <FieldRow>
        <MoneyField
          of={{ ...amount, value: amount.value === undefined ? suggested : amount.value }}
          label={t("Amount")}
          required
        />
        <ChoiceField
          of={form.at("method")}
          label={t("Paid by")}
          choices={can("sell") ? COUNTER_METHODS : { cash: COUNTER_METHODS.cash }}
          required
        />
      </FieldRow>
      {form.value.method === "bank" && <TextField of={form.at("reference")} label={t("Reference")} />}
      <TextField of={form.at("note")} label={t("Note")} prose />
    </>
  );
}
