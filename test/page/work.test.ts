// The person's work is sent, or they are told.
import { describe, expect, test } from "vitest";
import { chooseAccount, pause, startPage } from "../support/browser.ts";
import { startForm } from "../support/forms-page.ts";

const NOT_SENT = "Your latest changes may not have been saved.";
const SENDING = "Sending your changes.";

/** An expired page on which "Go" makes a request. `dialogs` lists each "Leave site?", answered with Stay. */
async function start(options = {}, settings = {}) {
  const world = await startPage({
    options: { silent: false, autoOpen: false, ...options },
    settings,
  });
  const { page, run } = world;
  const dialogs = [];
  page.on("dialog", (dialog) => {
    dialogs.push(dialog.type());
    dialog.dismiss();
  });
  const banner = () =>
    run(
      () =>
        document.querySelector("iap-session-prompt")?.shadowRoot.firstChild
          .textContent ?? "",
    );
  return {
    ...world,
    dialogs,
    banner,
    shows: (text) => expect.poll(banner).toContain(text),
    showsNothing: () => expect.poll(banner).toBe(""),
    async press(path = "/doc", init = { method: "POST" }) {
      await run(
        (...args) => {
          t.onClick = () =>
            t
              .createIapFetch(t.session)(...args)
              .catch(() => {});
        },
        path,
        init,
      );
      await page.locator("#go").click();
    },
    /** Whether the browser would ask now. */
    asks: () =>
      run(
        () => !dispatchEvent(new Event("beforeunload", { cancelable: true })),
      ),
  };
}

describe("before the page is left", () => {
  test("the browser asks while a save waits, and after Stay the save is sent", async () => {
    const { app, run, press, reaches, signIn, dialogs, asks } = await start();
    await press();
    await reaches("needs-user");
    run(() => location.reload());
    await expect.poll(() => dialogs).toEqual(["beforeunload"]);
    await signIn();
    await expect.poll(() => app.hits("/doc").length).toBe(1);
    expect(await asks()).toBe(false);
  });

  test.each([
    ["a read", {}],
    ["a keepalive write", { method: "POST", keepalive: true }],
  ])("it does not ask for %s", async (_, init) => {
    const { press, reaches, asks } = await start();
    await press("/doc", init);
    await reaches("needs-user");
    expect(await asks()).toBe(false);
  });

  test.each([
    ["a card is dropped", "<p id=from draggable=true>Card</p>", "drop"],
    ["a slider is let go", "<p id=from>Handle</p>", "pointerup"],
  ])(
    "it asks for a save made when %s, with no click",
    async (_, html, type) => {
      const { page, run, reaches, asks } = await start();
      await run(
        (markup, eventType) => {
          document.body.innerHTML = `${markup}<p id=to>Target</p>`;
          // The element that was pressed is drawn anew, so no click follows.
          if (eventType === "pointerup")
            from.onpointerleave = () => from.replaceWith(from.cloneNode(true));
          to.ondragover = (event) => event.preventDefault();
          to.addEventListener(eventType, () =>
            setTimeout(() => t.send("fetch", "/move", { method: "POST" })),
          );
        },
        html,
        type,
      );
      await page.dragAndDrop("#from", "#to");
      await reaches("needs-user");
      expect(await asks()).toBe(true);
    },
  );

  test("it does not ask for an idle page's polls, even after a click on Sign in", async () => {
    const { send, reaches, openWindow, asks } = await start();
    await send("fetch", "/poll", { method: "POST" });
    await reaches("needs-user");
    await openWindow();
    await send("fetch", "/poll", { method: "POST" });
    expect(await asks()).toBe(false);
  });
});

test("the banner says beforehand what Dismiss does, and afterwards nothing more", async () => {
  const { press, shows, showsNothing, dismiss, asks } = await start();
  await press();
  await shows("If you press Dismiss, they will not be sent.");
  await dismiss();
  await showsNothing();
  expect(await asks()).toBe(false);
});

test("without a Dismiss button, the banner does not speak of one", async () => {
  const { press, shows, banner } = await start({ keepWaiting: true });
  await press();
  await shows("Your changes will be sent");
  expect(await banner()).not.toContain("Dismiss");
});

