import { useCallback, useState } from "preact/hooks";
import { call } from "../api.ts";
import { Facts } from "../parts/Facts.tsx";
import { Failure } from "../parts/Failure.tsx";
import { Field } from "../parts/Field.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Form } from "../parts/Form.tsx";
import { useAnswer } from "../parts/useAnswer.ts";
import { Checkout } from "../paying/Checkout.tsx";
import { usePortal } from "../portal.ts";
import { type Change, Connection, type OwnConnection } from "./Connection.tsx";
import { Documents } from "./Documents.tsx";
import { List } from "./List.tsx";
import { ClaimFields, SignUp } from "./SignIn.tsx";

interface Customer {
  id: string;
  name: string;
  email?: string | null;
  emailVerified: boolean;
  verifyBy?: string | null;
  hasPassword: boolean;
}

interface OwnAccount {
  balance: string;
  customer?: Customer | null;
}

export function Account() {
  const { t, format, refresh } = usePortal();
  const [changes, setChanges] = useState(0);
  const { answer, fault } = useAnswer(useCallback(() => call<OwnAccount>("GET", `/account?v=${changes}`), [changes]));
  const showAfresh = () => setChanges((count) => count + 1);
  const change: Change = async (method, route, body, key) => {
    await call(method, `/account${route}`, body, key);
    showAfresh();
  };

  if (!answer) return fault ? <Failure fault={fault} /> : <p role="status">{t.loading}</p>;
  const { balance, customer } = answer;
  if (!customer && location.hash === "#claim") return <SignUp onDone={showAfresh} />;
  return (
    <>
      <h1>{customer?.name ?? t.myAccount}</h1>
      <Facts
        rows={[
          [t.customerNumber, customer?.id],
          [t.balance, format.money(balance)],
        ]}
      />
      {customer && !customer.emailVerified && customer.verifyBy && <Verification customer={customer} change={change} />}
      <List<OwnConnection> route="/connections" version={changes} empty={t.noConnections}>
        {(connection) => <Connection key={connection.login} {...{ connection, change }} />}
      </List>
      <Fold title={t.topUpBalance}>
        <Checkout order={{}} />
      </Fold>
      <Documents />
      {customer && <Settings customer={customer} change={change} />}
      <Form quiet submit={t.signOut} action={() => call("DELETE", "/session").then(refresh)} />
    </>
  );
}

function Settings({ customer, change }: { customer: Customer; change: Change }) {
  const { t } = usePortal();
  return (
    <>
      <Fold title={t.claim} open={location.hash === "#claim"}>
        <Form submit={t.save} done={t.claimed} action={(fields) => change("POST", "/claims", fields)}>
          <ClaimFields />
        </Form>
      </Fold>
      {!customer.emailVerified && !customer.verifyBy && <Verification customer={customer} change={change} />}
      <Fold title={t.accountPassword}>
        <p>{t.accountPasswordWhy}</p>
        <Form submit={t.save} done={t.saved} action={(fields) => change("POST", "/password", fields)}>
          {customer.hasPassword && <Field label={t.currentPassword} name="current" kind="password" />}
          <Field label={t.newPassword} name="password" kind="newPassword" hint={t.badField.password} />
        </Form>
      </Fold>
    </>
  );
}

function Verification({ customer, change }: { customer: Customer; change: Change }) {
  const { t, format, visit } = usePortal();
  return (
    <Fold title={t.verifyEmail} open={Boolean(customer.verifyBy)}>
      {customer.verifyBy && <p class="notice">{t.verifyBy(format.time(customer.verifyBy))}</p>}
      {visit.sends.verification ? (
        <Form submit={t.sendLink} done={t.linkSent} action={(fields) => change("POST", "/verification", fields)}>
          <Field label={t.email} name="email" kind="email" initial={customer.email} />
        </Form>
      ) : (
        <p>{t.cannotEmail}</p>
      )}
    </Fold>
  );
}
