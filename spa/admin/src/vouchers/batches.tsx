import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { askingAction } from "../forms/formActions.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { formatNumber } from "../language/units.ts";
import { PagedList } from "../lists/PagedList.tsx";
import type { Column } from "../lists/Rows.tsx";
import type { Action } from "../ui/actions.tsx";
import { TextLink, When } from "../ui/Screen.tsx";
import { type Look, Status } from "../ui/Status.tsx";
import { printAction } from "./Printing.tsx";

export type Batch = Row<"/voucher-batches">;
type Code = Row<"/voucher-batches/{id}/vouchers">;

export const STATES: Record<Code["state"], Look> = {
  unused: [t("Unused"), "good"],
  used: [t("Started"), "warn"],
  spent: [t("Spent on a top-up"), "quiet"],
  expired: [t("Expired"), "quiet"],
  revoked: [t("Revoked"), "bad"],
};

export function batchName({ label, count, planName }: Batch): string {
  return [label, `${formatNumber(count)} × ${planName}`].filter(Boolean).join(" · ");
}

/** `base` is the address under which a batch's own screen is. */
export function useBatchColumns(base: string, agents: Record<string, string> = {}): Column<Batch>[] {
  const { money, date } = useFormats();
  const counted = (title: string, part: keyof Batch["stock"]): Column<Batch> => ({
    title,
    cell: ({ stock }) => formatNumber(stock[part]),
    numeric: true,
  });
  return [
    {
      title: t("Batch"),
      cell: (batch) => <TextLink to={`${base}/${batch.id}`}>{batchName(batch)}</TextLink>,
      aside: ({ agent, price, createdAt }) =>
        [agent && agents[agent], money(price), date(createdAt)].filter(Boolean).join(" · "),
    },
    counted(t("Unused"), "unused"),
    counted(t("In use"), "inUse"),
    counted(t("Finished"), "finished"),
    counted(t("Revoked or expired"), "voided"),
    { title: t("Use by"), cell: (batch) => <When at={batch.useBy} />, minor: true },
  ];
}

export function codeColumns(cell: (code: Code) => ReactNode = ({ code }) => code): Column<Code>[] {
  return [
    {
      title: t("Code"),
      cell: (code) => (
        <Text span inherit ff="monospace">
          {cell(code)}
        </Text>
      ),
    },
    { title: t("Status"), cell: ({ state }) => <Status look={STATES[state]} /> },
    { title: t("First used"), cell: ({ usedAt }) => <When at={usedAt} /> },
  ];
}

export function revokeUnusedAction(batch: Batch): Action {
  const [label, text] = batch.agent
    ? [t("Take back the unsold"), t("Every unused code stops working. What a deposit paid for them goes back into it.")]
    : [t("Revoke the unused"), t("Every code that nobody has used stops working.")];
  return askingAction(label, "sell", batchName(batch), {
    text,
    danger: true,
    run: () => api.post("/voucher-batches/{id}/revocations", { id: batch.id, body: {} }),
  });
}

/** One agent's batches, or all of them. */
export function BatchList({ agent, agents }: { agent?: string; agents?: Record<string, string> }) {
  return (
    <PagedList
      path="/voucher-batches"
      params={{ agent }}
      empty={t("No vouchers yet")}
      emptyHint={t("Make a batch, print it, and sell the codes. Each starts at its first use.")}
      idOf={(batch) => batch.id}
      nameOf={batchName}
      columns={useBatchColumns("/vouchers", agents)}
      actions={(batch) => [printAction(batch, "/voucher-batches/{id}/sheet"), revokeUnusedAction(batch)]}
    />
  );
}
