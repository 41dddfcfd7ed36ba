import { chown, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { listen } from "../support/server.ts";
import { startFirefox } from "./firefox.ts";

test.runIf(process.getuid?.() === 0)(
  "Firefox starts for root with another user's HOME, as on GitHub Actions",
  async () => {
    const home = await mkdtemp(join(tmpdir(), "iap-home-"));
    await chown(home, 1001, 1001);
    vi.stubEnv("HOME", home);
    const deadEnd = await listen((_, response) =>
      response.writeHead(502).end(),
    );
    onTestFinished(async () => {
      deadEnd.close();
      vi.unstubAllEnvs();
      await rm(home, { recursive: true });
    });

    const browser = await startFirefox(deadEnd.port);
    expect(await browser.run(() => navigator.userAgent)).toContain("Firefox");
  },
);
