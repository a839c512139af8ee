import { useGet } from "../api/queries.ts";
import { t } from "../language/t.ts";
import { useCan } from "../signin/me.ts";
import { Notice } from "../ui/Status.tsx";

/** Goes beside a deadline for verifying an email address, which nobody can meet unless the link is sent. */
export function NoVerificationMail() {
  const channels = useGet("/notice-channels", {}, { enabled: useCan()("manage") }).data?.items;
  const carried = channels?.some(
    ({ id, enabled, kinds }) => id === "email" && enabled && kinds.includes("verification"),
  );
  return (
    carried === false && (
      <Notice tone="warn">{t("No email channel sends the link, so nobody can meet this deadline.")}</Notice>
    )
  );
}
