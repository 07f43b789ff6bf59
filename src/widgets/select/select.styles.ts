import { css } from 'lit';

export const selectStyles = css`
  .opener {
    display: flex;
    gap: 0.5em;
    align-items: center;
    inline-size: 100%;
    text-align: start;
    cursor: pointer;
  }

  .opener:disabled {
    background: var(--_subtle);
    color: var(--_muted);
    cursor: default;
  }

  .summary {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .summary.blank {
    color: var(--_muted);
  }

  .badge {
    padding: 0 0.5em;
    border-radius: 1em;
    background: var(--_tint);
    color: var(--_accent);
    font-size: 0.85em;
    font-weight: 600;
    white-space: nowrap;
  }

  .spinner {
    inline-size: 1.1em;
    block-size: 1.1em;
  }

  [popover] {
    position: absolute;
    inset: auto;
    flex-direction: column;
    margin: 0;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    color: inherit;
  }

  :popover-open {
    display: flex;
  }

  [popover] > input {
    margin: 0.5em 0.5em 0.15em;
  }

  [role='listbox'] {
    overflow: auto;
    padding: 0.3em;
    outline: none;
    overscroll-behavior: contain;
  }

  [role='option'] {
    display: flex;
    gap: 0.55em;
    align-items: center;
    min-block-size: 2.2em;
    padding: 0.25em 0.5em;
    border-radius: calc(var(--_radius) - 2px);
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  [role='option']:hover,
  [role='option'].active {
    background: var(--_subtle);
  }

  [role='option'].active {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  [role='option'] .icon {
    padding: 1px;
    border: 1px solid transparent;
    border-radius: 3px;
    color: var(--_accent);
    stroke-width: 3.5;
  }

  [aria-selected='false'] .icon path {
    display: none;
  }

  [aria-multiselectable='true'] .icon {
    border-color: var(--_control-border);
  }

  [aria-multiselectable='true'] [aria-selected='true'] .icon {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .note {
    margin: 0;
    padding: 0.4em 0.8em;
    color: var(--_muted);
  }

  .note:empty {
    padding: 0;
  }

  .actions {
    display: flex;
    justify-content: space-between;
    padding: 0.3em 0.55em;
    border-block-start: 1px solid var(--_border);
  }
`;
