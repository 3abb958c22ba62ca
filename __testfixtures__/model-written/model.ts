// The data and helpers that the model-written components share.
export interface User {
  id: number;
  name: string;
  role: "admin" | "editor" | "guest";
  color: string;
  email?: string;
  team: Team | null;
}
export interface Admin extends User {
  role: "admin";
  scopes: string[];
}
export interface Team {
  id: number;
  name: string;
  members: string[];
}
export interface Product {
  id: string;
  title: string;
  price: number;
  stock: number;
  tags: string[];
}
export interface Doc {
  id: string;
  title: string;
  ownerId: number;
  locked: boolean;
}
export interface Option {
  value: string;
  label: string;
}
export type Query<Data> =
  | { isPending: true; isError: false; data: undefined }
  | { isPending: false; isError: true; data: undefined; message: string }
  | { isPending: false; isError: false; data: Data };
export type Upload =
  | { status: "idle" }
  | { status: "sending"; percent: number; cancel: () => void }
  | { status: "failed"; reason: string }
  | { status: "done"; url: string };

export const ada: User = { id: 1, name: "Ada", role: "editor", color: "red", email: "ada@example.test", team: { id: 7, name: "Core", members: ["b", "a"] } };
export const guest: User = { id: 0, name: "", role: "guest", color: "grey", team: null };
export const root: Admin = { id: 2, name: "Root", role: "admin", color: "blue", team: null, scopes: ["all"] };
export const lamp: Product = { id: "lamp", title: "Lamp", price: 30, stock: 2, tags: ["home"] };
export const desk: Product = { id: "desk", title: "Desk", price: 200, stock: 0, tags: [] };
export const plan: Doc = { id: "plan", title: "Plan", ownerId: 1, locked: false };

export const pending = { isPending: true, isError: false, data: undefined } as const;
export const failed = { isPending: false, isError: true, data: undefined, message: "offline" } as const;
export const loaded = <Data>(data: Data): Query<Data> => ({ isPending: false, isError: false, data });

export const isAdmin = (user: User): user is Admin => user.role === "admin";
export const can = (user: User, action: string, doc: Doc): boolean => user.role === "admin" || (action === "edit" && doc.ownerId === user.id);
export const formatPrice = (amount: number): string => `${amount.toFixed(2)} EUR`;
export const totalOf = (products: Product[]) => products.reduce((sum, { price }) => sum + price, 0);
export const toOptions = (names: string[]): Option[] => names.map((name) => ({ value: name, label: name.toUpperCase() }));
export const cx = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(" ");

const translate = (key: string, values: Record<string, unknown> = {}): string => `${key} ${Object.values(values).join(" ")}`;
export const useTranslation = () => ({ t: translate });

export function createDraft() {
  return { notes: [] as string[] };
}

/** Lets every second call through, so that a test can tell whether it has kept its count. */
export function throttle(action: (text: string) => void): (text: string) => void {
  let calls = 0;
  return (text) => {
    if (calls++ % 2 === 0) action(text);
  };
}
