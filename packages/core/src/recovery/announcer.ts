// Derives the events of `onEvent` from the machine's transitions.
import type { Config } from "../config.ts";
import { callSafely } from "../diagnostics.ts";
import { IapSessionError } from "../error.ts";
import type { MachineEvent, Surroundings, Trigger } from "../machine/events.ts";
import { promptOf } from "../machine/plan.ts";
import { hasWindow, type State } from "../machine/state.ts";
import type { Prober } from "../proxy/prober.ts";
import type { IapSessionEvent } from "../session-event.ts";

type Via = Extract<IapSessionEvent, { type: "recovered" }>["via"];

/**
 * A listener that logs to the app's server makes a request, whose recovery makes the next event, without end.
 * Its request cannot be told from others, since a client may send it later. So a recovery counts as an echo if a
 * request begins it within `ECHO_WITHIN` milliseconds of an event, and only `MOST_ECHOES` in a row are reported.
 */
const ECHO_WITHIN = 5000;
const MOST_ECHOES = 2;

export interface Announcer {
  /** Call with each transition. Its events wait for `flush`, because the listener may call back into the session. */
  observe(
    before: State,
    after: State,
    event: MachineEvent,
    surroundings: Surroundings,
  ): void;
  flush(): void;
  /** The app has answered a request while no recovery was under way. */
  noteSuccess(): void;
}

export function createAnnouncer(
  onEvent: (event: IapSessionEvent) => void,
  { config, prober }: { config: Config; prober: Prober },
): Announcer {
  const pending: IapSessionEvent[] = [];
  /** From `expired` until `recovered`, which may take several recoveries. */
  let expiry: { since: number; asking?: string | undefined } | undefined;
  let trigger: Trigger | undefined;
  let via: Via = "elsewhere";
  let isSigningIn = false;
  let lastEventAt = -Infinity;
  let echoes = 0;

  function begin(
    { endedBySignOut }: State,
    { knowledge, now }: Surroundings,
  ): void {
    const { cause = "check", request } = trigger ?? {};
    expiry = { since: now };
    pending.push({
      type: "expired",
      cause,
      proxy: knowledge.isIap ? "iap" : "unknown",
      ...(request && { request: withoutSecrets(request) }),
      ...(endedBySignOut && { signedOut: true }),
    });
  }

  function end(requests: number): void {
    if (!expiry) return;
    const duration = Math.round(performance.now() - expiry.since);
    pending.push({ type: "recovered", via, duration, requests });
    expiry = undefined;
  }

  function flush(): void {
    if (pending.length) lastEventAt = performance.now();
    while (pending.length)
      callSafely(() => onEvent(pending.shift() as IapSessionEvent));
  }

  return {
    flush,
    observe(before, after, event, surroundings) {
      const { phase, signIn } = after;
      const { requests, writes } = surroundings.waiting;
      if (before.phase.name !== "recovery" && phase !== before.phase) {
        trigger = "trigger" in event ? event.trigger : undefined;
        if (!before.signIn) via = "elsewhere";
        const isEcho =
          trigger?.request && surroundings.now - lastEventAt < ECHO_WITHIN;
        echoes = isEcho ? echoes + 1 : 0;
      }
      // What becomes of a request of the person's is always news.
      if (event.type === "user-acted") echoes = 0;
      const isNews = echoes <= MOST_ECHOES;
      via = surroundings.browser ? nextVia(via, after, event) : "renewal";
      isSigningIn = !!signIn;

      const isRefused = after.refusals !== before.refusals;
      if (!expiry && ((isRefused && isNews) || signIn?.step === "asking"))
        begin(after, surroundings);
      if (!expiry) return;

      if (after.recoveries !== before.recoveries) {
        if (phase.name === "failed") {
          if (isNews)
            pending.push({
              type: "failed",
              error: withoutCause(phase.error),
              requests,
              writes,
            });
          via = config.token ? "renewal" : "elsewhere";
        } else end(requests);
      }
      // The steps of one sign-in count as one prompt. A wrong account makes another.
      const asking = promptOf(after) && (after.wrongAccount ?? "anyone");
      if (expiry && asking && asking !== expiry.asking) {
        const by = signIn && hasWindow(signIn) ? "window" : "banner";
        pending.push({ type: "prompted", by, ...reasonOf(after) });
      }
      if (expiry) expiry.asking = asking;
    },
    async noteSuccess() {
      echoes = 0;
      // During a sign-in, the machine probes for itself.
      if (!expiry || isSigningIn) return;
      const answered = expiry;
      // With cookies, the answer may have come from a public path or a cache.
      const isBack =
        config.token ||
        (await prober.checkQuietly(prober.takeNumber())) === "live";
      if (!isBack || expiry !== answered || isSigningIn) return;
      if (!config.token) via = "elsewhere";
      end(0);
      flush();
    },
  };
}

/** The `via` that `recovered` would report if the next probe found the session: whichever means was last at work. */
function nextVia(via: Via, { signIn }: State, event: MachineEvent): Via {
  if (event.type.startsWith("frame-")) return "frame";
  if (event.type.startsWith("window-")) return "window";
  const cameToNothing =
    (event.type === "probed" && event.finding !== "live") ||
    (event.type === "tab-message" && event.message === "recovered");
  const isIdle =
    signIn?.step === "frame"
      ? signIn.frame !== "loading"
      : signIn?.step === "asking" || signIn?.step === "closed";
  return cameToNothing && isIdle ? "elsewhere" : via;
}

function reasonOf({ wrongAccount }: State) {
  const reason = wrongAccount === "denied" ? "denied" : "identity-changed";
  return wrongAccount && ({ reason } as const);
}

function withoutSecrets({ method, url }: { method: string; url: string }) {
  const { origin, pathname } = new URL(url);
  return { method: method.toUpperCase(), url: origin + pathname };
}

/** What the app's `token` or `refresh` has thrown may quote a token or a body. */
function withoutCause(error: IapSessionError): IapSessionError {
  return "cause" in error
    ? new IapSessionError(error.code, error.message)
    : error;
}
