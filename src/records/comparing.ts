import { decorator } from "../extend/decorators.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { AnyValues } from "../forms/definition/field.ts";

interface Versions {
  readonly definition: Definition;
  readonly id: number;
  /** The values of each, without the fields that the user may not see. */
  readonly from: AnyValues;
  readonly to: AnyValues;
}

/** Adds TSX to the screen that compares two versions of a record. */
export const comparingVersions = decorator<Versions, object>("comparingVersions");
