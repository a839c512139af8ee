import { Button, Stack } from "@mantine/core";
import { modals } from "@mantine/modals";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { ApiError } from "../api/client.ts";
import { fieldName } from "../language/api.ts";
import { t } from "../language/t.ts";
import { Notice } from "../ui/Status.tsx";
import { type Binding, bindValue, type FieldProblem, mergePatch } from "./binding.ts";
import { announce, announceFailure } from "./dialogs.tsx";
import { randomText } from "./random.ts";

interface Props<Values, Result> {
  initial: Values;
  /** `once` stays the same when the form is sent again after a time-out. `edited` holds only what changed. */
  send: (values: Values, sending: { once: string; edited: Partial<Values> }) => Promise<Result>;
  submit?: string;
  danger?: boolean;
  /** Puts the button beside the fields where there is room. */
  inline?: boolean;
  /** Announced on success. */
  done?: string;
  onDone?: (result: Result) => void;
  /** Takes the form's place on success. Without it, success closes the dialog that the form is in. */
  outcome?: (result: Result) => ReactNode;
  children: (form: Binding<Values>) => ReactNode;
}

export function Form<Values extends object, Result>(props: Props<Values, Result>) {
  const [saved, setSaved] = useState(props.initial);
  const [values, setValues] = useState(props.initial);
  const [once, setOnce] = useState(randomText);
  const [problem, setProblem] = useState<FieldProblem>();
  const element = useRef<HTMLFormElement>(null);

  // A dialog puts the cursor there.
  useEffect(() => element.current?.querySelector("input, select, textarea")?.setAttribute("data-autofocus", ""), []);

  const sending = useMutation({
    mutationFn: (sent: Values) => props.send(sent, { once, edited: mergePatch(saved, sent) }),
    onMutate: () => setProblem(undefined),
    onSuccess: (result, sent) => {
      setSaved(sent);
      setOnce(randomText());
      if (props.done) announce(props.done);
      if (!element.current) return;
      if (!props.outcome) modals.closeAll();
      // A screen that this leaves must be gone before everything is read again, or it would ask for what was deleted.
      flushSync(() => props.onDone?.(result));
    },
    onError: (error) => {
      if (!element.current) announceFailure(error);
      if (!(error instanceof ApiError && error.refused)) return;
      setOnce(randomText());
      // One field holds all the lines of a list, so "allowedHosts.2" is shown under "allowedHosts".
      const field = error.field?.replace(/\.\d+$/, "");
      const input = element.current?.elements.namedItem(field ?? "");
      if (field && error.field && input instanceof HTMLElement && input.offsetParent) {
        setProblem({ field, text: withoutFieldName(error.message, fieldName(error.field)) });
        input.focus();
      }
    },
  });

  if (sending.isSuccess && props.outcome) return props.outcome(sending.data);
  return (
    <form
      ref={element}
      onSubmit={(event) => {
        event.preventDefault();
        if (!sending.isPending) sending.mutate(values);
      }}
    >
      <Stack className={props.inline ? "inline-form" : undefined}>
        {props.children(bindValue("", values, setValues, problem))}
        {sending.isError && !problem && <Notice tone="bad">{sending.error.message}</Notice>}
        <Button
          type="submit"
          className="submit"
          color={props.danger ? "danger" : undefined}
          loading={sending.isPending}
        >
          {props.submit ?? t("Save")}
        </Button>
      </Stack>
    </form>
  );
}

/** Under its field, "price must not be negative" reads "Must not be negative". */
function withoutFieldName(message: string, field: string): string {
  const rest = message.startsWith(`${field} `) ? message.slice(field.length + 1) : message;
  return rest.charAt(0).toUpperCase() + rest.slice(1);
}
