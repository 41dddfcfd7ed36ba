import { inject } from "vitest";
import { releases } from "./releases.ts";

declare module "vitest" {
  interface ProvidedContext {
    commits: string[];
  }
}

/** The releases that this run is for. */
export const chosen = inject("commits");

/** Whether `commit` is the release `first`, or a later one. */
export function isSince(commit: string, first: string): boolean {
  return releases.indexOf(commit) <= releases.indexOf(first);
}
