import { AuditList } from "../audit/AuditScreen.tsx";
import { t } from "../language/t.ts";
import type { Section } from "../ui/Sections.tsx";
import { InvoiceList } from "./InvoicesScreen.tsx";
import { LedgerList } from "./LedgerList.tsx";
import type { Payer } from "./methods.ts";
import { PaymentList } from "./PaymentsScreen.tsx";

/** The tabs that a connection and a customer both have. */
export function accountSections(payer: Payer): Section[] {
  return [
    { id: "payments", label: t("Payments"), content: <PaymentList payer={payer} /> },
    { id: "invoices", label: t("Invoices"), content: <InvoiceList payer={payer} /> },
    { id: "ledger", label: t("Ledger"), content: <LedgerList payer={payer} /> },
    { id: "changes", label: t("Changes"), needs: "manage", content: <AuditList about={payer} /> },
  ];
}
