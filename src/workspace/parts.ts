import type { FieldType } from "../customise/field-types.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { AnyValues, Awaitable } from "../forms/definition/field.ts";
import type { Texts } from "../forms/protocol.ts";
import type { Step } from "../forms/steps.ts";
import type { Job } from "../jobs/jobs.ts";
import type { AlertType } from "../push/alerts.ts";
import type { Channel } from "../push/channels.ts";
import type { Report } from "../reports/report.ts";
import type { Theme } from "../themes/themes.ts";
import type { TokenGroup } from "../themes/tokens.ts";
import type { Wizard } from "./wizards.ts";

// What a module can add to the workspace. A `view` returns TSX, and labels are message keys or English.

export interface Widget {
  readonly name: string;
  readonly label: string;
  readonly description: string;
  readonly icon: string;
  /** In columns, of twelve, and rows. */
  readonly size: { readonly width: number; readonly height: number };
  /** It is on the home screen of a user who has not arranged their own. */
  readonly isDefault?: boolean;
  /** The user needs the right to view this. */
  readonly needs?: Pick<Definition, "name" | "access">;
  /** A `form`. Its texts, as they were typed, are the widget's settings. */
  readonly settings?: Definition;
  view(context: Context, settings: Readonly<Texts>): Awaitable<object>;
}

export interface Service {
  readonly name: string;
  readonly label: string;
  status(context: Context): Awaitable<{ readonly isRunning: boolean; readonly detail?: string }>;
  start(context: Context): Awaitable<unknown>;
  stop(context: Context): Awaitable<unknown>;
  restart(context: Context): Awaitable<unknown>;
}

export interface SpotlightResult {
  readonly title: string;
  readonly detail?: string;
  readonly icon?: string;
  readonly steps: readonly Step[];
}

export interface SpotlightProvider<Result extends SpotlightResult = SpotlightResult> {
  readonly name: string;
  readonly label: string;
  /** It must return only what this user may see. */
  search(context: Context, text: string): Awaitable<readonly Result[]>;
  view?(result: Result): object;
}

/** What a namecard is drawn from. */
interface Card {
  readonly context: Context;
  readonly definition: Definition;
  readonly id: number;
  readonly values: AnyValues;
  readonly options: Readonly<Texts>;
  /** The default card as TSX, for a template that only adds to it. */
  readonly standard: object;
}

export interface CardTemplate {
  readonly name: string;
  readonly label: string;
  /** Its options, with their defaults. */
  readonly options?: Readonly<Texts>;
  view(card: Card): Awaitable<object>;
}

/** The detail view, in the message centre, of the messages whose key is this name. */
export interface MessageDetail {
  readonly name: string;
  view(context: Context, message: { readonly text: string; readonly locator: string }): Awaitable<object>;
}

interface PartKinds {
  widgets: Widget;
  services: Service;
  spotlight: SpotlightProvider;
  cards: CardTemplate;
  messageDetails: MessageDetail;
  channels: Channel;
  alerts: AlertType;
  jobs: Job;
  reports: Report;
  wizards: Wizard;
  themes: Theme;
  tokenGroups: TokenGroup;
  fieldTypes: FieldType;
  decorators: { readonly name: string };
}

export const PART_KINDS = [
  "widgets",
  "services",
  "spotlight",
  "cards",
  "messageDetails",
  "channels",
  "alerts",
  "jobs",
  "reports",
  "wizards",
  "themes",
  "tokenGroups",
  "fieldTypes",
  "decorators",
] as const;

/** As a module lists them. */
export type PartLists = { readonly [Kind in keyof PartKinds]?: readonly PartKinds[Kind][] };

/** As the application has them, by name. */
export type Parts = { readonly [Kind in keyof PartKinds]: ReadonlyMap<string, PartKinds[Kind]> };
