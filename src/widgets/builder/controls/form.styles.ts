import { css } from 'lit';
import { baseStyles } from '../../../ui/base.styles.js';
import { dialogStyles } from '../../../ui/dialog.js';
import { stateStyles } from '../../../ui/states.js';

const own = css`
  h3,
  h4,
  p {
    margin: 0;
  }

  h3,
  h4 {
    font-size: 1em;
    font-weight: 650;
  }

  ul,
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  fieldset {
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0;
  }

  [tabindex='-1']:not(input, button, a) {
    outline: none;
  }

  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.65em;
    align-content: start;
  }

  .line {
    display: flex;
    gap: 0.5em;
    align-items: center;
  }

  .wrap {
    flex-wrap: wrap;
  }

  .grow {
    flex: 1;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }

  .hint,
  small {
    color: var(--_muted);
    font-size: 0.9em;
  }

  small {
    display: block;
  }

  .row {
    display: grid;
    grid-template-columns: 6.8em minmax(0, 1fr);
    gap: 0.5em;
    align-items: center;
  }

  .field {
    display: grid;
    gap: 0.25em;
  }

  .input {
    inline-size: 100%;
  }

  .input[type='number'] {
    padding-inline: 0.45em 0.2em;
    font-variant-numeric: tabular-nums;
  }

  select.input {
    padding-inline: 0.4em;
    text-overflow: ellipsis;
  }

  textarea {
    resize: vertical;
  }

  .slider input[type='range'] {
    flex: 1;
    inline-size: 0;
    block-size: 24px;
  }

  .slider .input {
    inline-size: 4.4em;
    min-block-size: 2em;
    padding-block: 0.1em;
  }

  .check {
    display: flex;
    gap: 0.55em;
    align-items: start;
    min-block-size: 24px;
    cursor: pointer;
  }

  [type='checkbox'] {
    flex: none;
    inline-size: 1.1em;
    block-size: 1.4em;
  }

  /* A radio button that is drawn as its label. */
  .option {
    position: relative;
    cursor: pointer;
  }

  .option > input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: inherit;
  }

  .segments {
    display: flex;
    gap: 2px;
    padding: 2px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_subtle);
  }

  .segments .option {
    display: grid;
    flex: 1 1 auto;
    place-items: center;
    min-block-size: 2em;
    padding: 0.15em 0.6em;
    border-radius: calc(var(--_radius) - 2px);
    text-align: center;
  }

  .segments .option:has(:checked) {
    background: var(--_surface);
    box-shadow: 0 0 0 1px var(--_control-border);
    color: var(--_accent);
  }

  .segments .option:has(:disabled) {
    opacity: 0.55;
    cursor: default;
  }

  .button.danger {
    border-color: transparent;
    background: var(--_danger);
    color: var(--_surface);
  }

  .button.tool {
    padding: 0.4em;
    color: var(--_muted);
  }

  .swatch {
    display: inline-block;
    flex: none;
    inline-size: 1.3em;
    block-size: 1.3em;
    border-radius: 4px;
    box-shadow: inset 0 0 0 1px #80808066;
    forced-color-adjust: none;
  }

  .picto {
    flex: none;
    inline-size: 1.2em;
    block-size: 1.2em;
    fill: currentColor;
  }

  .note {
    display: flex;
    gap: 0.5em;
    align-items: start;
    padding: 0.6em 0.75em;
    border-radius: var(--_radius);
    background: var(--_tint);
    overflow-wrap: anywhere;
  }

  .note > .icon {
    margin-block-start: 0.12em;
  }

  .note.warning {
    background: color-mix(in srgb, var(--_danger) 9%, var(--_surface));
  }

  .warning > .icon {
    color: var(--_danger);
  }

  /* It stays at the foot of a dialog while the rest scrolls. */
  .actions {
    position: sticky;
    z-index: 10;
    inset-block-end: -1em;
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: center;
    justify-content: end;
    margin: 1em -1em -1em;
    padding: 0.75em 1em;
    border-block-start: 1px solid var(--_border);
    background: var(--_surface);
  }

  /* Its first part takes the height that the actions leave. */
  .filling {
    display: grid;
    grid-template: 1fr auto / minmax(0, 1fr);
  }

  dialog > .dialog-body {
    scroll-padding-block-end: 4.5em;
  }

  @media (forced-colors: active) {
    .option:has(:checked) {
      outline: 2px solid Highlight;
    }
  }
`;

/** What all the builder's panels and dialogs share. */
export const formStyles = [baseStyles, stateStyles, dialogStyles, own];
