// An app's use of the types of release d5cccb2. It is compiled and never run. Do not edit it to follow a change.
import { attachIapSession } from "@iap-session/axios";
import {
  createIapSession,
  type IapAnswer,
  type IapExchange,
  type IapPromptTexts,
  type IapRequest,
  type IapSession,
  IapSessionError,
  type IapSessionErrorCode,
  type IapSessionOptions,
  type IapSessionState,
  type IapStamp,
  isIapSessionError,
} from "@iap-session/core";
import {
  type Emulator,
  type EmulatorOptions,
  type EmulatorSettings,
  type RequestRecord,
  startEmulator,
} from "@iap-session/emulator";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
import { type ProtectPageOptions, protectPage } from "@iap-session/page";
import { createIapXhr, type IapXhr, type IapXhrClass } from "@iap-session/xhr";
import axios from "axios";
import ky from "ky";

// Options.

export const texts: Required<IapPromptTexts> = {
  message: "Die Sitzung ist abgelaufen.",
  signingIn: "Weiter im Fenster.",
  denied: "Kein Zugriff.",
  otherAccount: "Ein anderes Konto.",
  blocked: "Das Fenster wurde blockiert.",
  embedded: "Bitte in einem eigenen Tab öffnen.",
  signIn: "Anmelden",
  switchAccount: "Konto wechseln",
  link: "Neuer Tab",
  dismiss: "Schließen",
};

export const options: IapSessionOptions = {
  origin: "https://app.example.com",
  refreshUrl: "/refresh",
  probeUrl: "/ping",
  timeout: 60_000,
  prompt: texts,
  autoOpen: false,
  silent: false,
  keepWindowOpen: true,
  ajaxHeader: true,
  isExpired: ({ status, headers, url, redirected }) =>
    (status === 401 && headers.has("x-proxy")) ||
    (redirected && url.endsWith("/login")),
  canReplay: ({ method, url, headers }) =>
    method === "PUT" || url.endsWith("/search") || headers.has("if-match"),
  maxWaiting: 10,
  pinIdentity: true,
  refresh: ({ signal }) => fetch("/renew", { signal }),
  token: async () => "jwt",
};

export const otherForms: IapSessionOptions[] = [
  {
    origin: new URL(location.href),
    refreshUrl: new URL(location.href),
    probeUrl: new URL(location.href),
  },
  { prompt: false },
  { prompt: {} },
  { prompt: { dismiss: false } },
  {
    origin: undefined,
    timeout: undefined,
    prompt: undefined,
    token: undefined,
  },
];

// The session.

export const session = createIapSession(options);
export const plain: IapSession = createIapSession();

export async function drive(signal: AbortSignal): Promise<void> {
  const stop: () => void = session.subscribe((state) => describeState(state));
  addEventListener("click", session.signIn);
  await session.ensure();
  await session.ensure({ signal });
  await session.ensure({ autoOpen: false });
  describeState(session.getState());
  session.cancel();
  session.dispose();
  stop();
}

function describeState(state: IapSessionState): string {
  switch (state.status) {
    case "active":
    case "refreshing":
    case "needs-user":
    case "signing-in":
      return state.error ?? state.status;
    case "expired":
      return describeCode(state.error.code);
    default:
      return state satisfies never;
  }
}

function describeCode(code: IapSessionErrorCode): string {
  switch (code) {
    case "timeout":
    case "cancelled":
    case "denied":
    case "not-replayed":
    case "identity-changed":
    case "too-many-waiting":
    case "no-browser":
    case "refresh-failed":
      return code;
    default:
      return code satisfies never;
  }
}

export function describeError(error: unknown): string | undefined {
  if (error instanceof IapSessionError) return error.message;
  return isIapSessionError(error) ? describeCode(error.code) : undefined;
}

export const errors: Error[] = [
  new IapSessionError("cancelled", "Cancelled."),
  new IapSessionError("refresh-failed", "Failed.", { cause: 1 }),
];

// A session that is written for a test.

const stamp: IapStamp = {
  headers: [["x-requested-with", "XMLHttpRequest"]],
  credentials: "include",
};

export const exchange: IapExchange = {
  url: "https://app.example.com/a",
  hold: () => (document.hidden ? Promise.resolve() : undefined),
  stamp: () => stamp,
  send: (transmit) => transmit(),
  judge: (outcome) =>
    "error" in outcome ? Promise.resolve(false) : outcome.status === 401,
};

