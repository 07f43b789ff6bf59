import { css } from 'lit';

export const chartStyles = css`
  /* As tall as its parent, or 400 px where the parent has no height. Its content never changes that. */
  :host {
    position: relative;
    flex-grow: 1;
    min-inline-size: 0;
    block-size: 100%;
    min-block-size: 200px;
    contain: size;
    contain-intrinsic-size: 16em 400px;
  }

  .frame {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    gap: 0.25em;
    padding-block: 0.5em;
  }

  .state,
  .panels,
  ods-chart-figures {
    flex: 1;
    min-block-size: 0;
  }

  .state,
  .panels.several {
    overflow: auto;
  }

  .state {
    justify-content: safe center;
  }

  .panels {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(19em, 100%), 1fr));
    gap: 0.5em 1.5em;
  }

  .panels.several {
    grid-auto-rows: minmax(14em, 1fr);
    padding: 4px;
  }

  .footer {
    display: flex;
    gap: 0.75em;
    align-items: start;
    color: var(--_muted);
    font-size: 0.86em;
  }

  .footer > div {
    flex: 1;
    min-inline-size: 0;
  }

  .footer > .button {
    flex: none;
  }

  .footer p {
    margin: 0.25em 0 0;
  }

  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.5em;
    overflow: auto;
    max-block-size: 84px;
    scrollbar-width: thin;
  }

  .legend button {
    display: flex;
    gap: 0.4em;
    align-items: center;
    min-inline-size: 24px;
    min-block-size: 24px;
    padding: 0 0.25em;
    border: 0;
    border-radius: var(--_radius);
    outline-offset: -2px;
    background: none;
    color: var(--_text);
    text-align: start;
    cursor: pointer;
  }

  .legend button:hover {
    background: var(--_subtle);
  }

  .legend [aria-pressed='false'] {
    color: var(--_muted);
    text-decoration: line-through;
  }

  .legend [aria-pressed='false'] .swatch {
    opacity: 0.3;
  }
`;
