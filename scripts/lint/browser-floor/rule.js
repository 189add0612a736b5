import { shortfall } from './compat.js';
import { cssFeatures } from './css-features.js';
import { scriptVisitors } from './script-features.js';

const text = { type: 'string', minLength: 1 };

/** A template's CSS at its own offsets, with each `${…}` blanked out. */
function cssOf({ quasis }, source) {
  return quasis
    .map(({ range: [start, end], tail }, index) => {
      const css = source.slice(start + 1, end - (tail ? 1 : 2));
      return tail ? css : css + ' '.repeat(quasis[index + 1].range[0] - end + 3);
    })
    .join('');
}

/** The source may use only what every browser in package.json's `browserslist` has. */
export const browserFloor = {
  meta: {
    messages: {
      missing:
        '{{feature}} needs {{needs}}. Do without it, test for it with @supports, or guard it and ' +
        'give the reason in scripts/lint/browser-floor/allowed.js.',
      unreadable: 'This CSS does not parse, so it cannot be checked.',
    },
    schema: [
      {
        type: 'array',
        items: {
          type: 'object',
          properties: { feature: text, file: text, reason: text },
          required: ['feature', 'reason'],
          additionalProperties: false,
        },
      },
    ],
  },
  create(context) {
    const { sourceCode, options } = context;
    const path = `/${context.filename.replaceAll('\\', '/')}`;
    const allowed = (options[0] ?? []).filter(({ file }) => !file || path.endsWith(`/${file}`));

    function check(feature, loc) {
      if (allowed.some((entry) => `${feature}.`.startsWith(`${entry.feature}.`))) return;
      const needs = shortfall(feature).join(', ');
      if (needs) context.report({ loc, messageId: 'missing', data: { feature, needs } });
    }

    return {
      ...scriptVisitors(sourceCode, (feature, node) => check(feature, node.loc)),
      'TaggedTemplateExpression[tag.name="css"]'({ quasi }) {
        const at = (offset) => sourceCode.getLocFromIndex(quasi.range[0] + 1 + offset);
        const features = cssFeatures(cssOf(quasi, sourceCode.text), (offset) =>
          context.report({ loc: at(offset), messageId: 'unreadable' }),
        );
        for (const { feature, offset } of features) check(feature, at(offset));
      },
    };
  },
};
