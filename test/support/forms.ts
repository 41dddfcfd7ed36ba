import { expect } from "vitest";

/** Runs in the page: adds a form with every kind of field, whose names also hide the form's own properties. */
export function addForm() {
  document.body.insertAdjacentHTML(
    "beforeend",
    `<form id="order" method="get" action="/elsewhere">
      <input name="action" value="naïve ☃" aria-label="Note">
      <input name="submit" type="hidden" value="1">
      <textarea name="text">two\nlines</textarea>
      <select name="many" multiple><option selected>a<option>b<option selected>c</select>
      <input name="off" disabled value="x"> <input name="box" type="checkbox">
      <input name="file" type="file"> <input name="no-file" type="file">
      <button name="go" value="other">Other</button>
      <button id="save" name="go" value="save" formmethod="POST" formaction="saved?a=1"
        formenctype="multipart/form-data" formtarget="result">Save</button>
    </form>
    <iframe name="result"></iframe>`,
  );
  const form = document.querySelector("#order");
  const files = new DataTransfer();
  files.items.add(
    new File([new Uint8Array([0, 10, 255])], "dätä.bin", { type: "image/png" }),
  );
  form.querySelector("[name=file]").files = files.files;

  t.heard = [];
  for (const type of ["submit", "formdata"]) {
    addEventListener(type, () => t.heard.push(type), true);
  }
  form.addEventListener("formdata", ({ formData }) =>
    formData.append("added", "by the app"),
  );
  t.save = () => form.requestSubmit(document.querySelector("#save"));
}

/** Waits until the app has `count` submissions of that form, and checks that they are alike, to the byte. */
export async function expectSameSubmissions(app, count) {
  await expect.poll(() => app.hits("/saved")).toHaveLength(count);
  const [first, ...others] = app
    .hits("/saved")
    .map(({ method, query, headers, body }) => {
      const [, boundary] = /boundary=(.*)/.exec(headers["content-type"]);
      return {
        method,
        query: String(query),
        from: [headers.origin, headers.referer, headers["sec-fetch-dest"]],
        body: body.toString("latin1").replaceAll(boundary, ""),
      };
    });
  expect(first.body).toContain("by the app");
  for (const other of others) expect(other).toEqual(first);
}
