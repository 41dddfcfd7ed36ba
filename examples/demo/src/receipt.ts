import type { StoredNote } from "./note.ts";
import type { Save } from "./saves.ts";

export interface Receipt {
  text: string;
  kept: boolean;
}

/** Checks the saves that waited for one sign-in against the server's list, so that the page claims only what it has seen. */
export function checkSaves(
  waited: readonly Save[],
  notes: readonly StoredNote[],
): Receipt {
  const made = waited.map(({ id }) => id);
  const stored = notes
    .map(({ saveId }) => saveId ?? "")
    .filter((id) => made.includes(id))
    .reverse();
  const once = [...stored].sort().join() === [...made].sort().join();
  const kept = stored.join() === made.join();

  const clients = new Intl.ListFormat("en-GB").format(
    new Set(waited.map(({ client }) => client)),
  );
  const several = waited.length > 1;
  const lead = several
    ? `${waited.length} saves with ${clients} shared one sign-in.`
    : `1 save with ${clients} waited for the sign-in.`;
  const which = several ? "each" : "it";
  if (!once) {
    return { kept, text: `${lead} The server does not have ${which} once.` };
  }
  const order = kept ? ", in the order made" : ", but in another order";
  return {
    kept,
    text: `${lead} The server has ${which} once${several ? order : ""}.`,
  };
}
