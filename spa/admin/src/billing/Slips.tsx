import { Button, Group, Image, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { api, urlOf } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { LoginLink } from "../connections/access.tsx";
import { announce, announceFailure } from "../forms/dialogs.tsx";
import { Form } from "../forms/Form.tsx";
import { askingAction, formAction } from "../forms/formActions.tsx";
import { MoneyField } from "../forms/numbers.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { ActionMenu } from "../ui/actions.tsx";
import { Panel, When } from "../ui/Screen.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { PaymentTaken } from "./Sharing.tsx";

type Slip = Row<"/slips">;

/** Transfers that subscribers have reported. Each shows all that it takes to decide. */
export function SlipList() {
  return (
    <Loaded query={useGet("/slips", {}, { refetchInterval: 10_000 })}>
      {({ items }) => (
        <Stack maw={560}>
          {items.length === 0 && (
            <Panel>
              <Empty
                title={t("No transfers to check")}
                hint={t("Subscribers can report one once your account is under Settings → Billing.")}
              />
            </Panel>
          )}
          {items.map((slip) => (
            <SlipCard key={slip.id} slip={slip} />
          ))}
        </Stack>
      )}
    </Loaded>
  );
}

function SlipCard({ slip }: { slip: Slip }) {
  const { id, login, amount, reference } = slip;
  const { money } = useFormats();
  const approval = useMutation({
    mutationFn: () => api.post("/slips/{id}/approval", { id, body: {} }),
    onSuccess: () => announce(t("Payment recorded")),
    onError: announceFailure,
  });
  const photo = urlOf("/slips/{id}/photo", { id });
  return (
    <Panel>
      <Stack gap="xs">
        <Group justify="space-between">
          <LoginLink login={login} />
          <When at={slip.sentAt} />
        </Group>
        {reference && <Text style={{ overflowWrap: "anywhere" }}>{reference}</Text>}
        {slip.hasPhoto && (
          <a href={photo} target="_blank" rel="noreferrer">
            <Image src={photo} alt={t("The slip")} mah={320} fit="contain" loading="lazy" />
          </a>
        )}
        <Group>
          <Button flex={1} loading={approval.isPending} onClick={() => approval.mutate()}>
            {t("Approve {amount}", { amount: money(amount) })}
          </Button>
          <ActionMenu
            row={login}
            actions={[
              formAction(t("Another amount arrived"), "sell", login, <OtherAmountForm slip={slip} />),
              askingAction(t("It has not arrived"), "sell", login, {
                text: t("Their bill will say that you could not find the transfer."),
                danger: true,
                run: () => api.delete("/slips/{id}", { id }),
              }),
            ]}
          />
        </Group>
      </Stack>
    </Panel>
  );
}

function OtherAmountForm({ slip: { id, login, amount } }: { slip: Slip }) {
  return (
    <Form
      initial={{ amount }}
      send={(body) => api.post("/slips/{id}/approval", { id, body })}
      submit={t("Record the payment")}
      outcome={(payment) => <PaymentTaken login={login} payment={payment} />}
    >
      {(form) => <MoneyField of={form.at("amount")} label={t("Amount")} required />}
    </Form>
  );
}
