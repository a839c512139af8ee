import { api } from "../api/client.ts";
import { askingAction, formAction } from "../forms/formActions.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { formatBytes, formatPeriod, formatSeconds, formatSpeed } from "../language/units.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { type Actions, AddButton } from "../ui/actions.tsx";
import { Aside, Screen } from "../ui/Screen.tsx";
import { Status } from "../ui/Status.tsx";
import { PlanForm } from "./PlanForm.tsx";
import { type Plan, SERVICES } from "./usePlans.ts";

export function PlansScreen() {
  const { money } = useFormats();
  return (
    <Screen
      title={t("Plans")}
      actions={
        <AddButton label={t("New plan")} needs="manage">
          <PlanForm />
        </AddButton>
      }
    >
      <PagedList
        path="/plans"
        params={{}}
        empty={t("No plans yet")}
        emptyHint={t("A plan is a speed, for a period, at a price.")}
        idOf={(plan) => plan.id ?? ""}
        nameOf={(plan) => plan.name}
        columns={[
          {
            title: t("Name"),
            cell: (plan) => (
              <>
                {plan.name}
                <Aside>
                  {SERVICES[plan.service]} · {plan.id}
                </Aside>
              </>
            ),
          },
          {
            title: t("Price"),
            cell: (plan) => (plan.unpriced ? <Status look={[t("No price yet"), "warn"]} /> : money(plan.price)),
            numeric: true,
          },
          { title: t("Period"), cell: (plan) => formatPeriod(plan.period) },
          {
            title: t("Speed"),
            cell: (plan) => `↓\u00a0${formatSpeed(plan.downloadKbps)} ↑\u00a0${formatSpeed(plan.uploadKbps)}`,
          },
          { title: t("Allowance"), cell: allowanceOf },
        ]}
        actions={planActions}
      />
    </Screen>
  );
}

function allowanceOf({ dataLimitBytes, timeLimitSeconds }: Plan): string {
  const limits = [dataLimitBytes && formatBytes(dataLimitBytes), timeLimitSeconds && formatSeconds(timeLimitSeconds)];
  return limits.filter(Boolean).join(" · ") || t("Unlimited");
}

function planActions(plan: Plan): Actions {
  const id = plan.id ?? "";
  return [
    formAction(t("Edit"), "manage", plan.name, <PlanForm plan={plan} />),
    formAction(t("Duplicate"), "manage", plan.name, <PlanForm plan={{ ...plan, id: null, name: "" }} />),
    askingAction(t("Apply to everyone on it"), "manage", plan.name, {
      text: t(
        "Connections keep the speed and limits that they bought until they renew. This gives them the present ones now.",
      ),
      run: () => api.post("/plans/{id}/apply", { id }),
    }),
    askingAction(t("Delete"), "manage", plan.name, {
      text: t("Only a plan that no connection or voucher is on can be deleted."),
      danger: true,
      run: () => api.delete("/plans/{id}", { id }),
    }),
  ];
}
