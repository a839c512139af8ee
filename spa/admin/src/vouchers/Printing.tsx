import { Button, Paper, Stack } from "@mantine/core";
import { useElementSize, useLocalStorage } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { PrinterIcon } from "lucide-react";
import { exchange, urlOf } from "../api/client.ts";
import { bindValue } from "../forms/binding.ts";
import { openDialog } from "../forms/dialogs.tsx";
import { ChoiceField, FieldRow, SwitchField } from "../forms/fields.tsx";
import { t } from "../language/t.ts";
import { type Action, openPage } from "../ui/actions.tsx";
import { Loaded } from "../ui/states.tsx";

type SheetPath = "/voucher-batches/{id}/sheet" | "/shop/batches/{id}/sheet";

const PAPERS = { a4: "A4", "58mm": t("58 mm roll") };

const DESIGNS = {
  banner: t("Banner, 24 a page"),
  ticket: t("Ticket, 12 a page"),
  dense: t("Dense, 60 a page"),
  plain: t("Plain, 24 a page"),
};

/** In CSS pixels. */
const A4_WIDTH = 736;
const ROLL_WIDTH = 220;
const PREVIEW_HEIGHT = 260;

export function printAction({ id }: { id: string }, path: SheetPath): Action {
  const label = t("Print the unused");
  return {
    label,
    needs: path === "/shop/batches/{id}/sheet" ? "resell" : "sell",
    run: () => openDialog(label, <PrintChoices id={id} path={path} />),
  };
}

/** The browser remembers the choices, since a shop prints the same way every time. */
function PrintChoices({ id, path }: { id: string; path: SheetPath }) {
  const [look, setLook] = useLocalStorage({
    key: "lango-voucher-look",
    defaultValue: { paper: "a4", design: "banner", qr: true },
    getInitialValueInEffect: false,
  });
  const choices = bindValue("", look, setLook);
  const roll = look.paper === "58mm";
  return (
    <Stack>
      <FieldRow>
        <ChoiceField of={choices.at("paper")} label={t("Paper")} choices={PAPERS} />
        {!roll && <ChoiceField of={choices.at("design")} label={t("Design")} choices={DESIGNS} />}
      </FieldRow>
      <SwitchField of={choices.at("qr")} label={t("With a QR code")} />
      <Preview url={urlOf(path, { id, ...look, preview: true })} paperWidth={roll ? ROLL_WIDTH : A4_WIDTH} />
      <Button leftSection={<PrinterIcon size={16} />} onClick={() => openPage(urlOf(path, { id, ...look }))}>
        {t("Open the sheet")}
      </Button>
    </Stack>
  );
}

function Preview({ url, paperWidth }: { url: string; paperWidth: number }) {
  const { ref, width } = useElementSize<HTMLDivElement>();
  const sheet = useQuery({
    queryKey: [url],
    queryFn: async () => (await exchange(url)).text(),
    placeholderData: keepPreviousData,
  });
  const scale = Math.min(1, (width || paperWidth) / paperWidth);
  return (
    <Paper ref={ref} withBorder h={PREVIEW_HEIGHT} bg="white" style={{ overflow: "hidden" }}>
      <Loaded query={sheet}>
        {(html) => (
          <iframe
            title={t("Preview, with made-up codes")}
            sandbox=""
            srcDoc={html}
            width={paperWidth}
            height={PREVIEW_HEIGHT / scale}
            style={{ border: 0, transform: `scale(${scale})`, transformOrigin: "0 0" }}
          />
        )}
      </Loaded>
    </Paper>
  );
}
