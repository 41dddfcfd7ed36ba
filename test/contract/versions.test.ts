import axios from "axios";
import { expect, test } from "vitest";
import root from "../../package.json";
import axiosAdapter from "../../packages/axios/package.json";
import kyAdapter from "../../packages/ky/package.json";
import matrix from "../axios-versions/package.json";

test("the run named `oldest` uses the floor of each peer range", ({ task }) => {
  const floor = (adapter, name) =>
    adapter.peerDependencies[name].replace("^", "");
  expect(root.devDependencies["ky-oldest"]).toBe(
    `npm:ky@${floor(kyAdapter, "ky")}`,
  );
  expect(axios.VERSION).toBe(
    task.file.projectName === "oldest"
      ? floor(axiosAdapter, "axios")
      : root.devDependencies.axios,
  );
});

test("test/axios-versions has a release of each minor in the peer range", () => {
  const minor = (text) => Number(text.split(".")[1]);
  const installed = Object.values(matrix.devDependencies).map(minor);
  const newest = minor(root.devDependencies.axios);
  for (
    let each = minor(axiosAdapter.peerDependencies.axios);
    each <= newest;
    each++
  ) {
    expect(installed).toContain(each);
  }
});
