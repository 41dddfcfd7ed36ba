import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { attachIapSession } from "@iap-session/axios";
import { createIapSession } from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
import axios, { type AxiosInstance, type CreateAxiosDefaults } from "axios";
import axiosRetry from "axios-retry";
import ky from "ky";
import { withPage } from "./browser.ts";
import { attachAuthRefresh, inMemoryAdapter, origin } from "./in-memory.ts";
import type { Row } from "./report.ts";
import { type Send, timeEach } from "./time-each.ts";

function axiosWith(
  defaults: CreateAxiosDefaults,
  install?: (instance: AxiosInstance) => unknown,
): Send {
  const instance = axios.create(defaults);
  install?.(instance);
  return () => instance.get("/items");
}

async function inMemory(): Promise<Row[]> {
  const defaults = { baseURL: origin, adapter: inMemoryAdapter(() => true) };
  const { bare, ...others } = await timeEach(200, {
    bare: axiosWith(defaults),
    "iap-session": axiosWith(defaults, (instance) =>
      attachIapSession(instance, createIapSession({ origin })),
    ),
    "only an empty request interceptor": axiosWith(defaults, (instance) =>
      instance.interceptors.request.use((config) => config, null, {
        synchronous: true,
      }),
    ),
    "axios-auth-refresh": axiosWith(defaults, (instance) =>
      attachAuthRefresh(instance, async () => {}),
    ),
    "axios-retry": axiosWith(defaults, axiosRetry),
  });
  return Object.entries(others).map(([name, measured]) => ({
    figure: `axios in memory, with ${name}`,
    unit: "µs",
    measured,
    baseline: bare,
  }));
}

async function overLoopback(): Promise<Row[]> {
  const server = new Worker(new URL("loopback-server.ts", import.meta.url));
  const [baseURL] = (await once(server, "message")) as [string];
  const session = createIapSession({ origin: baseURL });
  const url = `${baseURL}/items`;
  const iapKy = ky.create({ hooks: iapHooks(session) });
  // The least that any adapter built on hooks makes ky do.
  const hookedKy = ky.create({
    headers: { "X-Requested-With": "XMLHttpRequest" },
    hooks: { init: [() => {}], beforeRequest: [() => {}] },
  });
  const iapFetch = createIapFetch(session);
  const defaults = { baseURL, proxy: false } as const;
  const variants: Record<string, Record<string, Send>> = {
    axios: {
      bare: axiosWith(defaults),
      ours: axiosWith(defaults, (instance) =>
        attachIapSession(instance, session),
      ),
    },
    ky: {
      bare: () => ky(url).json(),
      ours: () => iapKy(url).json(),
      hooked: () => hookedKy(url).json(),
    },
    fetch: {
      bare: async () => (await fetch(url)).json(),
      ours: async () => (await iapFetch(url)).json(),
    },
  };

  const rows: Row[] = [];
  for (const [name, clients] of Object.entries(variants)) {
    const { bare = 0, ...others } = await timeEach(40, clients);
    for (const [variant, measured] of Object.entries(others)) {
      const detail =
        variant === "hooked"
          ? ", with only the header and two empty hooks"
          : "";
      const figure = `${name} over loopback${detail}`;
      rows.push({ figure, unit: "µs", measured, baseline: bare });
    }
  }
  await server.terminate();
  return rows;
}

function inPage(): Promise<Row[]> {
  return withPage("overhead-page.ts", async (browser, app) => {
    const page = await browser.newPage();
    const [message] = await Promise.all([
      page.waitForEvent("console", {
        predicate: (logged) => logged.text().startsWith("took "),
        timeout: 0,
      }),
      page.goto(`${app}/page`, { waitUntil: "commit" }),
    ]);
    const times = JSON.parse(message.text().slice("took ".length));
    return Object.entries({
      "fetch in a page, in memory": times.inMemory,
      "fetch in a page, over loopback": times.overLoopback,
    }).map(([figure, { ours, bare }]) => ({
      figure,
      unit: "µs",
      measured: ours,
      baseline: bare,
    }));
  });
}

export async function measureOverhead(): Promise<Row[]> {
  return [
    ...(await inMemory()),
    ...(await overLoopback()),
    ...(await inPage()),
  ];
}
