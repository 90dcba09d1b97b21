package org.dtn.lang.ide.client;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The errors with which the server answers a request that it cannot meet. */
public final class RequestError {
  private RequestError() {}

  public static ResponseErrorException invalid(String message) {
    return of(ResponseErrorCode.InvalidParams, message);
  }

  public static ResponseErrorException failed(String message) {
    return of(ResponseErrorCode.RequestFailed, message);
  }

  public static ResponseErrorException outdated() {
    return of(ResponseErrorCode.ContentModified, "The document has changed.");
  }

  public static ResponseErrorException stopped() {
    return of(ResponseErrorCode.RequestCancelled, "The analysis was stopped.");
  }

  private static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
