// One request, from its first send to its answer, with its replay after an expiry. docs/architecture.md draws its path.
import { signsInThroughPage } from "../config.ts";
import {
  FAILED_WRITE,
  REFUSED_AUTHORIZATION,
  REFUSED_REPLAY,
} from "../diagnostics.ts";
import { isIapSessionError } from "../error.ts";
import { AJAX_HEADER } from "../proxy/iap.ts";
import type { Nonces } from "../proxy/nonces.ts";
import { ownUrl } from "../proxy/urls.ts";
import { type IapAnswer, isMarked, type Verdict } from "../proxy/verdict.ts";
import { isRead } from "../recovery/rules.ts";
import { abortable } from "./abortable.ts";
import type { IapExchange, IapRequest, IapStamp } from "./contract.ts";
import { ensure } from "./ensure.ts";
import { type ExpiryParts, type Sent, sessionMet } from "./expiry.ts";
import type { Call, Places } from "./places.ts";
import {
  causeOf,
  type Expiry,
  isRepeatable,
  isSuccess,
  isSurelyRefused,
  type Outcome,
  type ReplayParts,
  replayEndedOnSignInPage,
  throwUnlessReplayable,
} from "./replay.ts";
import type { Stamper } from "./stamp.ts";

export interface ExchangeParts extends ExpiryParts, ReplayParts {
  disposed: AbortSignal;
  nonces: Nonces;
  stamper: Stamper;
  places: Places;
  /** Set if a sign-in has started the app a second time, in the sign-in window. Requests sit it out. */
  secondAppPause: Promise<void> | undefined;
}

/**
 * Where a request stands: `first-send`, then `refused` if that met the expired session, and then `replay`.
 * A client's own retries, and a read's second try without our header, stay within their step.
 */
type Step = Sent & {
  /** Whether the latest send had our header. `dropped`: the header may have caused a network error, so later sends omit it. */
  header: "on" | "off" | "dropped";
} & ({ name: "first-send" | "replay" } | { name: "refused"; expiry: Expiry });

/** Refusals of replays. An adapter above this one sees the same answer, and must not replay the request again. */
const finalAnswers = new WeakSet<Outcome>();

