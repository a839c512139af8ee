import { useNavigate } from "react-router";
import { useAgentNames } from "../agents/names.ts";
import { api } from "../api/client.ts";
import type { Payload } from "../api/contract.ts";
import { ChoiceField, FieldRow, MoreFields, SwitchField, TextField, TimeField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";
import { usePlans } from "../plans/usePlans.ts";

const ALPHABETS = { mixed: t("Letters and digits"), digits: t("Digits"), letters: t("Letters") };

export function BatchForm({ agent }: { agent?: string }) {
  const plans = usePlans();
  const agents = useAgentNames();
  const navigate = useNavigate();
  const initial: Payload<"/voucher-batches", "post"> = {
    plan: "",
    count: 50,
    agent,
    code: { length: 10, alphabet: "mixed" },
  };
  return (
    <Form
      initial={initial}
      send={(body, { once }) => api.post("/voucher-batches", { body, once })}
      submit={t("Create")}
      onDone={({ id }) => void navigate(`/vouchers/${id}`)}
    >
      {(form) => (
        <>
          <FieldRow>
            <ChoiceField of={form.at("plan")} label={t("Plan")} choices={plans.offers} required />
            <NumberField of={form.at("count")} label={t("How many")} required />
          </FieldRow>
          <FieldRow>
            <TextField of={form.at("label")} label={t("Label")} prose />
            <ChoiceField of={form.at("agent")} label={t("Sold by")} choices={agents} none={t("Ourselves")} />
          </FieldRow>
          <TimeField of={form.at("useBy")} label={t("Use by")} hint={t("A code that is unused by then is void.")} />
          <MoreFields title={t("Codes and devices")}>
            <FieldRow>
              <ChoiceField of={form.at("code").at("alphabet")} label={t("Made of")} choices={ALPHABETS} required />
              <NumberField of={form.at("code").at("length")} label={t("Length")} required />
            </FieldRow>
            <TextField of={form.at("code").at("prefix")} label={t("Prefix")} hint={t("Up to 8 letters or digits.")} />
            <SwitchField
              of={form.at("bindToDevice")}
              label={t("Keep each code on its first device")}
              hint={t("Staff can free it when a phone changes its MAC address.")}
            />
          </MoreFields>
        </>
      )}
    </Form>
  );
}
