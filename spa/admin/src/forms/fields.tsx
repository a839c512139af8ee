import { Checkbox, Group, NativeSelect, PasswordInput, Stack, Switch, Textarea, TextInput } from "@mantine/core";
import { DateTime } from "luxon";
import { type ReactNode, useState } from "react";
import { useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import type { Binding } from "./binding.ts";

export interface FieldProps<T> {
  of: Binding<T | null | undefined>;
  label: string;
  hint?: ReactNode;
  required?: boolean;
  placeholder?: string;
}

export function inputProps<T>({ of, label, hint, required, placeholder }: FieldProps<T>) {
  return { name: of.name, error: of.problem, description: hint, label, required, placeholder };
}

function textProps(props: FieldProps<string>) {
  return {
    ...inputProps(props),
    value: props.of.value ?? "",
    onChange: (event: { target: { value: string } }) => props.of.set(event.target.value || null),
  };
}

/** Text is exact unless it is `prose`: a phone must not capitalise or correct a login. */
export function TextField(
  props: FieldProps<string> & {
    type?: "email" | "tel" | "url" | "color" | "datetime-local";
    prose?: boolean;
    autoComplete?: string;
  },
) {
  const exact = props.prose ? {} : { autoCapitalize: "none", autoCorrect: "off", spellCheck: false };
  return (
    <TextInput
      {...textProps(props)}
      {...exact}
      type={props.type}
      step={props.type === "datetime-local" ? 1 : undefined}
      autoComplete={props.autoComplete ?? "off"}
    />
  );
}

export function LongTextField(props: FieldProps<string>) {
  return <Textarea {...textProps(props)} autosize minRows={3} />;
}

/** A `stored` secret is never sent back, and stays as it is while the field is empty. */
export function SecretField(props: FieldProps<string> & { stored?: boolean; current?: boolean }) {
  return (
    <PasswordInput
      {...textProps(props)}
      required={props.required && !props.stored}
      placeholder={props.stored ? t("Saved. Type to replace it") : undefined}
      visibilityToggleButtonProps={{ "aria-label": t("Show or hide") }}
      autoComplete={props.current ? "current-password" : "new-password"}
    />
  );
}

/** One entry a line. */
export function LinesField(props: FieldProps<string[]>) {
  const [text, setText] = useState(props.of.value?.join("\n") ?? "");
  return (
    <Textarea
      {...inputProps(props)}
      autosize
      minRows={2}
      autoCapitalize="none"
      spellCheck={false}
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        props.of.set(
          target.value
            .split("\n")
            .map((line) => line.trim())
            .filter(Boolean),
        );
      }}
    />
  );
}

export function optionsOf(labels: Record<string, string>, none?: string) {
  const options = Object.entries(labels).map(([value, label]) => ({ value, label }));
  return none === undefined ? options : [{ value: "", label: none }, ...options];
}

/** `none` is the label of choosing nothing. */
export function ChoiceField<T extends string>(
  props: FieldProps<T> & { choices: Record<string, string>; none?: string },
) {
  const { of, choices } = props;
  // A stored value that is not among the choices must not look like the first of them.
  const all = of.value && !(of.value in choices) ? { [of.value]: of.value, ...choices } : choices;
  return (
    <NativeSelect
      {...inputProps(props)}
      data={optionsOf(all, props.none ?? (of.value ? undefined : t("Choose…")))}
      value={of.value ?? ""}
      onChange={({ target }) => of.set((target.value || null) as T | null)}
    />
  );
}

export function ChoicesField<T extends string>(props: FieldProps<T[]> & { choices: Record<string, string> }) {
  return (
    <Checkbox.Group
      label={props.label}
      description={props.hint}
      value={props.of.value ?? []}
      onChange={(chosen) => props.of.set(chosen)}
    >
      <Group mt="xs">
        {optionsOf(props.choices).map((option) => (
          <Checkbox key={option.value} {...option} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}

export function SwitchField({ of, label, hint }: FieldProps<boolean>) {
  return (
    <Switch
      name={of.name}
      label={label}
      description={hint}
      error={of.problem}
      checked={of.value ?? false}
      onChange={({ target }) => of.set(target.checked)}
    />
  );
}

/** Entered on the operator's clock, whichever zone the browser is in. */
export function TimeField(props: FieldProps<string>) {
  const zone = useSettings().timeZone;
  const { of } = props;
  const [text, setText] = useState(of.value ? DateTime.fromISO(of.value, { zone }).toFormat("yyyy-MM-dd'T'HH:mm") : "");
  return (
    <TextInput
      {...inputProps(props)}
      description={
        <>
          {props.hint} {t("Time zone: {zone}.", { zone })}
        </>
      }
      type="datetime-local"
      max="9999-12-31T23:59"
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        of.set(DateTime.fromISO(target.value, { zone }).toISO({ suppressMilliseconds: true }));
      }}
    />
  );
}

/** Fields side by side where there is room. */
export function FieldRow({ children }: { children: ReactNode }) {
  return <div className="field-row">{children}</div>;
}

/** What most people never change. */
export function MoreFields({ title, children }: { title?: string; children: ReactNode }) {
  return (
    <details className="more-fields" onInvalidCapture={({ currentTarget }) => (currentTarget.open = true)}>
      <summary>{title ?? t("More options")}</summary>
      <Stack mt="sm">{children}</Stack>
    </details>
  );
}

/** A switch, and the fields of the part that it adds. */
export function OptionalFields<T>({
  of,
  label,
  initial,
  children,
}: FieldProps<T> & { initial: T; children: ReactNode }) {
  return (
    <>
      <Switch
        label={label}
        checked={of.value != null}
        onChange={({ target }) => of.set(target.checked ? initial : null)}
      />
      {of.value != null && children}
    </>
  );
}
