// What the canvas shows, as unseen elements for screen readers.
import type { Loop, Reading } from "./loop";
import { element } from "./surface";

function speak(id: string, words: string | null): void {
  const place = element(id, HTMLElement);
  if (words !== null && place.textContent !== words) place.textContent = words;
}

const made = (tag: string, textContent: string): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent });

const nameOf = (id: string): string => id.charAt(0).toUpperCase() + id.slice(1);

/** The first row and the first column are headings. */
function tableOf(rows: string[][]): HTMLTableElement {
  const table = document.createElement("table");
  rows.forEach((row, down) => {
    table
      .insertRow()
      .append(...row.map((text, across) => made(down * across === 0 ? "th" : "td", text)));
  });
  return table;
}

export function watchSpeech(loop: Loop, field: HTMLTextAreaElement): void {
  const known = new Map<string, string>();

  /** A reader loses its place in elements that are made anew. */
  function fill<Content>(id: string, content: Content, parts: (content: Content) => Node[]): void {
    const json = JSON.stringify(content);
    if (known.get(id) !== json) element(id, HTMLElement).replaceChildren(...parts(content));
    known.set(id, json);
  }

  function read(reading: Reading): void {
    for (const id of ["title", "caption", "popup", "focused"] as const) speak(id, reading[id]);
    fill("tables", reading.tables, (tables) => tables.map(tableOf));
    fill("fields", reading.fields, (fields) =>
      fields.flatMap(([id, value]) => [made("dt", nameOf(id)), made("dd", value)]),
    );
    field.setAttribute("aria-label", nameOf(reading.typedIn));
    field.setAttribute(
      "aria-description",
      reading.fields.find(([id]) => id === reading.typedIn)?.[1] ?? "",
    );
  }

  loop.watch((turn) => {
    speak("explanation", turn.explanation);
    speak("message", turn.message);
    if (turn.reading) read(turn.reading);
  });
}
