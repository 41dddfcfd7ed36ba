import { IapSessionError } from "./error.ts";
import type { RecoveryStatus } from "./machine.ts";

/** `expiry`: a request failed. `precaution`: none may be sent unchecked. `user`: `signIn()`. */
export type Trigger = "expiry" | "precaution" | "user";

/** One recovery, as its flow sees it. The methods do nothing once it has ended. */
export interface Attempt {
  trigger: Trigger;
  /** Aborts, with the error as its reason, when the recovery fails. */
  signal: AbortSignal;
  report(status: RecoveryStatus): void;
  restartTimeout(): void;
  fail(error: IapSessionError): void;
}

/** A way to get the session back: the browser's, the app's `refresh`, or a new token. */
export interface Flow {
  /** Resolves when the session is back. Called synchronously, so that a click still counts. */
  run(attempt: Attempt): Promise<unknown>;
  /** Whether `run` should come before the next request is sent. */
  isDue?(): boolean;
  /** The `Authorization` value to send. */
  authorization?(): string | undefined;
  /** `signIn()` was called during a recovery. */
  signIn?(): void;
  /** The app made a request. */
  noteRequest?(): void;
  /** The likely causes, for the message of a timeout. */
  diagnose?(): string;
  dispose?(): void;
}

export const noBrowserFlow: Flow = {
  run: async (attempt) =>
    attempt.fail(
      new IapSessionError(
        "no-browser",
        "The IAP session has expired, and there is no page to sign in from. Set refresh or token.",
      ),
    ),
};
