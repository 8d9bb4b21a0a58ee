package dev.cordillera.contract.variance;

/** Which of a period's prices must lie in the corridor: the one it starts from, the one it ends on, or both. */
public enum CorridorTest {
    PREVIOUS,
    CURRENT,
    BOTH
}
