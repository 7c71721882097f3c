import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Application } from "../src/app/application.ts";
import type { Context } from "../src/forms/context.ts";
import { SetupError } from "../src/forms/definition/definition.ts";
import type { Sheet } from "../src/forms/sheet.ts";
import type { Translate } from "../src/i18n/translate.ts";
import type { ThemeChoice } from "../src/themes/themes.ts";

/** What every view may know about the request that it answers. */
export interface Viewer {
  readonly application: Application;
  readonly assets: {
    readonly script: string;
    readonly styles: string;
    readonly icon: string;
    theme(choice: ThemeChoice): string;
  };
  /** Absent until someone is signed in. */
  readonly context?: Context;
  readonly language: string;
  readonly t: Translate;
  readonly url: URL;
  /** The script asked, and will put the answer into a page that is already there. */
  readonly isFragment: boolean;
  /** Signs what a form is to hand back. */
  carryOf(context: Context, sheet: Sheet): string;
}

export const ViewerContext = createContext<Viewer | undefined>(undefined);

export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new SetupError("Return Daybook's components from a route; do not render them yourself.");
  return viewer;
}

export function useSignedIn(): Context {
  const { context } = useViewer();
  if (!context) throw new SetupError("This component needs a signed-in user.");
  return context;
}

export function useT(): Translate {
  return useViewer().t;
}
