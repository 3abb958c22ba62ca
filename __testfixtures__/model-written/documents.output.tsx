// Model-written, as a team on the library might have typed them.
import { type CSSProperties, useCallback, useEffect, useMemo, useState } from "react";
import useInlineMemo from "use-inline-memo";
import { log } from "probe";
import { Box, Button, Card, Feed, Field, Form, Notes, scenes, Stage } from "./kit";
import { ada, can, createDraft, type Doc, guest, plan, root, throttle, type Upload, type User, useTranslation } from "./model";

interface ToolbarProps {
  user: User | null;
  doc: Doc;
  run: (command: string, title: string) => void;
}

function Toolbar({ user, doc, run }: ToolbarProps) {
  const userName = user ? user.name : "";
  const rename = useCallback(() => run("rename", userName), [run, userName]);
  const share = useCallback(() => run("share", doc.title.trim()), [run, doc.title]);
  const archive = useCallback(() => run("archive", doc.id), [run, doc.id]);
  const userId = user ? user.id : 0;
  const isAllowed = !!user && (user.role === "admin" || doc.ownerId === user.id);
  const summary = useMemo(
    () => (isAllowed ? { title: doc.title.toUpperCase(), count: userId } : undefined),
    [doc.title, userId, isAllowed],
  );
  if (!isAllowed) return <p>Read only</p>;
  return (
    <>
      <Button label="rename" onClick={rename} />
      <Button label="share" onClick={share} />
      <Button label="archive" onClick={archive} />
      <Card summary={summary!} />
    </>
  );
}

function EditButton({ user, doc, run }: ToolbarProps) {
  const userName = user ? user.name : "";
  const canEdit = !!user && can(user, "edit", doc);
  const docId = canEdit ? doc.id : "";
  const docTitle = canEdit ? doc.title : "";
  const query = useMemo(
    () => (canEdit ? { path: [userName, docId].join("/"), words: docTitle.split(" ") } : undefined),
    [userName, docId, docTitle, canEdit],
  );
  if (!user) return null;
  if (!canEdit) return <p>Ask the owner.</p>;
  return <Feed query={query!} />;
}

function UploadStatus({ upload, onOpen, onRetry }: { upload: Upload; onOpen: (url: string) => void; onRetry: (reason: string) => void }) {
  const percent = upload.status === "sending" ? upload.percent : 0;
  const bar = useMemo<CSSProperties>(() => ({ width: `${percent}%` }), [percent]);
  const reason = upload.status === "failed" ? upload.reason : "";
  const retry = useCallback(() => onRetry(reason), [onRetry, reason]);
  const url = upload.status === "done" ? upload.url : "";
  const open = useCallback(() => onOpen(url), [onOpen, url]);
  switch (upload.status) {
    case "idle":
      return null;
    case "sending":
      return <Box style={bar} />;
    case "failed":
      return <Button label="retry" onClick={retry} />;
    case "done":
      return <Button label="open" onClick={open} />;
  }
}

function CancelUpload({ upload }: { upload: Upload }) {
  const isSending = upload.status === "sending";
  const cancel = useCallback(() => {
    if (!isSending) return;
    upload.cancel();
  }, [upload, isSending]);
  if (!isSending) return null;
  return <Button label="cancel" onClick={cancel} />;
}

function Comments({ open }: { open: boolean }) {
  const draft = useMemo(() => createDraft(), []);
  return <aside>{open && <Notes draft={draft} />}</aside>;
}

function DocComments({ doc }: { doc: Doc | null }) {
  const memo = useInlineMemo();
  if (!doc) return null;
  // skip: cannot-hoist
  return <Notes draft={memo.draft({ docId: doc.id, notes: [] }, [doc.id])} />;
}

function SearchBox({ visible, onSearch }: { visible: boolean; onSearch: (text: string) => void }) {
  const search = useMemo(() => throttle(onSearch), [onSearch]);
  if (!visible) return null;
  return <Field name="search" onChange={search} />;
}

