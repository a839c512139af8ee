import { ModalsProvider } from "@mantine/modals";
import { LockIcon, SearchXIcon } from "lucide-react";
import { Navigate, Route, Routes, useLocation } from "react-router";
import { useSessionState } from "../api/queries.ts";
import { useRegionQuery } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { JoinScreen } from "../signin/JoinScreen.tsx";
import { useCan } from "../signin/me.ts";
import { SignInScreen } from "../signin/SignInScreen.tsx";
import { Screen, TextLink } from "../ui/Screen.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { INNER_SCREENS, MENU } from "./navigation.ts";
import { Shell } from "./Shell.tsx";

export function App() {
  const session = useSessionState();
  // The token is in the fragment, which reaches no server's log.
  const token = /^#\/join\/(.+)/.exec(useLocation().hash)?.[1];
  if (token) return <JoinScreen token={token} />;
  if (!session.data) return <Loaded query={session}>{() => null}</Loaded>;
  return session.data.me ? <SignedIn /> : <SignInScreen hasOwner={session.data.hasOwner} />;
}

function SignedIn() {
  const can = useCan();
  const settings = useRegionQuery();
  if (!settings.data) return <Loaded query={settings}>{() => null}</Loaded>;
  const screens = [...MENU.flatMap((group) => group.destinations), ...INNER_SCREENS];
  return (
    <ModalsProvider>
      <Routes>
        <Route element={<Shell />}>
          {screens.map(({ path, needs = "view", screen: Shown }) => (
            <Route key={path} path={path} element={can(needs) ? <Shown /> : <NotForYou />} />
          ))}
          <Route path="*" element={<NoSuchScreen />} />
        </Route>
      </Routes>
    </ModalsProvider>
  );
}

function NotForYou() {
  const can = useCan();
  // An agent and a collector have no dashboard, and begin at their own screen.
  const atTheStart = useLocation().pathname === "/";
  if (atTheStart) return <Navigate to={can("resell") ? "/shop" : "/my-cash"} replace />;
  return (
    <Screen title={t("Not allowed")}>
      <Empty
        icon={LockIcon}
        title={t("Your role does not include this screen")}
        hint={t("An owner can change your role.")}
      />
    </Screen>
  );
}

function NoSuchScreen() {
  return (
    <Screen title={t("Not found")}>
      <Empty icon={SearchXIcon} title={t("There is no screen at this address")}>
        <TextLink to="/">{t("Dashboard")}</TextLink>
      </Empty>
    </Screen>
  );
}
