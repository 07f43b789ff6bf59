import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isTemporal, valueIn, valueSeparator } from '../../protocol/fields.js';
import type { DataRecord } from '../../protocol/responses.js';
import { isOn, readAttribute, refineOptions } from '../../ui/attributes.js';
import { resolveContexts } from './context-consumer.js';
import type { AnyContext } from './declarations.js';

/** One context that a click filters. */
export interface RefineTarget {
  readonly context: AnyContext;
  /** The field to refine there. */
  readonly contextField: string | undefined;
  /** The field of the clicked record that gives the value. */
  readonly recordField: string | undefined;
  readonly replace: boolean;
}

/** Reads an element's `refine-on-click-*` attributes. Throws an `ApiError` of kind `settings` if a context is missing. */
export function refineTargets(element: Element): RefineTarget[] {
  const names = readAttribute(element, 'refine-on-click-context');
  return resolveContexts(element, names, { optional: true }).map((context) => {
    const option = refineOptions(context.name, (name) => readAttribute(element, name));
    const [contextField, recordField] = [option('context-field'), option('record-field')].map(
      (name) => name?.trim() || undefined,
    );
    return { context, contextField, recordField, replace: isOn(option('replace-refine')) };
  });
}

/** Toggles a record's value on each target. Where only one of the two fields is named, it stands for both. */
export function refineByRecord(targets: readonly RefineTarget[], record: DataRecord, fields: readonly Field[]): void {
  for (const { context, contextField, recordField = contextField, replace } of targets) {
    const field = fields.find(({ name }) => name === recordField);
    const value = field && valueIn(record.fields, field);
    if (!field || value === undefined || typeof value === 'object') continue;
    const separator = valueSeparator(field);
    const text = separator ? String(value).split(separator)[0]!.trim() : String(value);
    context.toggleRefine(
      contextField ?? field.name,
      isTemporal(field) ? text.slice(0, 10).replaceAll('-', '/') : text,
      replace,
    );
  }
}

/** What is wrong with an element's `refine-on-click-*` attributes, if anything, for clicks that read a record. */
export function refineFault(element: Element): unknown {
  try {
    const lacksField = refineTargets(element).some(({ contextField, recordField }) => !contextField && !recordField);
    return lacksField
      ? new ApiError('settings', 'Name the field to filter with refine-on-click-context-field.')
      : undefined;
  } catch (fault) {
    return fault;
  }
}
