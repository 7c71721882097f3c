import { expect, test } from "bun:test";
import { commands } from "../../src/cli/commands.ts";
import { daybook } from "../support/command.ts";

test("every command has --help, with its options", async () => {
  for (const { usage, options = {} } of commands) {
    const { status, out } = await daybook([...usage.match(/[a-z]+/g), "--help"]).result();
    expect([status, out]).toEqual([0, expect.stringContaining(`Usage: daybook ${usage}`)]);
    for (const option of Object.keys(options)) expect(out).toContain(option);
  }
});

test.each([
  ["serv", {}, 'The nearest is "serve"'],
  ["serve --port 1", {}, "There is no option --port"],
  ["import invoice", {}, "Give MODULE and FILE"],
  ["company remove X", {}, "Usage: daybook company add CODE"],
  ["new .", {}, "is not empty"],
  ["serve", { PORT: "http" }, 'PORT is "http". Set it to a number from 0 to 65535'],
  ["serve", { DATABASE_URL: "mysql://me:secret@127.0.0.1/x" }, "Write DATABASE_URL as postgres://"],
  ["serve", { DAYBOOK_DATA: "package.json" }, "Set it to a folder"],
  ["serve", { DAYBOOK_PROXY: "no" }, "Set it to 1"],
  ["serve", { DAYBOOK_LOG: "all" }, 'Set it to "requests"'],
  ["serve", { DAYBOOK_RATE_LIMIT: "fast" }, "Set it to a number"],
])("daybook %s with %j says what to change", async (line, env, advice) => {
  const { status, err } = await daybook(line.split(" "), env).result();
  expect([status, err]).toEqual([1, expect.stringContaining(advice)]);
  expect(err).not.toMatch(/secret|\n\s+at /);
});
