import { api } from "../api/client.ts";
import type { Binding } from "../forms/binding.ts";
import { ChoiceField, TextField } from "../forms/fields.tsx";
import { t } from "../language/t.ts";
import type { Plan } from "../plans/usePlans.ts";
import { useCan } from "../signin/me.ts";

export interface FirstPayment {
  /** None if nothing is paid yet. */
  method?: string | null;
  reference?: string | null;
}

export function FirstPaymentFields({ form, plan }: { form: Binding<FirstPayment>; plan: Plan | undefined }) {
  if (!useCan()("sell")) return null;
  return (
    <>
      <ChoiceField
        of={form.at("method")}
        label={t("First payment")}
        none={t("Not paid yet")}
        choices={{ cash: t("Cash") }}
        hint={plan?.name}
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
