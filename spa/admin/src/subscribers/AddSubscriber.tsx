import { Divider } from "@mantine/core";
import { useState } from "react";
import { api, ApiError } from "../api/client.ts";
import type { Connection } from "../connections/access.tsx";
import { CustomerField } from "../customers/CustomerField.tsx";
import { PhoneOnFile } from "../customers/PhoneOnFile.tsx";
import { type Place, PlaceFields } from "../customers/PlaceFields.tsx";
import type { Binding } from "../forms/binding.ts";
import { ChoiceField, FieldRow, MoreFields, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { randomText } from "../forms/random.ts";
import { t } from "../language/t.ts";
import { usePlans } from "../plans/usePlans.ts";
import { AddButton } from "../ui/actions.tsx";
import { FirstPaymentFields, type FirstPayment, takeFirstPayment } from "./FirstPayment.tsx";
import { InstallerDetails } from "./InstallerDetails.tsx";

interface Subscriber extends Place, FirstPayment {
  /** One who is on file already. */
  customer?: string | null;
  name: string;
  phone?: string | null;
  email?: string | null;
  login: string;
  password: string;
  plan: string;
  staticIp?: string | null;
}

export function AddSubscriberButton() {
  return (
    <AddButton label={t("Add subscriber")} needs="serve">
      <AddSubscriberForm />
    </AddButton>
  );
}

function AddSubscriberForm() {
  const plans = usePlans();
  const [initial] = useState<Subscriber>(() => ({ name: "", login: "", password: randomText(8), plan: "" }));
  return (
    <Form
      initial={initial}
      send={add}
      submit={t("Add subscriber")}
      outcome={(added) => <InstallerDetails {...added} />}
    >
      {(form) => (
        <>
          {form.value.customer ? (
            <CustomerField of={form.at("customer")} label={t("Customer")} />
          ) : (
            <PersonFields form={form} />
          )}
          <Divider />
          <ChoiceField of={form.at("plan")} label={t("Plan")} choices={plans.offers} required />
          <FieldRow>
            <TextField of={form.at("login")} label={t("Login")} required />
            <TextField of={form.at("password")} label={t("Password")} required />
          </FieldRow>
          <FirstPaymentFields form={form} plan={plans.all.find(({ id }) => id === form.value.plan)} />
          <MoreFields>
            {!form.value.customer && <TextField of={form.at("email")} label={t("Email")} type="email" />}
            <TextField of={form.at("staticIp")} label={t("Static IP")} />
          </MoreFields>
        </>
      )}
    </Form>
  );
}

function PersonFields({ form }: { form: Binding<Subscriber> }) {
  const { name, login, phone } = form.value;
  // The login follows the name until it is typed over.
  const rename = (typed: string) =>
    form.set({ ...form.value, name: typed, login: !login || login === loginFor(name) ? loginFor(typed) : login });
  return (
    <>
      <TextField of={{ ...form.at("name"), set: rename }} label={t("Name")} prose required />
      <TextField of={form.at("phone")} label={t("Phone")} type="tel" />
      <PhoneOnFile phone={phone} onChoose={({ id }) => form.at("customer").set(id)} />
      <PlaceFields form={form} />
    </>
  );
}

/** "Siti Nurhaliza" gets siti.nurhaliza. */
function loginFor(name: string | null): string {
  const plain = (name ?? "").normalize("NFKD").replace(/[\p{M}']/gu, "");
  return (plain.toLowerCase().match(/[a-z0-9]+/g) ?? []).slice(0, 2).join(".");
}

async function add(subscriber: Subscriber, { once }: { once: string }) {
  const connection = await create(subscriber);
  return { connection, password: subscriber.password, ...(await takeFirstPayment(connection.login, subscriber, once)) };
}

async function create(subscriber: Subscriber): Promise<Connection> {
  const { customer, name, phone, email, address, area, notes, mapLink, login, password, plan, staticIp } = subscriber;
  const connection = { login, password, plan, staticIp };
  if (customer) return api.post("/connections", { body: { ...connection, customer } });
  try {
    const body = { customer: { name, phone, email, address, area, notes, mapLink }, connection };
    return await api.post("/subscribers", { body });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    // The form has the fields of both parts side by side.
    const part = /^(customer|connection)\./;
    throw new ApiError(error.status, error.detail.replace(part, ""), error.field?.replace(part, ""));
  }
}
