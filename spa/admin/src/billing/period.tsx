import { Group, Stack, TextInput } from "@mantine/core";
import { DateTime } from "luxon";
import { type ReactNode, useState } from "react";
import { useRegion } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { useFilter } from "../lists/filters.tsx";
import { ActionButton } from "../ui/actions.tsx";

interface Period {
  from?: string;
  to?: string;
}

interface Report extends Required<Period> {
  byDay: { key?: string | null; amount: string }[];
}

/** The days of a report, which live in the address. */
export function usePeriod(): Period {
  return { from: useFilter("from").value, to: useFilter("to").value };
}

/** `shown` has the days that the API chose where none were asked for. */
export function PeriodFilter({ shown, children }: { shown?: Period; children?: ReactNode }) {
  const [from, to] = [useFilter("from"), useFilter("to")];
  const today = DateTime.now().setZone(useRegion().timeZone);
  const monthButton = (label: string, month: DateTime) => (
    <ActionButton
      label={label}
      run={() => {
        from.set(month.startOf("month").toFormat("yyyy-MM-dd"));
        to.set(month.endOf("month").toFormat("yyyy-MM-dd"));
      }}
    />
  );
  return (
    <Stack>
      <Group gap="xs" align="end">
        <DayFilter label={t("From")} day={from.value ?? shown?.from} set={(day) => from.set(day)} />
        <DayFilter label={t("To")} day={to.value ?? shown?.to} set={(day) => to.set(day)} />
        {monthButton(t("This month"), today)}
        {monthButton(t("Last month"), today.minus({ months: 1 }))}
      </Group>
      {children}
    </Stack>
  );
}

/** A year is typed a digit at a time, and only a whole one is passed on. */
function DayFilter({ label, day, set }: { label: string; day: string | undefined; set: (day: string) => void }) {
  const [typing, setTyping] = useState<string>();
  return (
    <TextInput
      type="date"
      w={160}
      label={label}
      value={typing ?? day ?? ""}
      onBlur={() => setTyping(undefined)}
      onChange={({ target }) => {
        setTyping(target.value);
        if (/^2\d{3}-/.test(target.value)) set(target.value);
      }}
    />
  );
}

/** The API leaves out the days without money, which a chart has to show. */
export function everyDay({ from, to, byDay }: Report) {
  const days = [];
  for (
    let date = DateTime.fromISO(from, { zone: "utc" });
    date.toFormat("yyyy-MM-dd") <= to;
    date = date.plus({ days: 1 })
  ) {
    const day = date.toFormat("yyyy-MM-dd");
    days.push({ day, amount: byDay.find(({ key }) => key === day)?.amount ?? "0" });
  }
  return days;
}
