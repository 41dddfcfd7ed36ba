import { expect } from "vitest";
import { bodies, mixedRequest } from "./bodies.ts";

/** Checks that the app got one request at `path`, with the whole body of this kind. */
export async function expectDelivered(app, path, kind) {
  const hits = app.hits(path);
  expect(hits, path).toHaveLength(1);
  if (kind === "read") return;
  let [{ body, headers }] = hits;
  if (kind === "form") {
    const form = await new Response(body, {
      headers: { "content-type": headers["content-type"] },
    }).formData();
    expect(form.get("note")).toBe("☃");
    expect(form.get("file").name).toBe("data.bin");
    body = Buffer.from(await form.get("file").arrayBuffer());
  }
  expect(body, path).toEqual(Buffer.from(bodies[kind].bytes));
}

/** Checks the results of `mixedRequest(0)` to `mixedRequest(count - 1)`, and what the app got. */
export async function expectMixDelivered(app, results, count) {
  expect(results).toHaveLength(count);
  for (const [index, result] of results.entries()) {
    const { path, kind } = mixedRequest(index, []);
    expect(result).toEqual({ status: 200, text: path });
    await expectDelivered(app, path, kind);
  }
}
