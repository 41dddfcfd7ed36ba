import type { IapStamp } from "@iap-session/core";

type CopiedHeaders = Headers | Record<string, string>;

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

/** A plain object stays one, for the stubs and wrappers that expect what the app passed. */
export function copyHeaders(headers: HeadersInit = {}): CopiedHeaders {
  return isPlainObject(headers) ? { ...headers } : new Headers(headers);
}

/** Sets those of the stamp's headers that `headers` lacks. */
export function addHeaders(headers: CopiedHeaders, stamp: IapStamp): void {
  for (const [name, value] of stamp.headers) {
    if (isPlainObject(headers)) {
      const taken = Object.keys(headers).some(
        (own) => own.toLowerCase() === name.toLowerCase(),
      );
      if (!taken) headers[name] = value;
    } else if (!headers.has(name)) headers.set(name, value);
  }
}

/** Whether the global Request can copy this one. It can one from another frame, but not one from a package such as undici. */
export function isPlatformRequest(source: Request): boolean {
  try {
    Reflect.get(Request.prototype, "url", source);
    return true;
  } catch {
    return false;
  }
}

/** Copies the bodies that an app can still change while the request waits. */
export function copyBody(body: BodyInit): BodyInit {
  if (typeof body !== "object" || isStream(body)) return body;
  if (ArrayBuffer.isView(body)) {
    const { buffer, byteOffset, byteLength } = body;
    return new Uint8Array(buffer, byteOffset, byteLength).slice();
  }
  // By tag, because the body may come from another frame.
  const tag = (body as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (tag === "ArrayBuffer") return (body as ArrayBuffer).slice(0);
  if (tag !== "FormData" && tag !== "URLSearchParams") return body;
  const copy = new (body.constructor as typeof FormData)();
  for (const [name, value] of body as FormData) copy.append(name, value);
  return copy;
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
