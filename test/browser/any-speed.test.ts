import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { newShop } from "../support/site.ts";

closePagesAfterEach();

const product = fc.constantFrom("a100", "A1001", "b", "c3", "cab");
const number = (...texts) => fc.constantFrom("", ...texts);
const qty = number("2", "1.5", "3*4", "-1", "1");
const price = number("12.5", "0", "4", "1,000.05");

/** What a clerk does on reaching a line's discount. Each ends on a discount again. */
const afterthought = fc.oneof(
  fc.constant([]),
  fc.constantFrom(
    ["{Alt+c}"],
    ["{Alt+c}", "{ArrowUp}", "{Alt+x}"],
    ["{Alt+ArrowUp}", "{Alt+ArrowDown}"],
    ["{Control+s}"],
  ),
  product.map((code) => ["{Shift+Enter}", "{Shift+Enter}", "{Shift+Enter}", `${code}⏎`, "⏎", "⏎"]),
  price.map((text) => ["{Shift+Enter}", `${text}⏎`]),
  qty.map((text) => ["{Alt+c}", "{Shift+Enter}", "{Shift+Enter}", `${text}⏎`, "⏎"]),
  fc.constant(["{Control+Enter}", "10{Control+Enter}", "3{Shift+Enter}"]),
);

const line = fc
  .tuple(
    fc.oneof(
      product.map((code) => [`${code}⏎`]),
      fc.constant(["{F2}", "anchor", "{ArrowDown}", "⏎"]),
    ),
    qty,
    price,
    number("10", "2.5"),
    afterthought,
  )
  .map(([pick, qty, price, discount, more]) =>
    [...pick, `${qty}⏎`, `${price}⏎`, discount, ...more, "{Alt+a}"].filter(Boolean),
  );

const invoiceKeys = fc
  .tuple(
    fc.constantFrom("ac", "BOLT"),
    number("5", "+7", "1/2/25"),
    fc.array(line, { minLength: 2, maxLength: 4 }),
  )
  .map(([customer, date, lines]) => [`${customer}⏎`, `${date}⏎`, "ref⏎", ...lines.flat()]);

const delays = fc.array(fc.integer({ min: 0, max: 800 }), { minLength: 20, maxLength: 20 });

/** Everything but what must differ between two invoices. */
function content({ id, version, number, taxNumber, lines, ...head }) {
  return { ...head, lines: lines.map(({ key, ...line }) => line) };
}

async function typeSlowly(shop, keys) {
  const clerk = await openPage(shop, "/m/invoice/new");
  for (const key of keys) {
    await clerk.type(key);
    if (key === "{F2}") await clerk.dialog.waitFor();
    await clerk.idle();
  }
  return clerk;
}

async function typeAhead(shop, keys, delays) {
  const clerk = await openPage(shop, "/m/invoice/new");
  let count = 0;
  await clerk.delayReplies(() => delays[count++ % delays.length]);
  await clerk.type(keys.join(""));
  return clerk;
}

async function outcome(shop, clerk) {
  await clerk.idle();
  const shown = await clerk.value("invoice.payable");
  const stored = (await shop.api("GET", await clerk.save())).body;
  expect(shown.replaceAll(",", "")).toBe(stored.payable);
  await clerk.page.close();
  return content(stored);
}

test("the same keys store the same invoice, at any speed and any latency", async () => {
  const shop = await newShop();
  const holds = fc.asyncProperty(invoiceKeys, delays, async (keys, delays) => {
    const typists = [typeSlowly(shop, keys), typeAhead(shop, keys, delays)];
    const [slow, fast] = await Promise.all(typists.map(async (clerk) => outcome(shop, await clerk)));
    expect(fast).toEqual(slow);
  });
  await fc.assert(holds, {
    seed: Number(process.env.SEED ?? 2026),
    numRuns: Number(process.env.RUNS ?? 6),
    endOnFailure: true,
  });
}, 600_000);
