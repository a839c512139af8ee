import { SimpleGrid } from "@mantine/core";
import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { formatNumber } from "../language/units.ts";
import { Figure } from "../ui/Screen.tsx";

export function StockFigures({ stock }: Pick<Answer<"/voucher-sales/summary">, "stock">) {
  return (
    <SimpleGrid cols={3} spacing="sm">
      <Figure label={t("Unused")} value={formatNumber(stock.unused)} />
      <Figure label={t("In use")} value={formatNumber(stock.inUse)} />
      <Figure label={t("Finished")} value={formatNumber(stock.finished)} />
    </SimpleGrid>
  );
}

/** Shown beside other income, to an operator who has ever made or sold a voucher. */
export function VoucherIncome() {
  const { money } = useFormats();
  const summary = useGet("/voucher-sales/summary", {}, { refetchInterval: 60_000 }).data;
  if (!summary || (summary.month.count === 0 && !Object.values(summary.stock).some(Boolean))) return null;
  return (
    <SimpleGrid cols={2} spacing="sm">
      <Figure label={t("Vouchers today")} value={money(summary.today.amount)} to="/voucher-sales" />
      <Figure label={t("Vouchers this month")} value={money(summary.month.amount)} to="/voucher-sales" />
    </SimpleGrid>
  );
}
