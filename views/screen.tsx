import type { ComponentChildren, VNode } from "preact";
import type { PageStamp } from "../src/forms/protocol.ts";
import { chosenTheme, type ThemeChoice } from "../src/themes/themes.ts";
import { Extended } from "./extended.tsx";
import { Button } from "./kit/button.tsx";
import { Shell } from "./shell.tsx";
import { useSignedIn, useViewer } from "./viewer.tsx";

export interface HeaderProps {
  readonly title: string;
  /** Stands beside the title. */
  readonly heading?: ComponentChildren;
  readonly toolbar?: ComponentChildren;
  /** The company selector: `false` hides it, and anything else replaces it. */
  readonly company?: ComponentChildren;
}

export interface ScreenProps extends HeaderProps {
  /** Its address, if that is not the one that was asked for. */
  readonly url?: string;
  /** What extensions know it by, if that is not its path, and the record that it shows. */
  readonly code?: string;
  readonly record?: number;
  /** A theme to preview while it is in view. */
  readonly theme?: ThemeChoice;
  /** A pane before the content, and a panel after it. */
  readonly search?: ComponentChildren;
  readonly side?: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function ScreenHeader({
  title,
  heading,
  toolbar,
  company,
  isUpdate,
}: HeaderProps & { readonly isUpdate?: boolean }): VNode {
  const context = useSignedIn();
  const { t } = context;
  return (
    <header id="screen-header" class="screen-header" hx-swap-oob={isUpdate ? "outerMorph" : undefined}>
      <div class="screen-title">
        <h1>{title}</h1>
        {heading}
        <span class="screen-tools">
          <Button
            id="messages"
            variant="quiet"
            icon="message-square-text"
            keys="F8"
            label={t("messages.title")}
            data-messages=""
          />
          {company ?? (
            <Button id="company-selector" variant="quiet" icon="building" after={[{ tab: "/companies" }]}>
              {context.company.code}
            </Button>
          )}
        </span>
      </div>
      {toolbar && (
        <div id="toolbar" class="toolbar">
          {toolbar}
        </div>
      )}
    </header>
  );
}

/** What a frame holds: a whole page when the browser asks for one, and just this when the script does. */
export function Screen({
  search,
  side,
  children,
  url: ownUrl,
  code,
  record,
  theme,
  ...header
}: ScreenProps): VNode {
  const { url, isFragment, assets } = useViewer();
  const context = useSignedIn();
  const { company, user, formats } = context;
  const stamp: PageStamp = { company: company.code, user: user.name, formats };
  const screen = (
    <Extended kind="frame" code={code ?? url.pathname} record={record}>
      <section
        id="screen"
        class="screen"
        data-url={ownUrl ?? url.pathname + url.search}
        data-title={header.title}
        data-theme={assets.theme(chosenTheme(context))}
        data-preview={theme && assets.theme(theme)}
        data-page={JSON.stringify(stamp)}
      >
        <ScreenHeader {...header} />
        <div class="screen-body">
          {search}
          <div class="screen-content">{children}</div>
          {side}
        </div>
      </section>
    </Extended>
  );
  return isFragment ? screen : <Shell title={header.title}>{screen}</Shell>;
}
