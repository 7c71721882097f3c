import type { VNode } from "preact";
import type { Opened } from "../../src/records/open.ts";
import type { Wizard } from "../../src/workspace/wizards.ts";
import { Form } from "../form/form.tsx";
import { Button } from "../kit/button.tsx";
import { Screen } from "../screen.tsx";
import { useT } from "../viewer.tsx";

/** `page` 0 is the start page; then come the steps, and the end page. */
export function WizardScreen({
  wizard,
  page,
  opened,
}: {
  wizard: Wizard;
  page: number;
  opened?: Opened;
}): VNode {
  const t = useT();
  const { name, label, start, end, steps } = wizard;
  const step = steps[page - 1];
  const isEnd = page > steps.length;
  const turn = `/wizards/${name}/${page}`;
  const savedFirst = opened ? [{ submit: opened.id, ifModified: !step?.isRequired }] : [];
  const toolbar = isEnd ? (
    <Button id="wizard-done" variant="primary" keys="Ctrl+S" autofocus href="/">
      {t("app.home")}
    </Button>
  ) : (
    <>
      <Button
        id="wizard-back"
        icon="chevron-left"
        keys="Alt+PageUp"
        disabled={page === 0}
        data-leaves
        call={turn}
        params={{ back: "1" }}
      >
        {t("history.back")}
      </Button>
      <Button
        id="wizard-next"
        variant="primary"
        icon="chevron-right"
        keys="Ctrl+S"
        autofocus={!opened}
        before={savedFirst}
        data-leaves
        call={turn}
        failureTitle={t(step?.label ?? label)}
      >
        {t(page === steps.length ? "wizard.finish" : "wizard.next")}
      </Button>
    </>
  );
  return (
    <Screen title={t(label)} toolbar={toolbar}>
      <ol class="wizard-steps">
        {steps.map((other, index) => (
          <li aria-current={other === step && "step"} class={index + 1 < page ? "muted" : undefined}>
            {t(other.label)}
          </li>
        ))}
      </ol>
      <p class="wizard-text">{t(step ? (step.text ?? "") : isEnd ? end : start)}</p>
      {opened && <Form of={opened} autofocus />}
    </Screen>
  );
}
