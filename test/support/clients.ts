import { attachIapSession } from "@iap-session/axios";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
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
