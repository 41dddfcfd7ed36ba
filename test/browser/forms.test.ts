import { expect, test } from "vitest";
import { chooseAccount, pause, startPage } from "../support/browser.ts";
import { addForm, expectSameSubmissions } from "../support/forms.ts";
import { bundle } from "../support/serve-fixture.ts";

const script = await bundle(
  new URL("../support/page-fixture.ts", import.meta.url),
);

async function start(attributes = 'method="post" action="/saved"', setup = {}) {
  const world = await startPage({
    script,
    options: { silent: false },
    ...setup,
  });
  await world.run((given) => {
    t.undo = t.protectPage(t.session);
    document.body.insertAdjacentHTML(
      "beforeend",
      `<form ${given}><input name="note" aria-label="Note" value="typed"><button>Save</button></form>`,
    );
    t.form = document.querySelector("form");
  }, attributes);
  // A page of the fixture, which is asked for its faults at the end.
  world.app.routes["/saved"] = world.app.routes["/page"];
  const bodies = () => world.app.hits("/saved").map(({ body }) => String(body));
  return { ...world, bodies };
}

test("live or held, the app gets what the browser would have sent, and its listeners run once", async () => {
  const { app, iap, run, signIn } = await startPage({
    script,
    live: true,
    options: { silent: false },
  });
  await run(addForm);
  await run(() => t.save());
  await expectSameSubmissions(app, 1);
  await run(() => {
    t.protectPage(t.session);
    t.save();
  });
  await expectSameSubmissions(app, 2);

  iap.expire();
  await run(() => {
    t.save();
    // What pages do once they take a form for sent.
    document.querySelector("#save").disabled = true;
    document.querySelector("#order").remove();
  });
  await signIn();
  await expectSameSubmissions(app, 3);
  expect(await run(() => t.heard.join())).toBe(
    "submit,formdata,submit,formdata,submit,formdata",
  );
});

test("a click opens the window, a second submission replaces the first, and the page then moves on", async () => {
  const { page, run, button, popupFrom, bodies } = await start(
    'method="post" action="saved"',
  );
  const popup = await popupFrom(() => button("Save").click());
  await page.getByLabel("Note").fill("corrected");
  await button("Save").click();
  await run(() => history.pushState(null, "", "/another/route"));
  await chooseAccount(popup);
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=corrected"]);
});

test("after Dismiss the form stays as it is, is not sent by a later sign-in, and can be sent again", async () => {
  const { page, run, button, dismiss, popupFrom, bodies } = await start();
  await run(() => t.form.requestSubmit());
  await dismiss();
  expect(await page.getByLabel("Note").inputValue()).toBe("typed");
  expect(await run(() => location.pathname)).toBe("/page");

  await page.getByLabel("Note").fill("again");
  await chooseAccount(await popupFrom(() => button("Save").click()));
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=again"]);
});

test("a sign-in with an account that IAP denies leaves the form as it is", async () => {
  const { run, signIn, sends } = await start(undefined, {
    settings: { denied: ["other@example.com"] },
  });
  await run(() => t.form.requestSubmit());
  await signIn("other@example.com");
  await expect
    .poll(() => sends("/favicon.ico").some(({ status }) => status === 403))
    .toBe(true);
  await pause(300);
  await run(() => t.form.requestSubmit());
  await pause(300);
  expect(sends("/saved")).toEqual([]);
});

test("a form for a new window is blocked after a sign-in, and opens it when submitted again", async () => {
  const { run, button, popupFrom, reaches, bodies } = await start(
    'method="post" action="/saved" target="_blank"',
  );
  const signIn = await popupFrom(() => button("Save").click());
  // The script with which Playwright ends a click is a gesture too, and may come after the window has used up the first.
  await expect
    .poll(() => run(() => navigator.userActivation.isActive))
    .toBe(false);
  await chooseAccount(signIn);
  await reaches("active");
  await pause(300);
  expect(bodies()).toEqual([]);

  const opened = await popupFrom(() => button("Save").click());
  await opened.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=typed"]);
});

test("the form still waits if a listener stops the event's propagation, or removes the button", async () => {
  const { page, run, signIn, bodies } = await start();
  await run(() => {
    t.form.addEventListener("submit", (event) => {
      event.stopPropagation();
      event.submitter.remove();
    });
    t.form.querySelector("button").click();
  });
  await signIn();
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=typed"]);
});

test.each([
  ["on a live session", true],
  ["after a sign-in", false],
])(
  "a handler that checks the form and then calls submit() sends it once, %s",
  async (_, live) => {
    const { page, run, signIn, bodies } = await start(undefined, { live });
    await run(() => {
      t.form.addEventListener("formdata", ({ formData }) =>
        formData.append("added", "once"),
      );
      t.form.addEventListener("submit", (event) => {
        event.preventDefault();
        t.form.submit();
        t.form.remove();
      });
      t.form.requestSubmit();
    });
    if (!live) await signIn();
    await page.waitForURL("**/saved");
    expect(bodies()).toEqual(["note=typed&added=once"]);
  },
);

