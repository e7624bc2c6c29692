import { type ErrorDetail, type ErrorKind, EvenkeelError, isEvenkeelError } from "../errors/error.js";

/** The codes that Celigo is known to send. It sends others too. */
export type CeligoErrorCode =
  | "create_not_allowed"
  | "dependencies_not_deleted"
  | "document_type_required"
  | "duplicate_field"
  | "duplicate_name"
  | "edi_invalid_document_type"
  | "flowgrouping_not_belong"
  | "global_id_not_provided"
  | "inactive_flow"
  | "insufficient_permissions"
  | "invalid_branched_flow_config"
  | "invalid_concurrency_level"
  | "invalid_connection_type"
  | "invalid_date_range"
  | "invalid_field"
  | "invalid_filetype"
  | "invalid_flow"
  | "invalid_flowgrouping_name"
  | "invalid_global_id"
  | "invalid_invite"
  | "invalid_limit_value"
  | "invalid_query"
  | "invalid_query_params"
  | "invalid_ref"
  | "invalid_token"
  | "invalid_value"
  | "job_already_queued"
  | "limit_reached"
  | "missing_request_body"
  | "missing_required_field"
  | "not_allowed"
  | "rate_limited"
  | "resource_in_use"
  | "schedule_not_supported"
  | "standalone_flows_not_supported"
  | "update_not_allowed"
  | (string & {});

export interface CeligoError extends EvenkeelError {
  readonly errors: ErrorDetail<CeligoErrorCode>[];
}

/** Whether a call failed with this error. Given a `code`, also whether Celigo sent it. */
export function isCeligoError(error: unknown, code?: CeligoErrorCode): error is CeligoError {
  return isEvenkeelError(error) && (code === undefined || error.errors.some((detail) => detail.code === code));
}

export function hasKind(error: unknown, kind: ErrorKind): error is EvenkeelError {
  return isEvenkeelError(error) && error.kind === kind;
}

/** The same error with other facts, and a sentence more. */
export function amended(error: EvenkeelError, facts: Partial<EvenkeelError>, sentence: string): EvenkeelError {
  return new EvenkeelError({ ...error, ...facts, cause: error.cause, message: `${error.message} ${sentence}` });
}

export const invalidResponse = (message: string): EvenkeelError =>
  new EvenkeelError({ kind: "invalid_response", message });

/** Catches a 404, and nothing else. */
export function undefinedIfMissing(error: unknown): undefined {
  if (hasKind(error, "not_found")) return undefined;
  throw error;
}
