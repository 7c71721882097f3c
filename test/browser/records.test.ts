import { expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { newCompany, newShop } from "../support/site.ts";

closePagesAfterEach();

test("records are stepped through, with a notice at either end, and jumped to by prefix", async () => {
  const clerk = await openPage(await newShop(), "/m/product/new");
  await clerk.type("{Alt+Home}{Alt+PageDown}");
  await clerk.sees("2 of 4");
  await clerk.type("{Alt+End}{Alt+PageDown}");
  await clerk.sees("This is the last record.");
  await clerk.type("{Alt+g}b⏎");
  await clerk.heading("Product B200");
  await clerk.type("{Alt+PageUp}{Alt+PageUp}{Alt+PageUp}");
  await clerk.sees("This is the first record.");
  await clerk.type("{Alt+g}zz⏎");
  await clerk.sees("Nothing starts with “zz”.");
  await clerk.page.goBack();
  await clerk.heading("Product A1001");
  expect(await clerk.value("product.name")).toBe("Anchor chain");
});

test("a code is editable only until it is saved, and Delete asks first", async () => {
  const company = await newCompany();
  const clerk = await openPage(company, "/m/customer");
  await clerk.sees("Nothing here yet");
  await clerk.type("{Alt+n}K1⏎Kim⏎⏎1 High St{Alt+Enter}Leeds{Control+s}");
  await clerk.heading("Customer K1");
  expect(await clerk.input("customer.code").isEditable()).toBe(false);
  await clerk.type("{Alt+Delete}");
  expect(await clerk.dialog.innerText()).toMatch(/K1[\s\S]*Delete this customer\?/);
  await clerk.type("⏎");
  expect((await company.api("GET", "/customer")).body.items).toMatchObject([{ address: "1 High St\nLeeds" }]);
  await clerk.type("{Alt+Delete}{Alt+y}");
  await clerk.sees("Customer K1 deleted.");
  await clerk.heading("Customers");
  expect((await company.api("GET", "/customer")).body.items).toEqual([]);
});

test("a stale save is refused with the typing kept, and leaving asks first", async () => {
  const company = await newCompany();
  const { id } = await company.add("customer", { code: "K", name: "Kim" });
  const clerk = await openPage(company, `/m/customer/${id}`);
  await company.api("PUT", `/customer/${id}`, { version: 1, name: "Theirs" });
  await clerk.type("Mine{Control+s}");
  await clerk.sees("Someone else saved first");
  await clerk.type("{Escape}{Alt+l}");
  await clerk.sees("Leave without saving?");
  await clerk.type("{Escape}");
  expect(await clerk.value("customer.name")).toBe("Mine");
  expect((await company.api("GET", `/customer/${id}`)).body.name).toBe("Theirs");
});

test("a list sorts, and pages forwards and back", async () => {
  const company = await newCompany();
  for (let index = 10; index < 70; index++)
    await company.add("product", { code: `P${index}`, name: "Part", price: 100 - index });
  const clerk = await openPage(company, "/m/product");
  const startsWith = (code) => clerk.page.locator("tbody tr:first-child").getByText(code).waitFor();
  await clerk.type("{PageDown}{PageDown}");
  await startsWith("P60");
  await clerk.type("{PageUp}");
  await startsWith("P35");
  await clerk.page.getByRole("button", { name: "Price" }).click();
  await startsWith("P69");
  await clerk.page.reload();
  await clerk.type("{ArrowDown}⏎");
  await clerk.heading("Product P68");
  expect(await clerk.value("product.price")).toBe("32.00");
});

test.each(["light", "dark"])("screens are accessible in %s, and twenty lines fit", async (colorScheme) => {
  const shop = await newShop();
  const { id } = await shop.add("invoice", { customer: "ACME", lines: Array(20).fill({ product: "B200" }) });
  const clerk = await openPage(shop, "/login", { colorScheme });
  for (const path of ["/login", "/", "/m/settings", "/m/invoice", `/m/invoice/${id}`]) {
    await clerk.page.goto(shop.site.url + path);
    expect([path, await clerk.accessibilityViolations()]).toEqual([path, []]);
  }
  const overflows = (element) => element.scrollHeight > element.clientHeight;
  expect(await clerk.page.locator(".grid-scroll").evaluate(overflows)).toBe(false);
  expect(await clerk.page.locator(".screen-content").evaluate(overflows)).toBe(false);
  await clerk.type("{F2}");
  await clerk.dialog.waitFor();
  expect(await clerk.accessibilityViolations()).toEqual([]);
});
