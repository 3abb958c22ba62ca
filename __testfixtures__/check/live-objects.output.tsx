// flags: {"fix": true}
import { observable } from "mobx";
import { observer } from "mobx-react-lite";
import { useState } from "react";
import { useLocation } from "react-router";
import useInlineMemo from "use-inline-memo";

const settings = observable({ zoom: 1 });
const SIZES = { small: 16 } as const;

type Layout = { collapsed: boolean; width: number; columns: number[]; toggle(): void; isOpen(): boolean };

export const Sidebar = observer(({ ui, index }: { ui: Layout; index: number }) => {
  const memo = useInlineMemo();
  const { width } = ui;
  const half = ui.width / 2;
  const isOpen = ui.isOpen();
  return (
    <aside
      // finding: unlisted-field
      style={memo.sidebar({ left: (ui.collapsed ? 16 : ui.width) + 8 }, [ui, ui.collapsed, ui.collapsed ? 16 : ui.width])}
    >
      {/* finding: unlisted-field */}
      <hr style={memo.whole({ width }, [ui, width])} />
      {/* finding: unlisted-field */}
      <hr style={memo.half({ width: half }, [ui, half])} />
      {/* finding: unlisted-field */}
      <hr style={memo.column({ width: ui.columns[index] }, [ui.columns, index, ui.columns[index]])} />
      {/* finding: unlisted-field */}
      <hr style={memo.zoomed({ zoom: settings.zoom }, [settings.zoom])} />
      {/* finding: unlisted-field */}
      <hr style={memo.copy({ ...settings }, [settings])} />
      {/* finding: unlisted-field */}
      <hr style={memo.faded({ opacity: ui.isOpen() ? 1 : 0 }, [ui])} />
      {/* finding: unlisted-field */}
      <button onClick={memo.close(() => isOpen && ui.toggle(), [ui])} />
    </aside>
  );
});

export const Complete = observer(({ ui, index }: { ui: Layout; index: number }) => {
  const memo = useInlineMemo();
  const [offset] = useState({ x: 0, y: 0 });
  const location = useLocation();
  const { zoom } = settings;
  const { width } = ui;
  return (
    <aside style={memo.sidebar({ left: ui.collapsed ? 16 : ui.width }, [ui.collapsed ? 16 : ui.width])}>
      <hr style={memo.whole({ width }, [ui.width])} />
      <hr style={memo.column({ width: ui.columns[index] }, [ui.columns[index]])} />
      <hr style={memo.zoomed({ zoom: settings.zoom, height: SIZES.small }, [settings.zoom])} />
      <hr style={memo.scaled({ scale: `${zoom}%` }, [zoom])} />
      <hr style={memo.moved({ left: offset.x, order: location.pathname.length }, [offset, location])} />
      <hr style={memo.faded({ opacity: ui.isOpen() ? 1 : 0 }, [ui.isOpen()])} />
      <button onClick={memo.toggle(() => ui.width > 0 && ui.toggle(), [ui])} />
    </aside>
  );
});
