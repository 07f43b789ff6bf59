import { css } from 'lit';

export const datasetStyles = css`
  .heading {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    align-items: start;
    justify-content: space-between;
  }

  ods-follow {
    min-block-size: 2.4em;
    margin-block-end: 0.7em;
  }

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
    grid-column: -2;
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
  ods-map.view,
  ods-media-gallery.view {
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
      padding-inline: 0.2em;
    }

    [role='tab'] {
      flex: auto;
      flex-direction: column;
      gap: 0.15em;
      padding: 0.65em 0.25em;
      font-size: 0.78em;
    }

    [role='tab'] .icon {
      font-size: 1.35em;
    }
  }
`;
