import { ASKS_FOR_MODE, SIGNS_OUT } from "../proxy/iap.ts";
import { PROBE_MARK } from "../proxy/send-probe.ts";
import { ownUrl } from "../proxy/urls.ts";
import { isRead } from "../recovery/rules.ts";
import type { Token } from "../recovery/token.ts";
import type { IapExchange, IapRequest, IapStamp } from "./contract.ts";
import { createExchange, type ExchangeParts } from "./exchange.ts";
import { createNestedSends } from "./nested-sends.ts";
import { createOverwrites } from "./overwrites.ts";
import { createPassage } from "./passage.ts";
import { createPlaces } from "./places.ts";
import { createStamper } from "./stamp.ts";

export interface TrackParts
  extends Omit<ExchangeParts, "stamper" | "nested" | "overwrites" | "places"> {
  token: Token | undefined;
}

/** Makes `session.track()`, which decides whether a request is the session's business. */
export function createTrack(
  parts: TrackParts,
): (request: IapRequest) => IapExchange | undefined {
  const { config, token, rules, gate, disposed } = parts;
  const stamper = createStamper(config, token);
  const nested = createNestedSends(config, rules, gate.suspectExpiry);
  const overwrites = createOverwrites();
  const places = createPlaces(gate, stamper);
  const exchangeParts = { ...parts, stamper, nested, overwrites, places };

  /** As in `signOut()`, the tabs are told of the sign-out before the request, so that none signs back in, and again once the cookie has gone. */
  function passSignOut(url: string): IapExchange {
    const signOut = (): void => gate.carryOut("sign-out");
    function stamp(): IapStamp {
      signOut();
      return { headers: [] };
    }
    return createPassage(nested, url, stamp, signOut);
  }

  function passStamped(request: IapRequest, url: string): IapExchange {
    return createPassage(nested, url, () => {
      token?.fetchAhead(disposed);
      const isWrite = !isRead(request.method);
      const withHeader = stamper.wantsHeader(request, url, isWrite);
      return stamper.stampFor(request, withHeader);
    });
  }

  /** The exchange of a `tentative` request, which gets no ticket and never counts as the person's work. */
  function answerQuestion(request: IapRequest, url: string): IapExchange {
    return {
      ...passStamped(request, url),
      get neverWaits() {
        return !rules.shouldWait(request, url);
      },
    };
  }

  return (request) => {
    if (disposed.aborted || request.credentials === "omit") return undefined;
    const url = ownUrl(config, request.url);
    if (url === undefined || url.endsWith(PROBE_MARK)) return undefined;
    // IAP answers its own URLs, signed in or not. With `token`, they still need the Authorization header.
    const isForIap = ASKS_FOR_MODE.test(url) && !token;
    if (isForIap && (!SIGNS_OUT.test(url) || isPrefetch(request)))
      return undefined;
    // The adapter above this one follows the request already, and waits outside its client's timeout.
    if (nested.isBeingSent(url)) return undefined;
    if (isForIap) return passSignOut(url);
    if (request.tentative) return answerQuestion(request, url);
    if (!rules.shouldWait(request, url)) return passStamped(request, url);
    return createExchange(exchangeParts, request, url);
  };
}

/** A router fetches a link that is merely hovered or in view, and says so in a header, such as `Next-Router-Prefetch` or `X-Sec-Purpose: prefetch`. */
function isPrefetch({ headers }: IapRequest): boolean {
  let isMarked = false;
  headers.forEach((value, name) => {
    isMarked ||= /prefetch/.test(name + value);
  });
  return isMarked;
}
