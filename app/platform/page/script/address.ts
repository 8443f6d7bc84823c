// The address bar follows the program, and the program follows a link.
import type { Loop } from "./loop";
import type { Services } from "./program";

/** Safari refuses more than a few changes a second. */
const millisecondsBetween = 350;

export const fragment = (): string => location.hash.slice(1);
const address = (): string => location.href.split("#")[0];

/** `changed` is called after each new address. */
export function addressServices(loop: Loop, changed: () => void): Services {
  let wanted: string | null = null;
  let timer = 0;

  function write(): void {
    timer = 0;
    if (wanted === null) return;
    try {
      history.replaceState(null, "", wanted === "" ? address() : `${address()}#${wanted}`);
    } catch {
      // Some frames have no address of their own.
    }
    wanted = null;
    changed();
    timer = window.setTimeout(write, millisecondsBetween);
  }

  loop.watch(({ link }) => {
    wanted = link ?? wanted;
    if (timer === 0) write();
  });
  addEventListener("hashchange", (event) => {
    wanted = null;
    changed();
    // A write that was due may have replaced the address since.
    loop.send("link", new URL(event.newURL).hash.slice(1));
  });
  return { address };
}
