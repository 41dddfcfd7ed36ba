import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { expect, onTestFinished } from "vitest";

export async function startFirefox(proxyPort) {
  // As root, Firefox refuses to start if another user owns HOME, as in a container on GitHub Actions.
  const home = await mkdtemp(join(tmpdir(), "iap-firefox-"));
  onTestFinished(() => rm(home, { recursive: true, maxRetries: 5 }));
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: "/usr/bin/firefox-esr",
    env: { ...process.env, HOME: home },
    extraPrefsFirefox: {
      // The popup blocker, which the driver would otherwise turn off.
      "dom.disable_open_during_load": true,
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": proxyPort,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": proxyPort,
      "network.proxy.allow_bypass": false,
      "network.proxy.failover_direct": false,
      "network.dns.native-is-localhost": true,
    },
  });
  onTestFinished(() => browser.close());
  const [page] = await browser.pages();
  page.on("dialog", (dialog) => dialog.accept());

  return {
    goto: (url) => page.goto(url),
    run: (code, ...args) => page.evaluate(code, ...args),
    click: (selector) => page.click(selector),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    countWindows: async () => (await browser.pages()).length,
    async signIn() {
      await page.click("iap-session-prompt >>> button");
      await expect.poll(async () => (await browser.pages()).length).toBe(2);
      const popup = (await browser.pages()).find((each) => each !== page);
      await (await popup.waitForSelector("a")).click();
    },
  };
}
