package dev.cordillera.facade;

import dev.cordillera.contract.Contract;
import dev.cordillera.contract.ContractFields;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.variance.DispersionLeg;
import dev.cordillera.contract.variance.DispersionSwap;
import dev.cordillera.contract.variance.VarianceSwap;
import dev.cordillera.facade.fits.FitResolver;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import dev.cordillera.model.Basket;
import dev.cordillera.model.ModelSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A contract that the engine prices alone: the whole of most trades, or one leg of a dispersion swap. The engine takes it
 * for the request's contract and model, so a leg's refusals and warnings are pointed back at where it stands.
 *
 * @param model what the engine is given: for a leg, its asset's marginal
 * @param fitted the request's model, with the fits that this contract needs
 */
record TradeLeg(
        PayoffContract contract, ModelSpec model, ResolvedModel fitted, String contractPointer, String modelPointer) {
    private static final String CONTRACT = "/contract";
    private static final String MODEL = "/model";

    static List<TradeLeg> of(
            Contract contract, ModelSpec model, PreparedMarket market, FitResolver fits, Execution execution) {
        if (!(contract instanceof DispersionSwap swap)) {
            PayoffContract whole = (PayoffContract) contract;
            return List.of(onWholeModel(whole, ResolvedModel.of(whole, model, market, fits, execution), CONTRACT));
        }
        requireFewPeriods(swap, market.state().axis());
        List<TradeLeg> legs = new ArrayList<>();
        Set<String> assets = new HashSet<>();
        for (DispersionLeg given : swap.legs()) {
            String pointer = CONTRACT + "/legs/" + legs.size();
            PayoffContract leg = swap.position() != Position.SHORT
                    ? given
                    : ContractFields.with(
                            PayoffContract.class,
                            given,
                            "/position",
                            given.position() == Position.SHORT ? Position.LONG : Position.SHORT);
            String currency = swap.namedCurrency();
            if (currency != null) {
                leg = ContractFields.with(PayoffContract.class, leg, "/currency", currency);
            }
            try {
                if (YearFractions.past(leg.paymentTime(market.state().axis()))) {
                    // It is worth nothing, and its asset may have left the market and the model.
                    legs.add(onWholeModel(leg, ResolvedModel.of(leg, model, market, fits, execution), pointer));
                    continue;
                }
                String asset = leg.soleUnderlying(market.state()).name();
                assets.add(asset);
                legs.add(onMarginal(leg, asset, ResolvedModel.of(leg, model, market, fits, execution), pointer));
            } catch (Failure failure) {
                throw RelocatedFailure.moved(failure, CONTRACT, pointer);
            }
            if (assets.size() > 1 && !(model instanceof Basket)) {
                throw new UnsupportedCombination(
                        MODEL, "models one asset but the legs have several; use BASKET, with a marginal for each");
            }
        }
        return legs;
    }

    private static void requireFewPeriods(DispersionSwap swap, TimeAxis axis) {
        int all = 0;
        int knockingOut = 0;
        for (int i = 0; i < swap.legs().size(); i++) {
            DispersionLeg leg = swap.legs().get(i);
            int periods;
            try {
                periods = leg.observations(axis).length - 1;
            } catch (Failure failure) {
                throw RelocatedFailure.moved(failure, CONTRACT, CONTRACT + "/legs/" + i);
            }
            all += periods;
            knockingOut += leg instanceof VarianceSwap variance && variance.knockOut() != null ? periods : 0;
            Require.that(
                    all <= Limits.DISPERSION_PERIODS && knockingOut <= Limits.DISPERSION_KNOCK_OUT_PERIODS,
                    CONTRACT + "/legs",
                    "may have " + Limits.DISPERSION_PERIODS + " periods in all, and "
                            + Limits.DISPERSION_KNOCK_OUT_PERIODS
                            + " in those with a knockOut; split the package into trades of a batch");
        }
    }

    private static TradeLeg onWholeModel(PayoffContract contract, ResolvedModel fitted, String pointer) {
        return new TradeLeg(contract, fitted.model(), fitted, pointer, MODEL);
    }

    private static TradeLeg onMarginal(PayoffContract leg, String asset, ResolvedModel fitted, String pointer) {
        if (!(fitted.model() instanceof Basket basket)) {
            return onWholeModel(leg, fitted, pointer);
        }
        int index = basket.assetNames().indexOf(asset);
        Require.that(index >= 0, "/model/marginals", "has no marginal for " + asset + "; add one");
        return new TradeLeg(
                leg, basket.marginals().get(index).model(), fitted, pointer, "/model/marginals/" + index + "/model");
    }

    /** Runs work on it. */
    <T> T run(Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            throw relocated(failure);
        }
    }

    Failure relocated(Failure failure) {
        if (contractPointer.equals(CONTRACT) || !failure.repeatable()) {
            return failure;
        }
        return RelocatedFailure.moved(RelocatedFailure.moved(failure, CONTRACT, contractPointer), MODEL, modelPointer);
    }

    Warning relocated(Warning warning) {
        if (contractPointer.equals(CONTRACT)) {
            return warning;
        }
        String message = warning.message();
        return new Warning(
                warning.code(),
                message.startsWith(CONTRACT + "/")
                        ? contractPointer + message.substring(CONTRACT.length())
                        : contractPointer + ": " + message);
    }
}
