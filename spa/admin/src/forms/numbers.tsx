import { Text, TextInput, type TextInputProps } from "@mantine/core";
import { useState } from "react";
import { decimalsOf, type Reading, readNumber, thousandsMarkOf } from "../../../numbers/written.ts";
import { useFormats, useRegion } from "../language/operator.ts";
import { t, uiLanguage } from "../language/t.ts";
import { type FieldProps, inputProps } from "./fields.tsx";

/** `per` is how many of the API's units make one of the field's: 1000 to enter kbps as Mbps. */
export function NumberField(props: FieldProps<number> & { unit?: string; per?: number }) {
  const { of, unit, per = 1 } = props;
  return (
    <DecimalInput
      {...inputProps(props)}
      initial={of.value == null ? "" : String(Number((of.value / per).toFixed(3)))}
      decimals={per === 1 ? 0 : 3}
      onRead={(value) => of.set(value === null ? null : Math.round(Number(value) * per))}
      rightSection={
        unit && (
          <Text size="sm" c="dimmed" pr="sm" ml="auto">
            {unit}
          </Text>
        )
      }
      rightSectionWidth={unit ? 72 : undefined}
      rightSectionPointerEvents="none"
    />
  );
}

export function PercentField(props: FieldProps<number>) {
  return (
    <DecimalInput
      {...inputProps(props)}
      initial={String(props.of.value ?? "")}
      decimals={2}
      onRead={(value) => props.of.set(value === null ? null : Number(value))}
      rightSection="%"
    />
  );
}

/** The amount stays a decimal string, and is shown back as it was read. */
export function MoneyField(props: FieldProps<string> & { hint?: string; signed?: boolean }) {
  const { of, hint, signed } = props;
  const { currency } = useRegion();
  const { money } = useFormats();
  return (
    <DecimalInput
      {...inputProps(props)}
      initial={of.value ?? ""}
      decimals={decimalsOf(currency)}
      signed={signed}
      onRead={(value) => of.set(value)}
      description={
        of.value ? [t("That is {amount}.", { amount: money(of.value) }), hint].filter(Boolean).join(" ") : hint
      }
      leftSection={
        <Text size="sm" c="dimmed">
          {currency}
        </Text>
      }
      leftSectionWidth={52}
    />
  );
}

interface DecimalProps extends TextInputProps {
  initial: string;
  decimals: number;
  signed?: boolean;
  /** Null for text that is empty, or that keeps the form from being sent. */
  onRead: (value: string | null) => void;
}

/** Keeps what was typed. A mask would drop the characters that it does not expect, and so change the number. */
function DecimalInput({ initial, decimals, signed = false, onRead, error, ...input }: DecimalProps) {
  const [text, setText] = useState(uiLanguage === "id" ? initial.replace(".", ",") : initial);
  const [complaint, setComplaint] = useState("");
  const keypad = decimals > 0 ? "decimal" : "numeric";

  function read(field: HTMLInputElement) {
    const reading = readNumber(field.value, { decimals, thousandsMark: thousandsMarkOf(uiLanguage) });
    const problem = field.value === "" ? "" : problemWith(reading, decimals, signed);
    field.setCustomValidity(problem);
    setText(field.value);
    setComplaint("");
    onRead(reading.kind === "number" && !problem ? reading.value : null);
  }

  return (
    <TextInput
      {...input}
      autoComplete="off"
      inputMode={signed ? "text" : keypad}
      value={text}
      error={complaint || error}
      onChange={({ target }) => read(target)}
      onInvalid={({ currentTarget }) =>
        currentTarget.validity.customError && setComplaint(currentTarget.validationMessage)
      }
    />
  );
}

function problemWith(reading: Reading, decimals: number, signed: boolean): string {
  switch (reading.kind) {
    case "number":
      return !signed && reading.value.startsWith("-") ? t("Must not be negative.") : "";
    case "ambiguous":
      return t("This can be read two ways. Write {whole} or {fraction}.", reading);
    case "too-precise":
      return decimals > 0 ? t("At most {decimals} decimals.", { decimals }) : t("Must be a whole number.");
    case "unreadable":
      return t("Write only the number, with at most 15 digits.");
  }
}
