import { iapHooks } from "@iap-session/ky";
import * as fc from "fast-check";
import ky from "ky";
import { test } from "vitest";
import {
  bodies,
  describeHeaders,
  describeResponse,
  expectSameAsBare,
  maybe,
  rarely,
  withoutUndefined,
} from "../../../test/support/differential.ts";

const setLimit =
  (limit) =>
  ({ options }) => {
    options.retry.limit = limit;
  };
const withHeader = ({ request }) => {
  const copy = new Request(request);
  copy.headers.set("x-hook", "1");
  return copy;
};
const watching = () => {};
const throwing = () => {
  throw new RangeError("from a hook");
};

/** What the app's hooks do, by kind of hook. */
const actions = {
  beforeRequest: {
    watching,
    withHeader,
    noRetries: setLimit(0),
    moreRetries: setLimit(3),
    answering: () => new Response("cached"),
  },
  beforeRetry: {
    watching,
    withHeader,
    throwing,
    noRetries: setLimit(0),
    moreRetries: setLimit(3),
    stopping: () => ky.stop,
    answering: () => new Response("fallback", { status: 503 }),
    elsewhere: (_, { site }) => new Request(`${site.otherUrl}/b`),
    otherFetch: (_, { ownFetch }) => ({ options: { fetch: ownFetch } }),
  },
  afterResponse: {
    watching,
    noRetries: setLimit(0),
    replacing: () => new Response("replaced"),
    forcingOnce: ({ retryCount }) => (retryCount ? undefined : ky.retry()),
    forcing: () => ky.retry({ delay: 0 }),
  },
  beforeError: {
    watching: ({ error }) => error,
    replacing: () => new RangeError("replaced"),
  },
};

const inputs = fc.record({
  method: fc.constantFrom("get", "post", "put", "put", "delete"),
  body: maybe("json", ...Object.keys(bodies)),
  asRequest: rarely(true),
  ownFetch: rarely(true),
  shortcut: maybe("text", "json"),
  retry: fc.record({
    limit: maybe(0, 1, 3),
    methods: rarely(["post"]),
    statusCodes: rarely([401, 404]),
  }),
  shouldRetry: rarely("yes", "no", "default"),
  hooks: fc.record(
    Object.fromEntries(
      Object.entries(actions).map(([kind, byName]) => [
        kind,
        fc.array(fc.constantFrom(...Object.keys(byName)), { maxLength: 2 }),
      ]),
    ),
  ),
  options: fc.record({
    throwHttpErrors: rarely(false),
    timeout: rarely(false),
    searchParams: rarely({ q: "☃" }),
    headers: maybe({ "x-own": "1" }, { authorization: "Basic own" }),
    redirect: rarely("manual"),
    maxResponseSize: rarely(16),
  }),
  bad: rarely({ fetch: 5 }, { retry: "2" }, { timeout: 2 ** 31 }),
});

const describeRequest = (request) =>
  request && [request.method, request.url, describeHeaders(request.headers)];

const describeError = (error) =>
  error && {
    name: error.name,
    message: error.message,
    data: error.data,
    status: error.response?.status,
    request: describeRequest(error.request),
    limit: error.options?.retry.limit,
  };

test("ky does the same with a session as without", () =>
  expectSameAsBare(inputs, async (input, site, session) => {
    const calls = [];
    const note = (name, { request, response, error, options, retryCount }) =>
      calls.push({
        name,
        retryCount,
        retry: options && JSON.stringify(options.retry),
        request: describeRequest(request),
        status: response?.status,
        error: describeError(error),
      });
    // Allowed difference: this is called for each send, and so its calls are not compared.
    const ownFetch = (request, init) => {
      request.headers.set("x-own-fetch", "1");
      return fetch(request, init).finally(() =>
        request.headers.delete("x-own-fetch"),
      );
    };

    const hooks = {};
    for (const [kind, names] of Object.entries(input.hooks)) {
      hooks[kind] = names.map((name) => (state) => {
        note(kind, state);
        return actions[kind][name](state, { site, ownFetch });
      });
    }
    const retry = withoutUndefined({
      ...input.retry,
      delay(attempt) {
        calls.push({ name: "delay", attempt });
        return 0;
      },
      shouldRetry:
        input.shouldRetry &&
        ((state) => {
          note("shouldRetry", state);
          return { yes: true, no: false }[input.shouldRetry];
        }),
    });
    const api = ky
      .create({ hooks, retry, ...withoutUndefined(input.options) })
      .extend(session ? { hooks: iapHooks(session) } : {});

    const url = `${site.url}/a`;
    const { method } = input;
    // ky 2.0 cancels a body that it has not sent, and for a form Node then leaves an unhandled rejection.
    const unsent = input.bad || input.hooks.beforeRequest.includes("answering");
    const kind = method === "get" || unsent ? undefined : input.body;
    const content = withoutUndefined(
      kind === "json" ? { json: { a: 1 } } : { body: bodies[kind]?.() },
    );
    const options = {
      ...(input.ownFetch && { fetch: ownFetch }),
      ...input.bad,
    };
    try {
      const pending = input.asRequest
        ? api(new Request(url, { method, ...content }), options)
        : api(url, { method, ...content, ...options });
      // After ky.stop there is no response, and no body to read.
      const result = await (input.shortcut
        ? pending[input.shortcut]()
        : pending.then((response) => response && describeResponse(response)));
      return { result, calls };
    } catch (error) {
      return { error: describeError(error), calls };
    }
  }));
