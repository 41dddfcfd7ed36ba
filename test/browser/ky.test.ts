import { expect, test } from "vitest";
import { startPage } from "../support/browser.ts";

test("with retry: 0, a Request that holds a form is replayed with its headers and file", async () => {
  const { app, run, signIn, results } = await startPage();
  await run(() => {
    const body = new FormData();
    body.append("file", new File(["data"], "data.bin"));
    const init = { method: "PATCH", body, headers: { "x-own": "1" } };
    t.pending.push(t.createClient("ky", t.session)(new Request("/a", init)));
  });
  await signIn();
  expect(await results()).toMatchObject([{ status: 200 }]);
  const [{ method, headers, body }] = app.hits("/a");
  const form = await new Response(body, { headers }).formData();
  expect([method, headers["x-own"], await form.get("file").text()]).toEqual([
    "PATCH",
    "1",
    "data",
  ]);
});
