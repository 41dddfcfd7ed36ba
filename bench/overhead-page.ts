// The page of the overhead benchmark. It logs the microseconds that a request takes, with and without a session.
import { createIapSession } from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";
import { timeEach } from "./time-each.ts";

async function run(): Promise<void> {
  const session = createIapSession();
  const pair = (base: typeof fetch) => {
    const ours = createIapFetch(session, base);
    const init = { method: "POST", body: "text" };
    return {
      bare: async () => (await base("/items", init)).status,
      ours: async () => (await ours("/items", init)).status,
    };
  };
  const answer = new Response();
  const inMemory = await timeEach(
    2000,
    pair(async () => answer),
  );
  const overLoopback = await timeEach(
    10,
    pair((...args) => fetch(...args)),
  );
  console.log(`took ${JSON.stringify({ inMemory, overLoopback })}`);
}

run();
