import { abortable } from "./abortable.ts";
import type { Config } from "./config.ts";
import type {
  IapAnswer,
  IapExchange,
  IapRequest,
  IapStamp,
} from "./contract.ts";
import {
  UNPROTECTED_PROBE,
  UNREADABLE_PROBE,
  type Warn,
} from "./diagnostics.ts";
import { deniedError, IapSessionError } from "./error.ts";
import type { Flow } from "./flow.ts";
import type { IdentityPin } from "./identity.ts";
import type { Nonces } from "./nonces.ts";
import { resolveOwnUrl } from "./own-url.ts";
import type { Probe } from "./probe.ts";
import { PROBE_MARK } from "./probe-request.ts";
import type { Recovery } from "./recovery.ts";
import {
  AJAX_HEADER,
  canReplay,
  classify,
  isRead,
  type Verdict,
} from "./verdict.ts";

export interface SessionParts {
  config: Config;
  flow: Flow;
  recovery: Recovery;
  probe: Probe;
  nonces: Nonces;
  pin: IdentityPin | undefined;
  warn: Warn;
  disposed: AbortSignal;
}

type Outcome = Parameters<IapExchange["judge"]>[0];

/** How a request met the expired session. */
interface Expiry {
  outcome: Outcome;
  mayHaveRun: boolean;
}

/** Makes `session.track()`, which decides what becomes of each request. */
export function createTracker({
  config,
  flow,
  recovery,
  probe,
  nonces,
  pin,
  warn,
  disposed,
}: SessionParts): (request: IapRequest) => IapExchange | undefined {
  const plainStamp: IapStamp = {
    headers: config.ajaxHeader ? [AJAX_HEADER] : [],
    credentials: config.crossOrigin && !config.token ? "include" : undefined,
  };
  // Refusals of replays. An adapter stacked on another sees the same one, and must leave it be.
  const finalAnswers = new WeakSet<Outcome>();
  let proxyMarksItsAnswers = false;
  /** The URL that an adapter is handing to its transport at this very moment. */
  let sending: string | undefined;

  function verdictOn(outcome: Outcome): Verdict {
    if ("error" in outcome) return "network-error";
    const verdict = classify(outcome, config);
    const elsewhere =
      verdict !== "app" &&
      outcome.redirected &&
      !resolveOwnUrl(outcome.url ?? "", config.origin);
    return elsewhere ? "app" : verdict;
  }

  function createExchange(request: IapRequest, url: string): IapExchange {
    const ticket = { order: probe.tick(), signal: request.signal };
    let generation = 0;
    let sentAt = 0;
    let expiry: Expiry | undefined;
    let replayed = false;

    /** Whether an answer that proves nothing by itself came from an expired session. */
    async function investigate(verdict: Verdict): Promise<boolean> {
      const unauthorized = verdict === "unauthorized";
      const markerVisible = unauthorized && !config.crossOrigin;
      // A probe would now describe another session than the one this request met.
      if (recovery.hasMovedOn(generation)) {
        return !(markerVisible && proxyMarksItsAnswers);
      }
      const reading = await abortable(
        markerVisible
          ? probe.checkUnauthorized(sentAt)
          : probe.check(sentAt, "doubt"),
        request.signal,
      );
      if (recovery.hasMovedOn(generation)) return investigate(verdict);
      if (reading === "denied") warn(deniedError().message);
      if (reading !== "unreadable") return reading === "expired";
      // Had IAP written this readable 401, its answer to the probe would be readable too.
      if (unauthorized) warn(UNREADABLE_PROBE);
      return !unauthorized;
    }

    async function judgeFailure(
      outcome: Outcome,
      verdict: Verdict,
    ): Promise<boolean> {
      if (verdict === "expired") proxyMarksItsAnswers = true;
      else if (!(await investigate(verdict))) return false;
      if (disposed.aborted) return false;

      const refused = verdict === "expired" || verdict === "unauthorized";
      if (!refused && !recovery.hasMovedOn(generation)) nonces.note();
      // After a followed redirect the 401 is for the second request, and the first has run.
      const mayHaveRun = !refused || !!(outcome as IapAnswer).redirected;
      expiry = { outcome, mayHaveRun };
      return true;
    }

    async function holdForReplay({
      outcome,
      mayHaveRun,
    }: Expiry): Promise<void> {
      replayed = true;
      await afterWait(recovery.recover(ticket, generation));
      const refuse = (reason: string): never => {
        throw new IapSessionError(
          "not-replayed",
          `The session is back, but the request was not sent again: ${reason}`,
          "error" in outcome ? { cause: outcome.error } : undefined,
        );
      };
      if (mayHaveRun && !canReplay(request, url, config)) {
        refuse(
          "it may have run already. Check before you repeat it, or allow this with canReplay or an Idempotency-Key.",
        );
      }
      if (request.oneShot) {
        refuse("its body can be read only once. Send it anew.");
      }
    }

    async function afterWait(wait: Promise<void>): Promise<void> {
      await wait;
      if (request.signal?.aborted) throw request.signal.reason;
      if (!isRead(request)) pin?.guardWrite();
    }

    return {
      url,

      hold() {
        if (expiry && !replayed) return holdForReplay(expiry);
        const wait = recovery.hold(ticket);
        return wait && afterWait(wait);
      },

      stamp() {
        generation = recovery.generation();
        sentAt = probe.tick();
        const bearer = flow.authorization?.();
        if (!bearer) return plainStamp;
        const name = request.headers.has("authorization")
          ? "Proxy-Authorization"
          : "Authorization";
        return { headers: [...plainStamp.headers, [name, bearer]] };
      },

      send(transmit) {
        const outer = sending;
        sending = url;
        try {
          return transmit();
        } finally {
          sending = outer;
        }
      },

      judge(outcome) {
        if (disposed.aborted) return false;
        const verdict = verdictOn(outcome);
        if (verdict === "app") {
          const { status } = outcome as IapAnswer;
          if (status >= 200 && status < 300) recovery.noteAnswer(generation);
          return false;
        }
        if (verdict === "denied" || verdict === "outage") return false;
        if (!expiry && !finalAnswers.has(outcome)) {
          return judgeFailure(outcome, verdict);
        }
        finalAnswers.add(outcome);
        if (verdict === "expired" && !config.refresh && !config.token) {
          warn(`IAP refused a replayed request. ${UNPROTECTED_PROBE}`);
        }
        return false;
      },
    };
  }

  return (request) => {
    if (disposed.aborted || request.credentials === "omit") return undefined;
    const url = resolveOwnUrl(request.url, config.origin);
    if (url === undefined || url.endsWith(PROBE_MARK)) return undefined;
    // The adapter above this one follows the request already, outside its client's timeout.
    if (sending && pathOf(sending) === pathOf(url)) return undefined;
    return createExchange(request, url);
  };
}

/** Without the query, which axios adds after its adapter has described the request. */
function pathOf(url: string): string {
  return new URL(url).pathname;
}
