import { SimpleGrid, Stack, Text } from "@mantine/core";
import { StethoscopeIcon } from "lucide-react";
import { useSearchParams } from "react-router";
import { useGet } from "../api/queries.ts";
import { attemptColumns } from "../blocks/AttemptList.tsx";
import { LoginLink } from "../connections/access.tsx";
import { ChoiceField, FieldRow, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { fromApi } from "../language/api.ts";
import { t } from "../language/t.ts";
import { Rows } from "../lists/Rows.tsx";
import { RouterLink, useRouterNames } from "../routers/names.tsx";
import { LiveSessions } from "../sessions/SessionsScreen.tsx";
import { Copyable } from "../ui/Copyable.tsx";
import { Aside, Panel, Screen } from "../ui/Screen.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Status } from "../ui/Status.tsx";
import { Checks } from "./Checks.tsx";
import { isKnown, Verdict, type Why } from "./Verdict.tsx";

export function WhyScreen() {
  const [query, setQuery] = useSearchParams();
  const asked = { login: query.get("login") ?? "", mac: query.get("mac"), router: query.get("router") };
  const why = useGet("/connections/{login}/why", asked, { enabled: asked.login !== "", refetchInterval: 10_000 });
  const routers = useRouterNames();
  const ask = (values: typeof asked) => {
    setQuery(
      Object.entries(values).flatMap(([name, value]) => (value ? [[name, value.trim()] as [string, string]] : [])),
    );
    return Promise.resolve();
  };
  return (
    <Screen title={t("Why is this subscriber offline?")} about={t("Looking changes nothing.")}>
      <Panel>
        <Form key={query.toString()} initial={asked} send={ask} submit={t("Check")} inline>
          {(form) => (
            <FieldRow>
              <TextField of={form.at("login")} label={t("Login")} required />
              <TextField of={form.at("mac")} label={t("MAC address")} placeholder={t("The last one seen")} />
              <ChoiceField of={form.at("router")} label={t("Router")} none={t("The last one seen")} choices={routers} />
            </FieldRow>
          )}
        </Form>
      </Panel>
      {asked.login ? (
        <Loaded query={why}>{(answer) => <Findings why={answer} />}</Loaded>
      ) : (
        <Empty
          icon={StethoscopeIcon}
          title={t("Enter the caller's login")}
          hint={t("You will see each check that it has to pass, what the router is told, and what would fix it.")}
        />
      )}
    </Screen>
  );
}

function Findings({ why }: { why: Why }) {
  return (
    <>
      <Verdict why={why} />
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Panel title={t("The checks, in order")} aside={isKnown(why) && <LoginLink login={why.login} />}>
          <Checks rows={why.rows} />
        </Panel>
        <Stack miw={0}>
          <Panel title={t("What the router would be told now")}>
            <Copyable label={t("RADIUS reply")} text={replyText(why)} />
          </Panel>
          <Panel title={t("Commands for the router")}>
            <Commands commands={why.commands} />
          </Panel>
        </Stack>
      </SimpleGrid>
      {why.sessions.length > 0 && <LiveSessions login={why.login} sessions={why.sessions} />}
      <Panel title={t("Last attempts")}>
        {why.attempts.length > 0 ? (
          <Rows rows={why.attempts} idOf={(row) => row.id} columns={attemptColumns(false)} />
        ) : (
          <Empty
            title={t("No attempt has reached Lango")}
            hint={t("Check the cable, the spelling of the login on their device, and the router's RADIUS settings.")}
          />
        )}
      </Panel>
    </>
  );
}

function replyText({ accepted, reply }: Why): string {
  return [accepted ? "Access-Accept" : "Access-Reject", ...reply.map(({ name, value }) => `${name} = ${value}`)].join(
    "\n",
  );
}

const COMMANDS: Record<Why["commands"][number]["kind"], string> = {
  disconnect: t("Disconnect"),
  change_speed: t("Change the speed"),
};

function Commands({ commands }: Pick<Why, "commands">) {
  if (commands.length === 0)
    return (
      <Text size="sm" c="dimmed">
        {t("None is waiting.")}
      </Text>
    );
  return (
    <Stack gap="xs">
      {commands.map(({ kind, router, state, error }, place) => (
        <div key={place}>
          <Status look={state === "failed" ? [t("Failed"), "bad"] : [t("Waiting"), "warn"]} /> {COMMANDS[kind]} ·{" "}
          <RouterLink id={router} />
          <Aside>{fromApi(error)}</Aside>
        </div>
      ))}
    </Stack>
  );
}
