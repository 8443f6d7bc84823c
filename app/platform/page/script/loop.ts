// Gives the program its turns: after an event, when it asks for one, and never while it is idle.
import type { Program } from "./program";

/** The screen in words. */
export interface Reading {
  title: string;
  caption: string;
  tables: string[][][];
  /** Each one's id and what it holds. */
  fields: [string, string][];
  typedIn: string;
  popup: string;
  focused: string;
}

/** What the program says after a turn. */
export interface Turn {
  /** Seconds until the next; null if only an event needs one. */
  wait: number | null;
  typing: boolean;
  /** Whether anything on show can be scrolled. */
  scrolls: boolean;
  /** Under the field being typed in, in the canvas's pixels. */
  caret: [number, number];
  explanation: string | null;
  message: string;
  /** Null while the screen is still changing. */
  reading: Reading | null;
  /** Null where the address stays. */
  link: string | null;
}

const frameSeconds = 1 / 50;
/** In milliseconds. */
const typingPause = 250;

export class Loop {
  /** Set while there is nothing to draw with. */
  paused = false;
  private frame = 0;
  private timer = 0;
  private working = false;
  private typedAt = -Infinity;
  private broken = false;
  private readonly watchers: ((turn: Turn) => void)[] = [];

  constructor(
    private readonly program: Program,
    private readonly crash: (error: unknown) => void,
  ) {}

  watch(watcher: (turn: Turn) => void): void {
    this.watchers.push(watcher);
  }

  /** Sends an event and asks for a turn. */
  send(event: string, ...given: unknown[]): unknown {
    if (event === "type") this.typedAt = performance.now();
    this.request();
    return this.ask(event, ...given);
  }

  ask(event: string, ...given: unknown[]): unknown {
    if (this.broken) return null;
    try {
      return this.program.send(event, ...given);
    } catch (error) {
      this.broken = true;
      this.crash(error);
      return null;
    }
  }

  request(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.turn();
      // A timer set here fires once the frame is on show, so that work is announced before it starts.
      if (!this.working) setTimeout(() => this.work());
      this.working = true;
    });
  }

  /** Call while handling the user's event, for what browsers allow only then. */
  turn(): void {
    clearTimeout(this.timer);
    const turn = this.paused ? null : (this.ask("turn") as Turn | null);
    if (!turn) return;
    for (const watcher of this.watchers) watcher(turn);
    if (turn.wait === null) return;
    if (turn.wait < frameSeconds) this.request();
    else
      this.timer = window.setTimeout(() => this.request(), 1000 * (turn.wait - frameSeconds / 2));
  }

  private work(): void {
    // Work blocks the page, so it waits for a pause in the typing.
    const wait = this.typedAt + typingPause - performance.now();
    if (wait > 0) {
      setTimeout(() => this.work(), wait);
      return;
    }
    this.working = false;
    if (this.ask("work") === true) this.request();
  }
}
