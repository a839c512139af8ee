import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Params, Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { apiName, fieldName, fromApi, fromApiOrStaff } from "../language/api.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { ChoiceFilter, TextFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { useCan } from "../signin/me.ts";
import { Screen, When } from "../ui/Screen.tsx";

type Entry = Row<"/audit">;

const NAMED_BY_PEOPLE: Entry["actor"]["kind"][] = ["staff", "token"];

export function AuditScreen() {
  const [actor, login] = [useFilter("actor"), useFilter("login")];
  const staff = useGet("/staff", {}, { enabled: useCan()("own") }).data?.items;
  // The API takes one filter at a time.
  const filters = (
    <>
      {!actor.value && <TextFilter of={login} label={t("Login")} whole />}
      {!login.value && staff && (
        <ChoiceFilter
          of={actor}
          label={t("Who")}
          all={t("Anyone")}
          choices={Object.fromEntries(staff.map(({ id, name }) => [id, name]))}
        />
      )}
    </>
  );
  return (
    <Screen title={t("Audit log")}>
      <AuditList about={{ actor: actor.value, login: login.value }} filters={filters} />
    </Screen>
  );
}

export function AuditList({ about, filters }: { about: Params<"/audit">; filters?: ReactNode }) {
  return (
    <PagedList
      path="/audit"
      params={about}
      filters={filters}
      empty={t("No changes here")}
      idOf={(entry) => entry.id}
      columns={[
        {
          title: t("Action"),
          cell: (entry) => apiName("actions", entry.action) ?? spelledOut(entry.action),
          aside: ({ kind, subject }) =>
            [kind && (apiName("kinds", kind) ?? kind), fromApiOrStaff(subject)].filter(Boolean).join(" · "),
        },
        {
          title: t("Who"),
          cell: ({ actor }) => (NAMED_BY_PEOPLE.includes(actor.kind) ? actor.name : fromApi(actor.name)),
          aside: (entry) => <When at={entry.at} />,
        },
        { title: t("Changes"), cell: (entry) => entry.changes.length > 0 && <Changes changes={entry.changes} /> },
      ]}
    />
  );
}

/** The operation "renewConnection" reads "Renew connection". */
function spelledOut(operation: string): string {
  return (
    operation.charAt(0).toUpperCase() + operation.slice(1).replace(/[A-Z]/g, (initial) => ` ${initial.toLowerCase()}`)
  );
}

const CHOICE = /\b(standing|status|state|role|kinds?|method|onExpiry|purchase|security|encoding|source|cause)(\.\d+)?$/;
const API_TEXT = /\b(flag|failure|failure\.message|error|lastError|notes\.\d+)$/;
const PEOPLES_TEXT = /\b(name|notes?|description|text|address|area|login|group)$/;

/** The field decides, so that a customer who is called "active" keeps their name. */
function worded(field: string, value: string): string {
  if (API_TEXT.test(field)) return fromApi(value);
  const isChoice = CHOICE.test(field) || (/^(true|false)$/.test(value) && !PEOPLES_TEXT.test(field));
  return (isChoice ? apiName("choices", value) : undefined) ?? fromApiOrStaff(value);
}

const SHOWN_AT_ONCE = 3;

function Changes({ changes }: Pick<Entry, "changes">) {
  const { time } = useFormats();
  const shown = (field: string, value: string) =>
    /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) ? time(value) : worded(field, value);
  const lines = changes.map(({ field, before, after }) => (
    <Text key={field} size="xs" lineClamp={3}>
      <Text span inherit c="dimmed">
        {fieldName(field)}
      </Text>{" "}
      {before != null && <del>{shown(field, before)}</del>} {after != null && `→ ${shown(field, after)}`}
    </Text>
  ));
  if (lines.length <= SHOWN_AT_ONCE) return lines;
  return (
    <details className="more-fields">
      <summary>{t("{count} fields", { count: lines.length })}</summary>
      {lines}
    </details>
  );
}
