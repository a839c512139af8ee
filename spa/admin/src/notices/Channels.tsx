import { SimpleGrid, Stack, Text } from "@mantine/core";
import { api } from "../api/client.ts";
import { useGet } from "../api/queries.ts";
import { TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { askingAction, formAction } from "../forms/formActions.tsx";
import { t } from "../language/t.ts";
import { ActionButton, ActionMenu } from "../ui/actions.tsx";
import { Copyable } from "../ui/Copyable.tsx";
import { Panel } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { Notice, Status, switchLook } from "../ui/Status.tsx";
import { ChannelForm } from "./ChannelForm.tsx";
import { CHANNEL_NAMES, type ChannelId, NOTICE_KINDS, type NoticeChannel, PROVIDER_NAMES } from "./names.ts";

export function Channels() {
  return (
    <Loaded query={useGet("/notice-channels", {})}>
      {({ items }) => (
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          {(Object.keys(CHANNEL_NAMES) as ChannelId[]).map((id) => (
            <ChannelPanel key={id} id={id} channel={items.find((channel) => channel.id === id)} />
          ))}
        </SimpleGrid>
      )}
    </Loaded>
  );
}

function ChannelPanel({ id, channel }: { id: ChannelId; channel?: NoticeChannel }) {
  const name = CHANNEL_NAMES[id];
  const edit = formAction(channel ? t("Edit") : t("Set up"), "manage", name, <ChannelForm id={id} channel={channel} />);
  if (!channel)
    return (
      <Panel title={name} aside={<ActionButton {...edit} />}>
        <Status look={[t("Not set up"), "quiet"]} />
      </Panel>
    );
  const actions = [
    edit,
    formAction(t("Send a test"), "manage", name, <TestForm id={id} />),
    askingAction(t("Remove"), "manage", name, {
      text: t("Nothing more is sent through it."),
      danger: true,
      run: () => api.delete("/notice-channels/{id}", { id }),
    }),
  ];
  return (
    <Panel title={name} aside={<ActionMenu row={name} actions={actions} />}>
      <Status look={switchLook(channel.enabled)} /> {channel.preset && PROVIDER_NAMES[channel.preset.provider]}
      <Text size="sm" c="dimmed" mt="xs">
        {channel.kinds.map((kind) => NOTICE_KINDS[kind]).join(", ")}
      </Text>
      {channel.cloud && <StatusWebhook of={channel.webhook} />}
    </Panel>
  );
}

function StatusWebhook({ of }: { of: NoticeChannel["webhook"] }) {
  return (
    <Stack gap="xs" mt="sm">
      {of ? (
        <>
          <Text size="sm">
            {t("In your Meta app, enter this callback URL and verify token, and subscribe to “messages”.")}
          </Text>
          <Copyable label="Callback URL" text={of.url} />
          <Copyable label="Verify token" text={of.verifyToken} />
        </>
      ) : (
        <Notice tone="warn">
          {t("Without the app secret, a message that fails at WhatsApp still counts as sent.")}
        </Notice>
      )}
    </Stack>
  );
}

function TestForm({ id }: { id: ChannelId }) {
  const send = async (body: { to: string }) => {
    const { sent, problem } = await api.post("/notice-channels/{id}/tests", { id, body });
    if (!sent) throw new Error(problem ?? t("Failed"));
  };
  return (
    <Form initial={{ to: "" }} send={send} submit={t("Send a test")} done={t("Sent")}>
      {(form) => (
        <TextField of={form.at("to")} label={t("Recipient")} type={id === "email" ? "email" : "tel"} required />
      )}
    </Form>
  );
}
