import type { Page } from "@playwright/test";

const PHONE_WIDTH = 390;

/** Lists, and the fields whose value is picked or is a number. Free text may be longer than any field. */
const CHOSEN = "select, input:is([type^=date], [type=time], [inputmode=numeric], [inputmode=decimal])";

/** The chosen values in a part of the page that a phone would not show whole, also those in closed folds. */
export async function cutOffValues(page: Page, part = "html"): Promise<string[]> {
  const fields = page.locator(part).locator(CHOSEN);
  const size = page.viewportSize();
  if (!size || (await fields.count()) === 0) return [];
  const narrows = size.width > PHONE_WIDTH;
  if (narrows) await page.setViewportSize({ ...size, width: PHONE_WIDTH });
  const found = await fields.evaluateAll(measure);
  if (narrows) await page.setViewportSize(size);
  return found;
}

/** A browser does not say how much of a field's text it shows, so the text is set again in a box of the same kind. */
function measure(fields: (HTMLSelectElement | HTMLInputElement)[]): string[] {
  const folds = [...document.querySelectorAll("details")].filter((fold) => !fold.open);
  for (const fold of folds) fold.open = true;
  const box = document.body.appendChild(document.createElement("div"));

  const cutOff = fields.flatMap((field) => {
    const isList = field instanceof HTMLSelectElement;
    const text = isList ? (field.selectedOptions[0]?.text ?? "") : field.value;
    if (!text || field.clientWidth === 0) return [];
    const style = getComputedStyle(field);
    const padding = (...sides: string[]) =>
      sides.reduce((sum, side) => sum + parseFloat(style.getPropertyValue(`padding-${side}`)), 0);
    for (const name of ["font-family", "font-size", "font-weight", "line-height", "overflow-wrap"]) {
      box.style.setProperty(name, style.getPropertyValue(name));
    }
    box.style.whiteSpace = isList ? style.whiteSpace : "pre";
    box.style.width = `${field.getBoundingClientRect().width - 2 * field.clientLeft - padding("left", "right")}px`;
    box.textContent = text;
    const tooTall = isList && box.clientHeight > field.clientHeight - padding("top", "bottom") + 2;
    return box.scrollWidth > box.clientWidth + 1 || tooTall ? [text] : [];
  });

  box.remove();
  for (const fold of folds) fold.open = false;
  return cutOff;
}
