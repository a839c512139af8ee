import { useQuery } from "@tanstack/react-query";
import { api } from "../api/client.ts";
import { t } from "../language/t.ts";
import { ChoiceFilter, type useFilter } from "../lists/filters.tsx";

/** The names of all areas in which a customer lives. */
export function useAreas(): string[] {
  return useQuery({ queryKey: ["/areas", "names"], queryFn: allAreas, staleTime: 60_000 }).data ?? [];
}

async function allAreas(): Promise<string[]> {
  const names: string[] = [];
  let cursor: string | null | undefined;
  do {
    const page: { items: { name: string }[]; next?: string | null } = await api.get("/areas", { limit: 100, cursor });
    names.push(...page.items.map(({ name }) => name));
    cursor = page.next;
  } while (cursor);
  return names;
}

export function AreaFilter({ of }: { of: ReturnType<typeof useFilter> }) {
  const names = [...useAreas(), ...(of.value ? [of.value] : [])];
  const choices = Object.fromEntries(names.map((name) => [name, name]));
  return <ChoiceFilter of={of} label={t("Area")} all={t("All areas")} choices={choices} />;
}
