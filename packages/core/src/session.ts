import { createBrowser } from "./browser/create-browser.ts";
import { pauseIfSecondApp } from "./browser/second-app.ts";
import { shareRules } from "./browser/siblings.ts";
import { watchSignOutNavigation } from "./browser/sign-out-navigation.ts";
import { checkOptions, resolveConfig } from "./config.ts";
import { createWarn, NOT_SIGNED_OUT } from "./diagnostics.ts";
import type { IapSessionState } from "./machine/status.ts";
import type { IapSessionOptions } from "./options.ts";
import { createNonces } from "./proxy/nonces.ts";
import { createProber } from "./proxy/prober.ts";
import { createSignInPage } from "./proxy/sign-in-page.ts";
import { endProxySession } from "./proxy/sign-out.ts";
import { createAccountPin } from "./recovery/account-pin.ts";
import { createGate } from "./recovery/gate.ts";
import { rulesOf, strictestOf } from "./recovery/rules.ts";
import { createToken } from "./recovery/token.ts";
import type { IapExchange, IapRequest } from "./request/contract.ts";
import { type EnsureOptions, ensure } from "./request/ensure.ts";
import { createTrack, type TrackParts } from "./request/track.ts";

/** The session of one protected origin, shared by all HTTP clients. Every member works unbound. */
export interface IapSession {
  /** The current snapshot, which stays the same object until something changes. */
  getState(): IapSessionState;
  /** Calls `listener` after each change, and returns the function that stops this. */
  subscribe(listener: (state: IapSessionState) => void): () => void;
  /**
   * Opens the sign-in window, synchronously: call it from a click. An open one comes to the front, and begins anew if it seems stuck.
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
  /** Gives up the current recovery, if any, and takes down the prompt and the window. Requests that wait reject with `cancelled`. */
  cancel(): void;
  /** Cancels, and removes all that the session created. Attached clients then pass requests through. */
  dispose(): void;
  /** For adapters: begins following a request. Returns `undefined` if it is not this session's business. */
  track(request: IapRequest): IapExchange | undefined;
}

/** What `createIapSession` returns. Adapters need only an `IapSession`, so a session written for a test needs no more. */
export type FullIapSession = IapSession & {
  /**
   * Ends IAP's session without navigating, and rejects waiting requests with `cancelled`, in every tab.
   * No request that was made before this call is sent after it. With `token`, the token is forgotten.
   * No tab then signs in unseen or opens a window, until the person asks through the prompt or `signIn()`.
   * Behind another proxy it does only the tabs' part: go to that proxy's sign-out URL afterwards.
   * Rejects if the proxy cannot be reached, or unless IAP shows that the session has ended.
   */
  signOut(): Promise<void>;
};

/**
 * Creates the session of one protected origin. Hand it to an adapter for each HTTP client.
 * On a server, with no `origin`, the session does nothing, so that one module can run on both sides.
 *
 * @throws {TypeError} If an option is wrong; the message names it.
 * @example
 * const session = createIapSession();
 * attachIapSession(axios, session);
 */
export function createIapSession(
  options: IapSessionOptions = {},
): FullIapSession {
  checkOptions(options);
  const onServer = !globalThis.location && !options.origin;
  if (onServer && !options.token && !options.refresh)
    return createInertSession();

  const lifetime = new AbortController();
  const parts = createParts(options, lifetime.signal);
  const { config, gate, prober, token } = parts;
  if (globalThis.document && !token)
    watchSignOutNavigation(config, lifetime.signal, () =>
      gate.carryOut("sign-out"),
    );

  return {
    getState: gate.getState,
    subscribe: gate.subscribe,
    track: createTrack(parts),
    signIn: () => gate.carryOut("sign-in"),
    cancel: () => gate.carryOut("cancel"),
    async ensure({ signal, autoOpen = true } = {}) {
      signal?.throwIfAborted();
      await ensure(
        parts,
        gate.takeTicket({ signal, autoOpen, isWrite: false }),
      );
    },
    async signOut() {
      // First, so that no tab signs back in meanwhile.
      gate.carryOut("sign-out");
      // A token has no session to end.
      if (token) return;
      const hasEnded = await endProxySession(
        prober.inquireAtOnce(),
        prober.separatePaths(),
      );
      if (!hasEnded) throw new Error(NOT_SIGNED_OUT);
      // Again, because a request or a probe may have found the old session live since.
      gate.carryOut("sign-out");
    },
    dispose: () => lifetime.abort(),
  };
}

function createParts(
  options: IapSessionOptions,
  disposed: AbortSignal,
): TrackParts {
  const warn = createWarn();
  const config = resolveConfig(options, warn);
  const token = config.token && createToken(config.token, config.timeout, warn);
  const inPage = globalThis.document && !token;
  const ownRules = rulesOf(config);
  const rules = inPage
    ? shareRules(config.origin, ownRules, disposed)
    : strictestOf(
        () => [ownRules],
        () => false,
      );
  const nonces = createNonces();
  const basics = { config, warn, disposed, token, rules, nonces };
  const prober = createProber(basics);
  const parts = {
    ...basics,
    prober,
    signInPage: createSignInPage(config, prober),
    pin: createAccountPin(ownRules, { rules, prober, warn }),
  };
  return {
    ...parts,
    gate: createGate(
      parts,
      inPage ? (owner) => createBrowser(basics, owner) : undefined,
    ),
    secondAppPause: inPage && !config.refresh ? pauseIfSecondApp() : undefined,
  };
}

function createInertSession(): FullIapSession {
  const state: IapSessionState = { status: "active" };
  const nothing = (): undefined => {};
  return {
    getState: () => state,
    subscribe: () => nothing,
    ensure: async () => {},
    signOut: async () => {},
    signIn: nothing,
    cancel: nothing,
    dispose: nothing,
    track: nothing,
  };
}
