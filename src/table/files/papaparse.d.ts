// The published types bring in all of Node's, which clash with the browser's timers.
declare module 'papaparse/papaparse.min.js' {
  interface Result {
    data: string[][];
    errors: { code: string; row: number }[];
    meta: { cursor: number };
  }

  interface Parser {
    parse(input: string, baseIndex: number, ignoreLastRow: boolean): Result;
  }

  const Papa: { Parser: new (config: { delimiter: string; newline: string }) => Parser };
  export default Papa;
}
