import { text } from "node:stream/consumers";
import { attachIapSession } from "@iap-session/axios";
import axios from "axios";
import axiosRetry from "axios-retry";
import * as fc from "fast-check";
import { test } from "vitest";
import {
  bodies,
  expectSameAsBare,
  maybe,
  rarely,
  withoutUndefined,
} from "../../../test/support/differential.ts";

const data = { ...bodies, object: () => ({ name: "Ada", tags: [1, true] }) };

/** The ways to name a target, as `[baseURL, url]`. */
const targets = {
  absolute: ({ url }) => [undefined, `${url}/a?x=1`],
  relative: ({ url }) => [`${url}/api`, "a"],
  slashes: ({ url }) => [`${url}/api/`, "/a"],
  baseOnly: ({ url }) => [`${url}/api`, undefined],
  both: ({ url }) => [url, `${url}/a`],
  urlObject: ({ url }) => [undefined, new URL(`${url}/a`)],
  foreign: ({ url, otherUrl }) => [url, `${otherUrl}/a`],
  missing: () => [undefined, undefined],
};

const synchronous = { synchronous: true };
const interceptors = {
  header: ({ request }, note) =>
    request.use(
      (config) => {
        note("request", describeConfig(config));
        config.headers.set("x-added", "1");
        return config;
      },
      null,
      synchronous,
    ),
  copying: ({ request }) => request.use(async (config) => ({ ...config })),
  recovering: ({ request }, note) =>
    request.use(
      () => {
        throw new RangeError("from an interceptor");
      },
      ({ message }) => void note("recovered", message),
      synchronous,
    ),
  response: ({ response }, note) =>
    response.use(
      (answer) => {
        note("response", answer.status, describeConfig(answer.config));
        return answer;
      },
      (error) => {
        note("error", error.code, error.response?.status);
        throw error;
      },
    ),
};

const inputs = fc.record({
  target: fc.constantFrom(...Object.keys(targets)),
  method: fc.constantFrom("get", "post", "post", "put", "patch", "delete"),
  data: maybe(...Object.keys(data), "object"),
  interceptors: fc.array(fc.constantFrom(...Object.keys(interceptors)), {
    maxLength: 3,
  }),
  retries: rarely(2),
  callbacks: fc.subarray([
    "transformResponse",
    "beforeRedirect",
    "onUploadProgress",
    "cancelToken",
    "signal",
  ]),
  options: fc.record({
    params: maybe({ q: "☃", list: [1, 2] }),
    headers: maybe(
      { Authorization: "Basic own" },
      { Authorization: null },
      { authorization: false },
      { authorization: undefined, "x-requested-with": undefined },
      { "Content-Type": "multipart/form-data" },
      { "Content-Type": "application/x-www-form-urlencoded" },
    ),
    auth: rarely({ username: "a", password: "b" }),
    allowAbsoluteUrls: rarely(false),
    responseType: maybe("text", "json", "arraybuffer", "stream", "formData"),
    validateStatus: rarely(null),
    maxRedirects: rarely(0, 1),
    maxContentLength: rarely(16),
    maxBodyLength: rarely(4, 10_000),
    timeout: rarely(60_000),
  }),
});

function describeConfig(config) {
  if (!config) return undefined;
  const { url, baseURL, params, withCredentials, fetchOptions } = config;
  return {
    url: String(url),
    baseURL,
    params,
    withCredentials,
    fetchOptions,
    hook: config.beforeRedirect?.name,
    data: config.data?.constructor.name,
    headers: Object.keys(config.headers).sort(),
    authorization: config.headers.get("authorization"),
  };
}

async function describeResponse(response) {
  if (!response) return undefined;
  const { status, headers, config, data } = response;
  const isStream = data?.pipe || data?.getReader;
  return {
    status,
    headers: { ...headers },
    config: describeConfig(config),
    data: isStream ? await text(data).catch(({ name }) => name) : data,
  };
}

const hasEnvFetch = Number(axios.VERSION.split(".")[1]) >= 12;

test.each(["http", "fetch"])(
  "axios's %s adapter does the same with a session as without",
  (adapter) =>
    expectSameAsBare(inputs, async (input, site, session) => {
      const calls = [];
      const note = (...call) => calls.push(call);
      const [baseURL, url] = targets[input.target](site);
      const api = axios.create({ adapter, baseURL, proxy: false });
      if (session) attachIapSession(api, session);
      for (const name of input.interceptors) {
        interceptors[name](api.interceptors, note);
      }
      // Together these two drop the config, and axios-retry's count with it, so it would never stop.
      const dropsConfig = ["copying", "recovering"].every((name) =>
        input.interceptors.includes(name),
      );
      if (input.retries && !dropsConfig)
        axiosRetry(api, { retries: input.retries });

      const { token } = axios.CancelToken.source();
      // Bare axios never settles when it reports the progress of such a form and is redirected.
      const isNodeForm =
        input.data === "object" &&
        input.options.headers?.["Content-Type"] === "multipart/form-data";
      const callbacks = {
        transformResponse(body, _, status) {
          note("transformResponse", status);
          return body;
        },
        beforeRedirect: ({ href, headers }) =>
          note("beforeRedirect", href, Object.keys(headers).sort()),
        // Allowed differences: progress starts again with each send, and before 1.12 it hides the Response.
        onUploadProgress: (adapter === "http" ? !isNodeForm : hasEnvFetch)
          ? () => {}
          : undefined,
        cancelToken: token,
        signal: new AbortController().signal,
      };
      const config = withoutUndefined({
        url,
        method: input.method,
        data: data[input.data]?.(),
        ...input.options,
        ...Object.fromEntries(
          input.callbacks.map((name) => [name, callbacks[name]]),
        ),
      });

      try {
        return { calls, response: await describeResponse(await api(config)) };
      } catch (error) {
        const { name, code, message } = error;
        return {
          calls,
          error: { name, code, message, config: describeConfig(error.config) },
          response: await describeResponse(error.response),
        };
      }
    }),
);
