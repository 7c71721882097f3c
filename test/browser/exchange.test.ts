import { expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { stored, workbookOf } from "../support/exchange.ts";
import { newShop, SALE, withWorker } from "../support/site.ts";

closePagesAfterEach();

async function workingShop() {
  const shop = await newShop();
  await withWorker(shop.site);
  return shop;
}

test("a file is uploaded, mapped, previewed and imported", async () => {
  const shop = await workingShop();
  const clerk = await openPage(shop, "/m/customer");
  await clerk.type("{Alt+i}");
  await clerk.heading("Import customers");
  await clerk.chooseFile(() => clerk.type("⏎"), {
    name: "a.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("Code;Firm\nN1;North\nACME;Again"),
  });
  await clerk.sees("These columns are needed: name");
  await clerk.page.getByLabel("B: Firm").selectOption("name");
  await clerk.page.getByLabel("If some are refused").selectOption("1");
  await clerk.type("{Alt+r}");
  await clerk.sees("To add: 1. To update: 0. Refused: 1.");
  expect(await clerk.accessibilityViolations()).toEqual([]);
  expect(await stored(shop, "customer", "code")).toEqual(["ACME", "BOLT"]);
  await clerk.type("{Control+s}");
  await clerk.sees("Added: 1. Updated: 0. Refused: 1.");
  expect(await stored(shop, "customer", "name")).toContain("North");
});

test("another sheet of a workbook can be chosen", async () => {
  const shop = await workingShop();
  const buffer = await workbookOf(
    [
      ["code", "name"],
      ["N1", "North"],
    ],
    (_, book) =>
      book.addWorksheet("South").addRows([
        ["name", "code"],
        ["South", "S1"],
        ["Far", "S2"],
      ]),
  );
  const clerk = await openPage(shop, "/m/customer/import");
  await clerk.chooseFile(() => clerk.type("⏎"), { name: "a.xlsx", buffer });
  await clerk.sees("To add: 1.");
  await clerk.page.getByLabel("Sheet").selectOption("South");
  await clerk.type("{Alt+r}");
  await clerk.sees("To add: 2.");
  await clerk.type("{Control+s}");
  await clerk.sees("Added: 2.");
  expect(await stored(shop, "customer", "code")).toEqual(["ACME", "BOLT", "S1", "S2"]);
});

test("a mass delete asks with the count, and lists what it skips", async () => {
  const shop = await workingShop();
  await shop.add("invoice", { ...SALE, lines: [{ product: "A100" }] });
  const clerk = await openPage(shop, "/m/product?q=anchor");
  await clerk.type("{Alt+Delete}");
  await clerk.sees("Products: delete 2?");
  await clerk.type("{Alt+y}");
  await clerk.sees("Deleted: 1. Skipped: 1.");
  await clerk.sees("A100: ");
  expect(await stored(shop, "product", "code")).toEqual(["A100", "B200", "C300"]);
});

test("ticked rows are exported", async () => {
  const clerk = await openPage(await newShop(), "/m/product");
  await clerk.page.getByRole("row", { name: "Bucket" }).getByRole("checkbox").check();
  await clerk.type("{Alt+e}");
  const download = clerk.page.waitForEvent("download");
  await clerk.page.getByRole("button", { name: "As shown, with totals (csv)" }).click();
  const lines = (await Bun.file(await (await download).path()).text()).trim().split("\n");
  expect(lines.slice(1)).toEqual([expect.stringContaining("Bucket")]);
});
