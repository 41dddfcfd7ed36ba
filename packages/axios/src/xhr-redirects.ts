import type { AxiosResponse } from "axios";

/**
 * Finds out whether an XMLHttpRequest followed a redirect within one path, of which its `responseURL`
 * may show nothing. The request's Resource Timing entry does.
 * Across origins, a redirect to the very same URL needs `Timing-Allow-Origin`.
 *
 * Call this before `send()`, and the result at `loadend`, however the request ended.
 * Entries do not say whose they are, so another request's redirect from the same path counts too.
 */
export function watchXhrRedirects(): (
  response?: AxiosResponse,
) => Promise<boolean> {
  if (!globalThis.PerformanceObserver) return async () => false;
  const began = performance.now();
  const seen: PerformanceEntry[] = [];
  // An observer, because the page's own buffer of entries may be full.
  const observer = new PerformanceObserver((list) =>
    seen.push(...list.getEntries()),
  );
  observer.observe({ type: "resource" });

  return async (response) => {
    const xhr: unknown = response?.request;
    const responseURL = xhr instanceof XMLHttpRequest ? xhr.responseURL : "";
    // When the page's buffer is full, WebKit reports the entry from a timer. A success need not wait for it.
    if (responseURL && Number(response?.status) >= 300) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    seen.push(...observer.takeRecords());
    observer.disconnect();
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
  };
}
