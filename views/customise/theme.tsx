import type { VNode } from "preact";
import { hexOf } from "../../src/themes/colours.ts";
import { type checkedTheme, weakPairsOf } from "../../src/themes/compile.ts";
import type { ThemeChoice } from "../../src/themes/themes.ts";
import { standardTokens, type TokenGroup } from "../../src/themes/tokens.ts";
import { Button } from "../kit/button.tsx";
import { Options } from "../kit/options.tsx";
import { Screen } from "../screen.tsx";
import { useSignedIn } from "../viewer.tsx";

type Checked = ReturnType<typeof checkedTheme>;

export function ThemeFindings({
  checked: { palette, faults },
  isUpdate,
}: {
  checked: Checked;
  isUpdate?: boolean;
}): VNode {
  const { t, application } = useSignedIn();
  const weak = faults.length > 0 ? [] : weakPairsOf(application, palette);
  return (
    <div id="theme-findings" class="region" role="status" hx-swap-oob={isUpdate ? "outerHTML" : undefined}>
      {faults.map(({ at, code, params }) => (
        <p class="notice danger">{`${at.token}: ${t(code, params)}`}</p>
      ))}
      {weak.map((pair) => (
        <p class="notice warning">{t("theme.weak", pair)}</p>
      ))}
      {faults.length + weak.length === 0 && <p class="notice success">{t("theme.readable")}</p>}
    </div>
  );
}

function Tokens({
  group,
  checked: { theme, palette, faults },
}: {
  group: TokenGroup;
  checked: Checked;
}): VNode {
  const context = useSignedIn();
  const { t } = context;
  return (
    <fieldset class="group">
      <legend>{t(group.label)}</legend>
      <div class="tokens">
        {Object.entries(group.tokens).map(([name, token]) => {
          const usual = (theme.scheme === "dark" && token.dark) || token.default;
          return (
            <div class="field">
              <label for={`token-${name}`}>{name}</label>
              <div class="control">
                <input
                  type="text"
                  id={`token-${name}`}
                  name={`token.${name}`}
                  value={theme.tokens[name] ?? ""}
                  placeholder={typeof usual === "string" ? usual : t("theme.derived")}
                  maxLength={80}
                  spellcheck={false}
                />
                <input
                  type="color"
                  tabindex={-1}
                  value={faults.length > 0 ? "#000000" : hexOf({ ...palette.colourOf(name), a: 1 })}
                  aria-label={`${t("field.pickColour")}: ${name}`}
                  data-token={name}
                />
              </div>
              {token.description && <span class="help">{t(token.description)}</span>}
            </div>
          );
        })}
      </div>
      {group.preview?.(context) as VNode | undefined}
    </fieldset>
  );
}

interface EditorProps {
  readonly from: string;
  readonly starts: ReadonlyMap<string, { readonly label: string }>;
  readonly choice: ThemeChoice;
  readonly checked: Checked;
}

/** The whole workspace is its preview, until it is left. */
export function ThemeEditor({ from, starts, choice, checked }: EditorProps): VNode {
  const { t, user, application } = useSignedIn();
  const form = "theme-form";
  const toolbar = (
    <>
      <Button id="theme-mine" variant="primary" icon="save" keys="Ctrl+S" form={form} native="/m/theme/mine">
        {t("customise.saveMine")}
      </Button>
      {user.isAdmin && (
        <Button id="theme-company" icon="building" keys="Ctrl+Shift+S" form={form} native="/m/theme/company">
          {t("customise.saveCompany")}
        </Button>
      )}
      {user.isAdmin && (
        <Button id="theme-logo" icon="image" keys="Alt+L" after={[{ tab: "/m/settings" }]}>
          {t("Logo")}
        </Button>
      )}
      <Button id="theme-export" icon="download" keys="Alt+E" form={form} native="/m/theme/export">
        {t("do.export")}
      </Button>
      <Button id="theme-import" icon="upload" keys="Alt+I" upload=".theme,.txt" call="/m/theme/import">
        {t("do.import")}
      </Button>
    </>
  );
  return (
    <Screen title={t("theme.title")} toolbar={toolbar} theme={choice}>
      <div class="row" data-arrows>
        {[...starts].map(([name, { label }]) => (
          <Button
            id={`theme-from-${name}`}
            variant={name === from ? "primary" : "plain"}
            autofocus={name === from}
            href={`/m/theme?from=${name}`}
          >
            {label}
          </Button>
        ))}
      </div>
      <form
        id={form}
        class="editor"
        method="post"
        action="/m/theme/mine"
        data-posts
        data-live="/m/theme/preview"
      >
        <input type="hidden" name="from" value={from} />
        <div>
          <p class="hint">{t("theme.hint")}</p>
          {[...application.parts.tokenGroups.values()]
            .sort((a, b) => Number(standardTokens.includes(b)) - Number(standardTokens.includes(a)))
            .map((group) => (
              <Tokens group={group} checked={checked} />
            ))}
        </div>
        <div class="region editor-side">
          <Options
            name="scheme"
            label={t("theme.scheme")}
            chosen={checked.theme.scheme}
            choices={[
              ["light", t("Light")],
              ["dark", t("Dark")],
            ]}
          />
          <div class="row" inert>
            {(["primary", "success", "warning", "danger"] as const).map((variant) => (
              <Button variant={variant}>{variant}</Button>
            ))}
          </div>
          <ThemeFindings checked={checked} />
        </div>
      </form>
    </Screen>
  );
}
