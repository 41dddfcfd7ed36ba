// What people do while a form waits, as cases that run in each engine.
import { expect } from "vitest";
import { bundle } from "./serve-fixture.ts";
import { startProtectedApp } from "./world.ts";

const script = await bundle(
  `import { createIapSession } from "@iap-session/core";
  import { protectPage } from "@iap-session/page";
  window.session = createIapSession({ silent: false, autoOpen: false });
  protectPage(session);
  addEventListener("error", ({ message }) => (sessionStorage.error = message));
  addEventListener("unhandledrejection", ({ reason }) => (sessionStorage.error = reason));
  window.$ = (id) => (window.root ?? document).getElementById(id);`,
  { folder: import.meta.dirname },
);

const STRICT = "default-src 'none'; script-src 'self'; connect-src 'self'";
const SAVE = "<button id=save>Save</button>";
const NOTE = "<input id=note name=note value=a>";
const form = (content = NOTE + SAVE, id = "f") =>
  `<form id=${id} method=post action=/saved>${content}</form>`;
const ticks = (attributes = "") =>
  [..."AB"]
    .map(
      (id) =>
        `<input type=checkbox name=row id=${id} value=${id} ${attributes}>`,
    )
    .join("");
const ROWS = [1, 2]
  .map((row) =>
    form(
      `<button id=row${row} name=row value=${row}>Delete</button>`,
      `f${row}`,
    ),
  )
  .join("");
const STAMPED = form("<input type=hidden name=n value=0>");
/** A form's members, each of which a field of that name hides. */
const MEMBERS =
  "contains inert elements style getAttribute setAttribute hasAttribute removeAttribute addEventListener getRootNode isConnected ownerDocument matches closest animate focus".split(
    " ",
  );

/** Clicks Save, tries to change the note, dismisses the prompt, and saves again. */
async function saveDismissAndSave({ click, type, run, dismiss, waits }) {
  const look = () =>
    run(() => [
      Element.prototype.getAttribute.call($("f"), "aria-busy"),
      getComputedStyle($("f")).opacity,
    ]);
  await click("note");
  await click("save");
  await waits();
  await expect.poll(look).toEqual(["true", "0.5"]);
  await run(() => $("note").focus());
  await type("x");
  await dismiss();
  await expect.poll(look).toEqual([null, "1"]);
  await click("save");
}

/** Each case has its page, the ids to click or a function that acts, and the bodies that the app must get. */
export const FROZEN_FORMS = {
  "ticking other rows after an action changes nothing": {
    html: form(ticks() + SAVE),
    clicks: ["A", "save", "A", "B"],
    sent: ["row=A"],
  },
  "nor does it where the boxes and the button are tied to the form by form=": {
    html: `${form("")}${ticks("form=f")}<button id=save form=f>Go</button><input id=other type=image form=f alt=Other>`,
    clicks: ["A", "save", "A", "B", "other"],
    sent: ["row=A"],
  },
  "a click on the frozen Save leads to the sign-in, and one on a field or beside the form does not":
    {
      html: `${form()}<p id=beside>Beside</p>`,
      async act({ click, waits, run }) {
        await click("save");
        await waits();
        await click("beside");
        await click("note");
        expect(await run(() => presses)).toBe(0);
        await click("save");
        expect(await run(() => presses)).toBe(1);
      },
      sent: ["note=a"],
    },
  "typing on after Pay changes nothing": {
    html: form(
      "<input id=sum name=sum type=number max=100><button>Pay</button>",
    ),
    async act({ click, type, waits, run }) {
      await click("sum");
      await type("10\n");
      await waits();
      await type("99");
      expect(await run(() => $("sum").value)).toBe("10");
    },
    sent: ["sum=10"],
  },
  "Save and then Save and continue make one record": {
    html: form(
      `${NOTE}${SAVE}<button id=more name=continue>Save and continue</button>`,
    ),
    clicks: ["save", "more"],
    sent: ["note=a"],
  },
  "so do a toolbar's two buttons, which only their script ties to the form": {
    html: `${form(`${NOTE}<input type=hidden name=task>`)}${["apply", "save"].map((task) => `<button id=${task} onclick="f.task.value = id; f.submit()">${task}</button>`).join("")}`,
    async act({ click, type, waits, run }) {
      await click("note");
      await type("b");
      await click("apply");
      await waits();
      await click("save");
      expect(await run(() => presses)).toBe(1);
    },
    sent: ["note=ab&task=apply"],
  },
  "a toolbar's Save that stamps a field and is pressed twice sends once": {
    html: `${STAMPED}<button id=save onclick="f.n.value++; f.submit()"><b>Save</b></button>`,
    clicks: ["save", "save"],
    sent: ["n=1"],
  },
  "so does one that submits a moment later": {
    html: `${STAMPED}<a id=save onclick="setTimeout(() => { f.n.value++; f.requestSubmit() })">Save</a>`,
    async act({ click, waits }) {
      await click("save");
      await waits();
      await click("save");
    },
    sent: ["n=1"],
  },
  "so does a plain element, whose toolbar listens for it": {
    html: `${STAMPED}<p id=bar><span id=save>Save</span></p>
      <script>bar.addEventListener("click", () => { f.n.value++; f.submit() })</script>`,
    clicks: ["save", "save"],
    sent: ["n=1"],
  },
  "so does a label that stands for the form's button": {
    html: `${form(`<input type=hidden name=n value=0><button id=b onclick="f.n.value++">Save</button>`)}<label id=save for=b>Save</label>`,
    clicks: ["save", "save"],
    sent: ["n=1"],
  },
  "Delete on two rows sends each once": {
    html: ROWS,
    clicks: ["row1", "row2", "row1"],
    sent: ["row=1", "row=2"],
  },
  "also where they share one hidden form": {
    html: `${STAMPED}${[1, 2].map((row) => `<button id=row${row} onclick="f.n.value = ${row}; f.submit()">Delete</button>`).join("")}`,
    clicks: ["row1", "row2", "row1"],
    sent: ["n=1", "n=2"],
  },
  "also where that form shows a field": {
    html: `${form(`${NOTE}<input type=hidden name=n>`)}${[1, 2].map((row) => `<button id=row${row} onclick="f.n.value = ${row}; f.submit()">Delete</button>`).join("")}`,
    clicks: ["row1", "row2"],
    sent: ["note=a&n=1", "note=a&n=2"],
  },
  "also under a policy that allows no frames": {
    html: ROWS,
    policy: STRICT,
    clicks: ["row1", "row2"],
    sent: ["row=1", "row=2"],
  },
  "under a strict policy, a form looks frozen until Dismiss": {
    html: form(),
    policy: STRICT,
    act: saveDismissAndSave,
    sent: ["note=a"],
  },
  "so does one whose fields hide the form's own members": {
    html: form(
      NOTE +
        SAVE +
        MEMBERS.map((name) => `<input type=hidden name=${name}>`).join(""),
    ),
    act: saveDismissAndSave,
    sent: [`note=a&${MEMBERS.join("=&")}=`],
  },
  "so does one in a shadow root": {
    html: `<p id=host></p><script>window.root = host.attachShadow({ mode: "open" }); root.innerHTML = "${form()}"</script>`,
    act: saveDismissAndSave,
    sent: ["note=a"],
  },
  "Dismiss gives back the focus and the caret": {
    html: form(`<input id=note name=note>${SAVE}`),
    async act({ click, type, dismiss }) {
      await click("note");
      await type("a\n");
      await dismiss();
      await type("b\n");
    },
    sent: ["note=ab"],
  },
  "in a modal dialog, a click on the form does not close the dialog": {
    html: `<dialog id=d onclick="if (event.target === this) this.close()">${form(ticks() + SAVE)}</dialog><script>d.showModal()</script>`,
    async act({ clickAll, run }) {
      await clickAll(["A", "save", "B"]);
      expect(await run(() => $("d").open)).toBe(true);
    },
    sent: ["row=A"],
  },
  "a form around the whole page and its modal dialog is frozen, and the prompt is not":
    {
      html: `${form(`<dialog id=d>${ticks()}${SAVE}</dialog>`)}<style>form { position: fixed; inset: 0 }</style><script>d.showModal()</script>`,
      async act({ clickAll, dismiss }) {
        await clickAll(["A", "save", "B"]);
        await dismiss();
        await clickAll(["save"]);
      },
      sent: ["row=A"],
    },
  "the browser asks before the answer replaces what was typed elsewhere": {
    html: `${form()}<input id=other>`,
    async act({ clickAll, type, run }) {
      await clickAll(["save", "other"]);
      await type("x");
      await run(() =>
        addEventListener("beforeunload", ({ defaultPrevented }) => {
          sessionStorage.asked = defaultPrevented;
        }),
      );
    },
    sent: ["note=a"],
    storage: { asked: "true" },
  },
};

