import { CameraDialog } from "../../../views/kit/camera.tsx";
import { authorize, may } from "../../access/rights.ts";
import { readFile, storeFile } from "../../files/files.ts";
import { UNKNOWN_TYPE } from "../../files/media-type.ts";
import type { Context } from "../../forms/context.ts";
import { type Definition, findField, splitPath } from "../../forms/definition/definition.ts";
import { refusal } from "../../forms/refusal.ts";
import { fileType, readFileRef } from "../../values/file.ts";
import { unparsed } from "../body.ts";
import { pages } from "../pages.ts";
import { formNamed, queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";

export function contentDisposition(kind: "inline" | "attachment", name: string): string {
  const encoded = encodeURIComponent(name.toWellFormed()).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `${kind}; filename="${name.replace(/[^\w. -]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

/** Takes a request's body as a file, and answers with the text to put into the field. */
export async function upload(
  context: Context,
  definition: Definition,
  path: string,
  request: Request,
): Promise<{ value: string }> {
  if (definition.kind !== "form" && !may(context, definition, "add")) authorize(context, definition, "edit");
  if (!findField(definition, ...splitPath(path))) throw refusal(404, "request.notFound");
  const file = new File([await request.arrayBuffer()], queryOf(request).name ?? "");
  return { value: fileType.format(await storeFile(context, definition, path, file), context.formats) };
}

export function fileRoutes(site: Site) {
  return pages(site)
    .get("/kit/camera", () => <CameraDialog />)
    .post(
      "/f/:form/upload/:field",
      ({ context, params, request }) =>
        upload(context, formNamed(context, params.form), params.field, request),
      unparsed,
    )
    .get("/logo/:id", async ({ context }) => {
      if (!context.company.logo) throw refusal(404, "file.unknown");
      const { content, mediaType } = await readFile(context, { id: context.company.logo });
      return new Response(content, {
        headers: { "Content-Type": mediaType, "Cache-Control": "private, max-age=86400" },
      });
    })
    .get("/files/:id/:name", async ({ context, params }) => {
      const ref = readFileRef(`${params.id}/file`);
      if (ref.problem) throw refusal(404, "file.unknown");
      const file = await readFile(context, ref.value);
      if (
        file.definition &&
        findField(formNamed(context, file.definition), ...splitPath(file.field))?.withheld
      )
        throw refusal(403, "access.denied");
      // Browsers refuse to show a PDF in a sandbox, and keep its scripts apart from the site themselves.
      const sandbox = file.mediaType === "application/pdf" ? "" : "; sandbox";
      return new Response(file.content, {
        headers: {
          "Content-Type": file.mediaType,
          "Content-Disposition": contentDisposition(
            file.mediaType === UNKNOWN_TYPE ? "attachment" : "inline",
            file.name,
          ),
          "Content-Security-Policy": `script-src 'none'; frame-ancestors 'none'${sandbox}`,
          "Cache-Control": "private, no-cache",
        },
      });
    });
}
