const useCache = require("use-inline-memo");
const { Child, log } = require("probe");

function Spellings({ id }) {
  const cache = useCache("style", "press", "value");
  const { style, press: onPress } = cache;
  const alias = cache;
  return <Child style={style({ order: id }, [id])} onClick={onPress(() => log(id), [id])} value={alias.value([id], [id])} />;
}

module.exports = Spellings;
module.exports.steps = [{ id: 1 }, { id: 2 }];
