import { useNavigate } from "react-router";
import { useAgentNames } from "../agents/names.ts";
import { api } from "../api/client.ts";
import { useGet } from "../api/queries.ts";
import { openDialog } from "../forms/dialogs.tsx";
import { TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { t } from "../language/t.ts";
import { ActionButton, AddButton } from "../ui/actions.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Screen } from "../ui/Screen.tsx";
import { BatchList } from "./batches.tsx";
import { BatchForm } from "./BatchForm.tsx";
import { StockFigures } from "./figures.tsx";

export function VouchersScreen() {
  const summary = useGet("/voucher-sales/summary", {}).data;
  return (
    <Screen
      title={t("Vouchers")}
      actions={
        <>
          <AddButton label={t("New vouchers")} needs="sell">
            <BatchForm />
          </AddButton>
          <ActionButton label={t("Find a code")} run={() => openDialog(t("Find a code"), <FindForm />)} />
        </>
      }
    >
      {summary && <StockFigures stock={summary.stock} />}
      <BatchList agents={useAgentNames()} />
    </Screen>
  );
}

function FindForm() {
  const navigate = useNavigate();
  return (
    <Form
      initial={{ code: "" }}
      send={({ code }) => api.get("/connections/{login}", { login: code })}
      submit={t("Find")}
      onDone={({ login }) => void navigate(addressOf.connection(login))}
    >
      {(form) => <TextField of={form.at("code")} label={t("Code")} required />}
    </Form>
  );
}
