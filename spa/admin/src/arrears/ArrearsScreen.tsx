import { Button, Center, NativeSelect, Paper, SimpleGrid, Text } from "@mantine/core";
import { CircleCheckIcon, PrinterIcon } from "lucide-react";
import { useState } from "react";
import { urlOf } from "../api/client.ts";
import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { AreaFilter } from "../customers/areas.tsx";
import { useFormats } from "../language/operator.ts";
import { t, uiLanguage } from "../language/t.ts";
import { formatNumber } from "../language/units.ts";
import { useFilter } from "../lists/filters.tsx";
import { ActionButton, openPage } from "../ui/actions.tsx";
import { Figure, Panel, Screen } from "../ui/Screen.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Notice } from "../ui/Status.tsx";
import { OwingRow } from "./OwingRow.tsx";
import "./arrears.css";

type Arrears = Answer<"/arrears">;

const HORIZONS = [0, 3, 7, 14, 31].map((days) => ({
  value: String(days),
  label: days === 0 ? t("Overdue only") : t("Within {days} days", { days }),
}));
const USUAL_HORIZON = "7";

/** A cheap phone draws a few dozen rows at once, and not two thousand. */
const ROWS_AT_ONCE = 50;

export function ArrearsScreen() {
  const [area, within] = [useFilter("area"), useFilter("within")];
  const horizon = HORIZONS.find(({ value }) => value === within.value)?.value ?? USUAL_HORIZON;
  const asked = { area: area.value, withinDays: Number(horizon) };
  const print = () => openPage(urlOf("/arrears/round", { ...asked, lang: uiLanguage }));
  return (
    <Screen
      title={t("Who owes")}
      actions={<ActionButton label={t("Print the round")} icon={PrinterIcon} run={print} />}
    >
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="sm">
        <AreaFilter of={area} />
        <NativeSelect
          aria-label={t("Due")}
          data={HORIZONS}
          value={horizon}
          onChange={({ target }) => within.set(target.value)}
        />
      </SimpleGrid>
      <Loaded query={useGet("/arrears", asked)}>{(arrears) => <Owed arrears={arrears} />}</Loaded>
    </Screen>
  );
}

function Owed({ arrears: { total, overdue, count, areas, items, complete } }: { arrears: Arrears }) {
  const { money } = useFormats();
  const [most, setMost] = useState(ROWS_AT_ONCE);
  const keyOf = (row: { area?: string | null }) => row.area?.toLowerCase() ?? "";
  const shown = areas.flatMap((area) => items.filter((item) => keyOf(item) === keyOf(area))).slice(0, most);
  return (
    <>
      {!complete && (
        <Notice tone="warn">{t("Older records are still being listed, so some are missing. Look again later.")}</Notice>
      )}
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="sm">
        <Figure label={t("To collect from {count}", { count })} value={money(total)} />
        <Figure label={t("Of that, overdue")} value={money(overdue)} />
      </SimpleGrid>
      {count === 0 && complete && (
        <Paper withBorder>
          <Empty icon={CircleCheckIcon} title={t("Nobody owes anything here")} />
        </Paper>
      )}
      {areas.map((area) => {
        const rows = shown.filter((item) => keyOf(item) === keyOf(area));
        const sum = <Text fw={600}>{`${formatNumber(area.count)} · ${money(area.total)}`}</Text>;
        return (
          rows.length > 0 && (
            <Panel key={keyOf(area)} title={area.area ?? t("No area")} aside={sum}>
              <ul className="owings">
                {rows.map((row) => (
                  <OwingRow key={row.login ?? `#${row.customer ?? ""}`} row={row} />
                ))}
              </ul>
            </Panel>
          )
        );
      })}
      {items.length > most && (
        <Center>
          <Button variant="default" onClick={() => setMost(most + ROWS_AT_ONCE)}>
            {t("Show more")}
          </Button>
        </Center>
      )}
      {count > items.length && (
        <Notice tone="quiet">
          {t("Only the earliest {count} are listed. Choose an area to see the rest.", { count: items.length })}
        </Notice>
      )}
    </>
  );
}
