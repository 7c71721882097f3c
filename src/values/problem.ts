export type Params = Readonly<Record<string, string | number>>;

/** Why something was refused. The code is also the key of its message in the catalogue. */
export interface Problem {
  readonly code: string;
  readonly params?: Params;
}

export type Parsed<T> = { readonly value: T; readonly problem?: undefined } | { readonly problem: Problem };

export function refuse(code: string, params?: Params): { readonly problem: Problem } {
  return { problem: { code, params } };
}
