import type { Texts } from "./protocol.ts";

export type DialogResult = "ok" | "cancel" | "yes" | "no";

/** Where a dialog's answer goes: to the browser event of this name and, with a form, to that form's listeners. */
export interface Callback {
  readonly name: string;
  /** A form's id. */
  readonly form?: string;
  /** A route to post an OK answer's value to, as JSON. */
  readonly url?: string;
}

/** The steps, by the word that names each. Components are meant by their ids. */
export interface Steps {
  focus: { focus: string };
  show: { show: string };
  hide: { hide: string };
  enable: { enable: string };
  disable: { disable: string };
  /** Fetches a component again: from a route, or else its own, or else the screen's. */
  redraw: { redraw: string; from?: string };
  /** Saves or submits a form. If that is refused, later steps are not taken. */
  submit: { submit: string; ifModified?: boolean };
  /** Sends a form to its `action` listeners. */
  action: { action: string; form?: string };
  /** Posts to a route. A failure is shown in a dialog with that title, and later steps are not taken. */
  call: { call: string; params?: Texts; failureTitle?: string };
  /** Opens a `Modal` by its id, or a route's fragment as a dialog. `withAddress` adds the screen's own parameters, and its ticked `ids`. */
  open: { open: string; params?: Texts; title?: string; returns?: Callback; withAddress?: boolean };
  /** Closes the topmost dialog. */
  close: { close: DialogResult; value?: unknown };
  /** Shows another screen. With `keepsWork`, it asks before leaving unsaved changes. */
  visit: { visit: string; keepsWork?: boolean };
  /** Shows a screen in a tab of its own, or goes to the tab that has it. */
  tab: { tab: string };
  /** Loads an address afresh, in place of the whole workspace. */
  load: { load: string };
  download: { download: string };
  /** Adds to the frame's message centre and, with a field's locator, shows it there. `code` finds its detail view. */
  message: { message: string; locator?: string; code?: string };
  /** Brings a field, cell or table into view by its locator, and highlights it. */
  reveal: { reveal: string };
  /** Shows a route in the side panel, or closes the panel if it shows that already. */
  side: { side: string; panel?: string };
  /** Opens the page's stages up to this one. */
  stage: { stage: number };
  /** Raises the browser event `daybook:NAME`. A listener that cancels it stops later steps. */
  emit: { emit: string; data?: unknown };
}

/** Something for the browser to do. Buttons, listeners, routes and scripts all speak in these. */
export type Step = Steps[keyof Steps];

/** Steps that only the framework's own replies take. */
export interface InternalSteps extends Steps {
  /** The screen stays, but has a new address or title. */
  relocate: { relocate: string; title?: string };
  /** Reports a problem that no one field has. */
  complain: { complain: string; locator: string; code?: string };
  /** Previews the theme whose style sheet is at this address. */
  theme: { theme: string };
  /** One-off data for the browser event that follows the reply. */
  deliver: { deliver: unknown };
}

export type InternalStep = InternalSteps[keyof InternalSteps];
