import { useState } from "preact/hooks";
import { API } from "../api.ts";
import { usePortal } from "../portal.ts";
import { List } from "./List.tsx";

interface Invoice {
  id: string;
  dueDate: string;
  owed: string;
  amount: string;
  status: "open" | "overdue" | "paid" | "void";
}

interface Receipt {
  id: string;
  receivedAt: string;
  amount: string;
}

/** Fetched only when opened: the line may be very slow. */
export function Documents() {
  const { t, format, language } = usePortal();
  const [opened, setOpened] = useState(false);
  const row = (route: string, label: string, amount: string) => (
    <a class="row" href={`${API}/account/${route}?lang=${language}`}>
      <span>{label}</span>
      <b>{format.money(amount)}</b>
    </a>
  );
  return (
    <details onToggle={() => setOpened(true)}>
      <summary>{t.documents}</summary>
      {opened && (
        <>
          <h3>{t.invoices}</h3>
          <List<Invoice> route="/invoices" empty={t.noneYet}>
            {({ id, dueDate, status, amount, owed }) =>
              row(
                `invoices/${id}`,
                `${format.day(dueDate)} · ${t.invoiceStatus[status]}`,
                Number(owed) > 0 ? owed : amount,
              )
            }
          </List>
          <h3>{t.receipts}</h3>
          <List<Receipt> route="/receipts" empty={t.noneYet}>
            {({ id, receivedAt, amount }) => row(`receipts/${id}`, format.time(receivedAt), amount)}
          </List>
        </>
      )}
    </details>
  );
}
