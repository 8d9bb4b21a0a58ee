package dev.cordillera.web.security;

import dev.cordillera.failure.Failure;
import dev.cordillera.service.storage.Owner;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationToken;

/** Whose markets and jobs the request on the current thread may use. */
public final class RequestOwner {
    private RequestOwner() {}

    public static Owner current() {
        if (!(SecurityContextHolder.getContext().getAuthentication() instanceof JwtAuthenticationToken token)) {
            return Owner.ANYONE;
        }
        String subject = token.getToken().getSubject();
        if (subject == null || subject.isBlank()) {
            throw new NoSubject();
        }
        return Owner.ofSubject(subject);
    }

    /** Such tokens would otherwise all share one owner. */
    private static final class NoSubject extends Failure {
        private static final long serialVersionUID = 1;

        NoSubject() {
            super(
                    "FORBIDDEN",
                    "",
                    "stored markets and jobs belong to a token's subject, and this token has none; get one with a sub claim");
        }
    }
}
