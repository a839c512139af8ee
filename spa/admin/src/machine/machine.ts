import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { uiLanguage } from "../language/t.ts";
import { useCan } from "../signin/me.ts";

export type Machine = NonNullable<Answer<"/installation">["machine"]>;
export type Check = Machine["checks"][number];

/** On AWS the answer never changes, and asking again would cost money. */
export function useInstallation() {
  const params = { language: uiLanguage };
  const enabled = useCan()("view");
  const onOneMachine = Boolean(useGet("/installation", params, { enabled }).data?.machine);
  return useGet("/installation", params, onOneMachine ? { refetchInterval: 10_000 } : { enabled });
}

/** The machine that `lango serve` runs on. There is none on AWS. */
export function useMachine(): Machine | undefined {
  return useInstallation().data?.machine ?? undefined;
}

export function needsAttention({ level }: Check): boolean {
  return level === "warning" || level === "fault";
}
