// Keeps the program's config folder in the browser's storage, a key for each file. Tabs share it;
// each also keeps what it had open, for its own reload.
import { configFolder, type Program, type Services } from "./program";

const prefix = "shiftscope:";
const lastSession = `${configFolder}/last.shiftscope`;
const settings = `${configFolder}/settings.json`;
const draftKey = `${prefix}draft`;
const addressKey = `${prefix}address`;

/** Null where the browser denies it. */
function reach(name: "localStorage" | "sessionStorage"): Storage | null {
  try {
    return window[name];
  } catch {
    return null;
  }
}

/** Where there are no locks, a draft that may be in use is offered rather than hidden. */
async function locksOfOtherTabs(): Promise<Set<string>> {
  try {
    const { held = [] } = await navigator.locks.query();
    return new Set(
      held.map(({ name = "" }) => name).filter((name) => name.startsWith(prefix + configFolder)),
    );
  } catch {
    return new Set();
  }
}

const lockOf = (draft: string): string => draft.replace(/\.shiftscope$/, ".lock");

export class Store {
  private readonly shared = reach("localStorage");
  private readonly own = reach("sessionStorage");
  /** What releases each lock of this tab, by its path. */
  private readonly locks = new Map<string, () => void>();
  private readonly drafts = new Map<string, string>();
  private lockedElsewhere = new Set<string>();

  constructor(private readonly program: Program) {}

  /** Fills the folder, and says what the window has to know of it. */
  async load(): Promise<{ returning: boolean; draft: string; hasSettings: boolean }> {
    const [visit] = performance.getEntriesByType("navigation") as (
      PerformanceNavigationTiming | undefined
    )[];
    const returning = visit?.type !== "navigate" && this.own?.getItem(addressKey) === location.hash;
    const keys = Object.keys(this.shared ?? {}).filter((key) =>
      key.startsWith(`${prefix}${configFolder}/`),
    );
    for (const key of keys) this.restore(key, this.shared);
    if (returning) this.restore(prefix + lastSession, this.own);
    const draft = (returning ? this.own.getItem(draftKey) : null) ?? "";
    if (keys.some((key) => key.includes("/unsaved/")))
      this.lockedElsewhere = await locksOfOtherTabs();
    for (const name of this.lockedElsewhere) this.program.write(name.slice(prefix.length), "");
    this.own?.removeItem(draftKey);
    this.noteAddress();
    return { returning, draft, hasSettings: keys.includes(prefix + settings) };
  }

  noteAddress(): void {
    this.noteForTab(addressKey, location.hash);
  }

  /** Another tab may have taken this one's draft for one left behind. Returns whether it is stored. */
  keepDraftsAgain(): boolean {
    try {
      for (const [key, value] of this.drafts) this.shared?.setItem(key, value);
      return true;
    } catch {
      return false;
    }
  }

  services(): Services {
    return {
      keep: (path: string) => this.keep(path),
      forget: (path: string) => {
        this.shared?.removeItem(prefix + path);
        if (this.drafts.delete(prefix + path)) this.own?.removeItem(draftKey);
      },
      lock: (path: string) => this.lock(path),
      unlock: (path: string) => {
        this.locks.get(path)?.();
        this.locks.delete(path);
      },
    };
  }

  /** A value is the time of writing, a space, and the file's text. */
  private restore(key: string, from: Storage | null): void {
    const value = from?.getItem(key);
    if (!value) return;
    const path = key.slice(prefix.length);
    const time = parseInt(value) || Date.now();
    try {
      this.program.write(path, value.slice(value.indexOf(" ") + 1));
      this.program.files.utime(path, time, time);
    } catch {
      // A key that names no file is not ours to mend.
    }
  }

  private keep(path: string): void {
    const value = `${String(Date.now())} ${new TextDecoder().decode(this.program.files.readFile(path))}`;
    if (path === lastSession) this.noteForTab(prefix + path, value);
    if (!this.shared) throw new Error("This browser lets the page store nothing.");
    try {
      this.shared.setItem(prefix + path, value);
    } catch {
      throw new Error("The browser's storage, of about 5 MB, has no room for this.");
    }
    if (!this.locks.has(lockOf(path))) return;
    this.drafts.set(prefix + path, value);
    this.noteForTab(draftKey, path);
  }

  private noteForTab(key: string, value: string): void {
    try {
      this.own?.setItem(key, value);
    } catch {
      // With the old value, a reload would go back in time.
      this.own?.removeItem(key);
      this.own?.removeItem(addressKey);
    }
  }

  private lock(path: string): boolean {
    if (this.lockedElsewhere.has(prefix + path)) return false;
    const released = new Promise<void>((release) => this.locks.set(path, release));
    const hold = async (): Promise<void> => navigator.locks.request(prefix + path, () => released);
    hold().catch(() => undefined);
    return true;
  }
}
