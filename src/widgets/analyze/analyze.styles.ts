import { css } from 'lit';

export const analyzeStyles = css`
  :host {
    container-type: inline-size;
  }

  .frame {
    display: flex;
    flex-direction: column;
    gap: 0.75em;
    block-size: 100%;
  }

  .frame > .state {
    min-block-size: 38em;
  }

  .settings {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_subtle);
    font-size: 0.93em;
  }

  .row {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: 0.5em 0.75em;
    align-items: end;
    padding: 0.6em 0.75em 0.75em;

    --columns: 2;
  }

  .settings > * + * {
    border-block-start: 1px solid var(--_border);
  }

  .options {
    display: flex;
    grid-column: span 2;
    gap: 0.25em 1em;
    align-items: center;
    min-block-size: 2.4em;
  }

  .options .button {
    margin-inline-start: auto;
  }

  .more {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em 1.5em;
    align-items: center;
    padding: 0.35em 0.5em;
  }

  .control {
    display: grid;
    gap: 0.15em;
  }

  .control > span {
    color: var(--_muted);
    font-size: 0.93em;
  }

  .input {
    inline-size: 100%;
    block-size: 2.4em;
    padding-inline: 0.5em;
    text-overflow: ellipsis;
  }

  .input:disabled {
    border-color: var(--_border);
    background: none;
    color: var(--_muted);
  }

  .check {
    display: flex;
    gap: 0.4em;
    align-items: center;
    min-block-size: 24px;
  }

  .notice {
    margin: 0;
    padding: 0.5em 0.75em;
    border-radius: var(--_radius);
    background: var(--_tint);
  }

  .left-out {
    margin: 0;
    color: var(--_muted);
    font-size: 0.87em;
  }

  ods-chart {
    flex: 1 1 28em;
    block-size: auto;
  }

  /* Room for the twenty that a first chart has, so that none is scrolled out of sight. */
  .bars {
    flex-basis: 33em;
  }

  @container (inline-size > 34em) {
    .row {
      --columns: 3;
    }
  }

  @container (inline-size > 54em) {
    .row {
      --columns: 6;
    }
  }
`;
