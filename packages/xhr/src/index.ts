import type { IapSession } from "@iap-session/core";
import { convertBody } from "./body.ts";
import { describeRequest, follow, type Opening } from "./follow.ts";
import { canWrap, classBehind, makeLikeNative } from "./lineage.ts";
import { DONE, LOADING, OPENED, Relay } from "./relay.ts";

/** An instance of the class that `createIapXhr` returns. */
export interface IapXhr extends XMLHttpRequest {
  /** Why the session gave the request up, if that is what its `error` event stands for: an `IapSessionError`. */
  readonly iapError: unknown;
}

/** The class that `createIapXhr` returns. It fits wherever the native one does. */
export type IapXhrClass = (new () => IapXhr) & typeof XMLHttpRequest;

/**
 * Returns an `XMLHttpRequest` class whose requests to the session's origin wait out an expired session
 * and are then replayed, once. Synchronous requests, and those to other origins, are sent as they are.
 *
 * @param BaseXhr The class to wrap. Default: the global one, as it is now, so that the result can replace it.
 * A fake that cannot be wrapped, such as sinon's, is returned as it is.
 * @example
 * const IapXhr = createIapXhr(session);
 * $.ajaxSetup({ xhr: () => new IapXhr() });
 */
export function createIapXhr(
  session: IapSession,
  BaseXhr: typeof XMLHttpRequest = globalThis.XMLHttpRequest ?? MissingXhr,
): IapXhrClass {
  if (typeof session?.track !== "function") {
    throw new TypeError(
      "createIapXhr: `session` must come from createIapSession().",
    );
  }
  if (typeof BaseXhr !== "function") {
    throw new TypeError("createIapXhr: `BaseXhr` must be a class.");
  }
  if (!canWrap(BaseXhr)) return BaseXhr as IapXhrClass;

  // An instance is never opened or sent itself. It holds the app's listeners, and reports the state of an inner
  // native request, which the relay owns. A script that patched the prototype before us, as Sentry does, sees that
  // inner request. One that saved the native `open` and `send` and calls them on an instance bypasses the relay,
  // and the instance then shows no answer.
  class IapXhr extends classBehind(BaseXhr) {
    readonly #relay = new Relay(this, BaseXhr);
    /** Set from `open()` until `send()`, for a request that is the session's business. */
    #opening: Opening | undefined;

    get iapError(): unknown {
      return this.#relay.error;
    }

    override open(
      method: string,
      url: string | URL,
      ...rest: [boolean?, (string | null)?, (string | null)?]
    ): void {
      const relay = this.#relay;
      const wasOpen = this.readyState === OPENED;
      const options = rest as Opening["options"];
      const { native } = relay;
      const { withCredentials } = native;
      native.open(method, url, ...options);
      // If another script's patch of open() has changed `withCredentials`, keep its value. Otherwise go back to
      // the app's, since the session may have turned it on for the previous request.
      if (native.withCredentials !== withCredentials)
        super.withCredentials = native.withCredentials;
      native.withCredentials = this.withCredentials;
      relay.reset();
      const opening = { method, url: absolute(url), options, headers: [] };
      // Any third argument that is falsy, `undefined` included, means synchronous.
      const isAsync = !rest.length || rest[0];
      // The session is asked here as well as in send(). If our axios adapter already handles this request, the
      // session can tell so only during the adapter's synchronous call, and axios calls just open() within that.
      const isOurs =
        isAsync &&
        session.track(
          Object.assign(describeRequest(opening), { tentative: true }),
        );
      this.#opening = isOurs ? opening : undefined;
      if (!wasOpen) relay.emit("readystatechange");
    }

    override setRequestHeader(name: string, value: string): void {
      this.#relay.native.setRequestHeader(name, value);
      this.#opening?.headers.push([name, value]);
    }

    override overrideMimeType(mimeType: string): void {
      this.#relay.native.overrideMimeType(mimeType);
      this.#relay.mimeType = mimeType;
    }

    override send(body?: Document | XMLHttpRequestBodyInit | null): void {
      const relay = this.#relay;
      // Copy first: if the body is invalid, this throws, and the request must stay open as a native one would.
      const copy = this.#opening && convertBody(body);
      const opening = this.#opening;
      const exchange =
        opening &&
        session.track(describeRequest(opening, relay.signal, copy, BaseXhr));
      this.#opening = undefined;
      const converted = typeof copy === "string" ? copy : body;
      if (exchange) follow(exchange, relay, opening, converted, copy);
      else relay.send(converted);
    }

    override abort(): void {
      this.#relay.abort();
    }

    override get readyState(): number {
      return this.#relay.shownState ?? this.#relay.native.readyState;
    }

    override get status(): number {
      return this.#answered?.status ?? 0;
    }

    override get statusText(): string {
      return this.#answered?.statusText ?? "";
    }

    override get responseURL(): string {
      return this.#answered?.responseURL ?? "";
    }

    override getResponseHeader(name: string): string | null {
      return this.#answered?.getResponseHeader(name) ?? null;
    }

    override getAllResponseHeaders(): string {
      return this.#answered?.getAllResponseHeaders() ?? "";
    }

    override get response(): unknown {
      const { response } = this.#relay.native;
      if (typeof response === "string" && this.responseType !== "json") {
        return this.responseText;
      }
      return this.readyState < DONE ? null : response;
    }

    override get responseText(): string {
      const { responseText } = this.#relay.native;
      return this.readyState < LOADING ? "" : responseText;
    }

    override get responseXML(): Document | null {
      const { responseXML } = this.#relay.native;
      return this.readyState < DONE ? null : responseXML;
    }

    override get responseType(): XMLHttpRequestResponseType {
      return this.#relay.native.responseType;
    }

    override set responseType(type) {
      const { native } = this.#relay;
      // The app still sees `readyState` 2 or less, but the body arrived while the session was judging the answer.
      // The native setter would throw by now, so the new type is ignored.
      if (this.readyState < LOADING && native.readyState >= LOADING) return;
      native.responseType = type;
    }

    override get timeout(): number {
      return this.#relay.native.timeout;
    }

    override set timeout(milliseconds) {
      this.#relay.native.timeout = milliseconds;
    }

    // The app's value is kept on this object, because the session may turn on that of the native request.
    override get withCredentials(): boolean {
      return super.withCredentials;
    }

    override set withCredentials(value) {
      if (this.#relay.shownState) {
        throw new DOMException("The request was sent.", "InvalidStateError");
      }
      this.#relay.native.withCredentials = value;
      super.withCredentials = value;
    }

    /** The native request, once the app has seen its headers arrive. */
    get #answered(): XMLHttpRequest | undefined {
      return this.readyState > OPENED ? this.#relay.native : undefined;
    }
  }
  return makeLikeNative(IapXhr);
}

/** Stands in on a server, so that a module shared with the browser still loads there. */
const MissingXhr = class {
  constructor() {
    throw new TypeError("createIapXhr: there is no XMLHttpRequest here.");
  }
} as typeof XMLHttpRequest;

function absolute(url: string | URL): string {
  if (!globalThis.document) {
    return String(globalThis.location ? new URL(url, location.href) : url);
  }
  // Through a link, which encodes the query in the page's character set as `open()` does.
  const link = document.createElement("a");
  link.href = String(url);
  return link.href;
}
