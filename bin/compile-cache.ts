// From 22.8 on, Node can keep the compiled code of the modules that are loaded after this one.
import Module from "node:module";

(Module as { enableCompileCache?: () => void }).enableCompileCache?.();
