import { readSettings, type AttributeReader } from '../../cartography/attributes.js';
import {
  MAP_VERSION,
  type ClickRefinement,
  type Group,
  type Layer,
  type MapDocument,
} from '../../cartography/document.js';
import { GROUP_SETTINGS, LAYER_SETTINGS, MAP_SETTINGS } from '../../cartography/settings.js';
import { messageOf } from '../../protocol/errors.js';
import { bodyMarkup, hasBody } from '../../template/body.js';
import { evaluateAt, type Scope } from '../../template/expression.js';
import { isOn, plainName, refineOptions, splitList } from '../../ui/attributes.js';
import { colorAt } from './paint/colors.js';

const GROUP = 'ods-map-layer-group';
const LAYER = 'ods-map-layer';

/** Reads one element's attributes, and notes what is wrong with them. */
export function attributeReader(element: Element, scope: Scope, problems: string[]): AttributeReader {
  const texts = new Map<string, string>();
  for (const { name, value } of element.attributes) {
    if (plainName(name) === name || !texts.has(plainName(name))) texts.set(plainName(name), value);
  }
  return {
    read: (name) => texts.get(plainName(name)),
    evaluate: (expression) => evaluateAt(element, expression, scope),
    // A map's children are not rendered, and so have no styles of their own.
    color: (text) => colorAt(element.closest('ods-map') ?? element, text),
    report: (problem) => problems.push(`<${element.localName}> ${problem}`),
  };
}

/** The value of an attribute that holds an expression. */
export function readExpression(reader: AttributeReader, name: string): unknown {
  try {
    return reader.evaluate(reader.read(name) ?? '');
  } catch (error) {
    reader.report(`${name}: ${messageOf(error)}`);
    return undefined;
  }
}

/** The document that a map's attributes and children state. `context` names the map's own layer. */
export function readMarkup(
  map: Element,
  context: string | undefined,
  readerOf: (element: Element) => AttributeReader,
): MapDocument {
  const groups = [...map.querySelectorAll(`${GROUP}, ${LAYER}`)]
    .filter((element) => element.parentElement?.closest(`ods-map, ${GROUP}, ${LAYER}`) === map)
    .map((element) => readGroup(element, readerOf));
  if (context || groups.length === 0) groups.unshift({ layers: [{ data: { context: context ?? '' } }] });
  return { version: MAP_VERSION, ...readSettings(MAP_SETTINGS, readerOf(map)), groups };
}

function readGroup(element: Element, readerOf: (element: Element) => AttributeReader): Group {
  const isGroup = element.localName === GROUP;
  const layers = isGroup ? [...element.querySelectorAll(LAYER)] : [element];
  const conditions = layers.map(readerOf).filter((reader) => reader.read('show-if')?.trim());
  return {
    ...(isGroup && readSettings(GROUP_SETTINGS, readerOf(element))),
    ...(conditions.length > 0 && { displayed: conditions.every((reader) => readExpression(reader, 'show-if')) }),
    layers: layers.map((layer) => readLayer(layer, readerOf(layer))),
  };
}

function readLayer(element: Element, reader: AttributeReader): Layer {
  const join = reader.read('join-context')?.trim();
  const refineOnClick = splitList(reader.read('refine-on-click-context')).map((name) => readRefinement(name, reader));
  return {
    data: { context: reader.read('context')?.trim() ?? '' },
    ...readSettings(LAYER_SETTINGS, reader),
    ...(join && { join: { context: join } }),
    ...(refineOnClick.length > 0 && { refineOnClick }),
    ...(hasBody(element) && { template: bodyMarkup(element) }),
  };
}

function readRefinement(context: string, { read }: AttributeReader): ClickRefinement {
  const option = refineOptions(context, read);
  const [mapField, contextField] = [option('map-field'), option('context-field')];
  return {
    context,
    ...(mapField && { mapField }),
    ...(contextField && { contextField }),
    ...(isOn(option('replace-refine')) && { replace: true }),
  };
}
