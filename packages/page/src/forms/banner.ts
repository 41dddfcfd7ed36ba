// What a waiting form does with the built-in banner. An app's own prompt is left alone.
import { findBanner } from "../../../core/src/browser/overlay.ts";

const DEFAULT_LABEL = "Don't send the form";
/** The shortcut of Dismiss, whose place our button takes. */
const SHORTCUT = "Shift+F8";
/** How often to look for the banner. It may belong to another session, whose changes this session does not hear of. */
const INTERVAL = 100;

/** Draws the person's eye and focus to the banner. Not to its button, which someone who types on would press. */
export function pointToBanner(): void {
  const banner = findBanner();
  if (!banner) return;
  banner.tabIndex = -1;
  banner.focus({ preventScroll: true });
  banner.animate?.(
    { boxShadow: "0 0 0 6px var(--iap-prompt-accent,#1a5fd0)", offset: 0.3 },
    800,
  );
}

/**
 * Until `signal` aborts, adds a button that calls `onCancel` to a banner that has no Dismiss, as with `keepWaiting`.
 * Someone who cannot sign in could otherwise not even copy their text out of the frozen form.
 */
export function offerCancel(
  label: string | undefined,
  onCancel: () => void,
  signal: AbortSignal,
): void {
  let button: HTMLElement | undefined;

  function offer(): void {
    const banner = findBanner();
    const [signIn, ...others] = banner?.querySelectorAll("button") ?? [];
    // A banner that only tells of the person's work has no Sign in button.
    const asks = signIn?.getAttribute("aria-keyshortcuts") === "F8";
    if (!asks || others.some((other) => other !== button)) button?.remove();
    else if (!others.length) {
      button ??= createButton(signIn, label);
      button.onclick = onCancel;
      banner?.append(button);
    }
  }

  const timer = setInterval(offer, INTERVAL);
  signal.addEventListener("abort", () => {
    clearInterval(timer);
    button?.remove();
  });
}

/** A copy of the Sign in button, so that it suits the banner of any release. */
function createButton(signIn: HTMLElement, label?: string): HTMLElement {
  const button = signIn.cloneNode(true) as HTMLElement;
  button.firstChild?.replaceWith(label ?? DEFAULT_LABEL);
  button.lang = label ? document.documentElement.lang : "en";
  button.setAttribute("aria-keyshortcuts", SHORTCUT);
  button.querySelector("kbd")?.replaceChildren(SHORTCUT);
  Object.assign(button.style, { background: "none", color: "inherit" });
  return button;
}
