package dev.cordillera.service.storage;

import dev.cordillera.facade.ContentHash;

/**
 * Whom a stored market or a job belongs to.
 *
 * @param key a hash, so that a subject of any length and any characters fits its column
 */
public record Owner(String key) {
    /** Every caller of a service that asks for no token. No subject has this key. */
    public static final Owner ANYONE = new Owner("");

    public static Owner ofSubject(String subject) {
        return new Owner(ContentHash.ofText(subject));
    }
}
