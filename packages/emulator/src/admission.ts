import { idOf } from "./account-id.ts";
import type { Signer } from "./assertion.ts";
import { identityOf } from "./identity.ts";
import type { Visit } from "./reply.ts";
import type { TestType } from "./test-types.ts";

/** The decision that a request may go on to the app. It has no `account` on a public path. */
export interface Admission {
  account?: string;
  /** The header that held the bearer token, which the app does not get. */
  credential?: string;
  /** The fault that `SECURE_TOKEN_TEST` asked for in the signed header. */
  test?: TestType;
  /** The path is not behind IAP, so nothing removes the client's own `x-goog-*` headers. */
  unseen?: boolean;
}

/** Rewrites the request's headers as IAP does: it drops any `x-goog-*` that the client sent, and adds the account. */
export async function identify(
  { headers, settings }: Visit,
  { account, credential, test, unseen }: Admission,
  signer: Signer,
): Promise<void> {
  if (unseen) return;
  for (const name of Object.keys(headers)) {
    if (name.startsWith("x-goog-") || name === credential) delete headers[name];
  }
  delete headers["proxy-authorization"];
  if (!account) return;
  const { email, sub } = identityOf(account, idOf(account), settings.provider);
  headers["x-goog-authenticated-user-email"] = email;
  headers["x-goog-authenticated-user-id"] = sub;
  headers["x-goog-iap-jwt-assertion"] = await signer.sign(
    account,
    settings,
    test,
  );
}
