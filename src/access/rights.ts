import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { refusal } from "../forms/refusal.ts";

export type Right = "view" | "add" | "edit" | "delete";

/** A company's admins may do everything in it, and nobody else anything. */
export function may(context: Context, _definition: Definition, _right: Right): boolean {
  return context.user.isAdmin;
}

export function authorize(context: Context, definition: Definition, right: Right): void {
  if (!may(context, definition, right)) throw refusal(403, "access.denied", {}, definition.name);
}

/** Whether the user may use a module's own routes. */
export function mayUse(context: Context, _module: { readonly name: string }): boolean {
  return context.user.isAdmin;
}

export function authorizeModule(context: Context, module: { readonly name: string }): void {
  if (!mayUse(context, module)) throw refusal(403, "access.denied");
}
