import { expect, test } from "bun:test";
import { closePagesAfterEach } from "../support/browser.ts";
import { until } from "../support/clean-up.ts";
import { example } from "../support/gallery.ts";

closePagesAfterEach();

test("the tutorial's fragment follows its field", async () => {
  const clerk = await example("pair", "priceCheck.words");
  await clerk.type("buck⏎");
  await clerk.sees("Bucket: 50.00");
});

test("one request fills a form and a table, for active keys only and without instacalc", async () => {
  const clerk = await example("populate", "chooser.most");
  await clerk.page.locator("#offer [data-line]").nth(2).waitFor();
  const requests = clerk.watchRequests();
  await clerk.type("1⏎");
  await clerk.input("chooser.customer").focus();
  await clerk.type("bo⏎");
  await until(async () => (await clerk.value("card.name")) === "Bolt & <Nut>");
  expect(await clerk.column("name")).toEqual(["Anchor"]);
  expect(requests).toEqual(["/f/chooser/change", "/gallery/details?customer=BOLT&most=1"]);
});

test("a late reply for an old key is dropped", async () => {
  const clerk = await example("populate", "chooser.words");
  const first = await clerk.holdReplies(/words=cable/);
  await clerk.type("cable⏎");
  await first.waitForOne();
  await clerk.type("{Shift+Enter}bucket⏎");
  await until(async () => (await clerk.column("name")).join() === "Bucket");
  await first.open();
  await clerk.idle();
  expect(await clerk.column("name")).toEqual(["Bucket"]);
});

test("a submit waits for the fill, which leaves later typing; a failed fill blocks it", async () => {
  const clerk = await example("populate", "label.code");
  const replies = await clerk.holdReplies("**/gallery/label*");
  await clerk.type("b2⏎Pail{Control+s}");
  await replies.open();
  await clerk.sees("Label for B200: Pail, 50");
  await clerk.page.route("**/gallery/label*", (route) => route.fulfill({ status: 404, body: "" }));
  await clerk.type("{Shift+Enter}c3{Control+s}");
  await clerk.sees("could not be filled");
});

test("stages open in turn, hooks get their data, the server steers, and a chain stops at a refusal", async () => {
  const clerk = await example("submit", "trip.place");
  const { page } = clerk;
  await clerk.type("{Control+s}");
  await clerk.sees("Place: Required");
  await clerk.idle();
  expect(await page.locator("#trip-stage-2").evaluate((stage) => stage.inert)).toBe(true);
  await clerk.type("Nan⏎3{Control+s}");
  await until(async () => (await clerk.focused()) === "traveller.name");
  expect(await page.locator("#hook-log li").allTextContents()).toEqual([
    "load: welcome",
    "changed: 3 nights",
    "calculated: 3 nights",
    "submitted: off to Nan",
  ]);
  await page.click("#domestic");
  await page.locator("#traveller-passport input:disabled").waitFor();
  await page.click("#abroad");
  await clerk.sees("need a visa");
  expect(await clerk.focused()).toBe("traveller.passport");
  await page.click("#submit-both");
  await clerk.sees("Name: Required");
  await clerk.type("Kim");
  await page.click("#submit-both");
  await clerk.heading("Customers");
  await clerk.sees("Kim is booked");
});

test("the sequence runs by index, through a stand-in, a tab and a modal, into another form", async () => {
  const clerk = await example("sequence", "route.first");
  const visited = [];
  for (const keys of ["⏎", "⏎", "Kim⏎", "⏎", "⏎", "⏎", "{Shift+Enter}"]) {
    await clerk.type(keys);
    visited.push(`${await clerk.focused()}${(await clerk.dialog.count()) ? " in a modal" : ""}`);
  }
  expect(visited).toEqual([
    "route.second",
    "route.badge",
    "route.inFront",
    "route.behind",
    "route.inModal in a modal",
    "onward.last",
    "route.first",
  ]);
  await clerk.sees("Hello, my name is Kim");
  expect(await clerk.page.getAttribute("#route-back-tab", "aria-selected")).toBe("true");
  await clerk.page.evaluate(() => {
    window.told = [];
    document.addEventListener("daybook:editable", ({ detail }) => window.told.push(detail.editable));
  });
  await clerk.page.click("#route-disable");
  await clerk.page.click("#route-enable");
  expect(await clerk.page.evaluate(() => window.told)).toEqual([false, true]);
});

