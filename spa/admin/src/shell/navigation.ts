import {
  ActivityIcon,
  BanknoteIcon,
  CableIcon,
  ChartColumnIcon,
  CoinsIcon,
  CreditCardIcon,
  GaugeIcon,
  HandCoinsIcon,
  KeyRoundIcon,
  LayoutDashboardIcon,
  type LucideIcon,
  MapPinnedIcon,
  MegaphoneIcon,
  MessageSquareIcon,
  ReceiptTextIcon,
  RouterIcon,
  ScrollTextIcon,
  ServerIcon,
  SettingsIcon,
  ShieldBanIcon,
  StethoscopeIcon,
  StoreIcon,
  TicketCheckIcon,
  TicketIcon,
  TimerIcon,
  UploadIcon,
  UsersIcon,
  WalletIcon,
} from "lucide-react";
import type { ComponentType } from "react";
import { AgentScreen } from "../agents/AgentScreen.tsx";
import { AgentsScreen } from "../agents/AgentsScreen.tsx";
import { ShopBatchScreen, ShopScreen } from "../agents/ShopScreens.tsx";
import { ArrearsScreen } from "../arrears/ArrearsScreen.tsx";
import { AuditScreen } from "../audit/AuditScreen.tsx";
import { InvoicesScreen } from "../billing/InvoicesScreen.tsx";
import { PaymentsScreen } from "../billing/PaymentsScreen.tsx";
import { ReportsScreen } from "../billing/ReportsScreen.tsx";
import { BlocksScreen } from "../blocks/BlocksScreen.tsx";
import { BroadcastsScreen } from "../broadcasts/BroadcastsScreen.tsx";
import { CashScreen, HolderScreen, OwnCashScreen } from "../cash/CashScreens.tsx";
import { ConnectionScreen } from "../connections/ConnectionScreen.tsx";
import { ConnectionsScreen } from "../connections/ConnectionsScreen.tsx";
import { CustomerScreen } from "../customers/CustomerScreen.tsx";
import { CustomersScreen } from "../customers/CustomersScreen.tsx";
import { DashboardScreen } from "../dashboard/DashboardScreen.tsx";
import { GatewaysScreen } from "../gateways/GatewaysScreen.tsx";
import { ImportsScreen } from "../imports/ImportsScreen.tsx";
import { ReportScreen } from "../imports/Report.tsx";
import { JobsScreen } from "../jobs/JobsScreen.tsx";
import { t } from "../language/t.ts";
import { MachineScreen } from "../machine/MachineScreen.tsx";
import { NoticesScreen } from "../notices/NoticesScreen.tsx";
import { PlansScreen } from "../plans/PlansScreen.tsx";
import { RouterScreen } from "../routers/RouterScreen.tsx";
import { RoutersScreen } from "../routers/RoutersScreen.tsx";
import { AddressHoldersScreen } from "../sessions/AddressHoldersScreen.tsx";
import { SessionsScreen } from "../sessions/SessionsScreen.tsx";
import { SettingsScreen } from "../settings/SettingsScreen.tsx";
import { SetupScreen } from "../setup/SetupScreen.tsx";
import { AccountScreen } from "../signin/AccountScreen.tsx";
import type { Permission } from "../signin/me.ts";
import { StaffScreen } from "../staff/StaffScreen.tsx";
import { BatchScreen } from "../vouchers/BatchScreen.tsx";
import { SalesScreen } from "../vouchers/SalesScreen.tsx";
import { VouchersScreen } from "../vouchers/VouchersScreen.tsx";
import { WhyScreen } from "../why/WhyScreen.tsx";

export interface Destination {
  path: string;
  label: string;
  icon: LucideIcon;
  screen: ComponentType;
  /** `view` unless it says otherwise. */
  needs?: Permission;
  /** It is not in the menu on AWS. */
  onOneMachine?: boolean;
}

