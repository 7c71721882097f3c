import { beforeAll, expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { newShop, SALE } from "../support/site.ts";

closePagesAfterEach();

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

const stateIs = (clerk, state) => clerk.page.locator(`#screen-header .state-${state}`).waitFor();
const shown = async (clerk, company = shop) =>
  (await company.api("GET", new URL(clerk.page.url()).pathname.slice(2))).body;

test("draft, save, post, issue, cancel and amend, each by its key", async () => {
  const clerk = await openPage(shop, "/m/invoice/new");
  await clerk.page.evaluate(() => {
    window.heard = [];
    for (const when of ["before", "after"])
      document.addEventListener(`daybook:${when}-action`, ({ detail }) =>
        window.heard.push(`${when} ${detail.action}`),
      );
  });
  await clerk.type("acme⏎⏎⏎b200⏎7,5{Alt+d}");
  await clerk.heading("Draft invoice");
  expect(await clerk.page.evaluate(() => window.heard)).toEqual(["before draft", "after draft"]);
  await clerk.page.reload();
  expect(await clerk.value("lines.qty", 0)).toBe("7,5");
  await clerk.input("invoice.taxNumber").fill("WAIT");
  await clerk.type("⏎⏎2{Control+s}");
  await stateIs(clerk, "saved");
  await clerk.type("{Control+a}3{Alt+p}{Alt+y}");
  await stateIs(clerk, "posted");
  expect(await clerk.input("lines.qty", 0).isEditable()).toBe(false);
  await clerk.type("{Alt+Shift+i}1/2/24{Control+s}");
  await clerk.sees("given its number");
  await clerk.idle();
  await clerk.type("{Alt+Shift+x}{Alt+y}");
  await stateIs(clerk, "cancelled");
  expect(await shown(clerk)).toMatchObject({ total: "160.50", taxNumber: "TX-HQ-2402-0001" });
  await clerk.type("{Alt+Shift+a}");
  await clerk.sees("Amends an earlier one");
});

test("save as, templates and rename", async () => {
  const own = await newShop();
  await own.add("section", { code: "BR", name: "Branch" });
  const { id } = await own.add("invoice", { ...SALE, reference: "PO-9", note: "Thanks" });
  const clerk = await openPage(own, `/m/invoice/${id}`);
  await clerk.type("{Alt+Shift+t}Monthly{Control+s}");
  await clerk.sees("Saved the template");
  await clerk.type("bolt{Control+Shift+s}⏎5/6/24⏎br{Control+s}");
  await clerk.heading("Invoice IV-BR-2406-0001");
  expect(await shown(clerk, own)).toMatchObject({
    customer: "BOLT",
    reference: "",
    note: "Thanks",
    total: "107.00",
  });
  expect((await own.api("GET", `/invoice/${id}`)).body.customer).toBe("ACME");
  await clerk.type("{Alt+Shift+r}SPECIAL{Control+s}");
  await clerk.heading("Invoice SPECIAL");

  const [product] = (await own.api("GET", "/product?q=B200")).body.items;
  await own.api("POST", `/product/${product.id}/rename`, { code: "PAIL" });
  await clerk.type("{Alt+Shift+n}⏎");
  await clerk.heading("New invoice");
  expect([await clerk.column("product"), await clerk.value("invoice.total")]).toEqual([["PAIL"], "107.00"]);
});

test("the working date drives defaults and the list, and a form of another month is halted", async () => {
  const own = await newShop();
  await own.add("invoice", { ...SALE, date: "2024-02-03", reference: "february" });
  const clerk = await openPage(own, "/m/invoice");
  await clerk.sees("Nothing in this month");
  await clerk.type("{Alt+w}10/2/24{Control+s}");
  await clerk.sees("february");
  await clerk.type("{Alt+n}acme⏎⏎⏎a100⏎{Alt+w}{Alt+r}");
  await clerk.page.locator("#working-date:not(.moved)").waitFor();
  const reply = clerk.page.waitForResponse("**/invoice/action/submit");
  await clerk.type("{Control+s}");
  expect((await reply).status()).toBe(461);
  await clerk.sees("was opened in 02/2024");
  await clerk.type("{Alt+y}");
  await clerk.dialog.waitFor({ state: "detached" });
  expect((await own.api("GET", await clerk.save())).body.date).toBe("2024-02-10");
});

test("a page stays in its company when the user switches in another tab", async () => {
  const [first, second] = [await newShop(), await newShop()];
  const clerk = await openPage(first, "/m/customer/new");
  const tab = await clerk.page.context().newPage();
  await tab.goto(`${first.site.url}/companies`);
  await tab.locator(`button[value=${second.code}]`).click();
  await tab.locator("#company-selector").getByText(second.code).waitFor();
  await clerk.type("NEW⏎New");
  await clerk.save();
  const found = await Promise.all(
    [first, second].map(async ({ api }) => (await api("GET", "/customer?q=NEW")).body.items.length),
  );
  expect(found).toEqual([1, 0]);
});

test("history shows old and new values, compares any two versions, and notes attachments", async () => {
  const { id, lines } = await shop.add("invoice", {
    ...SALE,
    lines: [{ product: "A100" }, { product: "B200" }],
  });
  await shop.api("PUT", `/invoice/${id}`, { version: 1, reference: "second" });
  await shop.api("PUT", `/invoice/${id}`, { version: 2, lines: [{ key: lines[1].key, qty: "4" }] });
  const clerk = await openPage(shop, `/m/invoice/${id}`);
  await clerk.type("{Alt+b}");
  await clerk.chooseFile(() => clerk.page.click("#attach"), {
    name: "order.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("signed"),
  });
  expect(
    await (
      await shop.fetch(await clerk.page.getByRole("link", { name: "order.txt" }).getAttribute("href"))
    ).text(),
  ).toBe("signed");
  await clerk.type("{Alt+h}");
  await clerk.sees("File attached");
  await clerk.page.locator("#side-history:focus").waitFor();
  await clerk.sees("Reference: second");
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.page.getByRole("link", { name: "3. Saved" }).click();
  await clerk.heading(/versions/);
  await clerk.type("1⏎");
  await clerk.page.locator("#invoice-reference[data-was]").waitFor();
  expect(await clerk.field("lines.qty", 0).getAttribute("data-was")).toBe("1.00");
  await clerk.sees("Removed line 1, Product");
  expect(await clerk.field("invoice.customer").getAttribute("data-was")).toBeNull();
});

test("a list is filtered by column and totalled, and its columns and views are kept", async () => {
  const own = await newShop();
  for (const qty of [1, 2, 3])
    await own.add("invoice", { customer: qty > 1 ? "BOLT" : "ACME", lines: [{ product: "A100", qty }] });
  const clerk = await openPage(own, "/m/invoice");
  const footer = (text) => clerk.page.locator("tfoot").getByText(text).waitFor();
  await footer("24.00");
  await clerk.type("{Alt+f}");
  await clerk.page.fill("#filter-total", "x");
  await clerk.sees("Total: “x” is not a number");
  await clerk.page.fill("#filter-total", "4..8");
  await clerk.page.fill("#filter-customer", "nut");
  await footer("1 in all");
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("{Alt+v}");
  await clerk.dialog.getByLabel("Payable").check();
  await clerk.page.fill("#view-name", "Small bolts");
  await clerk.type("⏎");
  await clerk.sees("Small bolts");
  await clerk.page.goto(`${own.site.url}/m/invoice`);
  await footer("3 in all");
  await clerk.page.getByRole("link", { name: "Small bolts" }).click();
  await footer("1 in all");
  await clerk.page.getByRole("button", { name: "Payable" }).waitFor();
});

test("a credit note and a journal entry are typed", async () => {
  const own = await newShop();
  const { id, number } = await own.add("invoice", SALE);
  await own.api("POST", `/invoice/${id}/post`);
  const clerk = await openPage(own, "/m/creditNote/new");
  await clerk.type("iv⏎");
  await clerk.idle();
  await clerk.type("⏎Broken⏎⏎1");
  expect((await own.api("GET", await clerk.save())).body).toMatchObject({
    invoice: number,
    customer: "ACME",
    total: "53.50",
  });
  await clerk.page.goto(`${own.site.url}/m/journal/new`);
  await clerk.type("⏎Fee⏎6300⏎100⏎⏎1020⏎⏎100{Alt+t}Lotus⏎⏎5/3/25⏎⏎3⏎100{Control+s}");
  expect((await own.api("GET", await clerk.save())).body).toMatchObject({
    payee: "Lotus",
    taxMonth: "2025-03",
    tax1: "3.00",
  });
});
