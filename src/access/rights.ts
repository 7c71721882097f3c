import type { Context, Grant, Right } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";

// The one place that says who may do what. Whatever is not granted is denied.

/** A definition, or a module for the sake of its own routes. */
type Subject = Pick<Definition, "name" | "access"> & { readonly kind?: Definition["kind"] };

/** The name that roles and switches know a subject by. A form that is not stored goes by its module. */
function nameOf({ application }: Context, { name, kind, access }: Subject): string {
  return access ?? (kind === "form" ? application.moduleOf(name)?.name : undefined) ?? name;
}

function switchOf(context: Context, subject: Subject): "off" | "hidden" | undefined {
  const name = nameOf(context, subject);
  const { switches = {} } = context.company.config;
  const positions = [name, context.application.moduleOf(name)?.name ?? name].map(
    (key) => Object.hasOwn(switches, key) && switches[key],
  );
  return positions.includes("off") ? "off" : positions.includes("hidden") ? "hidden" : undefined;
}

export function grantOf(context: Context, subject: Subject): Grant | undefined {
  const name = nameOf(context, subject);
  return Object.hasOwn(context.user.grants, name) ? context.user.grants[name] : undefined;
}

/** With a field's path, also whether that field is not hidden from the user. */
export function may(context: Context, subject: Subject, right: Right = "view", path?: string): boolean {
  if (context.isElevated || subject.access === "everyone") return true;
  if (switchOf(context, subject) === "off") return false;
  if (context.user.isAdmin) return true;
  const grant = subject.access === "admin" ? undefined : grantOf(context, subject);
  return !!grant?.rights.includes(right) && !grant.hidden.includes(path ?? "");
}

export function authorize(context: Context, subject: Subject, right: Right = "view"): void {
  if (may(context, subject, right)) return;
  const isOff = switchOf(context, subject) === "off";
  throw refusal(isOff ? 424 : 403, isOff ? "access.switchedOff" : "access.denied", {}, subject.name);
}

export function authorizeAdmin(context: Context): void {
  authorize(context, { name: "", access: "admin" });
}

export function isInMenu(context: Context, subject: Subject): boolean {
  return subject.kind !== "form" && may(context, subject) && !switchOf(context, subject);
}
