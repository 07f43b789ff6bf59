import { css } from 'lit';

export const datasetStyles = css`
  .title {
    min-block-size: 1.2em;
    margin: 0 0 0.6em;
    font-size: clamp(1.4em, 4cqi, 1.9em);
    font-weight: 650;
    letter-spacing: -0.015em;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }

  .sheet {
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
  }

  .sheet > .state,
  #panel > .state {
    min-block-size: 24em;
  }

  .sheet > [role='tablist'] {
    padding-inline: 0.4em;
  }

  [role='tab'] {
    padding-block: 0.8em;
  }

  #panel {
    min-block-size: 24em;
    padding: clamp(0.7em, 2cqi, 1.3em);
  }

  ods-table.view,
  ods-map.view {
    height: clamp(24em, 100vh - 21em, 52em);
  }

  ods-share-panel {
    margin-block-start: 1em;
  }

  code {
    font-family: ui-monospace, Menlo, Consolas, monospace;
    font-size: 0.9em;
  }

  .columns.bare {
    grid-template-columns: minmax(0, 1fr);
  }

  @container (width < 34em) {
    .sheet > [role='tablist'] {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(5.6em, 1fr));
    }

    [role='tab'] {
      flex-direction: column;
      gap: 0.1em;
      padding: 0.55em 0;
      font-size: 0.87em;
    }

    [role='tab'] .icon {
      font-size: 1.2em;
    }
  }
`;
