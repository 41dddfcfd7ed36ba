import { setTimeout as pause } from "node:timers/promises";
import { attachIapSession } from "@iap-session/axios";
import { createIapSession } from "@iap-session/core";
import axios, { type AxiosInstance } from "axios";
import { attachAuthRefresh, inMemoryAdapter, origin } from "./in-memory.ts";
import { printTable } from "./report.ts";

const REFRESH_TIME = 100;

type Install = (
  instances: AxiosInstance[],
  refresh: () => Promise<void>,
) => void;
type Scenario = (world: ReturnType<typeof createWorld>) => Promise<string>;

const libraries: Record<string, Install> = {
  "iap-session": (instances, refresh) => {
    const session = createIapSession({ origin, refresh });
    for (const instance of instances) attachIapSession(instance, session);
  },
  "axios-auth-refresh": (instances, refresh) => {
    for (const instance of instances) attachAuthRefresh(instance, refresh);
  },
  "with `deduplicateRefresh: false`": (instances, refresh) => {
    for (const instance of instances)
      attachAuthRefresh(instance, refresh, { deduplicateRefresh: false });
  },
};

function createWorld(install: Install) {
  let live = false;
  let refreshes = 0;
  const adapter = inMemoryAdapter(async (url) => {
    const wasLive = live;
    await pause(url.endsWith("/slow") ? REFRESH_TIME * 2 : 1);
    return wasLive;
  });
  const first = axios.create({ baseURL: origin, adapter });
  const second = axios.create({ baseURL: origin, adapter });
  install([first, second], async () => {
    refreshes++;
    await pause(REFRESH_TIME);
    live = true;
  });

  async function tally(requests: Promise<unknown>[]): Promise<string> {
    const results = await Promise.allSettled(requests);
    const succeeded = results.filter(({ status }) => status === "fulfilled");
    return `${succeeded.length} of ${results.length} succeed, ${refreshes} ${refreshes === 1 ? "refresh" : "refreshes"}`;
  }
  return { first, second, tally, isLive: () => live };
}

const scenarios: Record<string, Scenario> = {
  "100 concurrent 401s": ({ first, tally }) =>
    tally(Array.from({ length: 100 }, () => first.get("/a"))),
  "A 401 that arrives after the refresh": ({ first, tally }) =>
    tally([first.get("/slow"), first.get("/a")]),
  "Two instances": ({ first, second, tally }) =>
    tally([first.get("/a"), second.get("/a")]),
  "Abort while waiting": async ({ first, isLive }) => {
    const signal = AbortSignal.timeout(REFRESH_TIME / 4);
    const [result] = await Promise.allSettled([first.get("/a", { signal })]);
    if (result.status === "fulfilled") return "ignored";
    return isLive() ? "rejects when the refresh ends" : "rejects at once";
  },
};

export async function printBehaviour(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, scenario] of Object.entries(scenarios)) {
    const row = [name];
    for (const install of Object.values(libraries))
      row.push(await scenario(createWorld(install)));
    rows.push(row);
  }
  printTable(
    "Behaviour beside axios-auth-refresh",
    ["Case", ...Object.keys(libraries)],
    rows,
  );
}
