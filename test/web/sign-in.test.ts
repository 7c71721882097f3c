import { beforeAll, expect, test } from "bun:test";
import { application } from "daybook";
import { newCompany, PASSWORD, startSite } from "../support/site.ts";

let site: object;
let company: object;
beforeAll(async () => {
  site = await startSite(application({ modules: [] }));
  company = await newCompany(site);
});

const credentials = { company: "demo", username: "Admin", password: PASSWORD };
const signIn = (fields, headers) =>
  fetch(`${site.url}/login`, {
    method: "POST",
    redirect: "manual",
    headers,
    body: new URLSearchParams({ ...credentials, ...fields }),
  });
const apiSignIn = (fields) =>
  fetch(`${site.url}/api/login`, { method: "POST", body: JSON.stringify({ ...credentials, ...fields }) });
const statusWith = async (response) =>
  (
    await fetch(site.url, {
      redirect: "manual",
      headers: { Cookie: response.headers.get("Set-Cookie").split(";")[0] },
    })
  ).status;

test("a sign-in sets a guarded cookie, and neither it nor the password is stored", async () => {
  const response = await signIn({ next: "/m/settings" });
  expect(response.headers.get("Location")).toBe("/m/settings");
  const cookie = response.headers.get("Set-Cookie");
  expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);
  const sessions = await site.db.selectFrom("daybook_session").selectAll().execute();
  expect(JSON.stringify(sessions)).not.toContain(cookie.match(/=([^;]+)/)[1]);
  expect((await site.db.selectFrom("daybook_user").selectAll().execute())[0].password_hash).toStartWith(
    "$argon2id$",
  );
});

test.each(["//example.test", "/\\example.test", "https://example.test", "/\t/example.test"])(
  "it does not lead on to %j",
  async (next) => {
    expect((await signIn({ next })).headers.get("Location")).toBe("/");
  },
);

test.each([{ company: "NONE" }, { username: "no\0body" }, { password: "" }])(
  "%j gets the same answer",
  async (wrong) => {
    const response = await apiSignIn(wrong);
    expect([response.status, (await response.json()).errors[0].code]).toEqual([401, "signIn.wrong"]);
  },
);

test("signing out of other sessions is a choice, and spares API tokens", async () => {
  const { token } = await (await apiSignIn()).json();
  const first = await signIn();
  await signIn();
  expect(await statusWith(first)).toBe(200);
  const last = await signIn({ signOutOthers: "on" });
  expect([await statusWith(first), await statusWith(last)]).toEqual([303, 200]);
  expect(
    (await fetch(`${site.url}/api/settings`, { headers: { Authorization: `Bearer ${token}` } })).status,
  ).toBe(200);
});

test("a cookie is no API token", async () => {
  const cookie = await company.newCookie();
  for (const headers of [{ Cookie: cookie }, { Authorization: `Bearer ${cookie.split("=")[1]}` }]) {
    expect((await fetch(`${site.url}/api/settings`, { headers })).status).toBe(401);
  }
});

test("guessing is throttled, even in parallel", async () => {
  const replies = await Promise.all(
    Array.from({ length: 14 }, () => apiSignIn({ username: "target", password: "guess" })),
  );
  expect(replies.filter(({ status }) => status === 429)).toHaveLength(4);
  expect((await apiSignIn()).status).toBe(200);
});

test("every write refuses another site, and one that names no origin", async () => {
  const Cookie = await company.newCookie();
  const writes = site.routes.filter(
    ({ method, path }) => method !== "GET" && method !== "WS" && !path.startsWith("/api/"),
  );
  expect(writes.length).toBeGreaterThan(2);
  for (const { method, path } of writes) {
    const foreign = [
      { Origin: "http://example.test", "HX-Request": "true" },
      { "Sec-Fetch-Site": "same-site" },
      { Origin: "null" },
    ];
    for (const headers of path === "/login" ? foreign : [...foreign, {}]) {
      const response = await fetch(company.site.url + path.replace(/:\w+/g, "settings"), {
        method,
        headers: { Cookie, ...headers },
      });
      expect([path, response.status]).toEqual([path, 403]);
    }
  }
});

test("every route but the public ones needs a sign-in", async () => {
  const open = ["/healthz", "/login", "/logout", "/api/login", "/assets/:name", "/assets/:name/style.css"];
  for (const { method, path } of site.routes.filter(
    ({ method, path }) => method !== "WS" && !open.includes(path),
  )) {
    const url = site.url + path.replace(/:\w+/g, "settings");
    const response = await fetch(url, { method, headers: { "HX-Request": "true" } });
    expect([path, response.status]).toEqual([path, 401]);
  }
});

test.each(["/login", "/nowhere", "/api/settings"])("%s allows no inline script and no eval", async (path) => {
  const policy = (await fetch(site.url + path)).headers.get("Content-Security-Policy");
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toContain("unsafe");
});
