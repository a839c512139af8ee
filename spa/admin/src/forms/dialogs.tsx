import { modals } from "@mantine/modals";
import { notifications } from "@mantine/notifications";
import { CheckIcon, XIcon } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { randomText } from "./random.ts";

export function openDialog(title: string, children: ReactNode): void {
  // On a phone they would cover its button.
  notifications.clean();
  // The key keeps a dialog from inheriting what was typed into one that is still fading out.
  modals.open({ title, children: <Fragment key={randomText()}>{children}</Fragment> });
}

export function announce(message: string): void {
  notifications.show({ message, role: "status", icon: <CheckIcon size={16} /> });
}

export function announceFailure(error: Error): void {
  notifications.show({ message: error.message, color: "danger", autoClose: false, icon: <XIcon size={16} /> });
}
