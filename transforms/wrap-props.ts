import { createModule } from "./jscodeshift/create-module";
import { wrapProps } from "./wrap-props/descriptor";

export = createModule(wrapProps);
