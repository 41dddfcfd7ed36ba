/** What the page sends. */
export interface Note {
  title: string;
  text: string;
  /** The client that sent it. */
  client?: string;
  /** Lets the page find its save in the list. The server does not use it to drop a repeat. */
  saveId?: string;
}

export interface StoredNote extends Note {
  /** The server counts the writes that it commits. The sample notes have no number. */
  commit?: number;
}
