// The order matters where behaviours share an event: held keys see it first, shortcuts before fields.
import "./held-keys.ts";
import "./kit/shortcuts.ts";
import "./htmx-requests.ts";
import "./kit/confirm.ts";
import "./kit/buttons.ts";
import "./kit/plain-forms.ts";
import "./workspace/theme.ts";
import "./kit/tiles.ts";
import "./kit/components.ts";
import "./kit/dialog-answers.ts";
import "./kit/dialog-window.ts";
import "./kit/notices.ts";
import "./kit/picker.ts";
import "./kit/arrows.ts";
import "./workspace/visit.ts";
import "./kit/populate.ts";
import "./form/presence.ts";
import "./kit/side-panel.ts";
import "./workspace/working-date.ts";
import "./kit/menus.ts";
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
