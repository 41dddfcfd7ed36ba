import { createIapSession } from "@iap-session/core";
import { protectPage } from "@iap-session/page";

// Next answers a request that fails by leaving the page, so the wait must not end.
export const session = createIapSession({
  timeout: Infinity,
  prompt: { dismiss: false },
});

const plainFetch = globalThis.fetch;
protectPage(session);

// Nobody waits for a prefetch, so it may fail, and should not raise the prompt.
if (typeof window !== "undefined") {
  const iapFetch = window.fetch;
  window.fetch = (input, init) => {
    const headers = new Headers(init?.headers);
    if (!headers.has("next-router-prefetch")) return iapFetch(input, init);
    // IAP then answers 401, where its redirect would leave a cookie each time.
    headers.set("X-Requested-With", "XMLHttpRequest");
    return plainFetch(input, { ...init, headers });
  };
}
