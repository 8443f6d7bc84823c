// Starts the program in its page. A worker runs this same script, for an errand.
import { addressServices } from "./address";
import { clipboardServices } from "./clipboard";
import { bundle, deliver, take } from "./downloads";
import { decode } from "./encodings";
import { awaitErrand, errandServices } from "./errands";
import { beAGuest } from "./guest";
import { identify, isFramed } from "./identity";
import { letteringServices } from "./lettering";
import { forbidden, lack, loadCode, rememberSource } from "./loading";
import { Loop } from "./loop";
import { openingServices } from "./opening";
import { watchPointer } from "./pointer";
import { givenLesson, messageOf, Program, type Services } from "./program";
import { watchSpeech } from "./speech";
import { Store } from "./storage";
import { element, fit, say, surfaceServices } from "./surface";
import { usesCommandKey, watchTyping } from "./typing";
import type { NamedBytes } from "./zip";

function fileServices(program: Program): Services {
  const written: NamedBytes[] = [];
  return {
    download(path: string): void {
      // Files that are written together go out together.
      if (written.push(take(program, path)) === 1)
        queueMicrotask(() => deliver(bundle(written.splice(0))));
    },
    decode: (address: number, size: number, encoding: string) =>
      decode(program.bytes(address, size), encoding),
  };
}

function storeOnLeaving(loop: Loop, store: Store): void {
  /** Returns whether there is work that no file of the user's holds. */
  function keep(): boolean {
    const unsaved = loop.ask("store") === true;
    store.keepDraftsAgain();
    return unsaved;
  }
  // A stored draft is not safe, since a site may clear the storage.
  addEventListener("beforeunload", (event) => {
    if (keep()) event.preventDefault();
  });
  addEventListener("pagehide", keep);
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) keep();
    else loop.send("wake");
  });
}

async function open(): Promise<void> {
  const source = rememberSource();
  const script = document.currentScript?.textContent ?? "";
  const hindrance = lack() || forbidden();
  if (hindrance !== "") throw new Error(hindrance);
  const canvas = element("canvas", HTMLCanvasElement);
  fit(canvas);
  const context = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });
  if (!context)
    throw new Error(
      "shiftscope needs WebGL 2, which this browser lacks or has turned off. Turn on its hardware acceleration, or try another browser.",
    );
  const code = await loadCode();
  const program = await Program.start(code);
  const lesson = document.getElementById("shiftscope-lesson")?.textContent;
  const identity = identify(lesson);
  const store = new Store(program, identity);
  const stored = await store.load();
  if (lesson !== undefined) program.write(givenLesson, lesson);

  const loop = new Loop(program, (error) => {
    say(
      `shiftscope has stopped: ${messageOf(error)}. Load the page again to go on from what was stored.`,
    );
  });
  program.drawWith(context);
  program.serve({
    ...addressServices(loop, stored.fragment, identity.givenLink, () => store.noteAddress()),
    ...clipboardServices(program, loop),
    ...errandServices(loop, code, script),
    ...fileServices(program),
    ...letteringServices(program),
    ...openingServices(program, loop),
    ...store.services(),
    ...surfaceServices(loop, canvas),
    source,
    usesCommandKey,
    wake: () => queueMicrotask(() => loop.send("wake")),
  });
  element("loading", HTMLElement).hidden = true;
  loop.send("start", {
    ...stored,
    size: fit(canvas),
    dark: matchMedia("(prefers-color-scheme: dark)").matches,
    reducedMotion: matchMedia("(prefers-reduced-motion: reduce)").matches,
  });
  const field = element("typing", HTMLTextAreaElement);
  watchTyping(loop, canvas, field);
  watchSpeech(loop, field);
  watchPointer(loop, canvas);
  beAGuest(loop);
  storeOnLeaving(loop, store);
  // A frame must not take the keyboard from the page around it.
  if (!isFramed()) canvas.focus({ preventScroll: true });
  loop.turn();
}

if (typeof document === "undefined") awaitErrand();
else open().catch((error: unknown) => say(messageOf(error)));
