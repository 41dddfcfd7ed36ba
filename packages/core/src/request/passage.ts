import type { IapExchange, IapStamp } from "./contract.ts";
import type { NestedSends } from "./nested-sends.ts";

/** The exchange of a request that is sent at once, and whose caller gets whatever comes back. */
export function createPassage(
  nested: NestedSends,
  url: string,
  stamp: () => IapStamp,
  onOutcome?: () => void,
): IapExchange {
  return {
    url,
    neverWaits: true,
    hold: () => undefined,
    stamp,
    // An adapter beneath stands aside, even one of a release that would hold this request.
    send: (transmit) => nested.send(url, transmit),
    judge() {
      onOutcome?.();
      return false;
    },
    // Earlier releases of the page package do not know `neverWaits`. With nothing to check, they let a form go.
    checkUrls: () => [],
  };
}
