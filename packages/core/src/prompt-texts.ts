/** What the prompt has to say, by the name of that text. */
export type PromptKind =
  | "message"
  | "signedOut"
  | "signingIn"
  | "denied"
  | "otherAccount"
  | "blocked"
  | "embedded";

/** The words of the built-in prompt. They are shown as text, never as markup. */
export interface IapPromptTexts {
  /** Default: "Your session has expired. Sign in to continue." */
  message?: string | undefined;
  /** Shown while the window is open. Default: your `message` if you gave one, else "Continue in the sign-in window." */
  signingIn?: string | undefined;
  /**
   * A second line, shown while a write or a form waits.
   * Default: none if you gave a `message`, else "Your changes will be sent once you have signed in."
   */
  waiting?: string | undefined;
  /** Default: "That account has no access to this app." */
  denied?: string | undefined;
  /** Shown when `pinIdentity` finds another account. Default: "That is not the account you were using. To go on as that account, reload the page." */
  otherAccount?: string | undefined;
  /** Default: "Your browser blocked the sign-in window." */
  blocked?: string | undefined;
  /** Shown in a frame on another site, where the browser withholds the cookie. Default: "To sign in, open this app in its own tab." */
  embedded?: string | undefined;
  /** Default: "Sign in" */
  signIn?: string | undefined;
  /** Replaces `signIn` beside `denied` and `otherAccount`. Default: "Use another account" */
  switchAccount?: string | undefined;
  /** The link beside `blocked` and `embedded`. Default: "Open in a new tab" */
  link?: string | undefined;
  /** `false` leaves the button out, as `keepWaiting` does. Default: "Dismiss" */
  dismiss?: string | false | undefined;
}

/**
 * More words of the built-in prompt, which also go into `prompt`. An app that gives its own `message` gets no English for them.
 * Members may be added here, and not to `IapPromptTexts`, so that a translation typed `Required<IapPromptTexts>` stays complete.
 */
export interface IapExtraPromptTexts {
  /** Replaces `message` after a sign-out. Default: your `message` if you gave one, else "You are signed out. Sign in to continue." */
  signedOut?: string | undefined;
}

/** The texts that an app may give. */
export type OwnTexts = IapPromptTexts & IapExtraPromptTexts;

export type Texts = {
  [Name in keyof OwnTexts]-?: NonNullable<OwnTexts[Name]>;
};

export function withDefaults(own: OwnTexts): Texts {
  const given = Object.entries(own).filter(([, text]) => text !== undefined);
  return {
    message: "Your session has expired. Sign in to continue.",
    signedOut: own.message ?? "You are signed out. Sign in to continue.",
    signingIn: own.message ?? "Continue in the sign-in window.",
    // An app's own message may be in another language.
    waiting:
      own.message === undefined
        ? "Your changes will be sent once you have signed in."
        : "",
    denied: "That account has no access to this app.",
    otherAccount:
      "That is not the account you were using. To go on as that account, reload the page.",
    blocked: "Your browser blocked the sign-in window.",
    embedded: "To sign in, open this app in its own tab.",
    signIn: "Sign in",
    switchAccount: "Use another account",
    link: "Open in a new tab",
    dismiss: "Dismiss",
    ...Object.fromEntries(given),
  };
}
