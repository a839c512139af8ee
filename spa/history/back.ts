/**
 * Lets the phone's Back button close what lies over a screen: a dialog, a menu, a step of the portal.
 *
 * Opening one adds an entry to the history, for Back to use up. Closing it in any other way leaves that entry, since
 * going back is asynchronous and would race with a navigation that follows. The entry beneath is marked instead, and
 * Back passes over it.
 */

interface Marks {
  cover?: boolean;
  covered?: boolean;
}

/** The topmost is last. */
const open: { close: () => void }[] = [];

function marks(): Marks {
  return (history.state ?? {}) as Marks;
}

function addEntry(): void {
  const state = marks();
  if (state.cover) return;
  history.replaceState({ ...state, covered: true }, "");
  history.pushState({ ...state, covered: false, cover: true }, "");
}

addEventListener("popstate", () => {
  const state = marks();
  // Forward must not bounce off it.
  if (state.covered) history.replaceState({ ...state, covered: false }, "");
  const top = open.pop();
  top?.close();
  if (open.length > 0) addEntry();
  else if (!top && state.covered) history.back();
});

/** Call it on opening, and call what it returns on closing, as an effect does. */
export function closeOnBack(close: () => void): () => void {
  const layer = { close };
  addEntry();
  open.push(layer);
  return () => {
    if (open.includes(layer)) open.splice(open.indexOf(layer), 1);
  };
}
