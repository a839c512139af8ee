import { Text } from "@mantine/core";
import { useNavigate } from "react-router";
import { api } from "../api/client.ts";
import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { ChoiceField, FieldRow, LinesField, MoreFields, TextField, TimeField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { SUBSCRIBER_LANGUAGES } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { NoVerificationMail } from "../notices/NoVerificationMail.tsx";
import { addressOf } from "../ui/addresses.ts";
import { OneTimeLink } from "../ui/Copyable.tsx";
import { Loaded } from "../ui/states.tsx";
import { PhoneOnFile } from "./PhoneOnFile.tsx";
import { PlaceFields } from "./PlaceFields.tsx";
import { coordinatesOf } from "./Reach.tsx";

export type Customer = Answer<"/customers/{id}">;

export function CustomerForm({ customer }: { customer?: Customer }) {
  const navigate = useNavigate();
  const { name = "", phone, email, language, verifyBy, address, area, notes, location } = customer ?? {};
  const mapLink = location && coordinatesOf(location);
  return (
    <Form
      initial={{ name, phone, email, language, verifyBy, address, area, notes, mapLink }}
      send={(body, { edited }) =>
        customer
          ? api.patch("/customers/{id}", {
              id: customer.id,
              body: edited.mapLink === null ? { ...edited, location: null } : edited,
            })
          : api.post("/customers", { body })
      }
      done={t("Saved")}
      onDone={({ id }) => customer ?? void navigate(addressOf.customer(id))}
    >
      {(form) => (
        <>
          <TextField of={form.at("name")} label={t("Name")} prose required />
          <FieldRow>
            <TextField of={form.at("phone")} label={t("Phone")} type="tel" />
            <TextField of={form.at("email")} label={t("Email")} type="email" />
          </FieldRow>
          <PhoneOnFile phone={form.value.phone} except={customer?.id} />
          <PlaceFields form={form} />
          <MoreFields>
            <ChoiceField
              of={form.at("language")}
              label={t("Language")}
              none={t("As in the settings")}
              choices={SUBSCRIBER_LANGUAGES}
            />
            <TimeField
              of={form.at("verifyBy")}
              label={t("Must verify email by")}
              hint={t("After this, their connections are restricted until they have.")}
            />
            {form.value.verifyBy && <NoVerificationMail />}
          </MoreFields>
        </>
      )}
    </Form>
  );
}

export function SignInLinkForm({ id }: { id: string }) {
  return (
    <Form
      initial={{}}
      send={() => api.post("/customers/{id}/sign-in-links", { id })}
      submit={t("Make a link")}
      outcome={(link) => <OneTimeLink link={link} />}
    >
      {() => <Text>{t("With this link the customer chooses a password for the portal.")}</Text>}
    </Form>
  );
}

export function AllowedAddressesForm({ id }: { id: string }) {
  return (
    <Loaded query={useGet("/customers/{id}/sign-in", { id })}>
      {({ allowedAddresses }) => (
        <Form
          initial={{ allowedAddresses }}
          send={(body) => api.patch("/customers/{id}/sign-in", { id, body })}
          done={t("Saved")}
        >
          {(form) => (
            <LinesField
              of={form.at("allowedAddresses")}
              label={t("They can sign in only from")}
              hint={t("One IP address or network a line. Leave it empty for anywhere.")}
            />
          )}
        </Form>
      )}
    </Loaded>
  );
}
