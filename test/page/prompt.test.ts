import { describe, expect, test } from "vitest";
import { chooseAccount, startPage } from "../support/browser.ts";

async function startPrompt({ options, before = () => {}, ...rest } = {}) {
  const world = await startPage({
    options: { silent: false, ...options },
    ...rest,
  });
  await world.run(before);
  await world.send("fetch", "/a");
  await world.reaches("needs-user");
  return world;
}

test.each([
  ["an input", () => {}],
  [
    "an editor in a shadow root",
    () => {
      const host = document.createElement("div");
      host.attachShadow({ mode: "open" }).innerHTML =
        '<p id="field" contenteditable style="height: 2em"></p>';
      document.querySelector("#field").replaceWith(host);
    },
  ],
])(
  "someone typing in %s gets no window, and keeps focus throughout",
  async (_, prepare) => {
    const { page, run, send, reaches, popups, signIn, results } =
      await startPage();
    await run(prepare);
    await page.locator("#field").pressSequentially("half");
    await send("fetch", "/a");
    await reaches("needs-user");
    expect(popups).toEqual([]);
    await page.keyboard.type(" typed");
    await signIn();
    await results();
    await page.keyboard.type(" text");
    expect(
      await page
        .locator("#field")
        .evaluate((field) => field.value ?? field.textContent),
    ).toBe("half typed text");
  },
);

test("it is announced, works by keyboard, and gives focus back", async () => {
  const { page, run, popupFrom, results } = await startPrompt();
  expect(await page.getByRole("alert").textContent()).toBe(
    "Your session has expired. Sign in to continue.",
  );
  await page.focus("#go");
  await page.keyboard.press("Tab");
  const popup = await popupFrom(() => page.keyboard.press("Enter"));
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  expect(await results()).toMatchObject([{ code: "cancelled" }]);
  expect(await run(() => document.activeElement.id)).toBe("go");
  await expect.poll(() => popup.isClosed()).toBe(true);
});

const openDialogs = (inShadow) => {
  const host = document.body.appendChild(document.createElement("div"));
  const root = inShadow ? host.attachShadow({ mode: "open" }) : host;
  root.innerHTML =
    '<dialog style="transform: scale(0.9); overflow: hidden"><input></dialog>'.repeat(
      2,
    );
  t.dialogs = [...root.children];
  // The top dialog comes first in the document, and closes on any click, as "click outside" handlers do.
  t.dialogs[1].showModal();
  t.dialogs[0].showModal();
  t.dialogs[0].onclick = () => t.dialogs[0].close();
};

test.each([
  ["before", false],
  ["after", false],
  ["after", true],
])(
  "it can be clicked over modal dialogs opened %s it (in a shadow root: %s)",
  async (when, inShadow) => {
    const { run, button, popupFrom, results } = await startPrompt({
      before: when === "before" ? openDialogs : undefined,
    });
    if (when === "after") await run(openDialogs, inShadow);
    await chooseAccount(await popupFrom(() => button("Sign in").click()));
    expect(await results()).toMatchObject([{ status: 200 }]);
    expect(await run(() => t.dialogs.map(({ open }) => open))).toEqual([
      true,
      true,
    ]);
  },
);

test("it outlives a dialog that it sat in, and a page that disables pointer events", async () => {
  const { run, button, results } = await startPrompt({ before: openDialogs });
  await run(() => {
    t.dialogs[0].remove();
    t.dialogs[1].close();
    document.body.style.pointerEvents = "none";
  });
  await button("Dismiss").click();
  expect(await results()).toMatchObject([{ code: "cancelled" }]);
});

test("it can be clicked over a popover that opened after it", async () => {
  const { run, button, results } = await startPrompt();
  await run(() => {
    const cover = document.body.appendChild(document.createElement("div"));
    cover.popover = "manual";
    cover.style.cssText = "width: 100%; height: 100%";
    cover.showPopover();
  });
  await button("Dismiss").click();
  expect(await results()).toMatchObject([{ code: "cancelled" }]);
});

test("touch and the shortcuts reach it over a modal dialog, which stays open", async () => {
  const { page, run, button, popupFrom, results } = await startPrompt({
    before: openDialogs,
    context: { hasTouch: true },
  });
  await popupFrom(() => button("Sign in").tap());
  await page.keyboard.press("Shift+F8");
  expect(await results()).toMatchObject([{ code: "cancelled" }]);
  expect(await run(() => t.dialogs[0].open)).toBe(true);
});

test("Escape on it leaves a modal dialog open", async () => {
  const { page, run, button } = await startPrompt({ before: openDialogs });
  await button("Sign in").focus();
  await page.keyboard.press("Escape");
  expect(await run(() => t.dialogs[0].open)).toBe(true);
});

