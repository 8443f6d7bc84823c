// The canvas: its size, its context and the full screen.
import type { Loop } from "./loop";
import type { Services } from "./program";

export interface Size {
  width: number;
  height: number;
  /** Pixels for each of the page's. */
  scale: number;
}

/** Every WebGL 2 device in use takes a texture of this side. */
const longestSide = 4096;

export function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error("The page is damaged.");
  return found;
}

/** Covers the canvas with a message. */
export function say(words: string): void {
  element("loading", HTMLElement).hidden = false;
  element("busy", HTMLElement).hidden = false;
  for (const id of ["forbidden", "progress"]) element(id, HTMLElement).hidden = true;
  element("loading-words", HTMLElement).textContent = words;
}

/** Gives the canvas a pixel for each of the screen's. */
export function fit(canvas: HTMLCanvasElement): Size {
  const box = canvas.getBoundingClientRect();
  const scale = Math.min(devicePixelRatio, longestSide / Math.max(box.width, box.height, 1));
  const [width, height] = [Math.round(box.width * scale), Math.round(box.height * scale)];
  if (canvas.width !== width || canvas.height !== height)
    [canvas.width, canvas.height] = [width, height];
  return { width, height, scale };
}

function watchSize(loop: Loop, canvas: HTMLCanvasElement): void {
  let known = JSON.stringify(fit(canvas));
  const resize = (): void => {
    const size = fit(canvas);
    if (JSON.stringify(size) === known) return;
    known = JSON.stringify(size);
    loop.send("resize", size);
    // A new size empties the canvas, which must not be seen.
    loop.turn();
  };
  const watchDensity = (): void => {
    resize();
    matchMedia(`(resolution: ${String(devicePixelRatio)}dppx)`).addEventListener(
      "change",
      watchDensity,
      { once: true },
    );
  };
  new ResizeObserver(resize).observe(canvas);
  watchDensity();
}

/** Tablets take the context from a page that is in the background. */
function watchContext(loop: Loop, canvas: HTMLCanvasElement): void {
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    loop.paused = true;
    say(
      "The browser has stopped drawing this page. If the picture does not come back, load it again.",
    );
  });
  canvas.addEventListener("webglcontextrestored", () => {
    loop.paused = false;
    element("loading", HTMLElement).hidden = true;
    loop.send("newContext");
  });
}

export function surfaceServices(loop: Loop, canvas: HTMLCanvasElement): Services {
  let presenting = false;
  let changing = false;

  /** Where it is refused, as in most frames, presenting fills the page. */
  function matchFullScreen(): void {
    if (
      changing ||
      !document.fullscreenEnabled ||
      presenting === (document.fullscreenElement !== null)
    )
      return;
    changing = true;
    const change = presenting
      ? document.documentElement.requestFullscreen()
      : document.exitFullscreen();
    change.catch(() => (changing = false));
  }

  // A canvas has no elements by which a program that drives the page could find a control.
  Object.assign(canvas, { places: () => loop.send("places") });
  watchSize(loop, canvas);
  watchContext(loop, canvas);
  document.addEventListener("fullscreenchange", () => {
    changing = false;
    // The browser keeps Escape for itself here.
    if (document.fullscreenElement === null) loop.send("leftFullScreen");
    else matchFullScreen();
  });
  // A link can ask to present, but only the user can ask for the full screen.
  for (const type of ["click", "keyup"]) document.addEventListener(type, matchFullScreen);

  return {
    setFullScreen(wanted: boolean): void {
      presenting = wanted;
      matchFullScreen();
    },
    setPointer: (shape: string) => (canvas.style.cursor = shape),
    setTitle: (title: string) => (document.title = title),
  };
}
