package dev.cordillera.market.calendar;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The festivals of the Chinese and Korean lunisolar calendars, from a table. A month starts on the day of the new moon,
 * at UTC+8 in Hong Kong and UTC+9 in Korea, so the two can keep the same festival a day apart, as in 2027.
 */
enum Festival {
    /** Day 1 of month 1. */
    LUNAR_NEW_YEAR,
    /** The day on which the sun's longitude reaches 15 degrees. */
    CHING_MING,
    /** Day 8 of month 4. */
    BUDDHAS_BIRTHDAY,
    /** Day 5 of month 5. */
    TUEN_NG,
    /** Day 15 of month 8. */
    MID_AUTUMN,
    /** Day 9 of month 9. */
    CHUNG_YEUNG,
    /** Day 1 of Korea's month 1. */
    SEOLLAL,
    /** Day 8 of Korea's month 4. */
    KOREAN_BUDDHAS_BIRTHDAY,
    /** Day 15 of Korea's month 8. */
    CHUSEOK;

    private static final Map<Integer, CSVRecord> BY_YEAR = readTable();

    /** The festival's date in a year from 2000 to 2050. */
    LocalDate in(int year) {
        return LocalDate.parse(
                year + "-" + Objects.requireNonNull(BY_YEAR.get(year)).get(this));
    }

    private static Map<Integer, CSVRecord> readTable() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (InputStream table =
                        Objects.requireNonNull(Festival.class.getResourceAsStream("/calendars/festivals.csv"));
                CSVParser rows = CSVParser.parse(table, StandardCharsets.UTF_8, format)) {
            return rows.stream()
                    .collect(Collectors.toUnmodifiableMap(row -> Integer.valueOf(row.get("year")), row -> row));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
