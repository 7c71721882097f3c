// The order matters where behaviours share an event: held keys see it first, shortcuts before fields.
import "./held-keys.ts";
import "./shortcuts.ts";
import "./htmx-requests.ts";
import "./confirm.ts";
import "./buttons.ts";
import "./plain-forms.ts";
import "./theme.ts";
import "./tiles.ts";
import "./components.ts";
import "./dialog-answers.ts";
import "./dialog-window.ts";
import "./notices.ts";
import "./picker.ts";
import "./arrows.ts";
import "./visit.ts";
import "./populate.ts";
import "./presence.ts";
import "./side-panel.ts";
import "./working-date.ts";
import "./menus.ts";
import "./workspace/frames.ts";
import "./workspace/live.ts";
import "./workspace/messages.ts";
import "./workspace/namecards.ts";
import "./workspace/home.ts";
import "./workspace/language.ts";
import "./form/editing.ts";
import "./form/sequence.ts";
import "./form/line-keys.ts";
import "./form/columns.ts";
import "./form/search.ts";
import "./form/files.ts";
import "./form/faces.ts";
import type { Step } from "../forms/steps.ts";
import { frameOf } from "./page.ts";
import { run } from "./steps.ts";
import { addShortcut } from "./workspace/key-help.ts";

// All that an application's own script needs, besides the `daybook:…` events.
Object.assign(window, {
  daybook: {
    addShortcut,
    run: (steps: readonly Step[], source?: HTMLElement) => run(steps, source ?? frameOf() ?? document.body),
  },
});
