/**
 * Changes to the types that were released though they break a program. Any other error is a new break.
 *
 * In the program of each of `commits`, `error` must occur. List them in the order of the program.
 */
export const typeBreaks: {
  commits: string[];
  error: RegExp;
  reason: string;
}[] = [
  {
    commits: ["d6d3e5a"],
    error:
      /^texts: .* is missing the following properties .*: waiting, denied, otherAccount, blocked, and 3 more\.$/,
    reason: "0.2.0 has a text for each state, and 0.3.0 adds `waiting`.",
  },
  {
    commits: ["d5cccb2", "bbd3292"],
    error: /^texts: Property 'waiting' is missing /,
    reason: "0.3.0 adds the text `waiting`.",
  },
  {
    commits: ["d6d3e5a"],
    error: /^exchange: Property 'send' is missing /,
    reason:
      "Since 0.2.0 the type requires `send`, as its changelog says. An exchange without it still runs.",
  },
  {
    commits: ["d6d3e5a"],
    error:
      /^settings: .* is missing the following properties .*: audience, signInPage, nonce, provider$/,
    reason: "The emulator has gained these settings.",
  },
  {
    commits: ["d5cccb2", "bbd3292"],
    error: /^settings: Property 'provider' is missing /,
    reason: "0.3.0 adds the setting `provider`.",
  },
];
