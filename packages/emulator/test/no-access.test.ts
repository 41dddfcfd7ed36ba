import { expect, test } from "vitest";
import { start } from "./start.ts";

const ACCOUNT = "<b>@example.com";
const accounts = [ACCOUNT, "user@example.com"];

test.each([
  [{}, "/?gcp-iap-mode=CLEAR_LOGIN_COOKIE"],
  [{ denial: 302 }, "/?gcp-iap-mode=CLEAR_LOGIN_COOKIE"],
  [{ provider: "identity-platform" }, "/?gcp-iap-mode=GCIP_SIGNOUT"],
  [{ proxy: "generic" }, "/_iap_emulator/sign-in"],
])(
  "with %j, the page names the account as text, and its link leads to the chooser",
  async (settings, path) => {
    const { iap, send } = await start({
      ...settings,
      accounts,
      denied: accounts,
    });
    const cookie = iap.createCookie({ account: ACCOUNT });
    async function load(url) {
      const answer = await send(url, { cookie });
      return answer.status === 302
        ? load(answer.headers.location)
        : answer.body;
    }
    const page = await load("/a");
    expect(page).toContain("&#60;b&#62;@example.com may not use the app.");
    expect(page).not.toContain("<b>");
    const [, link] = /href="([^"]*)">Use another account/.exec(page);
    expect(link).toBe(iap.url + path);
    expect(await load(link)).toContain("Choose an account");
  },
);

test("each account has its own denial page, and a made-up one names nobody", async () => {
  const { iap, send } = await start({
    denial: 302,
    accounts,
    denied: accounts,
  });
  const urls = [];
  for (const account of [...accounts, ACCOUNT]) {
    const cookie = iap.createCookie({ account });
    urls.push((await send("/a", { cookie })).headers.location);
  }
  expect(urls[2]).toBe(urls[0]);
  expect((await send(urls[1])).body).toContain("user@example.com may not");
  const madeUp = await send(new URL("?denial=length", urls[0]));
  expect(madeUp.body).toContain("This account may not");
});
