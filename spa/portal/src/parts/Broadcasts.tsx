import { usePortal } from "../portal.ts";

export function Broadcasts() {
  const { t, visit, format } = usePortal();
  return (
    <>
      {visit.broadcasts.map(({ text, at, area }) => (
        <p class="notice message">
          <b>
            {t.announcement}
            {area && `: ${area}`}
          </b>
          {`\n${text}\n`}
          <small>{format.time(at)}</small>
        </p>
      ))}
    </>
  );
}
