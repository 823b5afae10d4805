/** A response that gives no status is a 200. */
export function statusOf({ statusCode }: { readonly statusCode?: number | undefined }): number {
  return statusCode ?? 200;
}

export function isHTTPStatus(statusCode: number): boolean {
  return statusCode >= 100 && statusCode <= 599;
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

export function isInterim(status: number): boolean {
  return status >= 100 && status < 200;
}

/** Whether HTTP forbids a body in a response with this status. */
export function forbidsBody(status: number): boolean {
  return isInterim(status) || [204, 205, 304].includes(status);
}
