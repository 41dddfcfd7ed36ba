// What the person can do about a form that they cannot send, or no longer want to.
import { describe, expect, test } from "vitest";
import { chooseAccount } from "../support/browser.ts";
import { startForm } from "../support/forms-page.ts";

const OTHER = "other@example.com";
const CANCEL = "Don't send the form";

async function start(options = {}) {
  const world = await startForm(undefined, {
    options: { silent: false, autoOpen: false, ...options },
    settings: { denied: [OTHER] },
  });
  const { page, run, button, reaches } = world;
  return {
    ...world,
    async save() {
      await button("Save").click();
      await reaches("needs-user");
    },
    /** By position, since Playwright's own click refuses an inert element. */
    async clickOn(selector) {
      const { x, y, width, height } = await page
        .locator(selector)
        .boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2);
    },
    isFrozen: () => run(() => t.form.inert),
  };
}

test("after an account with no access and Dismiss, Save offers another account", async () => {
  const world = await start();
  const { page, button, popupFrom, reaches, bodies } = world;
  await world.save();
  await world.signIn(OTHER);
  await reaches("expired");
  await world.dismiss();
  await button("Save").click();
  await chooseAccount(
    await popupFrom(() => button("Use another account").click()),
  );
  await reaches("active");
  expect(bodies()).toEqual([]);
  await button("Save").click();
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=typed"]);
});

describe("a click in a frozen form", () => {
  test.each([
    ["a link", '<a id="no" href="/back">No, take me back</a>'],
    ["a plain button", '<button id="no" type="button">No</button>'],
    [
      "a submit button that cancels",
      '<button id="no" formnovalidate>No</button>',
    ],
    ["a field", '<input id="no">'],
  ])("on %s leads to the banner, and opens no window", async (_, html) => {
    const { page, run, save, clickOn, statuses } = await start();
    await run((given) => t.form.insertAdjacentHTML("beforeend", given), html);
    await save();
    await clickOn("#no");
    await page.keyboard.type(" \n");
    const hasFocus = await page
      .getByRole("region")
      .evaluate((banner) => banner.matches(":focus"));
    expect(hasFocus).toBe(true);
    expect(await statuses()).not.toContain("signing-in");
  });

  test.each([
    ["a click", (page) => page.getByText("now").click()],
    ["Enter in a field", (page) => page.getByLabel("Note").press("Enter")],
  ])(
    "on the button that sent it, by %s, opens the window",
    async (_, submit) => {
      const { page, run, reaches, clickOn, popupFrom, bodies } = await start();
      await run(() => t.form[1].insertAdjacentHTML("beforeend", " <b>now</b>"));
      await submit(page);
      await reaches("needs-user");
      await chooseAccount(await popupFrom(() => clickOn("form b")));
      await page.waitForURL("**/saved");
      expect(bodies()).toEqual(["note=typed"]);
    },
  );
});

test.each([
  '<input id="more" type="submit" name="continue">',
  '<button name="continue"><b id="more">Save and continue</b></button>',
])("a click on the frozen %s opens the window too", async (html) => {
  const { page, run, save, clickOn, popupFrom, bodies } = await start();
  await save();
  await run((given) => t.form.insertAdjacentHTML("beforeend", given), html);
  await chooseAccount(await popupFrom(() => clickOn("#more")));
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=typed"]);
});

describe("a banner without Dismiss", () => {
  test("with keepWaiting and an account with no access, gives the form back, while requests wait on", async () => {
    const world = await start({ keepWaiting: true });
    const { page, button, popupFrom, bodies, dialogs } = world;
    await world.save();
    await world.send("fetch", "/route");
    await world.signIn(OTHER);
    await button("Use another account").waitFor();
    await button(CANCEL).click();
    await page.getByLabel("Note").fill("edited");
    expect(await button(CANCEL).count()).toBe(0);

    await chooseAccount(
      await popupFrom(() => button("Use another account").click()),
    );
    expect([await world.results(), bodies()]).toMatchObject([
      [{ status: 200 }],
      [],
    ]);
    await button("Save").click();
    await page.waitForURL("**/saved");
    expect([bodies(), dialogs]).toEqual([["note=edited"], []]);
  });

  test("with `dismiss: false`, gives it back by Dismiss's shortcut, each time", async () => {
    const { page, button, save, isFrozen } = await start({
      prompt: { dismiss: false },
    });
    for (const _ of [1, 2]) {
      await save();
      await button(CANCEL).waitFor();
      expect(await isFrozen()).toBe(true);
      await page.keyboard.press("Shift+F8");
      expect(await isFrozen()).toBe(false);
    }
  });
});
