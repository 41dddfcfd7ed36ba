import type { Config } from "../config.ts";
import { SIGNS_OUT } from "../proxy/iap.ts";
import { ownUrl } from "../proxy/urls.ts";
import { BANNER_TAG } from "./overlay.ts";
import { isInSignInContext } from "./second-app.ts";

/** If the page is still open this many milliseconds after the navigation began, a later `pagehide` is not that navigation's. */
const LEAVES_WITHIN = 10_000;

/** A click, or the Navigation API's `navigate`, which TypeScript's DOM types may lack. */
type Departure = Event & {
  destination?: { url: string; sameDocument: boolean };
  signal?: AbortSignal;
};

/**
 * Calls `signOut` when the page goes to IAP's sign-out URL, until `signal` aborts. The first call comes as the
 * navigation begins, so that no tab signs back in. The cookie is still good then, and a tab may find the session
 * live, so a second call comes as the page leaves.
 */
export function watchSignOutNavigation(
  config: Config,
  signal: AbortSignal,
  signOut: () => void,
): void {
  // The sign-in window goes to the sign-out URL for "Use another account", which must not reject waiting requests.
  if (isInSignInContext()) return;
  let latest: Departure | undefined;

  function note(event: Departure, url = ""): void {
    // `SIGNS_OUT` is tested first, because the `href` of a link in an SVG is no string.
    if (!SIGNS_OUT.test(url) || !ownUrl(config, url)) return;
    latest = event;
    const from = location.href;
    function confirm(): void {
      // A click on a link is followed by a `navigate` event, which also shows whether a router has cancelled the navigation.
      if (event !== latest) return;
      // A router that intercepts the navigation changes the address, and asks no server.
      const isIntercepted = location.href === url && url !== from;
      if (event.defaultPrevented || event.signal?.aborted || isIntercepted)
        latest = undefined;
      else signOut();
    }
    // After the app's own listeners, which may cancel it.
    setTimeout(confirm);
    addEventListener("pagehide", confirm, { once: true, signal });
    setTimeout(() => removeEventListener("pagehide", confirm), LEAVES_WITHIN);
  }

  // For links that open another tab, and for browsers without the Navigation API.
  function onClick(event: MouseEvent): void {
    if (!event.isTrusted || event.button > 1) return;
    const path = (event.composedPath?.() ?? []) as HTMLAnchorElement[];
    // The banner has such a link for "Use another account", where popups are blocked.
    if (path.some((node) => node.localName === BANNER_TAG)) return;
    note(event, path.find((node) => node.localName === "a")?.href);
  }
  for (const type of ["click", "auxclick"] as const)
    addEventListener(type, onClick, { capture: true, signal });

  (window as { navigation?: EventTarget }).navigation?.addEventListener?.(
    "navigate",
    (event: Departure) => {
      const { destination } = event;
      if (!destination?.sameDocument) note(event, destination?.url);
    },
    { signal },
  );
}
