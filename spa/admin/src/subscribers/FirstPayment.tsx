import { api } from "../api/client.ts";
import { COUNTER_METHODS } from "../billing/methods.ts";
import type { Binding } from "../forms/binding.ts";
import { ChoiceField, TextField } from "../forms/fields.tsx";
import { useFormats, useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import type { Plan } from "../plans/usePlans.ts";
import { useCan } from "../signin/me.ts";

export interface FirstPayment {
  /** None if nothing is paid yet. */
  method?: string | null;
  reference?: string | null;
}

export function FirstPaymentFields({ form, plan }: { form: Binding<FirstPayment>; plan: Plan | undefined }) {
  const { money } = useFormats();
  const { tax } = useSettings().billing;
  if (!useCan()("sell")) return null;
  const price = plan && !plan.unpriced && { price: money(plan.price) };
  const plusTax = tax && !tax.included && t("{name} of {percent}% is added.", { name: tax.name, percent: tax.percent });
  return (
    <>
      <ChoiceField
        of={form.at("method")}
        label={t("First payment")}
        none={t("Not paid yet")}
        choices={COUNTER_METHODS}
        hint={price && [t("One period, at {price}.", price), plusTax].filter(Boolean).join(" ")}
      />
      {form.value.method === "bank" && <TextField of={form.at("reference")} label={t("Reference")} />}
    </>
  );
}

/** The subscriber exists by now, so a failure is told beside their details and not in place of them. */
export async function takeFirstPayment(login: string, { method, reference }: FirstPayment, once: string) {
  if (!method) return {};
  try {
    return {
      connection: await api.post("/connections/{login}/renewals", { login, body: { method, reference }, once }),
    };
  } catch (error) {
    return { paymentFailure: error instanceof Error ? error.message : String(error) };
  }
}
