import type { IapSession } from "@iap-session/core";
import type { BeforeRequestHook, BeforeRetryHook, Hooks, Options } from "ky";
import { type Fetch, Pause, Sender } from "./sender.ts";

/**
 * Our `beforeRequest` hook. A second session for the same request joins `iapSessions`, so the request is wrapped
 * once.
 */
type BeginHook = BeforeRequestHook & { iapSessions: IapSession[] };

/** Rewrites the `fetch` and the hooks of one request, so that its sends go through the session. */
export function followRequest(options: Options, session: IapSession): void {
  const { hooks = {}, fetch = globalThis.fetch } = options;
  const joined = hooks.beforeRequest?.find((hook) => "iapSessions" in hook);
  if (joined) {
    (joined as BeginHook).iapSessions.push(session);
    return;
  }
  // Leave a bad value for ky to report.
  if (typeof fetch !== "function") return;

  const sessions = [session];
  const sender = new Sender(options, sessions);
  const begin: BeginHook = (state) =>
    sender.begin(state.request, state.options);
  begin.iapSessions = sessions;

  const wrapFetch = (base: Fetch = globalThis.fetch): Fetch =>
    typeof base === "function"
      ? (input, init) => sender.fetch(base, input as Request, init)
      : base;

  const wrapBeforeRetry =
    (hook: BeforeRetryHook): BeforeRetryHook =>
    async (state) => {
      if (state.error instanceof Pause) return undefined;
      const result = await sender.loan(state.options).callApp(hook, state);
      if (typeof result !== "object" || !result) return result;
      // ky sends a returned request without calling the remaining hooks.
      if ("method" in result)
        await sender.resume({ ...state, request: result });
      const changes = "options" in result ? result.options : undefined;
      return changes && Object.hasOwn(changes, "fetch")
        ? { options: { ...changes, fetch: wrapFetch(changes.fetch) } }
        : result;
    };

  options.fetch = wrapFetch(fetch);
  // A new object, because the arrays in the old one belong to the ky instance.
  options.hooks = {
    ...hooks,
    beforeRequest: [...(hooks.beforeRequest ?? []), begin],
    afterResponse:
      hooks.afterResponse?.map(
        (hook) => (state) => sender.loan(state.options).callApp(hook, state),
      ) ?? [],
    beforeRetry: [
      ({ error, options, retryCount }) => {
        sender.tidy();
        // A ky that ignores our changes to its retry limit gets this far.
        if (sender.isGivenUp) throw error;
        const loan = sender.loan(options);
        if (error instanceof Pause) loan.borrowed++;
        // We raised the retry limit to keep a retry for a replay. If a later init hook has replaced our fetch,
        // nothing has lowered it again, so stop here when the app's own retries are used up.
        else if (retryCount - loan.borrowed > (options.retry.limit ?? 0))
          throw error;
      },
      ...(hooks.beforeRetry ?? []).map(wrapBeforeRetry),
      (state) => sender.resume(state),
    ],
    beforeError: [
      async ({ error }) => {
        sender.tidy();
        try {
          // A streamed body is never retried, so `beforeRetry` does not run. The request waits for the sign-in
          // here instead, and then rejects with `not-replayed`.
          if (error instanceof Pause) await sender.awaitRecovery(error.outcome);
          return error;
        } catch (reason) {
          if (reason instanceof Error) return reason;
          throw reason;
        }
      },
      ...(hooks.beforeError ?? []).map(
        (hook): typeof hook =>
          (state) =>
            hook(sender.loan(state.options).asCountedByApp(state)),
      ),
    ],
  } satisfies Hooks;
}
