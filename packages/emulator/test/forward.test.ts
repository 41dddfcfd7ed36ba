import { expect, test } from "vitest";
import { start } from "./start.ts";

test.each(["GET", "POST"])(
  "no %s is lost to an app that closes an idle connection just as it would be reused",
  async (method) => {
    const { app, iap, send } = await start();
    const used = new WeakSet();
    app.routes["/asset"] = ({ socket }, response) => {
      if (used.has(socket)) return socket.destroy();
      used.add(socket);
      response.end("asset");
    };
    const headers = { cookie: iap.createCookie() };
    for (let count = 0; count < 5; count++) {
      expect((await send("/asset", headers, method)).body).toBe("asset");
    }
    expect(app.hits("/asset")).toHaveLength(5);
  },
);

test("a request that the app drops is not sent again, and the client sees the drop", async () => {
  const { app, iap, send } = await start();
  const headers = { cookie: iap.createCookie() };
  await send("/", headers);
  await expect(send("/a?drop", headers, "POST")).rejects.toMatchObject({
    code: "ECONNRESET",
  });
  expect(app.hits("/a")).toHaveLength(1);
});

test("connections to the app are closed after use, and the client's stays open", async () => {
  const { app, iap, send } = await start();
  let connection;
  app.routes["/"] = ({ socket }, response) => {
    // Without the app's own idle timeout, only the emulator can close it.
    response.on("close", () => socket.setTimeout(0)).end();
    connection = socket;
  };
  const { headers } = await send("/", { cookie: iap.createCookie() });
  expect(headers.connection).toBe("keep-alive");
  await expect.poll(() => connection.destroyed).toBe(true);
});
