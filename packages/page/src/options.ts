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
   * Check the session when the person comes back after a minute or more, and renew it unseen or show the prompt.
   * @default true
   */
  checkOnReturn?: boolean | undefined;
}

export const PAGE_OPTIONS = ["fetch", "xhr", "forms", "checkOnReturn"];
