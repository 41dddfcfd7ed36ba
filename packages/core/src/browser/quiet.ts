import type { IapSessionError } from "../error.ts";
import { currentUserAction } from "./gesture.ts";

const QUIET_PERIOD = 30_000;

/** Remembers that the user did not want to sign in, so that a polling app cannot nag them. */
export interface Quiet {
  /** A recovery was dismissed or timed out. */
  begin(error: IapSessionError): void;
  end(): void;
  /** Whether the user has declined, and not asked since: no window may open by itself. */
  isDeclined(): boolean;
  /** The error to fail with in place of asking again, while it is too soon for that. */
  tooSoon(): IapSessionError | undefined;
  /** Whether the running code handles a user's action other than the dismissal itself. */
  isUserAsking(): boolean;
}

export function createQuiet(): Quiet {
  let declined: { error: IapSessionError; until: number } | undefined;
  let dismissal: Event | undefined;

  const tooSoon = (): IapSessionError | undefined =>
    declined && Date.now() < declined.until ? declined.error : undefined;

  return {
    begin(error) {
      dismissal = currentUserAction();
      if (!tooSoon()) declined = { error, until: Date.now() + QUIET_PERIOD };
    },
    end() {
      declined = undefined;
    },
    isDeclined: () => !!declined,
    tooSoon,
    isUserAsking() {
      const action = currentUserAction();
      return !!action && action !== dismissal;
    },
  };
}
