// flags: {"fix": true}
import { useState } from "react";
import { Pressable } from "react-native";
import useInlineMemo from "use-inline-memo";

const Chart = ({ config, getTitle }) => <figure title={getTitle()}>{config.width}</figure>;

export function Mistakes({ id, user, items, width, save }) {
  const memo = useInlineMemo();
  const [query, setQuery] = useState("");
  // finding: factory-as-value
  const sorted = memo.sorted(() => items.toSorted(), [items]);
  return (
    <Theme.Provider
      // finding: factory-as-value
      value={memo.theme(() => ({ user }), [user])}
    >
      {/* finding: factory-as-value */}
      <hr style={memo.rule(() => ({ width }), [width])} />
      <Chart
        // finding: factory-as-value
        config={memo.config(() => ({ width }), [width])}
        getTitle={memo.getTitle(() => user.name, [user])}
      />
      {sorted.map((item) => item.name)}
      {/* finding: missing-deps-array */}
      <hr style={memo.wide({ width })} />
      {/* finding: missing-deps-array */}
      <a onClick={memo.save(() => save(id), save, id)} />
      {/* finding: missing-deps-array */}
      <a onClick={memo.pick(() => setQuery(id), id)} />
      {/* finding: missing-deps-array */}
      <a onClick={memo.find(() => save(query), query)} />
      {/* finding: missing-deps-array */}
      <a onClick={memo.greet(() => save(user), { save, user })} />
      {/* finding: missing-key */}
      {/* finding: missing-dependency */}
      <a onMouseEnter={memo(() => save(id), [save])} />
    </Theme.Provider>
  );
}

export function Fine({ deps, args, width, items, load }) {
  const memo = useInlineMemo();
  const getItems = memo.getItems(() => [...items], [items]);
  return (
    <List
      getItems={getItems}
      count={getItems().length}
      renderEmpty={memo.renderEmpty(() => <Empty />, [])}
      sx={memo.sx(() => ({ width }), [width])}
      onLoad={memo.load(() => load(), deps)}
      onRetry={memo.retry(() => load(...args), args)}
      onError={memo.error(() => load(), [load, ...deps])}
    >
      <Pressable style={memo.pressable(() => ({ width }), [width])} />
    </List>
  );
}
