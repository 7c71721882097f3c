import { AxeBuilder } from "@axe-core/playwright";
import { until } from "./clean-up.ts";

/** What a form asks for the user, as opposed to what it tells the server by itself. */
const FORM_ROUTES = /\/f\/\w+\/(?!presence|card)/;

/** A person at a keyboard. */
export class Clerk {
  errors = [];

  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.errors.push(error.stack));
    // Playwright starts to catch choosers some time after it is first asked to.
    page.on("filechooser", () => {});
    page.on("console", (message) => {
      // The browser logs every refusal, and tests ask for those on purpose.
      const isRefusal = message.text().startsWith("Failed to load resource");
      // A heartbeat may close the socket of an ended sign-in, whose next try is then sent to the sign-in page.
      const isSignedOut = /^WebSocket connection to .* Unexpected response code: 303$/.test(message.text());
      if (message.type() === "error" && !isRefusal && !isSignedOut) this.errors.push(message.text());
    });
  }

  /** Types without a pause. `⏎` is Enter, and `{Control+s}` any other key. */
  async type(keys) {
    for (const part of keys.match(/\{[^}]+\}|⏎|[^{⏎]+/g)) {
      if (part === "⏎") await this.page.keyboard.press("Enter");
      else if (part.startsWith("{")) await this.page.keyboard.press(part.slice(1, -1));
      else await this.page.keyboard.type(part);
    }
  }

  /** Answers the file dialog that `open` brings up. */
  async chooseFile(open, file) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), open()]);
    await chooser.setFiles({ mimeType: "application/octet-stream", ...file });
  }

  /** `invoice.customer`, or `lines.qty` with the line's index. */
  field(locator, line) {
    if (line === undefined) return this.page.locator(`[data-locator="${locator}"]`);
    return this.page.locator(`[data-locator^="${locator}."]`).nth(line);
  }

  input(locator, line) {
    return this.field(locator, line).locator("input, select, textarea").first();
  }

  value(locator, line) {
    return this.input(locator, line).inputValue();
  }

  column(name) {
    const inputs = this.page.locator(`[data-locator^="lines.${name}."] input`);
    return inputs.evaluateAll((all) => all.map(({ value }) => value));
  }

  problem(locator, line) {
    return this.field(locator, line).locator(".problem").textContent();
  }

  /** The focused field's locator with its line's index for the key, or else the element's tag. */
  focused() {
    return this.page.evaluate(() => {
      const wrapper = document.activeElement.closest("[data-field]");
      const line = wrapper?.closest("[data-line]");
      if (!line) return wrapper?.dataset.locator ?? document.activeElement.tagName;
      return `lines.${wrapper.dataset.field}.${[...line.parentNode.children].filter((row) => !row.hidden).indexOf(line)}`;
    });
  }

  selection() {
    return this.page.evaluate(() => {
      const { value, selectionStart, selectionEnd } = document.activeElement;
      return value.slice(selectionStart, selectionEnd);
    });
  }

  /** Starts to list the paths that the page asks for on the user's behalf. */
  watchRequests() {
    const paths = [];
    this.page.on("request", (request) => {
      const { pathname, search } = new URL(request.url());
      if (!/presence|position|recovery|workspace|\/card\//.test(pathname)) paths.push(pathname + search);
    });
    return paths;
  }

  /** Waits until everything typed has been answered. */
  idle() {
    return this.page.waitForFunction(() => !document.querySelector("[data-busy]"), undefined, { polling: 5 });
  }

  sees(text) {
    return this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  heading(name) {
    return this.page.getByRole("heading", { level: 1, name }).waitFor();
  }

  get dialog() {
    return this.page.locator("dialog[open]").last();
  }

  /** Presses Ctrl+S, and returns the API path of what was saved. */
  async save() {
    await this.type("{Control+s}");
    return this.saved();
  }

  async saved() {
    await this.idle();
    const status = await this.page.locator("[data-status]").first().textContent();
    if (status) throw new Error(`Not saved: ${status}`);
    await this.page.waitForFunction(() => /\d$/.test(location.pathname));
    return this.page.evaluate(() => location.pathname.slice(2));
  }

  /** Keeps replies back until they are let through, so that a test decides what overtakes what. */
  async holdReplies(pattern = FORM_ROUTES) {
    const held = [];
    let isOpen = false;
    await this.page.route(pattern, (route) => (isOpen ? route.continue() : void held.push(route)));
    return {
      waitForOne: () => until(() => held.length > 0),
      async releaseOne() {
        await until(() => held.length > 0);
        await held.shift().continue();
      },
      async open() {
        isOpen = true;
        for (const route of held.splice(0)) await route.continue();
      },
    };
  }

  /** Simulates a slow network. */
  delayReplies(milliseconds) {
    return this.page.route(FORM_ROUTES, (route) => {
      setTimeout(() => route.continue().catch(() => {}), milliseconds());
    });
  }

  async accessibilityViolations() {
    // Every rule still runs. This spares a second page, and describing each element that passes.
    const axe = new AxeBuilder({ page: this.page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await axe.analyze();
    return violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 200)).join(" | ")}`,
    );
  }
}
