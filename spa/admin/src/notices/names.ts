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

export const NOTICE_KINDS: Record<Row<"/notices">["kind"], string> = {
  reminder: t("Reminder"),
  isolation: t("Isolation"),
  receipt: t("Receipt"),
  invoice: t("Invoice"),
  verification: t("Email verification"),
  code: t("Voucher code"),
};
