import type { Warn } from "../diagnostics.ts";
import { IapSessionError, renewalError, timeoutError } from "../error.ts";
import { audienceCovers } from "../proxy/iap.ts";
import type { Bearer } from "../proxy/send-probe.ts";

const RENEWAL_MARGIN = 60_000;
/** How long requests wait for a new token while the old one would still do. */
const PATIENCE = 5000;

type Renew<Result> = (context: { signal: AbortSignal }) => Promise<Result>;
type OnEnd = (error?: IapSessionError) => void;
type Timer = ReturnType<typeof setTimeout>;

/** The bearer token. A routine renewal, before the token runs out, is no recovery: nothing has been refused. */
export interface Token extends Bearer {
  /** For a recovery: gets a token in place of the one that was refused. */
  replace: Renew<void>;
  /** Whether a request has to wait for a routine renewal. */
  isDue(): boolean;
  isRenewing(): boolean;
  /** Begins a routine renewal, unless one is under way. `onEnd` gets an error if it leaves no token to send. */
  renew(onEnd: OnEnd): void;
  /** For a request that does not wait: if a token is due, and none is on its way, asks for one for later requests. */
  fetchAhead(signal: AbortSignal): void;
  /** Stops waiting for a routine renewal, so that nothing keeps a script alive. A token that still arrives is kept. */
  stopRenewing(reason?: IapSessionError): void;
  /** Drops the token, and any that has been asked for so far. */
  forget(): void;
}

interface Claims {
  exp?: number;
  aud?: unknown;
}

/** Its times are by `Date.now()`, as a JWT's are. */
interface KeptToken {
  authorization: string;
  claims: Claims | undefined;
  renewAt: number;
  goodUntil: number;
}

export function createToken(
  getToken: Renew<string>,
  timeout: number,
  warn: Warn,
): Token {
  let kept: KeptToken | undefined;
  let calls = 0;
  /** The answers to this call of `getToken`, and to earlier ones, are out of date. */
  let outdatedCall = 0;
  /** The latest call of `getToken` that has returned or thrown. */
  let endedCall = 0;
  let routine:
    | { controller: AbortController; onEnd: OnEnd; timer: Timer }
    | undefined;

  async function fetchToken(signal: AbortSignal): Promise<void> {
    const call = ++calls;
    let token: KeptToken;
    try {
      token = parseToken(await getToken({ signal }));
    } finally {
      endedCall = Math.max(endedCall, call);
    }
    if (call <= outdatedCall) return;
    outdatedCall = call;
    kept = token;
    // This may be the token of an earlier renewal, whose requests had given up on it.
    endRoutine(routine?.controller.signal !== signal);
  }

  function stopRenewing(reason?: IapSessionError): void {
    const stopped = routine;
    routine = undefined;
    clearTimeout(stopped?.timer);
    stopped?.controller.abort(reason);
  }

  function endRoutine(abort: boolean, error?: IapSessionError): void {
    if (!routine) return;
    const { controller, onEnd, timer } = routine;
    routine = undefined;
    clearTimeout(timer);
    if (abort) controller.abort(error);
    const canGoOn = error && kept && Date.now() < kept.goodUntil;
    if (canGoOn) warn("token failed, so the old one is sent while it lasts.");
    onEnd(canGoOn ? undefined : error);
  }

  const isDue = (): boolean => !kept || Date.now() >= kept.renewAt;

  return {
    authorization: () => kept?.authorization,
    opens: (url) =>
      !!kept?.claims && audienceCovers(String(kept.claims.aud), url),
    replace({ signal }) {
      stopRenewing();
      kept &&= { ...kept, renewAt: 0, goodUntil: 0 };
      return fetchToken(signal);
    },
    isDue,
    fetchAhead(signal) {
      if (endedCall === calls && isDue())
        fetchToken(signal).catch(() => warn("token failed."));
    },
    isRenewing: () => !!routine,
    renew(onEnd) {
      if (routine) return;
      const controller = new AbortController();
      const late = timeoutError(`token gave no answer within ${timeout} ms.`);
      // While the old token is good, a request must not wait so long that it no longer is.
      const left = (kept?.goodUntil ?? 0) - Date.now();
      const limit = left > 0 ? Math.min(timeout, PATIENCE, left / 2) : timeout;
      const timer = setTimeout(endRoutine, limit, true, late);
      routine = { controller, onEnd, timer };
      fetchToken(controller.signal).catch((cause) => {
        if (routine?.controller === controller)
          endRoutine(false, renewalError("token", cause));
      });
    },
    stopRenewing,
    forget() {
      kept = undefined;
      outdatedCall = calls;
    },
  };
}

function parseToken(token: unknown): KeptToken {
  // Checked here because a client's own complaint about a header would quote the token.
  if (typeof token !== "string" || !/^[!-~]+$/.test(token)) {
    throw new IapSessionError(
      "refresh-failed",
      'token must return the JWT as a string, without spaces or "Bearer".',
    );
  }
  const claims = readClaims(token);
  const goodUntil = Number(claims?.exp) * 1000;
  const left = goodUntil - Date.now();
  // A token with no `exp`, or one that has passed by this clock, is kept until IAP refuses it.
  const renewAt =
    left > 0 ? goodUntil - Math.min(RENEWAL_MARGIN, left / 2) : Infinity;
  return { authorization: `Bearer ${token}`, claims, renewAt, goodUntil };
}

function readClaims(token: string): Claims | undefined {
  try {
    const payload = token.split(".")[1] ?? "";
    return JSON.parse(atob(payload.replaceAll("-", "+").replaceAll("_", "/")));
  } catch {
    return undefined;
  }
}
