import { readFile } from "../files/files.ts";
import { single } from "../forms/definition/declare.ts";
import { image, integer, select, text, textArea } from "../forms/definition/fields.ts";
import { promptPayAccount } from "../print/prompt-pay.ts";
import { clockIn } from "../values/calendar.ts";
import type { Formats } from "../values/formats.ts";

function isTimeZone(name: string): boolean {
  try {
    clockIn(name, new Date());
    return true;
  } catch {
    return false;
  }
}

const decimals = { required: true, default: 2, min: 0, max: 6 };

export const settings = single("settings", {
  label: "Company settings",
  icon: "settings",
  access: "admin",
  fields: {
    name: text({ required: true, span: 3 }),
    taxId: text({ label: "Tax ID", maxLength: 20 }),
    address: textArea(),
    logo: image({
      span: 3,
      maxMegabytes: 1,
      validate: async (logo, context) =>
        !/png|jpeg/.test((await readFile(context, logo)).mediaType) && "settings.logo",
    }),
    promptPay: text({
      label: "PromptPay ID",
      help: "settings.promptPayHelp",
      validate: (id) => !promptPayAccount(id) && "settings.promptPay",
    }),
    separators: select(["1,234.56", "1.234,56", "1 234,56", "1'234.56", "1234.56"], {
      label: "Numbers",
      required: true,
      default: "1,234.56",
    }),
    dateOrder: select(
      { DMY: "DD/MM/YYYY", MDY: "MM/DD/YYYY", YMD: "YYYY/MM/DD" },
      { label: "Dates", required: true, default: "DMY" },
    ),
    era: select({ common: "Common era", buddhist: "Buddhist era" }, { required: true, default: "common" }),
    timeZone: text({
      required: true,
      default: () => Intl.DateTimeFormat().resolvedOptions().timeZone,
      validate: (name) => !isTimeZone(name) && { code: "settings.timeZone", params: { text: name } },
    }),
    moneyDecimals: integer(decimals),
    priceDecimals: integer(decimals),
    quantityDecimals: integer(decimals),
    percentDecimals: integer(decimals),
  },
});

/** The settings' columns that every request needs. */
export interface FormatColumns {
  readonly separators: Formats["separators"];
  readonly date_order: Formats["dateOrder"];
  readonly era: Formats["era"];
  readonly time_zone: string;
  readonly money_decimals: number;
  readonly price_decimals: number;
  readonly quantity_decimals: number;
  readonly percent_decimals: number;
}

/** Stands in until a new company's settings are saved. */
export const INITIAL_FORMATS: FormatColumns = {
  separators: "1,234.56",
  date_order: "DMY",
  era: "common",
  time_zone: "UTC",
  money_decimals: 2,
  price_decimals: 2,
  quantity_decimals: 2,
  percent_decimals: 2,
};

export function formatsFrom(columns: FormatColumns, now: Date): Formats {
  const { date, time } = clockIn(columns.time_zone, now);
  return {
    separators: columns.separators,
    dateOrder: columns.date_order,
    era: columns.era,
    decimals: {
      money: columns.money_decimals,
      price: columns.price_decimals,
      quantity: columns.quantity_decimals,
      percent: columns.percent_decimals,
    },
    workingDate: date,
    workingTime: time,
  };
}
