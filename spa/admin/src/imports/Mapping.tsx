import { NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import { optionsOf } from "../forms/fields.tsx";
import { t } from "../language/t.ts";
import { usePlans } from "../plans/usePlans.ts";
import { Panel } from "../ui/Screen.tsx";
import type { Choices, Column } from "./files.ts";

const FIELDS = {
  login: t("Login"),
  password: t("Password"),
  plan: t("Plan"),
  expiresAt: t("Paid until"),
  staticIp: t("Static IP"),
  standing: t("Status"),
  restricted: t("Restricted by staff"),
  autoIsolation: t("Automatic isolation"),
  autoRenew: t("Automatic renewal"),
  customer: t("Customer number"),
  name: t("Name"),
  phone: t("Phone"),
  email: t("Email"),
  address: t("Street address"),
  area: t("Area"),
  notes: t("Notes"),
  location: t("Coordinates or map link"),
  latitude: t("Latitude"),
  longitude: t("Longitude"),
  balance: t("Balance"),
  billing: t("Prepaid or postpaid"),
  billingDay: t("Billing day"),
  timeLimit: t("Time limit"),
  dataLimit: t("Data limit"),
  comment: t("Mikhmon's comment"),
};

const ENCODINGS = ["UTF-8", "windows-1252", "windows-1250", "windows-1251", "windows-1254", "windows-1256", "GBK"];
const GRID = { base: 1, xs: 2, md: 4 };

interface Props {
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export function Options({ choices, isTable, onChange }: Props & { isTable: boolean }) {
  const plans = usePlans();
  const automatic = t("Automatic");
  const select = (
    name: "plan" | "dateOrder" | "decimalMark" | "encoding",
    label: string,
    labels: Record<string, string>,
    none = automatic,
  ) => (
    <NativeSelect
      label={label}
      data={optionsOf(labels, none)}
      value={choices[name]}
      onChange={({ target }) => onChange({ ...choices, [name]: target.value })}
    />
  );
  // Another sheet or header has other columns.
  const typed = (name: "sheet" | "headerLine", label: string, type: string) => (
    <TextInput
      label={label}
      type={type}
      placeholder={automatic}
      onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
      onBlur={({ target }) =>
        target.value !== choices[name] && onChange({ ...choices, [name]: target.value, columns: {} })
      }
    />
  );
  return (
    <SimpleGrid cols={GRID}>
      {select("plan", t("Plan for rows that name none"), plans.names, t("None"))}
      {select("encoding", t("Character set"), Object.fromEntries(ENCODINGS.map((name) => [name, name])))}
      {isTable && (
        <>
          {select("dateOrder", t("Order of dates"), { dmy: t("Day first: 31/01"), mdy: t("Month first: 01/31") })}
          {select("decimalMark", t("Decimal mark"), { point: "1,450.00", comma: "1.450,00" })}
          {typed("headerLine", t("Line of the header, or 0"), "number")}
          {typed("sheet", t("Sheet"), "text")}
        </>
      )}
    </SimpleGrid>
  );
}

export function Mapping({ columns, choices, onChange }: Props & { columns: Column[] }) {
  const recognised = columns.flatMap(({ field, number }) => (field ? [[field, String(number)] as const] : []));
  const places = { ...Object.fromEntries(recognised), ...choices.columns };
  const fieldAt = (number: number) => Object.keys(places).find((field) => places[field] === String(number)) ?? "";
  const assign = (number: number, field: string) => {
    const changed = { ...places, [fieldAt(number)]: "", [field]: String(number) };
    onChange({ ...choices, columns: Object.fromEntries(Object.entries(changed).filter(([name]) => name !== "")) });
  };
  return (
    <Panel title={t("Columns")}>
      <SimpleGrid cols={GRID}>
        {columns.map(({ number, header }) => (
          <NativeSelect
            key={number}
            label={`${number}. ${header}`}
            data={optionsOf(FIELDS, t("Not imported"))}
            value={fieldAt(number)}
            onChange={({ target }) => assign(number, target.value)}
          />
        ))}
      </SimpleGrid>
    </Panel>
  );
}
