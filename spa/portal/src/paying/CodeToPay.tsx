import type { PayCode } from "../api.ts";
import { usePortal } from "../portal.ts";

/** A QR code or a number to pay to, so that an isolated subscriber need not load the provider's page. */
export function CodeToPay({ code: { channel, number, qr, total } }: { code: PayCode }) {
  const { t, format } = usePortal();
  return (
    <div class="ticket">
      {channel}
      {qr && <QrCode qr={qr} />}
      {number && <b class="long">{number}</b>}
      <p>{(qr ? t.scanToPay : t.payToNumber)(format.money(total))}</p>
    </div>
  );
}

export function QrCode({ qr }: { qr: NonNullable<PayCode["qr"]> }) {
  const { t } = usePortal();
  return (
    <svg role="img" aria-label={t.qrCode} viewBox={`0 0 ${qr.size} ${qr.size}`} shape-rendering="crispEdges">
      <path d={qr.path} stroke="#000" />
    </svg>
  );
}
