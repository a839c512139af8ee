import { Group, SimpleGrid } from "@mantine/core";
import { useNavigate } from "react-router";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { openDialog } from "../forms/dialogs.tsx";
import { formAction, runNow } from "../forms/formActions.tsx";
import { fromApiOrStaff } from "../language/api.ts";
import { t } from "../language/t.ts";
import { formatNumber } from "../language/units.ts";
import { ChoiceFilter, useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { ActionMenu, type Actions, AddButton } from "../ui/actions.tsx";
import { Aside, Figure, Screen, When } from "../ui/Screen.tsx";
import { Sections } from "../ui/Sections.tsx";
import { labelsOf, type Look, Status } from "../ui/Status.tsx";
import { AttemptList } from "./AttemptList.tsx";
import {
  BLOCK_REASONS,
  blockAction,
  BlockForm,
  blockReason,
  CleanupForm,
  liftAction,
  LiftForm,
} from "./BlockForms.tsx";

const STATES: Record<Row<"/blocks">["status"], Look> = {
  active: [t("Blocked"), "bad"],
  lifted: [t("Lifted"), "quiet"],
  expired: [t("Ended"), "quiet"],
};

export function BlocksScreen() {
  return (
    <Screen
      title={t("Device blocks")}
      actions={
        <>
          <AddButton label={t("Block devices")} needs="operate">
            <BlockForm devices={[]} />
          </AddButton>
          <ActionMenu label={t("More")} actions={UPKEEP} />
        </>
      }
    >
      <Statistics />
      <Sections>
        {[
          { id: "blocks", label: t("Blocks"), content: <BlockList /> },
          { id: "attempts", label: t("Attempts"), content: <AttemptList /> },
        ]}
      </Sections>
    </Screen>
  );
}

const UPKEEP: Actions = [
  {
    label: t("End the blocks whose time is over"),
    needs: "operate",
    run: () => runNow(() => api.post("/block-expiries", {})),
  },
  { label: t("Forget old blocks"), needs: "operate", run: () => openDialog(t("Forget old blocks"), <CleanupForm />) },
];

function Statistics() {
  const figures = useGet("/block-statistics", {}).data;
  const count = (value: number | undefined) => (value === undefined ? "…" : formatNumber(value));
  return (
    <>
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="sm">
        <Figure label={t("Blocked now")} value={count(figures?.activeBlocks)} />
        <Figure label={t("Attempts, 24 h")} value={count(figures?.recentAttempts)} />
        <Figure label={t("Refused, 24 h")} value={count(figures?.recentRefusedAttempts)} />
        <Figure label={t("Met a block, 24 h")} value={count(figures?.recentBlockedAttempts)} />
      </SimpleGrid>
      <Group gap="xs">
        {Object.entries(figures?.byReason ?? {}).map(([reason, blocks]) => (
          <Status key={reason} look={[`${blockReason(reason)}: ${count(blocks)}`, "quiet"]} />
        ))}
      </Group>
    </>
  );
}

function BlockList() {
  const [status, reason] = [useFilter("status"), useFilter("reason")];
  const navigate = useNavigate();
  return (
    <PagedList
      path="/blocks"
      params={{ status: status.value, reason: reason.value }}
      filters={
        <>
          <ChoiceFilter of={status} label={t("Status")} all={t("Any status")} choices={labelsOf(STATES)} />
          <ChoiceFilter of={reason} label={t("Reason")} all={t("Any reason")} choices={BLOCK_REASONS} />
        </>
      }
      empty={t("No blocks here")}
      emptyHint={t("Lango blocks a device that guesses passwords, or whose hotspot plan has run out.")}
      idOf={(block) => block.device}
      columns={[
        {
          title: t("Device"),
          cell: (block) => block.device,
          aside: ({ login, onlyLogins }) =>
            onlyLogins.length > 0
              ? t("Only {logins}. Others can still dial from it.", { logins: onlyLogins.join(", ") })
              : login,
        },
        {
          title: t("Status"),
          cell: (block) => (
            <>
              <Status look={STATES[block.status]} />
              <Aside>
                {block.endedAt ? (
                  <When at={block.endedAt} />
                ) : (
                  block.until && (
                    <>
                      {t("Until")} <When at={block.until} />
                    </>
                  )
                )}
              </Aside>
            </>
          ),
        },
        {
          title: t("Reason"),
          cell: (block) => blockReason(block.reason),
          aside: (block) => block.notes,
        },
        {
          title: t("Since"),
          cell: (block) => <When at={block.blockedAt} />,
          aside: ({ author }) => (author === "Import" ? t("Import") : fromApiOrStaff(author)),
          minor: true,
        },
        {
          title: t("Attempts"),
          cell: (block) => formatNumber(block.attempts),
          aside: (block) => <When at={block.lastAttemptAt} />,
          numeric: true,
          minor: true,
        },
      ]}
      actions={({ device, status: state }) => [
        state === "active" ? liftAction(device) : blockAction(device),
        { label: t("Attempts"), run: () => void navigate(`/blocks?tab=attempts&device=${encodeURIComponent(device)}`) },
      ]}
      bulk={(devices, untick) => [
        formAction(
          t("Lift the block"),
          "operate",
          t("{count} selected", { count: devices.length }),
          <LiftForm devices={devices} onDone={untick} />,
        ),
        formAction(
          t("Block devices"),
          "operate",
          t("{count} selected", { count: devices.length }),
          <BlockForm devices={devices} onDone={untick} />,
        ),
      ]}
    />
  );
}
