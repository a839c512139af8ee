import type { Row } from "../api/contract.ts";
import { t } from "../language/t.ts";

export type NoticeChannel = Row<"/notice-channels">;
export type ChannelId = NoticeChannel["id"];

export const CHANNEL_NAMES: Record<ChannelId, string> = {
  whatsapp: "WhatsApp Cloud API",
  "whatsapp-gateway": t("WhatsApp gateway"),
  sms: "SMS",
  email: t("Email"),
};

export type Provider = NonNullable<NoticeChannel["preset"]>["provider"];

export const PROVIDER_NAMES: Record<Provider, string> = {
  fonnte: "Fonnte",
  wablas: "Wablas",
  "africas-talking": "Africa's Talking",
};

/** Those that Lango sends by itself, through the channels that carry them. */
export const AUTOMATIC_KINDS = {
  reminder: t("Reminder"),
  isolation: t("Isolation"),
  receipt: t("Receipt"),
  invoice: t("Invoice"),
  verification: t("Email verification"),
  code: t("Voucher code"),
};

export const NOTICE_KINDS: Record<Row<"/notices">["kind"], string> = {
  ...AUTOMATIC_KINDS,
  broadcast: t("Announcement"),
};
