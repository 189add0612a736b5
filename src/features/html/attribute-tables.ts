/** These were booleans on any element in the first release, and stay so. */
export const ALWAYS_BOOLEAN = new Set(
  'checked disabled hidden inert open readonly required selected'.split(' '),
);

/** The other boolean attributes of HTML, with those that browsers add for media and files. */
export const BOOLEAN = new Set(
  `allowfullscreen alpha async autofocus autoplay controls credentialless default defer
  disablepictureinpicture disableremoteplayback formnovalidate ismap itemscope loop multiple muted
  nomodule novalidate playsinline reversed shadowrootclonable shadowrootcustomelementregistry
  shadowrootdelegatesfocus shadowrootserializable switch webkitdirectory`.split(/\s+/),
);

/** These take text, and also mean something by being there at all. */
export const TEXT_OR_BOOLEAN = new Set(['capture', 'crossorigin', 'download', 'popover']);

/** The parser puts `data-bind-viewBox` in lower case, and SVG's names are case-sensitive. */
export const SVG_NAMES = new Map(
  `attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant edgeMode
  filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints keySplines
  keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits
  numOctaves pathLength patternContentUnits patternTransform patternUnits pointsAtX pointsAtY pointsAtZ
  preserveAlpha preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur requiredExtensions
  requiredFeatures specularConstant specularExponent spreadMethod startOffset stdDeviation stitchTiles
  surfaceScale systemLanguage tableValues targetX targetY textLength viewBox viewTarget xChannelSelector
  yChannelSelector zoomAndPan`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

export const NAMESPACES = new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
]);
