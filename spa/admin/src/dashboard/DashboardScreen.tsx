import { SimpleGrid, Stack } from "@mantine/core";
import { ChevronRightIcon, TriangleAlertIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { HeldLinesNotice, useHeldLines } from "../billing/HeldLines.tsx";
import { CurrentBroadcasts } from "../broadcasts/CurrentBroadcasts.tsx";
import { AnnounceButton } from "../broadcasts/parts.tsx";
import { useFormats, useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { formatBytes, formatNumber } from "../language/units.ts";
import { needsAttention, useMachine } from "../machine/machine.ts";
import { useSites } from "../routers/sites.tsx";
import { SetupReminder } from "../setup/SetupScreen.tsx";
import { RevenueChart, TrafficChart } from "../ui/DayChart.tsx";
import { Aside, Figure, Panel, Screen, TextLink } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { Notice } from "../ui/Status.tsx";
import { VoucherIncome } from "../vouchers/figures.tsx";
import { DailyTasks } from "./DailyTasks.tsx";

type Dashboard = Answer<"/dashboard">;

const ATTENTION: Record<Dashboard["attention"][number]["kind"], [label: string, to: string, uncounted?: true]> = {
  unreachable_routers: [t("Unreachable routers"), "/routers"],
  unregistered_routers: [t("Unregistered routers"), "/routers"],
  stop_start_routers: [t("Routers whose usage is counted wrongly"), "/routers"],
  failed_commands: [t("Failed commands"), "/routers?tab=failed"],
  flagged_payments: [t("Payments to look at"), "/payments?flagged=true"],
  waiting_transfers: [t("Transfers to check"), "/payments?tab=transfers"],
  failed_jobs: [t("Failed jobs"), "/jobs"],
  blocks: [t("Unusually many blocks"), "/blocks?status=active"],
  refused_attempts: [t("Unusually many refused logins"), "/blocks?tab=attempts&result=rejected"],
  degraded_routers: [t("Routers that answer only partly"), "/routers"],
  many_isolated: [t("Unusually many are isolated"), "/connections?access=isolated"],
  many_rejected: [t("Unusually many are cut off"), "/connections?access=rejected"],
  no_channel: [t("No channel is switched on, so notices go nowhere"), "/notices?tab=channels", true],
  failed_notices: [t("Recent notices that failed"), "/notices?state=failed"],
  failed_alerts: [t("Alerts are not reaching the owner"), "/notices?tab=alerts", true],
};

export function DashboardScreen() {
  const dashboard = useGet("/dashboard", {}, { refetchInterval: 15_000 });
  const name = useSettings().operator.name;
  return (
    <Screen
      title={t("Dashboard")}
      about={name}
      actions={
        <>
          <DailyTasks />
          <AnnounceButton />
        </>
      }
    >
      <MachineWarnings />
      <SilentSites />
      <CurrentBroadcasts />
      <SetupReminder /> <Loaded query={dashboard}>{(figures) => <Overview figures={figures} />}</Loaded>
    </Screen>
  );
}

/** Apart from the figures, which cannot be read when the trouble is with the database. */
function MachineWarnings() {
  return useMachine()
    ?.checks.filter(needsAttention)
    .map(({ level, text }) => (
      <Attention key={text} to="/server" tone={level === "fault" ? "bad" : "warn"}>
        {text}
      </Attention>
    ));
}

function SilentSites() {
  return useSites(15_000)
    ?.filter((site) => site.status === "silent")
    .map(({ id, name }) => (
      <Attention key={id} to="/routers?tab=sites" tone="bad">
        {t("{site} has stopped calling Lango. Nobody can log in there.", { site: name })}
      </Attention>
    ));
}

function Attention({ to, tone, children }: { to: string; tone: "warn" | "bad"; children: ReactNode }) {
  return (
    <Link to={to} className="notice" data-tone={tone}>
      <TriangleAlertIcon size={20} />
      <div>{children}</div>
      <ChevronRightIcon size={18} />
    </Link>
  );
}

function Overview({ figures }: { figures: Dashboard }) {
  const { money } = useFormats();
  const { revenue, traffic, attention } = figures;
  const machineWarns = useMachine()?.checks.some(needsAttention);
  const held = useHeldLines();
  const siteIsSilent = useSites(15_000)?.some((site) => site.status === "silent");
  const total = (way: "downloadBytes" | "uploadBytes") => formatBytes(traffic.reduce((sum, day) => sum + day[way], 0));
  return (
    <>
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="sm">
        <Figure label={t("Online now")} value={formatNumber(figures.online)} to="/sessions" />
        <Figure
          label={t("Active")}
          value={formatNumber(figures.active - figures.activeVouchers)}
          to="/connections?access=active"
        />
        <Figure
          label={t("Isolated")}
          value={formatNumber(figures.isolated - figures.isolatedVouchers)}
          to="/connections?access=isolated"
        />
        <Figure
          label={t("Expiring this week")}
          value={formatNumber(figures.expiringThisWeek)}
          to="/connections?expiring=true"
        />
      </SimpleGrid>
      <Panel title={t("Needs attention")}>
        <Stack gap="xs">
          <HeldLinesNotice />
          {attention.length + held.length === 0 && (
            <Notice tone="good">
              {machineWarns || siteIsSilent ? t("Nothing else needs you just now.") : t("Nothing needs you just now.")}
            </Notice>
          )}
          {attention.map(({ kind, count }) => (
            <Attention key={kind} to={ATTENTION[kind][1]} tone="warn">
              {ATTENTION[kind][0]}
              {!ATTENTION[kind][2] && (
                <>
                  : <b>{formatNumber(count)}</b>
                </>
              )}
            </Attention>
          ))}
        </Stack>
      </Panel>
      <VoucherIncome />
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Panel title={t("Revenue by day")} aside={<TextLink to="/reports">{t("Reports")}</TextLink>}>
          <Headline
            figures={[
              [t("Today"), money(revenue.today)],
              [t("This month"), money(revenue.month)],
            ]}
          />
          <RevenueChart days={revenue.days} />
        </Panel>
        <Panel title={t("Traffic by day")}>
          <Headline
            figures={[
              [t("Downloaded, 30 days"), total("downloadBytes")],
              [t("Uploaded"), total("uploadBytes")],
            ]}
          />
          <TrafficChart days={traffic} />
        </Panel>
      </SimpleGrid>
    </>
  );
}

function Headline({ figures }: { figures: [label: string, value: string][] }) {
  return (
    <div className="headline">
      {figures.map(([label, value]) => (
        <div key={label}>
          <Aside>{label}</Aside>
          {value}
        </div>
      ))}
    </div>
  );
}
