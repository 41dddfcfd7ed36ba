import { UNPROTECTED_PROBE } from "../diagnostics.ts";
import { IapSessionError } from "../error.ts";
import { AJAX_HEADER } from "../proxy/iap.ts";
import { type IapAnswer, type Verdict, verdictOn } from "../proxy/verdict.ts";
import type { IapExchange, IapRequest, IapStamp } from "./contract.ts";
import { metExpiry, type Sent } from "./expiry.ts";
import { resolveOwnUrl } from "./own-url.ts";
import type { SessionParts } from "./parts.ts";
import { canReplay, isRead } from "./replay.ts";

type Outcome = Parameters<IapExchange["judge"]>[0];

/** How a request met the expired session. */
interface Expiry {
  outcome: Outcome;
  mayHaveRun: boolean;
}

/** Refusals of replays. An adapter stacked on another sees the same one, and must leave it be. */
const finalAnswers = new WeakSet<Outcome>();

/** Follows one request from its first send to its answer, through one replay at most. */
export function createExchange(
  parts: SessionParts,
  request: IapRequest,
  url: string,
  send: IapExchange["send"],
): IapExchange {
  const {
    config,
    gate,
    prober,
    knowledge,
    nonces,
    bearer,
    pin,
    warn,
    disposed,
  } = parts;
  const ticket = gate.takeTicket(request.signal);
  let sent: Sent = { generation: 0, mark: 0 };
  let expiry: Expiry | undefined;
  let replayed = false;

  function hold(): Promise<void> | undefined {
    if (expiry && !replayed) return holdForReplay(expiry);
    const wait = gate.hold(ticket);
    return wait && afterWait(wait);
  }

  async function holdForReplay({ outcome, mayHaveRun }: Expiry): Promise<void> {
    replayed = true;
    await afterWait(gate.recover(ticket, sent.generation));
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

  function stamp(): IapStamp {
    sent = { generation: gate.generation(), mark: prober.mark() };
    const headers = config.ajaxHeader ? [AJAX_HEADER] : [];
    const authorization = bearer?.authorization();
    if (!authorization) {
      return {
        headers,
        credentials: config.crossOrigin ? "include" : undefined,
      };
    }
    const name = request.headers.has("authorization")
      ? "Proxy-Authorization"
      : "Authorization";
    return { headers: [...headers, [name, authorization]] };
  }

  function read(outcome: Outcome): Verdict {
    if ("error" in outcome) return "network-error";
    const verdict = verdictOn(outcome, config);
    const elsewhere =
      verdict !== "app" &&
      outcome.redirected &&
      !resolveOwnUrl(outcome.url ?? "", config.origin);
    return elsewhere ? "app" : verdict;
  }

  function judge(outcome: Outcome): boolean | Promise<boolean> {
    if (disposed.aborted) return false;
    const verdict = read(outcome);
    if (verdict === "app") {
      const { status } = outcome as IapAnswer;
      if (status >= 200 && status < 300) gate.noteAnswer(sent.generation);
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
  }

  async function judgeFailure(
    outcome: Outcome,
    verdict: Verdict,
  ): Promise<boolean> {
    if (verdict === "expired") knowledge.marksAnswers = true;
    else if (!(await metExpiry(parts, verdict, sent, request.signal)))
      return false;
    if (disposed.aborted) return false;

    const refused = verdict === "expired" || verdict === "unauthorized";
    if (!refused && !gate.hasMovedOn(sent.generation)) nonces.note();
    // After a followed redirect the 401 is for the second request, and the first has run.
    const mayHaveRun = !refused || !!(outcome as IapAnswer).redirected;
    expiry = { outcome, mayHaveRun };
    return true;
  }

  return { url, hold, stamp, send, judge };
}
