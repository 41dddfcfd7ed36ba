import { callSafely, type Warn } from "./diagnostics.ts";
import { rejectOption } from "./option-error.ts";
import type { IapSessionOptions } from "./options.ts";
import { unknownTexts } from "./prompt-texts.ts";

/** The options, checked, with their defaults and what follows from them. */
export type Config = ReturnType<typeof resolveConfig>;

/** setTimeout fires at once for anything longer. */
const LONGEST_TIMER = 2 ** 31 - 1;

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const boolean: Rule = ["a boolean", (value) => typeof value === "boolean"];
const callback: Rule = ["a function", (value) => typeof value === "function"];
const url: Rule = [
  "a URL",
  (value) => (typeof value === "string" && !!value) || value instanceof URL,
];

const rules: Record<keyof IapSessionOptions, Rule> = {
  origin: url,
  refreshUrl: url,
  probeUrl: url,
  timeout: [
    "a positive number",
    (value) => typeof value === "number" && value > 0,
  ],
  maxWaiting: [
    "a positive integer",
    (value) =>
      typeof value === "number" && value > 0 && Math.floor(value) === value,
  ],
  prompt: [
    "a boolean or an object of texts",
    (value) =>
      typeof value === "boolean" ||
      (isObject(value) &&
        Object.entries(value).every(
          ([name, text]) =>
            text === undefined ||
            typeof text === "string" ||
            (name === "dismiss" && text === false),
        )),
  ],
  autoOpen: boolean,
  silent: boolean,
  keepWindowOpen: boolean,
  ajaxHeader: [
    "a boolean or a function",
    (value) => typeof value === "boolean" || typeof value === "function",
  ],
  pinIdentity: boolean,
  keepWaiting: boolean,
  onEvent: callback,
  onWaitingWrites: callback,
  isExpired: callback,
  canReplay: callback,
  shouldWait: callback,
  refresh: callback,
  token: callback,
};

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function reject(name: string, problem: string): never {
  return rejectOption("createIapSession", name, problem);
}

function httpUrl(name: string, value: string | URL, base?: string): URL {
  try {
    const parsed = new URL(value, base);
    if (/^https?:$/.test(parsed.protocol)) return parsed;
  } catch {
    // The URL's own error would quote it, query string and all.
  }
  return reject(name, "must be an http(s) URL");
}

/** Whether the session comes back through a sign-in in this page, and not through the app's `token` or `refresh`. */
export function signsInThroughPage({ token, refresh }: Config): boolean {
  return !!globalThis.document && !token && !refresh;
}

export function checkOptions(options: IapSessionOptions): void {
  if (!isObject(options)) reject("options", "must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) reject(name, "is not an option");
    const [expected, accepts] = rules[name as keyof IapSessionOptions];
    if (value !== undefined && !accepts(value)) {
      reject(name, `must be ${expected}`);
    }
  }
  if (options.token && (options.refresh || options.pinIdentity)) {
    reject("token", "excludes `refresh` and `pinIdentity`");
  }
}

export function resolveConfig(options: IapSessionOptions, warn: Warn) {
  /** Anything but a boolean counts as `inDoubt`. The promise of an async function would otherwise let a write run twice. */
  function strict<Subject>(
    name: string,
    test: (subject: Subject) => boolean,
    inDoubt = false,
  ) {
    return (subject: Subject): boolean => {
      const answer: unknown = callSafely(() => test(subject));
      if (answer && answer !== true) warn(`${name} must return a boolean.`);
      return typeof answer === "boolean" ? answer : inDoubt;
    };
  }

  // A warning, and no error, since apps pass whole tables of translations, and a tag may be older than its texts.
  for (const name of unknownTexts(options.prompt))
    warn(`prompt.${name} is not one of the prompt's texts, and is ignored.`);

  const { isExpired, canReplay, shouldWait, ajaxHeader } = options;
  const ownOrigin: string | undefined = globalThis.location?.origin;
  const { origin } = httpUrl(
    "origin",
    options.origin ??
      ownOrigin ??
      reject("origin", "is required with `token` or `refresh` outside a page"),
  );
  // Outside a browser there is no CORS, so every answer reads like a same-origin one.
  const crossOrigin = ownOrigin !== undefined && ownOrigin !== origin;

  const probeUrl = httpUrl(
    "probeUrl",
    options.probeUrl ?? "/favicon.ico",
    origin,
  );
  if (probeUrl.origin !== origin) {
    reject("probeUrl", `must be behind IAP, on ${origin}`);
  }

  return {
    ...options,
    origin,
    crossOrigin,
    probeUrl: probeUrl.href,
    hasOwnProbeUrl: !!options.probeUrl,
    refreshUrl: httpUrl(
      "refreshUrl",
      options.refreshUrl ?? "/?gcp-iap-mode=DO_SESSION_REFRESH",
      origin,
    ).href,
    hasOwnRefreshUrl: !!options.refreshUrl,
    timeout: options.keepWaiting
      ? LONGEST_TIMER
      : Math.min(options.timeout ?? 300_000, LONGEST_TIMER),
    maxWaiting: options.maxWaiting ?? 1000,
    prompt: options.prompt ?? true,
    autoOpen: options.autoOpen ?? true,
    silent: options.silent ?? true,
    ajaxHeader:
      typeof ajaxHeader === "function"
        ? strict("ajaxHeader", ajaxHeader)
        : (ajaxHeader ?? !crossOrigin),
    isExpired: isExpired && strict("isExpired", isExpired),
    canReplay: canReplay && strict("canReplay", canReplay),
    // A mistake in it must not cost a save its protection.
    shouldWait: shouldWait && strict("shouldWait", shouldWait, true),
  };
}
