// The service worker. It holds what the browser loads by itself, such as scripts and images, while the session
// is expired. It has no session of its own, and asks the page that wanted the file.
import {
  type Answer,
  CLAIM,
  GIVEN_UP,
  hasOtherWorker,
  type PageMessage,
  type PageState,
  QUESTION,
  type Question,
  STANDALONE,
  STATE,
} from "./messages.ts";

// Declared here, because one TypeScript program cannot use both the DOM's types and those for workers.
interface Client {
  id: string;
  type: string;
  url: string;
  postMessage(question: Question, transfer: Transferable[]): void;
}
interface FetchEvent extends Event {
  request: Request;
  clientId: string;
  resultingClientId?: string;
  respondWith(response: Promise<Response>): void;
}
interface ExtendableEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
}
interface PageEvent extends ExtendableEvent {
  data: PageMessage | null;
  source: Client;
}
type Listen = (type: string, listener: (event: never) => void) => void;
declare const self: { addEventListener: Listen; removeEventListener: Listen };
declare const registration: ServiceWorkerRegistration;
declare const clients: {
  get(id: string): Promise<Client | undefined>;
  claim(): Promise<void>;
};

/** The kinds of load that wait. Audio and video are left out: their long downloads would end when the browser stops this worker. */
const DESTINATIONS =
  /^(script|style|image|font|json|text|track|(shared)?worker|\w+worklet)$/;
/**
 * How long a page has to answer `wait`, before we take it for one that does not run `protectPage`. When the
 * browser restarts this worker, it forgets which pages those are, so one load on such a page can be late by this
 * much.
 */
const FIRST_ANSWER_LIMIT = 3000;
/**
 * Chromium fails a load that one fetch event has held for five minutes, so before that we hand it back to get a
 * new event. Browsers follow only 20 redirects, which ends a wait after about an hour.
 */
const LONGEST_HOLD = 240_000;
/** The client hints that a site gets only by asking, with `Accept-CH`. Chromium sends the three that are left out to every site. */
const REQUESTED_HINT =
  /^(sec-ch-(?!ua(-mobile|-platform)?$).+|(viewport-)?width|dpr|device-memory|downlink|ect|rtt)$/;

interface Page {
  /** Unset if we have not heard of the page since the browser last started this worker. */
  state?: PageState;
  /** The URLs of EventSources whose session has been checked, and whose next request goes straight to the network. */
  checked: Set<string>;
  /** The images that have had no answer yet, oldest first. */
  images: Map<AbortController, string>;
}

/** By client ID. */
const pages = new Map<string, Page>();
/** Whether the app runs under `vite dev`. */
let hasViteClient = false;

function pageOf(id: string): Page {
  const page = pages.get(id) ?? { checked: new Set(), images: new Map() };
  pages.set(id, page);
  return page;
}

/**
 * No event tells a worker that a page has closed. A page that is still loading is safe here: `clients.get` waits
 * for it.
 */
function forgetClosedPages(): void {
  for (const id of pages.keys()) {
    clients.get(id).then((client) => client || pages.delete(id));
  }
}

/**
 * The emulator lets Vite's hot updates through on an expired session, so they should not wait for a sign-in.
 * Vite reloads a style sheet with the time in milliseconds as its `t` parameter. Any script may be part of an
 * update, once the page has shown that it runs Vite's client.
 */
function mayBeHotUpdate({ destination, referrer, url }: Request): boolean {
  hasViteClient ||= referrer.endsWith("/@vite/client");
  return destination === "style"
    ? /[?&]t=\d{13}$/.test(url)
    : destination === "script" && hasViteClient;
}

function isEventSource({ headers, cache, redirect }: Request): boolean {
  return (
    headers.get("accept") === "text/event-stream" &&
    // A `fetch` of the page may accept the same type, but differs in one of these.
    cache === "no-store" &&
    redirect === "follow" &&
    !headers.has("x-requested-with")
  );
}

/** Whether the proxy may have sent this. A redirect to another origin shows as status 0, and a sign-in page on this origin as HTML. */
function mayBeRefusal({ ok, status, headers }: Response): boolean {
  return ok
    ? /^text\/html/i.test(headers.get("content-type") ?? "")
    : status < 500 && status !== 404;
}

/**
 * Asks a page about a load, and resolves with its final answer. It resolves with `done` if the page does not
 * listen or has closed, and with `wait` if the load has been held for `LONGEST_HOLD`.
 */
async function ask(
  id: string,
  since: number,
  { url, destination }: Request,
): Promise<Answer> {
  const client = await clients.get(id);
  // Workers and srcdoc frames never answer, so asking would only delay the load.
  if (client?.type !== "window" || client.url.startsWith("about:"))
    return "done";
  const { port1, port2 } = new MessageChannel();
  let listens = false;
  let watch: ReturnType<typeof setInterval> | undefined;

  const answer = await new Promise<Answer>((resolve) => {
    port1.onmessage = ({ data }) => {
      listens = true;
      if (data === "again" || data === "done") resolve(data);
    };
    watch = setInterval(async () => {
      if (!listens || !(await clients.get(id))) {
        pageOf(id).state ??= "off";
        resolve("done");
      } else if (Date.now() - since > LONGEST_HOLD) resolve("wait");
    }, FIRST_ANSWER_LIMIT);
    const file = destination === "script" ? { script: url } : { url };
    client.postMessage({ type: QUESTION, since, ...file }, [port2]);
  });
  clearInterval(watch);
  port1.close();
  return answer;
}

