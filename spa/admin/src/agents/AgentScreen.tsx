import { useParams } from "react-router";
import { api } from "../api/client.ts";
import { useGet } from "../api/queries.ts";
import { EntryList } from "../billing/EntryList.tsx";
import { PeriodFilter, usePeriod } from "../billing/period.tsx";
import { SumForm } from "../cash/SumForm.tsx";
import { correctingAction, formAction } from "../forms/formActions.tsx";
import { isNegative, useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { ActionButton, ActionMenu } from "../ui/actions.tsx";
import { Screen } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { Loaded } from "../ui/states.tsx";
import { BatchList } from "../vouchers/batches.tsx";
import { BatchForm } from "../vouchers/BatchForm.tsx";
import { SalesTable } from "../vouchers/SalesTable.tsx";
import { AgentForm, AgentInvitationForm, AgentPaymentForm } from "./AgentForms.tsx";
import { type Agent, KINDS, standingOf } from "./names.ts";
import { StatementFigures } from "./StatementFigures.tsx";

/** All that settling up needs. */
export function AgentScreen() {
  const { id = "" } = useParams();
  const query = useGet("/agents/{id}", { id });
  const period = usePeriod();
  const agent = query.data;
  return (
    <Screen
      title={agent?.name ?? t("Voucher agents")}
      about={agent && [KINDS[agent.kind], agent.phone, agent.paused && t("Paused")].filter(Boolean).join(" · ")}
      actions={agent && <AgentActions agent={agent} />}
    >
      <Loaded query={query}>{(shown) => <StatementFigures agent={shown} />}</Loaded>
      <Sections>
        {[
          { id: "stock", label: t("Stock"), content: <BatchList agent={id} /> },
          { id: "statement", label: t("Statement"), content: <Statement id={id} /> },
          {
            id: "sales",
            label: t("Sales"),
            content: (
              <PeriodFilter>
                <SalesTable path="/voucher-sales/rows" params={{ ...period, agent: id }} />
              </PeriodFilter>
            ),
          },
        ]}
      </Sections>
    </Screen>
  );
}

function AgentActions({ agent }: { agent: Agent }) {
  const { id, name } = agent;
  const payOut = (
    <SumForm all={standingOf(agent)[1]} send={(body, once) => api.post("/agents/{id}/pay-outs", { id, body, once })} />
  );
  const receive = agent.kind === "deposit" ? t("Add to the deposit") : t("Settle up");
  return (
    <>
      <ActionButton primary {...formAction(receive, "sell", name, <AgentPaymentForm agent={agent} />)} />
      <ActionMenu
        label={t("More")}
        actions={[
          formAction(t("New vouchers"), "sell", name, <BatchForm agent={id} />),
          formAction(t("Edit"), "manage", name, <AgentForm agent={agent} />),
          formAction(t("Let them sign in"), "own", name, <AgentInvitationForm id={id} />),
          isNegative(agent.statement.owed) && formAction(t("Pay out"), "manage", name, payOut),
        ]}
      />
    </>
  );
}

function Statement({ id }: { id: string }) {
  const { money } = useFormats();
  return (
    <EntryList
      path="/agents/{id}/entries"
      params={{ id }}
      actions={({ kind, number, amount }) => [
        (kind === "payment" || kind === "refund") &&
          correctingAction(t("Reverse"), money(amount), t("A new entry undoes this one."), (note) =>
            api.post("/agents/{id}/reversals", { id, body: { entry: number, note } }),
          ),
      ]}
    />
  );
}
