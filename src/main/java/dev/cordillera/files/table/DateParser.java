package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads dates as exchanges, spreadsheets and people write them. A weekday or a time of day is ignored. */
public final class DateParser {
    private static final int MAX_LENGTH = 60;

    /** A two-digit year lies in the century that starts this many years before the reference date. */
    private static final int TWO_DIGIT_YEARS_BACK = 50;

    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    private static final Pattern TIME =
            Pattern.compile("[t ,]+\\d{1,2}:\\d{2}.*|(?<=^\\d{5}|^\\d{8}|^\\d{10})[.,]\\d+$");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern DOTTED = Pattern.compile("\\d{1,2}\\. ?\\d{1,2}\\..*");
    private static final Pattern FILLER =
            Pattern.compile("(mon|tue|wed|thu|fri|sat|sun)[a-z]*|st|nd|rd|th|of|de|am|pm|[wm年月日]");
    /** How each month begins in English, German and French. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "j[aä]n",
                    "feb|f[eé]v",
                    "m[aä]r|mrz",
                    "apr|avr",
                    "ma[yi]",
                    "jun|juin",
                    "jul|juil",
                    "aug|ao[uû]",
                    "sep",
                    "o[ck]t",
                    "nov",
                    "d[eé][cz]")
            .map(Pattern::compile)
            .toList();

    private final LocalDate referenceDate;
    private final Map<String, Map<DateOrder, LocalDate>> cache = new HashMap<>();

    public DateParser(LocalDate referenceDate) {
        this.referenceDate = referenceDate;
    }

    /**
     * Parses the text under each {@link DateOrder} for which it is a valid date. Most formats give one date under all
     * three.
     */
    public Map<DateOrder, LocalDate> parseUnderEachOrder(String text) {
        return text.length() > MAX_LENGTH ? Map.of() : cache.computeIfAbsent(text, this::readings);
    }

    public Optional<LocalDate> parse(String text, DateOrder order) {
        return Optional.ofNullable(parseUnderEachOrder(text).get(order));
    }

    public boolean isDate(String text) {
        return !parseUnderEachOrder(text).isEmpty();
    }

    /**
     * Infers a column's date order: the one that parses every date and, if any does, gives the dates that are expected.
     * Ambiguous dates with dots are day first. Refuses the file if no order fits, or if several fit and give different
     * dates.
     */
    public DateOrder inferOrder(List<TableCell> cells, Predicate<List<LocalDate>> expected) {
        Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
        for (TableCell cell : cells) {
            Map<DateOrder, LocalDate> candidates = parseUnderEachOrder(cell.text());
            if (!candidates.isEmpty()) {
                orders.retainAll(candidates.keySet());
            }
            if (orders.isEmpty()) {
                throw new InvalidInput(
                        "/dateOrder",
                        cell + " has day and month in another order than the dates above it; write all as yyyy-mm-dd");
            }
        }
        List<DateOrder> fitting = orders.stream()
                .filter(order -> expected.test(cells.stream()
                        .flatMap(cell -> parse(cell.text(), order).stream())
                        .toList()))
                .toList();
        if (!fitting.isEmpty()) {
            orders.retainAll(fitting);
        }
        for (TableCell cell : cells) {
            Map<DateOrder, LocalDate> candidates = parseUnderEachOrder(cell.text());
            if (!candidates.isEmpty()
                    && orders.stream().map(candidates::get).distinct().count() > 1) {
                if (orders.contains(DateOrder.DAY_FIRST)
                        && DOTTED.matcher(cell.text()).matches()) {
                    return DateOrder.DAY_FIRST;
                }
                throw new InvalidInput(
                        "/dateOrder",
                        orders.stream()
                                .map(order -> order + " for " + candidates.get(order))
                                .collect(Collectors.joining(
                                        " or ", cell + " can be read in more than one way; set dateOrder to ", "")));
            }
        }
        return orders.iterator().next();
    }

    private Map<DateOrder, LocalDate> readings(String text) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        Matcher token =
                TOKEN.matcher(TIME.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst(""));
        while (token.find()) {
            String word = token.group();
            if (Character.isDigit(word.charAt(0))) {
                numbers.add(word);
            } else if (!FILLER.matcher(word).matches()) {
                if (month != 0 || month(word) == 0) {
                    return Map.of();
                }
                month = month(word);
            }
        }
        Map<DateOrder, LocalDate> candidates = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            date(numbers, month, order).ifPresent(date -> candidates.put(order, date));
        }
        return candidates;
    }

    private Optional<LocalDate> date(List<String> numbers, int namedMonth, DateOrder order) {
        if (numbers.size() != (namedMonth == 0 ? 3 : 2)) {
            return numbers.size() == 1 && namedMonth == 0 ? undelimitedDate(numbers.get(0), order) : Optional.empty();
        }
        String first = numbers.get(0);
        String last = numbers.get(numbers.size() - 1);
        String middle = namedMonth == 0 ? numbers.get(1) : Integer.toString(namedMonth);
        if (first.length() == 4) {
            return date(first, middle, last);
        }
        return switch (namedMonth == 0 ? order : DateOrder.DAY_FIRST) {
            case DAY_FIRST -> date(last, middle, first);
            case MONTH_FIRST -> date(last, first, middle);
            case YEAR_FIRST -> date(first, middle, last);
        };
    }

    /** A spreadsheet's serial number, a date without separators, or Unix time in seconds or milliseconds. */
    private Optional<LocalDate> undelimitedDate(String digits, DateOrder order) {
        return switch (digits.length()) {
            case 5 -> Optional.of(SPREADSHEET_EPOCH.plusDays(Integer.parseInt(digits)));
            case 6 -> date(List.of(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4)), 0, order);
            case 8 -> date(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6));
            case 10, 13 -> Optional.of(LocalDate.ofEpochDay(Long.parseLong(digits.substring(0, 10)) / 86_400));
            default -> Optional.empty();
        };
    }

    private Optional<LocalDate> date(String year, String month, String day) {
        if ((year.length() != 2 && year.length() != 4) || month.length() > 2 || day.length() > 2) {
            return Optional.empty();
        }
        int number = Integer.parseInt(year);
        int earliest = referenceDate.getYear() - TWO_DIGIT_YEARS_BACK;
        int fullYear = year.length() == 4 ? number : earliest + Math.floorMod(number - earliest, 100);
        try {
            return Optional.of(LocalDate.of(fullYear, Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static int month(String word) {
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).matcher(word).lookingAt()) {
                return i + 1;
            }
        }
        return 0;
    }
}
