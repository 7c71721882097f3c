import { afterAll } from "bun:test";
import { cleanUp } from "./clean-up.ts";

afterAll(cleanUp);