/** The menu, and with it the routes. */
export const MENU: { heading?: string; destinations: Destination[] }[] = [
  {
    destinations: [
      { path: "/", label: t("Dashboard"), icon: LayoutDashboardIcon, screen: DashboardScreen },
      { path: "/why", label: t("Why offline?"), icon: StethoscopeIcon, screen: WhyScreen },
      { path: "/shop", label: t("My shop"), icon: StoreIcon, screen: ShopScreen, needs: "resell" },
    ],
  },
  {
    heading: t("Subscribers"),
    destinations: [
      { path: "/connections", label: t("Connections"), icon: CableIcon, screen: ConnectionsScreen },
      { path: "/customers", label: t("Customers"), icon: UsersIcon, screen: CustomersScreen },
      { path: "/vouchers", label: t("Vouchers"), icon: TicketIcon, screen: VouchersScreen, needs: "sell" },
      { path: "/plans", label: t("Plans"), icon: GaugeIcon, screen: PlansScreen },
      { path: "/broadcasts", label: t("Announcements"), icon: MegaphoneIcon, screen: BroadcastsScreen },
    ],
  },
  {
    heading: t("Money"),
    destinations: [
      { path: "/arrears", label: t("Who owes"), icon: HandCoinsIcon, screen: ArrearsScreen, needs: "find" },
      { path: "/payments", label: t("Payments"), icon: BanknoteIcon, screen: PaymentsScreen },
      { path: "/invoices", label: t("Invoices"), icon: ReceiptTextIcon, screen: InvoicesScreen },
      { path: "/reports", label: t("Reports"), icon: ChartColumnIcon, screen: ReportsScreen },
      { path: "/voucher-sales", label: t("Voucher sales"), icon: TicketCheckIcon, screen: SalesScreen },
      { path: "/agents", label: t("Voucher agents"), icon: StoreIcon, screen: AgentsScreen },
      { path: "/cash", label: t("Cash in hand"), icon: CoinsIcon, screen: CashScreen, needs: "manage" },
      { path: "/my-cash", label: t("My cash"), icon: WalletIcon, screen: OwnCashScreen, needs: "collect" },
    ],
  },
  {
    heading: t("Network"),
    destinations: [
      { path: "/sessions", label: t("Live sessions"), icon: ActivityIcon, screen: SessionsScreen },
      { path: "/routers", label: t("Routers"), icon: RouterIcon, screen: RoutersScreen },
      { path: "/blocks", label: t("Device blocks"), icon: ShieldBanIcon, screen: BlocksScreen },
      {
        path: "/address-holders",
        label: t("Who had this address?"),
        icon: MapPinnedIcon,
        screen: AddressHoldersScreen,
        needs: "manage",
      },
    ],
  },
  {
    heading: t("Manage"),
    destinations: [
      { path: "/settings", label: t("Settings"), icon: SettingsIcon, screen: SettingsScreen, needs: "manage" },
      {
        path: "/gateways",
        label: t("Payment gateways"),
        icon: CreditCardIcon,
        screen: GatewaysScreen,
        needs: "manage",
      },
      { path: "/notices", label: t("Notices"), icon: MessageSquareIcon, screen: NoticesScreen },
      { path: "/imports", label: t("Import"), icon: UploadIcon, screen: ImportsScreen, needs: "manage" },
      { path: "/server", label: t("This server"), icon: ServerIcon, screen: MachineScreen, onOneMachine: true },
      { path: "/jobs", label: t("Scheduled jobs"), icon: TimerIcon, screen: JobsScreen },
      { path: "/staff", label: t("Staff and tokens"), icon: KeyRoundIcon, screen: StaffScreen, needs: "own" },
      { path: "/audit", label: t("Audit log"), icon: ScrollTextIcon, screen: AuditScreen, needs: "manage" },
    ],
  },
];

/** Screens that are reached from other screens. */
export const INNER_SCREENS: Pick<Destination, "path" | "screen" | "needs">[] = [
  { path: "/connections/:login", screen: ConnectionScreen },
  { path: "/customers/:id", screen: CustomerScreen },
  { path: "/vouchers/:id", screen: BatchScreen, needs: "sell" },
  { path: "/agents/:id", screen: AgentScreen },
  { path: "/shop/:id", screen: ShopBatchScreen, needs: "resell" },
  { path: "/cash/:id", screen: HolderScreen, needs: "manage" },
  { path: "/routers/:id", screen: RouterScreen },
  { path: "/imports/:id", screen: ReportScreen, needs: "manage" },
  { path: "/setup", screen: SetupScreen, needs: "manage" },
  { path: "/account", screen: AccountScreen, needs: "self" },
];
