import { beforeAll, expect, test } from "bun:test";
import { chromiumTest, closePagesAfterEach, openPage } from "../support/browser.ts";
import { until } from "../support/clean-up.ts";
import { newShop, PASSWORD } from "../support/site.ts";

closePagesAfterEach();

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

async function atFirstLine(options) {
  const clerk = await openPage(shop, "/m/invoice/new", options);
  await clerk.type("acme⏎⏎⏎");
  await clerk.idle();
  return clerk;
}

const stored = async (path) => (await shop.api("GET", await path)).body;
const withReference = async (reference) => (await shop.api("GET", `/invoice?q=${reference}`)).body.items;

test("E1: a late fill leaves what was typed since", async () => {
  const clerk = await atFirstLine();
  await clerk.delayReplies(() => 800);
  await clerk.type("a100⏎3⏎12.50⏎10⏎");
  await clerk.idle();
  const shown = await Promise.all(
    ["product", "qty", "price", "discount", "amount"].map((name) => clerk.value(`lines.${name}`, 0)),
  );
  expect(shown).toEqual(["A100", "3.00", "12.50", "10.00%", "33.75"]);
});

test("E2: an edit during an open request wins", async () => {
  const clerk = await atFirstLine();
  await clerk.type("a100⏎2⏎");
  await clerk.idle();
  const replies = await clerk.holdReplies();
  await clerk.type("{Shift+Enter}1⏎");
  await replies.waitForOne();
  await clerk.type("{Shift+Enter}15⏎");
  await replies.open();
  await clerk.idle();
  expect(await clerk.column("amount")).toEqual(["60.00"]);
});

test("E3: Ctrl+S takes the field that is being typed", async () => {
  const clerk = await atFirstLine();
  await clerk.type("b200⏎2⏎{Shift+Enter}7");
  expect(await stored(clerk.save())).toMatchObject({ net: "350.00", vat: "24.50", total: "374.50" });
});

test("E4: three lines before any reply", async () => {
  const clerk = await atFirstLine();
  const replies = await clerk.holdReplies();
  await clerk.type("a100⏎2⏎5⏎⏎a100⏎1⏎7.25⏎⏎a100⏎4⏎.5⏎⏎{Control+s}");
  await replies.open();
  expect(await stored(clerk.saved())).toMatchObject({ net: "19.25", lines: [{}, {}, {}] });
});

test("E5: removing a line whose calculation is pending touches no other", async () => {
  const clerk = await atFirstLine();
  await clerk.type("a100⏎⏎10⏎⏎a100⏎⏎2⏎⏎a100⏎⏎30{ArrowUp}");
  await clerk.idle();
  const replies = await clerk.holdReplies();
  await clerk.type("20⏎{Alt+x}");
  expect(await clerk.column("price")).toEqual(["10.00", "30.00"]);
  await replies.open();
  await clerk.idle();
  expect(await clerk.column("amount")).toEqual(["10.00", "30.00"]);
  expect(await clerk.value("invoice.net")).toBe("40.00");
});

test("E6: a reply does not move the caret", async () => {
  const clerk = await atFirstLine();
  const replies = await clerk.holdReplies();
  await clerk.type("a100⏎⏎1250{ArrowLeft}{ArrowLeft}");
  await replies.open();
  await clerk.idle();
  await clerk.type("9");
  expect(await clerk.value("lines.price", 0)).toBe("12950");
});

test("E7: a focused but untouched field takes the fill and stays selected", async () => {
  const clerk = await atFirstLine();
  const replies = await clerk.holdReplies();
  await clerk.type("c3⏎⏎");
  await replies.open();
  await clerk.idle();
  expect([await clerk.focused(), await clerk.selection()]).toEqual(["lines.price.0", "1,250.00"]);
});

test("typing the text that a field already shows still beats a late fill", async () => {
  const clerk = await atFirstLine();
  const replies = await clerk.holdReplies();
  await clerk.type("c3⏎⏎0⏎{Control+s}");
  await replies.open();
  expect((await stored(clerk.saved())).lines).toMatchObject([{ product: "C300", price: "0.00" }]);
});

test("a lookup that fails after the user typed on is flagged, and Save leads back to it", async () => {
  const clerk = await atFirstLine();
  const replies = await clerk.holdReplies();
  await clerk.type("a10⏎3⏎⏎⏎b2⏎5");
  await replies.open();
  await clerk.sees("Line 1, Product: Several match “a10”");
  expect([await clerk.dialog.count(), await clerk.focused()]).toEqual([0, "lines.qty.1"]);
  await clerk.type("{Control+s}");
  await clerk.idle();
  expect(await clerk.focused()).toBe("lines.product.0");
  await clerk.type("⏎");
  await clerk.dialog.waitFor();
  await clerk.type("{ArrowDown}⏎");
  expect((await stored(clerk.save())).lines).toMatchObject([
    { product: "A1001", qty: "3.00", price: "9.00" },
    { product: "B200", qty: "5.00" },
  ]);
});

