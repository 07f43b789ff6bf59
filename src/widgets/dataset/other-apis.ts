import { css, html, nothing } from 'lit';
import type { Dataset } from '../../protocol/dataset.js';
import { EXPLORE_PATH } from '../../protocol/explore.js';
import { isGeographic } from '../../protocol/fields.js';
import type { Source } from '../context/sources.js';
import '../share/copy-box.js';
import type { DatasetText } from './messages.js';

type Protocol = 'explore' | 'odata' | 'wfs' | 'csw' | 'tpf';

export const otherApiStyles = css`
  .others {
    margin-block-start: 2em;
  }

  .others h2 {
    font-weight: 600;
  }

  .others ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8em;
    margin: 0.6em 0 0;
    padding: 0;
    list-style: none;
  }

  .others p {
    margin-block-end: 0.2em;
  }

  .others b {
    color: var(--_text);
    font-weight: 600;
  }
`;

/** The paths of a dataset in the APIs that its host offers. Only a server speaks the standard protocols. */
export function otherApiPaths({ datasetid, fields }: Dataset, host: Source['kind']): [Protocol, string][] {
  const id = encodeURIComponent(datasetid);
  const paths: [Protocol, string | false][] = [
    ['explore', host !== 'src' && `${EXPLORE_PATH}catalog/datasets/${id}/records`],
    // The root, since a set's name may differ from its dataset's id.
    ['odata', host === 'domain' && 'api/odata/'],
    ['wfs', host === 'domain' && fields.some(isGeographic) && 'api/wfs?service=WFS&request=GetCapabilities'],
    ['csw', host === 'domain' && `api/csw?service=CSW&version=2.0.2&request=GetRecordById&Id=${id}`],
    ['tpf', host === 'domain' && `api/tpf/${id}/`],
  ];
  return paths.filter((entry): entry is [Protocol, string] => entry[1] !== false);
}

export function renderOtherApis(text: DatasetText, dataset: Dataset, host: Source['kind'], base: string): unknown {
  const items = otherApiPaths(dataset, host).map(([protocol, path]) => {
    const name = text.say(`protocol.${protocol}`);
    return html`<li>
      <p><b>${name}</b> ${text.say(host === 'domain' ? `use.${protocol}` : 'use.explore-standalone')}</p>
      <ods-copy-box label=${name} .value=${base + path}></ods-copy-box>
    </li>`;
  });
  if (items.length === 0) return nothing;
  return html`<section class="others" aria-labelledby="others">
    <h2 id="others">${text.say('api.protocols')}</h2>
    <ul>
      ${items}
    </ul>
  </section>`;
}
