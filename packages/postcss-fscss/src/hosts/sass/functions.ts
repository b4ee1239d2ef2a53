// `theme()`, WordPress's getters and `px-rem()`, as Sass functions.
import { fileURLToPath } from 'node:url'
import type { CustomFunction, SassArgumentList, Value } from 'sass'
import { isSyntaxError, messageOf } from '../../common/unknown'
import type { ThemeReader } from '../../engine/sass'
import { GETTER_NAMES } from '../../formats/wordpress/getters'
import { type Sass, sassOf } from './implementation'
import { themeLoader, type Themes } from './themes'
import { toSass, toSassMap } from './values'
import { spellingsOf, toCss } from './words'

/** For the modules that stand for theme files. */
export const READ = 'fscss-read'
export const WARNINGS = 'fscss-warnings'
export const CALL = 'fscss-call'

/** `theme()` takes any number of keys. */
export const PARAMETERS = new Map<string, readonly string[] | undefined>([
  ['theme', undefined],
  ...GETTER_NAMES.map((name): [string, string[]] => [
    name,
    name === 'rgba-color' ? ['slug', 'alpha'] : ['slug']
  ]),
  ['px-rem', ['size', 'base']]
])

const NO_THEME =
  'needs a theme, but none is loaded. Set the option `theme`, or load the file here with `@use "theme.json" as *` or `@import`.'

function bindArguments(name: string, given: SassArgumentList, sass: Sass): Value[] {
  const parameters = PARAMETERS.get(name)
  const values = given.asList.toArray()
  for (const [key, value] of given.keywords) {
    const index = parameters?.indexOf(key) ?? -1
    if (index < 0) throw new Error(`\`${name}()\` has no parameter \`$${key}\`.`)
    if (index < given.asList.size) throw new Error(`\`${name}()\` got \`$${key}\` twice.`)
    values[index] = value
  }
  if (!parameters) return values.flatMap(value => (value.separator === ',' ? value.asList.toArray() : value))
  if (values.length > 0 && !values[0]) throw new Error(`\`${name}()\` needs \`$${parameters[0]}\`.`)
  return values.filter((value, index) => index === 0 || value !== sass.sassNull)
}

function isTailwindPath(first: Value | undefined, sass: Sass): boolean {
  return first instanceof sass.SassString && /^--|\./.test(first.text)
}

/** Sass reads the key `gray` as a colour, which has other names too. */
function callWithAnySpelling(name: string, values: Value[], reader: ThemeReader, sass: Sass): Value {
  const spellings = values.reduce<string[][]>(
    (starts, value) =>
      starts.flatMap(start => spellingsOf(value, sass).map(word => [...start, word])).slice(0, 64),
    [[]]
  )
  const errors: unknown[] = []
  for (const words of spellings) {
    try {
      return toSass(reader.call(name, words), sass, name === 'theme' ? words.at(-1) : undefined)
    } catch (error) {
      errors.push(error)
    }
  }
  throw errors[0]
}

function call(name: string, given: Value | undefined, reader: () => ThemeReader, sass: Sass): Value {
  if (!(given instanceof sass.SassArgumentList)) throw new Error(`\`${CALL}()\` needs an argument list.`)
  const values = bindArguments(name, given, sass)
  if (name === 'theme' && isTailwindPath(given.get(0), sass))
    return new sass.SassString(`theme(${toCss(given, sass)})`, { quotes: false })
  const current = reader()
  try {
    return callWithAnySpelling(name, values, current, sass)
  } catch (error) {
    if (name === 'px-rem' || current.variable('theme') !== undefined) throw error
    throw new Error(`\`${name}()\` ${NO_THEME}`, { cause: error })
  }
}

function reasonOf(error: unknown): string {
  return isSyntaxError(error) ? error.reason : messageOf(error)
}

function filesIn(list: Value | undefined): string[] {
  return list?.asList.toArray().map(url => fileURLToPath(url.assertString().text)) ?? []
}

/** Sass prints what is thrown after its own "Error: ", so it gets the bare reason. */
function provide(run: (values: Value[], sass: Sass) => Value): CustomFunction<'sync'> {
  return values => {
    try {
      return run(values, sassOf(values[0]))
    } catch (error) {
      throw reasonOf(error)
    }
  }
}

export function themeFunctions(themes: Themes): Record<string, CustomFunction<'sync'>> {
  const named = Array.from(PARAMETERS.keys(), name => [
    `${name}($arguments...)`,
    provide(([given], sass) => call(name, given, () => themes.read([]).reader, sass))
  ])
  return {
    ...Object.fromEntries(named),
    [`${READ}($themes, $config: ())`]: provide(([files, file], sass) => {
      const [config] = filesIn(file)
      const name = config ? themeLoader().variableNameOf(config) : 'theme'
      return toSass(themes.read(filesIn(files), config).reader.variable(name) ?? null, sass)
    }),
    [`${WARNINGS}($themes, $config: ())`]: provide(([files, file], sass) => {
      const { warnings } = themes.read(filesIn(files), filesIn(file)[0])
      return new sass.SassList(warnings.map(text => new sass.SassString(text)))
    }),
    [`${CALL}($name, $themes, $arguments)`]: provide(([name, files, given], sass) => {
      try {
        const reader = (): ThemeReader => themes.read(filesIn(files)).reader
        return toSassMap([['value', call(name?.assertString().text ?? '', given, reader, sass)]], sass)
      } catch (error) {
        return toSassMap([['error', new sass.SassString(reasonOf(error), { quotes: false })]], sass)
      }
    })
  }
}
