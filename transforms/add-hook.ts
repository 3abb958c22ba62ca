import { addHook } from "./add-hook/descriptor";
import { createModule } from "./jscodeshift/create-module";

export = createModule(addHook);
