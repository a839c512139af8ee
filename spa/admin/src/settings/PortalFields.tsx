import { Button, FileButton, Group, Input } from "@mantine/core";
import { useState } from "react";
import type { Binding } from "../forms/binding.ts";
import { ChoiceField, ChoicesField, FieldRow, LongTextField, SwitchField, TextField } from "../forms/fields.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";
import { NoVerificationMail } from "../notices/NoVerificationMail.tsx";
import { usePlans } from "../plans/usePlans.ts";
import { ActionButton } from "../ui/actions.tsx";
import type { SettingsFields } from "./SettingsForm.tsx";

const LARGEST_LOGO = 8 * 1024;

export function PortalFields({ form }: SettingsFields) {
  const portal = form.at("portal");
  const plans = usePlans();
  const hotspotPlans = Object.fromEntries(
    plans.all.filter((plan) => plan.service === "hotspot").map((plan) => [plan.id ?? "", plan.name]),
  );
  return (
    <>
      <LogoField of={portal.at("logo")} />
      <FieldRow>
        <TextField of={portal.at("colour")} label={t("Colour")} type="color" required />
        <TextField of={portal.at("supportPhone")} label={t("Support phone")} type="tel" />
      </FieldRow>
      <LongTextField of={portal.at("isolationMessage")} label={t("Message to isolated subscribers")} />
      <FieldRow>
        <TextField of={portal.at("redirectUrl")} label={t("Your own isolation page")} type="url" />
        <TextField of={portal.at("afterLoginUrl")} label={t("Page after a hotspot login")} type="url" />
      </FieldRow>
      <FieldRow>
        <ChoiceField
          of={portal.at("trialPlan")}
          label={t("Free trial")}
          hint={t("Each device gets it once.")}
          none={t("None")}
          choices={hotspotPlans}
        />
        <NumberField
          of={portal.at("verifyDays")}
          label={t("Time to verify an email")}
          unit={t("days")}
          hint={t("0 for no deadline.")}
          required
        />
      </FieldRow>
      {portal.value.verifyDays > 0 && <NoVerificationMail />}
      <ChoicesField
        of={portal.at("hiddenPlans")}
        label={t("Plans that the portal does not sell")}
        choices={plans.names}
      />
      <SwitchField of={portal.at("macLogin")} label={t("Let a returning device back on by its MAC address")} />
    </>
  );
}

function LogoField({ of }: { of: Binding<string | null | undefined> }) {
  const [tooLarge, setTooLarge] = useState(false);
  const limit = t("At most 8 KB, because isolated lines are slow.");
  const read = (file: File | null) => {
    if (!file) return;
    setTooLarge(file.size > LARGEST_LOGO);
    if (file.size > LARGEST_LOGO) return;
    const reader = new FileReader();
    reader.onload = () => of.set(reader.result as string);
    reader.readAsDataURL(file);
  };
  return (
    <Input.Wrapper label={t("Logo")} labelElement="div" description={!tooLarge && limit} error={tooLarge && limit}>
      <Group gap="xs">
        {of.value && <img src={of.value} alt={t("Logo")} height={36} />}
        <FileButton accept="image/png,image/jpeg,image/webp,image/svg+xml" onChange={read}>
          {(props) => (
            <Button variant="default" {...props}>
              {t("Choose an image")}
            </Button>
          )}
        </FileButton>
        {of.value && <ActionButton label={t("Remove")} run={() => of.set(null)} />}
      </Group>
    </Input.Wrapper>
  );
}