export const double: IapSession = {
  getState: () => ({ status: "active" }),
  subscribe(listener) {
    listener({
      status: "expired",
      error: new IapSessionError("timeout", "Late."),
    });
    return () => {};
  },
  signIn() {},
  ensure: async (given) => given?.signal?.throwIfAborted(),
  cancel() {},
  dispose() {},
  track: ({ url, method, headers }) =>
    url.startsWith("/") && method === "GET" && !headers.has("range")
      ? exchange
      : undefined,
};

// An adapter of the app's own.

export const request: IapRequest = {
  url: "/a",
  method: "POST",
  headers: new Headers(),
  credentials: "include",
  signal: null,
  oneShot: false,
};

export const answer: IapAnswer = {
  status: 200,
  headers: new Headers(),
  type: "basic",
  redirected: false,
  url: "/a",
};
answer.redirected = true;

export async function send(given: Request): Promise<Response> {
  const tracked = session.track(given);
  if (!tracked) return fetch(given);
  let response: Response;
  do {
    await tracked.hold();
    const { headers, credentials = "same-origin" } = tracked.stamp();
    for (const [name, value] of headers) given.headers.set(name, value);
    const init: RequestInit = { headers: given.headers, credentials };
    response = await tracked.send(() => fetch(tracked.url, init));
  } while (await tracked.judge(response));
  await tracked.judge({ error: new TypeError() });
  return response;
}

// The adapters, which must take a session that is written by hand.

export const detach: () => void = attachIapSession(axios.create(), double);
attachIapSession(axios, session);
export const fetches: (typeof fetch)[] = [
  createIapFetch(double),
  createIapFetch(session, fetch),
];
export const api = ky
  .create({ hooks: iapHooks(double) })
  .extend({ hooks: { ...iapHooks(session), beforeRequest: [] } });

const Xhr: IapXhrClass = createIapXhr(double);
export const xhr: IapXhr = new Xhr();
xhr.onerror = () => describeError(xhr.iapError);
globalThis.XMLHttpRequest = createIapXhr(session, XMLHttpRequest);

const parts: ProtectPageOptions = {
  fetch: true,
  xhr: true,
  forms: true,
  checkOnReturn: false,
};
export const undo: (() => void)[] = [
  protectPage(double),
  protectPage(session, parts),
];

// The emulator.

export const settings: EmulatorSettings = {
  audience: "/projects/1/apps/notes",
  signIn: "silent",
  signInPage: "site",
  nonce: "each",
  accounts: ["user@example.com"],
  denied: [],
  denial: 403,
  ttl: 3600,
  cors: "all",
  jsonGet: 401,
  ajax: 401,
  preflight: 401,
  coop: "report-only",
  cookie: "none",
  signedOutIdentity: 401,
  cookieLimit: 10,
  outage: 0,
  proxy: "iap",
  publicPaths: ["/health"],
};

const otherPositions: Partial<EmulatorSettings>[] = [
  { signIn: "interactive", denial: 302, cors: "redirects", jsonGet: 302 },
  { signIn: "never", cors: "none", ajax: 302, preflight: 302, outage: 429 },
  { preflight: "forward", coop: "enforced", cookie: "lax", outage: 502 },
  { coop: "app", cookie: "first-party", signedOutIdentity: 200 },
  { cookie: "insecure", proxy: "generic" },
  { signIn: "remembered", signInPage: "same-host", nonce: "single" },
  { signInPage: "in-place" },
];

function log(record: RequestRecord): void {
  const status: number | undefined = record.status;
  console.log(record.method, record.url.pathname, record.headers.host, status);
  console.log(record.note?.trim());
}

const emulatorOptions: EmulatorOptions = {
  ...settings,
  target: new URL("http://127.0.0.1:3000"),
  port: 0,
  signInHost: "accounts.localhost",
  onRequest: log,
};

export async function emulate(): Promise<string[]> {
  await startEmulator({ target: "http://127.0.0.1:3000" });
  const iap: Emulator = await startEmulator(emulatorOptions);
  for (const changes of otherPositions) iap.configure(changes);
  iap.expire();
  iap.expire("app.localhost");
  await iap.close();
  return [
    iap.url,
    iap.port.toFixed(),
    iap.createCookie(),
    iap.createCookie({ hostname: "app.localhost", account: "a@example.com" }),
    iap.createToken(),
    iap.createToken({ account: "a@example.com", ttl: 60 }),
    iap.createToken({ audience: "notes" }),
  ];
}
