import { Stack } from "@mantine/core";
import { useGet } from "../api/queries.ts";
import { t } from "../language/t.ts";
import { ActionButton } from "../ui/actions.tsx";
import { Aside, Panel } from "../ui/Screen.tsx";
import { AudienceName, BroadcastProgress, BroadcastText, stopAction } from "./parts.tsx";

/** On the dashboard, so that "back by 15:00" is not still up the next morning. */
export function CurrentBroadcasts() {
  return useGet("/broadcasts", { current: true }, { refetchInterval: 10_000 }).data?.items.map((broadcast) => (
    <Panel key={broadcast.id} title={t("Announcement")} aside={<ActionButton {...stopAction(broadcast)} />}>
      <Stack gap="xs">
        <div>
          <Aside>
            <AudienceName of={broadcast} />
          </Aside>
          <BroadcastText of={broadcast} />
        </div>
        <BroadcastProgress of={broadcast} />
      </Stack>
    </Panel>
  ));
}
