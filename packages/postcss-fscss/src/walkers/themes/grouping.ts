import { findTopLevel, splitWords } from '../../syntax/scanner'

const OPERATOR_WORD = /^(?:[+%-]|and|or|not)$|^[\d.]+[+-][\d.]/

/** Whether a bracket holds one sum or comparison, which needs its brackets, and so is no list of one. */
export function isGrouping(bracket: string, operators: string): boolean {
  const inner = bracket.slice(1, -1)
  if (findTopLevel(inner, ',:') >= 0 || inner.includes('//') || inner.includes('/*')) return false
  return findTopLevel(inner, operators) >= 0 || splitWords(inner).some(word => OPERATOR_WORD.test(word))
}