test("listeners that watch for input outside a dialog hear nothing of it, even in the capture phase", async () => {
  const { page, run, send, reaches, button, results } = await startPrompt({
    context: { hasTouch: true },
    before: () => {
      t.heard = [];
      for (const type of [
        "pointerdown",
        "mousedown",
        "touchstart",
        "touchend",
        "click",
        "keydown",
        "focusin",
      ]) {
        document.addEventListener(
          type,
          ({ key }) => key === "Shift" || t.heard.push(type),
          true,
        );
      }
    },
  });
  for (const dismiss of [
    () => button("Dismiss").click(),
    () => button("Dismiss").tap(),
    () => button("Dismiss").press("Enter"),
    () => page.keyboard.press("Shift+F8"),
  ]) {
    await dismiss();
    expect(await results()).toMatchObject([{ code: "cancelled" }]);
    await run(() => {
      t.session.dispose();
      t.start({ silent: false, autoOpen: false });
    });
    await send("fetch", "/a");
    await reaches("needs-user");
  }
  expect(await run(() => t.heard)).toEqual([]);
});

test("a field that saves on blur hears the user tab to it", async () => {
  const { page, run } = await startPrompt({
    before: () =>
      document.addEventListener("focusout", ({ target }) => {
        t.left = target.id;
      }),
  });
  await page.focus("#go");
  await page.keyboard.press("Tab");
  expect(await run(() => t.left)).toBe("go");
});

test("the shortcut is shown, and opens the window with no other gesture", async () => {
  const { page, run, button, popupFrom, results } = await startPrompt();
  expect(await run(() => navigator.userActivation.hasBeenActive)).toBe(false);
  const popup = await popupFrom(() => page.keyboard.press("F8"));
  expect(await button("Sign in").locator("kbd").innerText()).toBe("F8");
  await chooseAccount(popup);
  expect(await results()).toMatchObject([{ status: 200 }]);
});

test("the page keeps other keys, and the shortcuts too once the prompt is gone", async () => {
  const { page, run } = await startPrompt({
    before: () => {
      t.heard = 0;
      document.addEventListener("keydown", ({ key, defaultPrevented }) => {
        if (/^F\d/.test(key) && !defaultPrevented) t.heard++;
      });
    },
  });
  for (const keys of [
    "Control+F8",
    "Alt+F8",
    "Meta+F8",
    "F2",
    "Shift+F8",
    "F8",
  ]) {
    await page.keyboard.press(keys);
  }
  expect(await run(() => [t.heard, t.session.getState().error.code])).toEqual([
    5,
    "cancelled",
  ]);
});

test.each([
  [
    "constructed style sheets",
    () => {
      delete window.CSSStyleSheet;
      delete ShadowRoot.prototype.adoptedStyleSheets;
    },
  ],
  [
    ":modal",
    () => {
      for (const [{ prototype }, name] of [
        [Element, "closest"],
        [Element, "matches"],
        [Document, "querySelectorAll"],
      ]) {
        const original = prototype[name];
        prototype[name] = function (selector) {
          return original.call(this, selector.replace(":modal", ":unknown"));
        };
      }
    },
  ],
  ["elementFromPoint", () => delete Document.prototype.elementFromPoint],
  [
    "popovers",
    () => {
      for (const name of [
        "popover",
        "showPopover",
        "hidePopover",
        "togglePopover",
      ]) {
        delete HTMLElement.prototype[name];
      }
    },
  ],
])(
  "without %s it works over a modal dialog, under a strict CSP",
  async (_, remove) => {
    const { run, send, reaches, button, signIn, results } = await startPage({
      options: { silent: false },
      headers: { "content-security-policy": "style-src 'none'" },
    });
    await run(remove);
    await run(() =>
      document.body.appendChild(document.createElement("dialog")).showModal(),
    );
    await send("fetch", "/a");
    await reaches("needs-user");
    expect(
      (await button("Sign in").boundingBox()).height,
    ).toBeGreaterThanOrEqual(44);
    await signIn();
    expect(await results()).toMatchObject([{ status: 200 }]);
  },
);

test("dismiss: false leaves out that button and its shortcut", async () => {
  const { page, run, button, signIn, results } = await startPrompt({
    options: { prompt: { dismiss: false } },
  });
  expect(await button("Dismiss").count()).toBe(0);
  await page.keyboard.press("Shift+F8");
  await signIn();
  expect(await results()).toMatchObject([{ status: 200 }]);
  expect(
    await run(() =>
      [{ dismiss: true }, { dismiss: null }, { signIn: false }].map(
        (prompt) => {
          try {
            return t.createIapSession({ prompt });
          } catch ({ name }) {
            return name;
          }
        },
      ),
    ),
  ).toEqual(["TypeError", "TypeError", "TypeError"]);
});

