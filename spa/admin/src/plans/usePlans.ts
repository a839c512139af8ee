import type { Answer } from "../api/contract.ts";
import { useGet } from "../api/queries.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";

export type Plan = Answer<"/plans/{id}">;

export function usePlans() {
  const { money } = useFormats();
  const all = useGet("/plans", {}).data?.items ?? [];
  const labelled = (label: (plan: Plan) => string) =>
    Object.fromEntries(all.map((plan) => [plan.id ?? "", label(plan)]));
  const offers = labelled((plan) => `${plan.name} · ${plan.unpriced ? t("No price yet") : money(plan.price)}`);
  return {
    all,
    names: labelled((plan) => plan.name),
    /** Names with prices, for choosing what to sell. */
    offers,
    /** Those that a connection on this plan can buy: its own, and the priced ones of its service. */
    offersBeside: (own: string) => {
      const service = all.find((plan) => plan.id === own)?.service;
      const open = all.filter(
        (plan) => plan.id === own || (!plan.unpriced && plan.service === (service ?? plan.service)),
      );
      return Object.fromEntries(Object.entries(offers).filter(([id]) => open.some((plan) => plan.id === id)));
    },
    nameOf: (id: string) => all.find((plan) => plan.id === id)?.name ?? id,
  };
}

export const SERVICES: Record<Plan["service"], string> = { pppoe: "PPPoE", hotspot: "Hotspot", vpn: "VPN" };
