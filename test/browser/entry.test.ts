import { beforeAll, expect, test } from "bun:test";
import { chromiumTest, closePagesAfterEach, openPage } from "../support/browser.ts";
import { newShop, PASSWORD } from "../support/site.ts";

closePagesAfterEach();

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

const newInvoice = (options) => openPage(shop, "/m/invoice/new", options);

async function stops(clerk, key, count) {
  const visited = [];
  while (visited.length < count) {
    await clerk.type(key);
    visited.push(await clerk.focused());
  }
  return visited;
}

test("sign in, type an invoice, find it in the list and reopen it, without the mouse", async () => {
  const clerk = await openPage({ site: shop.site }, "/m/invoice/new");
  await clerk.page.getByLabel("Sign out of my other sessions").uncheck();
  await clerk.page.getByLabel("Company").focus();
  await clerk.type(`${shop.code}⏎admin⏎${PASSWORD}⏎`);
  await clerk.heading("New invoice");
  await clerk.type("bo⏎150325⏎<b>PO-7</b>⏎b2⏎2⏎⏎10⏎⏎thanks{Control+s}");
  await clerk.sees("Invoice IV-HQ-2503-0001 saved.");
  await clerk.type("{Alt+l}po-7⏎");
  await clerk.page.waitForFunction(() => document.activeElement.name === "customer");
  await clerk.heading("Invoice IV-HQ-2503-0001");
  await clerk.sees("Bolt & <Nut>");
  const shown = await Promise.all(
    ["date", "reference", "note", "total"].map((name) => clerk.value(`invoice.${name}`)),
  );
  expect(shown).toEqual(["15/03/2025", "<b>PO-7</b>", "thanks", "96.30"]);
  expect(await clerk.column("product")).toEqual(["B200"]);
});

test("Enter and Tab follow the sequence both ways, and Enter stops at its end", async () => {
  const clerk = await newInvoice();
  expect(await clerk.focused()).toBe("invoice.customer");
  expect(await stops(clerk, "⏎", 3)).toEqual(["invoice.date", "invoice.reference", "lines.product.0"]);
  await clerk.type("a100");
  expect(await stops(clerk, "{Tab}", 4)).toEqual([
    "lines.qty.0",
    "lines.price.0",
    "lines.discount.0",
    "lines.product.1",
  ]);
  expect(await stops(clerk, "⏎", 2)).toEqual(["invoice.note", "invoice.note"]);
  await clerk.input("lines.qty", 0).focus();
  expect(await clerk.selection()).toBe("1.00");
  expect(await stops(clerk, "{Shift+Enter}", 2)).toEqual(["lines.product.0", "invoice.reference"]);
  expect(await stops(clerk, "{Shift+Tab}", 1)).toEqual(["invoice.date"]);
  expect(clerk.page.url()).toEndWith("/new");
});

test("Ctrl+Enter reaches the skipped fields", async () => {
  const clerk = await newInvoice();
  await clerk.type("acme⏎⏎");
  expect(await stops(clerk, "{Control+Enter}", 2)).toEqual(["invoice.section", "invoice.pricesIncludeVat"]);
  await clerk.type(" ⏎b200{Control+Enter}Pail⏎⏎107⏎{Control+Enter}{Control+Enter}3");
  expect((await shop.api("GET", await clerk.save())).body).toMatchObject({
    net: "100.00",
    payable: "104.00",
    lines: [{ description: "Pail" }],
  });
});

test("lines are inserted, duplicated, moved and removed by key, with running totals", async () => {
  const clerk = await newInvoice();
  await clerk.type(
    "acme⏎⏎⏎a100⏎{Alt+a}b200⏎{Alt+i}c300⏎{ArrowUp}{Alt+c}5{Alt+ArrowDown}{Alt+ArrowDown}{ArrowUp}{Alt+x}",
  );
  await clerk.idle();
  expect(await clerk.focused()).toBe("lines.qty.2");
  expect(await clerk.value("invoice.net")).toBe("1,274.00");
  const { lines } = (await shop.api("GET", await clerk.save())).body;
  expect(lines.map(({ product, qty }) => `${qty} ${product}`)).toEqual([
    "1.00 A100",
    "1.00 C300",
    "5.00 A100",
  ]);
});

test("E8: an exact code needs no dialog, and several matches open it", async () => {
  const clerk = await newInvoice();
  await clerk.type("acme⏎⏎⏎A100⏎⏎⏎⏎A10⏎");
  await clerk.dialog.waitFor();
  expect(await clerk.dialog.locator("tbody td:first-child").allTextContents()).toEqual(["A100", "A1001"]);
  await clerk.type("chain⏎");
  await clerk.dialog.waitFor({ state: "detached" });
  await clerk.idle();
  expect([await clerk.column("product"), await clerk.focused()]).toEqual([["A100", "A1001"], "lines.qty.1"]);
});

