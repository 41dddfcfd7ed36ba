import type { IapSession } from "@iap-session/core";
import type { Hooks } from "ky";
import { followRequest } from "./request.ts";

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
  return { init: [(options) => followRequest(options, session)] };
}
