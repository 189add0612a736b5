import { describe, it } from 'node:test';
import { RuleTester } from 'eslint';
import typescript from 'typescript-eslint';
import { browserFloor } from './rule.js';

Object.assign(RuleTester, { describe, it });

const tester = new RuleTester({
  languageOptions: {
    parser: typescript.parser,
    parserOptions: {
      projectService: { allowDefaultProject: ['*.ts'], defaultProject: 'tsconfig.json' },
    },
  },
});

const css = (text) => `css\`${text}\``;
const passes = (code, ...allowed) => ({ code, filename: 'case.ts', options: [allowed] });
const fails = (code, feature, ...allowed) => ({
  ...passes(code, ...allowed),
  errors: [{ message: new RegExp(`\\.${feature} needs `) }],
});

const POPOVER = 'document.body.showPopover?.()';
const popoverIn = (file) => ({ feature: 'api.HTMLElement.showPopover', file, reason: 'Guarded.' });
const MIX = 'color: color-mix(in srgb, red, blue)';

tester.run('browser-floor', browserFloor, {
  valid: [
    passes('[1].at(0); structuredClone(document.body.inert)'),
    passes('const own = { showPopover() {} }; own.showPopover()'),
    passes('class Own extends HTMLElement { showPopover() {} } new Own().showPopover()'),
    passes('let onlyAType: Highlight | typeof Highlight'),
    passes(POPOVER, popoverIn('case.ts')),
    passes(css('a:is(b)::part(c) { overflow: clip; display: grid; align-content: center }')),
    passes(css(`@supports (${MIX}) { a { ${MIX} } }`)),
  ],
  invalid: [
    fails('new Intl.Segmenter()', 'Segmenter'),
    fails('Promise.withResolvers()', 'withResolvers'),
    fails('declare const list: readonly number[]; list.toSorted()', 'toSorted'),
    fails('AbortSignal.any([])', 'any_static'),
    fails('requestIdleCallback(() => {})', 'requestIdleCallback'),
    fails('globalThis.requestIdleCallback(() => {})', 'requestIdleCallback'),
    fails("document.querySelector('a')?.ariaLabel", 'ariaLabel'),
    fails('class Own extends HTMLElement { a = this.checkVisibility() }', 'checkVisibility'),
    fails('const { popover } = document.body', 'popover'),
    fails("document.body.addEventListener('scrollend', () => {})", 'scrollend_event'),
    fails('document.body.focus({ focusVisible: true })', 'options_focusVisible_parameter'),
    fails("document.body.style.viewTransitionName = 'a'", 'view-transition-name'),
    fails(POPOVER, 'showPopover', popoverIn('other.ts')),
    fails(css('a { view-transition-name: a }'), 'view-transition-name'),
    fails(css('a { grid-template-rows: subgrid }'), 'subgrid'),
    fails(css('a { align-content: center }'), 'context_block'),
    fails(css('a { height: 1lh }'), 'lh'),
    fails(css('a { --a: var(--b, light-dark(red, blue)) }'), 'light-dark'),
    fails(css('a:has(b) {}'), 'has'),
    fails(css('a { &:hover {} }'), 'nesting'),
    fails(css('@starting-style { a { opacity: 0 } }'), 'starting-style'),
    fails(css('@media (scripting: none) {}'), 'scripting'),
    fails(css(`@supports not (${MIX}) { a { ${MIX} } }`), 'color-mix'),
    fails(css(`@supports (display: grid) { a { ${MIX} } }`), 'color-mix'),
    { ...passes(css('a { top 0 }')), errors: [{ messageId: 'unreadable' }] },
    {
      ...passes(css('${base}\na { top: ${top}px; height: 1lh }')),
      errors: [{ messageId: 'missing', line: 2, column: 28 }],
    },
  ],
});
