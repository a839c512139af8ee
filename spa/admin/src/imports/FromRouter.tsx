import { Text } from "@mantine/core";
import { api } from "../api/client.ts";
import { ChoiceField, SecretField, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { t } from "../language/t.ts";
import type { Uploaded } from "./files.ts";

interface Props {
  routers: string[];
  onRead: (upload: Uploaded) => void;
}

export function FromRouter({ routers, onRead }: Props) {
  return (
    <Form
      initial={{ router: routers[0] ?? "", username: "admin", password: "" }}
      send={async ({ router, ...body }) => {
        const { id } = await api.post("/routers/{router}/import-uploads", { router, body });
        return { id, name: router };
      }}
      submit={t("Read the router")}
      onDone={onRead}
    >
      {(form) => (
        <>
          <Text size="sm">
            {t(
              "Lango's own user on the router may not see passwords. Sign in as one who may, such as admin. That password is used once, and is not stored.",
            )}
          </Text>
          <ChoiceField
            of={form.at("router")}
            label={t("Router")}
            choices={Object.fromEntries(routers.map((id) => [id, id]))}
            required
          />
          <TextField of={form.at("username")} label={t("User on the router")} required />
          <SecretField of={form.at("password")} label={t("That user's password")} required />
        </>
      )}
    </Form>
  );
}
