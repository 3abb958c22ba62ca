const { isValidElement } = require("react");
const { types } = require("node:util");

/** A value as text. Leaves out what a correct rewrite may alter, such as the names of functions. */
function describeValue(value, ancestors = []) {
  if (typeof value === "function") return "[function]";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (ancestors.includes(value)) return "[circular]";
  if ("nativeEvent" in value) return `[${value.type} event]`;
  if ("nodeType" in value) return `[${value.nodeName} node]`;
  if (types.isDate(value)) return `Date(${value.getTime()})`;
  if (types.isRegExp(value) || types.isNativeError(value)) return String(value);

  const describe = (part) => describeValue(part, [...ancestors, value]);
  if (isValidElement(value)) return `<${describe(value.type)} ${describe(value.props)}>`;
  if (Array.isArray(value)) return `[${value.map(describe).join(", ")}]`;
  if (types.isMap(value) || types.isSet(value)) return `${value.constructor.name}${describe([...value])}`;
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${describe(field)}`);
  return `{${fields.join(", ")}}`;
}

module.exports = { describeValue };
