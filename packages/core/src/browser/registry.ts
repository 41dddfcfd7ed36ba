import { outermost } from "./reach.ts";

interface Member {
  /** That of its frame, which may have gone since. */
  document: Document;
}

/** The set that a page and its frames keep under `name`. Copies of this package, of any release, share it. */
export function pageRegistry<Entry>(name: string): Set<Entry> {
  const key = Symbol.for(name);
  const home = outermost() as { [key]?: Set<Entry> };
  home[key] ??= new Set();
  return home[key];
}

/** Drops the members whose frame has been removed, which have had no chance to leave. Returns the same set. */
export function presentIn<Entry extends Member>(
  members: Set<Entry>,
): Set<Entry> {
  for (const member of members)
    if (!member.document.defaultView) members.delete(member);
  return members;
}

/** Adds `self` to a registry until `signal` aborts. Returns a function that lists the members of the moment. */
export function joinRegistry<Entry extends Member>(
  members: Set<Entry>,
  self: Entry,
  signal: AbortSignal,
): () => Entry[] {
  presentIn(members).add(self);
  signal.addEventListener("abort", () => members.delete(self));
  return () => [...presentIn(members)];
}
