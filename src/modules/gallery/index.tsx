import { join } from "node:path";
import { type Context, type Fragment, type Module, Screen } from "daybook";
import type { Example } from "./example.ts";
import { buttons } from "./examples/buttons.tsx";
import { density } from "./examples/density.tsx";
import { dialogs } from "./examples/dialogs.tsx";
import { fields } from "./examples/fields.tsx";
import { files } from "./examples/files.tsx";
import { layout } from "./examples/layout.tsx";
import { listeners } from "./examples/listeners.tsx";
import { lookups } from "./examples/lookups.tsx";
import { pair } from "./examples/pair.tsx";
import { populate } from "./examples/populate.tsx";
import { sequence } from "./examples/sequence.tsx";
import { submit } from "./examples/submit.tsx";
import { tables } from "./examples/tables.tsx";
import { workspace } from "./examples/workspace.tsx";

const examples = [
  pair,
  fields,
  density,
  files,
  buttons,
  layout,
  populate,
  submit,
  sequence,
  tables,
  lookups,
  dialogs,
  listeners,
  workspace,
];

async function besideSource(context: Context, { id, title, view }: Example): Promise<Fragment> {
  const source = await Bun.file(join(import.meta.dir, "examples", `${id}.tsx`)).text();
  return (
    <section id={`example-${id}`} class="example">
      <h2>{title}</h2>
      <div class="example-live">{await view(context)}</div>
      <textarea
        class="example-source"
        readonly
        wrap="off"
        aria-label={`Source of ${title}`}
        value={source.replace(/^import [^;]+;\s+/gm, "")}
      />
    </section>
  );
}

/** All the examples or, with `?only=ID`, one. */
async function page(context: Context, only?: string): Promise<Fragment> {
  const shown = examples.filter(({ id }) => !only || id === only);
  return (
    <Screen title={context.t("Gallery")}>
      <nav class="row" aria-label="Examples">
        {[{ id: "", title: "All" }, ...examples].map(({ id, title }) => (
          <a
            class="button quiet"
            href={id ? `/gallery?only=${id}` : "/gallery"}
            aria-current={id === (only ?? "") && "page"}
            data-visit
          >
            {title}
          </a>
        ))}
      </nav>
      {await Promise.all(shown.map((example) => besideSource(context, example)))}
    </Screen>
  );
}

/** Every piece of the form kit, working beside its source. It is for developers, so only its place in the menu is translated. */
export const gallery: Module = {
  ...workspace.parts,
  name: "gallery",
  label: "Developers",
  definitions: examples.flatMap((example) => example.definitions ?? []),
  messages: {
    th: { Developers: "นักพัฒนา", Gallery: "แกลเลอรี" },
    "zh-Hant": { Developers: "開發人員", Gallery: "元件展示" },
    "zh-Hans": { Developers: "开发人员", Gallery: "组件展示" },
  },
  links: [{ label: "Gallery", href: "/gallery", icon: "shapes" }],
  assets: [join(import.meta.dir, "gallery.css"), join(import.meta.dir, "hooks.ts")],
  routes(app) {
    for (const example of examples) example.routes?.(app);
    return app.get("/gallery", ({ context, query }) => page(context, query.only));
  },
};
