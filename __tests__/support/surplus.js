/** The entries of `list` that `other` has no counterpart for. Equal entries are matched one to one. */
function surplus(list, other, keyOf) {
  const available = new Map();
  for (const key of other.map(keyOf)) available.set(key, (available.get(key) ?? 0) + 1);
  return list.filter((entry) => {
    const count = available.get(keyOf(entry)) ?? 0;
    available.set(keyOf(entry), count - 1);
    return count <= 0;
  });
}

module.exports = { surplus };
