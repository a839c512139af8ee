import { SimpleGrid } from "@mantine/core";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { Figure } from "../ui/Screen.tsx";
import { type Agent, standingOf } from "./names.ts";

export function StatementFigures({ agent }: { agent: Agent }) {
  const { money } = useFormats();
  const { sold, commission, paid } = agent.statement;
  const [standing, amount] = standingOf(agent);
  return (
    <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="sm">
      <Figure label={agent.kind === "deposit" ? t("Vouchers made") : t("Sold")} value={money(sold)} />
      <Figure label={t("Commission")} value={money(commission)} />
      <Figure label={t("Paid in")} value={money(paid)} />
      <Figure label={standing} value={money(amount)} />
    </SimpleGrid>
  );
}
