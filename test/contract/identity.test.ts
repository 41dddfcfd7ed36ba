import { describe, expect, test, vi } from "vitest";
import { createClient } from "../support/clients.ts";
import { failureOf, nodeClients, startWorld } from "../support/world.ts";

const WRITE = { method: "POST", body: "x" };

describe.each(nodeClients)("pinIdentity with %s", (name) => {
  async function expireAfterPinning(settings?) {
    const world = await startWorld({ pinIdentity: true }, settings);
    const client = createClient(name, world.session);
    // Probes take turns, so by the end of this one the account has been read.
    await world.session.ensure();
    world.iap.expire();
    return {
      ...world,
      send: (path, init?) => client(world.origin + path, init),
    };
  }

  test("the same account gets its replays", async () => {
    const { send, signIn } = await expireAfterPinning();
    const result = send("/write", WRITE);
    await signIn();
    expect((await result).status).toBe(200);
  });

  test("another account gets no request, until the first is back", async () => {
    const { app, send, signIn, refreshing } = await expireAfterPinning();
    const failures = [failureOf(send("/x", WRITE))];
    await refreshing();
    failures.push(failureOf(send("/x")));
    await signIn("other@example.com");
    await Promise.all(failures);
    failures.push(failureOf(send("/x", WRITE)));
    await signIn("other@example.com");

    for (const error of await Promise.all(failures)) {
      expect(error.code).toBe("identity-changed");
      expect(error.message).not.toContain("example.com");
    }
    expect(app.hits("/x")).toEqual([]);

    const result = send("/x", WRITE);
    await signIn("user@example.com");
    expect((await result).status).toBe(200);
  });

  test("an unreadable account stops held writes but not reads, and says so", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { app, send, signIn } = await expireAfterPinning({
      proxy: "generic",
    });
    const write = failureOf(send("/write", WRITE));
    const read = send("/read");
    await signIn();
    expect(await write).toMatchObject({
      code: "identity-changed",
      message: expect.stringContaining("could not read"),
    });
    expect((await read).status).toBe(200);
    expect(app.hits("/write")).toEqual([]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("pinIdentity"));
  });
});
