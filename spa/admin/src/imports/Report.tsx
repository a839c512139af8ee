import { List, Progress, SimpleGrid, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useParams } from "react-router";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { REASONS } from "../connections/access.tsx";
import { fromApi, importedChanges } from "../language/api.ts";
import { t } from "../language/t.ts";
import { formatNumber } from "../language/units.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { Figure, Panel, Screen } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { Loaded } from "../ui/states.tsx";
import { type Look, Notice, Status } from "../ui/Status.tsx";
import type { Import } from "./files.ts";

const SOURCES: Record<NonNullable<Import["source"]>, string> = {
  routeros: "RouterOS",
  mikhmon: "Mikhmon",
  salfanet: "Salfanet",
  "phpnuxbill-csv": "PHPNuxBill CSV",
  "phpnuxbill-dump": "PHPNuxBill",
  spreadsheet: t("Spreadsheet"),
  "user-manager": "User Manager",
  freeradius: "FreeRADIUS",
};

const OUTCOMES: Record<Row<"/imports/{id}/rows">["outcome"], Look> = {
  created: [t("New"), "good"],
  updated: [t("Changed"), "warn"],
  unchanged: [t("Unchanged"), "quiet"],
  rejected: [t("Rejected"), "bad"],
  kept: [t("Unchanged"), "quiet"],
  customer: [t("Customer"), "good"],
  plan: [t("New plan"), "good"],
  block: [t("Blocked"), "warn"],
};

/** The other outcomes come with a list of changes. */
const IN_A_SENTENCE: (keyof typeof OUTCOMES)[] = ["rejected", "kept", "plan"];

export function sourceOf({ source }: Import): string | undefined {
  return source ? SOURCES[source] : undefined;
}

export function useImport(id: string) {
  return useQuery({
    queryKey: ["/imports/{id}", id],
    queryFn: () => api.get("/imports/{id}", { id }),
    refetchInterval: ({ state }) => state.data?.status === "running" && 1000,
  });
}

export function ReportScreen() {
  const { id = "" } = useParams();
  const report = useImport(id);
  return (
    <Screen title={t("Import")} about={report.data && sourceOf(report.data)}>
      <Loaded query={report}>{(loaded) => <Report of={loaded} />}</Loaded>
    </Screen>
  );
}

export function Meter({ label, share }: { label: string; share: number }) {
  return (
    <Panel>
      <Text size="sm" mb="xs">
        {label}
      </Text>
      <Progress value={Math.floor(share * 100)} aria-label={label} />
    </Panel>
  );
}

export function Report({ of: report }: { of: Import }) {
  const { id, status, rows, rowsDone, cutOffCount, rejectedCount, warnedCount } = report;
  if (status === "running") {
    return (
      <Meter
        label={t("{rowsDone} of {rows} rows. It goes on if you close this page.", { rowsDone, rows })}
        share={rowsDone / rows}
      />
    );
  }
  const section = (only: string, label: string, count: number) =>
    count > 0
      ? [{ id: only, label: `${label} (${formatNumber(count)})`, content: <Findings id={id} only={only} /> }]
      : [];
  const cutOff = report.dryRun ? t("Would be cut off") : t("Cut off");
  return (
    <>
      <Verdict of={report} />
      {rowsDone > 0 && (
        <SimpleGrid cols={{ base: 2, md: 5 }}>
          <Figure label={cutOff} value={formatNumber(cutOffCount)} />
          <Figure label={t("New")} value={formatNumber(report.created)} />
          <Figure label={t("Changed")} value={formatNumber(report.updated)} />
          <Figure label={t("Unchanged")} value={formatNumber(report.unchanged)} />
          <Figure label={t("Rejected")} value={formatNumber(rejectedCount)} />
        </SimpleGrid>
      )}
      {report.notes.length > 0 && (
        <Notice tone="quiet">
          <List size="sm">
            {report.notes.map((note) => (
              <List.Item key={note}>{fromApi(note)}</List.Item>
            ))}
          </List>
        </Notice>
      )}
      {rowsDone > 0 && (
        <Sections>
          {[
            ...section("cutOff", cutOff, cutOffCount),
            ...section("rejected", t("Rejected"), rejectedCount),
            ...section("warned", t("Warnings"), warnedCount),
            ...section("all", t("All rows"), rowsDone),
          ]}
        </Sections>
      )}
    </>
  );
}

function Verdict({ of: { problem, dryRun, cutOffCount } }: { of: Import }) {
  if (problem)
    return (
      <Notice tone="bad" title={t("The file cannot be imported like this")}>
        {fromApi(problem)}
      </Notice>
    );
  if (!dryRun) return <Notice tone="good" title={t("The import is done")} />;
  return (
    <Notice tone={cutOffCount > 0 ? "warn" : "good"} title={t("This is a preview: nothing has changed")}>
      {cutOffCount > 0 ? t("Check who would be cut off before you import.") : t("Nobody would be cut off.")}
    </Notice>
  );
}

function Findings({ id, only }: { id: string; only: string }) {
  return (
    <PagedList
      path="/imports/{id}/rows"
      params={{ id, only }}
      empty={t("None")}
      idOf={(row) => `${row.line} ${row.subject ?? ""} ${row.message}`}
      columns={[
        {
          title: t("Row"),
          cell: (row) => row.subject,
          aside: (row) => t("Line {line}", { line: row.line }),
        },
        {
          title: t("Result"),
          cell: (row) => (
            <>
              <Status look={OUTCOMES[row.outcome]} /> {row.cutOff && <Status look={[REASONS[row.cutOff], "bad"]} />}
            </>
          ),
        },
        {
          title: t("Details"),
          cell: ({ outcome, message }) =>
            IN_A_SENTENCE.includes(outcome) ? fromApi(message) : importedChanges(message),
          aside: (row) => row.warnings.map(fromApi).join(" "),
        },
      ]}
    />
  );
}
