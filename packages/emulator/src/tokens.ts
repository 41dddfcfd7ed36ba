import { isHeaderSafe } from "./settings.ts";

function encode(part: object): string {
  return Buffer.from(JSON.stringify(part)).toString("base64url");
}

export function createToken(account: string, ttl: number): string {
  const now = Date.now();
  const claims = {
    email: account,
    iat: now / 1000,
    exp: (now + ttl) / 1000,
    jti: crypto.randomUUID(),
  };
  return `${encode({ alg: "none", typ: "JWT" })}.${encode(claims)}.unsigned`;
}

export type TokenCheck = { account: string } | { problem: string };

/** Enforces `exp`. Signatures and audiences go unchecked, so a real library's tokens work offline. */
export function checkToken(token: string): TokenCheck {
  let claims: { exp?: unknown; email?: unknown; sub?: unknown } | undefined;
  try {
    const payload = Buffer.from(token.split(".")[1] ?? "", "base64url");
    claims = JSON.parse(payload.toString());
  } catch {
    // Reported below, like a JWT without `exp`.
  }
  if (typeof claims?.exp !== "number") {
    return { problem: "Invalid IAP credentials: Unable to parse JWT" };
  }
  if (claims.exp * 1000 <= Date.now()) {
    return { problem: "OpenID Connect token expired: JWT has expired" };
  }
  const account = claims.email ?? claims.sub;
  return isHeaderSafe(account)
    ? { account }
    : { problem: "Invalid IAP credentials: JWT 'email' claim isn't a string" };
}
