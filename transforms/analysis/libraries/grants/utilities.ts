// Functions on lists, class names and colours.
import type { Grant } from "./grant";
import { CHROMA_CHANGED, TINYCOLOR_CHANGED } from "./lapses";

export const UTILITIES: Grant[] = [
  {
    packages: ["lodash"],
    fact: "isPure",
    exports: `chunk compact omit pick range uniq camelCase capitalize clamp escapeRegExp get has isArguments
      isArray isArrayBuffer isArrayLike isArrayLikeObject isBoolean isBuffer isDate isElement
      isEmpty isEqual isEqualWith isError isFinite isFunction isInteger isLength isMap isMatch
      isMatchWith isNaN isNative isNil isNull isNumber isObject isObjectLike isPlainObject isRegExp
      isSafeInteger isSet isString isSymbol isTypedArray isUndefined isWeakMap isWeakSet kebabCase
      lowerCase max min snakeCase startCase sum truncate upperCase`,
    because: "They change no argument, and use neither the clock nor chance.",
  },
  {
    packages: ["lodash"],
    fact: "isPure",
    exports: `sortBy orderBy groupBy keyBy countBy partition uniqBy map filter reject flatten flatMap
      difference intersection union without take drop times zip keys values mapValues pickBy omitBy
      cloneDeep`,
    because: "They build a new list or object, and change no argument.",
    givesNew: true,
    isWider: true,
  },
  {
    packages: ["lodash"],
    fact: "isPure",
    exports:
      "sumBy meanBy minBy maxBy find findIndex some every includes first head last size round upperFirst",
    because: "They change no argument, and use neither the clock nor chance.",
    isWider: true,
  },
  {
    packages: ["clsx", "clsx/lite"],
    fact: "givesText",
    exports: "default clsx",
    because: "It joins class names.",
  },
  {
    packages: ["classnames", "classnames/dedupe"],
    fact: "givesText",
    exports: "default",
    because: "It joins class names.",
  },
  {
    packages: ["tailwind-merge"],
    fact: "givesText",
    exports: "twMerge twJoin",
    because: "They join class names.",
  },
  {
    packages: ["class-variance-authority"],
    fact: "isPure",
    exports: "cva cx",
    because: "They pick class names from the table that they were given.",
  },
  {
    packages: ["tailwind-variants"],
    fact: "isPure",
    exports: "tv tv.* createTV createTV.* cn cx",
    because: "They pick class names from the table that they were given, also for each slot.",
  },
  {
    packages: ["polished"],
    fact: "isPure",
    exports: `adjustHue animation backgroundImages backgrounds between border borderColor borderRadius
      borderStyle borderWidth buttons clearFix complement cover darken desaturate
      directionalProperty easeIn easeInOut easeOut ellipsis em fluidRange fontFace getContrast
      getLuminance getValueAndUnit grayscale hiDPI hideText hideVisually hsl hslToColorString hsla
      important invert lighten linearGradient margin math meetsContrastGuidelines mix modularScale
      normalize opacify padding parseToHsl parseToRgb position radialGradient readableColor rem
      remToPx retinaImage rgb rgbToColorString rgba saturate setHue setLightness setSaturation shade
      size stripUnit textInputs timingFunctions tint toColorString transitions transparentize
      triangle wordWrap`,
    because: "They compute styles from their arguments. `cssVar` reads the page, and is left out.",
  },
  {
    packages: ["color"],
    fact: "isPure",
    exports: "default",
    methods: `rgb hsl hsv hwb cmyk lab lch toString string array object round alpha red green blue hue
      saturationl lightness hex hexa rgbNumber luminosity contrast isDark isLight negate lighten
      darken saturate desaturate whiten blacken grayscale fade opaquer rotate mix`,
    because: "Its objects never change.",
  },
  {
    packages: ["tinycolor2"],
    fact: "isPure",
    exports: "default fromRatio equals mix readability isReadable mostReadable",
    methods: `isDark isLight isValid getFormat getAlpha getBrightness getLuminance toHsv toHsvString toHsl
      toHslString toHex toHexString toHex8 toHex8String toRgb toRgbString toName toString clone
      complement setAlpha lighten brighten darken desaturate saturate greyscale spin`,
    because:
      "They compute from their colour. `darken` and its like change it, which is harmless while it is new.",
    lapses: TINYCOLOR_CHANGED,
  },
  {
    packages: ["chroma-js"],
    fact: "isPure",
    exports: "default valid contrast distance deltaE average blend scale",
    methods: `hex css name num rgb rgba hsl hsv lab lch oklch toString alpha darken brighten saturate
      desaturate luminance get set mix tint shade domain mode classes padding gamma correctLightness
      colors`,
    because: "They compute from their colour or scale. `random` is left out.",
    lapses: CHROMA_CHANGED,
  },
  {
    packages: ["nanoid"],
    fact: "givesPlainData",
    exports: "nanoid.** customAlphabet.**",
    because: "An id is a string. To make one during a render is still chance.",
    isWider: true,
  },
];
