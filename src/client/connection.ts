import { one } from "./dom.ts";
import { t } from "./page.ts";

const troubles = new Map<object, string>();

/** Says, or with no message stops saying, why a request is not getting through. */
export function reportTrouble(request: object, message?: string): void {
  if (message) troubles.set(request, message);
  else if (!troubles.delete(request)) return;
  const banner = one(document, "#connection");
  raiseNotices();
  const [latest] = [...troubles.values()].reverse();
  if (banner) Object.assign(banner, { hidden: !latest, textContent: latest ? t(latest) : "" });
}

export function isInTrouble(): boolean {
  return troubles.size > 0;
}

/** Puts the notices above any dialog that has opened since they were last shown. */
export function raiseNotices(): void {
  const notices = one(document, "#notices");
  notices?.togglePopover(false);
  notices?.togglePopover(true);
}
