// Forms on a live session, in pages that do something else at the same time.
import { expect, test } from "vitest";
import { pause, startPage } from "../support/browser.ts";
import { bundle } from "../support/serve-fixture.ts";

const script = await bundle(
  new URL("../support/page-fixture.ts", import.meta.url),
);

/** With `stalled`, the session's check is never answered. */
async function start(form, { stalled = false, live = true } = {}) {
  const world = await startPage({ script, live, options: { silent: false } });
  const { app, run } = world;
  await run((html) => {
    t.protectPage(t.session);
    document.body.insertAdjacentHTML("beforeend", html);
    t.form = document.querySelector("form");
  }, form);
  // Pages of the fixture, which is asked for its faults at the end.
  app.routes["/saved"] = app.routes["/list"] = app.routes["/page"];
  if (stalled) app.routes["/favicon.ico"] = () => {};
  const bodies = () => app.hits("/saved").map(({ body }) => String(body));
  return { ...world, bodies };
}

const form = (attributes = "", button = "") =>
  `<form method="post" action="/saved" ${attributes}><textarea name="note">a\nb</textarea><button ${button}>Save</button></form>`;
const BODY = "note=a%0D%0Ab";

test.each([
  ["its button", form("", `onclick="location.href = '/list'"`)],
  ["its handler", form(`onsubmit="location.reload()"`)],
  [
    "a handler that also calls submit()",
    form(`onsubmit="this.submit(); location.reload()"`),
  ],
])("a form overrules the navigation that %s begins", async (_, html) => {
  const { page, button, bodies } = await start(html, { stalled: true });
  await button("Save").click();
  await page.waitForURL("**/saved");
  await pause(200);
  expect(bodies()).toEqual([BODY]);
});

test("a form opens its new window though the page moves on before the check has ended", async () => {
  const { page, button, popupFrom, bodies } = await start(
    form(
      `target="_blank" onsubmit="setTimeout(() => location.href = '/list')"`,
    ),
    { stalled: true },
  );
  const opened = await popupFrom(() => button("Save").click());
  await opened.waitForURL("**/saved");
  await page.waitForURL("**/list");
  await pause(200);
  expect(bodies()).toEqual([BODY]);
});

test.each([
  ["application/x-www-form-urlencoded", BODY],
  ["text/plain", "note=a\r\nb\r\n"],
  [
    "multipart/form-data",
    expect.stringContaining('name="note"\r\n\r\na\r\nb\r\n'),
  ],
])(
  "a form in %s arrives once when the person leaves during the check",
  async (type, body) => {
    const { app, page, origin, button, bodies } = await start(
      form(`enctype="${type}"`),
      { stalled: true },
    );
    await button("Save").click();
    await page.goto(`${origin}/list`);
    await expect.poll(bodies).toEqual([body]);
    expect(app.hits("/saved")[0].headers["content-type"]).toContain(type);
  },
);

test("a form that waits for a sign-in is dropped when the person leaves", async () => {
  const { page, iap, origin, run, reaches, sends } = await start(form(), {
    live: false,
  });
  await run(() => t.form.requestSubmit());
  await reaches("needs-user");
  iap.configure({ signIn: "silent" });
  await page.goto(`${origin}/list`);
  await pause(200);
  expect(sends("/saved")).toEqual([]);
});

test("a click with Ctrl gets the answer in a new tab", async () => {
  const { page, context, button, bodies } = await start(form());
  await Promise.all([
    context.waitForEvent("page"),
    button("Save").click({ modifiers: ["Control"] }),
  ]);
  await expect.poll(bodies).toEqual([BODY]);
  expect(page.url()).toMatch(/\/page$/);
});

test.each([
  ["as it is parsed", "document.forms[0].submit()"],
  ["on load", "onload = () => document.forms[0].submit()"],
])("Back skips a page that submitted itself %s", async (_, code) => {
  const { app, page, origin, bodies } = await start("");
  const protect = await bundle(
    `import { createIapSession } from "@iap-session/core";
    import { protectPage } from "@iap-session/page";
    protectPage(createIapSession());`,
    { folder: import.meta.dirname },
  );
  app.routes["/protect.js"] = (_, response) => response.end(protect);
  app.routes["/hand-off"] = (_, response) =>
    response
      .writeHead(200, { "content-type": "text/html" })
      .end(
        `<script src="/protect.js"></script>${form()}<script>${code}</script>`,
      );
  await page.goto(`${origin}/hand-off`, { waitUntil: "commit" });
  await page.waitForURL("**/saved");
  await page.goBack();
  expect([page.url(), bodies()]).toEqual([`${origin}/page`, [BODY]]);
});

