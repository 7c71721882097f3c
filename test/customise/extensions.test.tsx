import { beforeAll, expect, test } from "bun:test";
import { application, decorator, extend, extendView, record, text } from "daybook";
import { catalog, customer, invoice, ledger, sales } from "daybook/books";
import { creditControl } from "../../examples/credit-control.tsx";
import { targetsOf } from "../../src/extend/views.ts";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { codeOf, newCompany, SALE, startSite } from "../support/site.ts";

closePagesAfterEach();

const booksWith = (...more) => application({ modules: [sales, ledger, catalog, ...more] });
const extending = (...extensions) => ({ name: "more", label: "More", definitions: [], extensions });
const mark = (name) => () => <i>{name}</i>;
const heard = [];

let shop: object;
beforeAll(async () => {
  const probes = extending(
    extendView("frame", (code) => code === "customer", {
      "customer-name": { before: mark("before"), after: mark("after"), lastIn: mark("inside") },
      "customer--head": { firstIn: mark("first"), lastIn: mark("last") },
      "tool-save": { props: { variant: "success", keys: (old) => old.replace("Ctrl", "Alt") } },
    }),
    extendView("dialog", "print-dialog", { "print-dialog-title": { lastIn: mark("dialog") } }),
    extendView("namecard", "customer", { "card-links": { before: (_, id) => <i>card {id}</i> } }),
    extend(customer, (declared) =>
      declared.around("save", async ({ values, proceed, set, reject }) => {
        if (values.code === "NO") return reject("Not this one");
        set({ taxId: "wrapped" });
        await proceed();
        heard.push(values.code);
      }),
    ),
  );
  shop = await newCompany(await startSite(booksWith(creditControl, probes)));
  await shop.add("product", { code: "B200", name: "Bucket", price: "50" });
  await shop.add("customer", { code: "ACME", name: "Acme", creditLimit: "250" });
});

const htmlAt = async (path) => (await shop.fetch(path)).text();

test("the example adds a delivery date and a credit limit", async () => {
  const clerk = await openPage(shop, "/m/invoice/new");
  await clerk.type("acme⏎31/12/2025⏎⏎b200⏎2⏎{Alt+y}");
  await clerk.idle();
  const path = await clerk.save();
  expect((await shop.api("GET", path)).body.deliveryDate).toBe("2026-01-01");
  expect(await clerk.page.locator("#tool-save + #tool-nextDay").count()).toBe(1);
  expect(await htmlAt(`/m${path}/print.html`)).toContain("Delivery date");
  await shop.api("PUT", path, { version: 1, deliveryDate: "2026-01-02" });
  expect(await htmlAt(`/m${path}/compare?from=1&to=2`)).toContain("The delivery date was moved.");
  await shop.add("invoice", SALE);
  expect((await shop.api("POST", "/invoice", SALE)).body.errors).toMatchObject([
    { locator: "invoice.customer", message: expect.stringContaining("50.00 over") },
  ]);
});

test("components are inserted and changed by id, in frames, dialogs and namecards", async () => {
  const html = await htmlAt("/m/customer/new");
  expect(html.match(/(?<=<i>)\w+|id="customer-(code|name|taxId)"/g).join()).toBe(
    'first,id="customer-code",before,id="customer-name",inside,after,id="customer-taxId",last',
  );
  expect(html.match(/<button[^>]*id="tool-save".*?<\/button>/)[0]).toMatch(/button success.*Alt\+S/);
  expect(await htmlAt("/m/product/new")).not.toContain("<i>");
  expect(await htmlAt("/m/invoice/print")).toContain("Print<i>dialog</i>");
  expect(await htmlAt("/f/invoice/card/customer?code=ACME")).toMatch(/<i>card \d+<\/i><div id="card-links"/);
});

test("an action's handler is wrapped", async () => {
  expect((await shop.api("POST", "/customer", { code: "YES", name: "Y" })).body.taxId).toBe("wrapped");
  expect(codeOf(await shop.api("POST", "/customer", { code: "NO", name: "N" }))).toBe("422 Not this one");
  expect(heard.at(-1)).toBe("YES");
});

test("the ids that can be targeted are the ones that are drawn", async () => {
  const { id } = await shop.add("invoice", {
    customer: "ACME",
    taxNumber: "WAIT",
    lines: [{ product: "B200", price: "0" }],
  });
  let html = (await htmlAt("/m/invoice/new")) + (await htmlAt(`/m/invoice/${id}`));
  await shop.api("POST", `/invoice/${id}/cancel`);
  html += await htmlAt(`/m/invoice/${id}`);
  const [frame, list] = targetsOf(invoice);
  const listHtml = await htmlAt("/m/invoice");
  expect([
    frame.ids.filter((id) => !html.includes(`id="${id}"`)),
    list.ids.filter((id) => !listHtml.includes(`id="${id}"`)),
  ]).toEqual([[], []]);
});

test.each([
  [extendView("frame", "invoce", {}), "invoice"],
  [extendView("frame", "invoice", { "tool-safe": {} }), "tool-save"],
  [extendView("dialog", "print-dialogue", {}), "print-dialog"],
  [extend(record("costumer", { fields: { code: text() } }), (same) => same), "customer"],
  [decorator("comparingVersion").use(() => {}), "comparingVersions"],
])("a missing target stops the start, with the nearest name (%#)", (extension, name) => {
  expect(() => booksWith(extending(extension))).toThrow(`The nearest is "${name}"`);
});

test("decorators are all notified, or visited until the caller stops", async () => {
  const [pricing, calls] = [decorator("pricing"), []];
  const uses = [undefined, 5, 7].map((result) => pricing.use(() => calls.push(result) && result));
  const context = { application: booksWith({ ...extending(...uses), decorators: [pricing] }) };
  for await (const result of pricing.visit(context, {})) if (result) break;
  expect(calls.splice(0)).toEqual([undefined, 5]);
  await pricing.notify(context, {});
  expect(calls).toEqual([undefined, 5, 7]);
});
