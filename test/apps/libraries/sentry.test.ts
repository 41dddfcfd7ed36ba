import { describe, expect, test } from "vitest";
import { chooseAccount, pause } from "../../support/browser.ts";
import { recipe } from "../../support/recipes.ts";
import { browserClients } from "../../support/serve-fixture.ts";
import { startWith } from "./start.ts";

const SENTRY = `
  import * as Sentry from "@sentry/browser";
  t.crumbs = [];
  t.startSentry = () => Sentry.init({
    dsn: "http://key@127.0.0.1/1",
    // Sends nothing.
    transport: () => ({ send: async () => ({}), flush: async () => true }),
    integrations: [Sentry.browserTracingIntegration()],
    tracesSampleRate: 1,
    beforeBreadcrumb: (crumb) => (t.crumbs.push(crumb), crumb),
  });
`;

describe.each(["before", "after"])(
  "with Sentry started %s protectPage",
  (order) => {
    async function start(options?) {
      const world = await startWith(SENTRY);
      await world.run(
        (first, withRefresh) => {
          if (withRefresh) t.start({ refresh: async () => {} });
          if (first) t.startSentry();
          t.protectPage(t.session);
          if (!first) t.startSentry();
        },
        order === "before",
        !!options?.refreshFails,
      );
      return world;
    }

    test("each client, with our adapter or without, is replayed once and keeps one trace header", async () => {
      const { app, run, sends, reaches, signIn, results } = await start();
      await run((clients) => {
        for (const name of clients) {
          const write = { method: "POST", body: "x" };
          t.send(name, `/attached/${name}`, { ...write, timeout: 3000 });
          t.pending.push(
            t.createClient(name)(`/bare/${name}`, {
              ...write,
              timeout: 80_000,
            }),
          );
        }
      }, browserClients);
      await reaches("needs-user");
      await pause(3200);
      await signIn();

      const paths = browserClients.flatMap((name) => [
        `/attached/${name}`,
        `/bare/${name}`,
      ]);
      expect(await results()).toEqual(
        paths.map((text) => ({ status: 200, text })),
      );
      const crumbs = await run(() =>
        t.crumbs
          .filter(({ data }) => data?.status_code === 200)
          .map(({ data }) => data.url),
      );
      for (const path of paths) {
        expect([sends(path).length, app.hits(path).length], path).toEqual([
          2, 1,
        ]);
        expect(app.hits(path)[0].headers["sentry-trace"], path).toMatch(
          /^[\w-]+$/,
        );
        expect(
          crumbs.filter((url) => url.endsWith(path)),
          path,
        ).toHaveLength(1);
      }
    });

    test("a replay that is refused too is not replayed by another layer", async () => {
      const { run, send, sends, results } = await start({ refreshFails: true });
      for (const name of browserClients) {
        await send(name, `/${name}`);
        expect(await results()).toMatchObject([{ status: 401 }]);
        expect(sends(`/${name}`), name).toHaveLength(2);
      }
      expect(await run(() => t.crumbs.length)).toBeGreaterThan(0);
    });
  },
);

test("the monitoring recipe reports one expiry with its cause and duration, across a Dismiss", async () => {
  const { page, run, send, dismiss, results, popupFrom, reaches } =
    await startWith(`
    import * as Sentry from "@sentry/browser";
    ${recipe("monitoring.js", "docs/monitoring.md")}
    const sent = [];
    Sentry.init({
      dsn: "http://key@127.0.0.1/1",
      // Keeps what would go to Sentry's server.
      transport: () => ({ send: async ([, items]) => (sent.push(...items), {}), flush: async () => true }),
    });
    t.start = () => { t.origin = ""; t.session = session; };
    t.sentMetrics = async () => {
      await Sentry.flush();
      return sent.filter(([{ type }]) => type === "trace_metric").flatMap(([, { items }]) => items);
    };
  `);
  const now = () => run(() => performance.now());
  const beforeExpiry = await now();
  await send("fetch", "/save?secret=1", { method: "POST" });
  await reaches("needs-user");
  const afterExpiry = await now();
  await dismiss();
  expect(await results()).toMatchObject([{ code: "cancelled" }]);

  const beforeSignIn = await now();
  await chooseAccount(
    await popupFrom(() => page.evaluate(() => t.session.signIn())),
  );
  await reaches("active");
  const afterSignIn = await now();

  const metrics = await run(() => t.sentMetrics());
  expect(metrics).toMatchObject([
    {
      name: "iap.expired",
      type: "counter",
      value: 1,
      attributes: { cause: { value: "refusal" } },
    },
    { name: "iap.recovery", type: "distribution", unit: "millisecond" },
  ]);
  expect(metrics[1].value).toBeGreaterThan(beforeSignIn - afterExpiry);
  expect(metrics[1].value).toBeLessThan(afterSignIn - beforeExpiry);
  expect(JSON.stringify(metrics)).not.toContain("secret");
});
