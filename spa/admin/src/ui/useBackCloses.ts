import { useEffect, useEffectEvent } from "react";
import { closeOnBack } from "../../../history/back.ts";

/** `open` is false or undefined while nothing is, and may name which of several is. */
export function useBackCloses(open: boolean | string | undefined, close: () => void): void {
  const onBack = useEffectEvent(close);
  useEffect(() => (open ? closeOnBack(() => onBack()) : undefined), [open]);
}
