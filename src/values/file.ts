import { type Parsed, refuse } from "./problem.ts";
import { isStorable } from "./text.ts";
import type { ValueType } from "./value-type.ts";

/** What a file field holds. The bytes are fetched separately. */
export interface FileRef {
  readonly id: string;
  readonly name: string;
}

export function readFileRef(text: string): Parsed<FileRef> {
  const [, id, name] = text.match(/^([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\/(.{1,200})$/) ?? [];
  return id && name && isStorable(name) ? { value: { id, name } } : refuse("file.unknown");
}

export function fileUrl({ id, name }: FileRef): string {
  return `/files/${id}/${encodeURIComponent(name)}`;
}

const write = ({ id, name }: FileRef): string => `${id}/${name}`;

/** Held as `id/name`, so that lists and history can name a file without reading it. */
export const fileType: ValueType<FileRef> = {
  name: "file",
  column: "text",
  parse: readFileRef,
  decode: (plain) => readFileRef(String(plain)),
  format: write,
  encode: write,
  compare: (a, b) => write(a).localeCompare(write(b)),
};
