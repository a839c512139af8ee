import { Text } from "@mantine/core";
import { api } from "../api/client.ts";
import type { Payload, Row } from "../api/contract.ts";
import { openDialog } from "../forms/dialogs.tsx";
import { FieldRow, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { askingAction, formAction } from "../forms/formActions.tsx";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { ROLES } from "../signin/me.ts";
import { ActionButton, AddButton } from "../ui/actions.tsx";
import { OneTimeLink } from "../ui/Copyable.tsx";
import { Aside, Screen } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { Status, switchLook } from "../ui/Status.tsx";
import { RoleField } from "./RoleField.tsx";
import { TokenForm, TokenList } from "./tokens.tsx";

type Member = Row<"/staff">;

export function StaffScreen() {
  return (
    <Screen
      title={t("Staff and tokens")}
      actions={
        <>
          <AddButton label={t("Invite someone")} needs="own">
            <InvitationForm />
          </AddButton>
          <ActionButton label={t("New token")} run={() => openDialog(t("New token"), <TokenForm />)} />
        </>
      }
    >
      <Sections>
        {[
          { id: "staff", label: t("Staff"), content: <Members /> },
          { id: "tokens", label: t("Tokens"), content: <TokenList /> },
        ]}
      </Sections>
    </Screen>
  );
}

function Members() {
  return (
    <PagedList
      path="/staff"
      params={{}}
      empty={t("Nobody has an account yet")}
      idOf={(member) => member.id}
      nameOf={(member) => member.name}
      columns={[
        {
          title: t("Name"),
          cell: (member) => (
            <>
              {member.name} {!member.joined && <Status look={[t("Invited"), "warn"]} />}
              <Aside>{member.email}</Aside>
            </>
          ),
        },
        { title: t("Role"), cell: (member) => ROLES[member.role] },
        { title: t("Two-step sign-in"), cell: (member) => <Status look={switchLook(member.totp)} /> },
      ]}
      actions={({ id, name, role }) => [
        formAction(t("Edit"), "own", name, <MemberForm id={id} name={name} role={role} />),
        formAction(t("Reset their sign-in"), "own", name, <ResetForm id={id} />),
        askingAction(t("Remove"), "own", name, {
          text: t("They are signed out at once. What they did stays in the audit log."),
          danger: true,
          run: () => api.delete("/staff/{id}", { id }),
        }),
      ]}
    />
  );
}

function InvitationForm() {
  const initial: Payload<"/staff", "post"> = { name: "", email: "", role: "cashier" };
  return (
    <Form
      initial={initial}
      send={(body) => api.post("/staff", { body })}
      submit={t("Make a link")}
      outcome={({ link }) => <OneTimeLink link={link} />}
    >
      {(form) => (
        <>
          <FieldRow>
            <TextField of={form.at("name")} label={t("Name")} prose required />
            <TextField of={form.at("email")} label={t("Email")} type="email" required />
          </FieldRow>
          <RoleField of={form.at("role")} />
        </>
      )}
    </Form>
  );
}

function MemberForm({ id, ...initial }: Pick<Member, "id" | "name" | "role">) {
  return (
    <Form initial={initial} send={(_, { edited }) => api.patch("/staff/{id}", { id, body: edited })} done={t("Saved")}>
      {(form) => (
        <>
          <TextField of={form.at("name")} label={t("Name")} prose required />
          <RoleField of={form.at("role")} />
        </>
      )}
    </Form>
  );
}

function ResetForm({ id }: { id: string }) {
  return (
    <Form
      initial={{}}
      send={() => api.post("/staff/{id}/reset", { id })}
      submit={t("Make a link")}
      outcome={(link) => <OneTimeLink link={link} />}
    >
      {() => <Text>{t("For someone who has lost their password, their phone or their invitation.")}</Text>}
    </Form>
  );
}
