import { Progress, Stack, Text } from "@mantine/core";
import { MegaphoneIcon } from "lucide-react";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { openDialog } from "../forms/dialogs.tsx";
import { askingAction } from "../forms/formActions.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { usePlans } from "../plans/usePlans.ts";
import { type Action, ActionButton } from "../ui/actions.tsx";
import { Aside, TextLink } from "../ui/Screen.tsx";
import { type Look, Status } from "../ui/Status.tsx";
import { BroadcastForm } from "./BroadcastForm.tsx";

type Broadcast = Row<"/broadcasts">;

const STAGES: Record<Broadcast["stage"], Look> = {
  sending: [t("Sending"), "warn"],
  finished: [t("Finished"), "good"],
  stopped: [t("Stopped"), "quiet"],
};

export function AnnounceButton({ primary }: { primary?: boolean }) {
  const label = t("Announce");
  return (
    <ActionButton
      primary={primary}
      icon={MegaphoneIcon}
      label={label}
      needs="operate"
      run={() => openDialog(label, <BroadcastForm />)}
    />
  );
}

export function stopAction({ id }: Broadcast): Action {
  return askingAction(t("Stop"), "operate", t("Announcement"), {
    text: t("Nothing more is sent, and it leaves the portal."),
    danger: true,
    run: () => api.post("/broadcasts/{id}/stop", { id }),
  });
}

export function BroadcastText({ of }: { of: Broadcast }) {
  return (
    <Text inherit style={{ whiteSpace: "pre-line", overflowWrap: "anywhere" }}>
      {of.text}
    </Text>
  );
}

export function AudienceName({ of: { audience } }: { of: Broadcast }) {
  const { nameOf } = usePlans();
  if (audience.area) return `${t("Area")}: ${audience.area}`;
  if (audience.router) return `${t("Router")}: ${audience.router}`;
  return audience.plan ? `${t("Plan")}: ${nameOf(audience.plan)}` : t("Everyone");
}

export function BroadcastProgress({ of }: { of: Broadcast }) {
  const { time } = useFormats();
  const { stage, done, recipients, messages } = of;
  return (
    <Stack gap={4}>
      {recipients > 0 ? (
        <>
          <div>
            <Status look={STAGES[stage]} /> {t("{done} of {recipients} customers", { done, recipients })}
          </div>
          {stage === "sending" && <Progress value={(100 * done) / recipients} aria-label={t("Sending")} />}
          <Aside>
            {stage === "sending" && done === 0
              ? t("It starts within a minute, or after the one before it.")
              : t("Messages sent: {sent}. Waiting: {waiting}.", messages)}{" "}
            {messages.failed > 0 && <TextLink to="/notices?state=failed">{t("Failed: {failed}", messages)}</TextLink>}
          </Aside>
        </>
      ) : (
        <Aside>{t("No message was sent.")}</Aside>
      )}
      {of.inPortal && of.current && <Aside>{t("In the portal until {time}.", { time: time(of.endsAt) })}</Aside>}
    </Stack>
  );
}
