import type { IapStamp } from "@iap-session/core";

/** What fetch looks up in `init`. `dispatcher` is Node's. */
const INIT_MEMBERS =
  "body cache credentials dispatcher duplex headers integrity keepalive method mode priority redirect referrer referrerPolicy signal window";

/** By shape, because a Request from another frame is no instance of this one's class. */
export function isRequest(value: unknown): value is Request {
  const request = value as Request | undefined;
  return typeof request?.url === "string" && "clone" in request;
}

export function urlOf(input: RequestInfo | URL): string {
  return isRequest(input) ? input.url : String(input);
}

/** A copy of `init` with the members that it inherits, as from a class or when it is a Request. */
export function copyInit(init: RequestInit | undefined): RequestInit {
  const copy: Record<string, unknown> = { ...init };
  if (init && !isPlainObject(init)) {
    for (const name of INIT_MEMBERS.split(" ")) {
      if (name in init) copy[name] = init[name as keyof RequestInit];
    }
  }
  return copy;
}

/**
 * Copies headers, and keeps their form: a record, a list of pairs or `Headers`. Stubs and wrappers expect the form
 * that the app passed, and a `Headers` object would turn the names to lower case.
 */
export function copyHeaders(headers: HeadersInit = {}): HeadersInit {
  // For a value that is not an object, the constructor throws the same error as fetch would.
  if (Object(headers) !== headers || isHeaders(headers))
    return new Headers(headers);
  if (!(Symbol.iterator in headers)) return { ...headers };
  return Array.from(headers as [string, string][], (pair) =>
    typeof pair === "object" ? [...pair] : pair,
  );
}

/** Sets those of the stamp's headers that `headers` lacks. */
export function addHeaders(headers: HeadersInit, stamp: IapStamp): void {
  for (const [name, value] of stamp.headers) {
    const isSame = (own: string): boolean =>
      String(own).toLowerCase() === name.toLowerCase();
    if (isHeaders(headers)) {
      if (!headers.has(name)) headers.set(name, value);
    } else if (Array.isArray(headers)) {
      if (!headers.some(([own]) => isSame(own))) headers.push([name, value]);
    } else if (!Object.keys(headers).some(isSame)) headers[name] = value;
  }
}

/** By shape, because they may come from another frame or from a package such as undici. */
function isHeaders(headers: HeadersInit): headers is Headers {
  return typeof (headers as Headers).append === "function";
}

/**
 * Whether the global Request can copy this one. It can copy one from another frame, but not one from a package
 * such as undici.
 */
export function isPlatformRequest(source: Request): boolean {
  try {
    Reflect.get(Request.prototype, "url", source);
    return true;
  } catch {
    return false;
  }
}

/** Web streams, and on Node its streams, async generators and forms of the form-data package. */
export function isStream(body: unknown): boolean {
  return (
    typeof body === "object" &&
    body !== null &&
    ("getReader" in body || "pipe" in body || Symbol.asyncIterator in body)
  );
}

function isPlainObject(value: unknown): value is Record<string, string> {
  return !!value && Object.getPrototypeOf(value) === Object.prototype;
}
