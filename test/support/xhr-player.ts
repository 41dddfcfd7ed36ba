// The page's side of xhr-differential.ts: plays one scenario, and notes all that an app could see.
import { createIapSession } from "@iap-session/core";
import { createIapXhr } from "@iap-session/xhr";

const EVENTS = [
  "loadstart",
  "progress",
  "load",
  "error",
  "timeout",
  "abort",
  "loadend",
];
const IS_WEBKIT = navigator.vendor.startsWith("Apple");
const BYTES = [0, 1, 13, 10, 127, 128, 254, 255];

/** Each makes a body, and a function that changes it after `send()`. */
const bodies = {
  none: () => [undefined],
  text: () => ["naïve ☃"],
  blob: () => [new Blob([new Uint8Array(BYTES)], { type: "image/png" })],
  buffer() {
    const bytes = new Uint8Array(BYTES);
    return [bytes.buffer, () => bytes.fill(7)];
  },
  view() {
    const bytes = new Uint8Array(BYTES);
    return [new DataView(bytes.buffer, 2, 4), () => bytes.fill(7)];
  },
  params() {
    const params = new URLSearchParams({ a: "1&☃" });
    return [params, () => params.set("a", "changed")];
  },
  form() {
    const form = new FormData();
    form.append("note", "☃");
    form.append("file", new File([new Uint8Array(BYTES)], "data.bin"));
    return [form, () => form.delete("note")];
  },
  document() {
    const xml = new DOMParser().parseFromString("<a>☃</a>", "text/xml");
    return [xml, () => xml.documentElement.remove()];
  },
  object() {
    const list = [1, 2];
    return [list, () => list.push(3)];
  },
};

function outcomeOf(action) {
  try {
    const value = action();
    if (value instanceof Blob) return [value.type, value.size];
    if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
    if (value instanceof Document) return value.documentElement.textContent;
    return JSON.stringify(value) ?? "undefined";
  } catch (error) {
    return `throws ${error.name}`;
  }
}

function look(xhr) {
  const names = [
    "readyState",
    "status",
    "statusText",
    "responseURL",
    "response",
    "responseText",
    "responseXML",
    "responseType",
    "timeout",
    "withCredentials",
  ];
  const seen = {
    ...Object.fromEntries(
      names.map((name) => [name, outcomeOf(() => xhr[name])]),
    ),
    header: xhr.getResponseHeader("x-answer"),
    headers: xhr.getAllResponseHeaders(),
    refusal: xhr.getResponseHeader("x-goog-iap-generated-response"),
  };
  // Once its class is opened again, WebKit keeps listing the first response's headers, though it gives each one rightly.
  if (IS_WEBKIT && seen.header === "/next") seen.headers = undefined;
  if (xhr.status) return seen;
  // Against the standard, Firefox shows some of a response that is not there, and is lax about its type.
  const { header, responseURL, responseText, responseXML, ...rest } = seen;
  return { ...rest, hasText: /^"[^"]/.test(responseText) };
}

async function play(scenario, mode) {
  const session = createIapSession({
    refresh: () => new Promise((resolve) => setTimeout(resolve, 5)),
  });
  const xhr = new (
    mode === "native" ? XMLHttpRequest : createIapXhr(session)
  )();
  const trace = [];
  const note = (label, more?) => trace.push({ label, ...look(xhr), ...more });
  let { interruption } = scenario;
  let reuse = scenario.reuse;
  let finish;
  const finished = new Promise((resolve) => {
    finish = resolve;
  });

  function sendNext() {
    reuse = false;
    xhr.open("GET", "/next");
    xhr.send();
    note("sent the next");
  }

  function reach(label, more?) {
    note(label, more);
    if (interruption?.at !== label) return;
    const { action } = interruption;
    interruption = undefined;
    if (action === "open") return sendNext();
    xhr.abort();
    note("aborted");
  }

  function hear(event) {
    const { type, target, loaded, total, lengthComputable } = event;
    const uploading = target === xhr.upload;
    const label =
      type === "readystatechange"
        ? `state ${xhr.readyState}`
        : `${uploading ? "upload " : ""}${type}`;
    // How much of a body has gone up when a request breaks off is a matter of timing.
    const measured = type === "load" && scenario.body !== "form";
    reach(label, {
      own: uploading || target === xhr,
      isProgressEvent: event instanceof ProgressEvent,
      ...(measured && { loaded, total, lengthComputable }),
    });
    if (label === "state 2" && scenario.lateType)
      xhr.responseType = scenario.lateType;
  }

  xhr.onreadystatechange = hear;
  for (const type of EVENTS) {
    xhr.addEventListener(type, hear);
    if (scenario.upload === "listener") xhr.upload.addEventListener(type, hear);
    if (scenario.upload === "handler") xhr.upload[`on${type}`] = hear;
  }

  note("new", { send: outcomeOf(() => xhr.send()) });
  xhr.open(scenario.method, scenario.url);
  xhr.responseType = scenario.responseType;
  xhr.withCredentials = scenario.withCredentials;
  if (scenario.url.startsWith("/stall")) xhr.timeout = 150;
  if (scenario.mimeType) xhr.overrideMimeType(scenario.mimeType);
  for (const header of scenario.headers) xhr.setRequestHeader(...header);
  const [body, change] = bodies[scenario.body]();
  if (mode === "held") session.signIn();
  xhr.send(body);
  change?.();
  if (xhr.readyState === 1) {
    note("misused", {
      send: outcomeOf(() => xhr.send()),
      setRequestHeader: outcomeOf(() => xhr.setRequestHeader("x-late", "1")),
      credentials: outcomeOf(() =>
        Object.assign(xhr, { withCredentials: true }),
      ),
      open: outcomeOf(() => xhr.open("no method", "/")),
    });
  }
  reach("sent");

  const watch = setInterval(() => {
    if (xhr.readyState % 4 !== 0) return;
    if (!reuse) return finish();
    xhr.timeout = 0;
    sendNext();
  }, 2);
  await finished;
  clearInterval(watch);
  note("end");
  session.dispose();
  return trace;
}

Object.assign(globalThis, { play, createIapSession, createIapXhr });
