// The Sass that stands for a theme or config file. It holds none of the file's text: values come from functions.
import { CALL, PARAMETERS, READ, WARNINGS } from './functions'

/** Loaded for each file that a theme was read from. In a module of its own, a name still means our function. */
export const WATCHED_MODULE = `@use "sass:meta";
@function provided($name) { @return meta.get-function($name); }`

const NAMES = [...PARAMETERS.keys()].filter(name => name !== 'px-rem')

function head(watched: readonly URL[]): string {
  const uses = watched.map(({ href }, index) => `@use "${href}" as watched-${index};`)
  return `${uses.join(' ')} @use "sass:list"; @use "sass:map"; @use "sass:meta"; $-fscss-themes: () !default;`
}

/** `@error` in a function is reported at the call, which is the user's line. */
function wrapper(name: string): string {
  return `@function ${name}($arguments...) {
  @if map.has-key($-fscss-own, "${name}") { @return meta.call(map.get($-fscss-own, "${name}"), $arguments...); }
  $-fscss-answer: ${CALL}("${name}", $-fscss-themes, $arguments);
  @if map.has-key($-fscss-answer, "error") { @error map.get($-fscss-answer, "error"); }
  @return map.get($-fscss-answer, "value");
}`
}

/**
 * Sets `$theme`, and defines the functions anew so that they read this file too. Under `@import` that would hide a
 * function of the user's own, such as Cell's `theme()`, so each passes its calls on to that.
 */
export function themeModule(href: string, watched: readonly URL[]): string {
  const names = NAMES.map(name => `"${name}"`).join(', ')
  return `${head(watched)}
$-fscss-themes: list.append($-fscss-themes, "${href}");
$theme: ${READ}($-fscss-themes);
@each $text in ${WARNINGS}($-fscss-themes) { @warn $text; }
$-fscss-own: () !default;
$-fscss-ours: () !default;
@each $name in ${names} {
  $-fscss-found: meta.get-function($name);
  @if $-fscss-found != watched-0.provided($name) and not list.index($-fscss-ours, $-fscss-found) {
    $-fscss-own: map.set($-fscss-own, $name, $-fscss-found);
  }
}
${NAMES.map(wrapper).join('\n')}
@each $name in ${names} { $-fscss-ours: list.append($-fscss-ours, meta.get-function($name)); }`
}

/** Cell's `this()` reads `$smart-config` if it exists, and on Dart Sass it always does. */
const FOR_CELL = `@if meta.global-variable-exists("smart-config") and meta.function-exists("smart-config") {
  $smart-config: smart-config($config);
}`

export function configModule(name: string, href: string, watched: readonly URL[]): string {
  return `${head(watched)}
$-fscss-file: "${href}";
$${name}: ${READ}($-fscss-themes, $-fscss-file);
@each $text in ${WARNINGS}($-fscss-themes, $-fscss-file) { @warn $text; }
${name === 'config' ? FOR_CELL : ''}`
}
