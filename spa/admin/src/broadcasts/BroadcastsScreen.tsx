import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { Screen, When } from "../ui/Screen.tsx";
import { AnnounceButton, AudienceName, BroadcastProgress, BroadcastText, stopAction } from "./parts.tsx";

export function BroadcastsScreen() {
  return (
    <Screen title={t("Announcements")} actions={<AnnounceButton primary />}>
      <PagedList
        path="/broadcasts"
        params={{}}
        live
        empty={t("Nothing has been announced")}
        emptyHint={t("Tell everyone, or one area, router or plan, about an outage or a change.")}
        idOf={(broadcast) => broadcast.id}
        nameOf={(broadcast) => broadcast.text}
        columns={[
          { title: t("Message"), cell: (broadcast) => <BroadcastText of={broadcast} /> },
          { title: t("For whom"), cell: (broadcast) => <AudienceName of={broadcast} /> },
          { title: t("Status"), cell: (broadcast) => <BroadcastProgress of={broadcast} /> },
          { title: t("Time"), cell: (broadcast) => <When at={broadcast.createdAt} /> },
        ]}
        actions={(broadcast) => [broadcast.current && stopAction(broadcast)]}
      />
    </Screen>
  );
}
