import { fileName } from '../../formats/file-error'
import { parse } from '../../syntax/parse'
import { findTopLevel } from '../../syntax/scanner'
import { bareName, type DocComment, type Field } from './doc-comment'
import { findEntries, type Define, type Entries } from './entries'
import { code, codeBlock, paragraphs, plain, table } from './markdown'

/** The Markdown reference of a module, from the `///` comments above its defines and `$config` keys. */
export function renderReference(source: string, file: string): string {
  const { about, config, defines } = findEntries(parse(source, { from: file, map: false }))
  const groups = new Map<string, string[][]>()
  for (const define of defines) {
    const name = define.doc.group ?? about.group ?? 'Defines'
    const group = groups.get(name) ?? []
    group.push(renderDefine(define))
    groups.set(name, group)
  }
  const blocks = [
    `# ${plain(fileName(file))}`,
    ...renderDoc(about, []),
    ...(config ? renderConfig(config) : []),
    ...[...groups].flatMap(([name, members]) => [`## ${plain(name)}`, ...members.flat()]),
    ...(config || defines.length > 0 ? [] : ['This file has no public defines and no `$config`.'])
  ]
  return `${blocks.join('\n\n')}\n`
}

function renderConfig({ doc, keys }: NonNullable<Entries['config']>): string[] {
  const actual = keys.flatMap(({ path, value, doc: own }): Field[] => [
    {
      name: path,
      type: own.type ?? '',
      fallback: value,
      description: [own.description, ...own.notes.map(({ tag, text }) => `(${tag}: ${text})`)].join(' ')
    },
    ...own.props.map(prop => ({
      ...prop,
      name: prop.name === path || prop.name.startsWith(`${path}.`) ? prop.name : `${path}.${prop.name}`
    }))
  ])
  const examples = [...doc.examples, ...keys.flatMap(key => key.doc.examples)]
  return [
    '## Configuration',
    ...renderDoc({ ...doc, examples }, fieldTable('Key', [...actual, ...doc.props]))
  ]
}

function renderDefine({ name, parameters, doc }: Define): string[] {
  const actual = parameters.map((parameter): Field => {
    const colon = findTopLevel(parameter, ':')
    const fallback = colon === -1 ? '' : parameter.slice(colon + 1)
    return {
      name: bareName(colon === -1 ? parameter : parameter.slice(0, colon)),
      type: '',
      fallback,
      description: ''
    }
  })
  const tables = [
    ...fieldTable('Parameter', [...actual, ...doc.params]),
    ...fieldTable('Property', doc.props)
  ]
  return [`### ${code(`@${name}(${parameters.join(', ')})`)}`, ...renderDoc(doc, tables)]
}

function renderDoc({ description, notes, examples }: DocComment, tables: string[]): string[] {
  return [
    ...paragraphs(description),
    ...tables,
    ...notes.map(
      ({ tag, text }) => `**${tag.charAt(0).toUpperCase()}${tag.slice(1)}**${text ? `: ${plain(text)}` : ''}`
    ),
    ...examples.flatMap(example => [...paragraphs(example.title), codeBlock(example.code, example.language)])
  ]
}

/** Fields of one name share a row. The first default wins, since it is the code's and not the comment's. */
function fieldTable(heading: string, fields: Field[]): string[] {
  const merged = new Map<string, Field>()
  for (const field of fields) {
    const first = merged.get(field.name)
    merged.set(field.name, {
      name: field.name,
      type: first?.type || field.type,
      fallback: first?.fallback || field.fallback,
      description: `${first?.description ?? ''} ${field.description}`
    })
  }
  const rows = [...merged.values()].map(field => [
    code(field.name),
    plain(field.type),
    code(field.fallback),
    plain(field.description)
  ])
  return table([heading, 'Type', 'Default', 'Description'], rows)
}
