import { useEffect, useState } from "preact/hooks";
import { closeOnBack } from "../../../history/back.ts";

/** What was chosen for the next step of a page. The phone's Back button forgets it, and stays on the page. */
export function useStep<T>() {
  const state = useState<T>();
  const [chosen, choose] = state;
  useEffect(() => (chosen ? closeOnBack(() => choose(undefined)) : undefined), [chosen, choose]);
  return state;
}
