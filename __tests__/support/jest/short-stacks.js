// React takes a stack trace for every element that it creates. At jest's 100 frames that is a quarter of a render.
Error.stackTraceLimit = 12;
