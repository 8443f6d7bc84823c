// Keeps the program's config folder in the browser's storage, a key for each file. The tabs that show
// one page share it; each also keeps what it had open, for its own reload. docs/files.md has the keys.
import { isFramed, type Identity } from "./identity";
import { configFolder, type Program, type Services } from "./program";

/** Alone, it marks what belongs to the whole site: the settings, the locks, and version 1's files. */
const prefix = "shiftscope:";
const settings = `${configFolder}/settings.json`;
const drafts = `${configFolder}/unsaved/`;
const filesOfTab = [`${configFolder}/last.shiftscope`, `${configFolder}/scores.json`];

/** What the window has to know of the storage. */
export interface Stored {
  returning: boolean;
  fragment: string;
  draft: string;
  /** The drafts to ask about. File, Restore unsaved edits has the others too. */
  offered: string[];
  hasSettings: boolean;
}

const pathOf = (key: string): string => key.slice(key.indexOf(configFolder));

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

  /** The key that each file was read from. */
  private readonly origins = new Map<string, string>();
  private readonly scope: string;

  constructor(
    private readonly program: Program,
    private readonly identity: Identity,
  ) {
    this.scope = `${prefix}2:${identity.place}:${identity.lesson}:`;
  }

  /** Fills the folder. */
  async load(): Promise<Stored> {
    const keys = Object.keys(this.shared ?? {});
    const under = (start: string): string[] => keys.filter((key) => key.startsWith(start));
    const isPlain = this.identity.lesson === "";
    const inherited = under(prefix + (isPlain ? configFolder : drafts));
    // Those of a handout that has since been replaced can still be restored from the File menu.
    const draftsHere = under(`${prefix}2:${this.identity.place}:`).filter((key) =>
      key.includes(drafts),
    );
    for (const key of [...inherited, prefix + settings, ...draftsHere, ...under(this.scope)])
      this.restore(key, this.shared);

    const left = this.linkToResume();
    const draft = (left === null ? null : this.own?.getItem(`${this.scope}draft`)) ?? "";
    if (left !== null)
      for (const path of [...filesOfTab, draft]) this.restore(this.scope + path, this.own);
    if (keys.some((key) => key.includes(drafts))) this.lockedElsewhere = await locksOfOtherTabs();
    for (const name of this.lockedElsewhere) this.program.write(pathOf(name), "");
    this.own?.removeItem(`${this.scope}draft`);
    return {
      returning: left !== null,
      fragment: (left ?? location.hash).slice(1),
      draft,
      offered: [
        ...under(this.scope + drafts),
        ...(isPlain && !isFramed() ? under(prefix + drafts) : []),
      ].map(pathOf),
      hasSettings: keys.includes(prefix + settings),
    };
  }

  /** Where this tab has left the page, unless the visit asks for something else. */
  private linkToResume(): string | null {
    const left = this.own?.getItem(`${this.scope}address`) ?? null;
    // A frame starts from the link that it was given whenever the page around it is loaded.
    if (isFramed()) return [left, this.identity.givenLink].includes(location.hash) ? left : null;
    const [visit] = performance.getEntriesByType("navigation") as (
      PerformanceNavigationTiming | undefined
    )[];
    // The address may have moved on between the call to reload and the page's end.
    if (visit?.type === "reload") return left;
    return visit?.type !== "navigate" && left === location.hash ? left : null;
  }

  noteAddress(): void {
    this.noteForTab(`${this.scope}address`, location.hash);
  }

  /** Another tab may have taken this one's draft for one left behind. */
  keepDraftsAgain(): void {
    try {
      for (const [key, value] of this.drafts) this.shared?.setItem(key, value);
    } catch {
      // The user is asked before the page closes in any case.
    }
  }

  services(): Services {
    return {
      keep: (path: string) => this.keep(path),
      forget: (path: string) => {
        for (const key of [this.scope + path, this.origins.get(path) ?? this.scope + path]) {
          this.shared?.removeItem(key);
          this.own?.removeItem(key);
        }
        if (this.drafts.delete(this.scope + path)) this.own?.removeItem(`${this.scope}draft`);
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
    const path = pathOf(key);
    this.origins.set(path, key);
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
    const key = (path === settings ? prefix : this.scope) + path;
    const isDraft = this.locks.has(lockOf(path));
    // Some course sites clear the shared storage whenever one of their pages loads.
    if (isDraft || filesOfTab.includes(path)) this.noteForTab(key, value);
    if (isDraft) this.noteForTab(`${this.scope}draft`, path);
    if (!this.shared) throw new Error("This browser lets the page store nothing.");
    try {
      this.shared.setItem(key, value);
    } catch {
      throw new Error("The browser's storage, of about 5 MB, has no room for this.");
    }
    if (isDraft) this.drafts.set(key, value);
  }

  private noteForTab(key: string, value: string): void {
    try {
      this.own?.setItem(key, value);
    } catch {
      // With the old value, a reload would go back in time.
      this.own?.removeItem(key);
      this.own?.removeItem(`${this.scope}address`);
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
