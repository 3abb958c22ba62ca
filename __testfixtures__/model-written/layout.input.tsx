// Model-written, as a team on the library might have typed them.
import { createContext, forwardRef, type ReactNode, type RefObject, useRef, useState } from "react";
import useInlineMemo from "use-inline-memo";
import { log } from "probe";
import { Box, Button, Card, Feed, List, scenes, Select, Stage } from "./kit";
import { ada, cx, type Option, toOptions, type User } from "./model";

function Sidebar({ ui }: { ui: { collapsed: boolean; width: number } }) {
  const memo = useInlineMemo();
  return <Box style={memo.style({ width: ui.collapsed ? 16 : ui.width }, [ui.collapsed ? 16 : ui.width])} />;
}

function Cell({ widths, index }: { widths: number[]; index: number }) {
  const memo = useInlineMemo();
  return <Box style={memo.style({ minWidth: widths[index], flexGrow: 1 }, [widths[index]])} />;
}

function Tooltip({ anchor, text }: { anchor: { x: number; y: number } | null; text: string }) {
  const memo = useInlineMemo();
  if (anchor === null) return null;
  const { x, y } = anchor;
  return <div style={memo.style({ position: "absolute", left: x, top: y + 8 }, [x, y])}>{text}</div>;
}

function Modal({ open, onClose, children }: { open: boolean; onClose: () => void; children?: ReactNode }) {
  const memo = useInlineMemo();
  if (!open) return null;
  return (
    <div
      onKeyDown={memo.keyDown(
        (event) => {
          if (event.key === "Escape") onClose();
        },
        [onClose],
      )}
    >
      <button onClick={memo.close((e) => { e.stopPropagation(); onClose(); }, [onClose])} />
      {children}
    </div>
  );
}

const Theme = createContext({ dark: false, toggle: () => {} });

function ThemeProvider({ ready, children }: { ready: boolean; children?: ReactNode }) {
  const memo = useInlineMemo();
  const [dark, setDark] = useState(false);
  if (!ready) return null;
  return (
    <Theme.Provider value={memo.theme({ dark, toggle: memo.toggle(() => setDark((was) => !was), []) }, [dark])}>
      {children}
    </Theme.Provider>
  );
}

function Tabs({ tab, user }: { tab: "profile" | "team"; user: User }) {
  const memo = useInlineMemo();
  return (
    <>
      {tab === "profile" && <Card summary={memo.summary({ title: user.name, count: 1 }, [user.name])} />}
      {tab === "team" && user.team && <Card summary={memo.summary({ title: user.team.name, count: user.team.members.length }, [user.team.name, user.team.members.length])} />}
    </>
  );
}

const SearchInput = forwardRef<HTMLInputElement, { disabled: boolean; onSearch: (text: string) => void }>(function SearchInput({ disabled, onSearch }, ref) {
  const memo = useInlineMemo();
  if (disabled) return <span />;
  return <input ref={ref} onChange={memo.change(event => onSearch(event.target.value), [onSearch])} />;
});

function ScrollTop({ container }: { container: RefObject<HTMLDivElement | null> }) {
  const memo = useInlineMemo();
  return <Button label="top" onClick={memo.scroll(() => container.current?.scrollTo(0, 0), [container])} />;
}

function Pager({ page, pages, go }: { page: number; pages: number; go: (page: number) => void }) {
  const memo = useInlineMemo();
  const clicks = useRef(0);
  if (pages <= 1) return null;
  const previous = Math.max(page - 1, 0);
  const next = Math.min(page + 1, pages - 1);
  return (
    <nav>
      <Button label="previous" onClick={memo.previous(() => go(previous), [go, previous])} />
      <Button label="next" onClick={memo.next(() => go(next + clicks.current++), [go, next])} />
    </nav>
  );
}

function Banner({ level, dismissed }: { level: "info" | "error"; dismissed: boolean }) {
  const memo = useInlineMemo();
  if (dismissed) return null;
  const className = cx("banner", level === "error" && "red");
  return <Feed query={memo.tracking({ className, level }, [className, level])} />;
}

function Breadcrumbs({ path }: { path: string | null }) {
  const memo = useInlineMemo();
  if (!path) return null;
  const parts = memo.parts(path.split("/").filter(Boolean), [path]);
  const options = memo.options(toOptions(parts), [parts]);
  return (
    <>
      <List items={parts} renderItem={memo.renderPart((part) => <b key={part}>{part}</b>, [])} />
      <Select options={options} />
    </>
  );
}

function Dropdown({ open, options, ...rest }: { open: boolean; options: Option[]; onChoose: (value: string) => void }) {
  const memo = useInlineMemo();
  return open ? <Select options={options} onSelect={memo.choose(({ value }) => rest.onChoose(value), [rest.onChoose])} /> : null;
}

function Panel({ compact, gap }: { compact: boolean; gap: number }) {
  const memo = useInlineMemo();
  const header = () => <Box style={memo.header({ marginBottom: gap }, [gap])} />;
  return compact ? <Box style={memo.style({ padding: 2 }, [])}>{header()}</Box> : <Box style={memo.style({ padding: gap }, [gap])} />;
}

function Report({ filters }: { filters: { from: string; tags: string[] } }) {
  const memo = useInlineMemo();
  const request = { from: filters.from, limit: 20 };
  return <Feed query={memo.query({ request, tags: filters.tags }, [filters.from, filters.tags])} />;
}

const options = toOptions(["a"]);

export default Stage;
export const steps = [
  ...scenes(Sidebar, { ui: { collapsed: true, width: 1 } }, { ui: { collapsed: true, width: 2 } }, { ui: { collapsed: false, width: 2 } }),
  ...scenes(Cell, { widths: [1, 2], index: 0 }, { widths: [1, 3], index: 0 }, { widths: [1, 3], index: 1 }),
  ...scenes(Tooltip, { anchor: null, text: "a" }, { anchor: { x: 1, y: 2 }, text: "a" }),
  ...scenes(Modal, { open: false, onClose: log }, { open: true, onClose: log }),
  ...scenes(ThemeProvider, { ready: false }, { ready: true }),
  ...scenes(Tabs, { tab: "profile", user: ada }, { tab: "team", user: ada }, { tab: "team", user: { ...ada, team: null } }),
  ...scenes(SearchInput, { disabled: true, onSearch: log }, { disabled: false, onSearch: log }),
  ...scenes(ScrollTop, { container: { current: null } }),
  ...scenes(Pager, { page: 0, pages: 1, go: log }, { page: 1, pages: 4, go: log }),
  ...scenes(Banner, { level: "info", dismissed: true }, { level: "error", dismissed: false }),
  ...scenes(Breadcrumbs, { path: null }, { path: "/a/b" }),
  ...scenes(Dropdown, { open: false, options, onChoose: log }, { open: true, options, onChoose: log }),
  ...scenes(Panel, { compact: true, gap: 1 }, { compact: false, gap: 2 }),
  ...scenes(Report, { filters: { from: "may", tags: [] } }),
];
