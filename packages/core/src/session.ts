import { announceArrival, pauseIfCopy } from "./browser/copy.ts";
import { createPage } from "./browser/page.ts";
import { checkOptions, resolveConfig } from "./config.ts";
import { createWarn } from "./diagnostics.ts";
import type { IapSessionOptions } from "./options.ts";
import type { Knowledge } from "./proxy/knowledge.ts";
import { createNonces } from "./proxy/nonces.ts";
import { createProber } from "./proxy/prober.ts";
import { createSignInPage } from "./proxy/sign-in-page.ts";
import { createAccountPin } from "./recovery/account-pin.ts";
import { createGate } from "./recovery/gate.ts";
import type { IapSessionState } from "./recovery/state.ts";
import { createBearer } from "./recovery/token.ts";
import type { IapExchange, IapRequest } from "./request/contract.ts";
import { createEnsure, type EnsureOptions } from "./request/ensure.ts";
import { createTrack } from "./request/track.ts";

/** The session of one protected origin, shared by all HTTP clients. Every member works unbound. */
export interface IapSession {
  /** The current snapshot, which stays the same object until something changes. */
  getState(): IapSessionState;
  /** Calls `listener` after each change, and returns the function that stops this. */
  subscribe(listener: (state: IapSessionState) => void): () => void;
  /**
   * Opens or refocuses the sign-in window, synchronously: call it from a click.
   * After `denied` or `identity-changed`, the window offers another account.
   * Behind a proxy that redirects, it first checks whether a window that was cut off has finished.
   * With `refresh` or `token`, it starts a recovery through that instead.
   */
  signIn(): void;
  /**
   * Checks the session, and recovers it if needed: await it before a WebSocket, an EventSource or a download.
   * It also resolves during an outage, which the connection that follows then reports in its own way.
   */
  ensure(options?: EnsureOptions): Promise<void>;
  /** Gives up the current recovery, if any, and takes down the prompt and the window. Waiting requests reject with `cancelled`. */
  cancel(): void;
  /** Cancels, and removes all that the session created. Attached clients then pass requests through. */
  dispose(): void;
  /** For adapters: begins following a request. Returns `undefined` if it is not this session's business. */
  track(request: IapRequest): IapExchange | undefined;
}

/**
 * Creates the session of one protected origin. Hand it to an adapter for each HTTP client.
 * On a server, with no `origin`, the session does nothing, so that one module can run on both sides.
 *
 * @throws {TypeError} If an option is wrong; the message names it.
 * @example
 * const session = createIapSession();
 * attachIapSession(axios, session);
 */
export function createIapSession(options: IapSessionOptions = {}): IapSession {
  checkOptions(options);
  const onServer = !globalThis.location && !options.origin;
  if (onServer && !options.token && !options.refresh)
    return createInertSession();

  const config = resolveConfig(options);
  const lifetime = new AbortController();
  const knowledge: Knowledge = {};
  const basics = {
    config,
    knowledge,
    nonces: createNonces(),
    bearer: config.token && createBearer(config.token),
    warn: createWarn(),
    disposed: lifetime.signal,
  };
  const prober = createProber(basics);
  const shared = {
    ...basics,
    prober,
    signInPage: createSignInPage(config, knowledge, prober),
    pin: config.pinIdentity ? createAccountPin(prober, basics.warn) : undefined,
  };
  const usesPage = globalThis.document && !config.token && !config.refresh;
  const gate = createGate({
    ...shared,
    createPage: usesPage
      ? (report) => createPage(config, report, lifetime.signal)
      : undefined,
  });
  const parts = {
    ...shared,
    gate,
    copyPause: usesPage ? pauseIfCopy() : undefined,
  };
  if (usesPage) announceArrival(config.origin);

  return {
    getState: gate.getState,
    subscribe: gate.subscribe,
    signIn: gate.signIn,
    cancel: gate.cancel,
    ensure: createEnsure(parts),
    dispose() {
      lifetime.abort();
      gate.dispose();
    },
    track: createTrack(parts),
  };
}

function createInertSession(): IapSession {
  const state: IapSessionState = { status: "active" };
  const nothing = (): undefined => {};
  return {
    getState: () => state,
    subscribe: () => nothing,
    ensure: async () => {},
    signIn: nothing,
    cancel: nothing,
    dispose: nothing,
    track: nothing,
  };
}
