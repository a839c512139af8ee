import type { Row } from "../api/contract.ts";
import { fromApi } from "../language/api.ts";
import { useGet } from "../api/queries.ts";
import { t } from "../language/t.ts";
import { ChoiceFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Aside, Screen, TextLink, When } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { labelsOf, type Look, Notice, Status } from "../ui/Status.tsx";
import { Alerts } from "./Alerts.tsx";
import { Channels } from "./Channels.tsx";
import { CHANNEL_NAMES, NOTICE_KINDS } from "./names.ts";
import { Templates } from "./Templates.tsx";

const STATES: Record<Row<"/notices">["state"], Look> = {
  pending: [t("Waiting"), "warn"],
  sent: [t("Sent"), "good"],
  failed: [t("Failed"), "bad"],
  dropped: [t("No longer needed"), "quiet"],
  unsent: [t("No channel"), "quiet"],
};

export function NoticesScreen() {
  const goNowhere = useGet("/dashboard", {}).data?.attention.some(({ kind }) => kind === "no_channel");
  return (
    <Screen title={t("Notices")}>
      {goNowhere && <Notice tone="warn">{t("No channel is switched on, so notices go nowhere")}</Notice>}
      <Sections>
        {[
          { id: "messages", label: t("Messages"), content: <NoticeList /> },
          { id: "channels", label: t("Channels"), needs: "manage", content: <Channels /> },
          { id: "templates", label: t("Templates"), needs: "manage", content: <Templates /> },
          { id: "alerts", label: t("Alerts"), needs: "own", content: <Alerts /> },
        ]}
      </Sections>
    </Screen>
  );
}

export function NoticeList({ customer }: { customer?: string }) {
  const state = useFilter("state");
  return (
    <PagedList
      path="/notices"
      params={{ customer, state: state.value }}
      filters={<ChoiceFilter of={state} label={t("Status")} all={t("Any status")} choices={labelsOf(STATES)} />}
      empty={t("No notices here")}
      emptyHint={t("Reminders and receipts go to customers who have a phone number or an email address.")}
      idOf={(notice) => notice.id}
      columns={[
        {
          title: t("Message"),
          cell: (notice) => NOTICE_KINDS[notice.kind],
          aside: (notice) => notice.text,
        },
        {
          title: t("Recipient"),
          cell: ({ to, customer: id, channel }) => (
            <>
              {id ? <TextLink to={addressOf.customer(id)}>{to}</TextLink> : to}
              <Aside>{channel && CHANNEL_NAMES[channel]}</Aside>
            </>
          ),
        },
        {
          title: t("Status"),
          cell: (notice) => <Status look={STATES[notice.state]} />,
          aside: (notice) => notice.problem?.split("; ").map(fromApi).join("; "),
        },
        { title: t("Time"), cell: (notice) => <When at={notice.createdAt} /> },
      ]}
    />
  );
}
