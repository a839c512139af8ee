import { Box } from "@mantine/core";
import type { ComponentType } from "react";
import { FieldRow, SwitchField } from "../forms/fields.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { t } from "../language/t.ts";
import { FreeRadiusSetup } from "../setup/FreeRadiusSetup.tsx";
import { Aside, Panel, Screen } from "../ui/Screen.tsx";
import { type Section, Sections } from "../ui/Sections.tsx";
import { BillingFields } from "./BillingFields.tsx";
import { GeneralFields } from "./BusinessFields.tsx";
import { GroupRanges } from "./GroupRanges.tsx";
import { NetworkFields } from "./NetworkFields.tsx";
import { PortalFields } from "./PortalFields.tsx";
import { IsolationFields, type SettingsFields, SettingsForm } from "./SettingsForm.tsx";

export function SettingsScreen() {
  const section = (id: string, label: string, Fields: ComponentType<SettingsFields>): Section => ({
    id,
    label,
    content: (
      <Box maw={760}>
        <Panel>
          <SettingsForm>{(form) => <Fields form={form} />}</SettingsForm>
        </Panel>
      </Box>
    ),
  });
  return (
    <Screen title={t("Settings")}>
      <Sections>
        {[
          section("business", t("Business"), GeneralFields),
          section("billing", t("Billing"), BillingFields),
          section("isolation", t("Isolation"), IsolationRules),
          section("blocks", t("Blocks"), BlockRules),
          section("portal", t("Portal"), PortalFields),
          section("routers", t("Routers"), NetworkFields),
          section("addresses", t("Addresses"), GroupRanges),
          {
            id: "freeradius",
            label: "FreeRADIUS",
            needs: "own",
            content: (
              <Box maw={760}>
                <Panel>
                  <FreeRadiusSetup />
                </Panel>
              </Box>
            ),
          },
        ]}
      </Sections>
    </Screen>
  );
}

function IsolationRules({ form }: SettingsFields) {
  return (
    <>
      <SwitchField
        of={form.at("isolation").at("enabled")}
        label={t("Isolate subscribers who have not paid")}
        hint={t("While this is off, they stay online at full speed.")}
      />
      <NumberField
        of={form.at("graceDays")}
        label={t("Grace")}
        unit={t("days")}
        hint={t("For PPPoE and VPN, after the paid time ends.")}
        required
      />
      <IsolationFields of={form.at("isolation")} />
      <Aside>{t("After changing the pool, network, profile or address list, run each router's script again.")}</Aside>
    </>
  );
}

function BlockRules({ form }: SettingsFields) {
  const rules = form.at("blocks");
  return (
    <>
      <FieldRow>
        <NumberField of={rules.at("maxFailures")} label={t("Failed attempts allowed")} required />
        <NumberField of={rules.at("windowSeconds")} label={t("Within")} unit={t("minutes")} per={60} required />
        <NumberField of={rules.at("blockSeconds")} label={t("Then block for")} unit={t("minutes")} per={60} required />
      </FieldRow>
      <NumberField of={rules.at("attemptDays")} label={t("Keep attempts for")} unit={t("days")} required />
      <SwitchField
        of={rules.at("voucherLiftsExpiry")}
        label={t("A fresh voucher lets a device back in after its plan ran out")}
      />
    </>
  );
}