/** `browser` has `goto(url)`, `run(code, ...args)`, `clickAt(x, y)`, `type(text)` and `signIn()`. */
export async function playFrozenForm(name, browser, settings = {}) {
  const { html, policy, clicks, act, sent, storage = {} } = FROZEN_FORMS[name];
  const { run } = browser;
  const { app, iap } = await startProtectedApp({
    ...settings,
    signIn: "silent",
  });
  const page = (content, headers) => (_, response) =>
    response
      .writeHead(200, { "content-type": "text/html", ...headers })
      .end(`<!doctype html><meta charset=utf-8>${content}`);
  app.routes["/protect.js"] = (_, response) =>
    response.end(`(() => {${script}})()`);
  app.routes["/saved"] = page("Saved");
  app.routes["/start"] = page(
    `<script src=/protect.js></script>${html}`,
    policy && { "content-security-policy": policy },
  );
  await browser.goto(`${iap.url}/start`);
  await expect.poll(() => run(() => !!window.$)).toBe(true);
  iap.configure({ signIn: "interactive" });
  iap.expire();

  const waits = () =>
    expect.poll(() => run(() => session.getState().status)).toBe("needs-user");
  /** By position, as a person does. The drivers' own clicks refuse an inert element. */
  async function clickOn(find, id = "") {
    const measure = new Function(
      "id",
      `return (${find})(id).getBoundingClientRect().toJSON()`,
    );
    const { x, y, width, height } = await run(measure, id);
    await browser.clickAt(
      Math.round(x + width / 2),
      Math.round(y + height / 2),
    );
  }
  const click = (id) => clickOn((given) => $(given), id);
  async function clickAll(ids) {
    for (const id of ids) await click(id);
  }
  async function dismiss() {
    await waits();
    await clickOn(() =>
      document
        .querySelector("iap-session-prompt")
        .shadowRoot.querySelector("button:last-of-type"),
    );
    await expect
      .poll(() => run(() => session.getState().status))
      .toBe("expired");
  }

  // A click on a frozen form is counted and opens no window, because the drivers follow only one that the prompt opens.
  await run(() => {
    window.presses = 0;
    session.signIn = () => window.presses++;
  });
  if (act)
    await act({ run, type: browser.type, click, clickAll, waits, dismiss });
  else await clickAll(clicks);
  await waits();
  await browser.signIn();
  await expect.poll(() => run(() => location.pathname)).toBe("/saved");
  expect(app.hits("/saved").map(({ body }) => String(body))).toEqual(sent);
  const { asked, error } = await run(() => ({ ...sessionStorage }));
  expect({ asked, error }).toEqual(storage);
}
