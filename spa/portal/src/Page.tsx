import { useEffect, useState } from "preact/hooks";
import { Join, Verify } from "./account/Links.tsx";
import { SignIn, SignUp } from "./account/SignIn.tsx";
import { loginPage, query } from "./arrival.ts";
import { Blocked } from "./Blocked.tsx";
import { Hotspot } from "./hotspot/Hotspot.tsx";
import { Online } from "./hotspot/Online.tsx";
import { later } from "./parts/later.tsx";
import { Bill } from "./paying/Bill.tsx";
import { OrderProgress } from "./paying/OrderProgress.tsx";
import { usePortal } from "./portal.ts";

const Account = later(async () => (await import("./account/Account.tsx")).Account);

/** The hash is where the subscriber chose to go. Without one, the way that they arrived decides. */
export function Page() {
  const { visit, refresh } = usePortal();
  const hash = useHash();
  // A provider may add its own query to the return address with a second "?".
  const order = query.get("order")?.split("?")[0] ?? visit.order;
  const verify = query.get("verify");
  const join = query.get("join");

  if (visit.block && visit.block.kind !== "expiry") return <Blocked block={visit.block} />;
  if (hash === "#account") return visit.signedIn ? <Account /> : <SignIn />;
  if (hash === "#claim") return visit.signedIn ? <Account /> : <SignUp onDone={refresh} />;
  if (hash === "#bill") return <Bill />;
  if (hash === "#wifi") return <Hotspot />;
  if (verify) return <Verify token={verify} />;
  if (join) return <Join token={join} />;
  if (query.has("online")) return <Online />;
  if (query.has("code") || (loginPage && visit.pass?.active)) return <Hotspot />;
  if (order) return <OrderProgress id={order} />;
  if (loginPage) return <Hotspot />;
  if (query.has("pay") || query.has("router")) return <Bill />;
  return <Home />;
}

function Home() {
  const { t, visit } = usePortal();
  return (
    <>
      <h1>{t.welcome}</h1>
      <a class="button" href="#bill">
        {t.payBill}
      </a>
      <a class="button quiet" href="#account">
        {t.myAccount}
      </a>
      {visit.plans.length > 0 && (
        <a class="button quiet" href="#wifi">
          {t.getWifi}
        </a>
      )}
    </>
  );
}

function useHash(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = () => {
      setHash(location.hash);
      scrollTo(0, 0);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return hash;
}
