import { css } from 'lit';

export const layerEditorStyles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    min-block-size: 0;
  }

  header.line {
    gap: 0.2em;
    padding: 0.6em 0.6em 0.1em;
  }

  h2 {
    margin: 0;
    font-size: 1.05em;
  }

  [role='tablist'] {
    padding-inline: 0.3em;
  }

  [role='tab'] {
    flex: auto;
    justify-content: center;
    padding-inline: 0.35em;
  }

  #panel {
    position: relative;
    flex: 1;
    overflow: auto;
    outline-offset: -2px;
  }

  section {
    padding: 0.9em 1em;
  }

  section + section {
    border-block-start: 1px solid var(--_border);
  }

  .modes {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 0.45em;
  }

  .modes .option {
    display: grid;
    gap: 0.2em;
    align-content: start;
    justify-items: center;
    padding: 0.5em 0.15em 0.4em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-size: 0.87em;
    line-height: 1.15;
    overflow-wrap: anywhere;
    text-align: center;
  }

  .modes .option:hover {
    background: var(--_subtle);
  }

  .modes .option:has(:checked) {
    border-color: var(--_accent);
    background: var(--_tint);
    box-shadow: 0 0 0 1px var(--_accent);
  }

  .modes svg {
    inline-size: 3.3em;
  }

  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
  }

  .chips li {
    padding: 0.15em 0.6em;
    border-radius: 1em;
    background: var(--_tint);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  summary {
    min-block-size: 24px;
    cursor: pointer;
  }
`;
