import { useNavigate } from "react-router";
import { api } from "../api/client.ts";
import { useGet } from "../api/queries.ts";
import { askingAction, formAction } from "../forms/formActions.tsx";
import { fromApi } from "../language/api.ts";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { ActionButton, type Actions, AddButton } from "../ui/actions.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Aside, Screen, When } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { Notice, Status } from "../ui/Status.tsx";
import { AccountingSuggestion } from "./AccountingSuggestion.tsx";
import { HEALTH, type Router, RouterLink } from "./names.tsx";
import { NewRouter } from "./NewRouter.tsx";
import { RouterForm } from "./RouterForm.tsx";
import { SiteList } from "./sites.tsx";
import { troubleSections } from "./trouble.tsx";

export function RoutersScreen() {
  const navigate = useNavigate();
  return (
    <Screen
      title={t("Routers")}
      actions={
        <AddButton label={t("New router")} needs="operate">
          <NewRouter onDone={({ id }) => void navigate(addressOf.router(id))} />
        </AddButton>
      }
    >
      <Unregistered />
      <Miscounted />
      <Sections>
        {[
          { id: "routers", label: t("Routers"), content: <RouterList /> },
          { id: "sites", label: t("Sites"), content: <SiteList /> },
          ...troubleSections(),
        ]}
      </Sections>
    </Screen>
  );
}

function SeenRouter({ nas }: { nas: string }) {
  const navigate = useNavigate();
  const at = nas.lastIndexOf("@");
  return (
    <RouterForm
      seen={{ nasIdentifier: nas.slice(0, Math.max(at, 0)), address: nas.slice(at + 1) }}
      onDone={({ id }) => void navigate(addressOf.router(id))}
    />
  );
}

function Unregistered() {
  return useGet("/unregistered-routers", {}).data?.items.map(({ nas }) => (
    <Notice
      key={nas}
      tone="warn"
      title={t("{router} is not registered", { router: nas })}
      action={<ActionButton {...formAction(t("Register"), "operate", nas, <SeenRouter nas={nas} />)} />}
    >
      {t("Its subscribers can log in, but Lango cannot disconnect them.")}
    </Notice>
  ));
}

function Miscounted() {
  return useGet("/router-health", {})
    .data?.items.filter((health) => health.suggestedAccounting)
    .map(({ router }) => <AccountingSuggestion key={router} id={router} />);
}

function RouterList() {
  const healths = useGet("/router-health", {}, { refetchInterval: 10_000 }).data?.items;
  const healthOf = ({ id }: Router) => healths?.find((health) => health.router === id);
  return (
    <PagedList
      path="/routers"
      params={{}}
      empty={t("No routers yet")}
      emptyHint={t("Register one, and Lango writes the script that sets it up.")}
      idOf={(router) => router.id}
      columns={[
        {
          title: t("Router"),
          cell: (router) => <RouterLink id={router.id} />,
          aside: (router) => router.nasIdentifier,
        },
        { title: t("Address"), cell: (router) => router.address },
        {
          title: t("Health"),
          cell: (router) => {
            const health = healthOf(router);
            return (
              health && (
                <>
                  <Status look={HEALTH[health.status]} />
                  <Aside>{health.status !== "ok" && fromApi(health.lastError)}</Aside>
                </>
              )
            );
          },
        },
        { title: t("Last contact"), cell: (router) => <When at={healthOf(router)?.lastContactAt} />, minor: true },
      ]}
      actions={(router) => routerActions(router)}
    />
  );
}

export function routerActions(router: Router, onDeleted?: () => void): Actions {
  const { id } = router;
  return [
    formAction(t("Edit"), "operate", id, <RouterForm router={router} />),
    askingAction(t("Delete"), "manage", id, {
      text: t(
        "Lango can no longer disconnect anyone on it, and its logins stop being answered. A FreeRADIUS that you run yourself needs its configuration again for that.",
      ),
      danger: true,
      run: () => api.delete("/routers/{id}", { id }),
      onDone: onDeleted,
    }),
  ];
}
