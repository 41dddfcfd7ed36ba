import { createIapFetch } from "@iap-session/fetch";
import { createSession } from "../../../test/support/world.ts";
import { installFakePage, origin, pass } from "./fake-page.ts";

/** An expired session. A path ends in how long the app takes over it, and `sentAt` counts from the sign-in. */
export function startExpired(options = {}, wrap = (inner) => inner) {
  const page = installFakePage();
  const session = createSession({ prompt: false, silent: false, ...options });
  const sentAt = {};
  const committed = [];
  let signedInAt = 0;
  const transport = async (url) => {
    if (!page.signedIn) return page.answer(false);
    const [, name, appTime] = url.slice(origin.length).split("/");
    sentAt[name] = performance.now() - signedInAt;
    await new Promise((resolve) => setTimeout(resolve, Number(appTime)));
    committed.push(name);
    return page.answer(true);
  };
  const iapFetch = createIapFetch(session, wrap(transport, session));
  page.signedIn = false;
  return {
    page,
    session,
    sentAt,
    committed,
    read: (path) => iapFetch(`${origin}/${path}`),
    write: (path, init?) =>
      iapFetch(`${origin}/${path}`, { method: "POST", ...init }),
    async signIn() {
      page.signedIn = true;
      page.emit("focus");
      signedInAt = performance.now() + page.probes.latency;
      await pass(page.probes.latency);
    },
  };
}
