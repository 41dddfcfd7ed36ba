import type { Config } from "../config.ts";
import { type PromptKind, withDefaults } from "../prompt-texts.ts";
import { CACHE_BUSTER } from "../proxy/urls.ts";
import type { Browser, BrowserOwner } from "../recovery/browser-contract.ts";
import type { Rules } from "../recovery/rules.ts";
import { loadHiddenFrame } from "./frame.ts";
import { watchGestures } from "./gesture.ts";
import { isInPageHide } from "./page-hide.ts";
import { createPrompt } from "./prompt.ts";
import { readableDocument } from "./reach.ts";
import { joinSiblings, type Siblings } from "./siblings.ts";
import { signOutMemoryOf } from "./sign-out-memory.ts";
import { holdTabLock, joinTabs, takeTabLock } from "./tabs.ts";
import { createSignInWindow } from "./window.ts";

interface BrowserParts {
  config: Config;
  rules: Rules;
  disposed: AbortSignal;
}

/** Puts the browser's parts together for the runner. */
export function createBrowser(
  { config, rules, disposed }: BrowserParts,
  { report, isSending, work, onRedraw }: BrowserOwner,
): Browser {
  const { origin } = config;
  const popup = createSignInWindow(report);
  const gestures = watchGestures(disposed, () =>
    report({ type: "user-acted" }),
  );
  const texts = withDefaults(
    typeof config.prompt === "object" ? config.prompt : {},
  );
  const showPrompt = createPrompt(
    config.prompt,
    {
      signIn: () => report({ type: "sign-in" }),
      dismiss: () => report({ type: "cancel" }),
      close() {
        for (const loss of siblings.losses()) loss.forget();
      },
    },
    config.crossOrigin ? new URL(origin).host : undefined,
  );
  let prompt: { kind?: PromptKind; link?: string; hasWrites?: boolean } = {};
  let left = false;
  const siblings: Siblings = joinSiblings(
    origin,
    {
      document,
      wish: () => (config.prompt && !left ? prompt.kind : undefined),
      hasWrites: () => !!prompt.hasWrites,
      isSending,
      work,
      canShow: (notice) =>
        !!config.prompt &&
        !config.refresh &&
        !disposed.aborted &&
        !!texts[notice],
      hear: (message) => report({ type: "tab-message", message }),
      draw(shown) {
        onRedraw();
        showPrompt(shown ? prompt.kind : siblings.notice(), prompt.link, {
          hasWrites: siblings.haveWrites(),
          hasLoss: siblings.losses().length > 0,
          mayDismiss: !rules.keepsWaiting(),
        });
      },
      cancel: () => report({ type: "sibling-cancelled" }),
    },
    disposed,
  );

  const tellTabs = joinTabs(origin, disposed, report) ?? siblings.tellOthers;
  // This page is the end of a sign-in that another tab began. That tab may have lost its handle on our window, so we tell it.
  if (location.search.includes(CACHE_BUSTER)) tellTabs("recovered");

  function onTransition({ type }: Event): void {
    left = type === "pagehide";
    report({ type: left ? "page-leaving" : "look-again" });
    siblings.redraw();
  }

  return {
    popup,
    gestures,
    signOutMemory: signOutMemoryOf(origin),
    describe: () => ({
      embedded: !readableDocument(window.top),
      windowIsOpen: popup.isOpen(),
      mayOpenWindow: gestures.mayOpenWindow(),
    }),
    listen(signal) {
      for (const type of ["focus", "visibilitychange", "online"]) {
        addEventListener(
          type,
          () => document.hidden || report({ type: "look-again" }),
          { signal },
        );
      }
      addEventListener("pagehide", onTransition, { signal });
      addEventListener("pageshow", onTransition, { signal });
      signal.addEventListener("abort", () => {
        left = false;
      });
    },
    // From the prototype, because `@iap-session/page` disables the event's own method when it sends a form.
    guardPage: (signal) =>
      addEventListener(
        "beforeunload",
        (event) => Event.prototype.preventDefault.call(event),
        { capture: true, signal },
      ),
    // The app's own `pagehide` listener may run before ours has set `left`.
    isLeaving: () => left || isInPageHide(),
    tellTabs,
    cancelSiblings: siblings.cancelOthers,
    isSiblingSending: siblings.isOtherSending,
    siblingWrites: siblings.otherWrites,
    losses: siblings.losses,
    redraw: siblings.redraw,
    takeLock: (signal) =>
      takeTabLock(origin, signal, () => report({ type: "frame-allowed" })),
    holdLock: (signal) => holdTabLock(origin, signal),
    loadFrame: (url, scripts, signal) =>
      loadHiddenFrame(url, scripts, signal, (ownOrigin) =>
        // Another origin's page is most likely the browser's notice that it refuses to be framed.
        report({ type: "frame-loaded", busy: ownOrigin && scripts }),
      ),
    setPrompt(kind, windowUrl, hasWrites) {
      const link = kind === "embedded" ? location.href : windowUrl;
      prompt = { kind, link, hasWrites };
      siblings.redraw();
    },
  };
}
