import type { Row } from "../api/contract.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { formatDay, formatNumber } from "../language/units.ts";
import { ChoiceFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";

const GROUPINGS = { plan: t("By plan"), batch: t("By batch"), router: t("By router") };

interface Props {
  path: "/voucher-sales/rows" | "/shop/sales";
  params: { from?: string; to?: string; agent?: string };
  /** Whether the sales are of several agents. */
  everyone?: boolean;
}

export function SalesTable({ path, params, everyone }: Props) {
  const { money } = useFormats();
  const by = useFilter("by");
  const nameOf = ({ key, name }: Row<"/voucher-sales/rows">) => {
    if (!key) return by.value === "agent" ? t("Ourselves") : t("Top-ups");
    return by.value ? (name ?? key) : formatDay(key);
  };
  const choices = everyone ? { ...GROUPINGS, agent: t("By agent") } : GROUPINGS;
  return (
    <PagedList
      path={path}
      params={{ ...params, by: by.value }}
      filters={<ChoiceFilter of={by} label={t("Totals")} all={t("By day")} choices={choices} />}
      empty={t("Nothing in these days")}
      idOf={({ key }) => key ?? ""}
      columns={[
        { title: t("Sales"), cell: nameOf },
        { title: t("Vouchers"), cell: ({ count }) => formatNumber(count), numeric: true },
        { title: t("Amount"), cell: ({ amount }) => money(amount), numeric: true },
        { title: t("Commission"), cell: ({ commission }) => money(commission), numeric: true },
      ]}
    />
  );
}
