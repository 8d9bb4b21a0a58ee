package dev.cordillera.failure;

/**
 * Something to know about an answer that still stands.
 *
 * @param code stable name of the condition, such as APPROXIMATION, EXTRAPOLATED, FEW_PATHS_PAY or TOLERANCE_NOT_MET;
 *     new codes may appear
 * @param message what happened, and what to do about it
 */
public record Warning(String code, String message) {
    public static final String POOR_FIT = "POOR_FIT";

    public static Warning approximation(String message) {
        return new Warning("APPROXIMATION", message);
    }

    public static Warning suspectData(String message) {
        return new Warning("SUSPECT_DATA", message);
    }

    public static Warning poorFit(String message) {
        return new Warning(POOR_FIT, message);
    }

    public static Warning extrapolated(String message) {
        return new Warning("EXTRAPOLATED", message);
    }
}
