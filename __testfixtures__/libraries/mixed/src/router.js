import { POST } from "./lib/route";

export const show = () => POST({ level: 4 });
