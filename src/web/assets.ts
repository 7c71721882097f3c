import { join } from "node:path";
import { Elysia } from "elysia";
import { refusal } from "../forms/refusal.ts";

const ROOT = join(import.meta.dir, "..", "..");

export interface Asset {
  readonly url: string;
  readonly type: string;
  readonly body: Uint8Array<ArrayBuffer>;
  readonly gzipped: Uint8Array<ArrayBuffer>;
}

export type Assets = Readonly<Record<"script" | "styles" | "icon", Asset>>;

async function assetOf(extension: string, blob: Blob): Promise<Asset> {
  const body = new Uint8Array(await blob.arrayBuffer());
  const url = `/assets/daybook-${Bun.hash(body).toString(36)}.${extension}`;
  return { url, type: blob.type, body, gzipped: Bun.gzipSync(body) };
}

async function bundle(entry: string): Promise<Blob> {
  const { outputs } = await Bun.build({ entrypoints: [join(ROOT, entry)], minify: true, format: "iife" });
  if (!outputs[0]) throw new Error(`Bundling ${entry} gave nothing`);
  return outputs[0];
}

/** Bundles the script and the styles in memory, under names that change with their content. */
export async function buildAssets(): Promise<Assets> {
  return {
    script: await assetOf("js", await bundle("src/client/main.ts")),
    styles: await assetOf("css", await bundle("static/daybook.css")),
    icon: await assetOf("svg", Bun.file(join(ROOT, "static/favicon.svg"))),
  };
}

export function assetRoutes(assets: Assets) {
  return new Elysia().get("/assets/:name", ({ path, request }) => {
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
