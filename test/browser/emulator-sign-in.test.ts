import { expect, test } from "vitest";
import { chooseAccount, newContext } from "../support/browser.ts";
import { startProtectedApp } from "../support/world.ts";

test.each(["site", "same-host", "in-place"])(
  "with the emulator's signInPage: %s, a browser signs in, is remembered, and signs out",
  async (signInPage) => {
    const { app, iap } = await startProtectedApp({
      signInPage,
      signIn: "remembered",
      nonce: "single",
    });
    const context = await newContext();
    const page = await context.newPage();
    const accountsAt = (path) =>
      app
        .hits(path)
        .map(({ headers }) => headers["x-goog-authenticated-user-email"]);
    // Refusing the icon would start a second sign-in, which overwrites the single nonce.
    iap.configure({ publicPaths: ["/favicon.ico"] });

    await page.goto(`${iap.url}/first`);
    await chooseAccount(page, "other@example.com");
    await page.getByText("/first").waitFor();

    iap.expire();
    await page.goto(`${iap.url}/second`, { waitUntil: "commit" });
    await page.getByText("/second").waitFor();
    expect(accountsAt("/second")).toEqual([
      "accounts.google.com:other@example.com",
    ]);

    await page.goto(`${iap.url}/third?gcp-iap-mode=CLEAR_LOGIN_COOKIE`);
    await page.getByText("Choose an account").waitFor();
    expect((await context.cookies()).map(({ name }) => name)).toEqual([
      "GCP_IAP_XSRF_NONCE",
    ]);
  },
);
