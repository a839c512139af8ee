import { Button, Group } from "@mantine/core";
import { type LucideIcon, MapPinIcon, MessageCircleIcon, PhoneIcon } from "lucide-react";
import { t } from "../language/t.ts";

export interface Reachable {
  phone?: string | null;
  internationalPhone?: string | null;
  address?: string | null;
  area?: string | null;
  location?: { latitude: number; longitude: number } | null;
}

export function callLink({ phone, internationalPhone }: Reachable): string | undefined {
  return phone ? `tel:${internationalPhone ?? phone.replace(/[^+\d]/g, "")}` : undefined;
}

/** Without a number, WhatsApp asks whom to send the text to. */
export function whatsAppLink(internationalPhone?: string | null, text?: string): string {
  return `https://wa.me/${internationalPhone?.slice(1) ?? ""}${text ? `?text=${encodeURIComponent(text)}` : ""}`;
}

/** To the location, or else a search for the address. */
export function mapLink({ location, address, area }: Reachable): string | undefined {
  const query = location ? coordinatesOf(location, ",") : address && [address, area].filter(Boolean).join(", ");
  return query ? `https://www.google.com/maps/search/?api=1&query=${encodeURIComponent(query)}` : undefined;
}

export function coordinatesOf({ latitude, longitude }: NonNullable<Reachable["location"]>, between = ", "): string {
  return [latitude, longitude].map((degrees) => Number(degrees.toFixed(6))).join(between);
}

/** One tap calls them, opens WhatsApp, or opens the map. */
export function Reach({ person }: { person: Reachable }) {
  const { internationalPhone } = person;
  const [call, map] = [callLink(person), mapLink(person)];
  if (!call && !map) return null;
  return (
    <Group gap="xs">
      {call && <OutLink href={call} label={t("Call")} icon={PhoneIcon} />}
      {internationalPhone && (
        <OutLink href={whatsAppLink(internationalPhone)} label="WhatsApp" icon={MessageCircleIcon} />
      )}
      {map && <OutLink href={map} label={t("Map")} icon={MapPinIcon} />}
    </Group>
  );
}

/** A call leaves the page where it is. Anything else gets a tab of its own. */
export function leavingFor(href: string) {
  return { component: "a", href, target: href.startsWith("tel:") ? undefined : "_blank", rel: "noreferrer" } as const;
}

/** A button that leads to another app. */
export function OutLink({ href, label, icon: Symbol }: { href: string; label: string; icon: LucideIcon }) {
  return (
    <Button {...leavingFor(href)} variant="default" leftSection={<Symbol size={16} />}>
      {label}
    </Button>
  );
}
