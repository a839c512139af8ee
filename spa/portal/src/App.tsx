import { useCallback, useEffect, useState } from "preact/hooks";
import { fetchVisit, type Visit } from "./api.ts";
import { Format } from "./format.ts";
import { remember } from "./memory.ts";
import { Page } from "./Page.tsx";
import { PortalContext } from "./portal.ts";
import { Broadcasts } from "./parts/Broadcasts.tsx";
import { Frame } from "./parts/Frame.tsx";
import { useAnswer } from "./parts/useAnswer.ts";
import { chooseLanguage, type Language, LANGUAGES } from "./words/words.ts";

export function App() {
  const [visit, setVisit] = useState<Visit>();
  const [failed, setFailed] = useState(false);
  const [chosen, setChosen] = useState<Language>();
  // The operator's language is known only once the visit has come.
  const wanted = chosen ?? (visit || failed ? chooseLanguage(visit?.operator.language) : undefined);
  const { answer: wording, fault } = useAnswer(
    useCallback(async () => wanted && { language: wanted, t: await LANGUAGES[wanted].load() }, [wanted]),
  );

  const refresh = useCallback(async () => setVisit(await fetchVisit()), []);
  useEffect(() => void refresh().catch(() => setFailed(true)), [refresh]);

  if (!wording) {
    return (
      <main>
        {fault ? (
          <button onClick={() => location.reload()}>Try again · Coba lagi · Jaribu tena</button>
        ) : (
          <p role="status">…</p>
        )}
      </main>
    );
  }
  const { language, t } = wording;
  if (!visit) {
    return (
      <main>
        <p role="status">{t.unreachable}</p>
        <button onClick={() => location.reload()}>{t.tryAgain}</button>
      </main>
    );
  }
  const choose = (picked: Language) => {
    remember("language", picked);
    setChosen(picked);
  };
  return (
    <PortalContext.Provider value={{ visit, language, t, format: new Format(language, t, visit.operator), refresh }}>
      <Frame onLanguage={choose}>
        <Broadcasts />
        <Page />
      </Frame>
    </PortalContext.Provider>
  );
}
