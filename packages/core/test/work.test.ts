// Which writes are the person's work, judged by whether the browser would ask before the page is left.
import { expect, test } from "vitest";
import { startExpired } from "./expired-page.ts";
import { pass } from "./fake-page.ts";

/** The person presses a key, the app polls a live session `polls` times, and then the session expires. */
async function startAfterInput(polls, pathOf = () => "poll") {
  const { page, write } = startExpired();
  page.signedIn = true;
  page.act({ type: "keydown", key: "a" });
  for (let count = 0; count < polls; count++) {
    write(`${pathOf(count)}/1`);
    await pass(1000);
  }
  page.signedIn = false;
  return async function asksFor(path) {
    write(`${path}/1`).catch(() => {});
    await pass(100);
    return [...page.allListeners].some(({ type }) => type === "beforeunload");
  };
}

test("an autosave is work though ten seconds of polls lie between it and the typing", async () => {
  const asksFor = await startAfterInput(10);
  expect([await asksFor("poll"), await asksFor("doc")]).toEqual([false, true]);
});

test("the ninth row that one input saves is work", async () => {
  const asksFor = await startAfterInput(8, (row) => `row${row}`);
  expect(await asksFor("row8")).toBe(true);
});

test("a poll with a counter in its path stops being work", async () => {
  const asksFor = await startAfterInput(100, (count) => `poll${count}`);
  expect(await asksFor("poll100")).toBe(false);
});
