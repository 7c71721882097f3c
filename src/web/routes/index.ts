import type { AnyElysia } from "elysia";
import type { Site } from "../site.tsx";
import { accountRoutes } from "./account.tsx";
import { actionRoutes } from "./actions.tsx";
import { alertRoutes } from "./alerts.tsx";
import { apiRoutes } from "./api.ts";
import { changeRoutes } from "./change.tsx";
import { customisationFileRoutes } from "./customisation-file.tsx";
import { customiseRoutes } from "./customise.tsx";
import { exportRoutes, reportExportRoutes } from "./export.tsx";
import { fileRoutes } from "./files.tsx";
import { historyRoutes } from "./history.tsx";
import { homeRoutes } from "./home.tsx";
import { importRoutes } from "./import.tsx";
import { jobRoutes } from "./jobs.tsx";
import { languageRoutes } from "./language.tsx";
import { listRoutes } from "./list.tsx";
import { massDeleteRoutes } from "./mass-delete.tsx";
import { namecardRoutes } from "./namecard.tsx";
import { preferenceRoutes } from "./preferences.ts";
import { presenceRoutes } from "./presence.tsx";
import { printRoutes } from "./print.tsx";
import { recordRoutes } from "./record.tsx";
import { reportRoutes } from "./reports.tsx";
import { searchRoutes } from "./search.tsx";
import { serviceRoutes } from "./services.ts";
import { signInRoutes } from "./sign-in.tsx";
import { spotlightRoutes } from "./spotlight.tsx";
import { themeRoutes } from "./theme.tsx";
import { wizardRoutes } from "./wizards.tsx";
import { workspaceRoutes } from "./workspace.tsx";

export const ROUTES: readonly ((site: Site) => AnyElysia)[] = [
  accountRoutes,
  actionRoutes,
  alertRoutes,
  apiRoutes,
  changeRoutes,
  customisationFileRoutes,
  customiseRoutes,
  exportRoutes,
  fileRoutes,
  historyRoutes,
  homeRoutes,
  importRoutes,
  jobRoutes,
  languageRoutes,
  listRoutes,
  massDeleteRoutes,
  namecardRoutes,
  preferenceRoutes,
  presenceRoutes,
  printRoutes,
  recordRoutes,
  reportExportRoutes,
  reportRoutes,
  searchRoutes,
  serviceRoutes,
  signInRoutes,
  spotlightRoutes,
  themeRoutes,
  wizardRoutes,
  workspaceRoutes,
];
