import { Button, Stack, Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import type { UseQueryResult } from "@tanstack/react-query";
import { MessageCircleIcon, PrinterIcon } from "lucide-react";
import { urlOf } from "../api/client.ts";
import type { Answer, Row } from "../api/contract.ts";
import { useGet, useSnapshot } from "../api/queries.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { Loaded } from "../ui/states.tsx";
import { Notice } from "../ui/Status.tsx";
import { OutcomeNotice } from "./Forecast.tsx";

/** How a payment ends. A renewal from the balance has no payment, and so no receipt. */
export function PaymentTaken({ login, payment }: { login?: string; payment?: Row<"/payments"> }) {
  const { money } = useFormats();
  return (
    <Stack>
      {payment && <Notice tone="good" title={t("{amount} received", { amount: money(payment.amount) })} />}
      {login && <Standing login={login} />}
      {payment && <ReceiptButtons id={payment.id} />}
      <Button className="submit" variant="default" autoFocus onClick={() => modals.closeAll()}>
        {t("OK")}
      </Button>
    </Stack>
  );
}

function Standing({ login }: { login: string }) {
  const due = useSnapshot("/connections/{login}/due", { login }).data;
  return (
    <Loaded query={useSnapshot("/connections/{login}", { login })}>
      {({ expiresAt, access, reason }) => (
        <OutcomeNotice
          outcome={{
            paidUntil: expiresAt,
            balance: due?.balance ?? "0",
            offlineBecause: access === "active" ? null : reason,
          }}
        />
      )}
    </Loaded>
  );
}

export function ReceiptButtons({ id }: { id: string }) {
  return (
    <DocumentButtons
      sharing={useGet("/payments/{id}/sharing", { id })}
      title={(number) => t("Receipt {number}", { number })}
      page={(lang, paper) => urlOf("/payments/{id}/receipt", { id, lang, paper })}
    />
  );
}

export function InvoiceButtons({ id }: { id: string }) {
  return (
    <DocumentButtons
      sharing={useGet("/invoices/{id}/sharing", { id })}
      title={(number) => t("Invoice {number}", { number })}
      page={(lang, paper) => urlOf("/invoices/{id}/print", { id, lang, paper })}
    />
  );
}

function DocumentButtons(props: {
  sharing: UseQueryResult<Answer<"/payments/{id}/sharing">>;
  title: (number: string) => string;
  page: (language: string, paper: string) => string;
}) {
  const opening = (href: string) => ({ component: "a", href, target: "_blank", rel: "noreferrer" }) as const;
  return (
    <Loaded query={props.sharing}>
      {({ number, language, whatsApp }) => (
        <Stack gap="xs">
          <Text fw={600}>{props.title(number)}</Text>
          <Button {...opening(whatsApp)} leftSection={<MessageCircleIcon size={16} />}>
            {t("Send by WhatsApp")}
          </Button>
          <Button {...opening(props.page(language, "58mm"))} variant="default" leftSection={<PrinterIcon size={16} />}>
            {t("Print on a 58 mm roll")}
          </Button>
          <Button {...opening(props.page(language, "a4"))} variant="default" leftSection={<PrinterIcon size={16} />}>
            {t("Print on A4")}
          </Button>
        </Stack>
      )}
    </Loaded>
  );
}
