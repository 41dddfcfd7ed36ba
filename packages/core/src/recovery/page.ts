import type { PromptKind } from "../prompt-texts.ts";
import type { MachineEvent, Surroundings, TabMessage } from "./state.ts";

/** Whether the person is behind a request. `certain`: it is made in their action's handler. */
type Intent = "certain" | "likely" | undefined;

export type Report = (event: MachineEvent) => void;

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
  /** Call as a request is made. `write` names it, if it is one. */
  intentOf(write: string | undefined): Intent;
  /** What the person has done so far, a click on Dismiss included, is behind no later request. */
  forget(): void;
}

/**
 * What the runner needs from a browser. The methods act, and report what happens as events.
 * Those with a `signal` go on until it aborts.
 */
export interface Page {
  popup: SignInWindow;
  gestures: Gestures;
  describe(): NonNullable<Surroundings["page"]>;
  /** Listens to the page and to other tabs. */
  listen(signal: AbortSignal): void;
  tellTabs(message: TabMessage): void;
  takeLock(signal: AbortSignal): void;
  loadFrame(url: string, scripts: boolean, signal: AbortSignal): void;
  /** Shows or changes the prompt, or with `undefined` removes it. A blocked one links to `windowUrl`. */
  setPrompt(kind: PromptKind | undefined, windowUrl: string): void;
}
