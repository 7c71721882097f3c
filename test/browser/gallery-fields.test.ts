import { expect, test } from "bun:test";
import { closePagesAfterEach, openPage } from "../support/browser.ts";
import { example, galleryShop, PNG } from "../support/gallery.ts";

closePagesAfterEach();

test.each(["light", "dark"])(
  "the whole gallery is accessible in %s, and its ids are unique",
  async (colorScheme) => {
    const clerk = await example("", undefined, { colorScheme });
    expect(await clerk.page.locator(".example-source").count()).toBe(14);
    expect(await clerk.accessibilityViolations()).toEqual([]);
    const ids = await clerk.page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  },
);

test("every kind of control is filled by keyboard, and options follow the values", async () => {
  const clerk = await example("fields", "profile.name");
  await clerk.type("Kim⏎short⏎{ArrowDown}");
  await clerk.idle();
  expect(await clerk.problem("profile.secret")).toContain("at least 8");
  expect(await clerk.field("profile.budget").locator(".affix").allTextContents()).toEqual(["NT$", "a month"]);
  await clerk.type("{Shift+Enter} long one ⏎⏎{ArrowDown}⏎ ");
  await clerk.idle();
  await clerk.sees("Company name");
  expect(await clerk.field("profile.guests").isVisible()).toBe(false);
  await clerk.type("{Control+s}");
  await clerk.sees("Tax ID: Required");
  await clerk.idle();
  await clerk.type("T1⏎⏎f80⏎⏎{ArrowRight}⏎{ArrowDown}{Shift+ArrowDown}");
  const reply = clerk.page.waitForResponse("**/action/submit");
  await clerk.type("{Control+s}");
  await clerk.sees("Kim | 10 letters | Taipei | T1 | L | en+th | #ff8800");
  expect(await (await reply).text()).not.toContain("long one");
  expect(await clerk.field("profile.tint").locator("[type=color]").inputValue()).toBe("#ff8800");
});

test("radios fill across first, and the picker sets a colour", async () => {
  const clerk = await example("fields");
  const boxes = await Promise.all(
    (await clerk.page.getByRole("radio").all()).map((radio) => radio.boundingBox()),
  );
  expect([boxes[2].y, boxes[3].x]).toEqual([boxes[0].y, boxes[0].x]);
  await clerk.field("profile.tint").locator("[type=color]").fill("#102030");
  expect(await clerk.value("profile.tint")).toBe("#102030");
});

test("density puts labels beside or above, and a locked view cannot be submitted", async () => {
  const { page } = await example("density");
  const isBeside = async (id) => {
    const [label, control] = await Promise.all(
      ["label", ".control"].map((part) => page.locator(`#${id} > ${part}`).boundingBox()),
    );
    return control.x > label.x;
  };
  const ids = [
    "slim-street",
    "slim-directions",
    "slim-gate",
    "readOnly-street",
    "readOnly-directions",
    "disabled-street",
  ];
  expect(await Promise.all(ids.map(isBeside))).toEqual([true, true, false, true, false, false]);
  expect(await page.locator("#readOnly-street input").isEditable()).toBe(false);
  expect(await page.locator("#disabled-street input").isDisabled()).toBe(true);
  await page.click("#submit-locked");
  await page.getByText("This form is read-only.").waitFor();
});

test("a panel places its fields", async () => {
  const clerk = await example("layout");
  const box = (name) => clerk.field(`parcel.${name}`).boundingBox();
  const [tall, wide, held, plain, filling] = await Promise.all(
    ["tall", "wide", "held", "plain", "filling"].map(box),
  );
  expect([held.x, plain.x]).toEqual([wide.x, tall.x]);
  expect(filling.x + filling.width).toBeCloseTo(wide.x + wide.width, 0);
  expect(await clerk.field("parcel.plain").evaluate((field) => getComputedStyle(field).fontStyle)).toBe(
    "italic",
  );
});

test("files are chosen, dropped, taken with the camera, and refused with a reason", async () => {
  const clerk = await example("files", "claim.receipt");
  await clerk.chooseFile(() => clerk.type("{F2}"), { name: "big.pdf", buffer: Buffer.alloc(1_100_000) });
  await clerk.sees("larger than 1 MB");
  const drop = (locator, name) =>
    clerk.field(locator).evaluate((field, name) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["hello"], name));
      field.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, name);
  await drop("claim.photo", "fake.png");
  await clerk.sees("Choose a PNG");
  await drop("claim.receipt", "ใบเสร็จ.txt");
  await clerk.type("⏎{Alt+t}");
  await clerk.page.waitForFunction(() => document.querySelector("video")?.readyState >= 2);
  await clerk.type("{Alt+t}{Control+s}");
  await clerk.sees("claims/receipts/ใบเสร็จ.txt: 5 bytes");
  await clerk.sees("claims/photos/photo.jpg");
  const tab = clerk.page.context().waitForEvent("page");
  await clerk.page.click("#claim-receipt-preview");
  expect(await (await tab).locator("body").innerText()).toBe("hello");
});

test("a product's picture is stored, viewed, cleared and reverted", async () => {
  const shop = await galleryShop();
  const { id } = await shop.add("product", { code: "PIC", name: "Pictured" });
  const clerk = await openPage(shop, `/m/product/${id}`);
  await clerk.input("product.picture").focus();
  await clerk.chooseFile(() => clerk.type("{F2}"), { name: "dot.png", buffer: PNG });
  await clerk.sees("dot.png");
  await clerk.save();
  await clerk.page.reload();
  await clerk.page.waitForFunction(() => document.querySelector(".file img").naturalWidth === 1);
  await clerk.input("product.picture").focus();
  const tab = clerk.page.context().waitForEvent("page");
  await clerk.type("{Alt+v}");
  await (await tab).waitForURL(/dot\.png$/);
  await clerk.page.bringToFront();
  await clerk.type("{Delete}");
  expect(await clerk.value("product.picture")).toBe("");
  await clerk.type("{Alt+r}");
  expect((await shop.api("GET", await clerk.save())).body.picture).toEndWith("/dot.png");
});

test("an action button spins, runs its steps and refreshes a component; a failure stops them", async () => {
  const clerk = await example("buttons");
  const { page } = clerk;
  expect(
    await page.locator("#button-own").evaluate((button) => getComputedStyle(button).backgroundColor),
  ).toBe("rgb(11, 106, 158)");
  const replies = await clerk.holdReplies("**/gallery/ping");
  await page.click("#ping");
  await clerk.sees("Calling…");
  expect(await page.getAttribute("#ping", "aria-busy")).toBe("true");
  await replies.open();
  await clerk.sees("2 customers");
  await page.locator("#pinging").waitFor({ state: "hidden" });
  await page.click("#jam");
  await page.getByRole("dialog", { name: "Could not print" }).getByText("The paper is jammed.").waitFor();
  await clerk.type("⏎");
  expect(await page.isVisible("#pinging")).toBe(false);
  await clerk.chooseFile(() => page.click("#weigh"), { name: "note.txt", buffer: Buffer.from("1234") });
  await clerk.sees("note.txt has 4 bytes");
});

test("a confirm-first submit names its field, and brings up the reminder", async () => {
  const clerk = await example("buttons");
  await clerk.page.click("#printer-save");
  await clerk.page.getByRole("dialog", { name: "Use this printer?" }).getByText("Front desk").waitFor();
  expect(await clerk.page.isVisible("#printer-reminder")).toBe(false);
  await clerk.type("{Alt+y}");
  await clerk.page.click("#printer-reminder-apply");
  await clerk.page.locator("#printer-reminder").waitFor({ state: "hidden" });
});
