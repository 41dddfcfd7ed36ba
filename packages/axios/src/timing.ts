import type { AxiosResponse } from "axios";
import { toHeaders } from "./headers.ts";

export interface Timing {
  /** Whether the request behind `response` is known by now to have been redirected. */
  showsRedirect(response: AxiosResponse): boolean;
  /** The last word, which takes a timer's turn: Node reports the entry that late, and so does WebKit when the page's buffer is full. */
  willShowRedirect(response: AxiosResponse): Promise<boolean>;
  stop(): void;
}

/**
 * Learns of a redirect from the request's Resource Timing entry, where the transport does not tell: an
 * XMLHttpRequest's `responseURL` may not change, and an adapter of the app's may keep its Response to itself.
 * Across origins, a redirect to the very same URL needs `Timing-Allow-Origin`.
 *
 * Call this before the send. Entries do not say whose they are, so another request's redirect from the same path counts too.
 */
export function watchTiming(url: string): Timing | undefined {
  if (
    !globalThis.PerformanceObserver?.supportedEntryTypes?.includes("resource")
  )
    return undefined;
  const began = performance.now();
  const seen: PerformanceEntry[] = [];
  // An observer, because the page's own buffer of entries may be full.
  const observer = new PerformanceObserver((list) =>
    seen.push(...list.getEntries()),
  );
  observer.observe({ type: "resource" });

  function showsRedirect({ request }: AxiosResponse): boolean {
    // Only that of a real XMLHttpRequest is spelt as an entry's name is.
    const responseURL: string = request?.readyState ? request.responseURL : "";
    const path = new URL(responseURL || url).href.split(/[?#]/)[0];
    seen.push(...observer.takeRecords());
    // An entry is named after the URL that was asked for.
    const candidates = (seen as PerformanceResourceTiming[]).filter(
      ({ name, startTime }) =>
        startTime >= began && name.split(/[?#]/)[0] === path,
    );
    return (
      candidates.some(({ redirectStart }) => redirectStart > 0) ||
      (!!responseURL &&
        candidates.length > 0 &&
        !candidates.some(({ name }) => name.split("#")[0] === responseURL))
    );
  }

  return {
    showsRedirect,
    async willShowRedirect(response) {
      // An answer from memory or from the http adapter has no entry to wait for, and its test may have stopped the clock.
      const { request, headers } = response;
      const mayHaveEntry =
        request?.readyState ||
        (!request?.res && toHeaders(headers).has("date"));
      if (mayHaveEntry) await new Promise((resolve) => setTimeout(resolve));
      return showsRedirect(response);
    },
    stop: () => observer.disconnect(),
  };
}
