import { beforeAll, expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { until } from "../support/clean-up.ts";
import { example } from "../support/gallery.ts";
import { CLERK, newColleague, newShop, SALE } from "../support/site.ts";

closePagesAfterEach();

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

const tabsOf = (clerk) =>
  clerk.page
    .locator("#tabs [role=tab]")
    .evaluateAll((all) =>
      all.map((tab) => tab.firstChild.textContent + ("unsaved" in tab.dataset ? "*" : "")),
    );

test("two invoices are typed in two tabs, and a reply finds the one that is out of view", async () => {
  const clerk = await openPage(shop, "/m/invoice/new");
  const replies = await clerk.holdReplies();
  await clerk.type("acme⏎⏎first⏎b200⏎2{Control+k}new inv⏎bolt⏎⏎second⏎a100⏎");
  await until(async () => (await tabsOf(clerk)).join() === "New invoice*,New invoice*");
  await replies.open();
  expect((await shop.api("GET", await clerk.save())).body).toMatchObject({
    reference: "second",
    total: "4.00",
  });
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("{Alt+[}");
  expect([await clerk.focused(), await clerk.value("lines.description", 0)]).toEqual([
    "lines.qty.0",
    "Bucket",
  ]);
  expect((await shop.api("GET", await clerk.save())).body).toMatchObject({
    reference: "first",
    total: "107.00",
  });
});

test("tabs come back after a reload with their typing; Back and Forward go between them; closing asks", async () => {
  const clerk = await openPage(shop, "/m/customer/new");
  clerk.page.on("dialog", (dialog) => dialog.accept());
  const kept = clerk.page.waitForResponse("**/presence");
  await clerk.type("K9⏎Kim{Alt+1}");
  await clerk.heading("Invoices");
  await kept;
  await clerk.page.goBack();
  await clerk.heading("New customer");
  await clerk.page.goForward();
  await clerk.heading("Invoices");
  await clerk.page.reload();
  expect(await tabsOf(clerk)).toEqual(["New customer*", "Invoices"]);
  await clerk.type("{Alt+]}");
  await until(async () => (await clerk.value("customer.name")) === "Kim");
  await clerk.type("{Alt+q}");
  await clerk.sees("Leave without saving?");
  await clerk.type("{Alt+y}");
  await clerk.heading("Invoices");
  expect(await tabsOf(clerk)).toEqual(["Invoices"]);
});

test("a frame's events reach scripts and listeners, and a dialog can block just its frame", async () => {
  const clerk = await example("workspace", "visit.host");
  const told = (name) => until(async () => (await clerk.value("visit.told")) === name);
  await told("opened");
  await clerk.page.evaluate(() => {
    window.heard = [];
    for (const name of ["modified", "deactivated", "activated", "resized", "closing", "closed"])
      document.addEventListener(`daybook:frame-${name}`, () => window.heard.push(name));
  });
  await clerk.type("{Alt+j}cake⏎");
  await told("modified");
  expect(await clerk.page.locator("#visit-host").evaluate((field) => !!field.closest("[inert]"))).toBe(true);
  expect(await clerk.page.locator(".frame-veil").boundingBox()).toEqual(
    await clerk.page.locator(".frame").boundingBox(),
  );
  await clerk.type("{Alt+1}");
  await clerk.heading("Invoices");
  await clerk.type("{Alt+q}");
  await told("activated");
  await clerk.page.setViewportSize({ width: 1300, height: 800 });
  await told("resized");
  await clerk.type("{Escape}{Alt+q}");
  await clerk.sees("Finish the cake first.");
  expect(await clerk.page.locator(".frame-veil").count()).toBe(0);
  expect(new Set(await clerk.page.evaluate(() => window.heard)).size).toBe(6);
});

test("the message centre lists messages, shows their detail, and reveals their field in its modal", async () => {
  const clerk = await example("workspace");
  await clerk.page.click("#visit-submit");
  await clerk.sees("Gift: Required");
  await clerk.type("{Escape}");
  await clerk.page.click("#rain");
  expect(await clerk.page.getAttribute("#messages", "data-count")).toBe("2");
  await clerk.type("{F8}");
  await clerk.sees("Take an umbrella.");
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("{ArrowDown}⏎");
  expect(await clerk.focused()).toBe("visit.gift");
  await clerk.page.locator("#visit-extras[open] .highlighted").waitFor();
});

test("a namecard opens by key or by hovering, links on with parameters, and an admin chooses its template and fields", async () => {
  const own = await newShop();
  await own.add("customer", { code: "CARD", name: "Cardigan", taxId: "T-77", address: "9 Wool St" });
  const clerk = await openPage(own, "/m/invoice/new");
  const card = clerk.page.locator("#namecard:popover-open");
  await clerk.type("card⏎{Shift+Enter}");
  await clerk.idle();
  await clerk.type("{Alt+k}");
  await card.getByText("9 Wool St").waitFor();
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await own.add("namecard", { lookup: "invoice.customer", template: "gallerySigned", fields: ["taxId"] });
  await clerk.type("{ArrowLeft}⏎");
  await until(async () => (await tabsOf(clerk)).join() === "New invoice*,New invoice");
  expect(await clerk.value("invoice.customer")).toBe("CARD");
  await clerk.field("invoice.customer").hover();
  await card.getByText("No note").waitFor();
  expect(await card.innerText()).toMatch(/^(?![\s\S]*Wool)[\s\S]*T-77/);
});

test("the help sheet lists shortcuts, rebinds them and reports clashes; they work in other layouts", async () => {
  const clerk = await openPage(await newShop(), "/m/customer/new");
  await clerk.page.evaluate(() =>
    window.daybook.addShortcut({ code: "mine", keys: "Alt+L", description: "My script", action: () => {} }),
  );
  await clerk.type("{F1}");
  await clerk.sees("Clashes with “My script”");
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.dialog.getByRole("button", { name: "Save Ctrl+S" }).focus();
  await clerk.type("⏎{Alt+n}");
  await clerk.sees("Alt+N is “New” already");
  const kept = clerk.page.waitForResponse(
    (response) => response.url().endsWith("/keys") && response.request().method() === "POST",
  );
  await clerk.type("{Alt+z}");
  await kept;
  await clerk.page.reload();
  await clerk.page.locator("#tool-save").getByText("Alt+Z").waitFor();
  await clerk.type("TH⏎Thai");
  const press = (init) => clerk.page.locator(":focus").dispatchEvent("keydown", { altKey: true, ...init });
  await press({ key: "ผ", code: "KeyZ" });
  await clerk.heading("Customer TH");
  await press({ key: "Process", code: "KeyN", keyCode: 229 });
  await clerk.heading("New customer");
});

test("spotlight finds only what the user may see, and hides empty groups", async () => {
  const own = await newShop();
  await own.add("invoice", { ...SALE, reference: "needle" });
  const clerk = await openPage(await newColleague(own, CLERK), "/");
  await clerk.type("{Control+k}journal");
  await clerk.sees("No match");
  await clerk.type("{Control+a}needle");
  await clerk.dialog.getByText("Acme Ltd").waitFor();
  expect(await clerk.dialog.locator(".group-heading").allInnerTexts()).toEqual(["Records"]);
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("⏎");
  await clerk.heading(/^Invoice IV/);
});

test("the search pane shows another record in the same frame", async () => {
  const clerk = await openPage(shop, "/m/product/new");
  await clerk.type("{Alt+f}cab⏎");
  await clerk.heading("Product C300");
  expect(await tabsOf(clerk)).toEqual(["Product C300"]);
});

test("a user switches language in every tab without losing what is typed", async () => {
  const own = await newShop();
  const clerk = await openPage(own, "/m/invoice/new");
  await clerk.page.evaluate(() => {
    window.heard = [];
    for (const when of ["before", "after"])
      document.addEventListener(`daybook:${when}-language`, ({ detail }) =>
        window.heard.push(`${when} ${detail.language}`),
      );
  });
  await clerk.type(
    "acme⏎⏎⏎b200⏎3{Control+k}new cust⏎K1⏎Kim{Control+k}language{ArrowDown}{ArrowDown}⏎{ArrowDown}⏎",
  );
  await clerk.page.locator("html[lang=th] #menu").getByText("ลูกค้า", { exact: true }).waitFor();
  await clerk.idle();
  expect(await clerk.page.evaluate(() => window.heard)).toEqual(["before th", "after th"]);
  expect([await clerk.value("customer.name"), await clerk.focused()]).toEqual(["Kim", "customer.name"]);
  await clerk.type("{Alt+[}");
  await clerk.field("invoice.customer").getByText("ลูกค้า").waitFor();
  await clerk.type("⏎x⏎");
  expect(await clerk.problem("lines.price", 0)).toMatch(/[ก-ฮ]/);
  await clerk.type("{Shift+Enter}10");
  expect((await own.api("GET", await clerk.save())).body).toMatchObject({ customer: "ACME", net: "30.00" });
  const sent = JSON.parse(await clerk.page.getAttribute("meta[name=daybook-messages]", "content"));
  expect(Object.keys(sent).filter((key) => key.startsWith("do."))).toEqual([]);
});

test("an admin rewords labels in place, and adds a language", async () => {
  const own = await newShop();
  const clerk = await openPage(own, "/m/invoice/new");
  await clerk.type("acme⏎⏎{Alt+Shift+w}⏎Order number{Control+s}");
  await clerk.field("invoice.reference").getByText("Order number").waitFor();
  await clerk.idle();
  await clerk.type("{Alt+Shift+w}");
  await clerk.page.click("#tool-save");
  await clerk.type("Keep{Control+s}");
  await clerk.page.locator("#tool-save").getByText("Keep").waitFor();
  expect(await clerk.value("invoice.customer")).toBe("ACME");

  await own.add("language", { code: "de", name: "Deutsch" });
  await own.api("POST", "/wording", { language: "de", message: "Customer", text: "Kunde" });
  await own.fetch("/language", {
    method: "POST",
    headers: { "HX-Request": "true", "Content-Type": "application/json" },
    body: '{"language":"de"}',
  });
  expect(await (await own.fetch("/m/invoice/new")).text()).toMatch(
    /lang="de"[\s\S]*>Kunde<[\s\S]*>Order number</,
  );
  expect(await (await shop.fetch("/m/invoice/new")).text()).not.toContain("Order number");
});
