import { abortable } from "./abortable.ts";
import { createBrowserFlow } from "./browser/flow.ts";
import { type Config, resolveConfig } from "./config.ts";
import type { IapExchange, IapRequest } from "./contract.ts";
import { createWarn } from "./diagnostics.ts";
import { deniedError } from "./error.ts";
import { createTracker } from "./exchange.ts";
import { type Flow, noBrowserFlow } from "./flow.ts";
import { createIdentityPin } from "./identity.ts";
import type { IapSessionState } from "./machine.ts";
import { createNonces } from "./nonces.ts";
import type { IapSessionOptions } from "./options.ts";
import { createProbe } from "./probe.ts";
import { createAsk } from "./probe-request.ts";
import { createRecovery } from "./recovery.ts";
import { createTokenFlow } from "./token.ts";

/** The session of one protected origin, shared by all HTTP clients. Every member works unbound. */
export interface IapSession {
  /** The current snapshot, which stays the same object until something changes. */
  getState(): IapSessionState;
  /** Calls `listener` after each change, and returns the function that stops this. */
  subscribe(listener: (state: IapSessionState) => void): () => void;
  /**
   * Opens or refocuses the sign-in window, synchronously: call it from a click.
   * With `refresh` or `token`, it starts a recovery through that instead.
   */
  signIn(): void;
  /**
   * Checks the session, and recovers it if needed: await it before a WebSocket, an EventSource or a download.
   * It also resolves during an outage, which the connection that follows then reports in its own way.
   */
  ensure(options?: { signal?: AbortSignal | undefined }): Promise<void>;
  /** Gives up the current recovery, if any. Waiting requests reject with `cancelled`. */
  cancel(): void;
  /** Cancels, and removes all that the session created. Attached clients then pass requests through. */
  dispose(): void;
  /** For adapters: begins following a request. Returns `undefined` if it is not this session's business. */
  track(request: IapRequest): IapExchange | undefined;
}

/**
 * Creates the session of one protected origin. Hand it to an adapter for each HTTP client.
 *
 * @throws {TypeError} If an option is wrong; the message names it.
 * @example
 * const session = createIapSession();
 * attachIapSession(axios, session);
 */
export function createIapSession(options: IapSessionOptions = {}): IapSession {
  const config = resolveConfig(options);
  const lifetime = new AbortController();
  const disposed = lifetime.signal;
  const warn = createWarn();
  const nonces = createNonces();
  const ask = createAsk(config, nonces, () => flow.authorization?.(), disposed);
  const probe = createProbe(config, ask, nonces, warn);
  const flow: Flow =
    flowFromOptions(config) ??
    (globalThis.document
      ? createBrowserFlow(config, probe, nonces, warn)
      : noBrowserFlow);
  const pin = config.pinIdentity ? createIdentityPin(probe, warn) : undefined;
  const recovery = createRecovery(config, flow, pin, disposed);
  let ensuredBefore = false;

  async function ensure({
    signal,
  }: {
    signal?: AbortSignal | undefined;
  } = {}): Promise<void> {
    signal?.throwIfAborted();
    const ticket = { order: probe.tick(), signal };
    const held = recovery.hold(ticket);
    if (held) return held;

    const generation = recovery.generation();
    // A first call comes before connecting; a later one suggests that a connection failed.
    const checked = probe.check(0, ensuredBefore ? "doubt" : "routine");
    ensuredBefore = true;
    const reading = await abortable(checked, signal);
    if (reading === "denied") throw deniedError();
    if (reading === "live") recovery.noteAnswer(generation);
    else if (reading !== "outage") await recovery.recover(ticket, generation);
  }

  return {
    getState: recovery.getState,
    subscribe: recovery.subscribe,
    signIn: recovery.signIn,
    cancel: recovery.cancel,
    ensure,
    dispose() {
      lifetime.abort();
      recovery.cancel();
      flow.dispose?.();
    },
    track: createTracker({
      config,
      flow,
      recovery,
      probe,
      nonces,
      pin,
      warn,
      disposed,
    }),
  };
}

function flowFromOptions({ token, refresh }: Config): Flow | undefined {
  if (token) return createTokenFlow(token);
  return (
    refresh && {
      run: ({ signal }) => refresh({ signal }),
      diagnose: () =>
        "If refresh sends through an attached client, it waits for itself.",
    }
  );
}
