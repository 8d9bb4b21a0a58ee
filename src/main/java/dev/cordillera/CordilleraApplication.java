package dev.cordillera;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
@SpringBootApplication
public class CordilleraApplication {
    public static void main(String[] args) {
        SpringApplication.run(CordilleraApplication.class, args);
    }
}
