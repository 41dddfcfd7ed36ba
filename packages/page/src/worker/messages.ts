// The messages between the service worker and a page. Apps keep an old copy of the worker while their pages
// are updated, so messages may be added but never changed, and each side ignores those that it does not know.

export const STATE = "iap-session:state";
export const CLAIM = "iap-session:claim";
export const GIVEN_UP = "iap-session:given-up";
export const QUESTION = "iap-session:question";

/** `waiting`: a recovery is under way. `off`: the worker should leave this page's loads alone. */
export type PageState = "on" | "waiting" | "off";

/** From a page to the worker. */
export type PageMessage =
  | { type: typeof STATE; state: PageState }
  | { type: typeof CLAIM }
  /** The page no longer waits for the images at `urls`, or without `urls`, for any. */
  | { type: typeof GIVEN_UP; urls?: string[] };

/**
 * From the worker to a page: did this load fail because the session has expired? It comes with a port for the
 * answers.
 */
export interface Question {
  type: typeof QUESTION;
  /** When the load began, by `Date.now()`. */
  since: number;
  /** Its URL, unless it is a script. Older copies of the worker do not say. */
  url?: string;
  /** Its URL, if it is a script. */
  script?: string | undefined;
}

/**
 * The page says `wait` at once, to show that it listens; the worker gives it 3 s for that. It then says `again` if
 * the session has come back since the load began, so that the worker sends the load again. Otherwise it says
 * `done`, and the first outcome stands.
 */
export type Answer = "wait" | "again" | "done";

/**
 * `protectPage` adds this to the query of the URL that it registers. A worker without it is the app's own, even if
 * it imports ours, and ours refuses to install over that.
 */
export const STANDALONE = "iap-session=standalone";

export function hasOtherWorker(
  registration?: ServiceWorkerRegistration,
): boolean {
  const worker = registration?.waiting ?? registration?.active;
  return !!worker && !worker.scriptURL.endsWith(STANDALONE);
}
