import { IapSessionError } from "../error.ts";

const RENEWAL_MARGIN = 60_000;

export interface Bearer {
  /** Gets a new token, and keeps it unless `signal` has aborted by then. */
  renew(context: { signal: AbortSignal }): Promise<void>;
  /** Whether `renew` should come before the next request is sent. */
  isDue(): boolean;
  /** The `Authorization` value to send. */
  authorization(): string | undefined;
}

/** Renews when a request needs it, so that no timer keeps a script alive. */
export function createBearer(getToken: () => Promise<string>): Bearer {
  let authorization: string | undefined;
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
      renewAt = renewalTime(token);
    },
    isDue: () => Date.now() >= renewAt,
    authorization: () => authorization,
  };
}

/** Never, for a token with no `exp` or one past by this clock: IAP's 401 then says when. */
function renewalTime(token: string): number {
  try {
    const payload = token.split(".")[1] ?? "";
    const json = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    const expiry = JSON.parse(json).exp * 1000;
    const left = expiry - Date.now();
    if (left > 0) return expiry - Math.min(RENEWAL_MARGIN, left / 2);
  } catch {
    // Not a JWT.
  }
  return Infinity;
}
