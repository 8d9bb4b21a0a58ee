package dev.cordillera.web.problem;

import dev.cordillera.web.json.WireWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Answers in place of Tomcat's HTML page: for malformed HTTP, and for errors that filters throw or send. */
@Component
class TomcatErrorCustomizer implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    private final ProblemTranslator problems;

    TomcatErrorCustomizer(ProblemTranslator problems) {
        this.problems = problems;
    }

    @Override
    public void customize(ConfigurableTomcatWebServerFactory factory) {
        // Boot's customizer has run by now. The valve added last is the innermost, and reports first.
        factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemValve.class.getName());
            host.getPipeline().addValve(new ProblemValve());
        });
    }

    private final class ProblemValve extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, @Nullable Throwable thrown) {
            if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
                return;
            }
            ApiProblem problem = thrown != null && response.getStatus() == 500
                    ? problems.of(thrown)
                    : problems.ofStatus(response.getStatus());
            try {
                response.setStatus(problem.status());
                response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
                response.setCharacterEncoding(StandardCharsets.UTF_8);
                Writer body = response.getReporter();
                if (body != null) {
                    body.write(new String(WireWriter.write(problem), StandardCharsets.UTF_8));
                    response.finishResponse();
                }
            } catch (IOException e) {
                getContainer().getLogger().debug("The caller left before its problem was written", e);
            }
        }
    }
}
