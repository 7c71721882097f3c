export const SEPARATORS = {
  "1,234.56": { group: ",", mark: "." },
  "1.234,56": { group: ".", mark: "," },
  "1 234,56": { group: " ", mark: "," },
  "1'234.56": { group: "'", mark: "." },
  "1234.56": { group: "", mark: "." },
} as const;

export const DATE_ORDERS = ["DMY", "MDY", "YMD"] as const;
export const ERAS = ["common", "buddhist"] as const;

export type NumericKind = "money" | "price" | "quantity" | "percent";

/** How a text is to be read. An open page keeps its own, even if the company's settings change. */
export interface Notation {
  readonly separators: keyof typeof SEPARATORS;
  readonly dateOrder: (typeof DATE_ORDERS)[number];
  readonly era: (typeof ERAS)[number];
}

/** Everything that parsing and formatting depend on. The browser's locale is never consulted. */
export interface Formats extends Notation {
  readonly decimals: Readonly<Record<NumericKind, number>>;
  /** The ISO date that completes a partly typed one: the sign-in's choice, or else today in the company's time zone. */
  readonly workingDate: string;
  readonly workingTime: string;
}
