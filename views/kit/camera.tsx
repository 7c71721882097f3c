import type { VNode } from "preact";
import { useT } from "../viewer.tsx";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";

export function CameraDialog(): VNode {
  const t = useT();
  const shutter = (
    <Button variant="primary" icon="camera" keys="Alt+T" autofocus data-shutter>
      {t("file.shoot")}
    </Button>
  );
  return (
    <Dialog id="camera" title={t("file.takeTitle")} buttons={shutter} close>
      <video class="camera" autoplay muted playsInline />
    </Dialog>
  );
}
