import { ActionIcon, AppShell, Box, Burger, Group, Menu, useMantineColorScheme } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { modals, useModals } from "@mantine/modals";
import { LanguagesIcon, LogOutIcon, SunMoonIcon, UserIcon } from "lucide-react";
import { useEffect } from "react";
import { Link, Outlet, useLocation, useNavigate } from "react-router";
import { api } from "../api/client.ts";
import { announceFailure } from "../forms/dialogs.tsx";
import { OTHER_LANGUAGE, switchLanguage, t } from "../language/t.ts";
import { useMachine } from "../machine/machine.ts";
import { ROLES, useCan, useMe } from "../signin/me.ts";
import { Brand } from "../ui/Brand.tsx";
import { DropMenu } from "../ui/DropMenu.tsx";
import { Aside } from "../ui/Screen.tsx";
import { Boundary } from "../ui/states.tsx";
import { useBackCloses } from "../ui/useBackCloses.ts";
import { MENU } from "./navigation.ts";
import { Search } from "./Search.tsx";

export function Shell() {
  const can = useCan();
  const [menuOpen, menu] = useDisclosure();
  const dialog = useModals().modals.at(-1)?.id;
  useBackCloses(menuOpen, menu.close);
  useBackCloses(dialog, () => modals.close(dialog ?? ""));
  const { pathname } = useLocation();
  useEffect(() => {
    modals.closeAll();
    window.scrollTo(0, 0);
  }, [pathname]);

  return (
    <AppShell
      header={{ height: 56 }}
      navbar={{ width: 224, breakpoint: "md", collapsed: { mobile: !menuOpen } }}
      padding={{ base: "sm", md: "lg" }}
    >
      <a className="skip" href="#main">
        {t("Skip to the content")}
      </a>
      <AppShell.Header>
        <Group h="100%" px="md" gap="sm" wrap="nowrap">
          <Burger
            opened={menuOpen}
            onClick={menu.toggle}
            hiddenFrom="md"
            size="sm"
            aria-label={t("Menu")}
            aria-expanded={menuOpen}
          />
          <Box visibleFrom="md" w={216}>
            <Brand />
          </Box>
          {can("view") ? (
            <Search onGo={menu.close} />
          ) : (
            <Box hiddenFrom="md">
              <Brand />
            </Box>
          )}
          <AccountMenu />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar data-open={menuOpen}>
        <Destinations onGo={menu.close} />
      </AppShell.Navbar>
      <AppShell.Main id="main">
        <Box maw={1280} mx="auto">
          <Boundary key={pathname}>
            <Outlet />
          </Boundary>
        </Box>
      </AppShell.Main>
    </AppShell>
  );
}

function Destinations({ onGo }: { onGo: () => void }) {
  const can = useCan();
  const machine = useMachine();
  const section = `/${useLocation().pathname.split("/")[1] ?? ""}`;
  const groups = MENU.map(({ heading, destinations }) => ({
    heading,
    destinations: destinations.filter(({ needs = "view", onOneMachine }) => can(needs) && (!onOneMachine || machine)),
  })).filter(({ destinations }) => destinations.length > 0);
  return groups.map(({ heading, destinations }) => (
    <div key={heading ?? ""} className="menu-group">
      {heading && <div className="menu-heading">{heading}</div>}
      {destinations.map(({ path, label, icon: Symbol }) => (
        <Link key={path} to={path} onClick={onGo} aria-current={path === section ? "page" : undefined}>
          <Symbol size={17} />
          {label}
        </Link>
      ))}
    </div>
  ));
}

function AccountMenu() {
  const me = useMe();
  const navigate = useNavigate();
  const { toggleColorScheme } = useMantineColorScheme();
  // Loading the page afresh leaves nothing that this member read in memory.
  const signOut = () =>
    void api.delete("/session", {}).then(() => location.assign(import.meta.env.BASE_URL), announceFailure);
  return (
    <DropMenu>
      <Menu.Target>
        <ActionIcon variant="default" size="lg" radius="xl" ml="auto" aria-label={t("Your account")}>
          <UserIcon size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown miw={220}>
        <Menu.Item leftSection={<UserIcon size={16} />} onClick={() => void navigate("/account")}>
          {me?.name}
          <Aside>{me && ROLES[me.role]}</Aside>
        </Menu.Item>
        <Menu.Item leftSection={<SunMoonIcon size={16} />} onClick={() => toggleColorScheme()}>
          {t("Light or dark")}
        </Menu.Item>
        <Menu.Item leftSection={<LanguagesIcon size={16} />} onClick={switchLanguage}>
          {OTHER_LANGUAGE}
        </Menu.Item>
        <Menu.Item leftSection={<LogOutIcon size={16} />} onClick={signOut}>
          {t("Sign out")}
        </Menu.Item>
      </Menu.Dropdown>
    </DropMenu>
  );
}
