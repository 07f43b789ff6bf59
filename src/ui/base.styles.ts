import { css } from 'lit';

/**
 * The theme and the controls that all widgets share. Pages set the `--ods-*` tokens; widgets use the `--_*` names,
 * which hold each token or its default.
 */
export const baseStyles = css`
  :host {
    --_accent: var(--ods-accent, light-dark(#1a5dab, #86b9f5));
    --_on-accent: var(--ods-on-accent, light-dark(#fff, #0d1a2a));
    --_text: var(--ods-text, light-dark(#1b2430, #e9edf2));
    --_muted: var(--ods-muted, light-dark(#566273, #a6b1bf));
    --_surface: var(--ods-surface, light-dark(#fff, #171d26));
    --_subtle: var(--ods-subtle, light-dark(#f4f6f9, #212a36));
    --_border: var(--ods-border, light-dark(#dce1e8, #354151));
    --_control-border: var(--ods-control-border, light-dark(#858f9e, #7b8898));
    --_danger: var(--ods-danger, light-dark(#b3261e, #ffa59c));
    --_radius: var(--ods-radius, 6px);
    --_tint: color-mix(in srgb, var(--_accent) 10%, var(--_surface));
    --_shadow: 0 1px 2px #0000001f, 0 4px 16px #0000001f;

    display: block;
    color: var(--_text);
    color-scheme: var(--ods-color-scheme);
    font-family: var(--ods-font);
    font-size: var(--ods-font-size, 0.9375em);
    line-height: 1.4;
    letter-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
    word-spacing: normal;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  /* A widget inside another keeps the size of its text. */
  *,
  ::slotted(*) {
    --ods-font-size: 1em;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  a {
    color: var(--_accent);
  }

  button,
  input,
  select,
  textarea {
    margin: 0;
    color: inherit;
    font: inherit;
    accent-color: var(--_accent);
  }

  .button,
  .input {
    min-block-size: 2.4em;
    padding: 0.35em 0.75em;
    border: 1px solid var(--_control-border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .input {
    min-inline-size: 0;
  }

  .input:focus-visible {
    outline-offset: -1px;
  }

  ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  .button {
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    justify-content: center;
    border-color: var(--_border);
    color: inherit;
    text-decoration: none;
    cursor: pointer;
  }

  .button:hover {
    background: var(--_subtle);
  }

  .button.primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .button.quiet {
    min-inline-size: 24px;
    min-block-size: 24px;
    padding: 0.25em;
    border-color: transparent;
    color: var(--_accent);
  }

  .button.quiet:not(:hover) {
    background: none;
  }

  .button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.55;
    cursor: default;
  }

  .icon {
    flex: none;
    inline-size: 1.15em;
    block-size: 1.15em;
    vertical-align: -0.2em;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 2;
  }

  .icon.directed:dir(rtl) {
    scale: -1 1;
  }

  .visually-hidden {
    position: absolute;
    overflow: hidden;
    inline-size: 1px;
    block-size: 1px;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  /* Forced colours remove the tints that say which is chosen. */
  @media (forced-colors: active) {
    :is([aria-pressed='true'], [aria-selected='true'], [aria-current='page']):not(:focus-visible) {
      outline: 2px solid Highlight;
      outline-offset: -3px;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;
