// Model-written, as a team on the library might have typed them. These use real libraries.
import { useQuery, QueryClient } from "@tanstack/react-query";
import { makeAutoObservable } from "mobx";
import { observer } from "mobx-react-lite";
import { useCallback, useMemo } from "react";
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
  const zoom = shared.zoom;
  const style = useMemo(() => ({ zoom }), [zoom]);
  return <Button label="zoom" style={style} onClick={shared.type} />;
});

const Caret = observer(function Caret({ editor }: { editor: Editor }) {
  const start = editor.selection ? editor.start : undefined;
  const style = useMemo(() => ({ left: start }), [start]);
  if (!editor.selection) return null;
  return <Button label="caret" style={style} onClick={editor.deselect} />;
});

const KeepSelection = observer(function KeepSelection({ editor }: { editor: Editor }) {
  const from = editor.selection ? editor.selection.from : 0;
  const leave = useCallback(() => log("was at", from), [from]);
  if (!editor.selection) return null;
  return (
    <>
      <button onClick={editor.deselect} />
      <Leaver onLeave={leave} />
    </>
  );
});

function Undo({ editor }: { editor?: Editor }) {
  const original = editor ? editor.text : "";
  const undo = useCallback(() => log("restore", original), [original]);
  const save = useCallback(() => {
    if (!editor) return;
    log("save", editor.text);
  }, [editor]);
  if (!editor) return null;
  return (
    <>
      <button onClick={editor.type} />
      <button onClick={undo} />
      <button onClick={save} />
    </>
  );
}

function Offer({ product, onBuy }: { product?: Product; onBuy: (id: string, price: number) => void }) {
  const query = useQuery({ queryKey: [product?.id], queryFn: async () => lamp, initialData: product, enabled: false }, client);
  const isReady = !query.isPending && !query.isError;
  const id = isReady ? query.data.id : undefined;
  const buy = useCallback(() => onBuy(id!, 1), [onBuy, id]);
  const stock = isReady ? query.data.stock : undefined;
  const style = useMemo(() => ({ order: stock }), [stock]);
  if (query.isPending) return <progress />;
  if (query.isError) return <p>{query.error.message}</p>;
  return (
    <>
      <Button label="buy" onClick={buy} />
      <Box style={style} />
    </>
  );
}

function Stock({ product }: { product?: Product }) {
  const { data, error } = useQuery({ queryKey: [product?.id], queryFn: async () => lamp, initialData: product, enabled: false }, client);
  const title = !error && data ? data.title : undefined;
  const stock = !error && data ? data.stock : undefined;
  const summary = useMemo(() => ({ title: title!, count: stock! }), [title, stock]);
  if (error) return <p>{error.message}</p>;
  if (!data) return <progress />;
  return <Card summary={summary} />;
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
