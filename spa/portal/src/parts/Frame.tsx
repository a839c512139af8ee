import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { usePortal } from "../portal.ts";
import { type Language, LANGUAGES } from "../words/words.ts";

export function Frame(props: { onLanguage: (language: Language) => void; children: ComponentChildren }) {
  const { visit, t, language } = usePortal();
  const { logo, colour, supportPhone } = visit.operator;
  const name = visit.operator.name ?? "Internet";

  useLayoutEffect(() => {
    document.title = name;
    document.documentElement.lang = language;
    document.documentElement.style.setProperty("--brand", colour);
    document.documentElement.style.setProperty("--on-brand", isLight(colour) ? "#000" : "#fff");
  }, [name, language, colour]);

  return (
    <>
      <header>
        {logo && <img src={logo} alt="" />}
        <b>{name}</b>
        <select
          aria-label={t.language}
          value={language}
          onChange={(event) => props.onLanguage(event.currentTarget.value as Language)}
        >
          {Object.entries(LANGUAGES).map(([tag, offered]) => (
            <option value={tag}>{offered.name}</option>
          ))}
        </select>
      </header>
      <main>{props.children}</main>
      <footer>
        {visit.plans.length > 0 && <a href="#wifi">{t.wifi}</a>}
        <a href="#bill">{t.payBill}</a>
        <a href="#account">{t.myAccount}</a>
        {supportPhone && (
          <a href={`tel:${supportPhone.replace(/[^\d+]/g, "")}`}>
            {t.help}: {supportPhone}
          </a>
        )}
      </footer>
    </>
  );
}

/** Whether black text has more contrast on it than white. */
function isLight(colour: string): boolean {
  const channel = (at: number) => (parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2;
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5) > 0.18;
}
