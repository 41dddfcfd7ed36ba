import type { SignOutMemory } from "../recovery/browser-contract.ts";
import { siblingsOf } from "./siblings.ts";

/**
 * Remembers a sign-out for as long as the page lives, since the session that made it may be disposed.
 * Release 0.2.0 looks for it in a property of the siblings' registry, and may share the page, so it is kept there.
 */
export function signOutMemoryOf(origin: string): SignOutMemory {
  const shared = siblingsOf(origin) as { signedOut?: boolean };
  return {
    read: () => shared.signedOut,
    write(signedOut) {
      shared.signedOut = signedOut;
    },
  };
}
