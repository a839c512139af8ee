import { useGet } from "../api/queries.ts";
import { everyDay, PeriodFilter, usePeriod } from "../billing/period.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { RevenueChart } from "../ui/DayChart.tsx";
import { Panel, Screen } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { Notice } from "../ui/Status.tsx";
import { SalesTable } from "./SalesTable.tsx";

export function SalesScreen() {
  const { money } = useFormats();
  const period = usePeriod();
  const sales = useGet("/voucher-sales", period);
  return (
    <Screen title={t("Voucher sales")} about={t("A voucher is sold when it is first used, and shows within a minute.")}>
      <PeriodFilter shown={sales.data} />
      <Loaded query={sales}>
        {(report) => (
          <>
            {report.catchingUp && <Notice tone="warn">{t("Earlier vouchers are still being counted.")}</Notice>}
            <Panel
              title={t("Total: {amount}", { amount: money(report.total) })}
              aside={t("{count} sold", { count: report.count })}
            >
              <RevenueChart days={everyDay(report)} />
            </Panel>
            <SalesTable path="/voucher-sales/rows" params={period} everyone />
          </>
        )}
      </Loaded>
    </Screen>
  );
}
