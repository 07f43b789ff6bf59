import { css } from 'lit';

export const searchStyles = css`
  .search {
    position: relative;
    z-index: 3;
    display: flex;
    align-items: center;
    inline-size: min(17em, 100%);
    padding-inline: 0.6em 0.25em;
    color: var(--_muted);
  }

  .search:has(input:focus-visible) {
    outline: 2px solid var(--_accent);
  }

  .search input {
    flex: 1;
    inline-size: 0;
    block-size: 32px;
    padding-inline: 0.5em;
    border: 0;
    outline: none;
    background: none;
    color: var(--_text);
  }

  .results {
    position: absolute;
    inset: calc(100% + 4px) 0 auto;
    padding: 0.25em;
    color: var(--_text);
  }

  .results [role='option'],
  .results p {
    margin: 0;
    padding: 0.35em 0.5em;
    border-radius: calc(var(--_radius) / 1.5);
    overflow-wrap: anywhere;
  }

  .results [role='option'] {
    cursor: pointer;
  }

  .results [role='option'] small {
    display: inline;
  }

  .results [role='option']:hover,
  .results [aria-selected='true'] {
    background: var(--_tint);
  }

  .results [aria-selected='true'] {
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
`;
