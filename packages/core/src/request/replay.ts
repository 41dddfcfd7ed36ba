// Whether a request that met the expired session may be sent again, once the session is back.
import type { Config } from "../config.ts";
import { IapSessionError } from "../error.ts";
import type { Trigger } from "../machine/events.ts";
import type { Prober } from "../proxy/prober.ts";
import type { IapAnswer, Verdict } from "../proxy/verdict.ts";
import { isIdempotent, type Rules } from "../recovery/rules.ts";
import type { Ticket } from "../recovery/ticket.ts";
import type { IapRequest } from "./contract.ts";
import type { NestedSends } from "./nested-sends.ts";
import type { Overwrites } from "./overwrites.ts";

export type Outcome = IapAnswer | { error: unknown };

/** How a request met the expired session. */
export interface Expiry {
  outcome: Outcome;
  verdict: Verdict;
}

export interface ReplayParts {
  config: Config;
  prober: Prober;
  rules: Rules;
  nested: NestedSends;
  overwrites: Overwrites;
}

const MAY_HAVE_RUN =
  "Your session expired, and the request may or may not have gone through. Check before you repeat it.";

export function isSuccess(outcome: Outcome): boolean {
  const { status } = outcome as IapAnswer;
  return status >= 200 && status < 300;
}

export function causeOf({ outcome, verdict }: Expiry): Trigger["cause"] {
  if (verdict === "redirect" || verdict === "network-error") return verdict;
  return verdict === "html" || isSuccess(outcome) ? "sign-in-page" : "refusal";
}

/** Whether a request that may have reached the app can be sent again. */
export function isRepeatable(
  { config, rules, nested }: ReplayParts,
  { method, headers }: IapRequest,
  url: string,
): boolean {
  const candidate = { method: method.toUpperCase(), url, headers };
  // Any sibling can forbid a replay. But only a session on the request's own way can allow more than the default.
  const hasOwnRule = config.canReplay || nested.hasReplayRuleBeneath();
  return (
    (!!hasOwnRule || isIdempotent(candidate)) && rules.canReplay(candidate)
  );
}

/** Whether the request cannot have reached the app. */
export function isSurelyRefused(
  { knowledge }: Prober,
  { outcome, verdict }: Expiry,
): boolean {
  // After a followed redirect the refusal is of the second request, and the first may have run.
  if ((outcome as IapAnswer).redirected) return false;
  return (
    verdict === "expired" ||
    verdict === "denied" ||
    (verdict === "unauthorized" && !knowledge.refusesFreshProbes)
  );
}

export function throwUnlessReplayable(
  parts: ReplayParts,
  request: IapRequest,
  url: string,
  ticket: Ticket,
  expiry: Expiry,
): void {
  const { prober, overwrites } = parts;
  const { outcome } = expiry;
  const mayHaveRun = !isSurelyRefused(prober, expiry);
  if (mayHaveRun && !isRepeatable(parts, request, url)) {
    throw notReplayed(
      MAY_HAVE_RUN,
      "It may have run already. If it is safe to repeat, say so with canReplay or an Idempotency-Key.",
      outcome,
    );
  }
  if (mayHaveRun && ticket.isWrite && overwrites.hasNewer(url, ticket)) {
    throw notReplayed(
      MAY_HAVE_RUN,
      "It may have run already, and would now undo a later write to the same path.",
      outcome,
    );
  }
  if (request.oneShot) {
    throw notReplayed(
      mayHaveRun
        ? MAY_HAVE_RUN
        : "Your session expired, and the request did not go through. Try again.",
      "Its body can be read only once.",
      outcome,
    );
  }
}

export function replayEndedOnSignInPage(outcome: Outcome): IapSessionError {
  const hint = "Its replay ended on the sign-in page too.";
  return notReplayed(MAY_HAVE_RUN, hint, outcome);
}

function notReplayed(
  message: string,
  hint: string,
  outcome: Outcome,
): IapSessionError {
  return new IapSessionError(
    "not-replayed",
    message,
    "error" in outcome ? { hint, cause: outcome.error } : { hint },
  );
}
