import { Button, Field, Form, file, form, image, Notice, open, Panel, Preview, readFile } from "daybook";
import type { Example } from "../example.ts";

const claim = form("claim", {
  fields: {
    receipt: file({ category: "claims", folder: "receipts", maxMegabytes: 1 }),
    photo: image({ category: "claims", folder: "photos" }),
  },
}).on("submit", async ({ context, values, reply }) => {
  for (const ref of [values.receipt, values.photo]) {
    const stored = ref && (await readFile(context, ref));
    if (stored)
      reply.show(
        <Notice>{`${stored.category}/${stored.folder}/${stored.name}: ${stored.content.length} bytes`}</Notice>,
      );
  }
});

export const files: Example = {
  id: "files",
  title: "Files and images",
  definitions: [claim],
  view: async (context) => (
    <Form of={await open(context, claim)}>
      <Panel id="claim-files" columns={6}>
        <Field name="receipt" span={5} />
        <Preview name="receipt" />
        <Field name="photo" span={5} />
        <Preview name="photo" />
      </Panel>
      <div class="row">
        <Button id="claim-submit" variant="primary" keys="Ctrl+S" submit>
          Submit
        </Button>
      </div>
    </Form>
  ),
};
