import { Button, FileButton, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { RouterIcon, UploadIcon } from "lucide-react";
import { useState } from "react";
import { useGet } from "../api/queries.ts";
import { announceFailure, openDialog } from "../forms/dialogs.tsx";
import { t } from "../language/t.ts";
import { formatNumber } from "../language/units.ts";
import { PagedList } from "../lists/PagedList.tsx";
import { Aside, Panel, Screen, TextLink, When } from "../ui/Screen.tsx";
import { type Look, Status } from "../ui/Status.tsx";
import { discard, type Import, NO_CHOICES, start, upload, type Uploaded } from "./files.ts";
import { FromRouter } from "./FromRouter.tsx";
import { Preview } from "./Preview.tsx";
import { Meter, sourceOf } from "./Report.tsx";

const STATUSES: Record<Import["status"], Look> = {
  running: [t("Running"), "warn"],
  done: [t("Done"), "good"],
  failed: [t("Failed"), "bad"],
};

export function ImportsScreen() {
  const [sent, setSent] = useState(0);
  const sending = useMutation({
    mutationFn: async (from: File | Uploaded) => {
      const id = from instanceof File ? await upload(from, setSent) : from.id;
      return { id, name: from.name, first: await start(id, NO_CHOICES, true) };
    },
    onError: announceFailure,
  });
  const choose = (from: File | Uploaded | null) => {
    if (!from) return;
    if (sending.data) discard(sending.data.id);
    sending.mutate(from);
  };
  const routers = (useGet("/routers", {}).data?.items ?? [])
    .filter(({ kind }) => kind === "mikrotik")
    .map(({ id }) => id);

  return (
    <Screen
      title={t("Import")}
      about={t(
        "From RouterOS, User Manager, Mikhmon, PHPNuxBill, FreeRADIUS, Salfanet or a spreadsheet. You see what would change before anything does.",
      )}
      actions={
        <>
          {routers.length > 0 && (
            <Button
              variant="default"
              leftSection={<RouterIcon size={16} />}
              disabled={sending.isPending}
              onClick={() => openDialog(t("From a router"), <FromRouter routers={routers} onRead={choose} />)}
            >
              {t("From a router")}
            </Button>
          )}
          {/* A new input each time, or a file that was corrected could not be chosen again. */}
          <FileButton key={sending.submittedAt} onChange={choose}>
            {(props) => (
              <Button
                {...props}
                variant={sending.data ? "default" : "filled"}
                leftSection={<UploadIcon size={16} />}
                disabled={sending.isPending}
              >
                {t("Choose a file")}
              </Button>
            )}
          </FileButton>
        </>
      }
    >
      {sending.isPending && <Meter label={t("Sending the file")} share={sent} />}
      {sending.data ? <Preview key={sending.data.id} {...sending.data} /> : <EarlierImports />}
    </Screen>
  );
}

function EarlierImports() {
  return (
    <>
      <Panel title={t("Which file?")}>
        <Text size="sm">
          {t(
            "A registered MikroTik needs no file. Otherwise, also with Mikhmon or User Manager, run /export show-sensitive file=subscribers (on RouterOS 6 without show-sensitive). From PHPNuxBill, take its backup. From FreeRADIUS, dump the database. A CSV or XLSX file needs a header row. The limit is 50 MB.",
          )}
        </Text>
      </Panel>
      <PagedList
        path="/imports"
        params={{}}
        live
        empty={t("Nothing has been imported yet")}
        idOf={(earlier) => earlier.id}
        columns={[
          {
            title: t("Time"),
            cell: (earlier) => (
              <>
                <TextLink to={`/imports/${earlier.id}`}>
                  <When at={earlier.createdAt} />
                </TextLink>
                <Aside>{[sourceOf(earlier), earlier.dryRun && t("Preview")].filter(Boolean).join(" · ")}</Aside>
              </>
            ),
          },
          { title: t("Status"), cell: (earlier) => <Status look={STATUSES[earlier.status]} /> },
          { title: t("New"), cell: (earlier) => formatNumber(earlier.created), numeric: true },
          { title: t("Changed"), cell: (earlier) => formatNumber(earlier.updated), numeric: true },
          { title: t("Rejected"), cell: (earlier) => formatNumber(earlier.rejectedCount), numeric: true },
        ]}
      />
    </>
  );
}
