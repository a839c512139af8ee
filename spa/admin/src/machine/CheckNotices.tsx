import { Text } from "@mantine/core";
import { fromApi } from "../language/api.ts";
import { Notice, type Tone } from "../ui/Status.tsx";
import { type Check, useMachine } from "./machine.ts";

const TONES: Record<Check["level"], Tone> = { ok: "good", note: "quiet", warning: "warn", fault: "bad" };

export function CheckNotice({ check, title }: { check: Check; title?: string }) {
  return (
    <Notice tone={TONES[check.level]} title={title}>
      <Text size="sm">{fromApi(check.text)}</Text>
      {check.fix && (
        <Text size="sm" mt={4}>
          {check.fix}
        </Text>
      )}
    </Notice>
  );
}

/** Whichever of these checks apply, on the screen where they matter. */
export function CheckNotices({ names }: { names: string[] }) {
  return useMachine()
    ?.checks.filter(({ name }) => names.includes(name))
    .map((check) => <CheckNotice key={check.text} check={check} />);
}
