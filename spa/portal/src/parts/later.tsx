import type { ComponentType } from "preact";
import { usePortal } from "../portal.ts";
import { useAnswer } from "./useAnswer.ts";

/** A part that is fetched when it is first shown, so that it costs the first load nothing. */
export function later<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return function Later(props) {
    const { t } = usePortal();
    const { answer: Part, fault } = useAnswer(load);
    if (Part) return <Part {...props} />;
    return fault ? <button onClick={() => location.reload()}>{t.tryAgain}</button> : <p role="status">{t.loading}</p>;
  };
}
