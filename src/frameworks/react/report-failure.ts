import { REPORT_FAILURE, type ReportingContext } from '../../cells/cell-contract.js';

/** Turns an error into the view's `ss-error`. */
export function reportFailure(context: ReportingContext, error: unknown): void {
  if (context[REPORT_FAILURE]) context[REPORT_FAILURE](error);
  else reportError(error);
}