describe("a save that has timed out", () => {
  async function startLost(options = {}) {
    const world = await start({ timeout: 1500, ...options });
    await world.press();
    const popup = await world.openWindow();
    await world.reaches("expired");
    return {
      ...world,
      async finishSignIn() {
        await chooseAccount(popup);
        await world.reaches("active");
      },
    };
  }

  test("is told beside the prompt, and after the sign-in until the person closes that", async () => {
    const { app, shows, showsNothing, finishSignIn, banner, dismiss } =
      await startLost();
    await shows(NOT_SENT);
    await finishSignIn();
    expect(await banner()).toMatch(/^Your latest changes.*again\.Dismiss/);
    await dismiss();
    await showsNothing();
    expect(app.hits("/doc")).toEqual([]);
  });

  test("is told until a later save succeeds", async () => {
    const { press, shows, showsNothing, finishSignIn } = await startLost();
    await finishSignIn();
    await shows(NOT_SENT);
    await press();
    await showsNothing();
  });

  test("is still told after a poll that happens to follow a click", async () => {
    const { page, run, send, results, finishSignIn, banner } =
      await startLost();
    await finishSignIn();
    const poll = () => send("fetch", "/poll", { method: "POST" }).then(results);
    await poll();
    // By then the click on Save is too long ago to explain a write.
    await pause(5100);
    await poll();
    await poll();
    await run(() => {
      t.onClick = undefined;
    });
    await page.locator("#go").click();
    await poll();
    expect(await banner()).toContain(NOT_SENT);
  });

  test("is still told after a heartbeat that follows typing, and no longer after an autosave", async () => {
    const { page, send, results, finishSignIn, banner } = await startLost();
    await finishSignIn();
    await page.getByLabel("Field").pressSequentially("a");
    await send("fetch", "/heartbeat", { method: "POST" }).then(results);
    expect(await banner()).toContain(NOT_SENT);
    await send("fetch", "/doc", { method: "POST" }).then(results);
    expect(await banner()).toBe("");
  });

  test("is still told after a poll of the save's own path, though that follows typing", async () => {
    const { page, send, results, finishSignIn, banner } = await startLost();
    await finishSignIn();
    const poll = () => send("fetch", "/doc", { method: "POST" }).then(results);
    await poll();
    // By then the click on Save is too long ago to explain a write.
    await pause(5100);
    await poll();
    await poll();
    await page.getByLabel("Field").pressSequentially("a");
    await poll();
    expect(await banner()).toContain(NOT_SENT);
  });

  test("is still told after the log entry of a click that waited for the sign-in", async () => {
    const { app, press, finishSignIn, banner } = await startLost();
    await press("/log");
    await finishSignIn();
    await expect.poll(() => app.hits("/log").length).toBe(1);
    await pause(200);
    expect(await banner()).toContain(NOT_SENT);
  });

  test.each([
    [{ message: "Abgelaufen." }, ""],
    [
      { message: "Abgelaufen.", notSent: "Nicht gespeichert.", dismiss: false },
      "Nicht gespeichert.OKShift+F8",
    ],
  ])("with the texts %j, leaves the banner %j", async (prompt, expected) => {
    const { finishSignIn, banner } = await startLost({ prompt });
    await finishSignIn();
    expect(await banner()).toBe(expected);
  });
});

test("a save that an account with no access has ended is told, after a sign-in with another", async () => {
  const { press, signIn, shows, popupFrom, button, reaches, banner } =
    await start({}, { denied: ["other@example.com"] });
  await press();
  await signIn("other@example.com");
  await shows(NOT_SENT);
  await chooseAccount(
    await popupFrom(() => button("Use another account").click()),
  );
  await reaches("active");
  expect(await banner()).toContain(NOT_SENT);
});

test("a save that IAP denies after Dismiss is told with the offer of another account", async () => {
  const { press, signIn, shows, dismiss, showsNothing } = await start(
    {},
    { denied: ["other@example.com"] },
  );
  await press("/list", {});
  await signIn("other@example.com");
  await shows("no access");
  await dismiss();
  await showsNothing();
  await press();
  await shows(NOT_SENT);
});

test("a dropped connection is told if the save has waited, and not on a live session", async () => {
  const { app, press, signIn, shows, dismiss, banner } = await start();
  app.routes["/doc"] = (request) => request.socket.destroy();
  await press();
  await signIn();
  await shows(NOT_SENT);
  await dismiss();
  await press();
  await pause(500);
  expect(await banner()).toBe("");
});

test("an autosave that fails just after Dismiss is told once the session is back", async () => {
  const world = await start();
  const { page, run, send, results, dismiss, banner, shows, popupFrom } = world;
  await send("fetch", "/list");
  await dismiss();
  await page.getByLabel("Field").pressSequentially("a");
  await run(() => t.pending.splice(0));
  await send("fetch", "/doc", { method: "POST" });
  expect((await results())[0].code).toBe("cancelled");
  expect(await banner()).toBe("");
  await run(() => {
    t.onClick = t.session.signIn;
  });
  await chooseAccount(await popupFrom(() => page.locator("#go").click()));
  await world.reaches("active");
  await shows(NOT_SENT);
});

test("saves that take long to go out are shown as being sent, with no buttons, while the session is active", async () => {
  const { app, run, press, signIn, shows, showsNothing, banner } =
    await start();
  const slow = Promise.withResolvers();
  app.routes["/slow"] = (_, response) =>
    slow.promise.then(() => response.end());
  await press("/slow");
  await pause(9000);
  await press("/slow");
  await signIn();
  await shows(SENDING);
  expect([await banner(), await run(() => t.session.getState())]).toEqual([
    "Sending your changes. Keep this page open.",
    { status: "active" },
  ]);
  slow.resolve();
  await showsNothing();
});

test("a tag and a bundle show one notice, which a later save through either takes down", async () => {
  const { page, run, press, openWindow, reaches, banner, showsNothing } =
    await start();
  await run(() => {
    t.bundle = t.createIapSession({
      silent: false,
      autoOpen: false,
      timeout: 1000,
    });
    t.onClick = () =>
      t.pending.push(
        t
          .createIapFetch(t.bundle)("/doc", { method: "POST" })
          .catch(() => {}),
      );
  });
  await page.locator("#go").click();
  await run(() => t.results());
  await chooseAccount(await openWindow());
  await expect.poll(() => run(() => t.bundle.getState().status)).toBe("active");
  await reaches("active");
  expect((await banner()).split(NOT_SENT)).toHaveLength(2);
  await press();
  await showsNothing();
});

test("onWaitingWrites counts writes and forms, a sibling's too, and no reads", async () => {
  const { run, send, button, reaches } = await startForm(undefined, {
    options: { silent: false, autoOpen: false },
  });
  await run(() => {
    t.counts = [];
    t.createIapSession({ onWaitingWrites: (count) => t.counts.push(count) });
  });
  await send("fetch", "/list");
  await reaches("needs-user");
  await send("fetch", "/doc", { method: "POST" });
  await button("Save").click();
  await run(() => t.session.cancel());
  await expect.poll(() => run(() => t.counts)).toEqual([1, 2, 0]);
});
