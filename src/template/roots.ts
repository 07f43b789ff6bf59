const spellings = (attribute: string) => `[${attribute}],[data-${attribute}]`;

/** Selects the elements that declare contexts. */
export const CONTEXTS = ['ods-dataset-context', 'ods-catalog-context'].map((tag) => `${tag},${spellings(tag)}`).join();

/** Selects the elements inside which markup is a template. */
export const ROOTS = `${CONTEXTS},${spellings('ng-app=ods-widgets')}`;
