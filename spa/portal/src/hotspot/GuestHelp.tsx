import { call } from "../api.ts";
import { Field } from "../parts/Field.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Form } from "../parts/Form.tsx";
import { usePortal } from "../portal.ts";

export function LostCode() {
  const { t, visit, refresh } = usePortal();
  async function recover(fields: object) {
    await call("POST", "/code-recoveries", fields);
    await refresh();
    scrollTo(0, 0);
  }
  return (
    <Fold title={t.lostCode}>
      <Form submit={t.findCode} action={recover}>
        <Field label={t.receiptNumber} name="receipt" kind="reference" />
      </Form>
      {visit.sends.code && (
        <Form quiet submit={t.sendCode} done={t.codeSent} action={(fields) => call("POST", "/code-messages", fields)}>
          <Field label={t.paidWithPhone} name="phone" kind="phone" />
        </Form>
      )}
    </Fold>
  );
}

/** A guest who is not on a voucher names one, and can so give all of it to a television. */
export function OtherDevices() {
  const { t, visit, refresh } = usePortal();
  const added = visit.pass?.active ? visit.pass.added : null;
  const change = (route: string, fields: object) => call("POST", route, fields).then(refresh);
  if (!visit.operator.macLogin) return null;
  return (
    <Fold title={t.addTv}>
      <Form submit={t.addDevice} done={t.deviceAdded} action={(fields) => change("/devices", fields)}>
        <Field label={t.macAddress} name="mac" kind="reference" hint={t.macHint} />
        <Field
          label={t.codeForDevice}
          name="code"
          kind="code"
          optional={Boolean(added)}
          hint={added ? t.ownCodeIfEmpty : ""}
        />
      </Form>
      {added?.map((mac) => (
        <Form key={mac} quiet submit={t.removeDevice(mac)} action={() => change("/device-removals", { mac })} />
      ))}
    </Fold>
  );
}
