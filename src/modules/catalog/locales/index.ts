import { en } from "./en.ts";
import { th } from "./th.ts";
import { zhHans } from "./zh-Hans.ts";
import { zhHant } from "./zh-Hant.ts";

export const messages = { en, th, "zh-Hans": zhHans, "zh-Hant": zhHant };
