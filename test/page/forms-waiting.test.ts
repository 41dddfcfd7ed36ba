// What people and scripts do while a form waits.
import { expect, test } from "vitest";
import { chooseAccount, newContext, openTab } from "../support/browser.ts";
import { FROZEN_FORMS, playFrozenForm } from "../support/forms-frozen.ts";
import { startForm } from "../support/forms-page.ts";

/** The sign-in takes a click on the prompt, so that a test can act before it. */
async function start(attributes?, setup = {}) {
  const world = await startForm(attributes, {
    options: { silent: false, autoOpen: false },
    ...setup,
  });
  const { page, button, reaches, signIn } = world;
  return {
    ...world,
    async save() {
      await button("Save").click();
      await reaches("needs-user");
    },
    async type(label, text) {
      await page.getByLabel(label).press("End");
      await page.keyboard.type(text);
    },
    async signInAndMoveOn() {
      await signIn();
      await page.waitForURL("**/saved");
    },
  };
}

test.each(Object.keys(FROZEN_FORMS))("%s", async (name) => {
  const context = await newContext();
  const { page, run, popupFrom } = await openTab(context, "about:blank");
  page.on("dialog", (dialog) => dialog.accept());
  await playFrozenForm(name, {
    run,
    goto: (url) => page.goto(url),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async signIn() {
      // Playwright's search by role throws on a form with a field named "getAttribute".
      await chooseAccount(await popupFrom(() => page.keyboard.press("F8")));
    },
  });
});

test("a form goes with what its listener had set and has since undone", async () => {
  const { run, save, signInAndMoveOn, bodies, dialogs } = await start();
  await run(() => {
    t.form.insertAdjacentHTML(
      "beforeend",
      '<input type="hidden" name="do"><input name="kept" value="1">',
    );
    Object.assign(t.form.querySelector("button"), { name: "go", value: "1" });
    t.form.addEventListener("submit", ({ submitter }) => {
      t.form.do.value += "save";
      setTimeout(() => {
        t.form.do.value = "undone";
        submitter.disabled = t.form.kept.disabled = true;
      });
    });
  });
  await save();
  await signInAndMoveOn();
  expect([bodies(), dialogs]).toEqual([["note=typed&go=1&do=save&kept=1"], []]);
});

test.each([
  ["a field", '<input aria-label="Editor">', (page) => page],
  ["an editor", '<p contenteditable aria-label="Editor">.</p>', (page) => page],
  [
    "an editor that inserts the text itself",
    '<p contenteditable aria-label="Editor" onbeforeinput="return false">.</p>',
    (page) => page,
  ],
  [
    "an editor in a frame",
    '<iframe srcdoc="<p contenteditable aria-label=Editor>."></iframe>',
    (page) => page.frameLocator("iframe[srcdoc]"),
  ],
])(
  "the browser asks before the answer replaces text typed into %s outside the form",
  async (_, html, find) => {
    const { page, run, save, button, signIn, bodies, dialogs } = await start();
    await run((given) => t.add(given), html);
    const editor = find(page).getByLabel("Editor");
    await editor.waitFor();
    await save();
    await editor.press("x");
    await signIn();
    await expect.poll(() => dialogs).toEqual(["beforeunload"]);
    expect(bodies()).toEqual([]);

    await button("Save").click();
    await page.waitForURL("**/saved");
    expect([bodies(), dialogs.length]).toEqual([["note=typed"], 1]);
  },
);

test("what was typed into a second form raises no question once that is submitted too", async () => {
  const { page, run, save, signInAndMoveOn, bodies, dialogs } = await start();
  await run(() =>
    t.add(
      '<form method="post" action="/saved"><input name="b" aria-label="Second"></form>',
    ),
  );
  await save();
  await page.getByLabel("Second").pressSequentially("x\n");
  await signInAndMoveOn();
  expect([bodies(), dialogs]).toEqual([["note=typed", "b=x"], []]);
});

test("of submissions that are alike the last keeps its place, so on, off, on ends as on", async () => {
  const { run, signInAndMoveOn, bodies } = await start();
  await run(() => {
    for (const value of ["on", "off", "on"]) {
      t.form.note.value = value;
      t.form.submit();
    }
  });
  await signInAndMoveOn();
  expect(bodies()).toEqual(["note=off", "note=on"]);
});

