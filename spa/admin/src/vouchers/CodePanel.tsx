import { useGet } from "../api/queries.ts";
import { useFormats } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { ActionButton } from "../ui/actions.tsx";
import { addressOf } from "../ui/addresses.ts";
import { Facts, Panel, TextLink, When } from "../ui/Screen.tsx";
import { Status } from "../ui/Status.tsx";
import { STATES } from "./batches.tsx";
import { freeAction } from "./freeing.ts";

/** Who sold a code, and when and where it was used. */
export function CodePanel({ login }: { login: string }) {
  const { money } = useFormats();
  const code = useGet("/connections/{login}/voucher", { login }).data;
  if (!code) return null;
  const seller = code.boughtOnline ? t("The portal") : code.batch && t("Ourselves");
  return (
    <Panel title={t("Voucher")} aside={code.devices.length > 0 && <ActionButton {...freeAction(login)} />}>
      <Facts>
        {[
          [t("Status"), <Status look={STATES[code.state]} />],
          [t("Price"), code.price && money(code.price)],
          [t("Batch"), code.batch && <TextLink to={`/vouchers/${code.batch}`}>{code.label ?? code.batch}</TextLink>],
          [t("Sold by"), code.agent ? <TextLink to={`/agents/${code.agent}`}>{code.agentName}</TextLink> : seller],
          [t("First used"), code.usedAt && <When at={code.usedAt} />],
          [t("Router"), code.router],
          [t("Device"), code.device],
          [
            t("Topped up"),
            code.toppedUp && <TextLink to={addressOf.connection(code.toppedUp)}>{code.toppedUp}</TextLink>,
          ],
          [t("Tied to"), code.devices.join(", ") || (code.bindToDevice && t("The next device that uses it"))],
        ]}
      </Facts>
    </Panel>
  );
}
