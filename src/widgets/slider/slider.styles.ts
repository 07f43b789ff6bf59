import { css, unsafeCSS } from 'lit';

/** A rule that names one browser's pseudo-element is dropped whole by the others. */
const thumb = (pseudoElement: string) => css`
  input${unsafeCSS(pseudoElement)} {
    box-sizing: border-box;
    inline-size: 24px;
    block-size: 24px;
    border: 2px solid var(--_accent);
    border-radius: 50%;
    background: var(--_surface);
    box-shadow: 0 1px 3px #0003;
    cursor: grab;
    appearance: none;
    pointer-events: auto;
  }

  input:focus-visible${unsafeCSS(pseudoElement)} {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
`;

export const sliderStyles = css`
  :host {
    min-block-size: calc(3.3em + 24px);
    font-variant-numeric: tabular-nums;
  }

  .state {
    flex-direction: row;
    flex-wrap: wrap;
  }

  .choice {
    margin: 0 0 0.35em;
    font-weight: 600;
    text-align: center;
  }

  .rail {
    position: relative;
    block-size: 24px;
  }

  .track,
  .track > div {
    position: absolute;
    inset: 10px 12px;
    border-radius: 2px;
    background: var(--_border);
    forced-color-adjust: none;
  }

  .track > div {
    inset-block: 0;
    background: var(--_accent);
  }

  input {
    position: absolute;
    inline-size: 100%;
    block-size: 100%;
    background: none;
    appearance: none;
    pointer-events: none;
  }

  input:focus-visible {
    outline: none;
  }

  input.above {
    z-index: 1;
  }

  ${thumb('::-webkit-slider-thumb')}
  ${thumb('::-moz-range-thumb')}

  .bounds {
    display: flex;
    justify-content: space-between;
    margin-block-start: 0.25em;
    color: var(--_muted);
    font-size: 0.875em;
  }
`;
