// The order matters where behaviours share an event: held keys see it first, shortcuts before fields.
import "./held-keys.ts";
import "./shortcuts.ts";
import "./swap.ts";
import "./dialogs.ts";
import "./confirm.ts";
import "./notices.ts";
import "./picker.ts";
import "./arrows.ts";
import "./visit.ts";
import "./form/editing.ts";
import "./form/sequence.ts";
import "./form/line-keys.ts";
import "./form/search.ts";
import "./form/actions.ts";
