import { setTimeout } from "node:timers/promises";
import { createIapSession } from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";
import type { Browser } from "playwright-core";
import { serve, withPage } from "./browser.ts";
import { origin } from "./in-memory.ts";
import type { Row } from "./report.ts";
import { median, rotate } from "./statistics.ts";

/** Four minutes of one each second. */
const POLLS = 240;
const APP_TIME = 200;
const TOKEN_TIME = 300;
const WORKERS = 8;
const WRITES_EACH = 20;

/** Milliseconds from the sign-in until a new read and the save were sent. */
async function timeBehindPolls(
  browser: Browser,
  app: string,
  server = "",
): Promise<[read: number, save: number]> {
  const page = await browser.newPage();
  const logged = (start: string) =>
    page.waitForEvent("console", {
      predicate: (message) => message.text().startsWith(start),
      timeout: 0,
    });
  const query = `polls=${POLLS}&appTime=${APP_TIME}&server=${server}`;
  await Promise.all([logged("waiting"), page.goto(`${app}/page?${query}`)]);
  const [result] = await Promise.all([logged("took "), page.click("button")]);
  return JSON.parse(result.text().slice("took ".length));
}

function behindPolls(): Promise<Row[]> {
  return withPage("delay-page.ts", async (browser, app) => {
    const slow = await serve(async (_, response) => {
      await setTimeout(APP_TIME);
      response.end();
    });
    const [[read, save], [, saveOverHttp1]] = await Promise.all([
      timeBehindPolls(browser, app),
      timeBehindPolls(browser, app, slow.url),
    ]);
    slow.close();
    return Object.entries({
      "A new read": read,
      "A save to the polls' path": save,
      "That save, over the six connections of HTTP/1.1": saveOverHttp1,
    }).map(([figure, measured]) => ({
      figure: `${figure}, against sending ${POLLS} polls in a row`,
      unit: "ms",
      measured,
      baseline: POLLS * APP_TIME,
    }));
  });
}

const getToken = (): Promise<string> => setTimeout(TOKEN_TIME, "token");
/** The path says how long the app takes. */
const app: typeof fetch = (url) =>
  setTimeout(Number(new URL(`${url}`).pathname.slice(1)), new Response());

/** Milliseconds for workers that each send writes of 20 to 180 ms, one after another. */
async function timeWorkers(send: typeof fetch): Promise<number> {
  const began = performance.now();
  await Promise.all(
    Array.from({ length: WORKERS }, async (_, worker) => {
      for (let count = 0; count < WRITES_EACH; count++) {
        const appTime = 20 + (((worker * WRITES_EACH + count) * 67) % 161);
        await send(`${origin}/${appTime}`, { method: "POST" });
      }
    }),
  );
  return performance.now() - began;
}

async function withSlowToken(): Promise<Row> {
  const { ours, bare } = await rotate(5, {
    ours: () =>
      timeWorkers(
        createIapFetch(createIapSession({ origin, token: getToken }), app),
      ),
    bare() {
      const token = getToken();
      return timeWorkers((url) => token.then(() => app(url)));
    },
  });
  return {
    figure: `${WORKERS} workers on Node whose token takes ${TOKEN_TIME} ms, against the bare work`,
    unit: "ms",
    measured: median(ours),
    baseline: median(bare),
    target: 1.05,
  };
}

export async function measureDelay(): Promise<Row[]> {
  return [...(await behindPolls()), await withSlowToken()];
}
