import { Button, Stack } from "@mantine/core";
import { modals } from "@mantine/modals";
import type { BulkOutcome } from "../api/batches.ts";
import { fromApi } from "../language/api.ts";
import { t } from "../language/t.ts";
import { Notice } from "../ui/Status.tsx";

export function BulkReport({ outcomes }: { outcomes: BulkOutcome[] }) {
  const failures = outcomes.filter((outcome) => outcome.error);
  const title = t("Done for {done} of {all}", { done: outcomes.length - failures.length, all: outcomes.length });
  return (
    <Stack>
      <Notice tone={failures.length > 0 ? "warn" : "good"} title={title}>
        {failures.map(({ name, error }) => (
          <div key={name}>
            {name}: {fromApi(error)}
          </div>
        ))}
      </Notice>
      <Button className="submit" autoFocus onClick={() => modals.closeAll()}>
        {t("OK")}
      </Button>
    </Stack>
  );
}
