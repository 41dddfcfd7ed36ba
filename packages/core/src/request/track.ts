import { PROBE_MARK } from "../proxy/send-probe.ts";
import type { IapExchange, IapRequest } from "./contract.ts";
import { createExchange } from "./exchange.ts";
import { resolveOwnUrl } from "./own-url.ts";
import type { SessionParts } from "./parts.ts";

/** Makes `session.track()`, which decides whether a request is the session's business. */
export function createTrack(
  parts: SessionParts,
): (request: IapRequest) => IapExchange | undefined {
  /** The URL that an adapter is handing to its transport at this very moment. */
  let sending: string | undefined;

  return (request) => {
    if (parts.disposed.aborted || request.credentials === "omit")
      return undefined;
    const url = resolveOwnUrl(request.url, parts.config.origin);
    if (url === undefined || url.endsWith(PROBE_MARK)) return undefined;
    // The adapter above this one follows the request already, outside its client's timeout.
    if (sending && pathOf(sending) === pathOf(url)) return undefined;

    return createExchange(parts, request, url, (transmit) => {
      const outer = sending;
      sending = url;
      try {
        return transmit();
      } finally {
        sending = outer;
      }
    });
  };
}

/** Without the query, which axios adds after its adapter has described the request. */
function pathOf(url: string): string {
  return new URL(url).pathname;
}
