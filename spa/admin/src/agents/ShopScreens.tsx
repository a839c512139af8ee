import { Text } from "@mantine/core";
import { PrinterIcon } from "lucide-react";
import { useNavigate, useParams } from "react-router";
import { api } from "../api/client.ts";
import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { EntryList } from "../billing/EntryList.tsx";
import { PeriodFilter, usePeriod } from "../billing/period.tsx";
import { ChoiceField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { ActionButton, AddButton } from "../ui/actions.tsx";
import { Screen, TextLink } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { Loaded } from "../ui/states.tsx";
import { batchName, codeColumns, useBatchColumns } from "../vouchers/batches.tsx";
import { printAction } from "../vouchers/Printing.tsx";
import { SalesTable } from "../vouchers/SalesTable.tsx";
import { KINDS } from "./names.ts";
import { StatementFigures } from "./StatementFigures.tsx";

/** What an agent sees on signing in. */
export function ShopScreen() {
  const query = useGet("/shop", {});
  const period = usePeriod();
  const shop = query.data;
  return (
    <Screen
      title={shop?.agent.name ?? t("My shop")}
      about={shop && (shop.agent.paused ? t("Paused") : KINDS[shop.agent.kind])}
      actions={
        shop?.agent.kind === "deposit" && (
          <AddButton label={t("New vouchers")} needs="resell">
            <OwnBatchForm offers={shop.offers} />
          </AddButton>
        )
      }
    >
      <Loaded query={query}>{({ agent }) => <StatementFigures agent={agent} />}</Loaded>
      <Sections>
        {[
          { id: "stock", label: t("Stock"), content: <OwnBatches /> },
          { id: "statement", label: t("Statement"), content: <EntryList path="/shop/entries" params={{}} /> },
          {
            id: "sales",
            label: t("Sales"),
            content: (
              <PeriodFilter>
                <SalesTable path="/shop/sales" params={period} />
              </PeriodFilter>
            ),
          },
        ]}
      </Sections>
    </Screen>
  );
}

function OwnBatches() {
  return (
    <PagedList
      path="/shop/batches"
      params={{}}
      empty={t("No vouchers yet")}
      idOf={(batch) => batch.id}
      nameOf={batchName}
      columns={useBatchColumns("/shop")}
      actions={(batch) => [printAction(batch, "/shop/batches/{id}/sheet")]}
    />
  );
}

function OwnBatchForm({ offers }: Pick<Answer<"/shop">, "offers">) {
  const { money } = useFormats();
  const navigate = useNavigate();
  const choices = Object.fromEntries(offers.map(({ plan, name, price }) => [plan, `${name} · ${money(price)}`]));
  return (
    <Form
      initial={{ plan: offers[0]?.plan ?? "", count: 1 }}
      send={(body, { once }) => api.post("/shop/batches", { body, once })}
      submit={t("Create")}
      onDone={({ id }) => void navigate(`/shop/${id}`)}
    >
      {(form) => {
        const cost = offers.find(({ plan }) => plan === form.value.plan)?.cost;
        return (
          <>
            <ChoiceField of={form.at("plan")} label={t("Plan")} choices={choices} required />
            <NumberField of={form.at("count")} label={t("How many")} required />
            {cost && <Text>{t("Each takes {amount} from your deposit.", { amount: money(cost) })}</Text>}
          </>
        );
      }}
    </Form>
  );
}

export function ShopBatchScreen() {
  const { id = "" } = useParams();
  const batch = useGet("/shop/batches/{id}", { id }).data;
  return (
    <Screen
      title={batch ? batchName(batch) : t("Vouchers")}
      about={<TextLink to="/shop">{t("My shop")}</TextLink>}
      actions={<ActionButton primary icon={PrinterIcon} {...printAction({ id }, "/shop/batches/{id}/sheet")} />}
    >
      <PagedList
        path="/shop/batches/{id}/vouchers"
        params={{ id }}
        empty={t("No vouchers yet")}
        idOf={(voucher) => voucher.code}
        columns={codeColumns(({ printed }) => printed)}
      />
    </Screen>
  );
}
