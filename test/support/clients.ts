import { attachIapSession } from "@iap-session/axios";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
import { createIapXhr } from "@iap-session/xhr";
import axios from "axios";
import ky from "ky";

/**
 * Every client behind one signature, for Node and the browser alike:
 * `send(url, { method, body, json, headers, signal, timeout })` resolves with `{ status, text }`.
 */
export function createClient(name, ...sessions) {
  if (name === "fetch") {
    const iapFetch = sessions.reduce(
      (inner, session) => createIapFetch(session, inner),
      fetch,
    );
    return async (url, { json, timeout: _, ...init } = {}) => {
      if (json) {
        init.body = JSON.stringify(json);
        init.headers = { "content-type": "application/json", ...init.headers };
      }
      return summarize(await iapFetch(url, init));
    };
  }

  if (name === "xhr") {
    const IapXhr = sessions.reduce(
      (inner, session) => createIapXhr(session, inner),
      XMLHttpRequest,
    );
    return (url, options) => sendXhr(new IapXhr(), url, options);
  }

  if (name === "ky") {
    const api = sessions.reduce(
      (inner, session) => inner.extend({ hooks: iapHooks(session) }),
      ky.create({ throwHttpErrors: false, retry: 0 }),
    );
    return async (url, options) => summarize(await api(url, options));
  }

  const instance = axios.create({
    adapter: name.replace("axios-", ""),
    validateStatus: () => true,
    responseType: "text",
    proxy: false,
  });
  for (const session of sessions) attachIapSession(instance, session);
  return async (url, { body, json, ...config } = {}) => {
    const { status, data } = await instance({
      url,
      data: json ?? body,
      ...config,
    });
    return { status, text: data };
  };
}

async function summarize(response) {
  return { status: response.status, text: await response.text() };
}

/** Fails with the errors of fetch, since XMLHttpRequest has none. */
function sendXhr(xhr, url, options = {}) {
  const { method = "GET", body, json, headers, signal, timeout } = options;
  return new Promise((resolve, reject) => {
    xhr.open(method, url);
    xhr.timeout = timeout ?? 0;
    if (json) xhr.setRequestHeader("content-type", "application/json");
    for (const header of Object.entries(headers ?? {})) {
      xhr.setRequestHeader(...header);
    }
    xhr.onload = () => resolve({ status: xhr.status, text: xhr.responseText });
    xhr.onerror = () => reject(xhr.iapError ?? new TypeError("Failed"));
    xhr.ontimeout = () => reject(new DOMException("Late", "TimeoutError"));
    xhr.onabort = () => reject(signal.reason);
    signal?.addEventListener("abort", () => xhr.abort());
    xhr.send(json ? JSON.stringify(json) : body);
  });
}
