import type { Module } from "daybook";
import { invoice } from "./invoice.ts";
import { addSamples } from "./samples.ts";

export const sales: Module = { name: "sales", label: "Sales", definitions: [invoice], addSamples };
