import { Stack, Text } from "@mantine/core";
import { CreditCardIcon } from "lucide-react";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { ChoiceField, type FieldProps, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { askingAction } from "../forms/formActions.tsx";
import { fromApi } from "../language/api.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { Copyable } from "../ui/Copyable.tsx";
import { When } from "../ui/Screen.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { type Look, Notice, Status } from "../ui/Status.tsx";
import { methodName } from "./methods.ts";
import { PayerLink } from "./PayerLink.tsx";

type Order = Row<"/orders">;

const STATES: Record<Order["status"], Look> = {
  pending: [t("Waiting"), "warn"],
  paid: [t("Paid"), "good"],
  underpaid: [t("Underpaid"), "warn"],
  failed: [t("Failed"), "bad"],
  cancelled: [t("Cancelled"), "quiet"],
  expired: [t("Expired"), "quiet"],
};

export function OrderList() {
  const { money } = useFormats();
  return (
    <PagedList
      path="/orders"
      params={{}}
      live
      empty={t("No online orders yet")}
      emptyHint={t("An order is made whenever someone starts to pay through a gateway.")}
      idOf={(order) => order.id}
      columns={[
        { title: t("Amount"), cell: (order) => money(order.amount, order.currency) },
        { title: t("Made"), cell: (order) => <When at={order.createdAt} /> },
        { title: t("For"), cell: (order) => <PayerLink {...order} /> },
        {
          title: t("Gateway"),
          cell: (order) => methodName(order.gateway),
          aside: (order) => order.reference,
        },
        {
          title: t("Status"),
          cell: (order) => <Status look={STATES[order.status]} />,
          aside: (order) => fromApi(order.failure),
        },
      ]}
      actions={({ id, status, amount, currency }) => [
        status === "pending" &&
          askingAction(t("Cancel the order"), "sell", money(amount, currency), {
            text: t("Money that still arrives for it is credited all the same."),
            run: () => api.post("/orders/{id}/cancellation", { id }),
          }),
      ]}
    />
  );
}

/** Gets a pay link to send, or prompts the subscriber's phone. */
export function OrderForm({ login }: { login: string }) {
  return (
    <Loaded query={useGet("/order-gateways", {})}>
      {({ items: gateways }) => {
        const chosen = (gateway: string) => gateways.find(({ id }) => id === gateway);
        return gateways[0] ? (
          <Form
            initial={{ login, gateway: gateways[0].id, channel: null as string | null, phone: null as string | null }}
            send={(body, { once }) =>
              api.post("/orders", {
                body: { ...body, channel: chosen(body.gateway)?.hasChannels ? body.channel : null },
                once,
              })
            }
            submit={t("Ask for payment")}
            outcome={(order) => <Ordered order={order} />}
          >
            {(form) => (
              <>
                <ChoiceField
                  of={form.at("gateway")}
                  label={t("Gateway")}
                  choices={Object.fromEntries(gateways.map(({ id, name }) => [id, fromApi(name)]))}
                  required
                />
                {chosen(form.value.gateway)?.hasChannels && (
                  <ChannelField of={form.at("channel")} gateway={form.value.gateway} />
                )}
                {(chosen(form.value.gateway)?.promptsPhone === true || chosen(form.value.gateway)?.hasChannels) && (
                  <TextField
                    of={form.at("phone")}
                    label={t("Phone")}
                    type="tel"
                    hint={t("Leave it empty for the customer's own.")}
                  />
                )}
              </>
            )}
          </Form>
        ) : (
          <Empty icon={CreditCardIcon} title={t("No payment gateway is switched on")} />
        );
      }}
    </Loaded>
  );
}

function ChannelField({ of, gateway }: Pick<FieldProps<string>, "of"> & { gateway: string }) {
  return (
    <Loaded query={useGet("/order-gateways/{id}/channels", { id: gateway })}>
      {({ items }) => (
        <ChoiceField
          of={of}
          label={t("Bank, shop or wallet")}
          choices={Object.fromEntries(items.map(({ code, name }) => [code, name]))}
          required
        />
      )}
    </Loaded>
  );
}

function Ordered({ order }: { order: Order }) {
  const { code } = order;
  const amount = useFormats().money(code?.total ?? order.amount, order.currency);
  if (order.failure) return <Notice tone="bad">{fromApi(order.failure)}</Notice>;
  if (!order.payUrl) return <Notice tone="good">{t("Their phone is asking them to pay {amount}.", { amount })}</Notice>;
  return (
    <Stack>
      <Text>{t("Send them this link to pay {amount}.", { amount })}</Text>
      <Copyable label={t("Link")} text={order.payUrl} />
      {code?.number && (
        <>
          <Text>{t("Or they can pay to this number: {channel}.", { channel: code.channel })}</Text>
          <Copyable label={code.channel} text={code.number} />
        </>
      )}
    </Stack>
  );
}
