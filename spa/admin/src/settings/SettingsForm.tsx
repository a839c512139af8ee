import type { ReactNode } from "react";

import type { Binding } from "../forms/binding.ts";
import { FieldRow, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { NumberField } from "../forms/numbers.tsx";
import { changeSettings, type Settings, useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { useMachine } from "../machine/machine.ts";
import { formatNumber } from "../language/units.ts";
import type { Router } from "../routers/names.tsx";

export interface SettingsFields {
  form: Binding<Settings>;
}

export function SettingsForm(props: {
  submit?: string;
  onDone?: () => void;
  children: (form: Binding<Settings>) => ReactNode;
}) {
  return <Form initial={useSettings()} send={(_, { edited }) => changeSettings(edited)} done={t("Saved")} {...props} />;
}

export function RadiusAddressField({ form, required }: SettingsFields & { required?: boolean }) {
  const machine = useMachine();
  return (
    <TextField
      of={form.at("routerSetup").at("radiusAddress")}
      label={machine ? t("This server's IP address") : t("FreeRADIUS's IP address")}
      hint={
        machine
          ? t("Where routers reach it. It goes into their scripts.")
          : t("Where routers reach your FreeRADIUS server. It goes into their scripts.")
      }
      required={required}
    />
  );
}

/** The global values, or a router's own, where an empty field means the global one. */
export function IsolationFields({ of, overriding }: { of: Binding<Router["isolation"]>; overriding?: boolean }) {
  const { isolation } = useSettings();
  const field = (
    name: "pool" | "network" | "rateLimit" | "group" | "addressList" | "filterId",
    label: string,
    hint?: string,
  ) => <TextField of={of.at(name)} label={label} hint={hint} placeholder={isolation[name]} required={!overriding} />;
  return (
    <>
      <FieldRow>
        {field("pool", t("Address pool"))}
        {field("network", t("Network"))}
        {field("rateLimit", t("Speed"), t("Upload/download."))}
      </FieldRow>
      <FieldRow>
        {field("group", t("Profile"))}
        {field("addressList", t("Address list"))}
        {field("filterId", "Filter-Id", t("For routers of other makes."))}
      </FieldRow>
      <NumberField
        of={of.at("sessionTimeoutSeconds")}
        label={t("Log in again every")}
        hint={t("Brings back someone who has paid, even if Lango cannot reach their router.")}
        unit={t("minutes")}
        per={60}
        placeholder={formatNumber(isolation.sessionTimeoutSeconds / 60)}
        required={!overriding}
      />
    </>
  );
}