test("a later wrapper of submit() runs for the app's call alone", async () => {
  const { page, run, bodies } = await start(form());
  await run(() => {
    const { submit } = HTMLFormElement.prototype;
    HTMLFormElement.prototype.submit = function () {
      this.insertAdjacentHTML("beforeend", '<input name="csrf" value="1">');
      submit.call(this);
    };
    t.form.submit();
  });
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual([`${BODY}&csrf=1`]);
});

test("_charset_ names the encoding that the form is sent in", async () => {
  const { page, button, bodies } = await start(
    `<form method="post" action="/saved" accept-charset="windows-1252"><input name="note" value="é"><input type="hidden" name="_charset_"><button>Save</button></form>`,
  );
  await button("Save").click();
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=%E9&_charset_=windows-1252"]);
});

test("a form is left alone when a listener that was added during the event cancels it", async () => {
  const { run, seen } = await start(form());
  await run(() => {
    t.form.addEventListener("submit", () =>
      addEventListener("submit", (event) => event.preventDefault()),
    );
    t.form.requestSubmit();
  });
  await pause(200);
  expect(seen).toEqual([]);
});

test("a form waits though a capturing listener stops its event", async () => {
  const { page, run, signIn, bodies } = await start(form(), { live: false });
  await run(() => {
    document.addEventListener(
      "submit",
      (event) => event.stopPropagation(),
      true,
    );
    t.form.requestSubmit();
  });
  await signIn();
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual([BODY]);
});

test("a second click while the first POST is under way sends no beacon", async () => {
  const { app, page, run, bodies } = await start(form());
  const answer = Promise.withResolvers();
  app.routes["/saved"] = (...args) =>
    answer.promise.then(() => app.routes["/page"](...args));
  const secondCheck = Promise.withResolvers();
  app.routes["/favicon.ico"] = (_, response) => {
    app.routes["/favicon.ico"] = secondCheck.resolve;
    response.end();
  };
  // Chromium answers no command during the navigation, so the page makes the second click itself.
  await run(() => {
    navigation.addEventListener(
      "navigate",
      () => setTimeout(() => t.form.requestSubmit(), 300),
      { once: true },
    );
    t.form.requestSubmit();
  });
  await expect.poll(bodies).toHaveLength(1);
  await secondCheck.promise;
  answer.resolve();
  await page.waitForURL("**/saved");
  await pause(300);
  expect(bodies()).toEqual([BODY]);
});

test.each([
  [
    "a navigation",
    () => {
      t.form.submit();
      location.href = "/list";
    },
  ],
  [
    "a GET form",
    () => {
      t.form.submit();
      document.forms[1].submit();
    },
  ],
  [
    "the page's leaving",
    () => {
      addEventListener("beforeunload", () => t.form.submit());
      addEventListener("pagehide", () => t.form.submit(), true);
      location.href = "/list";
    },
  ],
])(
  "a form that %s overrules is not sent, as in the browser",
  async (_, act) => {
    const { page, run, bodies } = await start(
      `${form()}<form action="/list"></form>`,
      { stalled: true },
    );
    await run(act);
    await page.waitForURL(/\/list/);
    await pause(300);
    expect(bodies()).toEqual([]);
  },
);

test.each([
  [
    "starts a download",
    () =>
      Object.assign(document.createElement("a"), {
        href: "data:,x",
        download: "x",
      }).click(),
  ],
  [
    "changes the route",
    () => {
      navigation.addEventListener("navigate", (event) => event.intercept(), {
        once: true,
      });
      location.href = "/route";
    },
  ],
  [
    "begins a navigation that a guard cancels",
    () => {
      navigation.addEventListener(
        "navigate",
        (event) => event.preventDefault(),
        { once: true },
      );
      location.href = "/route";
    },
  ],
])("a form waits though its handler %s", async (_, handler) => {
  const { page, run, signIn, bodies } = await start(form(), { live: false });
  await run(
    `() => { t.form.addEventListener("submit", () => void (${handler})()); t.form.requestSubmit(); }`,
  );
  await signIn();
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual([BODY]);
});

test("a button that also calls submit() sends once into a frame", async () => {
  const { button, bodies } = await start(
    `${form('target="result"', 'onclick="form.submit()"')}<iframe name="result"></iframe>`,
  );
  await button("Save").click();
  await expect.poll(bodies).toHaveLength(1);
  await pause(500);
  expect(bodies()).toEqual([BODY]);
});

test("a form that names its own window arrives when the page moves on during the check", async () => {
  const { page, run, bodies } = await start(form('target="main"'), {
    stalled: true,
  });
  await run(() => {
    window.name = "main";
    t.form.requestSubmit();
    setTimeout(() => location.assign("/list"), 100);
  });
  await page.waitForURL("**/list");
  await expect.poll(bodies).toEqual([BODY]);
});
