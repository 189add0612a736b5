/** Makes a CommonJS or UMD script that requires nothing, such as Papa Parse, fit to import natively. */
export function asModule(source) {
  return `const module = { exports: {} }, exports = module.exports;\n${source}\nexport default module.exports;\n`;
}
