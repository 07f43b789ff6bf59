import { css } from 'lit';

/** For a widget that holds the page's own markup, which keeps the page's look. */
export const containerStyles = css`
  :host {
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
    text-align: inherit;
    text-transform: inherit;
  }

  *,
  ::slotted(*) {
    --ods-font-size: inherit;
  }
`;
