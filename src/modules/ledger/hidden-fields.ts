import { type Context, type Definition, may, refusal } from "daybook";

/** Sums would give away a field that the user's roles hide. */
export function refuseIfHidden(context: Context, definition: Definition, names: readonly string[]): void {
  if (!names.every((name) => may(context, definition, "view", name))) throw refusal(403, "access.denied");
}
