import { expect, test } from "vitest";
import { startPage } from "../support/browser.ts";

const PHONE = {
  viewport: { width: 375, height: 667 },
  isMobile: true,
  hasTouch: true,
};

/** Runs in the page: the banner's gaps to the screen's edges, in the screen's pixels. */
function measureGaps() {
  const { shadowRoot } = document.querySelector("iap-session-prompt");
  const box = shadowRoot.querySelector("section").getBoundingClientRect();
  const { offsetLeft, offsetTop, width, height, scale } = visualViewport;
  return {
    left: (box.left - offsetLeft) * scale,
    right: (offsetLeft + width - box.right) * scale,
    top: (box.top - offsetTop) * scale,
    bottom: (offsetTop + height - box.bottom) * scale,
  };
}

async function start(prepare, context = PHONE) {
  const world = await startPage({
    options: { silent: false, autoOpen: false },
    context,
  });
  const { page, run } = world;
  await run(prepare);
  await world.send("fetch", "/save", { method: "POST" });
  await world.reaches("needs-user");
  const cdp = await page.context().newCDPSession(page);
  return {
    ...world,
    pinch: (pageScaleFactor) =>
      cdp.send("Emulation.setPageScaleFactor", { pageScaleFactor }),
    /** To within 5 pixels, since a zoom magnifies the rounding. */
    hasGaps: (gaps) =>
      expect
        .poll(() => run(measureGaps))
        .toMatchObject(
          Object.fromEntries(
            Object.entries(gaps).map(([side, gap]) => [
              side,
              expect.closeTo(gap, -1),
            ]),
          ),
        ),
  };
}

function widen() {
  document.body.insertAdjacentHTML(
    "beforeend",
    '<div style="width:1200px;height:3000px">Wide</div>',
  );
}
const AT_THE_BOTTOM = { left: 12, right: 12, bottom: 16 };

test.each(["ltr", "rtl"])(
  "on a phone, the banner of a wide %s page is on the screen, and follows a scroll",
  async (dir) => {
    const { run, hasGaps } = await start(
      `() => { document.dir = "${dir}"; (${widen})() }`,
    );
    await hasGaps(AT_THE_BOTTOM);
    await run(() =>
      document
        .querySelector("div")
        .scrollIntoView({ block: "end", inline: "end" }),
    );
    await hasGaps(AT_THE_BOTTOM);
  },
);

test("it follows a pinch zoom in and out, and can be tapped", async () => {
  const { page, run, pinch, hasGaps, results } = await start(widen);
  for (const scale of [0.5, 3]) {
    await pinch(scale);
    await expect.poll(() => run(() => visualViewport.scale)).toBe(scale);
    await hasGaps(AT_THE_BOTTOM);
  }
  // Dismiss is in the banner's bottom right corner.
  await page.touchscreen.tap((375 - 50) / 3, (667 - 50) / 3);
  expect(await results()).toMatchObject([{ code: "cancelled" }]);
});

test("a banner that the app has moved keeps its corner in a pinch zoom", async () => {
  const { pinch, hasGaps } = await start(
    () =>
      document.documentElement.style.setProperty(
        "--iap-prompt-inset",
        "20px 30px auto auto",
      ),
    {},
  );
  await pinch(2);
  await hasGaps({ top: 20, right: 30 });
});

test("a CSS zoom on the page does not move it", async () => {
  const { hasGaps } = await start(
    () => document.documentElement.style.setProperty("zoom", "0.5"),
    {},
  );
  await hasGaps({ bottom: 8 });
});
