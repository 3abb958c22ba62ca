import { proxy } from "valtio";

export const brush = proxy({ size: 1, strokes: 0, ink: { color: "black" } });
export const thicken = () => brush.size++;
export const draw = () => brush.strokes++;
export const redden = () => (brush.ink.color = "red");
