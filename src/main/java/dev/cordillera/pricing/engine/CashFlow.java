package dev.cordillera.pricing.engine;

import dev.cordillera.market.YearFractions;
import dev.cordillera.payoff.Payment;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricingProblem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A time at which the position can pay. The rows' present values sum to the price, whose errorEstimate is that of the sum.
 *
 * @param paymentYears when, in years (ACT/365F) from the valuation date
 * @param paymentDate the same as a date, if there is a valuationDate and the time falls on a whole day
 * @param expectedAmount mean of the amount under the pricing measure, in currency, undiscounted
 * @param presentValue its value now, in currency
 * @param probability that anything is paid then; present when the price is simulated
 */
public record CashFlow(
        double paymentYears,
        @Nullable LocalDate paymentDate,
        double expectedAmount,
        double presentValue,
        @Nullable Double probability) {

    /** One for each payment that is not sure to be zero. */
    static List<CashFlow> of(PricedTrade price, PricerFigures figures) {
        ResolvedTrade trade = price.trade();
        PricingProblem problem = trade.problem();
        List<Payment> payments = problem.payments();
        List<CashFlow> rows = new ArrayList<>();
        for (int i = 0; i < payments.size(); i++) {
            Payment payment = payments.get(i);
            if (payment.amount().isConstant(0)) {
                continue;
            }
            PricerFigures.ExpectedPayment found =
                    figures.payments().isEmpty() ? null : figures.payments().get(i);
            double value = payments.size() == 1
                    ? price.presentValue().value()
                    : trade.inCurrency(Estimate.known(
                                    problem.weight(payment) * (found == null ? payment.knownAmount() : found.mean())))
                            .value();
            rows.add(new CashFlow(
                    payment.years(),
                    trade.market().axis().date(payment.years()).orElse(null),
                    value / problem.discountFactors().applyAsDouble(payment.years()),
                    value,
                    found == null ? null : found.probability()));
        }
        return rows;
    }

    /** The rows of several positions together. Whether any of them pays is not known. */
    public static List<CashFlow> merged(List<CashFlow> rows) {
        List<CashFlow> merged = new ArrayList<>();
        for (CashFlow row : rows.stream()
                .sorted(Comparator.comparingDouble(CashFlow::paymentYears))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && YearFractions.same(merged.get(last).paymentYears, row.paymentYears)) {
                CashFlow sum = merged.get(last);
                merged.set(
                        last,
                        new CashFlow(
                                sum.paymentYears,
                                sum.paymentDate,
                                sum.expectedAmount + row.expectedAmount,
                                sum.presentValue + row.presentValue,
                                null));
            } else {
                merged.add(row);
            }
        }
        return merged;
    }
}
