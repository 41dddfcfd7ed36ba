import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.ts";
import { serveFixture } from "./serve-fixture.ts";
import { startProtectedApp } from "./world.ts";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function newContext(options?) {
  const context = await browser.newContext(options);
  onTestFinished(() => context.close());
  return context;
}

/** Makes a `page.evaluate` that is no user gesture, as Playwright's own and its locators are. */
async function withoutGesture(page) {
  const cdp = await page.context().newCDPSession(page);
  return async (code, ...args) => {
    const { result, exceptionDetails } = await cdp.send("Runtime.evaluate", {
      expression: `(${code})(...${JSON.stringify(args)})`,
      userGesture: false,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails)
      throw new Error(exceptionDetails.exception?.description);
    return result.value;
  };
}

/** Opens a page, and gives the means to drive it that most tests need. */
export async function openTab(context, url) {
  const page = await context.newPage();
  const warnings = [];
  const popups = [];
  page.on(
    "console",
    (message) =>
      message.text().startsWith("[iap-session]") &&
      warnings.push(message.text()),
  );
  page.on("popup", (popup) => popups.push(popup));
  await page.goto(url);
  const run = await withoutGesture(page);
  const button = (name) => page.getByRole("button", { name, exact: true });

  async function popupFrom(action) {
    const [popup] = await Promise.all([page.waitForEvent("popup"), action()]);
    return popup;
  }
  const hasPrompt = () =>
    run(() => !!document.querySelector("iap-session-prompt"));
  /** A locator's wait is a gesture, so a refusal that came during it would open a window unasked. */
  async function answerPrompt(name) {
    await expect.poll(hasPrompt).toBe(true);
    await button(name).click();
  }
  const openWindow = () => popupFrom(() => answerPrompt("Sign in"));
  const reaches = (status) =>
    expect.poll(() => run(() => t.session.getState().status)).toBe(status);

  return {
    page,
    run,
    warnings,
    popups,
    button,
    popupFrom,
    openWindow,
    reaches,
    send: (...args) => run((...inPage) => t.send(...inPage), ...args),
    results: () => run(() => t.results()),
    statuses: () => run(() => t.statuses),
    hasPrompt,
    dismiss: () => answerPrompt("Dismiss"),
    async signIn(account?) {
      await reaches("needs-user");
      await chooseAccount(await openWindow(), account);
    },
  };
}

export async function chooseAccount(popup, account = "user@example.com") {
  const link = popup.getByRole("link", { name: account });
  await link.waitFor();
  // The session may close the window before Playwright is done with its click.
  await link.click({ noWaitAfter: true }).catch((error) => {
    if (!popup.isClosed()) throw error;
  });
}

/**
 * The test page on app.corp.localhost, with a session that has just expired, unless `live`.
 * With `api`, the session is for that host, which was never signed in to.
 */
export async function startPage({
  options = {},
  settings = {},
  api,
  live,
  headers,
  script,
  context: contextOptions,
} = {}) {
  const world = await startProtectedApp({ ...settings, signIn: "silent" });
  const { app, iap, seen } = world;
  await serveFixture(app, { headers, script });
  const context = await newContext(contextOptions);
  const originOf = (host) => `http://${host}.localhost:${iap.port}`;
  const origin = originOf(api ?? "app.corp");

  async function addTab(prepare = () => {}) {
    const tab = await openTab(context, `${originOf("app.corp")}/page`);
    // A sign-in page that is served in place comes first.
    await expect.poll(() => tab.run(() => !!globalThis.t)).toBe(true);
    await tab.run(prepare);
    await tab.run(
      (given) => t.start(given),
      api ? { origin, ...options } : options,
    );
    onTestFinished(async () => {
      if (!tab.page.isClosed())
        expect(await tab.run(() => t.faults)).toEqual([]);
    });
    return tab;
  }

  const tab = await addTab();
  iap.configure({ signIn: settings.signIn ?? "interactive" });
  if (!live) iap.expire();
  seen.length = 0;
  return { ...world, ...tab, context, origin, originOf, addTab };
}
