import { html, type TemplateResult } from 'lit';
import { inputOf } from '../../../ui/events.js';

export function renderFileButton(label: string, take: (file: File) => void): TemplateResult {
  const ask = ({ currentTarget }: Event) => ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  const handleChange = (event: Event) => {
    const input = inputOf(event);
    const [file] = input.files ?? [];
    // Else the same file could not be chosen again once it is mended.
    input.value = '';
    if (file) take(file);
  };
  return html`<button type="button" class="button" @click=${ask}>${label}</button>
    <input type="file" hidden @change=${handleChange} />`;
}
