import { chromium } from "playwright-core";

export function launchChromium() {
  return chromium.launch({
    executablePath: process.env.CHROME_PATH,
    // Playwright would otherwise turn the popup blocker off.
    ignoreDefaultArgs: ["--disable-popup-blocking"],
    args: [
      "--host-resolver-rules=MAP localhost 127.0.0.1, MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      // Together these take a third off the cost of each new window.
      "--disable-gpu",
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
    ],
  });
}
