import { BanknoteIcon } from "lucide-react";
import { useParams } from "react-router";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { EntryList } from "../billing/EntryList.tsx";
import { takePaymentAction } from "../billing/TakePayment.tsx";
import { formAction } from "../forms/formActions.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { type Action, ActionButton } from "../ui/actions.tsx";
import { Figure, Screen, TextLink } from "../ui/Screen.tsx";
import { SumForm } from "./SumForm.tsx";

function handOverAction({ id, name, amount }: Row<"/cash/holders">): Action {
  const form = (
    <SumForm all={amount} send={(body, once) => api.post("/cash/holders/{id}/hand-overs", { id, body, once })} />
  );
  return formAction(t("Record a hand-over"), "manage", name, form);
}

/** A subscriber's payment says whose it was. */
function describe({ kind, payment, login, description }: Row<"/ledger">) {
  return payment && kind === "payment" ? (login ?? payment) : description;
}

export function CashScreen() {
  const { money } = useFormats();
  return (
    <Screen title={t("Cash in hand")} about={t("Whoever enters a cash payment holds it until they hand it over.")}>
      <PagedList
        path="/cash/holders"
        params={{}}
        empty={t("Nobody has taken cash yet")}
        idOf={({ id }) => id}
        nameOf={({ name }) => name}
        columns={[
          { title: t("Name"), cell: ({ id, name }) => <TextLink to={`/cash/${id}`}>{name}</TextLink> },
          { title: t("Holds"), cell: ({ amount }) => money(amount), numeric: true },
        ]}
        actions={(holding) => [handOverAction(holding)]}
      />
    </Screen>
  );
}

export function HolderScreen() {
  const { id = "" } = useParams();
  const { money } = useFormats();
  const holding = useGet("/cash/holders", {}).data?.items.find((each) => each.id === id);
  return (
    <Screen
      title={holding?.name ?? t("Cash in hand")}
      actions={holding && <ActionButton primary {...handOverAction(holding)} />}
    >
      {holding && <Figure label={t("Holds")} value={money(holding.amount)} />}
      <EntryList path="/cash/holders/{id}/entries" params={{ id }} describe={describe} />
    </Screen>
  );
}

/** All that a collector sees. */
export function OwnCashScreen() {
  const { money } = useFormats();
  const holding = useGet("/cash/own", {}).data;
  return (
    <Screen title={t("My cash")} actions={<ActionButton primary icon={BanknoteIcon} {...takePaymentAction()} />}>
      {holding && <Figure label={t("You hold")} value={money(holding.amount)} />}
      <EntryList path="/cash/own/entries" params={{}} describe={describe} />
    </Screen>
  );
}
