import { DIALOG, pressing, type Scene, typing } from "./scene.ts";

const EXAMPLES =
  "pair fields density files buttons layout populate submit sequence tables lookups dialogs listeners workspace";

/** Signing in, the home screen, what the shell reaches, and the gallery. */
export const workspace: Scene[] = [
  { name: "sign-in", path: "/login", isSignedOut: true },
  {
    name: "sign-in-refused",
    path: "/login",
    isSignedOut: true,
    play: typing("DEMO⏎nobody⏎wrong⏎", "#sign-in-problem:not(:empty)"),
  },
  {
    name: "sign-in-again",
    path: "/m/invoice/120",
    async play({ clerk, shows }) {
      await clerk.page.context().clearCookies();
      await clerk.type("{F1}");
      await shows("#sign-in-again");
    },
  },
  { name: "home", path: "/" },
  { name: "widgets", path: "/", play: typing("{Alt+a}") },
  { name: "widget-settings", path: "/", play: pressing("#tile-topCustomers header .button") },
  {
    name: "tabs",
    path: "/m/invoice/120",
    async play({ clerk, shows }) {
      await clerk.type("{Alt+1}");
      await shows("#tool-filter");
      await clerk.type("{Alt+n}cu003⏎");
      await shows("#tabs [data-unsaved]");
    },
  },
  {
    name: "spotlight",
    path: "/",
    async play({ clerk, shows }) {
      await clerk.type("{Control+k}ho");
      await shows(`${DIALOG} :text("Hotel")`);
    },
  },
  { name: "keys", path: "/m/invoice/120", play: typing("{F1}") },
  {
    name: "alert",
    path: "/reports/trialBalance",
    async play({ clerk, shows }) {
      await clerk.type("{Control+s}");
      await shows("#pop-ups .notice");
      await clerk.type("{F9}⏎");
      await shows("#alert-dialog");
    },
  },
  { name: "alerts", path: "/", play: typing("{F9}") },
  { name: "menu", path: "/m/invoice", play: typing("{Alt+m}", "#menu-home:focus") },
  { name: "working-date", path: "/", play: typing("{Alt+w}") },
  { name: "language", path: "/", play: pressing("#language-button") },
  { name: "password", path: "/", play: pressing("#password-button") },
  ...EXAMPLES.split(" ").map((name) => ({
    name: `gallery-${name}`,
    path: `/gallery?only=${name}`,
    inEnglishOnly: true,
  })),
];
