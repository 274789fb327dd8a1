// Typing that is not yet saved lives in localStorage. Each page writes its own entry, so tabs never overwrite each other.

const PREFIX = "pondasi-draft ";
const PAGE = Math.random().toString(36).slice(2);

function attempt(act, otherwise) {
  try {
    return act();
  } catch {
    return otherwise;
  }
}

/** Those whose key starts so, the latest first. */
export function draftsUnder(start) {
  const names = attempt(() => Object.keys(localStorage), []).filter((name) => name.startsWith(PREFIX + start));
  const found = names.map((name) => attempt(() => ({ ...JSON.parse(localStorage[name]), name }), null));
  return found.filter((each) => each?.draft).sort((a, b) => b.at - a.at);
}

/** This tab's own from before a reload, or else the latest. A tab that is still open writes its own again.
 * `earlierKeys` are those that the form had before its item was renamed. */
export function takeDraft(key, earlierKeys = []) {
  const found = [key, ...earlierKeys].flatMap((name) => draftsUnder(name).filter((each) => each.key === name));
  const own = attempt(() => sessionStorage[PREFIX + key]);
  return found.find((each) => each.name === own) ?? found[0];
}

/** False where the browser would not hold it. */
export function keepDraft(key, entry) {
  const name = `${PREFIX}${key} ${PAGE}`;
  return attempt(() => {
    localStorage[name] = JSON.stringify({ ...entry, key, at: Date.now(), title: document.title.split(" · ")[0] });
    sessionStorage[PREFIX + key] = name;
    return true;
  }, false);
}

export const forget = (name) => attempt(() => localStorage.removeItem(name));

export const dropDraft = (key) => forget(`${PREFIX}${key} ${PAGE}`);
