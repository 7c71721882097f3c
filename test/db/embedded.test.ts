import { expect, test } from "bun:test";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Cluster } from "../../src/db/embedded/cluster.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { daybook } from "../support/command.ts";

const signIn = async (url, company, password) =>
  (
    await fetch(`${url}/api/login`, {
      method: "POST",
      body: JSON.stringify({ company, username: "admin", password }),
    })
  ).status;

test("the database is made, shared with commands, taken over after a kill, and stopped", async () => {
  // Only its owner can enter a scratch folder.
  const env = { DAYBOOK_DATA: join(scratchFolder(), "with space") };
  const cluster = new Cluster(env.DAYBOOK_DATA);

  const first = daybook(["serve"], env);
  const url = await first.ready();
  const [, password] = first.printed.out.match(/Password: +(\w{20})/);
  expect((await daybook(["company", "add", "two"], env).result()).status).toBe(0);
  expect(await signIn(url, "TWO", password)).toBe(200);

  first.child.kill("SIGKILL");
  const second = daybook(["serve"], env);
  expect(await signIn(await second.ready(), "DEMO", password)).toBe(200);
  expect(second.printed.out).not.toContain("Password");

  process.kill(cluster.running().pid, "SIGKILL");
  second.child.kill("SIGKILL");
  const third = daybook(["serve"], env);
  expect(await signIn(await third.ready(), "TWO", password)).toBe(200);
  third.child.kill("SIGTERM");
  expect((await third.result()).status).toBe(0);
  expect(cluster.running()).toBeUndefined();

  const again = await daybook(["company", "add", "TWO"], env).result();
  expect(again).toMatchObject({ status: 1, err: "There is a company TWO already. Choose another code.\n" });
  expect(cluster.running()).toBeUndefined();
});

test.if(process.getuid?.() === 0)(
  "root needs no user namespaces, even in a folder that only root can read",
  async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, "bin"));
    symlinkSync(Bun.which("false"), join(folder, "bin", "unshare"));
    const env = { DAYBOOK_DATA: join(folder, "data"), PATH: `${join(folder, "bin")}:${process.env.PATH}` };
    expect(await daybook(["company", "add", "X"], env).result()).toMatchObject({
      status: 0,
      out: "Added company X.\n",
    });
  },
);

test.each([
  [["serve"], { PORT: "eighty" }, /PORT is "eighty"/],
  [["serve"], { DATABASE_URL: "postgres://127.0.0.1:1/none" }, /Check DATABASE_URL/],
  [["sevre"], {}, /no command "sevre"/],
  [["company", "add"], {}, /company add CODE/],
])("%j with %j says what to change", async (args, env, message) => {
  const { status, err } = await daybook(args, env).result();
  expect(status).toBe(1);
  expect(err).toMatch(message);
  expect(err).not.toContain("    at ");
});

test("a folder's own configuration is what is served", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "daybook.config.ts"), "export default {};");
  expect((await daybook(["serve"], {}, { cwd }).result()).err).toContain("export default application(");
});
