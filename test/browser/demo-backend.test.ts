import { expect, test } from "vitest";
import { chooseAccount, newContext, openTab } from "../support/browser.ts";
import { startProcess } from "../support/process.ts";

test("the demo's backend verifies the signed header, and the page shows whose it is", async () => {
  const demo = startProcess(process.execPath, ["examples/demo/start.ts"], {
    env: { PORT: "0" },
  });
  const url = await demo.printed(/Open (\S+)/);
  const { page, run } = await openTab(await newContext(), url);
  await chooseAccount(page, "other@example.com");
  await page.getByText("Signed in as other@example.com").waitFor();

  const statuses = await run(
    (types) =>
      Promise.all(
        types.map(async (type) => {
          const query = `gcp-iap-mode=SECURE_TOKEN_TEST&iap-secure-token-test-type=${type}`;
          return (await fetch(`/api/notes?${query}`)).status;
        }),
      ),
    [
      "NOT_SET",
      "FUTURE_ISSUE",
      "PAST_EXPIRATION",
      "ISSUER",
      "AUDIENCE",
      "SIGNATURE",
    ],
  );
  expect(statuses).toEqual([200, 403, 403, 403, 403, 403]);

  await page.goto(`${url}/?gcp-iap-mode=CLEAR_LOGIN_COOKIE`);
  await chooseAccount(page);
  await page.getByText("Signed in as user@example.com").waitFor();
});

test("the demo's backend numbers each commit, and would show a save that came twice", async () => {
  const demo = startProcess(process.execPath, ["examples/demo/start.ts"], {
    env: { PORT: "0" },
  });
  const url = await demo.printed(/Open (\S+)/);
  const { page, run } = await openTab(await newContext(), url);
  await chooseAccount(page);
  await page.getByText("Signed in as").waitFor();
  const post = (note) =>
    run(async (body) => {
      const response = await fetch("/api/notes", { method: "POST", body });
      return response.status;
    }, JSON.stringify(note));

  const plain = { title: "Plain", text: "" };
  const twice = { title: "Twice", text: "", client: "ky", saveId: "a" };
  expect([
    await post(twice),
    await post(twice),
    await post({ title: "No text" }),
    await post({ ...plain, client: {}, commit: 99 }),
  ]).toEqual([201, 201, 400, 201]);
  const notes = await run(async () => (await fetch("/api/notes")).json());
  expect(notes.slice(0, 3)).toEqual([
    { ...plain, commit: 3 },
    { ...twice, commit: 2 },
    { ...twice, commit: 1 },
  ]);
});
