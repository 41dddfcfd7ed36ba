import type { Config } from "../config.ts";
import {
  BLOCKED_COOKIES,
  UNPROTECTED_REFRESH,
  UNREADABLE_PROBE,
  type Warn,
} from "../diagnostics.ts";
import { cancelledError, deniedError } from "../error.ts";
import type { Attempt, Flow } from "../flow.ts";
import type { Nonces } from "../nonces.ts";
import type { Probe, Reading } from "../probe.ts";
import { startProbeLoop } from "../probe-loop.ts";
import { loadHiddenFrame } from "./frame.ts";
import { mayOpenWindow } from "./gesture.ts";
import { createPrompt } from "./prompt.ts";
import { createQuiet } from "./quiet.ts";
import { inOneTab, joinTabs } from "./tabs.ts";
import { createSignInWindow } from "./window.ts";

/** How long a sign-in may go on unseen before the user is asked. */
const SILENT_PERIOD = 1500;

/** Recovers through a hidden frame, a prompt and a window, or another tab's doing so. */
export function createBrowserFlow(
  config: Config,
  probe: Probe,
  nonces: Nonces,
  warn: Warn,
): Flow {
  const { origin, refreshUrl } = config;
  const popup = createSignInWindow(refreshUrl);
  const quiet = createQuiet();
  let current: { signIn(): void; autoOpen(): void } | undefined;
  let lastReading: Reading | undefined;

  function diagnose(): string {
    if (!config.crossOrigin) return UNPROTECTED_REFRESH;
    const cause = lastReading === "unreadable" ? `${UNREADABLE_PROBE} ` : "";
    return `${cause}${BLOCKED_COOKIES} ${UNPROTECTED_REFRESH}`;
  }

  function recover(attempt: Attempt, succeed: () => void): void {
    const scope = new AbortController();
    const { signal } = scope;
    const silence = new AbortController();
    const frame = new AbortController();
    const silenceTimer = setTimeout(endSilence, SILENT_PERIOD);
    const showPrompt = createPrompt(config.prompt, signal, {
      signIn,
      dismiss: () => attempt.fail(cancelledError()),
    });
    const loop = startProbeLoop(probe, nonces, signal, onReading);
    const tellTabs = joinTabs(origin, signal, (message) => {
      if (message === "leaving") loop.setPace("severed");
      loop.now();
    });
    let windowUsed = false;
    let expiryKnown = attempt.trigger === "expiry";

    function finish(keepWindow?: boolean): void {
      if (signal.aborted) return;
      current = undefined;
      clearTimeout(silenceTimer);
      for (const part of [scope, silence, frame]) part.abort();
      if (!keepWindow) popup.close();
    }

    function onReading(reading: Reading): void {
      if (reading === "live") {
        quiet.end();
        tellTabs("recovered");
        finish(config.keepWindowOpen);
        succeed();
      } else if (reading === "denied") {
        attempt.fail(deniedError());
      } else if (reading !== "outage") {
        // IAP's refusals were readable, so this answer is most likely the app's.
        if (lastReading === "expired" && reading === "unreadable") {
          if (navigator.onLine) warn(UNREADABLE_PROBE);
        }
        lastReading = reading;
        expiryKnown = true;
      }
    }

    /** Probes, and tells the developer what to suspect if a finished sign-in left no session. */
    async function expectSession(suspect: () => string): Promise<void> {
      loop.now();
      const reading = await probe.check(probe.tick(), "recovery");
      if (reading === "expired" || reading === "unreadable") warn(suspect());
    }

    function show(status: "needs-user" | "signing-in"): void {
      clearTimeout(silenceTimer);
      silence.abort();
      showPrompt(status);
      attempt.report(status);
    }

    function endSilence(): void {
      const error = quiet.tooSoon();
      if (error) attempt.fail(error);
      else show(popup.isOpen() ? "signing-in" : "needs-user");
    }

    function loadWindow(): boolean {
      if (!popup.load()) return false;
      windowUsed = true;
      frame.abort();
      loop.setPace(config.crossOrigin ? "blind" : "watched");
      popup.watch(signal, {
        onReturn(url) {
          if (url === refreshUrl) expectSession(() => UNPROTECTED_REFRESH);
          else loop.now();
        },
        onClose(severed) {
          loop.setPace(severed ? "severed" : "idle");
          if (config.crossOrigin && !severed) expectSession(diagnose);
          else loop.now();
          show("needs-user");
        },
      });
      return true;
    }

    function bringWindow(): boolean {
      if (!(windowUsed && popup.isOpen()) && !loadWindow()) return false;
      popup.focus();
      attempt.restartTimeout();
      show("signing-in");
      return true;
    }

    function signIn(): void {
      quiet.end();
      if (!bringWindow()) show("needs-user");
    }

    function autoOpen(): boolean {
      const wanted = config.autoOpen && !windowUsed && !quiet.isDeclined();
      return expiryKnown && wanted && mayOpenWindow() && bringWindow();
    }

    function beginUnasked(): void {
      // A window kept from the last sign-in needs no click.
      if (expiryKnown && popup.isOpen() && loadWindow()) {
        attempt.report("signing-in");
      } else if (!config.silent) {
        if (expiryKnown && !quiet.tooSoon()) endSilence();
      } else if (quiet.tooSoon() ? nonces.few() : !nonces.isSpent()) {
        inOneTab(origin, silence.signal, () => {
          nonces.note();
          loadHiddenFrame(refreshUrl, frame.signal, loop.now);
        });
      }
    }

    current = { signIn, autoOpen };
    attempt.signal.addEventListener("abort", () => {
      const error = attempt.signal.reason;
      if (/cancelled|timeout/.test(error.code)) quiet.begin(error);
      finish();
    });
    for (const type of ["focus", "visibilitychange", "online"]) {
      addEventListener(type, () => document.hidden || loop.now(), { signal });
    }
    addEventListener("pagehide", () => windowUsed && tellTabs("leaving"), {
      signal,
    });

    if (attempt.trigger === "user") signIn();
    else if (!autoOpen()) beginUnasked();
  }

  return {
    run: (attempt) => new Promise<void>((resolve) => recover(attempt, resolve)),
    // Each request of a polling app might leave a cookie, so probes, which are paced, go first.
    // But a probe that cannot be read may never say yes, and must not keep requests from a live session.
    isDue: () =>
      !!quiet.tooSoon() &&
      (lastReading === "unreadable" ? nonces.isSpent() : !nonces.few()),
    signIn: () => current?.signIn(),
    noteRequest() {
      if (!(current || quiet.isDeclined()) || !quiet.isUserAsking()) return;
      quiet.end();
      current?.autoOpen();
    },
    diagnose: () => `If signing in did not help: ${diagnose()}`,
    dispose: popup.close,
  };
}
