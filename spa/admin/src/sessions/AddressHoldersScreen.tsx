import { Paper } from "@mantine/core";
import { DateTime } from "luxon";
import { useState } from "react";
import { api } from "../api/client.ts";
import type { Answer, Row } from "../api/contract.ts";
import { LoginLink } from "../connections/access.tsx";
import { ChoiceField, FieldRow, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { useSettings } from "../language/operator.ts";
import { t, uiLocale } from "../language/t.ts";
import { Rows } from "../lists/Rows.tsx";
import { RouterLink } from "../routers/names.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Aside, Panel, Screen, TextLink } from "../ui/Screen.tsx";
import { Empty } from "../ui/states.tsx";
import { Notice, Status } from "../ui/Status.tsx";

interface Question {
  ip: string;
  time: string;
  zone: string;
}

type Findings = Question & Answer<"/address-holders">;
type Holder = Row<"/address-holders">;

export function AddressHoldersScreen() {
  const { timeZone } = useSettings();
  const [findings, setFindings] = useState<Findings>();
  // Not a query, which would be asked again unbidden, and each time be audited.
  const ask = async (question: Question) => {
    setFindings(undefined);
    const at = DateTime.fromISO(question.time, { zone: question.zone }).toISO() ?? question.time;
    return { ...question, ...(await api.get("/address-holders", { ip: question.ip.trim(), at })) };
  };
  return (
    <Screen title={t("Who had this address?")} about={t("The audit log records each look-up.")}>
      <Panel>
        <Form initial={{ ip: "", time: "", zone: timeZone }} send={ask} onDone={setFindings} submit={t("Look up")}>
          {(form) => (
            <FieldRow>
              <TextField of={form.at("ip")} label={t("IP address")} required />
              <TextField
                of={{ ...form.at("time"), name: "at" }}
                label={t("Date and time")}
                type="datetime-local"
                required
              />
              <ChoiceField
                of={form.at("zone")}
                label={t("Time zone")}
                hint={t("That of whoever asks. Abuse reports are often in UTC.")}
                choices={{ [timeZone]: timeZone, UTC: "UTC" }}
                required
              />
            </FieldRow>
          )}
        </Form>
      </Panel>
      {findings && <Candidates {...findings} />}
    </Screen>
  );
}

function Candidates({ ip, time, zone, items, nearby, complete }: Findings) {
  const asked = { ip, time: `${clockTime(time, zone)} (${zone})` };
  return (
    <>
      {!complete && (
        <Notice tone="warn">
          {t("Older sessions are still being read, so someone may be missing. Ask again later.")}
        </Notice>
      )}
      {items.length > 1 && (
        <Notice tone="warn">
          {t("There are several candidates. Compare their routers and times before you name anyone.")}
        </Notice>
      )}
      {items.length > 0 ? (
        <Panel title={t("{ip} at {time}", asked)}>
          <Holders rows={items} zone={zone} covering />
        </Panel>
      ) : (
        <Paper withBorder>
          <Empty
            title={t("Nobody is on record for {ip} at {time}", asked)}
            hint={t(
              "Sessions are kept for 400 days. If a router shares this address by NAT, look up the inner address from its own log.",
            )}
          />
        </Paper>
      )}
      {nearby.length > 0 && (
        <Panel title={t("Others who had it around that time")}>
          <Holders rows={nearby} zone={zone} />
        </Panel>
      )}
    </>
  );
}

function Holders({ rows, zone, covering }: { rows: Holder[]; zone: string; covering?: boolean }) {
  return (
    <Rows
      rows={rows}
      idOf={(row) => [row.login, row.customer, row.router, row.mac, row.startedAt].join()}
      columns={[
        {
          title: t("Customer"),
          cell: ({ customer, name }) =>
            customer ? (
              <TextLink to={addressOf.customer(customer)}>{name ?? customer}</TextLink>
            ) : (
              t("No customer on record")
            ),
          aside: (row) =>
            [row.customer, row.inferred && t("Worked out from the audit log")].filter(Boolean).join(" · "),
        },
        {
          title: t("Login"),
          cell: (row) => (row.deleted ? row.login : <LoginLink login={row.login} />),
          aside: (row) => (
            <>
              {row.deleted && <div>{t("Lango no longer has this connection")}</div>}
              {row.userName !== row.login && t("Then {login}", { login: row.userName })}
            </>
          ),
        },
        { title: t("Router"), cell: (row) => <RouterLink id={row.router} />, aside: (row) => row.mac },
        { title: t("Started"), cell: (row) => clockTime(row.startedAt, zone) },
        { title: t("Ended"), cell: (row) => (row.stoppedAt ? clockTime(row.stoppedAt, zone) : t("Online now")) },
        !!covering && {
          title: t("Evidence"),
          cell: ({ certain }) => (
            <>
              <Status look={certain ? [t("Reported by the router"), "good"] : [t("Not certain"), "warn"]} />
              {!certain && <Aside>{t("The router's records do not cover that moment.")}</Aside>}
            </>
          ),
        },
      ]}
    />
  );
}

function clockTime(instant: string, zone: string): string {
  return DateTime.fromISO(instant, { zone, locale: uiLocale }).toFormat("d LLL yyyy, HH:mm:ss");
}
