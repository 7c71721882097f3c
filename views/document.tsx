import type { ComponentChildren, VNode } from "preact";
import { isDeveloping } from "../src/app/environment.ts";
import { browserMessages } from "../src/i18n/browser-messages.ts";
import { chosenTheme } from "../src/themes/themes.ts";
import { useT, useViewer } from "./viewer.tsx";

/** The HTML around every page. */
export function Document({
  title,
  isStatic,
  children,
}: {
  title: string;
  isStatic?: boolean;
  children: ComponentChildren;
}): VNode {
  const { assets, language, context } = useViewer();
  const t = useT();
  return (
    <html lang={language} data-developing={isDeveloping() || undefined}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="daybook-messages" content={JSON.stringify(browserMessages(t))} />
        <title>{`${title} · ${t("app.name")}`}</title>
        <link rel="icon" href={assets.icon} />
        <link rel="stylesheet" href={assets.theme(chosenTheme(context))} data-theme />
        <link rel="stylesheet" href={assets.styles} />
        {/* Not deferred: keys must work from the moment that a field can take them. */}
        {!isStatic && <script src={assets.script} />}
      </head>
      <body>{children}</body>
    </html>
  );
}
