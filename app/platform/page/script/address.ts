// The address bar follows the program, and the program follows a link.
import type { Loop } from "./loop";
import type { Services } from "./program";

/** Safari refuses more than a few changes a second. */
const millisecondsBetween = 350;

const address = (): string => location.href.split("#")[0];

/** It starts with the fragment `opened`. `changed` is called after each new address. */
export function addressServices(
  loop: Loop,
  opened: string,
  givenLink: string,
  changed: () => void,
): Services {
  let wanted: string | null = opened;
  let timer = 0;

  function write(): void {
    timer = 0;
    if (wanted === null) return;
    try {
      history.replaceState(givenLink, "", wanted === "" ? address() : `${address()}#${wanted}`);
    } catch {
      // Some frames have no address of their own.
    }
    wanted = null;
    changed();
    timer = window.setTimeout(write, millisecondsBetween);
  }

  write();
  loop.watch(({ link }) => {
    wanted = link ?? wanted;
    if (timer === 0) write();
  });
  addEventListener("hashchange", (event) => {
    // A write that was due may have replaced the address since.
    const link = new URL(event.newURL).hash.slice(1);
    wanted = link;
    clearTimeout(timer);
    write();
    loop.send("link", link);
  });
  return { address };
}
