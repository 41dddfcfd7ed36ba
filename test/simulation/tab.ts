import { loadPackages } from "./packages.ts";
import { ORIGIN } from "./servers.ts";

/** How long a message takes to reach another session, and a request to pass an asynchronous wrapper. */
export const MESSAGE_TIME = 1;
export const WRAPPER_TIME = 2;

const PLATFORM =
  "Request Response Headers AbortController AbortSignal FormData TextEncoder URL";
/** The packages are loaded once for each place among the tabs, because that takes longer than a history. */
const slots = [];

function createListeners() {
  const listeners = new Set();
  return {
    count: () => listeners.size,
    add(type, listener, options) {
      const entry = { type, listener };
      if (options?.signal?.aborted) return;
      listeners.add(entry);
      options?.signal?.addEventListener("abort", () => listeners.delete(entry));
    },
    emit(event) {
      for (const { type, listener } of [...listeners])
        if (type === event.type) listener(event);
    },
  };
}

/** What all tabs of one browser share. */
export function createBrowser(clock) {
  const channels = new Set();
  const locks = new Set();
  return {
    windows: new Set(),
    frames: new Set(),
    channels,
    /** Whom the identity provider signs in without asking, if anyone. */
    remembered: undefined,
    BroadcastChannel: class {
      constructor() {
        channels.add(this);
      }
      postMessage(data) {
        for (const other of channels) {
          if (other === this) continue;
          const deliver = () =>
            channels.has(other) && other.onmessage({ data });
          clock.setTimeout(deliver, MESSAGE_TIME);
        }
      }
      close() {
        channels.delete(this);
      }
    },
    locks: {
      async request(name, _options, callback) {
        if (locks.has(name)) return callback(null);
        locks.add(name);
        await callback({});
        locks.delete(name);
      },
    },
  };
}

/** Just enough of a page for a session with `prompt: false`: events, a hidden frame and a popup. */
export function openTab(place, quirk, { clock, browser, servers, ...run }) {
  const listeners = createListeners();
  const tab = {
    quirk,
    cookie: servers.cookie,
    inputTimes: [],
    listeners,
    act,
    runInRemovedFrame,
    knowsOfLoss,
  };
  let activeUntil = 0;

  /** Dispatches the person's click or key, with `handler` as the app's listener. */
  async function act(kind, handler) {
    const event =
      kind === "click"
        ? { type: "click", detail: 1 }
        : { type: "keydown", key: "a" };
    Object.assign(event, { isTrusted: true, eventPhase: 1 });
    activeUntil = clock.now + 5000;
    tab.inputTimes.push(clock.now);
    listeners.emit(event);
    handler?.();
    await clock.advance(0);
    event.eventPhase = 0;
  }

  /** Whether a banner would say that work was not sent. There is no DOM, so this reads what siblings tell each other. */
  function knowsOfLoss() {
    const siblings = globals[Symbol.for(`iap-session ${ORIGIN}`)] ?? [];
    return [...siblings].some((sibling) => sibling.work?.().loss);
  }

  /** Runs `start` in a frame that is then removed. Its listeners and channels go with it, and none of its code runs again. */
  function runInRemovedFrame(start) {
    const { addEventListener, BroadcastChannel } = globals;
    const inFrame = { ...document };
    Object.assign(globals, {
      document: inFrame,
      addEventListener() {},
      BroadcastChannel: class {},
    });
    start();
    inFrame.defaultView = null;
    Object.assign(globals, { document, addEventListener, BroadcastChannel });
  }

  function open(url) {
    if (quirk === "blocks-popups" || clock.now >= activeUntil) return null;
    const popup = {
      closed: false,
      document: page("about:blank"),
      location: { replace: navigate },
      focus() {},
      /** By script, which has no effect once an opener policy has cut the window off. */
      close: () => popup.closed || popup.closeByHand(),
      closeByHand() {
        popup.closed = true;
        browser.windows.delete(popup);
      },
      finish(account) {
        servers.signIn(account);
        arrive();
      },
    };
    function arrive() {
      popup.document = page(url.replace("CLEAR_LOGIN_COOKIE", ""));
    }
    function page(URL) {
      const link = { click: () => navigate(link.href) };
      return { URL, createElement: () => link };
    }
    function navigate(to) {
      if (to.startsWith("about:")) popup.document = page(to);
      else {
        clock.setTimeout(() => {
          if (to.includes("CLEAR_LOGIN_COOKIE")) servers.expire();
          // Someone who is signed in sees no sign-in page.
          if (clock.now < servers.cookie.until) arrive();
          else popup.document = undefined;
          if (quirk === "cuts-window") popup.closed = true;
        }, 50);
      }
    }
    browser.windows.add(popup);
    navigate(url);
    return popup;
  }

  function createFrame() {
    const { add, emit } = createListeners();
    const frame = {
      style: { setProperty() {} },
      setAttribute() {},
      addEventListener: add,
      remove: () => browser.frames.delete(frame),
      load() {
        if (!browser.frames.has(frame)) return;
        if (browser.remembered) servers.signIn(browser.remembered);
        emit({ type: "load" });
      },
    };
    return frame;
  }

  const document = {
    hidden: false,
    cookie: "",
    baseURI: `${ORIGIN}/`,
    hasFocus: () => true,
    createElement: createFrame,
    documentElement: {
      append(frame) {
        browser.frames.add(frame);
        clock.setTimeout(frame.load, 200);
      },
    },
  };

  slots[place] ??= { globals: {} };
  const { globals } = slots[place];
  for (const key of Reflect.ownKeys(globals)) delete globals[key];
  document.defaultView = globals;
  for (const name of PLATFORM.split(" ")) globals[name] = globalThis[name];
  Object.assign(globals, {
    window: globals,
    self: globals,
    top: quirk === "embedded" ? null : globals,
    document,
    location: new URL(ORIGIN),
    navigator: {
      onLine: true,
      locks: browser.locks,
      userActivation: {
        get isActive() {
          return clock.now < activeUntil;
        },
      },
    },
    open,
    fetch: (input, init) => servers.fetch(tab, run.requests, input, init),
    addEventListener: listeners.add,
    BroadcastChannel: browser.BroadcastChannel,
    performance: { now: () => clock.now },
    Date: { now: clock.date },
    console: { warn() {}, error: (error) => run.faults.push(String(error)) },
    setTimeout: clock.setTimeout,
    setInterval: clock.setInterval,
    clearTimeout: clock.clear,
    clearInterval: clock.clear,
    onMachineState: ({ signIn }) => signIn && run.reached.add(signIn.step),
  });
  slots[place].packages ??= loadPackages(globals);
  if (quirk === "worker") globals.document = undefined;
  return Object.assign(tab, slots[place]);
}
