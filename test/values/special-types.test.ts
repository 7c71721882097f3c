import { describe, expect, test } from "bun:test";
import * as fc from "fast-check";
import { en } from "../../src/i18n/locales/en.ts";
import { addDays, clockIn } from "../../src/values/calendar.ts";
import { decimal } from "../../src/values/decimal.ts";
import { DATE_ORDERS, ERAS, SEPARATORS } from "../../src/values/formats.ts";
import { specialTypes } from "../../src/values/special-types.ts";

const FORMATS = {
  separators: "1,234.56",
  dateOrder: "DMY",
  era: "common",
  decimals: { money: 2, price: 4, quantity: 2, percent: 2 },
  workingDate: "2026-03-20",
};

/** The value as the API would write it, or the code of the refusal. */
function read(name, text, changes) {
  const [type, formats] = [specialTypes.get(name), { ...FORMATS, ...changes }];
  const parsed = type.parse(text, formats);
  const problem = parsed.problem ?? type.check?.(parsed.value, formats);
  return problem ? problem.code : type.encode(parsed.value, formats);
}

const BUDDHIST = { era: "buddhist" };
const GERMAN = { separators: "1.234,56" };

test.each(
  [
    ["date", "5", "2026-03-05"],
    ["date", "0503", "2026-03-05"],
    ["date", "0503", "2026-05-03", { dateOrder: "MDY" }],
    ["date", "050326", "2026-03-05"],
    ["date", "260305", "2026-03-05", { dateOrder: "YMD" }],
    ["date", "05032025", "2025-03-05"],
    ["date", "5/3", "2026-03-05"],
    ["date", "5.3.99", "1999-03-05"],
    ["date", "2025-03-15", "2025-03-15"],
    ["date", "T", "2026-03-20"],
    ["date", "+7", "2026-03-27"],
    ["date", "-20", "2026-02-28"],
    ["date", "๕/๓", "2026-03-05"],
    ["date", "５／３", "2026-03-05"],
    ["date", "112", "date.ambiguous"],
    ["date", "31/4", "date.day"],
    ["date", "1/13", "date.month"],
    ["date", "1/1/202", "date.invalid"],
    ["date", "tomorrow", "date.invalid"],
    // E13
    ["date", "29/02/2567", "2024-02-29", BUDDHIST],
    ["date", "29/02/2568", "date.day", BUDDHIST],
    ["date", "15/03/68", "2025-03-15", BUDDHIST],
    ["date", "15/03/2025", "date.year", BUDDHIST],
    ["date", "15/03/25", "2025-03-15"],
    ["date", "15/03/0025", "date.year"],
    ["date", "15/03/2568", "date.year"],
    ["month", "4", "2026-04"],
    ["month", "0425", "2025-04"],
    ["month", "4/2568", "2025-04", BUDDHIST],
    ["month", "2025-4", "2025-04"],
    ["month", "25/4", "2025-04", { dateOrder: "YMD" }],
    ["month", "-3", "2025-12"],
    ["month", "13", "date.month"],
    ["month", "125", "month.invalid"],
    ["time", "930", "09:30:00"],
    ["time", "9", "09:00:00"],
    ["time", "93015", "09:30:15"],
    ["time", "๒๓.๕๙", "23:59:00"],
    ["time", "24", "time.invalid"],
    ["time", "9:3", "time.invalid"],
    ["time", "960", "time.invalid"],
    // E11
    ["money", "7,5", "number.invalid"],
    ["money", "3.400,25", "number.invalid"],
    ["money", "3,400.25", "3400.25"],
    ["money", "3.400,25", "3400.25", GERMAN],
    ["money", "7.5", "number.invalid", GERMAN],
    ["money", "1 234,5", "1234.50", { separators: "1 234,56" }],
    ["money", "0,500", "number.invalid"],
    ["money", "1 2", "number.invalid"],
    ["money", ".5", "0.50"],
    ["money", "-0", "0.00"],
    ["money", "12*3.5", "42.00"],
    ["money", "2+3*(4-1)", "11.00"],
    ["money", "-10/3", "-3.33"],
    ["money", "1/3*3", "1.00"],
    ["money", "0.01/2", "0.01"],
    ["money", "1/0", "number.divisionByZero"],
    ["money", "(5)", "number.brackets"],
    ["money", "5-", "number.invalid"],
    ["money", "1e5", "number.invalid"],
    ["money", "5²", "number.invalid"],
    ["money", "1.005", "number.decimals"],
    ["money", "1000000000000000", "number.tooLarge"],
    ["money", "๑๒.๕", "12.50"],
    ["money", "１，２００．５", "1200.50"],
    ["price", "1.005", "1.0050"],
    ["percent", "7%", "7.00"],
    ["percent", "7 ％", "7.00"],
    ["integer", "1,200", 1200],
    ["integer", "7/2", "number.whole"],
    ["colour", "F80", "#ff8800"],
    ["colour", "red;", "colour.invalid"],
    ["rightText", "a\0", "text.characters"],
  ].map(([name, text, expected, changes = {}]) => [name, text, expected, changes]),
)("%s %j is %j under %j", (name, text, expected, changes) => {
  expect(read(name, text, changes)).toBe(expected);
});

