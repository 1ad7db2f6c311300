// The two ways in which a call to Python can fail.

/** Input that cannot be used. */
export class InputProblem extends Error {
  name = "InputProblem";

  /**
   * @param {string} message
   * @param {string | null} [field] the link parameter at fault
   */
  constructor(message, field = null) {
    super(message);
    this.field = field;
  }
}

/** Python could not start, or could not finish. The message names the cause. */
export class PythonFailure extends Error {
  name = "PythonFailure";

  /**
   * @param {string} message
   * @param {{canRetry?: boolean, detail?: string}} [more] `detail` is Python's traceback
   */
  constructor(message, { canRetry = true, detail = "" } = {}) {
    super(message);
    this.canRetry = canRetry;
    this.detail = detail;
  }
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
