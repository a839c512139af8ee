import { TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { MoneyField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";

interface Sum {
  amount: string;
  note?: string | null;
}

/** Money that changed hands outside Lango. It starts at all there is. */
export function SumForm({ all, send }: { all: string; send: (body: Sum, once: string) => Promise<unknown> }) {
  const initial: Sum = { amount: all };
  return (
    <Form initial={initial} send={(body, { once }) => send(body, once)} done={t("Saved")}>
      {(form) => (
        <>
          <MoneyField of={form.at("amount")} label={t("Amount")} required />
          <TextField of={form.at("note")} label={t("Note")} prose />
        </>
      )}
    </Form>
  );
}
