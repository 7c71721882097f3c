import { Elysia } from "elysia";
import type { Application } from "../app/application.ts";
import { BoundedCache } from "../app/bounded-cache.ts";
import { checkThemes, dynamicSheetsOf, styleSheetOf } from "../themes/compile.ts";
import { ThemeError } from "../themes/expression.ts";
import { readTheme, writeTheme } from "../themes/theme-file.ts";
import { SYSTEM, type ThemeChoice } from "../themes/themes.ts";
import { queryOf } from "./parameters.ts";

const MAX_CACHED = 200;

/** A sheet's address holds its whole theme. So any process can serve it, it never changes, and a preview needs no storing. */
export interface ThemeSheets {
  urlOf(choice: ThemeChoice): string;
  textOf(query: { name?: string; file?: string }): string;
}

export function themeSheetsOf(application: Application): ThemeSheets {
  const sheets = dynamicSheetsOf(application);
  const version = Bun.hash(checkThemes(application, sheets)).toString(36);
  const compiled = new BoundedCache<string>(MAX_CACHED);
  function compile(name: string, file?: string): string {
    try {
      return styleSheetOf(
        application,
        sheets,
        file ? readTheme(Buffer.from(file, "base64url").toString()).theme : name,
      );
    } catch (error) {
      if (!(error instanceof ThemeError)) throw error;
      // Someone whose theme no longer compiles must still be able to see the editor.
      return styleSheetOf(application, sheets, SYSTEM);
    }
  }
  return {
    urlOf: (choice) =>
      `/assets/theme-${version}/style.css?${typeof choice === "string" ? `name=${encodeURIComponent(choice)}` : `file=${Buffer.from(writeTheme(choice)).toString("base64url")}`}`,
    textOf({ name = SYSTEM, file }) {
      const key = `${name} ${file}`;
      return compiled.get(key) ?? compiled.keep(key, compile(name, file));
    },
  };
}

export function themeSheetRoutes(themes: ThemeSheets) {
  const headers = {
    "Content-Type": "text/css; charset=utf-8",
    "Cache-Control": "public, max-age=31536000, immutable",
  };
  return new Elysia().get(
    "/assets/:name/style.css",
    ({ request }) => new Response(themes.textOf(queryOf(request)), { headers }),
  );
}
