/** Why a request was given up. This is the contract: messages may be reworded. */
export type IapSessionErrorCode =
  | "timeout"
  | "cancelled"
  | "denied"
  | "not-replayed"
  | "identity-changed"
  | "too-many-waiting"
  | "no-browser"
  | "refresh-failed";

/**
 * The error with which a session rejects requests. Its message and hint hold no query string, token or body.
 * The messages of `cancelled`, `timeout`, `denied`, `identity-changed` and `not-replayed` are fit to show to people.
 */
export class IapSessionError extends Error {
  override readonly name = "IapSessionError";
  readonly code: IapSessionErrorCode;
  /** For the developer, where the message is for people: the likely cause, or what to change. */
  declare readonly hint?: string;

  constructor(
    code: IapSessionErrorCode,
    message: string,
    // Not `ErrorOptions`, which an app that compiles for ES2020 does not have.
    options?: { cause?: unknown; hint?: string },
  ) {
    super(message, options);
    this.code = code;
    if (options?.hint) this.hint = options.hint;
  }
}

/** Unlike `instanceof`, this also knows errors from another copy of the package. */
export function isIapSessionError(value: unknown): value is IapSessionError {
  return (value as Error | null | undefined)?.name === "IapSessionError";
}

export function cancelledError(): IapSessionError {
  return new IapSessionError(
    "cancelled",
    "Sign-in was cancelled. Try again, and sign in when asked.",
    {
      hint: "The person pressed Dismiss, or the app called cancel() or dispose(). signIn() asks again.",
    },
  );
}

export function signedOutError(): IapSessionError {
  return new IapSessionError("cancelled", "You have signed out.", {
    hint: "Call signIn() when the person asks to sign in.",
  });
}

export function timeoutError(hint: string): IapSessionError {
  return new IapSessionError(
    "timeout",
    "Signing in took too long. Try again.",
    {
      hint,
    },
  );
}

export const DENIED_HINT =
  "IAP denied this account. If it should have access, set probeUrl to a path that it may read and that does not redirect.";

export function deniedError(): IapSessionError {
  return new IapSessionError(
    "denied",
    "This account has no access. Use another, or ask for access.",
    { hint: DENIED_HINT },
  );
}

export function otherAccountError(): IapSessionError {
  return new IapSessionError(
    "identity-changed",
    "Another account has signed in, so the request was not sent. Switch back, or reload the page.",
  );
}

export const UNKNOWN_ACCOUNT_HINT =
  "pinIdentity could not read the account from IAP, so waiting writes were not sent.";

export function unknownAccountError(): IapSessionError {
  return new IapSessionError(
    "identity-changed",
    "We could not read which account is signed in, so the request was not sent. Try again, or reload the page.",
    { hint: UNKNOWN_ACCOUNT_HINT },
  );
}

/** The error for a `cause` that the app's function has thrown. */
export function renewalError(
  option: "token" | "refresh",
  cause: unknown,
): IapSessionError {
  if (isIapSessionError(cause)) return cause;
  const message = `The ${option} function failed. See this error's cause.`;
  return new IapSessionError("refresh-failed", message, { cause });
}