test("a handler that calls submit() and lets the event go on sends the form once", async () => {
  const { page, run, signIn, bodies } = await start();
  await run(() => {
    t.protectPage(t.session);
    t.form.addEventListener("submit", () => t.form.submit());
    t.form.requestSubmit();
  });
  await signIn();
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=typed"]);
});

test.each([
  ["its own target", () => t.form.setAttribute("target", "result")],
  [
    "the page's base target",
    () => document.head.insertAdjacentHTML("beforeend", "<base target=result>"),
  ],
  ["being moved there", () => frames.result.document.body.append(t.form)],
])("submit() goes at once into a frame, by %s", async (_, aim) => {
  const { page, app, seen, run, bodies } = await start(undefined, {
    live: true,
  });
  app.routes["/saved"] = (_, response) => response.end("saved");
  await run(() =>
    document.body.insertAdjacentHTML("beforeend", "<iframe name=result>"),
  );
  await run(aim);
  await run(() => t.form.submit());
  await expect.poll(bodies).toEqual(["note=typed"]);
  expect(seen.map(({ url }) => url.pathname)).toEqual(["/saved"]);
  expect(page.url()).toMatch(/\/page$/);
});

test.each([
  ["a click", (page) => page.getByRole("button", { name: "Save" }).click()],
  ["Enter", (page) => page.keyboard.press("Enter")],
])("a form in a shadow root waits when %s submits it", async (_, act) => {
  const { page, run, popupFrom, bodies } = await start();
  await run(() => {
    const host = document.body.appendChild(document.createElement("div"));
    host.attachShadow({ mode: "open" }).append(t.form);
    t.form.note.focus();
  });
  await chooseAccount(await popupFrom(() => act(page)));
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=typed"]);
});

test.each([
  ["finds every place taken", ["poll", "poll", "form"]],
  ["is the oldest to wait", ["form", "poll", "write"]],
])("a form that %s outlasts the reads", async (_, steps) => {
  const { page, run, reaches, signIn, bodies } = await start(undefined, {
    options: { silent: false, maxWaiting: 2 },
  });
  for (const step of steps) {
    await run((name) => {
      if (name === "form") t.form.requestSubmit();
      else t.send("fetch", "/a", { method: name === "poll" ? "GET" : "POST" });
    }, step);
    await reaches("needs-user");
  }
  await signIn();
  await page.waitForURL("**/saved", { timeout: 20_000 });
  expect(bodies()).toEqual(["note=typed"]);
});

test("submissions of one form to two targets both go", async () => {
  const { run, signIn, bodies } = await start();
  await run(() => {
    for (const name of ["first", "second"]) {
      document.body.insertAdjacentHTML("beforeend", `<iframe name=${name}>`);
      t.form.target = t.form.note.value = name;
      t.form.requestSubmit();
    }
  });
  await signIn();
  await expect
    .poll(() => bodies().sort())
    .toEqual(["note=first", "note=second"]);
});

test("forms that script handles, or that do not post to the session's origin, are left alone", async () => {
  const { app, seen, run, statuses, bodies } = await start(
    'method="post" action="/saved" target="result"',
  );
  await run((elsewhere) => {
    document.body.insertAdjacentHTML(
      "beforeend",
      '<iframe name="result"></iframe>',
    );
    t.form.dispatchEvent(
      new SubmitEvent("submit", { bubbles: true, cancelable: true }),
    );
    for (const target of [t.form, document, window]) {
      target.addEventListener("submit", (event) => event.preventDefault(), {
        once: true,
      });
      t.form.requestSubmit();
    }
    t.form.method = "dialog";
    t.form.requestSubmit();
    Object.assign(t.form, { method: "post", action: elsewhere });
    t.form.requestSubmit();
  }, `${app.url}/saved`);
  await expect.poll(bodies).toEqual(["note=typed"]);
  await pause(100);
  expect([seen, await statuses()]).toEqual([[], []]);
});

test("during an outage, or with a probeUrl that the account may not read, the form goes as it would have", async () => {
  const { iap, run, bodies } = await start(
    'method="post" action="/saved" target="result"',
    {
      live: true,
      settings: { publicPaths: ["/saved"] },
    },
  );
  await run(() =>
    document.body.insertAdjacentHTML(
      "beforeend",
      '<iframe name="result"></iframe>',
    ),
  );
  iap.configure({ outage: 502 });
  await run(() => t.form.requestSubmit());
  await expect.poll(bodies).toHaveLength(1);
  iap.configure({ outage: 0, denied: ["user@example.com"] });
  await run(() => t.form.requestSubmit());
  await expect.poll(bodies).toHaveLength(2);
});

test.each(["requestSubmit", "submit"])(
  "after the undo, %s() goes at once, even through a reference taken before",
  async (name) => {
    const { page, seen, run } = await start();
    const restored = await run((method) => {
      const kept = t.form[method];
      t.undo();
      kept.call(t.form);
      return String(t.form.submit);
    }, name);
    expect(restored).toContain("[native code]");
    await page.waitForURL("**/saved");
    expect(seen[0].url.pathname).toBe("/saved");
    await page.close();
  },
);
