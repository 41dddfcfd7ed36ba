import type { Config } from "../config.ts";
import { IapSessionError } from "../error.ts";
import type { Knowledge } from "../proxy/knowledge.ts";
import type { Prober } from "../proxy/prober.ts";
import type { Bearer } from "./token.ts";

interface RenewalParts {
  config: Config;
  prober: Prober;
  knowledge: Knowledge;
  bearer: Bearer | undefined;
}

/** Makes the task that gets the session back without a page: through `token` or `refresh`. */
export function createRenewal({
  config,
  prober,
  knowledge,
  bearer,
}: RenewalParts): (context: { signal: AbortSignal }) => Promise<void> {
  const renew = bearer?.renew ?? config.refresh;
  if (!renew) {
    return () => {
      throw new IapSessionError(
        "no-browser",
        "The IAP session has expired, and there is no page to sign in from. Set refresh or token.",
      );
    };
  }

  async function recheck(): Promise<void> {
    // An unmarked 401 was blamed on the proxy because a probe got one too. Does a fresh credential help?
    if (!knowledge.refusesWith401 || knowledge.isIap) return;
    const finding = await prober.checkUnauthorized(prober.mark());
    knowledge.refusesFreshProbes = finding === "expired";
  }

  return async (context) => {
    await renew(context);
    if (!context.signal.aborted) await recheck();
  };
}
