import { IapSessionError } from "../error.ts";
import { audienceCovers } from "../proxy/iap.ts";
import type { ProbeBearer } from "../proxy/prober.ts";

const RENEWAL_MARGIN = 60_000;

export interface Bearer extends ProbeBearer {
  /** Gets a new token, and keeps it unless `signal` has aborted by then. */
  renew(context: { signal: AbortSignal }): Promise<void>;
  /** Whether `renew` should come before the next request is sent. */
  isDue(): boolean;
}

interface Claims {
  exp?: number;
  aud?: unknown;
}

/** Renews when a request needs it, so that no timer keeps a script alive. */
export function createBearer(getToken: () => Promise<string>): Bearer {
  let authorization: string | undefined;
  let claims: Claims | undefined;
  let renewAt = 0;

  return {
    async renew({ signal }) {
      renewAt = 0;
      const token: unknown = await getToken();
      // Checked here because a client's own complaint about a header would quote the token.
      if (typeof token !== "string" || !/^[!-~]+$/.test(token)) {
        throw new IapSessionError(
          "refresh-failed",
          'token must return the JWT as a string, without spaces or "Bearer".',
        );
      }
      if (signal.aborted) return;
      authorization = `Bearer ${token}`;
      claims = readClaims(token);
      renewAt = renewalTime(claims);
    },
    isDue: () => Date.now() >= renewAt,
    authorization: () => authorization,
    opens: (url) => !!claims && audienceCovers(String(claims.aud), url),
  };
}

function readClaims(token: string): Claims | undefined {
  try {
    const payload = token.split(".")[1] ?? "";
    return JSON.parse(atob(payload.replaceAll("-", "+").replaceAll("_", "/")));
  } catch {
    return undefined;
  }
}

/** Never, for a token with no `exp` or one past by this clock: IAP's 401 then says when. */
function renewalTime(claims: Claims | undefined): number {
  const expiry = Number(claims?.exp) * 1000;
  const left = expiry - Date.now();
  return left > 0 ? expiry - Math.min(RENEWAL_MARGIN, left / 2) : Infinity;
}
