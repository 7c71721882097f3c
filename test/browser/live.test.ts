import { beforeAll, expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { until } from "../support/clean-up.ts";
import { example } from "../support/gallery.ts";
import { booksSite, CLERK, newColleague, newShop, SALE, signedInAt, withWorker } from "../support/site.ts";

closePagesAfterEach();
beforeAll(async () => withWorker(await booksSite()));

const connected = (clerk) => clerk.page.locator("html[data-connected]").waitFor();

test("an open list and a lock banner follow what others do", async () => {
  const shop = await newShop();
  const clerk = await openPage(shop, "/m/invoice");
  await connected(clerk);
  const { id } = await shop.add("invoice", { ...SALE, reference: "just now" });
  await clerk.sees("just now");
  const other = await openPage(await newColleague(shop, CLERK), `/m/invoice/${id}`);
  await clerk.type("⏎");
  await clerk.sees("is editing this");
  await other.type("{Alt+l}");
  await clerk.page.locator("#invoice-reference:not([data-readonly])").waitFor();
});

test("a push reaches a script; an alert pops up, is counted and listed, and has a detail and actions", async () => {
  const clerk = await example("workspace");
  await connected(clerk);
  await clerk.page.click("#shout");
  await clerk.sees("Hello, admins.");
  await clerk.page.click("#greet");
  await clerk.page.locator("#pop-ups").getByText("Greetings from admin").waitFor();
  await clerk.page.locator("#alerts[data-count='1']").waitFor();
  await clerk.type("{F9}⏎");
  await clerk.sees("stored until it is read");
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.dialog.getByRole("button", { name: "See customers" }).click();
  await clerk.heading("Customers");
  await clerk.page.locator("#alerts[data-count='']").waitFor();
});

test("a job shows its progress, survives a reload, and downloads its file", async () => {
  const clerk = await openPage(await newShop(), "/gallery?only=workspace");
  const order = (name) =>
    clerk.page.evaluate((name) => window.daybook.run([{ call: `/services/worker/${name}` }]), name);
  await order("stop");
  await until(async () =>
    (
      await (await clerk.page.request.get(`${new URL(clerk.page.url()).origin}/home/service`)).text()
    ).includes("Stopped"),
  );
  await clerk.page.click("#count-up");
  await clerk.sees("Waiting for its turn");
  await clerk.page.reload();
  await clerk.page.click("#job-tray a");
  await clerk.heading("Counting");
  await clerk.page.evaluate(() => {
    window.percents = [];
    document.addEventListener("daybook:progress", ({ detail }) => window.percents.push(detail.percent));
  });
  expect(await clerk.accessibilityViolations()).toEqual([]);
  const download = clerk.page.waitForEvent("download");
  await order("start");
  expect(await Bun.file(await (await download).path()).text()).toBe("Counted to 30");
  await clerk.page.locator("#pop-ups").getByText("Counting is done.").waitFor();
  expect(
    await clerk.page.evaluate(() => window.percents.some((percent) => percent > 20 && percent < 100)),
  ).toBe(true);
});

test("the reports are asked for by keyboard, and add up", async () => {
  const shop = await newShop();
  const post = async (name, values) =>
    (await shop.api("POST", `/${name}/${(await shop.add(name, values)).id}/post`)).body;
  const sold = await post("invoice", { ...SALE, date: "2025-03-05" });
  await post("creditNote", { invoice: sold.number, date: "2025-04-01", lines: [{ product: "B200" }] });
  await shop.api(
    "POST",
    `/invoice/${(await shop.add("invoice", { ...SALE, date: "2025-03-06" })).id}/cancel`,
  );
  const lines = [
    { account: "6300", debit: "10" },
    { account: "1010", credit: "10" },
  ];
  await post("journal", {
    date: "2024-12-31",
    description: "Fee",
    lines,
    payee: "Lotus",
    taxDate: "2025-03-07",
    rate2: 3,
    amount2: 1000,
  });

  const clerk = await openPage(shop, "/");
  async function rowsOf(name) {
    await clerk.type(`{Control+k}${name}⏎1/1/25⏎31/12/25{Control+s}`);
    await clerk.page.locator(".screen tfoot").waitFor();
    const rows = await clerk.page.locator(".screen :is(tbody, tfoot) tr").allInnerTexts();
    const download = clerk.page.waitForEvent("download");
    await clerk.type("{Alt+Shift+e}");
    // The file has headings where the screen has totals.
    expect((await Bun.file(await (await download).path()).text()).trim().split("\n")).toHaveLength(
      rows.length,
    );
    await clerk.type("{Alt+q}");
    return rows.map((row) => row.replace(/\s+/g, " ").trim());
  }
  expect(await rowsOf("sales by cus")).toEqual([
    "ACME Acme Ltd 1 50.00 3.50 53.50",
    "Total 50.00 3.50 53.50",
  ]);
  expect((await rowsOf("sales by mon")).slice(0, 2)).toEqual([
    "03/2025 1 100.00 7.00 107.00",
    "04/2025 0 -50.00 -3.50 -53.50",
  ]);
  expect((await rowsOf("vat rep")).slice(1)).toEqual([
    "06/03/2025 TX-HQ-2503-0002 Cancelled 0.00 0.00 0.00",
    "01/04/2025 CN-HQ-2504-0001 Acme Ltd -50.00 -3.50 -53.50",
    "Total 50.00 3.50 53.50",
  ]);
  expect((await rowsOf("withholding"))[0]).toBe("07/03/2025 JV-HQ-2412-0001 Lotus 3.00% 1,000.00 30.00");
  expect(await rowsOf("trial")).toEqual(
    expect.arrayContaining([
      "1010 Cash -10.00 0.00 0.00 -10.00",
      "1200 Accounts receivable 0.00 107.00 53.50 53.50",
      "Total 0.00 160.50 160.50 0.00",
    ]),
  );
});

test("a user adds, sets, moves, resizes and removes widgets", async () => {
  const shop = await newShop();
  await shop.api("POST", "/invoice", { ...SALE, state: "draft" });
  await shop.add("invoice", SALE);
  const clerk = await openPage(shop, "/");
  const { page } = clerk;
  await page.locator("#tile-drafts").getByText("Draft", { exact: true }).waitFor();
  await page.locator("#tile-topCustomers").getByText("100.00").waitFor();
  await page.locator("#tile-salesByMonth .chart-bar").waitFor();
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("{Alt+a}");
  await clerk.dialog.getByRole("button", { name: /^Link/ }).click();
  await page.getByRole("button", { name: "Settings of “Link”" }).click();
  await clerk.type("Bank⏎javascript:alert(1){Control+s}");
  await clerk.sees("Start with /");
  await clerk.idle();
  await clerk.type("/m/account{Control+s}");
  await page.locator("#tile-1").getByRole("link", { name: "Bank" }).waitFor();
  await page.locator("#tile-1 [data-handle]").focus();
  await clerk.type("{ArrowLeft}{Shift+ArrowRight}{Shift+ArrowDown}");
  await page.locator("#tile-topCustomers [data-handle]").dragTo(page.locator("#tile-salesByMonth"));
  const tiles = async () => (await signedInAt(shop.site, shop.code)).context.user.preferences.home;
  await until(async () => (await tiles())[0].id === "topCustomers");
  expect((await tiles()).at(-2)).toMatchObject({ widget: "link", width: 4, height: 2 });
  await page.getByRole("button", { name: "Remove “Link”" }).click();
  await page.locator("#tile-1").waitFor({ state: "detached" });
});

test("the wizard sets up a new company", async () => {
  const shop = await newShop();
  const clerk = await openPage(shop, "/wizards/company");
  const code = `W${shop.code}`;
  await clerk.type("{Control+s}{Control+s}");
  await clerk.sees("Code: Required");
  await clerk.idle();
  await clerk.type(`${code}⏎Wizard Works{Control+s}`);
  await clerk.page.locator("#company-selector").getByText(code).waitFor();
  expect(await clerk.accessibilityViolations()).toEqual([]);
  for (const [keys, next] of [
    ["⏎T-1", "This is the first"],
    ["Main", "first customer"],
    ["", "that you sell"],
    ["", "needs a product"],
  ]) {
    await clerk.type(`${keys}{Control+s}`);
    await clerk.sees(next);
  }
  await clerk.type("⏎P1⏎Pen{Control+s}");
  await clerk.sees("is ready");
  const made = await signedInAt(shop.site, code);
  expect((await made.api("GET", "/settings")).body.items).toMatchObject([
    { name: "Wizard Works", taxId: "T-1" },
  ]);
  expect((await made.api("GET", "/product")).body.items).toMatchObject([{ code: "P1" }]);
});
