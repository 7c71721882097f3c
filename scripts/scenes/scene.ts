import type { Translate } from "../../src/i18n/translate.ts";
import type { TestUser } from "../../src/testing/user.ts";
import type { Clerk } from "../../test/support/clerk.ts";

export interface Stage {
  readonly clerk: Clerk;
  /** The sample company's admin, at whose keyboard the clerk sits. */
  readonly demo: TestUser;
  /** Words a message in the picture's language. */
  readonly t: Translate;
  /** Waits until something that matches is in view. */
  shows(selector: string): Promise<void>;
}

/** A screen worth looking at: where it is, and what leads to it. */
export interface Scene {
  readonly name: string;
  /** Its address, or what prepares the screen and gives the address. */
  readonly path: string | ((stage: Stage) => Promise<string>);
  readonly inDocs?: boolean;
  readonly inEnglishOnly?: boolean;
  readonly isSignedOut?: boolean;
  readonly play?: (stage: Stage) => Promise<unknown>;
}

export const DIALOG = "dialog[open]:not(.searching)";

/** Types the keys, and waits for what they bring up. */
export function typing(keys: string, selector = DIALOG): (stage: Stage) => Promise<void> {
  return async ({ clerk, shows }) => {
    await clerk.type(keys);
    await shows(selector);
  };
}

/** Opens a dialog by a button that has no key. It may be in a closed menu. */
export function pressing(button: string): (stage: Stage) => Promise<void> {
  return async ({ clerk, shows }) => {
    await clerk.page.locator(button).first().dispatchEvent("click");
    await shows(DIALOG);
  };
}
