import type {
  MachineEvent,
  Surroundings,
  TabMessage,
} from "../machine/events.ts";
import type { PromptKind } from "../prompt-texts.ts";

export type Report = (event: MachineEvent) => void;

/** The fact that work was not sent. It stands until the person closes the notice or saves again. Siblings of any release read it. */
export interface Loss {
  forget(): void;
  /** Later work has succeeded, at this path. `isPressed`: the app made it in the handler of a click or a command key. */
  noteSaved(path: string, isPressed: boolean): void;
}

/** What a session tells its siblings, of any release, of the requests that wait in it. */
export interface WorkFacts {
  writes: number;
  /** Whether work still waits though the session has been back for a while. */
  isSlow: boolean;
  loss: Loss | undefined;
}

/** What the browser's parts ask of their session, and tell it. */
export interface BrowserOwner {
  report: Report;
  /** Whether writes still wait, or have only just left the line. */
  isSending(): boolean;
  work(): WorkFacts;
  /** Something has changed, in this session or in a sibling. */
  onRedraw(): void;
}

export interface SignInWindow {
  isOpen(): boolean;
  /** Sends the open window to `url`, or opens one. Returns `false` if that was blocked. */
  open(url: string): boolean;
  focus(): void;
  /** Reports the window's pages and its closing, until `signal` aborts. */
  watch(signal: AbortSignal): void;
  close(): void;
}

export interface Gestures {
  /** Whether a window opened now would be allowed, and would not steal someone's keystrokes. */
  mayOpenWindow(): boolean;
  /** Whether this runs in the handler of the person's click, submit or command key. */
  isInHandler(): boolean;
  /** When the person last typed, clicked or dragged, by `performance.now()`. `-Infinity` if they have not. */
  lastInputAt(): number;
  /** Call for each write that the app makes. Returns whether input of the person's may have led to it. */
  noteWrite(): boolean;
  /** Keeps later requests from being put down to the last click or key, which may have been the one on Dismiss. */
  forget(): void;
}

/** What a page remembers for the sessions that it creates later, as when an app starts anew after a sign-out. */
export interface SignOutMemory {
  read(): boolean | undefined;
  write(signedOut: boolean | undefined): void;
}

/**
 * What a recovery needs from a browser. The methods act, and report what happens as events.
 * Those with a `signal` go on until it aborts.
 */
export interface Browser {
  popup: SignInWindow;
  gestures: Gestures;
  signOutMemory: SignOutMemory;
  describe(): Surroundings["browser"];
  /** Listens for the page's coming back and its leaving. */
  listen(signal: AbortSignal): void;
  /** Has the browser ask before the page is left. */
  guardPage(signal: AbortSignal): void;
  isLeaving(): boolean;
  tellTabs(message: TabMessage): void;
  cancelSiblings(): void;
  /** Whether another session of the page still has writes to send, or has only just sent them. */
  isSiblingSending(): boolean;
  /** How many writes wait in the other sessions of the page. */
  siblingWrites(): number;
  /** Those of all the sessions in the page. */
  losses(): Loss[];
  /** Brings the banner up to date with the work of all the sessions in the page. */
  redraw(): void;
  /** Reports `frame-allowed` if no other tab has the lock. */
  takeLock(signal: AbortSignal): void;
  /** Takes the same lock as soon as it is free. */
  holdLock(signal: AbortSignal): void;
  loadFrame(url: string, scripts: boolean, signal: AbortSignal): void;
  /** Shows or changes the prompt, or with `undefined` removes it. A blocked one links to `windowUrl`. `hasWrites`: a write or a form waits. */
  setPrompt(
    kind: PromptKind | undefined,
    windowUrl: string,
    hasWrites: boolean,
  ): void;
}
