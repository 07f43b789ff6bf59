import { css } from 'lit';

export const accountStyles = css`
  :host {
    --_dialog-width: 28em;

    container-type: inline-size;
  }

  h1,
  h2,
  h3 {
    margin: 0;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  h1 {
    font-size: clamp(1.4em, 4cqi, 1.9em);
    font-weight: 650;
    letter-spacing: -0.015em;
    line-height: 1.2;
  }

  h2 {
    font-size: 1.1em;
  }

  h3 {
    margin-block-start: 0.8em;
    font-size: 1em;
  }

  code {
    font:
      0.93em ui-monospace,
      Menlo,
      Consolas,
      monospace;
  }

  .who,
  .card {
    max-inline-size: 56em;
    margin-inline: auto;
  }

  .who {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    margin-block-end: 1.2em;
  }

  .who .button {
    flex: none;
  }

  .card {
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
  }

  .narrow {
    display: grid;
    gap: 1em;
    max-inline-size: 27em;
    margin-block-start: clamp(0em, 4cqi, 3em);
    padding: clamp(1em, 5cqi, 2em);
  }

  .narrow h1 {
    font-size: 1.4em;
  }

  .narrow .buttons > * {
    flex: 1;
  }

  dl,
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }

  dt {
    color: var(--_muted);
    font-size: 0.93em;
  }

  dd + dt {
    margin-block-start: 0.6em;
  }

  [role='tablist'] {
    padding-inline: clamp(0em, 1.5cqi - 0.3em, 0.65em);
  }

  [role='tab'] {
    padding-inline: clamp(0.4em, 2cqi, 0.85em);
  }

  #panel,
  section,
  details > div,
  .secret,
  .dialog-body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8em;
  }

  #panel {
    gap: 2em;
    padding: clamp(0.85em, 3cqi, 1.5em);
    outline: none;
  }

  .dialog-body .buttons {
    justify-content: end;
  }

  .rows {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .rows,
  .none {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .none {
    padding: 0.8em 1em;
    border-style: dashed;
    color: var(--_muted);
  }

  .rows > li {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1em;
    align-items: center;
    padding: 0.7em 1em;
  }

  .rows > li + li,
  details {
    border-block-start: 1px solid var(--_border);
  }

  .rows > li > :first-child {
    flex: 1 1 11em;
    min-inline-size: 0;
  }

  .row-title,
  summary,
  legend {
    font-weight: 500;
  }

  .notice {
    font-weight: 400;
    white-space: pre-line;
  }

  form.inline {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: end;
  }

  form.inline .field {
    flex: 1 1 14em;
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

  .choice {
    display: flex;
    gap: 0.6em;
    align-items: baseline;
    padding-block: 0.25em;
  }

  .choice .quiet-text {
    display: block;
  }

  summary {
    padding-block: 0.7em;
    cursor: pointer;
  }

  summary .quiet-text {
    margin-inline-start: 0.5em;
    font-weight: 400;
  }

  details > div {
    padding-block-end: 1.3em;
  }

  .secret {
    gap: 0.4em;
    padding: 0.9em 1em;
    border: 1px solid var(--_accent);
    border-radius: var(--_radius);
  }
`;
