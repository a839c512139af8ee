import { useState } from "preact/hooks";
import { randomKey } from "../api.ts";
import { Facts } from "../parts/Facts.tsx";
import { Field } from "../parts/Field.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Form } from "../parts/Form.tsx";
import { Checkout } from "../paying/Checkout.tsx";
import { usePortal } from "../portal.ts";
import { explain } from "../words/words.ts";

export interface OwnConnection {
  login: string;
  plan: string;
  active: boolean;
  reason?: string | null;
  online: boolean;
  expiresAt?: string | null;
  usedBytes: number;
  dataLimitBytes?: number | null;
  secondsLeft?: number | null;
  postpaid: boolean;
  autoRenew: boolean;
  due: string;
  fromBalance?: string | null;
  bill?: string | null;
}

/** Calls a route of the account, and shows the account afresh. */
export type Change = (method: string, route: string, body?: object, key?: string) => Promise<void>;

interface Props {
  connection: OwnConnection;

  change: Change;
}

export function Connection(props: Props) {
  const { connection, change } = props;
  const { login, active, reason, usedBytes, dataLimitBytes, secondsLeft, expiresAt, autoRenew } = connection;
  const { t, format } = usePortal();
  const route = routeOf(connection);
  return (
    <section aria-label={login}>
      <h2>
        {login}
        <span class={`badge ${active ? "good" : "bad"}`}>
          {active ? (connection.online ? t.online : t.active) : t.inactive}
        </span>
      </h2>
      {reason && <p class="notice">{explain(t, reason)}</p>}
      {reason === "GATE1_UNCLAIMED" && (
        <a class="button" href="#claim">
          {t.haveClaimCode}
        </a>
      )}
      <Facts
        rows={[
          [t.plan, connection.plan],
          [t.paidUntil, expiresAt && format.time(expiresAt)],
          [t.dataUsed, format.bytes(usedBytes) + (dataLimitBytes ? ` / ${format.bytes(dataLimitBytes)}` : "")],
          [t.timeLeft, secondsLeft != null && format.seconds(secondsLeft)],
        ]}
      />
      <Renewal {...props} />
      {!connection.postpaid && (
        <>
          <Fold title={t.useVoucher}>
            <Form submit={t.redeem} done={t.renewed} action={(fields) => change("POST", `${route}/top-ups`, fields)}>
              <Field label={t.voucherCode} name="code" kind="code" />
            </Form>
          </Fold>
          <Fold title={`${t.autoRenew}: ${autoRenew ? t.on : t.off}`}>
            <p>{t.autoRenewWhy}</p>
            <Form
              submit={autoRenew ? t.switchOff : t.switchOn}
              action={() => change("PUT", `${route}/auto-renewal`, { autoRenew: !autoRenew })}
            />
          </Fold>
        </>
      )}
      <Fold title={t.connectionPassword}>
        <p class="notice">{t.connectionPasswordWhy}</p>
        <Form submit={t.save} done={t.saved} action={(fields) => change("PUT", `${route}/password`, fields)}>
          <Field label={t.newPassword} name="password" kind="newPassword" hint={t.badField.password} />
        </Form>
      </Fold>
    </section>
  );
}

function Renewal({ connection, change }: Props) {
  const { t, format } = usePortal();
  const { login, due, postpaid, reason } = connection;
  const [key, setKey] = useState(randomKey);
  const [renewed, setRenewed] = useState(false);
  if (Number(due) === 0) return null;

  const fromBalance = async () => {
    await change("POST", `${routeOf(connection)}/renewals`, {}, key);
    setKey(randomKey());
    setRenewed(true);
  };

  return (
    <Fold title={postpaid ? t.payBill : t.renew} open={reason?.endsWith("_EXPIRED")}>
      {renewed && (
        <p role="status" class="notice good">
          {t.renewed}
        </p>
      )}
      {connection.fromBalance && (
        <Form submit={t.fromBalance(format.money(connection.fromBalance))} action={fromBalance} />
      )}
      <Checkout amount={due} order={{ login }} />
      {connection.bill && (
        <a class="button quiet" href={connection.bill}>
          {t.payAnotherWay}
        </a>
      )}
    </Fold>
  );
}

function routeOf({ login }: OwnConnection): string {
  return `/connections/${encodeURIComponent(login)}`;
}
