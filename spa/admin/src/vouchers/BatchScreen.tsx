import { PrinterIcon } from "lucide-react";
import { useParams } from "react-router";
import { useAgentNames } from "../agents/names.ts";
import { api } from "../api/client.ts";
import { useGet } from "../api/queries.ts";
import { askingAction } from "../forms/formActions.tsx";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { ActionButton } from "../ui/actions.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Screen, TextLink, When } from "../ui/Screen.tsx";
import { batchName, codeColumns, revokeUnusedAction } from "./batches.tsx";
import { StockFigures } from "./figures.tsx";
import { printAction } from "./Printing.tsx";

export function BatchScreen() {
  const { id = "" } = useParams();
  const agents = useAgentNames();
  const batch = useGet("/voucher-batches/{id}", { id }).data;
  return (
    <Screen
      title={batch ? batchName(batch) : t("Vouchers")}
      about={
        <>
          <When at={batch?.createdAt} />{" "}
          {batch?.agent && <TextLink to={`/agents/${batch.agent}`}>{agents[batch.agent] ?? batch.agent}</TextLink>}
        </>
      }
      actions={
        <>
          <ActionButton primary icon={PrinterIcon} {...printAction({ id }, "/voucher-batches/{id}/sheet")} />
          {batch && <ActionButton {...revokeUnusedAction(batch)} />}
        </>
      }
    >
      {batch && <StockFigures stock={batch.stock} />}
      <PagedList
        path="/voucher-batches/{id}/vouchers"
        params={{ id }}
        empty={t("No vouchers yet")}
        idOf={(voucher) => voucher.code}
        columns={codeColumns(({ code }) => (
          <TextLink to={addressOf.connection(code)}>{code}</TextLink>
        ))}
        actions={({ code, state }) => [
          state !== "revoked" &&
            askingAction(t("Revoke"), "sell", code, {
              text: t("The code stops working, even if someone is online with it."),
              danger: true,
              run: () => api.post("/voucher-batches/{id}/revocations", { id, body: { codes: [code] } }),
            }),
        ]}
      />
    </Screen>
  );
}
