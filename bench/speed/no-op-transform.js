// The least that a stock jscodeshift transform does: parse the file and print it.
module.exports = (file, { jscodeshift }) => jscodeshift(file.source).toSource();
