import axios from "axios";
import { expect, test } from "vitest";

test("the project runs the release that it is named after", ({ task }) => {
  expect(`axios-${axios.VERSION}`).toBe(task.file.projectName);
});
