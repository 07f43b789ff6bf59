import { messageOf } from '../../protocol/errors.js';
import { captureBody, optionalCopy } from '../../template/copies.js';
import type { Directive, Directives, Site } from '../../template/directive.js';
import { ownProperty } from '../../template/expression.js';
import { isoNow } from '../../template/filters/dates.js';
import { hasExpressions } from '../../template/interpolation.js';
import { noteChange, watch } from '../../template/updates.js';
import { isObject, listOf } from '../../template/values.js';
import { warn } from '../../template/warn.js';
import { isOn, readAttribute } from '../../ui/attributes.js';
import { declaredContexts } from '../context/declarations.js';
import { ContextVariable } from './context-variable.js';
import { dataDirective, settingsReader } from './data-directive.js';
import { DATA_SOURCES } from './data-sources.js';
import { aggregateRows, seriesOf } from './series.js';

const contexts: Directive = {
  opensScope: true,
  link({ element, variables, attributes }) {
    for (const context of declaredContexts(element)) {
      const variable = ContextVariable.of(context);
      // Parameters given by name, as in `b-parameters="a.parameters"`, stay one object with their source.
      const stated = attributes.get(`${context.name.toLowerCase()}-parameters`) ?? '';
      const shared = /^\s*[\w$]/.test(stated) && !hasExpressions(stated) && variables.run(stated);
      if (isObject(shared)) {
        variable.value.parameters = Object.assign(shared, context.query.sort && { sort: context.query.sort });
      }
      variables.define({ [context.name]: variable.value });
      variable.follow(element);
    }
  },
};

const datetime: Directive = {
  opensScope: true,
  link({ variables }, name) {
    const refreshDatetime = () => variables.set(name.trim() || 'datetime', isoNow());
    variables.define({ refreshDatetime });
    refreshDatetime();
  },
};

const subaggregation: Directive = {
  opensScope: true,
  provides: () => ['results'],
  link(site, expression) {
    const readSettings = settingsReader(site, ['ods-subaggregation-']);
    const { variables } = site;
    const aggregate = () => {
      // The rows may come from a variable that is itself called `results`, further out.
      const rows = variables.run(expression, { results: ownProperty(variables.get('$parent'), 'results') });
      try {
        const entries = Object.entries(seriesOf(readSettings()));
        return (
          rows && [Object.fromEntries(entries.map(([name, series]) => [name, aggregateRows(listOf(rows), series)]))]
        );
      } catch (error) {
        warn(`ods-subaggregation: ${messageOf(error)}`);
        return undefined;
      }
    };
    watch(site.node, aggregate, (results) => variables.define({ results }));
  },
};

/** The widget renders its body itself, once for each thing that it shows. */
const withBody: Directive = { ownsContent: true, link: ({ element }) => void captureBody(element) };

/** Hands the members of an event's `detail` to the variables that attributes name. */
function reporting(type: string, targets: (site: Site) => Record<string, string | undefined>): Directive {
  return {
    link(site) {
      site.element.addEventListener(type, (event) => {
        if (event.target !== site.element) return;
        const { detail } = event as CustomEvent<Record<string, unknown>>;
        for (const [member, target] of Object.entries(targets(site))) {
          if (target) site.variables.assign(target, detail[member]);
        }
        noteChange();
      });
    },
  };
}

const range = reporting('ods-range-change', ({ attributes }) => ({
  from: attributes.get('from'),
  to: attributes.get('to'),
}));

const tab: Directive = {
  ownsContent: true,
  link({ element, variables }) {
    const body = captureBody(element);
    const isShown = () => element.hasAttribute('selected') || isOn(readAttribute(element, 'keep-content'));
    watch(element, isShown, optionalCopy(body, element.appendChild(document.createComment('')), variables));
  },
};

export const widgetDirectives: Directives = {
  'ods-dataset-context': contexts,
  'ods-catalog-context': contexts,
  'ods-datetime': datetime,
  ...Object.fromEntries(Object.entries(DATA_SOURCES).map(([name, source]) => [name, dataDirective(name, source)])),
  'ods-subaggregation': subaggregation,
  'ods-facet': withBody,
  'ods-map-layer': withBody,
  'ods-media-gallery': withBody,
  'ods-result-enumerator': withBody,
  // It writes into the object that `sync-to-object` names.
  'ods-map': reporting('ods-map-move', () => ({})),
  'ods-timerange': range,
  'ods-date-range-slider': range,
  'ods-simple-tab': tab,
  'ods-simple-tabs': reporting('ods-tab-change', ({ attributes }) => ({
    tab: attributes.get('sync-to-scope') ?? 'simpleTabActive',
  })),
};
