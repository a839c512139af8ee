import { useEffect } from "preact/hooks";
import { query } from "../arrival.ts";
import { Facts } from "../parts/Facts.tsx";
import { usePortal } from "../portal.ts";
import { forgetTry } from "./connect.ts";
import { OtherDevices } from "./GuestHelp.tsx";

/** Where the router sends a browser once it is logged in. It also stands in when no router is known. */
export function Online() {
  const { t, visit } = usePortal();
  useEffect(forgetTry, []);
  if (visit.pass && !visit.pass.active) {
    return (
      <>
        <h1>{t.ranOut}</h1>
        <a class="button" href="#wifi">
          {t.choosePlan}
        </a>
      </>
    );
  }
  const later = query.get("online") === "later";
  return (
    <>
      <h1>{later ? t.codeReady : t.youAreOnline}</h1>
      <p class="notice good">{later ? t.rejoinWifi : t.closePage}</p>
      <PassFacts />
      <OtherDevices />
    </>
  );
}

export function PassFacts() {
  const { t, visit, format } = usePortal();
  const { pass } = visit;
  if (!pass) return null;
  return (
    <>
      {pass.code && (
        <p class="ticket">
          {t.yourCode}
          <b class="code">{pass.code}</b>
          <small>{t.keepCode}</small>
        </p>
      )}
      <Facts
        rows={[
          [t.paidUntil, pass.expiresAt && format.time(pass.expiresAt)],
          [t.dataLeft, pass.bytesLeft != null && format.bytes(pass.bytesLeft)],
          [t.timeLeft, pass.secondsLeft != null && format.seconds(pass.secondsLeft)],
        ]}
      />
    </>
  );
}
