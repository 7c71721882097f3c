import type { ComponentChildren, VNode } from "preact";
import type { PageStamp } from "../src/forms/protocol.ts";
import { Shell } from "./shell.tsx";
import { useSignedIn, useViewer } from "./viewer.tsx";

export interface ScreenProps {
  readonly title: string;
  /** Stands in place of the title. */
  readonly header?: ComponentChildren;
  /** Its address, if that is not the one that was asked for. */
  readonly url?: string;
  /** A panel beside the content. */
  readonly side?: ComponentChildren;
  readonly children?: ComponentChildren;
}

/** A whole page when the browser asks for one, and just its content when the script does. */
export function Screen({ title, header, side, children, ...props }: ScreenProps): VNode {
  const { url, isFragment } = useViewer();
  const { company, user, formats } = useSignedIn();
  const stamp: PageStamp = { company: company.code, user: user.name, formats };
  const screen = (
    <section
      id="screen"
      class="screen"
      data-url={props.url ?? url.pathname + url.search}
      data-title={title}
      data-page={JSON.stringify(stamp)}
    >
      {header ?? (
        <header class="screen-header">
          <h1>{title}</h1>
        </header>
      )}
      <div class="screen-body">
        <div class="screen-content">{children}</div>
        {side}
      </div>
    </section>
  );
  return isFragment ? screen : <Shell title={title}>{screen}</Shell>;
}
