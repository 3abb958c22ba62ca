import { fromInline } from "./from-inline/descriptor";
import { createModule } from "./jscodeshift/create-module";

export = createModule(fromInline);
