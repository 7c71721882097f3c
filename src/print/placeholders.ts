import type { Definition } from "../forms/definition/definition.ts";

export const PLACEHOLDER = /\{([\w.]+)\}/g;
const SPECIAL = [
  "title",
  "copy",
  "page",
  "pages",
  "words",
  "party",
  "company.name",
  "company.address",
  "lines.no",
];

/** The names that a definition's templates can put in braces. */
export function placeholdersOf({ fields, lines }: Definition): string[] {
  const named = (all: Definition["fields"], prefix: string): string[] =>
    Object.entries(all).flatMap(([name, { lookup }]) => [
      prefix + name,
      ...(lookup ? [`${prefix}${name}.name`] : []),
    ]);
  const sums = Object.keys(lines).filter((name) => lines[name]?.type.name === "money");
  return [
    ...named(fields, ""),
    ...named(lines, "lines."),
    ...sums.flatMap((name) => [`carried.${name}`, `brought.${name}`]),
    ...SPECIAL,
  ];
}
