import { beforeAll, expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { until } from "../support/clean-up.ts";
import { CLERK, codeOf, newColleague, newShop, SALE } from "../support/site.ts";

closePagesAfterEach();

let shop: object;
beforeAll(async () => {
  shop = await newShop();
});

const shown = async (clerk, company = shop) =>
  (await company.api("GET", new URL(clerk.page.url()).pathname.slice(2))).body;

test("a new document stays with its author; others read it until the page closes", async () => {
  const kim = await newColleague(shop, CLERK);
  const author = await openPage(kim, "/m/invoice/new");
  await author.type("acme⏎⏎⏎a100⏎");
  const path = await author.save();
  const reader = await openPage(shop, `/m${path}`);
  await reader.sees(`${kim.name} is editing this`);
  expect(await reader.input("invoice.reference").isEditable()).toBe(false);
  expect(codeOf(await shop.api("PUT", path, { version: 1 }))).toBe("423 lease.held");
  await author.page.goto("about:blank");
  await until(async () => (await shop.api("PUT", path, { version: 1 })).status === 200);
});

test("an open page renews its lease, and an admin can take it over", async () => {
  const kim = await newColleague(shop, CLERK);
  const { id } = await shop.add("invoice", SALE);
  const author = await openPage(kim, "/");
  await author.page.clock.install();
  await author.page.goto(`${shop.site.url}/m/invoice/${id}`);
  const lease = (query) =>
    query.where("company_id", "=", shop.context.company.id).where("record_id", "=", id);
  await lease(shop.site.db.updateTable("daybook_lease").set({ expires_at: new Date(0) })).execute();
  await author.page.clock.fastForward(26_000);
  await until(
    async () =>
      (await lease(shop.site.db.selectFrom("daybook_lease").select("expires_at")).executeTakeFirst())
        .expires_at > new Date(),
  );

  const admin = await openPage(shop, `/m/invoice/${id}`);
  await admin.type("{Alt+Shift+o}");
  await admin.page.locator("#invoice-reference:not([data-readonly])").waitFor();
  await author.page.clock.fastForward(26_000);
  await author.sees("admin is editing this now");
});

test("D5: after a lease runs out another can edit, and the old form is refused with its input kept", async () => {
  const [a, b] = [await newColleague(shop, CLERK), await newColleague(shop, CLERK)];
  const { id } = await shop.add("invoice", SALE);
  const first = await openPage(a, `/m/invoice/${id}`);
  await first.type("⏎⏎from A");
  await shop.site.db
    .updateTable("daybook_lease")
    .set({ expires_at: new Date(0) })
    .where("user_name", "=", a.name)
    .execute();
  const second = await openPage(b, `/m/invoice/${id}`);
  await second.type("⏎⏎from B");
  await second.save();
  await first.type("{Control+s}");
  await first.sees(`${b.name} is editing this.`);
  expect([await first.value("invoice.reference"), (await shown(first)).reference]).toEqual([
    "from A",
    "from B",
  ]);
});

test("D4: a conflict shows both versions, and keeps the typing", async () => {
  const { id } = await shop.add("invoice", SALE);
  const clerk = await openPage(shop, `/m/invoice/${id}`);
  await shop.api("PUT", `/invoice/${id}`, { version: 1, reference: "theirs" });
  await clerk.type("⏎⏎mine{Control+s}");
  await clerk.dialog.waitFor();
  expect(await clerk.dialog.locator("tbody tr").allInnerTexts()).toEqual(["Reference\ttheirs\tmine"]);
  expect(await clerk.accessibilityViolations()).toEqual([]);
  await clerk.type("{Alt+y}");
  await clerk.sees("saved.");
  await clerk.type("{Control+a}twice");
  expect((await shop.api("GET", await clerk.save())).body).toMatchObject({ version: 4, reference: "twice" });
});

test("unsaved work is offered after a reload, only to its author, and goes once it is saved", async () => {
  const own = await newShop();
  const clerk = await openPage(own, "/m/invoice/new");
  clerk.page.on("dialog", (dialog) => dialog.accept());
  await clerk.type("acme⏎31/2⏎⏎b200⏎3⏎⏎⏎a100⏎1");
  const kept = () =>
    own.site.db
      .selectFrom("daybook_recovery")
      .select("content")
      .where("company_id", "=", own.context.company.id)
      .execute();
  await until(async () => (await kept())[0]?.content.lines[1]?.texts.qty === "1");
  await clerk.type("2");
  await clerk.page.reload();
  await clerk.sees("Unsaved work from");
  expect(await (await (await newColleague(own, CLERK)).fetch("/m/invoice/recovery")).text()).toBe("");
  await until(async () => (await kept())[0]?.content.lines[1]?.texts.qty === "12");
  await clerk.type("{Alt+u}");
  await clerk.idle();
  expect([
    await clerk.value("invoice.date"),
    await clerk.column("qty"),
    await clerk.value("invoice.net"),
  ]).toEqual(["31/2", ["3.00", "12.00"], "198.00"]);
  await clerk.type("⏎t");
  await clerk.save();
  await until(async () => (await kept()).length === 0);
});
