import { Button, FileButton, Group, Input } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { api } from "../api/client.ts";
import { HeldLinesNotice } from "../billing/HeldLines.tsx";
import type { Binding } from "../forms/binding.ts";
import { FieldRow, LongTextField, OptionalFields, SwitchField, TextField } from "../forms/fields.tsx";
import { NumberField, PercentField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";
import { ActionButton } from "../ui/actions.tsx";
import { Status } from "../ui/Status.tsx";
import type { SettingsFields } from "./SettingsForm.tsx";

const LONGEST_SIDE = 1000;

export function BillingFields({ form }: SettingsFields) {
  const billing = form.at("billing");
  const tax = billing.at("tax");
  const transfer = billing.at("transfer");
  return (
    <>
      <HeldLinesNotice />
      <SwitchField
        of={billing.at("spendBalance")}
        label={t("Spend balances before anyone is cut off")}
        hint={t("Connections that have lapsed already are listed under Payments, for you to agree first.")}
      />
      <SwitchField
        of={billing.at("matchLoosely")}
        label={t("Read paybill accounts as people type them")}
        hint={t("HSE 12 for hse12, or a phone number, where it can mean only one subscriber.")}
      />
      <SwitchField
        of={billing.at("billSuspended")}
        label={t("Invoice postpaid connections while they are suspended")}
      />
      <NumberField
        of={billing.at("promiseDays")}
        label={t("Subscribers may take on a promise to pay")}
        unit={t("days")}
        hint={t("Once between payments. 0 leaves it to staff.")}
        required
      />
      <SwitchField
        of={billing.at("hideOnlinePayment")}
        label={t("Hide online payment on the isolated page")}
        hint={t("It shows your support phone and address instead.")}
      />
      <OptionalFields of={transfer} label={t("Take bank transfers or a static QR code")} initial={{ details: "" }}>
        <LongTextField
          of={transfer.at("details")}
          label={t("Bank account")}
          hint={t("The bank, the number and its holder, as subscribers will see them.")}
          required
        />
        <QrField of={transfer.at("qr")} />
      </OptionalFields>
      <OptionalFields of={tax} label={t("Charge tax")} initial={{ name: "", percent: 10, included: true }}>
        <FieldRow>
          <TextField of={tax.at("name")} label={t("Name of the tax")} placeholder="PPN" prose required />
          <PercentField of={tax.at("percent")} label={t("Rate")} required />
        </FieldRow>
        <TextField of={tax.at("number")} label={t("Your tax number")} />
        <SwitchField
          of={tax.at("included")}
          label={t("Prices include it")}
          hint={t("While this is off, it is added to every price but a voucher's.")}
        />
      </OptionalFields>
    </>
  );
}

function QrField({ of }: { of: Binding<string | null | undefined> }) {
  const reading = useMutation({
    mutationFn: async (picture: File) => api.post("/qr-readings", { body: await brightnessOf(picture) }),
  });
  const read = (picture: File | null) => picture && reading.mutate(picture, { onSuccess: ({ text }) => of.set(text) });
  return (
    <Input.Wrapper
      label={t("QR code")}
      labelElement="div"
      description={t("A photo or a screenshot of it, such as your QRIS.")}
      error={reading.error?.message ?? of.problem}
    >
      <Group gap="xs" mt={4}>
        {of.value && <Status look={[t("Read"), "good"]} />}
        <FileButton accept="image/*" onChange={read}>
          {(props) => (
            <Button variant="default" loading={reading.isPending} {...props}>
              {t("Choose an image")}
            </Button>
          )}
        </FileButton>
        {of.value && <ActionButton label={t("Remove")} run={() => of.set(null)} />}
      </Group>
    </Input.Wrapper>
  );
}

/** The browser opens the picture, so the server needs no image decoder. */
async function brightnessOf(file: File): Promise<{ width: number; pixels: string }> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error(t("This file is not a picture."));
  });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const [width, height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
  const canvas = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!canvas) throw new Error(t("This file is not a picture."));
  canvas.fillStyle = "#fff";
  canvas.fillRect(0, 0, width, height);
  canvas.drawImage(picture, 0, 0, width, height);
  const green = canvas.getImageData(0, 0, width, height).data.filter((_, place) => place % 4 === 1);
  return { width, pixels: btoa(Array.from(green, (value) => String.fromCharCode(value)).join("")) };
}
