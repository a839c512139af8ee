import type { Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { t } from "../language/t.ts";

export type Agent = Row<"/agents">;

export const KINDS: Record<Agent["kind"], string> = { consignment: t("On consignment"), deposit: t("From a deposit") };

export function useAgentNames(): Record<string, string> {
  return Object.fromEntries((useGet("/agents", {}).data?.items ?? []).map(({ id, name }) => [id, name]));
}

/** What is owed, or else what the agent has in credit, as a label and a sum that is never below zero. */
export function standingOf({ kind, statement: { owed } }: Agent): [label: string, amount: string] {
  const inCredit = owed.startsWith("-") || (kind === "deposit" && owed === "0");
  return inCredit
    ? [kind === "deposit" ? t("Deposit left") : t("In credit"), owed.replace("-", "")]
    : [t("Owed"), owed];
}
