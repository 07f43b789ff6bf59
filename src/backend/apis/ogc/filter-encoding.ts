import type { Field } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import { isGeographic, valueSeparator } from '../../../protocol/fields.js';
import type { Area } from '../../geo/area.js';
import { defaultPlaceFields } from '../../geo/places.js';
import { collatorFor } from '../../query/collation.js';
import { allOf, anyOf, not, onFirstPresent, type Filter } from '../../query/filter.js';
import { piecesOf } from '../../table/facet-index.js';
import type { Table } from '../../table/table.js';
import { TimeZone } from '../../table/time-zone.js';
import { filterOf, testing } from '../expression/condition.js';
import { compile, compileAs, familyOf, requireFieldOf, type Scope } from '../expression/expression.js';
import { lower } from '../expression/functions.js';
import { literal, named, operation, type Term } from '../expression/term.js';
import { ANY_ONE, ANY_RUN, matchesPattern, type Pattern } from '../expression/wildcards.js';
import { DEFAULT_CRS, boxOf } from './axes.js';
import { OwsError } from './exceptions.js';
import { childrenNamed, textsOf, withoutPrefix, type XmlNode } from './read-xml.js';

const COMPARISONS: Readonly<Record<string, string>> = {
  PropertyIsEqualTo: '=',
  PropertyIsNotEqualTo: '!=',
  PropertyIsLessThan: '<',
  PropertyIsGreaterThan: '>',
  PropertyIsLessThanOrEqualTo: '<=',
  PropertyIsGreaterThanOrEqualTo: '>=',
};
export const COMPARISON_OPERATORS = [
  ...Object.keys(COMPARISONS),
  'PropertyIsLike',
  'PropertyIsBetween',
  'PropertyIsNull',
];

const IDS = ['ResourceId', 'FeatureId', 'GmlObjectId'];

/** What a filter chooses from: the features of one type, or a catalog's records. */
export interface Filterable {
  readonly table: Table;
  readonly language: string | undefined;
  readonly properties: ReadonlyMap<string, Field>;
  readonly geometry: Field;
  readonly byId: (id: string) => Filter;
  /** Whether a pattern heeds case, where the filter does not say. */
  readonly patternsMatchCase: boolean;
}

/** Reads the filters of OGC Filter Encoding 1.1 and 2.0. */
export class FilterReader {
  readonly scope: Scope;
  readonly #source: Filterable;

  constructor(source: Filterable) {
    const { table, properties: fields } = source;
    const collator = collatorFor(source.language);
    this.#source = source;
    this.scope = { table, fields, zone: TimeZone.utc, collator, functions: { lower }, predicates: {} };
  }

