import type { IncomingMessage } from "node:http";
import { createRemoteJWKSet, jwtVerify } from "jose";

/** Resolves with the caller's email address, or rejects if the request did not come through IAP. */
export type Verify = (request: IncomingMessage) => Promise<string>;

/** In production, `keysUrl` is https://www.gstatic.com/iap/verify/public_key-jwk. */
export function createVerifier(keysUrl: string, audience: string): Verify {
  const keys = createRemoteJWKSet(new URL(keysUrl));
  return async ({ headers }) => {
    const assertion = String(headers["x-goog-iap-jwt-assertion"]);
    const { payload } = await jwtVerify<{ email: string }>(assertion, keys, {
      algorithms: ["ES256"],
      issuer: "https://cloud.google.com/iap",
      audience,
      maxTokenAge: "10m",
      clockTolerance: "30s",
    });
    return payload.email;
  };
}
