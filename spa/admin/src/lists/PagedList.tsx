import { Box, Button, Center, Paper } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { DownloadIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ListPath, Params, Row } from "../api/contract.ts";
import { saveCsv } from "../api/downloads.ts";
import { useRows } from "../api/queries.ts";
import { announceFailure } from "../forms/dialogs.tsx";
import { t } from "../language/t.ts";
import { ActionMenu, type Actions, useAllowed } from "../ui/actions.tsx";
import { Empty, Failed, Loading } from "../ui/states.tsx";
import { Rows, type RowsProps } from "./Rows.tsx";

interface Props<P extends ListPath> extends RowsProps<Row<P>> {
  path: P;
  params: Params<P>;
  /** What to say when there are no rows. */
  empty: string;
  emptyHint?: string;
  filters?: ReactNode;
  /** Narrows a short list that the API does not filter. */
  only?: (row: Row<P>) => boolean;
  /** What can be done to the ticked rows. */
  bulk?: (ids: string[], untick: () => void) => Actions;
  /** Read again every ten seconds. */
  live?: boolean;
}

/** One of the API's lists, with its paging, its export, and its loading, empty and error states. */
export function PagedList<P extends ListPath>({
  path,
  params,
  empty,
  emptyHint,
  filters,
  only = () => true,
  bulk,
  live,
  ...table
}: Props<P>) {
  const list = useRows(path, params, { refetchInterval: live ? 10_000 : undefined });
  const exporting = useMutation({ mutationFn: () => saveCsv(path, params), onError: announceFailure });
  const [ticked, setTicked] = useState<string[]>([]);
  const rows = list.data?.filter(only) ?? [];
  // A row that a filter has since hidden is not acted on.
  const ids = rows.map(table.idOf).filter((id) => ticked.includes(id));
  const bulkActions = useAllowed()(bulk?.(ids, () => setTicked([])) ?? []);

  return (
    <Paper withBorder>
      <div className="toolbar">
        {filters}
        {ids.length > 0 && <ActionMenu label={t("{count} selected", { count: ids.length })} actions={bulkActions} />}
        <CsvButton loading={exporting.isPending} onClick={() => exporting.mutate()} />
      </div>
      {list.isError && (
        <Box p="sm">
          <Failed error={list.error} retry={list.refetch} />
        </Box>
      )}
      {list.isPending && <Loading />}
      {list.isSuccess &&
        rows.length === 0 &&
        (list.hasNextPage ? <Empty title={t("No match so far")} /> : <Empty title={empty} hint={emptyHint} />)}
      {rows.length > 0 && (
        <Rows rows={rows} {...table} selection={bulkActions.length > 0 ? { ids, set: setTicked } : undefined} />
      )}
      {list.hasNextPage && (
        <Center p="sm">
          <Button variant="default" loading={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
            {t("Show more")}
          </Button>
        </Center>
      )}
    </Paper>
  );
}

export function CsvButton(props: { loading?: boolean; onClick: () => void }) {
  return (
    <Button
      variant="subtle"
      ml="auto"
      px="xs"
      leftSection={<DownloadIcon size={16} />}
      aria-label={t("Export CSV")}
      {...props}
    >
      CSV
    </Button>
  );
}
