import { useCallback, useState } from "preact/hooks";
import type { Plan } from "../api.ts";
import { loginPage, query } from "../arrival.ts";
import { Failure } from "../parts/Failure.tsx";
import { Field } from "../parts/Field.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Form } from "../parts/Form.tsx";
import { useAnswer } from "../parts/useAnswer.ts";
import { useStep } from "../parts/useStep.ts";
import { Checkout } from "../paying/Checkout.tsx";
import { usePortal } from "../portal.ts";
import { explain } from "../words/words.ts";
import { cameBackRefused, connect, noteTry } from "./connect.ts";
import { LostCode, OtherDevices } from "./GuestHelp.tsx";
import { PassFacts } from "./Online.tsx";

export function Hotspot() {
  const { t, visit } = usePortal();
  const [plan, setPlan] = useStep<Plan>();

  // Nothing is sold where the buyer could not then be logged in.
  if (loginPage && !visit.loginUrl) {
    return (
      <>
        <h1>{t.getWifi}</h1>
        <p class="notice bad">{t.reasons.UNKNOWN_ROUTER}</p>
        <small>{loginPage.loginUrl.split("/")[2]}</small>
      </>
    );
  }
  if (plan) {
    return (
      <>
        <h1>{plan.name}</h1>
        <p>
          <Terms plan={plan} />
        </p>
        <Checkout
          amount={plan.price}
          order={{ plan: plan.id }}
          phoneHint={visit.sends.code ? t.codeByMessage : undefined}
        />
        <button class="quiet" onClick={() => setPlan(undefined)}>
          {t.back}
        </button>
      </>
    );
  }
  const reason = visit.pass?.active ? null : (visit.pass?.reason ?? (visit.block && "PLAN_EXPIRED"));
  return (
    <>
      <h1>{reason?.endsWith("_EXPIRED") ? t.ranOut : t.getWifi}</h1>
      {cameBackRefused && visit.routerRefusal && (
        <p role="alert" class="notice bad">
          {explain(t, visit.routerRefusal)}
        </p>
      )}
      {reason && <p class="notice">{explain(t, reason)}</p>}
      {visit.pass?.active && <Resume />}
      <Form submit={t.connect} action={({ code }) => connect(visit, { code })} quiet={visit.pass?.active}>
        <Field label={t.voucherCode} name="code" kind="code" initial={query.get("code")} />
      </Form>
      <Plans onChoose={setPlan} />
      <Fold title={t.haveLogin}>
        <Form submit={t.signIn} action={(fields) => connect(visit, fields)}>
          <Field label={t.username} name="login" kind="login" />
          <Field label={t.password} name="password" kind="password" />
        </Form>
      </Fold>
      {visit.gateways.length > 0 && <LostCode />}
      <OtherDevices />
    </>
  );
}

/** A device with paid time left gets back on without typing. */
function Resume() {
  const { t, visit } = usePortal();
  const [arrived] = useState(visit);
  const { fault } = useAnswer(
    useCallback(async () => {
      if (loginPage && !cameBackRefused && !location.hash && noteTry()) await connect(arrived);
    }, [arrived]),
  );
  return (
    <section>
      <h2>{t.welcomeBack}</h2>
      <PassFacts />
      <Failure fault={fault} />
      <Form submit={t.goOnline} action={() => connect(visit)} />
    </section>
  );
}

function Plans({ onChoose }: { onChoose: (plan: Plan) => void }) {
  const { t, visit, format } = usePortal();
  const plans = visit.gateways.length > 0 ? visit.plans : [];
  return (
    <>
      {plans.length > 0 && <h2>{t.choosePlan}</h2>}
      {plans.map((plan) => (
        <button class="plan" onClick={() => onChoose(plan)}>
          <span>
            <b>{plan.name}</b>
            <small>
              <Terms plan={plan} />
            </small>
          </span>
          <b>{format.money(plan.price)}</b>
        </button>
      ))}
      {visit.trial && !visit.pass && (
        <Form
          quiet
          submit={`${t.freeTrial} (${format.period(visit.trial.period)})`}
          action={() => connect(visit, { trial: true })}
        />
      )}
    </>
  );
}

function Terms({ plan }: { plan: Plan }) {
  const { t, format } = usePortal();
  const terms = [
    format.period(plan.period),
    format.speed(plan.downloadKbps),
    plan.dataLimitBytes ? format.bytes(plan.dataLimitBytes) : t.unlimited,
    plan.timeLimitSeconds && t.timeOnline(format.seconds(plan.timeLimitSeconds)),
    plan.devices > 1 && t.devices(plan.devices),
  ];
  // A line breaks between terms, never inside one.
  return <>{terms.flatMap((term) => (term ? [term.replace(/ /g, "\u00a0")] : [])).join(" · ")}</>;
}
