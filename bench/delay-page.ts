// The page of the delay benchmark: polls pile up with nobody there. A click then saves, and the session comes back.
// It logs how many milliseconds a new read and that save each took to reach the app.
import { createIapSession } from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";

const settings = new URLSearchParams(location.search);
const [polls, appTime] = ["polls", "appTime"].map((name) =>
  Number(settings.get(name)),
) as [number, number];
const server = settings.get("server");
const pause = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

let signIn = (): void => {};
const session = createIapSession({
  refresh: () =>
    new Promise((resolve) => {
      signIn = () => resolve(undefined);
    }),
});
const sentAt: Record<string, number> = {};
const send = createIapFetch(session, async (_, init) => {
  sentAt[`${init?.body ?? "read"}`] = performance.now();
  await (server
    ? fetch(server, { method: "POST", mode: "no-cors" })
    : pause(appTime));
  return new Response();
});

async function run(): Promise<void> {
  session.signIn();
  for (let count = 0; count < polls; count++) {
    send("/data", { method: "POST", body: "poll" });
    // Any gap that is longer than the app's time gives the same line as a second does.
    await pause(appTime + 20);
  }
  console.log("waiting");
  await new Promise((resolve) => addEventListener("click", resolve));
  const save = send("/data", { method: "POST", body: "save" });
  const began = performance.now();
  signIn();
  await pause(0);
  await Promise.all([send("/list"), save]);
  const times = ["read", "save"].map((name) => Number(sentAt[name]) - began);
  console.log(`took ${JSON.stringify(times)}`);
}

run();
