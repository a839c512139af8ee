import "./checks.css";
import { t } from "../language/t.ts";
import { type Look, Status } from "../ui/Status.tsx";
import type { Why } from "./Verdict.tsx";

type Check = Why["rows"][number];

const QUESTIONS: Record<Check["condition"], string> = {
  store: t("Does Lango's store answer?"),
  device: t("Is the device allowed?"),
  credentials: t("Is the login known?"),
  standing: t("Is the account in good standing?"),
  restriction: t("Is it free of a staff restriction?"),
  claim: t("Is it claimed, if it has to be?"),
  verification: t("Is the email verified, if it has to be?"),
  paid_time: t("Is there paid time left?"),
  allowance: t("Is there data and time allowance left?"),
  otherwise: t("Then access is active"),
  seats: t("Is there room for another session?"),
  entitlement: t("Does the plan include this service and router?"),
  binding: t("Is the voucher free, or bound to this device?"),
};

function lookOf({ condition, outcome }: Check): Look {
  if (outcome === "not_reached") return [t("Not reached"), "quiet"];
  return outcome === "matched" && condition !== "otherwise" ? [t("No"), "bad"] : [t("Yes"), "good"];
}

export function Checks({ rows }: Pick<Why, "rows">) {
  return (
    <ol className="checks">
      {rows.map((row) => (
        <li
          key={row.condition}
          data-tone={lookOf(row)[1]}
          aria-current={row.outcome === "matched" ? "step" : undefined}
        >
          <span>{QUESTIONS[row.condition]}</span>
          <Status look={lookOf(row)} />
        </li>
      ))}
    </ol>
  );
}
