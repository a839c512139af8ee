import { call, type PayCode } from "../api.ts";
import { Facts } from "../parts/Facts.tsx";
import { Fold } from "../parts/Fold.tsx";
import { Form } from "../parts/Form.tsx";
import { usePortal } from "../portal.ts";
import { Checkout } from "./Checkout.tsx";
import { Transfer } from "./Transfer.tsx";

export type Whose = { link: string } | { account: string | undefined };

export interface Due {
  whose: Whose;
  name?: string | null;
  details?: { login: string; plan: string; active: boolean; reason?: string | null } | null;
  state: "due" | "paid" | "pending" | "checking" | "not_found";
  toPay: string;
  paidUntil?: string | null;
  promisedUntil?: string | null;
  promiseDays: number;
  payOnline: boolean;
  transfer?: { details: string; qr?: PayCode["qr"] } | null;
}

interface Props {
  due: Due;
  /** Shows the bill afresh. */
  reload: () => Promise<void>;
}

/** Someone who has paid, or may have, has to ask before they are offered a way to pay. */
export function Payment({ due, reload }: Props) {
  const { t, format } = usePortal();
  const { state, paidUntil } = due;
  const reason = due.details?.active ? null : due.details?.reason;
  const moneyHelps = !reason || reason === "PLAN_EXPIRED" || reason === "QUOTA_EXPIRED";
  const asks = state === "due" || state === "not_found";
  const payable = moneyHelps && Number(due.toPay) > 0;
  const ways = <WaysToPay due={due} reload={reload} />;
  const promise = async () => {
    await call("POST", "/promises", due.whose);
    await reload();
  };
  return (
    <>
      {paidUntil && <p class="notice good">{t.paidOnlineUntil(format.time(paidUntil))}</p>}
      {due.promisedUntil && <p class="notice good">{t.onPromiseUntil(format.time(due.promisedUntil))}</p>}
      {state !== "due" && state !== "paid" && <p class="notice">{t.billStates[state]}</p>}
      <Facts
        rows={[
          [t.name, due.name],
          [t.username, due.details?.login],
          [t.plan, due.details?.plan],
          [t.amountDue, moneyHelps && asks && format.money(due.toPay)],
        ]}
      />
      {(state === "pending" || state === "checking") && <Form quiet submit={t.checkAgain} action={reload} />}
      {payable && (asks ? ways : <Fold title={state === "paid" ? t.payAhead : t.payAnotherWay}>{ways}</Fold>)}
      {moneyHelps && asks && !payable && <p class="notice good">{t.nothingDue}</p>}
      {due.promiseDays > 0 && (
        <Fold title={t.cannotPayYet}>
          <p>{t.promiseWhy}</p>
          <Form submit={t.promise(t.count(due.promiseDays, "day"))} action={promise} />
        </Fold>
      )}
      {reason?.startsWith("GATE") && (
        <a class="button" href={reason === "GATE1_UNCLAIMED" ? "#claim" : "#account"}>
          {reason === "GATE1_UNCLAIMED" ? t.claim : t.myAccount}
        </a>
      )}
    </>
  );
}

function WaysToPay({ due, reload }: Props) {
  const { t, visit } = usePortal();
  const { supportPhone, address } = visit.operator;
  const online = due.payOnline && (visit.gateways.length > 0 || !due.transfer);
  return (
    <>
      {online && <Checkout amount={due.toPay} order={due.whose} />}
      {!due.payOnline && (
        <>
          <p class="notice">{t.contactToPay}</p>
          {address && <p class="message">{address}</p>}
          {supportPhone && (
            <a class="button" href={`tel:${supportPhone.replace(/[^\d+]/g, "")}`}>
              {supportPhone}
            </a>
          )}
        </>
      )}
      {due.transfer && (
        <Fold title={t.payByTransfer} open={!online}>
          <Transfer {...due.transfer} amount={due.toPay} whose={due.whose} onSent={reload} />
        </Fold>
      )}
    </>
  );
}
