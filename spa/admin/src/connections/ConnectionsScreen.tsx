import { takePaymentAction } from "../billing/TakePayment.tsx";
import { openDialog } from "../forms/dialogs.tsx";
import { t } from "../language/t.ts";
import { formatBytes } from "../language/units.ts";
import { ChoiceFilter, TextFilter, TickFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { usePlans } from "../plans/usePlans.ts";
import { useRouterNames } from "../routers/names.tsx";
import { AddSubscriberButton } from "../subscribers/AddSubscriber.tsx";
import { ActionButton } from "../ui/actions.tsx";
import { Aside, Screen } from "../ui/Screen.tsx";
import { labelsOf } from "../ui/Status.tsx";
import { ACCESS, AccessStatus, LoginLink, PaidUntil } from "./access.tsx";
import { connectionActions } from "./actions.tsx";
import { bulkConnectionActions } from "./bulk.tsx";
import { NewConnectionForm } from "./ConnectionForms.tsx";

export function ConnectionsScreen() {
  return (
    <Screen
      title={t("Connections")}
      actions={
        <>
          <AddSubscriberButton />
          <ActionButton
            label={t("New connection")}
            needs="serve"
            run={() => openDialog(t("New connection"), <NewConnectionForm />)}
          />
        </>
      }
    >
      <ConnectionList />
    </Screen>
  );
}

/** One customer's connections, or everyone's with filters. */
export function ConnectionList({ customer }: { customer?: string }) {
  const plans = usePlans();
  const routers = useRouterNames();
  const [q, access, plan, router, expiring] = [
    useFilter("q"),
    useFilter("access"),
    useFilter("plan"),
    useFilter("router"),
    useFilter("expiring"),
  ];
  const kind = useFilter("kind");
  const filters = (
    <>
      <TextFilter of={q} label={t("Login starts with")} />
      <ChoiceFilter of={kind} label={t("Kind")} all={t("Household lines")} choices={{ vouchers: t("Used vouchers") }} />
      <ChoiceFilter of={access} label={t("Access")} all={t("Any access")} choices={labelsOf(ACCESS)} />
      <ChoiceFilter of={plan} label={t("Plan")} all={t("Any plan")} choices={plans.names} />
      <ChoiceFilter of={router} label={t("Router")} all={t("Any router")} choices={routers} />
      <TickFilter of={expiring} label={t("Expiring this week")} />
    </>
  );
  return (
    <PagedList
      path="/connections"
      params={{
        customer,
        kind: customer ? undefined : (kind.value ?? "lines"),
        q: q.value,
        access: access.value,
        plan: plan.value,
        router: router.value,
        expiring: expiring.value === "true",
      }}
      filters={!customer && filters}
      empty={t("No connections here")}
      emptyHint={t("A connection is the login of one line or device.")}
      idOf={(row) => row.login}
      columns={[
        {
          title: t("Login"),
          cell: (row) => (
            <>
              <LoginLink login={row.login} />
              {!customer && <Aside>{row.customerName}</Aside>}
            </>
          ),
        },
        { title: t("Access"), cell: (row) => <AccessStatus access={row.access} reason={row.reason} /> },
        { title: t("Plan"), cell: (row) => plans.nameOf(row.plan), minor: true },
        { title: t("Paid until"), cell: (row) => <PaidUntil at={row.expiresAt} /> },
        { title: t("Used"), cell: (row) => formatBytes(row.usage.bytes), numeric: true, minor: true },
        {
          title: t("Online"),
          cell: ({ sessions: [session] }) => session && (session.address ?? t("Online")),
          minor: true,
        },
      ]}
      actions={(row) => [takePaymentAction({ login: row.login }), ...connectionActions(row)]}
      bulk={bulkConnectionActions}
    />
  );
}
