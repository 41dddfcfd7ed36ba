import type { PromptKind } from "../prompt-texts.ts";
import type { MachineEvent, Surroundings, TabMessage } from "./state.ts";

export type Report = (event: MachineEvent) => void;

/**
 * What the runner needs from a browser. The methods act, and report what happens as events.
 * Those with a `signal` go on until it aborts.
 */
export interface Page {
  describe(): NonNullable<Surroundings["page"]>;
  /** Whether the running code answers something that the person did. */
  isUserActing(): boolean;
  /** What the person is doing now is a refusal to sign in, and no request for it. */
  ignoreUserAction(): void;
  /** Listens to the page and to other tabs. */
  listen(signal: AbortSignal): void;
  tellTabs(message: TabMessage): void;
  takeLock(signal: AbortSignal): void;
  loadFrame(url: string, scripts: boolean, signal: AbortSignal): void;
  /** Sends the open window to `url`, or opens one. Returns `false` if that was blocked. */
  openWindow(url: string): boolean;
  focusWindow(): void;
  watchWindow(signal: AbortSignal): void;
  closeWindow(): void;
  /** Shows or changes the prompt, or with `undefined` removes it. */
  setPrompt(kind: PromptKind | undefined): void;
}
