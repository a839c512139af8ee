import { blockAction } from "../blocks/BlockForms.tsx";
import { ACCESS, type Connection, LoginLink } from "../connections/access.tsx";
import { disconnectAction } from "../connections/actions.tsx";
import { apiName } from "../language/api.ts";
import { t } from "../language/t.ts";
import { formatSeconds, formatTraffic } from "../language/units.ts";
import { ChoiceFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { type Column, Rows } from "../lists/Rows.tsx";
import { RouterLink, useRouterNames } from "../routers/names.tsx";
import type { Actions } from "../ui/actions.tsx";
import { Panel, Screen, When } from "../ui/Screen.tsx";
import { Status } from "../ui/Status.tsx";

type Session = Connection["sessions"][number];

const TRAFFIC: Column<Session> = { title: t("Traffic"), cell: formatTraffic, numeric: true };
const DEVICE: Column<Session> = {
  title: t("Address"),
  cell: (row) => row.address,
  aside: (row) => row.mac,
};
const ROUTER: Column<Session> = { title: t("Router"), cell: (row) => <RouterLink id={row.router} />, minor: true };
const SINCE: Column<Session> = {
  title: t("Started"),
  cell: (row) => (
    <>
      <When at={row.startedAt} /> {row.isolated && <Status look={ACCESS.isolated} />}
    </>
  ),
  aside: (row) => formatSeconds(row.seconds),
};

function sessionActions(login: string, session: Session): Actions {
  return [disconnectAction(login, [session]), !!session.mac && blockAction(session.mac)];
}

export function SessionsScreen() {
  const router = useFilter("router");
  const routers = useRouterNames();
  return (
    <Screen title={t("Live sessions")}>
      <PagedList
        path="/sessions"
        params={{ router: router.value }}
        live
        filters={<ChoiceFilter of={router} label={t("Router")} all={t("Any router")} choices={routers} />}
        empty={t("Nobody is online")}
        emptyHint={t("A session shows here as soon as a router reports it.")}
        idOf={(row) => `${row.login} ${row.id}`}
        nameOf={(row) => row.login}
        columns={[
          { title: t("Login"), cell: (row) => <LoginLink login={row.login} />, aside: (row) => row.customerName },
          DEVICE,
          ROUTER,
          SINCE,
          TRAFFIC,
        ]}
        actions={(row) => sessionActions(row.login, row)}
      />
    </Screen>
  );
}

export function LiveSessions({ login, sessions }: { login: string; sessions: Session[] }) {
  return (
    <Panel title={t("Online now")}>
      <Rows
        rows={sessions}
        idOf={(row) => row.id}
        nameOf={(row) => row.mac ?? row.id}
        columns={[SINCE, DEVICE, ROUTER, TRAFFIC]}
        actions={(row) => sessionActions(login, row)}
      />
    </Panel>
  );
}

export function PastSessions({ login }: { login: string }) {
  return (
    <PagedList
      path="/connections/{login}/sessions"
      params={{ login }}
      empty={t("No session has ended yet")}
      idOf={(row) => row.id}
      columns={[
        SINCE,
        {
          title: t("Ended"),
          cell: (row) => <When at={row.stoppedAt} />,
          aside: (row) => row.cause && (apiName("choices", row.cause) ?? row.cause),
        },
        DEVICE,
        ROUTER,
        TRAFFIC,
      ]}
    />
  );
}
