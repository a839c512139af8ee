import { Group } from "@mantine/core";
import type { Row } from "../api/contract.ts";
import { useSearch } from "../api/search.ts";
import { t } from "../language/t.ts";
import { ActionButton } from "../ui/actions.tsx";
import { Notice } from "../ui/Status.tsx";

type Customer = Row<"/customers">;

/** As many as tell two numbers apart, whether or not they have their country code. */
const LAST_DIGITS = 8;

function endOf(phone: string | null | undefined): string {
  return (phone ?? "").replace(/\D/g, "").slice(-LAST_DIGITS);
}

/** Only a warning: a family may share a phone. */
export function PhoneOnFile({
  phone,
  except,
  onChoose,
}: {
  phone: string | null | undefined;
  /** The customer who is being edited. */
  except?: string;
  onChoose?: (customer: Customer) => void;
}) {
  const end = endOf(phone);
  const { found } = useSearch(phone && end.length === LAST_DIGITS ? phone : "");
  return found?.customers
    .filter((customer) => customer.id !== except && endOf(customer.phone) === end)
    .slice(0, 3)
    .map((customer) => (
      <Notice key={customer.id} tone="warn" title={t("This number is already on file")}>
        {[customer.name, customer.id, customer.address, customer.area].filter(Boolean).join(" · ")}
        {onChoose && (
          <Group mt="xs">
            <ActionButton label={t("It is the same person")} run={() => onChoose(customer)} />
          </Group>
        )}
      </Notice>
    ));
}
