package dev.cordillera.web.admission;

import dev.cordillera.service.Caller;
import jakarta.servlet.ServletException;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Prepares Tomcat's connections for callers that leave or stall. */
@Component
class ConnectionCustomizer implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    /**
     * Linux would let a socket's buffer grow to 4 MB, which each stalled caller would hold outside the heap. It wakes a
     * writer only when a third of the buffer has drained, so Tomcat would also take a slow reader for a stalled one.
     */
    private static final int SEND_BUFFER_BYTES = 128 << 10;

    @Override
    public void customize(ConfigurableTomcatWebServerFactory factory) {
        factory.addConnectorCustomizers(
                connector -> connector.setProperty("socket.txBufSize", Integer.toString(SEND_BUFFER_BYTES)));
        factory.addEngineValves(new CallerValve());
    }

    /** Gives routes their {@link Caller}, as the request attribute {@code caller}. */
    private static final class CallerValve extends ValveBase {
        CallerValve() {
            super(/* asyncSupported= */ true);
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            request.setAttribute("caller", new DisconnectAwareCaller(request.getCoyoteRequest()));
            getNext().invoke(request, response);
        }
    }
}
