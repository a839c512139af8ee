import type { Row } from "../api/contract.ts";
import { useRows } from "../api/queries.ts";
import { AccessStatus } from "../connections/access.tsx";
import { t } from "../language/t.ts";
import { Status } from "../ui/Status.tsx";

/** How a customer in good standing is served. A used-up voucher is no trouble, unless it is all that they have. */
export function ServiceStatus({ customer }: { customer: string }) {
  const all = useRows("/connections", { customer, limit: 100 }, { refetchInterval: 10_000 }).data;
  if (!all) return "…";
  const counts = ({ voucher, access }: Row<"/connections">) => !voucher || access === "active";
  const lines = all.some(counts) ? all.filter(counts) : all;
  const cutOff = lines.filter(({ access }) => access !== "active");
  if (lines.length === 0) return <Status look={[t("No connection"), "quiet"]} />;
  if (!cutOff[0]) return <Status look={[t("Active"), "good"]} />;
  if (lines.length === 1) return <AccessStatus {...cutOff[0]} />;
  return <Status look={[t("{count} of {all} cut off", { count: cutOff.length, all: lines.length }), "warn"]} />;
}
