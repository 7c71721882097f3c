import { type Scene, type Stage, typing } from "./scene.ts";

const LISTS =
  "invoice creditNote journal account customer product section user role numberPattern closedPeriod moduleSwitch printTemplate namecard language wording";
const REPORTS = "salesByCustomer salesByMonth vatReport withholdingReport trialBalance";

async function previewImport({ clerk, shows }: Stage): Promise<void> {
  const buffer = Buffer.from("Code;Name;Region\nN1;North Star Trading;North\nCU003;Again;South");
  await clerk.chooseFile(() => clerk.page.click("#import-upload"), {
    name: "customers.csv",
    mimeType: "text/csv",
    buffer,
  });
  await shows("#import-form");
}

/** Lists, what their toolbars reach, and reports. */
export const lists: Scene[] = [
  ...LISTS.split(" ").map((name) => ({ name: `list-${name}`, path: `/m/${name}` })),
  { name: "filters", path: "/m/invoice?f.total=>9000" },
  { name: "no-match", path: "/m/invoice?q=zzz" },
  { name: "arrange", path: "/m/invoice", play: typing("{Alt+v}") },
  { name: "export", path: "/m/invoice", play: typing("{Alt+e}") },
  { name: "print-many", path: "/m/invoice", play: typing("{Control+p}") },
  { name: "mass-delete", path: "/m/invoice", play: typing("{Alt+Delete}") },
  { name: "deleted", path: "/m/customer/deleted" },
  { name: "import", path: "/m/invoice/import" },
  { name: "import-preview", path: "/m/customer/import", play: previewImport },
  // Invoices use these products, so all are skipped and the sample stays as it is.
  { name: "job", path: "/m/product?q=blt", play: typing("{Alt+Delete}{Alt+y}", ".screen .job:not(.info)") },
  { name: "report-prompt", path: "/reports/trialBalance" },
  ...REPORTS.split(" ").map((name) => ({
    name: `report-${name}`,
    path: `/reports/${name}`,
    play: typing("{Control+s}", "#tool-again"),
  })),
];
