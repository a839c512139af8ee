import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api } from "../api/client.ts";

import { ChoiceField, FieldRow, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { isNegative, useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { usePlans } from "../plans/usePlans.ts";
import { Loaded } from "../ui/states.tsx";
import { Notice } from "../ui/Status.tsx";
import type { Connection } from "./access.tsx";

export function ChangePlanForm({ connection: { login, plan } }: { connection: Connection }) {
  const others = Object.fromEntries(Object.entries(usePlans().offersBeside(plan)).filter(([id]) => id !== plan));
  return (
    <Form
      initial={{ plan: "" }}
      send={(body, { once }) => api.post("/connections/{login}/plan-changes", { login, body, once })}
      submit={t("Change plan")}
      done={t("Saved")}
    >
      {(form) => (
        <>
          <ChoiceField
            of={form.at("plan")}
            label={t("New plan")}
            hint={t("It applies at once. To change at the end of the period, renew with the new plan instead.")}
            choices={others}
            required
          />
          {form.value.plan && <Quote login={login} plan={form.value.plan} />}
        </>
      )}
    </Form>
  );
}

function Quote({ login, plan }: { login: string; plan: string }) {
  const { money } = useFormats();
  const quote = useQuery({
    queryKey: ["plan-change", login, plan],
    queryFn: () => api.post("/connections/{login}/plan-changes", { login, dryRun: true, body: { plan } }),
    staleTime: "static",
    gcTime: 0,
  });
  return (
    <Loaded query={quote}>
      {({ charge }) => (
        <Notice tone="quiet">
          {isNegative(charge)
            ? t("{amount} goes back to the balance.", { amount: money(charge.slice(1)) })
            : t("{amount} is taken from the balance.", { amount: money(charge) })}
        </Notice>
      )}
    </Loaded>
  );
}

export function PostpaidForm({ connection: { login, postpaid } }: { connection: Connection }) {
  return (
    <Form
      initial={{ billingDay: postpaid?.billingDay ?? 1, dueDays: postpaid?.dueDays ?? 7 }}
      send={(body) => api.put("/connections/{login}/postpaid", { login, body })}
      done={t("Saved")}
    >
      {(form) => (
        <>
          <Text>{t("The connection is invoiced each month, for the month before.")}</Text>
          <FieldRow>
            <NumberField of={form.at("billingDay")} label={t("Day of the month")} required />
            <NumberField of={form.at("dueDays")} label={t("Time to pay")} unit={t("days")} required />
          </FieldRow>
        </>
      )}
    </Form>
  );
}

export function TopUpForm({ login }: { login: string }) {
  return (
    <Form
      initial={{ code: "" }}
      send={(body) => api.post("/connections/{login}/top-ups", { login, body })}
      submit={t("Use a voucher")}
      done={t("{login} is renewed", { login })}
    >
      {(form) => <TextField of={form.at("code")} label={t("Voucher code")} required />}
    </Form>
  );
}
