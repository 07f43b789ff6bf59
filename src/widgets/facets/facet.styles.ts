import { css } from 'lit';

export const facetStyles = css`
  fieldset {
    position: relative;
    min-inline-size: 0;
    max-inline-size: var(--ods-facet-width, 28em);
    margin: 0 0 1.1em;
    padding: 0;
    border: 0;
  }

  legend {
    margin-block-end: 0.35em;
    padding: 0;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .input,
  ods-timerange {
    inline-size: 100%;
    margin-block-end: 0.4em;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li > :is(ul, .folds) {
    margin-inline-start: 0.75em;
    padding-inline-start: 0.6em;
    border-inline-start: 1px solid var(--_border);
  }

  .choice,
  .folds,
  label {
    display: flex;
    align-items: start;
  }

  .choice {
    border-radius: var(--_radius);
  }

  .choice:hover {
    background: var(--_subtle);
  }

  label {
    flex: 1;
    gap: 0.55em;
    min-inline-size: 0;
    min-block-size: 24px;
    padding: 0.3em 0.25em;
    cursor: pointer;
  }

  label input {
    flex: none;
    inline-size: 1.05em;
    block-size: 1.4em;
    cursor: inherit;
  }

  .name {
    flex: 1;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }

  .refined .name {
    color: var(--_accent);
  }

  .excluded .name {
    color: var(--_muted);
    text-decoration: line-through;
  }

  .count,
  .note {
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }

  .note {
    margin: 0;
    padding: 0.3em 0.25em;
  }

  .note:empty {
    padding: 0;
  }

  .button.quiet {
    min-block-size: max(24px, 2em);
    padding-block: 0;
  }

  .button.exclude {
    color: var(--_muted);
  }

  .button.exclude:is(:hover, [aria-pressed='true']) {
    color: var(--_danger);
  }

  @media (hover: hover) {
    .choice:not(:hover, :has(:focus-visible), .excluded) .exclude {
      opacity: 0;
    }
  }

  @media (pointer: coarse) {
    .choice {
      padding-block: 0.2em;
    }
  }

  [aria-expanded='true'] .icon {
    rotate: 180deg;
  }

  /* Grey rows hold the place of the first values. */
  .placeholder {
    block-size: 0.8em;
    margin: 0.6em 0.25em 1.2em;
    border-radius: var(--_radius);
    background: var(--_subtle);
  }
`;