test("keys typed during a save go into the next, and a double press saves once", async () => {
  const clerk = await atFirstLine();
  const replies = await clerk.holdReplies();
  await clerk.type("a100⏎{Control+s}{Control+s}9⏎⏎⏎b200⏎");
  await replies.open();
  const path = await clerk.saved();
  expect(await stored(path)).toMatchObject({ version: 1, lines: [{ qty: "1.00" }] });
  await clerk.sees("Unsaved");
  expect(await stored(clerk.save())).toMatchObject({ version: 2, net: "86.00" });
});

test("a whole second invoice can be typed while the first is still being saved", async () => {
  const clerk = await openPage(shop, "/m/invoice/new");
  const replies = await clerk.holdReplies();
  await clerk.type("acme⏎⏎pair1⏎a100⏎{Control+s}{Alt+n}bolt⏎⏎pair2⏎{F2}buck⏎3{Control+s}");
  await replies.open();
  await until(async () => (await withReference("pair")).length === 2);
  expect(await withReference("pair")).toMatchObject([
    { customer: "BOLT", net: "150.00" },
    { customer: "ACME", net: "4.00" },
  ]);
});

chromiumTest("a lost request and a lost reply are reported and retried, and make one invoice", async () => {
  const clerk = await openPage(shop, "/m/invoice/new");
  await clerk.page.context().setOffline(true);
  await clerk.type("acme⏎⏎retried⏎b200⏎2⏎{Control+s}");
  await clerk.sees("The server is not answering");
  const loseReply = async (route) => {
    await route.fetch();
    await route.abort();
  };
  await clerk.page.route("**/action/submit", loseReply, { times: 1 });
  await clerk.page.context().setOffline(false);
  await clerk.saved();
  expect(await withReference("retried")).toMatchObject([{ net: "100.00" }]);
  expect(await clerk.page.locator("#connection").isVisible()).toBe(false);
});

test("while the server fails on an edit, nothing is saved without it", async () => {
  const clerk = await openPage(shop, "/m/invoice/new");
  await clerk.type("acme⏎⏎faulty⏎");
  await clerk.idle();
  await clerk.page.route("**/change", (route) => route.fulfill({ status: 400, body: "" }));
  await clerk.type("b200⏎{Control+s}");
  await clerk.sees("could not work that out");
  await clerk.idle();
  expect(await withReference("faulty")).toEqual([]);
  await clerk.page.unrouteAll();
  expect(await stored(clerk.save())).toMatchObject({ net: "50.00" });
});

test("an edit that meets the rate limit is sent again", async () => {
  const clerk = await openPage(shop, "/m/invoice/new");
  await clerk.page.route("**/change", (route) => route.fulfill({ status: 429, body: "" }), { times: 2 });
  await clerk.type("acme⏎⏎⏎b200⏎");
  expect(await stored(clerk.save())).toMatchObject({ customer: "ACME", net: "50.00" });
});

test("a page that a proxy redirects a save to is not taken for its answer", async () => {
  const clerk = await openPage(shop, "/m/invoice/new");
  const elsewhere = { status: 303, headers: { Location: "/healthz" } };
  await clerk.page.route("**/action/submit", (route) => route.fulfill(elsewhere), { times: 1 });
  await clerk.type("acme⏎⏎detour⏎b200⏎{Control+s}");
  await clerk.idle();
  expect(await withReference("detour")).toMatchObject([{ net: "50.00" }]);
});

test("E10: an ended sign-in is renewed over the page", async () => {
  const own = await newShop();
  const clerk = await openPage(own, "/m/invoice/new");
  await clerk.type(`acme⏎⏎⏎${"a100⏎⏎⏎⏎".repeat(10)}`);
  await clerk.idle();
  await own.site.db
    .updateTable("daybook_session")
    .set({ expires_at: new Date(0) })
    .where((where) => where.and({ company_id: own.context.company.id, kind: "browser" }))
    .execute();
  await clerk.type("a100⏎⏎⏎⏎");
  await clerk.sees("Your sign-in has ended");
  await clerk.type("a100⏎{Control+s}");
  await clerk.dialog.waitFor();
  await clerk.type("wrong⏎");
  await clerk.sees("password is wrong");
  await clerk.type(`${PASSWORD}⏎`);
  await clerk.saved();
  expect((await own.api("GET", "/invoice")).body.items).toMatchObject([{ net: "48.00" }]);
});

test("E14: a change in 500 lines gets a reply no larger than in two", async () => {
  const sizes = [];
  for (const count of [2, 500]) {
    const lines = Array.from({ length: count }, () => ({ product: "A100", qty: 2, price: "1.25" }));
    const { id } = await shop.add("invoice", { customer: "ACME", lines });
    const clerk = await openPage(shop, `/m/invoice/${id}`);
    await clerk.input("lines.qty", count / 2 - 1).click();
    const reply = clerk.page.waitForResponse("**/change");
    await clerk.type("3");
    const saved = await stored(clerk.save());
    sizes.push((await (await reply).text()).length);
    expect([saved.lines.length, saved.net]).toEqual([count, count === 2 ? "6.25" : "1251.25"]);
  }
  expect(sizes[1] - sizes[0]).toBeLessThan(30);
});
