import { ANSWER_MASK } from '../../kernel/shared/answers'
import { ID_SHIFT } from '../../kernel/shared/entry'
import { EXISTS } from '../../kernel/shared/traits'
import { anObject, aText, expectValue, show } from '../checks'
import { reserveBuiltIns } from './built-ins'
import { compileElement } from './compile-element'
import { createPairCompiler } from './compile-pairs'
import { createDirectory, wholeIdentifier } from './directory'
import {
  BLANK,
  type BuiltInElement,
  defaultsFor,
  type Element,
  type ElementChanges,
  type ElementDefinition,
  propertiesOf,
  withChanges,
} from './element'
import type { Elements } from './elements'
import { withoutMentions } from './forget'
import type { Guard } from './guard'
import { passageOf } from './passage'
import type { ElementRef } from './properties'
import type { Tables } from './tables'
import { createValidator, isPropertyOrRule } from './validate'

function identifierFor(group: string, name: string) {
  for (const [part, text] of Object.entries({ group, name })) {
    expectValue(`An element's ${part}`, text, aText)
    if (text.includes('_')) throw new TypeError(`An element's ${part} may not contain '_', as ${show(text)} does.`)
  }
  if (group.toUpperCase() === 'DEFAULT') throw new TypeError("The group 'DEFAULT' is for built-in elements only.")
  return `${group}_PT_${name}`.toUpperCase()
}

/** What `get` returned can be passed back as it is. */
function withoutIdentity(identifier: string, given: ElementDefinition): ElementDefinition {
  expectValue(`The definition of ${identifier}`, given, anObject)
  const { identifier: _identifier, type: _type, ...definition } = given as Partial<Element>
  return definition
}

/** Holds the definitions, and keeps the tables in step with them. `onChange` is told each type that changed. */
export function createRegistry(
  builtIns: readonly BuiltInElement[],
  tables: Tables,
  guard: Guard,
  onChange: (type: number) => void,
): Elements {
  const directory = createDirectory()
  const typeOrNone = (ref: ElementRef) => directory.find(ref)?.type ?? 0
  const validate = createValidator((ref) => directory.find(ref) !== undefined)
  const { compilePair, compileShifts } = createPairCompiler(tables)

  function compile(changed: readonly Element[]) {
    const all = directory.list()
    for (const element of changed) compileElement(tables, element, typeOrNone, guard)
    for (const element of changed) for (const other of all) compilePair(element, other)
    for (const other of all) if (!changed.includes(other)) for (const element of changed) compilePair(other, element)
    for (const element of all) compileShifts(element)
    for (const role of ['fire', 'spark', 'collapse'] as const)
      tables.roles[role] = all.find((element) => element.role === role && element.enabled)?.type ?? 0
  }

  function store(element: Element) {
    directory.put(element)
    compile([element])
    onChange(element.type)
  }

  function check(identifier: string, given: ElementDefinition) {
    const definition = withoutIdentity(identifier, given)
    validate(identifier, definition)
    return definition
  }

  function build(identifier: string, type: number, given: ElementDefinition) {
    const { like, ...changes } = check(identifier, given)
    const base = like === undefined ? defaultsFor(changes.state) : propertiesOf(directory.need(like))
    return withChanges({ ...base, name: identifier.slice(identifier.indexOf('_PT_') + 4), identifier, type }, changes)
  }

  function changeable(ref: ElementRef) {
    const element = directory.need(ref)
    if (element.type === 0) throw new RangeError("'NONE' is the empty pixel, and cannot be changed.")
    return element
  }

  function set(ref: ElementRef, changes: ElementChanges | string, value?: unknown) {
    const element = changeable(ref)
    if (changes === 'identifier' || changes === 'type')
      throw new TypeError(`An element's ${changes} cannot be changed.`)
    const { like, ...checked } = check(element.identifier, typeof changes === 'string' ? { [changes]: value } : changes)
    if (like !== undefined)
      throw new TypeError(`${element.identifier}: like belongs in a whole definition. Use define.`)
    // What was said about the old update need not hold for a new one.
    const outdated = 'update' in checked ? { rest: undefined, updatesOnly: undefined } : {}
    store(withChanges(element, { ...outdated, ...checked }))
  }

  function get(ref: ElementRef, name?: keyof Element) {
    const element = directory.need(ref)
    if (name === undefined) return element
    if (!(name in element || isPropertyOrRule(name))) throw new TypeError(`An element has no property ${show(name)}.`)
    return element[name]
  }

  function free(ref: ElementRef) {
    const element = changeable(ref)
    const { identifier, type } = element
    if (originals.has(type)) throw new RangeError(`${identifier} is built in, and cannot be freed.`)
    for (const other of directory.list()) {
      const cleaned = withoutMentions(other, (mention) => directory.find(mention)?.type === type)
      if (cleaned !== other && other !== element) store(cleaned)
    }
    // Until its particles have died, they need tables that do nothing.
    directory.put(withChanges({ ...BLANK, identifier, type }, { state: element.state, enabled: false }))
    compile([directory.need(type)])
    directory.remove(element)
    onChange(type)
  }

  function restore(ref?: ElementRef) {
    const chosen = ref === undefined ? directory.list().slice(1) : [changeable(ref)]
    for (const element of chosen) {
      const original = originals.get(element.type)
      if (!original) free(element.type)
      else if (original !== directory.find(element.type)) store(original)
    }
  }

  reserveBuiltIns(directory, builtIns)
  for (const definition of builtIns) {
    const { identifier, type } = directory.need(wholeIdentifier(definition.identifier))
    directory.put(build(identifier, type, definition))
  }
  const originals = new Map(directory.list().map((element) => [element.type, element]))
  compile(directory.list().slice(1))

  return {
    allocate(group, name, definition = {}) {
      const identifier = identifierFor(group, name)
      if (directory.find(identifier)) throw new Error(`The identifier ${identifier} is already in use.`)
      const element = build(identifier, directory.freeType(), definition)
      store(element)
      return element.type
    },
    get: get as Elements['get'],
    set,
    define(ref, definition) {
      const { identifier, type } = changeable(ref)
      store(build(identifier, type, definition))
    },
    exists: (ref) => (tables.traits[typeof ref === 'number' ? ref : typeOrNone(ref)] & EXISTS) !== 0,
    typeOf: (ref) => directory.need(ref).type,
    findByName: (wanted) =>
      directory.list().find(({ name, enabled }) => enabled && name.toUpperCase() === wanted.toUpperCase())?.type,
    passage: (mover, occupant) =>
      passageOf(tables.passage[(directory.need(mover).type << ID_SHIFT) | directory.need(occupant).type] & ANSWER_MASK),
    free,
    restore,
    all: () => directory.list().filter(({ type, enabled }) => type !== 0 && enabled),
  }
}
