// What Lit's browser build touches as it loads, so that a server can import a CDN file too.
// There, every tag counts as defined already.
export const {
  HTMLElement = class {},
  CSSStyleSheet = class {},
  customElements = { get: () => HTMLElement, define() {} },
  document = { createTreeWalker() {} },
} = globalThis;