test("a stored digit is shown even when the settings have fewer", () => {
  expect(specialTypes.get("money").format(decimal("-1234.567"), FORMATS)).toBe("-1,234.567");
  expect(specialTypes.get("percent").format(decimal("7"), { ...FORMATS, ...GERMAN })).toBe("7,00%");
});

test("today is the company's, not the server's", () => {
  expect(clockIn("Asia/Bangkok", new Date("2025-12-31T17:30Z"))).toEqual({
    date: "2026-01-01",
    time: "00:30:00",
  });
  expect(clockIn("America/Los_Angeles", new Date("2026-01-01T03:00Z")).date).toBe("2025-12-31");
});

const anyFormats = fc
  .record({
    separators: fc.constantFrom(...Object.keys(SEPARATORS)),
    dateOrder: fc.constantFrom(...DATE_ORDERS),
    era: fc.constantFrom(...ERAS),
  })
  .map((notation) => ({ ...FORMATS, ...notation }));
const anyDate = fc.nat(140_000).map((days) => addDays("1900-01-01", days));
const anyDecimal = fc
  .bigInt(-(10n ** 16n), 10n ** 16n)
  .map((cents) => decimal(String(cents)).div(100).toFixed());
const PLAIN = {
  date: anyDate,
  month: anyDate.map((date) => date.slice(0, 7)),
  time: fc.nat(86_399).map((seconds) => new Date(seconds * 1000).toISOString().slice(11, 19)),
  money: anyDecimal,
  price: anyDecimal,
  quantity: anyDecimal,
  percent: anyDecimal,
  integer: fc.integer(),
  rightText: fc.string(),
  colour: fc.stringMatching(/^#[0-9a-f]{6}$/),
};

describe.each([...specialTypes])("every special type: %s", (name, type) => {
  test("reads back what it shows and what it stores", () => {
    const holds = fc.property(PLAIN[name], anyFormats, (plain, formats) => {
      const { value } = type.decode(plain);
      expect(type.compare(type.parse(type.format(value, formats), formats).value, value)).toBe(0);
      expect(type.compare(type.decode(type.encode(value, formats)).value, value)).toBe(0);
    });
    fc.assert(holds, { seed: 1, numRuns: 300 });
  });

  test("answers any text with a storable value or a worded reason", () => {
    const anyText = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(..."0123456789.,/-+*() :t%") }),
    );
    const holds = fc.property(anyText, anyFormats, (text, formats) => {
      for (const { value, problem } of [type.parse(text, formats), type.decode(text)]) {
        if (problem) expect(en[problem.code]).toBeString();
        else expect(type.decode(type.encode(value, formats)).problem).toBeUndefined();
      }
    });
    fc.assert(holds, { seed: 2, numRuns: 1000 });
  });
});
