import type { VNode } from "preact";
import { Document } from "./document.tsx";
import { Button } from "./kit/button.tsx";
import { Notice } from "./kit/notice.tsx";
import { Screen } from "./screen.tsx";
import { useT, useViewer } from "./viewer.tsx";

/** Why a request failed: a notice over the page that asked, or else a page of its own. */
export function Failure({ message }: { message: string }): VNode {
  const { isFragment, context } = useViewer();
  const t = useT();
  if (isFragment) return <Notice tone="danger">{message}</Notice>;
  const title = t("request.errorTitle");
  const explanation = (
    <div class="empty">
      <p>{message}</p>
      <Button href="/">{t("app.home")}</Button>
    </div>
  );
  if (context) return <Screen title={title}>{explanation}</Screen>;
  return (
    <Document title={title}>
      <main class="card-page">
        <div class="card">
          <h1>{title}</h1>
          {explanation}
        </div>
      </main>
    </Document>
  );
}