  read({ name, children }: XmlNode): Filter {
    if (name !== 'Filter') throw new ApiError('bad-request', `Expected a Filter, but found ${name}.`);
    if (children.length !== 1 && !(children.length > 0 && children.every((child) => IDS.includes(child.name)))) {
      throw new ApiError('bad-request', 'A Filter holds one operator, or a list of ids.');
    }
    return anyOf(children.map((child) => this.#condition(child)));
  }

  inBox(area: Area, field = this.#source.geometry): Filter {
    return onFirstPresent(this.#placesOf(field), (place) => ({ kind: 'area', field: place, area }));
  }

  /** Takes a name with or without a prefix, or a path that ends in one. */
  field(path: string): Field {
    return requireFieldOf(propertyTerm(path), this.scope, 'text', 'numbers', 'dates', 'booleans', 'places');
  }

  #placesOf(field: Field): Field[] {
    return field === this.#source.geometry ? defaultPlaceFields(this.scope.table) : [field];
  }

  #condition(node: XmlNode): Filter {
    const { name, children, attributes } = node;
    const parts = () => operandsOf(node, children.length || 1).map((child) => this.#condition(child));
    if (Object.hasOwn(COMPARISONS, name)) return this.#compare(node, COMPARISONS[name]!, operandsOf(node, 2));
    if (IDS.includes(name)) {
      return this.#source.byId(attributes.get('rid') ?? attributes.get('fid') ?? attributes.get('id') ?? '');
    }
    switch (name) {
      case 'And':
        return allOf(parts());
      case 'Or':
        return anyOf(parts());
      case 'Not':
        return not(allOf(parts()));
      case 'PropertyIsNull': {
        const fields = this.#placesOf(this.field(operandsOf(node, 1)[0]!.text));
        return allOf(fields.map((field) => ({ kind: 'missing', field })));
      }
      case 'PropertyIsBetween': {
        const [subject, ...bounds] = operandsOf(node, 3);
        return allOf(
          bounds.map((bound, at) => this.#compare(node, at ? '<=' : '>=', [subject!, ...operandsOf(bound, 1)])),
        );
      }
      case 'PropertyIsLike':
        return this.#like(node);
      case 'BBOX':
        return this.#box(node);
      default:
        throw unsupported(name);
    }
  }

  #compare(node: XmlNode, operator: string, operands: readonly XmlNode[]): Filter {
    const terms = operands.map(termOf);
    const lowers = !matchesCase(node, true) && terms.every((term) => familyOf(compile(term, this.scope)) === 'text');
    const [subject, other] = terms as [Term, Term];
    if (lowers && operator === '=' && other.kind === 'literal') {
      return this.#anyItem(subject, (item) => item.toLowerCase() === other.value.toLowerCase());
    }
    return filterOf(operation(operator, lowers ? terms.map((term) => operation('lower', [term])) : terms), this.scope);
  }

  #like(node: XmlNode): Filter {
    const [subject, text] = operandsOf(node, 2);
    const adjust = (value: string) => (matchesCase(node, this.#source.patternsMatchCase) ? value : value.toLowerCase());
    const pattern = likePattern(adjust(text!.text), node.attributes);
    return this.#anyItem(termOf(subject!), (item) => matchesPattern(adjust(item), pattern));
  }

  /** Tests a text, and each of its items if it is a list. */
  #anyItem(subject: Term, passes: (item: string) => boolean): Filter {
    const expression = compileAs(subject, this.scope, 'text');
    const separator = expression.field && valueSeparator(expression.field);
    return testing(
      expression,
      (text: string) => passes(text) || (!!separator && piecesOf(text, separator).some(passes)),
    );
  }

  #box(node: XmlNode): Filter {
    const [envelope] = childrenNamed(node, 'Envelope', 'Box');
    if (!envelope) throw new ApiError('bad-request', 'BBOX needs a gml:Envelope.');
    const texts = ['lowerCorner', 'upperCorner', 'coordinates'].flatMap((name) => textsOf(envelope, name));
    const area = boxOf(texts.join(' ').split(/[\s,]+/), envelope.attributes.get('srsName') ?? DEFAULT_CRS, 'filter');
    const path = childrenNamed(node, 'ValueReference', 'PropertyName')[0]?.text.trim();
    const field = path ? this.field(path) : this.#source.geometry;
    if (!isGeographic(field)) throw new ApiError('bad-request', `"${field.name}" holds no places.`);
    return this.inBox(area, field);
  }
}

export function propertyTerm(path: string): Term {
  return named(withoutPrefix(path.slice(path.lastIndexOf('/') + 1)).trim());
}

function matchesCase({ attributes }: XmlNode, byDefault: boolean): boolean {
  return !/^(false|0)$/.test(attributes.get('matchCase') ?? String(byDefault));
}

function unsupported(name: string): OwsError {
  const offered = [...COMPARISON_OPERATORS, 'BBOX', 'And', 'Or', 'Not'].join(', ');
  return new OwsError('OptionNotSupported', 'filter', `${name} is not supported. The operators are ${offered}.`);
}

function operandsOf({ name, children }: XmlNode, count: number): readonly XmlNode[] {
  if (children.length === count) return children;
  throw new ApiError('bad-request', `${name} needs ${count} operand${count === 1 ? '' : 's'}.`);
}

function termOf({ name, text }: XmlNode): Term {
  if (name === 'Literal') return literal('text', text);
  if (name === 'ValueReference' || name === 'PropertyName') return propertyTerm(text);
  throw unsupported(name);
}

function likePattern(text: string, attributes: XmlNode['attributes']): Pattern {
  const escape = attributes.get('escapeChar') ?? attributes.get('escape') ?? '\\';
  const [run, one] = [attributes.get('wildCard') ?? '*', attributes.get('singleChar') ?? '?'];
  let isEscaped = false;
  return Array.from(text).flatMap((character): Pattern => {
    const isLiteral = isEscaped;
    isEscaped = !isLiteral && character === escape;
    if (isEscaped) return [];
    return [isLiteral ? character : character === run ? ANY_RUN : character === one ? ANY_ONE : character];
  });
}
