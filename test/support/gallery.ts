import { openPage } from "./browser.ts";
import { lazy } from "./clean-up.ts";
import { newShop } from "./site.ts";

export const galleryShop = lazy(newShop);

/** Opens one example of the gallery, with the focus in a field if one is named. */
export async function example(id, locator, options) {
  const clerk = await openPage(await galleryShop(), `/gallery?only=${id}`, options);
  await clerk.idle();
  if (locator) await clerk.input(locator).focus();
  return clerk;
}

/** The smallest PNG: one pixel. */
export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);
