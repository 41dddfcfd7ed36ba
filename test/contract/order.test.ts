import { attachIapSession } from "@iap-session/axios";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
import axios from "axios";
import ky from "ky";
import { expect, test } from "vitest";
import { createSession } from "../support/world.ts";

const origin = "https://app.example";
const MARKER = { "x-goog-iap-generated-response": "true" };
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

// In memory, because separate connections do not keep the order in which they were used.
test("requests go out in the order they were made, across clients, replayed or held", async () => {
  const signedIn = Promise.withResolvers();
  const session = createSession({ origin, refresh: () => signedIn.promise });
  const delivered = [];
  const refusals = [];
  let live = false;
  async function answer(url) {
    if (live) delivered.push(Number(new URL(url).pathname.slice(1)));
    else return new Promise((resolve) => refusals.unshift(() => resolve(401)));
    return 200;
  }

  const transport = async (input) =>
    new Response(null, {
      status: await answer(input.url ?? input),
      headers: MARKER,
    });
  const instance = axios.create({
    adapter: async (config) => ({
      status: await answer(config.url),
      headers: MARKER,
      config,
    }),
  });
  attachIapSession(instance, session);
  const clients = [
    ky.create({ fetch: transport, hooks: iapHooks(session) }),
    instance,
    createIapFetch(session, transport),
  ];

  const results = [];
  const send = () =>
    results.push(clients[results.length % 3](`${origin}/${results.length}`));
  for (let index = 0; index < 12; index++) {
    send();
    await pause();
    // The first six are refused in reverse order; the rest are held.
    if (index === 5) for (const refuse of refusals) refuse();
    await pause();
  }
  session.subscribe(() => results.push(clients[2](`${origin}/12`)));
  live = true;
  signedIn.resolve();
  await Promise.all(results);
  await results[12];
  expect(delivered).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
});