test.each([
  ["size", ["first", 0], ["the second", 0]],
  ["date", ["first", 0], ["other", 1]],
])(
  "two files of one name that differ in %s are two submissions",
  async (_, ...versions) => {
    const { run, signInAndMoveOn, bodies } = await start(
      'method="post" action="/saved" enctype="multipart/form-data"',
    );
    await run((given) => {
      t.form.note.type = "file";
      for (const [text, lastModified] of given) {
        const { files, items } = new DataTransfer();
        items.add(new File([text], "image.png", { lastModified }));
        t.form.note.files = files;
        t.form.submit();
      }
    }, versions);
    await signInAndMoveOn();
    expect(bodies()).toEqual(
      versions.map(([text]) => expect.stringContaining(text)),
    );
  },
);

test.each([
  ["a page", "", 200],
  ["204", "", 204],
  ["a page in one frame", 'target="result"', 200],
])(
  "Delete on row 1, row 2 and row 2 again sends each once, answered with %s",
  async (_, target, status) => {
    const { app, page, run, button, signIn, bodies, dialogs } = await start();
    if (status === 204)
      app.routes["/saved"] = (_, response) => response.writeHead(204).end();
    await run((given) => {
      t.add('<iframe name="result"></iframe>');
      for (const row of [1, 2])
        t.add(
          `<form method="post" action="/saved" ${given}><button name="row" value="${row}">Delete ${row}</button></form>`,
        );
    }, target);
    for (const row of [1, 2]) await button(`Delete ${row}`).click();
    await run(() => document.querySelector("[value='2']").click());
    await signIn();
    await expect.poll(() => bodies().sort()).toEqual(["row=1", "row=2"]);
    await page.waitForURL(target || status === 204 ? "**/page" : "**/saved");
    expect(dialogs).toEqual([]);
  },
);

