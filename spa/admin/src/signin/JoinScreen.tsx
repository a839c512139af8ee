import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { api, ApiError } from "../api/client.ts";
import { queryClient, SESSION } from "../api/queries.ts";
import { SecretField, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { t } from "../language/t.ts";
import { TextLink } from "../ui/Screen.tsx";
import { Loaded } from "../ui/states.tsx";
import { Doorway } from "./Doorway.tsx";

const TITLES = {
  first_owner: t("Create the owner's account"),
  invitation: t("Welcome to Lango"),
  reset: t("Choose a new password"),
};

/** Where a one-time link leads. */
export function JoinScreen({ token }: { token: string }) {
  const navigate = useNavigate();
  const link = useQuery({
    queryKey: ["staff-link", token],
    queryFn: () => api.post("/staff-links/lookup", { body: { token } }),
    // Using the link ends it, so it is never looked up again.
    staleTime: "static",
  });

  async function join(values: { name: string | null; email: string | null; password: string }) {
    await api.post("/staff-links/use", { body: { token, ...values } });
    await queryClient.refetchQueries({ queryKey: [SESSION] });
  }

  if (link.error instanceof ApiError && link.error.refused) {
    return (
      <Doorway title={t("This link no longer works")}>
        <Text mb="sm">{t("It has been used, or it is too old. Ask for a new one.")}</Text>
        <TextLink to="/">{t("Sign in")}</TextLink>
      </Doorway>
    );
  }
  return (
    <Loaded query={link}>
      {({ kind, email }) => (
        <Doorway title={TITLES[kind]}>
          <Form
            initial={{ name: null, email: null, password: "" }}
            send={join}
            submit={t("Continue")}
            onDone={() => void navigate(kind === "first_owner" ? "/setup" : "/", { replace: true })}
          >
            {(form) => (
              <>
                {kind === "first_owner" ? (
                  <>
                    <TextField of={form.at("name")} label={t("Your name")} autoComplete="name" prose required />
                    <TextField of={form.at("email")} label={t("Email")} type="email" autoComplete="username" required />
                  </>
                ) : (
                  <Text>{t("You will sign in as {email}.", { email: email ?? "" })}</Text>
                )}
                <SecretField
                  of={form.at("password")}
                  label={t("Password")}
                  hint={t("At least 10 characters.")}
                  required
                />
              </>
            )}
          </Form>
        </Doorway>
      )}
    </Loaded>
  );
}
