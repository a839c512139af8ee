import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { openDialog } from "../forms/dialogs.tsx";
import { TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { correctingAction } from "../forms/formActions.tsx";
import { MoneyField } from "../forms/numbers.tsx";
import { fromApi, fromApiOrStaff } from "../language/api.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { ActionButton } from "../ui/actions.tsx";
import { EntryList, KINDS } from "./EntryList.tsx";
import { methodName, type Payer } from "./methods.ts";

type Kind = Row<"/ledger">["kind"];

/** Payments and invoices are undone from their own lists. */
const REVERSIBLE: Kind[] = ["renewal", "adjustment", "plan-change", "charge"];

export function LedgerList({ payer }: { payer: Payer }) {
  const { money } = useFormats();
  const adjust = t("Adjust the balance");
  return (
    <EntryList
      path="/ledger"
      params={payer}
      filters={
        <ActionButton label={adjust} needs="manage" run={() => openDialog(adjust, <AdjustmentForm payer={payer} />)} />
      }
      describe={describe}
      actions={({ kind, number, amount }) => [
        REVERSIBLE.includes(kind) &&
          correctingAction(
            t("Reverse"),
            `${KINDS[kind]} ${money(amount)}`,
            t("A new entry undoes this one, and whatever it bought."),
            (note) => api.post("/ledger/reversals", { body: { ...payer, entry: number, note } }),
          ),
      ]}
    />
  );
}

/** Most descriptions are a plan's name or what staff typed. */
function describe({ kind, description }: Row<"/ledger">): string {
  if (kind === "payment") return methodName(description);
  return kind === "transfer" ? fromApi(description) : fromApiOrStaff(description);
}

function AdjustmentForm({ payer }: { payer: Payer }) {
  return (
    <Form
      initial={{ ...payer, amount: "", note: "" }}
      send={(body, { once }) => api.post("/ledger/adjustments", { body, once })}
      done={t("Saved")}
    >
      {(form) => (
        <>
          <MoneyField
            of={form.at("amount")}
            label={t("Amount")}
            hint={t("Added to the balance. Start with a minus to charge a fee.")}
            signed
            required
          />
          <TextField of={form.at("note")} label={t("Reason")} prose required />
        </>
      )}
    </Form>
  );
}
