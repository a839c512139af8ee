import { Paper, SimpleGrid, Title } from "@mantine/core";
import type { Answer } from "../api/contract.ts";
import { saveFile } from "../api/downloads.ts";
import { useGet } from "../api/queries.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { formatDay, formatNumber } from "../language/units.ts";
import { CsvButton } from "../lists/PagedList.tsx";
import { Rows } from "../lists/Rows.tsx";
import { usePlans } from "../plans/usePlans.ts";
import { RevenueChart } from "../ui/DayChart.tsx";
import { Panel, Screen } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { VoucherIncome } from "../vouchers/figures.tsx";
import { methodName } from "./methods.ts";
import { everyDay, PeriodFilter, usePeriod } from "./period.tsx";

type Revenue = Answer<"/revenue">;

export function ReportsScreen() {
  const revenue = useGet("/revenue", usePeriod());
  return (
    <Screen title={t("Reports")} about={t("Money taken, less refunds and reversals.")}>
      <PeriodFilter shown={revenue.data} />
      <VoucherIncome />
      <Loaded query={revenue}>{(report) => <Report report={report} />}</Loaded>
    </Screen>
  );
}

function Report({ report }: { report: Revenue }) {
  const { money } = useFormats();
  const plans = usePlans();
  return (
    <>
      <Panel title={t("Total: {amount}", { amount: money(report.total) })}>
        <RevenueChart days={everyDay(report)} />
      </Panel>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Totals title={t("Plan")} totals={report.byPlan} nameOf={(key) => (key ? plans.nameOf(key) : t("Top-ups"))} />
        <Totals title={t("Paid by")} totals={report.byMethod} nameOf={methodName} />
      </SimpleGrid>
      <Totals title={t("Day")} totals={report.byDay.toReversed()} nameOf={formatDay} />
    </>
  );
}

function Totals({
  title,
  totals,
  nameOf,
}: {
  title: string;
  totals: Revenue["byDay"];
  nameOf: (key: string) => string;
}) {
  const { money } = useFormats();
  if (totals.length === 0) return null;
  const csv = [
    ["key", "payments", "amount"],
    ...totals.map(({ key, payments, amount }) => [key ?? "", payments, amount]),
  ];
  // Keys are dates and ids, which start with a letter or a digit and hold nothing that needs quoting.
  const save = () => saveFile("revenue.csv", csv.map((line) => `${line.join(",")}\r\n`).join(""));
  return (
    <Paper withBorder>
      <div className="toolbar">
        <Title order={2}>{title}</Title>
        <CsvButton onClick={save} />
      </div>
      <Rows
        rows={totals}
        idOf={({ key }) => key ?? ""}
        columns={[
          { title, cell: ({ key }) => nameOf(key ?? "") },
          { title: t("Payments"), cell: ({ payments }) => formatNumber(payments), numeric: true },
          { title: t("Amount"), cell: ({ amount }) => money(amount), numeric: true },
        ]}
      />
    </Paper>
  );
}
