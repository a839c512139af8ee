import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { LoginLink } from "../connections/access.tsx";
import { runNow } from "../forms/formActions.tsx";
import { fromApi } from "../language/api.ts";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { When } from "../ui/Screen.tsx";
import type { Section } from "../ui/Sections.tsx";
import { RouterLink } from "./names.tsx";

type Drift = Row<"/drift">;

const FINDINGS: Record<Drift["kind"], string> = {
  mismatch: t("The session did not match their access"),
  vanished: t("The router no longer had the session"),
  unaccounted: t("The router had a session that it never reported"),
};

const REMEDIES: Record<Drift["remedy"], string> = {
  disconnected: t("Disconnected"),
  speed_changed: t("Speed changed"),
  closed: t("Closed in Lango"),
  left_online: t("Left online"),
};

/** What has gone wrong on one router, or on any. */
export function troubleSections(router?: string): Section[] {
  return [
    { id: "failed", label: t("Failed commands"), content: <FailedCommands router={router} /> },
    { id: "drift", label: t("Differences found"), content: <DriftList router={router} /> },
  ];
}

function FailedCommands({ router }: { router?: string }) {
  return (
    <PagedList
      path="/failed-commands"
      params={{ router }}
      empty={t("No command has failed")}
      emptyHint={t("A disconnect or a change of speed shows here when the router never confirms it.")}
      idOf={(command) => command.id}
      nameOf={(command) => command.login}
      columns={[
        { title: t("Login"), cell: (command) => <LoginLink login={command.login} /> },
        { title: t("Router"), cell: (command) => <RouterLink id={command.router} /> },
        { title: t("Time"), cell: (command) => <When at={command.failedAt} /> },
        { title: t("Problem"), cell: (command) => fromApi(command.error) },
      ]}
      actions={({ id }) => [
        {
          label: t("Try again"),
          needs: "operate",
          run: () => runNow(() => api.post("/failed-commands/{id}/retries", { id })),
        },
        { label: t("Dismiss"), needs: "operate", run: () => runNow(() => api.delete("/failed-commands/{id}", { id })) },
      ]}
    />
  );
}

function DriftList({ router }: { router?: string }) {
  return (
    <PagedList
      path="/drift"
      params={{ router }}
      empty={t("No differences in the last 30 days")}
      emptyHint={t("Every five minutes Lango compares its sessions with the routers' own.")}
      idOf={(drift) => JSON.stringify(drift)}
      columns={[
        { title: t("Login"), cell: (drift) => <LoginLink login={drift.login} /> },
        { title: t("Router"), cell: (drift) => <RouterLink id={drift.router} /> },
        { title: t("Time"), cell: (drift) => <When at={drift.at} /> },
        { title: t("Problem"), cell: (drift) => FINDINGS[drift.kind] },
        { title: t("Result"), cell: (drift) => REMEDIES[drift.remedy] },
      ]}
    />
  );
}
