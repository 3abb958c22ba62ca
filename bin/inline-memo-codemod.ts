#!/usr/bin/env node
import Module from "node:module";

// From 22.8 on, Node can keep the compiled code of the modules that are loaded after this call.
(Module as { enableCompileCache?: () => void }).enableCompileCache?.();
const { main } = require("./main") as typeof import("./main");

// Exits at once, since a worker that is still starting would keep the process alive.
void main(process.argv.slice(2)).then((exitCode) => process.exit(exitCode));
