/** What the prompt has to say. */
export type PromptKind =
  | "expired"
  | "signing-in"
  | "denied"
  | "other-account"
  | "blocked"
  | "embedded";

/** The words of the built-in prompt. They are shown as text, never as markup. */
export interface IapPromptTexts {
  /** Default: "Your session has expired. Sign in to continue." */
  message?: string;
  /** Shown while the window is open. Default: your `message` if you gave one, else "Finish signing in in the other window." */
  signingIn?: string;
  /** Default: "That account has no access to this app." */
  denied?: string;
  /** Shown when `pinIdentity` finds another account. Default: "That is not the account you were using." */
  otherAccount?: string;
  /** Default: "Your browser blocked the sign-in window." */
  blocked?: string;
  /** Shown in a frame on another site, where the browser withholds the cookie. Default: "To sign in, open this app in its own tab." */
  embedded?: string;
  /** Default: "Sign in" */
  signIn?: string;
  /** Replaces `signIn` beside `denied` and `otherAccount`. Default: "Use another account" */
  switchAccount?: string;
  /** The link beside `blocked` and `embedded`. Default: "Open in a new tab" */
  link?: string;
  /** `false` leaves the button out. Default: "Dismiss" */
  dismiss?: string | false;
}

/** The message and the label of the first button. */
export function wordsFor(
  kind: PromptKind,
  texts: IapPromptTexts,
): [message: string, action: string] {
  const messages: Record<PromptKind, string> = {
    expired: texts.message ?? "Your session has expired. Sign in to continue.",
    "signing-in":
      texts.signingIn ??
      texts.message ??
      "Finish signing in in the other window.",
    denied: texts.denied ?? "That account has no access to this app.",
    "other-account":
      texts.otherAccount ?? "That is not the account you were using.",
    blocked: texts.blocked ?? "Your browser blocked the sign-in window.",
    embedded: texts.embedded ?? "To sign in, open this app in its own tab.",
  };
  const action =
    kind === "denied" || kind === "other-account"
      ? (texts.switchAccount ?? "Use another account")
      : (texts.signIn ?? "Sign in");
  return [messages[kind], action];
}
