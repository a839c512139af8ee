import { BanknoteIcon, HandCoinsIcon } from "lucide-react";
import { useNavigate } from "react-router";
import { takePaymentAction } from "../billing/TakePayment.tsx";
import { t } from "../language/t.ts";
import { AddSubscriberButton } from "../subscribers/AddSubscriber.tsx";
import { ActionButton } from "../ui/actions.tsx";

/** What is done every day starts in one tap. */
export function DailyTasks() {
  const navigate = useNavigate();
  return (
    <>
      <ActionButton label={t("Who owes")} icon={HandCoinsIcon} run={() => void navigate("/arrears")} />
      <ActionButton {...takePaymentAction()} icon={BanknoteIcon} />
      <AddSubscriberButton />
    </>
  );
}
