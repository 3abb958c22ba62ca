import { createModule } from "./jscodeshift/create-module";
import { toInline } from "./to-inline/descriptor";

export = createModule(toInline);
