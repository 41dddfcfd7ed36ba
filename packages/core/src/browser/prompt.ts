import {
  type Notice,
  type OwnTexts,
  type PromptKind,
  type Texts,
  withDefaults,
} from "../prompt-texts.ts";
import { createStyled, mountBanner } from "./overlay.ts";

export interface PromptActions {
  signIn(): void;
  dismiss(): void;
  /** The person has read that work was not sent. */
  close(): void;
}

interface Details {
  /** Whether a write or a form waits. */
  hasWrites?: boolean;
  /** Whether work has been lost. */
  hasLoss?: boolean;
  mayDismiss?: boolean;
}

/** `link` is where the link beside `blocked` and `embedded` leads. */
type ShowPrompt = (
  kind: PromptKind | Notice | undefined,
  link?: string,
  details?: Details,
) => void;

// System colours follow the page's color-scheme and forced-colours mode.
const BANNER =
  "display:flex;flex-wrap:wrap;align-items:center;gap:8px;padding:10px 12px;border:1px solid #8888;border-radius:12px;background:var(--iap-prompt-background,Canvas);color:var(--iap-prompt-color,CanvasText);box-shadow:0 6px 24px #0004;font:15px/1.4 system-ui,sans-serif;overflow-wrap:anywhere";
const CONTROL =
  "flex:auto;display:flex;align-items:center;justify-content:center;gap:8px;padding:11px 14px;border:1px solid #8888;border-radius:8px;background:none;color:inherit;font:inherit;text-decoration:none;cursor:pointer";
const PRIMARY =
  ";background:var(--iap-prompt-accent,#1a5fd0);color:var(--iap-prompt-accent-color,#fff)";
const KEY =
  "flex:none;padding:0 5px;border:1px solid;border-bottom-width:2px;border-radius:4px;font:11px/16px system-ui,sans-serif";

/**
 * Returns the function that shows or changes the banner, or with `undefined` removes it.
 * Calling it again with the same content does nothing. The banner names `host`, if there is one.
 */
export function createPrompt(
  option: boolean | OwnTexts,
  actions: PromptActions,
  host?: string,
): ShowPrompt {
  if (!option) return () => {};
  const texts = withDefaults(option === true ? {} : option);
  let banner: ReturnType<typeof createBanner> | undefined;

  return (kind, link, details = {}) => {
    if (kind) {
      banner ??= createBanner(texts, actions, host);
      banner.show(kind, link, details);
    } else {
      banner?.remove();
      banner = undefined;
    }
  };
}

function createBanner(texts: Texts, actions: PromptActions, host?: string) {
  const banner = createStyled("section", BANNER);
  // The message sets the direction. The host, being in a <bdi>, does not count.
  banner.dir = "auto";
  const alert = createStyled("p", "margin:0");
  alert.setAttribute("role", "alert");
  const words = document.createTextNode("");
  const site = createStyled("bdi", "display:table;font-weight:600");
  site.append(`${host} `);
  alert.append(host ? site : "", words);
  const lossLine = createLine("font-weight:600");
  const waitingLine = createLine("font-size:13px");
  const lines = createStyled("div", "flex:99 auto;margin:0 6px");
  lines.append(alert, lossLine.element, waitingLine.element);

  // Function keys type nothing, and are the same on every keyboard layout.
  const signIn = createControl("button", texts.signIn, "F8");
  signIn.style.cssText += PRIMARY;
  signIn.onclick = actions.signIn;
  banner.append(lines);

  const anchor = createControl("a", texts.link, "F2");
  anchor.target = "_blank";

  const dismiss = createControl("button", texts.dismiss || "OK", "Shift+F8");

  return {
    remove: mountBanner(banner),
    show(
      kind: PromptKind | Notice,
      link: string | undefined,
      { hasWrites, hasLoss, mayDismiss = true }: Details,
    ): void {
      const message = texts[kind];
      const wrongAccount = kind === "denied" || kind === "otherAccount";
      const action = wrongAccount ? texts.switchAccount : texts.signIn;
      // Setting the same text again would have a screen reader repeat it.
      if (words.data !== message) {
        words.data = message;
        banner.lang = languageOf(message);
        banner.setAttribute("aria-label", alert.textContent);
      }
      const asks = kind !== "notSent" && kind !== "sending";
      const hasDismiss = asks
        ? texts.dismiss !== false && mayDismiss
        : kind === "notSent";
      lossLine.show(asks && hasLoss ? texts.notSent : "");
      if (asks && hasWrites)
        waitingLine.show(texts.waiting, hasDismiss ? texts.ifDismissed : "");
      else waitingLine.show("");
      if (!asks) signIn.remove();
      else if (!signIn.parentNode) lines.after(signIn);
      dismiss.onclick = asks ? actions.dismiss : actions.close;
      if (!hasDismiss) dismiss.remove();
      else if (!dismiss.parentNode) banner.append(dismiss);
      const label = signIn.firstChild as Text;
      if (label.data !== action) {
        label.data = action;
        signIn.lang = languageOf(action);
      }
      if (link && (kind === "blocked" || kind === "embedded")) {
        if (anchor.getAttribute("href") !== link) anchor.href = link;
        if (!anchor.parentNode) signIn.after(anchor);
      } else {
        anchor.remove();
      }
    },
  };
}

/** A further line of text, which a screen reader reads when it changes. */
function createLine(style: string) {
  const element = createStyled("div", style);
  element.setAttribute("aria-live", "polite");
  return {
    element,
    show(text: string, sequel = ""): void {
      const whole = `${text} ${sequel}`.trim();
      if (element.textContent === whole) return;
      element.textContent = whole;
      element.lang = languageOf(text);
    },
  };
}

function createControl<Tag extends "a" | "button">(
  tag: Tag,
  label: string,
  shortcut: string,
): HTMLElementTagNameMap[Tag] {
  const control = createStyled(tag, CONTROL);
  control.setAttribute("aria-keyshortcuts", shortcut);
  control.append(label);
  control.lang = languageOf(label);
  // A touch screen rarely has the key.
  if (!window.matchMedia?.("(pointer:coarse)").matches) {
    const hint = createStyled("kbd", KEY);
    hint.setAttribute("aria-hidden", "true");
    hint.append(shortcut);
    control.append(hint);
  }
  return control;
}

/** The defaults are English, and the app's own texts are in the language of its page. */
function languageOf(text: string): string {
  return Object.values(withDefaults({})).includes(text)
    ? "en"
    : document.documentElement.lang;
}
