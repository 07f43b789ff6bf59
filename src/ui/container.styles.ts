import { css } from 'lit';

/** For a widget that holds the page's own markup, which keeps the page's look. */
export const containerStyles = css`
  :host {
    color: inherit;
    font: inherit;
    text-align: inherit;
  }

  *,
  ::slotted(*) {
    --ods-font-size: inherit;
  }
`;
