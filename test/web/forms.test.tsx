import { beforeAll, expect, test } from "bun:test";
import { application, Form, file, form, open, record, Screen, text } from "daybook";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { until } from "../support/clean-up.ts";
import { PNG } from "../support/gallery.ts";
import { carryIn, newCompany, postForm, signedInAt, startSite } from "../support/site.ts";

closePagesAfterEach();

const heard = [];
const note = form("note", { fields: { owner: text({ readOnly: true }), body: text() } })
  .on("action", ({ vars }) => Object.assign(vars, { count: Number(vars.count ?? 0) + 1 }))
  .on("submit", ({ values, vars, params }) => heard.push({ ...values, ...vars, ...params }))
  .on("closed", ({ values }) => heard.push(`closed with ${values.body}`));
const paper = record("paper", { fields: { code: text(), scan: file({ maxMegabytes: 1 }), other: file() } });

const app = application({
  modules: [
    {
      name: "notes",
      label: "Notes",
      definitions: [note, paper],
      routes: (routes) =>
        routes.get("/note", async ({ context, query }) => (
          <Screen title="Note">
            <Form
              of={
                await open(context, note, {
                  values: { owner: "Kim" },
                  params: { desk: "3" },
                  [query.as]: true,
                })
              }
              autofocus
            />
          </Screen>
        )),
    },
  ],
});

let company: object;
beforeAll(async () => {
  company = await newCompany(await startSite(app));
});

const submit = (who, page, body) => postForm(who, page, "note", "action/submit", body);

test("variables, parameters and locked values survive from one process to another", async () => {
  const carry = carryIn(await (await postForm(company, "/note", "note", "action/count")).text(), "note");
  const elsewhere = await signedInAt(await startSite(app, company.site.databaseUrl), company.code);
  const body = { carry, key: "once", head: { owner: "Mallory", body: "Hi" } };
  heard.length = 0;
  for (const who of [elsewhere, company]) expect((await submit(who, "/note", body)).status).toBe(200);
  expect(heard).toEqual([{ owner: "Kim", body: "Hi", lines: [], count: 1, desk: "3" }]);
});

test("a carry cannot be altered, or used in another company or form", async () => {
  const carry = carryIn(await (await company.fetch("/note?as=readOnly")).text(), "note");
  const [payload, signature] = carry.split(".");
  const unlocked = Buffer.from(
    Buffer.from(payload, "base64url").toString().replace('"readOnly"', "null"),
  ).toString("base64url");
  const replies = [
    await submit(company, "", { carry: `${unlocked}.${signature}` }),
    await submit(await newCompany(company.site), "", { carry }),
    await postForm(company, "", "paper", "action/submit", { carry }),
  ];
  for (const reply of replies)
    expect([reply.status, await reply.text()]).toEqual([403, expect.stringContaining("not opened for you")]);
});

test.each([
  ["readOnly", 403],
  ["disabled", 403],
  ["blank", 409],
])("the server refuses a form that is %s", async (as, status) => {
  heard.length = 0;
  expect((await submit(company, `/note?as=${as}`)).status).toBe(status);
  expect(heard).toEqual([]);
});

test("listeners hear that a form has left the page", async () => {
  const clerk = await openPage(company, "/note");
  await clerk.type("bye⏎{Alt+q}{Alt+y}");
  await until(() => heard.includes("closed with bye"));
  await clerk.heading("Home");
});

async function upload(name, content, field = "scan") {
  const response = await fetch(
    `${company.site.url}/api/paper/upload/${field}?name=${encodeURIComponent(name)}`,
    {
      method: "POST",
      headers: { Authorization: `Bearer ${company.token}`, "Content-Type": "application/octet-stream" },
      body: content,
    },
  );
  return { status: response.status, ...(await response.json()) };
}

test.each([
  ["page.html", "<script>alert(1)</script>", "application/octet-stream", "attachment"],
  ["drawing.svg", "<svg onload='alert(1)'/>", "application/octet-stream", "attachment"],
  ['../a"\r\nX: y.html', PNG, "image/png", "inline"],
])("%j is never served as active content", async (name, content, type, disposition) => {
  const { headers } = await company.fetch(`/files/${(await upload(name, content)).value.split("/")[0]}/any`);
  expect(headers.get("Content-Type")).toBe(type);
  expect(headers.get("Content-Disposition")).toMatch(new RegExp(`^${disposition}; filename="[\\w. ]+";`));
  expect(headers.get("Content-Security-Policy")).toContain("sandbox");
  expect(headers.get("X-Content-Type-Options")).toBe("nosniff");
});

test("a file has a size limit, and belongs to its company and field", async () => {
  expect((await upload("big", Buffer.alloc(1_100_000))).status).toBe(413);
  const { value } = await upload("a.txt", "mine");
  const other = await newCompany(company.site);
  expect((await other.fetch(`/files/${value}`)).status).toBe(404);
  expect((await other.api("POST", "/paper", { code: "P", scan: value })).body.errors[0].code).toBe(
    "file.unknown",
  );
  expect((await company.api("POST", "/paper", { code: "P", other: value })).body.errors[0].code).toBe(
    "file.unknown",
  );
  expect((await company.api("POST", "/paper", { code: "P", scan: value })).body.scan).toBe(value);
});
