import type { Plain } from "../values/value-type.ts";

// What admins and users have set, as plain data. This is also the format of the exported file.

export type Attributes = Readonly<Record<string, Plain | null>>;

export interface AddedField {
  /** A name, with `lines.` before it for a field of the lines. */
  readonly path: string;
  readonly type: string;
  /** The definition that a lookup refers to. */
  readonly target?: string;
}

/** Fields are named, so a release that adds or removes one leaves the rest as they were arranged. */
export interface Arrangement {
  readonly fields: readonly {
    readonly name: string;
    readonly span: number;
    readonly tabIndex?: number;
    readonly skip?: boolean;
  }[];
  /** The columns of the search pane. */
  readonly pane?: readonly string[];
}

export interface Customisation {
  readonly added?: readonly AddedField[];
  /** By the field's path. */
  readonly attributes?: Readonly<Record<string, Attributes>>;
  readonly layout?: Arrangement;
}

/** By the definition's name. */
export type Customisations = Readonly<Record<string, Customisation>>;
