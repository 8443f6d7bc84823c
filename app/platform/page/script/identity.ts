// Tells this page from the others of its site, with which it shares the browser's storage.

export const isFramed = (): boolean => window !== window.top;

export interface Identity {
  /** Its address and, for a frame, where that stands. */
  place: string;
  /** Of its own lesson; empty if it has none. One address can serve many handouts. */
  lesson: string;
  /** The fragment that a frame was given, before the program changed it. */
  givenLink: string;
}

/** FNV-1a, twice over. */
function digest(text: string): string {
  let [one, other] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; ++at) {
    one = Math.imul(one ^ text.charCodeAt(at), 0x01000193);
    other = Math.imul(other ^ (one >>> 15), 0x01000193);
  }
  return `${(one >>> 0).toString(36)}-${(other >>> 0).toString(36)}`;
}

/** Another site's frames can be counted, though not read. */
function placeAmongFrames(): number[] {
  const places: number[] = [];
  for (let inner: Window = window; inner !== inner.parent; inner = inner.parent) {
    let at = 0;
    while (at < inner.parent.length && inner.parent[at] !== inner) ++at;
    places.push(at);
  }
  return places;
}

function hostAddress(): string {
  try {
    return parent.location.pathname + parent.location.search;
  } catch {
    return document.referrer;
  }
}

/** The query is left out, since course sites put a new token there for each visit. */
export function identify(lesson: string | undefined): Identity {
  // The history keeps it for a visit that comes back to a later fragment.
  const givenLink = typeof history.state === "string" ? history.state : location.hash;
  const frame = isFramed() ? [hostAddress(), placeAmongFrames(), window.name, givenLink] : [];
  return {
    place: digest(JSON.stringify([location.pathname, ...frame])),
    lesson: lesson === undefined ? "" : digest(lesson),
    givenLink,
  };
}
