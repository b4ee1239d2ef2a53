// The importers and functions that give Sass our themes. Compiles may share them and run at once, so they keep
// nothing of a compile: what a Sass file has imported is held in Sass variables.
import type { Options as SassOptions } from 'sass'
import { themeFunctions } from './functions'
import { pathImporters } from './path-importers'
import { themeImporter } from './theme-importer'
import { type Project, Themes } from './themes'

export function bridge(project: Project): Required<Pick<SassOptions<'sync'>, 'importers' | 'functions'>> {
  const themes = new Themes(project)
  return {
    importers: [themeImporter(themes, project), ...pathImporters(project)],
    functions: themeFunctions(themes)
  }
}
