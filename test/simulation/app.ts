// The app's side of a tab: its clients, and what it does when its own server says 401.
import { ORIGIN } from "./servers.ts";

/** Longer than any answer takes, so it runs out only if it counts the wait for a sign-in. */
const AXIOS_TIMEOUT = 50_000;

/** Each client behind one signature, which resolves with the status. */
function clientsFor({ packages, globals, asyncWrapper }, session, world) {
  const { axios, ky, attachIapSession, iapHooks, createIapFetch } = packages;
  const instance = axios.create({
    adapter: "fetch",
    validateStatus: () => true,
    // Beneath an asynchronous wrapper, the wait is inside the client's timeout.
    timeout: world.isSteady && !asyncWrapper ? AXIOS_TIMEOUT : 0,
  });
  attachIapSession(instance, session);
  const hooks = iapHooks(session);
  const fetch = globals.fetch;
  const kyOptions = { hooks, fetch, retry: 0, timeout: false };
  return {
    fetch: createIapFetch(session, fetch),
    axios: (url, { body, ...init }) => instance({ url, data: body, ...init }),
    ky: (url, init) =>
      ky(url, { ...kyOptions, ...init, throwHttpErrors: false }),
  };
}

/** Returns the function that sends one of the app's requests through `session`. */
export function createCaller(tab, session, world, clock) {
  const clients = clientsFor(tab, session, world);
  let renewal;

  async function renewLogin(send) {
    if (world.reactionTime) await clock.sleep(world.reactionTime);
    await send(`${ORIGIN}/login`, { method: "POST" });
    renewal = undefined;
  }

  return async (request) => {
    const { id, method, doc, controller, isHeartbeat, setsHeader } = request;
    const send = clients[request.client];
    const text = isHeartbeat ? `alive, says ${request.client}` : `text ${id}`;
    const attempt = () =>
      send(`${ORIGIN}/docs/${doc}`, {
        method,
        signal: controller.signal,
        body: method === "GET" ? undefined : text,
        headers: {
          "x-id": `${id}`,
          ...(setsHeader && { "x-requested-with": "XMLHttpRequest" }),
        },
      });
    const response = await attempt();
    const isAppsOwn = request.sends.at(-1)?.wasUnauthorized;
    if (!isAppsOwn || world.appLogin !== "renewed") return response;
    renewal ??= renewLogin(send);
    await renewal;
    return attempt();
  };
}
