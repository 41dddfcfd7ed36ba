import type { IapSession } from "@iap-session/core";
import type { Hooks, Options } from "ky";
import { followRequest } from "./request.ts";

/** Init hooks of one request get the same options, through which later sessions join the first. */
const sessionsOfRequest = new WeakMap<Options, IapSession[]>();

/**
 * Returns ky hooks that make requests to the session's origin wait out an expired session and then
 * replay them, once. If you have `init` hooks that set `fetch` or `hooks`, put these after them.
 *
 * @example
 * const api = ky.create({ hooks: iapHooks(session) });
 * const withMyHooks = ky.create({ hooks: myHooks }).extend({ hooks: iapHooks(session) });
 */
export function iapHooks(session: IapSession): Required<Pick<Hooks, "init">> {
  if (typeof session?.track !== "function") {
    throw new TypeError(
      "iapHooks: `session` must come from createIapSession().",
    );
  }
  return {
    init: [
      (options) => {
        const joined = sessionsOfRequest.get(options);
        if (joined) {
          joined.push(session);
          return;
        }
        const sessions = [session];
        sessionsOfRequest.set(options, sessions);
        followRequest(options, sessions);
      },
    ],
  };
}
