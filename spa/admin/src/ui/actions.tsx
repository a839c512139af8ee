import { ActionIcon, Button, Menu } from "@mantine/core";
import { ChevronDownIcon, EllipsisIcon, type LucideIcon, PlusIcon } from "lucide-react";
import type { ReactNode } from "react";
import { openDialog } from "../forms/dialogs.tsx";
import { t } from "../language/t.ts";
import { type Permission, useCan } from "../signin/me.ts";
import { DropMenu } from "./DropMenu.tsx";

export interface Action {
  label: string;
  run: () => void;
  /** It is not offered to staff without this. */
  needs?: Permission;
  danger?: boolean;
}

/** `false` stands for an action that does not apply just now. */
export type Actions = (Action | false)[];

export function useAllowed(): (actions: Actions) => Action[] {
  const can = useCan();
  return (actions) => actions.filter((action) => action !== false).filter((action) => can(action.needs));
}

export function ActionButton({
  label,
  run,
  needs,
  primary,
  icon: Symbol,
}: Action & { primary?: boolean; icon?: LucideIcon }) {
  const can = useCan();
  return (
    can(needs) && (
      <Button variant={primary ? "filled" : "default"} leftSection={Symbol && <Symbol size={16} />} onClick={run}>
        {label}
      </Button>
    )
  );
}

/** A screen's main button, which opens a form. */
export function AddButton({ label, needs, children }: { label: string; needs: Permission; children: ReactNode }) {
  return <ActionButton primary icon={PlusIcon} label={label} needs={needs} run={() => openDialog(label, children)} />;
}

/** A button with this label, or three dots for the row of this name. */
export function ActionMenu({ actions, ...named }: { actions: Actions } & ({ label: string } | { row: string })) {
  const offered = useAllowed()(actions);
  if (offered.length === 0) return null;
  return (
    <DropMenu>
      <Menu.Target>
        {"label" in named ? (
          <Button variant="default" rightSection={<ChevronDownIcon size={16} />}>
            {named.label}
          </Button>
        ) : (
          <ActionIcon variant="subtle" color="gray" size="lg" aria-label={t("Actions for {name}", { name: named.row })}>
            <EllipsisIcon size={18} />
          </ActionIcon>
        )}
      </Menu.Target>
      <Menu.Dropdown miw={180}>
        {offered.map(({ label, run, danger }) => (
          <Menu.Item key={label} c={danger ? "var(--bad)" : undefined} onClick={run}>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </DropMenu>
  );
}

/** Opens a page that the API draws for printing. */
export function openPage(url: string): void {
  window.open(url, "_blank", "noopener");
}
