import { Group, NativeSelect } from "@mantine/core";
import { useState } from "react";
import { type Binding, bindValue } from "../forms/binding.ts";
import { optionsOf, TextField } from "../forms/fields.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";

/** ISO 8601 periods, with # for the count. */
const UNITS = {
  "PT#M": t("minutes"),
  "PT#H": t("hours"),
  "P#D": t("days"),
  "P#W": t("weeks"),
  "P#M": t("months"),
  "P#Y": t("years"),
};

/** A count and a unit. A mixed period, such as P1DT12H, is edited as it is written. */
export function PeriodField({ of }: { of: Binding<string> }) {
  const [unit, setUnit] = useState(of.value.replace(/\d+/, "#"));
  if (!(unit in UNITS)) return <TextField of={of} label={t("Period")} required />;
  const count = /\d+/.exec(of.value)?.[0] ?? "";
  const setCount = (typed: number | null) => of.set(unit.replace("#", String(typed ?? "")));
  const countOf = { ...bindValue(of.name, count ? Number(count) : null, setCount), problem: of.problem };
  return (
    <Group gap="xs" wrap="nowrap" align="start" grow>
      <NumberField of={countOf} label={t("Period")} required />
      <NativeSelect
        label={t("Unit")}
        data={optionsOf(UNITS)}
        value={unit}
        onChange={({ target }) => {
          setUnit(target.value);
          of.set(target.value.replace("#", count));
        }}
      />
    </Group>
  );
}
