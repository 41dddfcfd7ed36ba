import { expect, test } from "vitest";
import { IapSessionError } from "../src/index.ts";
import { initialMachine, transition } from "../src/machine.ts";

const error = new IapSessionError("cancelled", "");
const events = {
  start: { type: "start" },
  ask: { type: "progress", status: "needs-user" },
  open: { type: "progress", status: "signing-in" },
  succeed: { type: "end" },
  fail: { type: "end", error },
  answer: { type: "app-answered" },
};
const after = (names) =>
  names
    .split(" ")
    .reduce(
      (machine, name) => transition(machine, events[name]),
      initialMachine,
    );

test.each([
  ["start", "refreshing", 0],
  ["start ask", "needs-user", 0],
  ["start ask open", "signing-in", 0],
  ["start open ask", "needs-user", 0],
  ["start open succeed", "active", 1],
  ["start fail", "expired", 1],
  ["start fail answer", "active", 1],
  ["start fail start", "refreshing", 1],
  ["start fail start succeed", "active", 2],
])("%s leads to %s in generation %i", (names, status, generation) => {
  expect(after(names)).toEqual({
    state: status === "expired" ? { status, error } : { status },
    generation,
  });
});

test.each([
  ["start succeed", ["ask", "open", "succeed", "fail", "answer"]],
  ["start ask", ["start", "ask", "answer"]],
  ["start fail", ["ask", "open", "succeed", "fail"]],
])("after %s, %j change nothing", (names, ignored) => {
  const machine = after(names);
  for (const name of ignored)
    expect(transition(machine, events[name])).toBe(machine);
});
