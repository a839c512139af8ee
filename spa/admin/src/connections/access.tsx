import type { Answer } from "../api/contract.ts";
import { t } from "../language/t.ts";
import { formatDistance } from "../language/units.ts";
import { addressOf } from "../ui/addresses.ts";
import { Aside, TextLink, When } from "../ui/Screen.tsx";
import { type Look, Status } from "../ui/Status.tsx";

export type Connection = Answer<"/connections/{login}">;
export type Reason = NonNullable<Connection["reason"]>;

export const ACCESS: Record<Connection["access"], Look> = {
  active: [t("Active"), "good"],
  isolated: [t("Isolated"), "warn"],
  rejected: [t("Rejected"), "bad"],
};

export const REASONS: Record<Reason, string> = {
  UNAVAILABLE: t("Lango's store did not answer"),
  DEVICE_BLOCKED: t("The device is blocked"),
  BAD_CREDENTIALS: t("Wrong login or password"),
  BANNED: t("Banned"),
  SUSPENDED: t("Suspended"),
  MANUAL: t("Restricted by staff"),
  GATE1_UNCLAIMED: t("Not claimed yet"),
  GATE2_VERIFY: t("Email not verified"),
  PLAN_EXPIRED: t("No paid time left"),
  QUOTA_EXPIRED: t("Allowance used up"),
  SESSION_LIMIT: t("Already online on another device"),
  WRONG_SERVICE: t("Not sold for this service"),
  WRONG_ROUTER: t("Not sold for this router"),
  OTHER_DEVICE: t("Bound to another device"),
  FAIR_USE: t("Slowed to the fair-use speed"),
};

export function AccessStatus({ access, reason }: Pick<Connection, "access" | "reason">) {
  return (
    <>
      <Status look={ACCESS[access]} />
      {reason && <Aside>{REASONS[reason]}</Aside>}
    </>
  );
}

export function LoginLink({ login }: { login: string | null | undefined }) {
  return login && <TextLink to={addressOf.connection(login)}>{login}</TextLink>;
}

export function PaidUntil({ at }: { at: string | null | undefined }) {
  return at ? (
    <>
      <When at={at} />
      <Aside>{formatDistance(at)}</Aside>
    </>
  ) : (
    t("Not paid yet")
  );
}
