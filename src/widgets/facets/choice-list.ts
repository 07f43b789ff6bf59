import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { CHEVRON_DOWN, icon } from '../../ui/icon.js';
import type { Wording } from '../../ui/localize.js';
import { holdsRefined, isChosen, type Choice, type ChoiceState } from './facet-choices.js';
import { PAGE_OF_VALUES } from './facet-values.js';
import type { messages } from './messages.js';

const EXCLUDE = 'M20 12a8 8 0 1 1-16 0 8 8 0 0 1 16 0M8.5 12h7';

/** A year's months are all shown, however few values the top level shows. */
const LEAST_VISIBLE_CHILDREN = 12;

export interface ChoiceListView {
  readonly text: Wording<keyof typeof messages.english>;
  readonly visibleItems: number;
  /** How many values each opened list shows, by the path of the value above it. The top level's is empty. */
  readonly opened: ReadonlyMap<string, number>;
  labelOf(choice: Choice): string;
  renderLabel(choice: Choice): unknown;
  choose(choice: Choice, state: ChoiceState): void;
  open(parent: string, count: number): void;
}

/** One level of a facet's values, with those under them. A chosen value is never behind "More". */
export function renderChoices(view: ChoiceListView, choices: readonly Choice[], parent = ''): unknown {
  if (choices.length === 0) return nothing;
  const visible = parent ? Math.max(view.visibleItems, LEAST_VISIBLE_CHILDREN) : view.visibleItems;
  const firstOf = (count: number) => choices.filter((choice, index) => index < count || isChosen(choice));
  const limit = Math.max(visible, view.opened.get(parent) ?? 0);
  const shown = firstOf(limit);
  const isOpen = limit > visible;
  const showMore = () => view.open(parent, limit - (limit % PAGE_OF_VALUES) + PAGE_OF_VALUES);
  const showLess = () => view.open(parent, 0);

  return html`<ul>
      ${repeat(
        shown,
        ({ path }) => path,
        (choice) => html`<li>${renderChoice(view, choice)}${renderChoices(view, choice.children, choice.path)}</li>`,
      )}
    </ul>
    <div class="folds">
      ${isOpen && shown.length < choices.length ? renderFold(view.text.say('more'), false, showMore) : nothing}
      ${
        firstOf(visible).length < choices.length
          ? renderFold(view.text.say(isOpen ? 'less' : 'more'), isOpen, isOpen ? showLess : showMore)
          : nothing
      }
    </div>`;
}

function renderChoice(view: ChoiceListView, choice: Choice): TemplateResult {
  const { state } = choice;
  const toggle = (wanted: ChoiceState) => () => view.choose(choice, state === wanted ? 'displayed' : wanted);
  const excludeLabel = view.text.say('exclude', { value: view.labelOf(choice) });
  return html`<div class="choice ${state}" part="choice ${state}">
    <label>
      <input
        type="checkbox"
        .checked=${live(state === 'refined')}
        .indeterminate=${live(state !== 'refined' && holdsRefined(choice))}
        @change=${toggle('refined')}
      />
      ${view.renderLabel(choice)}
    </label>
    <button
      class="button quiet exclude"
      part="exclude"
      title=${excludeLabel}
      aria-label=${excludeLabel}
      aria-pressed=${state === 'excluded'}
      @click=${toggle('excluded')}
    >
      ${icon(EXCLUDE)}
    </button>
  </div>`;
}

function renderFold(label: string, isOpen: boolean, handleClick: () => void): TemplateResult {
  return html`<button class="button quiet" part="more" aria-expanded=${isOpen} @click=${handleClick}>
    ${icon(CHEVRON_DOWN)}${label}
  </button>`;
}
