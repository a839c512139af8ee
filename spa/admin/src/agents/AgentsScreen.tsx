import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { AddButton } from "../ui/actions.tsx";
import { Screen, TextLink } from "../ui/Screen.tsx";
import { AgentForm } from "./AgentForms.tsx";
import { KINDS, standingOf } from "./names.ts";

export function AgentsScreen() {
  const { money } = useFormats();
  return (
    <Screen
      title={t("Voucher agents")}
      actions={
        <AddButton label={t("New agent")} needs="manage">
          <AgentForm />
        </AddButton>
      }
    >
      <PagedList
        path="/agents"
        params={{}}
        empty={t("No agents yet")}
        emptyHint={t("An agent is a shop that sells your vouchers for a commission.")}
        idOf={(agent) => agent.id}
        columns={[
          {
            title: t("Name"),
            cell: ({ id, name }) => <TextLink to={`/agents/${id}`}>{name}</TextLink>,
            aside: ({ kind, paused }) => (paused ? t("Paused") : KINDS[kind]),
          },
          { title: t("Sold"), cell: ({ statement }) => money(statement.sold), numeric: true },
          {
            title: t("Balance"),
            cell: (agent) => money(standingOf(agent)[1]),
            aside: (agent) => standingOf(agent)[0],
            numeric: true,
          },
        ]}
      />
    </Screen>
  );
}
