import { RequestParameters, readBody } from '../../routes/parameters.js';
import type { Call } from '../../routes/route.js';
import { OwsError, blaming } from './exceptions.js';
import { readXml, textsOf, type XmlNode } from './read-xml.js';

export type Entries = (readonly [string, string])[];

/** A request to an OGC service, sent as parameters or as XML. Names ignore case, and each may have synonyms. */
export class OwsRequest {
  /** The root of the body, if the request was sent as XML. */
  readonly document: XmlNode | undefined;
  readonly #values: RequestParameters;

  private constructor(entries: Entries, document?: XmlNode) {
    this.#values = new RequestParameters(entries.map(([key, value]) => [key.toLowerCase(), value]));
    this.document = document;
  }

  /** `entriesOf` spells as parameters what a body's root has in its children. */
  static async read({ request, parameters }: Call, entriesOf: (root: XmlNode) => Entries): Promise<OwsRequest> {
    const body = request.method === 'POST' ? await readBody(request) : '';
    if (!body.trimStart().startsWith('<')) {
      return new OwsRequest([...parameters.entries(), ...new URLSearchParams(body)]);
    }
    const root = readXml(body);
    const own: Entries = [
      ['request', root.name],
      ['acceptVersions', textsOf(root, 'AcceptVersions', 'Version').join()],
      ['sections', textsOf(root, 'Sections', 'Section').join()],
    ];
    return new OwsRequest([...parameters.entries(), ...root.attributes, ...own, ...entriesOf(root)], root);
  }

  entries(): Entries {
    return this.#values.entries();
  }

  text(...names: string[]): string | undefined {
    return names.map((name) => this.#values.text(name.toLowerCase())).find((value) => value !== undefined);
  }

  list(...names: string[]): string[] {
    return names.flatMap((name) => this.#values.list(name.toLowerCase()));
  }

  require(name: string): string {
    const value = this.text(name);
    if (value === undefined) throw missingParameter(name);
    return value;
  }

  integer(name: string, min: number): number | undefined {
    return blaming(name, () => this.#values.integer(name.toLowerCase(), { min }));
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : choose(name, text, choices);
  }

  /** Refuses parameters that would change the answer if they were understood. */
  refuseAny(...names: string[]): void {
    const given = names.find((name) => this.text(name) !== undefined);
    if (given) throw new OwsError('OptionNotSupported', given, `This service does not support "${given}".`);
  }

  /** Checks that the request is meant for this service, and picks the operation. */
  operation<Operation>(service: string, operations: Readonly<Record<string, Operation>>): Operation {
    if (!this.document) this.require('service');
    this.choice('service', [service]);
    const asked = this.require('request');
    const names = Object.keys(operations);
    const name = names.find((known) => known.toLowerCase() === asked.toLowerCase());
    if (name) return operations[name]!;
    throw new OwsError(
      'OperationNotSupported',
      asked,
      `There is no operation "${asked}". There are ${names.join(', ')}.`,
    );
  }

  /** The first of `AcceptVersions` that is offered, if the client lists any. */
  acceptedVersion(offered: readonly string[]): string | undefined {
    const accepted = this.list('acceptVersions');
    const version = accepted.find((candidate) => offered.includes(candidate));
    if (version !== undefined || accepted.length === 0) return version;
    throw new OwsError('VersionNegotiationFailed', 'AcceptVersions', `The versions are ${offered.join(', ')}.`);
  }
}

export function missingParameter(name: string): OwsError {
  return new OwsError('MissingParameterValue', name, `The "${name}" parameter is missing.`);
}

export function choose<Choice extends string>(name: string, text: string, choices: readonly Choice[]): Choice {
  const plain = (value: string) => value.toLowerCase().replace(/[\s"+]/g, '');
  const chosen = choices.find((choice) => plain(choice) === plain(text));
  if (chosen !== undefined) return chosen;
  throw new OwsError('InvalidParameterValue', name, `"${name}" must be one of ${choices.join(', ')}, not "${text}".`);
}
