import {
  type ComponentChild,
  type ComponentChildren,
  createElement,
  type FunctionComponent,
  isValidElement,
  toChildArray,
  type VNode,
} from "preact";
import { type ComponentChange, isAimedAt, type ViewKind } from "../src/extend/views.ts";
import type { Context } from "../src/forms/context.ts";
import { isDrawn } from "./kit/drawn.ts";
import { useViewer } from "./viewer.tsx";

type Props = Record<string, unknown> & { id?: string; children?: ComponentChildren };

/** Changes components by their ids, as each component's output goes by on its way to be rendered. */
class Extender {
  /** A component usually hands its id on to an element, which must not be changed again. */
  readonly #done = new Set<string>();

  constructor(
    readonly changes: readonly Readonly<Record<string, ComponentChange>>[],
    readonly context: Context,
    readonly record?: number,
  ) {}

  /** Without looking inside, so that a parent such as a panel still knows its children by their types. */
  #change(child: ComponentChild): ComponentChild[] {
    const { id } = (isValidElement(child) ? child.props : {}) as Props;
    const own =
      id && !this.#done.has(id)
        ? this.changes.flatMap((byId) => (Object.hasOwn(byId, id) && byId[id]) || [])
        : [];
    if (!id || own.length === 0) return [child];
    this.#done.add(id);
    const { type, props: given } = child as VNode<Props>;
    const inserted = (place: Exclude<keyof ComponentChange, "props">): ComponentChild[] =>
      own.flatMap((change) => change[place]?.(this.context, this.record) ?? []);
    const props: Props = { ...given };
    for (const [name, value] of own.flatMap((change) => Object.entries(change.props ?? {})))
      props[name] = typeof value === "function" ? value(props[name]) : value;
    const [first, last] = [inserted("firstIn"), inserted("lastIn")];
    if (props.children !== undefined || typeof type === "string")
      props.children = [...first, ...toChildArray(props.children), ...last];
    else if (first.length + last.length > 0) {
      // It makes its own content, so these wait for the element that it draws.
      const rest = { [id]: { firstIn: () => first, lastIn: () => last } };
      const Inside = (): ComponentChildren =>
        new Extender([rest], this.context).through((type as FunctionComponent<Props>)(props));
      return [
        ...inserted("before"),
        createElement(Inside as FunctionComponent<Props>, props),
        ...inserted("after"),
      ];
    }
    return [...inserted("before"), createElement(type as string, props), ...inserted("after")];
  }

  through(children: ComponentChildren): ComponentChild[] {
    const extender = this;
    return toChildArray(children)
      .flatMap((child) => this.#change(child))
      .map((child) => {
        if (!isValidElement(child) || isDrawn(child)) return child;
        const { type, props } = child as VNode<Props>;
        const inner = toChildArray(props.children);
        if (typeof type === "string")
          return inner.length > 0 ? createElement(type, { ...props, children: this.through(inner) }) : child;
        function Through(this: unknown, given: Props, ...rest: unknown[]): ComponentChildren {
          return extender.through(Reflect.apply(type as FunctionComponent, this, [given, ...rest]));
        }
        return createElement(
          Through as FunctionComponent<Props>,
          inner.length > 0 ? { ...props, children: inner.flatMap((one) => this.#change(one)) } : props,
        );
      });
  }
}

interface ExtendedProps {
  readonly kind: ViewKind;
  readonly code: string;
  readonly record?: number;
  readonly children: ComponentChildren;
}

/** A view that extensions can target. Unless one does, it costs nothing. */
export function Extended({ kind, code, record, children }: ExtendedProps): VNode {
  const { application, context } = useViewer();
  const changes = application.viewExtensions
    .filter((extension) => isAimedAt(extension, { kind, code }))
    .map(({ changes }) => changes);
  return (
    <>{context && changes.length > 0 ? new Extender(changes, context, record).through(children) : children}</>
  );
}
