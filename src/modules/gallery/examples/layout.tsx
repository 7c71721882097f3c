import { Field, Form, form, Group, open, Panel, Tabs, text, textArea } from "daybook";
import type { Example } from "../example.ts";

const parcel = form("parcel", {
  fields: {
    wide: text(),
    tall: textArea(),
    plain: text(),
    held: text(),
    filling: text(),
    alone: text(),
    length: text(),
    width: text(),
    sender: text(),
    receiver: text(),
  },
});

export const layout: Example = {
  id: "layout",
  title: "Layout",
  definitions: [parcel],
  async view(context) {
    const opened = await open(context, parcel);
    const tab = (name: "sender" | "receiver") => ({
      id: `tab-${name}`,
      label: `The ${name}`,
      content: <Field of={opened} name={name} />,
    });
    return (
      <Form of={opened}>
        <Panel id="parcel-panel" columns={4}>
          <Field of={opened} name="tall" span={1} rowSpan={2} />
          <Field of={opened} name="wide" span={3} />
          <Field of={opened} name="held" holdRow />
          <Field of={opened} name="plain" class="right" style="font-style: italic" />
          <Field of={opened} name="filling" fillRow />
          <Field of={opened} name="alone" newLine />
          <Group id="parcel-size" title="Size" columns={2} span={2} newLine>
            <Field of={opened} name="length" />
            <Field of={opened} name="width" />
          </Group>
          <Tabs id="parcel-people" span={2} tabs={[tab("sender"), tab("receiver")]} />
        </Panel>
      </Form>
    );
  },
};
