import { Hono } from "hono";
import { Meter } from "./lib/Meter";

const app = new Hono().get("/", (context) => context.html(<Meter level={4} />));

export const show = async () => (await app.request("/")).text();
