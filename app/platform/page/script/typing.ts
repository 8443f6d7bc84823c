// Keys, and text from any keyboard. Browsers give dead keys, input methods, on-screen keyboards and
// paste only to a text element, so an unseen one has the focus while the program takes text.
import { isFramed } from "./identity";
import type { Loop, Turn } from "./loop";

/** An on-screen keyboard reports Backspace only by erasing something. */
const filler = " ";

export const usesCommandKey = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

export function watchTyping(
  loop: Loop,
  canvas: HTMLCanvasElement,
  field: HTMLTextAreaElement,
): void {
  /** What the program has been told of the field's value. */
  let told = filler;
  let composing = false;
  let typing = false;

  function clear(): void {
    field.value = told = filler;
    field.setSelectionRange(filler.length, filler.length);
  }

  /** Sends the change as erasures and symbols, so that a word shows while it is being composed. */
  function tell(): void {
    const [before, now] = [Array.from(told), Array.from(field.value)];
    let same = 0;
    while (same < before.length && before[same] === now[same]) ++same;
    told = field.value;
    loop.send("type", before.length - same, now.slice(same).join(""));
    if (!composing) clear();
  }

  function onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.key === "Process" || event.key === "Unidentified") return;
    // Safari ends a composition before it sends the key that did so.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.keyCode === 229) return;
    const { key, code, repeat, shiftKey: shift, ctrlKey: ctrl, altKey: alt, metaKey: meta } = event;
    const command = (usesCommandKey() ? meta : ctrl) && !alt;
    const isV = /^[a-z]$/i.test(key) ? key.toLowerCase() === "v" : code === "KeyV";
    if ((command && isV) || (shift && key === "Insert")) {
      field.focus({ preventScroll: true });
      loop.request();
      return;
    }
    // AltGr, which types, looks like Ctrl with Alt on Windows.
    const types =
      Array.from(key).length === 1 && !meta && (ctrl === alt || (alt && usesCommandKey()));
    if (
      loop.send("key", { key, code, repeat, shift, ctrl, alt, meta, framed: isFramed() }) === true
    ) {
      event.preventDefault();
    } else if (types && !(typing && event.target === field)) {
      event.preventDefault();
      loop.send("type", 0, key);
    }
    if (event.defaultPrevented && !repeat) loop.turn();
  }

  function follow(turn: Turn): void {
    typing = turn.typing;
    if (typing) {
      const density = canvas.width / canvas.clientWidth;
      // An input method shows its choices there.
      field.style.left = `${String(turn.caret[0] / density)}px`;
      field.style.top = `${String(turn.caret[1] / density)}px`;
    }
    // The two are one stop for Tab, or Shift+Tab would go from the field to the canvas and back.
    canvas.tabIndex = typing ? -1 : 0;
    const [wanted, other] = typing ? [field, canvas] : [canvas, field];
    if (document.activeElement === other) wanted.focus({ preventScroll: true });
  }

  clear();
  loop.watch(follow);
  canvas.addEventListener("keydown", onKey);
  field.addEventListener("keydown", onKey);
  field.addEventListener("input", tell);
  field.addEventListener("compositionstart", () => (composing = true));
  field.addEventListener("compositionend", () => {
    composing = false;
    tell();
  });
  document.addEventListener("paste", (event) => {
    event.preventDefault();
    loop.send("paste", event.clipboardData?.getData("text/plain") ?? "");
  });
}
