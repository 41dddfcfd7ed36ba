import type { Config } from "../config.ts";
import type { Prober } from "./prober.ts";
import { patternOf, sectionOf } from "./urls.ts";

/** Some proxies redirect to a sign-in page that answers 200, like a page of the app's. A probe without cookies shows which page that is. */
export interface SignInPage {
  /** Whether the page at `url`, on which a redirect has ended, is the sign-in page. `undefined` if the URL does not show that: the caller must then probe the session. */
  isAt(url: string): Promise<boolean | undefined>;
  /** Call when a redirect has ended on `url` though the session was live. That URL, with any other IDs in its path, then counts as a page of the app's. */
  ruleOut(url: string): void;
  /** Whether the sign-in window, which shows `url`, is still on the proxy's pages. `first`: it has shown no page before. */
  isShownAt(url: string, first: boolean): Promise<boolean>;
}

export function createSignInPage(config: Config, prober: Prober): SignInPage {
  const appPages = new Set<string>();

  /** The proxy's sign-in page, as a probe without cookies got it. `undefined` if that got a 401, or an answer that scripts cannot read. */
  async function find(): Promise<Response | undefined> {
    const { verdict, response } = await prober.anonymousReply();
    const found = verdict === "html" || verdict === "expired";
    return found && response?.status !== 401 ? response : undefined;
  }

  return {
    async isAt(url) {
      const page = await find();
      if (page?.redirected) {
        if (patternOf(url) === patternOf(page.url)) return true;
        if (sectionOf(url) !== sectionOf(page.url)) return false;
      }
      // If IAP refuses this probe with 401, it does the same to the app's requests, so the redirect was the app's.
      const { response } = await prober.anonymousReply();
      if (prober.knowledge.isIap && response?.status === 401) return false;
      return appPages.has(patternOf(url)) ? false : undefined;
    },
    ruleOut(url) {
      appPages.add(patternOf(url));
    },
    async isShownAt(url, first) {
      const page = await find();
      if (!page) return false;
      // This proxy shows its sign-in page at the URL that was asked for, so the URL tells us nothing. We assume that the
      // window's first page is the sign-in page, and that any later page is the app's.
      if (!page.redirected) return first;
      const section = sectionOf(page.url);
      return section === sectionOf(config.refreshUrl)
        ? first && patternOf(url) === patternOf(page.url)
        : section === sectionOf(url);
    },
  };
}
