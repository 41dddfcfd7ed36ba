import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { type EmulatorSettings, startEmulator } from "@iap-session/emulator";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { launchChromium } from "../test/support/chromium.ts";
import { setup as findChromium } from "../test/support/find-chromium.ts";
import type { Row } from "./report.ts";
import { median, rotate } from "./statistics.ts";

interface Setup {
  name: string;
  host: string;
  coop: EmulatorSettings["coop"];
  latencyTarget: number;
  /** The long sign-in over which probes are counted. */
  seconds: number;
  probeTarget: number;
}

const SETUPS: Setup[] = [
  {
    name: "same origin",
    host: "app",
    coop: "report-only",
    latencyTarget: 0.5,
    seconds: 20,
    probeTarget: 0.33,
  },
  {
    name: "across origins",
    host: "api",
    coop: "report-only",
    latencyTarget: 1,
    seconds: 60,
    probeTarget: 1,
  },
  {
    name: "severed window",
    host: "app",
    coop: "enforced",
    latencyTarget: 1,
    seconds: 60,
    probeTarget: 1,
  },
];
const LATENCY_ROUNDS = 24;
const PROBE_ROUNDS = 3;

/** Times are taken at the emulator: from the request that sets the cookie to the replay's arrival. */
async function signInOnce(
  browser: Browser,
  target: string,
  { host, coop }: Setup,
  contender: "ours" | "loop",
  duration: number,
): Promise<{ latency: number; probes: number }> {
  const events = new EventTarget();
  const times = { opened: 0, cookie: 0, replay: 0 };
  let probes = 0;
  const iap = await startEmulator({
    target,
    coop,
    publicPaths: ["/page"],
    onRequest({ url, status, headers }) {
      if (url.search.includes("DO_SESSION_REFRESH"))
        times.opened ||= performance.now();
      else if (url.search.includes("AUTHENTICATING"))
        times.cookie = performance.now();
      else if (url.pathname !== "/work")
        probes += Number(headers["sec-fetch-dest"] === "empty");
      else if (status === undefined) {
        times.replay ||= performance.now();
        events.dispatchEvent(new Event("replay"));
      }
    },
  });
  const context = await browser.newContext();
  try {
    const page = await context.newPage();
    const query = new URLSearchParams({
      contender,
      origin: `http://${host}.corp.localhost:${iap.port}`,
    });
    await page.goto(`http://app.corp.localhost:${iap.port}/page?${query}`);
    const [popup] = await Promise.all([
      page.waitForEvent("popup"),
      page.click("button"),
    ]);
    await popup.getByRole("link").first().waitFor();
    await pause(times.opened + duration - performance.now());
    await Promise.all([
      once(events, "replay", { signal: AbortSignal.timeout(30_000) }),
      popup.evaluate(
        () => void setTimeout(() => document.querySelector("a")?.click()),
      ),
    ]);
    return { latency: times.replay - times.cookie, probes };
  } finally {
    await context.close();
    await iap.close();
  }
}

export async function measureSignIn(): Promise<Row[]> {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/sign-in-page.ts`],
    bundle: true,
    write: false,
    tsconfigRaw: {},
  });
  const page = `<!doctype html><link rel="icon" href="data:,"><button>Go</button><script>${outputFiles[0]?.text}</script>`;
  const app = createServer((request, response) => {
    response.writeHead(200, {
      "content-type": "text/html",
      "access-control-allow-origin": request.headers.origin ?? "null",
      "access-control-allow-credentials": "true",
    });
    response.end(request.url?.startsWith("/page") ? page : "");
  });
  await once(app.listen(0, "127.0.0.1"), "listening");
  const target = `http://127.0.0.1:${(app.address() as AddressInfo).port}`;
  findChromium();
  const browser: Browser = await launchChromium();
  console.log(`\nChromium ${browser.version()}`);

  const rows: Row[] = [];
  for (const setup of SETUPS) {
    const compare = (rounds: number, duration: (round: number) => number) =>
      rotate(rounds, {
        ours: (round) =>
          signInOnce(browser, target, setup, "ours", duration(round)),
        loop: (round) =>
          signInOnce(browser, target, setup, "loop", duration(round)),
      });
    // From 2 s to 5.2 s, in steps that are in time with neither contender's probes.
    const short = await compare(LATENCY_ROUNDS, (round) => 2000 + round * 137);
    const long = await compare(PROBE_ROUNDS, () => setup.seconds * 1000);
    rows.push(
      {
        figure: `Cookie set to first replay, ${setup.name}`,
        unit: "ms",
        measured: median(short.ours.map(({ latency }) => latency)),
        baseline: median(short.loop.map(({ latency }) => latency)),
        target: setup.latencyTarget,
      },
      {
        figure: `Probes in a ${setup.seconds} s sign-in, ${setup.name}`,
        unit: "",
        measured: median(long.ours.map(({ probes }) => probes)),
        baseline: median(long.loop.map(({ probes }) => probes)),
        target: setup.probeTarget,
      },
    );
  }
  await browser.close();
  app.close();
  return rows;
}
