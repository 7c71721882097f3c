import type { ComponentChildren, VNode } from "preact";
import { Icon } from "./icon.tsx";
import { Keys, shortcutAttributes, shownKeys } from "./keys.tsx";

export interface Confirmation {
  readonly title: string;
  /** A field of the button's form, whose value says which record is meant. */
  readonly field?: string;
}

export interface ButtonProps {
  readonly id?: string;
  readonly variant?: "plain" | "primary" | "danger" | "quiet";
  readonly icon?: string;
  /** The name of a button that shows only its icon. */
  readonly label?: string;
  /** A shortcut, such as `Ctrl+S`. */
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly autofocus?: boolean;
  /** Makes it a link to another screen. */
  readonly href?: string;
  /** Sends a form's action of this name, after everything typed before it. */
  readonly action?: string;
  /** The id of that form, if the button stands outside it. */
  readonly form?: string;
  readonly confirm?: Confirmation;
  /** Submits a plain HTML form. */
  readonly submits?: boolean;
  readonly children?: ComponentChildren;
  readonly [data: `data-${string}`]: string | boolean | undefined;
}

export function Button(props: ButtonProps): VNode {
  const {
    variant = "plain",
    icon,
    label,
    keys,
    href,
    action,
    form,
    confirm,
    submits,
    disabled,
    children,
    ...rest
  } = props;
  const shared = {
    ...rest,
    ...shortcutAttributes(keys),
    class: `button ${variant}`,
    "aria-label": label && keys ? `${label} ${shownKeys(keys)}` : label,
    title: label,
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
      type={submits ? "submit" : "button"}
      disabled={disabled}
      form={form}
      data-action={action}
      data-confirm={confirm?.title}
      data-confirm-field={confirm?.field}
    >
      {content}
    </button>
  );
}
