import { type Decimal, ZERO } from "../values/decimal.ts";
import type { Field } from "./definition/field.ts";
import type { Sheet } from "./sheet.ts";

/** Prices and rates mean nothing when they are added up. */
export function isSummed(field: Field | undefined): boolean {
  return field?.type.name === "money" || field?.type.name === "quantity";
}

export function totalsOfLines({ definition, lines }: Sheet): Map<string, Decimal> {
  const summed = Object.keys(definition.lines).filter((name) => isSummed(definition.lines[name]));
  return new Map(
    summed.map((name) => [
      name,
      lines.reduce((total, { cells }) => total.plus((cells.get(name)?.value as Decimal | null) ?? 0), ZERO),
    ]),
  );
}
