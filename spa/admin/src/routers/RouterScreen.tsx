import { Button, Stack } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useNavigate, useParams } from "react-router";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { announceFailure } from "../forms/dialogs.tsx";
import { fromApi } from "../language/api.ts";
import { t, uiLanguage } from "../language/t.ts";
import { useCan } from "../signin/me.ts";
import { ActionButton, ActionMenu } from "../ui/actions.tsx";
import { Aside, Facts, Panel, Screen, When } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { Loaded } from "../ui/states.tsx";
import { Notice, Status } from "../ui/Status.tsx";

import { AccountingSuggestion } from "./AccountingSuggestion.tsx";
import { HEALTH, type Router } from "./names.tsx";
import { RouterSetup } from "./RouterSetup.tsx";
import { routerActions } from "./RoutersScreen.tsx";
import { troubleSections } from "./trouble.tsx";

export function RouterScreen() {
  const { id = "" } = useParams();
  const navigate = useNavigate();
  const operates = useCan()("operate");
  const query = useGet("/routers/{id}", { id });
  return (
    <Screen
      title={id}
      about={query.data && `${query.data.nasIdentifier} · ${query.data.address}`}
      actions={
        query.data && (
          <>
            <ActionButton label={t("Live sessions")} run={() => void navigate(`/sessions?router=${id}`)} />
            <ActionMenu label={t("More")} actions={routerActions(query.data, () => void navigate("/routers"))} />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(router) => (
          <>
            <AccountingSuggestion id={id} />
            <Health router={router} />
            {operates && router.kind !== "generic" && (
              <Panel title={t("Set-up script")}>
                <RouterSetup router={router} />
              </Panel>
            )}

            <Sections>{troubleSections(id)}</Sections>
          </>
        )}
      </Loaded>
    </Screen>
  );
}

function Health({ router: { id, kind } }: { router: Router }) {
  const channels = { api: kind === "linux" ? t("Agent") : "RouterOS API", radius: "RADIUS Disconnect" };
  const query = useGet("/routers/{id}/health", { id }, { refetchInterval: 10_000 });
  const test = useMutation({
    mutationFn: () => api.post("/routers/{id}/tests", { id, language: uiLanguage }),
    onError: announceFailure,
  });
  const operates = useCan()("operate");
  return (
    <Panel
      title={t("Health")}
      aside={
        operates && (
          <Button loading={test.isPending} onClick={() => test.mutate()}>
            {t("Test now")}
          </Button>
        )
      }
    >
      <Stack gap="sm">
        <Loaded query={query}>
          {(health) => (
            <Facts>
              {[
                [t("Status"), <Status look={HEALTH[health.status]} />],
                [t("Last contact"), health.lastContactAt && <When at={health.lastContactAt} />],
                [t("Tunnel"), health.tunnel && <Tunnel {...health.tunnel} />],
                [channels.api, (kind === "mikrotik" || kind === "linux") && <Channel health={health.api} />],
                [channels.radius, kind !== "linux" && <Channel health={health.radius} />],
                [
                  t("Last error"),
                  health.lastError && (
                    <>
                      {fromApi(health.lastError)}
                      <Aside>
                        <When at={health.lastErrorAt} />
                      </Aside>
                    </>
                  ),
                ],
              ]}
            </Facts>
          )}
        </Loaded>
        {test.data?.steps.map(({ channel, ok, message }, place) => (
          <Notice key={place} tone={ok ? "good" : "bad"} title={channels[channel]}>
            {fromApi(message)}
          </Notice>
        ))}
        {test.data?.steps
          .flatMap((step) => step.warnings)
          .map((warning) => (
            <Notice key={warning} tone="warn">
              {fromApi(warning)}
            </Notice>
          ))}
      </Stack>
    </Panel>
  );
}

function Tunnel({ up, lastHandshakeAt }: NonNullable<Row<"/router-health">["tunnel"]>) {
  return (
    <>
      <Status look={up ? [t("Connected"), "good"] : [t("Not connected"), "bad"]} />
      {lastHandshakeAt && (
        <Aside>
          {t("Last handshake")} <When at={lastHandshakeAt} />
        </Aside>
      )}
    </>
  );
}

function Channel({ health }: { health: Row<"/router-health">["api"] }) {
  if (!health) return <Status look={[t("Not set up"), "quiet"]} />;
  if (health.failing) return <Status look={HEALTH.failing} />;
  return <Status look={health.lastSuccessAt ? HEALTH.ok : HEALTH.unknown} />;
}
