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

/** Makes a `page.evaluate` that is no user gesture, as Playwright's own and its locators are. */
export async function withoutGesture(page) {
  const cdp = await page.context().newCDPSession(page);
  return async (code, ...args) => {
    const { result, exceptionDetails } = await cdp.send("Runtime.evaluate", {
      expression: `(${code})(...${JSON.stringify(args)})`,
      userGesture: false,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails)
      throw new Error(exceptionDetails.exception?.description);
    return result.value;
  };
}
