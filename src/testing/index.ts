// The test kit, as "daybook/testing".
export type { CheckOptions } from "./check.ts";
export type { FormDriver } from "./form-driver.ts";
export { type TestSite, testSite } from "./site.ts";
export type { TestUser } from "./user.ts";
