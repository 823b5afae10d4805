import { type ClientCapabilities, ErrorCodes, ResponseError } from 'vscode-languageserver';

/** A server answers only between `initialize` and `shutdown`. Each method throws the refusal. */
export class Lifecycle {
  private declared: ClientCapabilities | undefined;
  private isStopped = false;

  get isRunning(): boolean {
    return this.declared !== undefined && !this.isStopped;
  }

  start(declared: ClientCapabilities): void {
    if (this.declared)
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is already initialized.');
    this.declared = declared;
  }

  stop(): void {
    this.client();
    this.isStopped = true;
  }

  /** What the client declared that it can do. */
  client(): ClientCapabilities {
    if (!this.declared)
      throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized.');
    if (this.isStopped)
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down.');
    return this.declared;
  }
}
