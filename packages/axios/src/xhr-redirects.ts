import type { AxiosResponse } from "axios";

export interface XhrRedirects {
  /** Whether an XMLHttpRequest is behind `response`, and is known by now to have been redirected. */
  has(response: AxiosResponse | undefined): boolean;
  /** The last word, which takes a timer's turn: when the page's buffer is full, WebKit reports the entry that late. */
  willHave(response: AxiosResponse | undefined): Promise<boolean>;
  stop(): void;
}

/**
 * Finds out whether an XMLHttpRequest followed a redirect within one path, of which its `responseURL`
 * may show nothing. The request's Resource Timing entry does.
 * Across origins, a redirect to the very same URL needs `Timing-Allow-Origin`.
 *
 * Call this before `send()`. Entries do not say whose they are, so another request's redirect from the same path counts too.
 */
export function watchXhrRedirects(): XhrRedirects | undefined {
  if (!globalThis.XMLHttpRequest || !globalThis.PerformanceObserver)
    return undefined;
  const began = performance.now();
  const seen: PerformanceEntry[] = [];
  // An observer, because the page's own buffer of entries may be full.
  const observer = new PerformanceObserver((list) =>
    seen.push(...list.getEntries()),
  );
  observer.observe({ type: "resource" });

  function has(response: AxiosResponse | undefined): boolean {
    const responseURL: string = response?.request?.responseURL ?? "";
    seen.push(...observer.takeRecords());
    // An entry is named after the URL that was asked for.
    const candidates = (seen as PerformanceResourceTiming[]).filter(
      ({ name, startTime }) =>
        startTime >= began &&
        name.split(/[?#]/)[0] === responseURL.split("?")[0],
    );
    return (
      candidates.some(({ redirectStart }) => redirectStart > 0) ||
      (candidates.length > 0 &&
        !candidates.some(({ name }) => name.split("#")[0] === responseURL))
    );
  }

  return {
    has,
    async willHave(response) {
      if (!response?.request?.responseURL) return false;
      await new Promise((resolve) => setTimeout(resolve));
      return has(response);
    },
    stop: () => observer.disconnect(),
  };
}