test("it works under a strict CSP with Trusted Types, and shows texts as text", async () => {
  const message = '<img src="x" onerror="alert(1)"> abgelaufen';
  const { page, button, popupFrom, results } = await startPrompt({
    options: {
      prompt: { message, signIn: "<b>Anmelden</b>", dismiss: "Später" },
    },
    headers: {
      "content-security-policy":
        "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; require-trusted-types-for 'script'; trusted-types 'none'",
    },
  });
  expect((await button("Später").boundingBox()).height).toBeGreaterThanOrEqual(
    44,
  );
  const popup = await popupFrom(() => button("<b>Anmelden</b>").click());
  expect(await page.getByRole("alert").textContent()).toBe(message);
  await chooseAccount(popup);
  expect(await results()).toMatchObject([{ status: 200 }]);
});

test.each([
  ["light", ":root", "rgb(0, 0, 0)"],
  ["dark", ":root", "rgb(255, 255, 255)"],
  ["dark", "body", "rgb(255, 255, 255)"],
])(
  "it follows a %s %s, fits a phone, and ignores the page's rules",
  async (scheme, styled, color) => {
    const { page, run, button } = await startPrompt({
      context: { viewport: { width: 320, height: 568 } },
    });
    await page.addStyleTag({
      content: `${styled} { color-scheme: ${scheme} } * * { display: none; visibility: hidden; color: red }`,
    });
    await expect
      .poll(() =>
        page
          .getByRole("alert")
          .evaluate((element) => getComputedStyle(element).color),
      )
      .toBe(color);
    for (const part of [
      page.getByRole("alert"),
      button("Sign in"),
      button("Dismiss"),
    ]) {
      const { x, y, width, height } = await part.boundingBox();
      expect([x >= 0, x + width <= 320, y + height <= 568]).toEqual([
        true,
        true,
        true,
      ]);
    }
    expect(await run(() => document.documentElement.scrollWidth)).toBe(320);
  },
);

test("two sessions' prompts do not overlap", async () => {
  const { page, run, originOf, button } = await startPrompt();
  await run(
    (origin) => t.createIapSession({ origin }).signIn(),
    originOf("api.corp"),
  );
  const [upper, lower] = await Promise.all(
    (await button("Dismiss").all()).map((each) =>
      each.locator("..").boundingBox(),
    ),
  );
  expect(upper.y + upper.height).toBeLessThanOrEqual(lower.y);
  // A key that is held down dismisses only one.
  for (const key of ["Shift", "F8", "F8"]) await page.keyboard.down(key);
  expect(await page.getByRole("alert").count()).toBe(1);
});

test("while the window is open, the prompt brings it back and opens no other", async () => {
  const { page, button, openWindow, popups, results } = await startPrompt();
  const popup = await openWindow();
  expect(await page.getByRole("alert").textContent()).toContain(
    "sign-in window",
  );
  await button("Sign in").click();
  await chooseAccount(popup);
  await results();
  expect(popups).toHaveLength(1);
});

test("prompt: false shows nothing", async () => {
  const { hasPrompt } = await startPrompt({ options: { prompt: false } });
  expect(await hasPrompt()).toBe(false);
});

describe("the banner's second line", () => {
  const WAITING = "Your changes will be sent once you have signed in.";

  test("is shown while a write waits, in this session or a sibling, and not for a read", async () => {
    const { page, run, send, reaches } = await startPage({
      options: { silent: false },
    });
    await send("fetch", "/poll");
    await reaches("needs-user");
    const line = page.getByText(WAITING);
    expect(await line.count()).toBe(0);
    await run(() => {
      t.save = new AbortController();
      const init = { method: "POST", signal: t.save.signal };
      const sibling = t.createIapSession({ prompt: false, silent: false });
      t.createIapFetch(sibling)("/save", init).catch(() => {});
    });
    await line.waitFor();
    await run(() => t.save.abort());
    await line.waitFor({ state: "detached" });
  });

  test.each([
    [{ message: "Abgelaufen." }, "Abgelaufen."],
    [
      { message: "Abgelaufen.", waiting: "<b>Wartet." },
      "Abgelaufen.<b>Wartet.",
    ],
    [
      { message: undefined, waiting: undefined },
      `Your session has expired. Sign in to continue.${WAITING} If you press Dismiss, they will not be sent.`,
    ],
  ])("with the texts %j", async (prompt, expected) => {
    const { page, send, reaches } = await startPage({
      options: { silent: false, prompt },
    });
    await send("fetch", "/save", { method: "POST" });
    await reaches("needs-user");
    expect(await page.getByRole("alert").locator("..").textContent()).toBe(
      expected,
    );
  });
});

test("with keepWaiting, the banner has no Dismiss, and a wrong account changes only its text", async () => {
  const { iap, page, send, signIn, button, popupFrom, results } =
    await startPage({ options: { silent: false, keepWaiting: true } });
  iap.configure({ denied: ["other@example.com"] });
  await send("fetch", "/save", { method: "POST" });
  await signIn("other@example.com");
  await page.getByText("That account has no access").waitFor();
  expect(await button("Dismiss").count()).toBe(0);
  await chooseAccount(
    await popupFrom(() => button("Use another account").click()),
  );
  expect(await results()).toMatchObject([{ status: 200 }]);
});
