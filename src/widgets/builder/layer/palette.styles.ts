import { css } from 'lit';

export const paletteStyles = css`
  .strip {
    display: block;
    block-size: 1.6em;
    border-radius: 4px;
    box-shadow: inset 0 0 0 1px #80808066;
    forced-color-adjust: none;
  }

  .strip:dir(rtl) {
    scale: -1 1;
  }

  .scales {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: 0.45em;
  }

  .scales .option {
    border-radius: 4px;
  }

  .scales .strip {
    block-size: 24px;
    pointer-events: none;
  }

  .scales .option:has(:checked) {
    box-shadow:
      0 0 0 1px var(--_surface),
      0 0 0 3px var(--_accent);
  }

  .histogram {
    display: block;
    border-block-end: 1px solid var(--_control-border);
  }

  .histogram rect {
    stroke: var(--_control-border);
    stroke-width: 0.3;
  }

  .histogram path {
    stroke: var(--_muted);
    stroke-dasharray: 2 2;
    stroke-width: 0.6;
  }

  .spread {
    justify-content: space-between;
  }

  .entries {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3em;
  }

  .entries .input {
    min-block-size: 2em;
    padding-block: 0.1em;
  }

  .entries .hint {
    flex: none;
    font-variant-numeric: tabular-nums;
  }

  .entries .share {
    min-inline-size: 3em;
    text-align: end;
  }

  .end {
    justify-content: end;
  }

  ods-color-field[compact] {
    flex: none;
  }
`;
