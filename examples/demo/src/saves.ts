import { describeFailure } from "./failure.ts";
import type { Note } from "./note.ts";
import { type Client, postNote } from "./notes-api.ts";

export interface Save {
  readonly id: string;
  /** Counts the saves that were made on this page. */
  readonly number: number;
  readonly client: Client;
  readonly note: Note;
  /** The server's number for it, once it has answered. */
  commit?: number | undefined;
  error?: string;
}

const MAX_COMMITTED = 6;
const listeners = new Set<() => void>();
let saves: Save[] = [];
let count = 0;

function changed(): void {
  for (const listener of listeners) listener();
}

export function onSavesChange(listener: () => void): void {
  listeners.add(listener);
}

/** The oldest comes first. */
export const allSaves = (): readonly Save[] => saves;
export const isCommitted = (save: Save): boolean => save.commit !== undefined;
export const hasFailed = (save: Save): boolean => save.error !== undefined;
export const isPending = (save: Save): boolean =>
  !isCommitted(save) && !hasFailed(save);

/** Sends at once, with no queue of its own: any waiting, and the order, are the session's doing. */
export async function startSave(client: Client, note: Note): Promise<void> {
  const save: Save = { id: crypto.randomUUID(), number: ++count, client, note };
  const old = saves.filter(isCommitted).slice(0, -MAX_COMMITTED);
  saves = [...saves.filter((other) => !old.includes(other)), save];
  changed();
  try {
    save.commit = (await postNote(client, { ...note, saveId: save.id })).commit;
  } catch (error) {
    save.error = describeFailure(error);
  }
  changed();
}

export function discard(save: Save): void {
  saves = saves.filter((other) => other !== save);
  changed();
}

export function saveAgain(save: Save): void {
  discard(save);
  startSave(save.client, save.note);
}
