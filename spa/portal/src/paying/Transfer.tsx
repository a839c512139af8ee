import { useState } from "preact/hooks";
import { call, type PayCode, Problem, randomKey } from "../api.ts";
import { Field } from "../parts/Field.tsx";
import { type Fields, Form } from "../parts/Form.tsx";
import { usePortal } from "../portal.ts";
import { QrCode } from "./CodeToPay.tsx";

/** Enough to read a slip by, and about ten seconds on an isolated line. */
const LARGEST_BYTES = 80_000;
const SIDES = [1280, 960, 720, 480];

interface Props {
  details: string;
  qr?: PayCode["qr"];
  amount: string;
  whose: object;
  onSent: () => Promise<void>;
}

/** The operator's account, and the form that tells them of a transfer to it. */
export function Transfer({ details, qr, amount, whose, onSent }: Props) {
  const { t, format } = usePortal();
  const [file, setFile] = useState<File>();
  const [key] = useState(randomKey);
  const send = async ({ reference }: Fields) => {
    await call("POST", "/slips", { ...whose, reference, photo: file && (await shrunk(file)) }, key);
    await onSent();
  };
  return (
    <>
      <div class="ticket">
        {qr && <QrCode qr={qr} />}
        <p class="message">{details}</p>
        <p>{t.transferThenTell(format.money(amount))}</p>
      </div>
      <Form submit={t.iHavePaid} action={send}>
        <Field label={t.transferReference} name="reference" kind="text" optional />
        <label>
          {t.slipPhoto}
          <input type="file" accept="image/*" onChange={({ currentTarget }) => setFile(currentTarget.files?.[0])} />
        </label>
      </Form>
    </>
  );
}

/** As a JPEG in base 64. Drawing it anew also drops where and when it was taken. */
async function shrunk(file: File): Promise<string> {
  const picture = await opened(file);
  const canvas = document.createElement("canvas");
  let base64 = "";
  for (const side of SIDES) {
    const scale = Math.min(1, side / Math.max(picture.width, picture.height));
    canvas.width = Math.ceil(picture.width * scale);
    canvas.height = Math.ceil(picture.height * scale);
    canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
    base64 = canvas.toDataURL("image/jpeg", 0.6).replace(/^.*,/, "");
    if (base64.length * 0.75 <= LARGEST_BYTES) break;
  }
  return base64;
}

/** By a data URL, which old phones and the page's security policy both allow. */
function opened(file: File): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const picture = new Image();
    const reader = new FileReader();
    picture.onerror = reader.onerror = () => reject(new Problem(400, undefined, "photo"));
    picture.onload = () => resolve(picture);
    reader.onload = () => (picture.src = reader.result as string);
    reader.readAsDataURL(file);
  });
}
