/** A mistake on the command line, which gets one plain line rather than a stack trace. */
export class UsageError extends Error {}
