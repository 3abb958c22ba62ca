#!/usr/bin/env node
import "./compile-cache";
import { main } from "./main";

// Exits at once, since a worker that is still starting would keep the process alive.
void main(process.argv.slice(2)).then((exitCode) => process.exit(exitCode));
