import type { Formats } from "../values/formats.ts";
import type { Plain } from "../values/value-type.ts";
import { type Definition, fieldsIn, type Scope } from "./definition/definition.ts";
import type { Field } from "./definition/field.ts";
import type { PlainRecord, PlainRow } from "./plain.ts";

/** One field that differs between two versions, with both values as they are shown. */
export interface Change {
  readonly scope: Scope;
  readonly name: string;
  readonly line?: {
    readonly key: string;
    readonly number: number;
    readonly fate?: "added" | "removed" | "moved";
  };
  readonly before: string;
  readonly after: string;
}

function shown(field: Field, plain: unknown, formats: Formats): string {
  if (plain === null || plain === undefined || plain === "" || plain === false) return "";
  if (field.files) return String(plain).replace(/^.*?\//, "");
  const decoded = field.type.decode(plain as Plain);
  return decoded.problem ? String(plain) : field.type.format(decoded.value, formats);
}

export function linesIn(record: PlainRecord | undefined): PlainRow[] {
  return Array.isArray(record?.lines) ? record.lines : [];
}

/** Lines are matched by key, so that inserting one does not make all below it look changed. */
export function changesBetween(
  definition: Definition,
  older: PlainRecord | undefined,
  newer: PlainRecord,
  formats: Formats,
): Change[] {
  const compare = (
    scope: Scope,
    a: PlainRecord | undefined,
    b: PlainRecord | undefined,
    line?: Change["line"],
  ): Change[] =>
    Object.entries(fieldsIn(definition, scope)).flatMap(([name, field]) => {
      const [before, after] = [shown(field, a?.[name], formats), shown(field, b?.[name], formats)];
      return before === after || field.withheld ? [] : { scope, name, line, before, after };
    });
  const [was, is] = [linesIn(older), linesIn(newer)];
  const [wasByKey, isKept] = [
    new Map(was.map((line) => [line.key, line])),
    new Set(is.map(({ key }) => key)),
  ];
  const keptOrder = was.filter(({ key }) => isKept.has(key));
  let kept = 0;
  return [
    ...compare("head", older, newer),
    ...is.flatMap((line, index) => {
      const earlier = wasByKey.get(line.key);
      const place = { key: String(line.key), number: index + 1 };
      const changes = compare("lines", earlier, line, { ...place, fate: earlier ? undefined : "added" });
      if (!earlier || keptOrder[kept++] === earlier) return changes;
      const moved = { scope: "lines", name: "", line: { ...place, fate: "moved" } } as const;
      return [{ ...moved, before: String(was.indexOf(earlier) + 1), after: String(index + 1) }, ...changes];
    }),
    ...was.flatMap((line, index) =>
      isKept.has(line.key)
        ? []
        : compare("lines", line, undefined, { key: String(line.key), number: index + 1, fate: "removed" }),
    ),
  ];
}
