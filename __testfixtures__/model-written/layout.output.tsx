// Model-written, as a team on the library might have typed them.
import { type ChangeEvent, createContext, type CSSProperties, forwardRef, type KeyboardEvent, type MouseEvent, type ReactNode, type RefObject, useCallback, useMemo, useRef, useState } from "react";
import { log } from "probe";
import { Box, Button, Card, Feed, List, scenes, Select, Stage } from "./kit";
import { ada, cx, type Option, toOptions, type User } from "./model";

function Sidebar({ ui }: { ui: { collapsed: boolean; width: number } }) {
  const width = ui.collapsed ? 16 : ui.width;
  const style = useMemo<CSSProperties>(() => ({ width }), [width]);
  return <Box style={style} />;
}

function Cell({ widths, index }: { widths: number[]; index: number }) {
  const minWidth = widths[index];
  const style = useMemo(() => ({ minWidth, flexGrow: 1 }), [minWidth]);
  return <Box style={style} />;
}

function Tooltip({ anchor, text }: { anchor: { x: number; y: number } | null; text: string }) {
  const x = anchor !== null ? anchor.x : 0;
  const y = anchor !== null ? anchor.y : 0;
  const style = useMemo<CSSProperties>(() => ({ position: "absolute", left: x, top: y + 8 }), [x, y]);
  if (anchor === null) return null;
  return <div style={style}>{text}</div>;
}

function Modal({ open, onClose, children }: { open: boolean; onClose: () => void; children?: ReactNode }) {
  const keyDown = useCallback((event: KeyboardEvent<HTMLDivElement>) => {
    if (event.key === "Escape") onClose();
  }, [onClose]);
  const close = useCallback((e: MouseEvent<HTMLButtonElement>) => { e.stopPropagation(); onClose(); }, [onClose]);
  if (!open) return null;
  return (
    <div
      onKeyDown={keyDown}
    >
      <button onClick={close} />
      {children}
    </div>
  );
}

const Theme = createContext({ dark: false, toggle: () => {} });

function ThemeProvider({ ready, children }: { ready: boolean; children?: ReactNode }) {
  const [dark, setDark] = useState(false);
  const toggle = useCallback(() => setDark((was) => !was), []);
  const theme = useMemo(() => ({ dark, toggle }), [dark, toggle]);
  if (!ready) return null;
  return (
    <Theme.Provider value={theme}>
      {children}
    </Theme.Provider>
  );
}

function Tabs({ tab, user }: { tab: "profile" | "team"; user: User }) {
  const profileSummary = useMemo(() => ({ title: user.name, count: 1 }), [user.name]);
  const teamName = user.team ? user.team.name : "";
  const memberCount = user.team ? user.team.members.length : 0;
  const teamSummary = useMemo(() => ({ title: teamName, count: memberCount }), [teamName, memberCount]);
  return (
    <>
      {tab === "profile" && <Card summary={profileSummary} />}
      {tab === "team" && user.team && <Card summary={teamSummary} />}
    </>
  );
}

const SearchInput = forwardRef<HTMLInputElement, { disabled: boolean; onSearch: (text: string) => void }>(function SearchInput({ disabled, onSearch }, ref) {
  const change = useCallback((event: ChangeEvent<HTMLInputElement>) => onSearch(event.target.value), [onSearch]);
  if (disabled) return <span />;
  return <input ref={ref} onChange={change} />;
});

function ScrollTop({ container }: { container: RefObject<HTMLDivElement | null> }) {
  const containerRef = container;
  const scroll = useCallback(() => containerRef.current?.scrollTo(0, 0), [containerRef]);
  return <Button label="top" onClick={scroll} />;
}

function Pager({ page, pages, go }: { page: number; pages: number; go: (page: number) => void }) {
  const clicks = useRef(0);
  const previous = Math.max(page - 1, 0);
  const handlePrevious = useCallback(() => go(previous), [go, previous]);
  const next = Math.min(page + 1, pages - 1);
  const handleNext = useCallback(() => go(next + clicks.current++), [go, next]);
  if (pages <= 1) return null;
  return (
    <nav>
      <Button label="previous" onClick={handlePrevious} />
      <Button label="next" onClick={handleNext} />
    </nav>
  );
}

function Banner({ level, dismissed }: { level: "info" | "error"; dismissed: boolean }) {
  const className = !dismissed ? cx("banner", level === "error" && "red") : "";
  const tracking = useMemo(() => ({ className, level }), [className, level]);
  if (dismissed) return null;
  return <Feed query={tracking} />;
}

function Breadcrumbs({ path }: { path: string | null }) {
  const parts = useMemo(() => (path ? path.split("/").filter(Boolean) : []), [path]);
  const hasPath = !!path;
  const options = useMemo(() => (hasPath ? toOptions(parts) : []), [parts, hasPath]);
  const renderPart = useCallback((part: string) => <b key={part}>{part}</b>, []);
  if (!path) return null;
  return (
    <>
      <List items={parts} renderItem={renderPart} />
      <Select options={options} />
    </>
  );
}

function Dropdown({ open, options, ...rest }: { open: boolean; options: Option[]; onChoose: (value: string) => void }) {
  const { onChoose } = rest;
  const choose = useCallback(({ value }: Option) => onChoose(value), [onChoose]);
  return open ? <Select options={options} onSelect={choose} /> : null;
}

function Panel({ compact, gap }: { compact: boolean; gap: number }) {
  const headerStyle = useMemo(() => ({ marginBottom: gap }), [gap]);
  const header = () => <Box style={headerStyle} />;
  const compactStyle = useMemo(() => ({ padding: 2 }), []);
  const defaultStyle = useMemo(() => ({ padding: gap }), [gap]);
  return compact ? <Box style={compactStyle}>{header()}</Box> : <Box style={defaultStyle} />;
}

function Report({ filters }: { filters: { from: string; tags: string[] } }) {
  const request = useMemo(() => ({ from: filters.from, limit: 20 }), [filters.from]);
  const query = useMemo(() => ({ request, tags: filters.tags }), [filters.tags, request]);
  return <Feed query={query} />;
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
