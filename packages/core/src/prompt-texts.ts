/** What the prompt has to say, by the name of that text. */
export type PromptKind =
  "message" | "signingIn" | "denied" | "otherAccount" | "blocked" | "embedded";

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

export type Texts = Required<IapPromptTexts>;

export function withDefaults(own: IapPromptTexts): Texts {
  const given = Object.entries(own).filter(([, text]) => text !== undefined);
  return {
    message: "Your session has expired. Sign in to continue.",
    signingIn: own.message ?? "Finish signing in in the other window.",
    denied: "That account has no access to this app.",
    otherAccount: "That is not the account you were using.",
    blocked: "Your browser blocked the sign-in window.",
    embedded: "To sign in, open this app in its own tab.",
    signIn: "Sign in",
    switchAccount: "Use another account",
    link: "Open in a new tab",
    dismiss: "Dismiss",
    ...Object.fromEntries(given),
  };
}
