import { Text } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import { useState } from "react";
import { api } from "../api/client.ts";
import type { Answer, Payload } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { useAreas } from "../customers/areas.tsx";
import { bindValue } from "../forms/binding.ts";
import { ChoiceField, ChoicesField, FieldRow, LongTextField, MoreFields, SwitchField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";
import { CHANNEL_NAMES, type ChannelId } from "../notices/names.ts";
import { usePlans } from "../plans/usePlans.ts";
import { useRouterNames } from "../routers/names.tsx";
import { Notice } from "../ui/Status.tsx";

type Reach = Answer<"/broadcast-reach">;
type Scope = "area" | "router" | "plan";
type Words = Pick<Payload<"/broadcasts", "post">, "text" | "inPortal" | "hours" | "perMinute">;

const SCOPES: Record<Scope, string> = { area: t("One area"), router: t("One router"), plan: t("One plan") };
const SCOPE_FIELDS: Record<Scope, string> = { area: t("Area"), router: t("Router"), plan: t("Plan") };

const PORTAL_READERS: Record<Scope | "everyone", string> = {
  everyone: t("Every visitor sees it."),
  area: t("Visitors see it under the area's name, unless they are known to live elsewhere."),
  router: t("Visitors on that router see it."),
  plan: t("Subscribers on that plan see it once they are signed in."),
};

export function BroadcastForm() {
  const [scope, setScope] = useState<Scope | null>();
  const [which, setWhich] = useState<string | null>();
  const [ticked, setTicked] = useState<ChannelId[] | null>();
  const choices = useChoices();
  const audience = scope ? { [scope]: which } : {};
  const reach = useGet("/broadcast-reach", audience, { enabled: !scope || Boolean(which) });
  const channels = ticked ?? reach.data?.channels ?? [];
  const count = reach.data && reachedBy(channels, reach.data);

  const chooseScope = (chosen: Scope | null | undefined) => {
    setScope(chosen);
    setWhich(null);
  };
  const send = (words: Words, { once }: { once: string }) =>
    count === undefined
      ? Promise.reject(new Error(t("Wait until the recipients are counted.")))
      : api.post("/broadcasts", { body: { ...words, ...audience, channels }, once });

  return (
    <Form<Words, unknown>
      initial={{ text: "", inPortal: true, hours: 12, perMinute: 20 }}
      send={send}
      submit={submitLabel(count)}
      done={t("Announced")}
    >
      {(form) => (
        <>
          <ChoiceField
            of={bindValue("scope", scope, chooseScope)}
            label={t("For whom")}
            none={t("Everyone")}
            choices={SCOPES}
          />
          {scope && (
            <ChoiceField
              of={bindValue(scope, which, setWhich)}
              label={SCOPE_FIELDS[scope]}
              choices={choices[scope]}
              required
            />
          )}
          <LongTextField
            of={form.at("text")}
            label={t("Message")}
            placeholder={t("Fibre cut, back by 15:00.")}
            required
          />
          {reach.data?.channels[0] && (
            <ChoicesField
              of={bindValue<ChannelId[] | null | undefined>("channels", channels, setTicked)}
              label={t("Send by")}
              choices={Object.fromEntries(reach.data.channels.map((id) => [id, CHANNEL_NAMES[id]]))}
            />
          )}
          <SwitchField
            of={form.at("inPortal")}
            label={t("Show it in the portal")}
            hint={PORTAL_READERS[scope ?? "everyone"]}
          />
          <MoreFields>
            <FieldRow>
              <NumberField of={form.at("hours")} label={t("Hours until it ends")} required />
              <NumberField
                of={form.at("perMinute")}
                label={t("Customers a minute")}
                hint={t("WhatsApp bans a gateway's number that sends too fast.")}
                required
              />
            </FieldRow>
          </MoreFields>
          <Count reach={reach} count={count ?? 0} perMinute={form.value.perMinute} />
        </>
      )}
    </Form>
  );
}

function useChoices(): Record<Scope, Record<string, string>> {
  const areas = useAreas();
  return {
    area: Object.fromEntries(areas.map((name) => [name, name])),
    router: useRouterNames(),
    plan: usePlans().names,
  };
}

function reachedBy(channels: ChannelId[], { byPhone, byEmail, byEither }: Reach): number {
  const phone = channels.some((id) => id !== "email");
  if (channels.includes("email")) return phone ? byEither : byEmail;
  return phone ? byPhone : 0;
}

function submitLabel(count: number | undefined): string {
  if (count === undefined) return t("Announce");
  return count > 0 ? t("Send to {count}", { count }) : t("Show in the portal only");
}

function Count({
  reach,
  count,
  perMinute,
}: {
  reach: UseQueryResult<Reach>;
  count: number;
  perMinute?: number | null;
}) {
  if (reach.error) return <Notice tone="bad">{reach.error.message}</Notice>;
  if (!reach.data) return reach.isFetching && <Notice tone="quiet">{t("Counting…")}</Notice>;
  const { customers, withoutCustomer, channels } = reach.data;
  if (channels.length === 0)
    return <Notice tone="warn">{t("No channel is switched on, so no message is sent.")}</Notice>;
  const notes = [
    count > 0 && perMinute && t("Sending takes about {minutes} min.", { minutes: Math.ceil(count / perMinute) }),
    count < customers && t("The others have no number or address for these channels."),
    withoutCustomer > 0 && t("Connections without a customer, which get nothing: {count}.", { count: withoutCustomer }),
  ];
  return (
    <Notice
      tone={count > 0 ? "quiet" : "warn"}
      title={t("Customers who get it: {count} of {customers}", { count, customers })}
    >
      <Text size="sm">{notes.filter(Boolean).join(" ")}</Text>
    </Notice>
  );
}
