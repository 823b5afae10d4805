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

/** Whether HTTP forbids a body in a response with this status. */
export function forbidsBody(status: number): boolean {
  return status === 204 || status === 304;
}
