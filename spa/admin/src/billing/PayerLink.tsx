import { LoginLink } from "../connections/access.tsx";
import { CustomerLink } from "../customers/CustomerField.tsx";
import type { Payer } from "./methods.ts";

export function PayerLink({ login, customer }: Payer) {
  return login ? <LoginLink login={login} /> : customer && <CustomerLink id={customer} />;
}