export function createExchange(
  parts: ExchangeParts,
  request: IapRequest,
  url: string,
): IapExchange {
  const { config, gate, prober, stamper, nested, warn, disposed } = parts;
  const { method, signal, keepalive, form } = request;
  const isWrite = !isRead(method);
  const ticket = gate.takeTicket({
    request: { method, url },
    signal,
    isWrite,
    keepalive,
    form,
    autoOpen: true,
  });
  const call: Call = { request, ticket };
  /** Whether the replay was sent with no check that its own backend has a session. */
  let isReplayUnchecked = false;
  let step: Step = {
    name: "first-send",
    header: "off",
    counts: gate.counts(),
    probeNumber: 0,
  };

  // 1. Before each send.

  function hold(): Promise<void> | undefined {
    endSend();
    if (step.name === "refused") return holdForReplay(step.expiry);
    parts.places.give(call);
    const { secondAppPause } = parts;
    return secondAppPause
      ? abortable(secondAppPause, signal).then(holdAtGate)
      : holdAtGate();
  }

  function holdAtGate(): Promise<void> | undefined {
    return gate.hold(ticket)?.then(() => gate.confirm(ticket));
  }

  async function holdForReplay(expiry: Expiry): Promise<void> {
    step = { ...step, name: "replay" };
    parts.places.noteRefused(call);
    const mayHaveRun = isWrite && !isSurelyRefused(prober, expiry);
    const isSafe = !mayHaveRun || isRepeatable(parts, request, url);
    ticket.isDoomed = !isSafe || !!request.oneShot;
    if (isWrite && isSafe) parts.overwrites.forget(ticket);
    if (!gate.hasRecoverySince(step.counts)) nested.tellBeneath();
    try {
      await gate.recover(ticket, step.counts, {
        cause: causeOf(expiry),
        doubtful: expiry.verdict === "expired" && hasOwnAuthorization(),
      });
    } catch (error) {
      // This write is not sent again after all, but its first send may have run, so no older write to its path may follow.
      if (mayHaveRun && isSafe) parts.overwrites.noteSent(url, ticket);
      throw error;
    }
    gate.confirm(ticket);
    throwUnlessReplayable(parts, request, url, ticket, expiry);
  }

  /** IAP may take the app's token for one of its own, and refuse it though the cookie is good. */
  function hasOwnAuthorization(): boolean {
    return signsInThroughPage(config) && request.headers.has("authorization");
  }

  // 2. At each send.

  function stamp(): IapStamp {
    step.counts = gate.counts();
    step.probeNumber = prober.takeNumber();
    if (step.header !== "dropped")
      step.header = stamper.wantsHeader(request, url, isWrite) ? "on" : "off";
    if (step.name === "replay")
      isReplayUnchecked = prober.usesRefusedPaths && !prober.isSeparate(url);
    if (isWrite) parts.overwrites.noteSent(url, ticket);
    if (ticket.hasWaited) {
      gate.line.noteSent(ticket);
      parts.places.noteSent(call);
    }
    return stamper.stampFor(request, step.header === "on");
  }

  /**
   * The latest send has come to an end, so later requests need not wait for it. Pass `appAnswer` if the app's server
   * wrote the answer: after its 401, the app gets time to renew its own login.
   */
  function endSend(appAnswer?: Outcome): false {
    if (ticket.hasWaited) {
      parts.places.noteEnded(call, (appAnswer as IapAnswer)?.status);
      gate.line.noteAnswered(ticket);
    }
    return false;
  }

  // 3. At each answer. `false` gives it to the caller, and `true` leads back to `hold`.

  function judge(outcome: Outcome): boolean | Promise<boolean> {
    if (disposed.aborted || finalAnswers.has(outcome)) return endSend();
    const verdict = verdictOf(outcome);
    if (verdict === "app") return accept(outcome);
    // With a public root, only a request's 403 shows that the account has no access, and that 403 begins a new recovery.
    // The request never reached the app, so it waits in that recovery like the others.
    if (verdict === "denied" && ticket.hasWaited && isWrongAccount())
      return waitForReplay(outcome, verdict);
    if (verdict === "denied" || verdict === "outage") {
      gate.work.noteUndelivered(ticket);
      return endSend();
    }
    const decision =
      step.name === "replay"
        ? judgeReplay(outcome, verdict)
        : judgeFirstSend(outcome, verdict);
    return abortable(decision, signal);
  }

  function waitForReplay(outcome: Outcome, verdict: Verdict): true {
    step = { ...step, name: "refused", expiry: { outcome, verdict } };
    return true;
  }

  function isWrongAccount(): boolean {
    return prober.isDeniedOnPath(url) && gate.hasRecoverySince(step.counts);
  }

  function verdictOf(outcome: Outcome): Verdict {
    if ("error" in outcome) return "network-error";
    if (outcome.redirected && !ownUrl(config, outcome.url ?? "")) {
      if (step.header === "dropped") stamper.noteRedirectsAway(url);
      // A refusal by another origin says nothing about this session, nor about its proxy.
      if (outcome.status >= 300) return "app";
    }
    return prober.observe(outcome, url);
  }

  function accept(outcome: Outcome): false {
    if (isSuccess(outcome)) {
      gate.noteSuccess(step.counts);
      gate.work.noteDelivered(ticket);
    } else if ("error" in outcome) gate.work.noteUndelivered(ticket);
    return endSend(outcome);
  }

  function lookInto(outcome: Outcome, verdict: Verdict) {
    return sessionMet(parts, verdict, (outcome as IapAnswer).url || url, step);
  }

  async function judgeFirstSend(
    outcome: Outcome,
    verdict: Verdict,
  ): Promise<boolean> {
    const finding = await lookInto(outcome, verdict);
    if (disposed.aborted) return false;
    if (finding === "live" && verdict === "network-error")
      return retryWithoutHeader();
    if (finding !== "expired") return accept(outcome);
    // Any refusal but a 401 was a redirect to sign-in, which has left a cookie.
    const was401 = verdict === "expired" || verdict === "unauthorized";
    if (!was401 && !gate.hasRecoverySince(step.counts)) parts.nonces.note();
    return waitForReplay(outcome, verdict);
  }

  /** If the replay is refused too, the caller gets that answer. But a sign-in page with status 200 would look like a success, so that throws. */
  async function judgeReplay(
    outcome: Outcome,
    verdict: Verdict,
  ): Promise<boolean> {
    finalAnswers.add(outcome);
    if (verdict === "network-error") return retryWithoutHeader();
    if (isSuccess(outcome)) {
      const finding = await lookInto(outcome, verdict);
      if (disposed.aborted || finding !== "expired") return accept(outcome);
      endSend();
      throw replayEndedOnSignInPage(outcome);
    }
    if (isReplayUnchecked && (await metOtherBackend(outcome, verdict)))
      return waitForReplay(outcome, verdict);
    if (verdict !== "unauthorized") gate.work.noteUndelivered(ticket);
    if (verdict === "expired" && !config.refresh && !config.token)
      warn(hasOwnAuthorization() ? REFUSED_AUTHORIZATION : REFUSED_REPLAY);
    return endSend(verdict === "unauthorized" ? outcome : undefined);
  }

  /**
   * Whether IAP refused the replay because the request's backend has a cookie of its own, which the sign-in did not set.
   * The request has then still not reached the app, and waits for a sign-in on its own path.
   */
  async function metOtherBackend(
    outcome: Outcome,
    verdict: Verdict,
  ): Promise<boolean> {
    const answer = outcome as IapAnswer;
    if (verdict !== "expired" || !isMarked(answer) || answer.redirected)
      return false;
    await prober.check(prober.takeNumber());
    return prober.isSeparate(url) && !disposed.aborted;
  }

  /**
   * After a network error on a live session, which our header may have caused in a browser: see `Stamper`.
   * Script cannot tell a refused preflight from a dropped connection, so any such read is sent once more.
   */
  function retryWithoutHeader(): boolean {
    endSend();
    gate.work.noteUndelivered(ticket);
    const isOurs = step.header === "on" && !request.headers.has(AJAX_HEADER[0]);
    if (!isOurs || !globalThis.location) return false;
    step.header = "dropped";
    if (isWrite) warn(FAILED_WRITE);
    return !isWrite && !request.oneShot && isRepeatable(parts, request, url);
  }

  /** Reports a write's rejection as lost work. Returns the same promise, because a derived one would delay the send. */
  function watch<Result>(result: Result): Result {
    if (isWrite && typeof result === "object")
      (result as Promise<unknown>).catch((error) =>
        gate.work.noteRejected(ticket, error),
      );
    return result;
  }

  /** Beneath an asynchronous wrapper, another adapter may reject a write that has waited here. That adapter cannot know that the write is the person's work. */
  function send<Result>(transmit: () => Result): Result {
    const result = nested.send(url, transmit);
    if (ticket.work && ticket.hasWaited && result instanceof Promise)
      result.catch((error) => {
        if (isIapSessionError(error)) gate.work.noteRejected(ticket, error);
      });
    return result;
  }

  return {
    url,
    hold: () => watch(hold()),
    stamp,
    send,
    judge: (outcome) => watch(judge(outcome)),
    checkUrls: () => prober.checkUrls(url),
    ensure: () => watch(ensure(parts, ticket)),
  };
}
