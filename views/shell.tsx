import type { ComponentChildren, VNode } from "preact";
import { Document } from "./document.tsx";
import { DialogTemplates } from "./kit/ask.tsx";
import { Menu } from "./menu.tsx";

export function Shell({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <Document title={title}>
      <div class="shell">
        <Menu />
        <main>
          <div class="frame">
            {children}
            <div id="dialogs" />
          </div>
        </main>
      </div>
      <div id="notices" class="notices" role="status" popover="manual">
        <p id="connection" class="notice warning" hidden />
      </div>
      <DialogTemplates />
    </Document>
  );
}
