// The memoized children of the model-written components. Each shows its props, and calls its handler on a click.
import { type ComponentType, type CSSProperties, memo, type MouseEvent, type ReactNode, useEffect } from "react";
import { Child, log } from "probe";
import type { Option, Product } from "./model";

export const Button = memo(function Button(props: { label: string; style?: CSSProperties; onClick: (event: MouseEvent<HTMLButtonElement>) => void }) {
  return <Child name={props.label} style={props.style} onClick={(event) => props.onClick(event)} />;
});

export const Box = memo(function Box({ style, className, children }: { style?: CSSProperties; className?: string; children?: ReactNode }) {
  return <div><Child name="box" value={{ style, className }} />{children}</div>;
});

export const Field = memo(function Field({ name, onChange }: { name: string; onChange: (value: string) => void }) {
  return <Child name={name} onClick={() => onChange("typed")} />;
});

export const Select = memo(function Select({ options, onSelect }: { options: Option[]; onSelect?: (option: Option, index: number) => void }) {
  return <Child name="select" value={{ options }} onClick={() => options[0] && onSelect?.(options[0], 0)} />;
});

export interface Column {
  field: "title" | "price";
  heading: string;
  align?: "left" | "right";
}
export const Table = memo(function Table({ rows, columns, onRowClick }: { rows: Product[]; columns?: Column[]; onRowClick?: (row: Product) => void }) {
  return <Child name="table" value={{ rows, columns }} onClick={() => rows[0] && onRowClick?.(rows[0])} />;
});

export const Card = memo(function Card({ summary }: { summary: { title: string; count: number } }) {
  return <Child name="card" value={{ summary }} />;
});

export const List = memo(function List({ items, renderItem }: { items: string[]; renderItem: (item: string) => ReactNode }) {
  return <div><Child name="list" value={{ items }} />{items.map(renderItem)}</div>;
});

export const Form = memo(function Form({ onSubmit }: { onSubmit: (values: { title: string }) => Promise<void> | string }) {
  return <Child name="form" onClick={() => log("submitted", typeof onSubmit({ title: "new" }))} />;
});

export function Picker<Item>({ items, onPick }: { items: Item[]; onPick: (item: Item) => void }) {
  return <Child name="picker" onClick={() => onPick(items[0])} />;
}

/** Fetches whenever its query is another object. */
export function Feed({ query }: { query: object }) {
  useEffect(() => log("fetch", query), [query]);
  return null;
}

/** Calls its handler when it goes, or gets another. */
export function Leaver({ onLeave }: { onLeave: () => void }) {
  useEffect(() => onLeave, [onLeave]);
  return null;
}

export const Notes = ({ draft }: { draft: { notes: string[] } }) => <button onClick={() => log(draft.notes.push("note"))} />;

type Scene = { show: ReactNode };
export const Stage = ({ show }: Scene) => show;

/** The steps that take one component through its props. Each is given twice, the second time with copies of its objects. */
export function scenes<Props extends object>(Component: ComponentType<Props>, ...list: NoInfer<Props>[]): Scene[] {
  const copy = (value: unknown) => (value?.constructor === Object ? { ...value } : value);
  const withCopies = (props: Props) => Object.fromEntries(Object.entries(props).map(([name, value]) => [name, copy(value)])) as Props;
  return list.flatMap((props) => [props, withCopies(props)]).map((props) => ({ show: <Component {...props} /> }));
}
