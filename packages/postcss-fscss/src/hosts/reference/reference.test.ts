import fc from 'fast-check'
import { renderReference } from './index'

const render = source => renderReference(source, '/site/card.fscss')

const MODULE = `////
/// Cards.
/// @group Surfaces
////

/// Change these with \`set\`.
/// @prop {Color} tint - The fill.
$config: (
  /// Space inside, if it's wanted.
  /// @type Length
  'padding': 1rem, // isn't documentation, this
  tint: rgb(0, 0, 0), /// nor this
  shadow: (
    /// How soft.
    blur: 2px,
    x: 0
  )
) !default;

/// Draws a card.
///
/// Twice.
/// @param {Length} $pad [9px] - Space
///   inside.
/// @example fscss - A tight one
///   .a {
///     @card(0)
///   }
/// @deprecated Use panel.
@define card(pad: 20px, ...rest) { padding: @use(pad); }

/// Not about the define below.
.x { top: 0 }
@define bare { top: 0 }
/// @group Text
@define title() { top: 0 }
@define -hidden() { top: 0 }
`

const REFERENCE = `# card.fscss

Cards.

## Configuration

Change these with \`set\`.

| Key | Type | Default | Description |
| --- | --- | --- | --- |
| \`padding\` | Length | \`1rem\` | Space inside, if it's wanted. |
| \`tint\` | Color | \`rgb(0, 0, 0)\` | The fill. |
| \`shadow\` |  | \`( blur: 2px, x: 0 )\` |  |
| \`shadow.blur\` |  | \`2px\` | How soft. |

## Surfaces

### \`@card(pad: 20px, ...rest)\`

Draws a card.

Twice.

| Parameter | Type | Default | Description |
| --- | --- | --- | --- |
| \`pad\` | Length | \`20px\` | Space inside. |
| \`rest\` |  |  |  |

**Deprecated**: Use panel.

A tight one

\`\`\`fscss
.a {
  @card(0)
}
\`\`\`

### \`@bare()\`

## Text

### \`@title()\`
`

test.each(['\n', '\r\n'])('documents a module whose lines end in %j', ending => {
  expect(render(MODULE.replaceAll('\n', ending))).toBe(REFERENCE)
})

test('finds the defaults in create-config()', () => {
  expect(render('$config: create-config((\n  /// Its name.\n  name: tab\n), $custom);')).toContain(
    '| `name` | `tab` | Its name. |'
  )
})

test("an author's text is never markup", () => {
  const page = render(
    '/// # <b>*a*</b> [x](y)\n/// @param a - one | two `x|y`\n/// @example\n///   ```\n@define f(a: "`") { top: 0 }'
  )
  expect(page).toContain('\\# \\<b\\>\\*a\\*\\</b\\> \\[x\\](y)')
  expect(page).toContain('| `a` | `` "`" `` | one \\| two x\\|y |')
  expect(page).toContain('````fscss\n```\n````')
})

test('says when there is nothing, and places a syntax error', () => {
  expect(render('.a { top: 0 }')).toContain('no public defines')
  expect(() => render('\n@define a() {')).toThrow(/card\.fscss:2/)
})

test('any edit of a module gives a page or a syntax error', () => {
  fc.assert(
    fc.property(fc.nat(MODULE.length), fc.nat(30), fc.string(), (at, length, text) => {
      let outcome
      try {
        outcome = render(MODULE.slice(0, at) + text + MODULE.slice(at + length))
      } catch (error) {
        outcome = error.name
      }
      expect(outcome).toMatch(/^# card\.fscss\n|^CssSyntaxError$/)
    }),
    { seed: 1, numRuns: 1000 }
  )
})
