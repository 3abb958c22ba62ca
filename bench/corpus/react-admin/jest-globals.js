// Runs before each spec. react-router's data routers need these, and jest's jsdom has none of them.
const { TextDecoder, TextEncoder } = require("node:util");

class Request {
  constructor(url, { method = "GET", signal } = {}) {
    Object.assign(this, { url: String(url), method, signal });
  }
}

Object.assign(globalThis, { Request, TextDecoder, TextEncoder, scrollTo: () => {} });
