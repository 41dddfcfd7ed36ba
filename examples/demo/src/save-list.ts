import { byId, element } from "./dom.ts";
import {
  discard,
  hasFailed,
  isCommitted,
  type Save,
  saveAgain,
} from "./saves.ts";

/** A row is drawn again only when its label changes, so that focus and a selection in it stay. */
const rows = new Map<Save, { label: string; row: HTMLElement }>();

function stateOf(save: Save, held: boolean): [label: string, look: string] {
  if (isCommitted(save)) return [`commit ${save.commit}`, "done"];
  if (hasFailed(save)) return ["failed", "failed"];
  return held ? ["waiting", "held"] : ["sending", "replayed"];
}

function button(label: string, action: () => void): HTMLElement {
  const created = element("button", "", label);
  created.setAttribute("type", "button");
  created.addEventListener("click", action);
  return created;
}

function drawRow(save: Save, label: string, look: string): HTMLElement {
  const row = element(
    "li",
    "",
    element("span", "number", `${save.number}`),
    element("b", "title", save.note.title),
    element("span", "client", save.client),
    element("span", `step ${look}`, label),
  );
  // Until the server has the text, this is the only copy.
  if (!isCommitted(save) && save.note.text) {
    row.append(element("p", "text", save.note.text));
  }
  if (save.error !== undefined) {
    const error = element("p", "error", save.error);
    error.role = "alert";
    const again = button("Save again", () => saveAgain(save));
    const drop = button("Discard", () => discard(save));
    row.append(error, element("div", "actions", again, drop));
  }
  return row;
}

/** Shows the saves under the form, with the newest first. `held` is whether the session holds requests. */
export function showSaves(saves: readonly Save[], held: boolean): void {
  for (const [save, { row }] of rows) {
    if (saves.includes(save)) continue;
    row.remove();
    rows.delete(save);
  }
  for (const save of saves) {
    const [label, look] = stateOf(save, held);
    const shown = rows.get(save);
    if (shown?.label === label) continue;
    const row = drawRow(save, label, look);
    if (shown) shown.row.replaceWith(row);
    else byId("saves").prepend(row);
    rows.set(save, { label, row });
  }
  byId("no-saves").hidden = saves.length > 0;
}
