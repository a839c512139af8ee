import { api } from "../api/client.ts";

import { takePaymentAction } from "../billing/TakePayment.tsx";
import { standingActions } from "../connections/actions.tsx";
import { openDialog } from "../forms/dialogs.tsx";
import { askingAction, formAction } from "../forms/formActions.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { TickFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { AddSubscriberButton } from "../subscribers/AddSubscriber.tsx";
import { type Action, ActionButton, type Actions } from "../ui/actions.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Screen, TextLink } from "../ui/Screen.tsx";
import { type Look, Status } from "../ui/Status.tsx";
import { AreaFilter } from "./areas.tsx";
import { AllowedAddressesForm, type Customer, CustomerForm, SignInLinkForm } from "./CustomerForms.tsx";

export const STANDINGS: Record<Customer["standing"], Look> = {
  active: [t("Active"), "good"],
  suspended: [t("Suspended"), "warn"],
  banned: [t("Banned"), "bad"],
};

export function CustomersScreen() {
  const { money } = useFormats();
  const [area, unmapped] = [useFilter("area"), useFilter("unmapped")];
  return (
    <Screen
      title={t("Customers")}
      actions={
        <>
          <AddSubscriberButton />
          <ActionButton
            label={t("New customer")}
            needs="serve"
            run={() => openDialog(t("New customer"), <CustomerForm />)}
          />
        </>
      }
    >
      <PagedList
        path="/customers"
        params={{ area: area.value, located: unmapped.value ? false : undefined }}
        filters={
          <>
            <AreaFilter of={area} />
            <TickFilter of={unmapped} label={t("Without a location")} />
          </>
        }
        empty={(area.value ?? unmapped.value) ? t("No customer matches") : t("No customers yet")}
        emptyHint={t("A customer is who pays. They can have several connections, and get notices.")}
        idOf={(row) => row.id}
        nameOf={(row) => row.name}
        columns={[
          {
            title: t("Name"),
            cell: (row) => (
              <>
                <TextLink to={addressOf.customer(row.id)}>{row.name}</TextLink>{" "}
                {row.standing !== "active" && <Status look={STANDINGS[row.standing]} />}
              </>
            ),
            aside: (row) => [row.address, row.area].filter(Boolean).join(", "),
          },
          { title: t("Phone"), cell: (row) => row.phone },
          { title: t("Email"), cell: (row) => row.email, minor: true },
          { title: t("Balance"), cell: (row) => money(row.balance), numeric: true },
        ]}
        actions={(row) => [paymentAction(row), ...customerActions(row)]}
      />
    </Screen>
  );
}

export function paymentAction({ id, name }: Customer): Action {
  return takePaymentAction({ customer: id }, name);
}

export function customerActions(customer: Customer, onDeleted?: () => void): Actions {
  const { id, name } = customer;
  return [
    formAction(t("Edit"), "serve", name, <CustomerForm customer={customer} />),
    formAction(t("Portal sign-in link"), "serve", name, <SignInLinkForm id={id} />),
    formAction(t("Portal addresses"), "serve", name, <AllowedAddressesForm id={id} />),
    ...standingActions(name, customer.standing, (standing) => api.patch("/customers/{id}", { id, body: { standing } })),
    askingAction(t("Delete"), "manage", name, {
      text: t("Only a customer without connections or a balance can be deleted."),
      danger: true,
      run: () => api.delete("/customers/{id}", { id }),
      onDone: onDeleted,
    }),
  ];
}