test("the search dialog pages, and Esc leaves the field as it was", async () => {
  const own = await newShop();
  for (let index = 10; index < 25; index++)
    await own.add("customer", { code: `Z${index}`, name: `Zed ${index}` });
  const clerk = await openPage(own, "/m/invoice/new");
  await clerk.type("zed{F2}{PageDown}");
  await clerk.sees("Zed 24");
  await clerk.type("{Escape}");
  await clerk.dialog.waitFor({ state: "detached" });
  expect([await clerk.focused(), await clerk.value("invoice.customer")]).toEqual(["invoice.customer", "zed"]);
  await clerk.field("invoice.customer").getByRole("button").click();
  await clerk.type("{PageDown}{ArrowUp}⏎");
  await clerk.field("invoice.customer").getByText("Zed 19").waitFor();
  expect(await clerk.focused()).toBe("invoice.date");
});

test("no match says so; an unchanged field sends nothing; clearing a lookup clears its fill", async () => {
  const clerk = await newInvoice();
  await clerk.type("nobody⏎⏎⏎b200⏎");
  await clerk.idle();
  expect(await clerk.problem("invoice.customer")).toBe("No match for “nobody”. Press F2 to search.");
  const requests = clerk.watchRequests();
  await clerk.type("{Shift+Enter}⏎{Shift+Enter}B200⏎1⏎");
  await clerk.idle();
  expect(requests).toEqual([]);
  await clerk.type("{Shift+Enter}{Shift+Enter}{Delete}⏎");
  await clerk.idle();
  expect([await clerk.value("lines.description", 0), await clerk.value("invoice.net")]).toEqual(["", "0.00"]);
});

test("refused text stays as it was typed, moves nothing, and can be mended", async () => {
  const clerk = await newInvoice();
  const before = await clerk.field("lines.qty", 0).boundingBox();
  await clerk.type("acme⏎31/2⏎⏎a100⏎⏎⏎120{Control+s}");
  await clerk.idle();
  expect([await clerk.focused(), await clerk.selection()]).toEqual(["invoice.date", "31/2"]);
  expect(await clerk.problem("lines.discount", 0)).toBe("Must be at most 100.00%.");
  expect(await clerk.field("lines.qty", 0).boundingBox()).toEqual(before);
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("28/2⏎⏎⏎⏎⏎12");
  expect((await shop.api("GET", await clerk.save())).body.net).toBe("3.52");
});

chromiumTest("E9: Enter that confirms an input method's text stays in the field", async () => {
  const clerk = await newInvoice();
  await clerk.type("⏎⏎");
  const devTools = await clerk.page.context().newCDPSession(clerk.page);
  await devTools.send("Input.imeSetComposition", { text: "luosi", selectionStart: 5, selectionEnd: 5 });
  await devTools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 13,
  });
  await devTools.send("Input.insertText", { text: "螺丝" });
  await devTools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  expect([await clerk.focused(), await clerk.value("invoice.reference")]).toEqual([
    "invoice.reference",
    "螺丝",
  ]);
});

test.each(["en-US", "de-DE", "th-TH"])(
  "E11: numbers follow the company, not a browser in %s",
  async (locale) => {
    const clerk = await newInvoice({ locale });
    await clerk.type("acme⏎⏎⏎a100⏎⏎7,5⏎⏎a100⏎⏎3.400,25⏎⏎a100⏎⏎3,400.25⏎");
    await clerk.idle();
    expect(await clerk.column("price")).toEqual(["7,5", "3.400,25", "3,400.25"]);
    expect(await clerk.page.locator("[aria-invalid=true]").count()).toBe(2);
    expect(await clerk.value("invoice.net")).toBe("3,400.25");
  },
);

test("E11, E13: the company's notation holds for an open page even when it changes", async () => {
  const own = await newShop();
  await own.configure({ separators: "1.234,56", era: "buddhist" });
  const clerk = await openPage(own, "/m/invoice/new");
  await own.configure({ separators: "1,234.56", era: "common", dateOrder: "MDY" });
  await clerk.type("acme⏎5/3/68⏎⏎a100⏎⏎1200");
  await clerk.input("lines.price", 0).dispatchEvent("keydown", { key: ".", code: "NumpadDecimal" });
  await clerk.type("5⏎");
  expect([await clerk.value("invoice.date"), await clerk.value("lines.price", 0)]).toEqual([
    "05/03/2568",
    "1.200,50",
  ]);
  expect((await own.api("GET", await clerk.save())).body).toMatchObject({
    date: "2025-03-05",
    net: "1200.50",
  });
});

test.each(["America/Los_Angeles", "Asia/Bangkok"])(
  "E12: a date survives three saves from %s",
  async (timezoneId) => {
    const clerk = await newInvoice({ timezoneId });
    await clerk.type("acme⏎01/03/2025⏎⏎a100⏎");
    for (const version of [1, 2, 3]) {
      expect((await shop.api("GET", await clerk.save())).body).toMatchObject({ version, date: "2025-03-01" });
      await clerk.page.reload();
    }
  },
);

test("totals of hundreds of millions are shown whole", async () => {
  const clerk = await newInvoice();
  await clerk.type("acme⏎⏎⏎c300⏎600000⏎");
  await clerk.idle();
  const totals = await clerk.page
    .locator(".totals input")
    .evaluateAll((inputs) => inputs.map((input) => input.scrollWidth <= input.clientWidth && input.value));
  expect(totals).toEqual(["750,000,000.00", "52,500,000.00", "802,500,000.00", "0.00", "802,500,000.00"]);
});
