import { t as schema } from "elysia";
import type { VNode } from "preact";
import { ThemeEditor, ThemeFindings } from "../../../views/customise/theme.tsx";
import { Notice } from "../../../views/kit/notice.tsx";
import { Steps } from "../../../views/kit/run.tsx";
import { updateConfig } from "../../access/config.ts";
import { setPreference } from "../../access/preferences.ts";
import { authorizeAdmin } from "../../access/rights.ts";
import { inTransaction } from "../../db/transaction.ts";
import type { Context } from "../../forms/context.ts";
import { refusal } from "../../forms/refusal.ts";
import { checkedTheme, tokensOf } from "../../themes/compile.ts";
import { ThemeError } from "../../themes/expression.ts";
import { MAX_THEME_LENGTH, writeTheme } from "../../themes/theme-file.ts";
import { chosenTheme, SYSTEM, type Theme, type ThemeChoice } from "../../themes/themes.ts";
import { formBodyOf, unparsed } from "../body.ts";
import { pages } from "../pages.ts";
import { queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";
import { contentDisposition } from "./files.tsx";

const COMPANY = "company";
const OWN = "own";

/** What the editor can start from, by name. */
function startsOf({
  application,
  company,
  user,
  t,
}: Context): Map<string, { label: string; choice: ThemeChoice }> {
  const own = user.preferences.ownTheme as Theme | undefined;
  return new Map([
    [COMPANY, { label: t("theme.company"), choice: company.config.theme ?? SYSTEM }],
    [SYSTEM, { label: t("theme.system"), choice: SYSTEM }],
    ...[...application.parts.themes.values()].map(
      ({ name, label }) => [name, { label: t(label), choice: name }] as const,
    ),
    ...(own ? [[OWN, { label: t("theme.own"), choice: own }] as const] : []),
  ] as [string, { label: string; choice: ThemeChoice }][]);
}

function themeOf({ application }: Context, choice: ThemeChoice): Theme {
  return typeof choice === "string"
    ? (application.parts.themes.get(choice) ?? { name: SYSTEM, label: "", tokens: {} })
    : choice;
}

/** The editor's fields as a file. */
function fileIn({ application }: Context, posted: URLSearchParams): string {
  const set = tokensOf(application).map(([name]) => [
    name,
    posted.get(`token.${name}`)?.replace(/\s+/g, " ").trim(),
  ]);
  const scheme = posted.get("scheme") === "dark" ? "dark" : "light";
  return writeTheme({
    name: "",
    label: "",
    scheme,
    tokens: Object.fromEntries(set.filter(([, value]) => value)),
  });
}

function soundTheme({ application, t }: Context, file: string): Theme {
  try {
    const { theme, faults } = checkedTheme(application, file);
    if (faults[0]) throw faults[0];
    return theme;
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    throw refusal(422, "theme.atLine", {
      line: error.at.line ?? 1,
      token: error.at.token,
      problem: t(error.code, error.params),
    });
  }
}

/** A theme that was left as it was stays a reference, so that it goes on following the system or the release. */
function choiceIn(context: Context, posted: URLSearchParams): { choice: ThemeChoice; isCompanys: boolean } {
  const theme = soundTheme(context, fileIn(context, posted));
  const start = startsOf(context).get(posted.get("from") ?? "")?.choice ?? SYSTEM;
  const { scheme = "light", tokens } = themeOf(context, start);
  const isSame = scheme === theme.scheme && Bun.deepEquals(tokens, theme.tokens);
  return { choice: isSame ? start : theme, isCompanys: isSame && posted.get("from") === COMPANY };
}

async function keepForUser(context: Context, choice: ThemeChoice | null): Promise<void> {
  await setPreference(context, "theme", choice);
  if (choice && typeof choice !== "string") await setPreference(context, "ownTheme", choice);
}

const saved = ({ t }: Context): VNode => (
  <>
    <Notice tone="success">{t("theme.saved")}</Notice>
    <Steps steps={[{ visit: "/m/theme" }]} />
  </>
);

export function themeRoutes(site: Site) {
  return pages(site)
    .get("/m/theme", ({ context, request }) => {
      const [starts, mine] = [startsOf(context), context.user.preferences.theme];
      const from = queryOf(request).from ?? (mine ? (typeof mine === "string" ? mine : OWN) : COMPANY);
      const choice = starts.get(from)?.choice ?? chosenTheme(context);
      return (
        <ThemeEditor
          {...{ from, starts, choice }}
          checked={checkedTheme(context.application, writeTheme(themeOf(context, choice)))}
        />
      );
    })
    .post(
      "/m/theme/preview",
      async ({ context, request }) => {
        const posted = await formBodyOf(request);
        const checked = checkedTheme(
          context.application,
          fileIn(context, posted)
            .slice(0, MAX_THEME_LENGTH)
            .replace(/[^\n]*$/, ""),
        );
        const steps = checked.faults.length > 0 ? [] : [{ theme: site.assets.themes.urlOf(checked.theme) }];
        return (
          <>
            <ThemeFindings checked={checked} isUpdate />
            <Steps steps={steps} />
          </>
        );
      },
      unparsed,
    )
    .post(
      "/m/theme/mine",
      async ({ context, request }) => {
        const { choice, isCompanys } = choiceIn(context, await formBodyOf(request));
        await keepForUser(context, isCompanys ? null : choice);
        return saved(context);
      },
      unparsed,
    )
    .post(
      "/m/theme/company",
      async ({ context, request }) => {
        authorizeAdmin(context);
        const { choice } = choiceIn(context, await formBodyOf(request));
        await inTransaction(context, (inner) => updateConfig(inner, "theme", async () => choice));
        await keepForUser(context, null);
        return saved(context);
      },
      unparsed,
    )
    .post(
      "/m/theme/export",
      async ({ context, request }) => {
        const file = writeTheme(soundTheme(context, fileIn(context, await formBodyOf(request))));
        return (
          <Steps steps={[{ download: `/m/theme/file?text=${Buffer.from(file).toString("base64url")}` }]} />
        );
      },
      unparsed,
    )
    .get("/m/theme/file", ({ context, request }) => {
      const theme = soundTheme(context, Buffer.from(queryOf(request).text ?? "", "base64url").toString());
      return new Response(writeTheme(theme), {
        headers: { "Content-Disposition": contentDisposition("attachment", "daybook.theme") },
      });
    })
    .post(
      "/m/theme/import",
      async ({ context, body }) => {
        await keepForUser(context, soundTheme(context, await body.file.text()));
        return saved(context);
      },
      { body: schema.Object({ file: schema.File() }) },
    );
}
