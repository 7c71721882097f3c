import { join } from "node:path";
import { Elysia } from "elysia";
import type { Application } from "../app/application.ts";
import { refusal } from "../forms/refusal.ts";
import { isDynamicSheet } from "../themes/compile.ts";
import { type ThemeSheets, themeSheetRoutes, themeSheetsOf } from "./theme-sheets.ts";

const ROOT = join(import.meta.dir, "..", "..");

interface Asset {
  readonly url: string;
  readonly type: string;
  readonly body: Uint8Array<ArrayBuffer>;
  readonly gzipped: Uint8Array<ArrayBuffer>;
}

export type Assets = Readonly<Record<"script" | "styles" | "icon", Asset>> & { readonly themes: ThemeSheets };

async function assetOf(extension: string, blob: Blob): Promise<Asset> {
  const body = new Uint8Array(await blob.arrayBuffer());
  const url = `/assets/daybook-${Bun.hash(body).toString(36)}.${extension}`;
  return { url, type: blob.type, body, gzipped: Bun.gzipSync(body) };
}

async function bundle(entries: readonly string[]): Promise<Blob> {
  const { outputs } = await Bun.build({
    entrypoints: [...entries],
    minify: true,
    format: "iife",
    naming: "[name]-[hash].[ext]",
  });
  return new Blob(outputs, { type: outputs[0]?.type });
}

/** Bundles the script and the styles in memory, under names that change with their content. */
export async function buildAssets(application: Application): Promise<Assets> {
  const added = application.modules
    .flatMap((module) => module.assets ?? [])
    .filter((path) => !isDynamicSheet(path));
  const isStyles = (path: string): boolean => path.endsWith(".css");
  return {
    script: await assetOf(
      "js",
      await bundle([join(ROOT, "src/client/main.ts"), ...added.filter((path) => !isStyles(path))]),
    ),
    styles: await assetOf("css", await bundle([join(ROOT, "static/daybook.css"), ...added.filter(isStyles)])),
    themes: themeSheetsOf(application),
    icon: await assetOf("svg", Bun.file(join(ROOT, "static/favicon.svg"))),
  };
}

export function assetRoutes({ themes, ...assets }: Assets) {
  return new Elysia().use(themeSheetRoutes(themes)).get("/assets/:name", ({ path, request }) => {
    const asset = Object.values(assets).find(({ url }) => url === path);
    if (!asset) throw refusal(404, "request.notFound");
    const takesGzip = request.headers.get("Accept-Encoding")?.includes("gzip");
    return new Response(takesGzip ? asset.gzipped : asset.body, {
      headers: {
        "Content-Type": asset.type,
        "Cache-Control": "public, max-age=31536000, immutable",
        Vary: "Accept-Encoding",
        ...(takesGzip && { "Content-Encoding": "gzip" }),
      },
    });
  });
}
