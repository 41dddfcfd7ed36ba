import { HAS_MODE } from "../proxy/iap.ts";
import { type Bearer, PROBE_MARK } from "../proxy/send-probe.ts";
import { ownUrl } from "../proxy/urls.ts";
import type { IapExchange, IapRequest } from "./contract.ts";
import { createExchange, type ExchangeParts } from "./exchange.ts";
import { createOverwrites } from "./overwrites.ts";
import { createPlaces } from "./places.ts";
import { createStacking } from "./stacking.ts";
import { createStamper } from "./stamp.ts";

export interface TrackParts
  extends Omit<
    ExchangeParts,
    "stamper" | "stacking" | "overwrites" | "places"
  > {
  token: Bearer | undefined;
}

/** Makes `session.track()`, which decides whether a request is the session's business. */
export function createTrack(
  parts: TrackParts,
): (request: IapRequest) => IapExchange | undefined {
  const { config, token, disposed } = parts;
  const stamper = createStamper(config, token);
  const stacking = createStacking(
    config,
    parts.rules,
    parts.gate.suspectExpiry,
  );
  const overwrites = createOverwrites();
  const places = createPlaces(parts.gate, stamper);
  const exchangeParts = { ...parts, stamper, stacking, overwrites, places };

  return (request) => {
    if (disposed.aborted || request.credentials === "omit") return undefined;
    const url = ownUrl(config, request.url);
    if (url === undefined || url.endsWith(PROBE_MARK)) return undefined;
    // IAP answers its own URLs, signed in or not. With `token`, they still need the Authorization header.
    if (HAS_MODE.test(url) && !token) return undefined;
    // The adapter above this one follows the request already, and waits outside its client's timeout.
    if (stacking.isBeingSent(url)) return undefined;
    return createExchange(exchangeParts, request, url);
  };
}
