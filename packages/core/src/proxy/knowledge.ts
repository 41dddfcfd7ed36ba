/** What the answers so far have shown about the proxy. Only the prober writes it, and each member is unset until seen. */
export interface Knowledge {
  /** It is IAP, which marks its own answers, and whose sign-in no other request can spoil. */
  isIap?: boolean;
  /** IAP signs people in through Identity Platform, as the text of a refusal has shown. */
  isIdentityPlatform?: boolean;
  /** It refuses probes with 401, which starts no sign-in, and not with a redirect or a page. */
  refusesWith401?: boolean;
  /** It has refused `probeUrl`, so an answer from there proves a session. */
  protectsProbeUrl?: boolean;
  /** Probes got 401 even with a fresh credential, so their 401 says nothing about a request's. */
  refusesFreshProbes?: boolean;
  /** IAP has refused one of the app's requests, on a path where the session could sign in. */
  hasRefusedPath?: boolean;
  /** Whether `/` is outside IAP. */
  isRootPublic?: boolean;
  /** The URL of a refused path on which to sign in, because a sign-in on `/` does not serve it. */
  signInPath?: string | undefined;
  /** The last finding of no session. */
  lastRefusal?: "expired" | "unreadable";
}
