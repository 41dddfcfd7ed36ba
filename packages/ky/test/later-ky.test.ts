// The range ^2 admits releases that do not exist yet. These copies of ky are patched in ways that its
// documentation allows, and that keep our changes to `options.retry` from reaching it.
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { iapHooks } from "@iap-session/ky";
import { build } from "esbuild";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { failureOf, startWorld } from "../../../test/support/world.ts";

const NORMALIZED = "retry: normalizeRetryOptions(options.retry),";
const GIVEN_TO_HOOKS = "Object.freeze(normalizedOptions)";

const patches = {
  "freezes its retry settings": [
    NORMALIZED,
    "retry: Object.freeze(normalizeRetryOptions(options.retry)),",
  ],
  "gives hooks a copy of its retry settings": [
    GIVEN_TO_HOOKS,
    "Object.freeze({ ...normalizedOptions, retry: { ...normalizedOptions.retry } })",
  ],
  "gives hooks a frozen copy of its retry settings": [
    GIVEN_TO_HOOKS,
    "Object.freeze({ ...normalizedOptions, retry: Object.freeze({ ...normalizedOptions.retry }) })",
  ],
};

async function patchedKy([before, after]) {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export { default } from "ky";',
      resolveDir: dirname(fileURLToPath(import.meta.url)),
    },
    bundle: true,
    format: "iife",
    globalName: "bundled",
    write: false,
  });
  const [{ text }] = outputFiles;
  expect(text).toContain(before);
  return new Function(`${text.replace(before, after)}; return bundled`)()
    .default;
}

describe.each(Object.entries(patches))("a ky that %s", (_, patch) => {
  let ky;
  beforeAll(async () => {
    ky = await patchedKy(patch);
  });

  async function start(defaults = {}) {
    const world = await startWorld();
    const api = ky
      .create({ baseUrl: world.origin, ...defaults })
      .extend({ hooks: iapHooks(world.session) });
    return { ...world, api };
  }

  test("sends live requests, and retries them as the app has said", async () => {
    const { app, api, restore } = await start({
      retry: { limit: 1, delay: () => 0 },
    });
    restore();
    expect(await api.post("/a", { json: 1 }).text()).toBe("/a");
    expect((await failureOf(api("/b?status=503"))).name).toBe("HTTPError");
    expect(app.hits("/b")).toHaveLength(2);
  });

  test.each([0, 2])(
    "replays a write once with a retry limit of %i, unseen by the app's hooks",
    async (retry) => {
      const beforeRetry = vi.fn();
      const statuses = [];
      const { app, api, signIn } = await start({
        retry,
        hooks: {
          beforeRetry: [beforeRetry],
          afterResponse: [
            ({ response }) => void statuses.push(response.status),
          ],
        },
      });
      const result = api.post("/a", { json: { n: 1 } }).text();
      await signIn();
      expect(await result).toBe("/a");
      expect(app.hits("/a").map(({ body }) => String(body))).toEqual([
        '{"n":1}',
      ]);
      expect(statuses).toEqual([200]);
      expect(beforeRetry).not.toHaveBeenCalled();
    },
  );

  test("counts the wait in `timeout`, and never sends what has timed out", async () => {
    const { app, api, signIn } = await start();
    const error = await failureOf(api.post("/late", { timeout: 1000 }));
    expect(error.name).toBe("TimeoutError");
    const next = api.post("/next");
    await signIn();
    await next;
    expect(app.hits("/late")).toEqual([]);
  });

  test("can abort a replay", async () => {
    const { app, api, signIn } = await start();
    const controller = new AbortController();
    app.routes["/a"] = () => {
      gc();
      controller.abort();
    };
    const failure = failureOf(api.post("/a", { signal: controller.signal }));
    await signIn();
    expect((await failure).name).toBe("AbortError");
  });

  test("does not repeat a failed recovery, whatever shouldRetry says", async () => {
    const beforeError = vi.fn(({ error }) => error);
    const { api, refresh, sends } = await start({
      retry: { limit: 5, delay: () => 0, shouldRetry: () => true },
      hooks: { beforeError: [beforeError] },
    });
    refresh.mockRejectedValue(new Error("no"));
    expect((await failureOf(api("/a"))).code).toBe("refresh-failed");
    expect(beforeError).toHaveBeenCalledOnce();
    expect(refresh).toHaveBeenCalledOnce();
    expect(sends("/a")).toHaveLength(1);
  });

  test("with retry: 0, does not replay a stream", async () => {
    const { api, signIn } = await start({ retry: 0 });
    const body = new Blob(["data"]).stream();
    const failure = failureOf(api.post("/a", { body }));
    await signIn();
    expect((await failure).code).toBe("not-replayed");
  });
});
