// One copy of the packages in the test page. It is bundled with today's source and with a release's,
// so it may use only what every release has.
import { attachIapSession } from "@iap-session/axios";
import {
  createIapSession,
  type IapSession,
  type IapSessionOptions,
} from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";
import axios from "axios";

const bareFetch = globalThis.fetch;
const pending: Promise<number | string>[] = [];

export let session: IapSession;

export function start(options: IapSessionOptions): void {
  session = createIapSession(options);
}

/** Does to `fetch` what the script tag does. */
export function protectFetch(): void {
  globalThis.fetch = createIapFetch(session, globalThis.fetch);
}

/** Checks the session, which then waits with no request. */
export function ensure(): void {
  session.ensure().catch(() => {});
}

/** Sends through this copy alone. */
export function send(url: string, method = "POST"): void {
  follow(createIapFetch(session, bareFetch)(url, { method, body: "x" }));
}

/** Sends through this copy, and then through the global `fetch`. */
export function sendWithAxios(url: string, timeout = 0): void {
  const api = axios.create({ adapter: "fetch", timeout, validateStatus: null });
  attachIapSession(api, session);
  follow(api.post(url, "x"));
}

/** The status or the error's code of each request since the last call. */
export function results(): Promise<(number | string)[]> {
  return Promise.all(pending.splice(0));
}

function follow(response: Promise<{ status: number }>): void {
  pending.push(
    response.then(
      ({ status }) => status,
      (error) => error.code ?? String(error),
    ),
  );
}
