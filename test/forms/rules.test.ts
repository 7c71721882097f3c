import { beforeAll, expect, test } from "bun:test";
import * as daybook from "daybook";
import { newCompany, startSite } from "../support/site.ts";

const { application, date, document, integer, lookup, money, month, record, rightText, sum, text, time } =
  daybook;

const room = record("room", { fields: { code: text(), name: text(), rate: money() } });

const booking = document("booking", {
  fields: {
    code: text({ newOnly: true, minLength: 2, maxLength: 5 }),
    guest: text({
      column: "guest_name",
      async validate(name, { db }) {
        return (
          (await db.selectFrom("room").select("id").where("name", "=", name).executeTakeFirst()) &&
          "guest.isRoom"
        );
      },
    }),
    room: lookup(room, { fill: { rate: "rate", floor: "rate" } }),
    rate: money({ default: "5" }),
    floor: money({ readOnly: true }),
    nights: integer({ default: 1, min: 1, max: 30 }),
    arrival: date({ min: "2020-01-01" }),
    period: month(),
    checkIn: time(),
    door: rightText(),
    promise: text({ stored: false }),
    stay: money({ computed: true }),
    deposit: money(),
    extras: money({ computed: true, stored: false }),
    rooms: integer({ computed: true }),
    perNight: money({ computed: true }),
  },
  lines: { cost: money(), forStay: money({ computed: true }) },
})
  // Declared before the calculation that feeds it, and given a fixed argument.
  .calc(["stay"], ["deposit"], ({ stay }, _, share) => ({ deposit: stay.times(share) }), "0.25")
  .calc(["rate", "nights"], ["stay"], ({ rate, nights }) => ({ stay: rate.times(nights) }))
  .calc(["stay", "nights"], ["perNight"], ({ stay, nights }) => ({ perNight: stay.div(nights) }))
  .lineCalc(["cost", "head.nights"], ["forStay"], ({ cost, head }) => ({ forStay: cost.times(head.nights) }))
  .calc(["lines.forStay"], ["extras"], ({ lines }) => ({ extras: sum(lines, "forStay") }))
  .calc(["room"], ["rooms"], async (_, context) => ({
    rooms: (await daybook.list(context, room)).items.length,
  }))
  .on("validate", async ({ values, reject }) => {
    if (values.promise === "no") reject("booking.noPromise");
    for (const line of values.lines) if (line.cost.gt(values.stay)) reject("booking.dear", "cost", line.key);
  });

const walkIn = booking.variant("walkIn", {
  fields: { guest: { required: true }, nights: { default: 2, max: 3 }, code: { newOnly: false } },
});

const messages = { en: { "guest.isRoom": "That is a room.", "booking.noPromise": "Promise first." } };
const hotel = application({
  modules: [{ name: "hotel", label: "Hotel", definitions: [room, booking, walkIn], messages }],
});

let api: (method: string, path: string, body?: object) => Promise<{ status: number; body: object }>;
let company: object;
let count = 0;
const book = (values, name = "booking") => api("POST", `/${name}`, { code: `B${++count}`, ...values });

beforeAll(async () => {
  company = await newCompany(await startSite(hotel));
  api = company.api;
  await company.add("room", { code: "R1", name: "Garden", rate: "80" });
  await company.add("room", { code: "R2", name: "Loft" });
});

test.each([
  [{ code: "" }, "booking.code", "rule.required"],
  [{ code: "x" }, "booking.code", "rule.minLength"],
  [{ code: "toolong" }, "booking.code", "rule.maxLength"],
  [{ nights: 31 }, "booking.nights", "rule.max"],
  [{ arrival: "2019-12-31" }, "booking.arrival", "rule.min"],
  [{ guest: "Garden" }, "booking.guest", "guest.isRoom"],
  [{ room: "R" }, "booking.room", "lookup.ambiguous"],
  [{ room: "Gar" }, "booking.room", "lookup.unknown"],
  [{ promise: "no" }, "booking", "booking.noPromise"],
  [{ lines: [{ key: "k", cost: "6" }] }, "lines.cost.k", "booking.dear"],
  [{ nihgts: 2 }, "booking.nihgts", "field.unknown"],
])("%j is refused at %s", async (values, locator, code) => {
  const { status, body } = await book(values);
  expect(status).toBe(422);
  expect(body.errors).toMatchObject([{ locator, code }]);
});

test("a module words its own messages", async () => {
  expect((await book({ promise: "no" })).body.errors[0].message).toBe("Promise first.");
});

test("dividing by zero is the user's mistake, not the server's", async () => {
  const { body } = await book({ nights: 0 });
  expect(body.errors.map(({ code }) => code)).toEqual(["rule.min", "calc.failed"]);
});

test("fills and calculations chain, read the database and take fixed arguments", async () => {
  const { body } = await book({ room: "r1", nights: 3, lines: [{ cost: "2" }, { cost: "0.50" }] });
  expect(body).toMatchObject({
    room: "R1",
    rate: "80.00",
    stay: "240.00",
    deposit: "60.00",
    extras: "7.50",
    rooms: 2,
  });
});

test("a supplied value beats a filled or calculated one, but not a computed or read-only one", async () => {
  const { body } = await book({ rate: "70", deposit: "1", stay: "1", floor: "1", room: "R1" });
  expect(body).toMatchObject({ rate: "70.00", deposit: "1.00", stay: "70.00", floor: "80.00" });
});

test("a change redoes only what follows from it", async () => {
  const { id } = (await book({ room: "R1", rate: "70", deposit: "1" })).body;
  const kept = await api("PUT", `/booking/${id}`, { version: 1, room: "R1", guest: "Kim" });
  expect(kept.body).toMatchObject({ rate: "70.00", deposit: "1.00" });
  const moved = await api("PUT", `/booking/${id}`, { version: 2, room: "R2" });
  expect(moved.body).toMatchObject({ rate: "5.00", floor: null, deposit: "1.25", guest: "Kim" });
});

test("lists calculate the fields that are not stored", async () => {
  await book({ code: "LIST", nights: 2, lines: [{ cost: "4" }] });
  expect((await api("GET", "/booking?q=list")).body.items).toMatchObject([{ extras: "8.00" }]);
});

test("every type comes back as it was stored, under its column's name", async () => {
  const values = { guest: "Ng", arrival: "2025-03-01", period: "2025-03", checkIn: "09:30:15", door: "007" };
  const { id } = (await book({ ...values, promise: "yes" })).body;
  expect((await api("GET", `/booking/${id}`)).body).toMatchObject({ ...values, promise: "" });
  const row = await company.site.db.selectFrom("booking").selectAll().where("id", "=", id).executeTakeFirst();
  expect(row.guest_name).toBe("Ng");
  expect(row).not.toContainAnyKeys(["guest", "promise", "extras"]);
});

test("a variant has its own rules over the same records", async () => {
  const refused = await book({ nights: 4 }, "walkIn");
  expect(refused.body.errors.map(({ locator }) => locator)).toEqual(["walkIn.guest", "walkIn.nights"]);
  const { id, nights } = (await book({ guest: "Lee" }, "walkIn")).body;
  expect(nights).toBe(2);
  const rename = { version: 1, code: "NEW" };
  expect((await api("PUT", `/booking/${id}`, rename)).body.errors[0].code).toBe("rule.newOnly");
  expect((await api("PUT", `/walkIn/${id}`, rename)).body.code).toBe("NEW");
});
