import { byId, element } from "./dom.ts";
import type { StoredNote } from "./note.ts";

function drawRow({ title, text, client, commit }: StoredNote): HTMLElement {
  const row = element("li", "", element("b", "title", title));
  if (client) row.append(element("span", "client", client));
  if (commit) row.append(element("span", "step done", `commit ${commit}`));
  if (text) row.append(element("p", "text", text));
  return row;
}

/** Shows the server's list as it came. */
export function showNotes(notes: readonly StoredNote[]): void {
  byId("notes").replaceChildren(...notes.map(drawRow));
}