test("one form that script fills and submits three times starts three downloads", async () => {
  const { app, page, run, signIn, bodies } = await start();
  app.routes["/saved"] = (_, response) =>
    response.writeHead(200, { "content-disposition": "attachment" }).end("x");
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await run(async () => {
    for (const value of "123") {
      t.form.note.value = value;
      t.form.submit();
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await signIn();
  await expect.poll(() => downloads).toHaveLength(3);
  expect(bodies().sort()).toEqual(["note=1", "note=2", "note=3"]);
});

test("a double click sends once and opens no window, though a listener changes the form each time", async () => {
  const { run, button, popups, signInAndMoveOn, bodies } = await start();
  await run(() => {
    t.form.onsubmit = () => {
      t.form.note.value += "!";
    };
  });
  await button("Save").dblclick({ delay: 50 });
  await signInAndMoveOn();
  expect([bodies(), popups.length]).toEqual([["note=typed%21"], 1]);
});

test("a shortcut that stamps a field and submits, pressed again, opens the sign-in and sends once", async () => {
  const { page, run, reaches, popupFrom, bodies } = await start();
  await run(() =>
    document.addEventListener("keydown", (event) => {
      if (!event.ctrlKey || event.key !== "s") return;
      event.preventDefault();
      t.form.note.value += "!";
      t.form.submit();
    }),
  );
  const save = () => page.keyboard.press("Control+s");
  await save();
  await reaches("needs-user");
  await chooseAccount(await popupFrom(save));
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=typed%21"]);
});

test.each([
  ["a field", () => t.add('<input name="matches" form="f" disabled>')],
  ["a global", () => void Object.assign(window, { matches: [] })],
])('%s named "matches" makes no click or key throw', async (_, addName) => {
  const { page, run, type } = await start('id="f"');
  await run(addName);
  await run(() => {
    t.errors = [];
    addEventListener("error", ({ message }) => t.errors.push(message));
  });
  await page.getByLabel("Note").click();
  await type("Note", "!");
  expect(await run(() => t.errors)).toEqual([]);
});

test("each of the buttons that click one submit button by script is a new write", async () => {
  const { run, button, signInAndMoveOn, bodies } = await start();
  await run(() => {
    for (const row of "12")
      t.add(
        `<span role="button" onclick="t.form.note.value = ${row}; t.form[1].click()">Row ${row}</span>`,
      );
  });
  for (const row of "12") await button(`Row ${row}`).click();
  await signInAndMoveOn();
  expect(bodies()).toEqual(["note=1", "note=2"]);
});

test.each([
  ["204", 204, {}],
  ["a download", 200, { "content-disposition": "attachment" }],
])(
  "a form that is answered with %s is given back, with its focus and the app's leave guard",
  async (_, status, headers) => {
    const { app, page, run, signIn, bodies, dialogs } = await start();
    app.routes["/saved"] = (_, response) =>
      response.writeHead(status, headers).end();
    await run(() => {
      window.onbeforeunload = () => "Unsaved";
    });
    await page.getByLabel("Note").press("End");
    await page.keyboard.press("Enter");
    await signIn();
    await expect.poll(() => run(() => t.form.inert)).toBe(false);
    await page.keyboard.type("!");
    expect(await run(() => t.form.note.value)).toBe("typed!");
    expect([bodies(), dialogs]).toEqual([["note=typed"], []]);

    await run(() => location.assign("/page?next"));
    await expect.poll(() => dialogs).toEqual(["beforeunload"]);
  },
);

test("when the time runs out, the form is given back and is not sent", async () => {
  const { run, reaches, sends } = await startForm(undefined, {
    options: { silent: false, timeout: 500 },
  });
  const wasFrozen = await run(() => {
    t.form.requestSubmit();
    return t.form.inert;
  });
  await reaches("expired");
  const isFrozen = await run(() => t.form.inert);
  expect([wasFrozen, isFrozen, sends("/saved")]).toEqual([true, false, []]);
});

test.each([
  ["had before", "t.set(true)", "", [true, "true"]],
  ["set meanwhile", "", "t.form.inert = true", [true, null]],
  ["lifted meanwhile", "t.set(true)", "t.set(false)", [false, "false"]],
  ["had turned off", "t.set(false)", "", [false, "false"]],
])(
  "after Dismiss, the form has the inert and aria-busy that the app %s",
  async (_, before, meanwhile, expected) => {
    const { run, dismiss } = await start();
    const read = () => run(() => [t.form.inert, t.form.ariaBusy]);
    await run(() => {
      t.set = (on) => Object.assign(t.form, { inert: on, ariaBusy: on });
    });
    await run(`() => { ${before}; t.form.submit(); ${meanwhile} }`);
    expect(await run(() => t.form.inert)).toBe(true);
    await dismiss();
    expect(await read()).toEqual(expected);
  },
);

test("Dismiss leaves the focus where the person has moved it", async () => {
  const { page, run, save, dismiss } = await start();
  await save();
  await page.getByLabel("Field").click();
  await dismiss();
  expect(await run(() => document.activeElement.id)).toBe("field");
});

test("a menu that lies over the frozen form can still be used", async () => {
  const { run, save, button, popups } = await start();
  await save();
  await run(() => {
    const { left, top } = t.form.getBoundingClientRect();
    t.add(
      `<button style="position:fixed;left:${left}px;top:${top}px" onclick="t.used = true">Menu</button>`,
    );
  });
  await button("Menu").click();
  expect([await run(() => t.used), popups]).toEqual([true, []]);
});

test("a page that returns from the back/forward cache is not frozen, and does not submit by itself", async () => {
  const { page, run, save, signIn, button, bodies } = await start();
  await save();
  // Playwright turns that cache off, so the test plays its events.
  await run(() => {
    for (const type of ["pagehide", "pageshow"])
      dispatchEvent(new PageTransitionEvent(type, { persisted: true }));
  });
  expect(await run(() => t.form.inert)).toBe(false);
  await page.getByLabel("Note").fill("later");
  await button("Save").click();
  await signIn();
  await page.waitForURL("**/saved");
  expect(bodies()).toEqual(["note=later"]);
});

test("there is a beforeunload listener only while a form waits", async () => {
  const { page, save, dismiss } = await start();
  const cdp = await page.context().newCDPSession(page);
  async function count() {
    const { result } = await cdp.send("Runtime.evaluate", {
      expression: "getEventListeners(window).beforeunload?.length ?? 0",
      includeCommandLineAPI: true,
    });
    return result.value;
  }
  expect(await count()).toBe(0);
  await save();
  expect(await count()).toBeGreaterThan(0);
  await dismiss();
  expect(await count()).toBe(0);
});

test("after the undo, a form that already waits is still guarded and sent", async () => {
  const { run, save, signInAndMoveOn, bodies, dialogs } = await start();
  await save();
  await run(() => {
    t.undo();
    location.assign("/page?next");
  });
  await expect.poll(() => dialogs).toEqual(["beforeunload"]);
  await signInAndMoveOn();
  expect(bodies()).toEqual(["note=typed"]);
});

/** Two submissions of one form, on a page that allows no frames. */
async function startWithoutFrames(enctype) {
  const world = await start(
    `method="post" action="/saved" enctype="${enctype}"`,
    { headers: { "content-security-policy": "frame-src 'none'" } },
  );
  await world.run(() => {
    // The page reports the frame that is tried first, and the fixture would count that as a fault.
    t.faults.push = () => {};
    t.form.insertAdjacentHTML(
      "beforeend",
      '<textarea name="text">é &\nb</textarea><input type="file" name="file">',
    );
    const { files, items } = new DataTransfer();
    items.add(new File(["x"], "é.txt"));
    t.form.file.files = files;
    for (const row of "12") {
      t.form.note.value = `row${row}`;
      t.form.submit();
    }
  });
  return world;
}

test.each([
  "application/x-www-form-urlencoded",
  "multipart/form-data",
  "text/plain",
])(
  "where no frames are allowed, an earlier form has the body that the browser makes for %s",
  async (enctype) => {
    const { app, signInAndMoveOn } = await startWithoutFrames(enctype);
    await signInAndMoveOn();
    const [first, last, ...more] = app
      .hits("/saved")
      .map(({ headers, body }) => ({
        type: headers["content-type"].split(";")[0],
        ajax: headers["x-requested-with"],
        body: String(body).replace(/WebKitFormBoundary\w+/g, ""),
      }));
    expect(more).toEqual([]);
    expect(first).toEqual({ ...last, body: last.body.replace("row2", "row1") });
  },
);

test("if such a form meets a network error, the page stays and the next is not sent", async () => {
  const { app, run, signIn, warnings, bodies } =
    await startWithoutFrames("text/plain");
  app.routes["/saved"] = (_, response) => response.destroy();
  await signIn();
  await expect.poll(() => run(() => t.form.inert)).toBe(false);
  expect(warnings).toEqual([expect.stringContaining("were not sent")]);
  expect(bodies().join()).not.toContain("row2");
});

test("a form whose redirect may not be framed is not sent again", async () => {
  const { app, run, originOf, signInAndMoveOn, bodies } = await start(
    undefined,
    { headers: { "content-security-policy": "frame-src 'self'" } },
  );
  app.routes["/moved"] = (_, response) =>
    response.writeHead(303, { location: originOf("other") }).end();
  await run(() => {
    t.faults.push = () => {};
    for (const action of ["/moved", "/saved"]) {
      t.form.action = action;
      t.form.submit();
    }
  });
  await signInAndMoveOn();
  expect([app.hits("/moved").length, bodies().length]).toEqual([1, 1]);
});

test("a form for the page goes after one for a frame, even one that has been removed", async () => {
  const { run, popups, signInAndMoveOn, bodies } = await start();
  await run(() => {
    t.form.submit();
    t.add('<iframe name="result"></iframe>');
    t.form.target = t.form.note.value = "result";
    t.form.submit();
    document.querySelector("iframe").remove();
  });
  await signInAndMoveOn();
  expect([bodies(), popups.length]).toEqual([["note=result", "note=typed"], 1]);
});

test.each([
  [
    "a listener",
    () =>
      addEventListener(
        "beforeunload",
        (event) => t.dirty && event.preventDefault(),
      ),
  ],
  [
    "a listener that sets returnValue",
    () =>
      addEventListener("beforeunload", (event) => {
        if (t.dirty) event.returnValue = "Unsaved";
      }),
  ],
  [
    "a handler",
    () => {
      window.onbeforeunload = () => (t.dirty ? "Unsaved" : undefined);
    },
  ],
])(
  "the later submission raises no dialog from %s that was lifted only for a moment",
  async (_, guard) => {
    const { run, save, signInAndMoveOn, bodies, dialogs } = await start();
    await run(guard);
    await run(() => {
      t.form.onsubmit = () => void setTimeout(() => (t.dirty = true));
    });
    await save();
    await signInAndMoveOn();
    expect([bodies(), dialogs]).toEqual([["note=typed"], []]);
  },
);

test.each([
  ["a field", (page) => page.getByLabel("Field")],
  [
    "a frame",
    (page) => page.frameLocator("iframe[srcdoc]").getByLabel("Editor"),
  ],
])(
  "the app's leave guard asks about text that was typed into %s before the form was submitted",
  async (_, find) => {
    const { page, run, save, signIn, bodies, dialogs } = await start();
    await run(() => {
      window.onbeforeunload = () => "Unsaved";
      t.add(
        '<iframe srcdoc="<p contenteditable aria-label=Editor>."></iframe>',
      );
    });
    await find(page).click();
    await page.keyboard.type("x", { delay: 50 });
    await save();
    await signIn();
    await expect.poll(() => dialogs).toEqual(["beforeunload"]);
    expect(bodies()).toEqual([]);
  },
);

/** Makes the app take `delay` ms over each request to `path`, and note the path in `committed` at the end. */
function commitAfter(app, path, delay, committed) {
  const answer = app.routes["/page"];
  app.routes[path] = (request, response) =>
    setTimeout(() => {
      committed.push(path);
      answer(request, response);
    }, delay);
}

test("a form does not replace the page before the writes that waited behind it have been sent", async () => {
  const { app, run, save, signInAndMoveOn, dialogs } = await start();
  const committed = [];
  for (const path of ["/first", "/second", "/third", "/saved"])
    commitAfter(app, path, 300, committed);
  await save();
  await run(async () => {
    const post = (path) => fetch(path, { method: "POST" });
    post("/first");
    await new Promise((resolve) => setTimeout(resolve, 600));
    post("/second").then(() => post("/third"));
  });
  await signInAndMoveOn();
  expect([committed, dialogs]).toEqual([
    ["/first", "/second", "/third", "/saved"],
    [],
  ]);
});

test("a form does not replace the page before a bundle's writes have been sent, though the bundle is slower to see the sign-in", async () => {
  const { app, run, save, signInAndMoveOn, dialogs } = await start();
  const committed = [];
  for (const path of ["/first", "/second", "/saved"])
    commitAfter(app, path, 300, committed);
  commitAfter(app, "/slow-probe", 1500, []);
  const post = (path) =>
    run((given) => {
      t.bundle ??= t.createIapSession({
        silent: false,
        autoOpen: false,
        probeUrl: "/slow-probe",
      });
      t.createIapFetch(t.bundle)(given, { method: "POST" });
    }, path);
  await post("/first");
  await save();
  await post("/second");
  await signInAndMoveOn();
  expect([committed.toSorted(), committed.at(-1), dialogs]).toEqual([
    ["/first", "/saved", "/second"],
    "/saved",
    [],
  ]);
});

test.each([
  ["the page", ""],
  ["a frame", "result"],
])(
  "a slow form for %s is committed before one that was submitted long after it",
  async (_, target) => {
    const { app, run, signInAndMoveOn } = await start();
    const committed = [];
    commitAfter(app, "/slow", 1500, committed);
    commitAfter(app, "/saved", 0, committed);
    await run(async (given) => {
      t.add('<iframe name="result"></iframe>');
      Object.assign(t.form, { action: "/slow", target: given }).submit();
      await new Promise((resolve) => setTimeout(resolve, 3000));
      Object.assign(t.form, { action: "/saved", target: "" }).submit();
    }, target);
    await signInAndMoveOn();
    expect(committed).toEqual(["/slow", "/saved"]);
  },
);

test("where the check cannot run, a form for a frame is frozen only if the session has expired", async () => {
  const { run, signIn, reaches, bodies } = await start(
    'method="post" action="/saved" target="result"',
    { headers: { "permissions-policy": "sync-xhr=()" } },
  );
  const submit = () =>
    run(() => {
      t.form.submit();
      return t.form.inert;
    });
  await run(() => {
    // The page reports the check that its policy forbids, and the fixture would count that as a fault.
    t.faults.push = () => {};
    t.add('<iframe name="result"></iframe>');
  });
  await submit();
  await reaches("needs-user");
  expect(await run(() => t.form.inert)).toBe(true);
  await signIn();
  await expect.poll(bodies).toHaveLength(1);

  expect(await submit()).toBe(false);
  await expect.poll(bodies).toHaveLength(2);
});

test("following a link makes the browser ask, and after Stay the form is still sent", async () => {
  const { run, save, signInAndMoveOn, bodies, dialogs } = await start();
  await save();
  await run(() => location.assign("/page?next"));
  await expect.poll(() => dialogs).toEqual(["beforeunload"]);
  await signInAndMoveOn();
  expect([bodies(), dialogs.length]).toEqual([["note=typed"], 1]);
});

test("after Dismiss, the browser no longer asks", async () => {
  const { page, iap, run, save, dismiss, sends, dialogs } = await start();
  await save();
  await dismiss();
  iap.configure({ signIn: "silent" });
  await run(() => location.assign("/page?next"));
  await page.waitForURL("**/page?next");
  expect([sends("/saved"), dialogs]).toEqual([[], []]);
});
