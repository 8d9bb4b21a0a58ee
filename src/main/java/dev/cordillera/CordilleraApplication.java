package dev.cordillera;

import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the service. */
@SpringBootApplication
@ConfigurationPropertiesScan
public class CordilleraApplication {
    public static void main(String[] args) {
        Optional<String> focus = CompilerFocus.apply();
        SpringApplication application = new SpringApplication(CordilleraApplication.class);
        // Not before Spring has set the log's format.
        application.addInitializers(context -> focus.ifPresent(LoggerFactory.getLogger(CompilerFocus.class)::info));
        application.run(args);
    }
}
