/** Waits for so long or, without a length, until the work that is queued already has run. */
export function pause(milliseconds = 0): Promise<void> {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}
