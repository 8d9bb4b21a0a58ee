package dev.cordillera.web.problem;

/**
 * One thing that is wrong with a request.
 *
 * @param pointer JSON Pointer (RFC 6901) to the field, or to the query parameter by its name; empty for the whole request
 * @param message what is wrong, and what to change
 */
public record Fault(String pointer, String message) {}
