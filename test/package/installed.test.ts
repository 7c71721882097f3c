import { beforeAll, expect, test } from "bun:test";
import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { $ } from "bun";
import manifest from "../../package.json";
import { freePort } from "../../src/app/ports.ts";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { scratchFolder, until } from "../support/clean-up.ts";
import { started } from "../support/command.ts";
import { ROOT, writeFilesOf } from "../support/docs.ts";
import { apiAt, cookieAt } from "../support/served.ts";
import { PASSWORD } from "../support/site.ts";

closePagesAfterEach();

const INSTALLING_MS = 240_000;

/** A user's shell, which has neither this project's programs nor the settings of the npm that runs the tests. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|DATABASE_URL|DAYBOOK_)/.test(name) || /registry|cache|userconfig/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.startsWith(ROOT) && !folder.includes("bun-node"))
    .join(":"),
  PORT: "0",
  DAYBOOK_ADMIN_PASSWORD: PASSWORD,
};

let [home, packed] = [];
beforeAll(async () => {
  home = scratchFolder();
  [packed] = await $`npm pack ${ROOT} --json`.cwd(home).env(env).json();
  writeFileSync(join(home, "package.json"), "{}");
  await $`npm install --prefer-offline --no-audit ./${packed.filename} typescript@${manifest.devDependencies.typescript}`
    .cwd(home)
    .env(env)
    .quiet();
}, INSTALLING_MS);

/** It finds its packages in the folder above, which saves installing them again. */
async function newApplication(name) {
  await $`npx daybook new ${name} --no-install`.cwd(home).env(env).quiet();
  return join(home, name);
}

async function testsOf(folder) {
  const { exitCode, stdout, stderr } = await $`npm test`.cwd(folder).env(env).nothrow().quiet();
  return exitCode === 0 ? `${stderr}`.match(/\d+ fail/)?.[0] : `${stdout}${stderr}`;
}

test("npx daybook serve runs the shipped books, and stops with npx", async () => {
  const server = started(["npx", "daybook", "serve"], { cwd: home, env });
  const url = await server.ready();
  const api = await apiAt(url);
  const print = await fetch(`${url}/m/invoice/1/print.pdf`, {
    headers: { Authorization: `Bearer ${api.token}` },
  });
  expect(await print.text()).toStartWith("%PDF");
  await server.stop();
  await server.result();
  expect(await Bun.file(join(home, ".daybook/postgres/postmaster.pid")).exists()).toBe(false);
});

test("a git URL gives the same files, since npm packs a repository to install it", async () => {
  const repository = scratchFolder();
  await $`git ls-files -co --exclude-standard -z | tar --null --ignore-failed-read -cf ${repository}/tree.tar -T -`
    .cwd(ROOT)
    .quiet();
  await $`tar -xf tree.tar && rm tree.tar && git init -q && git add -A && git -c user.name=t -c user.email=t@example.com commit -qm t`.cwd(
    repository,
  );
  const [cloned] = await $`npm pack git+file://${repository} --json --dry-run`.cwd(home).env(env).json();
  expect(cloned.files.map(({ path }) => path)).toEqual(packed.files.map(({ path }) => path));
});

test("a new application depends on the same package, and passes its tests", async () => {
  const folder = await newApplication("shop");
  expect(JSON.parse(readFileSync(join(folder, "package.json"))).dependencies).toEqual({
    daybook: `file:${join(home, packed.filename)}`,
  });
  expect(await testsOf(folder)).toBe("0 fail");
});

test("npm run dev starts again after a change, and after a mistake is mended; an open page follows", async () => {
  const folder = await newApplication("changing");
  const PORT = String(freePort({ hostname: "127.0.0.1", port: 0 }));
  const server = started(["npm", "run", "dev"], { cwd: folder, env: { ...env, PORT } });
  const url = await server.ready();
  const clerk = await openPage({ site: { url }, newCookie: () => cookieAt(url) }, "/m/order/new");
  await clerk.page.locator("html[data-connected]").waitFor();
  const file = join(folder, "src/order.ts");
  const source = readFileSync(file, "utf8");
  appendFileSync(file, "order.with({ minLine: 2 });");
  await until(() => server.printed.err.includes('The nearest is "minLines"'));
  server.printed.out = "";
  writeFileSync(
    file,
    source.replace("fields: {", "fields: { remark: text(),").replaceAll("description", "detail"),
  );
  const api = await apiAt(await server.ready());
  const order = { customer: "CU001", remark: "New", lines: [{ product: "BLT-01" }] };
  expect((await api("POST", "/order", order)).body).toMatchObject({ remark: "New", total: "85.00" });
  expect(server.printed.err).toContain("no field uses order_line.description");
  await clerk.field("order.remark").waitFor();
  await clerk.page.close();
  // Its socket tried to reconnect while the server was down.
  clerk.errors = clerk.errors.filter((error) => !error.endsWith("ERR_CONNECTION_REFUSED"));
  await server.stop();
  await server.result();
});

test("the tutorial's files make an application that passes the tutorial's tests", async () => {
  const folder = await newApplication("loans");
  for (const part of ["src", "test"]) rmSync(join(folder, part), { recursive: true });
  writeFilesOf("docs/tutorial.md", folder);
  expect(await testsOf(folder)).toBe("0 fail");
});
