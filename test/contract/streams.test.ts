// A Node stream does not stand still while its request waits: it can fail, close or flow.
import { createReadStream } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { attachIapSession } from "@iap-session/axios";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
import axios from "axios";
import FormData from "form-data";
import ky from "ky";
import nodeFetch, { Request as NodeRequest } from "node-fetch";
import { describe, expect, test, vi } from "vitest";
import {
  createSession,
  failureOf,
  startProtectedApp,
} from "../support/world.ts";

const withAxios = (config) => (url, body, session?) => {
  const api = axios.create({ proxy: false, ...config });
  if (session) attachIapSession(api, session);
  return api.post(url, body);
};
const withKy = (options) => (url, body, session?) =>
  ky.post(url, { body, hooks: session ? iapHooks(session) : {}, ...options });
const withFetch = (base) => (url, body, session?) =>
  (session ? createIapFetch(session, base) : base)(url, {
    method: "POST",
    body,
    duplex: "half",
  });

/** Each posts a body, and is the bare client if it gets no session. */
const clients = {
  "axios over http": withAxios({ adapter: "http" }),
  "axios with progress": withAxios({ adapter: "http", onUploadProgress() {} }),
  "axios over fetch": withAxios({ adapter: "fetch" }),
  ky: withKy({}),
  "ky without retries": withKy({ retry: 0 }),
  fetch: withFetch(fetch),
  "node-fetch": withFetch(nodeFetch),
};
/** The others take a form of the form-data package for text. */
const formClients = ["axios over http", "axios with progress", "node-fetch"];

const missingFile = () =>
  createReadStream(join(import.meta.dirname, "missing"));
const closing = (stream) =>
  new Promise((resolve) => stream.on("close", resolve));
const summary = ({ name, code, isAxiosError }) => ({
  name,
  code,
  isAxiosError,
});

function formWith(...streams) {
  const form = new FormData();
  for (const stream of streams) form.append("file", stream);
  return form;
}

/** A session whose token comes when `wait` has resolved. */
async function start(wait) {
  const { app, iap } = await startProtectedApp();
  const origin = `http://127.0.0.1:${iap.port}`;
  async function token() {
    await wait();
    return iap.createToken();
  }
  return { app, url: `${origin}/a`, session: createSession({ origin, token }) };
}

describe.each(Object.entries(clients))("%s", (name, post) => {
  test("rejects if the file is missing, and the next request goes through", async () => {
    let file;
    const { app, url, session } = await start(() => closing(file));
    file = missingFile();
    const error = await failureOf(post(url, file, session));
    const causes = [error, error.cause, error.cause?.cause];
    expect(causes.map((each) => each?.code)).toContain("ENOENT");
    await post(url, "next", session);
    expect(app.hits("/a").map(({ body }) => String(body))).toEqual(["next"]);
  });

  const endings = [
    ["a stream that fails", (stream) => stream, new Error("Broken")],
    ["a stream that is closed", (stream) => stream, undefined],
    ["a form whose stream fails", formWith, new Error("Broken")],
  ].slice(0, formClients.includes(name) ? 3 : 2);

  test.each(endings)(
    "rejects as the bare client does for %s during the wait",
    async (_, toBody, reason) => {
      const [ours, theirs] = [new PassThrough(), new PassThrough()];
      const { app, url, session } = await start(async () => {
        await setImmediate();
        await closing(ours.destroy(reason));
      });
      theirs.write("The bare client has begun to read once this is gone.");
      const bare = failureOf(post(`${app.url}/a`, toBody(theirs)));
      await expect.poll(() => theirs.readableLength).toBe(0);
      theirs.destroy(reason);

      const error = await failureOf(post(url, toBody(ours), session));
      expect(error).toBeInstanceOf(Error);
      expect(summary(error)).toEqual(summary(await bare));
      expect(app.hits("/a")).toEqual([]);
    },
  );

  test("does not crash if the stream fails after the wait was given up", async () => {
    const { url, session } = await start(() => Promise.reject(new Error("No")));
    const stream = new PassThrough();
    const error = await failureOf(post(url, stream, session));
    expect(error.code).toBe("refresh-failed");
    await closing(stream.destroy(new Error("Broken")));
  });
});

test("a form may fail after the wait, while axios measures it and does not listen yet", async () => {
  const { app, url, session } = await start(setImmediate);
  const stream = new PassThrough();
  const form = formWith(stream);
  form.getLength = (done) => {
    closing(stream.destroy(new Error("Broken"))).then(() => done("Unknown"));
  };
  const error = await failureOf(clients["axios over http"](url, form, session));
  expect(error.message).toBe("Broken");
  expect(app.hits("/a")).toEqual([]);
});

test("a form inside a Request of node-fetch is not sent empty after it has failed", async () => {
  const stream = new PassThrough();
  const { app, url, session } = await start(() =>
    closing(stream.destroy(new Error("Broken"))),
  );
  const request = new NodeRequest(url, {
    method: "POST",
    body: formWith(stream),
  });
  const error = await failureOf(createIapFetch(session, nodeFetch)(request));
  expect(error.message).toContain("Broken");
  expect(app.hits("/a")).toEqual([]);
});

test("the app's own listener hears of the failure once", async () => {
  const stream = new PassThrough();
  const { url, session } = await start(() =>
    closing(stream.destroy(new Error("Broken"))),
  );
  const onError = vi.fn();
  stream.on("error", onError);
  await failureOf(clients["axios over http"](url, stream, session));
  expect(onError).toHaveBeenCalledOnce();
});

test.each(["axios over http", "node-fetch"])(
  "%s sends the whole of a stream whose bytes the app counts",
  async (name) => {
    const { app, url, session } = await start(setImmediate);
    let counted = 0;
    const stream = Readable.from([Buffer.from("one"), Buffer.from("two")]);
    stream.on("data", ({ length }) => {
      counted += length;
    });
    await clients[name](url, stream, session);
    expect([String(app.hits("/a")[0].body), counted]).toEqual(["onetwo", 6]);
  },
);
