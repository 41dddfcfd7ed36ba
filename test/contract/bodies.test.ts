import { describe, expect, test } from "vitest";
import { createClient } from "../support/clients.ts";
import { nodeClients, startWorld } from "../support/world.ts";

/** As Next.js returns from `useSearchParams()`. */
class ReadonlyParams extends URLSearchParams {
  append() {
    throw new Error("Read-only");
  }
}

describe.each(nodeClients)("%s", (name) => {
  test.each([
    ["a Buffer", () => Buffer.from("a=1"), (body) => body.fill(0)],
    [
      "an ArrayBuffer",
      () => new TextEncoder().encode("a=1").buffer,
      (body) => new Uint8Array(body).fill(0),
    ],
    [
      "parameters of a class that forbids append()",
      () => new ReadonlyParams("a=1"),
      (body) => body.set("a", "2"),
    ],
  ])("replays %s as it was at the call", async (_, create, change) => {
    const { app, origin, session, refreshing, signIn } = await startWorld();
    const body = create();
    const result = createClient(name, session)(`${origin}/a`, {
      method: "POST",
      body,
    });
    await refreshing();
    change(body);
    await signIn();
    await result;
    expect(app.hits("/a").map((hit) => String(hit.body))).toEqual(["a=1"]);
  });
});
