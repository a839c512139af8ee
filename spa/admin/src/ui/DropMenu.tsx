import { Menu } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { useBackCloses } from "./useBackCloses.ts";

export function DropMenu({ children }: { children: ReactNode }) {
  const [opened, setOpened] = useState(false);
  useBackCloses(opened, () => setOpened(false));
  return (
    <Menu opened={opened} onChange={setOpened} position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      {children}
    </Menu>
  );
}
