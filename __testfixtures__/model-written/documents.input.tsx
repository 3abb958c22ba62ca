// Model-written, as a team on the library might have typed them.
import { useEffect, useState } from "react";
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
  const memo = useInlineMemo();
  if (!user || (user.role !== "admin" && doc.ownerId !== user.id)) return <p>Read only</p>;
  return (
    <>
      <Button label="rename" onClick={memo.rename(() => run("rename", user.name), [run, user.name])} />
      <Button label="share" onClick={memo.share(() => run("share", doc.title.trim()), [run, doc.title])} />
      <Button label="archive" onClick={memo.archive(() => run("archive", doc.id), [run, doc.id])} />
      <Card summary={memo.summary({ title: doc.title.toUpperCase(), count: user.id }, [doc.title, user.id])} />
    </>
  );
}

function EditButton({ user, doc, run }: ToolbarProps) {
  const memo = useInlineMemo();
  if (!user) return null;
  if (!can(user, "edit", doc)) return <p>Ask the owner.</p>;
  return <Feed query={memo.query({ path: [user.name, doc.id].join("/"), words: doc.title.split(" ") }, [user.name, doc.id, doc.title])} />;
}

function UploadStatus({ upload, onOpen, onRetry }: { upload: Upload; onOpen: (url: string) => void; onRetry: (reason: string) => void }) {
  const memo = useInlineMemo();
  switch (upload.status) {
    case "idle":
      return null;
    case "sending":
      return <Box style={memo.bar({ width: `${upload.percent}%` }, [upload.percent])} />;
    case "failed":
      return <Button label="retry" onClick={memo.retry(() => onRetry(upload.reason), [onRetry, upload.reason])} />;
    case "done":
      return <Button label="open" onClick={memo.open(() => onOpen(upload.url), [onOpen, upload.url])} />;
  }
}

function CancelUpload({ upload }: { upload: Upload }) {
  const memo = useInlineMemo();
  if (upload.status !== "sending") return null;
  return <Button label="cancel" onClick={memo.cancel(() => upload.cancel(), [upload])} />;
}

function Comments({ open }: { open: boolean }) {
  const memo = useInlineMemo();
  return <aside>{open && <Notes draft={memo.draft(createDraft(), [])} />}</aside>;
}

function DocComments({ doc }: { doc: Doc | null }) {
  const memo = useInlineMemo();
  if (!doc) return null;
  // skip: cannot-hoist
  return <Notes draft={memo.draft({ docId: doc.id, notes: [] }, [doc.id])} />;
}

function SearchBox({ visible, onSearch }: { visible: boolean; onSearch: (text: string) => void }) {
  const memo = useInlineMemo();
  if (!visible) return null;
  return <Field name="search" onChange={memo.search(throttle(onSearch), [onSearch])} />;
}

function TitleEditor({ doc, save }: { doc: Doc | undefined; save: (id: string, title: string) => Promise<void> }) {
  const memo = useInlineMemo();
  const [editing, setEditing] = useState(false);
  if (!doc) return null;
  if (!editing) return <Button label="edit" onClick={memo.edit(() => setEditing(true), [])} />;
  return (
    <Form
      onSubmit={memo.submit(
        async ({ title }) => {
          setEditing(false);
          await save(doc.id, title);
        },
        [save, doc.id],
      )}
    />
  );
}

function DeleteDialog({ doc, open, onDelete }: { doc: Doc; open: boolean; onDelete: (doc: Doc) => void }) {
  const memo = useInlineMemo();
  const { t } = useTranslation();
  if (!open) return null;
  const question = t("delete", { title: doc.title });
  const confirm = () => {
    log(question);
    onDelete(doc);
  };
  return <Button label={question} onClick={memo.confirm(confirm, [question, doc, onDelete])} />;
}

function History({ doc, version }: { doc: Doc; version: number }) {
  const memo = useInlineMemo();
  return <Feed query={memo.query({ id: doc.id }, [doc.id, version])} />;
}

function useDocActions(doc: Doc | null, run: (id: string) => void) {
  const memo = useInlineMemo();
  if (!doc) return null;
  return memo.actions({ publish: () => run(doc.id), label: doc.title }, [run, doc.id, doc.title]);
}

function Publish({ doc }: { doc: Doc | null }) {
  const actions = useDocActions(doc, log);
  useEffect(() => log(actions?.label), [actions]);
  return actions && <Button label={actions.label} onClick={actions.publish} />;
}

function LockNotice({ doc, owner }: { doc: Doc; owner?: User }) {
  const memo = useInlineMemo();
  if (doc.locked && owner) {
    const title = `Locked by ${owner.name}`;
    return <Card summary={memo.locked({ title, count: 1 }, [title])} />;
  }
  const title = doc.title;
  return <Card summary={memo.unlocked({ title, count: 0 }, [title])} />;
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
