// Model-written, as a team on the library might have typed them. These use real libraries.
import { useQuery, QueryClient } from "@tanstack/react-query";
import { makeAutoObservable } from "mobx";
import { observer } from "mobx-react-lite";
import useInlineMemo from "use-inline-memo";
import { log } from "probe";
import { Box, Button, Card, Leaver, scenes, Stage } from "./kit";
import { lamp, type Product } from "./model";

class Editor {
  text = "";
  zoom = 1;
  selection: { from: number } | null = { from: 3 };
  constructor() {
    makeAutoObservable(this, {}, { autoBind: true });
  }
  get start() {
    if (!this.selection) throw new Error("Nothing is selected.");
    return this.selection.from;
  }
  type() {
    this.text += "x";
    this.zoom++;
  }
  deselect() {
    this.selection = null;
  }
}

const shared = new Editor();
const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity, staleTime: Infinity } } });

const Zoom = observer(function Zoom() {
  const memo = useInlineMemo();
  return <Button label="zoom" style={memo.style({ zoom: shared.zoom }, [shared.zoom])} onClick={shared.type} />;
});

const Caret = observer(function Caret({ editor }: { editor: Editor }) {
  const memo = useInlineMemo();
  if (!editor.selection) return null;
  return <Button label="caret" style={memo.style({ left: editor.start }, [editor.start])} onClick={editor.deselect} />;
});

const KeepSelection = observer(function KeepSelection({ editor }: { editor: Editor }) {
  const memo = useInlineMemo();
  if (!editor.selection) return null;
  const { from } = editor.selection;
  return (
    <>
      <button onClick={editor.deselect} />
      <Leaver onLeave={memo.leave(() => log("was at", from), [from])} />
    </>
  );
});

function Undo({ editor }: { editor?: Editor }) {
  const memo = useInlineMemo();
  if (!editor) return null;
  const original = editor.text;
  return (
    <>
      <button onClick={editor.type} />
      <button onClick={memo.undo(() => log("restore", original), [original])} />
      <button onClick={memo.save(() => log("save", editor.text), [editor.text])} />
    </>
  );
}

function Offer({ product, onBuy }: { product?: Product; onBuy: (id: string, price: number) => void }) {
  const memo = useInlineMemo();
  const query = useQuery({ queryKey: [product?.id], queryFn: async () => lamp, initialData: product, enabled: false }, client);
  if (query.isPending) return <progress />;
  if (query.isError) return <p>{query.error.message}</p>;
  return (
    <>
      <Button label="buy" onClick={memo.buy(() => onBuy(query.data.id, 1), [onBuy, query.data.id])} />
      <Box style={memo.style({ order: query.data.stock }, [query.data.stock])} />
    </>
  );
}

function Stock({ product }: { product?: Product }) {
  const memo = useInlineMemo();
  const { data, error } = useQuery({ queryKey: [product?.id], queryFn: async () => lamp, initialData: product, enabled: false }, client);
  if (error) return <p>{error.message}</p>;
  if (!data) return <progress />;
  return <Card summary={memo.summary({ title: data.title, count: data.stock }, [data.title, data.stock])} />;
}

export default Stage;
export const steps = [
  ...scenes(Zoom, {}),
  ...scenes(Caret, { editor: new Editor() }),
  ...scenes(KeepSelection, { editor: new Editor() }),
  ...scenes(Undo, {}, { editor: new Editor() }),
  ...scenes(Offer, { onBuy: log }, { product: lamp, onBuy: log }),
  ...scenes(Stock, {}, { product: lamp }),
];
