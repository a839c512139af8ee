import { Group, Stack, Text } from "@mantine/core";
import { PlusIcon, Trash2Icon } from "lucide-react";
import { api } from "../api/client.ts";
import type { Payload } from "../api/contract.ts";
import { useGet, useSnapshot } from "../api/queries.ts";
import { type Binding, itemsOf } from "../forms/binding.ts";
import { FieldRow, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { runNow } from "../forms/formActions.tsx";
import { MoneyField, NumberField, PercentField } from "../forms/numbers.tsx";
import { useFormats, useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { ActionButton } from "../ui/actions.tsx";
import { Loaded } from "../ui/states.tsx";
import { Notice } from "../ui/Status.tsx";

type Extra = Payload<"/connections/{login}/charges", "post">;

const MOST_EXTRAS = 5;
const USUAL_PROMISE_DAYS = 3;

export function PromiseForm({ login }: { login: string }) {
  const { promiseDays } = useSettings().billing;
  return (
    <Form
      initial={{ days: promiseDays || USUAL_PROMISE_DAYS }}
      send={(body, { once }) => api.post("/connections/{login}/promises", { login, body, once })}
      done={t("Saved")}
    >
      {(form) => (
        <>
          <Text>{t("They get these days before paying. The days that they use come off the next period.")}</Text>
          <NumberField of={form.at("days")} label={t("Days")} required />
        </>
      )}
    </Form>
  );
}

export function ChargeForm({ login, postpaid }: { login: string; postpaid: boolean }) {
  const { money } = useFormats();
  const waiting = useGet("/connections/{login}/due", { login }).data?.waitingCharges ?? [];
  const drop = () => runNow(() => api.delete("/connections/{login}/charges", { login }));
  return (
    <Form
      initial={{ name: "", amount: "" }}
      send={(body, { once }) => api.post("/connections/{login}/charges", { login, body, once })}
      done={t("Saved")}
    >
      {(form) => (
        <>
          <Text>{postpaid ? t("It goes on the next invoice.") : t("It is added to what they owe.")}</Text>
          <ExtraFields of={form} placeholder={t("Installation")} />
          {waiting.length > 0 && (
            <Notice
              tone="quiet"
              title={t("On the next invoice already")}
              action={<ActionButton label={t("Remove")} needs="manage" run={drop} />}
            >
              {waiting.map(({ name, amount }) => `${name} ${money(amount)}`).join(", ")}
            </Notice>
          )}
        </>
      )}
    </Form>
  );
}

export function TariffForm({ login }: { login: string }) {
  return (
    <Loaded query={useSnapshot("/connections/{login}/due", { login })}>
      {({ tariff }) => (
        <Form
          initial={tariff}
          send={(body) => api.put("/connections/{login}/tariff", { login, body })}
          done={t("Saved")}
        >
          {(form) => (
            <>
              <Text>{t("These apply to each period, from the next renewal or invoice.")}</Text>
              <FieldRow>
                <MoneyField of={form.at("discount")} label={t("Discount")} />
                <PercentField of={form.at("discountPercent")} label={t("Or in percent")} />
              </FieldRow>
              <Extras of={form.at("extras")} />
            </>
          )}
        </Form>
      )}
    </Loaded>
  );
}

function Extras({ of }: { of: Binding<Extra[]> }) {
  const count = of.value.length;
  return (
    <>
      {itemsOf(of).map((extra, place) => (
        // A field keeps what was typed, so all are made anew when one goes.
        <Stack key={`${extra.name} of ${count}`} gap="xs">
          <ExtraFields of={extra} placeholder={t("Router rental")} />
          <Group>
            <ActionButton
              icon={Trash2Icon}
              label={t("Remove")}
              run={() => of.set(of.value.filter((_, other) => other !== place))}
            />
          </Group>
        </Stack>
      ))}
      {count < MOST_EXTRAS && (
        <Group>
          <ActionButton
            icon={PlusIcon}
            label={t("Add an extra")}
            run={() => of.set([...of.value, { name: "", amount: "" }])}
          />
        </Group>
      )}
    </>
  );
}

function ExtraFields({ of, placeholder }: { of: Binding<Extra>; placeholder: string }) {
  return (
    <FieldRow>
      <TextField of={of.at("name")} label={t("What for")} placeholder={placeholder} prose required />
      <MoneyField of={of.at("amount")} label={t("Amount")} required />
    </FieldRow>
  );
}
