import { expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { example, galleryShop } from "../support/gallery.ts";

closePagesAfterEach();

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const column = (clerk, form, name) =>
  clerk.page
    .locator(`#${form} [data-locator^="lines.${name}."] input`)
    .evaluateAll((all) => all.map(({ value }) => value));

async function paste(clerk, text) {
  await clerk.page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await clerk.type("{Control+v}");
  await clerk.idle();
}

test("a table sorts by type, selects, is tracked, and copies out inert text", async () => {
  const clerk = await example("tables", undefined, CLIPBOARD);
  await clerk.page.locator("#shopping [data-column=each]").click();
  expect(await column(clerk, "shopping", "each")).toEqual(["9.50", "20.00", "100.00"]);
  await clerk.input("lines.each", 0).focus();
  await clerk.type("{Alt+Shift+s}{ArrowUp}");
  expect(await column(clerk, "shopping", "item")).toEqual(["Rice", "=Salt", "Tea"]);
  expect(await clerk.page.inputValue("#shopping-chosen input")).toBe("=Salt");
  await clerk.type("{Shift+ArrowUp}{Control+c}");
  expect(await clerk.page.evaluate(() => navigator.clipboard.readText())).toBe(
    "Rice\t10\t100.00\t1,000.00\n'=Salt\t1\t20.00\t20.00",
  );
  await clerk.page.click("#buy");
  await clerk.sees("Buying Rice and =Salt");
  await clerk.input("lines.each", 0).focus();
  await clerk.type("{Alt+x}");
  await clerk.idle();
  expect(await clerk.page.inputValue("#shopping-total input")).toBe("19.00");
});

test("further fields open in a dialog, and a refusal leads back into it", async () => {
  const clerk = await example("tables");
  await clerk.input("lines.count", 1).focus();
  await clerk.type("{Alt+e}t⏎far more than twenty letters{Control+s}");
  expect([await clerk.dialog.count(), await clerk.focused()]).toEqual([0, "lines.count.1"]);
  await clerk.type("{Control+s}");
  await clerk.dialog.getByText("at most 20").waitFor();
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("jasmine{Control+s}{Control+s}");
  await clerk.sees("Tea (), Rice (jasmine), =Salt ()");
});

test("a pop-up table edits in a dialog, and Cancel puts the line back", async () => {
  const clerk = await example("tables");
  await clerk.page.locator("#popup .grid-scroll").focus();
  await clerk.type(
    "{ArrowDown}{ArrowDown}⏎⏎3{Control+s}{ArrowUp}⏎Coffee⏎7⏎{Escape}{Alt+a}Oil⏎⏎5{Control+s}{Alt+a}{Escape}",
  );
  await clerk.idle();
  expect(await column(clerk, "popup", "item")).toEqual(["Tea", "Rice", "=Salt", "Oil"]);
  expect(await column(clerk, "popup", "cost")).toEqual(["19.00", "300.00", "20.00", "5.00"]);
  expect(await clerk.page.inputValue("#popup-total input")).toBe("344.00");
});

test("a pasted block fills and adds lines in one request, like typing", async () => {
  const shop = await galleryShop();
  const clerk = await openPage(shop, "/m/invoice/new", CLIPBOARD);
  await clerk.type("acme⏎⏎⏎");
  await clerk.idle();
  const requests = clerk.watchRequests();
  await paste(clerk, "b2\t2\r\nA100\t3\t1.5\t10%\r\nzz\t7,5\r\n");
  expect(requests).toHaveLength(1);
  expect(await clerk.column("amount")).toEqual(["100.00", "4.05", "0.00"]);
  expect(await clerk.page.locator("[aria-invalid=true]").count()).toBe(2);
  await paste(clerk, `${"x\t".repeat(9)}x`);
  await clerk.sees("That has 10 columns");

  await clerk.type("{ArrowDown}{ArrowDown}{Alt+x}{Alt+o}{Alt+a}{Control+v}");
  expect((await shop.api("GET", await clerk.save())).body).toMatchObject({
    net: "208.10",
    lines: [{}, {}, {}, { discount: "10.00" }],
  });
});

test("a user's column widths are kept, and a wide grid scrolls sideways", async () => {
  const clerk = await example("tables");
  const heading = clerk.page.locator("#shopping [data-column=each]");
  const { x, y, width } = await heading.boundingBox();
  const replies = await clerk.holdReplies();
  await clerk.page.mouse.move(x + width - 3, y + 8);
  await clerk.page.mouse.down();
  await clerk.page.mouse.move(x + width + 397, y + 8);
  await clerk.page.mouse.up();
  await clerk.input("lines.each", 0).focus();
  await clerk.type("{Alt+Shift+ArrowRight}");
  await replies.open();
  await clerk.idle();
  await clerk.page.reload();
  await clerk.page.waitForFunction(
    (wanted) => document.querySelector(".line > [data-field=each]").offsetWidth === wanted,
    width + 416,
  );
  expect(
    await clerk.page
      .locator("#shopping .grid-scroll")
      .evaluate((grid) => grid.scrollWidth > grid.clientWidth),
  ).toBe(true);
});

test("a multi-select lookup always opens its dialog, and adds a line per pick", async () => {
  const clerk = await example("lookups");
  await clerk.input("lines.product", 0).focus();
  await clerk.type("b200⏎{Shift+Enter}{Control+a}anchor{Shift+Enter}{ArrowDown}{Shift+Enter}");
  await clerk.dialog.locator("[data-tick]:checked").nth(1).waitFor();
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("⏎");
  await clerk.idle();
  expect(await clerk.column("name")).toEqual(["Bucket", "Anchor", "Anchor chain"]);
});

test("listeners narrow a lookup and alter its results, in the quick search and the dialog", async () => {
  const clerk = await example("lookups", "basket.cheapOnly");
  await clerk.type(" ⏎ ⏎c300⏎");
  await clerk.sees("No match for “c300”");
  await clerk.type("{Shift+Enter}{Delete}{F2}");
  await clerk.dialog.waitFor();
  expect(await clerk.dialog.locator("tbody td:last-child").allTextContents()).toEqual([
    "2.00",
    "4.50",
    "25.00",
  ]);
  await clerk.type("buck⏎");
  await clerk.idle();
  expect(await clerk.value("basket.worth")).toBe("25.00");
});

test("a slow quick search shows as busy, takes no keys, and closes on a single match", async () => {
  const clerk = await example("lookups", "basket.gift");
  const replies = await clerk.holdReplies();
  await clerk.type("b2⏎");
  await clerk.page.locator("dialog[aria-busy=true]").getByText("Searching for “b2”").waitFor();
  expect(await clerk.focused()).toBe("lines.product.0");
  await replies.open();
  await clerk.dialog.waitFor({ state: "detached" });
  expect(await clerk.value("basket.gift")).toBe("B200");
});
