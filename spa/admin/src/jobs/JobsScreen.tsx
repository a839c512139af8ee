import { Button } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { announceFailure } from "../forms/dialogs.tsx";
import { apiName, fromApi } from "../language/api.ts";
import { t } from "../language/t.ts";
import { formatNumber } from "../language/units.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { useCan } from "../signin/me.ts";
import { Aside, Screen, When } from "../ui/Screen.tsx";
import { Status } from "../ui/Status.tsx";

type Job = Row<"/jobs">;

const PURPOSES: Record<string, string> = {
  sweep: t("Does whatever has come due: cut-offs, renewals, invoices and reminders."),
  backfill: t("After an upgrade or a restore, enters older records into the newer lists."),
  janitor: t("Closes sessions that routers have stopped reporting."),
  reconciler: t("Compares the routers' sessions with Lango's, and puts them right."),
  "dead-letters": t("Lists the commands that a router never confirmed."),
  imports: t("Carries on with imports that are not finished."),
  notices: t("Sends the notices that are waiting."),
  broadcasts: t("Sends announcements, a few each minute."),
  alerts: t("Tells the owner what has gone wrong, and the day's takings."),
  "count-attempts": t("Counts login attempts for the block statistics."),
  "clean-up-blocks": t("Forgets blocks that ended long ago."),
  "poll-orders": t("Asks gateways about payments that they have not reported."),
};

export function JobsScreen() {
  return (
    <Screen title={t("Scheduled jobs")} about={t("They run by themselves. Running one early does no harm.")}>
      <PagedList
        path="/jobs"
        params={{}}
        live
        empty={t("None")}
        idOf={(job) => job.name}
        columns={[
          {
            title: t("Job"),
            cell: (job) => apiName("jobs", job.name) ?? job.name,
            aside: (job) => PURPOSES[job.name],
          },
          {
            title: t("Last run"),
            cell: ({ lastRun }) =>
              lastRun && (
                <>
                  <When at={lastRun.at} />
                  <Aside>{formatNumber(lastRun.millis)} ms</Aside>
                </>
              ),
          },
          { title: t("Result"), cell: (job) => <Result run={job.lastRun} /> },
          useCan()("manage") && { title: t("Actions"), cell: (job) => <RunButton name={job.name} /> },
        ]}
      />
    </Screen>
  );
}

function Result({ run }: { run: Job["lastRun"] }) {
  if (!run) return <Status look={[t("Not run yet"), "quiet"]} />;
  return (
    <>
      <Status look={run.error || run.failed > 0 ? [t("Failed"), "bad"] : [t("Done"), "good"]} />
      <Aside>{fromApi(run.error) || t("{done} done, {failed} failed", { done: run.done, failed: run.failed })}</Aside>
    </>
  );
}

function RunButton({ name }: { name: string }) {
  const running = useMutation({ mutationFn: () => api.post("/jobs/{name}/runs", { name }), onError: announceFailure });
  return (
    <Button variant="default" size="xs" loading={running.isPending} onClick={() => running.mutate()}>
      {t("Run now")}
    </Button>
  );
}
