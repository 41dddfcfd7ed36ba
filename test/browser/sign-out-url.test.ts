import { describe, expect, test } from "vitest";
import { chooseAccount, startPage } from "../support/browser.ts";
import { recipe } from "../support/recipes.ts";
import { browserClients } from "../support/serve-fixture.ts";

const OUT = "/signed-out?gcp-iap-mode=CLEAR_LOGIN_COOKIE";
const LINK = `<a id="out" href="${OUT}"><b>Sign out</b></a>`;
/** It has an icon, or the browser would sign itself back in by loading /favicon.ico. The test's clean-up reads `t`. */
const LANDING =
  '<link rel="icon" href="data:,"><script>t = { faults: [] }</script>';

/** Two tabs on a live session, which the hidden frame could bring back. `heard` lists what the tabs are told. */
async function start(html = "", { settings, options, prepare } = {}) {
  const world = await startPage({
    live: true,
    options,
    settings: {
      signIn: "silent",
      publicPaths: ["/signed-out", "/logout"],
      ...settings,
    },
  });
  world.app.routes["/signed-out"] = (_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(LANDING);
  const other = await world.addTab();
  const tab = prepare ? await world.addTab(prepare) : world;
  await other.run(() => {
    t.heard = [];
    t.channel = new BroadcastChannel(`iap-session ${location.origin}`);
    t.channel.onmessage = ({ data }) => t.heard.push(data);
  });
  await tab.run(
    (given) => document.body.insertAdjacentHTML("beforeend", given),
    html,
  );
  await tab.page.bringToFront();
  const heard = () => other.run(() => t.heard);

  return {
    ...world,
    ...tab,
    other,
    async expectSignedOut() {
      await expect.poll(heard).toEqual(["signed-out", "signed-out"]);
      await other.send("fetch", "/poll");
      await other.reaches("needs-user");
      await other.page.getByText("You are signed out.").waitFor();
      expect(world.app.hits("/poll")).toEqual([]);
    },
    async expectNoSignOut() {
      // A message of the test's own, sent after any timer of ours, arrives after any of ours.
      await tab.run(async () => {
        await new Promise((resolve) => setTimeout(resolve));
        new BroadcastChannel(`iap-session ${location.origin}`).postMessage(
          "end",
        );
      });
      await expect.poll(heard).toContain("end");
      expect(await heard()).not.toContain("signed-out");
    },
    heard,
  };
}

function hideNavigationApi() {
  Object.defineProperty(window, "navigation", { value: undefined });
}

describe("it counts as signOut() in every tab", () => {
  test.each(browserClients)("a request by %s", async (client) => {
    const { send, expectSignedOut } = await start();
    await send(client, OUT);
    await expectSignedOut();
  });

  test.each([
    ["a link", LINK],
    [
      "a link, without the Navigation API",
      LINK,
      { prepare: hideNavigationApi },
    ],
    [
      "a POST form",
      `<form method="post" action="${OUT}"><button id="out">Out</button></form>`,
    ],
    [
      "a GET form",
      '<form action="/signed-out"><button id="out" name="gcp-iap-mode" value="CLEAR_LOGIN_COOKIE">Out</button></form>',
    ],
    [
      "location.assign",
      `<button id="out" onclick="location.assign('${OUT}')">Out</button>`,
    ],
    [
      "a link to GCIP_SIGNOUT",
      LINK.replace("CLEAR_LOGIN_COOKIE", "GCIP_SIGNOUT"),
      { settings: { provider: "identity-platform" } },
    ],
  ])("%s", async (_, html, setup?) => {
    const { page, expectSignedOut } = await start(html, setup);
    await page.click("#out");
    await expectSignedOut();
  });

  test("a link that opens a new tab", async () => {
    const { page, other, reaches } = await start(LINK);
    await page.click("#out", { button: "middle" });
    await reaches("expired");
    await other.reaches("expired");
    expect(new URL(page.url()).pathname).toBe("/page");
  });

  test("the recipe for a redirect by the server", async () => {
    const { app, page, run, expectSignedOut } = await start();
    app.routes["/logout"] = (_, response) =>
      response.writeHead(302, { location: OUT }).end();
    const code = recipe("sign-out.js", "docs/signing-out.md").replace(
      "export ",
      "",
    );
    await run(
      (given) => void new Function("session", `${given}; leave();`)(t.session),
      code,
    );
    await page.waitForURL(/signed-out/);
    await expectSignedOut();
  });
});

describe("it is no sign-out", () => {
  test.each([
    [
      "a click that is prevented",
      () => addEventListener("click", (event) => event.preventDefault()),
    ],
    [
      "a navigation that is prevented",
      () =>
        navigation.addEventListener("navigate", (event) =>
          event.preventDefault(),
        ),
    ],
    [
      "a navigation that a router intercepts",
      () =>
        navigation.addEventListener("navigate", (event) => event.intercept()),
    ],
    [
      "a person who chooses to stay",
      () => addEventListener("beforeunload", (event) => event.preventDefault()),
    ],
    [
      "a link to another origin",
      () =>
        Object.assign(document.querySelector("#out"), {
          hostname: "other.localhost",
          target: "_blank",
        }).id,
    ],
  ])("%s", async (_, arrange) => {
    const { page, run, expectNoSignOut } = await start(LINK);
    page.on("dialog", (dialog) => dialog.dismiss());
    await run(arrange);
    await page.click("#out", { noWaitAfter: true });
    await expectNoSignOut();
  });

  test("a hover, a question, pushState or a router's prefetch", async () => {
    const { page, run, send, results, expectNoSignOut } = await start(LINK);
    await page.hover("#out");
    await run((url) => {
      t.session.track({ url, method: "GET", headers: new Headers() });
      history.pushState(null, "", url);
    }, OUT);
    await send("xhr", OUT, { headers: { "X-Sec-Purpose": "prefetch" } });
    await results();
    await expectNoSignOut();
  });

  test("a navigation of our own window, while it shows the app", async () => {
    const { page, expectNoSignOut } = await start(LINK, {
      prepare: () => {
        window.name = "iap-session-1";
      },
    });
    await page.click("#out");
    await page.waitForURL(/signed-out$/);
    await expectNoSignOut();
  });

  test.each([false, true])(
    '"Use another account" (popups blocked: %s)',
    async (blocked) => {
      const world = await start("", {
        options: { silent: false },
        settings: { signIn: "interactive", denied: ["other@example.com"] },
      });
      const { iap, page, run, send, signIn, results, button, popupFrom } =
        world;
      iap.expire();
      await send("fetch", "/a");
      await signIn("other@example.com");
      await results();
      if (blocked) {
        await run(() => {
          window.open = () => null;
        });
        await button("Use another account").click();
      }
      const control = blocked
        ? page.getByRole("link")
        : button("Use another account");
      await chooseAccount(await popupFrom(() => control.click()));
      await world.expectNoSignOut();
    },
  );
});
