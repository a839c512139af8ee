import { api } from "../api/client.ts";
import type { Payload } from "../api/contract.ts";
import { ChargeForm, PromiseForm, TariffForm } from "../billing/ChargeForms.tsx";
import { OrderForm } from "../billing/orders.tsx";

import { askingAction, formAction, runNow } from "../forms/formActions.tsx";
import { t } from "../language/t.ts";
import type { Action, Actions } from "../ui/actions.tsx";
import type { Connection } from "./access.tsx";
import { EditConnectionForm, PasswordView, RenameForm } from "./ConnectionForms.tsx";
import { ChangePlanForm, PostpaidForm, TopUpForm } from "./SaleForms.tsx";

export const CONSEQUENCES = {
  restrict: t("They are treated as unpaid until you lift this, even if they pay."),
  suspend: t("They go offline, and cannot log in until you activate them again."),
  ban: t("They go offline, and are told that the account is closed."),
  disconnect: t("The router ends the session. They can log in again at once."),
  delete: t(
    "The login and its paid time are gone for good. Whoever gets the login next gets none of its balance or receipts.",
  ),
};

export function changeConnection(login: string, body: Payload<"/connections/{login}", "patch">) {
  return api.patch("/connections/{login}", { login, body });
}

export function passwordAction(login: string): Action {
  return formAction(t("Show password"), "operate", login, <PasswordView login={login} />);
}

export function editAction(connection: Connection): Action {
  return formAction(t("Edit"), "serve", connection.login, <EditConnectionForm connection={connection} />);
}

export function unrestrictAction(login: string): Action {
  const run = () => runNow(() => changeConnection(login, { restricted: false }));
  return { label: t("Lift the restriction"), needs: "serve", run };
}

export function disconnectAction(login: string, sessions: { id: string }[]): Action {
  const run = () =>
    Promise.all(sessions.map(({ id }) => api.delete("/connections/{login}/sessions/{id}", { login, id })));
  return askingAction(t("Disconnect"), "operate", login, { text: CONSEQUENCES.disconnect, run });
}

export function connectionActions(connection: Connection, onDeleted?: () => void): Actions {
  const { login, standing, restricted, postpaid, sessions } = connection;
  return [
    editAction(connection),
    formAction(t("Change plan"), "sell", login, <ChangePlanForm connection={connection} />),
    formAction(t("Ask for payment"), "sell", login, <OrderForm login={login} />),
    !connection.voucher && formAction(t("Promise to pay"), "sell", login, <PromiseForm login={login} />),
    formAction(t("Add a charge"), "sell", login, <ChargeForm login={login} postpaid={!!postpaid} />),
    formAction(t("Extras and discount"), "manage", login, <TariffForm login={login} />),
    !postpaid && formAction(t("Use a voucher"), "sell", login, <TopUpForm login={login} />),
    formAction(t("Bill monthly"), "manage", login, <PostpaidForm connection={connection} />),
    !!postpaid &&
      askingAction(t("Make prepaid"), "manage", login, {
        text: t("Its last days are invoiced now. It then needs renewing like any other."),
        run: () => api.delete("/connections/{login}/postpaid", { login }),
      }),
    !connection.voucher && formAction(t("Rename"), "serve", login, <RenameForm login={login} />),
    passwordAction(login),
    sessions.length > 0 && disconnectAction(login, sessions),
    restricted
      ? unrestrictAction(login)
      : askingAction(t("Restrict"), "serve", login, {
          text: CONSEQUENCES.restrict,
          run: () => changeConnection(login, { restricted: true }),
        }),
    ...standingActions(login, standing, (next) => changeConnection(login, { standing: next })),
    askingAction(t("Delete"), "manage", login, {
      text: CONSEQUENCES.delete,
      danger: true,
      run: () => api.delete("/connections/{login}", { login }),
      onDone: onDeleted,
    }),
  ];
}

type Standing = Connection["standing"];

export function standingActions(
  subject: string,
  standing: Standing,
  set: (standing: Standing) => Promise<unknown>,
): Actions {
  return [
    standing !== "active" && { label: t("Activate"), needs: "serve", run: () => runNow(() => set("active")) },
    standing !== "suspended" &&
      askingAction(t("Suspend"), "serve", subject, { text: CONSEQUENCES.suspend, run: () => set("suspended") }),
    standing !== "banned" &&
      askingAction(t("Ban"), "serve", subject, { text: CONSEQUENCES.ban, danger: true, run: () => set("banned") }),
  ];
}
