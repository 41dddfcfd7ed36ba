import { isHeaderSafe, isHttpUrl } from "./settings.ts";

function encode(part: object): string {
  return Buffer.from(JSON.stringify(part)).toString("base64url");
}

export function createToken(
  account: string,
  ttl: number,
  audience?: string,
): string {
  const now = Date.now();
  const claims = {
    email: account,
    aud: audience,
    iat: now / 1000,
    exp: (now + ttl) / 1000,
    jti: crypto.randomUUID(),
  };
  return `${encode({ alg: "none", typ: "JWT" })}.${encode(claims)}.unsigned`;
}

export type TokenCheck = { account: string } | { problem: string };

/** Enforces `exp`, and an `aud` that is a URL. Signatures go unchecked, so a real library's tokens work offline. */
export function checkToken(token: string, url: URL): TokenCheck {
  let claims: Record<string, unknown> | undefined;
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
  if (isHttpUrl(claims.aud) && !covers(claims.aud, url)) {
    return {
      problem:
        "Invalid IAP credentials: Audience specified does not match requested endpoint",
    };
  }
  const account = claims.email ?? claims.sub;
  return isHeaderSafe(account)
    ? { account }
    : { problem: "Invalid IAP credentials: JWT 'email' claim isn't a string" };
}

/** Whether IAP compares the query is unknown. Here it counts only if the audience has one. */
function covers(audience: string, { origin, pathname, search }: URL): boolean {
  const allowed = new URL(audience);
  if (allowed.origin !== origin) return false;
  if (allowed.search && allowed.search !== search) return false;
  return allowed.pathname.endsWith("/*")
    ? pathname.startsWith(allowed.pathname.slice(0, -1))
    : pathname === allowed.pathname;
}
