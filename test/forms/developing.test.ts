import { expect, test } from "bun:test";
import { application, autoNumber, document, integer, list, role, save } from "daybook";
import { adviceOnKeys } from "../../src/forms/definition/shortcuts.ts";
import { translator } from "../../src/i18n/translate.ts";
import { lazy } from "../support/clean-up.ts";
import { newCompany, newShop, postForm, SALE, signedInAt, startSite } from "../support/site.ts";

const leave = document("leave", {
  fields: { number: autoNumber("L{##}"), days: integer({ min: 1 }), hours: integer() },
  transitions: {
    request: { from: ["saved"], to: "requested", right: "edit" },
    approve: { from: ["requested"], to: "approved" },
  },
}).calc(["days"], ["hours"], ({ days }) => (days === 13 ? {} : { hours: days * 8 }));

const appWith = (parts) =>
  application({ modules: [{ name: "staff", label: "Staff", definitions: [leave], ...parts }] });
const site = lazy(() =>
  startSite(
    appWith({
      setUp: (context) =>
        save(context, role, {
          code: "STAFF",
          name: "Staff",
          lines: [{ module: "leave", add: true, edit: true }],
        }),
    }),
  ),
);

test("a role that a module ships can take a transition that needs only edit, and is told the new state", async () => {
  const company = await newCompany(await site());
  await company.add("user", { code: "kim", password: "long enough", lines: [{ role: "STAFF" }] });
  const kim = await signedInAt(company.site, company.code, "kim");
  const { id } = await kim.add("leave", { days: 2 });
  expect(await (await postForm(kim, `/m/leave/${id}`, "leave", "action/request")).text()).toContain(
    "Leave L01 requested.",
  );
  expect((await kim.api("POST", `/leave/${id}/approve`)).status).toBe(403);
});

test("a misspelt state, a result that is left out and a refused sample say what to change", async () => {
  const { context } = await newCompany(await site());
  expect(await list(context, leave, { where: [["state", "=", "aproved"]] }).catch(String)).toContain(
    "Use one of: draft, saved, requested, approved",
  );
  expect(await save(context, leave, { days: 13 }).catch(String)).toContain('must return "hours"');
  const faulty = appWith({ addSamples: (context) => save(context, leave, { days: 0 }) });
  expect(await startSite(faulty).catch(String)).toMatch(
    /Mend "addSamples" of the module "staff".*leave.days/s,
  );
});

test("no definition may take keys that a record's screen has", async () => {
  const shop = await newShop();
  const page = await (await shop.fetch(`/m/invoice/${(await shop.add("invoice", SALE)).id}`)).text();
  const keys = [...page.matchAll(/data-keys="([^"]*(?:\+|F\d)[^"]*)"/g)].map(([, keys]) => keys);
  expect(keys.filter((own) => !adviceOnKeys(own))).toEqual(["Alt+1", "Alt+P", "Alt+Shift+X"]);
});

test("a language can word the framework's messages by their English", () => {
  const t = translator(
    { Save: "Speichern", "do.new": "Neu" },
    { "do.save": "Save", "do.new": "New", "do.list": "List" },
  );
  expect(["do.save", "do.new", "do.list"].map((key) => t(key))).toEqual(["Speichern", "Neu", "List"]);
});
