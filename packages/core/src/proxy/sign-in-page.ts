import type { Config } from "../config.ts";
import type { Prober } from "./prober.ts";
import { patternOf, sectionOf } from "./urls.ts";

/** Tells the proxy's sign-in page from the app's pages, by where a probe without cookies ends up. */
export interface SignInPage {
  /** Whether a redirect to the page at `url` was the proxy's. `undefined` if only a check can tell. */
  isAt(url: string): Promise<boolean | undefined>;
  /** A check has found the session live after a redirect to `url`. */
  ruleOut(url: string): void;
  /** Whether a window that shows `url`, perhaps as its `first` page, is still signing in. */
  isShownAt(url: string, first: boolean): Promise<boolean>;
}

export function createSignInPage(config: Config, prober: Prober): SignInPage {
  const appPages = new Set<string>();

  /** The answer with which the proxy shows its sign-in page, if scripts can see that. */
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
      // The proxy serves its page at the URL that was asked for, so only a window's first page is taken for it.
      if (!page.redirected) return first;
      const section = sectionOf(page.url);
      return section === sectionOf(config.refreshUrl)
        ? first && patternOf(url) === patternOf(page.url)
        : section === sectionOf(url);
    },
  };
}
