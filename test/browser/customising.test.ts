import { expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { until } from "../support/clean-up.ts";
import { pagesIn } from "../support/pdf.ts";
import { CLERK, newColleague, newShop } from "../support/site.ts";

closePagesAfterEach();

const primaryOf = ({ page }) =>
  page.evaluate(() => getComputedStyle(document.body).getPropertyValue("--primary"));
const fieldsOf = ({ page }, id) =>
  page.locator(`#${id}--head [data-field]`).evaluateAll((all) => all.map(({ dataset }) => dataset.field));

test("an admin changes the theme, adds a field and moves it; a clerk enters, exports and prints it", async () => {
  const shop = await newShop();
  const admin = await openPage(shop, "/m/theme");
  await admin.page.locator("#token-primary").fill("#eeee00");
  await admin.sees("primary on surface has a contrast of 1.2");
  await admin.page.locator("#token-primary").fill("{sucess}");
  await admin.sees("The nearest is “success”");
  await admin.page.locator("[data-token=primary]").fill("#5b2a86");
  expect(await admin.page.locator("#token-primary").inputValue()).toBe("#5b2a86");
  await until(async () => (await primaryOf(admin)) === "#5b2a86");
  expect(await admin.accessibilityViolations()).toEqual([]);
  await admin.type("{Control+Shift+s}");
  await admin.sees("The theme is saved.");

  await admin.page.goto(`${shop.site.url}/m/invoice/customise`);
  await admin.type("{Alt+n}Loading dock{Control+s}");
  const handle = admin.page.locator("[data-tile=loadingDock] [data-handle]");
  await handle.dragTo(admin.page.locator("[data-tile=reference]"));
  await handle.focus();
  await admin.type("{ArrowLeft}{Shift+ArrowRight}");
  await admin.idle();
  expect((await fieldsOf(admin, "preview")).slice(0, 3)).toEqual(["customer", "loadingDock", "date"]);
  expect(await admin.accessibilityViolations()).toEqual([]);
  await admin.type("{Control+Shift+s}");
  await admin.sees("The change is saved.");

  const user = await newColleague(shop, [{ ...CLERK[0], export: true, print: true }, ...CLERK.slice(1)]);
  const clerk = await openPage(user, "/m/invoice/new");
  expect(await primaryOf(clerk)).toBe("#5b2a86");
  expect(await clerk.field("invoice.loadingDock").locator("..").getAttribute("class")).toContain("span-4");
  await clerk.type("acme⏎Dock 7⏎⏎⏎b200⏎");
  const path = await clerk.save();
  expect(await (await user.fetch("/m/invoice/export/csv")).text()).toMatch(/Loading dock[\s\S]*Dock 7/);
  expect((await pagesIn(await user.fetch(`/m${path}/print.pdf`)))[0].text).toMatch(/Loading dock\s+Dock 7/);
});

test("a clerk changes the sequence and the search pane for herself, and resets them", async () => {
  const shop = await newShop();
  const user = await newColleague(shop, CLERK);
  const clerk = await openPage(user, "/m/invoice/customise");
  await clerk.page.getByLabel("Place of Reference in the sequence").fill("1");
  await clerk.page.getByLabel("Payable").and(clerk.page.locator("[type=checkbox]")).check();
  await clerk.type("{Control+s}");
  await clerk.sees("The change is saved.");
  const startOf = async (who) => (await openPage(who, "/m/invoice/new")).focused();
  expect([await startOf(user), await startOf(shop)]).toEqual(["invoice.reference", "invoice.customer"]);
  expect(await (await user.fetch("/m/invoice/pane")).text()).toContain("<th>Payable</th>");
  await clerk.type("{Alt+r}");
  await until(
    async () => (await clerk.page.getByLabel("Place of Reference in the sequence").inputValue()) === "",
  );
  expect(await startOf(user)).toBe("invoice.customer");
});

test("a field is widened by dragging its corner", async () => {
  const admin = await openPage(await newShop(), "/m/invoice/customise");
  const tile = admin.page.locator("[data-tile=date]");
  const { width } = await tile.boundingBox();
  const { x, y } = await tile.locator("[data-corner]").boundingBox();
  await admin.page.mouse.move(x + 4, y + 4);
  await admin.page.mouse.down();
  await admin.page.mouse.move(x + 4 + width, y + 4);
  await admin.page.mouse.up();
  await admin.page.locator("#preview--head .span-4 > [data-field=date]").waitFor();
});

test("an admin sets a field's attributes, and removes an added one", async () => {
  const admin = await openPage(await newShop(), "/m/customer/customise");
  await admin.page.locator("#settings-taxId").click();
  await admin.type("VAT number{Control+s}");
  await admin.page.locator("#layout-preview").getByText("VAT number").waitFor();
  await admin.type("{Alt+n}Region{Control+s}");
  await admin.page.locator("#settings-region").click();
  await admin.page.locator("#field-remove").click();
  await admin.sees("Its data is kept");
  await admin.type("{Alt+y}");
  await admin.page.locator("[data-tile=region]").waitFor({ state: "detached" });
  expect(await fieldsOf(admin, "preview")).not.toContain("region");
});

test.each(["light", "dark", "contrast", "paper", "forest"])(
  "an invoice in the theme %s passes the contrast check",
  async (name) => {
    const clerk = await openPage(await newShop(), `/m/theme?from=${name}`);
    await clerk.type("{Control+s}");
    await clerk.sees("The theme is saved.");
    await clerk.page.goto(new URL("/m/invoice/new", clerk.page.url()).href);
    expect(await clerk.accessibilityViolations()).toEqual([]);
  },
);
