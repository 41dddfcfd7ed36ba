export interface ProtectPageOptions {
  /**
   * Replace the global `fetch`.
   * @default true
   */
  fetch?: boolean | undefined;
  /**
   * Replace the global `XMLHttpRequest`.
   * @default true
   */
  xhr?: boolean | undefined;
  /**
   * Make a plain form's POST to the session's origin wait for a live session.
   * @default true
   */
  forms?: boolean | undefined;
  /**
   * The label of the button that gives a waiting form back. The banner has it in place of Dismiss, where that is left out.
   * @default "Don't send the form"
   */
  cancelFormLabel?: string | undefined;
  /**
   * Check the session when the person comes back after a minute or more, and renew it unseen or show the prompt.
   * @default true
   */
  checkOnReturn?: boolean | undefined;
  /**
   * Check the session when a WebSocket or EventSource to its host fails to open, or an element fails to load from it.
   * @default true
   */
  checkOnFailure?: boolean | undefined;
  /**
   * Make lazy chunks, style sheets, images, fonts and EventSources wait too. Pass the URL at which you serve
   * this package's `dist/iap-session-sw.js`, or `true` if the app's own service worker includes that file.
   * @default false
   */
  serviceWorker?: string | boolean | undefined;
}

export const PAGE_OPTIONS = [
  "fetch",
  "xhr",
  "forms",
  "cancelFormLabel",
  "checkOnReturn",
  "checkOnFailure",
  "serviceWorker",
];
