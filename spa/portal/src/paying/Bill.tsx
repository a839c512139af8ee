import { useCallback, useEffect } from "preact/hooks";
import { call } from "../api.ts";
import { loginPage, query } from "../arrival.ts";
import { Facts } from "../parts/Facts.tsx";
import { Failure } from "../parts/Failure.tsx";
import { Field } from "../parts/Field.tsx";
import { Form } from "../parts/Form.tsx";
import { useAnswer } from "../parts/useAnswer.ts";
import { useStep } from "../parts/useStep.ts";
import { usePortal } from "../portal.ts";
import { explain } from "../words/words.ts";
import { Checkout } from "./Checkout.tsx";

type Whose = { link: string } | { account: string | undefined };

interface Due {
  whose: Whose;
  name?: string | null;
  amount: string;
  details?: { login: string; plan: string; active: boolean; reason?: string | null } | null;
}

const link = query.get("pay");
const sentByRouter = query.has("router") && !loginPage;

async function lookUp(whose: Whose): Promise<Due> {
  return { ...(await call<Due>("POST", "/bills", whose)), whose };
}

/** What an isolated subscriber sees. The cloud cannot tell who they are, so a link says it, or they do. */
export function Bill() {
  const { t, visit } = usePortal();
  const { isolationMessage, redirectUrl } = visit.operator;
  const [typed, setTyped] = useStep<Due>();
  const linked = useAnswer(useCallback(async () => (link ? lookUp({ link }) : null), []));
  const due = typed ?? linked.answer;
  const isolated = due?.details ? !due.details.active : sentByRouter;

  useEffect(() => {
    if (sentByRouter && redirectUrl) location.replace(redirectUrl);
  }, [redirectUrl]);

  if (link && !due && !linked.fault) return <p role="status">{t.loading}</p>;
  return (
    <>
      <h1>{isolated ? t.paused : t.payBill}</h1>
      {isolated && <p class="notice">{due?.details?.reason ? explain(t, due.details.reason) : t.pausedWhy}</p>}
      {isolated && isolationMessage && <p class="message">{isolationMessage}</p>}
      {due ? (
        <Payment due={due} />
      ) : (
        <>
          <Failure fault={linked.fault} />
          <Form submit={t.showAmount} action={async ({ account }) => setTyped(await lookUp({ account }))}>
            <Field label={t.loginOrNumber} name="account" kind="login" hint={t.onYourReceipt} />
          </Form>
          {isolated && (
            <a class="button quiet" href="#claim">
              {t.haveClaimCode}
            </a>
          )}
        </>
      )}
      {typed && (
        <button class="quiet" onClick={() => setTyped(undefined)}>
          {t.notMe}
        </button>
      )}
    </>
  );
}

function Payment({ due }: { due: Due }) {
  const { t, format } = usePortal();
  const reason = due.details?.active ? null : due.details?.reason;
  const moneyHelps = !reason || reason === "PLAN_EXPIRED" || reason === "QUOTA_EXPIRED";
  return (
    <>
      <Facts
        rows={[
          [t.name, due.name],
          [t.username, due.details?.login],
          [t.plan, due.details?.plan],
          [t.amountDue, moneyHelps && format.money(due.amount)],
        ]}
      />
      {moneyHelps &&
        (Number(due.amount) > 0 ? (
          <Checkout amount={due.amount} order={due.whose} />
        ) : (
          <p class="notice good">{t.nothingDue}</p>
        ))}
      {reason?.startsWith("GATE") && (
        <a class="button" href={reason === "GATE1_UNCLAIMED" ? "#claim" : "#account"}>
          {reason === "GATE1_UNCLAIMED" ? t.claim : t.myAccount}
        </a>
      )}
    </>
  );
}
