import { Stack } from "@mantine/core";
import { useNavigate, useParams } from "react-router";
import { useGet } from "../api/queries.ts";
import { accountSections } from "../billing/accountSections.tsx";
import { takePaymentAction } from "../billing/TakePayment.tsx";
import { AttemptList } from "../blocks/AttemptList.tsx";
import { CustomerLink } from "../customers/CustomerField.tsx";
import { Reach } from "../customers/Reach.tsx";
import { isZero, useFormats, useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { formatBytes, formatDay, formatSeconds } from "../language/units.ts";
import { usePlans } from "../plans/usePlans.ts";
import { LiveSessions, PastSessions } from "../sessions/SessionsScreen.tsx";
import { ActionButton, ActionMenu } from "../ui/actions.tsx";
import { addressOf } from "../ui/addresses.ts";
import { TrafficChart } from "../ui/DayChart.tsx";
import { Aside, Facts, Panel, Screen } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { Loaded } from "../ui/states.tsx";
import { CodePanel } from "../vouchers/CodePanel.tsx";
import { Verdict } from "../why/Verdict.tsx";
import { type Connection, PaidUntil } from "./access.tsx";
import { connectionActions } from "./actions.tsx";
import { RoutersWithoutOwnHosts } from "./OwnHosts.tsx";

export function ConnectionScreen() {
  const { login = "" } = useParams();
  const navigate = useNavigate();
  const query = useGet("/connections/{login}", { login }, { refetchInterval: 10_000 });
  const connection = query.data;
  return (
    <Screen
      title={login}
      about={connection?.customer && <CustomerLink id={connection.customer} />}
      actions={
        connection && (
          <>
            <ActionButton primary {...takePaymentAction({ login })} />
            <ActionButton label={t("Why offline?")} run={() => void navigate(addressOf.why(login))} />
            <ActionMenu
              label={t("More")}
              actions={connectionActions(connection, () => void navigate("/connections"))}
            />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(shown) => (
          <>
            <LiveVerdict login={login} />
            {shown.voucher && <CodePanel login={shown.login} />}
            {shown.customer && <ReachCustomer id={shown.customer} />}
            <Summary connection={shown} />
            {shown.allowedHosts.length > 0 && <RoutersWithoutOwnHosts />}
            <Histories connection={shown} />
          </>
        )}
      </Loaded>
    </Screen>
  );
}

function ReachCustomer({ id }: { id: string }) {
  const customer = useGet("/customers/{id}", { id }).data;
  return customer && <Reach person={customer} />;
}

function LiveVerdict({ login }: { login: string }) {
  const why = useGet("/connections/{login}/why", { login }, { refetchInterval: 10_000 }).data;
  return why && <Verdict why={why} />;
}

function Summary({ connection }: { connection: Connection }) {
  const { money, time } = useFormats();
  const plans = usePlans();
  const due = useGet("/connections/{login}/due", { login: connection.login }).data;
  const { postpaid, usage } = connection;
  const { spendBalance } = useSettings().billing;
  const prepaid =
    connection.autoRenew || (spendBalance && !connection.voucher)
      ? t("Prepaid, renews from the balance")
      : t("Prepaid");
  return (
    <Panel>
      <Facts>
        {[
          [
            t("Plan"),
            <>
              {plans.nameOf(connection.plan)}
              <Aside>{due && money(due.price)}</Aside>
            </>,
          ],
          [t("Paid until"), <PaidUntil at={connection.expiresAt} />],
          [
            t("Used this period"),
            <>
              {formatBytes(usage.bytes)}
              <Aside>{formatSeconds(usage.seconds)}</Aside>
            </>,
          ],
          [t("Promised until"), due?.promisedUntil && time(due.promisedUntil)],
          [t("To pay"), due && !isZero(due.amount) && money(due.amount)],
          [t("Balance"), due && money(due.balance)],
          [
            t("Billing"),
            postpaid ? t("Postpaid, next invoice {date}", { date: formatDay(postpaid.nextBillingDate) }) : prepaid,
          ],
          [t("Static IP"), connection.staticIp],
          [t("Group"), connection.group],
          [t("Still reachable while isolated"), connection.allowedHosts.join(", ")],
          [t("Claim code"), connection.claimCode],
          [t("Isolate when unpaid"), !connection.autoIsolation && t("Off")],
        ]}
      </Facts>
    </Panel>
  );
}

function Histories({ connection }: { connection: Connection }) {
  const { login } = connection;
  return (
    <Sections>
      {[
        { id: "usage", label: t("Usage"), content: <Usage connection={connection} /> },
        { id: "sessions", label: t("Past sessions"), content: <PastSessions login={login} /> },
        { id: "attempts", label: t("Attempts"), content: <AttemptList login={login} /> },
        ...accountSections({ login }),
      ]}
    </Sections>
  );
}

function Usage({ connection: { login, sessions } }: { connection: Connection }) {
  const usage = useGet("/connections/{login}/usage", { login });
  return (
    <Stack>
      {sessions.length > 0 && <LiveSessions login={login} sessions={sessions} />}
      <Panel title={t("Traffic, last 30 days")}>
        <Loaded query={usage}>{({ days }) => <TrafficChart days={days} />}</Loaded>
      </Panel>
    </Stack>
  );
}
