import { Stack, Text } from "@mantine/core";
import { api } from "../api/client.ts";
import type { Payload, Row } from "../api/contract.ts";
import { ChoiceField, FieldRow, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { askingAction } from "../forms/formActions.tsx";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { ROLES } from "../signin/me.ts";
import { Copyable } from "../ui/Copyable.tsx";
import { When } from "../ui/Screen.tsx";
import { RoleField } from "./RoleField.tsx";

const SCOPES: Record<Row<"/tokens">["scope"], string> = { admin: t("API and command line"), radius: "FreeRADIUS" };

export function TokenList() {
  return (
    <PagedList
      path="/tokens"
      params={{}}
      empty={t("No tokens yet")}
      emptyHint={t("A token lets a program in, such as FreeRADIUS or the command line.")}
      idOf={(token) => token.id}
      nameOf={(token) => token.name}
      columns={[
        { title: t("Name"), cell: (token) => token.name },
        {
          title: t("For"),
          cell: (token) => SCOPES[token.scope],
          aside: (token) => token.role && ROLES[token.role],
        },
        { title: t("Made"), cell: (token) => <When at={token.createdAt} /> },
      ]}
      actions={({ id, name, scope }) => [
        askingAction(t("Revoke"), "own", name, {
          text:
            scope === "radius"
              ? t("A FreeRADIUS server that still uses it will refuse every login. Give it a new token first.")
              : t("Whatever uses it stops working."),
          danger: true,
          run: () => api.delete("/tokens/{id}", { id }),
        }),
      ]}
    />
  );
}

export function TokenForm() {
  const initial: Payload<"/tokens", "post"> = { name: "", scope: "admin", role: "read_only" };
  return (
    <Form
      initial={initial}
      send={(body) => api.post("/tokens", { body: body.scope === "admin" ? body : { ...body, role: null } })}
      submit={t("Create")}
      outcome={({ value }) => (
        <Stack>
          <Text>{t("Copy it now. It is not shown again.")}</Text>
          <Copyable label={t("Token")} text={value ?? ""} />
        </Stack>
      )}
    >
      {(form) => (
        <>
          <FieldRow>
            <TextField of={form.at("name")} label={t("Name")} prose required />
            <ChoiceField of={form.at("scope")} label={t("For")} choices={SCOPES} required />
          </FieldRow>
          {form.value.scope === "admin" && <RoleField of={form.at("role")} />}
        </>
      )}
    </Form>
  );
}
