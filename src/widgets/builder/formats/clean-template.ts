import DOMPurify from 'dompurify';

const isDirective = (name: string) => /^(data-)?(ng|ods)-/.test(name);

/** A popup's markup with its directives, but without anything that would run or restyle the page that it is pasted in. */
export function cleanTemplate(template: string): string {
  return DOMPurify.sanitize(template, {
    USE_PROFILES: { html: true },
    FORBID_TAGS: ['style', 'form'],
    ADD_ATTR: (name) => name === 'target' || isDirective(name),
    CUSTOM_ELEMENT_HANDLING: { tagNameCheck: /^ods-/, attributeNameCheck: /^(?!on)/ },
  });
}
