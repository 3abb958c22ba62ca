import { check } from "./check/descriptor";
import { createModule } from "./jscodeshift/create-module";

export = createModule(check);
