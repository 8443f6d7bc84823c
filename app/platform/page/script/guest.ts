// In a frame, scrolling belongs to the page around it, unless the program has the focus and
// something to scroll.
import { isFramed } from "./identity";
import type { Loop } from "./loop";

/** The style sheet lets swipes and the wheel through while this holds. */
export const yieldsScrolling = (): boolean => document.documentElement.classList.contains("guest");

export function beAGuest(loop: Loop): void {
  if (!isFramed()) return;
  let scrolls = false;
  const decide = (): void => {
    document.documentElement.classList.toggle("guest", !scrolls || !document.hasFocus());
  };
  loop.watch((turn) => {
    scrolls = turn.scrolls;
    decide();
  });
  for (const type of ["focus", "blur"]) addEventListener(type, decide);
  decide();
}
