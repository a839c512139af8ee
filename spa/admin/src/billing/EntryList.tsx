import type { ReactNode } from "react";
import type { Params, Row } from "../api/contract.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import type { Actions } from "../ui/actions.tsx";
import { When } from "../ui/Screen.tsx";

type Entry = Row<"/ledger">;
type Path = "/ledger" | "/agents/{id}/entries" | "/shop/entries" | "/cash/holders/{id}/entries" | "/cash/own/entries";

export const KINDS: Record<Entry["kind"], string> = {
  payment: t("Payment"),
  refund: t("Refund"),
  renewal: t("Renewal"),
  invoice: t("Invoice"),
  "plan-change": t("Plan change"),
  adjustment: t("Adjustment"),
  charge: t("Charge"),
  transfer: t("Transfer"),
  reversal: t("Reversal"),
  sale: t("Vouchers"),
  commission: t("Commission"),
  "hand-over": t("Hand-over"),
};

interface Props<P extends Path> {
  path: P;
  params: Params<P>;
  filters?: ReactNode;
  /** The second line of an entry, if not its description. */
  describe?: (entry: Entry) => ReactNode;
  actions?: (entry: Entry) => Actions;
}

/** The entries of one account in the ledger, whoever's it is. */
export function EntryList<P extends Path>({ describe = (entry) => entry.description, params, ...list }: Props<P>) {
  const { money } = useFormats();
  // Every path has the same rows, but only the caller knows which parameters its own takes.
  const query: object = params;
  return (
    <PagedList<Path>
      {...list}
      params={query as Params<Path>}
      empty={t("No money has moved yet")}
      idOf={(entry) => `#${entry.number}`}
      columns={[
        { title: t("Entry"), cell: (entry) => KINDS[entry.kind], aside: describe },
        { title: t("Amount"), cell: (entry) => money(entry.amount), numeric: true },
        { title: t("Balance"), cell: (entry) => money(entry.balance), numeric: true },
        { title: t("Time"), cell: (entry) => <When at={entry.at} />, numeric: true },
      ]}
    />
  );
}
