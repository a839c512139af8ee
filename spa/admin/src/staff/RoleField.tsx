import { ChoiceField, type FieldProps } from "../forms/fields.tsx";
import { t } from "../language/t.ts";
import { type Me, ROLES } from "../signin/me.ts";

const DUTIES: Record<Me["role"], string> = {
  owner: t("Everything, including staff, tokens and where payments go."),
  admin: t("Everything but staff, tokens and where payments go."),
  cashier: t("Customers, connections, payments and vouchers."),
  technician: t("Customers, connections, routers, sessions and blocks."),
  read_only: t("Can look, and change nothing."),
  collector: t("Finds subscribers and takes their cash, and nothing else."),
  agent: t("Their own shop's stock, sales and statement."),
};

/** An agent is invited from its own screen, and stays one. */
const { agent, ...STAFF_ROLES } = ROLES;

export function RoleField({ of }: Pick<FieldProps<Me["role"]>, "of">) {
  return (
    <ChoiceField
      of={of}
      label={t("Role")}
      hint={of.value && DUTIES[of.value]}
      choices={of.value === "agent" ? { agent } : STAFF_ROLES}
      required
    />
  );
}