/** A redirect to the same URL. If the page still wants the file, the browser asks for it again, in a new fetch event. */
function handBack(request: Request): Response {
  return Response.redirect(request.url);
}

/**
 * Chromium drops a request's client hints if fetch is given any `init`, even just a signal. A server that has asked
 * for hints may choose the image by them, so there we keep the hints, and cannot cancel a download under way.
 */
async function fetchUnlessCancelled(
  request: Request,
  signal: AbortSignal,
): Promise<Response> {
  const { headers, referrer, referrerPolicy } = request;
  if (signal.aborted) throw signal.reason;
  if ([...headers.keys()].some((name) => REQUESTED_HINT.test(name)))
    return fetch(request);
  // An `init` also resets the referrer and its policy, so pass them again.
  return fetch(request, { signal, referrer, referrerPolicy });
}

async function load(
  { request, clientId }: FetchEvent,
  signal?: AbortSignal,
): Promise<Response> {
  const since = Date.now();
  const send = () =>
    signal ? fetchUnlessCancelled(request, signal) : fetch(request);
  // While its page waits for a sign-in, a load is not sent: the proxy would only redirect it, and each redirect
  // sets a sign-in cookie. Loads that were already under way at the expiry still set one each.
  const held = !mayBeHotUpdate(request) && pageOf(clientId).state === "waiting";
  const first = held ? undefined : send();
  if (first && !(await first.then(mayBeRefusal, () => !signal?.aborted)))
    return first;

  const answer = await ask(clientId, since, request);
  if (answer === "wait") return handBack(request);
  return first && answer === "done" ? first : send();
}

/**
 * Loads an image that its page can cancel. No browser aborts `request.signal` when a page gives an image up, so
 * the download would go on, and keep one of the few connections to the server busy. In Firefox, an image whose
 * answer has already begun is still downloaded.
 */
async function loadImage(event: FetchEvent): Promise<Response> {
  const { request, clientId } = event;
  const { images } = pageOf(clientId);
  const controller = new AbortController();
  const { signal } = controller;
  images.set(controller, request.url);
  try {
    return await load(event, signal);
  } catch (error) {
    // A page names the image that it gave up only by its URL, so we may have cancelled another load of that URL.
    // If the page still wants this one, it follows the redirect.
    if (signal.aborted) return handBack(request);
    throw error;
  } finally {
    images.delete(controller);
  }
}

/** Cancels the oldest load of each URL, or without `urls`, every load. */
function cancelImages({ images }: Page, urls?: string[]): void {
  const left = urls && new Set(urls);
  for (const [controller, url] of images) {
    if (left && !left.delete(url)) continue;
    images.delete(controller);
    controller.abort();
  }
}

/**
 * Has the page check the session, and then lets the browser connect the EventSource itself. If the stream
 * passed through this worker, Firefox would end it for good when it stops the worker.
 */
async function connect({ request, clientId }: FetchEvent): Promise<Response> {
  const answer = await ask(clientId, Date.now(), request);
  if (answer !== "wait") pageOf(clientId).checked.add(request.url);
  return handBack(request);
}

function onFetch(event: FetchEvent): void {
  const { request, clientId, resultingClientId } = event;
  if (resultingClientId) {
    forgetClosedPages();
    // A new page is left alone until it runs `protectPage`, which sends its state.
    pageOf(resultingClientId).state = "off";
  }
  if (
    !clientId ||
    pageOf(clientId).state === "off" ||
    request.method !== "GET" ||
    !request.url.startsWith(`${location.origin}/`)
  ) {
    return;
  }
  if (request.destination === "image") {
    event.respondWith(loadImage(event));
  } else if (DESTINATIONS.test(request.destination)) {
    event.respondWith(load(event));
  } else if (
    isEventSource(request) &&
    !pageOf(clientId).checked.delete(request.url)
  ) {
    event.respondWith(connect(event));
  }
}

function onMessage(event: PageEvent): void {
  const { data, source } = event;
  if (data?.type === STATE) pageOf(source.id).state = data.state;
  if (data?.type === CLAIM) event.waitUntil(clients.claim());
  // A page that is leaving may be gone before its message arrives, which then has no source.
  if (data?.type === GIVEN_UP && source)
    cancelImages(pageOf(source.id), data.urls);
}

function onInstall(event: ExtendableEvent): void {
  if (location.href.endsWith(STANDALONE) && hasOtherWorker(registration)) {
    const reason = new Error("The app has a service worker of its own.");
    event.waitUntil(Promise.reject(reason));
  }
}

const listen = self.addEventListener.bind(self);
listen("install", onInstall);
listen("message", onMessage);
listen("fetch", onFetch);

// The first fetch listener to answer wins, and an app's worker imports this file before it adds its own routes.
// So that those come first, ours moves to the end whenever the app adds a listener or sets `onfetch`.
function moveLast(): void {
  self.removeEventListener("fetch", onFetch);
  listen("fetch", onFetch);
}

self.addEventListener = (...args) => {
  listen(...args);
  if (args[0] === "fetch") moveLast();
};

const onfetch = Object.getOwnPropertyDescriptor(self, "onfetch");
Object.defineProperty(self, "onfetch", {
  ...onfetch,
  set(handler) {
    onfetch?.set?.call(self, handler);
    moveLast();
  },
});
