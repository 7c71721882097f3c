import type { ComponentChildren, VNode } from "preact";
import type { Placement } from "../../src/forms/definition/appearance.ts";
import type { Texts } from "../../src/forms/protocol.ts";
import type { Step } from "../../src/forms/steps.ts";
import { remembered } from "./drawn.ts";
import { Icon } from "./icon.tsx";
import { Keys, shortcutAttributes, shownKeys } from "./keys.tsx";
import { classes } from "./styling.ts";

interface Look extends Placement {
  readonly id?: string;
  readonly variant?: "plain" | "primary" | "success" | "warning" | "danger" | "quiet";
  readonly size?: "small" | "medium" | "large";
  /** As low as a table's row. */
  readonly slim?: boolean;
  readonly icon?: string;
  /** CSS colours, best given as theme variables. */
  readonly colours?: {
    readonly normal: string;
    readonly hover?: string;
    readonly active?: string;
    readonly text?: string;
  };
  /** Its tooltip, and the name of a button that shows only its icon. */
  readonly label?: string;
  /** A shortcut, such as `Ctrl+S`. */
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly autofocus?: boolean;
  readonly children?: ComponentChildren;
  readonly [data: `data-${string}`]: string | boolean | undefined;
}

/** What a button does. These are taken in the order listed, and a failure stops the rest. */
interface Behaviour {
  /** Asks first. `field` names a field of the button's form, whose value says which record is meant. */
  readonly confirm?: { readonly title: string; readonly field?: string };
  readonly before?: readonly Step[];
  /** Submits the button's own form, or these forms one after another. */
  readonly submit?: boolean | readonly string[];
  /** Sends the button's form to the action of this name. */
  readonly action?: string;
  /** Posts to a route. */
  readonly call?: string;
  readonly params?: Texts;
  /** Opens a file dialog for these types, and posts the choice to `call` as `file`. */
  readonly upload?: string;
  readonly failureTitle?: string;
  /** The id of a component to fetch again. */
  readonly refresh?: string;
  readonly after?: readonly Step[];
  /** The id of the button's form, if it stands outside it. */
  readonly form?: string;
  /** Makes it a link to another screen instead. */
  readonly href?: string;
  /** Submits a plain HTML form instead, to its own action or to this one. */
  readonly native?: boolean | string;
}

export type ButtonProps = Look & Behaviour;

function stepsOf({
  before = [],
  submit,
  action,
  call,
  params,
  failureTitle,
  refresh,
  after = [],
  form,
}: Behaviour): Step[] {
  const forms = submit === true ? [form ?? ""] : submit || [];
  return [
    ...before,
    ...forms.map((submit) => ({ submit })),
    ...(action ? [{ action, form }] : []),
    ...(call ? [{ call, params, failureTitle }] : []),
    ...(refresh ? [{ redraw: refresh }] : []),
    ...after,
  ];
}

function styleOf({ colours, style }: Look): string | undefined {
  if (!colours) return style;
  const { normal, hover = normal, active = hover, text = "var(--on-primary)" } = colours;
  return `--button-colour:${normal};--button-hover:${hover};--button-active:${active};color:${text};${style ?? ""}`;
}

function nameOf({ label, keys }: Look): string | undefined {
  return label && keys ? `${label} ${shownKeys(keys)}` : label;
}

export function Button(props: ButtonProps): VNode {
  return typeof props.children === "string" ? remembered(props, () => markupOf(props)) : markupOf(props);
}

function markupOf(props: ButtonProps): VNode {
  const {
    id,
    variant = "plain",
    size,
    slim,
    icon,
    keys,
    disabled,
    autofocus,
    children,
    href,
    confirm,
  } = props;
  const steps = stepsOf(props);
  const shared = {
    ...Object.fromEntries(Object.entries(props).filter(([name]) => name.startsWith("data-"))),
    ...shortcutAttributes(keys),
    id,
    autofocus,
    class: classes("button", variant, size, slim && "slim", props.class),
    title: nameOf(props),
    "aria-label": children === undefined ? nameOf(props) : undefined,
    "data-style": styleOf(props),
  };
  const content = (
    <>
      {icon && <Icon name={icon} />}
      {children !== undefined && <span>{children}</span>}
      {keys && <Keys keys={keys} />}
    </>
  );
  if (href !== undefined && !disabled) {
    return (
      <a {...shared} href={href} data-visit>
        {content}
      </a>
    );
  }
  return (
    <button
      {...shared}
      type={props.native ? "submit" : "button"}
      disabled={disabled}
      form={props.form}
      formaction={typeof props.native === "string" ? props.native : undefined}
      data-steps={steps.length > 0 ? JSON.stringify(steps) : undefined}
      data-upload={props.upload}
      data-confirm={confirm?.title}
      data-confirm-field={confirm?.field}
    >
      {content}
    </button>
  );
}
