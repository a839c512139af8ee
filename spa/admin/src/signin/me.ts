import type { Answer } from "../api/contract.ts";
import { useSessionState } from "../api/queries.ts";
import { t } from "../language/t.ts";

export type Me = NonNullable<Answer<"/session/state">["me"]>;
export type Permission = Me["permissions"][number];

export function useMe(): Me | undefined {
  return useSessionState().data?.me ?? undefined;
}

/** For hiding what the API would refuse. */
export function useCan(): (needs: Permission | undefined) => boolean {
  const me = useMe();
  return (needs) => needs === undefined || (me?.permissions.includes(needs) ?? false);
}

export const ROLES: Record<Me["role"], string> = {
  owner: t("Owner"),
  admin: t("Admin"),
  cashier: t("Cashier"),
  technician: t("Technician"),
  read_only: t("Read-only"),
  collector: t("Collector"),
  agent: t("Voucher agent"),
};
