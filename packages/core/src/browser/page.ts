import type { Config } from "../config.ts";
import type { Page, Report } from "../recovery/page.ts";
import { loadHiddenFrame } from "./frame.ts";
import { currentUserAction, mayOpenWindow } from "./gesture.ts";
import { createPrompt } from "./prompt.ts";
import { joinTabs, takeTabLock } from "./tabs.ts";
import { createSignInWindow } from "./window.ts";

/** Puts the browser's parts together for the runner. */
export function createPage(config: Config, report: Report): Page {
  const { origin } = config;
  const popup = createSignInWindow(report);
  let ignoredAction: Event | undefined;
  let tellTabs: Page["tellTabs"] | undefined;

  return {
    describe: () => ({
      online: navigator.onLine,
      hasWindow: popup.isOpen(),
      mayOpenWindow: mayOpenWindow(),
    }),
    isUserActing() {
      const action = currentUserAction();
      return !!action && action !== ignoredAction;
    },
    ignoreUserAction() {
      ignoredAction = currentUserAction();
    },
    listen(signal) {
      tellTabs = joinTabs(origin, signal, report);
      for (const type of ["focus", "visibilitychange", "online"]) {
        addEventListener(
          type,
          () => document.hidden || report({ type: "page-resumed" }),
          { signal },
        );
      }
      addEventListener("pagehide", () => report({ type: "page-leaving" }), {
        signal,
      });
    },
    tellTabs: (message) => tellTabs?.(message),
    takeLock: (signal) =>
      takeTabLock(origin, signal, () => report({ type: "frame-allowed" })),
    loadFrame: (url, scripts, signal) =>
      loadHiddenFrame(url, scripts, signal, () =>
        report({ type: "frame-loaded" }),
      ),
    openWindow: popup.open,
    focusWindow: popup.focus,
    watchWindow: popup.watch,
    closeWindow: popup.close,
    setPrompt: createPrompt(config.prompt, {
      signIn: () => report({ type: "sign-in" }),
      dismiss: () => report({ type: "cancel" }),
    }),
  };
}
