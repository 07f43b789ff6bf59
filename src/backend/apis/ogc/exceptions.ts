import { ApiError } from '../../../protocol/errors.js';
import { textElement } from '../../export/xml.js';
import { asApiError } from '../../routes/replies.js';
import { element, namespaces, xmlReply } from './markup.js';

export const OWS_1_0 = 'http://www.opengis.net/ows';
export const OWS_1_1 = 'http://www.opengis.net/ows/1.1';

export type ExceptionCode =
  | 'MissingParameterValue'
  | 'InvalidParameterValue'
  | 'OperationNotSupported'
  | 'OptionNotSupported'
  | 'OperationParsingFailed'
  | 'VersionNegotiationFailed'
  | 'NotFound';

export class OwsError extends ApiError {
  readonly code: ExceptionCode;
  /** The parameter at fault. */
  readonly locator: string | undefined;

  constructor(code: ExceptionCode, locator: string | undefined, message: string) {
    super(code === 'NotFound' ? 'not-found' : 'bad-request', message);
    this.code = code;
    this.locator = locator;
  }
}

/** Blames a parameter for any refusal that names none. */
export function blaming<Result>(locator: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof OwsError || !(error instanceof ApiError) || error.kind !== 'bad-request') throw error;
    throw new OwsError('InvalidParameterValue', locator, error.message);
  }
}

export function exceptionReport(thrown: unknown, ows: string, version: string): Response {
  const { message, status = 500 } = asApiError(thrown);
  const { code, locator } = thrown instanceof OwsError ? thrown : { code: 'NoApplicableCode', locator: undefined };
  const exception = element(
    'ows:Exception',
    { exceptionCode: code, locator },
    textElement('ows:ExceptionText', message),
  );
  return xmlReply(element('ows:ExceptionReport', { ...namespaces({ ows }), version }, exception), status);
}
