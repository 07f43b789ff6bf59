import { variablesAt } from '../../template/compile.js';
import { defineDirectives, registry } from '../../template/directive.js';
import { displayDirectives } from '../../template/directives/display.js';
import { eventDirectives } from '../../template/directives/events.js';
import { formDirectives } from '../../template/directives/forms.js';
import { structureDirectives } from '../../template/directives/structure.js';
import { ownProperty, provideScopes } from '../../template/expression.js';
import { FILTERS } from '../../template/filters/index.js';
import { withStatements } from '../../template/statements.js';
import { define } from '../../ui/element.js';
import { localeOf } from '../../ui/localize.js';
import '../context/index.js';
import { ContextVariable } from './context-variable.js';
import { widgetDirectives } from './directives.js';
import { OdsTemplateFailure } from './failure-notice.js';
import { watchPage } from './page.js';
import { OdsTemplateBody } from './template-body.js';
import { bindWidgetAttribute } from './widget-attributes.js';

const THUMBNAIL_SIZE = 300;

function fileFilter(size?: number) {
  return (file: unknown, context: unknown) => {
    const id = ownProperty(file, 'id');
    return typeof id === 'string' ? ContextVariable.behind(context)?.fileUrl(id, size) : undefined;
  };
}

defineDirectives({
  ...widgetDirectives,
  ...structureDirectives,
  ...displayDirectives,
  ...formDirectives,
  ...eventDirectives,
});
registry.bindWidgetAttribute = bindWidgetAttribute;
FILTERS.set('imageUrl', fileFilter()).set('thumbnailUrl', fileFilter(THUMBNAIL_SIZE));
provideScopes((element, own) =>
  withStatements((name) => own(name) ?? variablesAt(element)?.get(name), { locale: () => localeOf(element) }),
);

if (typeof MutationObserver !== 'undefined') watchPage();

define('ods-template-failure', OdsTemplateFailure);
define('ods-template-body', OdsTemplateBody);

/** @internal */
declare global {
  interface HTMLElementTagNameMap {
    'ods-template-body': OdsTemplateBody;
  }
}
