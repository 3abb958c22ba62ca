const { useCallback, useMemo } = require("react");
const { Child, log } = require("probe");

function Spellings({ id }) {
  const style = useMemo(() => ({ order: id }), [id]);
  const press = useCallback(() => log(id), [id]);
  const value = useMemo(() => [id], [id]);
  return <Child style={style} onClick={press} value={value} />;
}

module.exports = Spellings;
module.exports.steps = [{ id: 1 }, { id: 2 }];