test("a form dialog takes parameters, nests, is vetoed on either side, and returns its value", async () => {
  const clerk = await example("dialogs");
  const { page } = clerk;
  await page.click("#open-form");
  await clerk.type("{Control+s}");
  await clerk.sees("Name: Required");
  expect([await clerk.value("guest.title"), await clerk.focused()]).toEqual(["Dr", "guest.name"]);
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await page.click("#guest-terms");
  await clerk.dialog.getByText("Come <early>.").or(page.locator("#terms[open]")).first().waitFor();
  await clerk.type("{Escape}");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("guest-terms");
  await clerk.input("guest.name").focus();
  await clerk.type("Nobody{Control+s}");
  await page.locator("#guest-dialog").getByText("Nobody cannot come.").waitFor();
  await page.evaluate(() =>
    document.addEventListener("daybook:dialog-closing", (event) => event.preventDefault(), { once: true }),
  );
  await clerk.type("{Control+a}Kim{Control+s}");
  expect(await page.isVisible("#guest-dialog")).toBe(true);
  await clerk.type("{Control+s}");
  await page.locator("#guest-dialog").waitFor({ state: "detached" });
  expect(await clerk.value("host.guest")).toBe("Kim");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("open-form");
});

test("ready-made dialogs open from a reply, and a table dialog returns its selection", async () => {
  const clerk = await example("dialogs");
  const answer = async () => JSON.parse(await clerk.page.textContent("#browser-answer"));
  for (const [kind, keys, result] of [
    ["inform", "⏎", "ok"],
    ["confirm", "⏎", "cancel"],
    ["yesNoCancel", "{Alt+n}", "no"],
    ["yesNoCancel", "{Alt+y}", "yes"],
    ["remove", "{ArrowRight}⏎", "ok"],
  ]) {
    await clerk.page.click(`#ask-${kind}`);
    await clerk.dialog.waitFor();
    await clerk.type(keys);
    expect([kind, (await answer()).result]).toEqual([kind, result]);
  }
  await clerk.page.click("#open-table");
  await clerk.type("{ArrowDown}{ArrowDown}{Control+s}");
  await until(async () => (await answer()).value);
  expect((await answer()).value.selected).toEqual([{ code: "BOLT", name: "Bolt & <Nut>" }]);
  await clerk.page.click("#open-route");
  await clerk.page.getByRole("dialog", { name: "Any route" }).getByText("2 customers").waitFor();
});

test("a dialog is dragged, resized and maximised", async () => {
  const { page } = await example("dialogs");
  await page.click("#open-html");
  const box = () => page.locator("#rules").boundingBox();
  const dragBy = async (x, y, across, down) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + across, y + down, { steps: 2 });
    await page.mouse.up();
  };
  const before = await box();
  await dragBy(before.x + 200, before.y + 15, -100, 50);
  const moved = await box();
  expect([moved.x, moved.y]).toEqual([before.x - 100, before.y + 50]);
  await dragBy(moved.x + moved.width - 6, moved.y + moved.height - 6, 40, 40);
  expect((await box()).width).toBeCloseTo(before.width + 40, -1);
  await page.locator("#rules").getByRole("button", { name: "Maximise" }).click();
  expect(await box()).toEqual({ x: 0, y: 0, width: 1440, height: 900 });
});

test("listeners find one another, set fields and lines, and keep their variables", async () => {
  const clerk = await example("listeners", "sundae.flavour");
  await clerk.type("{ArrowDown}⏎5⏎");
  await clerk.sees("Only 3 are left.");
  expect([await clerk.value("sundae.table"), await clerk.value("sundae.said")]).toEqual(["7", "5 of mango"]);
  expect((await clerk.column("topping")).filter(Boolean)).toEqual(["Sticky rice", "Sesame"]);
  await clerk.page.click("#sundae-bill");
  await clerk.sees("Table 7 changed its mind 2 times");
  expect(await clerk.value("sundae.table")).toBe("7");
});
