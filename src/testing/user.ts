import { randomBytes } from "node:crypto";
import { ADMIN } from "../access/companies.ts";
import { actAs } from "../access/members.ts";
import { role } from "../access/roles.ts";
import { startSession } from "../access/sessions.ts";
import { user } from "../access/users.ts";
import type { Context, Right } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { OpenOptions } from "../records/open.ts";
import { save } from "../records/typed.ts";
import { sessionCookie } from "../web/session-cookie.ts";
import { FormDriver } from "./form-driver.ts";
import type { TestSite } from "./site.ts";

/** Of every user whom the kit makes. */
export const PASSWORD = "correct horse battery";

export const uniqueName = (prefix: string): string => prefix + randomBytes(5).toString("hex");

/** A line of a role. It includes the right to view, unless that is `false`. */
interface RoleLine extends Partial<Readonly<Record<Right, boolean>>> {
  /** A definition's name, or a module's for its own routes. */
  readonly module: string;
  readonly hiddenFields?: readonly string[];
  readonly readOnlyFields?: readonly string[];
}

/** Someone who is signed in to one company. */
export interface TestUser {
  readonly name: string;
  /** For `save`, `read` and the like. It has the settings and rights as they were at sign-in. */
  readonly context: Context;
  /** Opens a form: a new record, a stored one by its `id`, or one that is not stored. */
  open<D extends Definition>(definition: D, options?: NoInfer<OpenOptions<D>>): Promise<FormDriver<D>>;
  /** Asks for a page, as their browser would. Redirects are not followed. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** Calls the JSON API: `api("POST", "/order", values)`. */
  api(
    method: string,
    path: string,
    body?: unknown,
    headers?: Readonly<Record<string, string>>,
  ): Promise<{ status: number; body: unknown }>;
  /** Adds another user to the company, who has only these rights. */
  colleague(rights: readonly RoleLine[]): Promise<TestUser>;
  /** @internal */
  readonly token: string;
  /** @internal */
  readonly cookie: string;
}

export async function newCookie({ runtime, url }: TestSite, context: Context): Promise<string> {
  return sessionCookie(runtime, new Request(url), await startSession(context, "browser")).split(";")[0] ?? "";
}

export async function signIn(site: TestSite, company: string, name = ADMIN): Promise<TestUser> {
  const present = (): Promise<Context> => actAs(site.runtime, company, name);
  const context = await present();
  const [token, cookie] = [await startSession(context, "api"), await newCookie(site, context)];
  return {
    name,
    context,
    token,
    cookie,
    open: (definition, options = {}) => FormDriver.open(present, definition, options),
    fetch(path, init = {}) {
      const headers = new Headers({ Cookie: cookie });
      for (const [header, value] of new Headers(init.headers)) headers.set(header, value);
      if (!headers.has("Origin") && !headers.has("Sec-Fetch-Site"))
        headers.set("Sec-Fetch-Site", "same-origin");
      return fetch(site.url + path, { redirect: "manual", ...init, headers });
    },
    async api(method, path, body, headers = {}) {
      const response = await fetch(`${site.url}/api${path}`, {
        method,
        headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json", ...headers },
        body: typeof body === "string" ? body : JSON.stringify(body),
      });
      return { status: response.status, body: await response.json() };
    },
    async colleague(lines) {
      const [admin, code] = [await actAs(site.runtime, company, ADMIN), uniqueName("u")];
      await save(admin, role, { code, name: "Role", lines });
      await save(admin, user, { code, password: PASSWORD, lines: [{ role: code }] });
      return signIn(site, company, code);
    },
  };
}
