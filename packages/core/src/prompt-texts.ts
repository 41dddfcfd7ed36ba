/** What the prompt has to say, by the name of that text. */
export type PromptKind =
  | "message"
  | "signedOut"
  | "signingIn"
  | "denied"
  | "otherAccount"
  | "blocked"
  | "embedded";

/** What the banner has to say about the person's work when it asks for no sign-in. */
export type Notice = "notSent" | "sending";

/** The words of the built-in prompt. They are shown as text, never as markup. */
export interface IapPromptTexts {
  /** Default: "Your session has expired. Sign in to continue." */
  message?: string | undefined;
  /** Shown while the window is open. Default: your `message` if you gave one, else "Continue in the sign-in window." */
  signingIn?: string | undefined;
  /**
   * A second line, shown while a write or a form waits.
   * Default: none if you gave a `message`, else "Your changes will be sent once you have signed in.", and beside
   * the Dismiss button also "If you press Dismiss, they will not be sent."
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
  /**
   * Shown when the person's work could not be sent, until they close it or later work succeeds.
   * Default: none if you gave a `message`, else "Your latest changes may not have been saved. Check them, and save again."
   */
  notSent?: string | undefined;
  /**
   * Shown while their work still waits for its turn, 2 s after the sign-in.
   * Default: none if you gave a `message`, else "Sending your changes. Keep this page open."
   */
  sending?: string | undefined;
}

/** The texts that an app may give. */
export type OwnTexts = IapPromptTexts & IapExtraPromptTexts;

export type Texts = {
  [Name in keyof OwnTexts]-?: NonNullable<OwnTexts[Name]>;
} & {
  /** Follows the default `waiting` where there is a Dismiss button. */
  ifDismissed: string;
};

export function withDefaults(own: OwnTexts): Texts {
  const given = Object.entries(own).filter(([, text]) => text !== undefined);
  // An app's own message may be in another language.
  const english = (text: string): string =>
    own.message === undefined ? text : "";
  return {
    message: "Your session has expired. Sign in to continue.",
    signedOut: own.message ?? "You are signed out. Sign in to continue.",
    signingIn: own.message ?? "Continue in the sign-in window.",
    waiting: english("Your changes will be sent once you have signed in."),
    ifDismissed:
      own.waiting === undefined
        ? english(
            `If you press ${own.dismiss ?? "Dismiss"}, they will not be sent.`,
          )
        : "",
    notSent: english(
      "Your latest changes may not have been saved. Check them, and save again.",
    ),
    sending: english("Sending your changes. Keep this page open."),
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

/** The keys of the `prompt` option that name no text, such as a misspelt one. */
export function unknownTexts(prompt: boolean | OwnTexts | undefined): string[] {
  if (typeof prompt !== "object") return [];
  const defaults = withDefaults({});
  return Object.keys(prompt).filter((name) => !Object.hasOwn(defaults, name));
}
