import { Button, Group, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { api } from "../api/client.ts";
import type { Answer, Payload } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { type Binding, bindValue } from "../forms/binding.ts";
import { ChoiceField, ChoicesField, SecretField, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { askingAction } from "../forms/formActions.tsx";
import { SUBSCRIBER_LANGUAGES } from "../language/operator.ts";
import { fromApi } from "../language/api.ts";
import { t } from "../language/t.ts";
import { ActionButton } from "../ui/actions.tsx";
import { Panel } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { Notice, Status, switchLook } from "../ui/Status.tsx";

type Saved = Answer<"/alerts">;
type Fields = Payload<"/alerts", "put">;

const KINDS: Record<Saved["kinds"][number], string> = {
  routers: t("A router is down or back"),
  payments: t("A payment needs staff"),
  backups: t("A backup has failed"),
  takings: t("The day's takings"),
};

const WAYS = { telegram: "Telegram", email: t("Email") };

const HOURS = Object.fromEntries(
  Array.from({ length: 24 }, (_, hour) => [
    hour,
    hour < 12 ? t("{hour}:00, for yesterday", { hour }) : t("{hour}:00, for today so far", { hour }),
  ]),
);

export function Alerts() {
  return (
    <Loaded query={useGet("/alerts", {})}>
      {(saved) => (
        <Panel title={t("Alerts to the owner")} aside={<Status look={switchLook(saved.enabled)} />}>
          <Stack>
            {saved.problem && (
              <Notice tone="bad" title={t("Alerts are not reaching the owner")}>
                {saved.problem.split("; ").map(fromApi).join("; ")}
              </Notice>
            )}
            <AlertsForm key={String(saved.enabled)} saved={saved} />
            {saved.enabled && <Trial />}
          </Stack>
        </Panel>
      )}
    </Loaded>
  );
}

function AlertsForm({ saved }: { saved: Saved }) {
  const { chatId, baseUrl, email, kinds, takingsHour, language } = saved;
  const initial: Fields = { chatId, baseUrl, email, kinds, takingsHour, language };
  return (
    <Form initial={initial} send={(body) => api.put("/alerts", { body })} done={t("Saved")}>
      {(form) => (
        <>
          <SecretField
            of={form.at("botToken")}
            label={t("Telegram bot's token")}
            hint={t("In Telegram, send /newbot to @BotFather. Then write anything to your new bot.")}
            stored={saved.hasBotToken}
          />
          <ChatField form={form} />
          <TextField
            of={form.at("email")}
            label={t("Email")}
            type="email"
            hint={t("It is sent through the email channel.")}
          />
          <ChoicesField of={form.at("kinds")} label={t("What to tell")} choices={KINDS} />

          <ChoiceField
            of={bindValue<string | null | undefined>("takingsHour", String(form.value.takingsHour), (hour) =>
              form.at("takingsHour").set(Number(hour)),
            )}
            label={t("When to send the takings")}
            choices={HOURS}
          />
          <ChoiceField of={form.at("language")} label={t("Language")} choices={SUBSCRIBER_LANGUAGES} />
        </>
      )}
    </Form>
  );
}

/** Telegram shows nobody a chat's number, so it is fetched from the bot. */
function ChatField({ form }: { form: Binding<Fields> }) {
  const { botToken, baseUrl } = form.value;
  const chatId = form.at("chatId");
  const finding = useMutation({
    mutationFn: () => api.post("/alerts/telegram-chats", { body: { botToken, baseUrl } }),
  });
  const chats = finding.data?.items;
  return (
    <Stack gap="xs">
      <TextField of={chatId} label={t("Telegram chat")} />
      <Group gap="xs">
        <Button variant="default" loading={finding.isPending} onClick={() => finding.mutate()}>
          {t("Find my chat")}
        </Button>
        {chats?.map(({ id, name }) => (
          <Button key={id} variant={id === chatId.value ? "filled" : "default"} onClick={() => chatId.set(id)}>
            {t("Use {name}", { name })}
          </Button>
        ))}
      </Group>
      {chats?.length === 0 && (
        <Text size="sm">{t("Nobody has written to the bot today. Write to it, and try again.")}</Text>
      )}
      {finding.error && <Notice tone="bad">{finding.error.message}</Notice>}
    </Stack>
  );
}

function Trial() {
  const testing = useMutation({ mutationFn: () => api.post("/alerts/tests", {}) });
  const switchOff = askingAction(t("Switch off"), "own", t("Alerts"), {
    text: t("No more alerts are sent, and the bot's token is forgotten."),
    danger: true,
    run: () => api.delete("/alerts", {}),
  });
  return (
    <>
      <Group gap="xs">
        <Button variant="default" loading={testing.isPending} onClick={() => testing.mutate()}>
          {t("Send a test")}
        </Button>
        <ActionButton {...switchOff} />
      </Group>
      {testing.error && <Notice tone="bad">{testing.error.message}</Notice>}
      {testing.data?.items.map(({ way, sent, problem }) => (
        <Notice key={way} tone={sent ? "good" : "bad"}>
          {WAYS[way]}: {sent ? t("Sent") : fromApi(problem)}
        </Notice>
      ))}
    </>
  );
}
