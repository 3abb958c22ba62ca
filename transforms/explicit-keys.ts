import { explicitKeys } from "./explicit-keys/descriptor";
import { createModule } from "./jscodeshift/create-module";

export = createModule(explicitKeys);
