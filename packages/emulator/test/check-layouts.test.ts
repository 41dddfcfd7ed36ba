import { describe, expect, onTestFinished, test } from "vitest";
import { listen } from "../../../test/support/server.ts";
import { startProtectedApp } from "../../../test/support/world.ts";
import { parseFlags } from "../src/flags.ts";
import { check, checkAsJson } from "./run-check.ts";

async function deploy(settings) {
  const { iap } = await startProtectedApp(settings);
  return `http://127.0.0.1:${iap.port}`;
}

describe("only some paths are behind IAP", () => {
  const protectedPaths = ["/admin"];

  test("on the root, it says to check such a path", async () => {
    const { faults, remedies } = await checkAsJson(
      await deploy({ protectedPaths }),
    );
    expect(faults).toEqual({ proxy: "problem" });
    expect(remedies).toContain("run the check on one that your app calls");
  });

  test("on such a path, it asks for no option, and its flags imitate the layout", async () => {
    const url = await deploy({ protectedPaths });
    const { code, faults, findings, flags } = await checkAsJson(`${url}/admin`);
    expect([code, faults]).toEqual([0, {}]);
    expect(findings[0].text).toContain("in front of /admin, but not of /.");
    expect(parseFlags(["--target", url, ...flags])).toEqual({
      target: url,
      port: 8080,
      protectedPaths,
    });
  });

  const both = { probeUrl: "problem", refreshUrl: "problem" };
  test.each([
    [{ proxy: "generic" }, [], both],
    [{ ajax: 302 }, [], { ...both, writes: "limit" }],
    [{ preflight: "forward" }, ["--from", "http://127.0.0.1:1"], both],
    [{}, ["--probe-url", "/ping"], { probeUrl: "problem" }],
    [{}, ["--probe-url", "/ping", "--refresh-url", "/"], both],
    [{}, ["--refresh-url", "/again"], { refreshUrl: "problem" }],
    [{}, ["--refresh-url", "/admin"], {}],
    [{ protectedPaths: ["/admin", "/favicon.ico"] }, [], {}],
    [{}, ["--probe-url", "/admin/ping"], {}],
  ])("%j with %j has the faults %j", async (settings, flags, faults) => {
    const url = await deploy({ protectedPaths, ...settings });
    expect((await checkAsJson(`${url}/admin`, ...flags)).faults).toEqual(
      faults,
    );
  });
});

test("a second backend needs no option, and the check says that it cannot see its cookie", async () => {
  const url = await deploy({ separateBackends: ["/api"] });
  const { code, stdout } = await check(`${url}/api`);
  expect(code).toBe(0);
  expect(stdout).toContain("Not seen: whether /api is a backend");
});

describe("requests with no cookie are redirected to a public page", () => {
  const hasCookie = ({ headers }) => /GCP_IAP_AUTH_TOKEN/.test(headers.cookie);
  const hasMode = ({ url }) => url.includes("gcp-iap-mode");
  const isScript = ({ headers }) => !headers.accept.includes("html");

  /** A load balancer that passes on to IAP only the requests that `passes` picks. */
  async function balance(passes, status = 302) {
    const received = [];
    const server = await listen((request, response) => {
      received.push(request);
      const marker = { "x-goog-iap-generated-response": "true" };
      if (!passes(request)) response.writeHead(status, { location: "/hello" });
      else if (isScript(request)) response.writeHead(401, marker);
      else response.writeHead(302, { ...marker, location: "/sign-in" });
      response.end();
    });
    onTestFinished(server.close);
    return { url: server.url, received };
  }

  test.each([
    ["a session cookie", hasCookie, { writes: "limit", refreshUrl: "limit" }],
    ["IAP's parameter", hasMode, { writes: "limit" }],
    ["no wish for HTML", isScript, { refreshUrl: "limit" }],
  ])("it finds IAP if requests with %s reach it", async (_, passes, faults) => {
    const { url } = await balance(passes);
    const report = await checkAsJson(url);
    expect(report).toMatchObject({ code: 0, settings: { proxy: "iap" } });
    expect(report.faults).toEqual(faults);
    const { stdout } = await check(url);
    expect(stdout).toContain("redirected before it sees them");
    expect(stdout).toContain("can only come close");
    expect(stdout.includes("not-replayed")).toBe("writes" in faults);
  });

  test("its made-up cookie goes with one GET, of twelve requests", async () => {
    const { url, received } = await balance(hasCookie);
    await check(url);
    expect(received).toHaveLength(12);
    expect(received.filter(hasCookie).map(({ method }) => method)).toEqual([
      "GET",
    ]);
  });

  test("if nothing reaches IAP, it says that it cannot tell", async () => {
    const { stdout } = await check((await balance(() => false)).url);
    expect(stdout).toMatch(/Either another proxy .* or a load balancer/);
    expect(stdout).not.toContain("it is not IAP");
  });

  test("a permanent redirect is a problem", async () => {
    const { url } = await balance(hasCookie, 301);
    const { faults, remedies } = await checkAsJson(url);
    expect(faults).toEqual({ proxy: "problem" });
    expect(remedies).toContain("make the redirect temporary");
  });
});
