import type { Context, Definition, Fragment, Module } from "daybook";

/** One part of the gallery. Its source is the file that is named after its id. */
export interface Example extends Pick<Module, "routes"> {
  readonly id: string;
  readonly title: string;
  readonly definitions?: readonly Definition[];
  readonly parts?: Partial<Module>;
  view(context: Context): Fragment | Promise<Fragment>;
}
