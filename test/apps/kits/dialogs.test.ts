import { describe, expect, test } from "vitest";
import { chooseAccount, newContext, openTab } from "../../support/browser.ts";
import { startProtectedApp } from "../../support/world.ts";
import { serveDialogs } from "./serve-dialogs.ts";

/** A half-filled form in the kit's dialog, a save that waits, and the prompt. */
async function startKit(
  kit,
  { first = "dialog", hasTouch = false, ...options },
) {
  const { app, iap } = await startProtectedApp({ signIn: "silent" });
  await serveDialogs(app, kit);
  const context = await newContext({ hasTouch });
  const tab = await openTab(context, `${iap.url}/page`);
  const { page, run } = tab;
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await run((...args) => t.start(...args), kit, options);
  await run(() => t.session.ensure());
  await page.locator("h1").waitFor();
  iap.configure({ signIn: "interactive" });
  iap.expire();

  async function openDialog() {
    await run(() => t.openDialog());
    await page.locator("#note").click();
    await page.keyboard.type("half");
  }
  async function save() {
    await run(() => t.save());
    await page.getByRole("alert").waitFor();
  }
  for (const step of first === "dialog"
    ? [openDialog, save]
    : [save, openDialog]) {
    await step();
  }

  return {
    ...tab,
    iap,
    save,
    // React Aria has a hidden "Dismiss" of its own.
    button: (name) => tab.button(name).and(page.locator("[aria-keyshortcuts]")),
    outcome: () => run(() => t.outcome),
    /** Chromium's own tree, since Playwright's roles take no notice of `inert`. */
    async accessibleButtons() {
      const cdp = await context.newCDPSession(page);
      const { nodes } = await cdp.send("Accessibility.getFullAXTree");
      return nodes
        .filter(({ ignored, role }) => !ignored && role.value === "button")
        .filter(({ properties }) =>
          properties.some(({ name }) => name === "keyshortcuts"),
        )
        .map(({ name }) => name.value.trim());
    },
    async expectFormKept() {
      await page.keyboard.type(" typed");
      expect(await run(() => document.querySelector("#note")?.value)).toBe(
        "half typed",
      );
      expect(errors).toEqual([]);
    },
  };
}

const kits = ["React Aria", "Radix", "MUI", "Headless UI", "Bootstrap"];

describe.each(kits)("in a dialog of %s", (kit) => {
  describe.each([
    ["the built-in prompt", true],
    ["the manual's own prompt", false],
  ])("%s", (_, prompt) => {
    test.each([
      ["mouse", "dialog"],
      ["mouse", "prompt"],
      ["touch", "dialog"],
      ["keyboard", "dialog"],
      ["keyboard", "prompt"],
    ])(
      "works by %s and keeps the form, when the %s came first",
      async (means, first) => {
        const world = await startKit(kit, {
          prompt,
          first,
          hasTouch: means === "touch",
        });
        const { page, button, popupFrom, outcome } = world;
        const press = {
          mouse: (name) => button(name).click(),
          touch: (name) => button(name).tap(),
          keyboard: async (name) =>
            page.keyboard.press(
              await button(name).getAttribute("aria-keyshortcuts"),
            ),
        }[means];

        await expect
          .poll(world.accessibleButtons)
          .toEqual(["Sign in", "Dismiss"]);
        await chooseAccount(await popupFrom(() => press("Sign in")));
        expect(await outcome()).toBe(200);

        world.iap.expire();
        await world.save();
        await press("Dismiss");
        expect(await outcome()).toBe("cancelled");
        await world.expectFormKept();
      },
    );
  });

  test("focus that a screen reader puts on the banner stays there, and returns to the form", async () => {
    const { page, run, button, outcome, expectFormKept } = await startKit(kit, {
      prompt: true,
    });
    await button("Sign in").focus();
    // React Aria takes focus back in the next frame.
    await run(
      () =>
        new Promise((resolve) =>
          requestAnimationFrame(() => requestAnimationFrame(resolve)),
        ),
    );
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    expect(
      await button("Dismiss").evaluate((each) => each.matches(":focus")),
    ).toBe(true);
    await page.keyboard.press("Enter");
    expect(await outcome()).toBe("cancelled");
    await expectFormKept();
  });
});

test.each([
  ["timeout", { timeout: 500 }, undefined, /expired/],
  ["denied", {}, ["other@example.com"], /no access/],
  ["identity-changed", { pinIdentity: true }, [], /you were using/],
])(
  "the manual's own prompt stays after `%s`, until it is dismissed",
  async (code, options, denied, message) => {
    const { page, iap, button, popupFrom, outcome, expectFormKept } =
      await startKit("Radix", { prompt: false, ...options });
    if (denied) {
      iap.configure({ denied });
      await chooseAccount(
        await popupFrom(() => button("Sign in").click()),
        "other@example.com",
      );
    }
    expect(await outcome()).toBe(code);
    await expect
      .poll(() => page.getByRole("alert").textContent())
      .toMatch(message);
    await button("Dismiss").click();
    await expect.poll(() => page.getByRole("alert").count()).toBe(0);
    await expectFormKept();
  },
);

test("the manual's own prompt says what becomes of a save, also after the sign-in", async () => {
  const { page, run, button, popupFrom, outcome } = await startKit("Radix", {
    prompt: false,
    timeout: 3000,
  });
  await page.getByText("unless you press Dismiss").waitFor();
  await outcome();
  await chooseAccount(await popupFrom(() => button("Sign in").click()));
  await expect
    .poll(() => run(() => t.session.getState().status))
    .toBe("active");
  expect(await page.getByRole("alert").textContent()).toBe(
    "Your latest changes may not have been saved.",
  );
  await button("Dismiss").click();
  await page.getByRole("alert").waitFor({ state: "detached" });
});
