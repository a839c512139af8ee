import { Text } from "@mantine/core";
import { useNavigate } from "react-router";
import { api } from "../api/client.ts";
import type { Payload } from "../api/contract.ts";
import { COUNTER_METHODS } from "../billing/methods.ts";
import { ChoiceField, ChoicesField, FieldRow, MoreFields, SwitchField, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { MoneyField, NumberField } from "../forms/numbers.tsx";
import { isNegative, isZero } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { usePlans } from "../plans/usePlans.ts";
import { OneTimeLink } from "../ui/Copyable.tsx";
import { type Agent, KINDS } from "./names.ts";

const TERMS: Record<Agent["kind"], string> = {
  consignment: t("They take printed batches, and owe for each code once it is used."),
  deposit: t("They pay ahead, and make vouchers on their own phone."),
};

const HUNDREDTHS = 100;

export function AgentForm({ agent }: { agent?: Agent }) {
  const navigate = useNavigate();
  const plans = usePlans();
  const { name = "", phone, kind = "consignment", commission = { percent: 10, perPlan: {} }, paused } = agent ?? {};
  const initial: Payload<"/agents", "post"> = { name, phone, kind, commission, plans: agent?.plans, paused };
  return (
    <Form
      initial={initial}
      send={(body, { once, edited }) =>
        agent ? api.patch("/agents/{id}", { id: agent.id, body: edited }) : api.post("/agents", { body, once })
      }
      done={t("Saved")}
      onDone={({ id }) => void navigate(`/agents/${id}`)}
    >
      {(form) => {
        const percent = form.at("commission").at("percent");
        return (
          <>
            <FieldRow>
              <TextField of={form.at("name")} label={t("Name")} prose required />
              <TextField of={form.at("phone")} label={t("Phone")} type="tel" />
            </FieldRow>
            <ChoiceField
              of={form.at("kind")}
              label={t("Sells")}
              hint={TERMS[form.value.kind]}
              choices={KINDS}
              required
            />
            <NumberField
              of={{
                ...percent,
                value: percent.value == null ? null : percent.value * HUNDREDTHS,
                set: (hundredths) => percent.set(hundredths == null ? null : hundredths / HUNDREDTHS),
              }}
              per={HUNDREDTHS}
              unit="%"
              label={t("Commission")}
              hint={t("A change applies to new batches only.")}
            />
            <MoreFields title={t("A sum for each plan instead")}>
              {Object.entries(plans.offers).map(([id, offer]) => (
                <MoneyField key={id} of={form.at("commission").at("perPlan").at(id)} label={offer} />
              ))}
            </MoreFields>
            {form.value.kind === "deposit" && (
              <ChoicesField
                of={form.at("plans")}
                label={t("Plans that they can make")}
                hint={t("With none ticked, every hotspot plan that has a price.")}
                choices={plans.names}
              />
            )}
            {agent && <SwitchField of={form.at("paused")} label={t("Paused")} hint={t("They get no new vouchers.")} />}
          </>
        );
      }}
    </Form>
  );
}

export function AgentPaymentForm({ agent: { id, statement } }: { agent: Agent }) {
  const owes = !isNegative(statement.owed) && !isZero(statement.owed);
  const initial: Payload<"/agents/{id}/payments", "post"> = { amount: owes ? statement.owed : "", method: "cash" };
  return (
    <Form
      initial={initial}
      send={(body, { once }) => api.post("/agents/{id}/payments", { id, body, once })}
      submit={t("Record the payment")}
      done={t("Saved")}
    >
      {(form) => (
        <>
          <FieldRow>
            <MoneyField of={form.at("amount")} label={t("Amount")} required />
            <ChoiceField of={form.at("method")} label={t("Paid by")} choices={COUNTER_METHODS} required />
          </FieldRow>
          <TextField of={form.at("note")} label={t("Note")} prose />
        </>
      )}
    </Form>
  );
}

export function AgentInvitationForm({ id }: { id: string }) {
  return (
    <Form
      initial={{ email: "" }}
      send={(body) => api.post("/agents/{id}/invitations", { id, body })}
      submit={t("Make a link")}
      outcome={({ link }) => <OneTimeLink link={link} />}
    >
      {(form) => (
        <>
          <Text>{t("They will see only their own stock, sales and statement.")}</Text>
          <TextField of={form.at("email")} label={t("Email")} type="email" required />
        </>
      )}
    </Form>
  );
}
