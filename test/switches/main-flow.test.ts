import { describe, expect, test } from "vitest";
import { mixedRequest } from "../support/bodies.ts";
import { chooseAccount, startPage } from "../support/browser.ts";
import { expectDelivered } from "../support/expect-delivered.ts";
import { browserClients } from "../support/serve-fixture.ts";
import { isSilent, positions } from "./positions.ts";

describe.each([
  ["the same origin", undefined],
  ["another origin", "api.corp"],
])("on %s", (_, api) => {
  test.each(positions)("the main flow, with %j", async (settings) => {
    const {
      signIn: mode = "interactive",
      cors = "all",
      ajax = 401,
      preflight,
    } = settings;
    const { app, run, sends, reaches, openWindow, results, popups } =
      await startPage({
        api,
        settings,
        options: { timeout: mode === "never" ? 4000 : 60_000 },
      });
    const count = 28;
    await run((...args) => t.sendMix(...args), count, browserClients);
    if (!isSilent(settings)) {
      await reaches("needs-user");
      const popup = await openWindow();
      if (mode === "interactive") await chooseAccount(popup);
    }

    const expiryIsReadable = ajax === 401 && (!api || cors === "all");
    for (const [index, result] of (await results()).entries()) {
      const { path, kind, client } = mixedRequest(index, browserClients);
      const preflighted = sends(path).some(
        ({ method }) => method === "OPTIONS",
      );
      if (mode === "never") {
        expect(result.code).toBe("timeout");
      } else if (
        kind !== "read" &&
        (!expiryIsReadable || (preflighted && preflight !== "forward"))
      ) {
        expect(result.code, `${client} ${path}`).toBe("not-replayed");
        expect(app.hits(path)).toEqual([]);
      } else {
        expect(result, client).toEqual({ status: 200, text: path });
        await expectDelivered(app, path, kind);
      }
    }
    expect(popups).toHaveLength(isSilent(settings) ? 0 : 1);
  });
});
