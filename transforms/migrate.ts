import { createModule } from "./jscodeshift/create-module";
import { migrate } from "./migrate/descriptor";

export = createModule(migrate);
