import { choices } from "../../packages/emulator/src/settings.ts";

// An outage is a passing state and not a way to behave; networks.test.ts covers it.
const { outage: _, ...switches } = choices;

/** The default settings, and then each switch in each other position. */
export const positions = [
  {},
  { cookieLimit: 8192 },
  ...Object.entries(switches).flatMap(([name, [, ...others]]) =>
    others.map((value) => ({ [name]: value })),
  ),
  // A page served in place needs `isExpired`; other-proxies.test.ts covers it.
].filter(({ signInPage }) => signInPage !== "in-place");

/** Whether sign-in needs nobody. The test page's own sign-in leaves an account to remember. */
export const isSilent = ({ signIn }) =>
  signIn === "silent" || signIn === "remembered";
