import { cp, mkdtemp, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { chooseAccount, newContext, openTab } from "../support/browser.ts";
import { startProcess } from "../support/process.ts";
import { saveFile } from "../support/save-file.ts";
import { freePort } from "../support/server.ts";

// Unlike the other suites, these run the built packages.

const CLIENTS = ["axios", "ky", "fetch"];

/** The demo, signed in, with the means to drive and read it. */
async function openDemo(contextOptions?) {
  const demo = startProcess(process.execPath, ["examples/demo/start.ts"], {
    env: { PORT: "0" },
  });
  const url = await demo.printed(/Open (\S+)/);
  const context = await newContext(contextOptions);
  const tab = await openTab(context, url);
  const { page, run, button } = tab;
  await chooseAccount(page);
  await page.getByText("Quarterly access review").waitFor();
  await page.getByText("Signed in as").waitFor();

  // These read without a gesture, which would let a poll's refusal open the window.
  const textOf = (selector) =>
    run((found) => document.querySelector(found).textContent, selector);
  const rowsOf = (selector) =>
    run(
      (found) =>
        [...document.querySelectorAll(found)].map((row) =>
          [...row.children].map((cell) => cell.textContent),
        ),
      selector,
    );
  return {
    ...tab,
    url,
    context,
    textOf,
    saves: () => rowsOf("#saves li"),
    committed: () => rowsOf("#notes li:has(.step)"),
    pathOf: (request) =>
      page
        .locator("#requests li:has(.held)", { hasText: request })
        .first()
        .locator(".step")
        .allTextContents(),
    async expire() {
      await button("Expire session").click();
      await expect.poll(() => textOf("#hint")).toContain("does not know yet");
    },
    save: (client) => button(`Save with ${client}`).click(),
    async write(title, text = "") {
      // At a person's pace, since saves that are made together are sent together.
      await page.getByLabel("Title").pressSequentially(title, { delay: 80 });
      await page.getByLabel("Text").fill(text);
    },
  };
}

test("the demo keeps a half-typed form through the sign-in, and shows each request's path", async () => {
  const { page, openWindow, expire, pathOf, textOf } = await openDemo();
  await page.getByLabel("Title").fill("Half typed");
  await expire();
  await expect.poll(() => textOf("#status")).toBe("needs-user");
  expect(await textOf("#account")).toBe("Last seen as user@example.com");
  await chooseAccount(await openWindow());
  await expect
    .poll(() => pathOf("GET /api/time"))
    .toEqual(["sent", "held", "replayed", "done"]);
  expect(await page.getByLabel("Title").inputValue()).toBe("Half typed");
  expect(await page.locator("#requests .event").allTextContents()).toEqual([
    expect.stringMatching(/^via window after [\d.]+ s: 1 waiting$/),
    "The person is asked to sign in",
    "refusal: GET /api/time",
  ]);
});

test("the demo's three clients share one sign-in, and their saves are committed once each, in order", async () => {
  const demo = await openDemo();
  const { page, popups, write, save, saves, textOf, pathOf } = demo;
  await write("<b>First", "<img src=x>");
  await demo.expire();
  const popup = await demo.popupFrom(() => save("ky"));
  for (const [client, title] of [
    ["fetch", "The second"],
    ["axios", "The third"],
    ["ky", "The fourth"],
  ]) {
    await write(title);
    await save(client);
  }
  await page.getByLabel("Title").fill("Half typed");
  expect(await saves()).toEqual([
    ["4", "The fourth", "ky", "waiting"],
    ["3", "The third", "axios", "waiting"],
    ["2", "The second", "fetch", "waiting"],
    ["1", "<b>First", "ky", "waiting", "<img src=x>"],
  ]);
  expect([await demo.committed(), await textOf("#receipt")]).toEqual([[], ""]);

  await chooseAccount(popup);
  await expect
    .poll(() => textOf("#receipt"))
    .toBe(
      "4 saves with ky, fetch and axios shared one sign-in. The server has each once, in the order made.",
    );
  expect(await saves()).toEqual([
    ["4", "The fourth", "ky", "commit 4"],
    ["3", "The third", "axios", "commit 3"],
    ["2", "The second", "fetch", "commit 2"],
    ["1", "<b>First", "ky", "commit 1"],
  ]);
  expect(await demo.committed()).toEqual([
    ["The fourth", "ky", "commit 4"],
    ["The third", "axios", "commit 3"],
    ["The second", "fetch", "commit 2"],
    ["<b>First", "ky", "commit 1", "<img src=x>"],
  ]);
  expect(await pathOf(/axios\s*POST/)).toEqual(["held", "sent", "done"]);
  expect(await page.getByLabel("Title").inputValue()).toBe("Half typed");
  expect(popups).toHaveLength(1);

  // The claim comes from the server's list: another list, another claim.
  for (const [change, claim] of [
    [(notes) => notes.toReversed(), "each once, but in another order"],
    [(notes) => [notes[0], ...notes], "does not have each once"],
  ]) {
    await page.route("**/api/notes?*", async (route) => {
      const notes = await demo.run(async () =>
        (await fetch("/api/notes")).json(),
      );
      await route.fulfill({ json: change(notes) });
    });
    await demo.button("Reload list").click();
    await expect.poll(() => textOf("#receipt")).toContain(claim);
  }
});

test("in the demo, a save that Dismiss gives up shows its error, keeps its text and can be sent again, at 375 px", async () => {
  const demo = await openDemo({ viewport: { width: 375, height: 740 } });
  const { page, run, button, popupFrom, saves, textOf } = demo;
  const text = "long".repeat(40);
  await demo.write("Keep me", text);
  await demo.expire();
  const popup = await popupFrom(() => demo.save("axios"));
  await popup.getByRole("heading").waitFor();
  await popup.close();
  await page.getByLabel("Title").fill("The next note");
  await demo.dismiss();

  await expect
    .poll(() => page.locator("#form").getByRole("alert").allTextContents())
    .toEqual([expect.stringContaining("Sign-in was cancelled")]);
  expect((await saves())[0].slice(1, 5)).toEqual([
    "Keep me",
    "axios",
    "failed",
    text,
  ]);
  expect(await textOf("#hint")).toContain("A save has failed");
  expect(await run(() => document.documentElement.scrollWidth)).toBe(375);

  // Another tab signs in, which serves whether this click opens the window or a poll has raised the banner first.
  await button("Save again").click();
  const other = await openTab(demo.context, demo.url);
  await chooseAccount(other.page);
  await expect
    .poll(demo.committed)
    .toEqual([["Keep me", "axios", "commit 1", text]]);
  expect(await saves()).toEqual([["2", "Keep me", "axios", "commit 1"]]);
  expect(await textOf("#hint")).not.toContain("failed");
  expect(await page.getByLabel("Title").inputValue()).toBe("The next note");
});

test("in the demo, each client shows a server's error at the form, and the page asks before the text is left behind", async () => {
  const { page, button, write, save, saves, textOf } = await openDemo();
  await page.route("**/api/notes?*", (route) =>
    route.fulfill({ status: 500, json: {} }),
  );
  for (const client of CLIENTS) {
    await write(client, `By ${client}`);
    await save(client);
  }
  await expect
    .poll(async () => (await saves()).map((row) => row.slice(2, 6)).reverse())
    .toEqual(
      CLIENTS.map((client) => [
        client,
        "failed",
        `By ${client}`,
        expect.stringContaining("answered 500. It may have been saved"),
      ]),
    );
  // The session is fine, and the page must not take that for good news.
  expect([await textOf("#status"), await textOf("#hint")]).toEqual([
    "active",
    "3 saves have failed. Their text is under the form.",
  ]);

  const asksFirst = () =>
    page.evaluate(
      () => !dispatchEvent(new Event("beforeunload", { cancelable: true })),
    );
  expect(await asksFirst()).toBe(true);
  for (const _ of CLIENTS) await button("Discard").first().click();
  expect([await saves(), await asksFirst()]).toEqual([[], false]);
});

test("the demo stops saying that it has expired once another tab has signed in", async () => {
  const { page, url, context, expire, textOf } = await openDemo();
  // The polls are kept back, so that this tab never meets the expiry.
  const { promise: signedIn, resolve: letPollsGo } = Promise.withResolvers();
  await page.route("**/api/time?*", async (route) => {
    await signedIn;
    await route.continue();
  });
  await expire();
  const other = await openTab(context, url);
  await chooseAccount(other.page, "other@example.com");
  await other.page.getByText("Signed in as").waitFor();
  letPollsGo();

  await expect
    .poll(() => textOf("#account"))
    .toBe("Signed in as other@example.com");
  expect(await textOf("#hint")).toMatch(/^Expire the session/);
  expect(await page.locator("#requests .event").count()).toBe(0);
});

test("the React example recovers through its own prompt, behind the command, with hot reload", async () => {
  // A copy, because the test edits a file.
  const root = await mkdtemp(join(tmpdir(), "iap-react-"));
  onTestFinished(() => rm(root, { recursive: true, maxRetries: 3 }));
  await cp("examples/react", root, {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  await symlink(
    resolve("examples/react/node_modules"),
    join(root, "node_modules"),
    "junction",
  );
  const port = String(await freePort());
  const vite = startProcess(process.execPath, [
    "node_modules/vite/bin/vite.js",
    root,
    "--host",
    "127.0.0.1",
    "--port",
    port,
  ]);
  const target = await vite.printed(/Local: +(\S+)/);
  const iap = startProcess(process.execPath, [
    "packages/emulator/dist/cli.js",
    "--target",
    target,
    "--port",
    "0",
  ]);
  const { page, run, button, popupFrom, hasPrompt, popups } = await openTab(
    await newContext(),
    await iap.printed(/Open +(\S+)/),
  );
  await chooseAccount(page);
  await page.getByText("Read the manual").waitFor();

  const field = page.getByLabel("New item");
  await field.fill("Survive the expiry");
  await saveFile(join(root, "src/style.css"), "h1 { color: rgb(1, 2, 3) }");
  await expect
    .poll(() => run(() => getComputedStyle(document.querySelector("h1")).color))
    .toBe("rgb(1, 2, 3)");

  iap.child.stdin.write("e");
  await iap.printed(/Expired all/);
  const popup = await popupFrom(() => field.press("Enter"));
  await popup.getByRole("heading").waitFor();
  await popup.close();
  await page.getByText("Your changes are waiting").waitFor();
  expect(await hasPrompt()).toBe(false);
  await chooseAccount(await popupFrom(() => button("Sign in").click()));
  await expect
    .poll(() => page.getByRole("listitem").allTextContents())
    .toEqual(["Read the manual", "Survive the expiry"]);
  expect([popups.length, await button("Not now").count()]).toEqual([2, 0]);
});