function TitleEditor({ doc, save }: { doc: Doc | undefined; save: (id: string, title: string) => Promise<void> }) {
  const [editing, setEditing] = useState(false);
  const edit = useCallback(() => setEditing(true), []);
  const docId = doc ? doc.id : "";
  const submit = useCallback(async ({ title }: { title: string }) => {
    setEditing(false);
    await save(docId, title);
  }, [save, docId]);
  if (!doc) return null;
  if (!editing) return <Button label="edit" onClick={edit} />;
  return (
    <Form
      onSubmit={submit}
    />
  );
}

function DeleteDialog({ doc, open, onDelete }: { doc: Doc; open: boolean; onDelete: (doc: Doc) => void }) {
  const { t } = useTranslation();
  const question = open ? t("delete", { title: doc.title }) : "";
  const confirm = useCallback(() => {
    log(question);
    onDelete(doc);
  }, [question, doc, onDelete]);
  if (!open) return null;
  return <Button label={question} onClick={confirm} />;
}

function History({ doc, version }: { doc: Doc; version: number }) {
  const query = useMemo(() => {
    // A change of these deps makes the value anew.
    void version;
    return { id: doc.id };
  }, [doc.id, version]);
  return <Feed query={query} />;
}

function useDocActions(doc: Doc | null, run: (id: string) => void) {
  const docId = doc ? doc.id : "";
  const docTitle = doc ? doc.title : "";
  const actions = useMemo(() => ({ publish: () => run(docId), label: docTitle }), [run, docId, docTitle]);
  if (!doc) return null;
  return actions;
}

function Publish({ doc }: { doc: Doc | null }) {
  const actions = useDocActions(doc, log);
  useEffect(() => log(actions?.label), [actions]);
  return actions && <Button label={actions.label} onClick={actions.publish} />;
}

function LockNotice({ doc, owner }: { doc: Doc; owner?: User }) {
  const ownerTitle = owner ? `Locked by ${owner.name}` : "";
  const locked = useMemo(() => ({ title: ownerTitle, count: 1 }), [ownerTitle]);
  const title = doc.title;
  const unlocked = useMemo(() => ({ title, count: 0 }), [title]);
  if (doc.locked && owner) {
    return <Card summary={locked} />;
  }
  return <Card summary={unlocked} />;
}

const save = async (id: string, title: string) => log(id, title);
const uploads: Upload[] = [{ status: "idle" }, { status: "sending", percent: 5, cancel: log }, { status: "failed", reason: "" }, { status: "done", url: "/a" }];

export default Stage;
export const steps = [
  ...scenes(Toolbar, ...[null, guest, ada, root].map((user) => ({ user, doc: plan, run: log }))),
  ...scenes(EditButton, ...[null, guest, ada].map((user) => ({ user, doc: plan, run: log }))),
  ...scenes(UploadStatus, ...uploads.map((upload) => ({ upload, onOpen: log, onRetry: log }))),
  ...scenes(CancelUpload, ...uploads.slice(0, 2).map((upload) => ({ upload }))),
  ...scenes(Comments, { open: true }, { open: false }, { open: true }),
  ...scenes(DocComments, { doc: plan }, { doc: null }, { doc: plan }),
  ...scenes(SearchBox, ...[true, false, true].map((visible) => ({ visible, onSearch: log }))),
  ...scenes(TitleEditor, { doc: undefined, save }, { doc: plan, save }),
  ...scenes(DeleteDialog, { doc: plan, open: false, onDelete: log }, { doc: plan, open: true, onDelete: log }),
  ...scenes(History, { doc: plan, version: 1 }, { doc: plan, version: 2 }),
  ...scenes(Publish, { doc: null }, { doc: plan }),
  ...scenes(LockNotice, { doc: plan }, { doc: { ...plan, locked: true }, owner: ada }),
];
