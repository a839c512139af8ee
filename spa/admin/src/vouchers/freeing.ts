import { api } from "../api/client.ts";
import { askingAction } from "../forms/formActions.tsx";
import { t } from "../language/t.ts";
import type { Action } from "../ui/actions.tsx";

export function freeAction(login: string): Action {
  return askingAction(t("Free the voucher"), "serve", login, {
    text: t("Its devices are disconnected, and the next one to log in keeps it."),
    run: () => api.delete("/connections/{login}/voucher/devices", { login }),
  });
}
