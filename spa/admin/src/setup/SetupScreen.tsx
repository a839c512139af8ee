import { Button, Group, Loader, Stack, Text } from "@mantine/core";
import { CheckIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { NewConnectionForm } from "../connections/ConnectionForms.tsx";

import { t } from "../language/t.ts";
import { CheckNotices } from "../machine/CheckNotices.tsx";
import { useInstallation } from "../machine/machine.ts";
import { PlanForm } from "../plans/PlanForm.tsx";
import { NewRouter } from "../routers/NewRouter.tsx";
import { RouterSetup } from "../routers/RouterSetup.tsx";
import { NewSiteButton, useSites } from "../routers/sites.tsx";

import { ActionButton, AddButton } from "../ui/actions.tsx";
import { Panel, Screen } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { Notice } from "../ui/Status.tsx";
import { FreeRadiusSetup } from "./FreeRadiusSetup.tsx";
import { PlaceStep } from "./PlaceStep.tsx";

const WHY_NO_LOGIN = [
  "ports.loopback",
  "ports.scripts",
  "routers.strangers",
  "routers.wrong_secret",
  "routers.disputed",
  "hub.needed",
  "hub.away",
];

type Progress = Answer<"/first-run">;

type Step = Exclude<keyof Progress, "firstLogin">;

const STEPS: { done: Step; label: string }[] = [
  { done: "settings", label: t("Zone and currency") },
  { done: "plan", label: t("A plan") },
  { done: "router", label: t("A router") },
  { done: "radiusToken", label: "FreeRADIUS" },
  { done: "fullSpeed", label: t("First login") },
];

/** Undefined until it is known where Lango runs: on one machine, it brings its own FreeRADIUS. */
function useSteps(): typeof STEPS | undefined {
  const installation = useInstallation().data;
  return installation && STEPS.filter(({ done }) => done !== "radiusToken" || !installation.machine);
}

/** Registering a router or making a token is half of its step. The other half is done once it has been heard from. */
function useTicks(progress: Progress | undefined, refetchInterval?: number): Partial<Record<Step, boolean>> {
  const enabled = progress?.router === true && !progress.firstLogin;
  const routers = useGet("/router-health", {}, { enabled, refetchInterval }).data?.items ?? [];
  const sites = useSites(refetchInterval) ?? [];
  if (!progress) return {};
  const answered = routers.some(({ api, radius, tunnel }) => api?.lastSuccessAt ?? radius.lastSuccessAt ?? tunnel?.up);
  return {
    ...progress,
    router: progress.router && (progress.firstLogin || answered),
    radiusToken: progress.firstLogin || sites.some(runsRadius),
  };
}

function runsRadius(site: { nas?: unknown; status: string }): boolean {
  return !site.nas && site.status !== "unpaired";
}

export function SetupReminder() {
  const steps = useSteps();
  const progress = useGet("/first-run", {}).data;
  const ticks = useTicks(progress);
  const navigate = useNavigate();
  if (!progress || !steps || progress.firstLogin) return null;
  return (
    <Notice
      tone="quiet"
      title={t("No subscriber has logged in yet")}
      action={
        <ActionButton primary label={t("Continue the set-up")} needs="manage" run={() => void navigate("/setup")} />
      }
    >
      {t("{done} of {all} steps are done.", {
        done: steps.filter((step) => ticks[step.done]).length,
        all: steps.length,
      })}
    </Notice>
  );
}

export function SetupScreen() {
  const steps = useSteps();
  return (
    <Screen title={t("Set up Lango")} about={t("You can leave, and carry on later from the dashboard.")}>
      <Loaded query={useGet("/first-run", {}, { refetchInterval: 3_000 })}>
        {(progress) => steps && <Steps steps={steps} progress={progress} />}
      </Loaded>
    </Screen>
  );
}

function Steps({ steps, progress }: { steps: typeof STEPS; progress: Progress }) {
  const [place, setPlace] = useState(() => steps.findIndex(({ done }) => !progress[done] || done === "fullSpeed"));
  const next = () => setPlace(place + 1);
  const ticks = useTicks(progress, 3_000);
  const hasSite = useHasSite();
  const onward = (
    <Button className="submit" variant="default" onClick={next}>
      {t("Next step")}
    </Button>
  );
  const contents: Record<Step, ReactNode> = {
    settings: <PlaceStep isNew={!progress.settings} onDone={next} />,
    plan: <PlanForm onDone={next} />,
    router: <RouterStep onward={onward} />,
    radiusToken: (
      <Stack>
        {hasSite ? (
          <Notice tone="good">{t("Your site runs FreeRADIUS, and keeps it up to date.")}</Notice>
        ) : (
          <FreeRadiusSetup />
        )}
        {progress.radiusToken && onward}
      </Stack>
    ),
    fullSpeed: <FirstLoginStep progress={progress} />,
  };
  const current = steps[place];
  return (
    <Stack maw={760}>
      <Group gap="xs" component="nav" aria-label={t("Steps")}>
        {steps.map(({ done, label }, step) => (
          <Button
            key={done}
            size="xs"
            radius="xl"
            variant={step === place ? "filled" : "default"}
            aria-current={step === place ? "step" : undefined}
            leftSection={
              ticks[done] ? <CheckIcon size={14} role="img" aria-hidden={false} aria-label={t("Done")} /> : step + 1
            }
            onClick={() => setPlace(step)}
          >
            {label}
          </Button>
        ))}
      </Group>
      <Panel key={place} title={current?.label}>
        {current && contents[current.done]}
      </Panel>
      {(place === 0 || place === steps.length - 1) && <CheckNotices names={["certificate.not_public"]} />}
    </Stack>
  );
}

function useHasSite(): boolean | undefined {
  return useSites(3_000)?.some(runsRadius);
}

function RouterStep({ onward }: { onward: ReactNode }) {
  const installation = useInstallation().data;
  const hasSite = useHasSite();
  return (
    <Stack>
      {installation && !installation.machine && hasSite === false && (
        <Notice tone="quiet" action={<NewSiteButton />}>
          {t(
            "Unless a VPN joins your routers to AWS, begin with a site: a small Debian machine that runs FreeRADIUS for you.",
          )}
        </Notice>
      )}
      {!useGet("/router-reach", {}).data?.hubRunning && <CheckNotices names={["ports.loopback"]} />}
      <Loaded query={useGet("/routers", {})}>
        {({ items: [router] }) =>
          router ? (
            <Stack>
              {router.kind !== "generic" && <RouterSetup router={router} />}
              {onward}
            </Stack>
          ) : (
            <NewRouter />
          )
        }
      </Loaded>
    </Stack>
  );
}

function FirstLoginStep({ progress }: { progress: Progress }) {
  const navigate = useNavigate();
  if (progress.fullSpeed) {
    return (
      <Notice
        tone="good"
        title={t("First login seen")}
        action={<ActionButton primary label={t("Open the dashboard")} run={() => void navigate("/")} />}
      >
        {t("Your router, FreeRADIUS and Lango are talking to each other, and your subscriber has full speed.")}
      </Notice>
    );
  }
  return (
    <Stack align="start">
      <Text>{t("Make a connection, and log in with it through your router.")}</Text>
      <AddButton label={t("New connection")} needs="serve">
        <NewConnectionForm trial />
      </AddButton>
      <Group gap="xs" role="status">
        <Loader size="xs" />
        {t("Waiting for the first login…")}
      </Group>
      {progress.firstLogin && (
        <Notice
          tone="warn"
          action={<ActionButton label={t("Attempts")} run={() => void navigate("/blocks?tab=attempts")} />}
        >
          {t("A login has reached Lango, but it was isolated or refused.")}
        </Notice>
      )}
      <CheckNotices names={WHY_NO_LOGIN} />
    </Stack>
  );
}
