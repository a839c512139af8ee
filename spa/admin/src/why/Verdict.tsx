import { useNavigate } from "react-router";
import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { takePaymentAction } from "../billing/TakePayment.tsx";
import { liftAction } from "../blocks/BlockForms.tsx";
import { ACCESS, REASONS } from "../connections/access.tsx";
import {
  changeConnection,
  disconnectAction,
  editAction,
  passwordAction,
  unrestrictAction,
} from "../connections/actions.tsx";
import { NewConnectionForm } from "../connections/ConnectionForms.tsx";
import { formAction, runNow } from "../forms/formActions.tsx";
import { t } from "../language/t.ts";
import { isRegistered } from "../routers/names.tsx";
import { type Action, ActionButton } from "../ui/actions.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Notice } from "../ui/Status.tsx";
import { freeAction } from "../vouchers/freeing.ts";

export type Why = Answer<"/connections/{login}/why">;
type Fix = NonNullable<Why["fix"]>["action"];

const ADVICE: Record<Fix, string> = {
  lift_block: t("Lift the block to let this device in."),
  create_connection: t("No connection has this login. Check its spelling, or create it."),
  check_password: t("Their last attempt had the wrong password. Correct it on their device."),
  activate_connection: t("Paying does not lift this. Staff have to activate the connection."),
  activate_customer: t("Paying does not lift this. Staff have to activate the customer."),
  unrestrict: t("Paying does not lift this. Staff have to lift the restriction."),
  claim: t("They enter the claim code in the portal, or you give the connection a customer."),
  verify_email: t("They open the link in their email, or you move the customer's deadline."),
  renew: t("A payment brings them back online at once."),
  check_plan: t("Add it to their plan and apply the plan to everyone on it, or give them another plan."),
  free_voucher: t("Phones change their MAC address. Free the voucher if this is the same guest."),
  disconnect: t("Disconnect the session, so that they can log in afresh."),
  check_tunnel: t("Their router's tunnel is down, so no login of its reaches Lango. Check its power and its uplink."),
  check_site: t("Their router's site or agent does not call Lango, so no login there succeeds. Check that machine."),
  check_router: t("Nothing in Lango stops them. Check their line and the router."),
};

export function isKnown(why: Why): boolean {
  return why.fix?.action !== "create_connection";
}

/** The answer in one line, and the button that puts it right. */
export function Verdict({ why }: { why: Why }) {
  const [access, accessTone] = ACCESS[why.access];
  const presence = why.sessions.length > 0 ? t("Online") : t("Offline");
  const title = [presence, access, why.reason && REASONS[why.reason]].filter(Boolean).join(" · ");
  const tone = accessTone === "good" && why.fix ? "quiet" : accessTone;
  return (
    <Notice tone={tone} title={title} action={why.fix && <FixButton why={why} fix={why.fix.action} />}>
      {why.fix && ADVICE[why.fix.action]}
    </Notice>
  );
}

function FixButton({ why, fix }: { why: Why; fix: Fix }) {
  const navigate = useNavigate();
  const { login, device, router } = why;
  const connection = useGet("/connections/{login}", { login }, { enabled: isKnown(why) }).data;
  const customer = connection?.customer;
  const visit = (label: string, address: string): Action => ({ label, run: () => void navigate(address) });
  const openCustomer = !!customer && visit(t("Open the customer"), addressOf.customer(customer));
  const checkRouter = visit(
    t("Check the router"),
    router && isRegistered(router) ? addressOf.router(router) : "/routers",
  );
  const actions: Record<Fix, Action | false> = {
    lift_block: !!device && liftAction(device),
    create_connection: formAction(t("New connection"), "serve", login, <NewConnectionForm login={login} />),
    check_password: passwordAction(login),
    activate_connection: {
      label: t("Activate"),
      needs: "serve",
      run: () => runNow(() => changeConnection(login, { standing: "active" })),
    },
    activate_customer: openCustomer,
    unrestrict: unrestrictAction(login),
    claim: !!connection && editAction(connection),
    verify_email: openCustomer,
    renew: takePaymentAction({ login }),
    check_plan: visit(t("Open the plans"), "/plans"),
    free_voucher: freeAction(login),
    disconnect: disconnectAction(login, why.sessions),
    check_tunnel: checkRouter,
    check_site: visit(t("Open the sites"), "/routers?tab=sites"),
    check_router: checkRouter,
  };
  const action = actions[fix];
  return action && <ActionButton {...action} />;
}
