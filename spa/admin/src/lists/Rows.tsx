import { Checkbox, VisuallyHidden } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../language/t.ts";
import { ActionMenu, type Actions } from "../ui/actions.tsx";
import { Aside } from "../ui/Screen.tsx";

export interface Column<R> {
  title: string;
  cell: (row: R) => ReactNode;
  /** A quieter second line. */
  aside?: (row: R) => ReactNode;
  numeric?: boolean;
  /** Left out on a phone. */
  minor?: boolean;
}

export interface RowsProps<R> {
  /** On a phone each row is a card, headed by its first column. */
  columns: (Column<R> | false)[];
  idOf: (row: R) => string;
  /** What a screen reader calls the row, if not its id. */
  nameOf?: (row: R) => string;
  actions?: (row: R) => Actions;
}

interface Selection {
  ids: string[];
  set: (ids: string[]) => void;
}

export function Rows<R>({
  rows,
  idOf,
  nameOf = idOf,
  actions,
  selection,
  ...props
}: RowsProps<R> & { rows: R[]; selection?: Selection }) {
  const columns = props.columns.filter((column) => column !== false);
  const marks = ({ numeric, minor }: Column<R>) => ({ "data-numeric": numeric, "data-minor": minor });
  return (
    <div className="rows">
      <table>
        <thead>
          <tr>
            {selection && (
              <th className="select" data-title={t("Select all")}>
                <Checkbox
                  aria-label={t("Select all")}
                  checked={selection.ids.length === rows.length}
                  onChange={({ target }) => selection.set(target.checked ? rows.map(idOf) : [])}
                />
              </th>
            )}
            {columns.map((column) => (
              <th key={column.title} {...marks(column)}>
                {column.title}
              </th>
            ))}
            {actions && (
              <th>
                <VisuallyHidden>{t("Actions")}</VisuallyHidden>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={idOf(row)}>
              {selection && (
                <td className="select">
                  <Tick id={idOf(row)} name={nameOf(row)} selection={selection} />
                </td>
              )}
              {columns.map((column, place) => (
                <td
                  key={column.title}
                  className={place === 0 ? "lead" : undefined}
                  data-title={column.title}
                  {...marks(column)}
                >
                  {column.cell(row)}
                  {column.aside && <Aside>{column.aside(row)}</Aside>}
                </td>
              ))}
              {actions && (
                <td className="menu">
                  <ActionMenu row={nameOf(row)} actions={actions(row)} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Tick({ id, name, selection: { ids, set } }: { id: string; name: string; selection: Selection }) {
  return (
    <Checkbox
      aria-label={t("Select {name}", { name })}
      checked={ids.includes(id)}
      onChange={({ target }) => set(target.checked ? [...ids, id] : ids.filter((other) => other !== id))}
    />
  );
}
